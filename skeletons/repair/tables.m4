/* For each token, a class (see the prices) and the token that closes it, or 0. For each step,
   its token if that has a closer. For each deciding step, the next token on a short way to the
   end of the input or, negated, a step to take first. */
@repair_tables@

/* A token that is always spelt the same has quotes around its name. */
static const char *yytoken_name(int yysymbol)
{
    static const char *const yynames[] = {
@token_names@
    };
IF(HAS_TRANSLATIONS && HAS_PLAIN_NAMES)
    if (!yynames[yysymbol])
        return yysymbol_name(YY_CAST(yysymbol_kind_t, yysymbol));
END
    return yynames[yysymbol];
}
