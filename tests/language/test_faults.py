"""Failing allocations, damaged input, and an re2c that does not work."""

import random

from harness import ROOT, ScratchTest, require
from lexers import BACK_ENDS, CONFIG

SEEDS = [
    b'a = 1.5e3 + "x" "y" / [1, [2, [3, [4, [[[]]]]]]]; section "s" { b = `\xff`; } # end',
    b"\xef\xbb\xbfname_that_is_far_too_long" + b"_" * 300 + b" = 1;\r\nreport [\xe2\x80\xa6];",
    b"a = (1 1); b b; c = !; /* * */ d = !!!;",
    b"section {" + b"\xce\xb1 = 1;" * 100 + b"}",
]

# Reads standard input, with the allocation failing that its argument names.
STARVED = """
%code top {
#include <stdlib.h>
static int allowance, live;
#define YYMALLOC(size) (allowance-- == 0 ? NULL : (live++, malloc(size)))
#define YYFREE(block) (live--, free(block))
}
{grammar}
%%
int main(int count, char **words)
{
    yynode *root;
    allowance = atoi(words[count - 1]);
    int status = yyparse_tree(&root);
    printf("%d %d", root != NULL, allowance < 0);
    yytree_free(root);
    return live ? 9 : status;
}
"""


def damage(generator, text):
    pieces = [b'"', b"\0", b"\r\n", b"\t", b"\xe2\x80", b"\xf0", b"/*", b"`", b";", b"[", b"(", b""]
    for _ in range(generator.randint(1, 4)):
        at = generator.randrange(len(text))
        text = text[:at] + generator.choice(pieces) + text[at + generator.randint(0, 3) :]
    return text


class Parsers(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")

    def test_the_fuzz_target_on_seeds_findings_and_damage(self):
        generator = random.Random(5)
        texts = SEEDS + [damage(generator, generator.choice(SEEDS[:3])) for _ in range(150)]
        paths = [self.write(f"inputs/{number}", text) for number, text in enumerate(texts)]
        target = (ROOT / "tests" / "language" / "fuzz.y").read_text(encoding="utf-8")
        outputs = []
        for back_end, window in zip(BACK_ENDS, (16, 4096)):
            program = self.build(target, back_end, flags=["-DREPLAY", f"-DYYWINDOW_SIZE={window}"])
            result = self.execute(program, *paths)
            self.assertEqual(result.stdout, f"{len(paths)} replayed\n")
            self.assertIn("memory exhausted", result.stderr)
            outputs.append(self.execute(program, *paths, env={"NO_FAILURES": "1"}).stderr)
        self.assertTrue(outputs[0] == outputs[1], "the back end or the window's size shows")

    def test_each_allocation_fails_in_turn_on_a_stream(self):
        program = self.build(STARVED.replace("{grammar}", CONFIG))
        text = "a = 1;" * 3000 + "b = " + "[" * 500 + "]" * 500 + ";"
        for allowance in range(100):
            result = self.execute(program, str(allowance), input=text, status=None)
            if result.stdout == "1 0":
                break
            self.assertEqual((result.status, result.stdout), (2, "0 1"))
            self.assertIn("memory exhausted", result.stderr)
        self.assertEqual(result.status, 0)
        self.assertGreater(allowance, 10)


class Re2c(ScratchTest):
    def test_a_bad_re2c_is_named_and_earlier_output_stays(self):
        self.write("g.y", "%%\ns : 'a' ;\n")
        self.slrc("g.y", env={"RE2C": "./absent"})
        earlier = self.read("parser.c")
        self.write("g.y", CONFIG)
        scripts = {
            "echo sorry >&2; exit 3": "exited with status 3\n.*sorry",
            "kill -KILL $$": "was killed by signal 9",
            "true": "did not write a scanner",
            "cat": "did not write a scanner",
            None: "could not be run",
        }
        for script, problem in scripts.items():
            fake = self.write("fake", f"#!/bin/sh\n{script}\n")
            fake.chmod(0o755) if script else fake.unlink()
            errors = self.slrc("g.y", status=1, env={"RE2C": "./fake"}).stderr
            self.assertRegex(errors, f"(?s)'./fake' {problem}.*RE2C")
            self.assertEqual(self.read("parser.c"), earlier)
