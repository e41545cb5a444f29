
static int yyact_on_text(yysession *yythis, int yyfound, char *yytext, int yyleng,
                         YYSTYPE *yyvaluep, YYLTYPE *yylocationp@parameters@);

/* Puts the NUL of yytext at the cursor. */
static void yyend_text(yyinput *yyin)
{
    yyin->yynul_at = yyin->yynow.yycursor;
    yyin->yyunder_nul = *yyin->yynul_at;
    *yyin->yynul_at = '\0';
}

/* Runs an action on the text from `yystart` to the cursor, and returns its token. */
static int yycall_action(yysession *yythis, int yyaction, char *yystart, YYSTYPE *yyvaluep,
                         YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    int yycode, yylength = YY_CAST(int, yyin->yynow.yycursor - yystart);
    yyend_text(yyin);
    yycode = yyact_on_text(yythis, YYMATCH_ACTION - yyaction, yystart, yylength, yyvaluep,
                           yywhere@arguments@);
    *yyin->yynul_at = yyin->yyunder_nul;
    yyin->yynul_at = YY_NULLPTR;
    return yycode;
}
