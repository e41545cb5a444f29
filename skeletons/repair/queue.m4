
static yyqueued_t *yyqueue_note(yyrepairer_t *yyr, const yynote_t *yynote)
{
    yyqueued_t *yylast = yyqueued_at(yyr, yyr->yyqueued++);
    yylast->yynote = *yynote;
    WHEN(NOTES_PLACES, yylast->yyplace = yynote->yyplace;)
    WHEN(HAS_SCANNER, yynote_follows(&yylast->yynote, &yyr->yynewest.yynote);)
    if (yynote->yycode <= 0) {
        yylast->yynote.yycode = 0;
        yyr->yyends++;
    }
    return yylast;
}

static void yyreplay_note(yyrepairer_t *yyr)
{
IF(HAS_SCANNER)
    const yyinput *yyin = &yyr->yythis->yyin;
    yyqueued_t *yylast = yyqueue_note(yyr, yyr->yyreplayed++);
    const char *yystart = yytext_at(yyin, yylast->yynote.yystart);
    const char *yyend = yytext_at(yyin, yylast->yynote.yyend);
    const char *yyknown = yyr->yytrack.yyknown.yyat;
    yylocate(&yyr->yytrack, yystart < yyknown ? yyknown : yystart,
             yyend < yyknown ? yyknown : yyend, &yylast->yyplace);
    yyr->yynewest = *yylast;
ELSE
    yyqueue_note(yyr, yyr->yyreplayed++);
END
}

/* Takes what the lexer has just returned, with its leaf if there is a tree. */
YYSELDOM static void yyrepairer_take(yyrepairer_t *yyr, yynote_t *yynote,
    int yycode[[[]]]m4_ifelse(NOTES_PLACES, 1, [[[, const YYLTYPE *yywhere]]]))
{
IF(HAS_SCANNER)
    yyqueued_t *yylast;
    yyr->yyis_cut_short |= yycode == YYSCAN_ACCEPTED || yycode == YYSCAN_ABORTED;
    yyr->yyis_exhausted |= yycode == YYSCAN_EXHAUSTED;
    yynote->yycode = yycode;
    yynote_scan(yynote, &yyr->yythis->yyin);
    yylast = yyqueue_note(yyr, yynote);
    yylocate_token(&yyr->yythis->yyin, &yylast->yyplace);
    yyr->yynewest = *yylast;
ELSE
    yynote->yycode = yycode;
    WHEN(NOTES_PLACES, yynote->yyplace = *yywhere;)
    yyqueue_note(yyr, yynote);
END
}

/* Returns 0 if the lexer must give more for the queue to hold so many. The end repeats itself. */
static int yyfill_queue(yyrepairer_t *yyr, int yycount)
{
    while (yyr->yyqueued < yycount) {
        if (yyr->yyends > 0) {
            *yyqueued_at(yyr, yyr->yyqueued) = *yyqueued_at(yyr, yyr->yyqueued - 1);
            yyr->yyqueued++;
            yyr->yyends++;
        } else if (yyr->yyreplayed < yyr->yyreplay_end) {
            yyreplay_note(yyr);
        } else if (yyr->yylog) {
            yyr->yyreplayed = yyr->yylog->yynewer->yynotes + yyr->yylog->yynewer->yydepth;
            yyr->yyreplay_end = yyr->yylog->yynext;
            yyr->yylog = YY_NULLPTR;
        } else {
            return 0;
        }
    }
    return 1;
}

static void yyadvance_queue(yyrepairer_t *yyr@parameters@)
{
    @use_parameters@
    WHEN(HAS_SCANNER, yyr->yythis->yyin.yykeep_from = yyqueued_at(yyr, 0)->yynote.yystart;)
    yyr->yyhead++;
    yyr->yyqueued--;
    WHEN(HAS_SCANNER && !RESCANS, yymake_held_reports(yyr, yyr->yyhead@arguments@);)
}
IF(!RESCANS)

static void yyread_word(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword, int yyfate)
{
    const yynote_t *yynote = &yyqueued_at(yys->yyhost, yyprobe->yyread)->yynote;
    WHEN(HAS_SCANNER, const yyinput *yyin = &yys->yyhost->yythis->yyin;)
    yyword->yysymbol = yysymbol_read(yynote->yycode);
    yyword->yyorder = yys->yyhost->yyhead + YY_CAST(unsigned, yyprobe->yyread);
    if (yyfate != YYTAKEN)
IF(HAS_SCANNER)
        yyspell_word(yyword, yyin->yybuffer, yytext_at(yyin, yynote->yystart),
                     yynote->yyend - yynote->yystart);
ELSE
        yyspell_word(yyword, "", "", 0);
END
}

static void yyimagine_word(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol)
{
    (void)yys;
    (void)yyprobe;
    (void)yysymbol;
}
END
