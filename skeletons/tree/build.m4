
/* A repetition, a group or a mid-rule action gets no node in the tree. While it is on the stack it
   has a bundle: a node whose `parent` and `next` are the first and last of a chain of children. */
enum { YYIS_BUNDLE = 1, YYHAS_TOKENS = 2 };

@helper_symbols@

static yynode *yymake_leaf(yysession *yythis, int yykind, const char *yystring, size_t yylength,
IF(HAS_LOCATIONS)
                           const YYLTYPE *yywhere,
END
                           YYSTYPE const *yyvaluep)
{
    int yyis_error = yykind == YYERROR_SYMBOL;
    yynode *yyleaf = yyallocate_node(&yythis->yymemory, yykind, yyis_error ? 1 : yylength + 1);
    char *yycopy;
    if (!yyleaf)
        return NULL;
    if (!yyis_error) {
        yyleaf->length = yylength;
        yyleaf->value = *yyvaluep;
    }
    yycopy = (char *)memcpy(yyleaf + 1, yystring, yyleaf->length);
    yycopy[yyleaf->length] = '\0';
    yyleaf->text = yycopy;
    yyleaf->yytraits = YYHAS_TOKENS;
IF(HAS_LOCATIONS)
    yyleaf->location = *yywhere;
END
    return yyleaf;
}

/* Adds a node, or all that another bundle holds, to a bundle. */
static void yyadd_to_bundle(yynode *yybundle, yynode *yypart)
{
    int yyis_bundle = yypart->yytraits & YYIS_BUNDLE;
    if (yyis_bundle && yypart->child_count == 0)
        return;
    *(yybundle->next ? &yybundle->next->next : &yybundle->parent) =
        yyis_bundle ? yypart->parent : yypart;
    yybundle->next = yyis_bundle ? yypart->next : yypart;
    yybundle->child_count += yyis_bundle ? yypart->child_count : 1;
}

static void yyadopt(yynode *yybranch, yynode *yychild)
{
    yychild->parent = yybranch;
    yybranch->children[yybranch->child_count++] = yychild;
IF(HAS_LOCATIONS)
    if (yychild->yytraits & YYHAS_TOKENS) {
        if (!(yybranch->yytraits & YYHAS_TOKENS))
            yybranch->location = yychild->location;
        yybranch->location.last_line = yychild->location.last_line;
        yybranch->location.last_column = yychild->location.last_column;
    }
END
    yybranch->yytraits |= yychild->yytraits;
}

static yynode *yymake_branch(yysession *yythis, int yykind, yynode *const *yysubtrees,
IF(HAS_LOCATIONS)
                             const YYLTYPE *yywhere,
END
                             size_t yycount)
{
    yynode yybundle, *yybranch = NULL, *yychild;
    size_t yyindex;
    yybundle.parent = yybundle.next = NULL;
    yybundle.child_count = 0;
    for (yyindex = 0; yyindex < yycount; ++yyindex) {
        yychild = yysubtrees[yyindex];
        yyadd_to_bundle(&yybundle, yychild);
        if (yychild->yytraits & YYIS_BUNDLE)
            yybranch = yychild; /* is empty now, and so free to be used again */
    }
    if (yyis_helper[yykind]) {
        if (!yybranch)
            yybranch = yyallocate_node(&yythis->yymemory, yykind, 0);
        if (!yybranch)
            return NULL;
        yybranch->yytraits = YYIS_BUNDLE;
        yybranch->parent = yybundle.parent;
        yybranch->next = yybundle.next;
        yybranch->child_count = yybundle.child_count;
        return yybranch;
    }
    yybranch = yyallocate_node(&yythis->yymemory, yykind, yybundle.child_count * sizeof yychild);
    if (!yybranch)
        return NULL;
    yybranch->children = (yynode **)(void *)(yybranch + 1);
IF(HAS_LOCATIONS)
    yybranch->location = *yywhere;
END
    for (yychild = yybundle.parent; yychild; yychild = yychild->next)
        yyadopt(yybranch, yychild);
    return yythis->yynewest = yybranch;
}

/* Hands the blocks over to a copy of the newest node. Returns NULL if memory runs out. */
static yynode *yymake_root(yysession *yythis)
{
    yynode *yyroot = yyallocate_node(&yythis->yymemory, 0, sizeof(yywhole_tree) - sizeof(yynode));
    size_t yyindex;
    if (!yyroot)
        return NULL;
    *yyroot = *yythis->yynewest;
    yyroot->next = NULL;
    for (yyindex = 0; yyindex < yyroot->child_count; ++yyindex)
        yyroot->children[yyindex]->parent = yyroot;
    ((yywhole_tree *)(void *)yyroot)->yyblocks = yythis->yymemory.yyblocks;
    yythis->yymemory.yyblocks = NULL;
    return yyroot;
}

IF(HAS_SCANNER)
#define YYLEAF_TEXT \
    yythis->yyin.yytoken_start, (size_t)(yythis->yyin.yytoken_end - yythis->yyin.yytoken_start)
ELSE
/* The text of the token that yylex returned last, as a C string. */
#ifndef YYTOKEN_TEXT
#define YYTOKEN_TEXT ""
#endif
#define YYLEAF_TEXT YYTOKEN_TEXT, strlen(YYTOKEN_TEXT)
END

@rule_shapes@

static void yytree_pop(yysession *yythis, size_t yycount)
{
    yyarena *yymemory = &yythis->yymemory;
    yymemory->yydepth -= yycount < yymemory->yydepth ? yycount : yymemory->yydepth;
}

/* Returns 0 if there is no node, or no room for it. */
static int yytree_push(yyarena *yymemory, yynode *yysubtree)
{
    if (yysubtree && yymemory->yydepth == yymemory->yycapacity) {
        size_t yycapacity = 2 * yymemory->yycapacity + 32;
        yynode *yyholder = yyallocate_node(yymemory, 0, yycapacity * sizeof yysubtree);
        if (!yyholder)
            return 0;
        if (yymemory->yydepth > 0)
            memcpy(yyholder + 1, yymemory->yystack, yymemory->yydepth * sizeof yysubtree);
        yymemory->yystack = (yynode **)(void *)(yyholder + 1);
        yymemory->yycapacity = yycapacity;
    }
    if (yysubtree)
        yymemory->yystack[yymemory->yydepth++] = yysubtree;
    return yysubtree != NULL;
}

static int yytree_reduce(yysession *yythis, int yyrule[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    yyarena *yymemory = &yythis->yymemory;
    size_t yycount = yyrule_length[yyrule];
    yymemory->yydepth -= yycount;
    return yytree_push(yymemory, yymake_branch(yythis, yyrule_head[yyrule],
                                               yycount > 0 ? yymemory->yystack + yymemory->yydepth : NULL[[[]]]AND_LOCATION(yywhere), yycount));
}

/* What the driver calls. Both are 0 if memory runs out. */
#define YYTREE_SHIFT(yykind, yywhere) \
    yytree_push(&yythis->yymemory, yymake_leaf(yythis, yykind, YYLEAF_TEXT[[[]]]AND_LOCATION(yywhere), &yylval))
#define YYTREE_REDUCE(yyrule) \
    yytree_reduce(yythis, yyrule[[[]]]AND_LOCATION(&yyloc))
