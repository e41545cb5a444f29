
/* Runs the parser with the grammar's own yylex. */
static int yyrun_session(yysession *yythis@parameters@)
{
    memset(yythis, 0, sizeof *yythis);
    return yyrun(yythis@arguments@);
}
IF(HAS_TREE)

int yyparse_tree(yynode **yyroot@parameters@)
{
    yysession yythis[1];
    return yyhand_over_tree(yythis, yyrun_session(yythis@arguments@), yyroot);
}
END

int yyparse(@parse_parameters@)
{
IF(HAS_TREE)
    return yyparse_tree(NULL@arguments@);
ELSE
    yysession yythis[1];
    return yyrun_session(yythis@arguments@);
END
}
