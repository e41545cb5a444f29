IF(IS_COMPACT)
/* A token's `yydetail` tells that its end stands before its text. A nonterminal's is the number of
   its alternative's name, and has this flag in the root. */
#define YYIS_ROOT 0x8000U

END
@rule_heads@
WHEN(HAS_NODE_NAMES, @rule_details@)
IF(IS_COMPACT && !HAS_REPAIR)

/* Until a node has a parent, the pointer that it has no use for links it to the next. */
static YYTREE_INLINE void *yylink_of(yynode *yyat)
{
    return yyat->kind < YYNTOKENS ? YY_CAST(void *, &yyat->children) : YY_CAST(void *, &yyat->text);
}
END
m4_define([[[LINK_OF]]], m4_ifelse(IS_COMPACT, 0, &$1->next, HAS_REPAIR, 1, &$1->yynext, yylink_of($1)))m4_dnl

static YYTREE_INLINE void yyset_next(yynode *yyat, yynode *yynext)
{
    memcpy(LINK_OF(yyat), &yynext, sizeof yynext);
}

static YYTREE_INLINE yynode *yynext_of(yynode *yyat)
{
    yynode *yynext;
    memcpy(&yynext, LINK_OF(yyat), sizeof yynext);
    return yynext;
}

static YYTREE_INLINE void yyjoin_chains(yysubtree *yyfront, const yysubtree *yyback)
{
    if (yyback->yycount == 0)
        return;
    if (yyfront->yycount == 0)
        yyfront->yyfirst = yyback->yyfirst;
    else
        yyset_next(yyfront->yylast, yyback->yyfirst);
    yyfront->yylast = yyback->yylast;
    yyfront->yycount += yyback->yycount;
}

static YYTREE_INLINE yynode *yynew_node(yybuilder *yytree, int yysymbol, yytree_offset_t yystart,
                                        yytree_offset_t yyend)
{
    yynode *yynew = YY_CAST(yynode *, yyallocate(&yytree->yymemory, sizeof *yynew));
    if (!yynew)
        return YY_NULLPTR;
    memset(YY_CAST(void *, yynew), 0, sizeof *yynew);
    yynew->kind = YY_CAST(m4_ifelse(IS_COMPACT, 1, unsigned short, yysymbol_kind_t), yysymbol);
    yynew->yystart = yystart;
    m4_ifelse(IS_COMPACT, 1, yynew->length = yyend - yystart;, yynew->yyend = yyend;)
    return yynew;
}

