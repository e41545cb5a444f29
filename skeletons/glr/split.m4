yysplit: /* The token ahead has come to a fork. */
    YYDPRINTF((stderr, "split\n"));
    yystack->yytop = yytop;
    yyglr->yyis_split = 1;
    yyglr->yyvisit = yyglr->yyspare_visits = YY_NULLPTR;
    WHEN(KEEPS_LOCATIONS, yyglr->yyold_location = yytop_location;)
    yyglr_start(yyglr, yytop[[[]]]HEAP_ARGUMENTS);
    for (;;) {
        yyglr->yyunread.yycode = yychar;
        yyglr->yyunread.yyvalue = yylval;
        WHEN(KEEPS_LOCATIONS, yyglr->yyunread.yylocation = yylloc;)
        yyglr->yyoutcome = YYGLR_HALTED;
        if (yychar < 0 || yychar == YYERROR_CODE)
            break;
        if (!yyglr_look_at(yyglr, &yyglr->yyunread[[[]]]HEAP_ARGUMENTS))
            goto yyexhausted;
IF(HAS_PREDICATES)
        yyglr->yyoutcome = yyglr_test_all(yyglr, yyerrstatus[[[]]]AND_IF(IS_PURE, yynerrs)[[[]]]AND_IF(HAS_SESSION, yythis)@arguments@);
        if (yyglr->yyoutcome == YYGLR_ACCEPTED)
            goto yyaccepted;
        if (yyglr->yyoutcome == YYGLR_ABORTED)
            goto yyaborted;
        if (yyglr->yyoutcome == YYGLR_EXHAUSTED || yyglr->yyis_exhausted)
            goto yyexhausted;
END
        yyglr->yyoutcome = YYGLR_REJECTED;
        if (!yyglr_close_level(yyglr))
            break;
IF(HAS_TREE)
        if (YYRARELY(!yytree_make_leaf(yythis, &yyglr->yyahead->yyleaf, yyglr->yysymbol, &yylval[[[]]]AND_LOCATION(&yylloc))))
            goto yyexhausted;
END
        YYTRACE_TOKEN("shift");
        yyglr->yyunread.yycode = yychar = YYNO_CODE;
        WHEN(HAS_RECOVERY, yyerrstatus -= yyerrstatus > 0;)
        WHEN(HAS_LAC, yychecked = YYNO_CODE;)
        yyglr->yyoutcome = YYGLR_JOINED;
        if (yyglr_shift(yyglr))
            break;
        WHEN(HAS_LAC && HAS_SCANNER, yytop = &yyglr->yystand_in.yyplace;)
        yychar = NEXT_TOKEN;
        WHEN(HAS_LAC && HAS_SCANNER, yytop = yystack->yytop;)
        YYTRACE_TOKEN("read");
        if (yychar < 0[[[]]]m4_ifelse(HAS_SCANNER, 1, [[[ && (yychar < YYSCAN_ACCEPTED || yychar > YYSCAN_EXHAUSTED)]]]))
            yychar = 0;
    }
    YYDPRINTF((stderr, "join\n"));
IF(HAS_LAC)
    if (yyglr->yyoutcome == YYGLR_REJECTED && yyerrstatus == 0)
        yyglr_note_expected(yyglr);
    if (!yyglr_begin_replay(yyglr, yystack, yyglr_shifted_stack(yyglr)))
ELSE
    if (!yyglr_begin_replay(yyglr, yystack,
                            yyglr->yyoutcome == YYGLR_REJECTED ? yyglr_stopped_stack(yyglr)
                                                               : yyglr_shifted_stack(yyglr[[[]]]HEAP_ARGUMENTS)HEAP_ARGUMENTS))
END
        goto yyexhausted;

yyreplay: /* Each reduction comes back here. */
    yystack->yytop = yytop;
    yystate = yyglr_replay(yyglr, yystack[[[]]]AND_IF(HAS_TREE, yythis)@memory_arguments@);
    LOAD_STACK
    if (yystate >= 0) {
        const yycontent_t *yythen = &yyglr->yyvisit->yyedge->yyphrase->yyahead->yycontent;
        LOAD_TOKEN([[[        ]]], (*yythen))
        if (!yyglr->yyvisit->yyreading->yyhas_looked)
            yychar = YYNO_CODE;
        goto yyreduce;
    }
    LOAD_TOKEN([[[    ]]], yyglr->yyunread)
    if (yystate == YYGLR_EXHAUSTED)
        goto yyexhausted;
    if (yystate == YYGLR_AMBIGUOUS) {
        WHEN(MESSAGES_PRECISE, yywording_t yywording;)
IF(KEEPS_LOCATIONS)
        long yybefore = yyglr->yyvisit->yydepth + yyglr->yyvisit->yydone - 1;
        yyglr_locate(yyglr->yyambiguous->yyphrase, yystack->yylocations + yybefore, &yylloc@arguments@);
END
IF(MESSAGES_PRECISE)
        REPORT([[[yyglr_describe(&yywording, yyglr->yyambiguous)]]]);
ELSE
        YYTRACE(yyglr_trace_ambiguity(yyglr->yyambiguous));
        REPORT(YY_("syntax is ambiguous"));
END
        goto yyaborted;
    }
    yyglr_leave(yyglr, yystack@arguments@);
    if (yyglr->yyoutcome == YYGLR_REJECTED)
        goto yyrejected;
    if (yyglr->yyoutcome == YYGLR_HALTED)
        goto yyodd_token;
    goto yymake_room;
