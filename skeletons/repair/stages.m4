
/* Each stage goes on to another, or returns what the driver is to do. */
enum { YYPARSING, YYPLANNING, YYCHANGING, YYDROPPING, YYOVER };
enum {
    YYGO_ON, YYGIVE_TOKEN, YYGIVE_TEXT, YYGIVE_REPORT, YYREPAIRED, YYNOT_REPAIRED,
    YYREPAIR_EXHAUSTED
};

static int yyenter_stage(yyrepairer_t *yyr, int yystage)
{
    yyr->yystage = yystage;
    return YYGO_ON;
}

/* A report that has no change to tell of. */
static int yyreport_plainly(yyrepairer_t *yyr, const char *yywords)
{
    yychange_t *yychange = &yyr->yysearch.yybest;
    yychange->yypopped = yychange->yyadded = yychange->yydropped = 0;
    yychange->yyis_rough = 1;
    yyr->yywording.yyopener = 0;
    yyr->yywording.yymessage.yysize = 0;
    yysay(&yyr->yywording.yymessage, yywords);
    WHEN(HAS_PLACES, yyr->yyplace = yyqueued_at(yyr, yyr->yyfitting)->yyplace;)
    yyr->yyowes_report = 0;
    return YYGIVE_REPORT;
}

static int yyreport_change(yyrepairer_t *yyr@parameters@)
{
    @use_parameters@
    yyword_change(&yyr->yysearch, &yyr->yyahead, &yyr->yywording);
    yyr->yyowes_report = 0;
IF(HAS_PLACES)
    yyr->yyplace = yyqueued_at(yyr, yyr->yywording.yytokens_on)->yyplace;
    if (yyr->yywording.yyis_behind &&
        m4_ifelse(HAS_SCANNER, 1, yyr->yybehind.yyplace.last_column, yyr->yydepth) > 1)
        yylocate_top(yyr, 0, &yyr->yyplace@arguments@);
END
    return yyr->yywording.yyis_told ? YYGO_ON : YYGIVE_REPORT;
}

static int yyparse_ahead(yyrepairer_t *yyr@parameters@)
{
    yysearch_t *yys = &yyr->yysearch;
    int yyfits = 1;
    yys->yywork = 0;
    while (yyfits && !yyprobe_is_far_ahead(&yyr->yyahead) && !yyprobe_accepts(yys, &yyr->yyahead)) {
        if (!yyfill_queue(yyr, yyr->yyahead.yyread + 1))
            return YYGIVE_TOKEN;
        yyr->yyfitting = yyr->yyahead.yyread++;
        yyfits = yyprobe_offer(yys, &yyr->yyahead,
                               yysymbol_read(yyqueued_at(yyr, yyr->yyfitting)->yynote.yycode), 0);
    }
IF(HAS_SCANNER)
    if (yyr->yyis_cut_short && yyqueued_at(yyr, yyr->yyfitting)->yynote.yycode == 0)
        return YYNOT_REPAIRED;
END
    if (yyfits && yyprobe_accepts(yys, &yyr->yyahead)) {
        if (yyr->yyowes_report) /* An action has changed a token behind the log's back. */
            return yyreport_plainly(yyr, YY_("syntax error"));
        return yycatch_up(yyr, yyr->yyfitting + 1@arguments@) ? YYREPAIRED : YYREPAIR_EXHAUSTED;
    }
    if (yyr->yyends > 4 * YYHORIZON) /* A rule takes the end of the input for ever. */
        return YYNOT_REPAIRED;
    if (!yycatch_up(yyr, yysettled_count(&yyr->yyahead, yyr->yyfitting)@arguments@))
        return YYREPAIR_EXHAUSTED;
    return yyenter_stage(yyr, yyfits ? YYPARSING : YYPLANNING);
}

