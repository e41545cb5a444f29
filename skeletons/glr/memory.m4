typedef struct {
    char yybefore;
    yychunk_t yyaligned;
} yyglr_alignment_t;

enum { YYGLR_ALIGNMENT = offsetof(yyglr_alignment_t, yyaligned) };

static void yyglr_start_pool(yyglr_t *yyglr)
{
    yypool_t *yypool = &yyglr->yypool;
    yypool->yyfree = YY_CAST(char *, YY_CAST(void *, yyglr->yyfirst_chunk));
    yypool->yyend = yypool->yyfree + sizeof yyglr->yyfirst_chunk;
    yypool->yychunks = YY_NULLPTR;
    yypool->yytaken = 0;
    yyglr->yyis_exhausted = 0;
}

/* Adds a chunk about as large as all before it. Returns 0 at the limit, or if YYMALLOC fails. */
static int yyglr_add_chunk(yypool_t *yypool, size_t yywanted[[[]]]HEAP_PARAMETERS)
{
    const long yylargest = 1024L * 1024;
    size_t yyleft = YY_CAST(size_t, YYMAXSPLIT) - yypool->yytaken, yysize = yypool->yytaken + 8192;
    yychunk_t *yychunk = YY_NULLPTR;
    USE_HEAP_PARAMETERS
    yywanted += sizeof(yychunk_t);
    if (yysize > YY_CAST(unsigned long, yylargest))
        yysize = YY_CAST(size_t, yylargest);
    if (yysize > yyleft)
        yysize = yyleft;
    if (yysize < yywanted)
        yysize = yywanted;
    if (yysize <= yyleft)
        yychunk = YY_CAST(yychunk_t *, YYMALLOC(yysize));
    if (!yychunk)
        return 0;
    yychunk->yyolder = yypool->yychunks;
    yypool->yychunks = yychunk;
    yypool->yytaken += yysize;
    yypool->yyfree = YY_CAST(char *, YY_CAST(void *, yychunk + 1));
    yypool->yyend = yypool->yyfree + (yysize - sizeof(yychunk_t));
    return 1;
}

/* Returns NULL, and notes it, if memory runs out. */
static void *yyglr_allocate(yyglr_t *yyglr, size_t yysize[[[]]]HEAP_PARAMETERS)
{
    yypool_t *yypool = &yyglr->yypool;
    yysize = (yysize + YYGLR_ALIGNMENT - 1) / YYGLR_ALIGNMENT * YYGLR_ALIGNMENT;
    if (YYRARELY(yysize > YY_CAST(size_t, yypool->yyend - yypool->yyfree)) &&
        (yyglr->yyis_exhausted || !yyglr_add_chunk(yypool, yysize[[[]]]HEAP_ARGUMENTS))) {
        yyglr->yyis_exhausted = 1;
        return YY_NULLPTR;
    }
    yypool->yyfree += yysize;
    return yypool->yyfree - yysize;
}

/* An object, with room behind it for so many pointers to edges. */
#define YYGLR_NEW(yytype, yycount) \
    YY_CAST(yytype *, \
            yyglr_allocate(yyglr, sizeof(yytype) + YY_CAST(size_t, yycount) * sizeof(yyedge_t *)HEAP_ARGUMENTS))

static void yyglr_free_chunks(yypool_t *yypool, const yychunk_t *yykept[[[]]]HEAP_PARAMETERS)
{
    USE_HEAP_PARAMETERS
    while (yypool->yychunks != yykept) {
        yychunk_t *yychunk = yypool->yychunks;
        yypool->yychunks = yychunk->yyolder;
        YYFREE(yychunk);
    }
}
