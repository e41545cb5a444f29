/* Tries a token on the split stacks, and takes it all back. Predicates are taken to hold. */
static int yyglr_try(yyglr_t *yyglr, int yysymbol)
{
    yypool_t yymark = yyglr->yypool;
    yyvertex_t *yylowest = yyglr->yylowest;
    int yyverdict;
    WHEN(HAS_PREDICATES, yytest_t *yytest;)
    if (yyglr->yyis_exhausted)
        return YYENOMEM;
    yyglr->yyis_trial = 1;
    yyglr_open_level(yyglr, yysymbol);
    yyglr_use_edges(yyglr);
IF(HAS_PREDICATES)
    while ((yytest = yyglr_next_test(yyglr)) != YY_NULLPTR) {
        yyglr_pass(yyglr, yytest);
        yyglr_use_edges(yyglr);
    }
END
    yyverdict = yyglr_close_level(yyglr);
    yyglr->yyis_trial = 0;
    yyglr_free_chunks(&yyglr->yypool, yymark.yychunks);
    yyglr->yypool = yymark;
    yyglr->yylowest = yylowest;
    yylowest->yyedges = YY_NULLPTR;
    return yyglr->yyis_exhausted ? YYENOMEM : yyverdict;
}

/* As yycan_shift, for a stack that comes to a fork, or for the stand-in of split ones. */
static int yycan_any_shift(const yyentry *yytop, int yysymbol)
{
    yyglr_t yyown, *yyglr = &yyown;
    int yyverdict;
    if (yytop->yystate == YYSTAND_IN_STEP) {
        yyglr = YY_CAST(const yystand_in_t *, YY_CAST(const void *, yytop))->yyglr;
        return yyglr->yyhas_expected ? yyglr->yyexpected[yysymbol] : yyglr_try(yyglr, yysymbol);
    }
    yyglr->yyis_trial = 1;
    yyglr_start(yyglr, yytop);
    yyverdict = yyglr_try(yyglr, yysymbol);
    yyglr_free_chunks(&yyglr->yypool, YY_NULLPTR);
    return yyverdict;
}

/* Keeps what any of the stacks could have shifted, for the message that follows the replay. */
static void yyglr_note_expected(yyglr_t *yyglr)
{
    int yysymbol;
    for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++)
        yyglr->yyexpected[yysymbol] = yysymbol == YYERROR_SYMBOL ? 0 : yyglr_try(yyglr, yysymbol);
    yyglr->yyhas_expected = 1;
}
