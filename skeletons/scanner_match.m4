
/* What yymatch finds, where it is not a token. Patterns with an action count down from the last. */
enum { YYMATCH_SKIPPED = -1000, YYMATCH_NOTHING = -1001, YYMATCH_ACTION = -2000 };

/* Finds the longest match at `*yystart`, passing over what %skip matches, and returns its token.
   `*yylimit` must be NUL. If nothing matches, `*yyend` is as far as any pattern got. */
static int yymatch(char **yystart, char **yyend, const char *yylimit)
{
    char *yycursor = *yystart, *yymarker = yycursor, *yystuck = yycursor;
    int yyfound;
    (void)yymarker;
    do {
        *yystart = yycursor;
@scanner_automaton@
    yymatched:;
    } while (yyfound == YYMATCH_SKIPPED);
    *yyend = yyfound == YYMATCH_NOTHING && yystuck > yycursor ? yystuck : yycursor;
    return yyfound;
}
