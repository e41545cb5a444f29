
/* yymatch knows nothing of guards: the start of a line, a lookahead, the end of a word, and the
   parser's context. Where its winner fails one, the table scans again and heeds them all. */
IF(HAS_CONTEXT)
IF(!HAS_LAC && !(HAS_REPAIR && MESSAGES_CUSTOM))

@include parser/lac if HAS_CONTEXT@
END

/* Most tokens that fit are shifted at once, which needs no trial. */
static int yyfits_at_once(const yyinput *yyin, int yycode)
{
    int yystep = yyin->yytop->yystate;
    return m4_ifelse(IS_GLR, 1, [[[yystep >= 0 && ]]])yystep < YYDECIDING_STEPS &&
           yymove_of(yystep, yysymbol_of(yycode)) >= 0;
}

/* A lack of memory passes for a yes, since the parser is about to meet it too. */
static int yyfits(const yyinput *yyin, int yycode)
{
IF(CAN_REWIND)
    if (YYRARELY(yyin->yyask))
        return yyin->yyask(yyin->yyasker, yysymbol_of(yycode));
END
    return yyfits_at_once(yyin, yycode) || yycan_shift(yyin->yytop, yysymbol_of(yycode));
}

/* The token's code, if context is the rule's only guard and plainly holds; or else `yyfound`. */
static int yypass_context(const yyinput *yyin, int yyfound)
{
    int yyrule = YYMATCH_ACTION - yyfound;
    if (yypattern_traits[yyrule] != (YYIS_CONTEXTUAL | YYHAS_RIVAL | YYONLY_GIVES_TOKEN))
        return yyfound;
    WHEN(HAS_LOOKAHEADS, if (yypattern_lookaheads[yyrule]))
        WHEN(HAS_LOOKAHEADS, return yyfound;)
    WHEN(CAN_REWIND, if (YYRARELY(yyin->yyask)))
        WHEN(CAN_REWIND, return yyfound;)
    return yyfits_at_once(yyin, yypattern_code[yyrule]) ? yypattern_code[yyrule] : yyfound;
}
END

static int yymay_begin(yyinput *yyin, int yyrule)
{
    int yytraits = yypattern_traits[yyrule];
    if ((yytraits & YYNEEDS_LINE_START) && yyin->yynow.yycursor[-1] != '\n')
        return 0;
IF(HAS_CONTEXT)
    if (!(yytraits & YYIS_CONTEXTUAL))
        return 1;
    if (!yyin->yyverdicts[yyrule])
        yyin->yyverdicts[yyrule] = yyfits(yyin, yypattern_code[yyrule]) ? 1 : 2;
    return yyin->yyverdicts[yyrule] == 1;
ELSE
    return 1;
END
}

static int yycan_go_on(yyinput *yyin, int yystate)
{
    size_t yyitem = YY_CAST(size_t, yydfa_pending[yystate]);
    while (yydfa_lists[yyitem] >= 0 && !yymay_begin(yyin, yydfa_lists[yyitem]))
        ++yyitem;
    return yydfa_lists[yyitem] >= 0;
}

/* Whether `_` and what is not ASCII go on with a word is for the patterns to say, by `yystate`.
   Without one they are taken to. */
static int yycontinues_word(yyinput *yyin, int yystate, const char *yyat)
{
    int yynext = *yyat & 0xFF, yyletter = yynext | 0x20;
    if (yyat == yyin->yylimit) {
        yyrun_short(yyin, 0);
        return 0;
    }
    if (yynext == '_' || yynext >= 0x80)
        return !yystate || yydfa_step(yystate, *yyat);
    return (yynext >= '0' && yynext <= '9') || (yyletter >= 'a' && yyletter <= 'z');
}

static int yymay_end(yyinput *yyin, int yyrule, int yystate, char *yyend)
{
    WHEN(HAS_LOOKAHEADS, int yyrow = yypattern_lookaheads[yyrule];)
    if ((yypattern_traits[yyrule] & YYNEEDS_WORD_END) && yycontinues_word(yyin, yystate, yyend))
        return 0;
IF(HAS_LOOKAHEADS)
    return !yyrow || yymatch_row(yyin, yyrow, yyend, yyin->yylimit, YY_NULLPTR);
ELSE
    return 1;
END
}

