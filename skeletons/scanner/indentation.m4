
@indentation_codes@

/* Passes the blanks that begin a line. Returns 0 if the window ends among them. */
static int yymeasure_line(yyinput *yyin)
{
    yyindentation yyline = yyin->yynow.yyline;
    char *yyat = yyin->yynow.yycursor;
    for (; *yyat == ' ' || *yyat == '\t' || *yyat == '\f'; ++yyat) {
        yyline.yywide += *yyat == '\t' ? 8 - (yyline.yywide & 7) : 1;
        yyline.yynarrow += 1;
        if (*yyat == '\f')
            yyline.yywide = yyline.yynarrow = 0;
    }
    yyin->yynow.yyline = yyline;
    yyin->yynow.yycursor = yyat;
    if (yyat == yyin->yylimit && !yyin->yyfrom.yyis_ended)
        return 0;
    yyin->yynow.yyline_state = YYLINE_EMPTY;
    return 1;
}

static yyindentation yylevel_at(const yyinput *yyin, int yydepth)
{
    const yyindentation yymargin = {0, 0};
    return yydepth > 0 ? yyin->yystacks.yyopen[YYMAXNESTING - yydepth].yylevel : yymargin;
}

/* The line then counts as one of the level that is open. */
static int yyreject_indentation(yysession *yythis, const char *yymessage,
                                YYLTYPE *yywhere@parameters@)
{
    yythis->yyin.yynow.yyline_state = YYLINE_BEGUN;
    yylocate_token(&yythis->yyin, yywhere);
    yyreport(yythis, yywhere, yymessage@arguments@);
    return YYERROR_CODE;
}

/* Returns 0, after a report, if that is one too many. */
static int yyopen_level(yysession *yythis, yyindentation yylevel@parameters@)
{
    yyscan_state *yynow = &yythis->yyin.yynow;
    yyframe *yynew = yyopen_frame(yythis, YYMAXNESTING - 1 - yynow->yylevels, yynow->yycursor,
                                  yynow->yycursor@arguments@);
    if (!yynew)
        return 0;
    yynew->yylevel = yylevel;
    ++yynow->yylevels;
    return 1;
}
@include repair/indentation if HAS_REPAIR@

/* Before the first token of a line, which is matched again after each token that this gives.
   Returns YYMATCH_SKIPPED if the line is at the level that is open. */
static int yychange_level(yysession *yythis, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    yyscan_state *yynow = &yyin->yynow;
    yyindentation yyline = m4_ifelse(HAS_REPAIR, 1, [[[yymeant_indentation(yythis@arguments@)]]], yynow->yyline);
    yyindentation yylevel = yylevel_at(yyin, yynow->yylevels);
    if (yyline.yywide == yylevel.yywide && yyline.yynarrow == yylevel.yynarrow) {
        yynow->yyline_state = YYLINE_BEGUN;
        return YYMATCH_SKIPPED;
    }
    yytake_text(yyin, yynow->yycursor, yywhere);
    if (yyline.yywide < yylevel.yywide) {
        if (yylevel_at(yyin, yynow->yylevels - 1).yywide < yyline.yywide)
            return m4_ifelse(HAS_REPAIR, 1, yyreject_dedent, yyreject_indentation)(
                yythis, "syntax error, this indentation returns to no earlier level",
                yywhere@arguments@);
        --yynow->yylevels;
        return YYDEDENT_CODE;
    }
    if (yyline.yywide == yylevel.yywide || yyline.yynarrow <= yylevel.yynarrow)
        return yyreject_indentation(
            yythis, "syntax error, this indentation depends on the width of a tab",
            yywhere@arguments@);
    yynow->yyline_state = YYLINE_BEGUN;
    if (!yyopen_level(yythis, yyline@arguments@))
        return YYSCAN_ABORTED;
    return YYINDENT_CODE;
}

/* Within a bracket or a pushed mode, lines are joined. */
static int yyend_line(yyinput *yyin, char *yyend, YYLTYPE *yywhere)
{
    yyscan_state *yynow = &yyin->yynow;
    int yyis_token = yynow->yydepth == 0 && yynow->yyline_state == YYLINE_BEGUN;
    if (yyis_token)
        yytake_text(yyin, yyend, yywhere);
    yynow->yycursor = yyend;
    if (yynow->yydepth == 0) {
        yynow->yyline_state = YYLINE_UNMEASURED;
        yynow->yyline.yywide = yynow->yyline.yynarrow = 0;
    }
    if (yyis_token)
        return YYNEWLINE_CODE;
    return YYMATCH_SKIPPED;
}
