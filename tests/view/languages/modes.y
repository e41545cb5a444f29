/* Modes and %until. It spells \r, so line ends come as they are. */
%token NAME /[a-z]+/
%token LONG /\[(=*)\[/ %until /\]\1\]/
%token LINE /\r?\n/
%skip / +/
%skip /\/\*/ %until /\*\//
%token '"' %push text
%token '{' %push main
%token '}' %pop
%mode text {
    %token TEXT /([^"$\\]|\\.)+/
    %token "${" %push main
    %token '"' %pop
}
%%
items : item* ;
item  : NAME | LONG | LINE | '{' items '}' | '"' (TEXT | "${" items '}')* '"' ;
