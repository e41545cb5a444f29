typedef struct {
    const char *text; /* with a NUL after it; NULL if the token is absent */
    @prefix@tree_offset_t length;
    @prefix@tree_offset_t start; /* its first byte in the input */
    WHEN(HAS_REPAIR, @prefix@tree_repair_t repair;)
    WHEN(TREE_HAS_LOCATIONS, @macro_prefix@LTYPE location;)
    WHEN(TREE_HAS_VALUES, @macro_prefix@STYPE value;)
} @prefix@token_t;

/* No item of a list is absent. Here and below, members that begin with yy are private. */
@ast_list_types@

typedef enum @prefix@node_kind_t {
@ast_kinds@
} @prefix@node_kind_t;

IF(HAS_CXX_LABELS)
/* A label that is a keyword of C++ has a `_` after it there. */
#if !defined YYCXX_LABEL && defined __cplusplus
#define YYCXX_LABEL(yylabel) yylabel##_
#elif !defined YYCXX_LABEL
#define YYCXX_LABEL(yylabel) yylabel
#endif

END
@ast_structures@

/* A node has room only for the fields of its own kind, so it cannot be copied by assignment. */
struct @prefix@node {
    @prefix@node_kind_t kind;
    @prefix@tree_offset_t yyend;
IF(HAS_REPAIR)
    const @prefix@token_list *repairs; /* inserted and skipped right in this node, or NULL */
END
    WHEN(TREE_HAS_LOCATIONS, @macro_prefix@LTYPE location;)
    WHEN(HAS_NODE_DATA, @node_data_type@ data; /* yours; zero at first */)
    union {
@ast_members@
    } as;
};

/* What the lexer returned for the token, such as '+' or NAME. 0 if it is absent. */
int @prefix@token_code(@prefix@token_t yyof);

/* Returns 0 for the walk to go on. */
typedef int @prefix@tree_visitor(@prefix@node *yyat, void *yydata);

/* The name of the node's kind. */
const char *@prefix@tree_name(const @prefix@node *yyat);
