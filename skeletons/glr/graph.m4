/* The reductions that the token ahead causes. New edges come into use one at a time, and each then
   starts the reductions whose paths hold it and only edges already in use. So every path is taken
   exactly once, also where empty rules add an edge beneath a vertex that was done with. */

static yyvertex_t *yyglr_new_vertex(yyglr_t *yyglr, int yystep, long yylevel[[[]]]HEAP_PARAMETERS)
{
    yyvertex_t *yyvertex = YYGLR_NEW(yyvertex_t, 0);
    if (!yyvertex)
        return YY_NULLPTR;
    yyvertex->yyedges = yyvertex->yyonto = yyvertex->yyyoungest = YY_NULLPTR;
    yyvertex->yynext = yyvertex->yynext_shifter = YY_NULLPTR;
    yyvertex->yylevel = yylevel;
    yyvertex->yyrank = 0;
    yyvertex->yystep = yystep;
    yyvertex->yyfork = -1;
    yyvertex->yymove = -YYREJECT_STEP;
    yyvertex->yyis_one_stack = 1;
    WHEN(HAS_PREDICATES, yyvertex->yyis_copy = yyvertex->yyhas_failed = 0;)
    return yyvertex;
}

static yyphrase_t *yyglr_new_phrase(yyglr_t *yyglr, yyprogress_t yyprogress[[[]]]HEAP_PARAMETERS)
{
    yyphrase_t *yyphrase = YYGLR_NEW(yyphrase_t, 0);
    if (!yyphrase)
        return YY_NULLPTR;
    yyphrase->yyreadings = YY_NULLPTR;
    yyphrase->yyahead = yyphrase->yybehind = YY_NULLPTR;
    yyphrase->yyfirst_rank = 0;
    yyphrase->yyprogress = yyprogress;
IF(KEEPS_LOCATIONS)
    WHEN(!HAS_SCANNER, yyphrase->yybegins_empty = 0;)
    yyphrase->yyfrom = yyphrase->yyto = &yyphrase->yycontent.yylocation;
END
    WHEN(HAS_MERGES && READS_BENEATH, yyphrase->yyserial = ++yyglr->yyserials;)
    return yyphrase;
}

/* Returns NULL if memory runs out, or has done so for one of the parts. */
static yyedge_t *yyglr_new_edge(yyglr_t *yyglr, yyvertex_t *yyabove, yyvertex_t *yybelow,
                                yyphrase_t *yyphrase[[[]]]HEAP_PARAMETERS)
{
    yyedge_t *yyedge = YYGLR_NEW(yyedge_t, 0);
    if (yyglr->yyis_exhausted)
        return YY_NULLPTR;
    yyedge->yyabove = yyabove;
    yyedge->yybelow = yybelow;
    yyedge->yynext = yyedge->yynext_onto = yyedge->yynext_made = YY_NULLPTR;
    yyedge->yyphrase = yyphrase;
    yyedge->yyrank = 0;
    yyedge->yyis_usable = 0;
    yyedge->yyhas_looked = yyglr->yylevel == 0; /* as the fork has */
    return yyedge;
}

/* The phrase of the entry at a level of the stack from before the split. */
static yyphrase_t *yyglr_old_phrase(yyglr_t *yyglr, long yylevel[[[]]]HEAP_PARAMETERS)
{
    yyphrase_t *yyphrase = yyglr_new_phrase(yyglr, YYIN_PLACE[[[]]]HEAP_ARGUMENTS);
    if (yyphrase[[[]]]m4_ifelse(HAS_LAC, 1, [[[ && !yyglr->yyis_trial]]])) {
        yyphrase->yycontent.yyvalue = yyglr->yyold_top[yylevel].yyvalue;
        WHEN(KEEPS_LOCATIONS, yyphrase->yycontent.yylocation = yyglr->yyold_location[yylevel];)
IF(HAS_SCANNER)
        if (yyphrase->yyfrom->first_line == yyphrase->yyto->last_line &&
            yyphrase->yyfrom->first_column == yyphrase->yyto->last_column)
            yyphrase->yyfrom = yyphrase->yyto = YY_NULLPTR; /* It holds no text. */
END
    }
    return yyphrase;
}

