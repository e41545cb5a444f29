
/* The window keeps the text of both pages. Lines are counted once a page, and then only the openers
   that are still on the stack get a place, for a note to point at. */
static size_t yyposition_of(const yyinput *yyin, const char *yyat)
{
    return yyin->yybase + YY_CAST(size_t, yyat - yyin->yybuffer);
}

static const char *yytext_at(const yyinput *yyin, size_t yyposition)
{
    return yyin->yybuffer + (yyposition - yyin->yybase);
}

static void yynote_scan(yynote_t *yynote, const yyinput *yyin)
{
    yynote->yystart = yyposition_of(yyin, yyin->yytoken_start);
    yynote->yyend = yyposition_of(yyin, yyin->yytoken_end);
IF(RESCANS)
    yynote->yycursor = yyposition_of(yyin, yyin->yynow.yycursor);
    yynote->yyafter = yyin->yynow;
    yynote->yyafter.yycursor = YY_NULLPTR; /* so that the copy need not wait for its last store */
END
}

/* A token that has no place of its own lies where the one before it ends. */
static void yynote_follows(yynote_t *yynote, const yynote_t *yybefore)
{
    if (yynote->yystart < yybefore->yyend)
        yynote->yystart = yybefore->yyend;
    if (yynote->yyend < yynote->yystart)
        yynote->yyend = yynote->yystart;
}

static void yytrack_page(yytracker *yytrack, const yyinput *yyin, const yypage_t *yypage)
{
    const char *yyat = yytext_at(yyin, yypage->yybefore.yyend);
    /* The first page begins before the scanner has seen a byte order mark, and changed its end. */
    if (yypage->yybefore.yyend == 1 && yyin->yylimit - yyat >= 3 &&
        memcmp(yyat, "\357\273\n", 3) == 0)
        yyat += 3;
    yytrack_from(yytrack, yyat, yypage->yyline);
    yytrack->yyknown.yycolumn = yypage->yycolumn;
}

static void yyplace_first_page(yypage_t *yypage, yyinput *yyin)
{
    const char *yyat = yyin->yyheld_code ? yyin->yytoken_start : yyin->yynow.yycursor;
    yytracker yytrack = yyin->yytrack;
    yyat = yyat < yytrack.yyknown.yyat ? yytrack.yyknown.yyat : yyat;
    yyfind_place(&yytrack, yyat, &yypage->yyline, &yypage->yycolumn);
    yynote_scan(&yypage->yybefore, yyin);
    yyin->yykeep_from = yypage->yybefore.yystart = yypage->yybefore.yyend =
        yyposition_of(yyin, yyat);
}

static void yyplace_page(yypage_t *yypage, const yypage_t *yyold, yyinput *yyin,
                         const yyentry *yybottom)
{
    const yynote_t *yylast = &yyold->yynotes[yyold->yyroom - 1];
    size_t yyorigin = yyold->yybefore.yyend;
    yytracker yytrack;
    ptrdiff_t yyi;
    yypage->yybefore = *yylast;
    while (yylast >= yyold->yynotes + yyold->yydepth && yylast->yyend <= yyorigin)
        yylast--;
    yypage->yybefore.yyend = yylast >= yyold->yynotes + yyold->yydepth ? yylast->yyend : yyorigin;
    yytrack_page(&yytrack, yyin, yyold);
    for (yyi = 1; yyi < yypage->yydepth; yyi++) {
        yynote_t *yycopy = &yypage->yynotes[yyi];
        size_t yydistance;
        int yyline, yycolumn;
        if (!yystep_opener[yycopy->yycode])
            continue;
        yydistance = yybottom[yyi].yyposition - YY_CAST(unsigned, yyorigin);
        if (yydistance <= yypage->yybefore.yyend - yyorigin) {
            yyfind_place(&yytrack, yytext_at(yyin, yyorigin + yydistance), &yyline, &yycolumn);
            yycopy->yystart = YY_CAST(size_t, yyline);
            yycopy->yyend = YY_CAST(size_t, yycolumn);
        } else {
            int yyis_old = yyi < yyold->yydepth && yyold->yynotes[yyi].yycode == yycopy->yycode;
            yycopy->yystart = yyis_old ? yyold->yynotes[yyi].yystart : 0;
            yycopy->yyend = yyis_old ? yyold->yynotes[yyi].yyend : 0;
        }
    }
    yytrack_to(&yytrack, yytext_at(yyin, yypage->yybefore.yyend));
    yypage->yyline = YY_CAST(int, yytrack.yyknown.yyline);
    yypage->yycolumn = YY_CAST(int, yytrack.yyknown.yycolumn);
    if (yyin->yytrack.yyknown.yyat < yytrack.yyknown.yyat &&
        yytrack.yyknown.yyat <= yyin->yytoken_start)
        yyin->yytrack = yytrack; /* so that the scanner need not count these lines again */
    yyin->yykeep_from = yyorigin;
}
