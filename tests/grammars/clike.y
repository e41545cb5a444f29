/* A language like C: a ladder of unit rules for its operators, mid-rule actions for its scopes,
   an assignment that SLR(1) cannot decide, and one conflict, the dangling else. */
%token NAME NUMBER STRING
%token VOID "void" CHAR "char" INT "int" LONG "long" DOUBLE "double" UNSIGNED "unsigned"
%token STRUCT "struct" ENUM "enum" CONST "const" STATIC "static" EXTERN "extern" SIZEOF "sizeof"
%token IF "if" ELSE "else" WHILE "while" DO "do" FOR "for" SWITCH "switch" CASE "case"
%token DEFAULT "default" BREAK "break" CONTINUE "continue" RETURN "return" GOTO "goto"
%token AND "&&" OR "||" EQUAL "==" UNEQUAL "!=" AT_MOST "<=" AT_LEAST ">=" LEFT "<<" RIGHT ">>"
%token ARROW "->" UP "++" DOWN "--" ADD "+=" SUBTRACT "-=" MULTIPLY "*=" DIVIDE "/=" MERGE "|="
%%
unit         : external | unit external {} ;
external     : declaration | specifiers declarator block {} ;

declaration  : specifiers ';' {} | specifiers definitions ';' {} ;
definitions  : definition | definitions ',' definition {} ;
definition   : declarator | declarator '=' initialiser {} ;
initialiser  : assignment | '{' initialisers '}' {} | '{' initialisers ',' '}' {} ;
initialisers : initialiser | initialisers ',' initialiser {} ;
specifiers   : specifier | specifiers specifier {} ;
specifier    : "static" {} | "extern" {} | "const" {} | type ;
type         : "void" {} | "char" {} | "int" {} | "long" {} | "double" {} | "unsigned" {}
             | "struct" NAME {}
             | "struct" NAME '{' {} fields '}' {}
             | "enum" NAME {}
             | "enum" NAME '{' constants '}' {}
             ;
fields       : declaration | fields declaration {} ;
constants    : constant | constants ',' constant {} ;
constant     : NAME {} | NAME '=' conditional {} ;
declarator   : direct | '*' declarator {} | '*' "const" declarator {} ;
direct       : NAME {}
             | '(' declarator ')' {}
             | direct '[' optional ']' {}
             | direct '(' parameters ')' {}
             ;
parameters   : parameter | parameters ',' parameter {} ;
parameter    : specifiers | specifiers declarator {} ;
type_name    : specifiers | type_name '*' {} ;

block        : '{' {} items '}' {} ;
items        : %empty {} | items declaration {} | items statement {} ;
statement    : block
             | optional ';' {}
             | NAME ':' statement {}
             | "case" conditional ':' statement {}
             | "default" ':' statement {}
             | "if" '(' expression ')' statement {}
             | "if" '(' expression ')' statement "else" statement {}
             | "switch" '(' expression ')' statement {}
             | "while" '(' expression ')' {} statement {}
             | "do" statement "while" '(' expression ')' ';' {}
             | "for" '(' opening optional ';' optional ')' {} statement {}
             | "goto" NAME ';' {}
             | "break" ';' {}
             | "continue" ';' {}
             | "return" optional ';' {}
             | error ';' {}
             ;
opening      : declaration | optional ';' ;
optional     : %empty {} | expression ;

expression   : assignment | expression ',' assignment {} ;
assignment   : conditional | unary assigner assignment {} ;
assigner     : '=' | "+=" | "-=" | "*=" | "/=" | "|=" ;
conditional  : either | either '?' expression ':' conditional {} ;
either       : both | either "||" both {} ;
both         : bit_or | both "&&" bit_or {} ;
bit_or       : bit_xor | bit_or '|' bit_xor {} ;
bit_xor      : bit_and | bit_xor '^' bit_and {} ;
bit_and      : equality | bit_and '&' equality {} ;
equality     : relation | equality "==" relation {} | equality "!=" relation {} ;
relation     : shift | relation comparer shift {} ;
comparer     : '<' | '>' | "<=" | ">=" ;
shift        : sum | shift "<<" sum {} | shift ">>" sum {} ;
sum          : product | sum '+' product {} | sum '-' product {} ;
product      : cast | product '*' cast {} | product '/' cast {} | product '%' cast {} ;
cast         : unary | '(' type_name ')' cast {} ;
unary        : postfix
             | "++" unary {}
             | "--" unary {}
             | prefix cast {}
             | "sizeof" unary {}
             | "sizeof" '(' type_name ')' {}
             ;
prefix       : '&' | '*' | '-' | '~' | '!' ;
postfix      : primary
             | postfix '[' expression ']' {}
             | postfix '(' ')' {}
             | postfix '(' arguments ')' {}
             | postfix '.' NAME {}
             | postfix "->" NAME {}
             | postfix "++" {}
             | postfix "--" {}
             ;
arguments    : assignment | arguments ',' assignment {} ;
primary      : NAME {} | NUMBER {} | STRING {} | '(' expression ')' {} ;
