static YYSTYPE yyno_value; /* never set: what an empty rule's value starts as */
IF(!IS_PURE)

/* The token ahead, and the number of syntax errors so far. */
extern int yychar, yynerrs;
int yychar, yynerrs;
YYSTYPE yylval;
END
IF(HAS_LOCATIONS)
m4_define([[[FIRST_LOCATION]]], m4_ifelse(IS_PURE, 1, static YYLTYPE yyfirst_location, YYLTYPE yylloc))m4_dnl
#if defined @macro_prefix@LTYPE_IS_TRIVIAL && @macro_prefix@LTYPE_IS_TRIVIAL
FIRST_LOCATION = {1, 1, 1, 1};
#else
FIRST_LOCATION;
#endif
END
IF(KEEPS_LOCATIONS)

#if defined YYLLOC_IS_DEFAULT && !defined __cplusplus
/* A lexer writes the members one by one, and a processor stalls if they are then read at once. */
static YYLTYPE yylocation_from(const YYLTYPE *yyfresh)
{
    const volatile YYLTYPE *yymembers = yyfresh;
    YYLTYPE yycopy = *yyfresh;
    yycopy.first_line = yymembers->first_line;
    yycopy.first_column = yymembers->first_column;
    yycopy.last_line = yymembers->last_line;
    yycopy.last_column = yymembers->last_column;
    return yycopy;
}
#else
#define yylocation_from(yyfresh) (*(yyfresh))
#endif
END
IF(HAS_DESTRUCTORS)

/* Releases a value that no action will see. */
static void yydestruct(int yykind, YYSTYPE *yyvaluep[[[]]]AND_LOCATION(YYLTYPE *yylocationp)@parameters@)
{
    (void)yyvaluep;
    WHEN(KEEPS_LOCATIONS, (void)yylocationp;)
    @use_parameters@
    switch (yykind) {
@destructor_cases@
    default:
        break;
    }
}
END
