IF(HAS_NESTING)

#ifndef YYMAXNESTING
#define YYMAXNESTING @nesting_limit@
#endif
IF(CAN_REWIND)
#ifndef YYUNDO_COUNT
#define YYUNDO_COUNT 256 /* a power of two */
#endif
END
END
IF(HAS_QUEUE)
#ifndef YYMAXQUEUE
#define YYMAXQUEUE 32
#endif
END
IF(HAS_NESTING || HAS_UNTIL)

/* What a message needs of the text that opened something. */
typedef struct {
    YYLTYPE yywhere;
    char yyfront[15], yysize;
} yyopener;
END
IF(HAS_INDENT)

/* With tab stops every 8 columns, and with a tab as one. Python compares lines by both. */
typedef struct {
    long yywide, yynarrow;
} yyindentation;

enum { YYLINE_UNMEASURED, YYLINE_EMPTY, YYLINE_BEGUN };
IF(RESCANS)

/* After an INDENT or a DEDENT that repair adds, the next line is at that level, whatever its own
   indentation. A level so added stays open to take the width of a deeper line after that one. */
enum { YYLEVEL_OPEN = 1, YYLEVEL_INDENTED, YYLEVEL_DEDENTED };
END
END
IF(HAS_NESTING)

/* A mode, a bracket or a level of indentation that is open. */
typedef struct {
    int yymode;   /* that holds within it */
    int yycloser; /* the code of a bracket's, or 0 */
    yyopener yyfrom;
    WHEN(HAS_INDENT, yyindentation yylevel;)
} yyframe;

/* Modes and brackets fill the array from its front, and levels from its back. */
typedef struct {
    yyframe yyopen[YYMAXNESTING];
IF(CAN_REWIND)
    /* What the last pushes wrote over, so that going back needs no copy of the array. */
    yyframe yyoverwritten[YYUNDO_COUNT];
    int yyoverwritten_at[YYUNDO_COUNT];
END
} yyframes;
END

/* How far the scanner has got. */
typedef struct {
    char *yycursor;
    WHEN(HAS_MODES, int yymode;)
    WHEN(HAS_NESTING, int yydepth; /* of modes and brackets */)
    WHEN(HAS_NESTING && CAN_REWIND, unsigned yypushes;)
    WHEN(HAS_INDENT, int yylevels;)
    WHEN(HAS_INDENT, int yyline_state;)
    WHEN(HAS_INDENT, yyindentation yyline;)
    WHEN(HAS_INDENT && HAS_REPAIR, long yyodd_width; /* of lines that have had their error; or 0 */)
    WHEN(HAS_INDENT && HAS_REPAIR, yyindentation yyodd_meaning; /* which they count as having */)
    WHEN(HAS_INDENT && RESCANS, int yyadded_level;)
    WHEN(HAS_NESTING && RESCANS, int yydepth_before; /* the last token that a pattern has nested */)
    int yyis_over; /* it has given the end of the input */
    WHEN(HAS_EOF_ACTION, int yyeof_depth; /* one more than where an %eof ran last; or 0 */)
IF(HAS_QUEUE)
    int yyqueue_head, yyqueue_size;
    struct {
        int yycode, yycount;
    } yyqueued[YYMAXQUEUE]; /* a ring, of runs of equal tokens */
END
} yyscan_state;
