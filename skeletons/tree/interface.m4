#include <stdio.h>

/* A token, or a nonterminal. What a repetition or a group matched stands among the children of
   the rule that holds it. */
typedef struct @prefix@node @prefix@node;
struct @prefix@node {
    @type_prefix@symbol_kind_t kind;
    int yytraits; /* private */
    @prefix@node *parent, *next; /* `next` is the parent's following child; either may be NULL */
    @prefix@node **children;
    size_t child_count;
    const char *text; /* a token's, with a NUL after it; NULL for a nonterminal */
    size_t length;
IF(HAS_LOCATIONS)
    @macro_prefix@LTYPE location;
END
    @macro_prefix@STYPE value; /* a copy of a token's value; zero for a nonterminal */
};

/* Returns 0 for the walk to go on. */
typedef int @prefix@tree_visitor(const @prefix@node *yyat, void *yydata);

/* The name of the node's symbol in the grammar. */
const char *@prefix@tree_name(const @prefix@node *yyat);

/* Calls `yyenter` before a node's children and `yyleave` after them; either may be NULL.
   Returns 0, or the result of the visitor that stopped the walk. */
int @prefix@tree_walk(const @prefix@node *yyroot, @prefix@tree_visitor *yyenter,
                @prefix@tree_visitor *yyleave, void *yydata);

/* Writes one line a node. Returns nonzero if the stream has failed. */
int @prefix@tree_print(const @prefix@node *yyroot, FILE *yystream);

/* Frees the whole tree that the node is in. NULL is allowed. */
void @prefix@tree_free(@prefix@node *yyroot);
