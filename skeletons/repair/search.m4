
/* Tries the repairs of so many edits that begin at one place. An edit adds, drops or replaces a
   token. Each after the first lies next to the last, or near where the parse then fails. */
static int yyhas_time(const yysearch_t *yys)
{
    return yys->yywork < yys->yywork_limit;
}

static int yymay_win(const yysearch_t *yys, int yyprice)
{
    return yyprice < (yys->yybest_reach == YYFURTHEST ? yys->yybest_price : yys->yyprice_limit);
}

static unsigned long yymix(unsigned long yyhash, unsigned long yynumber)
{
    yyhash = ((yyhash ^ yynumber) * 0x9E3779B1UL) & 0xFFFFFFFFUL;
    return yyhash ^ yyhash >> 15;
}

/* Whether no probe has had this stack at this point of the search for as low a price. That is how
   the hundreds of keywords which can serve as names come to be tried as one. */
static int yyis_new(yysearch_t *yys, const yyprobe_t *yyprobe, unsigned long yyorder, int yypoint,
                    int yyprice)
{
    unsigned long yyhash = yymix(yymix(1, yyorder), YY_CAST(unsigned long, yypoint)), yyslot;
    int yyi;
    yyhash = yymix(yyhash, YY_CAST(unsigned long, yyprobe->yykept));
    yyhash = yymix(yyhash, yyreading_mark(&yyprobe->yyreading));
    for (yyi = 0; yyi < yyprobe->yycount; yyi++)
        yyhash = yymix(yyhash, YY_CAST(unsigned long, yyprobe->yysteps[yyi]));
    yyhash += !yyhash;
    for (yyslot = yyhash % YYSEEN_ROOM; yys->yyseen[yyslot] && yys->yyseen[yyslot] != yyhash;)
        yyslot = (yyslot + 1) % YYSEEN_ROOM;
    if (yys->yyseen[yyslot] && yys->yyseen_price[yyslot] <= yyprice)
        return 0;
    if (yys->yyseen[yyslot] || yys->yyseen_count++ < YYSEEN_ROOM / 2) {
        yys->yyseen[yyslot] = yyhash;
        yys->yyseen_price[yyslot] = yyprice;
    } else {
        yys->yyseen_count--;
    }
    return 1;
}

/* Whether a repair that fails at this token has only put the error off: the block still cannot end,
   or the input ends within what the repair has opened. */
static int yyputs_off(const yysearch_t *yys, const yychange_t *yylast, int yysymbol)
{
    if (yysymbol <= 0)
        return yylast->yyopeners != 0;
    return yysymbol == yys->yyerror_symbol && yyclass_of(yys, yysymbol) == YYBLOCK_END;
}

/* Sees how far a repair gets, and keeps it if it is the best so far. */
static void yyjudge(yysearch_t *yys, const yyprobe_t *yyrepaired, const yychange_t *yylast,
                    int yyprice)
{
    yyprobe_t yyprobe;
    yyword_t yyword;
    unsigned long yyreach;
    yyprobe_copy(&yyprobe, yyrepaired);
    if (!yyprobe_gets_past(yys, &yyprobe, YYENOUGH, &yyword) ||
        !yyis_new(yys, &yyprobe, yyword.yyorder, 0, yyprice))
        return;
    yyreach = yyprobe_reach(yys, &yyprobe, &yyword);
    if (yyreach != YYFURTHEST && yyputs_off(yys, yylast, yyword.yysymbol))
        return;
    if (yyreach > yys->yybest_reach ||
        (yyreach == yys->yybest_reach && yyprice < yys->yybest_price)) {
        yys->yybest = yys->yyfirst;
        yys->yybest_reach = yyreach;
        yys->yybest_price = yyprice;
    }
}

/* A change in the making. */
typedef struct {
    yychange_t *yychange;
    int yyedits;     /* that it and those after it are to have */
    int yyback;      /* tokens from it to the error */
    int yyearlier;   /* the price of the changes before it */
    int yyrebate;    /* that it has for only adding at the end of a line */
    yyword_t yyword; /* before which it lies */
} yydraft_t;

static void yytry_changes(yysearch_t *yys, const yyprobe_t *yyat, yychange_t *yychange, int yyedits,
                          int yyback, int yyprice);

/* Goes on to where the parse fails again, and spends the other edits there. Only a repair's first
   change is kept: the parser comes upon the others as errors of their own. A text that is cut
   short has only one, and so has a repair that is to beat one of fewer edits. */
