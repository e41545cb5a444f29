/* The program around random GLR grammars. Each line of its input is a grammar's number, a way to
   make the parse fail, a count, and a text that ends in a full stop. It prints what the text means.

   A value is a place in a ledger, which shows if one is lost, or destroyed twice or after use. */
%glr-parser
%code top {
#include <stddef.h>
static void *counted_malloc(size_t size);
static void counted_free(void *memory);
#define YYMALLOC counted_malloc
#define YYFREE counted_free
#define YYINITDEPTH 4
}
%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct { int value, uses, ends; } ledger[1000000];
static int entries, grammar, taken, countdown, blocks, is_wrong;
static char failure, text[200], said[200];

static int made(int value) {
    if (++entries == sizeof ledger / sizeof *ledger) { /* as where `$0` differs in each reading */
        fprintf(stderr, "the ledger is too small for %s in grammar %d\n", text, grammar);
        exit(1);
    }
    ledger[entries].value = value % 32749;
    ledger[entries].uses = ledger[entries].ends = 0;
    return entries;
}
static int seen(int entry) { return ledger[entry].value; }
static int used(int entry) {
    ledger[entry].uses++;
    is_wrong |= ledger[entry].ends;
    return seen(entry);
}
static int times(int a, int b) { return (int)((long)a * b % 32749); }
static int sum(int a, int b) { return made(used(a) + used(b)); }

static int fails_by(char way) { return failure == way && countdown-- == 0; }
#define MAYBE_STOP \
    if (fails_by('E')) YYERROR; \
    if (fails_by('A')) YYABORT; \
    if (fails_by('Y')) YYACCEPT;

static int yylex(void);
static void yyerror(const char *message) {
    strcpy(said, strstr(message, "ambiguous") ? "ambiguous" : "exhausted");
}
}
%define parse.error custom
%destructor { ledger[$$].ends++; } <>

@DECLARATIONS@
%%
@RULES@
%%
static void *counted_malloc(size_t size) {
    if (fails_by('M'))
        return NULL;
    blocks++;
    return malloc(size);
}

static void counted_free(void *memory) {
    blocks--;
    free(memory);
}

static int yylex(void) {
    int at = taken++ - 1;
    if (at >= 0 && text[at] == '.')
        return 0;
    yylval = made(at + 2);
    return at < 0 ? GRAMMAR0 + grammar : text[at];
}

static int yyreport_syntax_error(const yypcontext_t *context) {
    yysymbol_kind_t expected[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, expected, YYNTOKENS), i;
    char *end = said + sprintf(said, "rejected at %d, expecting ", taken - 2);
    for (i = 0; i < count; i++)
        *end++ = expected[i] == YYSYMBOL_YYEOF ? '.' : yysymbol_name(expected[i])[1];
    *end = '\0';
    return count < 0 ? 2 : 0;
}

int main(void) {
    while (scanf("%d %c %d %199s", &grammar, &failure, &countdown, text) == 4) {
        int i, status;
        entries = taken = is_wrong = 0;
        strcpy(said, "rejected");
        status = yyparse();
        for (i = 1; i <= entries; i++)
            is_wrong |= ledger[i].ends != !ledger[i].uses;
        printf("%d %s%s%s\n", status, said, is_wrong ? " MISCOUNTED" : "", blocks ? " LEAKED" : "");
    }
    return 0;
}
