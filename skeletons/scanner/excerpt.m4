
/* A report shows this many bytes of a long line on either side of the caret. Only the first
   reports show their line, so that finding the lines takes linear time. */
enum { YYEXCERPT_REACH = 100, YYEXCERPT_LIMIT = 100 };

/* Reads the stream from where it stands to its end, to serve as the whole text. */
static int yyload_source(yysource *yyfrom)
{
    char *yytext = YY_NULLPTR;
    size_t yylength = 0, yycapacity = 0;
    while (yylength == yycapacity) {
        char *yyolder = yytext;
        yycapacity = yycapacity ? 2 * yycapacity : 4096;
        yytext = yycapacity > yylength ? YY_CAST(char *, YYMALLOC(yycapacity)) : YY_NULLPTR;
        if (yytext && yyolder)
            memcpy(yytext, yyolder, yylength);
        if (yyolder)
            YYFREE(yyolder);
        if (!yytext)
            return 0;
        yylength += fread(yytext + yylength, 1, yycapacity - yylength, yyfrom->yystream);
    }
    if (ferror(yyfrom->yystream)) {
        YYFREE(yytext);
        return 0;
    }
    yyfrom->yystream = YY_NULLPTR;
    yyfrom->yytext = yyfrom->yyloaded = yytext;
    yyfrom->yylength = yylength;
    return 1;
}

/* Returns 0 if the whole text cannot be had, and then leaves the stream as it was. */
static int yyhave_whole_text(yysource *yyfrom)
{
    FILE *yystream = yyfrom->yystream;
    long yyhere = yystream ? ftell(yystream) : -1;
    if (yyhere >= 0 && fseek(yystream, yyfrom->yyorigin, SEEK_SET) == 0 && !yyload_source(yyfrom))
        fseek(yystream, yyhere, SEEK_SET);
    return !yyfrom->yystream;
}

/* Whether a new line begins after this byte, in text whose line ends may be as they came. */
static int yybreaks_line(const char *yyat, const char *yylimit)
{
    return *yyat == '\n' ||
           (YYFOLDS_LINE_ENDS != 0 && *yyat == '\r' && (yyat + 1 == yylimit || yyat[1] != '\n'));
}

static int yyends_line(const char *yyat, const char *yylimit)
{
    return yyat == yylimit || yybreaks_line(yyat, yylimit) ||
           (*yyat == '\r' && yyat + 1 < yylimit && yyat[1] == '\n');
}

/* Moves forward to a line and column, or as near to it as the text goes. */
static void yyseek(yyplace_t *yyhere, const char *yylimit, int yyline, int yycolumn)
{
    const char *yyat;
    for (yyat = yyhere->yyat; yyhere->yyline < yyline && yyat < yylimit; ++yyat) {
        if (yybreaks_line(yyat, yylimit)) {
            yyhere->yyat = yyat + 1;
            yyhere->yycolumn = 1;
            ++yyhere->yyline;
        }
    }
    while (yyhere->yycolumn < yycolumn && !yyends_line(yyhere->yyat, yylimit))
        yyadvance(yyhere, yylimit);
}

/* The cells that the character fills on a terminal, for the commonest scripts; or -1 if it must
   not be sent to one. */
static int yycell_count(const char *yyat, int yylength)
{
    long yycode = yylength > 0 ? yycode_point(yyat, yylength) : 0;
    if (yycode >= 0x300 && yycode <= 0x36F)
        return 0;
    if (yycode != '\t' && (yycode == 0 || !yyis_visible(yyat, yylength)))
        return -1;
    if ((yycode >= 0x2E80 && yycode <= 0xA4CF) || (yycode >= 0xAC00 && yycode <= 0xD7A3) ||
        (yycode >= 0xFF01 && yycode <= 0xFF60) || (yycode >= 0x1F300 && yycode <= 0x3FFFD))
        return 2;
    return 1;
}

