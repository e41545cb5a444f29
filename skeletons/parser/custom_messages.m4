/* The parser as it stands at a syntax error. */
typedef struct {
    const yyentry *yytop;
    yysymbol_kind_t yytoken;
    WHEN(HAS_LOCATIONS, YYLTYPE *yylocation;)
IF(HAS_REPAIR)
    const char *yymessage;
    const int *yyadded;
    int yyadded_count, yydropped_count;
    WHEN(HAS_LOCATIONS, YYLTYPE *yyopener;)
END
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
IF(HAS_REPAIR)

/* Stores as many as there is room for, and returns how many there are. */
YYMAYBE_UNUSED static int yypcontext_inserted_tokens(const yypcontext_t *yycontext,
                                                     yysymbol_kind_t yytokens[], int yyroom)
{
    int yyi;
    for (yyi = 0; yytokens && yyi < yyroom && yyi < yycontext->yyadded_count; yyi++)
        yytokens[yyi] = YY_CAST(yysymbol_kind_t, yycontext->yyadded[yyi]);
    return yycontext->yyadded_count;
}

/* From yypcontext_token on. */
YYMAYBE_UNUSED static int yypcontext_skipped_count(const yypcontext_t *yycontext)
{
    return yycontext->yydropped_count;
}

YYMAYBE_UNUSED static const char *yypcontext_message(const yypcontext_t *yycontext)
{
    return yycontext->yymessage;
}
IF(HAS_LOCATIONS)

/* Of the bracket that an inserted token closes; or NULL. */
YYMAYBE_UNUSED static YYLTYPE *yypcontext_opener_location(const yypcontext_t *yycontext)
{
    return yycontext->yyopener;
}
END
END

/* The grammar's own C defines this. */
static int yyreport_syntax_error(const yypcontext_t *yycontext@parameters@);
