"""Whichever allocation fails, a parser returns 2 and has destroyed every value once."""

import random

from harness import ScratchTest
from programs import KINDS_OF_PARSER, lists_grammar

DEEP = "(" * 40 + "w,w" + ")" * 40
STATUS_OF = {
    DEEP: 0,
    "(w,(ww),wf,w~,w__^)": 0,
    "(w,w,(((w,))),(!w),w)": 0,
    "((((((w,.w": 0,
    "((((((w,?w": 1,
    "((((((w,w": 1,
    "((((((w,e,w)))))n": 1,
    "(w," * 200: 2,
}


def damaged(seed):
    chance = random.Random(seed)
    text = list(chance.choice(list(STATUS_OF)))[:120]
    for _ in range(chance.randrange(4)):
        text[chance.randrange(len(text))] = chance.choice("()w,!?.~^_fenx")
    return "".join(text)


class FailingAllocations(ScratchTest):
    def test_each_allocation_fails_in_turn(self):
        inputs = [*STATUS_OF, *map(damaged, range(200))]
        for kind in KINDS_OF_PARSER:
            with self.subTest(kind):
                parser = self.build(lists_grammar(kind))
                lines = self.execute(parser, input="\n".join(inputs) + "\n").stdout.split()
                runs = [line.split(":") for line in lines]
                self.assertEqual(len(runs), len(inputs))
                self.assertEqual(
                    [int(run[0]) for run in runs[: len(STATUS_OF)]], [*STATUS_OF.values()]
                )
                self.assertGreaterEqual(len(runs[0][1]), 4)
                self.assertEqual(set("".join(run[1] for run in runs)), {"2"})
