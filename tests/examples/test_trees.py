"""The examples that work from a tree, and the pages that teach the trees."""

import json
import re

from example_builds import ExampleTest
from harness import STRICT_FLAGS, check_transcript, require

SETTINGS = """\
// Settings of the editor.
{
  "font": "mono", // any installed one
  "rulers": [
    80,
    100
  ],
  "plugins": {},
  /* Off until
     it is faster. */
  "spelling": false
}
"""

TOKENS = '{ "a//" : [ 1 , [ ] , { } , "/*" ] , "b" : { "c" : null } }'.split()
COMMENTS = [" /*{}*/", " //{}\n", "\r\n//{}\r\n", "\n/* {}\n*/\n"]


class TreeExamples(ExampleTest):
    def setUp(self):
        super().setUp()
        require("re2c")

    def test_interpreter(self):
        self.make("interpreter", *STRICT_FLAGS)
        program = "./interpreter"
        primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]
        output = self.execute(program, "primes.txt").stdout
        self.assertEqual(output, "".join(f"{prime} is prime\n" for prime in primes))

        text = "if 0 or 1 >= 2 { print 1; } else { print 2 - 3 - 4, -(1 + 2) * 3, 0 and 1 / 0; }"
        self.assertEqual(self.execute(program, input=text).stdout, "-5 -9 0\n")

        failures = {
            "x = 1;\nprint x / (x - 1);": "2:9: division by zero",
            "while y { }": "1:7: variable has no value",
            "x = 99999999999999999999;": "1:5: 99999999999999999999 is too large",
            "x = 1 < 2 < 3;": "1:11: ",
            "print 1\nprint 2;": "1:8: syntax error, missing ';'",
            "x = 1" + "+1" * 2000 + ";": "1:5: nested too deeply",
        }
        for text, message in failures.items():
            result = self.execute(program, input=text, status=1)
            self.assertIn(f"<stdin>:{message}", result.stderr)
            self.assertEqual(result.stdout, "")

    def test_formatter(self):
        self.make("formatter", *STRICT_FLAGS)
        program = "./formatter"
        self.assertEqual(self.execute(program, "settings.jsonc").stdout, SETTINGS)
        plain = json.dumps(json.loads("".join(TOKENS)), indent=2) + "\n"
        self.assertEqual(self.execute(program, input="".join(TOKENS)).stdout, plain)

        for comment in COMMENTS:
            words = [comment.format(f"<{n}>") + token for n, token in enumerate([*TOKENS, ""])]
            once = self.execute(program, input="".join(words)).stdout
            self.assertEqual(re.sub(r"\s", "", once), re.sub(r"\s", "", "".join(words)))
            self.assertEqual(self.execute(program, input=once).stdout, once)

    def test_tutorial(self):
        check_transcript(self, "doc/tutorial.md")

    def test_reference(self):
        check_transcript(self, "doc/trees.md")
