"""The examples with scanners of their own build by their Makefiles and do what they say."""

import json

from example_builds import ExampleTest
from harness import STRICT_FLAGS, require


class Examples(ExampleTest):
    def test_calculator(self):
        self.make("calculator", *STRICT_FLAGS)
        good = self.execute("./calc", input="1 + 2 * 3\n\n8 - 3 - 2\n-(1 + .5) / 4")
        self.assertEqual((good.stdout, good.stderr), ("7\n3\n-0.375\n", ""))

        bad = self.execute("./calc", input="(1 +\n1 / 0\n1.2.3\n6 * 7\n", status=1)
        self.assertEqual(bad.stdout, "42\n")
        self.assertEqual(
            bad.stderr,
            "line 1: syntax error, unexpected end of line, expecting number or '-' or '('\n"
            "line 2: division by zero\n"
            "line 3: syntax error, unexpected invalid token\n",
        )

    def test_json(self):
        require("re2c")
        self.make("json", *STRICT_FLAGS)
        value = {"a b": [1, -2.5e-30, True, False, None, {}, []], "é\n\"": {"k": ["x"] * 2000}}
        printed = self.execute("./json", input=json.dumps(value, indent=2)).stdout
        self.assertEqual(printed, json.dumps(value, separators=(",", ":")) + "\n")

        for text, message in {
            '{"a": 1,\n}': "line 2: syntax error, unexpected '}', expecting string",
            "[1 2]": "line 1: syntax error, unexpected number, expecting ']' or ','",
            "1\0": "line 1: syntax error, unexpected invalid token, expecting end of file",
            '"open': "line 1: syntax error, unexpected invalid token",
        }.items():
            self.assertEqual(self.execute("./json", input=text, status=1).stderr, message + "\n")

    def test_flex(self):
        require("flex")
        self.make("flex", "-Wall", "-Werror")
        good = self.execute("./lists", input="fruit = apple, pear # ripe\n\nnut = pecan")
        self.assertEqual(good.stdout, "fruit: apple\nfruit: pear\nnut: pecan\n")

        bad = self.execute("./lists", input="a b c\n  d = e, = f\ng = h\n", status=1)
        self.assertEqual(bad.stdout, "d: e\ng: h\n")
        self.assertEqual(
            bad.stderr,
            "1:3: syntax error, unexpected word, expecting '='\n"
            "2:10: syntax error, unexpected '=', expecting word\n",
        )
