IF(HAS_SCANNER)

static int yystart_on_text(yyrepairer_t *yyr, const yypage_t *yypage)
{
    yyinput *yyin = &yyr->yythis->yyin;
    YYLTYPE *yywhere = &yyr->yybehind.yyplace;
    ptrdiff_t yyi;
    yyr->yythis->yyrepairer = yyr;
    yyr->yyplaces = YY_NULLPTR;
    yyr->yyplace_room = 0;
    yyr->yyis_scanning = yyr->yyis_cut_short = yyr->yyis_exhausted = 0;
    yyr->yyscanner_reports = !yyr->yyowes_report;
    yyr->yybehind.yynote = yypage->yybefore;
    yywhere->first_line = yywhere->last_line = yypage->yyline;
    yywhere->first_column = yywhere->last_column = yypage->yycolumn;
    yyr->yynewest = yyr->yybehind;
    yytrack_page(&yyr->yytrack, yyin, yypage);
IF(RESCANS)
    yymark_queued(yyin, &yyr->yybehind, &yyr->yyreading);
    yyr->yyreported_to = 0;
    WHEN(IS_PUSH, yyr->yygathered = 0;)
    WHEN(HAS_CONTEXT, yyin->yyask = yyfits_asker;)
    WHEN(HAS_CONTEXT, yyin->yyasker = yyr;)
ELSE
    yyr->yyheld = YY_NULLPTR;
    yyr->yyheld_end = &yyr->yyheld;
END
    if (!yyroom_for_places(yyr))
        return 0;
    for (yyi = 0; yyi < yypage->yydepth; yyi++) {
        int yyopened = yystep_opener[yypage->yynotes[yyi].yycode];
        yywhere = &yyr->yyplaces[yyi];
        yywhere->first_line = yywhere->last_line =
            yyopened ? YY_CAST(int, yypage->yynotes[yyi].yystart) : 0;
        yywhere->first_column = yyopened ? YY_CAST(int, yypage->yynotes[yyi].yyend) : 0;
        yywhere->last_column =
            yywhere->first_column + YY_CAST(int, yyspelling_size(yytoken_name(yyopened)));
    }
    return 1;
}
END

/* Puts the older copy of the stack back, where it has been before and so has room. Returns 0 if
   memory has run out. */
YYSELDOM static int yyrepairer_start(yylog_t *yylog, yystack_t *yystack@memory_parameters@)
{
    const yypage_t *yypage = yylog->yyolder->yydepth > 0 ? yylog->yyolder : yylog->yynewer;
    yyrepairer_t *yyr = YY_NULLPTR;
    ptrdiff_t yyi;
    @use_memory_parameters@
    if (!yylog->yyis_exhausted)
        yyr = YY_CAST(yyrepairer_t *, YYMALLOC(sizeof(yyrepairer_t)));
    if (!yyr)
        return 0;
    yyconstruct(yyr, 1);
    yylog->yyrepairer = yyr;
    yysearch_start(&yyr->yysearch, yyr);
    WHEN(HAS_SCANNER || HAS_TREE, yyr->yythis = yylog->yythis;)
    yyr->yystack = yystack;
    yyr->yydepth = yypage->yydepth;
    for (yyi = 0; yyi < yypage->yydepth; yyi++) {
        yystack->yybottom[yyi].yystate = yypage->yynotes[yyi].yycode;
        WHEN(NOTES_PLACES, yystack->yylocations[yyi] = yypage->yynotes[yyi].yyplace;)
        WHEN(HAS_TREE, if (yyi > 0))
            WHEN(HAS_TREE, yyr->yythis->yytree.yybottom[yyi] = yypage->yynotes[yyi].yypart;)
    }
IF(HAS_TREE)
    if (yyr->yythis->yytree.yybottom)
        yyr->yythis->yytree.yytop = yyr->yythis->yytree.yybottom + (yypage->yydepth - 1);
    yyr->yyhas_shifted_end = 0;
END
    yyr->yyreplayed = yyr->yyreplay_end = yypage->yynotes + yypage->yydepth;
    if (yypage == yylog->yyolder)
        yyr->yyreplay_end = yypage->yynotes + yypage->yyroom;
    yyr->yylog = yylog;
    yyr->yyhead = 0;
    yyr->yystage = YYPARSING;
    yyr->yyqueued = yyr->yyfitting = yyr->yyends = 0;
    yyr->yyowes_report = !yylog->yyis_told;
IF(HAS_SCANNER)
    if (!yystart_on_text(yyr, yypage))
        return 0;
END
    yyprobe_start(yyr, &yyr->yyahead);
    return 1;
}

static void yylog_release(yylog_t *yylog@memory_parameters@)
{
    yyrepairer_t *yyr = yylog->yyrepairer;
    yypage_release(&yylog->yypages[0]@memory_arguments@);
    yypage_release(&yylog->yypages[1]@memory_arguments@);
IF(HAS_SCANNER)
    if (yylog->yythis) {
        yylog->yythis->yyin.yykeep_from = 0;
        yylog->yythis->yyrepairer = YY_NULLPTR;
        WHEN(HAS_CONTEXT, yylog->yythis->yyin.yyask = YY_NULLPTR;)
    }
END
    if (!yyr)
        return;
IF(HAS_SCANNER && !RESCANS)
    while (yyr->yyheld)
        yydrop_held_report(yyr);
END
    WHEN(HAS_SCANNER, if (yyr->yyplaces))
        WHEN(HAS_SCANNER, YYFREE(yyr->yyplaces);)
    yydismantle(yyr, 1);
    YYFREE(yyr);
}
IF(IS_PUSH)

static yylog_t *yylog_new(void)
{
    yylog_t *yylog = YY_CAST(yylog_t *, YYMALLOC(sizeof(yylog_t)));
    if (yylog) {
        yyconstruct(yylog, 1);
        yylog_start(yylog);
    }
    return yylog;
}

static void yylog_delete(yylog_t *yylog)
{
    if (!yylog)
        return;
    yylog_release(yylog);
    yydismantle(yylog, 1);
    YYFREE(yylog);
}
END
