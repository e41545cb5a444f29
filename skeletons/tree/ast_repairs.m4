
/* An inserted or skipped token rises with its subtree until a node is made of that. */
static int yymove_repairs(yybuilder *yytree, yyarray *yyto, yyarray *yyfrom)
{
    yyarray yymoved = *yyfrom;
    yyfrom->yycount = 0;
    if (yyto->yycount == 0) {
        *yyto = yymoved;
        return 1;
    }
    return yymoved.yycount == 0 || yyadd_items(&yytree->yymemory, yyto, yymoved.yyitems,
                                               sizeof(yytoken_t), yymoved.yycount);
}

static int yygather_repairs(yybuilder *yytree, yysubtree *yyparts, int yycount)
{
    int yyindex;
    for (yyindex = 1; yyindex < yycount; ++yyindex)
        if (!yymove_repairs(yytree, &yyparts->yyrepairs, &yyparts[yyindex].yyrepairs))
            return 0;
    return 1;
}

static int yyset_repairs(yybuilder *yytree, yynode *yyowner, yyarray *yyfrom)
{
    yytoken_list *yylist;
    if (yyfrom->yycount == 0)
        return 1;
    if (!(yylist = YY_CAST(yytoken_list *, yyallocate(&yytree->yymemory, sizeof *yylist))))
        return 0;
    yylist->items = YY_CAST(yytoken_t *, yyfrom->yyitems);
    yylist->count = yyfrom->yycount;
    yyfrom->yycount = 0;
    yyowner->repairs = yylist;
    return 1;
}

static int yyclaim_repairs(yybuilder *yytree, yynode *yyowner, yysubtree *yyparts, int yycount)
{
    return yycount == 0 || (yygather_repairs(yytree, yyparts, yycount) &&
                            yyset_repairs(yytree, yyowner, &yyparts->yyrepairs));
}

/* The root also takes those that lie outside every node. */
static int yyclaim_last_repairs(yybuilder *yytree, yynode *yyroot, yysubtree *yyparts)
{
    yyarray yyall;
    yyall.yyitems = yyroot->repairs ? yyroot->repairs->items : YY_NULLPTR;
    yyall.yycount = yyroot->repairs ? yyroot->repairs->count : 0;
    return yymove_repairs(yytree, &yyall, &yyparts->yyrepairs) &&
           yymove_repairs(yytree, &yyall, &yytree->yytop->yyrepairs) &&
           yymove_repairs(yytree, &yyall, &yytree->yyskipped.yyrepairs) &&
           yyset_repairs(yytree, yyroot, &yyall);
}

static int yymark_inserted(yybuilder *yytree, yysubtree *yyleaf)
{
    yytree->yyhas_repairs = 1;
    yyleaf->yygiven.yyas_token.repair = @macro_prefix@REPAIR_INSERTED;
    return yyadd_items(&yytree->yymemory, &yyleaf->yyrepairs, &yyleaf->yygiven, sizeof(yytoken_t),
                       1);
}

/* Notes a token that the parser leaves out. It goes with the next that is pushed. */
YYMAYBE_UNUSED static int yytree_skip(yysession *yythis, const yysubtree *yyleaf)
{
    yybuilder *yytree = &yythis->yytree;
    yytoken_t yyword = yyleaf->yygiven.yyas_token;
    yytree->yyhas_repairs = 1;
    yyword.repair = @macro_prefix@REPAIR_SKIPPED;
    return yyadd_items(&yytree->yymemory, &yytree->yyskipped.yyrepairs, &yyword, sizeof yyword, 1);
}

static int yytake_skipped(yybuilder *yytree, yysubtree *yyleaf)
{
    yyarray *yyskipped = &yytree->yyskipped.yyrepairs;
    return yymove_repairs(yytree, yyskipped, &yyleaf->yyrepairs) &&
           yymove_repairs(yytree, &yyleaf->yyrepairs, yyskipped);
}
