#include <stddef.h>
IF(INCLUDES_STDLIB)
#if !defined __STDC_HOSTED__ || __STDC_HOSTED__
IF(HAS_SESSION)
#include <limits.h>
END
ELSE
/* In C, the program may have other uses for the names in this header. */
#if defined __cplusplus && __STDC_HOSTED__ && !(defined YYMALLOC && defined YYFREE)
END
#include <stdlib.h>
#elif defined __cplusplus && !defined EXIT_SUCCESS && !(defined YYMALLOC && defined YYFREE)
extern "C" void *malloc(size_t), free(void *);
#endif

#ifdef __GNUC__
#define YYMAYBE_UNUSED __attribute__((__unused__))
#define YYOUT_OF_LINE __attribute__((__noinline__))
#define YYRARELY(yycondition) __builtin_expect(!!(yycondition), 0)
#else
#define YYMAYBE_UNUSED
#define YYOUT_OF_LINE
#define YYRARELY(yycondition) (yycondition)
#endif
m4_define([[[DRIVER_INLINE]]], m4_ifelse(HAS_REPAIR, 1, [[[YYINLINE ]]]))m4_dnl
IF(HAS_REPAIR)

/* So that the driver keeps its registers, and inlines what repair calls too. */
#if defined __GNUC__ && (__GNUC__ > 4 || defined __clang__)
#define YYSELDOM __attribute__((__noinline__, __cold__))
#define YYINLINE __inline__ __attribute__((__always_inline__))
#else
#define YYSELDOM
#define YYINLINE
#endif
END

#if !defined YY_CAST && defined __cplusplus
#define YY_CAST(yytype, yyoperand) static_cast<yytype>(yyoperand)
#elif !defined YY_CAST
#define YY_CAST(yytype, yyoperand) ((yytype)(yyoperand))
#endif
IF(HAS_SESSION || MAY_USE_HELPERS)
#if !defined YY_REINTERPRET_CAST && defined __cplusplus
#define YY_REINTERPRET_CAST(yytype, yyoperand) reinterpret_cast<yytype>(yyoperand)
#elif !defined YY_REINTERPRET_CAST
#define YY_REINTERPRET_CAST(yytype, yyoperand) ((yytype)(yyoperand))
#endif
END
#if !defined YY_NULLPTR && defined __cplusplus && __cplusplus >= 201103L
#define YY_NULLPTR nullptr
#elif !defined YY_NULLPTR
#define YY_NULLPTR NULL
#endif
IF(!HAS_NUMBER_VALUES || IS_DIRECT)

/* After `{ free($1); }` the value of `$$` is a dangling pointer, which is copied and never used. */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
#define YYALLOW_DANGLING \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wuse-after-free\"")
#define YYEND_ALLOW_DANGLING _Pragma("GCC diagnostic pop")
#else
#define YYALLOW_DANGLING
#define YYEND_ALLOW_DANGLING
#endif
END
