
/* Of the repairs that take as few edits and get as far, the one with the lowest price is likeliest
   to be what was meant. yytoken_class sorts the tokens for that. */
enum {
    YYNEVER_ADDED, YYSEPARATOR, YYPUNCTUATION, YYLINE_END, YYBLOCK_START, YYBLOCK_END, YYOPERATOR,
    YYOPERAND, YYKEYWORD
};
enum {
    YYPRICE_OF_GOING_BACK = 3, /* for each token */
    YYPRICE_OF_MESSAGE = 2,    /* for each change after the first */
    YYPRICE_OF_MIXING = 4,     /* unlike tokens in one drop, as a rule the ends of two mistakes */
    YYPRICE_OF_MORE = 2,       /* for each edit more, where a repair is to beat another */
    YYPRICE_OF_HASTE = 8,      /* closing a mode that the text is about to close */
    YYPRICE_OF_JOINING = 3,
    YYPRICE_OF_FAR = 12,       /* an edit more than YYMOST_BACK tokens back */
    YYPRICE_OF_FAR_SLIP = 4,   /* which would hardly mend the error by chance */
    YYPRICE_OF_LINE = 30,
    YYPRICE_OF_DOUBT = 10, /* from which on more edits may be the likelier */
    YYANY_PRICE = 1000
};

static int yyclass_of(const yysearch_t *yys, int yysymbol)
{
    (void)yys;
    return yysymbol < 0 ? +YYNEVER_ADDED : yytoken_class[yysymbol];
}

static int yyfold_case(char yyletter)
{
    return yyletter >= 'A' && yyletter <= 'Z' ? yyletter - 'A' + 'a' : yyletter;
}

/* Whether at most so many letters are wrong, missing, extra or swapped with the next. */
static int yyis_near(const char *yya, size_t yya_size, const char *yyb, size_t yyb_size,
                     int yyslips)
{
    while (yya_size > 0 && yyb_size > 0 && yyfold_case(*yya) == yyfold_case(*yyb))
        yya++, yya_size--, yyb++, yyb_size--;
    if (yya_size == 0 || yyb_size == 0)
        return yya_size + yyb_size <= YY_CAST(size_t, yyslips);
    if (yyslips-- == 0)
        return 0;
    return yyis_near(yya + 1, yya_size - 1, yyb + 1, yyb_size - 1, yyslips) ||
           yyis_near(yya + 1, yya_size - 1, yyb, yyb_size, yyslips) ||
           yyis_near(yya, yya_size, yyb + 1, yyb_size - 1, yyslips) ||
           (yya_size > 1 && yyb_size > 1 && yya[0] == yyb[1] && yya[1] == yyb[0] &&
            yyis_near(yya + 2, yya_size - 2, yyb + 2, yyb_size - 2, yyslips));
}

/* The length of the text between the quotes of a token's name, or 0 if it has none. */
static size_t yyspelling_size(const char *yyname)
{
    size_t yysize = 0;
    while ((*yyname == '"' || *yyname == '\'') && yyname[1] && yyname[yysize + 2])
        yysize++;
    return yysize;
}

/* Whether the word is a slip for the token: a name for a keyword, or `=` for `==`. */
static int yyis_slip_for(const yysearch_t *yys, const yyword_t *yyword, int yysymbol)
{
    const char *yymeant = yytoken_name(yysymbol), *yyfound = yyword->yytext;
    size_t yymeant_size = yyspelling_size(yymeant), yysize = yyword->yylength;
    int yyfound_class = yyclass_of(yys, yyword->yysymbol);
    int yyis_word = yyfold_case(yymeant[1]) >= 'a' && yyfold_case(yymeant[1]) <= 'z';
    if (yymeant_size == 0 || yysize > YYLONGEST_WORD || yyfound_class == YYNEVER_ADDED)
        return 0;
    if (yyis_word) {
        int yyslips = yymeant_size + yysize >= 10 ? 2 : yymeant_size + yysize >= 5 || yysize == 2;
        if (yyfound_class == YYKEYWORD) /* as "else" is for "elif" */
            return yysize >= 4 && yymeant_size >= 4 && yyfound[0] == yymeant[1] &&
                   yyfound[1] == yymeant[2] && yyword->yysymbol != yysymbol &&
                   yyis_near(yyfound, yysize, yymeant + 1, yymeant_size, 2);
        if (yytoken_class[yysymbol] == YYSEPARATOR && yysize > yymeant_size &&
            yyfound_class == YYOPERAND &&
            yyis_near(yyfound, yymeant_size, yymeant + 1, yymeant_size, 0))
            return 1; /* as "endif" is for "end" */
        return yysize > 0 && yyfound_class == YYOPERAND &&
               yyis_near(yyfound, yysize, yymeant + 1, yymeant_size, yyslips);
    }
    yyfound = yytoken_name(yyword->yysymbol);
    yysize = yyspelling_size(yyfound);
    return yysize > 0 && yysize + yymeant_size == 3 && yyfound[1] == yymeant[1] &&
           yyfound[yysize] == yymeant[yymeant_size];
}

