/* At the first error the driver releases its values, and the repairer goes on from the log. It runs
   no action. Its stack stays some tokens behind a probe, so that a repair can begin before the
   error. It never calls the lexer or yyerror, but returns for the driver to do so. */
enum { YYQUEUE_ROOM = 256 };

typedef struct {
    yynote_t yynote;
    WHEN(HAS_PLACES, YYLTYPE yyplace;)
} yyqueued_t;

typedef struct yyrepairer_t {
    yysearch_t yysearch;
    WHEN(HAS_SCANNER || HAS_TREE, yysession *yythis;)
    yystack_t *yystack; /* the driver's, less its values */
    ptrdiff_t yydepth;
    int yystage;

    const yynote_t *yyreplayed, *yyreplay_end; /* the log's tokens that are not yet in the queue */
    const yylog_t *yylog;                      /* until its newer page is begun */
    yyqueued_t yyqueue[YYQUEUE_ROOM];          /* the tokens that the stack has not taken */
    unsigned long yyhead;
    int yyqueued, yyfitting; /* of which `yyahead` has taken this many */
    int yyends;              /* of the input, that have been queued */
    WHEN(HAS_TREE, int yyhas_shifted_end;)
    yyprobe_t yyahead;

    long yyto_drop;
    int yyowes_report; /* for the error that the driver found */
    yywording_t yywording;
    WHEN(HAS_PLACES, YYLTYPE yyplace; /* of the report */)
IF(HAS_SCANNER)

    yyqueued_t yybehind, yynewest; /* the last tokens to leave the queue and to join it */
    yytracker yytrack;             /* through the log's text */
    YYLTYPE *yyplaces;             /* by entry of the stack; those of openers are right */
    ptrdiff_t yyplace_room;
    int yyis_scanning;  /* for the queue */
    int yyis_cut_short; /* by the scanner, so the end of the input is not the user's */
    int yyis_exhausted, yyscanner_reports;
END
IF(HAS_SCANNER && !RESCANS)
    struct yyheld_t *yyheld, **yyheld_end;
END
IF(RESCANS)
    yyreading_t yyreading; /* where the stack stands */
    const yyprobe_t *yyasker;
    size_t yyreported_to; /* the position before which the scanner has made its reports */
    WHEN(IS_PUSH, int yygathered;)
@parameter_pointers@
END
} yyrepairer_t;

static yyqueued_t *yyqueued_at(yyrepairer_t *yyr, int yyindex)
{
    return &yyr->yyqueue[(yyr->yyhead + YY_CAST(unsigned, yyindex)) % YYQUEUE_ROOM];
}

static int yysymbol_read(int yycode)
{
    return yycode == YYERROR_CODE ? YYBAD_TEXT : yysymbol_of(yycode);
}

/* Makes a probe that stands where the stack does. */
static void yyprobe_start(yyrepairer_t *yyr, yyprobe_t *yyprobe)
{
    yyr->yysearch.yybase = yyr->yystack->yybottom;
    yyprobe->yykept = yyr->yydepth;
    yyprobe->yycount = yyprobe->yyread = 0;
    yyprobe->yyreading = m4_ifelse(RESCANS, 1, yyr->yyreading, 0);
}
