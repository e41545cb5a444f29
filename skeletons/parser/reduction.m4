/* What comes before and after a rule's action. `$$` and `@$` start as their defaults. */
#define YYBEGIN_RULE(yystep) \
    yylen = yystep_length[yystep]; \
    YYTRACE(yytrace_rule(yystep, yytop)); \
    WHEN(KEEPS_LOCATIONS, [[[YYLLOC_DEFAULT(yyloc, (yytop_location - yylen), yylen); \]]])
    WHEN(KEEPS_LOCATIONS && HAS_RECOVERY, yyerror_range[1] = yyloc; \)
IF(HAS_TREE)
    if (YYRARELY(m4_ifelse(HAS_MERGES, 1, [[[!yyglr->yymerging && ]]])!YYTREE_REDUCE(yystep_rule[yystep]))) \
        goto yyexhausted; \
END
    yyval = yylen > 0 ? yytop[1 - yylen].yyvalue : yyno_value
#ifdef __OPTIMIZE_SIZE__
#define YYEND_RULE(yystep, yycount) break
#else /* The same as after the switch, but quicker where the count is a constant. */
#define YYEND_RULE(yystep, yycount) \
    yytop -= (yycount) - 1; \
    WHEN(KEEPS_LOCATIONS, yytop_location -= (yycount) - 1; \)
    yystate = yygoto_of(yystep, yytop[-1].yystate); \
    goto yyreduced
#endif
@if HAS_MANY_RULES@

@include parser/fence@
@end_if@
