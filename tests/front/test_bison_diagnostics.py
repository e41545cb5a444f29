"""Bison is the oracle for which grammars are refused, and which get a warning of which kind.

Each line of faulty_grammars.txt is a grammar, with `@@` for the `%%` line and `^` for a line end.
Where slrc differs on purpose, doc/migrating.md says so, and there is no such line.
"""

import re
from pathlib import Path

from harness import SLRC, ScratchTest, require

LINES = Path(__file__).with_name("faulty_grammars.txt").read_text(encoding="utf-8").splitlines()
KINDS = "conflicts-.r|dangling-alias|deprecated|empty-rule|midrule-values|other|precedence|yacc"


class BisonDiagnostics(ScratchTest):
    def verdict(self, *command):
        """None for a refusal, or else the kinds of warning."""
        result = self.execute(*command, "-fsyntax-only", "-fno-caret", "g.y", status=None)
        self.assertIn(result.status, (0, 1), result.stderr)
        said = re.sub(r".*fix-its.*", "", result.stderr)
        return None if result.status else set(re.findall(rf"\[-W({KINDS})\]", said))

    def test_same_verdicts(self):
        require("bison")
        seen = set()
        for number, line in enumerate(LINES):
            self.write("g.y", line.replace("@@", "\n%%\n").replace("^", "\n"))
            # Old spellings are the one default of Bison's that slrc must be asked for.
            flags = ["-Wall", "-Wyacc", "-Wdangling-alias"] if number % 2 else ["-Wdeprecated"]
            expected = self.verdict("bison", *flags)
            with self.subTest(line):
                self.assertEqual(expected, self.verdict(SLRC, "--bison", *flags))
            seen |= {"refused"} if expected is None else expected
        self.assertGreaterEqual(len(seen), 9, seen)