static YYTREE_INLINE int yyfill_leaf(yybuilder *yytree, yysubtree *yyleaf, int yysymbol,
                                     const char *yyfrom, size_t yylength,
                                     YYSTYPE const *yyvaluep[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    yynode *yynew = yynew_node(yytree, yysymbol, yyleaf->yystart, yyleaf->yyend);
IF(IS_COMPACT)
    /* Where the text is not as long as the span, the span's end stands before it. */
    size_t yyfront = yylength == yyleaf->yyend - yyleaf->yystart ? 0 : sizeof yyleaf->yyend;
    char *yycopy = yycopy_text(&yytree->yymemory, yyfront, yyfrom, yylength);
    if (!yynew || !yycopy)
        return 0;
    if ((yynew->yydetail = yyfront > 0) != 0)
        memcpy(yycopy - yyfront, &yyleaf->yyend, yyfront);
    yynew->text = yycopy;
    yynew->length = YY_CAST(yytree_offset_t, yylength);
ELSE
    if (!yynew || !(yynew->text = yycopy_text(&yytree->yymemory, 0, yyfrom, yylength)))
        return 0;
    yynew->length = yylength;
END
    m4_ifelse(TREE_HAS_VALUES, 1, yynew->value = *yyvaluep;, (void)yyvaluep;)
    WHEN(HAS_TRIVIA, yynew->trivia = "";)
    WHEN(TREE_HAS_LOCATIONS, yyleaf->yywhere = yynew->location = *yywhere;)
    WHEN(KEEPS_LOCATIONS && !TREE_HAS_LOCATIONS, (void)yywhere;)
    yyleaf->yyfirst = yyleaf->yylast = yynew;
    yyleaf->yycount = 1;
    return 1;
}

static void yyplace_empty(yysubtree *yyleaf, yytree_offset_t yyoffset)
{
    yyleaf->yylast->yystart = yyleaf->yystart = yyleaf->yyend = yyoffset;
    WHEN(!IS_COMPACT, yyleaf->yylast->yyend = yyoffset;)
}
@include tree/trivia if HAS_TRIVIA@
@include tree/concrete_repairs if HAS_REPAIR@

/* Gives the branch the chain as its children. */
static YYTREE_INLINE int yyadopt(yybuilder *yytree, yynode *yybranch, const yysubtree *yychain)
{
    yynode *yychild = yychain->yyfirst, **yyslot;
    size_t yyleft = yychain->yycount;
    if (yyleft == 0)
        return 1;
    if (!(yyslot = YY_CAST(yynode **, yyallocate(&yytree->yymemory, yyleft * sizeof *yyslot))))
        return 0;
    yybranch->children = yyslot;
    yybranch->child_count = m4_ifelse(IS_COMPACT, 1, [[[YY_CAST(yytree_offset_t, yyleft)]]], yyleft);
    for (; yyleft > 0; --yyleft, ++yyslot) {
        *yyslot = yychild;
        yychild = yynext_of(yychild);
        WHEN(!IS_COMPACT, (*yyslot)->parent = yybranch;)
        WHEN(IS_COMPACT && !HAS_REPAIR, [[[yyset_next(*yyslot, YY_NULLPTR);]]])
    }
    WHEN(!IS_COMPACT && HAS_REPAIR, yychain->yylast->next = YY_NULLPTR; /* a repair may have gone back */)
    return 1;
}

/* Puts what the rule gives in its first part. Only a rule with a name, and so a head, has a node. */
static YYTREE_INLINE int yycombine(yybuilder *yytree, int yyrule, yysubtree *yyparts, int yycount)
{
    yynode *yybranch;
    int yyindex;
    for (yyindex = 1; yyindex < yycount; ++yyindex)
        yyjoin_chains(yyparts, &yyparts[yyindex]);
    if (yyrule_head[yyrule] == 0)
        return 1;
    yybranch = yynew_node(yytree, yyrule_head[yyrule], yystart_of(yyparts, yycount),
                          yyparts[yycount - 1].yyend);
    if (!yybranch || !yyadopt(yytree, yybranch, yyparts))
        return 0;
    WHEN(HAS_NODE_NAMES, [[[yybranch->yydetail = YY_CAST(unsigned short, yyrule_detail[yyrule]);]]])
    WHEN(TREE_HAS_LOCATIONS, [[[yybranch->location = yylocation_of(yyparts, yycount);]]])
    yyparts->yyfirst = yyparts->yylast = yytree->yynewest = yybranch;
    yyparts->yycount = 1;
    return 1;
}

/* The root is a copy of the newest branch. */
static int yymake_root(yysession *yythis, yynode **yyroot)
{
    yybuilder *yytree = &yythis->yytree;
    yynode *yynew;
    WHEN(!IS_COMPACT, size_t yyindex;)
    if (!yytree->yynewest)
        return 1;
    if (!(*yyroot = yynew = YY_CAST(yynode *, yyallocate(&yytree->yymemory, sizeof(yywhole_tree)))))
        return 0;
    *yynew = *yytree->yynewest;
    yyset_next(yynew, YY_NULLPTR);
    WHEN(IS_COMPACT, yynew->yydetail |= YYIS_ROOT;)
IF(HAS_REPAIR)
    if (!yyadopt_last_skipped(yytree, yynew))
        return 0;
END
IF(!IS_COMPACT)
    yynew->parent = YY_NULLPTR;
    for (yyindex = 0; yyindex < yynew->child_count; ++yyindex)
        yynew->children[yyindex]->parent = yynew;
END
IF(HAS_TRIVIA)
    return yycut_trivia(yytree, yynew, yytree_span(yynew).end, yytree->yytrivia_end);
ELSE
    return 1;
END
}
