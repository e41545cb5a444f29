
#if !defined YYPRINT_ERROR && !defined YYNO_STDIO
@include scanner/excerpt@

static void yyprint_error(yysession *yythis, const YYLTYPE *yywhere, const char *yymessage)
{
    yyinput *yyin = &yythis->yyin;
    if (!yywhere) {
        fprintf(stderr, "%s: %s\n", yyin->yyfrom.yyname, yymessage);
        return;
    }
    fprintf(stderr, "%s:%d:%d: %s\n", yyin->yyfrom.yyname, yywhere->first_line,
            yywhere->first_column, yymessage);
    if (yythis->yyshown_lines == YYEXCERPT_LIMIT)
        return;
    ++yythis->yyshown_lines;
IF(HAS_PATTERN_ACTIONS)
    if (yyin->yynul_at)
        *yyin->yynul_at = yyin->yyunder_nul;
END
    yyprint_excerpt(yyin, yywhere);
IF(HAS_PATTERN_ACTIONS)
    if (yyin->yynul_at)
        *yyin->yynul_at = '\0';
END
}
#endif

WHEN(HAS_REPAIR, [[[static int yyholds_report(struct yyrepairer_t *yyr, const YYLTYPE *yywhere, const char *yymessage);]]])

/* Tells the user of an error. One that is about the whole input has no location. */
static void yyreport(yysession *yythis, const YYLTYPE *yywhere, const char *yymessage@parameters@)
{
    @use_parameters@
IF(CAN_REWIND)
    if (yythis->yyin.yyis_quiet)
        return;
END
    yythis->yyerrors = 1;
    WHEN(HAS_REPAIR, [[[if (yythis->yyrepairer && yyholds_report(yythis->yyrepairer, yywhere, yymessage))]]])
        WHEN(HAS_REPAIR, return;)
#ifdef YYPRINT_ERROR
    YYPRINT_ERROR(yythis->yyin.yyfrom.yyname, yywhere, yymessage);
#elif !defined YYNO_STDIO
    yyprint_error(yythis, yywhere, yymessage);
#endif
    (void)yywhere, (void)yymessage;
}

/* Reports why the text cannot be had, if that is what `yyfailure` means. Returns what the scanner
   is to do: that, or go on. */
static int yyafter_reading(yysession *yythis, int yyfailure@parameters@)
{
    const char *yyproblem = yythis->yyin.yyfrom.yyproblem;
    if (yyfailure == YYSCAN_ABORTED) {
        char yywords[128] = "cannot read: ";
        yyappend_bytes(yywords, yyproblem, strlen(yyproblem) < 100 ? strlen(yyproblem) : 100);
        yyreport(yythis, YY_NULLPTR, yywords@arguments@);
    }
    return yyfailure ? yyfailure : YYMATCH_SKIPPED;
}
IF(HAS_NESTING || HAS_UNTIL)

static void yynote_opener(yyinput *yyin, const char *yystart, const char *yyend, yyopener *yyto)
{
    size_t yysize = YY_CAST(size_t, yyend - yystart);
    yysize = yysize < sizeof yyto->yyfront ? yysize : sizeof yyto->yyfront;
    yylocate_text(yyin, yystart, yyend, &yyto->yywhere);
    memcpy(yyto->yyfront, yystart, yysize);
    yyto->yysize = YY_CAST(char, yysize);
}

static void yyreport_opener(yysession *yythis, const char *yybefore, const yyopener *yyopen,
                            const char *yyafter@parameters@)
{
    char yywords[128] = "";
    yyappend_quoted(yyappend(yywords, yybefore), yyopen->yyfront, yyopen->yyfront + yyopen->yysize);
    yyreport(yythis, &yyopen->yywhere, yyappend(yywords, yyafter)@arguments@);
}

static int yyreport_unclosed(yysession *yythis, const yyopener *yyopen@parameters@)
{
    yyreport_opener(yythis, "syntax error, unclosed ", yyopen,
                    ": the input ends inside it"@arguments@);
    return YYERROR_CODE;
}
END

/* Reports an error at the last token. */
YYMAYBE_UNUSED static void yyreport_token(yysession *yythis, YYLTYPE *yywhere,
                                          const char *yymessage@parameters@)
{
IF(HAS_INDENT)
    yyinput *yyin = &yythis->yyin;
    const char *yyat = yyin->yytoken_start;
END
    WHEN(!KEEPS_LOCATIONS, yylocate_token(&yythis->yyin, yywhere);)
    yyreport(yythis, yywhere, yymessage@arguments@);
IF(HAS_INDENT)
    /* A line that begins amiss within a bracket was hardly meant to go on with the one before. */
    while (yyat > yyin->yybuffer && (yyat[-1] == ' ' || yyat[-1] == '\t'))
        --yyat;
    if (yyin->yynow.yydepth > 0 && yyat > yyin->yybuffer && yyat[-1] == '\n') {
        const yyopener *yyopen = &yyin->yystacks.yyopen[yyin->yynow.yydepth - 1].yyfrom;
        if (yyopen->yywhere.first_line < yywhere->first_line)
            yyreport_opener(yythis, "note: ", yyopen, " is still open"@arguments@);
    }
END
}

#define YYREPORT(yymessage) yyreport_token(yythis, &yylloc, yymessage@arguments@)
@include scanner/report_at if MAY_REPORT_AT@
