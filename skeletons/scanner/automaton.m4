
WHEN(!HAS_TABLE_MATCHES && !IS_PUSH, [[[#ifndef YYNO_STDIO]]])
IF(HAS_TABLE_MATCHES)
/* The scanner once more, as a table. It is slower than yymatch, but can stop anywhere and go on
   later, and knows all the rules that match a text and not only the best. `yydfa_accepted` and
   `yydfa_pending` point into `yydfa_lists`: at the rules that match, and that more text could.
   A list ends with -1, and the empty one is at 0. */
ELSE
/* As much of the scanner, as a table, as tells whether a match can go on after m4_ifelse(IS_PUSH, 1, any byte, a line end).
   Unlike yymatch it can stop where the text does, and go on when more arrives. */
END
@scanner_table@

/* A state's transitions are sorted, and each is for the bytes up to its last. State 0 is dead. */
static int yydfa_step(int yystate, char yybyte)
{
    size_t yytransition = YY_CAST(size_t, yydfa_transitions[yystate]);
    while (yydfa_last_byte[yytransition] < (yybyte & 0xFF))
        ++yytransition;
    return yydfa_target[yytransition];
}

static int yydfa_run(int yystate, const char *yyat, const char *yyend)
{
    while (yystate && yyat < yyend)
        yystate = yydfa_step(yystate, *yyat++);
    return yystate;
}
WHEN(!HAS_TABLE_MATCHES && !IS_PUSH, [[[#endif]]])
