/* The parser moves between steps. Those below YYDECIDING_STEPS are the states that look at a token.
   The others act at once: most reduce a rule, and stand for every state that could do nothing else.
   Those from YYFIRST_RELABEL on stand for unit rules that only give the top symbol another name. */
@sizes@

/* A token code that stands for no token, and the first three symbols. */
enum { YYNO_CODE = -2, YYEND_SYMBOL = 0, YYERROR_SYMBOL = 1, YYUNDEFINED_SYMBOL = 2 };

@token_table@

/* The symbol for any code that a lexer may return. */
YYMAYBE_UNUSED static inline int yysymbol_of(int yycode)
{
    if ((unsigned)yycode <= YYLAST_DENSE_CODE)
        return yytranslate[yycode];
    switch (yycode) {
@sparse_token_cases@
    default: return YYUNDEFINED_SYMBOL;
    }
}

#define YYTRANSLATE(yycode) ((yysymbol_kind_t)yysymbol_of(yycode))

IF(!IS_DIRECT || HAS_RECOVERY || HAS_LAC || !MESSAGES_SIMPLE)
/* A move is a step to shift to or, negated, a step to take without shifting. */
@move_tables@

static inline int yymove_of(int yystep, int yysymbol)
{
#if YYPLAIN_ROWS
    return yymoves[yystep * YYNTOKENS + yysymbol];
#else
    /* Rows overlap, so each place says which token it is for. */
    int yyplace = yyrow_start[yystep] + yysymbol;
    return yymove_token[yyplace] == yysymbol ? yymoves[yyplace] : yydefault_move[yystep];
#endif
}

/* Whether a step has a use for this very token, and not just for any. */
YYMAYBE_UNUSED static int yyhas_own_move(int yystep, int yysymbol)
{
    int yymove = yymove_of(yystep, yysymbol);
    return yymove != yydefault_move[yystep] && yymove != -YYREJECT_STEP;
}
END

IF(!IS_DIRECT || HAS_LAC)
/* The step after a reduction lies at the start of its nonterminal's column plus the step that the
   reduction uncovers. */
@goto_table@

YYMAYBE_UNUSED static inline int yygoto_of(int yycolumn_start, int yyuncovered)
{
    return yygotos[(ptrdiff_t)yycolumn_start + yyuncovered];
}
END
IF(!IS_DIRECT)
@relabel_columns@
END
IF(HAS_LAC)
@step_columns@
END

IF(HAS_LAC || (HAS_LOCATIONS && !IS_DIRECT))
/* How many symbols each step reduces, or -1. */
@step_lengths@
ELSE
#if @macro_prefix@DEBUG
@step_lengths@
#endif
END

IF(HAS_DESTRUCTORS)
/* The symbol that lies on the stack with each step. */
@step_symbols@
ELSE
#if @macro_prefix@DEBUG
@step_symbols@
#endif
END
