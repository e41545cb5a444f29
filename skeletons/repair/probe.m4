/* Error repair, after Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR
   Parsers" (2020). slrc runs this same code for --try, so from here to the wording of messages it
   is plain C that knows the parser only through its tables and `yys`. */
enum {
    YYMOST_BACK = 3,     /* tokens before the error that any edit may concern */
    YYFAR_BACK = 40,     /* and that the likeliest few may */
    YYENOUGH = 3,        /* tokens from the error on that must fit after a repair */
    YYMOST_EDITS = 3,    /* that are searched for */
    YYMOST_ADDED = 24,   /* tokens in one change */
    YYHORIZON = 240,     /* tokens from the stack after which no repair counts as getting further */
    YYMOST_CLOSED = 64,  /* entries that an added token may close, unless it is on the way out */
    YYMOST_SPINS = 4096, /* reductions that get no lower, after which the table must be looping */
    YYBATCH = 120,       /* tokens that a probe takes before the real stack follows */
    YYSTEPS_FOR_A_SCAN = 3, /* of work, where a probe scans text; and one more for so many bytes: */
    YYBYTES_FOR_A_STEP = 16,
    YYIS_SMALL = sizeof(size_t) <= 2,     /* a machine with at most 64 KiB */
    YYPROBE_ROOM = YYIS_SMALL ? 48 : 512, /* steps that a probe can push */
    YYSEEN_ROOM = YYIS_SMALL ? 256 : 4096,
    YYLONGEST_WORD = 32,
    YYBAD_TEXT = -1 /* in place of a symbol: text that the lexer has already reported */
};

/* A token of the input. Unless it is only taken, it has the front of its text, if that is known. */
typedef struct {
    int yysymbol, yystarts_line;
    unsigned long yyorder; /* rises along the input */
    size_t yylength;
    char yytext[YYLONGEST_WORD];
} yyword_t;

/* `yybegin` is the start of the input, or of as much of it as is at hand. */
static void yyspell_word(yyword_t *yyword, const char *yybegin, const char *yytext, size_t yylength)
{
    size_t yyi;
    yyword->yylength = yylength;
    yyword->yytext[0] = yyword->yytext[1] = '\0'; /* GCC cannot tell that they go unread */
    for (yyi = 0; yyi < yylength && yyi < YYLONGEST_WORD; yyi++)
        yyword->yytext[yyi] = yytext[yyi];
    while (yylength > 0 && yytext > yybegin && (yytext[-1] == ' ' || yytext[-1] == '\t'))
        yytext--;
    yyword->yystarts_line = yylength > 0 && (yytext == yybegin || yytext[-1] == '\n');
}

/* A parse that is only tried: the bottom of the real stack, and steps of its own on top. */
typedef struct {
    ptrdiff_t yykept;
    int yycount, yyread; /* of its own steps, and of the tokens that it has taken or dropped */
    yyreading_t yyreading;
    int yysteps[YYPROBE_ROOM];
} yyprobe_t;

/* What one message is about. The parser takes `yykept` tokens as they are, pops entries for an
   `error` rule, takes the symbols added, and then drops tokens. */
typedef struct {
    int yykept, yypopped, yyadded, yydropped;
    int yysymbols[YYMOST_ADDED];
    int yyopeners;       /* a bit for each symbol that opens a bracket or a mode */
    int yyis_rough;      /* it gets the parser going again, but says nothing of what was meant */
    int yyis_unfinished; /* so the next error is still this one */
} yychange_t;

typedef struct {
    yyhost_t *yyhost;
    const yyentry *yybase;
    long yywork; /* tokens offered and entries popped, by which all is bounded */
    long yywork_limit;
    unsigned long yyerror_order;
    int yyfitting;                    /* tokens from the stack to the error */
    int yyerror_symbol, yyerror_exit; /* what came there, and what would have led out */

    yychange_t yyfirst, yybest; /* the first change of the repair being tried, and of the best */
    unsigned long yybest_reach; /* the order of the token at which that fails; 0 if there is none */
    int yybest_price, yyprice_limit;

    int yyerror_count, yyhas_given_up, yystalls;
    int yyhard_count;           /* of searches that have taken long */
    unsigned long yytold_order; /* of the last text that the lexer has reported */
    long yyallowance;   /* of work, for the whole parse */
    ptrdiff_t yylowest; /* that the stack has been, at the end of the input */

    int yyseen_count;
    unsigned long yyseen[YYSEEN_ROOM];
    int yyseen_price[YYSEEN_ROOM];
} yysearch_t;

