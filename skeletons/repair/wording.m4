
/* What a message says of a change. */
enum { YYSENTENCE_ROOM = 400, YYMOST_NAMED = 4 };

typedef struct {
    size_t yysize;
    char yytext[YYSENTENCE_ROOM];
} yysentence_t;

typedef struct {
    yysentence_t yymessage;
    int yyis_told;      /* by the lexer: the change does away with text that is no token */
    int yyis_behind;    /* its place is the end of the token before it */
    int yytokens_on;    /* or so many tokens further on */
    ptrdiff_t yyopener; /* where on the stack that lies which is left open; or 0 */
} yywording_t;

/* What does not fit is left out whole, so that no character is cut. */
static void yysay_bytes(yysentence_t *yyout, const char *yybytes, size_t yycount)
{
    char *yyend = yyout->yytext + yyout->yysize;
    if (yycount >= YYSENTENCE_ROOM - yyout->yysize)
        yycount = 0;
    yyout->yysize += yycount;
    while (yycount-- > 0)
        *yyend++ = *yybytes++;
    *yyend = '\0';
}

static void yysay(yysentence_t *yyout, const char *yywords)
{
    size_t yycount = 0;
    while (yywords[yycount])
        yycount++;
    yysay_bytes(yyout, yywords, yycount);
}

/* Forms are whole sentences, so that they can be translated. */
static void yysay_form(yysentence_t *yyout, const char *yyform, const char *yyfirst,
                       const char *yysecond)
{
    for (; *yyform; yyform++) {
        if (yyform[0] == '%' && yyform[1] == 's') {
            yysay(yyout, yyfirst);
            yyfirst = yysecond;
            yyform++;
        } else {
            yysay_bytes(yyout, yyform, 1);
        }
    }
}

static const char *yysay_list(yysentence_t *yyout, const char *const *yynames, int yycount,
                              const char *yylast_link)
{
    int yyi;
    yyout->yysize = 0;
    yysay(yyout, "");
    for (yyi = 0; yyi < yycount; yyi++) {
        yysay(yyout, yyi == 0 ? "" : yyi == yycount - 1 ? yylast_link : ", ");
        yysay(yyout, yynames[yyi]);
    }
    return yyout->yytext;
}

/* A name or a number is quoted. A string has quotes of its own, and may hold anything. */
static int yyis_quotable(const yysearch_t *yys, const yyword_t *yyword)
{
    size_t yyi;
    if (yyword->yylength > YYLONGEST_WORD || yyclass_of(yys, yyword->yysymbol) != YYOPERAND)
        return 0;
    for (yyi = 0; yyi < yyword->yylength; yyi++) {
        int yybyte = yyword->yytext[yyi] & 0xFF;
        if (yybyte <= ' ' || yybyte > '~' || yybyte == '"' || yybyte == '\'')
            return 0;
    }
    return yyi > 0;
}

static const char *yysay_word(const yysearch_t *yys, yysentence_t *yyout, const yyword_t *yyword)
{
    if (!yyis_quotable(yys, yyword))
        return yytoken_name(yyword->yysymbol < 0 ? YYUNDEFINED_SYMBOL : yyword->yysymbol);
    yyout->yysize = 0;
    yysay(yyout, "\"");
    yysay_bytes(yyout, yyword->yytext, yyword->yylength);
    yysay(yyout, "\"");
    return yyout->yytext;
}

/* The phrase that the token would begin, such as "an expression"; 0 for none; or YYREFUSED. */
static int yyphrase_begun(yysearch_t *yys, const yyprobe_t *yyat, int yysymbol)
{
    yyprobe_t yyprobe;
    yyprobe_copy(&yyprobe, yyat);
    if (yyprobe_advance(yys, &yyprobe, yysymbol, 0) == YYREFUSED)
        return YYREFUSED;
    return yyphrase_of(yyprobe_top(yys, &yyprobe), yysymbol);
}

/* Names what could have come, and returns the count; or 0, if that is too long a list to help. */
static int yyname_expected(yysearch_t *yys, const yyprobe_t *yyat,
                           const char *yynames[YYMOST_NAMED])
{
    int yyphrases[YYMOST_NAMED], yyphrase_count = 0, yycount = 0, yyturn, yyi;
    /* The phrases come first, then the tokens that begin none of them, and the end of the input
       last. */
    for (yyturn = 1; yyturn <= 2 * YYNTOKENS; yyturn++) {
        int yysymbol = yyturn % YYNTOKENS, yyphrase = YYREFUSED;
        for (yyi = 0; yyi < yyphrase_count && !yyphrase_has(yyphrases[yyi], yysymbol);)
            yyi++;
        if (yyi == yyphrase_count && (yysymbol == 0 || yytoken_class[yysymbol] != YYNEVER_ADDED))
            yyphrase = yyphrase_begun(yys, yyat, yysymbol);
        if (!yyhas_time(yys) || (yyphrase != YYREFUSED && yycount == YYMOST_NAMED))
            return 0;
        if (yyphrase > 0) {
            yyphrases[yyphrase_count++] = yyphrase;
            yynames[yycount++] = yyphrase_names[yyphrase];
        } else if (yyphrase == 0 && yyturn > YYNTOKENS) {
            yynames[yycount++] = yytoken_name(yysymbol);
        }
    }
    return yycount;
}

