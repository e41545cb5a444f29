"""The page makes the same repairs as --try, and says the same of them."""

import random

from harness import ROOT
from page_trials import LANGUAGES, TEXT_COUNT, VALID_TEXTS, TrialTest, damaged_texts
from tables import bnf, random_rules

REPAIR = "-Dparse.repair=true"


class Repairs(TrialTest):
    def test_random_damage(self):
        said = []
        for name, valid in VALID_TEXTS.items():
            said += self.compare_with_try(LANGUAGES / name, [*damaged_texts(valid, 16)], REPAIR)
        for words in ("missing", "unexpected", ", found", "before", "no token", "still open"):
            self.assertIn(words, "\n".join(said))

    def test_slips_error_rules_and_giving_up(self):
        texts = [
            "retrn 1; whle x do end",
            "while a = 1 do end",
            "{ , , , , , , a } b = 1;",
            "a = ((((((((1",
            ") ) ) ) ) ) ) a = 1;",
            "a = ;\n" * 110,
        ]
        said = "\n".join(self.compare_with_try(LANGUAGES / "statements.y", texts, REPAIR))
        for words in ('did you mean "while"', 'did you mean "=="', "too many errors"):
            self.assertIn(words, said)

    def test_mistakes_that_have_words_of_their_own(self):
        texts = {
            "lua": ["let x = 1", "def m:f() end", "do f() endif", "a = b =< c", "return end b = 1"],
            "python": ["if a: b\nelse if c: d", "a = [b\nif f(c, d): e", "f() /* a b */\ng()"],
        }
        for name, mistakes in texts.items():
            self.compare_with_try(ROOT / "examples" / name / f"{name}.y", mistakes)

    def test_a_fault_that_the_repair_hides_is_still_told(self):
        (said,) = self.compare_with_try(LANGUAGES / "blocks.y", ["if a:\n  if b:\n if"], REPAIR)
        self.assertNotEqual(said, "accepted")

    def test_token_names_in_random_grammars(self):
        generator = random.Random(16)
        for _ in range(TEXT_COUNT // 10):
            rules = random_rules(generator)
            tokens = sorted({word for _, body in rules for word in body if word.islower()})
            texts = [" ".join(generator.choices(tokens, k=n)) for n in range(1, 8) if tokens]
            self.compare_with_try(self.write("g.bnf", bnf(rules)), texts, REPAIR, "-Wnone")

    def test_the_stepper_shows_the_edits(self):
        self.open(LANGUAGES / "statements.y", REPAIR)
        self.browser.visit("#stepper/a = (1;%0Ab = 2);/1")
        self.assertEqual(self.browser.texts("#verdict .badge"), ["missing ')'", "unexpected ')'"])
        self.assertEqual(self.browser.texts("#verdict mark"), ["", "(", ")"])
        self.assertEqual(self.browser.texts("#input .inserted, #input .skipped"), ["')'", "')'"])
        self.assertIn("(inserted)", self.browser.texts("#tree .leaf"))
        self.browser.press("End")
        self.assertEqual(self.browser.texts("#tree .station:not(.grown)"), [])
        self.assertEqual(self.browser.texts("#tree .station")[-1], "block")
