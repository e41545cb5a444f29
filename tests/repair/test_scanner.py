"""Error repair in parsers with the built-in scanner."""

import re
from pathlib import Path

from damage import damaged, tried_reports
from harness import STRICT_FLAGS, ScratchTest

HERE = Path(__file__).parent
FILLER = "  x = (1 + y);\n" * 150
BRACES = {
    "proc a { x = 1; }": "=0",
    "proc a {\n x = 1\n y = 2;\n}": "[2:7 missing ';']=1",
    "proc a { x = ; y 2; z = 1 + + 3; }": (
        "[1:13 expected an expression before ';'][1:17 missing '='][1:29 unexpected '+']=1"
    ),
    "proc a { whlie x { } retrun x; }": (
        '[1:10 unexpected "whlie"; did you mean "while"?]'
        '[1:22 unexpected "retrun"; did you mean "return"?]=1'
    ),
    "proc a { while x = 1 { } }": "[1:18 unexpected '='; did you mean \"==\"?]=1",
    "proc a { while while x { } }": '[1:16 unexpected "while"]=1',
    "proc a { x = 1 2; }": '[1:16 unexpected "2"]=1',
    "proc a { while x = = 1 { } }": "[1:18 unexpected '=' and '='; did you mean \"==\"?]=1",
    "proc a { x = 1; # so it is\n y = 2; }": "[1:17 unexpected character '#']=1",
    "proc a { x = 1;\nproc b { }": "[1:16 missing '}'][1:8 note: to match this '{']=1",
    # The opener lies many pages of the log back, and has long left the scanner's window.
    f"\ufeffproc a {{ }}\nproc b\t{{\r\n{FILLER}proc c {{ }}": (
        "[152:15 missing '}'][2:9 note: to match this '{']=1"
    ),
    # The scanner is far ahead, but its reports keep their turn.
    "proc a { x 1; y = @@ ; z = 12345; w 2; }": (
        "[1:11 missing '='][1:19 unexpected character '@'][1:28 too large][1:36 missing '=']=1"
    ),
    'proc a { x = ("b);\n y = 1; }': "[1:15 missing the closing quote]=1",
    "proc a {\n + not a comment, alas\n}": "[2:2 expected a statement or '}', found '+']"
    "[2:17 unexpected character ',']=1",
}
BLOCKS = {
    "with as as as:\n  a = `b${c}`\n": "=0",
    "if a\n  b = 1\n": "[1:5 missing ':']=1",
    "a = (1 + 2\nb = 3\nc 4\n": (
        "[1:11 missing ')'][1:5 note: to match this '('][3:2 missing '=']=1"
    ),
    "a = (1 + [2": "[1:12 missing ']' and ')'][1:10 note: to match this '[']=1",
    "a = 1 ( + 2\nb = 3\n": "[1:7 unexpected '(']=1",
    "a = `x${b c`\nd = 1\n": "[1:10 missing '}'][1:7 note: to match this \"${\"]=1",
    "a = `x${b + }y`\n": "[1:12 expected an expression before '}']=1",
    "with a sa as:\n  b = 1\n": '[1:8 unexpected "sa"; did you mean "as"?]=1',
    "a = 1\n  b = 2\n  c = 3\nd = 4\n": "[2:3 unexpected indentation]=1",
    "if a:\nb = 1\n  c = 2\nelse:\n  d = 3\n": "[2:1 expected an indented block]=1",
    "if a:\n    b = 1\n   c = 2\n   d = 3\n    e = 4\n": (
        "[3:4 this indentation returns to no earlier level]=1"
    ),
    "if a:\n  b = 1\n  else:\n  c = 2\n": '[3:3 "else" is indented too far]=1',
    "a = 1 @\nb 2\n": "[1:7 unexpected character '@'][2:2 missing '=']=1",
    # The errors show only more than three tokens on.
    "a = (1\nif b + c + d:\n  e = 2\n": "[1:7 missing ')'][1:5 note: to match this '(']=1",
    "if a:\n  b = 1\nc = 2 + 3\nelse:\n  d = 4\n": "[3:1 this line is not indented enough]=1",
    "if a:\n  b = 1\nelse if c:\n  d = 2\n": (
        '[3:1 unexpected "else" and "if"; did you mean "elif"?]=1'
    ),
    "a = 1\nb + c + d:\n  e = 2\n": '[2:1 missing "if"]=1',
    "if a:\n  + some words here\nb = 1\n": "[2:3 expected a statement, found '+']=1",
    "a = 1\n+ some words here\nb = 1\n": "[2:1 expected a statement or end of file, found '+']=1",
    "a = `b": "[1:5 unclosed '`': the input ends inside it]=1",
}
SAMPLES = {
    "braces.y": 'proc a { x = ( 1 + y ) ; \n while x == "s" { { return x ; } \n } } \n',
    "blocks.y": "with a as b : \n_ if ( c + \n 1 ) : \n_ _ as = [ 1 , `t${ d }u` ] \n_ else : \n"
    "_ _ e = 2 \nf = 3 \n",
}
KINDS = ("%define parse.backend direct %locations", "%define api.push-pull both")


