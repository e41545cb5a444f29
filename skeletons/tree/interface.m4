#include <limits.h>
#ifndef YYNO_STDIO
#include <stdio.h>
#endif

#if UINT_MAX >= 0xFFFFFFFF
typedef unsigned @prefix@tree_offset_t;
#else
typedef unsigned long @prefix@tree_offset_t;
#endif

/* A node's first byte in the input, and the one after its last. */
typedef struct {
    @prefix@tree_offset_t start, end;
} @prefix@tree_span_t;
IF(HAS_REPAIR)

/* What was done with a token to get past a syntax error. */
typedef enum {
    @macro_prefix@REPAIR_NONE,
    @macro_prefix@REPAIR_INSERTED,
    @macro_prefix@REPAIR_SKIPPED
} @prefix@tree_repair_t;
END

typedef struct @prefix@node @prefix@node;

@include tree/ast_types if HAS_AST@
@include tree/concrete_types if !HAS_AST@

@prefix@tree_span_t @prefix@tree_span(const @prefix@node *yyat);
IF(TREE_HAS_LINES)

/* The line and column of a byte of the input that gave this root. Both count from 1. */
void @prefix@tree_locate(const @prefix@node *yyroot, size_t yyoffset, int *yyline, int *yycolumn);
END

/* Calls `yyenter` before the nodes below a node and `yyleave` after them; either may be NULL.
IF(HAS_AST || IS_COMPACT)
   Returns 0, the result of the visitor that stopped the walk, or -1 if memory ran out. */
ELSE
   Returns 0, or the result of the visitor that stopped the walk. */
END
int @prefix@tree_walk(m4_ifelse(HAS_AST, 0, [[[const ]]])@prefix@node *yyroot, @prefix@tree_visitor *yyenter,
                @prefix@tree_visitor *yyleave, void *yydata);

#ifndef YYNO_STDIO
/* These write an outline, and one line of JSON. They return nonzero if they have failed. */
int @prefix@tree_print(const @prefix@node *yyroot, FILE *yystream);
int @prefix@tree_print_json(const @prefix@node *yyroot, FILE *yystream);
IF(HAS_TRIVIA)

/* Writes the node's tokens, each after its trivia. For the root that is the input. */
int @prefix@tree_echo(const @prefix@node *yyroot, FILE *yystream);
END
#endif

IF(HAS_AST || IS_COMPACT)
/* Frees the whole tree, given its root. NULL is allowed. */
ELSE
/* Frees the whole tree that the node is in. NULL is allowed. */
END
void @prefix@tree_free(@prefix@node *yyroot);
