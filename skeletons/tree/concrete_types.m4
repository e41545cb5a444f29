/* A token, or a nonterminal. What a repetition or a group matched stands among the children of
   the rule that holds it. Members that begin with yy are private. */
struct @prefix@node {
IF(!IS_COMPACT)
    @prefix@node *parent, *next; /* `next` is the parent's following child; either may be NULL */
END
    WHEN(IS_COMPACT && HAS_REPAIR, @prefix@node *yynext;)
    @prefix@node **children;
    const char *text; /* a token's, with a NUL after it; NULL for a nonterminal */
IF(HAS_TRIVIA)
    const char *trivia; /* what was skipped before a token; in the root, after the last one */
    size_t trivia_length;
END
IF(IS_COMPACT)
    @prefix@tree_offset_t child_count;
    @prefix@tree_offset_t length; /* of a token's text, or of a nonterminal's span */
    @prefix@tree_offset_t yystart;
    unsigned short yydetail;
    unsigned short kind; /* a @type_prefix@symbol_kind_t */
ELSE
    size_t child_count;
    size_t length;
    @prefix@tree_offset_t yystart, yyend;
    WHEN(HAS_NODE_NAMES, unsigned short yydetail;)
    @type_prefix@symbol_kind_t kind;
END
    WHEN(HAS_REPAIR, @prefix@tree_repair_t repair;)
    WHEN(TREE_HAS_LOCATIONS, @macro_prefix@LTYPE location;)
IF(TREE_HAS_VALUES)
    @macro_prefix@STYPE value; /* a copy of a token's value; zero for a nonterminal */
END
    WHEN(HAS_NODE_DATA, @node_data_type@ data; /* yours; zero at first */)
};

/* Returns 0 for the walk to go on. */
typedef int @prefix@tree_visitor(const @prefix@node *yyat, void *yydata);

/* The name of the node's symbol in the grammar, and its alternative's `-> name` or NULL. */
const char *@prefix@tree_name(const @prefix@node *yyat);
const char *@prefix@tree_alternative(const @prefix@node *yyat);
