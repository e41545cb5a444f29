
#ifndef YYMAXERRORS
#define YYMAXERRORS 100
#endif

/* Each error brings enough work for its search. The reserve is for skipping. */
#define YYWORK_IN_RESERVE 12000000L
#define YYTOO_MANY_WORDS YY_("too many errors; the rest is not checked")
enum { YYMOST_STALLS = 16 };

enum {
    YYNEW_ERROR,  /* report the change, and make it */
    YYSAME_ERROR, /* only make it */
    YYTOO_MANY,   /* say so, and drop the rest of the input */
    YYHOPELESS
};

static void yysearch_start(yysearch_t *yys, yyhost_t *yyhost)
{
    yys->yyhost = yyhost;
    yys->yywork = 0;
    yys->yytold_order = YYFURTHEST - 1;
    yys->yyerror_count = yys->yyhard_count = yys->yyhas_given_up = yys->yybest.yyis_unfinished = 0;
    yys->yyallowance = YYWORK_IN_RESERVE;
    yys->yylowest = 0;
}

/* At the end of the input, whether the way out has failed to lead out. */
static int yyis_stuck(yysearch_t *yys, const yyprobe_t *yyat)
{
    ptrdiff_t yydepth = yyat->yykept + yyat->yycount;
    if (yys->yylowest == 0 || yydepth < yys->yylowest) {
        yys->yylowest = yydepth;
        yys->yystalls = 0;
    }
    return yys->yybest.yyadded == 0 || ++yys->yystalls > YYMOST_STALLS;
}

/* Decides what to do about the error that comes after `yyfitting` tokens, of which there are at
   most YYFAR_BACK, and leaves the change in `yybest`. */
static int yyplan_change(yysearch_t *yys, const yyprobe_t *yyorigin, int yyfitting)
{
    int yyis_new_error =
        !yys->yyhas_given_up && !(yys->yybest.yyis_unfinished && yyfitting < YYENOUGH);
    yyprobe_t yyat;
    yyword_t yyword;
    if (yys->yyallowance < 0 || (yyis_new_error && yys->yyerror_count++ >= YYMAXERRORS)) {
        yys->yyallowance = YYWORK_IN_RESERVE;
        return yys->yyhas_given_up++ ? YYHOPELESS : YYTOO_MANY;
    }
    if (yyis_new_error && yys->yyallowance < YYWORK_IN_RESERVE)
        yys->yyallowance += YYSEARCH_WORK + 2 * YYFALLBACK_WORK;
    yys->yywork = 0;
    yyprobe_after(yys, &yyat, yyorigin, yyfitting);
    yyprobe_peek(yys, &yyat, &yyword);
    yys->yyfitting = yyfitting;
    yys->yyerror_order = yyword.yyorder;
    yys->yyerror_symbol = yyword.yysymbol;
    yys->yyerror_exit = yyprobe_ask(yys, &yyat, YYWAY_OUT);
    yys->yybest_reach = 0;
    yys->yyfirst.yypopped = yys->yyfirst.yyis_rough = yys->yyfirst.yyis_unfinished = 0;
    if (!yyis_new_error || !yyfind_repair(yys, yyorigin, yyfitting)) {
        yyprobe_after(yys, &yyat, yyorigin, yyfitting); /* since the scanner has been elsewhere */
        yys->yybest.yykept = yyfitting;
        yys->yybest.yyis_rough = 1;
        yys->yybest.yyis_unfinished = 0;
        if (!YYHAS_ERROR_RULES || !yyis_new_error || !yyfind_error_rule(yys, &yyat))
            yyfind_way_out(yys, &yyat);
    }
    if (yys->yyerror_symbol != 0) /* Closing what is open takes linear time. */
        yys->yyallowance -= yys->yywork;
    if (yys->yyerror_symbol == 0 && yys->yybest.yyis_unfinished && yyis_stuck(yys, &yyat) &&
        !yyis_new_error)
        return YYHOPELESS;
    return yyis_new_error ? YYNEW_ERROR : YYSAME_ERROR;
}
