
/* The search has a round for one edit, for two and for three. It goes on to the next only while it
   has no repair or a dear one, and then for one that is cheaper and gets as far. The first round
   also knows some common mistakes that are not a small edit near the error. */
#define YYSEARCH_WORK 150000L

/* Judges the change that adds the token, unless that is 0, and then drops so many. */
static void yytry_one_change(yysearch_t *yys, const yyprobe_t *yyat, int yysymbol, int yydropped,
                             int yyprice)
{
    yychange_t *yychange = &yys->yyfirst;
    yyprobe_t yyprobe;
    yyword_t yyword;
    yyprobe_copy(&yyprobe, yyat);
    if (!yymay_win(yys, yyprice) || (yysymbol > 0 && !yyprobe_add(yys, &yyprobe, yysymbol, 0)))
        return;
    yychange->yysymbols[0] = yysymbol;
    yychange->yyadded = yysymbol > 0;
    yychange->yyopeners = yysymbol > 0 && yytoken_closer[yysymbol];
    for (yychange->yydropped = 0; yychange->yydropped < yydropped; yychange->yydropped++)
        if (!yyprobe_drop(yys, &yyprobe, &yyword, yychange->yyis_rough ? YYSKIPPED : YYDROPPED))
            return;
    yyjudge(yys, &yyprobe, yychange, yyprice);
}

/* Whether two tokens with one spelling each come next on a line. The word is then the first, with
   the text of both. */
static int yypeek_pair(yysearch_t *yys, const yyprobe_t *yyat, yyword_t *yypair)
{
    yyprobe_t yyprobe;
    yyword_t yysecond;
    size_t yyi;
    yyprobe_copy(&yyprobe, yyat);
    if (!yyprobe_drop(yys, &yyprobe, yypair, YYDROPPED) || !yyis_spelt(yys, yypair))
        return 0;
    yyprobe_peek(yys, &yyprobe, &yysecond);
    if (!yyis_spelt(yys, &yysecond) || yysecond.yystarts_line ||
        yypair->yylength + yysecond.yylength > YYLONGEST_WORD ||
        (yytoken_class[yypair->yysymbol] == YYKEYWORD) !=
            (yytoken_class[yysecond.yysymbol] == YYKEYWORD))
        return 0;
    for (yyi = 0; yyi < yysecond.yylength; yyi++)
        yypair->yytext[yypair->yylength++] = yysecond.yytext[yyi];
    return 1;
}

static void yytry_joining(yysearch_t *yys, const yyprobe_t *yyat)
{
    yyword_t yypair;
    int yysymbol;
    if (yypeek_pair(yys, yyat, &yypair))
        for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++)
            if (yyis_pair_for(yys, &yypair, yysymbol))
                yytry_one_change(yys, yyat, yysymbol, 2, YYPRICE_OF_JOINING);
}

/* Whether a comment of another language may begin here. */
static int yymay_be_comment(yysearch_t *yys, const yyprobe_t *yyat)
{
    yyword_t yyword;
    yyprobe_peek(yys, yyat, &yyword);
    if (yyword.yylength == 0 ||
        (yyword.yysymbol != YYBAD_TEXT && yyclass_of(yys, yyword.yysymbol) != YYOPERATOR))
        return 0;
    if (yyword.yystarts_line || yyword.yytext[0] == '#')
        return 1;
    return yyword.yytext[0] == '/' && (yyword.yylength > 1 || yypeek_pair(yys, yyat, &yyword)) &&
           (yyword.yytext[1] == '/' || yyword.yytext[1] == '*');
}

/* A whole line goes with its line end or, if it is all that a block has, gives way to another. */
static void yytry_dropping_line(yysearch_t *yys, const yyprobe_t *yyat, int yyprice)
{
    yyprobe_t yyprobe;
    yyword_t yyword;
    int yycount = 0;
    if (!yymay_win(yys, yyprice) || !yymay_be_comment(yys, yyat))
        return;
    yyprobe_copy(&yyprobe, yyat);
    do {
        if (!yyprobe_drop(yys, &yyprobe, &yyword, YYSKIPPED))
            return;
        yycount++;
        yyprobe_peek(yys, &yyprobe, &yyword);
    } while (!yyword.yystarts_line && yyword.yylength > 0 &&
             yyclass_of(yys, yyword.yysymbol) != YYLINE_END);
    yys->yyfirst.yyis_rough = 1;
    yytry_one_change(yys, yyat, 0, yycount, yyprice);
    if (yyclass_of(yys, yyword.yysymbol) == YYLINE_END) {
        yytry_one_change(yys, yyat, 0, yycount + 1, yyprice);
        yytry_one_change(yys, yyat, yyprobe_ask(yys, yyat, YYWAY_OUT), yycount, yyprice);
    }
    yys->yyfirst.yyis_rough = 0;
}

