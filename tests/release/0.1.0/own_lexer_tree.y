/* A tree from the user's own lexer, for --main, and under a prefix. */
%code top {
#include <stdio.h>
static char token_text[2];
#define YYTOKEN_TEXT token_text
}
%tree
%define api.prefix {my}
%define api.token.prefix {T_}
%token LETTER
%code {
int mylex(void) {
    int c = getchar();
    token_text[0] = (char)c;
    return c >= 'a' && c <= 'z' ? T_LETTER : c;
}
void myerror(const char *message) { puts(message); }
}
%%
list : '(' (LETTER | list)* ')' ;
