
@tree_renames@

IF(HAS_REPAIR && TREE_INLINES_RULES)
#define YYTREE_INLINE YYRULE_INLINE /* since repair's calls would put the compiler off */
ELSE
#ifdef __GNUC__
#define YYTREE_INLINE __inline__
#else
#define YYTREE_INLINE
#endif
END
IF(TREE_INLINES_RULES)

/* With so few rules, each of the driver's reductions can have a copy cut down to its own. */
#if defined __GNUC__ && defined __OPTIMIZE__ && !defined __OPTIMIZE_SIZE__
#define YYRULE_INLINE __inline__ __attribute__((__always_inline__))
#else
#define YYRULE_INLINE
#endif
END
m4_define([[[RULE_INLINE]]], m4_ifelse(TREE_INLINES_RULES, 1, YYRULE_INLINE, YYTREE_INLINE))m4_dnl
@include tree/memory@
@include tree/arrays if TREE_HAS_ARRAYS@
@include tree/lines if TREE_HAS_LINES@
IF(HAS_AST)

/* What a symbol gives. All zero, it is absent or an empty list. */
typedef union {
    yytoken_t yyas_token;
    yynode *yyas_node;
    yyarray yyas_array;
@ast_value_members@
} yypayload;

/* A shape tells which it is: a node or a token, plus YYSHAPE_LIST for each list around it. */
enum { YYSHAPE_UNWANTED = -1, YYSHAPE_NODE, YYSHAPE_TOKEN, YYSHAPE_LIST };

typedef struct {
    const char *yytext;
    yytree_offset_t yykey; /* a hash, with the length as its lowest byte */
    int yysymbol;
} yyrecent_text;
END

/* What the tree has of a symbol on the parser's stack. An empty one lies where the last ended. */
typedef struct {
IF(HAS_AST)
    yypayload yygiven;
    WHEN(HAS_REPAIR, yyarray yyrepairs; /* tokens that no node has taken yet */)
    int yyshape;
ELSE
    yynode *yyfirst, *yylast; /* a chain, since a repetition or a group has no node of its own */
    size_t yycount;
END
    yytree_offset_t yystart, yyend;
    WHEN(TREE_HAS_LOCATIONS, YYLTYPE yywhere;)
} yysubtree;

/* All zero, it is ready. */
typedef struct yybuilder {
    yysubtree *yybottom, *yytop, *yylimit; /* the bottom one is empty, and stands for no symbol */
    yyarena yymemory;
    WHEN(HAS_AST, yyrecent_text *yyrecent_texts; /* by their hashes; NULL in a small tree */)
    WHEN(!HAS_AST, [[[yynode *yynewest; /* nonterminal, which in the end is the root */]]])
    WHEN(HAS_REPAIR, yysubtree yyskipped; /* since the last push */)
    WHEN(HAS_REPAIR && HAS_AST, int yyhas_repairs;)
    WHEN(HAS_SCANNER, yytree_offset_t yyorigin; /* where in the input this parse began */)
    WHEN(TREE_HAS_LINES, yyline_table yylines;)
    WHEN(HAS_TRIVIA, yyarray yyinput_bytes; /* from the origin on */)
    WHEN(HAS_TRIVIA, yytree_offset_t yytrivia_end; /* where the last token that was read begins */)
    WHEN(!HAS_SCANNER, yytree_offset_t yytoken_count;)
    WHEN(!HAS_SCANNER && HAS_ENTRIES, int yyhas_entry_token;)
} yybuilder;

/* The root comes first, so that it leads to the rest. */
typedef struct {
    yynode yyroot;
    yyblock *yyblocks;
    WHEN(TREE_HAS_LINES, yyarray yystretches;)
} yywhole_tree;
@include tree/source if HAS_SCANNER@
