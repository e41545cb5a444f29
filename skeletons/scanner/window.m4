
/* The window is small enough to stay in the cache, and grows only to hold a long token. */
#ifndef YYWINDOW_SIZE
#define YYWINDOW_SIZE (sizeof(int) > 2 ? 32768U : 64U)
#endif

/* The bytes after the window's text, which stop the scanner and let it read whole words. */
enum { YYPADDING = sizeof(unsigned long) };
IF(KEEPS_OFFSETS)

/* After the padding comes a flag for each byte of the window: 1 if it was a CRLF, and 2 if a
   CR alone. */
static char *yyflag_of(char *yybyte, size_t yycapacity)
{
    return yybyte + yycapacity + YYPADDING;
}

static size_t yyoffset_of(yyinput *yyin, const char *yyat)
{
    size_t yyindex = YY_CAST(size_t, yyat - yyin->yybuffer);
    if (YYRARELY(yyin->yyhas_losses)) {
        const char *yyflags = yyflag_of(yyin->yybuffer, yyin->yycapacity);
        while (yyin->yycounted < yyindex)
            yyin->yylost += yyflags[yyin->yycounted++] == 1;
        while (yyin->yycounted > yyindex)
            yyin->yylost -= yyflags[--yyin->yycounted] == 1;
    }
    return yyin->yybase + yyindex - 1 + yyin->yylost;
}
END

static char *yynew_buffer(size_t yycapacity)
{
    return YY_CAST(char *, YYMALLOC(m4_ifelse(KEEPS_OFFSETS, 1, [[[2 * ]]])yycapacity + YYPADDING));
}

static void yyseal_window(yyinput *yyin)
{
    memset(yyin->yylimit, YYSENTINEL, YYPADDING);
    yyin->yyunsure = yyin->yyfrom.yyis_ended ? yyin->yylimit + 2 : yyin->yylimit;
}

/* The text begins as if after a line end. */
static void yybegin_at(yyinput *yyin, char *yyat)
{
    yyat[-1] = '\n';
    yyin->yynow.yycursor = yyat;
    yytrack_from(&yyin->yytrack, yyat, 1);
    yytrack_from(&yyin->yyfront, yyat - 1, 0);
}

/* Returns 0 if memory runs out. */
static int yyopen_window(yyinput *yyin)
{
    yyin->yycapacity = YYWINDOW_SIZE;
    yyin->yybuffer = yynew_buffer(yyin->yycapacity);
    if (!yyin->yybuffer)
        return 0;
    yyin->yytoken_start = yyin->yytoken_end = yyin->yybuffer;
    WHEN(HAS_GUARDS, yyin->yycareful_end = yyin->yybuffer;)
    WHEN(KEEPS_OFFSETS, *yyflag_of(yyin->yybuffer, yyin->yycapacity) = 0;)
    yyin->yylimit = yyin->yybuffer + 1;
    yyin->yyafter_token = yyfirst_location;
    yybegin_at(yyin, yyin->yylimit);
    yyseal_window(yyin);
    return 1;
}

static void yyclose_input(yyinput *yyin)
{
    if (yyin->yybuffer)
        YYFREE(yyin->yybuffer);
#ifndef YYNO_STDIO
    if (yyin->yyfrom.yyloaded)
        YYFREE(yyin->yyfrom.yyloaded);
#endif
    yyclear_input(yyin);
}

/* Where the text begins that is still needed: at a whole character before the cursor. A live
   source keeps some more, for messages to show. */
