yyerrorlab: /* An action has reported an error, and has the values of its rule to itself. */
    ++yynerrs;
    POP_RULE
yytold_error:
    yyresult = 1;

yyerrlab: /* The first error. No action will run again, so none will see a value. */
    YYDPRINTF((stderr, "repair\n"));
    WHEN(KEEPS_LOCATIONS, (void)yyerror_range;)
    (void)yyerrstatus;
    if (yychar != YYNO_CODE) {
        DISCARD_TOKEN
    }
    yychar = YYNO_CODE;
    while (yytop != yystack->yybottom) {
        DISCARD_TOP
    }
    if (!yyrepairer_start(yylog, yystack, yyresult == 0@memory_arguments@))
        goto yyexhausted;

yyrepair:
    yystate = yyrepairer_run(yylog->yyrepairer@arguments@);
    yystack->yytop = yystack->yybottom;
    LOAD_STACK
    if (yystate == YYGIVE_TOKEN) {
IF(TAKES_PUSHED_TOKENS)
        if (!yyhas_token)
            goto yysuspend;
        yyhas_token = 0;
        yychar = yypushed_char;
        if (yypushed_value)
            yylval = *yypushed_value;
        WHEN(KEEPS_LOCATIONS, if (yypushed_location))
            WHEN(KEEPS_LOCATIONS, yylloc = *yypushed_location;)
ELSE
        yychar = NEXT_TOKEN;
END
        yyrepairer_take(yylog->yyrepairer, yychar[[[]]]AND_LOCATION(&yylloc));
        yychar = yychar < 0 ? 0 : yychar == YYERROR_CODE ? YYUNDEFINED_CODE : yychar;
        DISCARD_TOKEN
        yychar = YYNO_CODE;
        goto yyrepair;
    }
    if (yystate == YYGIVE_REPORT) {
        yyrepairer_t *yyr = yylog->yyrepairer;
IF(MESSAGES_CUSTOM)
        yypcontext_t yycontext;
END
IF(KEEPS_LOCATIONS)
        YYLTYPE yylexers_place = yylloc; /* which is far ahead, and may count on from there */
        yylloc = yyr->yyplace;
END
        yychar = yyqueued_note(yyr, 0)->yycode;
        yylval = yyno_value;
        ++yynerrs;
IF(MESSAGES_CUSTOM)
        yyfill_context(yyr, &yycontext);
        yystate = yyreport_syntax_error(&yycontext@arguments@);
ELSE
        REPORT(yyreport_text(yyr));
END
        WHEN(KEEPS_LOCATIONS, yylloc = yylexers_place;)
        yychar = YYNO_CODE;
        WHEN(MESSAGES_CUSTOM, if (yystate == 2))
            WHEN(MESSAGES_CUSTOM, goto yyexhausted;)
        goto yyrepair;
    }
    if (yystate == YYREPAIR_EXHAUSTED)
        goto yyexhausted;
    goto yyaborted;
