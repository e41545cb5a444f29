"""What the -W flags add up to."""

import re

from harness import ScratchTest, require

# An empty rule, a useless nonterminal and a shift/reduce conflict.
FLAWED = "%%\ns : s 'a' s | ;\nuseless : 'b' ;\n"
DEFAULTS = {"conflicts-sr": "warning", "other": "warning"}


class Warnings(ScratchTest):
    def setUp(self):
        super().setUp()
        self.write("g.y", FLAWED)

    def severities(self, result):
        found = re.findall(r": (warning|error): .*\[-W(?:error=)?([\w-]+)\]$", result.stderr, re.M)
        severities = {name: severity for severity, name in found if name != "counterexamples"}
        self.assertEqual(result.status, int("error" in severities.values()), result.stderr)
        return severities

    def under(self, flags):
        return self.severities(self.slrc("-fsyntax-only", *flags.split(), "g.y", status=None))

    def test_flags(self):
        self.assertEqual(self.under(""), DEFAULTS)
        self.assertEqual(self.under("-Wnone"), {})
        self.assertEqual(self.under("-W"), {**DEFAULTS, "empty-rule": "warning"})
        self.assertEqual(self.under("--warnings=none,other"), {"other": "warning"})
        self.assertEqual(self.under("-Werror -Wno-other"), {"conflicts-sr": "error"})
        self.assertEqual(self.under("-Wnone -Werror=empty-rule"), {"empty-rule": "error"})

    def test_combinations_mean_what_they_mean_to_bison(self):
        require("bison")
        for flags in [
            "-Wno-all",
            "-Wempty",
            "-Wno-other -Werror",
            "-Werror -Wno-error",
            "-Werror=conflicts-sr -Wno-error",
            "-Wno-error=other -Werror",
            "-Werror -Wno-error=other,no-error=conflicts-sr",
            "-Wno-error=empty-rule",
            "-Werror=empty-rule -Wno-empty-rule",
            "-Werror=empty-rule -Wnone -Wempty-rule",
        ]:
            with self.subTest(flags):
                command = ["bison", "-fsyntax-only", *flags.split(), "g.y"]
                bison = self.execute(*command, status=None, env={"LC_ALL": "C"})
                self.assertEqual(self.under(flags), self.severities(bison))

    def test_a_failing_warning_leaves_no_parser(self):
        for category in "other", "conflicts-sr":
            self.slrc("-d", f"-Werror={category}", "g.y", status=1)
            self.assertEqual(self.files(), ["g.y"])

    def test_warnings_that_bison_lacks_do_not_fail_its_builds(self):
        self.write("g.y", "%token NULL\n%%\ns : NULL ;\n")
        flags = "-Werror"
        self.assertEqual(self.under(flags), {"c-names": "error"})
        for mode in "-y", "--bison":
            self.assertEqual(self.under(f"{flags} {mode}"), {"c-names": "warning"})
