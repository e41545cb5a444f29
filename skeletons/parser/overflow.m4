IF(CALLS_OVERFLOW)

#ifdef yyoverflow
/* The macro expects to enlarge the separate stacks that Bison has. It gets stand-ins, which nothing
   here reads, and so only decides how deep the real stack may be. It may also return a status. */
static int yycall_overflow(yystack_t *yystack@memory_parameters@)
{
    YYPTRDIFF_T yyused = yystack->yylimit + 1 - yystack->yybottom;
    yy_state_t *yystates = YY_CAST(yy_state_t *, yystack->yystand_ins[0]);
    YYSTYPE *yyvalues = YY_CAST(YYSTYPE *, yystack->yystand_ins[1]);
    WHEN(KEEPS_LOCATIONS, YYLTYPE *yyplaces = YY_CAST(YYLTYPE *, yystack->yystand_ins[2]);)
    @use_memory_parameters@
    yystack->yygranted = yyused;
    yyoverflow(YY_("memory exhausted"), &yystates, yyused * YYSIZEOF(*yystates),
               &yyvalues, yyused * YYSIZEOF(*yyvalues),
               WHEN(KEEPS_LOCATIONS, [[[&yyplaces, yyused * YYSIZEOF(*yyplaces),]]])
               &yystack->yygranted);
    yystack->yystand_ins[0] = yystates;
    yystack->yystand_ins[1] = yyvalues;
    WHEN(KEEPS_LOCATIONS, yystack->yystand_ins[2] = yyplaces;)
    return yystack->yygranted > yyused ? YYGRANTED : 1;
}
#endif
END
