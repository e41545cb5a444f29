/* The same recogniser for Bison, with peer.l as its scanner. */
%{
#include <stdio.h>
extern FILE *yyin;
int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
%}
%token STRING NUMBER TRUE_WORD FALSE_WORD NULL_WORD
%%
value   : STRING | NUMBER | TRUE_WORD | FALSE_WORD | NULL_WORD
        | '{' '}' | '{' members '}'
        | '[' ']' | '[' values ']'
        ;
members : member | members ',' member ;
member  : STRING ':' value ;
values  : value | values ',' value ;
%%
int main(int count, char **arguments) {
    yyin = count == 2 ? fopen(arguments[1], "rb") : NULL;
    return yyin ? yyparse() : 2;
}
