
/* The input is not kept. To tell lines and columns, the tree notes what is not plain, that is, one
   byte and one column wide. Each note is an event of one byte, so "ab\n\tc" is YYEVENT_LINE + 2,
   YYEVENT_TAB + 0. */
enum {
    YYEVENT_RUN = 0,     /* + n: 64 n plain bytes */
    YYEVENT_HIDDEN = 15, /* a byte that takes no column */
    YYEVENT_WIDE = 16,   /* * (w - 1) + (n - 1): n characters of w bytes each */
    YYEVENT_LINE = 64,   /* + n: n plain bytes, and a line end */
    YYEVENT_TAB = 128,   /* + n: the same, and a tab */
    YYEVENT_PLAIN = 192  /* + n: those alone */
};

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
    unsigned yykind = yyevent & 192, yycolumns = yyevent & 63;
    if (yykind != 0) {
        yyat->yyoffset += yycolumns + (yykind != YYEVENT_PLAIN);
    } else if (yyevent >= YYEVENT_WIDE) {
        yycolumns = yyevent % YYEVENT_WIDE + 1;
        yyat->yyoffset += yycolumns * (yyevent / YYEVENT_WIDE + 1);
    } else {
        yycolumns = yyevent == YYEVENT_HIDDEN ? 0 : yyevent * 64;
        yyat->yyoffset += yycolumns + (yyevent == YYEVENT_HIDDEN);
    }
    yyat->yyline += yykind == YYEVENT_LINE;
    yyat->yycolumn = yykind == YYEVENT_LINE ? 0 : yyat->yycolumn + yycolumns;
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

/* Counts as the scanner does. Returns YYEVENT_PLAIN for a byte that is plain after all. */
static unsigned yyevent_of_byte(yyline_table *yylines, unsigned yybyte, yytree_offset_t yyoffset)
{
    unsigned long yybefore = yylines->yyrecent_end == yyoffset ? yylines->yyrecent : 0;
    int yygoes_on = (yybyte & 0xC0) == 0x80 && yybefore >= 0xC0 && yybefore <= 0xFFFFFFUL;
    yylines->yyrecent_end = yyoffset + 1;
    yylines->yyrecent = yygoes_on ? yybefore << 8 | yybyte : yybyte;
    if (yybyte == '\n')
        return yybefore == '\r' && YYFOLDS_LINE_ENDS ? YYEVENT_HIDDEN : YYEVENT_LINE;
    if (yybyte == '\r' && YYFOLDS_LINE_ENDS)
        return YYEVENT_LINE;
    if (yyoffset == 2 && yylines->yyrecent == 0xEFBBBFUL) { /* a byte order mark takes no column */
        --yylines->yyopen.yyfrom.yycolumn;
        --yylines->yyhere.yycolumn;
        yylines->yyrecent = 0;
    }
    return yygoes_on ? YYEVENT_HIDDEN : yybyte == '\t' ? YYEVENT_TAB : YYEVENT_PLAIN;
}

/* Of the character that begins here: 2 to 4, or 0 if it is no such one or may be cut short. */
static YYTREE_INLINE unsigned yywide_size(const char *yyat, const char *yyend)
{
    if (yyend - yyat < 4 || (*yyat & 0xC0) != 0xC0 || (yyat[1] & 0xC0) != 0x80)
        return 0;
    return (yyat[2] & 0xC0) != 0x80 ? 2 : (yyat[3] & 0xC0) != 0x80 ? 3 : 4;
}

/* The event for the characters of one size that begin here, or 0. */
static unsigned yywide_event(const char *yyat, const char *yyend)
{
    unsigned yysize = yywide_size(yyat, yyend), yycount = 1;
    if (yysize == 0)
        return 0;
    while (yycount < YYEVENT_WIDE && yywide_size(yyat += yysize, yyend) == yysize)
        ++yycount;
    return YYEVENT_WIDE * (yysize - 1) + (yycount - 1);
}

#if defined __GNUC__ && defined __SSE2__ && defined __LP64__
typedef signed char yybyte_vector __attribute__((__vector_size__(16)));
typedef char yymask_vector __attribute__((__vector_size__(16)));

