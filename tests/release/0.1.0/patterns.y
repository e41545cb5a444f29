/* Uses what a parser with patterns offers, and under %tree what its tree does. Parses the text
   of the first argument, the file that the second names, and standard input. */
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define YYWINDOW_SIZE 16
#define YYPRINT_ERROR(name, place, message) \
    printf("[%s:%d: %s]", name, (place) ? (place)->first_column : 0, message)
}

%parse-param {int *total}
%define api.value.type union
%token <int> NUMBER /[0-9]+/ { $$ = atoi(yytext); if (yyleng > 3) return NAME; }
%token NAME /[a-zα-ω]+/
%token LET "let"
%skip /\s+|#.*/

%%

file  : (entry ';')* ;
entry : "let" NAME '=' separated(item, ',') | error ;
item  : NUMBER { *total += $1; if ($1 == 13) YYREPORT_AT(@1, "%d is unlucky", $1); } ;

%%

#ifdef TREE
static int count_node(const yynode *node, void *count) {
    *(int *)count += node->text == NULL;
    return 0;
}

static int show(int status, yynode **root) {
    int count = 0;
    if (!*root) return status;
    const yynode *entry = (*root)->children[0], *name = entry->children[0]->next;
    yytree_walk(*root, count_node, NULL, &count);
    printf("%s %d %d %s %d %d %d\n", yytree_name(entry), (int)entry->child_count,
           name->kind == YYSYMBOL_NAME && name->parent == entry, name->text, (int)name->length,
           entry->children[3]->children[0]->value.NUMBER, count);
    yytree_print(entry->children[3], stdout);
    yytree_free(*root);
    return status;
}

static yynode *root;
#define PARSE_STRING(text) \
    show(yyparse_string_tree(text, strlen(text), "text", &root, &total), &root)
#define PARSE_FILE(path) show(yyparse_file_tree(path, &root, &total), &root)
#define PARSE_INPUT() show(yyparse_tree(&root, &total), &root)
#else
#define PARSE_STRING(text) yyparse_string(text, strlen(text), "text", &total)
#define PARSE_FILE(path) yyparse_file(path, &total)
#define PARSE_INPUT() yyparse(&total)
#endif

int main(int count, char **arguments) {
    int total = 0;
    if (count != 3) return 2;
    printf("=%d\n", PARSE_STRING(arguments[1]));
    printf("=%d\n", PARSE_FILE(arguments[2]));
    printf("=%d\n", PARSE_INPUT());
    printf("%d\n", total);
    return 0;
}
