/* A parse that waits for more input. All zero, it has not begun. */
typedef struct {
    yystack_t yystack;
    int yyis_parsing, yyerrstatus;
    WHEN(IS_PURE, int yynerrs;)
    WHEN(HAS_ENTRIES, yystart_t yystart;)
    WHEN(HAS_SCANNER, YYLTYPE yylast_location;)
} yyparser_t;

/* Frees the stack of a parse that will not go on. No destructor runs. */
static void yyparser_abandon(yyparser_t *yyparser)
{
    if (yyparser->yyis_parsing)
        yystack_release(&yyparser->yystack);
    yyparser->yyis_parsing = 0;
}
