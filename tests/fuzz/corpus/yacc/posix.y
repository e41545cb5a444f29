%{
#include <stdio.h>
%}
%union u { int n; char *s; }
%{ int depth; %}
%token <n> NUM 300, EOF
%term <s> NAME
%left '+' '-'
%right '^' '\n'
%nonassoc UMINUS 0x200
%type <n> e
%start s
%expect 0
%%
s : | s e '\012' ={ f($2, $<n>0, $<s>-1); } | s error ';' ;;
  | s NAME { $<n>$ = '}'; /* { */ } '=' e { g("$1", $<n>3); } // }
e : e '+' e | e '-' e | e '^' e | '-' e %prec UMINUS { $$ = -$2; } | NUM
%%
int x;
