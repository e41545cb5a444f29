"""Each case in cases/*.txt is a plain file, all that slrc says about it, and the rules it reads.

Cases are written as those of tests/front/test_messages.py are, and UPDATE=1 renews them too. The
rules come last, a line for each head, with the terminals that have no quotes in ‹brackets›.
"""

import json
import os
import re
import sys
from pathlib import Path

from harness import ROOT, ScratchTest, to_text

sys.path.append(str(ROOT / "tests/front"))
from test_messages import CASE, REPORT_CALL, format_pattern  # noqa: E402

PAGES = sorted(Path(__file__).with_name("cases").glob("*.txt"))
SHOWN_ALTERNATIVES = 14
LIMITS = ("nested more than", "need more than")  # test_limits.py has these


def rules_as_read(grammar):
    symbols, alternatives = grammar["symbols"], {}
    names = [
        f"‹{symbol['name']}›" if symbol.get("literal", "") is None else symbol["name"]
        for symbol in symbols
    ]
    for rule in grammar.get("written_rules", grammar["rules"]):
        if symbols[rule["head"]]["origin"] in ("name", "built-in"):
            body = " ".join(names[symbol] for symbol in rule["body"])
            alternatives.setdefault(rule["head"], []).append(body or "ε")
    start, *others = alternatives.items()
    if start[1] != [names[others[0][0]]]:
        yield f"start: {start[1][0]}\n"
    for head, bodies in others:
        if len(bodies) > SHOWN_ALTERNATIVES:
            bodies[3:-3] = [f"({len(bodies) - 6} more)"]
        yield f"{names[head]} → {' | '.join(bodies)}\n"


class Cases(ScratchTest):
    def run_case(self, case):
        name, *flags = case[1].split()
        self.write(name, re.sub("‹(..)›", lambda byte: to_text(bytes.fromhex(byte[1])), case[2]))
        result = self.slrc("-fno-caret", "--show=json", *flags, name, status=None)
        rules = rules_as_read(json.loads(result.stdout)["grammar"]) if result.status == 0 else []
        return f"=== {case[1]}\n{case[2]}--- {result.status}\n{result.stderr}{''.join(rules)}"

    def test_cases(self):
        for page in PAGES:
            expected = page.read_text(encoding="utf-8")
            actual = "".join(map(self.run_case, CASE.finditer(expected)))
            if os.environ.get("UPDATE"):
                page.write_text(actual, encoding="utf-8")
            with self.subTest(page.name):
                self.assertEqual(expected, actual)

    def test_every_message_has_a_case(self):
        said = "".join(page.read_text(encoding="utf-8") for page in PAGES)
        sources = [*(ROOT / "src/front").glob("plain*.c"), *(ROOT / "src/front").glob("ebnf*.c")]
        calls = REPORT_CALL.findall("".join(path.read_text(encoding="utf-8") for path in sources))
        formats = [re.sub(r'"\s*"|^"|"\s*$|\\(.)', r"\1", call) for call in calls]
        self.assertGreater(len(formats), 50)
        untested = [text for text in formats if not re.search(format_pattern(text), said)]
        self.assertEqual([], [text for text in untested if not re.search("|".join(LIMITS), text)])
