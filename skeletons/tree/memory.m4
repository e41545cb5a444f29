
#if defined __cplusplus && __cplusplus >= 201103L
static_assert(__is_trivially_copyable(YYSTYPE), "%tree copies values as bytes");
#endif

/* A tree lives in a chain of blocks, each about twice as large as the last, up to a limit. */
enum { YYFIRST_BLOCK_SIZE = 4096, YYLARGEST_BLOCK_SIZE = 1 << 20 };

typedef struct yyblock {
    struct yyblock *yyolder;
    yynode yycontent; /* only to place and align what follows the link */
} yyblock;

typedef struct {
    yyblock *yyblocks;
    char *yyfree_space;
    size_t yyroom, yyblock_size;
    yynode **yystack; /* a subtree for each entry of the parser's stack but the lowest */
    size_t yydepth, yycapacity;
} yyarena;

/* The root comes first, so that it leads to the blocks. */
typedef struct {
    yynode yyroot;
    yyblock *yyblocks;
} yywhole_tree;

static int yyadd_block(yyarena *yymemory, size_t yyneeded)
{
    yyblock *yynewer;
    if (yymemory->yyblock_size < YYLARGEST_BLOCK_SIZE)
        yymemory->yyblock_size += yymemory->yyblock_size + YYFIRST_BLOCK_SIZE;
    if (yyneeded < yymemory->yyblock_size)
        yyneeded = yymemory->yyblock_size;
    yynewer = (yyblock *)YYMALLOC(offsetof(yyblock, yycontent) + yyneeded);
    if (!yynewer)
        return 0;
    yynewer->yyolder = yymemory->yyblocks;
    yymemory->yyblocks = yynewer;
    yymemory->yyfree_space = (char *)yynewer + offsetof(yyblock, yycontent);
    yymemory->yyroom = yyneeded;
    return 1;
}

/* A zeroed node with `yytail` bytes after it, or NULL. */
static yynode *yyallocate_node(yyarena *yymemory, int yykind, size_t yytail)
{
    const size_t yyalignment = offsetof(yyblock, yycontent);
    size_t yysize = (sizeof(yynode) + yytail + yyalignment - 1) / yyalignment * yyalignment;
    yynode *yynew;
    if (yysize > yymemory->yyroom && !yyadd_block(yymemory, yysize))
        return NULL;
    yynew = (yynode *)memset(yymemory->yyfree_space, 0, sizeof(yynode));
    yynew->kind = (yysymbol_kind_t)yykind;
    yymemory->yyfree_space += yysize;
    yymemory->yyroom -= yysize;
    return yynew;
}

static void yyfree_blocks(yyblock *yyblocks)
{
    while (yyblocks) {
        yyblock *yyolder = yyblocks->yyolder;
        YYFREE(yyblocks);
        yyblocks = yyolder;
    }
}
