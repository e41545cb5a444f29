/* Indentation, and brackets that join lines. */
%token NAME /[a-z]+/
%skip /[ \t]+/
%skip /#.*/
%indent INDENT DEDENT NEWLINE
%brackets '(' ')' '[' ']'
%%
file      : statement* ;
statement : value NEWLINE | "if" value ':' NEWLINE INDENT statement+ DEDENT ;
value     : NAME | '(' value ')' | '[' separated(value, ',') ']' ;
