/* Lookahead correction: before the parser reduces on a token, it rehearses the reductions to see
   whether the token will be shifted in the end. So an error is found before any action runs on
   it, and the tokens expected are exactly those that could follow. */

/* The states that a rehearsal has pushed. The real stack below them is only read. */
typedef struct {
    int *yystates;
    ptrdiff_t yycount, yycapacity;
    int yyfirst_states[32];
} yyrehearsal_t;

static int yyrehearsal_push(yyrehearsal_t *yyrehearsal, int yystate)
{
    if (YYRARELY(yyrehearsal->yycount == yyrehearsal->yycapacity)) {
        ptrdiff_t yyi;
        int *yystates;
        if (yyrehearsal->yycount >= (ptrdiff_t)(YYMAXDEPTH))
            return 0;
        yystates = (int *)YYMALLOC((size_t)yyrehearsal->yycount * 2 * sizeof(int));
        if (!yystates)
            return 0;
        for (yyi = 0; yyi < yyrehearsal->yycount; yyi++)
            yystates[yyi] = yyrehearsal->yystates[yyi];
        if (yyrehearsal->yystates != yyrehearsal->yyfirst_states)
            YYFREE(yyrehearsal->yystates);
        yyrehearsal->yystates = yystates;
        yyrehearsal->yycapacity *= 2;
    }
    yyrehearsal->yystates[yyrehearsal->yycount++] = yystate;
    return 1;
}

/* Returns 1 if the token would be shifted, 0 if it would not, or YYENOMEM. */
static int yycan_shift(const yyentry *yytop, int yysymbol)
{
    yyrehearsal_t yyrehearsal;
    int yystep = yytop->yystate, yyverdict = YYENOMEM;
    if (yysymbol == YYUNDEFINED_SYMBOL) /* The default reductions for it may never end. */
        return 0;
    yyrehearsal.yystates = yyrehearsal.yyfirst_states;
    yyrehearsal.yycount = 0;
    yyrehearsal.yycapacity = (ptrdiff_t)(sizeof yyrehearsal.yyfirst_states / sizeof(int));
    do {
        if (yystep < YYDECIDING_STEPS)
            yystep = -yymove_of(yystep, yysymbol);
        if (yystep <= 0 || yystep_length[yystep] < 0) {
            yyverdict = yystep <= 0;
            break;
        }
        yyrehearsal.yycount -= yystep_length[yystep];
        if (yyrehearsal.yycount < 0) {
            yytop += yyrehearsal.yycount;
            yyrehearsal.yycount = 0;
        }
        yystep = yygoto_of(yystep_column[yystep],
                           yyrehearsal.yycount > 0 ? yyrehearsal.yystates[yyrehearsal.yycount - 1]
                                                   : yytop->yystate);
    } while (yyrehearsal_push(&yyrehearsal, yystep));
    if (yyrehearsal.yystates != yyrehearsal.yyfirst_states)
        YYFREE(yyrehearsal.yystates);
    return yyverdict;
}
