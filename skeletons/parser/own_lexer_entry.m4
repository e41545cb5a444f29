
/* The grammar's own yylex reads what it likes. */
static int yyrun_on_stdin(yysession *yythis@parameters@)
{
    return yyrun(yythis@arguments@);
}