/* Writes the line that holds the text from `yycaret` to `yyend`, and marks under that text. */
static void yyprint_line(const char *yybegin, const char *yycaret, const char *yyend,
                         const char *yylimit, int yyline)
{
    char yyshown[2 * YYEXCERPT_REACH + 16], yymarks[2 * YYEXCERPT_REACH + 16];
    char *yyshown_end = yyshown, *yymarks_end = yymarks;
    const char *yyat = yycaret, *yylead_in;
    int yymargin;
    while (yyat > yybegin && !yybreaks_line(yyat - 1, yylimit) && yycaret - yyat < YYEXCERPT_REACH)
        --yyat;
    yylead_in = yyat > yybegin && !yybreaks_line(yyat - 1, yylimit) ? "..." : "";
    while (*yylead_in && yyat < yycaret && (*yyat & 0xC0) == 0x80)
        ++yyat;
    while (!yyends_line(yyat, yylimit) && yyat - yycaret < YYEXCERPT_REACH) {
        int yylength = yyutf8_length(yyat, yylimit), yycells = yycell_count(yyat, yylength);
        size_t yysize = yycells < 0 ? 1 : YY_CAST(size_t, yylength);
        memcpy(yyshown_end, yycells < 0 ? "?" : yyat, yysize);
        yyshown_end += yysize;
        yycells = yycells < 0 ? 1 : yycells;
        if (yyat == yycaret) {
            *yymarks_end++ = '^';
            --yycells;
        }
        for (; yycells > 0 && (yyat < yycaret || yyat < yyend); --yycells)
            *yymarks_end++ = *yyat == '\t' ? '\t' : yyat < yycaret ? ' ' : '~';
        yyat += yylength ? yylength : 1;
    }
    if (yyat <= yycaret)
        *yymarks_end++ = '^';
    *yyshown_end = *yymarks_end = '\0';
    yymargin = fprintf(stderr, "%5d", yyline);
    fprintf(stderr, " | %s%s%s\n%*s | %*s%s\n", yylead_in, yyshown,
            yyends_line(yyat, yylimit) ? "" : "...", yymargin, "", *yylead_in ? 3 : 0, "", yymarks);
}

static int yyis_before(const YYLTYPE *yywhere, const yyplace_t *yyhere)
{
    return yywhere->first_line < yyhere->yyline ||
           (yywhere->first_line == yyhere->yyline && yywhere->first_column < yyhere->yycolumn);
}

/* A live source has only what the window still holds. Any other is read whole, and then `yyfront`
   is free to keep the place of the last report. */
static void yyprint_excerpt(yyinput *yyin, const YYLTYPE *yywhere)
{
    yysource *yyfrom = &yyin->yyfrom;
    const char *yybegin = yyin->yyfront.yyknown.yyat, *yylimit = yyin->yylimit, *yycaret;
    yyplace_t yyhere = yyin->yyfront.yyknown;
    if (yyfrom->yyis_live ? yyis_before(yywhere, &yyhere) : !yyhave_whole_text(yyfrom))
        return;
    if (!yyfrom->yyis_live) {
        yybegin = yyfrom->yytext + yybyte_order_mark_size(yyfrom->yytext, yyfrom->yylength) / 3 * 3;
        yylimit = yyfrom->yytext + yyfrom->yylength;
        if (yyhere.yyline == 0 || yyis_before(yywhere, &yyhere)) {
            yyhere.yyat = yybegin;
            yyhere.yyline = yyhere.yycolumn = 1;
        }
    }
    yyseek(&yyhere, yylimit, yywhere->first_line, yywhere->first_column);
    if (!yyfrom->yyis_live)
        yyin->yyfront.yyknown = yyhere;
    yycaret = yyhere.yyat;
    yyseek(&yyhere, yylimit, yywhere->last_line, yywhere->last_column);
    yyprint_line(yybegin, yycaret, yyhere.yyat, yylimit, yywhere->first_line);
}
