"""The example languages, built by their Makefiles, and the pages that teach them."""

import os
import shutil

from harness import CC, ROOT, SANITIZER_FLAGS, SLRC, STRICT_FLAGS, ScratchTest, check_transcript, require


class Examples(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c", "make")

    def make(self, name):
        shutil.copytree(ROOT / "examples" / name, self.folder, dirs_exist_ok=True)
        flags = " ".join([*SANITIZER_FLAGS, *STRICT_FLAGS])
        path = f"{SLRC.parent}{os.pathsep}{os.environ['PATH']}"
        result = self.execute("make", "-B", f"CC={CC}", f"CFLAGS={flags}", env={"PATH": path})
        self.assertNotIn("warning", result.stderr.replace("make: warning", ""))
        return self.folder / name

    def test_config(self):
        tree = self.execute(self.make("config"), "server.conf").stdout
        self.assertTrue(tree.startswith('file 2:1-6:2\n  entry 2:1-2:19\n    NAME "ports" 2:1-2:6\n'))
        self.assertIn('\n    "extends" 4:19-4:26\n    NAME "defaults" 4:27-4:35\n', tree)

    def test_interpreter(self):
        program = self.make("interpreter")
        primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]
        output = self.execute(program, "primes.txt").stdout
        self.assertEqual(output, "".join(f"{prime} is prime\n" for prime in primes))

        text = "if 0 or 1 >= 2 { print 1; } else { print 2 - 3 - 4, -(1 + 2) * 3, 0 and 1 / 0; }"
        self.assertEqual(self.execute(program, input=text).stdout, "-5 -9 0\n")

        failures = {
            "x = 1;\nprint x / (x - 1);": "2:9: division by zero",
            "while y { }": "1:7: variable has no value",
            "x = 99999999999999999999;": "1:5: 99999999999999999999 is too large",
            "x = 1 < 2 < 3;": "1:11: syntax error, unexpected '<'",
            "x = 1" + "+1" * 2000 + ";": "1:5: nested too deeply",
        }
        for text, message in failures.items():
            self.assertIn(f"<stdin>:{message}", self.execute(program, input=text, status=1).stderr)

    def test_tutorial(self):
        check_transcript(self, "doc/tutorial.md")

    def test_reference(self):
        check_transcript(self, "doc/languages.md")