static const char *yyfirst_needed(const yyinput *yyin)
{
    size_t yyindex = YY_CAST(size_t, yyin->yynow.yycursor - yyin->yybuffer), yyback = 0;
    size_t yyhistory = yyin->yyfrom.yyis_live ? yyin->yycapacity / 4 : 1;
    const char *yyat;
IF(IS_PUSH)
    if (yyin->yyheld_code && yyin->yytoken_start != yyin->yybuffer)
        yyindex = YY_CAST(size_t, yyin->yytoken_start - yyin->yybuffer);
END
IF(CAN_REWIND)
    if (yyin->yykeep_from && yyin->yykeep_from - yyin->yybase < yyindex)
        yyindex = yyin->yykeep_from - yyin->yybase;
END
IF(HAS_INDENT)
    /* A message asks whether only blanks stand before its token. */
    while (yyback++ < 80 && yyindex > 0 &&
           (yyin->yybuffer[yyindex - 1] == ' ' || yyin->yybuffer[yyindex - 1] == '\t'))
        --yyindex;
    yyback = 0;
END
    yyindex -= yyhistory < yyindex ? yyhistory : yyindex;
    yyat = yyin->yybuffer + yyindex;
    while (yyback < 3 && yyback < yyindex && (*(yyat - yyback) & 0xC0) == 0x80)
        ++yyback;
    return (*(yyat - yyback) & 0xFF) >= 0xC0 ? yyat - yyback : yyat;
}

static void yymove_tracker(yytracker *yytrack, const char *yyfrom, const char *yyto)
{
    yytrack_to(yytrack, yyfrom);
    yytrack->yyirregular = yytrack->yyknown.yyat = yyto + (yytrack->yyknown.yyat - yyfrom);
}

WHEN(TREE_HAS_LINES, [[[static void yytree_lend_lines(yyinput *yyin, const char *yyat);]]])

/* Moves the text from `yyfrom` on to the front of a buffer, which may be the same one. */
static void yymove_text(yyinput *yyin, const char *yyfrom, char *yyto, size_t yycapacity)
{
    size_t yykept = YY_CAST(size_t, yyin->yylimit - yyfrom);
    WHEN(TREE_HAS_LINES, [[[yytree_lend_lines(yyin, yyfrom);]]])
    if (yyin->yytoken_start <= yyfrom)
        yyleave_token(yyin);
    yyin->yytoken_start = yyto + (yyin->yytoken_start > yyfrom ? yyin->yytoken_start - yyfrom : 0);
    yyin->yytoken_end = yyto + (yyin->yytoken_end > yyfrom ? yyin->yytoken_end - yyfrom : 0);
    yyin->yynow.yycursor = yyto + (yyin->yynow.yycursor - yyfrom);
    if (yyin->yybad_end)
        yyin->yybad_end = yyin->yybad_end > yyfrom ? yyto + (yyin->yybad_end - yyfrom) : YY_NULLPTR;
    WHEN(HAS_GUARDS, yyin->yycareful_end = yyto;)
    yymove_tracker(&yyin->yytrack, yyfrom, yyto);
    if (yyin->yyfrom.yyis_live)
        yymove_tracker(&yyin->yyfront, yyfrom, yyto);
IF(KEEPS_OFFSETS)
    yyoffset_of(yyin, yyfrom);
    yyin->yycounted = 0;
    memmove(yyflag_of(yyto, yycapacity),
            yyflag_of(yyin->yybuffer, yyin->yycapacity) + (yyfrom - yyin->yybuffer), yykept);
END
    WHEN(KEEPS_OFFSETS || CAN_REWIND, yyin->yybase += YY_CAST(size_t, yyfrom - yyin->yybuffer);)
    memmove(yyto, yyfrom, yykept);
    if (yyto != yyin->yybuffer)
        YYFREE(yyin->yybuffer);
    yyin->yybuffer = yyto;
    yyin->yylimit = yyto + yykept;
    yyin->yycapacity = yycapacity;
}

/* Drops what is passed. Since the window is then at least half empty, scanning a token again from
   its start takes linear time in all. Returns 0 or a code for the driver, as all that read do. */
