/* A predicate is tested at once, and for each stack on which it might see other values. */

/* Returns YYGLR_GOES_ON if it holds, and YYGLR_REJECTED if it does not. */
static int yyglr_evaluate(int yystep, yyentry *yytop[[[]]]AND_LOCATION(YYLTYPE *yytop_location),
                          const yycontent_t *yyahead, int yyerrstatus[[[]]]AND_IF(IS_PURE, int yynerrs)[[[]]]AND_IF(HAS_SESSION, yysession *yythis)@parameters@)
{
IF(IS_PURE)
    int yychar = yyahead->yycode;
    YYSTYPE yylval = yyahead->yyvalue;
    WHEN(KEEPS_LOCATIONS, YYLTYPE yylloc = yyahead->yylocation;)
END
    YYSTYPE yyval = yyno_value;
IF(KEEPS_LOCATIONS)
    YYLTYPE yyloc;
    int yylen = yystep_length[yystep];
    YYLLOC_DEFAULT(yyloc, (yytop_location - yylen), yylen);
    (void)yyloc;
END
    (void)yytop; (void)yyahead; (void)yyerrstatus; (void)yyval;
    WHEN(IS_PURE, (void)yychar; (void)yylval; (void)yynerrs;)
    WHEN(IS_PURE && KEEPS_LOCATIONS, (void)yylloc;)
    WHEN(HAS_SESSION, (void)yythis;)
    @use_parameters@
    switch (yystep) {
@predicate_cases@
    case YYGLR_ACCEPTED: YYACCEPT; /* These use the labels that only some predicates do. */
    case YYGLR_ABORTED: YYABORT;
    case YYGLR_EXHAUSTED: YYNOMEM;
    default: YYERROR;
    }
    return YYGLR_GOES_ON;
yyerrorlab:
    return YYGLR_REJECTED;
yyacceptlab:
    return YYGLR_ACCEPTED;
yyabortlab:
    return YYGLR_ABORTED;
yyexhaustedlab:
    return YYGLR_EXHAUSTED;
}

static yyedge_t **yyglr_view(yytest_t *yytest)
{
    return YY_CAST(yyedge_t **, YY_CAST(void *, yytest + 1));
}

static void yyglr_add_test(yyglr_t *yyglr, yyvertex_t *yytop, int yystep, yyedge_t *const *yypath[[[]]]HEAP_PARAMETERS)
{
    yytest_t *yytest = YYGLR_NEW(yytest_t, yypredicate_view[yystep]);
    int yyi;
    if (!yytest)
        return;
    yytest->yynext = YY_NULLPTR;
    yytest->yytop = yytop;
    yytest->yystep = yystep;
    for (yyi = 0; yyi < yypredicate_view[yystep]; yyi++)
        yyglr_view(yytest)[yyi] = yypath[yyi];
    *yyglr->yytests_end = yytest;
    yyglr->yytests_end = &yytest->yynext;
}

static yytest_t *yyglr_next_test(yyglr_t *yyglr)
{
    yytest_t *yytest = yyglr->yyis_exhausted ? YY_NULLPTR : yyglr->yytests;
    if (yytest && !(yyglr->yytests = yytest->yynext))
        yyglr->yytests_end = &yyglr->yytests;
    return yytest;
}

/* Reduces the rule of a predicate that holds. What it saw beneath the rule is copied first, so that
   the stacks on which it fails get no share in the result. */
static void yyglr_pass(yyglr_t *yyglr, yytest_t *yytest[[[]]]HEAP_PARAMETERS)
{
    yyedge_t **yypath = yyglr_view(yytest);
    int yyseen = yypredicate_view[yytest->yystep], yyi;
    yyvertex_t *yybelow = yyseen > 0 ? yypath[0]->yybelow : yytest->yytop;
    for (yyi = yystep_length[yytest->yystep]; yyi < yyseen; yyi++, yypath++) {
        const yyvertex_t *yyabove = (*yypath)->yyabove;
        yyvertex_t *yycopy = yyglr_new_vertex(yyglr, yyabove->yystep, yyabove->yylevel[[[]]]HEAP_ARGUMENTS);
        yyedge_t *yyedge = yyglr_add_edge(yyglr, yycopy, yybelow, (*yypath)->yyphrase[[[]]]HEAP_ARGUMENTS);
        if (!yyedge)
            return;
        yyedge->yyrank = (*yypath)->yyrank;
        yycopy->yyis_copy = 1;
        yyglr_list_vertex(yyglr, yycopy);
        yybelow = yycopy;
    }
    yyglr_reduce(yyglr, yytest->yytop, yytest->yystep, yypath, yybelow[[[]]]HEAP_ARGUMENTS);
}

/* Makes all reductions whose predicates hold. A value that waits for an action is seen as zero. */
static int yyglr_test_all(yyglr_t *yyglr, int yyerrstatus[[[]]]AND_IF(IS_PURE, int yynerrs)[[[]]]AND_IF(HAS_SESSION, yysession *yythis)@parameters@)
{
    yyentry yyentries[1 + YYLONGEST_PATH];
    WHEN(KEEPS_LOCATIONS, YYLTYPE yylocations[1 + YYLONGEST_PATH];)
    yytest_t *yytest;
    while ((yytest = yyglr_next_test(yyglr)) != YY_NULLPTR) {
        int yyseen = yypredicate_view[yytest->yystep], yyi, yyverdict;
        WHEN(KEEPS_LOCATIONS, yylocations[0] = yyglr->yylast_phrase->yycontent.yylocation;)
        for (yyi = 1; yyi <= yyseen; yyi++) {
            const yyphrase_t *yyphrase = yyglr_view(yytest)[yyi - 1]->yyphrase;
            yyentries[yyi].yyvalue =
                yyphrase->yyreadings ? yyno_value : yyphrase->yycontent.yyvalue;
            WHEN(KEEPS_LOCATIONS, [[[yyglr_locate(yyphrase, &yylocations[0], &yylocations[yyi]@arguments@);]]])
        }
        yyverdict = yyglr_evaluate(yytest->yystep, yyentries + yyseen[[[]]]AND_LOCATION(yylocations + yyseen),
                                   &yyglr->yyahead->yycontent, yyerrstatus[[[]]]AND_IF(IS_PURE, yynerrs)[[[]]]AND_IF(HAS_SESSION, yythis)@arguments@);
        if (yyverdict == YYGLR_GOES_ON)
            yyglr_pass(yyglr, yytest[[[]]]HEAP_ARGUMENTS);
        else if (yyverdict != YYGLR_REJECTED)
            return yyverdict;
        else if (yytest->yystep == -yytest->yytop->yymove)
            yytest->yytop->yyhas_failed = 1;
        yyglr_use_edges(yyglr[[[]]]HEAP_ARGUMENTS);
    }
    return YYGLR_GOES_ON;
}
