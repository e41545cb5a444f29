
/* The tree is built on a stack of its own, by yytree_make_leaf, yytree_push and yytree_reduce.
   These and their helpers return 0 if memory runs out. */
static yysubtree yyno_subtree; /* never set */

@rule_lengths@

static int yygrow_subtrees(yybuilder *yytree)
{
    const yysubtree *yyold = yytree->yybottom ? yytree->yybottom : &yyno_subtree;
    size_t yydepth = yytree->yybottom ? YY_CAST(size_t, yytree->yytop - yyold) : 0;
    size_t yysize = 2 * yydepth + 16;
    yysubtree *yybottom = YY_NULLPTR;
    if (yysize <= YYSIZE_LIMIT / sizeof *yybottom)
        yybottom = YY_CAST(yysubtree *, yyallocate(&yytree->yymemory, yysize * sizeof *yybottom));
    if (!yybottom)
        return 0;
    memcpy(yybottom, yyold, (yydepth + 1) * sizeof *yybottom);
    WHEN(HAS_SCANNER, yybottom->yystart = yybottom->yyend = yytree->yyorigin;)
    yytree->yybottom = yybottom;
    yytree->yytop = yybottom + yydepth;
    yytree->yylimit = yybottom + yysize - 1;
    return 1;
}

static YYTREE_INLINE int yyroom_for_subtree(yybuilder *yytree)
{
    return !YYRARELY(yytree->yytop == yytree->yylimit) || yygrow_subtrees(yytree);
}

/* Where the first token among the parts begins, or else where they lie. */
static YYTREE_INLINE yytree_offset_t yystart_of(const yysubtree *yyparts, int yycount)
{
    for (; yycount > 0; --yycount, ++yyparts)
        if (yyparts->yystart != yyparts->yyend)
            return yyparts->yystart;
    return yyparts[-1].yyend;
}
IF(TREE_HAS_LOCATIONS)

static YYLTYPE yylocation_of(const yysubtree *yyparts, int yycount)
{
    const yysubtree *yylast = yyparts + yycount - 1;
    YYLTYPE yywhere;
    while (yyparts < yylast && yyparts->yystart == yyparts->yyend)
        ++yyparts;
    while (yylast > yyparts && yylast->yystart == yylast->yyend)
        --yylast;
    yywhere = (yycount > 0 ? yyparts : yylast)->yywhere;
WHEN(HAS_AST, [[[#if defined @macro_prefix@LTYPE_IS_TRIVIAL && @macro_prefix@LTYPE_IS_TRIVIAL]]])
    yywhere.last_line = yylast->yywhere.last_line;
    yywhere.last_column = yylast->yywhere.last_column;
IF(HAS_AST)
    if (yycount == 0) {
        yywhere.first_line = yywhere.last_line;
        yywhere.first_column = yywhere.last_column;
    }
#endif
END
    return yywhere;
}
END

@include tree/ast_build if HAS_AST@
@include tree/concrete_build if !HAS_AST@

@include tree/leaves@

/* Takes in the leaf that lies just above the top. */
static YYTREE_INLINE int yyraise_top(yybuilder *yytree)
{
    yysubtree *yyleaf = yytree->yytop + 1;
    if (YYRARELY(yyleaf->yystart == yyleaf->yyend))
        yyplace_empty(yyleaf, yytree->yytop->yyend);
IF(HAS_REPAIR)
    if (YYRARELY(yytree->yyskipped.m4_ifelse(HAS_AST, 1, yyrepairs.)yycount > 0) && !yytake_skipped(yytree, yyleaf))
        return 0;
END
IF(HAS_TRIVIA)
    if (!yyadd_trivia(yytree, yyleaf))
        return 0;
END
    yytree->yytop = yyleaf;
    return 1;
}

YYMAYBE_UNUSED static int yytree_push(yysession *yythis, const yysubtree *yyleaf)
{
    if (!yyroom_for_subtree(&yythis->yytree))
        return 0;
    yythis->yytree.yytop[1] = *yyleaf;
    return yyraise_top(&yythis->yytree);
}

static void yytree_pop(yysession *yythis, size_t yycount)
{
    for (; yycount > 0 && yythis->yytree.yytop != yythis->yytree.yybottom; --yycount)
        --yythis->yytree.yytop;
}

static m4_ifelse(TREE_INLINES_RULES, 1, [[[YYRULE_INLINE ]]])int yytree_reduce(yysession *yythis, int yyrule[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    yybuilder *yytree = &yythis->yytree;
    int yycount = yyrule_length[yyrule];
    yysubtree *yyparts;
    yytree_offset_t yystart;
    WHEN(KEEPS_LOCATIONS && !TREE_HAS_LOCATIONS, (void)yywhere;)
    if (yycount == 0) { /* as if it had one empty symbol */
        if (!yyroom_for_subtree(yytree))
            return 0;
        yyparts = ++yytree->yytop;
        *yyparts = yyno_subtree;
        yyparts->yystart = yyparts->yyend = yyparts[-1].yyend;
        WHEN(TREE_HAS_LOCATIONS, yyparts->yywhere = *yywhere;)
        yycount = 1;
    }
    yyparts = yytree->yytop + 1 - yycount;
    yystart = yystart_of(yyparts, yycount);
    if (!yycombine(yytree, yyrule, yyparts, yycount))
        return 0;
    WHEN(TREE_HAS_LOCATIONS, yyparts->yywhere = yylocation_of(yyparts, yycount);)
    yyparts->yystart = yystart;
    yyparts->yyend = yytree->yytop->yyend;
    yytree->yytop = yyparts;
    return 1;
}
IF(HAS_REPAIR)

/* Pushes a token that the input lacks. */
YYMAYBE_UNUSED static int yytree_insert(yysession *yythis, int yysymbol[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    yybuilder *yytree = &yythis->yytree;
    yysubtree *yyleaf;
    if (!yyroom_for_subtree(yytree))
        return 0;
    yyleaf = yytree->yytop + 1;
    yyleaf->yystart = yyleaf->yyend = yytree->yytop->yyend;
    return yyfill_leaf(yytree, yyleaf, yysymbol, "", 0, &yyno_value[[[]]]AND_LOCATION(yywhere)) &&
           yymark_inserted(yytree, yyleaf) && yyraise_top(yytree);
}
END

/* What the driver calls. */
#define YYTREE_SHIFT(yysymbol, yywhere) \
    (yyroom_for_subtree(&yythis->yytree) && \
     yytree_make_leaf(yythis, yythis->yytree.yytop + 1, yysymbol, &yylval[[[]]]AND_LOCATION(yywhere)) && \
     WHEN(HAS_REPAIR, [[[(YYLAST_LEAF = yythis->yytree.yytop[1], 1) && \]]])
     yyraise_top(&yythis->yytree))
[[[#]]]define YYTREE_REDUCE(yyrule) yytree_reduce(yythis, yyrule[[[]]]AND_LOCATION(&yyloc))