/* How far the change gets with this token in place of one that it adds; 0 if it does not fit. */
static unsigned long yyreach_with(yysearch_t *yys, const yyprobe_t *yyat, int yyindex, int yysymbol)
{
    const yychange_t *yychange = &yys->yybest;
    yyprobe_t yyprobe;
    yyword_t yyword;
    int yyi;
    yyprobe_copy(&yyprobe, yyat);
    for (yyi = yyindex; yyi < yychange->yyadded; yyi++)
        if (!yyprobe_add(yys, &yyprobe, yyi == yyindex ? yysymbol : yychange->yysymbols[yyi], 0))
            return 0;
    for (yyi = 0; yyi < yychange->yydropped; yyi++)
        yyprobe_drop(yys, &yyprobe, &yyword, YYDROPPED);
    return yyprobe_reach(yys, &yyprobe, &yyword);
}

/* An opener on the stack may have been closed, so this asks whether a closer fits. */
static int yyis_in_brackets(yysearch_t *yys, const yyprobe_t *yyat)
{
    int yysymbol;
    for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++)
        if (yytoken_closer[yysymbol] && yytoken_class[yysymbol] != YYKEYWORD &&
            yyprobe_ask(yys, yyat, yytoken_closer[yysymbol]) != YYREFUSED)
            return 1;
    return 0;
}

/* A token that the text can do without may be a guess; but no `,` in brackets or at a line's
   end. */
static int yymay_be_guess(yysearch_t *yys, const yyprobe_t *yyat, int yysymbol,
                          const yyword_t *yybefore)
{
    int yyclass = yytoken_class[yysymbol];
    int yyis_stray = yyclass == YYSEPARATOR && !yybefore->yystarts_line &&
                     yys->yybest.yydropped == 0 && yybefore->yyorder == yys->yyerror_order &&
                     !yyis_in_brackets(yys, yyat);
    return (yyis_stray || yyclass == YYOPERATOR || yyclass == YYKEYWORD) &&
           yyprobe_ask(yys, yyat, YYWAY_OUT) != yysymbol;
}

/* What to call a token that is added. An invented name stands for any phrase that could be there,
   if another token of that would do. A guess, for which some operator would do too, gets NULL.
   A keyword for which another would do is not named either. */
static const char *yyname_added(yysearch_t *yys, const yyprobe_t *yyat, int yyindex)
{
    int yyadded = yys->yybest.yysymbols[yyindex], yysymbol, yyis_doubted, yyhas_peers;
    const char *yyname = yytoken_name(yyadded);
    int yyphrase = yytoken_class[yyadded] >= YYOPERAND ? yyphrase_begun(yys, yyat, yyadded) : 0;
    unsigned long yyreach;
    yyword_t yyword;
    yyprobe_peek(yys, yyat, &yyword);
    yyis_doubted = yymay_be_guess(yys, yyat, yyadded, &yyword);
    yyhas_peers = yyis_doubted && yytoken_class[yyadded] == YYKEYWORD &&
                  yyclass_of(yys, yyword.yysymbol) == YYOPERAND;
    if (yyphrase > 0 && (yys->yybest.yydropped > 0 || yytoken_class[yyadded] == YYKEYWORD) &&
        (yyword.yyorder < yys->yyerror_order ||
         (yyword.yysymbol >= 0 && yyphrase_has(yyphrase, yyword.yysymbol))))
        yyphrase = 0; /* It would be untrue that the token found begins none. */
    if (yyphrase <= 0 && !yyis_doubted)
        return yyname;
    yyreach = yyreach_with(yys, yyat, yyindex, yyadded);
    for (yysymbol = 0; yysymbol < YYNTOKENS && yyhas_time(yys); yysymbol++) {
        int yyis_in_phrase = yyphrase > 0 && yyphrase_has(yyphrase, yysymbol);
        int yyis_rival = yyis_doubted && yyname && yytoken_class[yysymbol] == YYOPERATOR;
        int yyis_peer = yyhas_peers && yytoken_class[yysymbol] == YYKEYWORD;
        if (yysymbol == yyadded || !(yyis_in_phrase || yyis_rival || yyis_peer) ||
            yyreach_with(yys, yyat, yyindex, yysymbol) < yyreach)
            continue;
        if (yyis_in_phrase)
            return yyphrase_names[yyphrase];
        yyname = yyis_rival ? YY_NULLPTR : YY_("a keyword");
        yyhas_peers = 0;
    }
    return yyname;
}

