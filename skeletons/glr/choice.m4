IF(HAS_DPRECS || HAS_MERGES)
/* By step: the head of its rule, its %dprec, and the number of its %merge; 0 for none. */
@step_heads@
@choice_tables@

/* The readings that count are those of the highest %dprec. Returns the first of them, and gives
   `yyrival` one that it is at odds with, or NULL. */
static yyreading_t *yyglr_choose(const yyphrase_t *yyphrase, yyreading_t **yyrival)
{
    yyreading_t *yybest = yyphrase->yyreadings, *yyother;
    for (yyother = yybest->yynext; yyother; yyother = yyother->yynext)
        if (yystep_dprec[yyother->yystep] > yystep_dprec[yybest->yystep])
            yybest = yyother;
    for (yyother = yyphrase->yyreadings; yyother; yyother = yyother->yynext) {
        int yyours = yybest->yystep, yytheirs = yyother->yystep;
        int yyis_settled = yystep_dprec[yytheirs] != 0;
        if (yystep_dprec[yytheirs] == yystep_dprec[yyours])
            yyis_settled =
                yystep_merger[yyours] && yystep_merger[yytheirs] == yystep_merger[yyours];
        /* The heads differ where a unit rule that does nothing has been passed. */
        if (yyother != yybest && !(yyis_settled && yystep_head[yytheirs] == yystep_head[yyours]))
            break;
    }
    *yyrival = yyother;
    return yybest;
}
ELSE
/* Returns a reading of the phrase, and gives `yyrival` another, or NULL. */
static yyreading_t *yyglr_choose(const yyphrase_t *yyphrase, yyreading_t **yyrival)
{
    *yyrival = yyphrase->yyreadings->yynext;
    return yyphrase->yyreadings;
}
END
IF(HAS_MERGES)

/* The next reading to merge with this one, or NULL. */
static yyreading_t *yyglr_next_reading(const yyreading_t *yyreading)
{
    yyreading_t *yynext = yyreading->yynext;
    while (yynext && yystep_dprec[yynext->yystep] != yystep_dprec[yyreading->yystep])
        yynext = yynext->yynext;
    return yynext;
}

static void yyglr_merge(int yystep, YYSTYPE *yysum, const YYSTYPE *yymore)
{
    switch (yystep_merger[yystep]) {
@merge_cases@
    default:
        break;
    }
}
END
