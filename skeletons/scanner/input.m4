
#include <limits.h>

/* The scanner works in a window on the text, which is small enough to stay in the cache, and grows
   only to hold a long token. */
#ifndef YYWINDOW_SIZE
#define YYWINDOW_SIZE 32768
#endif

/* The bytes after the window's text, which stop the scanner and let it read whole words. The last
   few before them are not to be trusted yet: they may be half a character, or half a CRLF. */
enum { YYPADDING = 8, YYUNSURE_BYTES = 4 };

typedef struct {
    yysource yyfrom;
    char *yybuffer, *yylimit;
    size_t yycapacity;
    const char *yyunsure; /* a scan that gets this far needs more text */
    char *yytoken_start, *yytoken_end;
    const char *yybad_end; /* of the last text that was no token */
    yytracker yytrack;
} yyinput;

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

/* Keeps the text from the token's start on, and reads more after it. Since the window is then at
   least half new, scanning the token again from its start takes linear time in all. */
static int yyslide_window(yyinput *yyin, size_t yykept)
{
    const int yyfolds_line_ends = @folds_line_ends@; /* unless a token spells \r itself */
    size_t yyroom, yycount;
    int yyproblem;
    if (yykept < yyin->yycapacity / 2) {
        memmove(yyin->yybuffer, yyin->yytoken_start, yykept);
    } else {
        if (yyin->yycapacity > (size_t)INT_MAX / 2)
            return EFBIG;
        yyin->yycapacity = yyin->yycapacity ? 2 * yyin->yycapacity : YYWINDOW_SIZE;
        if (!yyreplace_buffer(&yyin->yybuffer, yyin->yycapacity + YYPADDING, yyin->yytoken_start,
                              yykept))
            return ENOMEM;
    }
    yyroom = yyin->yycapacity - yykept;
    yyproblem = yytake_bytes(&yyin->yyfrom, yyin->yybuffer + yykept, yyroom, &yycount);
    yyin->yylimit = yyin->yybuffer + yykept + yycount;
    if (yyfolds_line_ends)
        yyin->yylimit = yyfold_line_ends(yyin->yybuffer + yykept - (yykept > 0), yyin->yylimit);
    memset(yyin->yylimit, YYSENTINEL, YYPADDING);
    yyin->yyunsure = yycount < yyroom ? yyin->yylimit + 2 : yyin->yylimit - YYUNSURE_BYTES;
    return yyproblem;
}

static void yyresume_at(yyinput *yyin, char *yyat)
{
    yyin->yytoken_start = yyin->yytoken_end = yyat;
    yyin->yytrack.yyknown.yyat = yyin->yytrack.yyirregular = yyat;
}

static int yyread_first(yyinput *yyin)
{
    int yyproblem = yyslide_window(yyin, 0);
    char *yytext = yyin->yybuffer;
    if (yyproblem)
        return yyproblem;
    yyresume_at(yyin, yytext + yybyte_order_mark_size(yytext, (size_t)(yyin->yylimit - yytext)));
    yyin->yytrack.yyknown.yyline = yyin->yytrack.yyknown.yycolumn = 1;
    return 0;
}

static int yyread_more(yyinput *yyin)
{
    yyplace *yyknown = &yyin->yytrack.yyknown;
    int yyfollows_bad_text = yyin->yytoken_start == yyin->yybad_end, yyproblem;
    if (yyin->yytrack.yyirregular < yyin->yytoken_start)
        yypass_irregular(&yyin->yytrack, yyin->yytoken_start);
    yyknown->yycolumn += yyin->yytoken_start - yyknown->yyat;
    yyproblem = yyslide_window(yyin, (size_t)(yyin->yylimit - yyin->yytoken_start));
    yyresume_at(yyin, yyin->yybuffer);
    yyin->yybad_end = yyfollows_bad_text ? yyin->yybuffer : NULL;
    return yyproblem;
}
