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
#else /* The same as after the switch, but quicker where step and count are constants. */
@if HAS_MANY_RULES@
#define YYEND_RULE(yystep, yycount) \
    yygoto_cell = yycolumn_start[(yystep) - YYDECIDING_STEPS]; \
@if HAS_DEFAULT_GOTOS@
    yystate = yydefault_goto[(yystep) - YYDECIDING_STEPS]; \
@end_if@
    goto yypop##yycount
/* Rules of one length share the rest, which saves the compiler most of its time. */
#define YYPOP_AND_GO(yycount) \
    yytop -= (yycount) - 1; \
    WHEN(KEEPS_LOCATIONS, yytop_location -= (yycount) - 1; \)
    yygoto_cell += yytop[-1].yystate; \
@if HAS_DEFAULT_GOTOS@
    if (yygoto_from[yygoto_cell] != yytop[-1].yystate) \
        goto yyreduced; \
@end_if@
    yystate = yygotos[yygoto_cell]; \
    goto yyreduced
@else@
#define YYEND_RULE(yystep, yycount) \
    yytop -= (yycount) - 1; \
    WHEN(KEEPS_LOCATIONS, yytop_location -= (yycount) - 1; \)
    yystate = yygoto_of(yystep, yytop[-1].yystate); \
    goto yyreduced
@end_if@
#endif
