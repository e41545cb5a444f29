/* A cell of the table that has several moves is a fork. To yymove_of it is an error, so the parser
   pays for GLR only there. A fork's moves end with the one that a deterministic parser would make,
   and then -YYREJECT_STEP. */
@fork_tables@

/* Returns where the moves of the fork begin, or -1 if the cell is none. */
static int yyfork_of(int yystep, int yysymbol)
{
    int yyfork;
    if (yystep >= YYDECIDING_STEPS)
        return -1;
    for (yyfork = yyfirst_fork[yystep]; yyfork < yyfirst_fork[yystep + 1]; yyfork++)
        if (yyfork_token[yyfork] == yysymbol)
            return yyfork_start[yyfork];
    return -1;
}
IF(HAS_LAC)

/* An entry with this step is no part of a stack, but stands in for all of those that have split. */
enum { YYSTAND_IN_STEP = YYREJECT_STEP };

static int yyneeds_all_stacks(int yystep, int yysymbol)
{
    return yystep < YYDECIDING_STEPS
               ? yymove_of(yystep, yysymbol) == -YYREJECT_STEP && yyfork_of(yystep, yysymbol) >= 0
               : yystep == YYSTAND_IN_STEP;
}

static int yycan_any_shift(const yyentry *yytop, int yysymbol);
END
