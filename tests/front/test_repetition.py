"""Groups and repetitions: the language that they make, their rules and their values."""

import itertools
import re

from programs import ProgramTest, program

COUNTED_VALUES = """
%union { int *p; }
%token <p> 'a' 'b' ','
%code { static int live; }
%destructor { live -= $$ != NULL; free($$); } <p>
%%
top : s '.' { printf("live=%d", live); } | error '.' { printf("live=%d", live); } ;
"""
COUNTING_LEXER = "if (c == 'a' || c == 'b' || c == ',') { live++; yylval.p = malloc(4); }"


class Repetition(ProgramTest):
    def rules(self, body):
        self.write("g.y", "%token A \"a\" B\n%%\n" + body)
        shown = self.slrc("--show=grammar", "g.y").stdout
        return re.findall(r"^ +[1-9]\d*  (.* → .*)$", shown, re.M)

    def test_language_is_that_of_the_regular_expression(self):
        grammar = """%%
        lines : (line '.' { putchar('y'); } | error '.' { putchar('n'); yyerrok; })* ;
        line : 'a' 'a'? 'b'* 'c'+ | 'b' separated('a' | 'c' 'b', 'b' | 'c' 'c')? ;
        """
        regex = re.compile("aa?b*c+|b((a|cb)((b|cc)(a|cb))*)?")
        words = ["".join(w) for size in range(7) for w in itertools.product("abc", repeat=size)]
        (said,) = self.outputs(program(grammar), "".join(word + "." for word in words))
        expected = "".join("y" if regex.fullmatch(word) else "n" for word in words)
        self.assertEqual(expected, said.replace("syntax error ", ""))
        self.assertIn("y", expected)

    def test_equal_uses_share_a_left_recursive_helper(self):
        self.assertEqual(
            [
                "s → A* B",
                "s → A* separated(B, ',')?",
                "A* → ε",
                'A* → A* "a"',
                "separated(B, ',') → B",
                "separated(B, ',') → separated(B, ',') ',' B",
                "separated(B, ',')? → ε",
                "separated(B, ',')? → separated(B, ',')",
            ],
            self.rules("""s : A* B | "a" * separated( B , ',' )? ;"""),
        )

    def test_groups_with_actions_are_not_shared(self):
        self.assertEqual("s → (B {…}) (B {…})#2", self.rules("s : (B { }) (B { }) ;")[0])

    def test_separated_is_an_ordinary_name_too(self):
        self.assertEqual("s → separated (B)", self.rules("s : separated (B) ; separated : A ;")[0])

    def test_values_without_actions(self):
        grammar = """%union { int n; }
        %token <n> N
        %%
        s : 'a' N? 'b' ('(' N ')' | N | 'x') 'c' N* 'd' separated(N, ',')[last]
            { printf("%d %d %d %d", $2, $4, $6, $last); } ;
        """
        lexer = "yylval.n = c - '0'; if (c >= '0' && c <= '9') return N;"
        self.assertEqual(
            ["1 2 4 7", "0 0 0 9"],
            self.outputs(program(grammar, lexer), "a1b(2)c34d5,6,7", "abxcd9"),
        )

    def test_actions_gather_a_value(self):
        grammar = """%define api.prefix {gather}
        %%
        s : (d { $$ = $$ * 10 + $1; } | '_')* ';' (d[v] { $$ += $v; })+ ';'
            separated(d { $$ = $1 * 2; } d { $$ += $2 + $3; }, ',') ('!' { $$ = 1; })?
            { printf("%d %d %d %d", $1, $3, $5, $6); } ;
        d : '1' | '2' | '3' ;
        """
        self.assertEqual(
            ["123 6 12 1", "0 3 3 0"], self.outputs(program(grammar), "1_2_3;321;12,32!", ";3;11")
        )

    def test_values_that_are_passed_over_are_destroyed_once(self):
        grammar = COUNTED_VALUES + (
            "s : '1' 'a'* { live -= $2 != NULL; free($2); }\n"
            "  | '2' separated('a' 'b', ',') { live--; free($2); }\n"
            "  | '3' separated('a' { live--; free($1); } | 'b', ',') ;\n"
        )
        good = ["1.", "1aaa.", "2ab,ab,ab.", "3a,b,a,b."]
        bad = ["1aab.", "1b.", "2ab,a,.", "3a,b,,."]
        self.assertEqual(
            ["live=0"] * len(good) + ["syntax error live=0"] * len(bad),
            self.outputs(program(grammar, COUNTING_LEXER), *good, *bad),
        )

    def test_an_action_in_a_list_keeps_its_line(self):
        text = program("%%\ns : ('a' {\nprintf(\"%d \", __LINE__); })+ { (void)$1; } ;")
        line = text[: text.index("__LINE__")].count("\n") + 1
        self.assertEqual([f"{line} {line} "], self.outputs(text, "aa"))
