"""Error repair in parsers with a yylex of their own."""

import re
from pathlib import Path

from damage import damaged, tried_reports
from harness import ScratchTest

WORDS = Path(__file__).with_name("words.y").read_text()
GOOD = "NAME = 12 ; "
MESSAGES = {
    "NAME = 12 ;": ".=0",
    "NAME = 12 NAME = 12 ;": "[10 missing ';']=1",
    "NAME = 12 ) ;": "[11 unexpected ')']=1",
    "NAME = ;": "[7 expected an expression before ';']=1",
    "NAME = [ 12 12 ] ;": "[12 missing ',']=1",
    "if NAME do NAME = 12 ; end": '[9 expected "then", found "do"]=1',
    "NAME = ( 12 + NAME ;": "[19 missing ')' (the '(' on line 1 is still open)]=1",
    "NAME = ( 12 ] ;": "[13 expected ')', found ']' (the '(' on line 1 is still open)]=1",
    "NAME = [ ( 12 ;": "[14 missing ')' and ']' (the '(' on line 1 is still open)]=1",
    "while NAME do": '[14 missing "end" (the "while" on line 1 is still open)]=1',
    # The error shows only at "then".
    "while NAME then NAME = 12 ; else end": '[1 expected "if", found "while"]=1',
    # No action runs after the first error.
    f"{GOOD}NAME 12 ; {GOOD}NAME = 12 12 ;": ".[17 missing '='][45 unexpected NUMBER]=1",
    "NAME = ; NAME 12 ;": "[7 expected an expression before ';'][14 missing '=']=1",
    "NAME = ; = 12 ;": "[8 unexpected ';' and '=']=1",
    "NAME = ? ; NAME 12 ;": "[8 the lexer's][16 missing '=']=1",
    "if NAME + then end": '[10 expected an expression before "then"]=1',
    "NAME = 12 $ ;": "[11 unexpected invalid token]=1",
    f"check ; {GOOD}": "=1",
    "check ; NAME 12 ;": "[13 missing '=']=1",
    "drop 12 ; NAME 12 ;": ".[15 missing '=']=1",
    "NAME = " + "( " * 30: (
        "[68 expected an expression, found end of file (the '(' on line 1 is still open)]=1"
    ),
    "NAME = 12 ; ) ) ) ) ) ) NAME 12 ; NAME = 12 ;": (
        ".[13 expected a statement or end of file, found ')']=1"
    ),
}
KINDS = (
    "%define parse.backend direct %define parse.error verbose",
    "%define api.pure full %define api.push-pull both %define parse.lac full",
)
PROGRAM = (
    "while NAME do if ( NAME + 12 ) then NAME = [ 12 , [ NAME ] , ( 12 ) ] ;"
    " else NAME = 12 - NAME ; end NAME = NAME ; end NAME = 12 ;"
).replace("12", "NUMBER").split()
TEXTS = [" ".join(damaged(PROGRAM * (1 + seed % 7), PROGRAM, seed)) for seed in range(300)]


class OwnLexer(ScratchTest):
    def outputs(self, parser, texts):
        said = self.execute(parser, input="".join(f"{text}\n" for text in texts)).stdout
        return said.replace("syntax error, ", "").splitlines()

    def test_messages_and_every_kind_of_parser(self):
        parser = self.build(WORDS)
        self.assertEqual(dict(zip(MESSAGES, self.outputs(parser, MESSAGES))), MESSAGES)
        self.check_the_log_turns_pages(parser)
        self.check_messages_stop(parser)
        plain = self.outputs(parser, TEXTS)
        self.assertGreater(sum("[" in line for line in plain), 200)
        self.assertTrue(all(("[" in line) == line.endswith("=1") for line in plain))
        self.check_try_agrees(plain)
        for kind in KINDS:
            with self.subTest(kind):
                other = self.outputs(self.build(kind + WORDS), TEXTS)
                self.assertEqual([s.lstrip(".") for s in other], [s.lstrip(".") for s in plain])

    def check_the_log_turns_pages(self, parser):
        """Wherever the error falls, and however deep, the parser can go three tokens back."""
        texts, wanted = [], []
        for depth in (0, 30, 200):
            for length in range(0, 420, 1 if depth == 0 else 13):
                before = "while NAME do " * depth + "NAME = " + "12 + " * (length // 2)
                before += "12 ; if NAME then else end " if length % 2 else "12 ; "
                texts.append(before + "while NAME then else end" + " end" * depth)
                wanted.append(f'[{len(before) + 1} expected "if", found "while"]=1')
        self.assertEqual([line.lstrip(".") for line in self.outputs(parser, texts)], wanted)

    def check_messages_stop(self, parser):
        texts = [f"NAME 12 ; {GOOD}" * 300, ") " * 5000 + GOOD + "= 12 ;"]
        many, junk = self.outputs(parser, texts)
        self.assertEqual(many.count("missing '='"), 100)
        self.assertRegex(many, r"'='\]\[\d+ too many errors; the rest is not checked\]=1$")
        self.assertRegex(junk, r"^\[1 [^[]*found '\)'\]\[10012 missing NAME\]=1$")

    def check_try_agrees(self, outputs):
        for text, output in list(zip(TEXTS, outputs))[:40]:
            tried = [m for _, _, m in tried_reports(self, "grammar.y", text) if "note: " not in m]
            parsed = re.findall(r"\[\d+ (.*?)(?: \(the .*? is still open\))?\](?=\[\d|=)", output)
            self.assertEqual(tried, parsed, text)

    def test_a_custom_report_can_ask_for_the_edit(self):
        parser = self.build("%define parse.error custom" + WORDS, flags=["-DCUSTOM_MESSAGES"])
        self.assertEqual(
            self.outputs(parser, ["NAME = [ ( 12 ;", "if 12 do end"]),
            [
                "[14 at ';', of 3: +')' +']' -0 ^10 missing ')' and ']']=1",
                '[7 at do, of 3: +then -1 ^0 expected "then", found "do"]=1',
            ],
        )

    def test_error_rules_serve_where_the_search_finds_nothing(self):
        grammar = WORDS.replace("| \"check\"", "| error ';' { puts(\"ran\"); } | \"check\"")
        parser = self.build("%define parse.error simple" + grammar)
        texts = [f"NAME = 12 {GOOD}", f"NAME = ) ) ) ) ) 12 ; {GOOD}NAME 12 ;"]
        self.assertEqual(
            self.outputs(parser, texts),
            ["[10 syntax error]=1", "[8 syntax error][39 syntax error]=1"],
        )
        texts = [text.replace("12", "NUMBER") for text in texts]
        shown = [self.slrc("--try", text, "grammar.y", status=1) for text in texts]
        self.assertEqual(["─ error" in result.stdout for result in shown], [False, True])
