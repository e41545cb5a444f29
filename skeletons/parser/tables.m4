/* The parser moves between steps. Those below YYDECIDING_STEPS are the states that look at a token.
   The others act at once: most reduce a rule, and stand for every state that does only that. */
@if HAS_RELABELS@
/* Those from YYFIRST_RELABEL on stand for unit rules that only give the top symbol another name. */
@end_if@
@step_constants@
enum { YYNO_CODE = -2, YYENOMEM = -2, YYERROR_SYMBOL = 1, YYUNDEFINED_SYMBOL = 2 };

/* The symbol for any code that a lexer may return. */
@token_table@
YYMAYBE_UNUSED static int yysymbol_of(int yycode)
{
    if (YY_CAST(unsigned, yycode) < sizeof yytranslate / sizeof *yytranslate)
        return yytranslate[yycode];
@sparse_token_tests@
    return YYUNDEFINED_SYMBOL;
}
#define YYTRANSLATE(yycode) YY_CAST(yysymbol_kind_t, +yysymbol_of(yycode))

/* What a deciding step does on a token: a step to shift to or, negated, one to take at once. */
@move_tables@
YYMAYBE_UNUSED static DRIVER_INLINE[[[]]]int yymove_of(ptrdiff_t yystep, ptrdiff_t yysymbol)
{
@if HAS_PACKED_ROWS@
    ptrdiff_t yycell = yyrow_start[yystep] + yysymbol; /* Rows overlap, so a cell names its token. */
@if HAS_BASE_ROWS@
    if (yymove_token[yycell] == yysymbol)
        return yymoves[yycell];
    yycell = yybase_start[yystep] + yysymbol; /* A row holds only how it differs from its base. */
@end_if@
    return yymove_token[yycell] == yysymbol ? yymoves[yycell] : yydefault_move[yystep];
@else@
    (void)yydefault_move;
    return yymoves[yystep * YYNTOKENS + yysymbol];
@end_if@
}

/* How many symbols a step reduces, or -1; and the step that follows, by the one then uncovered. */
YYMAYBE_UNUSED
@step_lengths@
@goto_tables@
YYMAYBE_UNUSED static DRIVER_INLINE[[[]]]int yygoto_of(ptrdiff_t yystep, ptrdiff_t yyuncovered)
{
    ptrdiff_t yycell = yycolumn_start[yystep - YYDECIDING_STEPS] + yyuncovered;
@if HAS_DEFAULT_GOTOS@
    if (yygoto_from[yycell] != yyuncovered) /* A column holds only its exceptions. */
        return yydefault_goto[yystep - YYDECIDING_STEPS];
@end_if@
    return yygotos[yycell];
}
IF(HAS_DESTRUCTORS)

/* The symbol that lies on the stack with each step. */
@step_symbols@
END
WHEN(HAS_TREE, @step_rules@)
