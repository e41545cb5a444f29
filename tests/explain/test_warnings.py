"""Rules that are never reduced, and what -Wall adds."""

import itertools
import re
from random import Random

from export import export
from grammars import TOKENS, as_text
from harness import ScratchTest

# After '<', `word` may end before a 'w'. After '>' it may not, but the state is the same.
LOSING = """%left 'w'
%%
s: '<' word 'w' | '>' word '.' | '=' more ;
word: 'w' | 'w' more ;
more: 'w' | '-' ;
"""


def merging_with_precedence(random):
    rules = [("s", [first, "p", random.choice(TOKENS)]) for first in TOKENS[:3]]
    for head in "ppqq":
        rules.append((head, ["'a'", *random.choices(TOKENS[:2] + ["q"], k=random.randint(0, 2))]))
    rules.append(("q", ["'b'"]))
    directive = random.choice(["%left", "%nonassoc"])
    return as_text([f"{directive} 'a' 'b'"], list({str(rule): rule for rule in rules}.values()))


class Warnings(ScratchTest):
    def messages(self, grammar, *options):
        self.write("g.y", grammar)
        return self.slrc(*options, "g.y").stderr

    def warnings(self, grammar, category):
        messages = self.messages(grammar, "-Wall")
        return re.findall(rf"^g\.y:(\d+):\d+: warning: (.*) \[-W{category}\]$", messages, re.M)

    def test_a_rule_that_precedence_rules_out(self):
        rules = "%%\ns: a 'x' | 'k' 'x' 'y' ;\na: 'k' %prec 'x' ;"
        self.assertEqual(
            self.warnings("%right 'x'\n" + rules, "other"),
            [("4", "this rule of a is never reduced: it loses every conflict that it is in")],
        )
        [(line, message)] = self.warnings("%left 'x'\n" + rules, "other")
        self.assertEqual(line, "3")
        self.assertIn("precedence keeps the parser from reaching its end", message)

    def test_unused_precedence(self):
        grammar = "%left '+'\n%left '('\n%left NEG\n%%\ne: e '+' e | '-' e %prec NEG | '(' ;"
        self.assertEqual(self.messages(grammar), "")
        self.assertEqual(
            self.warnings(grammar, "precedence"),
            [
                ("2", "the precedence of '(' settles no conflict"),
                ("3", "the associativity of NEG settles no conflict, so %precedence would do"),
            ],
        )

    def test_a_nonterminal_that_derives_itself(self):
        grammar = "%%\ns: 'x' | pad t pad ;\nt: s ;\npad: %empty | '_' ;"
        self.assertNotIn("derives itself", self.messages(grammar))
        self.assertEqual(
            self.warnings(grammar, "cycle"),
            [("2", "s derives itself, so some text has endlessly many trees")],
        )
        self.assertIn("note: by s → pad t pad, then t → s\n", self.messages(grammar, "-Wcycle"))

    def test_recursion_that_reads_something_is_no_cycle(self):
        self.assertEqual(self.warnings("%%\ns: %empty | s t ;\nt: '(' s ')' ;", "cycle"), [])

    def test_merging_that_loses_a_sentence(self):
        self.assertEqual(self.messages(LOSING), "")
        messages = self.messages(LOSING, "-Wall")
        self.assertIn("g.y:4:7: warning: LALR merging loses sentences", messages)
        self.assertIn("which LR(1) accepts:\n      '>' 'w' • 'w' '.'\n", messages)
        self.assertIn("%define lr.type ielr\n", messages)
        self.assertEqual(self.messages("%define lr.type ielr\n" + LOSING, "-Wall"), "")

    def test_precedence_alone_loses_nothing_to_merging(self):
        self.assertEqual(self.warnings(LOSING.replace("'.'", "'w'"), "lalr-loss"), [])

    def test_losses_are_real_and_none_is_missed(self):
        random, loss_count = Random(3), 0
        endings = [words for n in range(1, 5) for words in itertools.product(TOKENS[:2], repeat=n)]
        sentences = [(a, *b, c) for a, b, c in itertools.product(TOKENS[:3], endings, TOKENS)]
        for _ in range(40):
            grammar = merging_with_precedence(random)
            lalr, canonical = export(self, grammar), export(self, grammar, "--lr=canonical-lr")
            shown = re.findall(r"LR\(1\) accepts:\n(.*)", self.messages(grammar, "-Wlalr-loss"))
            for sentence in shown:
                words = sentence.replace("•", "").split()
                self.assertTrue(canonical.accepts(words) and not lalr.accepts(words), grammar)
            if not lalr.conflicts and not shown:
                lost = [s for s in sentences if canonical.accepts(s) and not lalr.accepts(s)]
                self.assertEqual(lost, [], grammar)
            loss_count += bool(shown)
        self.assertGreater(loss_count, 5)