/* The nearest entry of the stack that the token, which comes next, would close. */
static ptrdiff_t yyfind_opener(yysearch_t *yys, const yyprobe_t *yyat, int yysymbol)
{
    yyprobe_t yyprobe;
    ptrdiff_t yydepth;
    yyprobe_copy(&yyprobe, yyat);
    yyprobe_advance(yys, &yyprobe, yysymbol, 0);
    for (yydepth = 0; yydepth < yyprobe.yycount; yydepth++)
        if (yytoken_closer[yystep_opener[yyprobe.yysteps[yydepth]]] == yysymbol)
            return 0; /* it has been added too */
    for (yydepth = yyprobe.yykept - 1; yydepth > 0 && yyprobe.yykept - yydepth < YYMOST_CLOSED;
         yydepth--) {
        if (yytoken_closer[yystep_opener[yys->yybase[yydepth].yystate]] == yysymbol)
            return yydepth;
    }
    return 0;
}

/* Names the tokens added, and finds the opener of the first that has one. Returns how many names
   are those of phrases; or -1, if a token is only a guess. */
static int yyname_all_added(yysearch_t *yys, const yyprobe_t *yyat, yywording_t *yyout,
                            const char **yynames)
{
    const yychange_t *yychange = &yys->yybest;
    yyprobe_t yyprobe;
    int yyi, yyphrases = 0;
    yyprobe_copy(&yyprobe, yyat);
    for (yyi = 0; yyi < yychange->yyadded && yychange->yysymbols[yyi] != YYERROR_SYMBOL; yyi++) {
        int yysymbol = yychange->yysymbols[yyi];
        if (!yyout->yyopener)
            yyout->yyopener = yyfind_opener(yys, &yyprobe, yysymbol);
        if (!yychange->yyis_rough) {
            yynames[yyi] = yyname_added(yys, &yyprobe, yyi);
            if (!yynames[yyi])
                return -1;
            yyphrases += yynames[yyi] != yytoken_name(yysymbol);
        }
        yyprobe_add(yys, &yyprobe, yysymbol, 0);
    }
    return yyphrases;
}

/* Whether the change is about text that the lexer reports. */
static int yyis_about_bad_text(yysearch_t *yys, const yyprobe_t *yyat)
{
    const yychange_t *yychange = &yys->yybest;
    yyprobe_t yyprobe;
    yyword_t yyword;
    int yyi;
    if (yys->yyerror_symbol == YYBAD_TEXT && yys->yyfitting - yychange->yykept > YYMOST_BACK)
        return 1; /* It sets the indentation right, so that the text is bad no more. */
    yyprobe_peek(yys, yyat, &yyword);
    yyprobe_copy(&yyprobe, yyat);
    for (yyi = 0; !yychange->yyis_rough && yyi < yychange->yyadded; yyi++)
        yyprobe_add(yys, &yyprobe, yychange->yysymbols[yyi], 0);
    for (yyi = 0;
         !yychange->yyis_rough && yyi < yychange->yydropped && yyword.yysymbol != YYBAD_TEXT; yyi++)
        yyprobe_drop(yys, &yyprobe, &yyword, YYDROPPED);
    return yyword.yysymbol == YYBAD_TEXT;
}

static void yyname_dropped(yysearch_t *yys, const yyprobe_t *yyat, int yycount, yysentence_t *yyout)
{
    yyprobe_t yyprobe;
    yyword_t yyword;
    yysentence_t yyquote;
    int yyi;
    yyout->yysize = 0;
    yyprobe_copy(&yyprobe, yyat);
    for (yyi = 0; yyi < yycount; yyi++) {
        yyprobe_drop(yys, &yyprobe, &yyword, YYDROPPED);
        yysay(yyout, yyi == 0 ? "" : yyi == yycount - 1 ? YY_(" and ") : ", ");
        yysay(yyout, yysay_word(yys, &yyquote, &yyword));
    }
}

/* For a change of indentation, which has no text to speak of; or NULL. */
static const char *yyform_for_layout(const yysearch_t *yys, const yyword_t *yyword)
{
    const yychange_t *yychange = &yys->yybest;
    int yyadded = yyclass_of(yys, yychange->yyadded > 0 ? yychange->yysymbols[0] : -1);
    if (yyadded == YYBLOCK_START ||
        (yyclass_of(yys, yys->yyerror_exit) == YYBLOCK_START && yys->yyerror_symbol != YYBAD_TEXT))
        return YY_("syntax error, expected an indented block");
    if (yyadded == YYBLOCK_END)
        return YY_("syntax error, %s is indented too far");
    if (yychange->yyadded == 0 && yyclass_of(yys, yyword->yysymbol) == YYBLOCK_END)
        return YY_("syntax error, this line is not indented enough");
    return YY_NULLPTR;
}

