
/* Notes that a scan in this state of the table has come to the window's end. */
static void yyrun_short(yyinput *yyin, int yystate)
{
    yyin->yyis_short = !yyin->yyfrom.yyis_ended;
    yyin->yywatched = yyin->yyis_short && yyin->yyfrom.yyis_live ? yystate : 0;
}
IF(HAS_LOOKAHEADS || HAS_UNTIL)

/* What is not regular in a pattern is a row of pieces. One that has a regex starts in a state of
   the table, and a copy is of the text between two cuts of the opener. */
enum {
    YYPIECE_TEXT, YYPIECE_COPY, YYPIECE_LINE_START, YYPIECE_AHEAD, YYPIECE_NOT_AHEAD, YYROW_END
};
@scanner_pieces@

/* The end of the longest match that goes no further than `yybound`, or NULL. */
static char *yylongest_match(yyinput *yyin, int yystate, char *yyat, const char *yybound)
{
    char *yyend = YY_NULLPTR;
    for (;; yystate = yydfa_step(yystate, *yyat++)) {
        if (yydfa_accepted[yystate])
            yyend = yyat;
        if (!yydfa_pending[yystate])
            return yyend;
        if (yyat == yybound)
            break;
    }
    if (yyat == yyin->yylimit)
        yyrun_short(yyin, yystate);
    return yyend;
}

static char *yymatch_piece(yyinput *yyin, int yypiece, char *yyat, const char *yybound)
{
    int yykind = yypiece_kind[yypiece];
IF(HAS_UNTIL)
    if (yykind == YYPIECE_TEXT)
        return yylongest_match(yyin, yypiece_start[yypiece], yyat, yybound);
    if (yykind == YYPIECE_LINE_START)
        return yyat[-1] == '\n' ? yyat : YY_NULLPTR;
    if (yykind == YYPIECE_COPY) {
        size_t yyfirst = yyin->yycuts[yypiece_start[yypiece]];
        size_t yysize = yyin->yycuts[yypiece_end[yypiece]] - yyfirst;
        size_t yyroom = YY_CAST(size_t, yybound - yyat);
        if (memcmp(yyat, yyin->yynow.yycursor + yyfirst, yysize < yyroom ? yysize : yyroom) != 0)
            return YY_NULLPTR;
        if (yysize > yyroom && yybound == yyin->yylimit)
            yyrun_short(yyin, 0);
        return yysize <= yyroom ? yyat + yysize : YY_NULLPTR;
    }
ELSE
    (void)yybound;
END
    if (yylongest_match(yyin, yypiece_start[yypiece], yyat, yyin->yylimit))
        return yykind == YYPIECE_AHEAD ? yyat : YY_NULLPTR;
    return yykind == YYPIECE_AHEAD ? YY_NULLPTR : yyat;
}

/* Each piece takes as much as lets the rest match. With `yycuts` the row must end at `yybound`,
   and notes where its pieces begin. */
static char *yymatch_row(yyinput *yyin, int yypiece, char *yyat, const char *yybound,
                         size_t *yycuts)
{
    const char *yyreach = yybound;
    char *yyend;
    if (yycuts)
        *yycuts++ = YY_CAST(size_t, yyat - yyin->yynow.yycursor);
    if (yypiece_kind[yypiece] == YYROW_END)
        return !yycuts || yyat == yybound ? yyat : YY_NULLPTR;
    for (; yyreach >= yyat; yyreach = yyend - 1) {
        char *yyrow_end;
        yyend = yymatch_piece(yyin, yypiece, yyat, yyreach);
        if (!yyend)
            break;
        yyrow_end = yymatch_row(yyin, yypiece + 1, yyend, yybound, yycuts);
        if (yyrow_end)
            return yyrow_end;
    }
    return YY_NULLPTR;
}
END
IF(HAS_UNTIL)

static void yybegin_until(yyinput *yyin, int yyfound, const char *yyend)
{
    char *yystart = yyin->yynow.yycursor;
    yyin->yyuntil = yyfound;
    yyin->yysearched = yyin->yyopener_size = YY_CAST(size_t, yyend - yystart);
    yymatch_row(yyin, yypattern_opener[YYMATCH_ACTION - yyfound], yystart, yyend, yyin->yycuts);
}

/* The longest match of any of the closer's rows, which end with an empty one. */
static char *yymatch_closer(yyinput *yyin, int yypiece, char *yyat)
{
    char *yybest = YY_NULLPTR;
    for (; yypiece_kind[yypiece] != YYROW_END; ++yypiece) {
        char *yyend = yymatch_row(yyin, yypiece, yyat, yyin->yylimit, YY_NULLPTR);
        if (yyend && (!yybest || yyend > yybest))
            yybest = yyend;
        while (yypiece_kind[yypiece] != YYROW_END)
            ++yypiece;
    }
    return yybest;
}

/* Goes on from where the search stopped. Returns the closer's end, or NULL if none is seen. */
static char *yyfind_closer(yyinput *yyin)
{
    int yyrule = YYMATCH_ACTION - yyin->yyuntil, yyfirst_byte = yypattern_closer_byte[yyrule];
    char *yyat = yyin->yynow.yycursor + yyin->yysearched, *yyend;
    yyin->yyis_short = yyin->yywatched = 0;
    for (;; ++yyat) {
        size_t yyleft = YY_CAST(size_t, yyin->yylimit - yyat);
        if (yyfirst_byte >= 0)
            yyat = YY_CAST(char *, memchr(yyat, yyfirst_byte, yyleft));
        if (!yyat)
            yyat = yyin->yylimit;
        yyend = yymatch_closer(yyin, yypattern_closer[yyrule], yyat);
        if (yyend || yyin->yyis_short || yyat == yyin->yylimit)
            break;
    }
    yyin->yysearched = YY_CAST(size_t, yyat - yyin->yynow.yycursor);
    return yyin->yyis_short ? YY_NULLPTR : yyend;
}
END