/* A bit for each of 16 bytes that yypass_plain stops at. */
static YYTREE_INLINE unsigned yyodd_bytes(const char *yyat)
{
    yybyte_vector yybytes;
    memcpy(&yybytes, yyat, sizeof yybytes);
    return YY_CAST(unsigned,
                   __builtin_ia32_pmovmskb128(YY_REINTERPRET_CAST(yymask_vector, yybytes < 14)));
}
#endif

/* Passes ASCII from 14 up, many bytes at a time. */
static YYTREE_INLINE const char *yypass_plain(const char *yyat, const char *yyend)
{
    const unsigned long yyones = ~0UL / 0xFF;
    unsigned long yyword, yyhits;
#if defined __GNUC__ && defined __SSE2__ && defined __LP64__
    for (; yyend - yyat >= 64; yyat += 64) {
        yyhits = yyodd_bytes(yyat + 32) | yyodd_bytes(yyat + 48) << 16;
        yyhits = yyhits << 32 | yyodd_bytes(yyat) | yyodd_bytes(yyat + 16) << 16;
        if (yyhits)
            return yyat + __builtin_ctzl(yyhits);
    }
#endif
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

/* Notes the plain bytes up to the offset, and then the event. */
static int yyadd_event_at(yyarena *yymemory, yyline_table *yylines, yytree_offset_t yyoffset,
                          unsigned yyevent)
{
    yytree_offset_t yyplain;
    while ((yyplain = yyoffset - yylines->yyhere.yyoffset) >= 64)
        if (!yyadd_event(yymemory, yylines,
                         yyplain / 64 < YYEVENT_HIDDEN ? yyplain / 64 : YYEVENT_HIDDEN - 1))
            return 0;
    if (yyevent >= YYEVENT_LINE)
        return yyadd_event(yymemory, yylines, yyevent + yyplain);
    return (yyplain == 0 || yyadd_event(yymemory, yylines, YYEVENT_PLAIN + yyplain)) &&
           yyadd_event(yymemory, yylines, yyevent);
}

static int yynote_lines(yyarena *yymemory, yyline_table *yylines, const char *yybytes,
                        size_t yycount)
{
    const char *yyat = yybytes, *yyend = yybytes + yycount;
    while ((yyat = yypass_plain(yyat, yyend)) < yyend) {
        yytree_offset_t yyoffset = yylines->yysize + YY_CAST(yytree_offset_t, yyat - yybytes);
        unsigned yyevent = yyoffset > 0 ? yywide_event(yyat, yyend) : 0;
        if (yyevent == 0)
            yyevent = yyevent_of_byte(yylines, YY_CAST(unsigned char, *yyat), yyoffset);
        if (yyevent == YYEVENT_PLAIN) {
            ++yyat;
            continue;
        }
        if (!yyadd_event_at(yymemory, yylines, yyoffset, yyevent))
            return 0;
        yyat += yylines->yyhere.yyoffset - yyoffset;
        if (yyevent == YYEVENT_LINE && yyat[-1] == '\n')
            yyat = yynote_plain_lines(yylines, yyat, yyend);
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
    unsigned yysize = 1; /* of the characters after the last event that is passed */
    while (yyhigh - yylow > 1) {
        const yystretch *yymiddle = yylow + (yyhigh - yylow) / 2;
        *(yymiddle->yyfrom.yyoffset <= yyoffset ? &yylow : &yyhigh) = yymiddle;
    }
    yyat = yynext = yylow->yyfrom;
    for (yyindex = 0; yyindex < sizeof yylow->yyevents; ++yyindex) {
        unsigned yyevent = yylow->yyevents[yyindex];
        yypass_event(&yynext, yyevent);
        if (yynext.yyoffset > yyoffset) {
            yysize = yyevent < YYEVENT_LINE ? yyevent / YYEVENT_WIDE + 1 : 1;
            break;
        }
        yyat = yynext;
    }
    yyat.yycolumn += (yyoffset - yyat.yyoffset + yysize - 1) / yysize;
    if (yyoffset == 0) /* even before a byte order mark */
        yyat.yycolumn = 0;
    return yyat;
}
