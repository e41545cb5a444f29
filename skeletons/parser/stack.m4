typedef struct {
    YYSTYPE yyvalue;
    int yystate;
    WHEN(HAS_REPAIR && HAS_SCANNER, [[[unsigned yyposition; /* of a token in the text, as far as that fits */]]])
} yyentry;

/* The stack starts in this structure, moves to the heap if it must, and has room for one more. */
typedef struct {
    yyentry *yybottom, *yytop, *yylimit; /* the driver works on copies of the last two */
    yyentry yyfirst_entries[YYINITDEPTH];
IF(KEEPS_LOCATIONS)
    YYLTYPE *yylocations; /* apart from the entries, since YYLLOC_DEFAULT takes an array */
    YYLTYPE yyfirst_locations[YYINITDEPTH];
END
IF(CALLS_OVERFLOW)
#ifdef yyoverflow
#define YYGRANTED (-1)
    void *yystand_ins[3];
    YYPTRDIFF_T yygranted;
    int yyverdict; /* YYGRANTED, or the status with which the macro ends the parse */
#endif
END
} yystack_t;

IF(!HAS_NUMBER_VALUES)
#ifdef __cplusplus /* A value may be of a class, whose objects have to be made and unmade. */
extern "C++" {
template <typename yyitem> static void yyconstruct(yyitem *yyitems, ptrdiff_t yycount)
{
    struct yycell { /* spares the header <new>, which a namespace or a small machine cannot take */
        yyitem yycontent;
        static void *operator new(size_t, void *yyplace) { return yyplace; }
    };
    while (yycount-- > 0)
        new (static_cast<void *>(yyitems + yycount)) yycell;
}
template <typename yyitem> static void yydismantle(yyitem *yyitems, ptrdiff_t yycount)
{
    while (yycount-- > 0)
        yyitems[yycount].~yyitem();
}
}
#else
END
IF(!HAS_NUMBER_VALUES || IS_PUSH || IS_GLR || HAS_SESSION || HAS_REPAIR)
#define yyconstruct(yyitems, yycount) ((void)0)
#define yydismantle(yyitems, yycount) ((void)0)
END
WHEN(!HAS_NUMBER_VALUES, [[[#endif]]])

static void yystack_start(yystack_t *yystack)
{
    yystack->yybottom = yystack->yytop = yystack->yyfirst_entries;
    yystack->yylimit = yystack->yybottom + (YYINITDEPTH) - 1;
    yystack->yytop->yystate = YYSTART_STEP;
    WHEN(KEEPS_LOCATIONS, yystack->yylocations = yystack->yyfirst_locations;)
IF(CALLS_OVERFLOW)
#ifdef yyoverflow
    yystack->yystand_ins[0] = yystack->yystand_ins[1] = yystack->yybottom;
    WHEN(KEEPS_LOCATIONS, yystack->yystand_ins[2] = yystack->yylocations;)
    yystack->yyverdict = YYGRANTED;
#endif
END
}
@include parser/overflow if MAY_USE_HELPERS@

m4_dnl YYMALLOC, YYFREE and YYMAXDEPTH may name the parser's parameters, so those are passed along.
static void yystack_release(yystack_t *yystack@memory_parameters@)
{
    @use_memory_parameters@
    if (YYHAS_HEAP && yystack->yybottom != yystack->yyfirst_entries) {
IF(KEEPS_LOCATIONS)
        yydismantle(yystack->yylocations, yystack->yylimit + 1 - yystack->yybottom);
        YYFREE(yystack->yylocations);
END
        WHEN(!HAS_NUMBER_VALUES,
            yydismantle(yystack->yybottom, yystack->yylimit + 1 - yystack->yybottom);)
        YYFREE(yystack->yybottom);
    }
}

/* Doubles the room, up to YYMAXDEPTH. Returns 0, and leaves the stack as it was, if it cannot. */
YYOUT_OF_LINE static int yystack_grow(yystack_t *yystack@memory_parameters@)
{
    const size_t yywidth = sizeof(yyentry)[[[]]]m4_ifelse(KEEPS_LOCATIONS, 1, [[[ + sizeof(YYLTYPE)]]]);
    long yydepth = yystack->yytop - yystack->yybottom, yyi;
    long yyold_size = yystack->yylimit + 1 - yystack->yybottom, yysize = 2 * yyold_size;
    yyentry *yyentries = YY_NULLPTR;
    WHEN(KEEPS_LOCATIONS, YYLTYPE *yylocations = YY_NULLPTR;)
    if (yysize > YY_CAST(long, YYMAXDEPTH))
        yysize = YY_CAST(long, YYMAXDEPTH);
IF(CALLS_OVERFLOW)
#ifdef yyoverflow
    yystack->yyverdict = yycall_overflow(yystack@memory_arguments@);
    yysize = yystack->yyverdict == YYGRANTED ? yystack->yygranted : yyold_size;
#endif
END
    if (YYHAS_HEAP && yysize > yyold_size &&
        YY_CAST(size_t, yysize) < ~YY_CAST(size_t, 0) / 2 / yywidth)
        yyentries = YY_CAST(yyentry *, YYMALLOC(YY_CAST(size_t, yysize) * sizeof(yyentry)));
    if (!yyentries)
        return 0;
IF(KEEPS_LOCATIONS)
    if (YYHAS_HEAP)
        yylocations = YY_CAST(YYLTYPE *, YYMALLOC(YY_CAST(size_t, yysize) * sizeof(YYLTYPE)));
    if (YYHAS_HEAP && !yylocations) {
        YYFREE(yyentries);
        return 0;
    }
    yyconstruct(yylocations, yysize);
    for (yyi = 0; yyi <= yydepth; yyi++)
        yylocations[yyi] = yystack->yylocations[yyi];
END
    WHEN(!HAS_NUMBER_VALUES, yyconstruct(yyentries, yysize);)
    for (yyi = 0; yyi <= yydepth; yyi++)
        yyentries[yyi] = yystack->yybottom[yyi];
    yystack_release(yystack@memory_arguments@);
    yystack->yybottom = yyentries;
    yystack->yytop = yyentries + yydepth;
    yystack->yylimit = yyentries + yysize - 1;
    WHEN(KEEPS_LOCATIONS, yystack->yylocations = yylocations;)
    return 1;
}
