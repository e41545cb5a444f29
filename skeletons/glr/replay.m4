/* The replay walks the readings that count, from left to right. It pushes their symbols on the
   ordinary stack, and has the driver reduce them, so that an action finds all as it would without
   GLR. Readings that are merged take turns at one place on the stack. A phrase that they share is
   made once, and then lent. */

/* Each use of an empty phrase gets its own value, since one reading may hold it twice. */
YYMAYBE_UNUSED static int yyglr_is_empty(const yyedge_t *yyedge)
{
    return yyedge->yyabove->yylevel == yyedge->yybelow->yylevel;
}

static void yyglr_begin_reading(yyvisit_t *yyvisit, yyreading_t *yyreading)
{
    yyvisit->yyreading = yyreading;
    yyvisit->yybody = yyglr_body(yyreading);
    yyvisit->yylength = yystep_length[yyreading->yystep];
    yyvisit->yydone = 0;
    yyvisit->yyis_reduced = 0;
}

static yyvisit_t *yyglr_begin_visit(yyglr_t *yyglr, yyedge_t *yyedge, long yydepth[[[]]]HEAP_PARAMETERS)
{
    yyvisit_t *yyvisit = yyglr->yyspare_visits;
    if (yyvisit)
        yyglr->yyspare_visits = yyvisit->yyouter;
    else if (!(yyvisit = YYGLR_NEW(yyvisit_t, 0)))
        return YY_NULLPTR;
    yyvisit->yyouter = yyglr->yyvisit;
    yyvisit->yyedge = yyedge;
    yyvisit->yydepth = yydepth;
    WHEN(HAS_MERGES, yyvisit->yyis_merging = 0;)
    return yyglr->yyvisit = yyvisit;
}

/* The next edge down the youngest stack, or NULL where it meets the one from before the split. */
static yyedge_t *yyglr_beneath(const yyedge_t *yyedge)
{
    return yyedge->yybelow->yyyoungest;
}

/* Prepares to replay the stack with this top edge. Returns 0 if memory runs out. */
static int yyglr_begin_replay(yyglr_t *yyglr, const yystack_t *yystack, yyedge_t *yytop_edge[[[]]]HEAP_PARAMETERS)
{
    yyedge_t *yyedge = yytop_edge;
    yyreading_t *yywhole;
    yyvisit_t *yyvisit;
    long yylength = 1, yydepth = yystack->yytop - yystack->yybottom;
    if (yyglr->yyis_exhausted)
        return 0;
    for (; yyglr_beneath(yyedge); yyedge = yyglr_beneath(yyedge))
        yylength++;
    yywhole = YYGLR_NEW(yyreading_t, yylength);
    yyvisit = yyglr_begin_visit(yyglr, YY_NULLPTR, yydepth + yyedge->yybelow->yylevel[[[]]]HEAP_ARGUMENTS);
    if (!yywhole || !yyvisit)
        return 0;
    yyvisit->yybody = yyglr_body(yywhole);
    yyvisit->yylength = yylength;
    yyvisit->yydone = 0;
    for (yyedge = yytop_edge; yyedge; yyedge = yyglr_beneath(yyedge))
        yyvisit->yybody[--yylength] = yyedge;
    return yyglr->yyis_replaying = 1;
}
IF(HAS_MERGES && READS_BENEATH)

/* By step: how many entries beneath a phrase the actions within it may read, as with `$0`. */
@reads_beneath@

/* Notes the values that the phrase would read here. Returns whether they are those that it has. */
static int yyglr_has_same_beneath(const yyvisit_t *yyvisit, const yyedge_t *yyedge)
{
    yyphrase_t *yyphrase = yyedge->yyphrase;
    int yyis_same = yyphrase->yyprogress != YYWAITING, yyi;
    long yyindex = yyvisit->yydone - 1;
    for (yyi = 0; yyi < yystep_beneath[yyedge->yyabove->yystep]; yyi++) {
        long yyserial = 0;
        while (yyindex == 0 && yyvisit->yyouter) {
            yyvisit = yyvisit->yyouter;
            yyindex = yyvisit->yydone - 1;
        }
        if (yyvisit->yyouter) /* What lies beneath all visits never changes. */
            yyserial = yyvisit->yyserials[--yyindex];
        yyis_same = yyis_same && yyphrase->yybeneath[yyi] == yyserial;
        yyphrase->yybeneath[yyi] = yyserial;
    }
    return yyis_same;
}

