/* No context or nesting, so that repair reads it as a list of tokens. */
%token NAME   /[a-z_]+/
%token NUMBER /[0-9]+/
%token STRING /"[^"\n]*"/
%skip /[ \t\n]+/
%nterm value "an expression"
%left "=="
%left '+'
%%
block     : statement* ;
statement : NAME '=' value ';'
          | "while" value "do" block "end"
          | "return" value? ';'
          | '{' block '}'
          | '{' error '}'
          ;
value     : NAME | NUMBER | STRING | value ('+' | "==") value | '(' value ')'
          | NAME '(' separated(value, ',')? ')'
          ;
