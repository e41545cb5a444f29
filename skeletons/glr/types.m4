/* At a fork the stack splits. The stacks share their beginnings and their ends in one graph, as in
   Tomita's algorithm, and no action runs. Once a single stack is left, what it holds is replayed on
   the ordinary one, with the actions. For `e : e '+' e`, after 1+2+3, the edges are

       (0) <-e- (1) <-'+'- (2) <-e- (3)             1, + and 2
                           (2) <-e----------- (5)   2+3
       (0) <-e------------------------------- (6)   1+2+3, with two readings

   among others, and every reading that takes 2+3 for an `e` uses that one edge. */
#if !defined __STDC_HOSTED__ || __STDC_HOSTED__
#include <stdio.h> /* C that was written for Bison's GLR parser may count on these */
#include <stdlib.h>
#include <string.h>
#endif

/* The most bytes that split stacks may take. */
#ifndef YYMAXSPLIT
#define YYMAXSPLIT (256L * 1024 * 1024)
#endif

#if defined __cplusplus && __cplusplus >= 201103L
static_assert(__is_trivially_copyable(YYSTYPE), "GLR needs values of a plain type");
#endif
IF(MAY_USE_HELPERS)

#undef YYBACKUP /* is not for GLR parsers */
#define YYBACKUP(yycode, yynew_value) \
    do { \
        REPORT(YY_("syntax error: cannot back up")); \
        YYERROR; \
    } while (0)
END

@glr_constants@

typedef struct yyvertex_t yyvertex_t;
typedef struct yyedge_t yyedge_t;
typedef struct yyphrase_t yyphrase_t;
typedef struct yyreading_t yyreading_t;
typedef struct yyvisit_t yyvisit_t;

/* A step that some stacks have come to, at one place in the input. */
struct yyvertex_t {
    yyedge_t *yyedges;    /* down from it */
    yyedge_t *yyonto;     /* the edges that end here and were made for the token ahead */
    yyedge_t *yyyoungest; /* the edge that begins the stack of the highest rank */
    yyvertex_t *yynext, *yynext_shifter;
    long yylevel; /* the tokens shifted since the split; below 0 for an entry from before it */
    long yyrank;  /* of the youngest stack */
    int yystep;
    int yyfork, yymove;  /* on the token ahead; of a fork's moves, the last */
    char yyis_one_stack; /* only one way leads down */
IF(HAS_PREDICATES)
    char yyis_copy;    /* see yyglr_pass */
    char yyhas_failed; /* a predicate */
END
};

/* A symbol on some stacks. */
struct yyedge_t {
    yyvertex_t *yyabove, *yybelow;
    yyedge_t *yynext, *yynext_onto, *yynext_made;
    yyphrase_t *yyphrase;
    long yyrank;       /* 1 + the last level at which a fork's losing move went into it, or 0 */
    char yyis_usable;  /* reductions may go along it */
    char yyhas_looked; /* at the token ahead, before it was made */
};

/* One way to derive a phrase. The edges of the rule's body follow it in memory. */
struct yyreading_t {
    yyreading_t *yynext;
    int yystep;
    int yyhas_looked; /* at the next token, so that the action sees it in yychar */
};

typedef struct {
    int yycode;
    YYSTYPE yyvalue;
    WHEN(KEEPS_LOCATIONS, YYLTYPE yylocation;)
} yycontent_t;

/* How far the replay has come with a phrase. */
typedef enum {
    YYIN_PLACE, /* it has been on the ordinary stack since before the split */
    YYWAITING,
    YYOPENED,
    YYPUSHED,
    YYLENT /* an action has had its value, which is now on the stack again for another reading */
} yyprogress_t;

/* A token, an entry from before the split, or a nonterminal with all readings of its text. */
struct yyphrase_t {
    yyreading_t *yyreadings;
    yyphrase_t *yyahead;  /* the token after a nonterminal */
    yyphrase_t *yybehind; /* the token before a token */
    long yyfirst_rank;    /* of the first reading */
    yyprogress_t yyprogress;
IF(KEEPS_LOCATIONS)
    WHEN(!HAS_SCANNER, int yybegins_empty; /* and so it begins where the symbol before it ends */)
    const YYLTYPE *yyfrom, *yyto; /* of its first and last tokens, or NULL */
END
IF(HAS_MERGES && READS_BENEATH)
    long yyserial, yybeneath[YYDEEPEST_READ]; /* tell its value, and those that went into it */
END
    WHEN(HAS_TREE, yysubtree yyleaf;)
    yycontent_t yycontent;
};

