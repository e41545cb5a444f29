/* Takes the split stacks from token to token, until one of them is left, or none. */

/* Begins the reductions on the token ahead. Returns 0 if memory runs out. */
static int yyglr_look_at(yyglr_t *yyglr, const yycontent_t *yytoken[[[]]]HEAP_PARAMETERS)
{
    yyglr->yyahead = yyglr_new_phrase(yyglr, YYWAITING[[[]]]HEAP_ARGUMENTS);
    if (yyglr->yyis_exhausted)
        return 0;
    yyglr->yyahead->yycontent = *yytoken;
    yyglr_open_level(yyglr, yysymbol_of(yytoken->yycode)HEAP_ARGUMENTS);
    yyglr_use_edges(yyglr[[[]]]HEAP_ARGUMENTS);
    return !yyglr->yyis_exhausted;
}

static long yyglr_rank_through(const yyedge_t *yyedge)
{
    return yyedge->yyrank > yyedge->yybelow->yyrank ? yyedge->yyrank : yyedge->yybelow->yyrank;
}

/* A vertex is newer than the one that its first edge leads to, but later empty edges may loop. */
static void yyglr_survey(yyvertex_t *yyvertex)
{
    for (; yyvertex; yyvertex = yyvertex->yynext) {
        yyedge_t *yyedge = yyvertex->yyedges;
        yyvertex->yyis_one_stack = !yyedge->yynext && yyedge->yybelow->yyis_one_stack;
        for (; yyedge; yyedge = yyedge->yynext)
            if (yyedge->yybelow->yylevel < yyvertex->yylevel &&
                yyglr_rank_through(yyedge) > yyglr_rank_through(yyvertex->yyyoungest))
                yyvertex->yyyoungest = yyedge;
        yyvertex->yyrank = yyglr_rank_through(yyvertex->yyyoungest);
    }
}

/* Shifts the token ahead on all stacks that can. Returns whether only one is left. */
static int yyglr_shift(yyglr_t *yyglr)
{
    yyvertex_t *yyvertex, **yyend = &yyglr->yyshifters;
    yyglr_survey(yyglr->yyvertices);
    yyglr->yyahead->yybehind = yyglr->yylast_phrase;
    yyglr->yylast_phrase = yyglr->yyahead;
    yyglr->yylevel++;
    for (yyvertex = yyglr->yyvertices; yyvertex; yyvertex = yyvertex->yynext) {
        if (yyvertex->yymove == YYACCEPT_STEP) {
            yyglr->yyshifters = yyvertex;
            return 1;
        }
        if (yyvertex->yymove >= 0) {
            *yyend = yyvertex;
            yyend = &yyvertex->yynext_shifter;
        }
    }
    return !yyglr->yyshifters->yynext_shifter && yyglr->yyshifters->yyis_one_stack;
}

/* The top edge of the youngest stack that has shifted the last token. NULL if memory runs out. */
static yyedge_t *yyglr_shifted_stack(yyglr_t *yyglr[[[]]]HEAP_PARAMETERS)
{
    yyvertex_t *yyyoungest = yyglr->yyshifters, *yyvertex;
    for (yyvertex = yyyoungest->yynext_shifter; yyvertex; yyvertex = yyvertex->yynext_shifter)
        if (yyvertex->yyrank >= yyyoungest->yyrank)
            yyyoungest = yyvertex;
    yyvertex = yyglr_new_vertex(yyglr, yyyoungest->yymove, yyglr->yylevel[[[]]]HEAP_ARGUMENTS);
    return yyglr_new_edge(yyglr, yyvertex, yyyoungest, yyglr->yylast_phrase[[[]]]HEAP_ARGUMENTS);
}
IF(!HAS_LAC)

/* The top edge of the last stack that the token ahead has brought to a stop. Under a cyclic
   grammar there may be none, and then any will do. The others, being dead, do not merge with it. */
static yyedge_t *yyglr_stopped_stack(yyglr_t *yyglr)
{
    yyvertex_t *yylast = YY_NULLPTR, *yyvertex;
    yyedge_t *yyedge;
    for (yyedge = yyglr->yymade; yyedge; yyedge = yyedge->yynext_made) {
        yyphrase_t *yyphrase = yyedge->yyphrase;
        if (yyphrase->yyahead != yyglr->yyahead)
            continue;
        if (yyphrase->yyreadings->yystep == YYREJECT_STEP)
            yyphrase->yyreadings = yyphrase->yyreadings->yynext;
        yyphrase->yyreadings->yynext = YY_NULLPTR;
        yyedge->yyrank = yyphrase->yyfirst_rank;
    }
    yyglr_survey(yyglr->yyvertices);
    yyvertex = yyglr->yyvertices;
    do {
        int yyhas_stopped = yyvertex->yymove == -YYREJECT_STEP;
        WHEN(HAS_PREDICATES, yyhas_stopped = (yyhas_stopped && !yyvertex->yyis_copy) || yyvertex->yyhas_failed;)
        if (yyhas_stopped &&
            (!yylast || yyglr_turn(yyglr, yyvertex->yyrank) >= yyglr_turn(yyglr, yylast->yyrank)))
            yylast = yyvertex;
    } while ((yyvertex = yyvertex->yynext) != YY_NULLPTR);
    return (yylast ? yylast : yyglr->yyvertices)->yyyoungest;
}
END
