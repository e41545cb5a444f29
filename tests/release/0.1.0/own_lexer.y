/* Uses what a parser with the user's own lexer offers. Parses each argument, and prints a line.
   The tests put directives in front, which the C finds out about by macros. */
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int blocks, blocks_ever;
static void *counted_malloc(size_t size) { blocks++, blocks_ever++; return malloc(size); }
static void counted_free(void *block) { blocks -= block != NULL; free(block); }

#define YYINITDEPTH 10
#define YYMAXDEPTH 40
#define YYMALLOC counted_malloc
#define YYFREE counted_free
#define YY_(text) (strcmp(text, "memory exhausted") ? text : "full")
}

%code {
#if !YYSLRC || YYBISON != 30802
#error "the parser does not say what made it"
#endif

#ifdef YYLTYPE_IS_DECLARED
#define PLACE_PARAMETER , YYLTYPE *place
#define PLACE_ARGUMENT , &place
#define PRINT_PLACE() printf("@%d-%d", yyloc.first_column, yyloc.last_column)
#else
#define PLACE_PARAMETER
#define PLACE_ARGUMENT
#define PRINT_PLACE()
#endif

#if YYPURE
int yylex(YYSTYPE *value PLACE_PARAMETER);
#else
int yylex(void);
#endif
#if YYPURE && defined YYLTYPE_IS_DECLARED
void yyerror(const YYLTYPE *place, const char *message) { printf("[%s]", place ? message : ""); }
#else
void yyerror(const char *message) { printf("[%s]", message); }
#endif
}

%token DIGIT "digit"
%token FAR 70000
%destructor { printf("~%d", $$); } DIGIT sum product factor
%printer { fprintf(yyo, "<%d>", $$); } DIGIT
%initial-action { putchar('^'); }

%%

lines   : %empty
        | lines line ';'
        | lines error ';'    { printf("{%d", !!YYRECOVERING()); yyerrok;
                               printf("%d}", !!YYRECOVERING()); }
        ;
line    : sum                { printf("%d", $1); PRINT_PLACE(); }
        | 'a'                { YYACCEPT; }
        | 'b'                { YYABORT; }
        | 'c'                { putchar(yychar); yyclearin; }
        | 'c' 'c'
        | 'e'                { YYERROR; }
        | 'm'                { YYNOMEM; }
        | 'u'                { YYBACKUP(DIGIT, 7); }
        | FAR                { printf("far%d", yychar == YYEMPTY); }
        ;
sum     : product | sum '+' product { $$ = $1 + $3; } ;
product : factor | product '*' factor { $$ = $1; yyval *= $3; } ;
factor  : DIGIT | '(' sum ')' { $$ = $2; } ;

%%

static const char *text;
static int column;

static int next_token(YYSTYPE *value PLACE_PARAMETER) {
    int c = text[column];
    column += c != '\0';
#ifdef YYLTYPE_IS_DECLARED
    place->first_line = place->last_line = 1;
    place->first_column = place->last_column = column;
#endif
    *value = c - '0';
    if (c >= '0' && c <= '9') return DIGIT;
    return c == 'f' ? FAR : c == '?' ? YYUNDEF : c == '!' ? YYerror : c ? c : YYEOF;
}

#if YYPURE && defined YYLTYPE_IS_DECLARED
int yylex(YYSTYPE *value, YYLTYPE *place) { return next_token(value, place); }
#elif YYPURE
int yylex(YYSTYPE *value) { return next_token(value); }
#elif defined YYLTYPE_IS_DECLARED
int yylex(void) { return next_token(&yylval, &yylloc); }
#else
int yylex(void) { return next_token(&yylval); }
#endif

#ifdef CUSTOM_MESSAGES
static int yyreport_syntax_error(const yypcontext_t *context) {
    yysymbol_kind_t expected[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    printf("[%s at %d, not", yysymbol_name(yypcontext_token(context)),
           yypcontext_location(context)->first_column);
    for (int i = 0; i < count; i++) printf(" %s", yysymbol_name(expected[i]));
    putchar(']');
    return count == YYENOMEM ? 2 : 0;
}
#endif

#if YYPUSH
static int parse(void) {
    yypstate *state = yypstate_new();
    int status;
#if YYPULL
    status = yypull_parse(state);
#elif YYPURE
    do {
        YYSTYPE value;
        YYLTYPE place;
        yytoken_kind_t token = (yytoken_kind_t)next_token(&value PLACE_ARGUMENT);
        status = yypush_parse(state, token, &value PLACE_ARGUMENT);
        if (token == '*' && yypstate_expected_tokens(state, NULL, 0) != 2) abort();
    } while (status == YYPUSH_MORE);
#else
    do yychar = yylex();
    while ((status = yypush_parse(state)) == YYPUSH_MORE);
#endif
    yypstate_delete(state);
    return status;
}
#else
#define parse yyparse
#endif

int main(int count, char **arguments) {
#if YYDEBUG
    yydebug = 1;
    fprintf(stderr, "%s %s\n", yytname[YYSYMBOL_DIGIT], yysymbol_name(YYSYMBOL_product));
#endif
    for (int i = 1; i < count; i++) {
        text = arguments[i];
        column = 0;
        printf("=%d\n", parse());
    }
#if !YYPURE && !YYPUSH
    if (yynerrs == 0) return 1;
#endif
    return blocks != 0 || blocks_ever == 0 || YYTRANSLATE(FAR) != YYSYMBOL_FAR;
}