/* The host moves a probe's reading over a token, or one that is added. A token that is dropped
   opens and closes nothing in the scanner; one that is skipped, with all around it, still does. */
enum { YYTAKEN, YYPEEKED, YYDROPPED, YYSKIPPED };
static void yyread_word(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword, int yyfate);
static void yyimagine_word(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol);

static void yyprobe_copy(yyprobe_t *yyto, const yyprobe_t *yyfrom)
{
    int yyi;
    yyto->yykept = yyfrom->yykept;
    yyto->yycount = yyfrom->yycount;
    yyto->yyread = yyfrom->yyread;
    yyto->yyreading = yyfrom->yyreading;
    for (yyi = 0; yyi < yyfrom->yycount; yyi++)
        yyto->yysteps[yyi] = yyfrom->yysteps[yyi];
}

static int yyprobe_top(const yysearch_t *yys, const yyprobe_t *yyprobe)
{
    return yyprobe->yycount > 0 ? yyprobe->yysteps[yyprobe->yycount - 1]
                                : yys->yybase[yyprobe->yykept - 1].yystate;
}

static void yyprobe_pop(yyprobe_t *yyprobe, int yycount)
{
    yyprobe->yycount -= yycount;
    if (yyprobe->yycount < 0) {
        yyprobe->yykept += yyprobe->yycount;
        yyprobe->yycount = 0;
    }
}

/* Returns the step that follows. There must be room for one more. */
static int yyprobe_reduce(yysearch_t *yys, yyprobe_t *yyprobe, int yystep)
{
    int yylength = yystep_length[yystep];
    yys->yywork += yylength > 1 ? yylength - 1 : 0;
    yyprobe_pop(yyprobe, yylength);
    yystep = yygoto_of(yystep, yyprobe_top(yys, yyprobe));
    return yyprobe->yysteps[yyprobe->yycount++] = yystep;
}

enum { YYREFUSED = -1, YYNO_TOKEN = -2, YYWAY_OUT = -3 };

/* Makes the reductions that come before a token, and returns the step that it would be shifted to.
   In place of one, YYNO_TOKEN makes those that need none, and YYWAY_OUT those on the shortest way
   to the end of the input, for which it returns the next token. Returns YYREFUSED rather than keep
   fewer than `yyfloor` entries. */
static int yyprobe_advance(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol, ptrdiff_t yyfloor)
{
    int yystep = yyprobe_top(yys, yyprobe), yyspins;
    ptrdiff_t yylowest = yyprobe->yykept;
    for (yyspins = 0; yyspins < YYMOST_SPINS && yyprobe->yycount < YYPROBE_ROOM; yyspins++) {
        if (yystep < YYDECIDING_STEPS) {
            if (yysymbol == YYNO_TOKEN)
                return yystep;
            yystep = yysymbol == YYWAY_OUT ? yyway_out[yystep] : yymove_of(yystep, yysymbol);
            if (yystep >= 0)
                return yystep;
            yystep = -yystep;
        }
        if (yystep_length[yystep] < 0)
            return yysymbol == YYNO_TOKEN ? yystep : YYREFUSED;
        yystep = yyprobe_reduce(yys, yyprobe, yystep);
        if (yyprobe->yykept < yyfloor)
            return YYREFUSED;
        if (yyprobe->yykept < yylowest)
            yylowest = yyprobe->yykept, yyspins = 0;
    }
    yys->yywork += YYMOST_SPINS;
    return YYREFUSED;
}

/* Shifts a token and makes the reductions that need no other, so that parses which will go on alike
   have equal stacks. Returns 0, and leaves the probe useless, if the token does not fit. */
static int yyprobe_offer(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol, ptrdiff_t yyfloor)
{
    int yystep = yysymbol < 0 ? YYREFUSED : yyprobe_advance(yys, yyprobe, yysymbol, yyfloor);
    yys->yywork++;
    if (yystep == YYREFUSED)
        return 0;
    yyprobe->yysteps[yyprobe->yycount++] = yystep;
    return yystep < YYDECIDING_STEPS || yyprobe_advance(yys, yyprobe, YYNO_TOKEN, 0) != YYREFUSED;
}

