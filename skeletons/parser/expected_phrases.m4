/* A list of more tokens than this names even the phrases that %nterm has not. */
enum { YYLONG_LIST = 30 };

/* Like yylist_expected, but a phrase, as YYNTOKENS plus its number, stands for its tokens. */
static int yylist_phrases(const yyentry *yytop, int yyitems[], int yyroom)
{
    yysymbol_kind_t yytokens[YYNTOKENS];
    int yynamed[YYNTOKENS];
    int yytotal = yylist_expected(yytop, yytokens, YYNTOKENS), yycount = 0, yyi, yyj;
    for (yyi = 0; yyi < yytotal; yyi++) {
        int yyitem = yytokens[yyi], yystep = yytop->yystate, yyphrase;
IF(HAS_LAC)
        int yyverdict = yycan_shift(yytop, yyitem);
        yystep = yyverdict >= 2 ? yyverdict - 2 : yystep;
END
        yyphrase = yystep < YYDECIDING_STEPS ? yyphrase_of(yystep, yyitem) : 0;
        if (yyphrase > 0 && (yyphrase <= YYALIASED_PHRASES || yytotal > YYLONG_LIST))
            yyitem = YYNTOKENS + yyphrase;
        yynamed[yyi] = yyitem;
    }
    for (yyi = 0; yyi < yytotal; yyi++) { /* A token goes unsaid if a phrase that is said has it. */
        int yyitem = yynamed[yyi];
        for (yyj = 0; yyj < yytotal; yyj++) {
            int yyphrase = yynamed[yyj] - YYNTOKENS;
            if (yyitem < YYNTOKENS ? yyphrase >= 0 && yyphrase_has(yyphrase, yyitem)
                                   : yyj < yyi && yynamed[yyj] == yyitem)
                break;
        }
        if (yyj == yytotal && yycount == yyroom)
            return 0;
        if (yyj == yytotal)
            yyitems[yycount++] = yyitem;
    }
    return yytotal < 0 ? yytotal : yycount;
}
