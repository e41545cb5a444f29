/* Each step is a label here. Rows switch on the lexer's own codes, and leave the odd ones to
   their defaults. */
#define YYREAD() do { yychar = \
    NEXT_TOKEN; m4_ifelse(HAS_REPAIR, 1, [[[YYLOG_TOKEN(); ]]])YYTRACE_TOKEN("read"); } while (0)
#define YYEXPECT_PLAIN_TOKEN() if (YYRARELY(yychar < 0 || yychar == YYERROR_CODE)) goto yyodd_token
#define YYACT(yylabel) \
IF(HAS_LAC)
    if (yychecked != yychar) { \
        int yyverdict = yycan_shift(yytop, yysymbol_of(yychar)); \
        if (YYRARELY(yyverdict == YYENOMEM)) \
            goto yyexhausted; \
        if (YYRARELY(!yyverdict)) \
            goto yyerrlab; \
        yychecked = yychar; \
    } \
END
    goto yylabel
#define YYSHIFT(yystep) \
    if (YYRARELY(yytop + 1 >= yylimit)) { \
        yystate = (yystep); \
        goto yyshift_would_fill; \
    } \
IF(HAS_TREE)
    if (YYRARELY(!YYTREE_SHIFT(yysymbol_of(yychar), &yylloc))) \
        goto yyexhausted; \
END
    (++yytop)->yystate = (yystep); \
    yytop->yyvalue = yylval; \
    WHEN(HAS_REPAIR && HAS_SCANNER, YYLOG_SHIFT(); \)
    WHEN(KEEPS_LOCATIONS, *++yytop_location = yylocation_from(&yylloc); \)
    WHEN(HAS_LAC, yychecked = YYNO_CODE; \)
    WHEN(HAS_RECOVERY, yyerrstatus -= yyerrstatus > 0; \)
    YYTRACE_TOP("shift"); \
    yychar = YYNO_CODE
#define YYARRIVE(yystep) \
    yytop->yystate = (yystep); \
    YYTRACE_TOP("make")
#define YYBRANCH(yyhead, yycount)
#define YYANNOUNCE(yystep, yycount) \
IF(KEEPS_LOCATIONS)
    YYLLOC_DEFAULT(yyloc, (yytop_location - (yycount)), (yycount)); \
    yyerror_range[1] = yyloc; \
END
IF(HAS_TREE)
    if (YYRARELY(!YYTREE_REDUCE(yystep_rule[yystep]))) \
        goto yyexhausted; \
END
@if HAS_MANY_RULES@
    YYFENCE; \
@end_if@
    YYTRACE(yytrace_rule(yystep, yytop))
#define YYBEGIN_RULE(yycount) \
    yylen = (yycount); \
    yyval = (yycount) > 0 ? yytop[1 - (yycount)].yyvalue : yyno_value
#define YYEND_RULE(yycount) \
    WHEN(KEEPS_LOCATIONS, *(yytop_location -= (yycount) - 1) = yyloc; \)
    yytop -= (yycount) - 1
#define YYDEEPEN(yystep) \
    yytop->yyvalue = yyval; \
    yytop->yystate = (yystep); \
    if (YYRARELY(yytop >= yylimit)) { \
        yystack->yytop = yytop; \
        if (!yystack_grow(yystack@memory_arguments@)) \
            goto yyexhausted; \
        yytop = yystack->yytop; \
        yylimit = yystack->yylimit; \
        WHEN(KEEPS_LOCATIONS, yytop_location = yystack->yylocations + (yytop - yystack->yybottom); \)
    }

yyenter:
    yystate = yytop->yystate;
@if HAS_COLD_STEPS@
yytake_step:
@end_if@
    switch (yystate) {
@direct_dispatch@
@if !HAS_COLD_STEPS@
    default: goto yyaborted;
    }
@else@
    default: goto yylook_up;
    }

yylook_up: /* The grammar is too large for all of its steps to be code. */
    if (yychar == YYNO_CODE)
        YYREAD();
    YYEXPECT_PLAIN_TOKEN();
    yystate = yymove_of(yystate, yysymbol_of(yychar));
    if (yystate < 0) {
        yystate = -yystate;
        YYACT(yytake_step);
    }
    YYSHIFT(yystate);
    goto yytake_step;

#define YYLOOK_UP_GOTO(yystep) \
    yystate = yygoto_of(yystep, yytop[-1].yystate); \
    YYARRIVE(yystate); \
    goto yytake_step
@end_if@

@direct_steps@

    YYALLOW_DANGLING
@direct_gotos@
    YYEND_ALLOW_DANGLING

yyshift_would_fill: /* With more room the step can decide again, and will decide the same. */
    yystack->yytop = yytop;
    if (yystack_grow(yystack@memory_arguments@))
        goto yymake_room_done;
    PUSH_TOKEN(yysymbol_of(yychar), yylloc)
    yychar = YYNO_CODE;
    goto yyexhausted;
yymake_room_done:
    LOAD_STACK
    goto yyenter;

yymisfit:
    WHEN(HAS_LAC, (void)yychecked; /* Some grammars never reduce on a token. */)
    WHEN(HAS_LAC, (void)yycan_shift;)
    YYEXPECT_PLAIN_TOKEN();
    goto yyerrlab;