static int yyprobe_accepts(const yysearch_t *yys, const yyprobe_t *yyprobe)
{
    return yyprobe_top(yys, yyprobe) == YYACCEPT_STEP;
}

/* Offers the next token of the input. */
static int yyprobe_take(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword)
{
    yyread_word(yys, yyprobe, yyword, YYTAKEN);
    yyprobe->yyread++;
    return yyprobe_offer(yys, yyprobe, yyword->yysymbol, 0);
}

/* Makes a probe that has taken so many tokens. */
static void yyprobe_after(yysearch_t *yys, yyprobe_t *yyprobe, const yyprobe_t *yyorigin,
                          int yycount)
{
    yyword_t yyword;
    for (yyprobe_copy(yyprobe, yyorigin); yycount > 0; yycount--)
        yyprobe_take(yys, yyprobe, &yyword);
}

/* Returns 0 at the end of the input or the horizon. */
static int yyprobe_drop(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword, int yyfate)
{
    yyread_word(yys, yyprobe, yyword, yyfate);
    return ++yyprobe->yyread < YYHORIZON && yyword->yysymbol != 0;
}

static int yyprobe_add(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol, ptrdiff_t yyfloor)
{
    if (!yyprobe_offer(yys, yyprobe, yysymbol, yyfloor))
        return 0;
    yyimagine_word(yys, yyprobe, yysymbol);
    return 1;
}

/* What yyprobe_advance returns, but the probe stays as it is. */
static int yyprobe_ask(yysearch_t *yys, const yyprobe_t *yyprobe, int yysymbol)
{
    yyprobe_t yycopy;
    yyprobe_copy(&yycopy, yyprobe);
    return yyprobe_advance(yys, &yycopy, yysymbol, 0);
}

/* For the scanner's context. How often that asks is its own affair, so it adds to the work only if
   it goes far down the stack. Once repair has given up, the rest is only skipped. */
YYMAYBE_UNUSED static int yyprobe_fits(yysearch_t *yys, const yyprobe_t *yyprobe, int yysymbol)
{
    long yywork = yys->yywork;
    int yyfits = yys->yyhas_given_up || yyprobe_ask(yys, yyprobe, yysymbol) != YYREFUSED;
    if (yys->yywork - yywork < YYMOST_CLOSED)
        yys->yywork = yywork;
    return yyfits;
}

static void yyprobe_peek(yysearch_t *yys, const yyprobe_t *yyprobe, yyword_t *yyword)
{
    yyprobe_t yycopy;
    yyprobe_copy(&yycopy, yyprobe);
    yyread_word(yys, &yycopy, yyword, YYPEEKED);
}

#define YYFURTHEST (~0UL)

/* Takes tokens until so many from the error on have fitted, and returns whether they did. */
static int yyprobe_gets_past(yysearch_t *yys, yyprobe_t *yyprobe, int yycount, yyword_t *yyword)
{
    while (yycount > 0 && !yyprobe_accepts(yys, yyprobe)) {
        if (yyprobe->yyread >= YYHORIZON || !yyprobe_take(yys, yyprobe, yyword))
            return 0;
        yycount -= yyword->yyorder >= yys->yyerror_order;
    }
    return 1;
}

/* Takes all that fits. Returns more than the order of the token that does not, or YYFURTHEST. */
static unsigned long yyprobe_reach(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword)
{
    if (yyprobe_gets_past(yys, yyprobe, YYHORIZON, yyword) || yyprobe->yyread >= YYHORIZON)
        return YYFURTHEST;
    return yyword->yyorder + 1;
}

/* Between errors a probe runs ahead of the real stack, by less if it is filling up. */
static int yyprobe_is_far_ahead(const yyprobe_t *yyprobe)
{
    return yyprobe->yyread >= (yyprobe->yycount > YYPROBE_ROOM / 2 ? YYMOST_BACK + 2 : YYBATCH);
}

/* How many of the tokens that have fitted it the stack then takes. */
static int yysettled_count(const yyprobe_t *yyprobe, int yyfitting)
{
    int yylag = yyprobe->yycount > YYPROBE_ROOM / 2 ? YYMOST_BACK : YYFAR_BACK;
    return yyfitting > yylag ? yyfitting - yylag : 0;
}
