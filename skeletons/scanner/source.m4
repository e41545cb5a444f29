
/* Where the text comes from. */
typedef struct {
    const char *yyname;
    const char *yytext; /* if it is in memory */
    size_t yylength, yytaken;
    int yyis_live;  /* it arrives bit by bit, and cannot be read twice */
    int yyis_ended; /* all of it is taken */
    WHEN(IS_PUSH, int yyexpects_more; /* than `yytext` */)
    const char *yyproblem; /* why it cannot be read */
#ifndef YYNO_STDIO
    FILE *yystream; /* NULL once the text is all in memory */
    long yyorigin;  /* where in the stream the text begins */
    char *yyloaded; /* `yytext`, if that is to be freed */
#endif
} yysource;

#ifndef YYNO_STDIO
/* A stream whose end cannot be sought is a pipe or a terminal. */
YYMAYBE_UNUSED static void yyopen_stream(yysource *yyfrom, FILE *yystream)
{
    yyfrom->yystream = yystream;
    yyfrom->yyorigin = ftell(yystream);
    yyfrom->yyis_live = yyfrom->yyorigin < 0 || fseek(yystream, 0, SEEK_END) != 0;
    if (!yyfrom->yyis_live) {
        yyfrom->yyis_live = ftell(yystream) <= yyfrom->yyorigin;
        fseek(yystream, yyfrom->yyorigin, SEEK_SET);
    }
}

/* How many bytes the stream can give without waiting. To say 0 is always right, but slower. */
#if !defined YYBUFFERED && defined __GLIBC__ && !defined __UCLIBC__
#define YYBUFFERED(yystream) ((yystream)->_IO_read_end - (yystream)->_IO_read_ptr)
#elif !defined YYBUFFERED
#define YYBUFFERED(yystream) 0
#endif

/* Waits for no more than the end of a line. */
static size_t yyread_line(yysource *yyfrom, char *yyto, size_t yyroom)
{
    FILE *yystream = yyfrom->yystream;
    size_t yycount = 0;
    int yybyte = 0, yyhas_line = 0;
    while (!yyhas_line && yycount < yyroom && (yybyte = getc(yystream)) != EOF) {
        size_t yymore = YYBUFFERED(yystream) > 0 ? YY_CAST(size_t, YYBUFFERED(yystream)) : 0;
        yyto[yycount++] = YY_CAST(char, yybyte);
        yyhas_line = yybyte == '\n' || yybyte == '\r';
        if (yymore > 0) {
            char *yyat = yyto + yycount;
            yymore = fread(yyat, 1, yymore < yyroom - yycount ? yymore : yyroom - yycount, yystream);
            yyhas_line |= memchr(yyat, '\n', yymore) || memchr(yyat, '\r', yymore);
            yycount += yymore;
        }
IF(KEEPS_OFFSETS)
        if (yyto[yycount - 1] == '\r' && ungetc(getc(yystream), yystream) == '\n')
            yyhas_line = 0; /* the line end's offset depends on this byte */
END
    }
    yyfrom->yyis_ended = yybyte == EOF;
    return yycount;
}

static size_t yyread_stream(yysource *yyfrom, char *yyto, size_t yyroom)
{
    size_t yycount;
    errno = 0;
    if (yyfrom->yyis_live) {
        yycount = yyread_line(yyfrom, yyto, yyroom);
    } else {
        yycount = fread(yyto, 1, yyroom, yyfrom->yystream);
        yyfrom->yyis_ended = yycount < yyroom;
    }
    if (yyfrom->yyis_ended && ferror(yyfrom->yystream))
        yyfrom->yyproblem = errno ? strerror(errno) : "the stream has failed";
    return yycount;
}
#endif

static size_t yytake_bytes(yysource *yyfrom, char *yyto, size_t yyroom)
{
    size_t yycount = yyfrom->yylength > yyfrom->yytaken ? yyfrom->yylength - yyfrom->yytaken : 0;
#ifndef YYNO_STDIO
    if (yyfrom->yystream) {
        yycount = yyread_stream(yyfrom, yyto, yyroom);
        yyfrom->yytaken += yycount;
        return yycount;
    }
#endif
    yyfrom->yyis_ended = yycount <= yyroom[[[]]]m4_ifelse(IS_PUSH, 1, [[[ && !yyfrom->yyexpects_more]]]);
    if (yycount > yyroom)
        yycount = yyroom;
    if (yycount > 0)
        memcpy(yyto, yyfrom->yytext + yyfrom->yytaken, yycount);
    yyfrom->yytaken += yycount;
    return yycount;
}

/* How many bytes the text begins with that a byte order mark begins with. The whole has 3. */
static size_t yybyte_order_mark_size(const char *yytext, size_t yylength)
{
    size_t yysize = 0;
    while (yysize < 3 && yysize < yylength && yytext[yysize] == "\357\273\277"[yysize])
        ++yysize;
    return yysize;
}
