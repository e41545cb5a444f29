
#if defined __cplusplus && __cplusplus >= 201103L
static_assert(__is_trivially_copyable(yynode), "a tree copies values as bytes");
#endif

/* A tree lives in a chain of blocks. Small things share blocks, each twice as large as the last up
   to a limit: structures fill one from its front, and texts, which need no alignment, from its
   back. A large thing gets a block of its own. */
#define YYSIZE_LIMIT (~YY_CAST(size_t, 0) / 4)
#define YYLARGE_SIZE YY_CAST(size_t, sizeof(size_t) > 2 ? 16384 : 256)
#define YYLARGEST_BLOCK_SIZE (YYLARGE_SIZE * (sizeof(size_t) > 2 ? 128 : 2))
#define YYALIGNMENT offsetof(yyblock, yycontent)

typedef struct yyblock {
    struct yyblock *yyolder;
    union { /* only to place and align what follows the link */
        yynode yyany_node;
        WHEN(HAS_AST, yytoken_t yyany_token;)
    } yycontent;
} yyblock;

typedef struct {
    yyblock *yyblocks;
    char *yyfree_space;
    size_t yyroom, yyblock_size;
    char *yyhuge_page, *yyhuge_end; /* those that are set aside, if any */
IF(TREE_HAS_ARRAYS && !HAS_REPAIR)
    void *yyspares[10]; /* outgrown arrays: chains of 16, 32 and on to 8192 bytes */
END
} yyarena;

static char *yyadd_block(yyarena *yymemory, size_t yysize)
{
    yyblock *yynewer = YY_NULLPTR;
    if (yysize < sizeof(yyblock))
        yysize = sizeof(yyblock);
    if (yysize <= YYSIZE_LIMIT)
        yynewer = YY_CAST(yyblock *, YYMALLOC(YYALIGNMENT + yysize));
    if (!yynewer)
        return YY_NULLPTR;
    yynewer->yyolder = yymemory->yyblocks;
    yymemory->yyblocks = yynewer;
    return YY_REINTERPRET_CAST(char *, yynewer) + YYALIGNMENT;
}

@include tree/huge_pages@

/* For what does not fit the block at hand. */
static char *yyallocate_afresh(yyarena *yymemory, size_t yysize)
{
    size_t yyblock_size = yymemory->yyblock_size ? yymemory->yyblock_size : YYLARGE_SIZE / 8;
    char *yyspace;
    if (yysize >= YYLARGE_SIZE)
        return yyadd_block(yymemory, yysize);
    yysize = (yysize + YYALIGNMENT - 1) / YYALIGNMENT * YYALIGNMENT;
    if (yyblock_size < YYLARGEST_BLOCK_SIZE)
        yyblock_size *= 2;
    if (yyblock_size < yysize)
        yyblock_size = YYLARGE_SIZE;
    yyspace = yyblock_size == YYLARGEST_BLOCK_SIZE ? yytake_huge_page(yymemory) : YY_NULLPTR;
    if (!yyspace && !(yyspace = yyadd_block(yymemory, yyblock_size)))
        return YY_NULLPTR;
    yymemory->yyblock_size = yyblock_size;
    yymemory->yyfree_space = yyspace + yysize;
    yymemory->yyroom = yyblock_size - yysize;
    return yyspace;
}

static YYTREE_INLINE void *yyallocate(yyarena *yymemory, size_t yysize)
{
    char *yyspace = yymemory->yyfree_space;
    yysize = (yysize + YYALIGNMENT - 1) / YYALIGNMENT * YYALIGNMENT;
    if (YYRARELY(yysize > yymemory->yyroom || yysize >= YYLARGE_SIZE))
        return yyallocate_afresh(yymemory, yysize);
    yymemory->yyfree_space += yysize;
    yymemory->yyroom -= yysize;
    return yyspace;
}

/* Copies a text, with a NUL after it and `yyfront` spare bytes before it. */
static YYTREE_INLINE char *yycopy_text(yyarena *yymemory, size_t yyfront, const char *yyfrom,
                                       size_t yylength)
{
    size_t yysize = yyfront + yylength + 1;
    char *yycopy;
    if (!YYRARELY(yysize > yymemory->yyroom))
        yycopy = yymemory->yyfree_space + (yymemory->yyroom -= yysize);
    else if (!(yycopy = yyallocate_afresh(yymemory, yysize)))
        return YY_NULLPTR;
    yycopy += yyfront;
    memcpy(yycopy, yyfrom, yylength);
    yycopy[yylength] = '\0';
    return yycopy;
}

static void yyfree_blocks(yyblock *yyblocks)
{
    while (yyblocks) {
        yyblock *yyolder = yyblocks->yyolder;
        YYFREE(yyblocks);
        yyblocks = yyolder;
    }
}
