IF(HAS_NESTING)

/* For patterns' actions. YYMODE is the mode that holds, as one of these. */
@mode_names@
#define YYMODE \
    m4_ifelse(HAS_MODES, 1, (yythis->yyin.yynow.yymode + 0), 0)
#define YYPOP_MODE() yypop_mode(&yythis->yyin)
#define YYPUSH_MODE(yyname) \
    do { \
        if (!yyopen_nesting(yythis, YYMODE_##yyname, 0, yytext, yytext + yyleng@arguments@)) \
            YYABORT; \
    } while (0)
END
IF(HAS_QUEUE)

#define yyqueue(yycode) \
    do { \
        if (!yyenqueue(yythis, yycode@arguments@)) \
            YYABORT; \
    } while (0)
END
IF(HAS_YYLESS)

/* Keeps so many bytes of yytext, and gives the rest back to be scanned again. */
static int yygive_back(yyinput *yyin, char *yytext, long yykept, YYLTYPE *yywhere)
{
    long yylength = yyin->yynow.yycursor - yytext;
    yykept = yykept < 0 ? 0 : yykept < yylength ? yykept : yylength;
    if (yykept == yylength)
        return YY_CAST(int, yykept);
    *yyin->yynul_at = yyin->yyunder_nul;
    yyin->yynow.yycursor = yytext + yykept;
    if (yyin->yytoken_end > yyin->yynow.yycursor)
        yyin->yytoken_end = yyin->yynow.yycursor;
    yyend_text(yyin);
    yylocate_text(yyin, yytext, yyin->yynow.yycursor, yywhere);
    return YY_CAST(int, yykept);
}

#define yyless(yykept) \
    (yyleng = yygive_back(&yythis->yyin, yytext, YY_CAST(long, yykept), yylocationp))
END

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
    case -4: YYNOMEM;
    default: return YYMATCH_SKIPPED;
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
