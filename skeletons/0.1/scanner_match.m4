
/* What yymatch finds, where it is not a token. Patterns with an action count down from the last. */
enum { YYMATCH_SKIPPED = -1000, YYMATCH_NOTHING, YYMATCH_UNSURE, YYMATCH_ACTION = -2000 };

/* The byte after the text. No UTF-8 holds it, so most scanners need no test of bounds. */
enum { YYSENTINEL = 0xFF };

/* Finds the longest match at `*yystart`, passing over what %skip matches, and returns its token.
   If nothing matches, as at `yylimit`, then `*yyend` is as far as any pattern got. */
static int yymatch(char **yystart, char **yyend, const char *yylimit, const char *yyunsure)
{
    char *yycursor = *yystart, *yymarker = yycursor, *yystuck = yycursor;
    int yyfound;
    (void)yymarker, (void)yylimit;
    do {
        *yystart = yycursor;
@scanner_automaton@
    yymatched:
        if (yycursor >= yyunsure)
            return YYMATCH_UNSURE;
    } while (yyfound == YYMATCH_SKIPPED);
    *yyend = yyfound == YYMATCH_NOTHING && yystuck > yycursor ? yystuck : yycursor;
    return yyfound;
}
