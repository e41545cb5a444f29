IF(HAS_PATTERN_ACTIONS)
@include scanner/actions@
END
IF(HAS_TREE)
@include tree/functions@

/* Gives the tree of a good parse to a caller who wants it, and frees any other. */
static int yyhand_over_tree(yysession *yythis, int yyresult, yynode **yyroot)
{
    if (yyroot)
        *yyroot = YY_NULLPTR;
    return yytree_finish(yythis, yyresult == 0 ? yyroot : YY_NULLPTR) ? yyresult : 2;
}
END
IF(HAS_SCANNER)
@include scanner/entry@
ELSE
@include parser/own_lexer_entry@
END
IF(HAS_MAIN)
@include parser/main@
END
