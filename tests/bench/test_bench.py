"""The benchmark runs, and notices a parser that computes something else. No time is asserted."""

import re
import shlex
import sys

from harness import ROOT, SLRC, ScratchTest, require

SMALL = ("--runs", "1", "--scale", "0.001", "--copies-of", "json", "--only", "expression")


class Benchmark(ScratchTest):
    def bench(self, *arguments, status=0):
        require("bison", "byacc", "lemon", "flex", "re2c", "size", "luac5.4")
        script = ROOT / "tests/bench/run.py"
        return self.execute(sys.executable, script, *SMALL, *arguments, status=status)

    def test_every_section_gives_figures(self):
        self.write("more/dangling.y", "%%\ns: 'i' s {} | 'i' s 'e' s {} | 'x';\n")
        whole = ROOT / "examples/calculator/calc.y"
        result = self.bench("--grammars", "more", "--only", "expression,dangling", "--files", whole)
        self.assertEqual(result.stderr, "")
        tables = result.stdout.split("## ")[1:]
        self.assertEqual(len(tables), 22)
        for table in tables:
            has_peer = not table.startswith(("Repair, of", "Generating the example"))
            self.assertRegex(table, r"\| \d+\.\d\d× +\|" if has_peer else r"\| \d+\.\d+ m?s +\|")
            self.assertNotIn("refused", table)
        timed = re.findall(r"(?m)^\| expression +\| ([a-z]+) +\| \d", tables[2])
        self.assertEqual(timed, ["slrc", "direct", "bison", "byacc", "lemon"])
        self.assertRegex(result.stdout, r"(?m)^\| dangling .*\| 1 +\| 1 +\|$")

    def test_a_wrong_parser_fails_the_checksum(self):
        wrong = self.write(
            "wrong",
            "#!/bin/sh\nsed 's/^%left/%right/' parser.y > edited.y\n"
            f"exec {shlex.quote(str(SLRC))} --verify -o parser.c edited.y\n",
        )
        wrong.chmod(0o755)
        result = self.bench("parse", "--peers", "", "--slrc", wrong, status=1)
        self.assertIn("checksums differ", result.stderr)
