/* A desk calculator. It reads one expression a line from standard input and prints its value. */
%{
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
%}

%define api.value.type {double}
%define parse.error detailed

%token NUMBER "number"
%token NEWLINE "end of line"

/* The later a line, the tighter its operators bind. */
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%code {
static int yylex(void);
static void yyerror(const char *message);
static int line_number = 1, error_count;
}

%%

input      : %empty
           | input line                { line_number++; }
           ;

line       : NEWLINE
           | expression NEWLINE        { printf("%.15g\n", $1); }
           | error NEWLINE             { yyerrok; /* a bad line is skipped */ }
           ;

expression : NUMBER
           | expression '+' expression { $$ = $1 + $3; }
           | expression '-' expression { $$ = $1 - $3; }
           | expression '*' expression { $$ = $1 * $3; }
           | expression '/' expression {
                 if ($3 == 0) {
                     yyerror("division by zero");
                     YYERROR;
                 }
                 $$ = $1 / $3;
             }
           | '-' expression %prec NEGATION { $$ = -$2; }
           | '(' expression ')'        { $$ = $2; }
           ;

%%

static int read_number(int next) {
    char text[400], *end;
    size_t length = 0;
    for (; isdigit(next) || next == '.'; next = getchar())
        if (length < sizeof text - 1) text[length++] = (char)next;
    text[length] = '\0';
    ungetc(next, stdin);
    yylval = strtod(text, &end);
    return *end == '\0' && length < sizeof text - 1 ? NUMBER : YYUNDEF;
}

static int yylex(void) {
    static int is_line_open;
    int next = getchar();
    while (next == ' ' || next == '\t' || next == '\r') next = getchar();
    if (next == EOF && !is_line_open) return YYEOF;

    is_line_open = next != '\n' && next != EOF;
    if (!is_line_open) return NEWLINE;
    if (isdigit(next) || next == '.') return read_number(next);
    return next == '\0' ? YYUNDEF : next;
}

static void yyerror(const char *message) {
    fprintf(stderr, "line %d: %s\n", line_number, message);
    error_count++;
}

int main(void) { return yyparse() != 0 || error_count > 0; }
