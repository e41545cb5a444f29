m4_dnl The moves that the driver is made of. They work on its variables, and m4 writes them out in
m4_dnl place, so that the driver holds only the lines that its grammar needs.
m4_dnl
m4_define([[[NEXT_TOKEN]]], m4_ifelse(HAS_SCANNER, 1, YYLEX, yylex(@lex_arguments@)))m4_dnl
m4_define([[[REPORT]]],
    m4_ifelse(HAS_SCANNER, 1, YYREPORT($1), yyerror(@error_arguments@$1)))m4_dnl
m4_dnl
m4_define([[[LOAD_STACK]]], [[[yytop = yystack->yytop;
    yylimit = yystack->yylimit;
    WHEN(KEEPS_LOCATIONS, yytop_location = yystack->yylocations + (yytop - yystack->yybottom);)]]])m4_dnl
m4_dnl
m4_dnl Takes the symbols of the rule at hand off the stack, for an action that ends it early.
m4_define([[[POP_RULE]]], [[[yytop -= yylen;
    WHEN(KEEPS_LOCATIONS, yytop_location -= yylen;)]]])m4_dnl
m4_dnl
m4_dnl PUSH_TOKEN(symbol, location) pushes yylval with the step in yystate. The tree goes first, so
m4_dnl that its failure leaves the stack whole.
m4_define([[[PUSH_TOKEN]]], [[[WHEN(HAS_TREE, if (YYRARELY(!YYTREE_SHIFT($1, &$2))))
        WHEN(HAS_TREE, goto yyexhausted;)
    (++yytop)->yystate = yystate;
    yytop->yyvalue = yylval;
    WHEN(HAS_REPAIR && HAS_SCANNER, YYLOG_SHIFT();)
    WHEN(KEEPS_LOCATIONS, *++yytop_location = yylocation_from(&$2);)
    WHEN(HAS_LAC, yychecked = YYNO_CODE;)
    YYTRACE_TOP("shift");]]])m4_dnl
m4_dnl
m4_dnl These two stand in a block of the driver's, and so are indented for one.
m4_define([[[DISCARD_TOKEN]]], [[[YYTRACE_TOKEN("discard");
        WHEN(HAS_DESTRUCTORS,
            yydestruct(yysymbol_of(yychar), &yylval[[[]]]AND_LOCATION(&yylloc)@arguments@);)]]])m4_dnl
m4_define([[[DISCARD_TOP]]], [[[YYTRACE_TOP("discard");
        WHEN(HAS_DESTRUCTORS,
            yydestruct(yystep_symbol[yytop->yystate], &yytop->yyvalue[[[]]]AND_LOCATION(yytop_location)@arguments@);)
        WHEN(KEEPS_LOCATIONS, yytop_location--;)
        yytop--;]]])m4_dnl
