"""Parsers compile without a word, in every dialect."""

from harness import STRICT_FLAGS, ScratchTest, require
from programs import BACK_ENDS, KINDS_OF_PARSER, lists_grammar, program

DIALECTS = (
    ("gcc", "-std=c99", "-Wstrict-prototypes", "-Wmissing-prototypes", "-Wundef"),
    ("gcc", "-std=c2x", "-O2"),
    ("clang", "-std=c99", "-Wundef", "-Wmissing-variable-declarations", "-Wno-unused-macros"),
    ("clang", "-std=c2x"),
    ("g++", "-x", "c++"),
    ("clang++", "-x", "c++"),
)


class Silence(ScratchTest):
    def check(self, grammar):
        require("gcc", "g++", "clang", "clang++", "tcc")
        self.write("grammar.y", grammar)
        self.slrc("grammar.y")
        for dialect in DIALECTS:
            said = self.execute(*dialect, *STRICT_FLAGS, "-c", "parser.c").stderr
            self.assertEqual(said, "", dialect)
        self.assertEqual(self.execute("tcc", "-Wall", "-c", "parser.c").stderr, "")

    def test_every_kind_of_parser(self):
        for kind in KINDS_OF_PARSER:
            with self.subTest(kind):
                self.check(lists_grammar(kind))

    def test_the_least_grammars(self):
        for back_end in BACK_ENDS:
            for rules in ("s : ;", "s : 'a' ;"):
                with self.subTest(back_end=back_end, rules=rules):
                    self.check(program(rules, f"%define parse.backend {back_end}"))