/* The vertex beneath that entry. The one beneath the bottom of the stack has no step. */
static yyvertex_t *yyglr_old_vertex(yyglr_t *yyglr, long yylevel[[[]]]HEAP_PARAMETERS)
{
    const yyentry *yyabove = yyglr->yyold_top + yylevel;
    int yystep = yyabove->yystate == YYSTART_STEP ? YYREJECT_STEP : yyabove[-1].yystate;
    return yyglr->yylowest = yyglr_new_vertex(yyglr, yystep, yylevel - 1[[[]]]HEAP_ARGUMENTS);
}

static yyedge_t *yyglr_edges_of(yyglr_t *yyglr, yyvertex_t *yyvertex[[[]]]HEAP_PARAMETERS)
{
    if (yyvertex == yyglr->yylowest && yyvertex->yystep != YYREJECT_STEP) {
        yyphrase_t *yyphrase = yyglr_old_phrase(yyglr, yyvertex->yylevel[[[]]]HEAP_ARGUMENTS);
        yyvertex_t *yybelow = yyglr_old_vertex(yyglr, yyvertex->yylevel[[[]]]HEAP_ARGUMENTS);
        yyvertex->yyedges = yyglr_new_edge(yyglr, yyvertex, yybelow, yyphrase[[[]]]HEAP_ARGUMENTS);
    }
    return yyvertex->yyedges;
}

static void yyglr_list_vertex(yyglr_t *yyglr, yyvertex_t *yyvertex)
{
    *yyglr->yyvertices_end = yyvertex;
    yyglr->yyvertices_end = &yyvertex->yynext;
}

static int yyglr_stands_for(const yyvertex_t *yyvertex, int yystep)
{
    return yyvertex->yystep == yystep[[[]]]m4_ifelse(HAS_PREDICATES, 1, [[[ && !yyvertex->yyis_copy]]]);
}

/* Finds or makes the step's vertex before the token ahead. */
static yyvertex_t *yyglr_vertex_for(yyglr_t *yyglr, int yystep[[[]]]HEAP_PARAMETERS)
{
    yyvertex_t *yyvertex;
    for (yyvertex = yyglr->yyvertices; yyvertex; yyvertex = yyvertex->yynext)
        if (yyglr_stands_for(yyvertex, yystep))
            return yyvertex;
    yyvertex = yyglr_new_vertex(yyglr, yystep, yyglr->yylevel[[[]]]HEAP_ARGUMENTS);
    if (!yyvertex)
        return YY_NULLPTR;
    yyglr_list_vertex(yyglr, yyvertex);
    if (yystep < YYDECIDING_STEPS)
        yyvertex->yymove = yymove_of(yystep, yyglr->yysymbol);
    else if (yystep_length[yystep] >= 0)
        yyvertex->yymove = -yystep;
    if (yyvertex->yymove == -YYREJECT_STEP)
        yyvertex->yyfork = yyfork_of(yystep, yyglr->yysymbol);
    if (yyvertex->yyfork >= 0) {
        int yyi = yyvertex->yyfork, yymove = yyfork_moves[yyi];
        for (; yymove != -YYREJECT_STEP; yymove = yyfork_moves[++yyi])
            yyvertex->yymove = yymove;
    }
    return yyvertex;
}

/* The step of one of the vertex's reductions, counted from 0; after the last, YYREJECT_STEP. */
static int yyglr_reduction(const yyvertex_t *yyvertex, int yyi)
{
    int yymove = yyvertex->yyfork >= 0 ? yyfork_moves[yyvertex->yyfork + yyi]
                 : yyi == 0            ? yyvertex->yymove
                                       : -YYREJECT_STEP;
    return yymove < 0 ? -yymove : YYREJECT_STEP;
}

static yyedge_t *yyglr_add_edge(yyglr_t *yyglr, yyvertex_t *yyabove, yyvertex_t *yybelow,
                                yyphrase_t *yyphrase[[[]]]HEAP_PARAMETERS)
{
    yyedge_t *yyedge = yyglr_new_edge(yyglr, yyabove, yybelow, yyphrase[[[]]]HEAP_ARGUMENTS);
    if (yyedge) {
        yyedge->yynext_onto = yybelow->yyonto;
        *yyglr->yymade_end = yybelow->yyonto = yyedge;
        yyglr->yymade_end = &yyedge->yynext_made;
    }
    return yyedge;
}

