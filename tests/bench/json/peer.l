/* The scanner for peer.y. Unlike slrc's, it neither checks UTF-8 nor keeps positions. */
%option noyywrap nounput noinput never-interactive 8bit
%{
#include "parser.h"
%}
%%
\"([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"  return STRING;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?          return NUMBER;
true                                                    return TRUE_WORD;
false                                                   return FALSE_WORD;
null                                                    return NULL_WORD;
[][{}:,]                                                return yytext[0];
[ \t\r\n]+
.                                                       return YYUNDEF;
