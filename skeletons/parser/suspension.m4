/* A parse that waits for more input. All zero, it has not begun. */
typedef struct {
    yystack_t yystack;
    int yyis_parsing, yyerrstatus;
    WHEN(IS_PURE, int yynerrs;)
    WHEN(HAS_ENTRIES, yystart_t yystart;)
    WHEN(HAS_SCANNER, YYLTYPE yylast_location;)
    WHEN(HAS_REPAIR, struct yylog_t *yylog;)
} yyparser_t;

WHEN(HAS_REPAIR, static void yylog_delete(struct yylog_t *yylog);)

/* Frees the stack of a parse that will not go on. No destructor runs. */
static void yyparser_abandon(yyparser_t *yyparser)
{
IF(HAS_REPAIR)
    if (yyparser->yyis_parsing)
        yylog_delete(yyparser->yylog);
END
    if (yyparser->yyis_parsing)
        yystack_release(&yyparser->yystack);
    yyparser->yyis_parsing = 0;
}
