"""The trees as C and C++ see them, through the header."""

from harness import CC, STRICT_FLAGS, require
from trees import LANGUAGE, TreeTest

TYPED = """%ast
%define api.prefix {calc_}
%define api.token.prefix {CALC_}
%define tree.data {double}
%code { #include <stdlib.h> }
""" + LANGUAGE.replace("[op]", "[operator]").replace("-> call", "-> do").replace(
    "NUMBER /[0-9]+/ STRING", "NUMBER /[0-9]+/ { $$ = atoi(yytext); }\n%token STRING"
)

CONCRETE = "%tree\n%define api.prefix {other_}\n%define tree.data {int}\n" + LANGUAGE

USER = r"""
#include "calc.h"
#include "other.h"
#include <string.h>

static calc_node *root;

static int evaluate(calc_node *node, void *data)
{
    int line, column;
    (void)data;
    switch (node->kind) {
    case CALC_NODE_number:
        node->data += node->as.number.digits.value;
        break;
    case CALC_NODE_binary:
        node->data = node->as.binary.left->data + node->as.binary.right->data *
                     (calc_token_code(node->as.binary.OPERATOR) == '-' ? -1 : 1);
        break;
    case CALC_NODE_let:
        calc_tree_locate(root, node->as.let.name.start, &line, &column);
        printf("%s %s %d:%d %g\n", calc_tree_name(node), node->as.let.name.text, line, column,
               node->as.let.value->data);
        return calc_token_code(node->as.let.type) == CALC_NAME ? 7 : 0;
    case CALC_NODE_do:
        node->data = node->as.do_.args.items[node->as.do_.args.count - 1]->data;
        break;
#ifndef FORGETS
    case CALC_NODE_string:
#endif
    case CALC_NODE_file:
    case CALC_NODE_variable:
        break;
    }
    return 0;
}

int main(void)
{
    const char *text = "let a = 9 - 2 + 1;\n\"\303\251\";\tlet b: t = f(1, 2);\nlet c = 0;";
    other_node *concrete, *statement;
    if (calc_parse_string_tree(text, strlen(text), NULL, &root) ||
        other_parse_string_tree(text, strlen(text), NULL, &concrete))
        return 1;
    printf("%d\n", calc_tree_walk(root, NULL, evaluate, NULL));
    statement = concrete->children[2];
    printf("%s %u-%u %d %d\n", other_tree_alternative(statement), other_tree_span(statement).start,
           other_tree_span(statement).end, statement->data, !other_tree_alternative(concrete));
    calc_tree_free(root);
    other_tree_free(concrete);
    return 0;
}
"""

OWN_LEXER = r"""
%ast
%locations
%define api.pure full
%param {const char **cursor}
%code {
#include <stdio.h>
static int yylex(YYSTYPE *value, YYLTYPE *where, const char **cursor);
static void yyerror(YYLTYPE *where, const char **cursor, const char *message);
}
%token DIGIT
%%
file : (DIGIT[key] '=' DIGIT[value] -> pair | error ';' | stop)*[pairs] ;
stop : '!' DIGIT[key] -> pair { YYACCEPT; } ;
%%
static int yylex(YYSTYPE *value, YYLTYPE *where, const char **cursor)
{
    char c = *(*cursor)++;
    where->first_column = where->last_column++;
    *value = c - '0';
    return c >= '0' && c <= '9' ? DIGIT : c;
}

static void yyerror(YYLTYPE *where, const char **cursor, const char *message)
{
    printf("%d %s before %s\n", where->first_column, message, *cursor);
}

static int show(yynode *node, void *data)
{
    if (node->kind == YYNODE_pair)
        printf("%d %d-%d\n", node->as.pair.key.value, node->location.first_column,
               node->location.last_column);
    return data != NULL;
}

int main(int count, char **words)
{
    yynode *root;
    const char *cursor = words[count - 1];
    int result = yyparse_tree(&root, &cursor);
    yytree_walk(root, show, NULL, NULL);
    yytree_free(root);
    return result;
}
"""

C89 = ["-ansi", *STRICT_FLAGS]
CXX = ["-x", "c++", "-Wall", "-Wextra", "-Werror"]


class Interface(TreeTest):
    def generate(self):
        self.slrc("-d", "-o", "calc.c", self.write("calc.y", TYPED))
        self.slrc("-d", "-o", "other.c", self.write("other.y", CONCRETE))
        self.write("user.c", USER)

    def test_two_trees_in_one_program(self):
        self.generate()
        program = self.compile(*C89, "-DOPERATOR=operator", "user.c", "calc.c", "other.c")
        output = self.execute(program).stdout
        self.assertEqual(output, "let a 1:5 8\nlet b 2:13 2\n7\nlet 25-44 0 1\n")

        check = [CC, *C89, "-fsyntax-only", "user.c"]
        misspelt = self.execute(*check, "-DOPERATOR=oprator", status=1)
        self.assertIn("oprator", misspelt.stderr)
        forgotten = self.execute(*check, "-DOPERATOR=operator", "-DFORGETS", status=1)
        self.assertIn("CALC_NODE_string", forgotten.stderr)

    def test_as_cxx(self):
        require("c++")
        self.generate()
        self.execute("c++", *CXX, "-fsyntax-only", "-DOPERATOR=operator_", "user.c")
        strict = ["-Wold-style-cast", "-Wzero-as-null-pointer-constant", "-Wswitch-default"]
        self.execute("c++", *CXX, *strict, "-fsyntax-only", "calc.c", "other.c")

    def test_own_lexer_with_locations_recovery_and_accept(self):
        program = self.build(OWN_LEXER, flags=C89)
        recovered = self.execute(program, "1=23==;4=5").stdout
        self.assertEqual(recovered, "6 syntax error before ;4=5\n1 1-4\n4 8-11\n")
        self.assertEqual(self.execute(program, "1=2!7???").stdout, "7 4-6\n")

    def test_names_that_c_has_taken(self):
        kinds = "%ast\n%token A\n%%\ns : A -> ENOENT | 'a' -> _Bool | 'b' -> YYACCEPT | 'c' -> A ;"
        self.slrc("--main", "-oparser.c", self.write("g.y", kinds))
        self.execute(CC, "-fsyntax-only", "parser.c")
        refusal = self.slrc("-y", "g.y", status=1).stderr
        self.assertIn("g.y:4:59: error: the token A is a macro", refusal)
        self.write("g.y", "%ast\n%token A\n%%\ns : A[INT_MAX] A[A] ;")
        refusal = self.slrc("-y", "g.y", status=1).stderr
        self.assertRegex(refusal, "(?s)4:7: error: 'INT_MAX' is a macro.*4:18: error: the token A")
