m4_define([[[AND_MODE]]], m4_ifelse(HAS_MODES, 1, [[[[[[, yyin->yynow.yymode]]]]]]))m4_dnl

/* Finds the next match, with no regard for guards, and moves the cursor to its start. */
static int yyfind(yyinput *yyin, char **yyend)
{
    char *yystart = yyin->yynow.yycursor;
    int yyfound;
IF(HAS_GUARDS)
    if (YYRARELY(yystart < yyin->yycareful_end))
        return YYMATCH_SKIPPED;
END
    yyfound = yymatch(&yystart, yyend, yyin->yylimit, yyin->yyunsure[[[]]]AND_MODE);
    yyin->yynow.yycursor = yystart;
    return yyfound;
}
IF(HAS_GUARDS)

/* The match that stands in place of yyfind's, which is YYMATCH_SKIPPED if yyfind did not try. */
static int yyheed_guards(yyinput *yyin, int yyfound, char **yyend)
{
    if (yyfound <= YYMATCH_ACTION && yypasses_guards(yyin, YYMATCH_ACTION - yyfound, *yyend))
        return yyfound;
    if (yyfound != YYMATCH_SKIPPED) /* Or else yymatch might scan as far again for each token. */
        yyin->yycareful_end = *yyend = yyfound == YYMATCH_UNSURE ? yyin->yylimit : *yyend;
    return yymatch_again(yyin, yyend, yyfound <= YYMATCH_ACTION);
}
END

/* Reads more for a scan that ran short, and returns 0 or a code for the driver. From a live source
   it reads no more than that scan needs, and has the table follow each bit, so that a long token is
   not scanned anew for each. */
YYOUT_OF_LINE static int yyawait_text(yyinput *yyin)
{
    ptrdiff_t yyseen = yyin->yylimit - yyin->yynow.yycursor;
    int yyfailure;
    if (!yyin->yyis_begun)
        yyin->yywatched = 0;
    yyfailure = yyin->yyis_begun ? yyread_more(yyin) : yybegin_text(yyin);
IF(!HAS_TABLE_MATCHES && !IS_PUSH)
#ifdef YYNO_STDIO
    (void)yyseen;
#else
END
    while (!yyfailure && yyin->yywatched && !yyin->yyfrom.yyis_ended) {
        yyin->yywatched = yydfa_run(yyin->yywatched, yyin->yynow.yycursor + yyseen, yyin->yylimit);
        WHEN(HAS_GUARDS, if (!yycan_go_on(yyin, yyin->yywatched)))
        WHEN(!HAS_GUARDS && HAS_UNTIL, if (!yydfa_pending[yyin->yywatched]))
        WHEN(!HAS_TABLE_MATCHES, if (!yyin->yywatched))
            break;
        yyseen = yyin->yylimit - yyin->yynow.yycursor;
        yyfailure = yyread_more(yyin);
    }
WHEN(!HAS_TABLE_MATCHES && !IS_PUSH, [[[#endif]]])
IF(IS_PUSH)
    yyin->yyis_starved = yyfailure == YYSCAN_STARVED;
    if (yyin->yyis_starved)
        return yyfailure;
END
    yyin->yywatched = 0;
    return yyfailure;
}
IF(!HAS_GUARDS)

/* After YYMATCH_UNSURE: whether the match is whole, though it ends with the text that has come. */
static int yyis_match_whole(yyinput *yyin)
{
IF(!HAS_TABLE_MATCHES && !IS_PUSH)
#ifdef YYNO_STDIO
    (void)yyin;
    return 0;
#else
END
    char *yycursor = yyin->yynow.yycursor, *yylimit = yyin->yylimit;
    if (!yyin->yyfrom.yyis_live || yycursor == yylimit || yyin->yyunsure != yylimit)
        return 0;
    yyin->yywatched = yydfa_run(yydfa_start[CURRENT_MODE], yycursor, yylimit);
    if (m4_ifelse(HAS_UNTIL, 1, yydfa_pending[yyin->yywatched], yyin->yywatched))
        return 0;
IF(!HAS_TABLE_MATCHES && !IS_PUSH)
    if (yylimit[-1] != '\n' && yylimit[-1] != '\r')
        return 0;
END
    yyin->yywatched = 0;
    yyin->yyunsure = yylimit + 1;
    return 1;
WHEN(!HAS_TABLE_MATCHES && !IS_PUSH, [[[#endif]]])
}
END
