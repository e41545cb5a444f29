/* Merges all readings of 1+1+…+1, with as many operators as the argument says. */
%glr-parser
%expect 1
%code {
#include <stdio.h>
#include <stdlib.h>

#define YYMAXDEPTH 100000000 /* Bison's parser counts all its stacks against this */

static int tokens_left;

static int yylex(void) {
    yylval = 1;
    return tokens_left == 0 ? 0 : tokens_left-- % 2 ? '1' : '+';
}

static void yyerror(const char *message) { puts(message); }

static int either(int one, int other) { return one == other ? one : -1; }
}
%%
whole : sum { printf("%d\n", $1); } ;
sum : sum '+' sum { $$ = $1 + $3; } %merge <either> | '1' ;
%%
int main(int count, char **arguments) {
    tokens_left = count == 2 ? 2 * atoi(arguments[1]) + 1 : 0;
    return yyparse();
}
