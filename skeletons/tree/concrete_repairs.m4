
static int yymark_inserted(yybuilder *yytree, yysubtree *yyleaf)
{
    (void)yytree;
    yyleaf->yyfirst->repair = @macro_prefix@REPAIR_INSERTED;
    return 1;
}

/* Notes a token that the parser leaves out. It goes before the next that is pushed. The leaf stays
   as it is, since a later repair may go back and push it after all. */
YYMAYBE_UNUSED static int yytree_skip(yysession *yythis, const yysubtree *yyleaf)
{
    yysubtree yycopy = *yyleaf, *yyskipped = &yythis->yytree.yyskipped;
    yynode *yynew = YY_CAST(yynode *, yyallocate(&yythis->yytree.yymemory, sizeof *yynew));
    if (!yynew)
        return 0;
    *yynew = *yyleaf->yyfirst;
    yynew->repair = @macro_prefix@REPAIR_SKIPPED;
    yycopy.yyfirst = yycopy.yylast = yynew;
    if (yycopy.yystart == yycopy.yyend)
        yyplace_empty(&yycopy, yyskipped->yycount > 0 ? yyskipped->yyend
                               : yythis->yytree.yytop ? yythis->yytree.yytop->yyend : 0);
    if (yyskipped->yycount == 0)
        *yyskipped = yycopy;
    else
        yyjoin_chains(yyskipped, &yycopy);
    yyskipped->yyend = yycopy.yyend;
    return 1;
}

static int yytake_skipped(yybuilder *yytree, yysubtree *yyleaf)
{
    yysubtree *yyskipped = &yytree->yyskipped;
    if (yyleaf->yystart == yyleaf->yyend)
        yyplace_empty(yyleaf, yyskipped->yyend);
    yyjoin_chains(yyskipped, yyleaf);
    yyleaf->yyfirst = yyskipped->yyfirst;
    yyleaf->yycount = yyskipped->yycount;
    yyleaf->yystart = yyskipped->yystart;
    WHEN(TREE_HAS_LOCATIONS, yyleaf->yywhere.first_line = yyskipped->yywhere.first_line;)
    WHEN(TREE_HAS_LOCATIONS, yyleaf->yywhere.first_column = yyskipped->yywhere.first_column;)
    yyskipped->yycount = 0;
    return 1;
}

static int yyadopt(yybuilder *yytree, yynode *yybranch, const yysubtree *yychain);

/* What was skipped at the end of the input becomes the root's last children. */
static int yyadopt_last_skipped(yybuilder *yytree, yynode *yyroot)
{
    yysubtree yyall = yyno_subtree, *yyskipped = &yytree->yyskipped, *yytop = yytree->yytop;
    size_t yyindex;
    if (yytop->yycount > 1 && yytop->yylast->kind == 0) { /* The end was shifted, and took it. */
        *yyskipped = *yytree->yytop--;
        yyskipped->yylast = yyskipped->yyfirst;
        for (yyindex = --yyskipped->yycount; yyindex > 1; --yyindex)
            yyskipped->yylast = yynext_of(yyskipped->yylast);
    }
    if (yyskipped->yycount == 0)
        return 1;
    if ((yyall.yycount = yyroot->child_count) > 0) {
        yyall.yyfirst = yyroot->children[0];
        yyall.yylast = yyroot->children[yyroot->child_count - 1];
    }
    yyjoin_chains(&yyall, yyskipped);
    m4_ifelse(IS_COMPACT, 1, yyroot->length = yyskipped->yyend - yyroot->yystart;, yyroot->yyend = yyskipped->yyend;)
    return m4_ifelse(HAS_TRIVIA, 1, [[[yyadd_trivia(yytree, yyskipped) && ]]])yyadopt(yytree, yyroot, &yyall);
}
