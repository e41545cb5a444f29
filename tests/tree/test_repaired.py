"""A text with errors has a tree too, which tells what was made up and what was left out."""

import random

from harness import to_bytes
from meter import FAILING_MAIN, METER
from trees import BACK_ENDS, LANGUAGE, TreeTest, node, without_spans

REPAIR = "%define parse.repair true\n"
WORDS = b'let x : t = f ( 1 , ( "s" ) - y ) ; g ( ) + 2 ;'.split()
STRAYS = [*WORDS, b"$", b"\xff", b"\0", b'"']


def damaged_text(chance):
    words = WORDS * chance.randint(1, 3)
    for _ in range(chance.choice([1, 2, 8])):
        place = chance.randrange(len(words))
        words[place:place + chance.randint(0, 1)] = chance.choices(STRAYS, k=chance.randint(0, 1))
    return b"".join(word + chance.choice([b" ", b"\r\n", b"\r", b"\t"]) for word in words)


class Repaired(TreeTest):
    def test_marks_in_a_typed_tree(self):
        program = self.build("%ast " + REPAIR + LANGUAGE, "--main")
        lacking, spare = without_spans(self.trees(program, "let a = 1", "f(1));", status=1))
        one = node("number", digits="1")
        let = node("let", _inserted=["';'"], name="a", type=None, value=one)
        self.assertEqual(lacking, node("file", body=[let]))
        call = node("call", callee=node("variable", name="f"), args=[one])
        self.assertEqual(spare, node("file", _skipped=[")"], body=[call]))

    def test_damaged_texts_come_back(self):
        chance = random.Random(1)
        texts = [damaged_text(chance) for _ in range(200)]
        grammar = "%tree %define tree.trivia true " + REPAIR + LANGUAGE
        program = self.build(grammar, "--main", BACK_ENDS[1], flags=["-DYYWINDOW_SIZE=32"])
        echoed = self.execute(program, "--echo", *self.inputs(texts), status=1).stdout
        self.assertEqual(to_bytes(echoed), b"".join(texts))
        self.assertNotIn(None, self.trees(program, *texts, status=1))

    def test_running_out_of_memory(self):
        program = self.build("%ast " + REPAIR + METER + LANGUAGE + FAILING_MAIN)
        self.write("faulty", "f(" + "1,\n" * 3000 + "2 3)) $; let = ;" + "1+(" * 100 + "1; let x")
        *results, last, _ = self.execute(program, "faulty", "fail").stdout.split()
        self.assertGreater(results.count("2"), 10)
        self.assertEqual(last, "1")
