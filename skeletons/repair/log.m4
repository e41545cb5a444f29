/* All that error repair costs a valid input is this log, from which the parse can be run again up
   to a few tokens before an error. A page begins with a copy of the stack and goes on with the
   tokens read since. It has more room for those than for the copy, so copying takes linear time. */
typedef struct {
    int yycode; /* of a token; in the copy, a step */
    WHEN(KEEPS_LOCATIONS, YYLTYPE yyplace;)
} yynote_t;

enum { YYPAGE_ROOM = m4_ifelse(KEEPS_LOCATIONS, 1, 192, 384) };

typedef struct {
    yynote_t *yynotes;
    ptrdiff_t yyroom, yydepth; /* the latter is 0 until the page is used */
    yynote_t yyfirst_notes[YYPAGE_ROOM];
} yypage_t;

typedef struct yylog_t {
    yynote_t *yynext, *yyend;
    yypage_t *yynewer, *yyolder;
    int yyis_exhausted;
    struct yyrepairer_t *yyrepairer; /* from the first error on */
    yypage_t yypages[2];
} yylog_t;

static void yylog_start(yylog_t *yylog)
{
    yylog->yynewer = &yylog->yypages[0];
    yylog->yyolder = &yylog->yypages[1];
    yylog->yynewer->yyroom = yylog->yyolder->yyroom = 0;
    yylog->yyis_exhausted = 0;
    yylog->yyrepairer = YY_NULLPTR;
}

static void yypage_release(yypage_t *yypage@memory_parameters@)
{
    @use_memory_parameters@
    if (yypage->yyroom > YYPAGE_ROOM) {
        yydismantle(yypage->yynotes, yypage->yyroom);
        YYFREE(yypage->yynotes);
    }
    yypage->yynotes = yypage->yyfirst_notes;
    yypage->yyroom = YYPAGE_ROOM;
}

static int yypage_make_room(yypage_t *yypage, ptrdiff_t yydepth@memory_parameters@)
{
    yynote_t *yynotes = YY_NULLPTR;
    if (yydepth <= yypage->yyroom / 3)
        return 1;
    yypage_release(yypage@memory_arguments@);
    if (yydepth <= YYPAGE_ROOM / 3)
        return 1;
    if (YY_CAST(size_t, yydepth) < ~YY_CAST(size_t, 0) / 8 / sizeof(yynote_t))
        yynotes = YY_CAST(yynote_t *, YYMALLOC(YY_CAST(size_t, 4 * yydepth) * sizeof(yynote_t)));
    if (!yynotes)
        return 0;
    yypage->yynotes = yynotes;
    yypage->yyroom = 4 * yydepth;
    yyconstruct(yynotes, yypage->yyroom);
    return 1;
}

/* A valid input does not need the log, so a lack of memory here counts only at an error. */
static void yylog_turn_page(yylog_t *yylog, const yystack_t *yystack, const yyentry *yytop@memory_parameters@)
{
    yypage_t *yypage = yylog->yyolder;
    ptrdiff_t yydepth = yytop + 1 - yystack->yybottom, yyi;
    yylog->yyolder = yylog->yynewer;
    yylog->yynewer = yypage;
    if (!yypage_make_room(yypage, yydepth@memory_arguments@)) {
        yylog->yyis_exhausted = 1;
        yydepth = 1;
    }
    for (yyi = 0; yyi < yydepth; yyi++) {
        yypage->yynotes[yyi].yycode = yystack->yybottom[yyi].yystate;
        WHEN(KEEPS_LOCATIONS, yypage->yynotes[yyi].yyplace = yystack->yylocations[yyi];)
    }
    yypage->yydepth = yydepth;
    yylog->yynext = yypage->yynotes + yydepth;
    yylog->yyend = yypage->yynotes + yypage->yyroom;
}

/* Forgets all that came before the stack was as it is. */
static void yylog_restart(yylog_t *yylog, const yystack_t *yystack, const yyentry *yytop@memory_parameters@)
{
    yylog_turn_page(yylog, yystack, yytop@memory_arguments@);
    yylog->yyolder->yydepth = 0;
}

#define YYLOG_TOKEN() \
    (YYRARELY(yylog->yynext == yylog->yyend) \
         ? yylog_turn_page(yylog, yystack, yytop@memory_arguments@) : (void)0, \
     WHEN(KEEPS_LOCATIONS, [[[yylog->yynext->yyplace = yylloc, \]]])
     (void)((yylog->yynext++)->yycode = yychar))

/* For a token that was read and will never be shifted. */
YYMAYBE_UNUSED static void yylog_take_back(yylog_t *yylog)
{
    if (yylog->yynext > yylog->yynewer->yynotes + yylog->yynewer->yydepth)
        yylog->yynext--;
}
