
/* Where the search finds nothing, an `error` rule may say where to go on. Otherwise the parser adds
   tokens on its shortest way to the end of the input, and drops tokens, as few in all as let the
   rest fit (Roehrich, "Methods for the Automatic Construction of Error Correcting Parsers",
   1980). */
#define YYFALLBACK_WORK 50000L

/* How many tokens must go for the rest to fit; or -1, if that is `yylimit` or more. */
static int yycount_misfits(yysearch_t *yys, const yyprobe_t *yyat, int yylimit)
{
    yyprobe_t yyprobe, yyrest;
    yyword_t yyword;
    int yycount;
    yyprobe_copy(&yyprobe, yyat);
    for (yycount = 0; yycount < yylimit && (yycount == 0 || yyhas_time(yys)); yycount++) {
        yyprobe_copy(&yyrest, &yyprobe);
        if (yyprobe_gets_past(yys, &yyrest, YYENOUGH, &yyword))
            return yycount;
        if (!yyprobe_drop(yys, &yyprobe, &yyword, YYSKIPPED))
            break;
    }
    return -1;
}

static int yyfind_error_rule(yysearch_t *yys, const yyprobe_t *yyat)
{
    yychange_t *yychange = &yys->yybest;
    yyprobe_t yybelow, yyprobe;
    yys->yywork_limit = yys->yywork + YYFALLBACK_WORK;
    yyprobe_copy(&yybelow, yyat);
    for (yychange->yypopped = 0;; yychange->yypopped++) {
        yyprobe_copy(&yyprobe, &yybelow);
        if (yyprobe_offer(yys, &yyprobe, YYERROR_SYMBOL, 0))
            break;
        if (yybelow.yykept + yybelow.yycount == 1 || !yyhas_time(yys))
            return 0;
        yyprobe_pop(&yybelow, 1);
    }
    yychange->yysymbols[0] = YYERROR_SYMBOL;
    yychange->yyadded = 1;
    yychange->yydropped = yycount_misfits(yys, &yyprobe, YYHORIZON);
    return yychange->yydropped >= 0;
}

static void yyfind_way_out(yysearch_t *yys, const yyprobe_t *yyat)
{
    yychange_t *yychange = &yys->yybest;
    yyprobe_t yyprobe;
    yyword_t yyword;
    int yyadded = 0, yyleast = YYHORIZON;
    yys->yywork_limit = yys->yywork + YYFALLBACK_WORK;
    yychange->yypopped = 0;
    for (yyprobe_copy(&yyprobe, yyat);; yyadded++) {
        int yydropped = yycount_misfits(yys, &yyprobe, yyleast - yyadded), yysymbol;
        if (yydropped >= 0) {
            yychange->yyadded = yyadded;
            yychange->yydropped = yydropped;
            yyleast = yyadded + yydropped;
        }
        if (yyadded == YYMOST_ADDED || yyadded + 1 >= yyleast || (yyadded > 0 && !yyhas_time(yys)))
            break;
        yysymbol = yyprobe_ask(yys, &yyprobe, YYWAY_OUT);
        if (yysymbol <= 0 || !yyprobe_add(yys, &yyprobe, yysymbol, 0))
            break;
        yychange->yysymbols[yyadded] = yysymbol;
    }
    yychange->yyis_unfinished = yyleast == YYHORIZON;
    if (!yychange->yyis_unfinished)
        return;
    yychange->yyadded = yys->yyerror_symbol == 0 ? yyadded : 0;
    yychange->yydropped = 0;
    for (yyprobe_copy(&yyprobe, yyat);
         yychange->yydropped < YYHORIZON / 2 && yyprobe_drop(yys, &yyprobe, &yyword, YYSKIPPED);)
        yychange->yydropped++;
}
