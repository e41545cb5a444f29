"""--try and --try-file: words, the trace, the tree and rejections."""

import random

from harness import ROOT, ScratchTest
from tables import METHODS, Run, bnf, random_rules, read_prt, trace_actions

EXPRESSION = ROOT / "examples/textbook/expression.bnf"
STATEMENT = r"""
%token NUMBER "number" IF "if" ARROW "=>" END 0 "end of file"
%%
s : IF NUMBER "=>" '=' ' ' '\n' "two words" ;
"""


class Try(ScratchTest):
    def tree(self, grammar, text):
        return self.slrc(f"--try={text}", grammar).stdout.split("\n\n")[1]

    def rejection(self, grammar, text, *options):
        return self.slrc(f"--try={text}", *options, grammar, status=1).stderr

    def compare_with_plain_run(self, generator, rules, method):
        options = f"--lr={method}", self.write("g.bnf", bnf(rules))
        run = Run(read_prt(self.slrc("--show=prt", *options).stdout), rules)
        tokens, outcome = [], "shift"
        while outcome == "shift":
            expected = run.expected()
            is_careful = expected and len(tokens) < 8 and generator.random() < 0.85
            tokens.append(generator.choice(sorted(expected) if is_careful else run.table.tokens))
            outcome = run.feed(tokens[-1])
        result = self.slrc("--try", " ".join(tokens), *options, status=int(outcome != "accept"))
        actions = trace_actions(result.stdout)
        if outcome == "loop":
            self.assertEqual(actions[:-1], run.actions[: len(actions) - 1])
        else:
            self.assertEqual(actions, run.actions)
        self.assertEqual("loops for ever" in result.stderr, outcome == "loop")
        if outcome != "accept":
            self.assertEqual(set(result.stderr.partition("could have come:")[2].split()), expected)
        return outcome

    def test_steps_and_expected_tokens_are_those_of_the_table(self):
        generator, outcomes = random.Random(3), set()
        for method in METHODS * 12:
            rules = random_rules(generator)
            with self.subTest(method=method, grammar=bnf(rules)):
                outcomes.add(self.compare_with_plain_run(generator, rules, method))
        self.assertEqual(outcomes, {"accept", "error", "loop"})

    def test_a_token_goes_by_name_alias_or_literal(self):
        grammar = self.write("g.y", STATEMENT)
        trees = {
            self.tree(grammar, text)
            for text in (
                r"""IF NUMBER ARROW '=' ' ' '\n' "two words" """,
                r""" "if" "number" "=>" = ' ' '\n' "two words" END""",
                """if\tnumber=>=' '\n'\\n'"two words" """,
            )
        }
        self.assertEqual(len(trees), 1)
        self.assertIn("nothing can follow the end", self.rejection(grammar, "if END if"))

    def test_unknown_words(self):
        self.assertRegex(
            self.rejection(self.write("g.y", STATEMENT), "if NUMBR"),
            r"(?s)<try>:1:4: error: NUMBR is not a token.*did you mean NUMBER\?",
        )
        self.assertIn("idid is not a token", self.rejection(EXPRESSION, "idid"))
        self.assertIn("T is a nonterminal", self.rejection(EXPRESSION, "id + T"))

    def test_rejection_is_at_its_place(self):
        self.write("input", "id +\n  id id\n")
        stderr = self.slrc("--try-file=input", EXPRESSION, status=1).stderr
        self.assertIn("input:2:6: error: unexpected id", stderr)
        self.assertIn("1:5: error: unexpected end of input", self.rejection(EXPRESSION, "id +"))
        self.assertIn("could have come: ( id\n", self.rejection(EXPRESSION, ""))

    def test_reductions_for_the_faulty_token_hide_no_expected_one(self):
        for method in METHODS:
            stderr = self.rejection(EXPRESSION, "id )", f"--lr={method}")
            self.assertIn("could have come: + * $\n", stderr)

    def test_loops_end(self):
        for text, sentence in [
            ("%start s\n%%\nb : a ;\na : b | 'x' ;\ns : a ;", "x"),
            ("%%\ns : e s 'x' | f ;\ne : ;\nf : ;", "x"),
            ("%token END 0\n%%\ns : END s | 'x' ;", ""),
        ]:
            self.assertIn("loops for ever", self.rejection(self.write("g.y", text), sentence))

    def test_a_rule_may_shift_the_end_of_input(self):
        grammar = self.write("g.y", "%token END 0\n%%\ns : 'x' END ;")
        self.assertEqual(self.tree(grammar, "x"), "s\n├─ 'x'\n└─ END\n")

    def test_a_repetition_is_one_node(self):
        grammar = self.write("g.y", "%%\ns : 'a'* 'b'* ;")
        expected = "s\n├─ 'a'*\n│  ├─ 'a'\n│  └─ 'a'\n└─ 'b'* → ε\n"
        self.assertEqual(self.tree(grammar, "a a"), expected)

    def test_long_input_gives_short_lines(self):
        depth = 10000
        self.write("input", "( " * depth + "a" + " )" * depth)
        grammar = ROOT / "examples/textbook/parentheses.bnf"
        trace, tree = self.slrc("--try-file=input", grammar).stdout.split("\n\n")
        self.assertEqual(len(trace_actions(trace)), 3 * depth + 3)
        self.assertEqual(tree.count("─ "), 3 * depth + 1)
        self.assertLess(max(map(len, (trace + "\n" + tree).splitlines())), 120)
