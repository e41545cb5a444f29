m4_dnl From matches to tokens. Each function gives the driver's next code, or YYMATCH_SKIPPED.
@include scanner/bad_text@
@include scanner/nesting if HAS_NESTING@
@include scanner/indentation if HAS_INDENT@
@include scanner/queue if HAS_QUEUE@
@include scanner/action_calls if HAS_PATTERN_ACTIONS@
m4_define([[[AND_NOT_QUIET]]], m4_ifelse(CAN_REWIND, 1, [[[[[[ && !yyin->yyis_quiet]]]]]]))m4_dnl
IF(HAS_RULE_TRAITS)

/* Does all that a rule's match from the cursor to `yyend` calls for. */
static int yyapply_rule(yysession *yythis, int yyrule, char *yyend, YYSTYPE *yyvaluep,
                        YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    WHEN(HAS_NESTING || HAS_PATTERN_ACTIONS, char *yystart = yyin->yynow.yycursor;)
    int yycode = yypattern_code[yyrule];
    WHEN(!HAS_PATTERN_ACTIONS, (void)yyvaluep;)
    @use_parameters@
IF(HAS_INDENT)
    if (yypattern_traits[yyrule] & YYENDS_LINE)
        return yyend_line(yyin, yyend, yywhere);
END
    if (yycode != YYMATCH_SKIPPED)
        yytake_text(yyin, yyend, yywhere);
    yyin->yynow.yycursor = yyend;
IF(HAS_NESTING)
    WHEN(RESCANS, yyin->yynow.yydepth_before = yycode == YYMATCH_SKIPPED ? -1 : yyin->yynow.yydepth;)
    if (!yynest(yythis, yyrule, yystart, yyend@arguments@))
        return YYSCAN_ABORTED;
END
IF(HAS_PATTERN_ACTIONS)
    if ((yypattern_traits[yyrule] & YYHAS_ACTION)AND_NOT_QUIET) {
IF(KEEPS_LOCATIONS)
        if (yycode == YYMATCH_SKIPPED)
            yylocate_text(yyin, yystart, yyend, yywhere);
END
        yycode = yycall_action(yythis, yyrule, yystart, yyvaluep, yywhere@arguments@);
        if (yycode != YYMATCH_SKIPPED) {
            yyin->yytoken_start = yystart;
            yyin->yytoken_end = yyin->yynow.yycursor;
        }
    }
END
    return yycode;
}
END
IF(HAS_UNTIL)

static int yyseek_closer(yysession *yythis, YYSTYPE *yyvaluep, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    int yyrule = YYMATCH_ACTION - yyin->yyuntil;
    char *yyend = yyfind_closer(yyin), *yystart = yyin->yynow.yycursor;
    yyopener yyopen;
    if (!yyend && !yyin->yyfrom.yyis_ended)
        return yyafter_reading(yythis, yyawait_text(yyin)@arguments@);
    yyin->yyuntil = 0;
    if (yyend)
        return yyapply_rule(yythis, yyrule, yyend, yyvaluep, yywhere@arguments@);
    yynote_opener(yyin, yystart, yystart + yyin->yyopener_size, &yyopen);
    yytake_text(yyin, yyin->yylimit, yywhere);
    WHEN(HAS_NESTING, yyunnest_to(yyin, 0); /* one report will do */)
    return yyreport_unclosed(yythis, &yyopen@arguments@);
}
END

