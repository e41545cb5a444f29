/* With several start symbols, a parse begins with a hidden token that chooses one. */
YYMAYBE_UNUSED @entry_symbols@
@entry_codes@

typedef struct {
    int yychoice;      /* counts the start symbols from 0 */
    int yywants_value; /* or else its destructor gets it */
    int yyhas_value, yyerror_count;
    YYSTYPE yyvalue;
} yystart_t;

static yystart_t *yystart_choose(yystart_t *yystart, int yychoice, int yywants_value)
{
    yystart->yychoice = yychoice;
    yystart->yywants_value = yywants_value;
    yystart->yyerror_count = 0;
    yystart->yyvalue = yyno_value;
    return yystart;
}
