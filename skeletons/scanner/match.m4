
/* What a match can come to, if not to a token's code. A rule of the scanner's that needs more than
   a code gives YYMATCH_ACTION less its number. */
enum { YYMATCH_SKIPPED = -1000, YYMATCH_NOTHING, YYMATCH_UNSURE, YYMATCH_ACTION = -2000 };

/* The scanner gives the driver one of these in place of a token, to end or suspend the parse. */
enum { YYSCAN_ACCEPTED = -1100, YYSCAN_ABORTED, YYSCAN_EXHAUSTED, YYSCAN_STARVED };

/* The byte after the text. No UTF-8 holds it, so most scanners need no test of bounds. */
enum { YYSENTINEL = 0xFF };

enum { YYFOLDS_LINE_ENDS = @folds_line_ends@ }; /* unless a token spells \r itself */
IF(HAS_RULE_TRAITS)

/* What is known of each rule: each is one alternative of a pattern, or a literal. */
enum {
    YYNEEDS_LINE_START = 1, YYNEEDS_WORD_END = 2, YYIS_CONTEXTUAL = 4, YYHAS_RIVAL = 8,
    YYHAS_ACTION = 16, YYENDS_LINE = 32, YYCLOSES_BRACKET = 64, YYPOPS_MODE = 128,
    YYCAN_BE_STOPPED = 256, YYONLY_GIVES_TOKEN = 512
};
@scanner_rules@
END

/* Finds the longest match at `*yystart`, passing over what a plain %skip matches. If nothing
   matches, as at `yylimit`, then `*yyend` is as far as any pattern got. A scan that gets to
   `yyunsure` might have gone otherwise with more text. */
static int yymatch(char **yystart, char **yyend, const char *yylimit, const char *yyunsure[[[]]]m4_ifelse(HAS_MODES, 1, [[[,
                   int yymode]]]))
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
