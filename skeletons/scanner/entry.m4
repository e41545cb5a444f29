
static void yyopen_session(yysession *yythis, const char *yyname)
{
    memset(yythis, 0, sizeof *yythis);
    yythis->yyin.yyfrom.yyname = yyname ? yyname : "<string>";
}

/* Parses the source, unless opening it gave an errno. */
static int yyparse_source(yysession *yythis, int yyproblem@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    int yyresult = 1;
    if (!yyproblem)
        yyproblem = yyread_first(yyin);
    if (!yyproblem) {
        yyresult = yyrun(yythis@arguments@);
    } else if (yyfail_to_read(yythis, yyproblem@arguments@) == YYSCAN_EXHAUSTED) {
        yyreport(yythis, NULL, YY_("memory exhausted")@arguments@);
        yyresult = 2;
    }
    if (yyin->yybuffer)
        YYFREE(yyin->yybuffer);
    if (yyin->yyfrom.yyloaded)
        YYFREE(yyin->yyfrom.yyloaded);
    return yyresult == 0 && yythis->yyerrors > 0 ? 1 : yyresult;
}

static int yyrun_on_stdin(yysession *yythis@parameters@)
{
    yyopen_session(yythis, "<stdin>");
    return yyparse_source(yythis, yyopen_stream(&yythis->yyin.yyfrom, stdin)@arguments@);
}

static int yyrun_on_string(yysession *yythis, const char *yystring, size_t yylength,
                           const char *yyname@parameters@)
{
    yyopen_session(yythis, yyname);
    yythis->yyin.yyfrom.yytext = yystring ? yystring : "";
    yythis->yyin.yyfrom.yylength = yylength;
    return yyparse_source(yythis, 0@arguments@);
}

static int yyrun_on_file(yysession *yythis, const char *yypath@parameters@)
{
    FILE *yystream = fopen(yypath, "rb");
    int yyproblem = errno ? errno : EIO, yyresult;
    yyopen_session(yythis, yypath);
    if (yystream)
        yyproblem = yyopen_stream(&yythis->yyin.yyfrom, yystream);
    yyresult = yyparse_source(yythis, yyproblem@arguments@);
    if (yystream)
        fclose(yystream);
    return yyresult;
}
IF(HAS_TREE)

static int yyclose_session(yysession *yythis, int yyresult, yynode **yyroot@parameters@)
{
    int yyfinal_result = yyhand_over_tree(yythis, yyresult, yyroot);
    if (yyfinal_result != yyresult)
        yyreport(yythis, NULL, YY_("memory exhausted")@arguments@);
    return yyfinal_result;
}

int yyparse_tree(yynode **yyroot@parameters@)
{
    yysession yythis[1];
    return yyclose_session(yythis, yyrun_on_stdin(yythis@arguments@), yyroot@arguments@);
}

int yyparse_string_tree(const char *yystring, size_t yylength, const char *yyname,
                        yynode **yyroot@parameters@)
{
    yysession yythis[1];
    int yyresult = yyrun_on_string(yythis, yystring, yylength, yyname@arguments@);
    return yyclose_session(yythis, yyresult, yyroot@arguments@);
}

int yyparse_file_tree(const char *yypath, yynode **yyroot@parameters@)
{
    yysession yythis[1];
    return yyclose_session(yythis, yyrun_on_file(yythis, yypath@arguments@), yyroot@arguments@);
}
END

int yyparse(@parse_parameters@)
{
IF(HAS_TREE)
    return yyparse_tree(NULL@arguments@);
ELSE
    yysession yythis[1];
    return yyrun_on_stdin(yythis@arguments@);
END
}

int yyparse_string(const char *yystring, size_t yylength, const char *yyname@parameters@)
{
IF(HAS_TREE)
    return yyparse_string_tree(yystring, yylength, yyname, NULL@arguments@);
ELSE
    yysession yythis[1];
    return yyrun_on_string(yythis, yystring, yylength, yyname@arguments@);
END
}

int yyparse_file(const char *yypath@parameters@)
{
IF(HAS_TREE)
    return yyparse_file_tree(yypath, NULL@arguments@);
ELSE
    yysession yythis[1];
    return yyrun_on_file(yythis, yypath@arguments@);
END
}