/* Bison's parser takes the stacks from the oldest to the youngest, but one that has just split off
   first of all. Which stack comes last shows in the order of merges, and at a syntax error. */
static long yyglr_turn(const yyglr_t *yyglr, long yyrank)
{
    return yyrank > yyglr->yylevel ? -1 : yyrank;
}

/* Makes a nonterminal's phrase, which has no reading yet. */
static yyphrase_t *yyglr_phrase_over(yyglr_t *yyglr, yyedge_t *const *yybody, int yylength[[[]]]HEAP_PARAMETERS)
{
    yyphrase_t *yyphrase = yyglr_new_phrase(yyglr, YYWAITING[[[]]]HEAP_ARGUMENTS);
    if (!yyphrase)
        return YY_NULLPTR;
    yyphrase->yyahead = yyglr->yyahead;
IF(KEEPS_LOCATIONS)
    WHEN(!HAS_SCANNER, yyphrase->yybegins_empty = yylength == 0 || yybody[0]->yyphrase->yybegins_empty;)
    yyphrase->yyfrom = yyphrase->yyto = YY_NULLPTR;
    for (; yylength > 0; yylength--, yybody++) {
        const yyphrase_t *yypart = (*yybody)->yyphrase;
        yyphrase->yyfrom = yyphrase->yyfrom ? yyphrase->yyfrom : yypart->yyfrom;
        yyphrase->yyto = yypart->yyto ? yypart->yyto : yyphrase->yyto;
    }
ELSE
    (void)yybody;
    (void)yylength;
END
    return yyphrase;
}

static void yyglr_add_reading(yyglr_t *yyglr, yyedge_t *yyedge, int yystep, int yyhas_looked,
                              yyedge_t *const *yybody, long yyrank[[[]]]HEAP_PARAMETERS)
{
    yyphrase_t *yyphrase = yyedge->yyphrase;
    int yylength = yystep == YYREJECT_STEP ? 0 : yystep_length[yystep], yyi;
    yyreading_t *yyreading = YYGLR_NEW(yyreading_t, yylength), **yylink = &yyphrase->yyreadings;
    if (!yyreading)
        return;
    yyreading->yystep = yystep;
    yyreading->yyhas_looked = yyhas_looked;
    for (yyi = 0; yyi < yylength; yyi++) {
        yyglr_body(yyreading)[yyi] = yybody[yyi];
        yyrank = yybody[yyi]->yyrank > yyrank ? yybody[yyi]->yyrank : yyrank;
    }
    if (!*yylink || yyglr_turn(yyglr, yyrank) < yyglr_turn(yyglr, yyedge->yyrank))
        yyedge->yyrank = yyrank;
    if (*yylink && yyglr_turn(yyglr, yyrank) < yyglr_turn(yyglr, yyphrase->yyfirst_rank))
        yylink = &(*yylink)->yynext;
    else
        yyphrase->yyfirst_rank = yyrank;
    yyreading->yynext = *yylink;
    *yylink = yyreading;
}

