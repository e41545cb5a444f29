/* Reads lines such as `fruit = apple, pear` from standard input and prints each pair.
   The parser is pure and the flex scanner in lists.l is reentrant, so neither has a global. */
%define api.pure full
%define api.value.type union
%define parse.error detailed
%locations
%param {yyscan_t scanner}

/* Each header needs the other's types. Declaring flex's here breaks the circle. */
%code requires {
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
}

%code {
#include "scanner.h"

static void yyerror(const YYLTYPE *place, yyscan_t scanner, const char *message) {
    fprintf(stderr, "%d:%d: %s\n", place->first_line, place->first_column, message);
    ++*yyget_extra(scanner);
}
}

%token <char *> WORD "word"
%token NEWLINE "end of line"
%nterm <char *> list

/* Frees the words that error recovery drops. */
%destructor { free($$); } <char *>

%%

file : separated(line, NEWLINE { yyerrok; }) ;

line : %empty
     | list                       { free($list); }
     | error
     ;

/* Its value is the list's name. */
list : WORD[name] '=' WORD[item]  { printf("%s: %s\n", $name, $item); free($item); $$ = $name; }
     | list[name] ',' WORD[item]  { printf("%s: %s\n", $name, $item); free($item); $$ = $name; }
     ;

%%

int main(void) {
    int error_count = 0;
    yyscan_t scanner;
    if (yylex_init_extra(&error_count, &scanner) != 0) return 2;
    int status = yyparse(scanner);
    yylex_destroy(scanner);
    return status != 0 || error_count > 0;
}
