"""For a GLR parser, the page has the readings that --try has, in the same order."""

import json
import random
import re

from page_trials import TEXT_COUNT, TrialTest
from tables import random_rules

SUMS = "%glr-parser\n%token N /[0-9]+/\n%%\ne : e '+' e | N ;"
RANKED = """%glr-parser\n%skip / /\n%%
e : e 'a' e %dprec 2 %merge <f> | e 'b' e %dprec 1 | 'c' ;"""

# Each reading as its title, and the symbols of its tree from the top down.
READINGS = """(text) => {
  const { readings } = tryText(text, stackBottom(0));
  const walk = (node) => [labelOf(node.symbol), ...node.children.flatMap(walk)];
  return range(0, Math.min(Number(readings.count), MOST_READINGS_SHOWN)).map((choice) => {
    const trial = readings.trial(choice);
    const title = readingChooser(trial, choice, null)?.querySelector("#reading").textContent;
    return title && [title, ...walk(trial.steps.at(-1).top)].join("\\n");
  });
}"""


def random_grammar(generator):
    marks = ["", "", "%dprec 1", "%dprec 2", "%merge <f>", "%merge <f>"]
    rules = [
        f"{head} : {' '.join(repr(s) if s.islower() else s for s in body)} "
        f"{generator.choice(marks)} ;\n"
        for head, body in random_rules(generator)
    ]
    return f"%glr-parser\n%token 'a' 'b' 'c'\n%skip / /\n%%\n{''.join(rules)}"


class Readings(TrialTest):
    def test_random_grammars(self):
        generator, titles = random.Random(17), []
        for source in [RANKED, *(random_grammar(generator) for _ in range(TEXT_COUNT // 5))]:
            grammar = self.write("g.y", source)
            words = self.slrc("-Wnone", "--sentences=8", grammar, status=None).stdout.splitlines()
            texts = [*{text[:13]: 1 for text in words}, "a b", "c a c b c"]
            trials = self.page_trials(grammar, texts, "-Wnone")
            found = self.browser.evaluate(f"{json.dumps(texts)}.map({READINGS})")
            for text, trial, readings in zip(texts, trials, found):
                with self.subTest(grammar=source, text=text):
                    titles += self.compare_readings(grammar, text, trial, readings)
        for words in ("loses by", "%merge joins", "%dprec chooses", "endlessly many"):
            self.assertIn(words, "\n".join(titles))

    def compare_readings(self, grammar, text, trial, readings):
        result = self.slrc("-fno-caret", "--try", text, grammar, status=None)
        if readings[0] is None:
            self.assert_same_trial(result, trial)
            return []
        trees = re.sub(r"^(\[\d+\] )?[│├└─ ]*| → ε$", "", result.stdout, flags=re.M)
        self.assertEqual(trees.rstrip().split("\n\n")[:100], readings)
        self.assert_same_messages(result, trial)
        return [reading.split("\n")[0] for reading in readings]

    def test_a_contextual_token_competes_if_any_stack_takes_it(self):
        grammar = self.write(
            "g.y",
            """%glr-parser\n%token W /[a-z]+/\n%skip / /\n%contextual "to"\n%%
            s : a W W '.' | b W "to" '!' ;\na : %empty ;\nb : %empty ;""",
        )
        said = self.compare_with_try(grammar, ["to to!", "x y.", "x to."], "-Wno-conflicts-rr")
        self.assertEqual(said, ["accepted", "accepted", "unexpected '.'"])

    def test_choosing_a_reading(self):
        self.open(self.write("g.y", SUMS))
        self.browser.visit("#stepper/1+2+3/7")
        self.assertEqual(self.text("#reading"), "reading 1 of 2")
        self.assertRegex(self.text("#verdict .fair"), "^syntax is ambiguous")
        self.assertEqual(self.text("#verdict mark"), "1+2+3")
        self.browser.press("ArrowLeft")
        self.assertRegex(self.text("#action"), "shift .* and also reduce .* This reading: reduce")
        first = self.browser.texts("#tree .station")
        self.browser.evaluate("byId('next-reading').click()")
        self.assertEqual(self.text("#reading"), "reading 2 of 2")
        self.assertNotEqual(self.browser.texts("#tree .station"), first)
        self.browser.visit(f"#stepper/{'1+' * 40}1")
        self.assertEqual(self.text("#reading"), "reading 1 of more than 10^19")
        self.browser.visit("#conflicts")
        self.assertIn("follows every action", self.text(".caption"))

    def test_a_predicate_is_taken_to_hold_and_a_long_list_fits(self):
        self.open(self.write("g.y", "%glr-parser\n%%\ns : %?{ 0 } 'a'+ ;"))
        self.browser.visit(f"#stepper/{'a ' * 10000}")
        verdict, warning = self.browser.texts("#verdict .badge")
        self.assertEqual(verdict, "accepted")
        self.assertIn("takes every %?{ } to hold", warning)