/* Reduces along the edges of `yybody`, which lead from `yytop` down to `yybelow`. */
static void yyglr_reduce(yyglr_t *yyglr, const yyvertex_t *yytop, int yystep,
                         yyedge_t *const *yybody, yyvertex_t *yybelow[[[]]]HEAP_PARAMETERS)
{
    int yytarget = yygoto_of(yystep, yybelow->yystep), yylength = yystep_length[yystep];
    long yyrank = yystep == -yytop->yymove ? 0 : yyglr->yylevel + 1;
    const yyedge_t *yylast = yylength > 0 ? yybody[yylength - 1] : yytop->yyedges;
    char yyhas_looked = yytop->yystep < YYDECIDING_STEPS || yylast->yyhas_looked;
    yyedge_t *yyedge = yybelow->yyonto;
    while (yyedge && !yyglr_stands_for(yyedge->yyabove, yytarget))
        yyedge = yyedge->yynext_onto;
    if (!yyedge) {
        yyvertex_t *yyabove = yyglr_vertex_for(yyglr, yytarget[[[]]]HEAP_ARGUMENTS);
        yyphrase_t *yyphrase = yyglr_phrase_over(yyglr, yybody, yylength[[[]]]HEAP_ARGUMENTS);
        yyedge = yyglr_add_edge(yyglr, yyabove, yybelow, yyphrase[[[]]]HEAP_ARGUMENTS);
    } else if (YYRARELY(!yyedge->yyphrase->yyreadings) && !yyglr->yyis_exhausted) {
        /* A shift has passed a unit rule that does nothing. That was a reading too. */
        yyphrase_t *yyphrase = yyglr_phrase_over(yyglr, yybody, yylength[[[]]]HEAP_ARGUMENTS);
        if (!yyphrase)
            return;
        yyedge->yyphrase = yyphrase;
        yyglr_add_reading(yyglr, yyedge, YYREJECT_STEP, 0, yybody, 0[[[]]]HEAP_ARGUMENTS);
    }
    if (!yyedge)
        return;
    yyedge->yyhas_looked = yyhas_looked;
    yyglr_add_reading(yyglr, yyedge, yystep, yyhas_looked, yybody, yyrank[[[]]]HEAP_ARGUMENTS);
}
IF(HAS_PREDICATES)

/* By step: how many entries a predicate may read, its rule's among them; or -1 for other rules. */
@predicate_views@

static void yyglr_add_test(yyglr_t *yyglr, yyvertex_t *yytop, int yystep, yyedge_t *const *yypath[[[]]]HEAP_PARAMETERS);
END

/* How many edges a reduction needs. */
static int yyglr_path_length(int yystep)
{
IF(HAS_PREDICATES)
    if (yypredicate_view[yystep] >= 0)
        return yypredicate_view[yystep];
END
    return yystep_length[yystep];
}

/* Lengthens the path, which ends at `yybelow`, by `yymore` edges in every way, and reduces. */
static void yyglr_descend(yyglr_t *yyglr, yyvertex_t *yytop, int yystep, yyedge_t **yypath,
                          yyvertex_t *yybelow, int yymore[[[]]]HEAP_PARAMETERS)
{
    yyedge_t *yyedge;
IF(HAS_PREDICATES)
    if (yymore == 0 && yypredicate_view[yystep] >= 0) {
        yyglr_add_test(yyglr, yytop, yystep, yypath[[[]]]HEAP_ARGUMENTS);
        return;
    }
END
    if (yymore == 0) {
        yyglr_reduce(yyglr, yytop, yystep, yypath, yybelow[[[]]]HEAP_ARGUMENTS);
        return;
    }
    yyedge = yyglr_edges_of(yyglr, yybelow[[[]]]HEAP_ARGUMENTS);
    for (; yyedge && !yyglr->yyis_exhausted; yyedge = yyedge->yynext) {
        yypath[-1] = yyedge;
        yyglr_descend(yyglr, yytop, yystep, yypath - 1, yyedge->yybelow, yymore - 1[[[]]]HEAP_ARGUMENTS);
    }
}

/* The middle of `yypath` holds the new edge, and the `yylength - 1` empty ones above it. Starts
   the reductions from the top of those, and from further up. */
static void yyglr_ascend(yyglr_t *yyglr, int yylength[[[]]]HEAP_PARAMETERS)
{
    yyedge_t **yypath = yyglr->yypath + YYLONGEST_PATH, *yyedge;
    yyvertex_t *yytop = yypath[yylength - 1]->yyabove;
    int yyi, yystep;
    for (yyi = 0; (yystep = yyglr_reduction(yytop, yyi)) != YYREJECT_STEP; yyi++)
        if (yyglr_path_length(yystep) >= yylength)
            yyglr_descend(yyglr, yytop, yystep, yypath, yypath[0]->yybelow,
                          yyglr_path_length(yystep) - yylength[[[]]]HEAP_ARGUMENTS);
    for (yyedge = yytop->yyonto; yyedge && yylength < YYLONGEST_PATH; yyedge = yyedge->yynext_onto)
        if (yyedge->yyis_usable && !yyglr->yyis_exhausted) {
            yypath[yylength] = yyedge;
            yyglr_ascend(yyglr, yylength + 1[[[]]]HEAP_ARGUMENTS);
        }
}

