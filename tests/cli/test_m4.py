"""Which m4 slrc runs, and what it says of one that is not GNU's."""

import shutil

from harness import ScratchTest
from samples import COUNTER

GNU_M4 = shutil.which("gm4") or shutil.which("m4")
GNU = f'exec {GNU_M4} "$@"'
# The BSDs' m4 refuses GNU's options. Another might take them, and yet expand otherwise.
REFUSING = "echo 'usage: m4 [-EgPs] [file ...]' >&2; exit 1"
LENIENT = f'[ "$1" = --version ] || exec {GNU_M4} -U__gnu__ "$@"'


class ChoiceOfM4(ScratchTest):
    def generate(self, status=0, named="", **programs):
        for name, body in programs.items():
            self.write(f"bin/{name}", f'#!/bin/sh\necho {name} >>runs\n{body}\n').chmod(0o755)
        self.write("g.y", COUNTER)
        env = {"PATH": str(self.folder / "bin"), "M4": named}
        return self.slrc("g.y", env=env, status=status).stderr

    def test_m4_runs_once(self):
        self.generate(m4=GNU)
        self.assertEqual(self.read("runs"), "m4\n")

    def test_gm4_comes_before_m4(self):
        self.generate(m4=REFUSING, gm4=GNU)
        self.assertEqual(self.read("runs"), "gm4\n")
        self.assertEqual(self.execute(self.compile("parser.c"), "aa").stdout, "2\n")

    def test_the_variable_comes_before_both(self):
        self.generate(named="mine", m4=GNU, gm4=GNU, mine=GNU)
        self.assertEqual(self.read("runs"), "mine\n")

    def test_another_m4_is_named_with_the_package(self):
        for body in REFUSING, LENIENT:
            message = self.generate(status=1, m4=body)
            self.assertTrue(message.startswith("slrc: error: 'm4' is not GNU m4"), message)
            self.assertIn("its package is named m4", message)
            self.assertNotIn("parser.c", self.files())

    def test_an_absent_m4_is_not_called_another(self):
        message = self.generate(status=1)
        self.assertIn("'m4' could not be run", message)
        self.assertIn("its package is named m4", message)
