/* The parser needs none of these. Bison's has them, and C that was written for it may use them. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wused-but-marked-unused"
#endif

typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;
typedef short yy_state_t;

#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYMAYBE_UNUSED
#endif
#if !defined YY_ATTRIBUTE_PURE && defined __GNUC__
#define YY_ATTRIBUTE_PURE __attribute__((__pure__))
#elif !defined YY_ATTRIBUTE_PURE
#define YY_ATTRIBUTE_PURE
#endif

#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wmaybe-uninitialized\"") \
    _Pragma("GCC diagnostic ignored \"-Wuninitialized\"")
#define YY_IGNORE_MAYBE_UNINITIALIZED_END _Pragma("GCC diagnostic pop")
#else
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#define YY_IGNORE_MAYBE_UNINITIALIZED_END
#endif
#endif

#ifndef YY_IGNORE_USELESS_CAST_BEGIN
#if defined __cplusplus && defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
#define YY_IGNORE_USELESS_CAST_BEGIN \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wuseless-cast\"")
#define YY_IGNORE_USELESS_CAST_END _Pragma("GCC diagnostic pop")
#else
#define YY_IGNORE_USELESS_CAST_BEGIN
#define YY_IGNORE_USELESS_CAST_END
#endif
#endif

#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YYPTRDIFF_MAXIMUM
#define YYPTRDIFF_MAXIMUM YY_CAST(YYPTRDIFF_T, ~YY_CAST(size_t, 0) / 2)
#endif
#ifndef YYSIZE_MAXIMUM
#define YYSIZE_MAXIMUM YYPTRDIFF_MAXIMUM
#endif
#ifndef YYSIZEOF
#define YYSIZEOF(yyoperand) YY_CAST(YYPTRDIFF_T, sizeof(yyoperand))
#endif
#ifdef YYSTACK_USE_ALLOCA /* has no effect, but must not be reported as an unused macro */
#endif
#ifndef YYSTACK_ALLOC
#define YYSTACK_ALLOC YYMALLOC
#endif
#ifndef YYSTACK_FREE
#define YYSTACK_FREE YYFREE
#endif
#ifndef YYSTACK_ALLOC_MAXIMUM
#define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
#endif
#ifndef YY_USE
#define YY_USE(yyexpression) ((void)(yyexpression))
#endif
#ifndef YY_ASSERT
#define YY_ASSERT(yycondition) ((void)(0 && (yycondition)))
#endif
#ifndef YY_INITIAL_VALUE
#define YY_INITIAL_VALUE(yyinitializer) yyinitializer
#endif
#ifndef YYSKELETON_NAME
#define YYSKELETON_NAME "yacc.c"
#endif
IF(!MESSAGES_SIMPLE && !MESSAGES_CUSTOM)

#ifndef yystrlen
YYMAYBE_UNUSED static YYPTRDIFF_T yystrlen(const char *yywords)
{
    const char *yyend = yywords;
    while (*yyend)
        yyend++;
    return yyend - yywords;
}
#endif

#ifndef yystpcpy
YYMAYBE_UNUSED static char *yystpcpy(char *yyto, const char *yyfrom)
{
    for (; (*yyto = *yyfrom) != '\0'; yyfrom++)
        yyto++;
    return yyto;
}
#endif
END
