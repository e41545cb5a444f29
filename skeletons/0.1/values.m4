/* Never set: what an empty rule's value starts as. */
static YYSTYPE yyno_value;

IF(HAS_LOCATIONS)
#if defined @macro_prefix@LTYPE_IS_TRIVIAL && @macro_prefix@LTYPE_IS_TRIVIAL
#define YYAT_FIRST_COLUMN = {1, 1, 1, 1}
#else
#define YYAT_FIRST_COLUMN
#endif
typedef YYLTYPE yywhere_t;
#define YYWHERE(yypointer) (yypointer)
ELSE
/* This parser has no locations to pass to its helpers. */
typedef void yywhere_t;
#define YYWHERE(yypointer) NULL
END

IF(IS_PURE && HAS_LOCATIONS)
static YYLTYPE yyfirst_location YYAT_FIRST_COLUMN;
END
IF(!IS_PURE)
/* The token ahead, and the number of syntax errors so far. */
extern int yychar, yynerrs;
int yychar, yynerrs;
YYSTYPE yylval;
END
IF(!IS_PURE && HAS_LOCATIONS)
YYLTYPE yylloc YYAT_FIRST_COLUMN;
END

IF(HAS_DESTRUCTORS)
/* Releases a value that no action will see. */
static void yydestruct(int yykind, YYSTYPE *yyvaluep, yywhere_t *yylocationp@parameters@)
{
    YY_USE(yyvaluep);
    YY_USE(yylocationp);
    @use_parameters@
    switch (yykind) {
@destructor_cases@
    default:
        break;
    }
}

#define YYDESTRUCT(yysymbol, yyvaluep, yylocationp) \
    yydestruct(yysymbol, yyvaluep, YYWHERE(yylocationp)@arguments@)
ELSE
#define YYDESTRUCT(yysymbol, yyvaluep, yylocationp) ((void)0)
END
