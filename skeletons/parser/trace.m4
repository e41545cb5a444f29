#if @macro_prefix@DEBUG
#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

/* Set it, and the parser tells each move on standard error. */
int yydebug;

/* Each step's state and rule as `slrc -v` numbers them, or -1, and that rule's line. */
@trace_tables@

IF(HAS_LOCATIONS)
#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yylocationp) YY_LOCATION_PRINT(yyfile, *(yylocationp))
#endif
#if !defined YYLOCATION_PRINT && defined @macro_prefix@LTYPE_IS_TRIVIAL
#define YYLOCATION_PRINT yyprint_location
/* Prints 3.5, 3.5-9 or 3.5-4.2. A location ends one column after its last character. */
static void yyprint_location(FILE *yyo, const YYLTYPE *yywhere)
{
    int yylast = yywhere->last_column == 0 ? 0 : yywhere->last_column - 1;
    if (yywhere->first_line >= 0)
        YYFPRINTF(yyo, "%d", yywhere->first_line);
    if (yywhere->first_line >= 0 && yywhere->first_column >= 0)
        YYFPRINTF(yyo, ".%d", yywhere->first_column);
    if (yywhere->last_line < 0)
        return;
    if (yywhere->last_line > yywhere->first_line)
        YYFPRINTF(yyo, yylast >= 0 ? "-%d.%d" : "-%d", yywhere->last_line, yylast);
    else if (yylast >= 0 && yylast > yywhere->first_column)
        YYFPRINTF(yyo, "-%d", yylast);
}
#endif
END

static void yytrace_symbol(const char *yyevent, int yykind, const YYSTYPE *yyvaluep,
                           const yywhere_t *yylocationp@parameters@)
{
    FILE *yyo = stderr, *yyoutput = yyo;
    YY_USE(yyoutput);
    YY_USE(yyvaluep);
    YY_USE(yylocationp);
    @use_parameters@
    YYFPRINTF(yyo, "%s %s", yyevent, yysymbol_name((yysymbol_kind_t)yykind));
IF(HAS_LOCATIONS)
#ifdef YYLOCATION_PRINT
    YYFPRINTF(yyo, " at ");
    YYLOCATION_PRINT(yyo, yylocationp);
#endif
END
IF(HAS_PRINTERS)
    switch (yykind) {
@printer_cases@
    default:
        break;
    }
END
}

static void yytrace_rule(int yystep, const yyentry *yytop)
{
    int yydepth;
    if (yystep_length[yystep] < 0)
        return;
    YYFPRINTF(stderr, "reduce by rule %d (line %d):", yystep_rule[yystep], yystep_line[yystep]);
    for (yydepth = yystep_length[yystep] - 1; yydepth >= 0; yydepth--) {
        int yysymbol = yystep_symbol[yytop[-yydepth].yystate];
        YYFPRINTF(stderr, " %s", yysymbol_name((yysymbol_kind_t)yysymbol));
    }
    YYFPRINTF(stderr, "\n");
}

static void yytrace_state(int yystep)
{
    if (yystep_state[yystep] >= 0)
        YYFPRINTF(stderr, ", in state %d", yystep_state[yystep]);
    YYFPRINTF(stderr, "\n");
}

#define YYTRACE(yystatements) \
    do { \
        if (YYRARELY(yydebug)) { \
            yystatements; \
        } \
    } while (0)
#else
#define YYTRACE(yystatements) ((void)0)
#endif

/* For the grammar's own C, as in YYDPRINTF((stderr, "%d", n)). */
#define YYDPRINTF(yyarguments) YYTRACE(YYFPRINTF yyarguments)

#define YYTRACE_LINE(yyline) YYTRACE(YYFPRINTF(stderr, "%s\n", yyline))
#define YYTRACE_RULE(yystep) YYTRACE(yytrace_rule(yystep, yytop))
#define YYTRACE_TOKEN(yyevent) \
    YYTRACE(yytrace_symbol(yyevent, yychar < 0 ? YYEND_SYMBOL : yysymbol_of(yychar), &yylval, \
                           YYWHERE(&yylloc)@arguments@); \
            YYFPRINTF(stderr, "\n"))
#define YYTRACE_TOP(yyevent) \
    YYTRACE(yytrace_symbol(yyevent, yystep_symbol[yytop->yystate], &yytop->yyvalue, \
                           YYWHERE(yytop_location)@arguments@); \
            yytrace_state(yytop->yystate))
