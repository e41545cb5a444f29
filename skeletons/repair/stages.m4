
/* Each stage goes on to another, or returns what the driver is to do. */
enum { YYPARSING, YYPLANNING, YYCHANGING, YYDROPPING, YYOVER };
enum { YYGO_ON, YYGIVE_TOKEN, YYGIVE_REPORT, YYREPAIRED, YYNOT_REPAIRED, YYREPAIR_EXHAUSTED };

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
    yyr->yywording.yyopener = 0;
    yyr->yywording.yymessage.yysize = 0;
    yysay(&yyr->yywording.yymessage, yywords);
    WHEN(KEEPS_LOCATIONS, yyr->yyplace = yyqueued_note(yyr, yyr->yyfitting)->yyplace;)
    yyr->yyowes_report = 0;
    return YYGIVE_REPORT;
}

static int yyparse_ahead(yyrepairer_t *yyr@parameters@)
{
    yysearch_t *yys = &yyr->yysearch;
    int yyfits = 1;
    yys->yywork = 0;
    while (yyfits && yyr->yyahead.yyread < YYBATCH && !yyprobe_accepts(yys, &yyr->yyahead)) {
        if (!yyfill_queue(yyr, yyr->yyahead.yyread + 1))
            return YYGIVE_TOKEN;
        yyr->yyfitting = yyr->yyahead.yyread++;
        yyfits = yyprobe_offer(yys, &yyr->yyahead, yynoted_symbol(yyqueued_note(yyr, yyr->yyfitting)), 0);
    }
    if (yyfits && yyprobe_accepts(yys, &yyr->yyahead)) {
        if (yyr->yyowes_report) /* An action has changed a token behind the log's back. */
            return yyreport_plainly(yyr, YY_("syntax error"));
        return yycatch_up(yyr, yyr->yyfitting + 1@arguments@) ? YYREPAIRED : YYREPAIR_EXHAUSTED;
    }
    if (yyr->yyends > 4 * YYHORIZON) /* A rule takes the end of the input for ever. */
        return YYNOT_REPAIRED;
    if (!yycatch_up(yyr, yyr->yyfitting > YYMOST_BACK ? yyr->yyfitting - YYMOST_BACK : 0@arguments@))
        return YYREPAIR_EXHAUSTED;
    return yyenter_stage(yyr, yyfits ? YYPARSING : YYPLANNING);
}

static int yyplan(yyrepairer_t *yyr@parameters@)
{
    yysearch_t *yys = &yyr->yysearch;
    int yyverdict;
    if (!yyfill_queue(yyr, YYHORIZON + 1))
        return YYGIVE_TOKEN;
    yyverdict = yyplan_change(yys, &yyr->yyahead, yyr->yyfitting);
    if (yyverdict == YYHOPELESS)
        return YYNOT_REPAIRED;
    if (!yycatch_up(yyr, yyverdict == YYTOO_MANY ? yyr->yyfitting : yys->yybest.yykept@arguments@))
        return YYREPAIR_EXHAUSTED;
    yyr->yyfitting = 0;
    yyr->yyto_drop = yyverdict == YYTOO_MANY ? -1 : yys->yybest.yydropped;
    yyr->yystage = yyverdict == YYTOO_MANY && !HAS_TREE ? YYOVER : YYCHANGING;
    if (yyverdict == YYTOO_MANY)
        return yyreport_plainly(yyr, YYTOO_MANY_WORDS);
    if (yyverdict == YYSAME_ERROR)
        return YYGO_ON;
    yyword_change(yys, &yyr->yyahead, &yyr->yywording);
    yyr->yyowes_report = 0;
IF(KEEPS_LOCATIONS)
    yyr->yyplace = yyqueued_note(yyr, 0)->yyplace;
    if (yyr->yywording.yyis_behind && yyr->yydepth > 1)
        yylocate_top(yyr, 0, &yyr->yyplace@arguments@);
END
    return yyr->yywording.yyis_told ? YYGO_ON : YYGIVE_REPORT;
}

/* A count below 0 drops all that is left. */
static int yydrop(yyrepairer_t *yyr)
{
    for (; yyr->yyto_drop != 0; yyr->yyto_drop -= yyr->yyto_drop > 0) {
        if (!yyfill_queue(yyr, 1))
            return YYGIVE_TOKEN;
        if (yyqueued_note(yyr, 0)->yycode == 0)
            break;
        yydequeue(yyr);
    }
    yyprobe_start(yyr, &yyr->yyahead);
    return yyenter_stage(yyr, YYPARSING);
}

static int yyrepairer_run(yyrepairer_t *yyr@parameters@)
{
    int yyrequest = YYGO_ON;
    while (yyrequest == YYGO_ON) {
        switch (yyr->yystage) {
        case YYPARSING:
            yyrequest = yyparse_ahead(yyr@arguments@);
            break;
        case YYPLANNING:
            yyrequest = yyplan(yyr@arguments@);
            break;
        case YYCHANGING:
            yyrequest = yypop_and_add(yyr, &yyr->yysearch.yybest@arguments@) ? yyenter_stage(yyr, YYDROPPING) : YYREPAIR_EXHAUSTED;
            break;
        case YYDROPPING:
            yyrequest = yydrop(yyr);
            break;
        default:
            yyrequest = YYNOT_REPAIRED;
        }
    }
    return yyrequest;
}
