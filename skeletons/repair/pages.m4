/* All that error repair costs a valid input is a log, from which the parse can be run again up to a
   few tokens before an error. A page begins with a copy of the stack and goes on with the tokens
   read since. It has more room for those than for the copy, so copying takes linear time. */
typedef struct {
IF(HAS_SCANNER)
    /* Positions in the text; in the copy, an opener's line and column. Side by side they would be
       loaded as one, which stalls on the two stores that the scanner has just made. */
    size_t yystart;
END
    int yycode; /* of a token; in the copy, a step */
    WHEN(NOTES_PLACES, YYLTYPE yyplace;)
    WHEN(HAS_SCANNER, size_t yyend;)
IF(RESCANS)
    size_t yycursor;
    yyscan_state yyafter;
END
    WHEN(HAS_TREE, yysubtree yypart; /* of the tree */)
} yynote_t;

enum { YYPAGE_ROOM = m4_ifelse(m4_eval(RESCANS || HAS_TREE), 1, 144, HAS_PLACES, 1, 240, 384) };

typedef struct {
    yynote_t *yynotes;
    ptrdiff_t yyroom, yydepth; /* the latter is 0 until the page is used */
IF(HAS_SCANNER)
    yynote_t yybefore; /* the token before its first, and where that ends: */
    int yyline, yycolumn;
END
    yynote_t yyfirst_notes[YYPAGE_ROOM];
} yypage_t;

static void yypage_release(yypage_t *yypage@memory_parameters@)
{
    @use_memory_parameters@
    if (yypage->yyroom > YYPAGE_ROOM) {
        yydismantle(yypage->yynotes, yypage->yyroom);
        YYFREE(yypage->yynotes);
    }
    yypage->yynotes = yypage->yyfirst_notes;
    yypage->yyroom = YYPAGE_ROOM;
}

static int yypage_make_room(yypage_t *yypage, ptrdiff_t yydepth@memory_parameters@)
{
    yynote_t *yynotes = YY_NULLPTR;
    if (yydepth <= yypage->yyroom / 3)
        return 1;
    yypage_release(yypage@memory_arguments@);
    if (yydepth <= YYPAGE_ROOM / 3)
        return 1;
    if (YY_CAST(size_t, yydepth) < ~YY_CAST(size_t, 0) / 8 / sizeof(yynote_t))
        yynotes = YY_CAST(yynote_t *, YYMALLOC(YY_CAST(size_t, 4 * yydepth) * sizeof(yynote_t)));
    if (!yynotes)
        return 0;
    yypage->yynotes = yynotes;
    yypage->yyroom = 4 * yydepth;
    yyconstruct(yynotes, yypage->yyroom);
    return 1;
}