def damaged_texts(name):
    words = re.findall(r"\n|[^ \n]+", SAMPLES[name])
    texts = (damaged(words * (1 + seed % 9), [*words, "@"], seed) for seed in range(200))
    return [" ".join(text).replace("\n ", "\n").replace("_", " ") for text in texts]


class Scanner(ScratchTest):
    def parser(self, name, directives=""):
        grammar = directives + (HERE / name).read_text()
        return self.build(grammar, flags=[f"-I{HERE}", *STRICT_FLAGS])

    def outputs(self, parser, texts, *arguments):
        said = self.execute(parser, *arguments, input="".join(f"{t}\0" for t in texts)).stdout
        return said.replace("syntax error, ", "").splitlines()

    def check(self, name, messages):
        parser, texts = self.parser(name), damaged_texts(name)
        for (text, wanted), said in zip(messages.items(), self.outputs(parser, messages)):
            with self.subTest(text[:60]):
                self.assertEqual(said, wanted)
        plain = self.outputs(parser, texts)
        self.assertGreater(sum("[" in line for line in plain), 140)
        self.assertTrue(all(("[" in line) == line.endswith("=1") for line in plain))
        self.check_try_agrees([*texts[:30], *messages], plain[:30] + self.outputs(parser, messages))
        self.check_messages_stop(parser)
        self.check_memory(parser, texts[:20])
        for kind in KINDS:
            with self.subTest(kind):
                parser = self.parser(name, kind)
                self.assertEqual(self.outputs(parser, texts), plain)
                self.check_memory(parser, texts[:5])

    def check_try_agrees(self, texts, outputs):
        """--try has its own words for what is no token."""
        lexical = re.compile("character|no token|too large|cut short|quote|unclosed|still open")
        for text, output in zip(texts, outputs):
            parsed = re.findall(r"\[(\d+):(\d+) (.*?)\](?=\[\d|=1$)", output)
            parsed = [(int(line), int(column), message) for line, column, message in parsed]
            tried = tried_reports(self, "grammar.y", text)
            parsed, tried = ([r for r in s if not lexical.search(r[2])] for s in (parsed, tried))
            self.assertEqual(tried, parsed, text)

    def check_messages_stop(self, parser):
        (said,) = self.outputs(parser, ["@ " * 1000])
        self.assertEqual(said.count("unexpected character"), 100)
        self.assertIn("too many errors", said)

    def check_memory(self, parser, texts):
        for line in self.outputs(parser, texts, "failing"):
            self.assertRegex(line, r"=([01])(\1|2)*2$")

    def test_tokens_that_no_edit_changes(self):
        self.check("braces.y", BRACES)

    def test_tokens_that_edits_change(self):
        self.check("blocks.y", BLOCKS)