static void yytry_later_changes(yysearch_t *yys, const yyprobe_t *yyafter, int yyedits, int yyprice)
{
    yyprobe_t yyprobe;
    yyword_t yyword;
    yychange_t yylater;
    int yyfitting, yyback;
    yyprobe_copy(&yyprobe, yyafter);
    if (yys->yyerror_symbol == 0 || yys->yyprice_limit != YYANY_PRICE ||
        !yymay_win(yys, yyprice + YYPRICE_OF_MESSAGE) ||
        yyprobe_gets_past(yys, &yyprobe, YYENOUGH, &yyword))
        return;
    yyfitting = yyprobe.yyread - yyafter->yyread - 1;
    for (yyback = 0;
         yyback < yyfitting && yyback <= YYMOST_BACK && yyword.yyorder > yys->yyerror_order;
         yyback++) {
        yyprobe_after(yys, &yyprobe, yyafter, yyfitting - yyback);
        yytry_changes(yys, &yyprobe, &yylater, yyedits, yyback, yyprice + YYPRICE_OF_MESSAGE);
    }
}

/* Tries the ways to end a change whose tokens have been added. */
static void yytry_dropping(yysearch_t *yys, const yyprobe_t *yyat, const yydraft_t *yydraft,
                           int yyprice)
{
    yychange_t *yychange = yydraft->yychange;
    yyprobe_t yyprobe;
    yyword_t yyword;
    yyprobe_copy(&yyprobe, yyat);
    for (yychange->yydropped = 0;; yychange->yydropped++) {
        int yyspent =
            yychange->yyadded > yychange->yydropped ? yychange->yyadded : yychange->yydropped;
        if (yyspent == yydraft->yyedits && yymay_win(yys, yyprice))
            yyjudge(yys, &yyprobe, yydraft->yychange, yyprice);
        else if (yyspent > 0 && yyspent < yydraft->yyedits && !yychange->yyopeners)
            yytry_later_changes(yys, &yyprobe, yydraft->yyedits - yyspent, yyprice);
        if (yychange->yyadded > 0 && yys->yyprice_limit != YYANY_PRICE &&
            yys->yyerror_symbol != YYBAD_TEXT)
            return; /* To beat fewer edits, a change must only add or only drop. */
        if (yychange->yydropped == yydraft->yyedits ||
            !yyprobe_drop(yys, &yyprobe, &yyword, YYDROPPED))
            return;
        if (yychange->yydropped == 0)
            yyprice += yydraft->yyrebate + (yychange->yyadded > 0 && yydraft->yyrebate > 0 ? 2 : 0);
        else if (yyclass_of(yys, yyword.yysymbol) != yyclass_of(yys, yydraft->yyword.yysymbol))
            yyprice += YYPRICE_OF_MIXING;
        yyprice += yyprice_of_dropping(
            yys, &yyword,
            yychange->yydropped < yychange->yyadded ? yychange->yysymbols[yychange->yydropped] : 0);
    }
}

/* Tries the token in place of the word that is a slip for it. */
static void yytry_slip(yysearch_t *yys, const yyprobe_t *yyat, const yydraft_t *yydraft,
                       int yyprice)
{
    yyprobe_t yyprobe;
    yyword_t yyword;
    yyprobe_copy(&yyprobe, yyat);
    yyprobe_drop(yys, &yyprobe, &yyword, YYDROPPED);
    yydraft->yychange->yydropped = 1;
    if (yydraft->yyedits == 1 && yymay_win(yys, yyprice))
        yyjudge(yys, &yyprobe, yydraft->yychange, yyprice);
    else if (yydraft->yyedits > 1 && !yydraft->yychange->yyopeners)
        yytry_later_changes(yys, &yyprobe, yydraft->yyedits - 1, yyprice);
}

/* Whether the token is among the next few of this line. */
static int yycomes_soon(yysearch_t *yys, const yyprobe_t *yyat, int yysymbol)
{
    yyprobe_t yyprobe;
    yyword_t yyword;
    int yyi;
    yyprobe_copy(&yyprobe, yyat);
    for (yyi = 0; yyi <= YYMOST_BACK && yyprobe_drop(yys, &yyprobe, &yyword, YYSKIPPED) &&
                  !yyword.yystarts_line;
         yyi++)
        if (yyword.yysymbol == yysymbol)
            return 1;
    return 0;
}

