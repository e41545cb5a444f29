yyodd_token: /* Any negative code ends the input. The error token is one the lexer has reported. */
IF(HAS_SCANNER)
    YYOBEY_SCANNER();
END
    if (yychar < 0) {
        yychar = 0;
        goto yyenter;
    }
    yychar = YYUNDEFINED_CODE;
    YYWITH_LOCATIONS(yyerror_range[1] = yylloc);
    goto yyrecover;

yyerrlab: /* The token ahead does not fit. */
    YYTRACE_LINE("syntax error");
    if (yyerrstatus == 0) {
IF(MESSAGES_SIMPLE)
        ++yynerrs;
        YYREPORT(YY_("syntax error"));
ELSE
        yypcontext_t yycontext;
        yycontext.yytop = yytop;
        yycontext.yytoken = yychar == YYNO_CODE ? (yysymbol_kind_t)YYNO_CODE : YYTRANSLATE(yychar);
        yycontext.yylocation = YYWHERE(&yylloc);
        ++yynerrs;
END
IF(MESSAGES_CUSTOM)
        if (yyreport_syntax_error(&yycontext@arguments@) == 2)
            goto yyexhausted;
END
IF(!MESSAGES_SIMPLE && !MESSAGES_CUSTOM)
        {
            const char *yywords = yymessage_for(&yymessage, &yycontext@memory_arguments@);
            YYREPORT(yywords ? yywords : YY_("syntax error"));
            if (!yywords)
                goto yyexhausted;
        }
END
    }
    YYWITH_LOCATIONS(yyerror_range[1] = yylloc);
    /* Straight after the error token, what does not fit is skipped. */
    if (yyerrstatus == 3 && yychar == 0)
        goto yyaborted;
    if (yyerrstatus == 3 && yychar > 0) {
        YYDISCARD_TOKEN();
        yychar = YYNO_CODE;
    }
    goto yyrecover;

yyerrorlab: /* An action has found an error, and has the values of its rule to itself. */
    ++yynerrs;
    YYPOP(yylength);

yyrecover: /* Goes down the stack to a state that can shift the error token. */
    yyerrstatus = 3;
    for (;;) {
IF(HAS_RECOVERY)
        if (yytop->yystate < YYDECIDING_STEPS) {
            yystate = yymove_of(yytop->yystate, YYERROR_SYMBOL);
            if (yystate >= 0)
                break;
        }
END
        if (yytop == yystack->yybottom)
            goto yyaborted;
        YYWITH_LOCATIONS(yyerror_range[1] = *yytop_location);
        YYDISCARD_TOP();
    }
IF(HAS_RECOVERY)
IF(HAS_LOCATIONS)
    yyerror_range[2] = yylloc;
    YYLLOC_DEFAULT(yyloc, yyerror_range, 2);
END
    YYPUSH_TOKEN(YYERROR_SYMBOL, yyloc, yystate);
    YYKEEP_ROOM();
    goto yyenter;
END
