
typedef struct yylog_t {
    yynote_t *yynext, *yyend;
    yypage_t *yynewer, *yyolder;
    int yyis_exhausted;
    int yyis_told; /* the first error, by the lexer or an action */
    WHEN(HAS_SCANNER || HAS_TREE, yysession *yythis;)
    struct yyrepairer_t *yyrepairer; /* from the first error on */
    yypage_t yypages[2];
} yylog_t;

static void yylog_start(yylog_t *yylog)
{
    yylog->yynewer = &yylog->yypages[0];
    yylog->yyolder = &yylog->yypages[1];
    yylog->yynewer->yyroom = yylog->yyolder->yyroom = yylog->yynewer->yydepth = 0;
    yylog->yyis_exhausted = yylog->yyis_told = 0;
    WHEN(HAS_SCANNER || HAS_TREE, yylog->yythis = YY_NULLPTR;)
    yylog->yyrepairer = YY_NULLPTR;
}

/* A valid input does not need the log, so a lack of memory here counts only at an error. */
static YYINLINE yynote_t *yylog_begin_page(yylog_t *yylog, const yystack_t *yystack,
                                           const yyentry *yytop@memory_parameters@)
{
    yypage_t *yypage = yylog->yyolder;
    ptrdiff_t yydepth = yytop + 1 - yystack->yybottom, yyi;
    yylog->yyolder = yylog->yynewer;
    yylog->yynewer = yypage;
    if (!yypage_make_room(yypage, yydepth@memory_arguments@)) {
        yylog->yyis_exhausted = 1;
        yydepth = 1;
    }
    for (yyi = 0; yyi < yydepth; yyi++) {
        yypage->yynotes[yyi].yycode = yystack->yybottom[yyi].yystate;
        WHEN(NOTES_PLACES, yypage->yynotes[yyi].yyplace = yystack->yylocations[yyi];)
        WHEN(HAS_TREE, if (yyi > 0))
            WHEN(HAS_TREE, yypage->yynotes[yyi].yypart = yylog->yythis->yytree.yybottom[yyi];)
    }
    yypage->yydepth = yydepth;
    yylog->yyend = yypage->yynotes + yypage->yyroom;
IF(HAS_SCANNER)
    if (yylog->yyolder->yydepth > 0) {
        yyplace_page(yypage, yylog->yyolder, &yylog->yythis->yyin, yystack->yybottom);
    } else {
        for (yyi = 0; yyi < yydepth; yyi++)
            yypage->yynotes[yyi].yystart = yypage->yynotes[yyi].yyend = 0;
        yyplace_first_page(yypage, &yylog->yythis->yyin);
    }
END
    return yypage->yynotes + yydepth;
}

YYSELDOM static yynote_t *yylog_turn_page(yylog_t *yylog, const yystack_t *yystack,
                                          const yyentry *yytop@memory_parameters@)
{
    return yylog_begin_page(yylog, yystack, yytop@memory_arguments@);
}

m4_dnl A parser that is never suspended keeps its place in the log in a register.
m4_define([[[NEXT_NOTE]]], m4_ifelse(IS_PUSH, 1, yylog->yynext, yynext_note))m4_dnl
/* Forgets all that came before the stack was as it is. */
#define YYLOG_RESTART() \
    (WHEN(HAS_SCANNER || HAS_TREE, [[[yylog->yythis = yythis, ]]])yylog->yynewer->yydepth = 0, \
     NEXT_NOTE = yylog_begin_page(yylog, yystack, yytop@memory_arguments@))

#define YYLOG_NOTE() \
    WHEN(NOTES_PLACES, NEXT_NOTE->yyplace = yylocation_from(&yylloc); \)
    WHEN(HAS_SCANNER, yynote_scan(NEXT_NOTE, &yythis->yyin); \)
    NEXT_NOTE->yycode = yychar; \
    NEXT_NOTE += m4_ifelse(m4_eval(HAS_SCANNER && IS_PUSH), 1, yychar != YYSCAN_STARVED, 1)
#define YYLOG_TOKEN() \
    if (YYRARELY(NEXT_NOTE == yylog->yyend)) \
        goto yypage_is_full; \
    YYLOG_NOTE()
IF(HAS_SCANNER)
#define YYLOG_SHIFT() \
    (yytop->yyposition = YY_CAST(unsigned, NEXT_NOTE[-1].yystart))
END
IF(HAS_TREE)

/* The log keeps each leaf, to be pushed again. */
[[[#]]]define YYLAST_LEAF (NEXT_NOTE[-1].yypart)
#define YYLOG_LEAF(yysymbol, yywhere) \
    yytree_make_leaf(yythis, &YYLAST_LEAF, yysymbol, &yylval[[[]]]AND_LOCATION(yywhere))
END

/* For a token that was read and will never be shifted. */
#define YYLOG_TAKE_BACK() \
    (NEXT_NOTE -= yychar != YYNO_CODE && \
     NEXT_NOTE > yylog->yynewer->yynotes + yylog->yynewer->yydepth)
