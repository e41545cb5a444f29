/* The grammar's own C may define any of these first. */
#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH @depth_limit@
#endif
#define YYHAS_HEAP ((YYMAXDEPTH) + 0L > (YYINITDEPTH) + 0L) /* or else YYMALLOC is never called */
#ifndef YYMALLOC
#define YYMALLOC malloc
#if !defined EXIT_SUCCESS && !defined malloc
void *malloc(size_t);
#endif
#endif
#ifndef YYFREE
#define YYFREE free
#if !defined EXIT_SUCCESS && !defined free
void free(void *);
#endif
#endif
#if !defined YY_ && defined YYENABLE_NLS && YYENABLE_NLS && defined ENABLE_NLS && ENABLE_NLS
#include <libintl.h>
#define YY_(yywords) dgettext("bison-runtime", yywords)
#elif !defined YY_
#define YY_(yywords) yywords
#endif
IF(!IS_GLR)
#ifdef yyoverflow
IF(CALLS_OVERFLOW)
#undef YYHAS_HEAP
#define YYHAS_HEAP 1
ELSE
#error "this parser cannot call yyoverflow; govern its stack by YYMALLOC, YYFREE and YYMAXDEPTH"
END
#endif
END
IF(KEEPS_LOCATIONS)

/* A unit rule leaves the default location as it is, but the user's macro has to see them all. */
#if !defined YYLLOC_DEFAULT && !defined YYRHSLOC
#define YYLLOC_IS_DEFAULT
#endif

#ifndef YYRHSLOC
#define YYRHSLOC(yybody, yyplace) ((yybody)[yyplace])
#endif

/* A rule reaches from its first symbol to its last. An empty one lies where the last ended. */
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(yyhead, yybody, yycount) \
    do { \
        (yyhead).first_line = \
            (yycount) ? YYRHSLOC(yybody, 1).first_line : YYRHSLOC(yybody, 0).last_line; \
        (yyhead).first_column = \
            (yycount) ? YYRHSLOC(yybody, 1).first_column : YYRHSLOC(yybody, 0).last_column; \
        (yyhead).last_line = YYRHSLOC(yybody, yycount).last_line; \
        (yyhead).last_column = YYRHSLOC(yybody, yycount).last_column; \
    } while (0)
#endif
END
