/* A third of the time for a large tree would go to page faults, so its largest blocks are Linux's
   huge pages. madvise has no header here, whose names might be those of tokens. */
#if defined __linux__ && defined __GNUC__ && (defined __x86_64__ || defined __aarch64__) && \
    !defined YYNO_HUGE_PAGES
#define YYQUOTE(yywords) #yywords
#define YYEXPANSION_OF(yymacro) YYQUOTE(yymacro)

enum { YYMADV_HUGEPAGE = 14, YYHUGE_PAGES_AT_ONCE = 8 };

extern int yymadvise(void *yystart, size_t yylength, int yyadvice) __asm__("madvise");

static char *yytake_huge_page(yyarena *yymemory)
{
    const size_t yysize = YYLARGEST_BLOCK_SIZE, yyall = YYHUGE_PAGES_AT_ONCE * yysize;
    if (strcmp(YYEXPANSION_OF(YYMALLOC), "malloc") != 0) /* Any other memory is the user's. */
        return YY_NULLPTR;
    if (yymemory->yyhuge_page == yymemory->yyhuge_end) {
        char *yyspace = yyadd_block(yymemory, yyall + yysize);
        if (!yyspace)
            return YY_NULLPTR;
        yymemory->yyhuge_page = yyspace + (yysize - YY_REINTERPRET_CAST(size_t, yyspace) % yysize);
        yymemory->yyhuge_end = yymemory->yyhuge_page + yyall;
        yymadvise(yymemory->yyhuge_page, yyall, YYMADV_HUGEPAGE); /* which may well fail */
    }
    yymemory->yyhuge_page += yysize;
    return yymemory->yyhuge_page - yysize;
}
#else
#define yytake_huge_page(yymemory) YY_NULLPTR
#endif
