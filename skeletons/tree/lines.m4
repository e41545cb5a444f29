
/* The input is not kept. To tell lines and columns, the tree notes each byte that is not one column
   wide, as an event of one byte: its kind, and how many plain bytes came before it. So "ab\n\tc" is
   YYEVENT_LINE + 2, YYEVENT_TAB + 0. YYEVENT_RUN + n stands for 64 n plain bytes alone. */
enum { YYEVENT_RUN = 0, YYEVENT_LINE = 64, YYEVENT_TAB = 128, YYEVENT_HIDDEN = 192 };

typedef struct {
    yytree_offset_t yyoffset, yyline, yycolumn; /* all count from 0 */
} yymilestone;

typedef struct {
    yymilestone yyfrom;
    unsigned char yyevents[52];
} yystretch;

typedef struct {
    yyarray yyfull; /* of stretches */
    yystretch yyopen;
    size_t yyevent_count;
    yymilestone yyhere; /* after the last event */
    yytree_offset_t yysize;
    unsigned long yyrecent; /* the last character that was not plain, as far as it was seen */
    yytree_offset_t yyrecent_end;
} yyline_table;

static YYTREE_INLINE void yypass_event(yymilestone *yyat, unsigned yyevent)
{
    unsigned yykind = yyevent & 192, yyplain = yykind == YYEVENT_RUN ? yyevent * 64 : yyevent & 63;
    yyat->yyoffset += yyplain + (yykind != YYEVENT_RUN);
    yyat->yyline += yykind == YYEVENT_LINE;
    yyat->yycolumn = yykind == YYEVENT_LINE ? 0 : yyat->yycolumn + yyplain;
    if (yykind == YYEVENT_TAB)
        yyat->yycolumn = (yyat->yycolumn | 7) + 1;
}

static int yyclose_stretch(yyarena *yymemory, yyline_table *yylines)
{
    if (!yyadd_items(yymemory, &yylines->yyfull, &yylines->yyopen, sizeof(yystretch), 1))
        return 0;
    memset(&yylines->yyopen, 0, sizeof(yystretch));
    yylines->yyopen.yyfrom = yylines->yyhere;
    yylines->yyevent_count = 0;
    return 1;
}

static YYTREE_INLINE int yyadd_event(yyarena *yymemory, yyline_table *yylines,
                                     yytree_offset_t yyevent)
{
    size_t yycount = ++yylines->yyevent_count;
    yypass_event(&yylines->yyhere, YY_CAST(unsigned, yyevent));
    yylines->yyopen.yyevents[yycount - 1] = YY_CAST(unsigned char, yyevent);
    return yycount < sizeof yylines->yyopen.yyevents || yyclose_stretch(yymemory, yylines);
}

/* Counts as the scanner does. Returns YYEVENT_RUN for a byte that is one column wide after all. */
static unsigned yykind_of_byte(yyline_table *yylines, unsigned yybyte, yytree_offset_t yyoffset)
{
    unsigned long yybefore = yylines->yyrecent_end == yyoffset ? yylines->yyrecent : 0;
    int yyis_inner = (yybyte & 0xC0) == 0x80;
    yylines->yyrecent_end = yyoffset + 1;
    yylines->yyrecent = !yyis_inner ? yybyte : yybefore & 0x80 ? yybefore << 8 | yybyte : 0;
    if (yybyte == '\n')
        return yybefore == '\r' && YYFOLDS_LINE_ENDS ? YYEVENT_HIDDEN : YYEVENT_LINE;
    if (yybyte == '\r' && YYFOLDS_LINE_ENDS)
        return YYEVENT_LINE;
    if (yyoffset == 2 && yylines->yyrecent == 0xEFBBBFUL) { /* a byte order mark takes no column */
        --yylines->yyopen.yyfrom.yycolumn;
        --yylines->yyhere.yycolumn;
        yylines->yyrecent = 0;
    }
    if (yyis_inner && (yybefore & 0x80))
        return YYEVENT_HIDDEN;
    return yybyte == '\t' ? YYEVENT_TAB : YYEVENT_RUN;
}