static int yyis_spelt(const yysearch_t *yys, const yyword_t *yyword)
{
    return yyword->yylength > 0 && yyclass_of(yys, yyword->yysymbol) != YYNEVER_ADDED &&
           yyspelling_size(yytoken_name(yyword->yysymbol)) > 0;
}

/* Whether the text of two tokens is a slip for one: `else if` for `elif`, `+ =` for `+=`, or
   `=<`. */
static int yyis_pair_for(const yysearch_t *yys, const yyword_t *yypair, int yysymbol)
{
    const char *yymeant = yytoken_name(yysymbol), *yytext = yypair->yytext;
    if (yyclass_of(yys, yypair->yysymbol) == YYKEYWORD)
        return yyclass_of(yys, yysymbol) == YYKEYWORD && yyis_slip_for(yys, yypair, yysymbol);
    return yypair->yylength == 2 && yyspelling_size(yymeant) == 2 &&
           ((yytext[0] == yymeant[1] && yytext[1] == yymeant[2]) ||
            (yytext[0] == yymeant[2] && yytext[1] == yymeant[1]));
}

/* A token that the text cannot do without, such as "then", is likelier to be left out than `,`,
   and that than an opener. */
static int yyprice_of_adding(const yysearch_t *yys, int yysymbol, int yyis_needed,
                             const yyword_t *yybefore)
{
    static const signed char yyprices[] = {0, 3, 4, 10, 4, 4, 8, 7, 9};
    static const signed char yyneeded_prices[] = {0, 2, 2, 7, 2, 2, 8, 7, 2};
    int yyclass = yyclass_of(yys, yysymbol);
    if (yyclass == YYNEVER_ADDED || (yyclass == YYBLOCK_END && yysymbol == yybefore->yysymbol))
        return YYANY_PRICE;
    if (yyclass == YYOPERAND && yybefore->yysymbol == YYBAD_TEXT) /* as a rule a malformed one */
        return 1;
    if (yyclass == YYOPERAND && yybefore->yystarts_line) /* The line before was left unfinished. */
        return 3;
    return yyis_needed ? yyneeded_prices[yyclass]
                       : yyprices[yyclass] + (yytoken_closer[yysymbol] ? 2 : 0);
}

/* `yysubstitute` is the token that takes its place, or 0. Within a line, a keyword that opens a
   block is likelier the wrong one than one more: the text would have to close both, which may lie
   beyond the horizon. And languages differ in where they want `:` and `=`. */
static int yyprice_of_dropping(const yysearch_t *yys, const yyword_t *yyword, int yysubstitute)
{
    static const signed char yyprices[] = {0, 4, 5, 9, 4, 5, 5, 6, 8};
    int yyclass = yyclass_of(yys, yyword->yysymbol);
    if (!yysubstitute)
        return yyprices[yyclass];
    if (yyclass == YYKEYWORD && yytoken_closer[yyword->yysymbol] && !yyword->yystarts_line)
        return -1;
    if (yyclass == YYKEYWORD && yytoken_class[yysubstitute] == YYSEPARATOR)
        return 5; /* so that a `;` that does nothing is no cheaper than no token */
    return yyclass == YYPUNCTUATION && yytoken_class[yysubstitute] == yyclass
               ? 0
               : yyprices[yyclass] / 2;
}

/* A word's first letter is the one least often wrong. */
static int yyprice_of_slip(const yysearch_t *yys, const yyword_t *yyword, int yymeant, int yyback)
{
    if (yyclass_of(yys, yymeant) == YYOPERATOR || yyclass_of(yys, yymeant) == YYPUNCTUATION)
        return 4 + 2 * yyback;
    return yyback / 2 + (yyword->yylength > 0 &&
                         yyfold_case(yyword->yytext[0]) != yyfold_case(yytoken_name(yymeant)[1]));
}
