/* A libFuzzer target for the built-in scanner, its reports and the tree:

       slrc -o fuzz.c fuzz.y && clang -g -O1 -fsanitize=fuzzer,address,undefined fuzz.c
       ./a.out -close_fd_mask=2

   It parses each input as it is, and then with the allocation failing that the last byte chooses.
   With -DREPLAY it takes the files named, and fails each allocation unless NO_FAILURES is set. */
%code top {
#include <assert.h>
#include <stdlib.h>
#include <string.h>

static long allocations, doomed_allocation, live_blocks;
static size_t doomed_size;

static void *allocate(size_t size)
{
    if (++allocations == doomed_allocation) {
        doomed_size = size;
        return NULL;
    }
    live_blocks++;
    return malloc(size);
}

static void release(void *block)
{
    live_blocks -= block != NULL;
    free(block);
}

#define YYMALLOC allocate
#define YYFREE release
#define YYINITDEPTH 4
#ifndef YYWINDOW_SIZE
#define YYWINDOW_SIZE 16
#endif
}

%tree
%union { char *copy; }
%destructor { release($$); } <copy>

%token <copy> NAME /[A-Za-z_α-ω]\w*/ {
    assert(yytext[yyleng] == '\0');
    if (!($$ = (char *)allocate((size_t)yyleng)))
        YYNOMEM;
    if (yyleng > 20)
        YYREPORT_AT(@$, "the name %s is too long", yytext);
}
%token NUMBER /[0-9]+(\.[0-9]{1,3})?(?i:e-?\d+)?/
%token STRING /"([^"\\]|\\.)*"/
%token BYTES  /`[\x00-\x5f\x61-\xff]{0,5}`/
%token STOP   /!+/ { if (yyleng > 2) YYABORT; YYERROR; }
%skip /\s+/
%skip /#.*/ { assert(yytext[0] == '#'); }
%skip /\/\*([^*]|\*+[^*\/])*\*+\//
%left '+' '/'

%%

file  : entry* ;
entry : NAME '=' value ';' { release($1); }
      | "section" {} STRING? '{' entry* '}'
      | "report" value ';' { YYREPORT_AT(@2, "reported"); }
      | error ';'
      ;
value : NUMBER | STRING+ | BYTES | STOP | "…"
      | value ('+' | '/') value %prec '+'
      | '[' separated(value, ',')? ']'
      | '(' error ')'
      ;

%%

static int is_before(int line, int column, int later_line, int later_column)
{
    return line < later_line || (line == later_line && column <= later_column);
}

static int check_node(const yynode *node, void *data)
{
    YYLTYPE *last_token = (YYLTYPE *)data;
    const YYLTYPE *at = &node->location;
    assert(is_before(at->first_line, at->first_column, at->last_line, at->last_column));
    for (size_t i = 0; i < node->child_count; i++) {
        assert(node->children[i]->parent == node);
        assert(node->children[i]->next == (i + 1 < node->child_count ? node->children[i + 1] : NULL));
    }
    if (node->text) {
        assert(node->length > 0 && node->text[node->length] == '\0');
        assert(is_before(last_token->last_line, last_token->last_column, at->first_line,
                         at->first_column));
        *last_token = *at;
    }
    return 0;
}

static int parse(const char *text, size_t size, long doomed)
{
    YYLTYPE last_token = {1, 1, 1, 1};
    yynode *root;
    allocations = 0;
    doomed_allocation = doomed;
    int status = yyparse_string_tree(text, size, "input", &root);
    assert((status == 0) == (root != NULL));
    yytree_walk(root, check_node, NULL, &last_token);
    yytree_print(root, stderr);
    yytree_free(root);
    assert(live_blocks == 0);
    return status;
}

/* Only the end of a long message can be done without. */
static void parse_starved(const char *text, size_t size, long doomed)
{
    int status = parse(text, size, doomed);
    assert(status == 2 || (status == 1 && doomed_size > 256));
}

int LLVMFuzzerTestOneInput(const unsigned char *bytes, size_t size);

int LLVMFuzzerTestOneInput(const unsigned char *bytes, size_t size)
{
    int status = parse((const char *)bytes, size, 0);
    assert(status != 2);
    if (size > 0)
        parse_starved((const char *)bytes, size, 1 + bytes[size - 1] % allocations);
    return 0;
}

#ifdef REPLAY
int main(int count, char **paths)
{
    static unsigned char bytes[1 << 16];
    for (int i = 1; i < count; i++) {
        FILE *file = fopen(paths[i], "rb");
        assert(file);
        size_t size = fread(bytes, 1, sizeof bytes, file);
        fclose(file);
        parse((const char *)bytes, size, 0);
        for (long doomed = getenv("NO_FAILURES") ? 0 : allocations; doomed > 0; doomed--)
            parse_starved((const char *)bytes, size, doomed);
    }
    printf("%d replayed\n", count - 1);
    return 0;
}
#endif
