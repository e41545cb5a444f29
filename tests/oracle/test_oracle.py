"""slrc's parsers cannot be told from Bison's. run.py does the same for many more seeds."""

import os
import sys
from dataclasses import replace
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "grammars"))

from case import EFFECTS, draw_case
from compare import Judge, account
from features import CHOICES, PLAIN
from harness import CC, SANITIZER_FLAGS, SLRC, ScratchTest, require
from outline import OWN_FOLDER, read_folder, read_outline
from shrink import shrink

RANDOM_SEEDS = range(40)


class Comparison(ScratchTest):
    def setUp(self):
        require("bison")
        super().setUp()
        self.judge = Judge(SLRC, [CC, "-w", *SANITIZER_FLAGS], self.folder)

    def assert_alike(self, case):
        with self.subTest(case.name):
            if difference := self.judge.compare(case):
                self.fail(account(case, difference))

    def assert_folder_alike(self, folder, seeds):
        for outline in read_folder(folder):
            for seed in seeds:
                self.assert_alike(draw_case(seed, outline))


class RandomGrammars(Comparison):
    def test_behave_as_under_bison(self):
        for seed in RANDOM_SEEDS:
            self.assert_alike(draw_case(seed))

    def test_the_seeds_draw_every_feature_and_effect(self):
        cases = [draw_case(seed) for seed in RANDOM_SEEDS]
        for name, choices in CHOICES.items():
            self.assertEqual({case.features[name] for case in cases}, set(choices), name)
        drawn = set().union(*(effects for case in cases for effects in case.effects.values()))
        self.assertEqual(drawn, set(EFFECTS))


class OwnGrammars(Comparison):
    def test_behave_as_under_bison(self):
        self.assert_folder_alike(OWN_FOLDER, range(3))


class FurtherGrammars(Comparison):
    def test_behave_as_under_bison(self):
        self.assert_folder_alike(Path(os.environ["SLRC_ORACLE_GRAMMARS"]), range(3))


class Sabotage(Comparison):
    """Each test changes only slrc's copy of a grammar, and the comparison must notice."""

    def sabotage(self, old, new, grammar="expression", features={}):
        self.judge = replace(self.judge, sabotage=lambda text: text.replace(old, new))
        case = draw_case(1, read_outline(OWN_FOLDER / f"{grammar}.y"), {**PLAIN, **features})
        difference = self.judge.compare(case)
        self.assertIsNotNone(difference)
        return case, difference

    def assert_trace_differs(self, line, *change, **details):
        _, difference = self.sabotage(*change, **details)
        self.assertRegex(difference.detail, f"(?m)^[-+]{line}")

    def test_associativity(self):
        self.assert_trace_differs("(rule|lex)", "%left '+'", "%right '+'")

    def test_moment_of_a_lexer_call(self):
        eager = "%define lr.default-reduction accepting\n%start"
        self.assert_trace_differs("lex", "%start", eager, grammar="json")

    def test_message(self):
        features = {"parse.error": "verbose"}
        self.assert_trace_differs("report", '"true"', '"yes"', grammar="json", features=features)

    def test_lost_destructor(self):
        features = {"destructors": "all"}
        self.assert_trace_differs("destroy", "} <>", "} <*>", grammar="json", features=features)

    def test_conflict_count(self):
        _, difference = self.sabotage("%right '^'", "%token '^'")
        self.assertEqual(difference.kind, "conflicts")

    def test_refusal_and_its_shrinking(self):
        case, difference = self.sabotage("%start", "%no-such-directive\n%start", grammar="json")
        self.assertEqual(difference.kind, "refusal")
        small, _ = shrink(self.judge, replace(case, inputs=()), difference)
        self.assertLessEqual(len(small.outline.rules), 3)