/* Whether the text cannot do without the next token on the way out, which is put in `yyexit`. The
   shortest way out of `f(x` may be `= 1)`, so punctuation is needed only where no separator
   fits. */
static int yyis_exit_needed(yysearch_t *yys, const yyprobe_t *yyat, int *yyexit)
{
    yyprobe_t yyprobe;
    int yysymbol;
    yyprobe_copy(&yyprobe, yyat);
    *yyexit = yyprobe_advance(yys, &yyprobe, YYWAY_OUT, 0);
    if (*yyexit <= 0 || yyphrase_of(yyprobe_top(yys, &yyprobe), *yyexit))
        return 0;
    for (yysymbol = 0; yytoken_class[*yyexit] == YYPUNCTUATION && yysymbol < YYNTOKENS; yysymbol++)
        if (yytoken_class[yysymbol] == YYSEPARATOR && yyprobe_ask(yys, yyat, yysymbol) != YYREFUSED)
            return 0;
    return 1;
}

static void yytry_adding(yysearch_t *yys, const yyprobe_t *yyat, const yydraft_t *yydraft,
                         int yyprice)
{
    yychange_t *yychange = yydraft->yychange;
    int yyindex = yychange->yyadded, yysymbol, yyexit, yyis_needed;
    int yypoint = 1 + yyindex + (YYMOST_EDITS + 1) * yydraft->yyedits;
    yyprobe_t yyprobe;
    yytry_dropping(yys, yyat, yydraft, yyprice);
    if (yyindex == yydraft->yyedits)
        return;
    yyis_needed = yyis_exit_needed(yys, yyat, &yyexit);
    for (yysymbol = 0; yysymbol < YYNTOKENS && yyhas_time(yys); yysymbol++) {
        int yysum = yyprice + yyprice_of_adding(yys, yysymbol, yyis_needed && yysymbol == yyexit,
                                                &yydraft->yyword);
        int yyis_slip = yyindex == 0 && yyis_slip_for(yys, &yydraft->yyword, yysymbol);
        if (yysum >= YYANY_PRICE || !(yyis_slip || yymay_win(yys, yysum)))
            continue;
        if (yyindex == 0 && yytoken_class[yysymbol] == YYSEPARATOR && yysymbol == yyexit &&
            yyreading_mark(&yyat->yyreading) != 0 && yycomes_soon(yys, yyat, yysymbol))
            yysum += YYPRICE_OF_HASTE;
        yyprobe_copy(&yyprobe, yyat);
        /* With no floor, each token would go down all of a long right-recursive list. */
        if (!yyprobe_add(yys, &yyprobe, yysymbol,
                         yysymbol == yyexit ? 0 : yyat->yykept - YYMOST_CLOSED))
            continue;
        yychange->yysymbols[yyindex] = yysymbol;
        yychange->yyadded = yyindex + 1;
        yychange->yyopeners &= (1 << yyindex) - 1;
        if (yytoken_closer[yysymbol] ||
            yyreading_mark(&yyprobe.yyreading) > yyreading_mark(&yyat->yyreading))
            yychange->yyopeners |= 1 << yyindex;
        if (yyis_slip)
            yytry_slip(yys, &yyprobe, yydraft,
                       yydraft->yyearlier +
                           yyprice_of_slip(yys, &yydraft->yyword, yysymbol, yydraft->yyback));
        if (yymay_win(yys, yysum) &&
            yyis_new(yys, &yyprobe, yydraft->yyword.yyorder, yypoint, yysum))
            yytry_adding(yys, &yyprobe, yydraft, yysum);
    }
}

static void yytry_changes(yysearch_t *yys, const yyprobe_t *yyat, yychange_t *yychange, int yyedits,
                          int yyback, int yyprice)
{
    int yyprice_of_place = 1 + YYPRICE_OF_GOING_BACK * yyback;
    yydraft_t yydraft;
    yyprobe_peek(yys, yyat, &yydraft.yyword);
    yydraft.yychange = yychange;
    yydraft.yyedits = yyedits;
    yydraft.yyback = yyback;
    yydraft.yyearlier = yyprice;
    yydraft.yyrebate = yydraft.yyword.yystarts_line ? yyprice_of_place : 0;
    yychange->yyadded = yychange->yyopeners = 0;
    yytry_adding(yys, yyat, &yydraft, yyprice + (yydraft.yyrebate > 0 ? 0 : yyprice_of_place));
}
