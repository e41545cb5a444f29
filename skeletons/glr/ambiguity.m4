IF(!MESSAGES_PRECISE)
#if @macro_prefix@DEBUG
END
/* Puts two readings into words, such as `e(e '+' e) '+' e`. What both have is left closed. */
enum { YYREADING_DEPTH = 12, YYREADING_SIZE = 240 };

IF(MESSAGES_PRECISE && !HAS_DESTRUCTORS)
#if !@macro_prefix@DEBUG
@step_symbols@
#endif
END
WHEN(!HAS_DPRECS && !HAS_MERGES, @step_heads@)

typedef struct {
    char yyletters[2 * YYREADING_SIZE + 200];
    int yysize, yylimit;
    const yyedge_t *yyopen[YYREADING_DEPTH + 1]; /* the symbols being worded, outermost first */
    int yyhas_cycle;                             /* the outermost has turned up within itself */
} yywording_t;

static void yyglr_say(yywording_t *yywording, const char *yywords)
{
    for (; *yywords && yywording->yysize < yywording->yylimit; yywords++)
        yywording->yyletters[yywording->yysize++] = *yywords;
    yywording->yyletters[yywording->yysize] = '\0';
}

/* Allows so many more bytes, and marks the cut if the last allowance has run out. */
static void yyglr_allow(yywording_t *yywording, int yysize)
{
    if (yywording->yysize > 0 && yywording->yysize == yywording->yylimit) {
        while ((yywording->yyletters[--yywording->yysize] & 0xC0) == 0x80)
            continue; /* to the start of a character */
        yywording->yylimit += 3;
        yyglr_say(yywording, "...");
    }
    yywording->yylimit = yywording->yysize + yysize;
}

static const char *yyglr_name(const yyedge_t *yyedge)
{
    return yysymbol_name(YY_CAST(yysymbol_kind_t, yystep_symbol[yyedge->yyabove->yystep]));
}

static int yyglr_is_same(const yyedge_t *yyone, const yyedge_t *yyother)
{
    return yyone->yybelow->yylevel == yyother->yybelow->yylevel &&
           yyone->yyabove->yylevel == yyother->yyabove->yylevel &&
           yyglr_name(yyone) == yyglr_name(yyother);
}

/* Whether the reading has the edge's symbol too, for the same text. */
static int yyglr_holds(yyreading_t *yyreading, const yyedge_t *yyedge)
{
    int yydepth, yyi;
    for (yydepth = 0; yyreading && yydepth < YYREADING_DEPTH; yydepth++) {
        const yyedge_t *yyaround = YY_NULLPTR;
        for (yyi = 0; yyi < yystep_length[yyreading->yystep]; yyi++) {
            const yyedge_t *yypart = yyglr_body(yyreading)[yyi];
            if (yyglr_is_same(yypart, yyedge))
                return 1;
            if (yypart->yybelow->yylevel <= yyedge->yybelow->yylevel &&
                yypart->yyabove->yylevel >= yyedge->yyabove->yylevel)
                yyaround = yypart;
        }
        yyreading = yyaround ? yyaround->yyphrase->yyreadings : YY_NULLPTR;
    }
    return 0;
}

/* Whether the part repeats a symbol around it, so that opening it would never end. */
static int yyglr_repeats(yywording_t *yywording, const yyedge_t *yypart, int yydepth)
{
    int yyi = 0;
    while (yyi <= yydepth && !yyglr_is_same(yywording->yyopen[yyi], yypart))
        yyi++;
    yywording->yyhas_cycle |= yyi == 0;
    return yyi <= yydepth;
}

/* A reading has another head than its edge where a unit rule has been passed. */
static void yyglr_say_reading(yywording_t *yywording, const yyedge_t *yyedge,
                              yyreading_t *yyreading, yyreading_t *yyother, int yydepth)
{
    int yylength = yystep_length[yyreading->yystep], yyhead = yystep_head[yyreading->yystep], yyi;
    int yyis_renamed = yyhead != 0 && yyhead != yystep_symbol[yyedge->yyabove->yystep];
    yywording->yyopen[yydepth] = yyedge;
    if (yyis_renamed) {
        yyglr_say(yywording, yysymbol_name(YY_CAST(yysymbol_kind_t, yyhead)));
        yyglr_say(yywording, "(");
    }
    if (yylength <= 0)
        yyglr_say(yywording, yylength == 0 ? "%empty" : "one token");
    for (yyi = 0; yyi < yylength && yywording->yysize < yywording->yylimit; yyi++) {
        const yyedge_t *yypart = yyglr_body(yyreading)[yyi];
        yyglr_say(yywording, yyi > 0 ? " " : "");
        yyglr_say(yywording, yyglr_name(yypart));
        if (yypart->yyphrase->yyreadings && !yyglr_repeats(yywording, yypart, yydepth) &&
            yydepth < YYREADING_DEPTH && !yyglr_holds(yyother, yypart)) {
            yyreading_t *yyrival, *yybest = yyglr_choose(yypart->yyphrase, &yyrival);
            yyglr_say(yywording, "(");
            yyglr_say_reading(yywording, yypart, yybest, yyother, yydepth + 1);
            yyglr_say(yywording, ")");
        }
    }
    yyglr_say(yywording, yyis_renamed ? ")" : "");
}

static char *yyglr_describe(yywording_t *yywording, const yyedge_t *yyedge)
{
    yyreading_t *yysecond, *yyfirst = yyglr_choose(yyedge->yyphrase, &yysecond);
    int yyopening;
    yywording->yysize = yywording->yyhas_cycle = 0;
    yyglr_allow(yywording, 140);
    yyglr_say(yywording, YY_("syntax is ambiguous"));
    yyglr_say(yywording, ": this ");
    yyglr_say(yywording, yyglr_name(yyedge));
    yyglr_allow(yywording, YYREADING_SIZE);
    yyopening = yywording->yysize;
    if (yysecond) {
        yyglr_say(yywording, " is either ");
        yyglr_say_reading(yywording, yyedge, yyfirst, yysecond, 0);
        yyglr_allow(yywording, YYREADING_SIZE);
        yyglr_say(yywording, " or ");
        yyglr_say_reading(yywording, yyedge, yysecond, yyfirst, 0);
    }
    if (!yysecond || yywording->yyhas_cycle) {
        yywording->yysize = yyopening;
        yyglr_say(yywording, " derives itself, and so has readings without end");
    }
    yyglr_allow(yywording, 0);
    return yywording->yyletters;
}
IF(!MESSAGES_PRECISE)

static void yyglr_trace_ambiguity(const yyedge_t *yyedge)
{
    yywording_t yywording;
    YYFPRINTF(stderr, "%s\n", yyglr_describe(&yywording, yyedge));
}
#endif
END
