IF(!HAS_REPAIR || MESSAGES_CUSTOM || TAKES_PUSHED_TOKENS)
IF(!HAS_LAC)
@include parser/lac if HAS_REPAIR@

END
/* Lists the tokens that could come next, in `yyroom` places or only by their count. Returns that
   count, 0 if they do not fit[[[]]]m4_ifelse(m4_eval(HAS_LAC || HAS_REPAIR), 1, [[[, or YYENOMEM]]]). */
static int yylist_expected(const yyentry *yytop, yysymbol_kind_t yytokens[], int yyroom)
{
    int yycount = 0, yysymbol;
    for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
IF(HAS_LAC || HAS_REPAIR)
        int yyfits = yysymbol == YYERROR_SYMBOL ? 0 : yycan_shift(yytop, yysymbol);
        if (yyfits == YYENOMEM)
            return YYENOMEM;
        if (!yyfits)
            continue;
ELSE
        int yystep = yytop->yystate;
        int yymove = yystep < YYDECIDING_STEPS ? yymove_of(yystep, yysymbol) : -YYREJECT_STEP;
        WHEN(IS_GLR, int yyis_fork = yyfork_of(yytop->yystate, yysymbol) >= 0;)
        if (yysymbol == YYERROR_SYMBOL || yymove == -YYREJECT_STEP ||
            yymove == yydefault_move[yystep])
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
END

@include parser/custom_messages if MESSAGES_CUSTOM@
@include parser/message_text if LISTS_TOKENS@
