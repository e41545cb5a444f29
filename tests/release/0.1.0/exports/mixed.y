/* Has a conflict, a settled one, a repetition, a mid-rule action and a useless rule. */
%token <int> NUMBER 300 "number"
%nonassoc '<'
%left '+'
%%
block : '{' { } statement* '}' ;
statement : "if" sum statement | "if" sum statement "else" statement | sum ' ' | error ;
sum : NUMBER | sum '+' sum | sum '<' sum ;
unused : NUMBER ;
