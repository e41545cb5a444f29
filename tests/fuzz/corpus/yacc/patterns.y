%tree
%token NAME /[a-z_][[:alnum:]\/]*/ { $$ = @$.first_line; }
%token NUMBER "number" /[0-9]{1,3}(\.\d+)?|é/
%skip /[ \t\n]+/ /#.*/
%%
file : (NAME '=' NUMBER | "if" error)* ;