static int yymends_slip(yysearch_t *yys, const yyprobe_t *yyat, const yyword_t *yyword)
{
    const yychange_t *yychange = &yys->yybest;
    yyword_t yypair;
    if (yychange->yyadded == 1 && yychange->yydropped == 2 && yypeek_pair(yys, yyat, &yypair))
        return yyis_pair_for(yys, &yypair, yychange->yysymbols[0]);
    return yychange->yyadded == 1 && yychange->yydropped == 1 &&
           yyis_slip_for(yys, yyword, yychange->yysymbols[0]);
}

/* Whether the change only opens a block for the keyword at the error to close. Where the user meant
   one to begin is anyone's guess. */
static int yyinvents_block(yysearch_t *yys, const yyprobe_t *yyat)
{
    const yychange_t *yychange = &yys->yybest;
    return yychange->yyadded == 1 && yychange->yydropped == 0 &&
           yytoken_class[yychange->yysymbols[0]] == YYKEYWORD && yys->yyerror_symbol > 0 &&
           yytoken_closer[yychange->yysymbols[0]] == yys->yyerror_symbol &&
           yyprobe_ask(yys, yyat, YYWAY_OUT) != yychange->yysymbols[0];
}

/* Words `yybest`. The real stack has come to its place, where `yyat` stands. */
static void yyword_change(yysearch_t *yys, const yyprobe_t *yyat, yywording_t *yyout)
{
    const yychange_t *yychange = &yys->yybest;
    int yyadded = yychange->yyadded, yydropped = yychange->yydropped, yyphrases;
    const char *yynames[YYMOST_NAMED] = {"", "", "", ""}, *yyform, *yyfirst, *yysecond;
    yysentence_t yylist, yyfound;
    yyword_t yyword;
    yys->yywork_limit = yys->yywork + YYFALLBACK_WORK;
    yyprobe_peek(yys, yyat, &yyword);
    yyout->yyis_told = yyis_about_bad_text(yys, yyat);
    yyname_dropped(yys, yyat,
                   yychange->yyis_rough || yydropped == 0 ||
                           yyclass_of(yys, yyword.yysymbol) == YYLINE_END
                       ? 1
                       : yydropped,
                   &yyfound);
    yyout->yyopener = 0;
    yyout->yyis_behind = yyout->yytokens_on = 0;
    yyphrases = yyname_all_added(yys, yyat, yyout, yynames);
    yyfirst = yysecond = yyfound.yytext;
    yyform = YY_("syntax error, unexpected %s");
    if (yyform_for_layout(yys, &yyword)) {
        yyform = yyform_for_layout(yys, &yyword);
        yyout->yyis_told |= yyword.yyorder == yys->yytold_order + 1; /* as a fault of its tabs */
    } else if (yychange->yyis_rough) {
        int yycount = yyword.yyorder < yys->yyerror_order ? 0 : yyname_expected(yys, yyat, yynames);
        yyform = yycount > 0 ? YY_("syntax error, expected %s, found %s") : yyform;
        yyfirst = yycount > 0 ? yysay_list(&yylist, yynames, yycount, YY_(" or ")) : yyfirst;
        yyout->yyopener = yydropped == 0 ? yyout->yyopener : 0;
    } else if (yymends_slip(yys, yyat, &yyword)) {
        yyform = YY_("syntax error, unexpected %s; did you mean %s?");
        yysecond = yytoken_name(yychange->yysymbols[0]);
        yyout->yyopener = 0;
    } else if (yyinvents_block(yys, yyat)) {
        yyfirst = yytoken_name(yys->yyerror_symbol);
        yyout->yytokens_on = yys->yyfitting - yychange->yykept;
    } else if (yyadded == 0 || yyphrases < 0 || (yyadded > 1 && yydropped > 1)) {
        yyout->yyopener = 0;
    } else {
        yyform = yydropped > 0   ? YY_("syntax error, expected %s, found %s")
                 : yyphrases > 0 ? YY_("syntax error, expected %s before %s")
                                 : YY_("syntax error, missing %s");
        yyfirst = yysay_list(&yylist, yynames, yyadded, YY_(" and "));
        yyout->yyis_behind = yydropped == 0;
    }
    if (yyword.yysymbol == YYBAD_TEXT)
        yys->yytold_order = yyword.yyorder;
    yyout->yymessage.yysize = 0;
    yysay_form(&yyout->yymessage, yyform, yyfirst, yysecond);
}
