"""--sentences: the table accepts them, and between them they use every rule."""

import itertools
import random

from harness import ROOT, ScratchTest
from tables import METHODS, Run, bnf, random_rules, read_prt, trace_actions

EXPRESSION = ROOT / "examples/textbook/expression.bnf"


def reductions(actions):
    return {action for action in actions if action.startswith("reduce")}


def parse(table, rules, tokens):
    """The reductions, or None if the tokens are refused."""
    run = Run(table, rules)
    is_accepted = all(run.feed(token) in ("shift", "accept") for token in [*tokens, "$"])
    return reductions(run.actions) if is_accepted else None


class Sentences(ScratchTest):
    def sentences(self, grammar, count, *options):
        lines = self.slrc(f"--sentences={count}", *options, grammar).stdout.splitlines()
        self.assertEqual(len(lines), count)
        return lines

    def rules_used(self, grammar, count):
        """Fails unless --try accepts each sentence."""
        traces = (self.slrc("--try", s, grammar).stdout for s in self.sentences(grammar, count))
        return reductions(action for trace in traces for action in trace_actions(trace))

    def test_they_use_each_rule_that_some_short_sentence_does(self):
        generator = random.Random(4)
        for method in METHODS * 6:
            rules = random_rules(generator)
            options = f"--lr={method}", self.write("g.bnf", bnf(rules))
            table = read_prt(self.slrc("--show=prt", *options).stdout)
            short = (tokens for n in range(5) for tokens in itertools.product("abc", repeat=n))
            usable = set().union(*(parse(table, rules, tokens) or () for tokens in short))
            if not usable:
                continue
            with self.subTest(method=method, grammar=bnf(rules)):
                lines = self.sentences(options[1], len(rules), options[0])
                parses = [parse(table, rules, line.split()) for line in lines]
                self.assertNotIn(None, parses)
                self.assertLessEqual(usable, set().union(*parses))

    def test_one_sentence_can_use_all_of_a_list(self):
        self.assertEqual(len(self.rules_used(EXPRESSION, 1)), 6)

    def test_what_precedence_forbids_is_cut_out_of_a_long_sentence(self):
        operators = [f"OP{n}" for n in range(12)]
        comparisons = " | ".join(f"e {operator} e" for operator in operators)
        words = " | ".join(f'"w{n}"' for n in range(200))
        rules = f"s : s e ';' | ;\ne : {comparisons} | {words} ;"
        text = f"%nonassoc {' '.join(operators)}\n%%\n{rules}"
        self.assertEqual(len(self.rules_used(self.write("g.y", text), 8)), 214)

    def test_those_of_a_glr_grammar_use_the_rules_that_lose_conflicts(self):
        rules = "s: a 'x' 'y' | b 'x' 'z' | e ;\na: 'k' ;\nb: 'k' ;\ne: e '+' e | 'n' ;"
        grammar = self.write("g.y", "%glr-parser\n%%\n" + rules)
        self.assertEqual(set(self.sentences(grammar, 20)), {"k x y", "k x z", "n", "n + n"})

    def test_a_glr_grammar_with_only_ambiguous_ones_is_told_why_it_has_none(self):
        grammar = self.write("g.y", "%glr-parser\n%%\ns : s s | 'x' | %empty ;")
        said = self.slrc("-Wnone", "--sentences=1", grammar, status=1).stderr
        self.assertIn("an ambiguity that nothing resolves", said)

    def test_any_token_can_be_read_back(self):
        self.assertEqual(len(self.rules_used(ROOT / "tests/view/hostile.y", 11)), 11)
        clash = self.write("g.y", "%token x END 0\n%%\ns : x | 'x' | '$' | error | END ;")
        self.assertEqual(len(self.rules_used(clash, 4)), 4)

    def test_the_seed_decides(self):
        first, again, other = (self.sentences(EXPRESSION, 20, f"--seed={n}") for n in (5, 5, 6))
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)
        self.assertEqual(len(set(first)), 20)

    def test_a_long_chain(self):
        chain = "".join(f"A{n} -> A{n + 1} x\n" for n in range(3000)) + "A3000 -> y\n"
        self.assertEqual(self.sentences(self.write("g.bnf", chain), 1), ["y" + " x" * 3000])

    def test_no_sentence_is_an_error(self):
        doubling = "%%\n" + "".join(f"a{n} : a{n + 1} a{n + 1} ;\n" for n in range(40))
        for text in ("%%\ns : error ;", doubling + "a40 : 'x' ;"):
            result = self.slrc("--sentences=1", self.write("g.y", text), status=1)
            self.assertIn("found no sentence", result.stderr)
