WHEN(IS_PUSH && IS_PURE, [[[#define @prefix@nerrs yyparser->@prefix@nerrs]]])

WHEN(TAKES_PUSHED_TOKENS, int yypush_parse(@push_parameters@))
WHEN(HAS_SESSION, static int yyrun(yysession *yythis@parameters@))
WHEN(!IS_PUSH && !HAS_SESSION && !HAS_ENTRIES, int yyparse(@parse_parameters@))
WHEN(!IS_PUSH && !HAS_SESSION && HAS_ENTRIES, static int yyrun(yystart_t *yystart@parameters@))
{
IF(IS_PURE)
    int yychar = YYNO_CODE; /* the token ahead */
    YYSTYPE yylval = yyno_value;
    WHEN(HAS_LOCATIONS, YYLTYPE yylloc = yyfirst_location;)
    WHEN(!IS_PUSH, int yynerrs = 0;)
END
IF(TAKES_PUSHED_TOKENS && !IS_PURE)
    /* The token comes in the variables that the parser itself is about to use. */
    int yypushed_char = yychar;
    YYSTYPE yysaved_value = yylval;
    YYSTYPE *yypushed_value = &yysaved_value;
    WHEN(KEEPS_LOCATIONS, YYLTYPE yysaved_location = yylloc;)
    WHEN(KEEPS_LOCATIONS, YYLTYPE *yypushed_location = &yysaved_location;)
END
    WHEN(TAKES_PUSHED_TOKENS, int yyhas_token = 1;)
IF(IS_PUSH)
    yyparser_t *const yyparser = &m4_ifelse(HAS_SCANNER, 1, yythis, yyps)->yyparser;
    yystack_t *const yystack = &yyparser->yystack;
    WHEN(HAS_ENTRIES, yystart_t *const yystart = &yyparser->yystart;)
ELSE
    yystack_t yystack[1];
    WHEN(HAS_ENTRIES && HAS_SESSION, yystart_t *const yystart = &yythis->yystart;)
END
    WHEN(HAS_REPAIR, m4_ifelse(IS_PUSH, 1, yylog_t *yylog;, yylog_t yylog[1];))
    WHEN(HAS_REPAIR && !IS_PUSH, yynote_t *yynext_note;)
    WHEN(IS_GLR, yyglr_t yyglr[1];)
    yyentry *yytop, *yylimit;
    int yystate = 0;     /* the step being taken */
    int yylen = 0;       /* of the rule whose action runs */
    int yyerrstatus = 0; /* tokens to shift before errors are reported again */
    int yyresult = 0;
IF(!IS_DIRECT)
@if HAS_MANY_RULES@
    YYMAYBE_UNUSED ptrdiff_t yygoto_cell;
@end_if@
END
    WHEN(HAS_LAC, int yychecked = YYNO_CODE; /* a code that yycan_shift has let pass */)
    YYSTYPE yyval; /* $$ */
IF(KEEPS_LOCATIONS)
    YYLTYPE yyloc = yylloc; /* @$ */
    YYLTYPE *yytop_location;
    YYLTYPE yyerror_range[3]; /* from 1 to 2, what the error token will stand for */
END
IF(LISTS_TOKENS)
    yymessage_t yylast_message;
    yylast_message.yyheap = YY_NULLPTR;
END
    WHEN(KEEPS_LOCATIONS, yyerror_range[0] = yyerror_range[1] = yylloc;)
    WHEN(IS_GLR, yyglr_prepare(yyglr);)
    @use_parameters@

IF(IS_PUSH)
    if (!YYRARELY(!yyparser->yyis_parsing)) {
        yytop = yystack->yytop;
        yylimit = yystack->yylimit;
        WHEN(KEEPS_LOCATIONS, yytop_location = yystack->yylocations + (yytop - yystack->yybottom);)
        WHEN(HAS_SCANNER, yylloc = yyparser->yylast_location;)
        yychar = YYNO_CODE;
        WHEN(HAS_RECOVERY, yyerrstatus = yyparser->yyerrstatus;)
IF(HAS_REPAIR)
        if ((yylog = yyparser->yylog)->yyrepairer)
            goto yyrepair;
END
        WHEN(TAKES_PUSHED_TOKENS, yystate = yytop->yystate;)
        goto m4_ifelse(TAKES_PUSHED_TOKENS, 1, yyread, yyenter);
    }
    yyparser->yyis_parsing = 1;
END
IF(TAKES_PUSHED_TOKENS && KEEPS_LOCATIONS)
    if (yypushed_location)
        yylloc = *yypushed_location;
END
    yystack_start(yystack);
    LOAD_STACK
    YYDPRINTF((stderr, "start\n"));
    yychar = YYNO_CODE;
    WHEN(HAS_REPAIR, m4_ifelse(IS_PUSH, 1, yyparser->yylog = yylog = yylog_new();, yylog_start(yylog);))
m4_dnl A plain yyparse lets the global count on from call to call, as Bison's does.
    WHEN(IS_PUSH || HAS_SESSION, yynerrs = 0;)
@initial_action@
    yytop->yyvalue = yylval;
IF(TAKES_PUSHED_TOKENS && KEEPS_LOCATIONS)
    if (yypushed_location)
        *yypushed_location = yylloc;
END
    WHEN(KEEPS_LOCATIONS, *yytop_location = yylloc;)
    WHEN(TAKES_PUSHED_TOKENS && IS_PURE && KEEPS_LOCATIONS,
        yylloc = yyfirst_location; /* until the token is read */)
IF(HAS_ENTRIES)
    yystart->yyhas_value = 0;
    yystart->yyerror_count = yynerrs;
    yychar = yyentry_code[yystart->yychoice];
END
IF(HAS_REPAIR)
IF(IS_PUSH)
    if (!yylog) {
        WHEN(TAKES_PUSHED_TOKENS, yychar = yypushed_char < 0 ? 0 : yypushed_char;)
        WHEN(TAKES_PUSHED_TOKENS, yylval = yypushed_value ? *yypushed_value : yyno_value;)
        goto yyexhausted;
    }
END
    YYLOG_RESTART();
    WHEN(HAS_ENTRIES, YYLOG_TOKEN();)
END

yymake_room:
    yystack->yytop = yytop;
    if (yytop >= yylimit && !yystack_grow(yystack@memory_arguments@))
        goto yyexhausted;
    LOAD_STACK

@include parser/direct_steps if IS_DIRECT@
@include parser/table_steps if !IS_DIRECT@

@include parser/recovery@

@include glr/split if IS_GLR@

IF(MAY_USE_HELPERS)
yybackuplab:
    POP_RULE
    WHEN(HAS_TREE, yytree_pop(yythis, 1);)
    WHEN(HAS_LAC, yychecked = YYNO_CODE;)
    WHEN(HAS_REPAIR, YYLOG_RESTART();)
    WHEN(HAS_REPAIR, YYLOG_TOKEN();)
    goto yyenter;
END

yyacceptlab: /* An action that ends the parse has the values of its rule to itself. */
    POP_RULE
yyaccepted:
    YYDPRINTF((stderr, "accept\n"));
    goto yyreturn;

yyabortlab:
    POP_RULE
yyaborted:
    YYDPRINTF((stderr, "abort\n"));
    yyresult = 1;
    goto yyreturn;

yyexhaustedlab:
    POP_RULE
yyexhausted:
IF(CALLS_OVERFLOW)
#ifdef yyoverflow
    if ((yyresult = yystack->yyverdict) != YYGRANTED)
        goto yyreturn;
#endif
END
    REPORT(YY_("memory exhausted"));
    yyresult = 2;

yyreturn:
    WHEN(IS_GLR, [[[LEAVE_SPLIT]]])
IF(HAS_SCANNER)
    if (yyresult == 0 && yynerrs == 0 && yyhold_token(yythis, yychar, &yylval))
        yychar = YYNO_CODE;
END
    if (yychar != YYNO_CODE) {
        DISCARD_TOKEN
    }
    while (yytop != yystack->yybottom) {
        DISCARD_TOP
    }
IF(HAS_ENTRIES)
IF(HAS_DESTRUCTORS)
    if (yystart->yyhas_value && (yyresult != 0 || !yystart->yywants_value))
        yydestruct(yyentry_symbol[yystart->yychoice], &yystart->yyvalue[[[]]]AND_LOCATION(&yyloc)@arguments@);
END
    if (yyresult != 0)
        yystart->yyvalue = yyno_value;
    yystart->yyerror_count = yynerrs - yystart->yyerror_count;
END
    yystack_release(yystack@memory_arguments@);
    WHEN(HAS_REPAIR, m4_ifelse(IS_PUSH, 1, yylog_delete, yylog_release)(yylog@memory_arguments@);)
IF(IS_PUSH)
    yystack_start(yystack);
    yyparser->yyis_parsing = 0;
END
    WHEN(HAS_SESSION, yythis->yyerrors += yynerrs;)
IF(IS_PUSH)
    goto yyleave;

yysuspend: /* until there is more input */
    yystack->yytop = yytop;
    WHEN(HAS_RECOVERY, yyparser->yyerrstatus = yyerrstatus;)
    WHEN(HAS_SCANNER, yyparser->yylast_location = yylloc;)
    yyresult = YYPUSH_MORE;

yyleave:
END
    WHEN(LISTS_TOKENS, yymessage_release(&yylast_message@memory_arguments@);)
    if ((0)) /* uses what only some grammars' actions do */
        switch (yylen + yynerrs) {
        case 0: YYACCEPT;
        case 1: YYABORT;
        case 2: YYERROR;
        WHEN(MAY_USE_HELPERS, case 3: goto yybackuplab;)
        WHEN(IS_DIRECT, case 4: yyval = yyno_value; (void)yyval; goto yymake_room;)
        default: YYNOMEM;
        }
    return yyresult;
}
WHEN(IS_PUSH && IS_PURE, [[[#undef @prefix@nerrs]]])
