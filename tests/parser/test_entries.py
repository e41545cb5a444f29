"""Several start symbols: an entry point for each."""

from harness import ROOT, STRICT_FLAGS, ScratchTest
from programs import BACK_ENDS

GRAMMAR = r"""
%code top {
#include <stdio.h>
static const char *input;
}
%define api.value.type union
%token <int> DIGIT
%nterm <int> sum
%nterm <long> count
%destructor { printf("drop %d;", $$); } sum
%start count sum
%%
count : %empty { $$ = 0; } | count sum ';' { $$ = $1 + 1; (void)$2; } ;
sum : DIGIT | sum '+' DIGIT { $$ = $1 + $3; } ;
%%
static int yylex(void) {
    int c = *input ? *input++ : 0;
    yylval.DIGIT = c - '0';
    return c >= '0' && c <= '9' ? DIGIT : c;
}
static void yyerror(const char *message) { printf("%s;", message); }
int main(int count, char **words) {
    input = words[count - 1];
    MAIN
    return 0;
}
"""

PULL = """if (*words[1] == 's') {
        yyparse_sum_t got = yyparse_sum();
        printf("%d %d %d", got.yystatus, got.yynerrs, got.yyvalue);
    } else if (*words[1] == 'c') {
        printf("%ld", yyparse_count().yyvalue);
    } else {
        printf("%d", yyparse());
    }"""

PUSH = """{
        yypstate *parser = *words[1] == 's' ? yypstate_new_sum() : yypstate_new();
        printf("%d", yypull_parse(parser));
        yypstate_delete(parser);
    }"""


class Entries(ScratchTest):
    def test_each_start_symbol_has_a_function_that_returns_its_value(self):
        for back_end in BACK_ENDS:
            grammar = GRAMMAR.replace("MAIN", PULL)
            program = self.build(grammar, f"-Dparse.backend={back_end}", flags=STRICT_FLAGS)
            for entry, text, said in (
                ("sum", "1+2", "0 0 3"),
                ("sum", "1+2;", "syntax error;drop 3;1 1 0"),
                ("count", "1;2+3;", "2"),
                ("first", "1;", "0"),
                ("first", "1", "syntax error;drop 1;1"),
            ):
                with self.subTest(back_end=back_end, entry=entry, text=text):
                    self.assertEqual(self.execute(program, entry, text).stdout, said)

    def test_a_push_parser_is_made_for_one_of_them(self):
        program = self.build(GRAMMAR.replace("MAIN", PUSH), "-Dapi.push-pull=both")
        self.assertEqual(self.execute(program, "sum", "1+2").stdout, "drop 3;0")
        self.assertEqual(self.execute(program, "first", "1+2;").stdout, "0")

    def test_a_skeleton_of_0_1_refuses_them(self):
        self.write("grammar.y", "%start a b\n%%\na: 'a'; b: 'b';\n")
        said = self.slrc("-S", ROOT / "tests/release/0.1.0/parser.m4", "grammar.y", status=1)
        self.assertIn("several start symbols", said.stderr)
