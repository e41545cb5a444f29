m4_dnl CLOSED(call) is the result of a parse whose caller wants no tree.
m4_define([[[CLOSED]]], m4_ifelse(HAS_TREE, 1, [[[[[[yyhand_over_tree(yythis, $1, YY_NULLPTR)]]]]]], $1))m4_dnl

WHEN(HAS_SCANNER, [[[#ifndef YYNO_STDIO]]])
int yyparse(@parse_parameters@)
{
    yysession yythis[1];
    yyopen_session(yythis);
    return CLOSED(yyrun_on_stdin(yythis@arguments@));
}
IF(HAS_SCANNER)

int yyparse_file(const char *yypath@parameters@)
{
    yysession yythis[1];
    yyopen_session(yythis);
    return CLOSED(yyrun_on_file(yythis, yypath@arguments@));
}
#endif

int yyparse_string(const char *yystring, size_t yylength, const char *yyname@parameters@)
{
    yysession yythis[1];
    yyopen_session(yythis);
    return CLOSED(yyrun_on_string(yythis, yystring, yylength, yyname@arguments@));
}
END
IF(HAS_ENTRIES)
@each_entry@

static @prefix@parse_@entry_name@_t yyoutcome_of_@entry_name@(yysession *yythis, int yyresult)
{
    const yystart_t *yystart = &yythis->m4_ifelse(IS_PUSH, 1, yyparser.)yystart;
    @prefix@parse_@entry_name@_t yyoutcome;
    yyoutcome.yystatus = CLOSED(yyresult);
    yyoutcome.yynerrs = yystart->yyerror_count;
    yyoutcome.yyvalue = yystart->yyvalue@entry_member@;
    return yyoutcome;
}

WHEN(HAS_SCANNER, [[[#ifndef YYNO_STDIO]]])
@prefix@parse_@entry_name@_t @prefix@parse_@entry_stem@(@parse_parameters@)
{
    yysession yythis[1];
    yychoose_start(yyopen_session(yythis), @entry_number@, 1);
    return yyoutcome_of_@entry_name@(yythis, yyrun_on_stdin(yythis@arguments@));
}
IF(HAS_SCANNER)

@prefix@parse_@entry_name@_t @prefix@parse_@entry_stem@_file(const char *yypath@parameters@)
{
    yysession yythis[1];
    yychoose_start(yyopen_session(yythis), @entry_number@, 1);
    return yyoutcome_of_@entry_name@(yythis, yyrun_on_file(yythis, yypath@arguments@));
}
#endif

@prefix@parse_@entry_name@_t @prefix@parse_@entry_stem@_string(
    const char *yystring, size_t yylength, const char *yyname@parameters@)
{
    yysession yythis[1];
    yychoose_start(yyopen_session(yythis), @entry_number@, 1);
    return yyoutcome_of_@entry_name@(
        yythis, yyrun_on_string(yythis, yystring, yylength, yyname@arguments@));
}
END
@end_each@
END