static int yyslide_window(yyinput *yyin)
{
    const char *yyfrom = yyfirst_needed(yyin);
    char *yyto = yyin->yybuffer;
    size_t yycapacity = yyin->yycapacity;
    if (YY_CAST(size_t, yyin->yylimit - yyfrom) > yycapacity / 2) {
        if (yycapacity > ~0U / 4) { /* yyleng is an int */
            yyin->yyfrom.yyproblem = "a token is too long";
            return YYSCAN_ABORTED;
        }
        yycapacity *= 2;
        yyto = yynew_buffer(yycapacity);
        if (!yyto)
            return YYSCAN_EXHAUSTED;
    }
    yymove_text(yyin, yyfrom, yyto, yycapacity);
    return 0;
}

/* Makes each CR an LF and drops an LF that follows one, so that no line waits for its next byte.
   Returns the new end of the text. */
static char *yyfold_line_ends(yyinput *yyin, char *yyto, char *yyend)
{
    const char *yyfrom;
    if (!yyin->yyfollows_return)
        yyto = YY_CAST(char *, memchr(yyto, '\r', YY_CAST(size_t, yyend - yyto)));
    if (!yyto)
        return yyend;
    for (yyfrom = yyto; yyfrom < yyend; ++yyfrom) {
        char yybyte = *yyfrom;
        if (yybyte != '\n' || !yyin->yyfollows_return)
            *yyto++ = yybyte == '\r' ? '\n' : yybyte;
IF(KEEPS_OFFSETS)
        else
            yyin->yyhas_losses = *yyflag_of(yyto - 1, yyin->yycapacity) = 1;
END
IF(TREE_READS_SOURCE)
        if (yybyte == '\r')
            *yyflag_of(yyto - 1, yyin->yycapacity) = 2;
END
        yyin->yyfollows_return = yybyte == '\r';
    }
    return yyto;
}

WHEN(TREE_READS_SOURCE, [[[static int yytree_read(struct yybuilder *yytree, const char *yybytes, size_t yycount);]]])

static int yyread_more(yyinput *yyin)
{
    yysource *yyfrom = &yyin->yyfrom;
    size_t yyroom = yyin->yycapacity - YY_CAST(size_t, yyin->yylimit - yyin->yybuffer), yycount;
    int yyfailure = yyroom < yyin->yycapacity / 4 ? yyslide_window(yyin) : 0;
    if (yyfailure)
        return yyfailure;
    yyroom = yyin->yycapacity - YY_CAST(size_t, yyin->yylimit - yyin->yybuffer);
    yycount = yytake_bytes(yyfrom, yyin->yylimit, yyroom);
    WHEN(KEEPS_OFFSETS, memset(yyflag_of(yyin->yylimit, yyin->yycapacity), 0, yycount);)
IF(TREE_READS_SOURCE)
    if (!yytree_read(yyin->yytree, yyin->yylimit, yycount)) {
        yyseal_window(yyin);
        return YYSCAN_EXHAUSTED;
    }
END
    if (YYFOLDS_LINE_ENDS != 0)
        yyin->yylimit = yyfold_line_ends(yyin, yyin->yylimit, yyin->yylimit + yycount);
    else
        yyin->yylimit += yycount;
    yyseal_window(yyin);
    if (yyfrom->yyproblem)
        return YYSCAN_ABORTED;
    return yycount > 0 || yyfrom->yyis_ended ? 0 : YYSCAN_STARVED;
}

/* Reads until it is clear whether the text has a byte order mark, and passes that. */
static int yybegin_text(yyinput *yyin)
{
    size_t yylength, yymark_size;
    do {
        int yyfailure = yyread_more(yyin);
        if (yyfailure)
            return yyfailure;
        yylength = YY_CAST(size_t, yyin->yylimit - yyin->yynow.yycursor);
        yymark_size = yybyte_order_mark_size(yyin->yynow.yycursor, yylength);
    } while (yymark_size == yylength && yylength < 3 && !yyin->yyfrom.yyis_ended);
    if (yymark_size == 3)
        yybegin_at(yyin, yyin->yynow.yycursor + 3);
    yyin->yyis_begun = 1;
    return 0;
}