static int yyplan(yyrepairer_t *yyr@parameters@)
{
    yysearch_t *yys = &yyr->yysearch;
    WHEN(RESCANS && HAS_NESTING, yyprobe_t yyprobe;)
    int yyverdict, yykept;
IF(RESCANS && IS_PUSH)
    if (!yygather_text(yyr))
        return YYGIVE_TEXT;
END
IF(!RESCANS)
    if (!yyfill_queue(yyr, YYHORIZON + 1))
        return YYGIVE_TOKEN;
END
IF(HAS_SCANNER && !RESCANS)
    yymake_held_reports(yyr, yyr->yyhead + YY_CAST(unsigned, yyr->yyfitting)@arguments@);
END
    yyverdict = yyplan_change(yys, &yyr->yyahead, yyr->yyfitting);
    if (yyverdict == YYHOPELESS)
        return YYNOT_REPAIRED;
    yykept = yyverdict == YYTOO_MANY ? yyr->yyfitting : yys->yybest.yykept;
IF(RESCANS && HAS_NESTING)
    /* This opens again what the search has undone. */
    yyprobe_after(yys, &yyprobe, &yyr->yyahead, yykept);
    yygo_back(&yyr->yythis->yyin, &yyprobe.yyreading.yymark);
END
    if (!yycatch_up(yyr, yykept@arguments@))
        return YYREPAIR_EXHAUSTED;
IF(RESCANS && HAS_NESTING)
    if (yyr->yyreading.yymark.yynow.yypushes != yyprobe.yyreading.yymark.yynow.yypushes)
        yyr->yyahead.yyreading = yyr->yyreading = yyprobe.yyreading; /* An action opened more. */
END
    yyr->yyfitting = 0;
    yyr->yyto_drop = yyverdict == YYTOO_MANY ? -1 : yys->yybest.yydropped;
    yyr->yystage = m4_ifelse(HAS_TREE, 1, , yyverdict == YYTOO_MANY ? YYOVER : )YYCHANGING;
    if (yyverdict == YYTOO_MANY)
        return yyreport_plainly(yyr, YYTOO_MANY_WORDS);
    return yyverdict == YYSAME_ERROR ? YYGO_ON : yyreport_change(yyr@arguments@);
}

/* A count below 0 drops all that is left. */
static int yydrop(yyrepairer_t *yyr@parameters@)
{
    for (; yyr->yyto_drop != 0; yyr->yyto_drop -= yyr->yyto_drop > 0) {
        if (!yyfill_queue(yyr, 1))
            return YYGIVE_TOKEN;
        if (yyqueued_at(yyr, 0)->yynote.yycode == 0)
            break;
        if (!yydrop_token(yyr@arguments@))
            return YYREPAIR_EXHAUSTED;
    }
    yyprobe_start(yyr, &yyr->yyahead);
    return yyenter_stage(yyr, YYPARSING);
}

static int yyrun_stage(yyrepairer_t *yyr@parameters@)
{
    WHEN(HAS_SCANNER, if (yyr->yyis_exhausted))
        WHEN(HAS_SCANNER, return YYREPAIR_EXHAUSTED;)
    switch (yyr->yystage) {
    case YYPARSING:
        return yyparse_ahead(yyr@arguments@);
    case YYPLANNING:
        return yyplan(yyr@arguments@);
    case YYCHANGING:
        return yypop_and_add(yyr, &yyr->yysearch.yybest@arguments@)
            ? yyenter_stage(yyr, YYDROPPING) : YYREPAIR_EXHAUSTED;
    case YYDROPPING:
        return yydrop(yyr@arguments@);
    default:
        return YYNOT_REPAIRED;
    }
}

YYSELDOM static int yyrepairer_run(yyrepairer_t *yyr@parameters@)
{
    int yyrequest;
    WHEN(HAS_SCANNER, yyr->yyis_scanning = 0;)
    WHEN(RESCANS, @point_to_parameters@)
    do
        yyrequest = yyrun_stage(yyr@arguments@);
    while (yyrequest == YYGO_ON);
IF(HAS_SCANNER && !RESCANS)
    if (yyrequest >= YYREPAIRED)
        yymake_held_reports(yyr, ~0UL@arguments@);
END
    WHEN(HAS_SCANNER, yyr->yyis_scanning = yyrequest == YYGIVE_TOKEN;)
    WHEN(RESCANS, yyr->yyasker = &yyr->yyahead;)
    WHEN(RESCANS && HAS_NESTING, yyr->yythis->yyin.yynow.yydepth_before = -1;)
    return yyrequest;
}
