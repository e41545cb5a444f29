/* Context, lookahead, the start of a line, either case, and letters beyond ASCII. */
%token LABEL /[a-z]+(?=:)/
%token NAME  /[a-zà-ÿ_][a-zà-ÿ_0-9]*/
%token REAL  /[0-9]+\.[0-9]+|[0-9]+\.(?!\.)/
%token WHOLE /[0-9]+/
%token TITLE /^#.*/
%caseless "let"
%contextual ">>" "from"
%skip /[ \t\n]+/
%%
file  : (TITLE | LABEL ':' | "let" type '=' value ';' | "from" NAME ';')* ;
type  : NAME | NAME '<' type '>' ;
value : atom | value (">>" | ".." | '#') atom ;
atom  : NAME | REAL | WHOLE | '(' value ')' ;
