
#include <errno.h>
#include <limits.h>
#include <stdint.h>

/* The NULs after the text: the first stops the scanner, and all let it be read by the word. */
enum { YYPADDING = 8 };

/* A place in the text. Columns count characters, with a tab stop every 8. */
typedef struct {
    const char *yyat;
    long long yyline, yycolumn;
} yyplace;

/* The scanner's own copy of the text, and how far it has come. */
typedef struct {
    const char *yyname;
    char *yybuffer, *yybegin, *yylimit;
    char *yytoken_start, *yytoken_end;
    const char *yybad_end; /* of the last text that was no token */
    yyplace yyknown;
    const char *yyirregular; /* from `yyknown` up to here, each byte is one column */
    char *yyhidden_at;       /* where the NUL that ends yytext stands, or NULL */
    char yyhidden;           /* the byte that it hides */
} yyinput;

/* Moves the place over one character, but not beyond `yyend`. */
static void yyadvance(yyplace *yyhere, const char *yyend)
{
    int yybyte = (unsigned char)*yyhere->yyat++;
    if (yybyte == '\n') {
        ++yyhere->yyline;
        yyhere->yycolumn = 1;
    } else if (yybyte == '\t') {
        yyhere->yycolumn += 8 - ((yyhere->yycolumn - 1) & 7);
    } else {
        ++yyhere->yycolumn;
        while (yybyte >= 0xC0 && yyhere->yyat < yyend && (*yyhere->yyat & 0xC0) == 0x80)
            ++yyhere->yyat;
    }
}

/* The next byte that is not ASCII or is below 11, as newline, tab and the final NUL are. */
static const char *yyfind_irregular(const char *yyat)
{
    const uint64_t yyones = UINT64_MAX / 0xFF;
    uint64_t yyword, yyhits;
    for (;; yyat += sizeof yyword) {
        memcpy(&yyword, yyat, sizeof yyword);
        yyhits = ((yyword - yyones * 11) | yyword) & yyones * 0x80;
        if (yyhits)
            break;
    }
#if defined __GNUC__ && defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    return yyat + __builtin_ctzll(yyhits) / 8;
#else
    while ((unsigned char)*yyat >= 11 && (unsigned char)*yyat < 0x80)
        ++yyat;
    return yyat;
#endif
}

static void yypass_irregular(yyinput *yyin, const char *yyend)
{
    yyplace yyhere = yyin->yyknown;
    const char *yynext = yyin->yyirregular;
    do {
        yyhere.yycolumn += yynext - yyhere.yyat;
        yyhere.yyat = yynext;
        do
            yyadvance(&yyhere, yyend);
        while (yyhere.yyat < yyend && (*yyhere.yyat & 0x80));
        yynext = yyfind_irregular(yyhere.yyat);
    } while (yynext < yyend);
    yyin->yyknown = yyhere;
    yyin->yyirregular = yynext;
}

/* Finds the line and column of a byte at or after the last one asked about. */
static inline void yylocate(yyinput *yyin, const char *yyat, int *yyline, int *yycolumn)
{
    if (yyin->yyirregular < yyat)
        yypass_irregular(yyin, yyat);
    *yyline = (int)yyin->yyknown.yyline;
    *yycolumn = (int)(yyin->yyknown.yycolumn + (yyat - yyin->yyknown.yyat));
}

/* Ends the token's text with a NUL, or takes that NUL away again. */
static void yyswap_hidden(yyinput *yyin)
{
    if (yyin->yyhidden_at) {
        char yyshown = *yyin->yyhidden_at;
        *yyin->yyhidden_at = yyin->yyhidden;
        yyin->yyhidden = yyshown;
    }
}

/* Makes each CRLF an LF, and returns the new end of the text. */
static char *yyfold_line_ends(char *yybegin, char *yyend)
{
    char *yyto = (char *)memchr(yybegin, '\r', (size_t)(yyend - yybegin));
    const char *yyfrom;
    if (!yyto)
        return yyend;
    for (yyfrom = yyto; yyfrom < yyend; ++yyfrom)
        if (yyfrom[0] != '\r' || yyfrom + 1 == yyend || yyfrom[1] != '\n')
            *yyto++ = *yyfrom;
    return yyto;
}

/* Readies the `yylength` bytes in the buffer for the scanner. */
static void yyopen_input(yyinput *yyin, size_t yylength)
{
    const int yyfolds_line_ends = @folds_line_ends@; /* unless a token spells \r itself */
    char *yybegin = yyin->yybuffer, *yyend = yybegin + yylength;
    if (yylength >= 3 && memcmp(yybegin, "\357\273\277", 3) == 0)
        yybegin += 3;
    if (yyfolds_line_ends)
        yyend = yyfold_line_ends(yybegin, yyend);
    memset(yyend, 0, YYPADDING);
    yyin->yybegin = yyin->yytoken_start = yyin->yytoken_end = yybegin;
    yyin->yylimit = yyend;
    yyin->yyknown.yyat = yyin->yyirregular = yybegin;
    yyin->yyknown.yyline = yyin->yyknown.yycolumn = 1;
}

/* Moves the first `yykept` bytes to a buffer with room for `yycapacity`.
   Like the two functions after it, returns 0 or a value of errno. */
static int yyreserve_input(yyinput *yyin, size_t yykept, size_t yycapacity)
{
    char *yylarger;
    if (yycapacity >= (size_t)INT_MAX)
        return EFBIG;
    yylarger = (char *)YYMALLOC(yycapacity + YYPADDING);
    if (!yylarger)
        return ENOMEM;
    if (yyin->yybuffer) {
        memcpy(yylarger, yyin->yybuffer, yykept);
        YYFREE(yyin->yybuffer);
    }
    yyin->yybuffer = yylarger;
    return 0;
}

static int yyload_string(yyinput *yyin, const char *yystring, size_t yylength)
{
    int yyproblem = yyreserve_input(yyin, 0, yylength);
    if (yyproblem)
        return yyproblem;
    if (yylength > 0)
        memcpy(yyin->yybuffer, yystring, yylength);
    yyopen_input(yyin, yylength);
    return 0;
}

/* The bytes left in a stream that can tell, or else 0. */
static size_t yybytes_left(FILE *yystream)
{
    long yyhere = ftell(yystream), yyend;
    if (yyhere < 0 || fseek(yystream, 0, SEEK_END) != 0)
        return 0;
    yyend = ftell(yystream);
    return fseek(yystream, yyhere, SEEK_SET) == 0 && yyend > yyhere ? (size_t)(yyend - yyhere) : 0;
}

static int yyload_stream(yyinput *yyin, FILE *yystream)
{
    const size_t yylargest = (size_t)INT_MAX - 1;
    size_t yylength = 0, yycapacity = 4096;
    for (;;) {
        int yyproblem = yyreserve_input(yyin, yylength, yycapacity);
        size_t yyleft;
        if (yyproblem)
            return yyproblem;
        errno = 0;
        yylength += fread(yyin->yybuffer + yylength, 1, yycapacity - yylength, yystream);
        if (ferror(yystream))
            return errno ? errno : EIO;
        if (yylength < yycapacity)
            break;
        yyleft = yybytes_left(yystream);
        if (yyleft > 0 || yylength == yylargest)
            yycapacity = yylength + yyleft + 1;
        else
            yycapacity = yylength < yylargest / 2 ? yylength * 2 : yylargest;
    }
    yyopen_input(yyin, yylength);
    return 0;
}
