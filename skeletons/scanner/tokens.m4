
/* Names the character at `yyat`, in `yywords` if no fixed words do. */
static const char *yydescribe(const yyinput *yyin, const char *yyat, char yywords[32])
{
    int yylength = yyprintable_length(yyat, yyin->yylimit);
    if (yyat == yyin->yylimit)
        return "end of file";
    if (*yyat == '\n')
        return "end of line";
    if (yylength > 0)
        snprintf(yywords, 32, "character '%.*s'", yylength, yyat);
    else if (yyutf8_length(yyat, yyin->yylimit) > 0)
        snprintf(yywords, 32, "character U+%04X",
                 (unsigned char)yyat[yyutf8_length(yyat, yyin->yylimit) - 1]);
    else
        snprintf(yywords, 32, "byte 0x%02X, which is not UTF-8", (unsigned char)*yyat);
    return yywords;
}

/* Takes as one mistake all that the patterns read before they failed, so that none of it is
   scanned twice. Mistakes with nothing between them get one report. */
static void yyreject_text(yysession *yythis, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    char *yyfault = yyin->yytoken_start, *yystuck = yyin->yytoken_end;
    int yylength = yyutf8_length(yyfault, yyin->yylimit);
    char yywords[32];
    if (yystuck - yyfault > (yylength ? yylength : 3))
        while (yylength ? yyfault + yylength <= yystuck : yyfault + 3 < yystuck) {
            yyfault += yylength ? yylength : 1;
            yylength = yyutf8_length(yyfault, yyin->yylimit);
        }
    if (yyfault == yyin->yytoken_start)
        yyin->yytoken_end = yyfault + (yylength ? yylength : 1);
    else
        yyin->yytoken_end = yylength || yyfault == yyin->yylimit ? yyfault : yyfault + 1;
    yylocate(&yyin->yytrack, yyin->yytoken_end, &yywhere->last_line, &yywhere->last_column);
    if (yyin->yytoken_start != yyin->yybad_end)
        yyreport_at(yythis, yywhere@arguments@, "syntax error, %s %s",
                    yyfault == yyin->yytoken_start ? "unexpected" : "token cut short by",
                    yydescribe(yyin, yyfault, yywords));
    yyin->yybad_end = yyin->yytoken_end;
}
IF(HAS_PATTERN_ACTIONS)

static int yyact_on_text(yysession *yythis, int yyfound, char *yytext, int yyleng,
                         YYSTYPE *yyvaluep, YYLTYPE *yylocationp@parameters@);
END

/* To end the parse, the scanner gives the driver one of these in place of a token. */
enum { YYSCAN_ACCEPTED = -1100, YYSCAN_ABORTED, YYSCAN_EXHAUSTED };

#define YYOBEY_SCANNER() \
    do { \
        int yyorder = yychar; \
        yychar = YYNO_CODE; \
        if (yyorder == YYSCAN_ACCEPTED) \
            goto yyaccepted; \
        if (yyorder == YYSCAN_ABORTED) \
            goto yyaborted; \
        if (yyorder == YYSCAN_EXHAUSTED) \
            goto yyexhausted; \
        yychar = yyorder; \
    } while (0)

/* Reports an errno of the input's, but leaves a lack of memory to the caller. */
static int yyfail_to_read(yysession *yythis, int yyproblem@parameters@)
{
    if (yyproblem == ENOMEM)
        return YYSCAN_EXHAUSTED;
    yyreport_at(yythis, NULL@arguments@, "cannot read: %s", strerror(yyproblem));
    return YYSCAN_ABORTED;
}

static int yyscan(yysession *yythis, YYSTYPE *yyvaluep, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    for (;;) {
        char *yystart = yyin->yytoken_end, *yyend = yystart;
        int yyfound = yymatch(&yystart, &yyend, yyin->yylimit, yyin->yyunsure);
        yyin->yytoken_start = yystart;
        *yyvaluep = yyno_value;
        if (YYRARELY(yyfound == YYMATCH_UNSURE)) {
            int yyproblem = yyread_more(yyin);
            if (yyproblem)
                return yyfail_to_read(yythis, yyproblem@arguments@);
            continue;
        }
        if (YYRARELY(yyfound == YYMATCH_NOTHING && yystart == yyin->yylimit)) {
            /* What is missing belongs after the last token. */
            yyin->yytoken_end = yystart;
            yywhere->first_line = yywhere->last_line;
            yywhere->first_column = yywhere->last_column;
            return 0;
        }
        yyin->yytoken_end = yyend;
        yylocate(&yyin->yytrack, yystart, &yywhere->first_line, &yywhere->first_column);
        if (YYRARELY(yyfound == YYMATCH_NOTHING)) {
            yyreject_text(yythis, yywhere@arguments@);
            return YYERROR_CODE;
        }
        yylocate(&yyin->yytrack, yyend, &yywhere->last_line, &yywhere->last_column);
IF(HAS_PATTERN_ACTIONS)
        if (yyfound <= YYMATCH_ACTION) {
            char yyfollowing = *yyend;
            *yyend = '\0';
            yyfound = yyact_on_text(yythis, yyfound, yystart, (int)(yyend - yystart), yyvaluep,
                                    yywhere@arguments@);
            *yyend = yyfollowing;
            if (yyfound == YYMATCH_SKIPPED)
                continue;
        }
END
        return yyfound;
    }
}

#define YYLEX yyscan(yythis, &yylval, &yylloc@arguments@)