/* An empty phrase may be made again while it is on the stack, so the visit keeps its number. */
static void yyglr_note_serial(yyvisit_t *yyvisit, const yyphrase_t *yyphrase)
{
    if (yyvisit->yyouter)
        yyvisit->yyserials[yyvisit->yydone - 1] = yyphrase->yyserial;
}
END

/* Whether the actions of the visit's next symbol have to run. */
static int yyglr_needs_making(const yyvisit_t *yyvisit)
{
    const yyedge_t *yyedge = yyvisit->yybody[yyvisit->yydone - 1];
    yyphrase_t *yyphrase = yyedge->yyphrase;
IF(HAS_MERGES)
    if (!yyphrase->yyreadings)
        return 0;
IF(READS_BENEATH)
    if (!yyglr_has_same_beneath(yyvisit, yyedge))
        return 1;
END
    return yyphrase->yyprogress < YYPUSHED || yyglr_is_empty(yyedge);
ELSE
    return yyphrase->yyreadings != YY_NULLPTR;
END
}

IF(KEEPS_LOCATIONS)
static YYLTYPE *yyglr_top_location(const yystack_t *yystack)
{
    return yystack->yylocations + (yystack->yytop - yystack->yybottom);
}

END
static void yyglr_put(yystack_t *yystack, const yyedge_t *yyedge)
{
    yystack->yytop->yystate = yyedge->yyabove->yystep;
    yystack->yytop->yyvalue = yyedge->yyphrase->yycontent.yyvalue;
    WHEN(KEEPS_LOCATIONS, *yyglr_top_location(yystack) = yyedge->yyphrase->yycontent.yylocation;)
}

/* Comes to the next symbol of the reading at hand. */
static int yyglr_enter(yyglr_t *yyglr, yystack_t *yystack[[[]]]AND_IF(HAS_TREE, yysession *yythis)[[[]]]HEAP_PARAMETERS)
{
    yyvisit_t *yyvisit = yyglr->yyvisit;
    long yydepth = yyvisit->yydepth + yyvisit->yydone;
    yyedge_t *yyedge = yyvisit->yybody[yyvisit->yydone++];
    yyphrase_t *yyphrase = yyedge->yyphrase;
    if (yyglr_needs_making(yyvisit)) {
        yyreading_t *yyrival, *yyreading = yyglr_choose(yyphrase, &yyrival);
        if (yyrival || yyphrase->yyprogress == YYOPENED) { /* The latter derives itself. */
            yyglr->yyambiguous = yyedge;
            return YYGLR_AMBIGUOUS;
        }
IF(HAS_MERGES && READS_BENEATH)
        yyphrase->yyserial = ++yyglr->yyserials;
        yyglr_note_serial(yyvisit, yyphrase);
END
        yyvisit = yyglr_begin_visit(yyglr, yyedge, yydepth[[[]]]HEAP_ARGUMENTS);
        if (!yyvisit)
            return YYGLR_EXHAUSTED;
        yyglr_begin_reading(yyvisit, yyreading);
        yyphrase->yyprogress = YYOPENED;
        return YYGLR_GOES_ON;
    }
    WHEN(HAS_MERGES && READS_BENEATH, [[[yyglr_note_serial(yyvisit, yyphrase);]]])
IF(HAS_TREE)
    if (yyphrase->yyprogress == YYWAITING && !yytree_push(yythis, &yyphrase->yyleaf))
        return YYGLR_EXHAUSTED;
END
    if (yyphrase->yyprogress != YYIN_PLACE) {
        yystack->yytop++;
        yyglr_put(yystack, yyedge);
    }
    yyphrase->yyprogress = yyphrase->yyprogress < YYPUSHED ? YYPUSHED : YYLENT;
    return YYGLR_GOES_ON;
}

