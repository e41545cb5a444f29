
static void yyopen_session(yysession *yythis, const char *yyname)
{
    memset(yythis, 0, sizeof *yythis);
    yythis->yyin.yyname = yyname ? yyname : "<string>";
}

/* Parses what was loaded, or reports the errno that loading gave. */
static int yyparse_loaded(yysession *yythis, int yyproblem@parameters@)
{
    int yyresult = yyproblem == ENOMEM ? 2 : 1;
    if (yyproblem == ENOMEM)
        yyreport(yythis, NULL, YY_("memory exhausted")@arguments@);
    else if (yyproblem)
        yyreport_at(yythis, NULL@arguments@, "cannot read: %s", strerror(yyproblem));
    else
        yyresult = yyrun(yythis@arguments@);
    if (yythis->yyin.yybuffer)
        YYFREE(yythis->yyin.yybuffer);
    return yyresult == 0 && yythis->yyerrors > 0 ? 1 : yyresult;
}

static int yyrun_on_stdin(yysession *yythis@parameters@)
{
    yyopen_session(yythis, "<stdin>");
    return yyparse_loaded(yythis, yyload_stream(&yythis->yyin, stdin)@arguments@);
}

static int yyrun_on_string(yysession *yythis, const char *yystring, size_t yylength,
                           const char *yyname@parameters@)
{
    yyopen_session(yythis, yyname);
    return yyparse_loaded(yythis, yyload_string(&yythis->yyin, yystring, yylength)@arguments@);
}

static int yyrun_on_file(yysession *yythis, const char *yypath@parameters@)
{
    FILE *yystream = fopen(yypath, "rb");
    int yyproblem = errno ? errno : EIO;
    yyopen_session(yythis, yypath);
    if (yystream) {
        yyproblem = yyload_stream(&yythis->yyin, yystream);
        fclose(yystream);
    }
    return yyparse_loaded(yythis, yyproblem@arguments@);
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
