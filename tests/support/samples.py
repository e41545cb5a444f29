"""Small grammars for tests that are about something other than the grammar."""

# A whole program, which prints how many letters `a` its argument has.
COUNTER = r"""%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%token LETTER
%%
word : letters { printf("%d\n", $1); } ;
letters : LETTER { $$ = 1; } | letters LETTER { $$ = $1 + 1; } ;
%%
static const char *input;
int yylex(void) { return *input++ == 'a' ? LETTER : 0; }
void yyerror(const char *message) { puts(message); }
int main(int count, char **arguments) { input = arguments[count - 1]; return yyparse(); }
"""

# One shift/reduce conflict.
AMBIGUOUS = "%%\nsum : sum '+' sum | 'x' ;\n"

SUM_BNF = "E -> T + E | T\nT -> x\n"
