%pure_parser
%error-verbose
%name-prefix="x"
%defines "x.h"
%output "x.c"
%file-prefix "f"
%debug %verbose %locations %no-lines %token-table %yacc %no-default-prec
%language "c" %skeleton "yacc.c"
%lex-param {a} %parse-param {int a} {int b}
%define api.push-pull both
%define api.token.raw
%define api.token.prefix {T_}
%define api.location.type {struct l}
%define api.header.include {"x.h"}
%define lr.default-reduction consistent
%define lr.keep-unreachable-state
%binary A
#line 7 "g.y"
%%
s : s A s | "x" | u ; u : u ; v : ;
