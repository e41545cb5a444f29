"""Every example and cause that slrc gives is checked against the grammar and the tables."""

import re
from collections import Counter
from random import Random

from drawings import check_explanation
from export import export
from grammars import random_grammar
from harness import ScratchTest


class Examples(ScratchTest):
    def check(self, grammar, method="auto", name="g.y"):
        table = export(self, grammar, f"--lr={method}", name=name)
        told = [place for explanation in table.explanations for place in explanation["conflicts"]]
        self.assertEqual(sorted(told), list(range(len(table.conflicts))), grammar)
        causes = Counter()
        for explanation in table.explanations:
            with self.subTest(grammar=grammar, method=method, text=explanation["text"]):
                causes.update(check_explanation(table, explanation))
                self.check_method_fix(grammar, table, explanation, name)
        return causes

    def check_method_fix(self, grammar, table, explanation, name):
        for method in re.findall(r"--lr=(\w+)", explanation["text"]):
            if (grammar, method) not in self.cells:
                other = export(self, grammar, f"--lr={method}", name=name)
                self.cells[grammar, method] = set(map(other.cell, other.conflicts))
            for place in explanation["conflicts"]:
                self.assertNotIn(table.cell(table.conflicts[place]), self.cells[grammar, method])

    def setUp(self):
        super().setUp()
        self.cells = {}

    def check_random(self, method, count, precedence_share):
        random, causes = Random(method), Counter()
        for _ in range(count):
            causes += self.check(random_grammar(random, precedence_share), method)
        return causes

    def test_every_conflict_of_a_plain_grammar_has_a_cause(self):
        causes = self.check_random("auto", 80, 0)
        self.assertEqual(set(causes), {"ambiguous", "lookahead", "LALR merging"})
        self.assertGreater(causes["ambiguous"], 2 * causes["lookahead"])

    def test_examples_avoid_shifts_that_precedence_removed(self):
        self.assertGreater(self.check_random("lalr", 40, 1)["ambiguous"], 20)

    def test_weak_methods_are_blamed(self):
        self.assertGreater(self.check_random("lr0", 25, 0.3)["LR(0)"], 10)
        self.assertGreater(self.check_random("slr", 40, 0.3)["SLR(1)"], 5)

    def test_strong_methods_are_never_blamed(self):
        for method in ("ielr", "canonical-lr"):
            self.assertEqual(set(self.check_random(method, 12, 0)), {"ambiguous", "lookahead"})

    def test_wide_and_accented_names_stay_aligned(self):
        grammar = "式 -> 式 加算 式 | größe\ngröße -> 数 | 数 €\n式 -> 式 €\n"
        self.assertEqual(set(self.check(grammar, name="g.bnf")), {"ambiguous"})

    def test_a_rule_may_use_the_end_marker(self):
        grammar = "%token END 0\n%%\ns: a END | b END 'x' | 'k' END END ; a: 'k' ; b: 'k' ;"
        self.assertEqual(set(self.check(grammar)), {"lookahead"})

    def test_a_long_chain_of_unit_rules_is_shortened(self):
        chain = "".join(f"n{i}: n{i + 1} ;\n" for i in range(30))
        grammar = f"%%\ns: n0 | 'x' ;\n{chain}n30: 'x' ;"
        self.assertEqual(self.check(grammar), {"ambiguous": 1})
        self.assertIn("…", export(self, grammar).explanations[0]["text"])

    def test_the_checker_sees_a_wrong_drawing(self):
        table = export(self, "%%\ne: e '+' e | 'x' ;")
        [explanation] = table.explanations
        for right, wrong in (("'+' e •", "'x' e •"), ("  shift:", "  accept:"), ("• '+'", "'+' •")):
            damaged = {**explanation, "text": explanation["text"].replace(right, wrong)}
            self.assertRaises(AssertionError, check_explanation, table, damaged)
