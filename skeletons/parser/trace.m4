#if @macro_prefix@DEBUG
#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

int yydebug; /* Set it, and the parser tells each move on standard error. */

/* Each step's state and rule as `slrc -v` numbers them, or -1, and that rule's line. */
@step_states@
WHEN(!HAS_TREE, @step_rules@)
@step_lines@
WHEN(!HAS_DESTRUCTORS, @step_symbols@)
WHEN(HAS_PRINTERS && !HAS_PRINTER_HOOKS, @printed_symbols@)

IF(KEEPS_LOCATIONS)
#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyo, yylocationp) YY_LOCATION_PRINT(yyo, *(yylocationp))
#endif
#if !defined YYLOCATION_PRINT && defined @macro_prefix@LTYPE_IS_TRIVIAL && @macro_prefix@LTYPE_IS_TRIVIAL
#define YYLOCATION_PRINT yyprint_location
/* Prints 3.5, 3.5-9 or 3.5-4.2. A location ends one column after its last character. */
static void yyprint_location(FILE *yyo, YYLTYPE const *yywhere)
{
    int yylast = yywhere->last_column == 0 ? 0 : yywhere->last_column - 1;
    if (yywhere->first_line >= 0)
        YYFPRINTF(yyo, "%d", yywhere->first_line);
    if (yywhere->first_line >= 0 && yywhere->first_column >= 0)
        YYFPRINTF(yyo, ".%d", yywhere->first_column);
    if (yywhere->last_line > yywhere->first_line && yywhere->last_line >= 0)
        YYFPRINTF(yyo, "-%d", yywhere->last_line);
    if (yywhere->last_line < 0 || yylast < 0)
        return;
    if (yywhere->last_line > yywhere->first_line)
        YYFPRINTF(yyo, ".%d", yylast);
    else if (yylast > yywhere->first_column)
        YYFPRINTF(yyo, "-%d", yylast);
}
#endif
IF(MAY_USE_HELPERS)
#ifndef YYLOCATION_PRINT
#define YYLOCATION_PRINT(yyo, yylocationp) ((void)0)
#define YYHIDES_LOCATIONS
#endif
#ifndef YY_LOCATION_PRINT
#define YY_LOCATION_PRINT(yyo, yylocation) YYLOCATION_PRINT(yyo, &(yylocation))
#endif
END
END

/* Prints a line such as `shift NUMBER, in state 4`. The state is left out if it is -1. */
static void yytrace_symbol(const char *yyevent, int yykind, int yynumber,
                           YYSTYPE const *yyvaluep[[[]]]AND_LOCATION(YYLTYPE const *yylocationp)@parameters@)
{
    FILE *yyo = stderr;
IF(HAS_PRINTERS || HAS_PRINTER_HOOKS)
    FILE *yyoutput = yyo;
    (void)yyoutput;
END
    (void)yyvaluep;
    WHEN(KEEPS_LOCATIONS, (void)yylocationp;)
    @use_parameters@
    YYFPRINTF(yyo, "%s %s", yyevent, yysymbol_name(YY_CAST(yysymbol_kind_t, yykind)));
IF(KEEPS_LOCATIONS)
#if defined YYLOCATION_PRINT && !defined YYHIDES_LOCATIONS
    YYFPRINTF(yyo, " at ");
    YYLOCATION_PRINT(yyo, yylocationp);
#endif
END
IF(HAS_PRINTERS || HAS_PRINTER_HOOKS)
    if (m4_ifelse(HAS_PRINTER_HOOKS, 1, 1, yyis_printed[yykind]))
        YYFPRINTF(yyo, " ");
    WHEN(HAS_PRINTER_HOOKS, {)
@pre_printer@
    switch (yykind) {
@printer_cases@
    default:
        break;
    }
    WHEN(HAS_PRINTER_HOOKS, {)
@post_printer@
    WHEN(HAS_PRINTER_HOOKS, }})
END
    if (yynumber >= 0)
        YYFPRINTF(yyo, ", in state %d", yynumber);
    YYFPRINTF(yyo, "\n");
}

static void yytrace_rule(int yystep, const yyentry *yytop)
{
    const yyentry *yybody = yytop + 1 - yystep_length[yystep];
    YYFPRINTF(stderr, "reduce by rule %d (line %d):", yystep_rule[yystep], yystep_line[yystep]);
    for (; yybody <= yytop; yybody++)
        YYFPRINTF(stderr, " %s",
                  yysymbol_name(YY_CAST(yysymbol_kind_t, yystep_symbol[yybody->yystate])));
    YYFPRINTF(stderr, "\n");
}

#define YYTRACE(yycall) do { if (YYRARELY(yydebug)) yycall; } while (0)
#else
#define YYTRACE(yycall) ((void)0)
#endif

#define YYDPRINTF(yyarguments) YYTRACE(YYFPRINTF yyarguments)
#define YYTRACE_TOKEN(yyevent) \
    YYTRACE(yytrace_symbol(yyevent, yychar < 0 ? 0 : yysymbol_of(yychar), -1, &yylval[[[]]]AND_LOCATION(&yylloc)@arguments@))
#define YYTRACE_TOP(yyevent) \
    YYTRACE(yytrace_symbol(yyevent, yystep_symbol[yytop->yystate], yystep_state[yytop->yystate], \
                           &yytop->yyvalue[[[]]]AND_LOCATION(yytop_location)@arguments@))
IF(MAY_USE_HELPERS)
#define YY_SYMBOL_PRINT(yyevent, yykind, yyvaluep, yylocationp) \
    YYTRACE(yytrace_symbol(yyevent, yykind, -1, yyvaluep[[[]]]AND_LOCATION(yylocationp)@arguments@))
END
