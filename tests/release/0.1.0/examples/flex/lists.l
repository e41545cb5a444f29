/* The tokens for lists.y. The scanner's extra value counts the errors. */
%option reentrant bison-bridge bison-locations extra-type="int *"
%option noyywrap noinput nounput nodefault

%{
#include "parser.h"

/* Each token begins where the one before it ended. */
#define YY_USER_ACTION                                                                             \
    yylloc->first_line = yylloc->last_line;                                                        \
    yylloc->first_column = yylloc->last_column;                                                    \
    yylloc->last_column += yyleng;
%}

%%

[[:alnum:]_]+  {
                   yylval->WORD = strdup(yytext);
                   if (!yylval->WORD) YY_FATAL_ERROR("out of memory");
                   return WORD;
               }
[=,]           return yytext[0];
\n             { yylloc->last_line++; yylloc->last_column = 1; return NEWLINE; }
[ \t\r]+|#.*   /* skipped */
.              return YYUNDEF;
