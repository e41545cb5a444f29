/* Indentation, brackets, a mode and context: here an edit changes the tokens after it. */
%define parse.repair true
%code top {
#include "counting.inc"
}
%parse-param {struct counts *counts}
%indent INDENT DEDENT NEWLINE
%brackets '(' ')' '[' ']'
%contextual "as"
%token NAME /[a-z]+/ { counts->values++; }
%token NUMBER /[0-9]+/
%skip / +/
%token '`' %push text
%token '}' %pop
%mode text {
    %token TEXT /[^`$]+/
    %token "${" %push main
    %token '`' %pop
}
%destructor { counts->values--; } NAME
%nterm expr "an expression"
%left '+' "if"
%%
stmts : %empty | stmts stmt ;
block : ':' NEWLINE INDENT stmts stmt DEDENT ;
stmt  : name '=' expr NEWLINE
      | "pass" NEWLINE
      | "with" expr "as" name block
      | "if" expr block
      | "if" expr block "elif" expr block
      | "if" expr block "else" block
      ;
expr  : name | NUMBER | '(' expr ')' | '[' separated(expr, ',') ']' | expr '+' expr
      | expr "if" expr "else" expr %prec '+'
      | '`' (TEXT | "${" expr '}')* '`'
      ;
name  : NAME { counts->values--; (void)$1; } ;
%%
#include "texts.inc"
