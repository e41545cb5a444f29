
/* Parses the source from where the scanner stands. */
static int yyparse_source(yysession *yythis@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    int yyresult;
    if (yyin->yyfrom.yyproblem) {
        yyafter_reading(yythis, YYSCAN_ABORTED@arguments@);
        return 1;
    }
    if (m4_ifelse(HAS_TREE, 1, [[[!yytree_begin(&yythis->yytree, yyin) || (!yyin->yybuffer && !yyopen_window(yyin))]]],
        [[[!yyin->yybuffer && !yyopen_window(yyin)]]])) {
        yyreport(yythis, YY_NULLPTR, YY_("memory exhausted")@arguments@);
        return 2;
    }
    yyresult = yyrun(yythis@arguments@);
    WHEN(HAS_TRIVIA, [[[yythis->yytree.yytrivia_end = YY_CAST(yytree_offset_t, yyin->yytoken_offset);]]])
    return yyresult == 0 && yythis->yyerrors > 0 ? 1 : yyresult;
}

/* Whether a parse that ended so has left text for another. */
YYMAYBE_UNUSED static int yyhas_text_left(const yyinput *yyin, int yyresult)
{
    return yyresult != 2 && !yyin->yynow.yyis_over && !yyin->yyfrom.yyproblem;
}
IF(IS_PULL)

/* The name stays, for what is reported of the whole input. */
static int yyfinish_source(yysession *yythis, int yyresult)
{
    const char *yyname = yythis->yyin.yyfrom.yyname;
    yyclose_input(&yythis->yyin);
    yythis->yyin.yyfrom.yyname = yyname;
    return yyresult;
}

static int yyrun_on_string(yysession *yythis, const char *yystring, size_t yylength,
                           const char *yyname@parameters@)
{
    yysource *yyfrom = &yythis->yyin.yyfrom;
    yyfrom->yyname = yyname ? yyname : "<string>";
    yyfrom->yytext = yystring ? yystring : "";
    yyfrom->yylength = yylength;
    return yyfinish_source(yythis, yyparse_source(yythis@arguments@));
}

#ifndef YYNO_STDIO
static int yyrun_on_stream(yysession *yythis, FILE *yystream, const char *yyname@parameters@)
{
    yysource *yyfrom = &yythis->yyin.yyfrom;
    yyfrom->yyname = yyname;
    if (yystream)
        yyopen_stream(yyfrom, yystream);
    else
        yyfrom->yyproblem = errno ? strerror(errno) : "it cannot be opened";
    return yyfinish_source(yythis, yyparse_source(yythis@arguments@));
}

static int yyrun_on_file(yysession *yythis, const char *yypath@parameters@)
{
    FILE *yystream = fopen(yypath, "rb");
    int yyresult = yyrun_on_stream(yythis, yystream, yypath@arguments@);
    if (yystream)
        fclose(yystream);
    return yyresult;
}

/* What a parse has read of standard input and not used waits for the next, unless the program
   moves or reopens the stream in between. */
static int yyrun_on_stdin(yysession *yythis@parameters@)
{
    static yyinput yyleft;
    static YYSTYPE yyleft_value;
    static long yyleft_at;
    yyinput *yyin = &yythis->yyin;
    int yyresult;
    if (yyleft.yybuffer && ftell(stdin) != yyleft_at)
        yyclose_input(&yyleft);
    if (yyleft.yybuffer) {
        *yyin = yyleft;
        yythis->yyheld_value = yyleft_value;
        yyclear_input(&yyleft);
    } else {
        yyin->yyfrom.yyname = "<stdin>";
        yyopen_stream(&yyin->yyfrom, stdin);
    }
    yythis->yycan_resume = 1;
    yyresult = yyparse_source(yythis@arguments@);
    if (!yyhas_text_left(yyin, yyresult))
        return yyfinish_source(yythis, yyresult);
    yyclose_input(&yyleft); /* which an action's own parse may have left */
    yyleft = *yyin;
    if (yyin->yyheld_code)
        yyleft_value = yythis->yyheld_value;
    yyleft_at = ftell(stdin);
    return yyresult;
}
#endif
END
