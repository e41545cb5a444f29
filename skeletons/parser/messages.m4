/* The parser as it stands at a syntax error. */
typedef struct {
    const yyentry *yytop;
    yysymbol_kind_t yytoken;
    yywhere_t *yylocation;
} yypcontext_t;

/* Lists the tokens that could come next, in `yyroom` places or only by their count. Returns that
   count, 0 if they do not fit, or YYENOMEM. */
static int yylist_expected(const yyentry *yytop, yysymbol_kind_t yytokens[], int yyroom)
{
    int yycount = 0, yysymbol;
    for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
        int yyfits;
        if (yysymbol == YYERROR_SYMBOL)
            continue;
IF(HAS_LAC)
        yyfits = yycan_shift(yytop, yysymbol);
ELSE
        yyfits = yytop->yystate < YYDECIDING_STEPS && yyhas_own_move(yytop->yystate, yysymbol);
END
        if (yyfits == YYENOMEM)
            return YYENOMEM;
        if (yyfits && yytokens && yycount == yyroom)
            return 0;
        if (yyfits && yytokens)
            yytokens[yycount] = (yysymbol_kind_t)yysymbol;
        yycount += yyfits;
    }
    if (yycount == 0 && yytokens && yyroom > 0)
        yytokens[0] = (yysymbol_kind_t)YYNO_CODE;
    return yycount;
}

IF(MESSAGES_CUSTOM)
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
ELSE
@include parser/message_text@
END