/* What is missing at the end belongs right after the last token. */
static int yyend_input(yysession *yythis, YYSTYPE *yyvaluep, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    yyscan_state *yynow = &yyin->yynow;
    WHEN(HAS_EOF_ACTION || HAS_NESTING, int yydepth = m4_ifelse(HAS_NESTING, 1, yynow->yydepth, 0);)
    WHEN(!HAS_EOF_ACTION, (void)yyvaluep;)
    @use_parameters@
    yytake_nothing(yyin, yywhere);
IF(HAS_EOF_ACTION)
    if ((!yynow->yyeof_depth || yydepth + 1 < yynow->yyeof_depth)AND_NOT_QUIET) {
        yynow->yyeof_depth = yydepth + 1;
        return yycall_action(yythis, YYPATTERN_COUNT + CURRENT_MODE, yynow->yycursor, yyvaluep,
                             yywhere@arguments@);
    }
END
IF(HAS_NESTING)
IF(HAS_REPAIR)
    if (yydepth > 0 && yyin->yystacks.yyopen[yydepth - 1].yycloser) { /* The parser will close it. */
        yynow->yyis_over = 1;
        return 0;
    }
END
    if (yydepth > 0) {
        WHEN(HAS_EOF_ACTION, yynow->yyeof_depth = 1;)
        yyunnest_to(yyin, 0);
        return yyreport_unclosed(yythis, &yyin->yystacks.yyopen[yydepth - 1].yyfrom@arguments@);
    }
END
IF(HAS_INDENT)
    if (yynow->yyline_state == YYLINE_BEGUN) {
        yynow->yyline_state = YYLINE_EMPTY;
        return YYNEWLINE_CODE;
    }
    if (yynow->yylevels > 0) {
        --yynow->yylevels;
        return YYDEDENT_CODE;
    }
END
    yynow->yyis_over = 1;
    return 0;
}

/* For all that yyfind can find but a plain token. */
WHEN(HAS_GUARDS, YYOUT_OF_LINE)
static int yyfollow_up(yysession *yythis, int yyfound, char *yyend, YYSTYPE *yyvaluep,
                       YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    WHEN(HAS_GUARDS, if (yyfound < 0))
        WHEN(HAS_GUARDS, yyfound = yyheed_guards(yyin, yyfound, &yyend);)
IF(HAS_INDENT)
    if (yyin->yynow.yyline_state == YYLINE_EMPTY &&
        (yyfound <= YYMATCH_ACTION ? yypattern_code[YYMATCH_ACTION - yyfound] : yyfound) >= 0) {
        int yychange = yychange_level(yythis, yywhere@arguments@);
        if (yychange != YYMATCH_SKIPPED)
            return yychange;
    }
    if (yyfound >= 0) {
        yytake_text(yyin, yyend, yywhere);
        return yyfound;
    }
END
IF(HAS_UNTIL)
    if (yyfound <= YYMATCH_ACTION && yypattern_closer[YYMATCH_ACTION - yyfound]) {
        yybegin_until(yyin, yyfound, yyend);
        return YYMATCH_SKIPPED;
    }
END
IF(HAS_RULE_TRAITS)
    if (yyfound <= YYMATCH_ACTION)
        return yyapply_rule(yythis, YYMATCH_ACTION - yyfound, yyend, yyvaluep, yywhere@arguments@);
END
    if (yyfound == YYMATCH_NOTHING && yyin->yynow.yycursor != yyin->yylimit)
        return yyreject_text(yythis, yyend, yywhere@arguments@);
    if (yyin->yyfrom.yyis_ended)
        return yyend_input(yythis, yyvaluep, yywhere@arguments@);
IF(!HAS_GUARDS)
    if (yyis_match_whole(yyin))
        return YYMATCH_SKIPPED;
END
    return yyafter_reading(yythis, yyawait_text(yyin)@arguments@);
}

/* Whether something must be seen to before the next match. */
static int yyhas_backlog(const yyinput *yyin)
{
    int yyis_due = yyin->yyheld_code;
    WHEN(IS_PUSH, yyis_due |= yyin->yyis_starved;)
    WHEN(HAS_QUEUE, yyis_due |= yyin->yynow.yyqueue_size;)
    WHEN(HAS_UNTIL, yyis_due |= yyin->yyuntil;)
    WHEN(HAS_INDENT, yyis_due |= yyin->yynow.yyline_state == YYLINE_UNMEASURED;)
    return yyis_due;
}

