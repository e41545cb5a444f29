yypage_is_full: /* From the first error on it always is, so that the lexer has one caller. */
    if (yylog->yyrepairer)
        goto yyrepair_with_token;
    NEXT_NOTE = yylog_turn_page(yylog, yystack, yytop@memory_arguments@);
    YYLOG_NOTE();
    YYTRACE_TOKEN("read");
    if (yychar == YYNO_CODE)
        goto yyodd_token;
    goto yyenter;

yyerrorlab: /* An action has reported an error, and has the values of its rule to itself. */
    ++yynerrs;
    POP_RULE
yytold_error:
    yylog->yyis_told = 1;

yyerrlab: /* The first error. No action will run again, so none will see a value. */
    YYDPRINTF((stderr, "repair\n"));
    WHEN(KEEPS_LOCATIONS, (void)yyerror_range;)
    (void)yyerrstatus;
    if (yychar != YYNO_CODE) {
        WHEN(HAS_TREE, [[[if (!YYLOG_LEAF(yysymbol_of(yychar), &yylloc))]]])
            WHEN(HAS_TREE, goto yyexhausted;)
        DISCARD_TOKEN
    }
    yychar = YYNO_CODE;
    while (yytop != yystack->yybottom) {
        DISCARD_TOP
    }
    yylog->yyend = m4_ifelse(IS_PUSH, 1, , yylog->yynext = )NEXT_NOTE;
    if (!yyrepairer_start(yylog, yystack@memory_arguments@))
        goto yyexhausted;

yyrepair:
    yystate = yyrepairer_run(yylog->yyrepairer@arguments@);
    yystack->yytop = yystack->yybottom;
    LOAD_STACK
    if (yystate == YYGIVE_TOKEN) {
        WHEN(IS_DIRECT, yychar = NEXT_TOKEN;)
        goto m4_ifelse(IS_DIRECT, 1, yyrepair_with_token, yyread);
    }
    if (yystate == YYGIVE_REPORT) {
        yyrepairer_t *yyr = yylog->yyrepairer;
IF(MESSAGES_CUSTOM)
        yypcontext_t yycontext;
END
IF(NOTES_PLACES)
        YYLTYPE yylexers_place = yylloc; /* which is far ahead, and may count on from there */
        yylloc = yyr->yyplace;
END
        yychar = yyqueued_at(yyr, 0)->yynote.yycode;
        yylval = yyno_value;
        ++yynerrs;
IF(MESSAGES_CUSTOM)
        yyfill_context(yyr, &yycontext);
        yystate = yyreport_syntax_error(&yycontext@arguments@);
ELSE
        WHEN(HAS_SCANNER, yyreport_with_note(yyr@arguments@);)
        WHEN(!HAS_SCANNER, [[[REPORT(yyreport_text(yyr));]]])
END
        WHEN(NOTES_PLACES, yylloc = yylexers_place;)
        yychar = YYNO_CODE;
        WHEN(MESSAGES_CUSTOM, if (yystate == 2))
            WHEN(MESSAGES_CUSTOM, goto yyexhausted;)
        goto yyrepair;
    }
    WHEN(RESCANS && IS_PUSH, if (yystate == YYGIVE_TEXT))
        WHEN(RESCANS && IS_PUSH, goto yysuspend;)
    WHEN(HAS_TREE, yythis->yyis_repaired = yystate == YYREPAIRED;)
    if (yystate == YYREPAIR_EXHAUSTED)
        goto yyexhausted;
    goto yyaborted;

yyrepair_with_token:
IF(HAS_SCANNER && IS_PUSH)
    if (yychar == YYSCAN_STARVED) {
        yychar = YYNO_CODE;
        goto yysuspend;
    }
END
    yystate = yychar;
    yychar = yychar < 0 ? 0 : yychar == YYERROR_CODE ? YYUNDEFINED_CODE : yychar;
    {
        yynote_t yynote;
IF(HAS_TREE)
        if (!yytree_make_leaf(yythis, &yynote.yypart, yysymbol_of(yychar),
                              &yylval[[[]]]AND_LOCATION(&yylloc)))
            goto yyexhausted;
END
        yyrepairer_take(yylog->yyrepairer, &yynote,
                        yystate[[[]]]m4_ifelse(NOTES_PLACES, 1, [[[, &yylloc]]]));
    }
    DISCARD_TOKEN
    yychar = YYNO_CODE;
    goto yyrepair;
