/* A configuration language. `slrc --main config.y` makes a program that prints a file's tree. */
%tree
%token NAME   /[a-z_][a-z0-9_]*/
%token NUMBER /[0-9]+(\.[0-9]+)?/
%token STRING /"([^"\\\n]|\\.)*"/
%skip /[ \t\r\n]+/
%skip /#.*/
%%
file  : entry* ;
entry : NAME '=' value ';'
      | "section" STRING ("extends" NAME)? '{' entry* '}'
      | error ';'
      ;
value : NUMBER | STRING | '[' separated(value, ',')? ']' ;
