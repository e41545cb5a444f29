
/* Runs a pattern's action, and returns the token. The labels are those of YYACCEPT and its kin. */
static int yyact_on_text(yysession *yythis, int yyfound, char *yytext, int yyleng,
                         YYSTYPE *yyvaluep, YYLTYPE *yylocationp@parameters@)
{
    (void)yytext, (void)yyleng, (void)yyvaluep, (void)yylocationp;
    @use_parameters@
    switch (YYMATCH_ACTION - yyfound) {
@pattern_action_cases@
    case -1: YYACCEPT; /* these use the labels, whatever the actions do */
    case -2: YYABORT;
    case -3: YYERROR;
    default: YYNOMEM;
    }
yyacceptlab:
    return YYSCAN_ACCEPTED;
yyabortlab:
    return YYSCAN_ABORTED;
yyerrorlab:
    yythis->yyerrors = 1;
    return YYERROR_CODE;
yyexhaustedlab:
    return YYSCAN_EXHAUSTED;
}
