
static long yycode_point(const char *yyat, int yylength)
{
    long yycode = *yyat & (yylength == 1 ? 0x7F : 0xFF >> (yylength + 1));
    while (--yylength > 0)
        yycode = yycode << 6 | (*++yyat & 0x3F);
    return yycode;
}

/* Whether the character shows by itself. Blanks, controls and combining accents do not. */
static int yyis_visible(const char *yyat, int yylength)
{
    static const long yyunseen[][2] = {
        {0, 0x1F}, {0x7F, 0xA0}, {0xAD, 0xAD}, {0x300, 0x36F}, {0x600, 0x605}, {0x61C, 0x61C},
        {0x6DD, 0x6DD}, {0x70F, 0x70F}, {0x890, 0x891}, {0x8E2, 0x8E2}, {0x115F, 0x1160},
        {0x1680, 0x1680}, {0x17B4, 0x17B5}, {0x180B, 0x180F}, {0x2000, 0x200F}, {0x2028, 0x202F},
        {0x205F, 0x206F}, {0x3000, 0x3000}, {0x3164, 0x3164}, {0xE000, 0xF8FF}, {0xFE00, 0xFE0F},
        {0xFEFF, 0xFEFF}, {0xFFA0, 0xFFA0}, {0xFFF0, 0xFFFB}, {0xFFFE, 0xFFFF}, {0x110BD, 0x110BD},
        {0x110CD, 0x110CD}, {0x13430, 0x1343F}, {0x1BCA0, 0x1BCA3}, {0x1D173, 0x1D17A},
        {0xE0000, 0x10FFFF}};
    long yycode = yycode_point(yyat, yylength);
    int yyindex = 0;
    while (yycode > yyunseen[yyindex][1])
        ++yyindex;
    return yycode < yyunseen[yyindex][0];
}

/* Messages are put together in arrays that are known to be large enough. */
static char *yyappend_bytes(char *yywords, const char *yymore, size_t yysize)
{
    char *yyend = yywords + strlen(yywords);
    memcpy(yyend, yymore, yysize);
    yyend[yysize] = '\0';
    return yywords;
}

static char *yyappend(char *yywords, const char *yymore)
{
    return yyappend_bytes(yywords, yymore, strlen(yymore));
}

static char *yyappend_number(char *yywords, long yynumber, int yybase, int yyleast_digits)
{
    if (yynumber >= yybase || yyleast_digits > 1)
        yyappend_number(yywords, yynumber / yybase, yybase, yyleast_digits - 1);
    return yyappend_bytes(yywords, &"0123456789ABCDEF"[yynumber % yybase], 1);
}

/* Appends the text in quotes of a kind that it lacks, as far as it shows. */
static char *yyappend_quoted(char *yywords, const char *yyat, const char *yyend)
{
    const char *yyquote = memchr(yyat, '\'', YY_CAST(size_t, yyend - yyat)) ? "\"" : "'";
    int yylength;
    yyappend(yywords, yyquote);
    for (; yyat < yyend; yyat += yylength) {
        yylength = yyutf8_length(yyat, yyend);
        if (yylength == 0 || !yyis_visible(yyat, yylength))
            break;
        yyappend_bytes(yywords, yyat, YY_CAST(size_t, yylength));
    }
    return yyappend(yywords, yyquote);
}

/* Appends a name of at most 30 bytes for what stands at `yyat`. */
static char *yyappend_character(char *yywords, const char *yyat, const char *yyend)
{
    int yylength = yyat < yyend ? yyutf8_length(yyat, yyend) : 0;
    if (yyat == yyend || *yyat == '\n')
        return yyappend(yywords, yyat == yyend ? "end of file" : "end of line");
    if (yylength == 0) {
        yyappend_number(yyappend(yywords, "byte 0x"), *yyat & 0xFF, 16, 2);
        return yyappend(yywords, ", which is not UTF-8");
    }
    if (yyis_visible(yyat, yylength))
        return yyappend_quoted(yyappend(yywords, "character "), yyat, yyat + yylength);
    return yyappend_number(yyappend(yywords, "character U+"), yycode_point(yyat, yylength), 16, 4);
}
