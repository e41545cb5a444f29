#include <stddef.h>
#include <stdlib.h>

/* The grammar's own C may define any of these first. */
#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH @depth_limit@
#endif
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif
#if !defined YY_ && defined YYENABLE_NLS && defined ENABLE_NLS
#if YYENABLE_NLS && ENABLE_NLS
#include <libintl.h>
#define YY_(yywords) dgettext("bison-runtime", yywords)
#endif
#endif
#ifndef YY_
#define YY_(yywords) yywords
#endif
#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YY_NULLPTR
#define YY_NULLPTR NULL
#endif
#ifndef YY_USE
#define YY_USE(yyexpression) ((void)(yyexpression))
#endif

IF(HAS_LOCATIONS)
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

#ifdef yyoverflow
#error "slrc does not call yyoverflow; define YYMALLOC, YYFREE and YYMAXDEPTH to govern the stack"
#endif

#ifdef __GNUC__
#define YYMAYBE_UNUSED __attribute__((__unused__))
#define YYRARELY(yycondition) __builtin_expect(!!(yycondition), 0)
#else
#define YYMAYBE_UNUSED
#define YYRARELY(yycondition) (yycondition)
#endif

/* What the parser's helpers return when memory runs out. */
enum { YYENOMEM = -2 };

@prototypes@
