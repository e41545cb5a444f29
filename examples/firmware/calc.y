/* The calculator for a machine with no heap and no C library. It reads a string, and works in
   whole numbers, which must fit in a long. */
%code top {
/* With the two depths equal, the stack is an array in yyparse and malloc is never called. */
#define YYINITDEPTH 16
#define YYMAXDEPTH 16
}

%code provides {
/* Returns 0 and sets the result; or 1 if the text is wrong, or 2 if it is nested too deeply. */
int calculate(const char *text, long *result);
}

%define api.value.type {long}
%define api.pure full
%param {const char **next}
%parse-param {long *result}

%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

line       : expression                { *result = $1; }
           ;

expression : NUMBER
           | expression '+' expression { $$ = $1 + $3; }
           | expression '-' expression { $$ = $1 - $3; }
           | expression '*' expression { $$ = $1 * $3; }
           | expression '/' expression { if ($3 == 0) YYABORT; $$ = $1 / $3; }
           | '-' expression %prec NEGATION { $$ = -$2; }
           | '(' expression ')'        { $$ = $2; }
           ;

%%

static int is_digit(char c) { return c >= '0' && c <= '9'; }

static int yylex(YYSTYPE *value, const char **next) {
    while (**next == ' ') ++*next;
    if (**next == '\0') return YYEOF;
    if (!is_digit(**next)) return *(*next)++ & 0xFF;
    for (*value = 0; is_digit(**next); ++*next) *value = *value * 10 + (**next - '0');
    return NUMBER;
}

/* The status says enough. */
static void yyerror(const char **next, long *result, const char *message) {
    (void)next;
    (void)result;
    (void)message;
}

int calculate(const char *text, long *result) { return yyparse(&text, result); }
