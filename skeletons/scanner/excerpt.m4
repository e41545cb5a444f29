
/* A report shows this many bytes of a long line on either side of the caret. Only the first
   reports show their line, so that finding the lines takes linear time. */
enum { YYEXCERPT_REACH = 100, YYEXCERPT_LIMIT = 100 };

/* Returns 0 if the whole text cannot be had, and then leaves the stream as it was. */
static int yyhave_whole_text(yysource *yyfrom)
{
    FILE *yystream = yyfrom->yystream;
    long yyhere = yystream ? ftell(yystream) : -1;
    if (yyhere >= 0 && fseek(yystream, yyfrom->yyorigin, SEEK_SET) == 0 && yyload_source(yyfrom))
        fseek(yystream, yyhere, SEEK_SET);
    return !yyfrom->yystream;
}

static int yyends_line(const char *yyat, const char *yylimit)
{
    return yyat == yylimit || *yyat == '\n' ||
           (*yyat == '\r' && yyat + 1 < yylimit && yyat[1] == '\n');
}

/* Moves forward to a line and column, or as near to it as the text goes. */
static void yyseek(yyplace *yyhere, const char *yylimit, int yyline, int yycolumn)
{
    while (yyhere->yyline < yyline) {
        const void *yynewline = memchr(yyhere->yyat, '\n', (size_t)(yylimit - yyhere->yyat));
        if (!yynewline)
            break;
        yyhere->yyat = (const char *)yynewline;
        yyadvance(yyhere, yylimit);
    }
    while (yyhere->yycolumn < yycolumn && !yyends_line(yyhere->yyat, yylimit))
        yyadvance(yyhere, yylimit);
}

/* The cells that a printable character fills on a terminal, for the commonest scripts. */
static int yycell_count(const char *yyat, int yylength)
{
    long yycode = *yyat & (0xFF >> (yylength + 1));
    int yyindex;
    for (yyindex = 1; yyindex < yylength; ++yyindex)
        yycode = yycode << 6 | (yyat[yyindex] & 0x3F);
    if (yycode >= 0x300 && yycode <= 0x36F)
        return 0;
    if ((yycode >= 0x2E80 && yycode <= 0xA4CF) || (yycode >= 0xAC00 && yycode <= 0xD7A3) ||
        (yycode >= 0xFF01 && yycode <= 0xFF60) || (yycode >= 0x1F300 && yycode <= 0x3FFFD))
        return 2;
    return 1;
}

/* Writes the line that holds the location, and under it a caret and tildes. */
static void yyprint_excerpt(const yysource *yyfrom, const YYLTYPE *yywhere)
{
    const char *yybegin = yyfrom->yytext + yybyte_order_mark_size(yyfrom->yytext, yyfrom->yylength);
    const char *yylimit = yyfrom->yytext + yyfrom->yylength;
    char yyshown[2 * YYEXCERPT_REACH + 16], yymarks[2 * YYEXCERPT_REACH + 16];
    char *yyshown_end = yyshown, *yymarks_end = yymarks;
    const char *yycaret, *yyat, *yylead_in;
    yyplace yyhere;
    yyhere.yyat = yybegin;
    yyhere.yyline = yyhere.yycolumn = 1;
    yyseek(&yyhere, yylimit, yywhere->first_line, yywhere->first_column);
    yyat = yycaret = yyhere.yyat;
    yyseek(&yyhere, yylimit, yywhere->last_line, yywhere->last_column);

    while (yyat > yybegin && yyat[-1] != '\n' && yycaret - yyat < YYEXCERPT_REACH)
        --yyat;
    yylead_in = yyat > yybegin && yyat[-1] != '\n' ? "..." : "";
    while (*yylead_in && yyat < yycaret && (*yyat & 0xC0) == 0x80)
        ++yyat;
    while (!yyends_line(yyat, yylimit) && yyat - yycaret < YYEXCERPT_REACH) {
        int yylength = *yyat == '\t' ? 1 : yyprintable_length(yyat, yylimit);
        int yycells = yylength > 1 ? yycell_count(yyat, yylength) : 1;
        memcpy(yyshown_end, yylength ? yyat : "?", yylength ? (size_t)yylength : 1);
        if (yyat == yycaret) {
            *yymarks_end++ = '^';
            --yycells;
        }
        for (; yycells > 0 && (yyat < yycaret || yyat < yyhere.yyat); --yycells)
            *yymarks_end++ = *yyat == '\t' ? '\t' : yyat < yycaret ? ' ' : '~';
        yyshown_end += yylength ? yylength : 1;
        yyat += yylength ? yylength : 1;
    }
    if (yyat <= yycaret)
        *yymarks_end++ = '^';
    *yyshown_end = *yymarks_end = '\0';
    fprintf(stderr, "%5d | %s%s%s\n%*s | %*s%s\n", yywhere->first_line, yylead_in, yyshown,
            yyends_line(yyat, yylimit) ? "" : "...",
            snprintf(NULL, 0, "%5d", yywhere->first_line), "", (int)strlen(yylead_in), "", yymarks);
}
