yyenter:
    yystate = yytop->yystate;
    goto yytake_step;

yyshift:
    PUSH_TOKEN(yysymbol_of(yychar), yylloc)
    yychar = YYNO_CODE;
    WHEN(HAS_RECOVERY, yyerrstatus -= yyerrstatus > 0;)
    if (YYRARELY(yytop >= yylimit))
        goto yymake_room;
    if (yystate >= YYDECIDING_STEPS)
        goto yyreduce;

yyread:
IF(TAKES_PUSHED_TOKENS)
    if (!yyhas_token) /* Each call has one token to give. */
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
    WHEN(HAS_REPAIR, YYLOG_TOKEN();)
    YYTRACE_TOKEN("read");
yydecide:
    if (YYRARELY(yychar < 0 || yychar == YYERROR_CODE))
        goto yyodd_token;
    yystate = yymove_of(yystate, yysymbol_of(yychar));
    if (yystate >= 0)
        goto yyshift;
    yystate = -yystate;
IF(HAS_LAC)
    if (yychecked != yychar) {
        int yyverdict = yycan_shift(yytop, yysymbol_of(yychar));
        if (YYRARELY(yyverdict == YYENOMEM))
            goto yyexhausted;
        if (YYRARELY(!yyverdict))
            goto yyerrlab;
        yychecked = yychar;
    }
END

yyreduce:
@if HAS_RELABELS@
    if (yystate >= YYFIRST_RELABEL) {
        yytop->yystate = yystate = yygoto_of(yystate, yytop[-1].yystate);
        goto yytake_step;
    }
@end_if@
@if HAS_MANY_RULES@
    if (YYRARELY(yystep_length[yystate] < 0))
        goto yyhalt;
    YYBEGIN_RULE(yystate);
@end_if@
    switch (yystate) {
@action_cases@
    default:
@if !HAS_MANY_RULES@
        if (yystep_length[yystate] < 0)
            goto yyhalt;
        YYBEGIN_RULE(yystate);
@end_if@
        break;
    }
    yytop -= yylen - 1;
    WHEN(KEEPS_LOCATIONS, yytop_location -= yylen - 1;)
    yystate = yygoto_of(yystate, yytop[-1].yystate);
    goto yyreduced;

yyreduced:
    WHEN(KEEPS_LOCATIONS, *yytop_location = yyloc;)
    yytop->yystate = yystate;
    WHEN(HAS_NUMBER_VALUES, yytop->yyvalue = yyval;)
    WHEN(!HAS_NUMBER_VALUES, YYALLOW_DANGLING yytop->yyvalue = yyval; YYEND_ALLOW_DANGLING)
    YYTRACE_TOP("make");
IF(IS_GLR)
    if (YYRARELY(yyglr->yyis_replaying))
        goto yyreplay;
END
    if (YYRARELY(yytop >= yylimit))
        goto yymake_room;

yytake_step:
    if (yystate >= YYDECIDING_STEPS)
        goto yyreduce;
    if (yychar == YYNO_CODE)
        goto yyread;
    goto yydecide;

yyhalt:
    if (yystate == YYACCEPT_STEP)
        goto yyaccepted;
    goto yyerrlab;
