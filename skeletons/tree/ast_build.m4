/* A node is as large as its kind needs. To spare a word, its start may lie in a member that would
   be padding or hold the same: a list's `yyspare`, or the `start` of the token that begins it. */
typedef struct {
    const char *yyname;
    size_t yysize, yystart_at;
    int yyfirst_field, yyfield_count;
} yykind_facts;

#define YYNODE_SIZE(yytag) (offsetof(yynode, as) + sizeof(struct yytag))
#define YYFIELD_AT(yytag, yymember) (offsetof(yynode, as) + offsetof(struct yytag, yymember))

static const yykind_facts yykinds[] = {
@ast_kind_facts@
};

@ast_rule_shapes@
@include tree/ast_texts@

static YYTREE_INLINE int yyfill_leaf(yybuilder *yytree, yysubtree *yyleaf, int yysymbol,
                                     const char *yyfrom, size_t yylength,
                                     YYSTYPE const *yyvaluep[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    yytoken_t *yynew = &yyleaf->yygiven.yyas_token;
    yynew->length = YY_CAST(yytree_offset_t, yylength);
    yynew->start = yyleaf->yystart;
    yyleaf->yyshape = YYSHAPE_TOKEN;
    WHEN(HAS_REPAIR, yynew->repair = @macro_prefix@REPAIR_NONE;)
    WHEN(HAS_REPAIR, yyleaf->yyrepairs.yycount = 0;)
    m4_ifelse(TREE_HAS_VALUES, 1, yynew->value = *yyvaluep;, (void)yyvaluep;)
    WHEN(TREE_HAS_LOCATIONS, yyleaf->yywhere = yynew->location = *yywhere;)
    WHEN(KEEPS_LOCATIONS && !TREE_HAS_LOCATIONS, (void)yywhere;)
IF(HAS_SCANNER && !HAS_PATTERN_ACTIONS)
    if (yyfixed_text[yysymbol] && yylength > 0) {
        yynew->text = yyfixed_text[yysymbol] + YYSYMBOL_BYTES;
        return 1;
    }
END
    yynew->text = yykeep_text(yytree, yysymbol, yyfrom, yylength);
    return yynew->text != YY_NULLPTR;
}

static void yyplace_empty(yysubtree *yyleaf, yytree_offset_t yyoffset)
{
    yyleaf->yygiven.yyas_token.start = yyleaf->yystart = yyleaf->yyend = yyoffset;
}
@include tree/ast_repairs if HAS_REPAIR@

/* Leaves the fields to the caller. */
YYMAYBE_UNUSED static YYTREE_INLINE yynode *yynew_node(yybuilder *yytree, yynode_kind_t yykind,
                                                       yysubtree *yyparts, int yycount)
{
    yynode *yynew = YY_CAST(yynode *, yyallocate(&yytree->yymemory, yykinds[yykind].yysize));
    yytree_offset_t yystart = yystart_of(yyparts, yycount);
    if (!yynew)
        return YY_NULLPTR;
    yynew->kind = yykind;
    yynew->yyend = yyparts[yycount - 1].yyend;
    memcpy(YY_REINTERPRET_CAST(char *, yynew) + yykinds[yykind].yystart_at, &yystart,
           sizeof yystart);
    WHEN(TREE_HAS_LOCATIONS, yynew->location = yylocation_of(yyparts, yycount);)
    WHEN(HAS_NODE_DATA, [[[memset(YY_CAST(void *, &yynew->data), 0, sizeof yynew->data);]]])
IF(HAS_REPAIR)
    yynew->repairs = YY_NULLPTR;
    if (YYRARELY(yytree->yyhas_repairs) && !yyclaim_repairs(yytree, yynew, yyparts, yycount))
        return YY_NULLPTR;
END
    return yynew;
}

IF(!HAS_REPAIR)
/* A list that a node takes grows no more, so it moves to a place of its own size. That is not worth
   while for a short list, nor for one so long that its spare pages are never touched. */
YYMAYBE_UNUSED static int yytrim_list(yyarena *yymemory, yyarray *yylist, size_t yysize)
{
    int yyclass = yysize_class(yysize);
    void *yyitems;
    if (YYROOM_OF_CLASS(yyclass) - yysize < yysize / 8 || yysize > 8 * YYLARGE_SIZE)
        return 1;
    if (!(yyitems = yyallocate(yymemory, yysize)))
        return 0;
    memcpy(yyitems, yylist->yyitems, yysize);
    yyrelease_array(yymemory, yylist->yyitems, yyclass);
    yylist->yyitems = yyitems;
    return 1;
}

#define YYTRIM_LIST(yylist, yyas) \
    ((yylist).yyas.count <= 8 || \
     yytrim_list(&yytree->yymemory, &(yylist).yyas_array, \
                 YY_CAST(size_t, (yylist).yyas.count) * sizeof *(yylist).yyas.items))
END
#define YYAPPEND_ITEM(yylist, yyitem) \
    yyadd_items(&yytree->yymemory, &(yylist).yyas_array, &(yyitem), sizeof(yyitem), 1)
#define YYAPPEND_LIST(yylist, yymore) \
    ((yymore).count == 0 || yyadd_items(&yytree->yymemory, &(yylist).yyas_array, (yymore).items, \
                                     sizeof *(yymore).items, (yymore).count))

/* Puts what the rule gives in its first part. A rule that passes that on needs no case. */
static RULE_INLINE int yycombine(yybuilder *yytree, int yyrule, yysubtree *yyparts, int yycount)
{
@ast_cases@
    yyparts->yyshape = yyrule_shape[yyrule];
IF(HAS_REPAIR)
    return !YYRARELY(yytree->yyhas_repairs) || yygather_repairs(yytree, yyparts, yycount);
ELSE
    (void)yytree, (void)yycount;
    return 1;
END
}

/* There is no root if the start symbol gave nothing. */
static int yymake_root(yysession *yythis, yynode **yyroot)
{
    yybuilder *yytree = &yythis->yytree;
    yysubtree *yyparts = yytree->yytop;
    yynode *yyold = YY_NULLPTR;
    if (yyparts == yytree->yybottom)
        return 1;
    if (yyparts->yyshape == YYSHAPE_TOKEN && yyparts->yygiven.yyas_token.text &&
        yysymbol_of_text(yyparts->yygiven.yyas_token.text) == 0)
        --yyparts; /* the end of the input is shifted too */
    switch (yyparts->yyshape) {
    case YYSHAPE_NODE:
        yyold = yyparts->yygiven.yyas_node;
        break;
@ast_root_cases@
    default:
        break;
    }
    if (!yyold)
        return 1;
    if (!(*yyroot = YY_CAST(yynode *, yyallocate(&yytree->yymemory, sizeof(yywhole_tree)))))
        return 0;
    memcpy(YY_CAST(void *, *yyroot), yyold, yykinds[yyold->kind].yysize);
    return m4_ifelse(HAS_REPAIR, 1, [[[yyclaim_last_repairs(yytree, *yyroot, yyparts)]]], 1);
}