static void yyglr_use_edge(yyglr_t *yyglr, yyedge_t *yyedge[[[]]]HEAP_PARAMETERS)
{
    yyvertex_t *yyvertex = yyedge->yyabove;
    int yyi, yystep;
    yyedge->yynext = yyvertex->yyedges;
    yyvertex->yyedges = yyedge;
    if (!yyedge->yynext) { /* The vertex is new, so its empty rules are due. */
        yyvertex->yyyoungest = yyedge;
        for (yyi = 0; (yystep = yyglr_reduction(yyvertex, yyi)) != YYREJECT_STEP; yyi++)
            if (yyglr_path_length(yystep) == 0)
                yyglr_descend(yyglr, yyvertex, yystep, yyglr->yypath, yyvertex, 0[[[]]]HEAP_ARGUMENTS);
    }
    yyglr->yypath[YYLONGEST_PATH] = yyedge;
    yyglr_ascend(yyglr, 1[[[]]]HEAP_ARGUMENTS);
    yyedge->yyis_usable = 1;
}

static void yyglr_use_edges(yyglr_t *yyglr[[[]]]HEAP_PARAMETERS)
{
    while (*yyglr->yyunused && !yyglr->yyis_exhausted) {
        yyglr_use_edge(yyglr, *yyglr->yyunused[[[]]]HEAP_ARGUMENTS);
        yyglr->yyunused = &(*yyglr->yyunused)->yynext_made;
    }
}

/* Only now that the next token is known do the shifts of the last one get their vertices. So all
   that one token causes can be taken back. */
static void yyglr_open_level(yyglr_t *yyglr, int yysymbol[[[]]]HEAP_PARAMETERS)
{
    yyvertex_t *yyshifter;
    yyglr->yysymbol = yysymbol;
    yyglr->yyvertices = YY_NULLPTR;
    yyglr->yyvertices_end = &yyglr->yyvertices;
    yyglr->yymade = YY_NULLPTR;
    yyglr->yyunused = yyglr->yymade_end = &yyglr->yymade;
IF(HAS_PREDICATES)
    yyglr->yytests = YY_NULLPTR;
    yyglr->yytests_end = &yyglr->yytests;
END
    for (yyshifter = yyglr->yyshifters; yyshifter; yyshifter = yyshifter->yynext_shifter) {
        yyvertex_t *yyabove = yyglr_vertex_for(yyglr, yyshifter->yymove[[[]]]HEAP_ARGUMENTS);
        yyglr_add_edge(yyglr, yyabove, yyshifter, yyglr->yylast_phrase[[[]]]HEAP_ARGUMENTS);
    }
}

/* Returns 2 more than the step of some stack that shifts the token, or 0 if none does. */
static int yyglr_close_level(yyglr_t *yyglr)
{
    const yyedge_t *yyedge;
    const yyvertex_t *yyvertex = yyglr->yyvertices;
    for (yyedge = yyglr->yymade; yyedge; yyedge = yyedge->yynext_made)
        yyedge->yybelow->yyonto = YY_NULLPTR;
    while (yyvertex && yyvertex->yymove < 0)
        yyvertex = yyvertex->yynext;
    return yyvertex ? 2 + yyvertex->yystep : 0;
}

/* Begins with one stack, as if its top entry had just been shifted. */
static void yyglr_start(yyglr_t *yyglr, const yyentry *yytop[[[]]]HEAP_PARAMETERS)
{
    yyglr_start_pool(yyglr);
    WHEN(HAS_MERGES && READS_BENEATH, yyglr->yyserials = 0;)
    yyglr->yyold_top = yytop;
    yyglr->yylevel = 0;
    yyglr->yyahead = YY_NULLPTR;
    yyglr->yylast_phrase = yyglr_old_phrase(yyglr, 0[[[]]]HEAP_ARGUMENTS);
    yyglr->yyshifters = yyglr_old_vertex(yyglr, 0[[[]]]HEAP_ARGUMENTS);
    if (yyglr->yyshifters)
        yyglr->yyshifters->yymove = yytop->yystate;
}
