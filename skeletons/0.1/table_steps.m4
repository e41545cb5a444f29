#define YYGOTO(yystep, yylabel) \
    yystate = (yystep); \
    goto yylabel
#define YYGOTO_BY(yystart, yylabel) YYGOTO(yygoto_of(yystart, yytop[-1].yystate), yylabel)

yyenter:
    yystate = yytop->yystate;
    goto yytake_step;

yyshift:
    YYSHIFT(yystate);
    if (yystate >= YYDECIDING_STEPS)
        goto yyact;
yyread:
    YYREAD();
yyclassify:
    if (YYRARELY(yychar < 0 || yychar == YYERROR_CODE))
        goto yyodd_token;
    yystate = yymove_of(yystate, yysymbol_of(yychar));
    if (yystate >= 0)
        goto yyshift;
    yystate = -yystate;
    YYCONFIRM();

yyact:
#if YYRELABELS
    if (yystate >= YYFIRST_RELABEL) {
        yystate = yygoto_of(yyrelabel_column[yystate - YYFIRST_RELABEL], yytop[-1].yystate);
        yytop->yystate = yystate;
        goto yytake_step;
    }
#endif
    YYTRACE_RULE(yystate);
IF(HAS_LOCATIONS)
    yylength = yystep_length[yystate];
    if (yylength >= 0)
        YYLOCATE_RULE(yylength);
END
    switch (yystate) {
@rule_cases@
    case YYACCEPT_STEP:
        goto yyaccepted;
    default:
        goto yyerrlab;
    }
    if (0) /* a grammar may have rules of only one kind */
        goto yydeepened;
    goto yyreduced;

    YYALLOW_DANGLING
yydeepened: /* after an empty rule */
    yytop->yyvalue = yyval;
    yytop->yystate = yystate;
    YYTRACE_TOP("make");
    YYKEEP_ROOM();
    goto yytake_step;

yyreduced:
    yytop->yyvalue = yyval;
    yytop->yystate = yystate;
    YYTRACE_TOP("make");
    YYEND_ALLOW_DANGLING
yytake_step:
    if (yystate >= YYDECIDING_STEPS)
        goto yyact;
    if (yychar == YYNO_CODE)
        goto yyread;
    goto yyclassify; /* an action may have changed it */
