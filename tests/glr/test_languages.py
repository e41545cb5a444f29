"""GLR with the built-in scanner, the trees, and the rest of the notation."""

import json

from harness import STRICT_FLAGS, ScratchTest, require

WORDS = r"""
%glr-parser
%token NAME /[a-z]+/
%skip /\s+/
%code { static int first(YYSTYPE a, YYSTYPE b) { (void)b; return a; } }
"""

# Only the end of a list tells what its names are.
LISTS = """
%%
file : item*[items] ;
item : '(' separated(variable, ',')[names] ')' "=>" NAME[body] ';' -> function
     | '(' separated(value, ',')[parts] ')' ';' -> tuple
     | error ';' -> broken
     | sum '.' ;
variable : NAME[name] ;
value : NAME[name] ;
sum : sum[left] '+' sum[right] %merge <first> -> add | value ;
"""

PRINTING_MAIN = r"""
%%
int main(void) {
    yynode *root;
    int status = yyparse_tree(&root);
    if (root)
        PRINT(root, stdout);
    yytree_free(root);
    return status;
}
"""


def shape(node):
    """A JSON tree as nested lists, each of which begins with its kind and span."""
    if isinstance(node, dict):
        return [node["_kind"], *node["_span"], *(shape(v) for k, v in node.items() if k[0] != "_")]
    return list(map(shape, node)) if isinstance(node, list) else node


class Languages(ScratchTest):
    def program(self, grammar, *options, flags=()):
        require("re2c")
        flags = [*STRICT_FLAGS, "-Wno-unused-function", *flags]
        return self.build(WORDS + grammar, "-Wnone", *options, flags=flags)

    def test_typed_trees_hold_one_reading_with_its_text_and_places(self):
        program = self.program(f"%ast {LISTS}{PRINTING_MAIN}", flags=["-DPRINT=yytree_print_json"])
        result = self.execute(program, input="(a, bc) => d; (e); x+y+z.")
        function = ["function", 0, 13, [["variable", 1, 2, "a"], ["variable", 4, 6, "bc"]], "d"]
        self.assertEqual(
            shape(json.loads(result.stdout))[3][:2],
            [function, ["tuple", 14, 18, [["value", 15, 16, "e"]]]],
        )
        add = json.loads(result.stdout)["items"][2]
        self.assertEqual((add["_span"], add["left"]["_span"]), ([19, 24], [19, 22]))

    def test_a_tree_is_that_of_a_grammar_which_needs_no_glr(self):
        rules = LISTS.replace(" %merge <first>", "")
        plain = "%left '+'" + rules.replace("separated(variable", "separated(value")
        trees, printing = [], ["-DPRINT=yytree_print"]
        for grammar in (LISTS, plain):
            program = self.program(f"%tree {grammar}{PRINTING_MAIN}", flags=printing)
            long_list = f"({'longername, ' * 8000}z) => b;"  # longer than the scanner's window
            trees.append(self.execute(program, input=f"a+b+c. {long_list} (p,\n q);").stdout)
        self.assertEqual(trees[0].count("variable"), 8001)
        self.assertEqual(trees[0].replace("variable", "value"), trees[1])

    def test_errors_in_a_split(self):
        program = self.program("%tree" + LISTS.replace(" %merge <first>", ""), "--main")
        self.write("text", "(a, b) c;\n(a ? b);\n x + y\n + z.")
        said = self.execute(program, "text", status=1).stderr.splitlines()
        self.assertEqual(
            [line for line in said if line.startswith("text")],
            [
                "text:1:8: syntax error, unexpected NAME, expecting \"=>\" or ';'",
                "text:2:4: syntax error, unexpected character '?'",
                "text:3:2: syntax is ambiguous: this sum is either"
                " sum(sum '+' sum) '+' sum or sum '+' sum(sum '+' sum)",
            ],
        )
        self.assertEqual(said[-2:], ["    3 |  x + y", "      |  ^~~~~"])

    def test_a_contextual_token_competes_if_any_stack_could_shift_it(self):
        program = self.program(
            """%contextual "from"
            %nterm rest "an ending"
            %%
            file : line* ;
            line : p NAME rest { puts("keyword"); } | q NAME NAME ';' { puts("name"); } ;
            rest : "from" NAME ';' | '.' ;
            p : '(' ;
            q : '(' | '[' ;""",
            "--main",
        )
        self.write("text", "( from from to; ( a to; [ a from; ( a ;")
        result = self.execute(program, "text", status=1)
        self.assertEqual(result.stdout.split(), ["keyword", "name", "name"])
        self.assertIn("syntax error, unexpected ';', expecting NAME or an ending", result.stderr)

    def test_the_report_names_unit_rules_that_the_parser_skips(self):
        rules = "%%\nstmt : decl | use ; decl : NAME NAME ; use : word NAME ; word : NAME ;"
        program = self.program(rules, "--main")
        said = self.execute(program, input="a b", status=1).stderr
        self.assertIn("this stmt is either use(word(NAME) NAME) or decl(NAME NAME)\n", said)

    def test_the_report_points_past_empty_symbols_and_names_a_cycle(self):
        rules = """%%
        file : '.' sum | '!' many ;
        sum : sign NAME '+' NAME | sign NAME plus NAME ;
        sign : '-' | %empty ;
        plus : '+' ;
        many : many many | NAME | %empty ;"""
        program = self.program(rules, "--main")
        said = self.execute(program, input=".\n\n  a + b", status=1).stderr
        self.assertRegex(said, "^<stdin>:3:3: syntax is ambiguous: this sum is either ")
        said = self.execute(program, input="! a b c", status=1).stderr
        self.assertIn("this many derives itself, and so has readings without end\n", said)

    def test_the_next_call_gets_the_token_that_ended_a_split(self):
        program = self.program(
            r"""%token WORD /[A-Z]/ { $$ = yytext[0]; }
            %destructor { printf("lost "); } WORD
            %code {
            #include <stdio.h>
            static int goes_on;
            }
            %%
            top : %empty | top stmt { goes_on = 1; YYACCEPT; } ;
            stmt : type '*' WORD ';' %dprec 2 { printf("%c%c@%d ", $1, $3, @1.first_column); }
                 | expr ';' %dprec 1 { printf("%c ", $1); } ;
            type : WORD ;
            expr : WORD | expr '*' WORD { $$ = $3; } ;
            %%
            int main(void) {
                int status;
                do {
                    goes_on = 0;
                    status = yyparse();
                } while (goes_on && status == 0);
                return status;
            }"""
        )
        said = self.execute(program, input="A*B; C*D; E; F*G*H; I*J;").stdout
        self.assertEqual(said, "AB@1 CD@6 E H IJ@21 ")
