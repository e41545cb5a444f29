
/* The moves of the repairer's real stack. Each has been tried by a probe, and returns 0 only if
   memory runs out. */
IF(HAS_SCANNER)
static int yyroom_for_places(yyrepairer_t *yyr)
{
    ptrdiff_t yyroom = yyr->yystack->yylimit + 1 - yyr->yystack->yybottom;
    YYLTYPE *yyplaces;
    if (yyroom == yyr->yyplace_room)
        return 1;
    yyplaces = YY_CAST(YYLTYPE *, YYMALLOC(YY_CAST(size_t, yyroom) * sizeof(YYLTYPE)));
    if (!yyplaces)
        return 0;
    if (yyr->yyplaces) {
        memcpy(yyplaces, yyr->yyplaces, YY_CAST(size_t, yyr->yyplace_room) * sizeof(YYLTYPE));
        YYFREE(yyr->yyplaces);
    }
    yyr->yyplaces = yyplaces;
    yyr->yyplace_room = yyroom;
    return 1;
}

END
m4_define([[[AND_PLACE]]], [[[m4_ifelse(HAS_PLACES, 1, [[[, $1]]])]]])m4_dnl
static int yypush_step(yyrepairer_t *yyr,
                       int yystep[[[]]]AND_PLACE(const YYLTYPE *yywhere)@parameters@)
{
    yystack_t *yystack = yyr->yystack;
    @use_parameters@
    yystack->yytop = yystack->yybottom + yyr->yydepth;
    yystack->yytop->yystate = yystep;
    yystack->yytop->yyvalue = yyno_value;
    WHEN(KEEPS_LOCATIONS, yystack->yylocations[yyr->yydepth] = *yywhere;)
    WHEN(HAS_SCANNER, yyr->yyplaces[yyr->yydepth] = *yywhere;)
    yyr->yydepth++;
    return yystack->yytop < yystack->yylimit ||
           m4_ifelse(HAS_SCANNER, 1, [[[(yystack_grow(yystack@memory_arguments@) && yyroom_for_places(yyr))]]], [[[yystack_grow(yystack@memory_arguments@)]]]);
}
IF(HAS_PLACES)

/* Where the top entries lie together. For none it is the end of the top one. */
static void yylocate_top(const yyrepairer_t *yyr, int yycount, YYLTYPE *yywhere@parameters@)
{
IF(HAS_SCANNER)
    *yywhere = yyr->yybehind.yyplace; /* Only the empty case is ever shown. */
    yywhere->first_line = yywhere->last_line;
    yywhere->first_column = yywhere->last_column;
    (void)yycount;
ELSE
    YYLTYPE *yybelow = yyr->yystack->yylocations + (yyr->yydepth - 1 - yycount);
    YYLTYPE yyloc = *yybelow;
    YYLLOC_DEFAULT(yyloc, yybelow, yycount);
    *yywhere = yyloc;
END
    @use_parameters@
}
END

/* Makes the reductions that come before a token, or for YYNO_TOKEN those that need none. Returns
   the step to shift to, or YYENOMEM. */
static int yyreduce_before(yyrepairer_t *yyr, int yysymbol@parameters@)
{
    for (;;) {
        int yystep = yyr->yystack->yybottom[yyr->yydepth - 1].yystate;
        WHEN(HAS_PLACES, YYLTYPE yywhere;)
        if (yystep < YYDECIDING_STEPS) {
            yystep = yysymbol == YYNO_TOKEN ? 0 : -yymove_of(yystep, yysymbol);
            if (yystep <= 0)
                return -yystep;
        }
        if (yystep_length[yystep] < 0)
            return 0;
        WHEN(HAS_PLACES, yylocate_top(yyr, yystep_length[yystep], &yywhere@arguments@);)
IF(HAS_TREE)
        if (yystep < YYFIRST_RELABEL &&
            !yytree_reduce(yyr->yythis, yystep_rule[yystep][[[]]]AND_LOCATION(&yywhere)))
            return YYENOMEM;
END
        yyr->yydepth -= yystep_length[yystep];
        yystep = yygoto_of(yystep, yyr->yystack->yybottom[yyr->yydepth - 1].yystate);
        if (!yypush_step(yyr, yystep[[[]]]AND_PLACE(&yywhere)@arguments@))
            return YYENOMEM;
    }
}

