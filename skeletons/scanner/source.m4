
#include <errno.h>

/* Where the text comes from. A file is read piece by piece, and whole only to show a line of it.
   A stream that cannot be read twice is loaded at the start. */
typedef struct {
    const char *yyname;
    FILE *yystream; /* NULL once the text is all in memory */
    long yyorigin;  /* where in the stream the text begins */
    const char *yytext;
    char *yyloaded; /* the same, if it is to be freed */
    size_t yylength, yytaken;
} yysource;

/* Moves `yykept` bytes to the start of a new buffer, or returns 0. */
static int yyreplace_buffer(char **yybuffer, size_t yysize, const char *yyfrom, size_t yykept)
{
    char *yynewer = (char *)YYMALLOC(yysize);
    if (!yynewer)
        return 0;
    if (*yybuffer) {
        memcpy(yynewer, yyfrom, yykept);
        YYFREE(*yybuffer);
    }
    *yybuffer = yynewer;
    return 1;
}

/* Like each function here and below that can fail, returns 0 or a value of errno. */
static int yyread_stream(FILE *yystream, char *yyto, size_t yyroom, size_t *yycount)
{
    errno = 0;
    *yycount = fread(yyto, 1, yyroom, yystream);
    return !ferror(yystream) ? 0 : errno ? errno : EIO;
}

/* Reads the stream from where it stands to its end, to serve as the whole text. */
static int yyload_source(yysource *yyfrom)
{
    size_t yylength = 0, yycapacity = 0, yycount;
    while (yylength == yycapacity) {
        int yyproblem;
        yycapacity = yycapacity ? 2 * yycapacity : 4096;
        if (yycapacity < yylength ||
            !yyreplace_buffer(&yyfrom->yyloaded, yycapacity, yyfrom->yyloaded, yylength))
            return ENOMEM;
        yyproblem = yyread_stream(yyfrom->yystream, yyfrom->yyloaded + yylength,
                                  yycapacity - yylength, &yycount);
        if (yyproblem)
            return yyproblem;
        yylength += yycount;
    }
    yyfrom->yystream = NULL;
    yyfrom->yytext = yyfrom->yyloaded;
    yyfrom->yylength = yylength;
    return 0;
}

static int yyopen_stream(yysource *yyfrom, FILE *yystream)
{
    yyfrom->yystream = yystream;
    yyfrom->yyorigin = ftell(yystream);
    return yyfrom->yyorigin < 0 ? yyload_source(yyfrom) : 0;
}

/* Takes the next bytes. Fewer than there is room for are the last. */
static int yytake_bytes(yysource *yyfrom, char *yyto, size_t yyroom, size_t *yycount)
{
    int yyproblem = 0;
    if (yyfrom->yystream) {
        yyproblem = yyread_stream(yyfrom->yystream, yyto, yyroom, yycount);
    } else {
        size_t yyleft = yyfrom->yylength > yyfrom->yytaken ? yyfrom->yylength - yyfrom->yytaken : 0;
        *yycount = yyleft < yyroom ? yyleft : yyroom;
        if (*yycount > 0)
            memcpy(yyto, yyfrom->yytext + yyfrom->yytaken, *yycount);
    }
    yyfrom->yytaken += *yycount;
    return yyproblem;
}

static size_t yybyte_order_mark_size(const char *yytext, size_t yylength)
{
    return yylength >= 3 && memcmp(yytext, "\357\273\277", 3) == 0 ? 3 : 0;
}
