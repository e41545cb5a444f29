"""A tree with trivia gives back any text that it was made of, and its spans are in that text."""

import random
import re

from harness import to_bytes, to_text
from trees import BACK_ENDS, TreeTest

GRAMMAR = r"""
%tree
%define tree.trivia true
%token WORD /\p{L}+/ TEXT /<[\x00-=?-\xff]*>/
%skip /[ \t\n]+/
%skip /#(.|[\x80-\xff])*/
%skip /\/\*/ %until /\*\//
%%
items : item* ;
item  : WORD -> word | TEXT | '(' items ')' -> nest | '[' separated(WORD, ',')? ']' ;
"""

INDENTED = r"""
%tree
%define tree.trivia true
%indent INDENT DEDENT NEWLINE
%brackets '(' ')'
%token WORD /[a-z]+/
%skip /[ \t]+/
%skip /#.*/
%%
lines : (WORD ('(' WORD* ')')? NEWLINE (INDENT lines DEDENT)?)* ;
"""

SMALL_WINDOW = ["-DYYWINDOW_SIZE=16"]
LINE_ENDS = [b"\n", b"\r\n", b"\r"]
MARK = b"\xef\xbb\xbf"
FAULTS = [b"\xff", b"\xc3", b"\x80", b"\xed\xa0\x80", b"\xf0\x9f", b"\0", MARK, "é€".encode(), b"x"]


def noise(chance, pieces):
    return b"".join(chance.choices(pieces, k=chance.randint(0, 4)))


def gap(chance):
    comment = b"#" + noise(chance, FAULTS) + chance.choice(LINE_ENDS)
    block = b"/*" + noise(chance, FAULTS + LINE_ENDS) + b"*/"
    return chance.choice([b" ", b"\t", comment, block, *LINE_ENDS])


def items(chance, count, depth=0):
    text = b""
    for _ in range(count):
        text += b"".join(gap(chance) for _ in range(chance.randint(1, 3)))
        form = chance.randrange(4 if depth < 4 else 3)
        if form == 3:
            text += b"(" + items(chance, chance.randint(0, 3), depth + 1) + b")"
        else:
            quoted = b"<" + noise(chance, FAULTS + LINE_ENDS) + b">"
            text += ["wört".encode(), quoted, b"[a," + gap(chance) + b"b]"][form]
    return text


def whole_text(chance, count):
    ending = chance.choice([b"", gap(chance), b"# no line end", b"\r"])
    return chance.choice([b"", MARK]) + items(chance, count) + ending


def indented_text(chance):
    text, level, end = b"", 0, chance.choice(LINE_ENDS)
    for _ in range(chance.randint(0, 9)):
        word = chance.choice([b"a", b"b (c" + end + b" d)", b"e # note"])
        text += chance.choice([b"", b" # aside" + end, end]) + b"  " * level + word + end
        level = chance.randint(0, level + 1)
    return text[: -len(end)] if chance.random() < 0.3 else text


def as_json_has_it(text):
    return re.sub("[\udc80-\udcff]", lambda fault: chr(ord(fault[0]) & 0xFF), to_text(text))


def leaves(tree):
    if "text" in tree:
        yield tree
    for child in tree.get("children", []):
        yield from leaves(child)


class Lossless(TreeTest):
    def check_echo(self, program, texts):
        echoed = to_bytes(self.execute(program, "--echo", *self.inputs(texts)).stdout)
        for text in texts:
            self.assertEqual(echoed[: len(text)], text)
            echoed = echoed[len(text):]
        self.assertEqual(echoed, b"")

    def test_random_texts_come_back(self):
        chance = random.Random(1)
        texts = [b"", MARK, b"\r\n", *(whole_text(chance, n % 9) for n in range(300))]
        texts.append(whole_text(chance, 6000))
        for options, flags in (([BACK_ENDS[0], "-d"], []), ([BACK_ENDS[1]], SMALL_WINDOW)):
            program = self.build(GRAMMAR, "--main", *options, flags=flags)
            self.check_echo(program, texts)
            piped = self.execute(program, "--echo", input=texts[-1]).stdout
            self.assertEqual(to_bytes(piped), texts[-1])
            for text, tree in zip(texts, self.trees(program, *texts[:60])):
                for leaf in leaves(tree):
                    self.assertEqual(as_json_has_it(text[slice(*leaf["_span"])]), leaf["text"])

    def test_indentation_comes_back(self):
        chance = random.Random(2)
        self.check_echo(self.build(INDENTED, "--main"), [indented_text(chance) for _ in range(200)])

    def test_trivia_and_names_in_json(self):
        (tree,) = self.trees(self.build(GRAMMAR, "--main"), b" a#\xff\n")
        word = {"_kind": "WORD", "_span": [1, 2], "trivia": " ", "text": "a"}
        item = {"_kind": "item", "_span": [1, 2], "_alternative": "word", "children": [word]}
        self.assertEqual(
            tree, {"_kind": "items", "_span": [1, 2], "trivia": "#ÿ\n", "children": [item]}
        )

    def test_both_sizes_of_node_tell_the_same_places(self):
        """The full node has its lines and columns from the scanner, and the compact one not."""
        chance = random.Random(3)
        texts = [whole_text(chance, n % 30) for n in range(60)] + [b"a" + b" " * 9000 + b"\tb"]
        letters = [c.encode() * n for c in "xé€😀" for n in (1, 2, 17, 70)] + FAULTS + [b"\n"]
        texts += [b"<%b%b> a" % (noise(chance, letters), noise(chance, letters)) for _ in range(99)]
        texts += [b"a\r\n b\n\xc3\xa9 " * 9000 + ending for ending in (b"", b") x")]
        grammar = GRAMMAR.replace("%define tree.trivia true", "")
        outputs = []
        for options, flags in ((["-d"], []), ([], []), (["-Dtree.compact"], SMALL_WINDOW)):
            program = self.build(grammar, "--main", *options, flags=flags)
            self.assertEqual("*parent" in self.read("parser.c"), options == ["-d"])
            outlines = self.execute(program, *self.inputs(texts), status=1)
            self.assertIn(":18001:3: syntax error", outlines.stderr)
            outputs.append([outlines, self.trees(program, *texts[:60])])
            self.assertIn("needs tree.trivia", self.execute(program, "--echo", status=2).stderr)
        self.assertEqual(outputs[0], outputs[1])
        self.assertEqual(outputs[0], outputs[2])
