
/* One slip of indentation is one error, however many lines it moves. */
static void yycount_line_as(yyinput *yyin, yyindentation yymeaning)
{
    yyin->yynow.yyodd_width = yyin->yynow.yyline.yywide;
    yyin->yynow.yyodd_meaning = yymeaning;
}

/* The line is then seen to again, as one of the nearer level. */
static int yyreject_dedent(yysession *yythis, const char *yymessage, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    yyindentation yyinner = yylevel_at(yyin, yyin->yynow.yylevels);
    yyindentation yyouter = yylevel_at(yyin, yyin->yynow.yylevels - 1);
    long yywide = yyin->yynow.yyline.yywide;
    yyreject_indentation(yythis, yymessage, yywhere@arguments@);
    yycount_line_as(yyin, yywide - yyouter.yywide < yyinner.yywide - yywide ? yyouter : yyinner);
    yyin->yynow.yyline_state = YYLINE_EMPTY;
    return YYERROR_CODE;
}

WHEN(RESCANS, [[[static int yyfits_asker(void *yydata, int yysymbol);]]])

/* The line's indentation, as earlier repairs have it. */
static yyindentation yymeant_indentation(yysession *yythis@parameters@)
{
    yyscan_state *yynow = &yythis->yyin.yynow;
    long yywide = yynow->yyline.yywide;
IF(RESCANS)
    if (YYRARELY(yynow->yyadded_level)) {
        yyindentation yylevel = yylevel_at(&yythis->yyin, yynow->yylevels);
        int yyadded = yynow->yyadded_level;
        yynow->yyadded_level = yyadded == YYLEVEL_INDENTED ? YYLEVEL_OPEN : 0;
        if (yyadded != YYLEVEL_OPEN)
            return yylevel;
        if (yynow->yylevels > 0 && yywide >= yylevel.yywide &&
            !yyfits_asker(yythis->yyrepairer, yysymbol_of(YYINDENT_CODE))) {
            --yynow->yylevels;
            yyopen_level(yythis, yynow->yyline@arguments@);
        }
    }
END
    @use_parameters@
    if (yywide < yynow->yyodd_width)
        yynow->yyodd_width = 0;
    return yywide > 0 && yywide == yynow->yyodd_width ? yynow->yyodd_meaning : yynow->yyline;
}
