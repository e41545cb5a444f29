struct yypstate {
    yyparser_t yyparser;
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
        return YY_NULLPTR;
END
    yyps = YY_CAST(yypstate *, YYMALLOC(sizeof(yypstate)));
    if (!yyps)
        return YY_NULLPTR;
    yyconstruct(yyps, 1);
    yystack_start(&yyps->yyparser.yystack);
    yyps->yyparser.yyis_parsing = 0;
    WHEN(HAS_ENTRIES, yystart_choose(&yyps->yyparser.yystart, 0, 0);)
    WHEN(!IS_PURE, yypstate_is_taken = 1;)
    return yyps;
}
IF(HAS_ENTRIES)
@each_entry@

yypstate *@prefix@pstate_new_@entry_name@(void)
{
    yypstate *yyps = yypstate_new();
    if (yyps)
        yystart_choose(&yyps->yyparser.yystart, @entry_number@, 0);
    return yyps;
}
@end_each@
END

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    yyparser_abandon(&yyps->yyparser);
    yydismantle(yyps, 1);
    YYFREE(yyps);
    WHEN(!IS_PURE, yypstate_is_taken = 0;)
}

IF(!MESSAGES_SIMPLE)
YYMAYBE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yytokens[],
                                                   int yyroom)
{
    WHEN(HAS_REPAIR, if (yyps->yyparser.yyis_parsing && yyps->yyparser.yylog->yyrepairer))
        WHEN(HAS_REPAIR, return 0; /* any token will do */)
    return yylist_expected(yyps->yyparser.yystack.yytop, yytokens, yyroom);
}
END

IF(IS_PULL)
int yypull_parse(yypstate *yyps@parameters@)
{
    int yystatus;
    WHEN(IS_PURE && HAS_LOCATIONS, YYLTYPE yylloc = yyfirst_location;)
    do {
        WHEN(IS_PURE, YYSTYPE yylval = yyno_value;)
        m4_ifelse(IS_PURE, 1, int )yychar = NEXT_TOKEN;
        yystatus = yypush_parse(@push_arguments@);
    } while (yystatus == YYPUSH_MORE);
    return yystatus;
}

int yyparse(@parse_parameters@)
{
    int yystatus;
    yypstate *yyps = yypstate_new();
    if (!yyps) {
        WHEN(IS_PURE && HAS_LOCATIONS, YYMAYBE_UNUSED YYLTYPE yylloc = yyfirst_location;)
IF(!IS_PURE)
        if (yypstate_is_taken)
            return 2;
END
        REPORT(YY_("memory exhausted"));
        return 2;
    }
    yystatus = yypull_parse(yyps@arguments@);
    yypstate_delete(yyps);
    return yystatus;
}
END