/* A reading that is being replayed. */
struct yyvisit_t {
    yyvisit_t *yyouter;
    yyedge_t *yyedge; /* NULL for the stack as a whole */
    yyreading_t *yyreading;
    yyedge_t **yybody;
    long yylength, yydone;
    long yydepth; /* of the ordinary stack, beneath the body */
    WHEN(HAS_MERGES && READS_BENEATH, long yyserials[YYLONGEST_PATH]; /* of the values of the body */)
    int yyis_reduced;
    WHEN(HAS_MERGES, int yyis_merging; /* the phrase has the value of its earlier readings */)
    WHEN(HAS_MERGES && HAS_DESTRUCTORS, int yyis_lent; /* and that value is a lent one */)
};
IF(HAS_PREDICATES)

/* A predicate that waits to be tested. The edges that it sees follow it in memory. */
typedef struct yytest_t {
    struct yytest_t *yynext;
    yyvertex_t *yytop;
    int yystep;
} yytest_t;
END

typedef union yychunk_t {
    union yychunk_t *yyolder;
    yyphrase_t yyalignment;
} yychunk_t;

/* Hands out memory piece by piece, and takes back all that it gave after a copy of it was made. */
typedef struct {
    char *yyfree, *yyend;
    yychunk_t *yychunks;
    size_t yytaken;
} yypool_t;

typedef struct yyglr_t yyglr_t;
IF(HAS_LAC)

typedef struct {
    yyentry yyplace; /* with YYSTAND_IN_STEP */
    yyglr_t *yyglr;
} yystand_in_t;
END

struct yyglr_t {
IF(HAS_LAC)
    yystand_in_t yystand_in;
    int yyis_trial, yyhas_expected;
    int yyexpected[YYNTOKENS];
END
    int yyis_split, yyis_replaying, yyis_exhausted;
    yypool_t yypool;

    /* The stack from before the split gets its vertices only when reductions reach them. */
    const yyentry *yyold_top;
    WHEN(KEEPS_LOCATIONS, const YYLTYPE *yyold_location;)
    yyvertex_t *yylowest;

    /* These vertices have shifted the last token. */
    yyvertex_t *yyshifters;
    yyphrase_t *yylast_phrase;

    /* What is made for the token ahead. */
    long yylevel;
    int yysymbol;
    yyphrase_t *yyahead;
    yyvertex_t *yyvertices, **yyvertices_end;
    yyedge_t *yymade, **yymade_end, **yyunused;
    yyedge_t *yypath[2 * YYLONGEST_PATH];
    WHEN(HAS_PREDICATES, [[[yytest_t *yytests, **yytests_end;]]])

    /* The replay. */
    int yyoutcome; /* of the split */
    yyvisit_t *yyvisit, *yyspare_visits;
    yycontent_t yyunread; /* the driver's token, while actions see their own */
    const yyedge_t *yyambiguous;
    WHEN(HAS_MERGES, long yymerging; /* the visits that are past their first reading */)
    WHEN(HAS_MERGES && READS_BENEATH, long yyserials;)

    yychunk_t yyfirst_chunk[1 + 4096 / sizeof(yychunk_t)];
};

static void yyglr_prepare(yyglr_t *yyglr)
{
IF(!IS_PURE)
m4_dnl Bison's GLR parser, unlike its other one, sets the globals anew for each parse.
IF(HAS_LOCATIONS)
#if defined @macro_prefix@LTYPE_IS_TRIVIAL && @macro_prefix@LTYPE_IS_TRIVIAL
    static const YYLTYPE yyfirst_location = {1, 1, 1, 1};
#else
    static YYLTYPE yyfirst_location;
#endif
    yylloc = yyfirst_location;
END
    yylval = yyno_value;
    yynerrs = 0;
END
    yyglr->yyis_split = yyglr->yyis_replaying = 0;
    WHEN(HAS_MERGES, yyglr->yymerging = 0;)
IF(HAS_LAC)
    yyglr->yyis_trial = yyglr->yyhas_expected = 0;
    yyglr->yystand_in.yyplace.yystate = YYSTAND_IN_STEP;
    yyglr->yystand_in.yyglr = yyglr;
END
}

/* What the functions below tell the driver, where they do not name a step for it to take. */
enum {
    YYGLR_GOES_ON = -1,
    YYGLR_JOINED = -2,   /* one stack is left */
    YYGLR_REJECTED = -3, /* none is */
    YYGLR_HALTED = -4,   /* by a code that is no token */
    YYGLR_AMBIGUOUS = -5,
    YYGLR_ACCEPTED = -6,
    YYGLR_ABORTED = -7,
    YYGLR_EXHAUSTED = -8
};

static yyedge_t **yyglr_body(yyreading_t *yyreading)
{
    return YY_CAST(yyedge_t **, YY_CAST(void *, yyreading + 1));
}