/* What may show only many tokens later: a misspelt keyword, a line that is not indented enough, a
   bracket left open at the end of a line, and a keyword left out at the start of one. */
static void yytry_far_changes(yysearch_t *yys, const yyprobe_t *yyat)
{
    yyword_t yyword;
    int yysymbol;
    yyprobe_peek(yys, yyat, &yyword);
    if (yyclass_of(yys, yyword.yysymbol) == YYBLOCK_END)
        yytry_one_change(yys, yyat, 0, 1, YYPRICE_OF_FAR);
    for (yysymbol = 0; yyword.yylength > 0 && yysymbol < YYNTOKENS && yyhas_time(yys); yysymbol++) {
        if (yyword.yystarts_line && yyclass_of(yys, yysymbol) == YYSEPARATOR)
            yytry_one_change(yys, yyat, yysymbol, 0, YYPRICE_OF_FAR);
        if (yyclass_of(yys, yysymbol) != YYKEYWORD)
            continue;
        if (yyclass_of(yys, yyword.yysymbol) == YYOPERAND && yyis_slip_for(yys, &yyword, yysymbol))
            yytry_one_change(yys, yyat, yysymbol, 1, YYPRICE_OF_FAR_SLIP);
        if (yyword.yystarts_line && !yytoken_closer[yysymbol])
            yytry_one_change(yys, yyat, yysymbol, 0, YYPRICE_OF_FAR + 1);
    }
}

static void yyrun_round(yysearch_t *yys, const yyprobe_t *yyorigin, int yyfitting, int yyedits)
{
    yyprobe_t yyprobe;
    int yyback, yyslot;
    for (yyslot = yys->yyseen_count = 0; yyslot < YYSEEN_ROOM; yyslot++)
        yys->yyseen[yyslot] = 0;
    for (yyback = 0; yyback <= yyfitting && yyhas_time(yys); yyback++) {
        if (yyback > YYMOST_BACK && (yyedits > 1 || !yymay_win(yys, YYPRICE_OF_FAR_SLIP)))
            return;
        yys->yyfirst.yykept = yyfitting - yyback;
        yyprobe_after(yys, &yyprobe, yyorigin, yyfitting - yyback);
        if (yyback > YYMOST_BACK) {
            yytry_far_changes(yys, &yyprobe);
            continue;
        }
        yytry_changes(yys, &yyprobe, &yys->yyfirst, yyedits, yyback,
                      yys->yyprice_limit == YYANY_PRICE ? 0 : YYPRICE_OF_MORE * (yyedits - 1));
        if (yyedits == 1) {
            yytry_joining(yys, &yyprobe);
            yytry_dropping_line(yys, &yyprobe, YYPRICE_OF_LINE + yyback);
        }
    }
}

/* Looks for a repair of the error that comes after `yyfitting` tokens. Each search that takes long
   leaves the later ones less, so that a text which is all noise ends soon. */
static int yyfind_repair(yysearch_t *yys, const yyprobe_t *yyorigin, int yyfitting)
{
    long yyallowed = 4 * YYSEARCH_WORK / (4 + yys->yyhard_count);
    int yyedits;
    yys->yywork_limit = yys->yywork + yyallowed;
    yys->yybest_price = YYANY_PRICE;
    for (yyedits = 1; yyedits <= YYMOST_EDITS && yyhas_time(yys); yyedits++) {
        /* Text that is no token, such as an unclosed string, may have swallowed several. And an
           opener lets much fit that was never meant to be inside it. */
        int yywants_more =
            !yys->yybest_reach || (yys->yybest_reach != YYFURTHEST &&
                                   (yys->yyerror_symbol == YYBAD_TEXT || yys->yybest.yyopeners));
        yys->yyprice_limit = yywants_more ? YYANY_PRICE : yys->yybest_price;
        if (yys->yyprice_limit < YYPRICE_OF_DOUBT || (!yywants_more && yys->yybest.yyis_rough))
            break;
        yyrun_round(yys, yyorigin, yyfitting, yyedits);
    }
    yys->yyhard_count += yys->yyhard_count < 100 && yys->yywork_limit - yys->yywork < yyallowed / 2;
    return yys->yybest_reach != 0;
}