WHEN(HAS_GUARDS, YYOUT_OF_LINE)
static int yyclear_backlog(yysession *yythis, YYSTYPE *yyvaluep, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    int yyheld = yyin->yyheld_code;
    @use_parameters@
IF(IS_PUSH)
    if (yyin->yyis_starved)
        return yyafter_reading(yythis, yyawait_text(yyin)@arguments@);
END
IF(HAS_QUEUE)
    if (!yyheld && yyin->yynow.yyqueue_size)
        return yydequeue(yyin, yywhere);
END
IF(HAS_UNTIL)
    if (yyin->yyuntil)
        return yyseek_closer(yythis, yyvaluep, yywhere@arguments@);
END
IF(HAS_INDENT)
    if (!yyheld)
        return yyafter_reading(yythis, yymeasure_line(yyin) ? 0 : yyawait_text(yyin)@arguments@);
END
    yyin->yyheld_code = 0;
    *yyvaluep = yythis->yyheld_value;
    yylocate_token(yyin, yywhere);
    return yyheld;
}

/* What is not inlined here is a tail call, so that a plain token has few registers to save. */
static int yyscan_once(yysession *yythis, YYSTYPE *yyvaluep, YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    char *yyend = yyin->yynow.yycursor;
    int yyfound;
    *yyvaluep = yyno_value;
    if (YYRARELY(yyhas_backlog(yyin)))
        return yyclear_backlog(yythis, yyvaluep, yywhere@arguments@);
    yyfound = yyfind(yyin, &yyend);
IF(HAS_CONTEXT)
    if (yyfound <= YYMATCH_ACTION)
        yyfound = yypass_context(yyin, yyfound);
END
    if (yyfound < 0[[[]]]m4_ifelse(HAS_INDENT, 1, [[[ || yyin->yynow.yyline_state != YYLINE_BEGUN]]]))
        return yyfollow_up(yythis, yyfound, yyend, yyvaluep, yywhere@arguments@);
    yytake_text(yyin, yyend, yywhere);
    return yyfound;
}

static DRIVER_INLINE[[[]]]int yyscan(yysession *yythis, YYSTYPE *yyvaluep, YYLTYPE *yywhere@parameters@)
{
    WHEN(KEEPS_OFFSETS, yyinput *yyin = &yythis->yyin;)
    int yyfound;
    do
        yyfound = yyscan_once(yythis, yyvaluep, yywhere@arguments@);
    while (yyfound == YYMATCH_SKIPPED);
IF(KEEPS_OFFSETS)
    if (YYRARELY(yyfound == 0)) {
        yyin->yytoken_offset = yyin->yyend_offset = yyoffset_of(yyin, yyin->yynow.yycursor);
    } else if (YYRARELY(yyin->yytoken_end == yyin->yybuffer)) {
        yyin->yytoken_offset = yyin->yyend_offset;
    } else if (!YYRARELY(yyin->yyhas_losses)) {
        size_t yyat = yyin->yybase - 1 + YY_CAST(size_t, yyin->yytoken_start - yyin->yybuffer);
        yyin->yytoken_offset = yyat;
        yyin->yyend_offset = yyat + YY_CAST(size_t, yyin->yytoken_end - yyin->yytoken_start);
    } else {
        yyin->yytoken_offset = yyoffset_of(yyin, yyin->yytoken_start);
        yyin->yyend_offset = yyoffset_of(yyin, yyin->yytoken_end);
    }
END
    return yyfound;
}

IF(HAS_CONTEXT)
#define YYLEX (yythis->yyin.yytop = yytop, yyscan(yythis, &yylval, &yylloc@arguments@))
ELSE
#define YYLEX yyscan(yythis, &yylval, &yylloc@arguments@)
END

/* Keeps the token ahead of a parse that has accepted, if another parse may go on with the text. */
static int yyhold_token(yysession *yythis, int yycode, YYSTYPE const *yyvaluep)
{
    if (!yythis->yycan_resume || yythis->yyerrors > 0 || yycode <= 0)
        return 0;
    yythis->yyin.yyheld_code = yycode;
    yythis->yyheld_value = *yyvaluep;
    return 1;
}
