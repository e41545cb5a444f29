/* Each step is a label here. Rows switch on the lexer's own codes, and leave the odd ones to
   their defaults. */
#define YYIS_ODD(yycode) YYRARELY((yycode) < 0 || (yycode) == YYERROR_CODE)
#define YYEXPECT_PLAIN_TOKEN() \
    if (YYIS_ODD(yychar)) \
    goto yyodd_token
#define YYACT(yylabel) \
    YYCONFIRM(); \
    goto yylabel
#define YYARRIVE(yystep) \
    yytop->yystate = (yystep); \
    YYTRACE_TOP("make")
#define YYANNOUNCE(yystep, yycount) \
    YYTRACE_RULE(yystep); \
    YYLOCATE_RULE(yycount)
#define YYDEEPEN(yystep) \
    yytop->yyvalue = yyval; \
    yytop->yystate = (yystep); \
    YYKEEP_ROOM()

yyenter:
    yystate = yytop->yystate;
    switch (yystate) {
@direct_dispatch@
    }

@direct_steps@

    YYALLOW_DANGLING
@direct_gotos@
    YYEND_ALLOW_DANGLING

yymisfit:
    YYEXPECT_PLAIN_TOKEN();
    goto yyerrlab;
