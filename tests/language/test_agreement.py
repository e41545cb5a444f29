"""slrc's own automaton and the generated scanner find the same tokens and faults, however the text
arrives. SLRC_SCANNER_SEEDS=N tries N more grammars, with features chosen at random."""

import os
import re
from collections import Counter
from random import Random

from harness import BUILD_DIR, ROOT, ScratchTest, require
from lexers import BACK_ENDS
from random_scanners import FEATURES, random_grammar, random_text

PROLOGUE = r"""%code top {
#include <stdio.h>
#include <stdlib.h>
#define YYWINDOW_SIZE 16
#define YYPRINT_ERROR(name, at, words) \
    printf("!%d:%d %s|", (at)->first_line, (at)->first_column, words)
static int log_token(void *session, int code);
}
"""
MAIN = (ROOT / "tests" / "language" / "logging_main.c.in").read_text(encoding="utf-8")

# By the number of a ScanFault, what the generated scanner says of it.
FAULTS = {
    1: "unexpected (character|end of line)|cut short",
    2: "unclosed",
    4: "no earlier level",
    5: "width of a tab",
}
MIXES = [
    set(),
    {"caseless", "return"},
    {"guards"},
    {"until"},
    {"context"},
    {"context", "guards", "caseless"},
    {"modes", "until"},
    {"indent"},
    {"indent", "modes", "guards", "return"},
    set(FEATURES) - {"return"},
]


def places_in(text):
    """The line and column of each byte offset."""
    places, line, column = [], 1, 1
    for character in text:
        places += [f"{line}:{column}"] * len(character.encode())
        column += 8 - (column - 1) % 8 if character == "\t" else 1
        line, column = (line + 1, 1) if character == "\n" else (line, column)
    return [*places, f"{line}:{column}"]


def as_scanned(text, features):
    text = text.removeprefix("\ufeff")
    return text if "return" in features else re.sub("\r\n?", "\n", text)


class Agreement(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")
        self.seen = Counter()

    def generate(self, random, features, options):
        """Most random grammars have a pattern that can never win."""
        for _ in range(100):
            grammar = random_grammar(random, features)
            self.write("g.y", PROLOGUE + grammar)
            result = self.slrc(*options, "g.y", status=None)
            if result.status == 0:
                break
            self.assertIn("can never win", result.stderr)
        self.assertEqual(result.status, 0)
        logged = "#define YYLEX log_token(yythis, SCAN)\n#define SCAN "
        self.write("logged.c", self.read("parser.c").replace("#define YYLEX ", logged) + MAIN)
        return grammar

    def compare(self, text, expected, logged):
        places = places_in(text)
        events, status = logged.rsplit("=", 1)
        events = [event for event in events.split("|")[:-1] if " note: " not in event]
        tokens = [tuple(map(int, token.split(":"))) for token in expected.split()]
        for number, event in enumerate(events):
            is_refusal = re.match(r"!.* unexpected (?!character|end of line)", event)
            if is_refusal and number == len(events) - 1:
                self.assertTrue("end of file" not in event.split(",")[1] or number == len(tokens))
                self.seen["refused"] += 1
                return
            code, begin, end = tokens[number]
            if code < 0:
                self.assertRegex(event, f"^!{places[begin]} .*({FAULTS[-code]})")
                self.seen[FAULTS[-code]] += 1
                return
            self.assertEqual(event, f"{code}@{places[begin]}-{places[end]}")
            self.seen["tokens"] += 1
        self.assertEqual((len(events), status), (len(tokens), "0"))
        self.seen["accepted"] += 1

    def check(self, seed, features):
        random = Random(seed)
        options = [BACK_ENDS[seed % 2], *random.sample(["--locations", "-Dlr.type=ielr"], seed % 3)]
        options += ["-Dapi.push-pull=both"] * (seed % 5 != 0)
        options += ["-Dparse.error=verbose"] * (seed % 4 == 1)  # with no lookahead correction
        grammar = self.generate(random, features, options)
        texts = [random_text(random) for _ in range(200)]
        self.write("texts", "".join(text + "\0" for text in texts))
        self.write("scanned", "".join(as_scanned(text, features) + "\0" for text in texts))
        expected = self.execute(BUILD_DIR / "automaton_tokens", "g.y", "scanned").stdout.split("\n")
        logged = self.execute(
            self.compile("logged.c", *["-DYYBUFFERED(stream)=0"] * (seed % 3 == 0))
        ).stdout.split("\n")
        for number, text in enumerate(texts):
            whole, piped, pushed = logged[3 * number : 3 * number + 3]
            try:
                self.assertEqual((piped, pushed), (whole, whole))
                self.compare(as_scanned(text, features), expected[number], whole)
            except (AssertionError, IndexError) as error:
                self.fail(
                    f"{error}\n{seed} {options}\n{grammar}\n{text!r}\n{expected[number]}\n{whole}"
                )

    def test_random_grammars_and_texts(self):
        for seed, features in enumerate(MIXES):
            self.check(seed, features)
        for seed in range(100, 100 + int(os.environ.get("SLRC_SCANNER_SEEDS", 0))):
            self.check(seed, set(Random(seed).sample(FEATURES, seed % 7)))
        self.assertGreater(self.seen["tokens"], 10000)
        for outcome in ["accepted", "refused", *FAULTS.values()]:
            self.assertGreater(self.seen[outcome], 0, outcome)
