
struct yypstate {
    yysession yythis[1];
};

static void yyexpect_pieces(yysession *yythis, const char *yyname)
{
    yysource *yyfrom = &yythis->yyin.yyfrom;
    yyfrom->yyname = yyname;
    yyfrom->yyis_live = yythis->yycan_resume = 1;
}

yypstate *yypstate_new(void)
{
    yypstate *yyps = YY_CAST(yypstate *, YYMALLOC(sizeof(yypstate)));
    if (!yyps)
        return YY_NULLPTR;
    yyconstruct(yyps, 1);
    yyexpect_pieces(yyopen_session(yyps->yythis), "<text>");
    return yyps;
}
IF(HAS_ENTRIES)
@each_entry@

yypstate *@prefix@pstate_new_@entry_name@(void)
{
    yypstate *yyps = yypstate_new();
    if (yyps)
        yychoose_start(yyps->yythis, @entry_number@, 0);
    return yyps;
}
@end_each@
END

void yypstate_set_name(yypstate *yyps, const char *yyname)
{
    yyps->yythis->yyin.yyfrom.yyname = yyname;
}

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    yyparser_abandon(&yyps->yythis->yyparser);
    yyclose_input(&yyps->yythis->yyin);
    yydismantle(yyps, 1);
    YYFREE(yyps);
}

/* A parse that ends within a piece leaves the rest in the window, for the next. */
static int yyrun_on_piece(yysession *yythis, const char *yystring, size_t yylength,
                          int yyexpects_more@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    yysource *yyfrom = &yyin->yyfrom;
    const char *yyname = yyfrom->yyname;
    int yyresult, yyfailure = 0;
    yyfrom->yytext = yystring;
    yyfrom->yylength = yylength;
    yyfrom->yytaken = 0;
    yyfrom->yyexpects_more = yyexpects_more;
    if (yyfrom->yyis_ended && yylength > 0) {
        yyfrom->yyis_ended = 0;
        yyseal_window(yyin);
    }
    yyresult = yyparse_source(yythis@arguments@);
    if (yyresult == YYPUSH_MORE)
        return yyresult;
    while (!yyfailure && yyhas_text_left(yyin, yyresult) && yyfrom->yytaken < yylength)
        yyfailure = yyin->yyis_begun ? yyread_more(yyin) : yybegin_text(yyin);
    if (yyfailure && yyfailure != YYSCAN_STARVED) {
        yyreport(yythis, YY_NULLPTR, YY_("memory exhausted")@arguments@);
        yyresult = 2;
    }
    yyin->yyis_starved = yyfailure == YYSCAN_STARVED;
    if (!yyhas_text_left(yyin, yyresult))
        yyclose_input(yyin);
    yyexpect_pieces(yythis, yyname);
    yythis->yyerrors = yythis->yyshown_lines = 0;
    return yyresult;
}

int yypush_text(yypstate *yyps, const char *yystring, size_t yylength@parameters@)
{
    return yyrun_on_piece(yyps->yythis, yystring, yylength, 1@arguments@);
}

int yypush_end(yypstate *yyps@parameters@)
{
    return yyrun_on_piece(yyps->yythis, "", 0, 0@arguments@);
}
