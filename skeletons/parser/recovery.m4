yyodd_token: /* Any negative code ends the input. The error token is one the lexer has reported. */
IF(HAS_SCANNER)
    yystate = yychar;
    yychar = YYNO_CODE;
    switch (yystate) {
    case YYSCAN_ACCEPTED: goto yyaccepted;
    case YYSCAN_ABORTED: goto yyaborted;
    case YYSCAN_EXHAUSTED: goto yyexhausted;
    WHEN(IS_PUSH, case YYSCAN_STARVED: goto yysuspend;)
    default: yychar = yystate;
    }
END
    if (yychar < 0) {
        yychar = 0;
        goto yyenter;
    }
    WHEN(!RECOVERS_AS_GLR, yychar = YYUNDEFINED_CODE;)
IF(HAS_REPAIR)
    goto yytold_error;

@include repair/handover if HAS_REPAIR@
ELSE
    WHEN(KEEPS_LOCATIONS, yyerror_range[1] = yylloc;)
    goto yyrecover;

yyerrlab: /* The token ahead does not fit. */
IF(IS_GLR)
    if (yychar >= 0 && yyfork_of(yytop->yystate, yysymbol_of(yychar)) >= 0)
        goto yysplit;
yyrejected:
END
    YYDPRINTF((stderr, "syntax error\n"));
    if (yyerrstatus == 0) {
IF(MESSAGES_SIMPLE)
        WHEN(!RECOVERS_AS_GLR, ++yynerrs;)
        REPORT(YY_("syntax error"));
END
IF(MESSAGES_CUSTOM)
        yypcontext_t yycontext;
        yycontext.yytop = STACKS;
        yycontext.yytoken =
            YY_CAST(yysymbol_kind_t, yychar == YYNO_CODE ? yychar : yysymbol_of(yychar));
        WHEN(HAS_LOCATIONS, yycontext.yylocation = &yylloc;)
        WHEN(!RECOVERS_AS_GLR, ++yynerrs;)
        if (yyreport_syntax_error(&yycontext@arguments@) == 2)
            goto yyexhausted;
END
IF(!MESSAGES_SIMPLE && !MESSAGES_CUSTOM)
        char *yywords = yymessage_for(&yylast_message, STACKS, yychar@memory_arguments@);
        WHEN(!RECOVERS_AS_GLR, ++yynerrs;)
        if (!yywords) {
            REPORT(YY_("syntax error"));
            goto yyexhausted;
        }
        REPORT(yywords);
END
        WHEN(RECOVERS_AS_GLR, ++yynerrs;)
    }
    WHEN(IS_GLR && HAS_LAC, yyglr->yyhas_expected = 0;)
    WHEN(HAS_RECOVERY && KEEPS_LOCATIONS, yyerror_range[1] = yylloc;)
IF(HAS_RECOVERY && !RECOVERS_AS_GLR)
    if (yyerrstatus == 3 && yychar == 0)
        goto yyaborted;
    if (yyerrstatus == 3 && yychar > 0) { /* Right after the error token, misfits are skipped. */
        DISCARD_TOKEN
        yychar = YYNO_CODE;
    }
END
    goto yyrecover;

yyerrorlab: /* An action has found an error, and has the values of its rule to itself. */
    WHEN(!RECOVERS_AS_GLR, ++yynerrs;)
    POP_RULE
    WHEN(IS_GLR, [[[LEAVE_SPLIT(to recover)]]])
    WHEN(RECOVERS_AS_GLR, yyerrstatus = 0; /* so that no token is skipped */)
    WHEN(HAS_TREE, yytree_pop(yythis, 1);)

yyrecover: /* Goes down the stack to a step that can shift the error token. */
IF(HAS_RECOVERY)
@include glr/skip if RECOVERS_AS_GLR@
    yyerrstatus = 3;
    while (yytop->yystate >= YYDECIDING_STEPS ||
           (yystate = yymove_of(yytop->yystate, YYERROR_SYMBOL)) < 0) {
        if (yytop == yystack->yybottom)
            goto yyaborted;
        WHEN(KEEPS_LOCATIONS, yyerror_range[1] = *yytop_location;)
        WHEN(HAS_TREE, yytree_pop(yythis, 1);)
        DISCARD_TOP
    }
IF(KEEPS_LOCATIONS)
    yyerror_range[2] = yylloc;
    YYLLOC_DEFAULT(yyloc, yyerror_range, 2);
END
    PUSH_TOKEN(YYERROR_SYMBOL, yyloc)
    goto yymake_room;
ELSE
    WHEN(KEEPS_LOCATIONS, (void)yyerror_range;)
    while (yytop != yystack->yybottom) { /* This grammar has none. */
        DISCARD_TOP
    }
    goto yyaborted;
END
END
