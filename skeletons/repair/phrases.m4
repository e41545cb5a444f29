/* A phrase, such as "an expression", stands in a message for the tokens that begin it. Each step
   has a list of those that can begin there, and each phrase a row of bits. Phrases count from 1. */
@phrase_tables@

static int yyphrase_has(int yyphrase, int yysymbol)
{
    return yyphrase_bits[YY_CAST(long, yyphrase) * ((YYNTOKENS + 7) / 8) + yysymbol / 8] >>
               yysymbol % 8 &
           1;
}

/* The phrase that a token begins if the step shifts it, or 0. */
static int yyphrase_of(int yystep, int yysymbol)
{
    long yyitem = yystep_phrases[yystep];
    while (yyphrase_lists[yyitem] && !yyphrase_has(yyphrase_lists[yyitem], yysymbol))
        yyitem++;
    return yyphrase_lists[yyitem];
}
