/* Lookahead correction (Denny and Malloy, 2010): before the parser reduces on a token, it tries the
   reductions out to see whether the token will be shifted in the end. So an error is found before
   any action runs on it, and the tokens expected are exactly those that could follow. */

/* The steps that a trial has pushed. The real stack below them is only read. */
typedef struct {
    int *yysteps;
    ptrdiff_t yycount, yycapacity;
    int yyfirst_steps[(YYINITDEPTH) < 32 ? 32 : (YYINITDEPTH)];
} yytrial_t;

static void yytrial_release(yytrial_t *yytrial)
{
    if (YYHAS_HEAP && yytrial->yysteps != yytrial->yyfirst_steps)
        YYFREE(yytrial->yysteps);
}

static int yytrial_grow(yytrial_t *yytrial)
{
    size_t yysize = YY_CAST(size_t, yytrial->yycount) * sizeof(int);
    long yycount = yytrial->yycount, yyi;
    int *yysteps = YY_NULLPTR;
    if (YYHAS_HEAP && yycount < YY_CAST(long, YYMAXDEPTH) && 2 * yysize > yysize)
        yysteps = YY_CAST(int *, YYMALLOC(2 * yysize));
    if (!yysteps)
        return 0;
    for (yyi = 0; yyi < yycount; yyi++)
        yysteps[yyi] = yytrial->yysteps[yyi];
    yytrial_release(yytrial);
    yytrial->yysteps = yysteps;
    yytrial->yycapacity *= 2;
    return 1;
}

/* Returns 1 if the token would be shifted, 0 if it would not, or YYENOMEM. */
static int yycan_shift(const yyentry *yytop, int yysymbol)
{
    yytrial_t yytrial;
    WHEN(IS_GLR, const yyentry *const yywhole = yytop;)
    int yystep = yytop->yystate, yyverdict = YYENOMEM;
    if (yysymbol == YYUNDEFINED_SYMBOL) /* The default reductions for it may never end. */
        return 0;
    yytrial.yysteps = yytrial.yyfirst_steps;
    yytrial.yycount = 0;
    yytrial.yycapacity = sizeof yytrial.yyfirst_steps / sizeof(int);
    for (;;) {
IF(IS_GLR)
        if (YYRARELY(yyneeds_all_stacks(yystep, yysymbol))) {
            yyverdict = yycan_any_shift(yywhole, yysymbol);
            break;
        }
END
        if (yystep < YYDECIDING_STEPS)
            yystep = -yymove_of(yystep, yysymbol);
        if (yystep <= 0 || yystep_length[yystep] < 0) {
            yyverdict = yystep <= 0;
IF(HAS_PHRASES && LISTS_TOKENS)
            if (yyverdict) /* For messages, it is 2 more than the step that shifts. */
                yyverdict = 2 + (yytrial.yycount > 0 ? yytrial.yysteps[yytrial.yycount - 1] : yytop->yystate);
END
            break;
        }
        yytrial.yycount -= yystep_length[yystep];
        if (yytrial.yycount < 0) {
            yytop += yytrial.yycount;
            yytrial.yycount = 0;
        }
        yystep = yygoto_of(yystep, yytrial.yycount > 0 ? yytrial.yysteps[yytrial.yycount - 1] : yytop->yystate);
        if (YYRARELY(yytrial.yycount == yytrial.yycapacity) && !yytrial_grow(&yytrial))
            break;
        yytrial.yysteps[yytrial.yycount++] = yystep;
    }
    yytrial_release(&yytrial);
    return yyverdict;
}
