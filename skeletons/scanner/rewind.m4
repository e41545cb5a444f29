
/* A place between two tokens that the scanner can go back to. The window keeps its text while
   `yykeep_from` is its position or an earlier one. */
typedef struct {
    yyscan_state yynow;
    size_t yyposition; /* of the cursor; never 0 */
    long yyline, yycolumn;
    YYLTYPE yyafter_token;
    WHEN(KEEPS_OFFSETS, size_t yyend_offset;)
    int yyfollows_bad_text;
} yyscan_mark;

YYMAYBE_UNUSED static void yymark_scan(const yyinput *yyin, yyscan_mark *yymark)
{
    yytracker yytrack = yyin->yytrack;
    yymark->yynow = yyin->yynow;
    yymark->yyposition = yyin->yybase + YY_CAST(size_t, yyin->yynow.yycursor - yyin->yybuffer);
    yymark->yyafter_token = yyin->yyafter_token;
    if (yyin->yytoken_end != yyin->yybuffer)
        yylocate(&yytrack, yyin->yytoken_end, yyin->yytoken_end, &yymark->yyafter_token);
    yytrack_to(&yytrack, yyin->yynow.yycursor);
    yymark->yyline = yytrack.yyknown.yyline;
    yymark->yycolumn = yytrack.yyknown.yycolumn;
    WHEN(KEEPS_OFFSETS, yymark->yyend_offset = yyin->yyend_offset;)
    yymark->yyfollows_bad_text = yyin->yybad_end == yyin->yynow.yycursor;
}

/* The mark must lie on the way that led here. Returns 0, and changes nothing, if too much has been
   opened since. */
YYMAYBE_UNUSED static int yyrewind_scan(yyinput *yyin, const yyscan_mark *yymark)
{
    char *yycursor = yyin->yybuffer + (yymark->yyposition - yyin->yybase);
IF(HAS_NESTING)
    yyframes *yystacks = &yyin->yystacks;
    if (yyin->yymost_pushes - yymark->yynow.yypushes > YYUNDO_COUNT)
        return 0;
    while (yyin->yynow.yypushes != yymark->yynow.yypushes) {
        unsigned yyindex = --yyin->yynow.yypushes % YYUNDO_COUNT;
        yystacks->yyopen[yystacks->yyoverwritten_at[yyindex]] = yystacks->yyoverwritten[yyindex];
    }
END
    yyin->yynow = yymark->yynow;
    yyin->yynow.yycursor = yycursor;
    yytrack_from(&yyin->yytrack, yycursor, yymark->yyline);
    yyin->yytrack.yyknown.yycolumn = yymark->yycolumn;
    yyin->yytoken_start = yyin->yytoken_end = yyin->yybuffer;
    yyin->yyafter_token = yymark->yyafter_token;
    WHEN(KEEPS_OFFSETS, yyin->yytoken_offset = yyin->yyend_offset = yymark->yyend_offset;)
    yyin->yybad_end = yymark->yyfollows_bad_text ? yycursor : YY_NULLPTR;
    WHEN(HAS_UNTIL, yyin->yyuntil = 0;)
    WHEN(IS_PUSH, yyin->yyis_starved = !yyin->yyis_begun;)
    yyin->yywatched = 0;
    if (yyin->yyis_begun && yymark->yyposition == 1 && yycursor + 3 <= yyin->yylimit &&
        memcmp(yycursor, "\357\273\n", 3) == 0) /* marked before the byte order mark was seen */
        yybegin_at(yyin, yycursor + 3);
    yyseal_window(yyin);
    return 1;
}
