"""Where options and groups are written out in place, where they are not, and what is said then."""

import re
import string

from programs import ProgramTest, program

DECLARATION = "%%\nd : 'c'? 'n' 'n' | 'n' '(' ;\n"
OPTIONS = " ".join(f"'{letter}'?" for letter in string.ascii_uppercase[:20])
COLUMNS = """
    static int column;
    yylloc.first_column = ++column;
    yylloc.last_column = -column;
"""


class Inlining(ProgramTest):
    def show(self, grammar, *flags):
        self.write("g.y", grammar)
        result = self.slrc("-fno-caret", "--show=grammar", *flags, "g.y")
        rules = re.findall(r"^ +[1-9]\d*  (.*? → .*?)(?:  written as .*)?$", result.stdout, re.M)
        return rules, result.stderr

    def test_only_the_helper_that_does_harm_is_inlined(self):
        rules, _ = self.show("%%\nd : 'c'? 'n' 'n' ';'? | 'n' '(' ;")
        self.assertEqual(
            ["d → 'n' 'n' ';'?", "d → 'c' 'n' 'n' ';'?", "d → 'n' '('", "';'? → ε", "';'? → ';'"],
            rules,
        )

    def test_a_conflict_that_rules_by_hand_would_have_leaves_the_helper(self):
        rules, said = self.show("%expect 1\n%%\ns : 'i' s ('e' s)? | 'x' ;")
        self.assertEqual(("s → 'i' s ('e' s)?", ""), (rules[0], said))

    def test_precedence_settles_an_optional_else(self):
        grammar = """%expect 0
        %precedence 'i'
        %precedence 'e'
        %%
        s : 'i' s ('e' s { $$ = 1; })? { printf("%d", $3); } | 'x' ;
        """
        self.assertEqual(["10", "11"], self.outputs(program(grammar), "iixex", "iixexex"))

    def test_twenty_options_in_a_row_make_few_rules(self):
        self.write("g.y", f"%%\nd : {OPTIONS} 'n' 'n' | 'n' '(' ;")
        self.assertEqual("", self.slrc("g.y").stderr)
        rules, _ = self.show(self.read("g.y"))
        self.assertEqual(22, sum(rule.startswith("d → ") for rule in rules))

    def test_many_true_conflicts_do_not_use_up_the_search(self):
        rule = "s{0} : 'a'? 'b'? 'n' 'n' | 'n' '(' | 'i' s{0} ('e' s{0})? ;\n"
        numbers = range(300)
        top = " | ".join(f'"{i}" s{i}' for i in numbers)
        self.write("g.y", f"%expect 300\n%%\ntop : {top} ;\n" + "".join(map(rule.format, numbers)))
        self.assertEqual("", self.slrc("-fsyntax-only", "g.y").stderr)

    def test_the_helper_is_named_where_the_bound_is_met(self):
        prefixes = " | ".join(f"'{letter}' x" for letter in string.ascii_uppercase[:20])
        self.write("g.y", f"%%\nd : {OPTIONS} 'n' 'n' | x '(' ;\nx : 'n' | {prefixes} ;")
        self.assertRegex(self.slrc("g.y").stderr, r"'A'\?.*\n?.*too many rules")

    def test_an_expect_that_allowed_the_conflict_gets_a_note(self):
        for grammar in ("%expect 1\n" + DECLARATION, "%%\nd : ('c' | %expect 1) 'n' 'n' | 'n' ;"):
            self.write("g.y", grammar)
            said = self.slrc("-Werror", "-fno-caret", "g.y").stderr
            self.assertRegex(said, r"\Ag.y:\d+:\d+: note: this .*%expect can go: .*\n\Z")

    def test_expected_conflicts_between_reductions_keep_their_winners(self):
        rules = "%%\ns : t? s | t | 'x' ;\nt : t? | 'y' ;"
        self.write("g.y", "%expect 4\n%expect-rr 4\n" + rules)
        said = self.slrc("--try=y y", "g.y").stderr
        self.assertRegex(said, r"g.y:2:1: note: no option or group is inlined")

    def test_an_expect_rr_can_go_where_no_conflict_is_left(self):
        self.write("g.y", "%expect-rr 1\n%%\nd : 'a'? 'n' 'x' | 'b'? 'n' 'y' ;")
        self.assertIn("this %expect-rr can go", self.slrc("--try=n y", "g.y").stderr)

    def test_an_expect_that_was_wrong_stays_wrong(self):
        self.write("g.y", "%expect 2\n" + DECLARATION)
        self.assertIn("allows exactly 2", self.slrc("g.y", status=1).stderr)

    def test_an_action_with_a_static_variable_is_not_copied(self):
        self.write("g.y", "%%\nd : 'c'? 'n' 'n' { static int count; count++; } | 'n' '(' ;")
        self.assertIn("static variable", self.slrc("g.y").stderr)

    def test_an_action_with_a_static_constant_is_copied(self):
        grammar = """%expect 0
        %%
        d : '1'? 'n' 'n' { static const char *const names[] = {"no", "yes"};
                           printf("%s", names[$1]); }
          | 'n' '(' ;
        """
        self.assertEqual(["no", "yes"], self.outputs(program(grammar), "nn", "1nn"))

    def test_a_static_pointer_to_constants_is_a_variable(self):
        for declaration in ("const char *last", "const int a = 0, *b", "int (*f)(const int)"):
            self.write("g.y", f"%%\nd : 'c'? 'n' 'n' {{ static {declaration}; }} | 'n' '(' ;")
            self.assertIn("static variable", self.slrc("g.y").stderr, declaration)

    def test_an_action_that_steers_the_parser_keeps_its_turn(self):
        grammar = """%expect 0
        %%
        d : ('c' { printf("early "); YYABORT; })? 'n' 'n' { printf("late"); } | 'n' '(' ;
        """
        self.assertEqual(["early ", "late"], self.outputs(program(grammar), "c?", "nn"))

    def test_an_absent_option_drags_no_location(self):
        grammar = """%%
        s : 'x' d { printf("%d", @2.first_column); }
          | 'y' e[inner] { printf("%d", @inner.first_column); } 'z' ;
        d : 'a'? 'b'* 'v' ;
        e : d ;
        """
        self.assertEqual(
            ["2"] * 5, self.outputs(program(grammar, COLUMNS), "xv", "xbv", "xabv", "yvz", "ybbvz")
        )

    def test_an_inlined_helper_begins_at_its_own_first_token(self):
        grammar = """%rule %inline tail : 'b'? 'c' ;
        %%
        s : 'x' tail { printf("%d", @2.first_column); }
          | 'y' tail { printf("%d", @2.first_column); } 'z' ;
        """
        self.assertEqual(
            ["2"] * 4, self.outputs(program(grammar, COLUMNS), "xc", "xbc", "ycz", "ybcz")
        )
