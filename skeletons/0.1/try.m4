/* For --try: reads as many bytes as its argument says, and prints each token's symbol, start and
   end. Text that is no token comes last, with the symbol -1. */
#include <stdio.h>
#include <stdlib.h>
@include scanner_match@

int main(int yycount, char **yywords)
{
    size_t yylength = yycount > 1 ? strtoul(yywords[1], NULL, 10) : 0;
    char *yytext = calloc(yylength + 2, 1), *yystart, *yyend = yytext;
    int yyfound;
    if (!yytext || fread(yytext, 1, yylength, stdin) != yylength)
        return 1;
    yytext[yylength] = (char)YYSENTINEL;
    do {
        yystart = yyend;
        yyfound = yymatch(&yystart, &yyend, yytext + yylength, yytext + yylength + 2);
        if (yyfound != 0 && yystart < yytext + yylength)
            printf("%d %ld %ld\n", yyfound > 0 ? yyfound : -1, (long)(yystart - yytext),
                   (long)(yyend - yytext));
    } while (yyfound > 0);
    free(yytext);
    return 0;
}
