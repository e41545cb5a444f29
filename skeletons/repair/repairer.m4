/* At the first error the driver releases its values, and the repairer goes on from the log. It runs
   no action. Its stack stays a few tokens behind a probe, so that a repair can begin before the
   error. It never calls the lexer or yyerror, but returns for the driver to do so. */
enum { YYQUEUE_ROOM = 256 };

typedef struct yyrepairer_t {
    yysearch_t yysearch;
    yystack_t *yystack; /* the driver's, of which only the steps and locations are used */
    ptrdiff_t yydepth;
    int yystage;

    const yynote_t *yyreplayed, *yyreplay_end; /* the log's tokens that are not yet in the queue */
    const yylog_t *yylog;                      /* until its newer page is begun */
    yynote_t yyqueue[YYQUEUE_ROOM];            /* the tokens that the stack has not taken */
    unsigned long yyhead;
    int yyqueued, yyfitting; /* of which `yyahead` has taken this many */
    int yyends;              /* of the input, that have been queued */
    yyprobe_t yyahead;

    long yyto_drop;
    int yyowes_report; /* for the error that the driver found */
    yywording_t yywording;
    WHEN(KEEPS_LOCATIONS, YYLTYPE yyplace; /* of the report */)
} yyrepairer_t;

static yynote_t *yyqueued_note(yyrepairer_t *yyr, int yyindex)
{
    return &yyr->yyqueue[(yyr->yyhead + YY_CAST(unsigned, yyindex)) % YYQUEUE_ROOM];
}

static int yynoted_symbol(const yynote_t *yynote)
{
    return yynote->yycode == YYERROR_CODE ? YYBAD_TEXT : yysymbol_of(yynote->yycode);
}

static void yyenqueue(yyrepairer_t *yyr, const yynote_t *yynote)
{
    yynote_t *yylast = yyqueued_note(yyr, yyr->yyqueued++);
    *yylast = *yynote;
    if (yylast->yycode <= 0) {
        yylast->yycode = 0;
        yyr->yyends++;
    }
}

static void yyrepairer_take(yyrepairer_t *yyr, int yycode[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    yynote_t yynote;
    yynote.yycode = yycode;
    WHEN(KEEPS_LOCATIONS, yynote.yyplace = *yywhere;)
    yyenqueue(yyr, &yynote);
}

static void yydequeue(yyrepairer_t *yyr)
{
    yyr->yyhead++;
    yyr->yyqueued--;
}

/* Returns 0 if the lexer must give more for the queue to hold so many. The end repeats itself. */
static int yyfill_queue(yyrepairer_t *yyr, int yycount)
{
    while (yyr->yyqueued < yycount) {
        if (yyr->yyends > 0) {
            yyenqueue(yyr, yyqueued_note(yyr, yyr->yyqueued - 1));
        } else if (yyr->yyreplayed < yyr->yyreplay_end) {
            yyenqueue(yyr, yyr->yyreplayed++);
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

static void yyread_word(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword, int yyfate)
{
    (void)yyfate;
    yyword->yysymbol = yynoted_symbol(yyqueued_note(yys->yyhost, yyprobe->yyread));
    yyword->yyorder = yys->yyhost->yyhead + YY_CAST(unsigned, yyprobe->yyread);
    yyword->yystarts_line = 0;
    yyword->yytext = YY_NULLPTR;
    yyword->yylength = 0;
}

static void yyimagine_word(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol)
{
    (void)yys, (void)yyprobe, (void)yysymbol;
}

/* Makes a probe that stands where the stack does. */
static void yyprobe_start(yyrepairer_t *yyr, yyprobe_t *yyprobe)
{
    yyr->yysearch.yybase = yyr->yystack->yybottom;
    yyprobe->yykept = yyr->yydepth;
    yyprobe->yycount = yyprobe->yyread = 0;
    yyprobe->yyreading = 0;
}

/* Puts the older copy of the stack back, where it has been before and so has room. Returns 0 if
   memory has run out. */
static int yyrepairer_start(yylog_t *yylog, yystack_t *yystack, int yyowes_report@memory_parameters@)
{
    const yypage_t *yypage = yylog->yyolder->yydepth > 0 ? yylog->yyolder : yylog->yynewer;
    yyrepairer_t *yyr = YY_NULLPTR;
    @use_memory_parameters@
    if (!yylog->yyis_exhausted)
        yyr = YY_CAST(yyrepairer_t *, YYMALLOC(sizeof(yyrepairer_t)));
    if (!yyr)
        return 0;
    yyconstruct(yyr, 1);
    yylog->yyrepairer = yyr;
    yysearch_start(&yyr->yysearch, yyr);
    yyr->yystack = yystack;
    for (yyr->yydepth = 0; yyr->yydepth < yypage->yydepth; yyr->yydepth++) {
        yystack->yybottom[yyr->yydepth].yystate = yypage->yynotes[yyr->yydepth].yycode;
        WHEN(KEEPS_LOCATIONS, yystack->yylocations[yyr->yydepth] = yypage->yynotes[yyr->yydepth].yyplace;)
    }
    yyr->yyreplayed = yyr->yyreplay_end = yypage->yynotes + yypage->yydepth;
    if (yypage == yylog->yyolder)
        yyr->yyreplay_end = yypage->yynotes + yypage->yyroom;
    yyr->yylog = yylog;
    yyr->yyhead = 0;
    yyr->yystage = yyr->yyqueued = yyr->yyfitting = yyr->yyends = 0;
    yyr->yyowes_report = yyowes_report;
    yyprobe_start(yyr, &yyr->yyahead);
    return 1;
}

static void yylog_release(yylog_t *yylog@memory_parameters@)
{
    yypage_release(&yylog->yypages[0]@memory_arguments@);
    yypage_release(&yylog->yypages[1]@memory_arguments@);
    if (yylog->yyrepairer) {
        yydismantle(yylog->yyrepairer, 1);
        YYFREE(yylog->yyrepairer);
    }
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