/* Passes ASCII from 14 up, a word at a time. */
static YYTREE_INLINE const char *yypass_plain(const char *yyat, const char *yyend)
{
    const unsigned long yyones = ~0UL / 0xFF;
    unsigned long yyword, yyhits;
    for (; YY_CAST(size_t, yyend - yyat) >= sizeof yyword; yyat += sizeof yyword) {
        memcpy(&yyword, yyat, sizeof yyword);
        if ((yyhits = ((yyword - yyones * 14) | yyword) & yyones * 0x80) == 0)
            continue;
#if defined __GNUC__ && defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
        return yyat + __builtin_ctzl(yyhits) / 8;
#else
        break;
#endif
    }
    while (yyat < yyend && (*yyat & 0xFF) >= 14 && (*yyat & 0xFF) < 0x80)
        ++yyat;
    return yyat;
}

/* The usual case, in local variables: notes each LF that has only plain bytes before it, and few.
   Returns where that ends. */
static const char *yynote_plain_lines(yyline_table *yylines, const char *yyat, const char *yyend)
{
    const char *yyline_start = yyat, *yynext;
    unsigned char *yyfirst = yylines->yyopen.yyevents + yylines->yyevent_count, *yyevent = yyfirst;
    const unsigned char *yylast = yylines->yyopen.yyevents + sizeof yylines->yyopen.yyevents - 1;
    while (yyevent < yylast && (yynext = yypass_plain(yyline_start, yyend)) < yyend &&
           *yynext == '\n' && yynext - yyline_start < 64) {
        *yyevent++ = YY_CAST(unsigned char, YYEVENT_LINE + (yynext - yyline_start));
        yyline_start = yynext + 1;
    }
    yylines->yyevent_count += YY_CAST(size_t, yyevent - yyfirst);
    yylines->yyhere.yyline += YY_CAST(yytree_offset_t, yyevent - yyfirst);
    yylines->yyhere.yyoffset += YY_CAST(yytree_offset_t, yyline_start - yyat);
    return yyline_start;
}

static int yynote_lines(yyarena *yymemory, yyline_table *yylines, const char *yybytes,
                        size_t yycount)
{
    const char *yyat = yybytes, *yyend = yybytes + yycount;
    for (; (yyat = yypass_plain(yyat, yyend)) < yyend; ++yyat) {
        yytree_offset_t yyoffset = yylines->yysize + YY_CAST(yytree_offset_t, yyat - yybytes);
        unsigned yykind = yykind_of_byte(yylines, YY_CAST(unsigned char, *yyat), yyoffset);
        yytree_offset_t yyplain;
        if (yykind == YYEVENT_RUN)
            continue;
        while ((yyplain = yyoffset - yylines->yyhere.yyoffset) >= 64)
            if (!yyadd_event(yymemory, yylines, yyplain / 64 < 63 ? yyplain / 64 : 63))
                return 0;
        if (!yyadd_event(yymemory, yylines, yykind + yyplain))
            return 0;
        if (*yyat == '\n' && yykind == YYEVENT_LINE)
            yyat = yynote_plain_lines(yylines, yyat + 1, yyend) - 1;
    }
    yylines->yysize += YY_CAST(yytree_offset_t, yycount);
    return 1;
}

/* There is at least one stretch. */
static yymilestone yyfind_milestone(const yyarray *yyall, yytree_offset_t yyoffset)
{
    const yystretch *yylow = YY_CAST(const yystretch *, yyall->yyitems);
    const yystretch *yyhigh = yylow + yyall->yycount;
    yymilestone yyat, yynext;
    size_t yyindex;
    while (yyhigh - yylow > 1) {
        const yystretch *yymiddle = yylow + (yyhigh - yylow) / 2;
        *(yymiddle->yyfrom.yyoffset <= yyoffset ? &yylow : &yyhigh) = yymiddle;
    }
    yyat = yynext = yylow->yyfrom;
    for (yyindex = 0; yyindex < sizeof yylow->yyevents; ++yyindex) {
        yypass_event(&yynext, yylow->yyevents[yyindex]);
        if (yynext.yyoffset > yyoffset)
            break;
        yyat = yynext;
    }
    yyat.yycolumn = yyoffset == 0 ? 0 : yyat.yycolumn + (yyoffset - yyat.yyoffset);
    return yyat;
}
