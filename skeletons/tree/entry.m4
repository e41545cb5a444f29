
/* Gives the tree of a good m4_ifelse(HAS_REPAIR, 1, [[[or repaired ]]])parse to a caller who wants it, and frees any other. */
static int yyhand_over_tree(yysession *yythis, int yyresult, yynode **yyroot)
{
    if (yyroot)
        *yyroot = YY_NULLPTR;
    return yytree_finish(yythis, yyresult == 0[[[]]]m4_ifelse(HAS_REPAIR, 1, [[[ || yythis->yyis_repaired]]]) ? yyroot : YY_NULLPTR) ? yyresult : 2;
}

static int yyclose_session(yysession *yythis, int yyresult, yynode **yyroot@parameters@)
{
    int yyfinal_result = yyhand_over_tree(yythis, yyresult, yyroot);
IF(HAS_SCANNER)
    if (yyfinal_result != yyresult)
        yyreport(yythis, YY_NULLPTR, YY_("memory exhausted")@arguments@);
ELSE
    @use_parameters@
END
    return yyfinal_result;
}
m4_dnl TREE_ENTRIES(stem, opening) writes the functions for one start symbol.
m4_define([[[TREE_ENTRIES]]], [[[
WHEN(HAS_SCANNER, [[[#ifndef YYNO_STDIO]]])
int @prefix@parse$1_tree(yynode **yyroot@parameters@)
{
    yysession yythis[1];
    int yyresult = yyrun_on_stdin($2@arguments@);
    return yyclose_session(yythis, yyresult, yyroot@arguments@);
}
IF(HAS_SCANNER)

int @prefix@parse$1_file_tree(const char *yypath, yynode **yyroot@parameters@)
{
    yysession yythis[1];
    int yyresult = yyrun_on_file($2, yypath@arguments@);
    return yyclose_session(yythis, yyresult, yyroot@arguments@);
}
#endif

int @prefix@parse$1_string_tree(
    const char *yystring, size_t yylength, const char *yyname, yynode **yyroot@parameters@)
{
    yysession yythis[1];
    int yyresult = yyrun_on_string(
        $2, yystring, yylength, yyname@arguments@);
    return yyclose_session(yythis, yyresult, yyroot@arguments@);
}
END
]]])m4_dnl
TREE_ENTRIES(, yyopen_session(yythis))m4_dnl
IF(HAS_ENTRIES)
@each_entry@
TREE_ENTRIES(_@entry_stem@, yychoose_start(yyopen_session(yythis), @entry_number@, 0))m4_dnl
@end_each@
END
