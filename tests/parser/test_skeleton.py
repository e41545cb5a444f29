"""m4 and the skeleton: the user's own, the user's text, and m4 going wrong."""

import re

from harness import ROOT, ScratchTest
from programs import program


class Skeleton(ScratchTest):
    def test_the_users_text_is_never_taken_for_m4_or_a_slot(self):
        text = "m4_divert(-1) IF(0) END [[[ ]]] `a' @epilogue@ $1 # dnl"
        declarations = '%token END 97 "m4_m4exit(3) */ ??/"'
        declarations += f' %code {{ static const char a[] = "{text}"; }}'
        rules = f's : END {{ printf("%s|%s", a, "{text}"); }} ;'
        parser = self.build(program(rules, declarations), "-t", flags=["-std=c99"])
        self.assertEqual(self.execute(parser, input="a").stdout, f"{text}|{text}=0")

    def test_a_skeleton_of_ones_own(self):
        self.write("grammar.y", "%locations %token WORD\n%%\ns : WORD ;\n%%\nlast words\n")
        self.write(
            "own.m4",
            "me@example.org @prefix@ m4_eval(1 + 1)\n"
            "IF(HAS_LOCATIONS)\nIF(IS_PURE)\npure\nELSE\nimpure\nEND\n"
            "ELSE\nnowhere\nEND\n@epilogue@\n@header@\n@include interface@\n",
        )
        self.slrc("--skeleton=own.m4", "-d", "-l", "-p", "my", "grammar.y")
        self.assertEqual(
            self.read("parser.c").split(), "me@example.org my 2 impure last words".split()
        )
        self.assertIn("int myparse(void);", self.read("parser.h"))

    def test_a_skeleton_larger_than_any_pipe(self):
        self.write("grammar.y", "%%\ns : ;")
        self.write("own.m4", "a line of the skeleton\n" * 30_000)
        self.slrc("--skeleton=own.m4", "grammar.y")
        self.assertEqual(self.read("parser.c"), self.read("own.m4"))

    def test_faults_in_a_skeleton(self):
        self.write("grammar.y", "%%\ns : ;")
        for skeleton, cause in (
            ("@no_such_slot@\n", "@no_such_slot@"),
            ("@include nothing@\n", "@include nothing@"),
            ("@include lac if HAS_LUCK@\n", "HAS_LUCK"),
            ("m4_eval(1 /)\n", "check the skeleton"),
            ("only a parser\n", "@header@"),
        ):
            with self.subTest(skeleton):
                self.write("own.m4", skeleton)
                self.assertIn(
                    cause, self.slrc("--skeleton=own.m4", "-d", "grammar.y", status=1).stderr
                )
                self.assertEqual(self.files(), ["grammar.y", "own.m4"])

    def test_an_m4_that_goes_wrong_is_named_with_the_cure(self):
        self.write("grammar.y", "%%\ns : ;")
        for script, cause in (
            (None, "could not be run"),
            ("echo 'out of sorts' >&2; exit 3", "out of sorts"),
            ("exit 0", "printed nothing"),
            ("cat", "did not finish"),
            ('m4 "$@" | head -n 50', "did not finish"),
            ("echo half; kill -9 $$", "killed by signal 9"),
        ):
            with self.subTest(script):
                if script:
                    self.write("odd-m4", f"#!/bin/sh\n{script}\n").chmod(0o755)
                said = self.slrc("grammar.y", status=1, env={"M4": "./odd-m4"}).stderr
                for words in ("./odd-m4", cause, "install GNU m4"):
                    self.assertIn(words, said)
                self.assertNotIn("parser.c", self.files())

    def test_the_calculator_is_short_and_has_no_trace_of_what_it_lacks(self):
        for folder in ("examples", "tests/release/0.1.0/examples"):
            parser = self.slrc("-o", "-", ROOT / folder / "calculator/calc.y").stdout
            self.assertLessEqual(parser.count("\n"), 700)
            own_text = re.sub(r"(?m)^#line .*", "", parser).lower()
            traces = "location|yylloc|tree|destruct|pstate|yycan_shift|glr|repair|session|scanner"
            self.assertEqual(re.findall(traces, own_text), [])
