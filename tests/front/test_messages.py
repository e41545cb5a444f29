"""Each case in messages/*.txt is a file, and all that slrc says about it.

A case is `=== NAME FLAGS…`, the file's text, `--- STATUS`, and the messages. In the text, ‹E5› is
that byte. To renew what is expected, run this test with UPDATE=1, and review the difference.
"""

import os
import re
from pathlib import Path

from harness import ROOT, ScratchTest, to_text

PAGES = sorted(Path(__file__).with_name("messages").glob("*.txt"))
CASE = re.compile(r"^=== (.*)\n((?:(?!--- ).*\n)*)--- (\d)\n((?:(?!=== ).*\n)*)", re.M)
REPORT_CALL = re.compile(r'\breport_(?:error|warning|note|fix)\([^";]*((?:"(?:[^"\\]|\\.)*"\s*)+)')
TESTED_ELSEWHERE = ("pattern", "scanner_", "plain", "ebnf")  # in tests/language and notations


def message_formats():
    for path in sorted((ROOT / "src/front").glob("*.c")):
        if path.name.startswith(TESTED_ELSEWHERE):
            continue
        for literals in REPORT_CALL.findall(path.read_text(encoding="utf-8")):
            text = "".join(re.findall(r'"((?:[^"\\]|\\.)*)"', literals))
            yield path.name, re.sub(r"\\(.)", r"\1", text)


def format_pattern(text):
    parts = re.split(r"(%%|%[0-9.*]*[a-zX])", text)
    return "".join("%" if p == "%%" else ".*" if p[:1] == "%" else re.escape(p) for p in parts)


class Messages(ScratchTest):
    def run_case(self, case):
        name, *flags = case[1].split()
        self.write(name, re.sub("‹(..)›", lambda byte: to_text(bytes.fromhex(byte[1])), case[2]))
        result = self.slrc("-fno-caret", "--show=grammar", *flags, name, status=None)
        return f"=== {case[1]}\n{case[2]}--- {result.status}\n{result.stderr}"

    def test_cases(self):
        for page in PAGES:
            expected = page.read_text(encoding="utf-8")
            actual = "".join(map(self.run_case, CASE.finditer(expected)))
            if os.environ.get("UPDATE"):
                page.write_text(actual, encoding="utf-8")
            with self.subTest(page.name):
                self.assertEqual(expected, actual)

    def test_every_message_has_a_case(self):
        pages = (page.read_text(encoding="utf-8") for page in PAGES)
        said = "".join(case[4] for page in pages for case in CASE.finditer(page))
        formats = list(message_formats())
        self.assertGreater(len(formats), 100)
        untested = [(file, f) for file, f in formats if not re.search(format_pattern(f), said)]
        self.assertEqual([], untested)
