
/* In this grammar an edit can change how the text after it is cut into tokens. So each probe has
   the scanner go back and read on for it, with no actions and no reports. A probe is used only
   while the scanner's way from the stack leads through it, which is all that rewinding allows. */
enum { YYMOST_TEXTLESS = 7 };
IF(HAS_CONTEXT || HAS_INDENT)

static int yyfits_asker(void *yydata, int yysymbol)
{
    yyrepairer_t *yyr = YY_CAST(yyrepairer_t *, yydata);
    return !yyr->yyasker || yyprobe_fits(&yyr->yysearch, yyr->yyasker, yysymbol);
}
END

static void yygo_back(yyinput *yyin, const yyscan_mark *yymark)
{
IF(HAS_NESTING)
    if (yyrewind_scan(yyin, yymark))
        return;
    /* So much was opened that it cannot be undone. As a rule it lay above what is open here. */
    yyin->yymost_pushes = yyin->yynow.yypushes = yymark->yynow.yypushes;
END
    yyrewind_scan(yyin, yymark);
}

/* The place after a token of the queue. */
static void yymark_queued(yyinput *yyin, const yyqueued_t *yyqueued, yyreading_t *yyreading)
{
    yyscan_mark *yymark = &yyreading->yymark;
    yymark->yynow = yyqueued->yynote.yyafter;
    yymark->yyposition = yyqueued->yynote.yycursor;
    yymark->yyafter_token = yyqueued->yyplace;
    yymark->yyline = yymark->yyafter_token.first_line = yyqueued->yyplace.last_line;
    yymark->yycolumn = yymark->yyafter_token.first_column = yyqueued->yyplace.last_column;
IF(KEEPS_OFFSETS)
    yymark->yyend_offset = yyoffset_of(yyin, yytext_at(yyin, yyqueued->yynote.yyend));
ELSE
    (void)yyin;
END
    yymark->yyfollows_bad_text = 0;
    yyreading->yytextless = 0;
}

static int yyscan_quietly(yyrepairer_t *yyr, const yyprobe_t *yyasker)
{
    yyinput *yyin = &yyr->yythis->yyin;
    YYSTYPE yyvalue;
    YYLTYPE yywhere = yyfirst_location;
    int yycode;
    yyr->yyasker = yyasker;
    yyin->yyis_quiet = 1;
    yycode = yyscan(yyr->yythis, &yyvalue, &yywhere@pointed_arguments@);
    yyin->yyis_quiet = 0;
    yylocate_token(yyin, &yywhere);
    yyr->yyis_exhausted |= yycode == YYSCAN_EXHAUSTED;
    return yycode;
}

/* Has the scanner go on as if the token that it gave last had not come. */
static void yyforget_token(yyinput *yyin, int yycode, int yyfate)
{
IF(HAS_INDENT)
    if (yycode == YYINDENT_CODE)
        yycount_line_as(yyin, yylevel_at(yyin, --yyin->yynow.yylevels));
    if (yycode == YYDEDENT_CODE && yyin->yynow.yycursor < yyin->yylimit) {
        ++yyin->yynow.yylevels;
        yyin->yynow.yyline_state = YYLINE_BEGUN;
    }
END
IF(HAS_NESTING)
    if (yyfate == YYDROPPED && yyin->yynow.yydepth_before >= 0)
        yyunnest_to(yyin, yyin->yynow.yydepth_before);
ELSE
    (void)yyin;
    (void)yyfate;
END
    (void)yycode;
}

