"""%tree and --main, with the built-in scanner and without."""

from harness import STRICT_FLAGS, ScratchTest, require
from lexers import BACK_ENDS

SHAPES = r"""
%tree
%token TEXT /<[^>]*>/
%skip /\s+/
%%
top   : item+ | "stop" item { YYACCEPT; } ;
item  : 'a'? ('b' {} | 'c' ('d' 'e'*)+) ';' | unit ;
unit  : inner ;
inner : '[' separated(TEXT, ',') none ']' ;
none  : ;
"""

SHAPES_TREE = r"""top 1:2-3:14
  item 1:2-1:4
    'b' 1:2-1:3
    ';' 1:3-1:4
  item 1:5-1:12
    'a' 1:5-1:6
    'c' 1:6-1:7
    'd' 1:7-1:8
    'e' 1:8-1:9
    'e' 1:9-1:10
    'd' 1:10-1:11
    ';' 1:11-1:12
  item 2:1-3:14
    unit 2:1-3:14
      inner 2:1-3:14
        '[' 2:1-2:2
        TEXT "<é\x00\n\"\\>" 2:2-3:4
        ',' 3:4-3:5
        TEXT "<>" 3:5-3:7
        none 3:7-3:7
        ']' 3:13-3:14
"""

OWN_LEXER = r"""
%code {
#include <stdio.h>
static char spelling[2];
#define YYTOKEN_TEXT spelling
}
%token DIGIT
%%
lines : (DIGIT+ ';' | error ';')* ;
%%
int yylex(void)
{
    int c = getchar();
    spelling[0] = (char)c;
    return c >= '0' && c <= '9' ? DIGIT : c;
}
void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
"""

WALKER = r"""
%code { #include <stdlib.h> }
%tree
%token NUMBER /[0-9]/ { $$ = atoi(yytext); }
%%
sum  : sum '+' term | term ;
term : NUMBER | '[' NUMBER* ']' ;
%%
static int enter(const yynode *node, void *data)
{
    *(long *)data += node->value;
    return node->value == 9 ? 7 : 0;
}

static int leave(const yynode *node, void *data)
{
    const char *letter = node->kind == YYSYMBOL_sum ? "S" : "T";
    return fputs(node->text ? node->text : letter, (FILE *)data) < 0;
}

int main(int count, char **words)
{
    yynode *root;
    long total = 0;
    if (yyparse_tree(&root) != 0)
        return root ? 3 : 1;
    if (count > 1 && words[1][0] == 'p')
        yytree_print(root, stdout);
    else if (count > 1)
        yytree_walk(root->children[0], NULL, leave, stdout);
    int stop = yytree_walk(root, enter, NULL, &total);
    printf(" %ld %d\n", total, stop);
    yytree_free(root->children[0]);
    return 0;
}
"""


class WithScanner(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")

    def test_shapes(self):
        for back_end in BACK_ENDS:
            program = self.build(SHAPES, "--main", back_end)
            text = ' b; acdeed;\n[<é\0\n"\\>,<>      ]\n'
            self.assertEqual(self.execute(program, input=text).stdout, SHAPES_TREE)
            self.assertRegex(self.execute(program, input="stop b; ?").stdout, '^top .*\n  "stop"')

    def test_walking_and_size(self):
        program = self.build(WALKER, flags=STRICT_FLAGS)
        self.assertEqual(self.execute(program, "l", input="1+[23]+4").stdout, "1TS+[23]TS 10 0\n")
        self.assertEqual(self.execute(program, input="1+9+4").stdout, " 10 7\n")
        self.execute(program, input="1+", status=1)
        self.assertEqual(self.execute(program, input=f"[{'1' * 200_000}]").stdout, " 200000 0\n")

        # A stack of this size is too small for any recursion on 20,000 levels.
        small_stack = ["sh", "-c", 'ulimit -s 256 && exec "$@"', "sh"]
        deep = "1" + "+1" * 19_999
        lines = self.execute(*small_stack, program, "p", input=deep).stdout.splitlines()
        self.assertEqual(lines[-1], " 20000 0")
        self.assertEqual(lines[20_001], " " * 80 + '[20001] NUMBER "1" 1:1-1:2')


class WithOwnLexer(ScratchTest):
    def test_tree_and_main(self):
        program = self.build("%tree" + OWN_LEXER, "--main")
        tree = "lines\n  DIGIT \"1\"\n  DIGIT \"2\"\n  ';'\n"
        self.assertEqual(self.execute(program, input="12;").stdout, tree)
        self.assertEqual(self.execute(program, self.write("in", "12;"), "in").stdout, tree * 2)
        result = self.execute(program, input="1x;2;", status=1)
        self.assertEqual((result.stdout, result.stderr), ("", "syntax error\n"))

    def test_main_alone(self):
        program = self.build(OWN_LEXER, "--main")
        self.assertEqual(self.execute(program, input="12;").stdout, "")
        self.execute(program, input="x;1;", status=1)
        self.assertIn("absent: cannot read", self.execute(program, "absent", status=1).stderr)

    def test_what_cannot_be_served_is_refused(self):
        self.write("g.y", "%parse-param {int *sum}\n%%\ns : 'a' ;\n")
        refusal = self.slrc("--main", "g.y", status=1).stderr
        self.assertIn("%parse-param cannot go with --main", refusal)
        self.write("g.y", "%tree\n%define api.push-pull push\n%%\ns : 'a' ;\n")
        self.assertRegex(self.slrc("g.y", status=1).stderr, "error: .*push")

    def test_repetition_and_precise_messages_need_no_patterns(self):
        grammar = OWN_LEXER.replace("(DIGIT+ ';' | error ';')*", "('a'|'d'|'e'|'f')? 'b'* 'c'+")
        program = self.build("%define parse.error precise" + grammar, "--main")
        for sentence in ("abbc", "c"):
            self.execute(program, input=sentence)
        errors = self.execute(program, input="=", status=1).stderr
        self.assertEqual([letter for letter in "abcdef" if f"'{letter}'" in errors], [*"abcdef"])
