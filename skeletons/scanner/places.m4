
/* A place in the text. Columns count characters, with a tab stop every 8. */
typedef struct {
    const char *yyat;
    long yyline, yycolumn;
} yyplace_t;

/* Follows the scanner when asked to, and looks only at bytes that are not one column wide. */
typedef struct {
    yyplace_t yyknown;
    const char *yyirregular; /* none from `yyknown` up to here is such a byte */
} yytracker;

/* Moves the place over one character, but not beyond `yyend`. */
static void yyadvance(yyplace_t *yyhere, const char *yyend)
{
    int yybyte = *yyhere->yyat++ & 0xFF;
    if (yybyte == '\n') {
        ++yyhere->yyline;
        yyhere->yycolumn = 1;
    } else if (yybyte == '\t') {
        yyhere->yycolumn += 8 - ((yyhere->yycolumn - 1) & 7);
    } else {
        int yyleft = yybyte >= 0xC0 ? 3 : 0;
        ++yyhere->yycolumn;
        while (yyleft-- > 0 && yyhere->yyat < yyend && (*yyhere->yyat & 0xC0) == 0x80)
            ++yyhere->yyat;
    }
}

/* Passes no byte that is not ASCII or is below 11, as newline, tab and the padding are. */
static const char *yyfind_irregular(const char *yyat)
{
    const unsigned long yyones = ~0UL / 0xFF;
    unsigned long yyword, yyhits;
    WHEN(CAN_REWIND, int yywords = 0;)
    for (;; yyat += sizeof yyword) {
IF(CAN_REWIND)
        if (++yywords > 16) /* or else each rewinding would look along all of a long line again */
            return yyat;
END
        memcpy(&yyword, yyat, sizeof yyword);
        yyhits = ((yyword - yyones * 11) | yyword) & yyones * 0x80;
        if (yyhits)
            break;
    }
#if defined __GNUC__ && defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    return yyat + __builtin_ctzl(yyhits) / 8;
#else
    while ((*yyat & 0xFF) >= 11 && (*yyat & 0xFF) < 0x80)
        ++yyat;
    return yyat;
#endif
}

static void yypass_irregular(yytracker *yytrack, const char *yyend)
{
    yyplace_t yyhere = yytrack->yyknown;
    const char *yynext = yytrack->yyirregular;
IF(!KEEPS_LOCATIONS)
    while (yyend - yynext > 64) { /* Asked so seldom, it does best to leap from line to line. */
        const void *yynewline = memchr(yynext, '\n', YY_CAST(size_t, yyend - yynext));
        if (!yynewline)
            break;
        yyhere.yyat = yynext = YY_CAST(const char *, yynewline) + 1;
        yyhere.yycolumn = 1;
        ++yyhere.yyline;
    }
END
    while (yynext < yyend) {
        yyhere.yycolumn += yynext - yyhere.yyat;
        yyhere.yyat = yynext;
        do
            yyadvance(&yyhere, yyend);
        while (yyhere.yyat < yyend && (*yyhere.yyat & 0x80));
        yynext = yyfind_irregular(yyhere.yyat);
    }
    yytrack->yyknown = yyhere;
    yytrack->yyirregular = yynext;
}

/* Finds the line and column of a byte at or after the last one asked about. */
static void yyfind_place(yytracker *yytrack, const char *yyat, int *yyline, int *yycolumn)
{
    if (yytrack->yyirregular < yyat)
        yypass_irregular(yytrack, yyat);
    *yyline = YY_CAST(int, yytrack->yyknown.yyline);
    *yycolumn = YY_CAST(int, yytrack->yyknown.yycolumn + (yyat - yytrack->yyknown.yyat));
}

/* Brings the known place up to a byte, unless it is there or beyond. */
static void yytrack_to(yytracker *yytrack, const char *yyat)
{
    if (yytrack->yyknown.yyat >= yyat)
        return;
    if (yytrack->yyirregular < yyat)
        yypass_irregular(yytrack, yyat);
    yytrack->yyknown.yycolumn += yyat - yytrack->yyknown.yyat;
    yytrack->yyknown.yyat = yyat;
}

static void yytrack_from(yytracker *yytrack, const char *yyat, long yyline)
{
    yytrack->yyknown.yyat = yytrack->yyirregular = yyat;
    yytrack->yyknown.yyline = yyline;
    yytrack->yyknown.yycolumn = 1;
}

YYOUT_OF_LINE static void yylocate_slowly(yytracker *yytrack, const char *yystart,
                                          const char *yyend, YYLTYPE *yywhere)
{
    yyfind_place(yytrack, yystart, &yywhere->first_line, &yywhere->first_column);
    if (yytrack->yyirregular < yyend) {
        yytracker yyahead = *yytrack;
        yyfind_place(&yyahead, yyend, &yywhere->last_line, &yywhere->last_column);
    } else {
        yyfind_place(yytrack, yyend, &yywhere->last_line, &yywhere->last_column);
    }
}

/* The tracker stays at the text's start, since some of the text may be given back. */
static void yylocate(yytracker *yytrack, const char *yystart, const char *yyend, YYLTYPE *yywhere)
{
    const yyplace_t *yyknown = &yytrack->yyknown;
    if (YYRARELY(yytrack->yyirregular < yyend)) {
        yylocate_slowly(yytrack, yystart, yyend, yywhere);
        return;
    }
    yywhere->first_column = YY_CAST(int, yyknown->yycolumn + (yystart - yyknown->yyat));
    yywhere->last_column = YY_CAST(int, yyknown->yycolumn + (yyend - yyknown->yyat));
    yywhere->first_line = yywhere->last_line = YY_CAST(int, yyknown->yyline);
}
