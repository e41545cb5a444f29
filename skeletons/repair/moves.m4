
/* The moves of the repairer's real stack. Each has been tried by a probe, and returns 0 only if
   memory runs out. */
static int yypush_step(yyrepairer_t *yyr, int yystep[[[]]]AND_LOCATION(const YYLTYPE *yywhere)@parameters@)
{
    yystack_t *yystack = yyr->yystack;
    @use_parameters@
    yystack->yytop = yystack->yybottom + yyr->yydepth;
    yystack->yytop->yystate = yystep;
    yystack->yytop->yyvalue = yyno_value;
    WHEN(KEEPS_LOCATIONS, yystack->yylocations[yyr->yydepth] = *yywhere;)
    yyr->yydepth++;
    return yystack->yytop < yystack->yylimit || yystack_grow(yystack@memory_arguments@);
}
IF(KEEPS_LOCATIONS)

/* That of the top entries together. For none it is the end of the top one. */
static void yylocate_top(const yyrepairer_t *yyr, int yycount, YYLTYPE *yywhere@parameters@)
{
    YYLTYPE *yybelow = yyr->yystack->yylocations + (yyr->yydepth - 1 - yycount);
    YYLTYPE yyloc = *yybelow;
    @use_parameters@
    YYLLOC_DEFAULT(yyloc, yybelow, yycount);
    *yywhere = yyloc;
}
END

/* Makes the reductions that come before a token, or for YYNO_TOKEN those that need none. Returns
   the step to shift to, or YYENOMEM. */
static int yyreduce_before(yyrepairer_t *yyr, int yysymbol@parameters@)
{
    for (;;) {
        int yystep = yyr->yystack->yybottom[yyr->yydepth - 1].yystate;
        WHEN(KEEPS_LOCATIONS, YYLTYPE yywhere;)
        if (yystep < YYDECIDING_STEPS) {
            yystep = yysymbol == YYNO_TOKEN ? 0 : -yymove_of(yystep, yysymbol);
            if (yystep <= 0)
                return -yystep;
        }
        if (yystep_length[yystep] < 0)
            return 0;
        WHEN(KEEPS_LOCATIONS, yylocate_top(yyr, yystep_length[yystep], &yywhere@arguments@);)
        yyr->yydepth -= yystep_length[yystep];
        yystep = yygoto_of(yystep, yyr->yystack->yybottom[yyr->yydepth - 1].yystate);
        if (!yypush_step(yyr, yystep[[[]]]AND_LOCATION(&yywhere)@arguments@))
            return YYENOMEM;
    }
}

static int yyshift_note(yyrepairer_t *yyr, int yysymbol, const yynote_t *yynote@parameters@)
{
    int yystep = yyreduce_before(yyr, yysymbol@arguments@);
    (void)yynote;
    if (yystep == YYENOMEM || yystep == YYACCEPT_STEP)
        return yystep == YYACCEPT_STEP;
    return yypush_step(yyr, yystep[[[]]]AND_LOCATION(&yynote->yyplace)@arguments@) &&
           yyreduce_before(yyr, YYNO_TOKEN@arguments@) != YYENOMEM;
}

/* Takes so many tokens of the queue, and leaves `yyahead` where the stack then stands. */
static int yycatch_up(yyrepairer_t *yyr, int yycount@parameters@)
{
    for (yyr->yyfitting -= yycount; yycount > 0; yycount--) {
        const yynote_t *yynote = yyqueued_note(yyr, 0);
        if (!yyshift_note(yyr, yynoted_symbol(yynote), yynote@arguments@))
            return 0;
        yydequeue(yyr);
    }
    yyprobe_start(yyr, &yyr->yyahead);
    return 1;
}

/* The part of a change that needs no input. */
static int yypop_and_add(yyrepairer_t *yyr, const yychange_t *yychange@parameters@)
{
    int yyi;
    yyr->yydepth -= yychange->yypopped;
    for (yyi = 0; yyi < yychange->yyadded; yyi++) {
        yynote_t yynote = *yyqueued_note(yyr, 0);
        WHEN(KEEPS_LOCATIONS, yylocate_top(yyr, 0, &yynote.yyplace@arguments@);)
        if (!yyshift_note(yyr, yychange->yysymbols[yyi], &yynote@arguments@))
            return 0;
    }
    return 1;
}
