/* A small language with its own lexer, which builds as any kind of parser. Each line of standard
   input is a text of words with spaces between them. For each it prints the errors, as
   [column message], a dot for each statement whose action has run, and the status. */
%define parse.repair true
%locations
%code {
#include <stdio.h>
#include <string.h>
#if YYPURE
static int yylex(YYSTYPE *value, YYLTYPE *where);
static void yyerror(YYLTYPE *where, const char *message);
#else
static int yylex(void);
static void yyerror(const char *message);
#endif
}
%token NAME NUMBER
%token IF "if" THEN "then" ELSE "else" END "end" WHILE "while" DO "do" CHECK "check" DROP "drop"
%nterm expr "an expression"
%left '+' '-'
%%
statements : %empty | statements statement { putchar('.'); } ;
statement  : NAME '=' expr ';'
           | "if" expr "then" statements "end"
           | "if" expr "then" statements "else" statements "end"
           | "while" expr "do" statements "end"
           | "check" ';' { YYERROR; }
           | "drop" anything ';'
           ;
anything   : %empty { yyclearin; } | '=' ;
expr       : NAME | NUMBER | '(' expr ')' | '[' items ']' | expr '+' expr | expr '-' expr ;
items      : expr | items ',' expr ;
%%
static char line[20000];
static size_t at;

static int next_word(YYLTYPE *where)
{
    static const char *const words[] = {"if", "then", "else", "end", "while", "do", "check", "drop"};
    const char *word = line + at + strspn(line + at, " ");
    size_t size = strcspn(word, " \n");
    int i;
    at = (size_t)(word - line) + size;
    where->first_line = where->last_line = 1;
    where->first_column = (int)(at - size) + 1;
    where->last_column = (int)at + 1;
    for (i = 0; i < 8; i++)
        if (strlen(words[i]) == size && memcmp(words[i], word, size) == 0)
            return IF + i;
    if (*word == '?')
        printf("[%d the lexer's]", where->first_column);
    return size == 0 ? 0 : *word == '?' ? YYerror : size == 1 ? *word : word[1] == 'A' ? NAME : NUMBER;
}

#if YYPURE
static int yylex(YYSTYPE *value, YYLTYPE *where) { *value = 0; return next_word(where); }
static void yyerror(YYLTYPE *where, const char *message) { printf("[%d %s]", where->first_column, message); }
#else
static int yylex(void) { return next_word(&yylloc); }
static void yyerror(const char *message) { printf("[%d %s]", yylloc.first_column, message); }
#endif

#ifdef CUSTOM_MESSAGES
static int yyreport_syntax_error(const yypcontext_t *context)
{
    yysymbol_kind_t inserted[4];
    int count = yypcontext_inserted_tokens(context, inserted, 4), i;
    const YYLTYPE *opener = yypcontext_opener_location(context);
    printf("[%d at %s, of %d:", yypcontext_location(context)->first_column,
           yysymbol_name(yypcontext_token(context)), yypcontext_expected_tokens(context, NULL, 0));
    for (i = 0; i < count && i < 4; i++)
        printf(" +%s", yysymbol_name(inserted[i]));
    printf(" -%d ^%d %s]", yypcontext_skipped_count(context), opener ? opener->first_column : 0,
           yypcontext_message(context));
    return 0;
}
#endif

int main(void)
{
    for (; fgets(line, sizeof line, stdin); at = 0)
        printf("=%d\n", yyparse());
    return 0;
}
