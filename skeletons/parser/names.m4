IF(HAS_PLAIN_NAMES)
IF(HAS_TRANSLATIONS)
#ifndef N_
#define N_(yywords) yywords
#endif
END

/* What messages call a symbol. */
YYMAYBE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
    static const char *const yynames[] = {
@plain_names@
    };
IF(HAS_TRANSLATIONS)
    @translatable@
    if (yytranslatable[yysymbol])
        return _(yynames[yysymbol]);
END
    return yynames[yysymbol];
}
END

IF(!HAS_PLAIN_NAMES || HAS_TOKEN_TABLE)
#if @macro_prefix@DEBUG || @names_are_wanted@
/* The symbols as the grammar spells them. */
YYMAYBE_UNUSED static const char *const yytname[] = {
@spelled_names@
    YY_NULLPTR
};

IF(!HAS_PLAIN_NAMES)
YYMAYBE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
    return yytname[yysymbol];
}
END
#endif
END
