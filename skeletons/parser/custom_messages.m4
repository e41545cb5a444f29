/* The parser as it stands at a syntax error. */
typedef struct {
    const yyentry *yytop;
    yysymbol_kind_t yytoken;
    WHEN(HAS_LOCATIONS, YYLTYPE *yylocation;)
} yypcontext_t;

YYMAYBE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yycontext)
{
    return yycontext->yytoken;
}

YYMAYBE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yycontext,
                                                     yysymbol_kind_t yytokens[], int yyroom)
{
    return yylist_expected(yycontext->yytop, yytokens, yyroom);
}
IF(HAS_LOCATIONS)

YYMAYBE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *yycontext)
{
    return yycontext->yylocation;
}
END

/* The grammar's own C defines this. */
static int yyreport_syntax_error(const yypcontext_t *yycontext@parameters@);