static void yyread_word(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword, int yyfate)
{
    yyinput *yyin = &yys->yyhost->yythis->yyin;
    yyreading_t *yyreading = &yyprobe->yyreading;
    size_t yyfrom = yyreading->yymark.yyposition, yylength;
    int yycode;
    yygo_back(yyin, &yyreading->yymark);
    WHEN(HAS_NESTING, yyin->yynow.yydepth_before = -1;)
    yycode = yyscan_quietly(yys->yyhost, yyprobe);
    yylength = YY_CAST(size_t, yyin->yytoken_end - yyin->yytoken_start);
    if (yyfate != YYTAKEN)
        yyspell_word(yyword, yyin->yybuffer, yyin->yytoken_start, yylength);
    if (yyfate >= YYDROPPED)
        yyforget_token(yyin, yycode, yyfate);
IF(IS_PUSH)
    if (yycode == YYSCAN_STARVED) /* The text that has come so far will have to do. */
        yyprobe->yyread = YYHORIZON;
END
    yymark_scan(yyin, &yyreading->yymark);
    yyreading->yytextless =
        yylength > 0 ? 0 : yyreading->yytextless + (yyreading->yytextless < YYMOST_TEXTLESS);
    yyword->yysymbol = yycode < 0 ? YYBAD_TEXT : yysymbol_read(yycode);
    yyword->yyorder = yyreading->yymark.yyposition * (YYMOST_TEXTLESS + 1) + yyreading->yytextless;
    yys->yywork += YYSTEPS_FOR_A_SCAN +
                   YY_CAST(long, (yyreading->yymark.yyposition - yyfrom) / YYBYTES_FOR_A_STEP);
}
IF(HAS_NESTING)

/* For each pattern that opens or closes something: its token, its mode and its number. */
@nesting_patterns@
END

/* Has the scanner go on as if the token had come next. */
static void yyimagine_word(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol)
{
IF(HAS_NESTING)
    yyrepairer_t *yyr = yys->yyhost;
    yyinput *yyin = &yyr->yythis->yyin;
    int yyi = 0;
    yygo_back(yyin, &yyprobe->yyreading.yymark);
    yyin->yyis_quiet = 1;
IF(HAS_INDENT)
    if (yysymbol == yysymbol_of(YYINDENT_CODE)) {
        yyindentation yylevel = yylevel_at(yyin, yyin->yynow.yylevels);
        ++yylevel.yywide;
        ++yylevel.yynarrow;
        if (yyopen_level(yyr->yythis, yylevel@pointed_arguments@))
            yyin->yynow.yyadded_level = YYLEVEL_INDENTED;
    } else if (yysymbol == yysymbol_of(YYDEDENT_CODE)) {
        yyin->yynow.yylevels -= yyin->yynow.yylevels > 0;
        yyin->yynow.yyadded_level = YYLEVEL_DEDENTED;
    }
END
    while (yynesting_patterns[yyi] &&
           (yynesting_patterns[yyi] != yysymbol || yynesting_patterns[yyi + 1] != CURRENT_MODE))
        yyi += 3;
    if (yynesting_patterns[yyi])
        yynest(yyr->yythis, yynesting_patterns[yyi + 2], yyin->yynow.yycursor,
               yyin->yynow.yycursor@pointed_arguments@);
    yyin->yyis_quiet = 0;
    yymark_scan(yyin, &yyprobe->yyreading.yymark);
ELSE
    (void)yys;
    (void)yyprobe;
    (void)yysymbol;
END
}
IF(IS_PUSH)

/* Returns 0 until enough text has come for the search. */
static int yygather_text(yyrepairer_t *yyr)
{
    for (; yyr->yygathered < YYHORIZON; yyr->yygathered++) {
        int yycode = yyscan_quietly(yyr, YY_NULLPTR);
        if (yycode == YYSCAN_STARVED)
            return 0;
        if (yycode <= 0)
            break;
    }
    yyr->yygathered = 0;
    return 1;
}
END

/* Forgets the tokens ahead of the stack, which will be scanned again after the change. */
static void yyempty_queue(yyrepairer_t *yyr)
{
    const yynote_t *yylast = &yyr->yynewest.yynote;
    size_t yyreported = yylast->yycursor + (yylast->yycode == YYERROR_CODE);
    yyr->yyreported_to = yyreported > yyr->yyreported_to ? yyreported : yyr->yyreported_to;
    yyr->yyqueued = yyr->yyends = 0;
    yyr->yyreplayed = yyr->yyreplay_end;
    yyr->yylog = YY_NULLPTR;
    yyr->yynewest = yyr->yybehind;
    yygo_back(&yyr->yythis->yyin, &yyr->yyreading.yymark);
}
