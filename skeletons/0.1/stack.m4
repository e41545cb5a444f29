typedef struct {
    YYSTYPE yyvalue;
IF(HAS_TREE)
    struct @prefix@node *yysubtree;
END
    int yystate;
} yyentry;

/* The stack always has room for one entry more. It starts in this structure, and moves to the heap
   if it must grow. */
typedef struct {
    yyentry *yybottom, *yytop; /* the driver keeps the top in a variable, and notes it here */
    ptrdiff_t yycapacity;
    yyentry yyfirst_entries[YYINITDEPTH];
IF(HAS_LOCATIONS)
    YYLTYPE *yylocations; /* apart from the entries, since YYLLOC_DEFAULT takes an array */
    YYLTYPE yyfirst_locations[YYINITDEPTH];
END
} yystack_t;

#ifdef __cplusplus
/* In C++ a value may be of a class, whose objects have to be made and unmade. */
extern "C++" {
#include <new>
template <typename yytype> static void YYCONSTRUCT(yytype *yyitems, ptrdiff_t yycount)
{
    while (yycount-- > 0)
        ::new (static_cast<void *>(yyitems + yycount)) yytype;
}
template <typename yytype> static void YYDISMANTLE(yytype *yyitems, ptrdiff_t yycount)
{
    while (yycount-- > 0)
        yyitems[yycount].~yytype();
}
}
#else
#define YYCONSTRUCT(yyitems, yycount) ((void)0)
#define YYDISMANTLE(yyitems, yycount) ((void)0)
#endif

static void yystack_start(yystack_t *yystack)
{
    yystack->yybottom = yystack->yytop = yystack->yyfirst_entries;
    yystack->yycapacity = YYINITDEPTH;
    yystack->yytop->yystate = YYSTART_STEP;
IF(HAS_LOCATIONS)
    yystack->yylocations = yystack->yyfirst_locations;
END
}

/* YYMALLOC, YYFREE and YYMAXDEPTH may name the parser's parameters, so those are passed along. */
static void yystack_release(yystack_t *yystack@memory_parameters@)
{
    @use_memory_parameters@
    if (yystack->yybottom == yystack->yyfirst_entries)
        return;
    YYDISMANTLE(yystack->yybottom, yystack->yycapacity);
    YYFREE(yystack->yybottom);
IF(HAS_LOCATIONS)
    YYDISMANTLE(yystack->yylocations, yystack->yycapacity);
    YYFREE(yystack->yylocations);
END
}

/* Returns 0, and leaves the stack as it was, if it cannot be made larger. */
static int yystack_grow(yystack_t *yystack@memory_parameters@)
{
    ptrdiff_t yydepth = yystack->yytop - yystack->yybottom, yyi;
    ptrdiff_t yycapacity = yystack->yycapacity * 2;
    yyentry *yyentries;
IF(HAS_LOCATIONS)
    YYLTYPE *yylocations;
END

    if (yycapacity > (ptrdiff_t)(YYMAXDEPTH))
        yycapacity = (ptrdiff_t)(YYMAXDEPTH);
    if (yycapacity <= yystack->yycapacity)
        return 0;
    yyentries = (yyentry *)YYMALLOC((size_t)yycapacity * sizeof(yyentry));
    if (!yyentries)
        return 0;
IF(HAS_LOCATIONS)
    yylocations = (YYLTYPE *)YYMALLOC((size_t)yycapacity * sizeof(YYLTYPE));
    if (!yylocations) {
        YYFREE(yyentries);
        return 0;
    }
    YYCONSTRUCT(yylocations, yycapacity);
    for (yyi = 0; yyi <= yydepth; yyi++)
        yylocations[yyi] = yystack->yylocations[yyi];
END
    YYCONSTRUCT(yyentries, yycapacity);
    for (yyi = 0; yyi <= yydepth; yyi++)
        yyentries[yyi] = yystack->yybottom[yyi];

    yystack_release(yystack@memory_arguments@);
    yystack->yybottom = yyentries;
    yystack->yytop = yyentries + yydepth;
    yystack->yycapacity = yycapacity;
IF(HAS_LOCATIONS)
    yystack->yylocations = yylocations;
END
    return 1;
}
