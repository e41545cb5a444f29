"""Every fix that random grammars are offered is applied, and slrc is run again.

SLRC_FIX_ROUNDS multiplies the number of grammars, for a longer run by hand.
"""

import os
import re
from collections import Counter
from random import Random

from export import export
from grammars import grouped_operator_grammar, operator_grammar, random_grammar
from harness import ScratchTest
from pasting import open_lines, paste
from sentences import derives, tree_counts

ROUNDS = int(os.environ.get("SLRC_FIX_ROUNDS", "1"))
LONGEST_SENTENCE = 6


def kind_of(fix):
    return "method" if "lr.type" in fix else "GLR" if "%glr-parser" in fix else "precedence"


def fixes_of(table):
    """Each fix, with the conflicts that it is offered for."""
    fixes = {}
    for explanation in table.explanations:
        fix = explanation["text"].partition("\nfix: ")[2]
        if fix.endswith("this too\n"):
            fix = next(each for each in fixes if kind_of(each) == kind_of(fix))
        if fix:
            fixes.setdefault(fix, []).extend(table.conflicts[i] for i in explanation["conflicts"])
    return fixes


def shown_sentence(text, heading):
    found = re.search(heading + r":?\n(.*)", text)
    return found and found[1].replace("•", "").split()


class RandomFixes(ScratchTest):
    def setUp(self):
        super().setUp()
        self.seen = Counter()

    def check_meaning(self, grammar, fix, option):
        """The parser must put the brackets where the option says."""
        words = option.meaning.split()
        begin = next(at for at, word in enumerate(words) if word.startswith("("))
        end = next(at for at, word in enumerate(words) if word.endswith(")")) + 1
        sentence = ["'x'" if word.strip("()") == "e" else word.strip("()") for word in words]
        table = export(self, paste(grammar, fix, option))
        self.assertIn((begin, end), table.phrases(sentence), option)
        self.seen["options"] += 1

    def check_fix(self, grammar, before, fix, conflicts):
        """Returns the table that the fix gives."""
        after = export(self, paste(grammar, fix))
        left = set(map(after.cell, after.conflicts))
        self.assertFalse(set(map(before.cell, conflicts)) & left)
        self.assertLessEqual(left, set(map(before.cell, before.conflicts)))
        lost = shown_sentence(fix, "loses sentences such as")
        if lost:
            self.assertTrue(derives(before, lost) and not before.accepts(lost))
        elif kind_of(fix) == "precedence":
            sentences = filter(before.accepts, tree_counts(before, LONGEST_SENTENCE))
            self.assertEqual([each for each in sentences if not after.accepts(each)], [])
        return after

    def check_glr_fix(self, grammar, table, fix):
        """With the counts, it claims that no text has two trees."""
        self.write("g.y", paste(grammar, fix))
        messages = self.slrc("g.y").stderr
        if "%expect" in fix:
            self.assertEqual(messages, "")
            self.assertEqual(set(tree_counts(table, LONGEST_SENTENCE).values()), {1})

    def check_advice_on_expect(self, grammar, table):
        self.write("g.y", grammar)
        messages = self.slrc("g.y").stderr
        advice = re.search(r"say so with (%expect \d+)", messages)
        if not advice:
            return
        self.write("g.y", f"{advice[1]}\n{grammar}")
        self.assertNotIn("reduce conflict", self.slrc("g.y").stderr)
        lost = shown_sentence(messages, "rejects this sentence of the grammar")
        if lost is not None:
            self.assertTrue(derives(table, lost) and not table.accepts(lost))
        else:
            sentences = tree_counts(table, LONGEST_SENTENCE)
            self.assertEqual([each for each in sentences if not table.accepts(each)], [])
        self.seen["harmless expect" if lost is None else "costly expect"] += 1

    def test_one_paste_settles_all_operators_and_elses(self):
        random = Random(1)
        for _ in range(25 * ROUNDS):
            grammar = operator_grammar(random)
            with self.subTest(grammar):
                table = export(self, grammar)
                [(fix, conflicts)] = fixes_of(table).items()
                self.assertEqual(self.check_fix(grammar, table, fix, conflicts).conflicts, [])
                for options in open_lines(fix).values():
                    for option in options:
                        self.check_meaning(grammar, fix, option)
        self.assertGreater(self.seen["options"], 50)

    def test_one_paste_settles_operators_in_groups_and_options(self):
        random = Random(4)
        for _ in range(25 * ROUNDS):
            grammar = grouped_operator_grammar(random)
            with self.subTest(grammar):
                [fix] = fixes_of(export(self, grammar))
                self.write("g.y", paste(grammar, fix))
                self.assertEqual(self.slrc("g.y").stderr, "", fix)

    def test_fixes_of_tangled_grammars_do_what_they_claim(self):
        random = Random(2)
        for _ in range(100 * ROUNDS):
            method = random.choice(["", "", "", "%define lr.type slr\n"])
            grammar = method + random_grammar(random, 0.3)
            with self.subTest(grammar):
                table = export(self, grammar)
                for fix, conflicts in fixes_of(table).items():
                    self.seen[kind_of(fix)] += 1
                    if kind_of(fix) == "GLR":
                        self.check_glr_fix(grammar, table, fix)
                    else:
                        self.check_fix(grammar, table, fix, conflicts)
        self.assertEqual(set(self.seen), {"method", "precedence", "GLR"})

    def test_expect_is_offered_only_with_what_it_costs(self):
        random = Random(3)
        for _ in range(100 * ROUNDS):
            grammar = random_grammar(random, 0)
            with self.subTest(grammar):
                self.check_advice_on_expect(grammar, export(self, grammar))
        self.assertEqual(set(self.seen), {"harmless expect", "costly expect"})
