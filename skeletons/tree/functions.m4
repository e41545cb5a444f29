@include tree/traversal if HAS_AST@
@include tree/traversal if IS_COMPACT@
@include tree/ast_functions if HAS_AST@
@include tree/concrete_functions if !HAS_AST@
IF(TREE_HAS_LINES)

void yytree_locate(const yynode *yyroot, size_t yyoffset, int *yyline, int *yycolumn)
{
    const yywhole_tree *yywhole = YY_CAST(const yywhole_tree *, YY_CAST(const void *, yyroot));
    yymilestone yyat = yyfind_milestone(&yywhole->yystretches, YY_CAST(yytree_offset_t, yyoffset));
    *yyline = YY_CAST(int, yyat.yyline + 1);
    *yycolumn = YY_CAST(int, yyat.yycolumn + 1);
}
END

void yytree_free(yynode *yyroot)
{
    if (!yyroot)
        return;
IF(!HAS_AST && !IS_COMPACT)
    while (yyroot->parent)
        yyroot = yyroot->parent;
END
    yyfree_blocks(YY_CAST(yywhole_tree *, YY_CAST(void *, yyroot))->yyblocks);
}

/* Gives the tree to a caller who wants it, and frees all else. Returns 0 if memory runs out. */
static int yytree_finish(yysession *yythis, yynode **yyroot)
{
    yybuilder *yytree = &yythis->yytree;
    int yyis_whole = !yyroot || yymake_root(yythis, yyroot);
    WHEN(TREE_HAS_LINES, [[[yyis_whole = yyis_whole && (!yyroot || yyclose_stretch(&yytree->yymemory, &yytree->yylines));]]])
    if (yyis_whole && yyroot && *yyroot) {
        yywhole_tree *yywhole = YY_CAST(yywhole_tree *, YY_CAST(void *, *yyroot));
        yywhole->yyblocks = yytree->yymemory.yyblocks;
        WHEN(TREE_HAS_LINES, yywhole->yystretches = yytree->yylines.yyfull;)
        return 1;
    }
    if (yyroot)
        *yyroot = YY_NULLPTR;
    yyfree_blocks(yytree->yymemory.yyblocks);
    return yyis_whole;
}

#ifndef YYNO_STDIO
@include tree/printing@
@include tree/ast_printing if HAS_AST@
@include tree/concrete_printing if !HAS_AST@
#endif
