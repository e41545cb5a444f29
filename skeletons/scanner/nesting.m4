
/* Returns the frame to fill, or NULL after a report at the text that would open it. */
static yyframe *yyopen_frame(yysession *yythis, int yyindex, const char *yystart,
                             const char *yyend@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    yyframes *yystacks = &yyin->yystacks;
    if (yyin->yynow.yydepth[[[]]]m4_ifelse(HAS_INDENT, 1, [[[ + yyin->yynow.yylevels]]]) >= YYMAXNESTING) {
        char yywords[64] = "the text nests more than ";
        YYLTYPE yywhere;
        yylocate_text(yyin, yystart, yyend, &yywhere);
        yyappend(yyappend_number(yywords, YYMAXNESTING, 10, 1), " deep");
        yyreport(yythis, &yywhere, yywords@arguments@);
        return YY_NULLPTR;
    }
IF(CAN_REWIND)
    yystacks->yyoverwritten_at[yyin->yynow.yypushes % YYUNDO_COUNT] = yyindex;
    memcpy(&yystacks->yyoverwritten[yyin->yynow.yypushes % YYUNDO_COUNT],
           &yystacks->yyopen[yyindex], sizeof(yyframe));
    yyin->yymost_pushes += yyin->yynow.yypushes++ == yyin->yymost_pushes;
END
    return &yystacks->yyopen[yyindex];
}

/* Opens a mode, or a bracket in the mode that holds. Returns 0 if that is one too many. */
static int yyopen_nesting(yysession *yythis, int yymode, int yycloser, const char *yystart,
                          const char *yyend@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    yyframe *yynew = yyopen_frame(yythis, yyin->yynow.yydepth, yystart, yyend@arguments@);
    if (!yynew)
        return 0;
    ++yyin->yynow.yydepth;
    yynew->yymode = m4_ifelse(HAS_MODES, 1, [[[yyin->yynow.yymode = ]]])yymode;
    yynew->yycloser = yycloser;
    yynote_opener(yyin, yystart, yyend, &yynew->yyfrom);
    return 1;
}

static void yyunnest_to(yyinput *yyin, int yydepth)
{
    yyin->yynow.yydepth = yydepth;
    WHEN(HAS_MODES, yyin->yynow.yymode = yydepth ? yyin->yystacks.yyopen[yydepth - 1].yymode : 0;)
}

/* The brackets that the mode left open go with it. `main` at the bottom stays. */
static void yypop_mode(yyinput *yyin)
{
    int yydepth = yyin->yynow.yydepth;
    while (yydepth > 0 && yyin->yystacks.yyopen[yydepth - 1].yycloser)
        --yydepth;
    if (yydepth > 0)
        yyunnest_to(yyin, yydepth - 1);
}

/* Does what a match of the rule means for modes and brackets. Returns 0 if it nests too deep. */
static int yynest(yysession *yythis, int yyrule, const char *yystart, const char *yyend@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    int yytraits = yypattern_traits[yyrule], yydepth = yyin->yynow.yydepth;
    int yyawaited = yydepth > 0 ? yyin->yystacks.yyopen[yydepth - 1].yycloser : 0;
    int yymode = yypattern_pushed_mode[yyrule], yycloser = yypattern_bracket_closer[yyrule];
    if ((yytraits & YYCLOSES_BRACKET) && yyawaited &&
        (!(yytraits & YYPOPS_MODE) || yyawaited == yypattern_code[yyrule]))
        yyunnest_to(yyin, yydepth - 1);
    else if (yytraits & YYPOPS_MODE)
        yypop_mode(yyin);
    if (yymode < 0 && !yycloser)
        return 1;
    return yyopen_nesting(yythis, yymode < 0 ? CURRENT_MODE : yymode, yycloser, yystart,
                          yyend@arguments@);
}
