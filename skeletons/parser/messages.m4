/* Lists the tokens that could come next, in `yyroom` places or only by their count. Returns that
   count, 0 if they do not fit[[[]]]m4_ifelse(HAS_LAC, 1, [[[, or YYENOMEM]]]). */
static int yylist_expected(const yyentry *yytop, yysymbol_kind_t yytokens[], int yyroom)
{
    int yycount = 0, yysymbol;
    for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
IF(HAS_LAC)
        int yyfits = yysymbol == YYERROR_SYMBOL ? 0 : yycan_shift(yytop, yysymbol);
        if (yyfits == YYENOMEM)
            return YYENOMEM;
        if (!yyfits)
            continue;
ELSE
        int yymove = yytop->yystate < YYDECIDING_STEPS ? yymove_of(yytop->yystate, yysymbol) : -YYREJECT_STEP;
        WHEN(IS_GLR, int yyis_fork = yyfork_of(yytop->yystate, yysymbol) >= 0;)
        if (yysymbol == YYERROR_SYMBOL || yymove == -YYREJECT_STEP || yymove == yydefault_move[yytop->yystate])
            WHEN(IS_GLR, if (!yyis_fork))
            continue;
END
        if (yytokens && yycount == yyroom)
            return 0;
        if (yytokens)
            yytokens[yycount] = YY_CAST(yysymbol_kind_t, yysymbol);
        yycount++;
    }
IF(MESSAGES_CUSTOM || IS_PUSH)
    if (yycount == 0 && yytokens && yyroom > 0)
        yytokens[0] = YY_CAST(yysymbol_kind_t, YYNO_CODE);
END
    return yycount;
}

@include parser/custom_messages if MESSAGES_CUSTOM@
@include parser/message_text if !MESSAGES_CUSTOM@
