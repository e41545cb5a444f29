/* Nested lists whose every value is on the heap. It builds as any kind of parser, and its checks
   abort if a value or a block of the parser's own is lost or freed twice. It is also a libFuzzer
   target, for any -D of slrc's:

       slrc -Dparse.backend=direct lists.y
       clang -g -O1 -DFUZZING -fsanitize=fuzzer,address,undefined parser.c && ./a.out */
%code top {
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long blocks_held, allocations, failing_allocation;

static void *hold(size_t size)
{
    blocks_held++;
    return malloc(size);
}

static void *try_to_hold(size_t size)
{
    return ++allocations == failing_allocation ? NULL : hold(size);
}

static void release(void *block)
{
    if (!block || --blocks_held < 0)
        abort();
    free(block);
}

#define YYMALLOC try_to_hold
#define YYFREE release
#define YYINITDEPTH 4
#define YYMAXDEPTH 300
}

%code {
#if YYPURE && defined YYLTYPE_IS_DECLARED
#define LEX_PARAMETERS YYSTYPE *value, YYLTYPE *where
#define ERROR_PARAMETERS YYLTYPE *where, const char *message
#define USE_LOCATION (void)where
#elif YYPURE
#define LEX_PARAMETERS YYSTYPE *value
#else
#define LEX_PARAMETERS void
#endif
#ifndef USE_LOCATION
#define ERROR_PARAMETERS const char *message
#define USE_LOCATION (void)0
#endif
static int yylex(LEX_PARAMETERS);
static void yyerror(ERROR_PARAMETERS);
}

%expect 5
%union { int *count; }
%token <count> WORD "a word, whose name is so long that a message which holds it has to go to the heap, since it fits in no buffer on the stack"
%token FAR 1000000
%type <count> list items item atom
%destructor { release($$); } <count>
%printer { fprintf(yyo, " %d", *$$); } <count>

%%
text  : list { release($1); } ;
list  : '(' items ')' { $$ = $2; }
      | '(' error ')' { if (!($$ = (int *)try_to_hold(sizeof(int)))) YYNOMEM; *$$ = 0; yyerrok; }
      ;
items : item
      | items ',' item { $$ = $1; *$$ += *$3; release($3); }
      ;
item  : list
      | atom
      | '!' WORD { release($2); $$ = NULL; YYERROR; }
      | '.' WORD { release($2); $$ = NULL; YYACCEPT; }
      | '?' WORD { release($2); $$ = NULL; YYABORT; }
      ;
atom  : WORD
      | WORD FAR { $$ = $1; }
      | WORD six six six six six six '~' { $$ = $1; }
      | WORD none none none none none none '^' { $$ = $1; }
      ;
six   : gap gap gap gap gap gap ;
gap   : %empty ;
none  : %empty | '_' ;
%%
static const uint8_t *next, *end;

static int yylex(LEX_PARAMETERS)
{
#if !YYPURE
    YYSTYPE *value = &yylval;
#endif
    USE_LOCATION;
    if (next == end)
        return 0;
    switch (*next++) {
    case 'w':
        value->count = (int *)hold(sizeof(int));
        *value->count = 1;
        return WORD;
    case 'f': return FAR;
    case 'e': return YYerror;
    case 'n': return -2;
    case 'x': return INT32_MAX;
    default: return next[-1];
    }
}

static void yyerror(ERROR_PARAMETERS)
{
    USE_LOCATION;
    if (strlen(message) < strlen("syntax error"))
        abort();
}

#ifdef CUSTOM_MESSAGES
static int yyreport_syntax_error(const yypcontext_t *context)
{
    yysymbol_kind_t expected[YYNTOKENS];
    return yypcontext_expected_tokens(context, expected, YYNTOKENS) < 0 ? 2 : 0;
}
#endif

static int parse(const uint8_t *text, size_t size, long failing)
{
    int status;
    next = text;
    end = text + size;
    allocations = 0;
    failing_allocation = failing;
    status = yyparse();
    if (blocks_held != 0 || status < 0 || status > 2)
        abort();
    return status;
}

#ifdef FUZZING
/* The first byte picks the allocation that fails. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size > 0)
        parse(bytes + 1, size - 1, bytes[0] % 32);
    return 0;
}
#else
/* For each line, prints the status with all the memory it wants, and then the status as each of
   that run's allocations fails. */
int main(void)
{
    char line[4096];
    while (fgets(line, sizeof line, stdin)) {
        size_t size = strcspn(line, "\n");
        long failing, count;
        printf("%d:", parse((const uint8_t *)line, size, 0));
        for (count = allocations, failing = 1; failing <= count; failing++)
            printf("%d", parse((const uint8_t *)line, size, failing));
        printf("\n");
    }
    return 0;
}
#endif
