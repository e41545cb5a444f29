
/* All that the scanner keeps. It works in a window on the text, from `yybuffer` to `yylimit`, whose
   first byte it has passed already. */
typedef struct {
    yyscan_state yynow;
    char *yybuffer, *yylimit;
    const char *yyunsure; /* a scan that gets this far needs more text */
    size_t yycapacity;
    WHEN(KEEPS_OFFSETS || CAN_REWIND, size_t yybase; /* how many bytes have left the window */)

    char *yytoken_start, *yytoken_end; /* at `yybuffer`, they stand for `yyafter_token` */
    YYLTYPE yyafter_token;
    yytracker yytrack;
    yytracker yyfront; /* stays at the window's first byte, if the source is live */
IF(KEEPS_OFFSETS)
    size_t yytoken_offset, yyend_offset; /* in the text as it came */
    size_t yycounted, yylost;            /* before this index in the window, so many CRLFs */
    int yyhas_losses;
END
    WHEN(TREE_READS_SOURCE, struct yybuilder *yytree;)

    int yyheld_code; /* of the token that the last parse read and did not use, or 0 */
    int yyis_begun;  /* the byte order mark is dealt with */
    int yyfollows_return;
    int yywatched; /* the state of the table in which a scan ran out of live text, or 0 */
    WHEN(IS_PUSH, int yyis_starved;)
    const char *yybad_end; /* of the last text that was no token */
    WHEN(HAS_TABLE_MATCHES, int yyis_short; /* a scan by the table has run out of text */)
    WHEN(HAS_GUARDS, const char *yycareful_end; /* up to which yymatch has scanned in vain */)
IF(HAS_CONTEXT)
    const yyentry *yytop;             /* of the parser's stack */
    char yyverdicts[YYPATTERN_COUNT]; /* here and now: 1 if a rule fits, 2 if not, 0 if unknown */
END
IF(HAS_UNTIL)
    int yyuntil; /* what matched at the cursor, while its closer is sought; or 0 */
    size_t yyopener_size, yysearched, yycuts[YYCUT_COUNT]; /* from the cursor */
END
IF(HAS_PATTERN_ACTIONS)
    char *yynul_at, yyunder_nul; /* the end of yytext, while an action runs */
END
IF(CAN_REWIND)
    size_t yykeep_from; /* the position of the oldest mark, or 0 */
    WHEN(HAS_NESTING, unsigned yymost_pushes; /* that any way has made */)
    int yyis_quiet; /* runs no action, and reports nothing */
    WHEN(HAS_CONTEXT, int (*yyask)(void *yyasker, int yysymbol); /* in place of yycan_shift */)
    WHEN(HAS_CONTEXT, void *yyasker;)
END
    yysource yyfrom;
    WHEN(HAS_NESTING, yyframes yystacks; /* last so that it needs no clearing */)
} yyinput;

static void yyclear_input(yyinput *yyin)
{
    memset(yyin, 0, m4_ifelse(HAS_NESTING, 1, [[[offsetof(yyinput, yystacks)]]], sizeof *yyin));
}

/* Notes where the last token ends, before the tracker or the window moves past it. What is missing
   at the end of the input belongs there. */
static void yyleave_token(yyinput *yyin)
{
    if (yyin->yytoken_end != yyin->yybuffer)
        yylocate(&yyin->yytrack, yyin->yytoken_end, yyin->yytoken_end, &yyin->yyafter_token);
    yyin->yytoken_start = yyin->yytoken_end = yyin->yybuffer;
}

static void yylocate_token(yyinput *yyin, YYLTYPE *yywhere)
{
    if (yyin->yytoken_end == yyin->yybuffer)
        *yywhere = yyin->yyafter_token;
    else
        yylocate(&yyin->yytrack, yyin->yytoken_start, yyin->yytoken_end, yywhere);
}

/* Makes a token of the text from the cursor on. */
static void yytake_text(yyinput *yyin, char *yyend, YYLTYPE *yywhere)
{
    yyin->yytoken_start = yyin->yynow.yycursor;
    yyin->yytoken_end = yyin->yynow.yycursor = yyend;
IF(KEEPS_LOCATIONS)
    yylocate(&yyin->yytrack, yyin->yytoken_start, yyend, yywhere);
ELSE
    (void)yywhere; /* Lines are counted only for a message. */
END
}

/* Makes an empty token right after the last one. */
static void yytake_nothing(yyinput *yyin, YYLTYPE *yywhere)
{
    yyin->yytoken_start = yyin->yytoken_end;
    yylocate_token(yyin, yywhere);
}
IF(HAS_NESTING || HAS_UNTIL || HAS_PATTERN_ACTIONS)

/* For the last token, or any text after it. */
YYMAYBE_UNUSED static void yylocate_text(yyinput *yyin, const char *yystart, const char *yyend,
                                         YYLTYPE *yywhere)
{
    if (yystart != yyin->yytoken_start)
        yyleave_token(yyin);
    yylocate(&yyin->yytrack, yystart, yyend, yywhere);
}
END
