/* No edit changes this language's tokens, so the scanner reads each once. */
%define parse.repair true
%code top {
#include "counting.inc"
}
%parse-param {struct counts *counts}
%token NAME /[a-z]+/ { counts->values++; }
%token NUMBER /[0-9]+/ { if (yyleng > 3) YYREPORT_AT(@$, "too large"); }
%token STRING /"[^"\n]*"/
%skip /\s+/
%destructor { counts->values--; } NAME
%nterm expr "an expression"
%left '+' "=="
%%
procs : %empty | procs "proc" name block ;
block : '{' stmts '}' ;
stmts : %empty | stmts stmt ;
stmt  : name '=' expr ';' | block | "while" expr block | "return" expr ';' ;
expr  : name | NUMBER | STRING | '(' expr ')' | expr '+' expr | expr "==" expr ;
name  : NAME { counts->values--; (void)$1; } ;
%%
#include "texts.inc"