IF(HAS_MERGES && HAS_DESTRUCTORS)
/* By step: whether its rule has an action. If not, it hands on its first value, even if lent. */
@step_acts@

static int yyglr_hands_on_loan(const yyvisit_t *yyvisit)
{
    return !yyvisit->yyis_merging && !yystep_acts[yyvisit->yyreading->yystep] &&
           yyvisit->yylength > 0 && yyvisit->yybody[0]->yyphrase->yyprogress == YYLENT;
}

END
/* Goes on after the driver has reduced the reading at hand. */
static void yyglr_finish_reading(yyglr_t *yyglr, yystack_t *yystack)
{
    yyvisit_t *yyvisit = yyglr->yyvisit;
    yyphrase_t *yyphrase = yyvisit->yyedge->yyphrase;
IF(HAS_MERGES)
    yyreading_t *yynext = yyglr_next_reading(yyvisit->yyreading);
    WHEN(HAS_DESTRUCTORS, yyvisit->yyis_lent = yyglr_hands_on_loan(yyvisit);)
    if (yyvisit->yyis_merging) {
        yyglr_merge(yyvisit->yyreading->yystep, &yyphrase->yycontent.yyvalue,
                    &yystack->yytop->yyvalue);
    } else {
        yyphrase->yycontent.yyvalue = yystack->yytop->yyvalue;
        WHEN(KEEPS_LOCATIONS, yyphrase->yycontent.yylocation = *yyglr_top_location(yystack);)
    }
    yyglr->yymerging += (yynext != YY_NULLPTR) - yyvisit->yyis_merging;
    if (yynext) {
        yystack->yytop--;
        yyvisit->yyis_merging = 1;
        yyglr_begin_reading(yyvisit, yynext);
        return;
    }
    yyglr_put(yystack, yyvisit->yyedge);
ELSE
    yystack->yytop->yystate = yyvisit->yyedge->yyabove->yystep;
END
    yyphrase->yyprogress = m4_ifelse(HAS_MERGES[[[]]]HAS_DESTRUCTORS, 11, yyvisit->yyis_lent ? YYLENT : )YYPUSHED;
    yyglr->yyvisit = yyvisit->yyouter;
    yyvisit->yyouter = yyglr->yyspare_visits;
    yyglr->yyspare_visits = yyvisit;
}

/* Returns the next step for the driver to reduce, YYGLR_JOINED at the end, or what is wrong. */
static int yyglr_replay(yyglr_t *yyglr, yystack_t *yystack[[[]]]AND_IF(HAS_TREE, yysession *yythis)@memory_parameters@)
{
    int yyverdict = YYGLR_GOES_ON;
    while (yyverdict == YYGLR_GOES_ON) {
        yyvisit_t *yyvisit = yyglr->yyvisit;
        if (YYRARELY(yystack->yytop >= yystack->yylimit) && !yystack_grow(yystack@memory_arguments@))
            return YYGLR_EXHAUSTED;
        if (yyvisit->yydone < yyvisit->yylength) {
            yyverdict = yyglr_enter(yyglr, yystack[[[]]]AND_IF(HAS_TREE, yythis)[[[]]]HEAP_ARGUMENTS);
        } else if (!yyvisit->yyedge) {
            yyverdict = YYGLR_JOINED;
        } else if (!yyvisit->yyis_reduced && yyvisit->yyreading->yystep < YYFIRST_RELABEL) {
            yyvisit->yyis_reduced = 1;
            yyverdict = yyvisit->yyreading->yystep;
        } else {
            yyglr_finish_reading(yyglr, yystack);
        }
    }
    return yyverdict;
}
