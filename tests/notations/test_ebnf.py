"""One language in each dialect of EBNF, and in BNF as it is typed, has the same sentences."""

import itertools
import json
import re

from harness import ScratchTest

# A call such as `f ( n , - n ) !`, and a number of one digit or more.
LANGUAGE = re.compile(r"f\((-?[01]+(,-?[01]+)*)?\)!?")
FILES = {
    "iso.ebnf": """
        a call = "f", "(", [signed number, {",", signed number}], ")", ["!"];
        signed number = ["-"], {"0" | "1"}-;""",
    "wirth.ebnf": """
        Call = "f" "(" [ Number { "," Number } ] ")" [ "!" ] .
        Number = [ "-" ] digit { digit } .
        digit = "0" … "1" .""",
    "w3c.ebnf": """
        [1] Call ::= 'f' '(' (Number (',' Number)*)? ')' #x21?
        [2] Number ::= '-'? [0-1]+""",
    "typed.bnf": """
        1. C→f(A)|f(A)!
        2. A→eps|L
        3. L→N|L,N
        4. N→D|
             -D
        5. D→0|1|D0|D1""",
}


def sentences(grammar, longest):
    """All that the rules derive, up to a length. Each terminal is one character."""
    symbols = grammar["symbols"]
    derived = [{s["literal"] or s["name"]} if "literal" in s else set() for s in symbols]
    size = None
    while size != sum(map(len, derived)):
        size = sum(map(len, derived))
        for rule in grammar["rules"]:
            texts = {""}
            for symbol in rule["body"]:
                pairs = itertools.product(texts, derived[symbol])
                texts = {a + b for a, b in pairs if len(a + b) <= longest}
            derived[rule["head"]] |= texts
    return derived[grammar["start"]]


class Dialects(ScratchTest):
    def test_the_language_is_the_same(self):
        middles = (itertools.product("01-,", repeat=length) for length in range(5))
        texts = [f"f({''.join(m)}){end}" for m in itertools.chain(*middles) for end in ("", "!")]
        expected = {text for text in texts if LANGUAGE.fullmatch(text) and len(text) <= 7}
        self.assertGreater(len(expected), 50)
        for name, text in FILES.items():
            with self.subTest(name):
                result = self.slrc("--show=json", self.write(name, text))
                self.assertEqual("", result.stderr)
                self.assertEqual(expected, sentences(json.loads(result.stdout)["grammar"], 7))

    def test_a_parser_from_ebnf_takes_characters_and_prefixed_names(self):
        self.write("list.txt", 'list = "(", [ITEM, {",", ITEM}], ")";')
        self.slrc("-d", "--notation=ebnf", "list.txt")
        self.write(
            "main.c",
            """#include "parser.h"
            static const int input[] = {'(', TOK_ITEM, ',', TOK_ITEM, ')', 0, '(', ',', ')', 0};
            static const int *at = input;
            int yylex(void) { return *at++; }
            void yyerror(const char *message) { (void)message; }
            int main(void) { return yyparse() != 0 || yyparse() != 1; }
            """,
        )
        self.execute(self.compile("main.c", "parser.c"))