/* Shifts a token of the queue or, for NULL, one that the input lacks. */
static int yyshift_token(yyrepairer_t *yyr, int yysymbol, const yyqueued_t *yyqueued@parameters@)
{
    WHEN(HAS_PLACES, YYLTYPE yywhere;)
    int yystep = yyreduce_before(yyr, yysymbol@arguments@);
    if (yystep == YYENOMEM || yystep == YYACCEPT_STEP)
        return yystep == YYACCEPT_STEP;
IF(HAS_PLACES)
    if (yyqueued)
        yywhere = m4_ifelse(HAS_SCANNER, 1, [[[(yyr->yybehind = *yyqueued).]]], yyqueued->)yyplace;
    else
        yylocate_top(yyr, 0, &yywhere@arguments@);
END
IF(HAS_TREE)
    if (!yyqueued || (yysymbol == 0 && yyr->yyhas_shifted_end++) /* whose leaf serves only once */
            ? !yytree_insert(yyr->yythis, yysymbol[[[]]]AND_LOCATION(&yywhere))
            : !yytree_push(yyr->yythis, &yyqueued->yynote.yypart))
        return 0;
END
    WHEN(!HAS_PLACES && !HAS_TREE, (void)yyqueued;)
    return yypush_step(yyr, yystep[[[]]]AND_PLACE(&yywhere)@arguments@) &&
           yyreduce_before(yyr, YYNO_TOKEN@arguments@) != YYENOMEM;
}

/* Takes so many tokens of the queue, and leaves `yyahead` where the stack then stands. */
static int yycatch_up(yyrepairer_t *yyr, int yycount@parameters@)
{
    for (yyr->yyfitting -= yycount; yycount > 0; yycount--) {
        const yyqueued_t *yyqueued = yyqueued_at(yyr, 0);
        if (!yyshift_token(yyr, yysymbol_read(yyqueued->yynote.yycode), yyqueued@arguments@))
            return 0;
        WHEN(RESCANS, yymark_queued(&yyr->yythis->yyin, yyqueued, &yyr->yyreading);)
        yyadvance_queue(yyr@arguments@);
    }
    yyprobe_start(yyr, &yyr->yyahead);
    return 1;
}

/* The part of a change that needs no input. */
static int yypop_and_add(yyrepairer_t *yyr, const yychange_t *yychange@parameters@)
{
    int yyi;
    WHEN(RESCANS, yyempty_queue(yyr);)
    WHEN(HAS_TREE, yytree_pop(yyr->yythis, YY_CAST(size_t, yychange->yypopped));)
    yyr->yydepth -= yychange->yypopped;
    for (yyi = 0; yyi < yychange->yyadded; yyi++) {
        if (!yyshift_token(yyr, yychange->yysymbols[yyi], YY_NULLPTR@arguments@))
            return 0;
        WHEN(RESCANS, yyimagine_word(&yyr->yysearch, &yyr->yyahead, yychange->yysymbols[yyi]);)
    }
    WHEN(RESCANS, yyr->yyreading = yyr->yyahead.yyreading;)
    yyprobe_start(yyr, &yyr->yyahead);
    return 1;
}

static int yydrop_token(yyrepairer_t *yyr@parameters@)
{
    WHEN(HAS_TREE || RESCANS, yyqueued_t *yyqueued = yyqueued_at(yyr, 0);)
IF(HAS_TREE)
    if (!yytree_skip(yyr->yythis, &yyqueued->yynote.yypart))
        return 0;
END
IF(RESCANS)
    yyforget_token(&yyr->yythis->yyin, yyqueued->yynote.yycode,
                   yyr->yysearch.yybest.yyis_rough ? YYSKIPPED : YYDROPPED);
    yymark_scan(&yyr->yythis->yyin, &yyr->yyreading.yymark);
END
    yyadvance_queue(yyr@arguments@);
    return 1;
}