/* The first rule whose guards hold, of those that match the text up to `yyend`; or -1. */
static int yywinner_in(yyinput *yyin, int yystate, char *yyend)
{
    size_t yyitem = YY_CAST(size_t, yydfa_accepted[yystate]);
    int yyrule;
    while ((yyrule = yydfa_lists[yyitem++]) >= 0)
        if (yymay_begin(yyin, yyrule) && yymay_end(yyin, yyrule, yystate, yyend))
            break;
    return yyrule;
}

static int yymatch_carefully(yyinput *yyin, char **yyend)
{
    int yystate = yydfa_start[CURRENT_MODE], yyfound = YYMATCH_NOTHING;
    char *yyat = *yyend = yyin->yynow.yycursor;
    while (yyat < yyin->yylimit) {
        int yyrule;
        yystate = yydfa_step(yystate, *yyat++);
        yyrule = yywinner_in(yyin, yystate, yyat);
        if (yyrule >= 0) {
            yyfound = YYMATCH_ACTION - yyrule;
            *yyend = yyat;
        }
        if (!yycan_go_on(yyin, yystate))
            return yyfound;
        if (yyfound == YYMATCH_NOTHING)
            *yyend = yyat;
    }
    yyrun_short(yyin, yystate);
    return yyfound;
}
IF(HAS_STOPPED_SKIPS)

/* Whether the text begins with an opener that stops a %skip, as `--[[` does a line comment.
   `yydfa_opener` is 2 where one does, and 1 on the way there. */
static int yybegins_with_opener(const yyinput *yyin, const char *yyend)
{
    const char *yyat = yyin->yynow.yycursor;
    int yystate = yydfa_start[CURRENT_MODE];
    while (yydfa_opener[yystate] == 1 && yyat < yyend)
        yystate = yydfa_step(yystate, *yyat++);
    return yydfa_opener[yystate] == 2;
}
END

/* Whether a winner of yymatch is sure to stand. A token with no rival is what the text is, whether
   it fits or not. */
static int yypasses_guards(yyinput *yyin, int yyrule, char *yyend)
{
    int yytraits = yypattern_traits[yyrule];
    yyin->yyis_short = 0;
    if ((yytraits & YYNEEDS_LINE_START) && yyin->yynow.yycursor[-1] != '\n')
        return 0;
IF(HAS_STOPPED_SKIPS)
    if ((yytraits & YYCAN_BE_STOPPED) && yybegins_with_opener(yyin, yyend))
        return 0;
END
IF(HAS_CONTEXT)
    if ((yytraits & YYHAS_RIVAL) && !yyfits(yyin, yypattern_code[yyrule]))
        return 0;
END
    return yymay_end(yyin, yyrule, 0, yyend) && !yyin->yyis_short;
}

/* If `yyis_longest`, no rule matches beyond `*yyend`. Most often another matches that same text, as
   a name does a keyword's. */
YYOUT_OF_LINE static int yymatch_again(yyinput *yyin, char **yyend, int yyis_longest)
{
    int yyfound;
    yyin->yyis_short = yyin->yywatched = 0;
    WHEN(HAS_CONTEXT, memset(yyin->yyverdicts, 0, sizeof yyin->yyverdicts);)
    if (yyis_longest) {
        int yystate = yydfa_run(yydfa_start[CURRENT_MODE], yyin->yynow.yycursor, *yyend);
        int yyrule = yywinner_in(yyin, yystate, *yyend);
        if (yyin->yyis_short)
            return YYMATCH_UNSURE;
        if (yyrule >= 0)
            return YYMATCH_ACTION - yyrule;
    }
    yyfound = yymatch_carefully(yyin, yyend);
IF(HAS_CONTEXT)
    /* If nothing fits, the text is what it would be with no context, and the error names that. */
    if (yyfound == YYMATCH_NOTHING && !yyin->yyis_short) {
        memset(yyin->yyverdicts, 1, sizeof yyin->yyverdicts);
        yyfound = yymatch_carefully(yyin, yyend);
    }
END
    return yyin->yyis_short ? YYMATCH_UNSURE : yyfound;
}
