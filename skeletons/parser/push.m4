/* A push parser between two tokens. */
struct yypstate {
    yystack_t yystack;
    int yyerrstatus;
    int yyis_parsing;
IF(IS_PURE)
    int yynerrs;
END
};

IF(!IS_PURE)
/* Parsers would share yychar and yylval, so there can be only one. */
static int yypstate_is_taken;
END

yypstate *yypstate_new(void)
{
    yypstate *yyps;
IF(!IS_PURE)
    if (yypstate_is_taken)
        return NULL;
END
    yyps = (yypstate *)YYMALLOC(sizeof(yypstate));
    if (!yyps)
        return NULL;
    YYCONSTRUCT(yyps, 1);
    yystack_start(&yyps->yystack);
    yyps->yyis_parsing = 0;
IF(IS_PURE)
    yyps->yynerrs = 0;
ELSE
    yypstate_is_taken = 1;
END
    return yyps;
}

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    yystack_release(&yyps->yystack);
    YYDISMANTLE(yyps, 1);
    YYFREE(yyps);
IF(!IS_PURE)
    yypstate_is_taken = 0;
END
}

IF(!MESSAGES_SIMPLE)
YYMAYBE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yytokens[],
                                                   int yyroom)
{
    return yylist_expected(yyps->yystack.yytop, yytokens, yyroom);
}
END

IF(IS_PULL)
int yypull_parse(yypstate *yyps@parameters@)
{
    int yystatus;
IF(IS_PURE && HAS_LOCATIONS)
    YYLTYPE yylloc = yyfirst_location;
END
    do {
IF(IS_PURE)
        YYSTYPE yylval = yyno_value;
        int yychar = YYLEX;
ELSE
        yychar = YYLEX;
END
        yystatus = yypush_parse(@push_arguments@);
    } while (yystatus == YYPUSH_MORE);
    return yystatus;
}

int yyparse(@parse_parameters@)
{
    int yystatus;
    yypstate *yyps = yypstate_new();
    if (!yyps) {
IF(IS_PURE && HAS_LOCATIONS)
        YYMAYBE_UNUSED YYLTYPE yylloc = yyfirst_location;
END
IF(!IS_PURE)
        if (yypstate_is_taken)
            return 2;
END
        YYREPORT(YY_("memory exhausted"));
        return 2;
    }
    yystatus = yypull_parse(yyps@arguments@);
    yypstate_delete(yyps);
    return yystatus;
}
END

/* Each call of yypush_parse has one token to give, and returns when another is wanted. */
#define YYREAD() \
    do { \
        if (!yyhas_token) \
            goto yysuspend; \
        yyhas_token = 0; \
        yychar = yypushed_char; \
        if (yypushed_value) \
            yylval = *yypushed_value; \
        YYWITH_LOCATIONS(yylloc = *(yypushed_location ? yypushed_location : &yylloc)); \
        YYTRACE_TOKEN("read"); \
    } while (0)
