/* Nested lists, read from strings with no stdio. The test adds a tree, repair or GLR. */
%code top {
#include <stddef.h>
void put(const char *text);
void put_number(long number);
void run(void);

#define YYNO_STDIO
#define YYINITDEPTH 8
#define YYPRINT_ERROR(name, where, message) \
    (put_number((where) ? (where)->first_column : 0), put(" "), put(message), put("\n"))
}

%token WORD /[a-zé]+/ { put(yytext); put(" "); }
%skip /\s+/
%skip /\/\*/ %until /\*\//

%%

item : WORD[word]                             -> word
     | '(' separated(item, ',')?[items] ')'   -> list
     ;

%%

#ifdef HAS_A_TREE
static int put_span(NODE *node, void *data) {
    (void)data;
    put_number((long)yytree_span(node).start);
    put("-");
    put_number((long)yytree_span(node).end);
    put(" ");
    return 0;
}

static int parse(const char *text) {
    yynode *root;
    int status = yyparse_string_tree(text, strlen(text), "text", &root);
    if (root)
        yytree_walk(root, put_span, NULL, NULL);
    yytree_free(root);
    return status;
}
#else
static int parse(const char *text) { return yyparse_string(text, strlen(text), "text"); }
#endif

void run(void) {
    static const char *const texts[] = {
        "(one, /* not */ (two))", "((((((((((((été))))))))))))", "(a,b,c,d,e,f,g,h,i,j)",
        "(one two)", "(one, ?)", "(one /*",
    };
    size_t i;
    for (i = 0; i < sizeof texts / sizeof *texts; i++) {
        put_number(parse(texts[i]));
        put("\n");
    }
}
