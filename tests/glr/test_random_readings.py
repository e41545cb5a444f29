"""GLR parsers and --try agree with a CYK chart on random grammars, which have empty rules, hidden
left recursion and cycles. SEED and COUNT in the environment give other and longer runs."""

import itertools
import os
import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from random import Random

from chart import MODULUS, PREDICATE, STYLES, TOKENS, Chart, spelling
from harness import STRICT_FLAGS, ScratchTest

SEED = int(os.environ.get("SEED", 1))
COUNT = int(os.environ.get("COUNT", 60))
TEXTS = ["".join(text) for size in range(6) for text in itertools.product(TOKENS, repeat=size)]


def draw_charts(styles, count=COUNT):
    random = Random(SEED)
    return [Chart(f"g{i}", styles[i % len(styles)], random) for i in range(count)]


def rules_of(chart):
    return "\n".join(spelling(rule, chart.style == "counting") for rule in chart.rules)


class RandomGrammars(ScratchTest):
    def answers(self, charts, cases, declarations="", flags=()):
        """One parser serves all grammars. A case is a number, a failure, a count and a text."""
        names = [f"GRAMMAR{i}" for i in range(len(charts))]
        ending = '{ sprintf(said, "%d", used($2)); $$ = made(used($1)); }'
        rules = [f"top : {name} {chart.start} {ending} ;" for name, chart in zip(names, charts)]
        grammar = Path(__file__).with_name("frame.y").read_text()
        grammar = grammar.replace("@DECLARATIONS@", f"%token {' '.join(names)}\n{declarations}")
        grammar = grammar.replace("@RULES@", "\n".join(rules + list(map(rules_of, charts))))
        flags = [*STRICT_FLAGS, "-Wno-unused-function", *flags]
        parser = self.build(grammar, "-Wnone", flags=flags)
        lines = "".join("{} {} {} {}.\n".format(*case) for case in cases)
        answers = self.execute(parser, input=lines).stdout.splitlines()
        self.assertEqual(len(answers), len(cases))
        return answers

    def check_meanings(self, charts, *settings):
        """Returns the cases that were rejected with a message, and the messages."""
        cases = [(i, "-", 0, text) for i in range(len(charts)) for text in TEXTS]
        kinds, rejections = Counter(), []
        for (i, _, _, text), answer in zip(cases, self.answers(charts, cases, *settings)):
            meaning = charts[i].meaning(text)
            kinds[meaning if meaning.isalpha() else "value"] += 1
            # A text may be ambiguous before it goes wrong, or end a sentence and then go on.
            rejected = r"1 (rejected( at \d, expecting [ab.]*)?|ambiguous|\d+)"
            wanted = {"rejected": rejected, "ambiguous": "1 ambiguous"}.get(meaning, f"0 {meaning}")
            self.assertRegex(answer, f"^{wanted}$", f"{text!r} in\n{rules_of(charts[i])}")
            if found := re.search(r"at (\d), expecting (.*)", answer):
                rejections.append((charts[i], text, int(found[1]), set(found[2])))
        self.assertGreater(min(kinds[kind] for kind in ("value", "ambiguous", "rejected")), 50)
        return rejections

    def test_values_and_ambiguities(self):
        self.check_meanings(draw_charts(STYLES), "%locations")

    def test_with_the_tables_that_keep_every_unit_rule(self):
        own_macro = "-DYYLLOC_DEFAULT(head, body, count)=(head) = (body)[count]"
        charts = draw_charts(["mixed", "peeking"], COUNT // 3)
        self.check_meanings(charts, "%locations", [own_macro])

    def test_without_merges_and_with_exact_expectations(self):
        charts = draw_charts(["plain", "mixed"], COUNT // 2)
        for chart in charts:
            chart.rules = [replace(rule, merges=False) for rule in chart.rules]
        rejections = self.check_meanings(charts, "%define parse.lac full")
        self.assertGreater(len(rejections), 50)
        for chart, text, at, expected in {(*r[:3], frozenset(r[3])) for r in rejections}:
            wanted = {token for token in TOKENS if chart.may_begin(text[:at] + token)}
            wanted |= {"."} if chart.start in chart.derivers(0, text[:at]) else set()
            self.assertEqual(wanted, expected, f"{text!r} in\n{rules_of(chart)}")
            self.assertNotIn((text + ".")[at], wanted)

    def test_nothing_is_lost_when_a_parse_ends_early(self):
        charts = draw_charts(["counting", "peeking"], COUNT // 2)
        long_texts = ["abababab", "aaaaaaaa", "bbbbbbbb", "aabbaabb", "baabbab"]
        cases = [
            (i, failure, count, text)
            for i, chart in enumerate(charts)
            for text in TEXTS[7::5] + long_texts * (chart.style == "counting")
            for failure, counts in (("E", 12), ("A", 12), ("Y", 3), ("M", 4))
            for count in range(counts)
        ]
        answers = self.answers(charts, cases)
        for case, answer in zip(cases, answers):
            self.assertNotRegex(answer, "MISCOUNTED|LEAKED", f"{case}\n{rules_of(charts[case[0]])}")
        self.assertGreater(answers.count("2 exhausted"), 50)

    def test_try_counts_the_same_readings(self):
        counted = 0
        for chart in draw_charts(["counting", "mixed"], COUNT // 2):
            self.assertFalse(any(PREDICATE in rule.body for rule in chart.rules))
            self.write("g.y", f"%glr-parser\n%token 'a' 'b'\n%%\n{rules_of(chart)}")
            sentences = [text for text in TEXTS[:31] if chart.meaning(text) != "rejected"]
            for text in sentences[-3:]:
                quiet = "-Wnone", "-Wother"
                shown = self.slrc(*quiet, "--try", " ".join(text), "g.y")
                meaning, note = chart.meaning(text), f"{text!r} in\n{rules_of(chart)}"
                self.assertEqual("is ambiguous" in shown.stderr, meaning == "ambiguous", note)
                if chart.style == "counting" and meaning != "ambiguous":
                    heading = re.match(r"reading 1 of (\d+)", shown.stdout)
                    count = int(heading[1]) if heading else 1
                    self.assertEqual(str(count % MODULUS), meaning, note)
                    trees = re.split(r"(?m)^reading .*\n|^Only the first .*\n", shown.stdout)
                    self.assertEqual(len(set(map(str.strip, trees)) - {""}), min(count, 100), note)
                    counted += count > 1
        self.assertGreater(counted, 5)
