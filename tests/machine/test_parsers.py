"""Parsers do the same whichever savings their size and their C call for."""

import itertools
import random

from harness import ROOT, STRICT_FLAGS, ScratchTest

LEVELS = 6

FRAME = r"""
%code top {
#include <stdio.h>
}
%code {
#include "own.h"
int yylex(void);
void yyerror(const char *message);
}
%locations
%define parse.error verbose
DECLARATIONS
%%
RULES
%%
int yylex(void) {
    int code;
    yylloc.first_column = yylloc.last_column++;
    return scanf("%d", &code) == 1 ? yylval = code : 0;
}
void yyerror(const char *message) { printf("[%s]", message); }
int main(void) { return yyparse(); }
"""

WATCHER = r"""
#define YYLLOC_DEFAULT(head, body, count) \
    ((head) = (body)[(count) > 0], (head).last_column = (body)[count].last_column, \
     printf("<%d>", count))
"""

SUMS = r"""
all : sum { printf("%d-%d", @1.first_column, @1.last_column); } ;
sum : term | sum '+' term ;
term : atom { $$ = $1; } ;
atom : 'x' ;
"""


def language(count):
    """Operators, keywords and constants have the codes from 1000, 2000 and 3000 on."""
    tokens = " ".join(f"O{i} {1000 + i} K{i} {2000 + i} C{i} {3000 + i}" for i in range(count))
    rules = "all : %empty | all statement | all error ';' { yyerrok; } ;\n"
    for i in range(count):
        rules += f"statement : K{i} K{i} | K{i} e0 ';' {{ printf(\"{i}=%d \", $2); }} ;\n"
        rules += f"e{LEVELS} : C{i} ;\n"
    for i in range(LEVELS):
        rules += f"e{i} : e{i + 1} | e{i} O{i} e{i + 1} {{ $$ = ($1 * 3 + $3 + {i}) % 9973; }} ;\n"
    rules += f"e{LEVELS} : '(' e0 ')' {{ $$ = $2; if ($2 % 7 == 0) break; $$++; }} ;\n"
    return FRAME.replace("DECLARATIONS", f"%token {tokens}").replace("RULES", rules)


def random_statements(count, chance):
    def expression(depth):
        if depth == 0 or chance.random() < 0.3:
            return [3000 + chance.randrange(count)]
        if chance.random() < 0.2:
            return [ord("("), *expression(depth - 1), ord(")")]
        return [*expression(depth - 1), 1000 + chance.randrange(LEVELS), *expression(depth - 1)]

    codes = []
    for _ in range(300):
        statement = [2000 + chance.randrange(count), *expression(4)]
        if chance.random() < 0.2:
            del statement[chance.randrange(len(statement))]
        codes += [*statement, ord(";")]
    return " ".join(map(str, codes))


class Parsers(ScratchTest):
    def test_a_location_macro_from_a_header_sees_every_reduction(self):
        grammar = FRAME.replace("DECLARATIONS", "").replace("RULES", SUMS)
        for header, said in (("", "1-4"), (WATCHER, "<1><1><1><1><1><3><1>1-4")):
            self.write("own.h", header)
            program = self.build(grammar, flags=STRICT_FLAGS)
            self.assertEqual(self.execute(program, input="120 43 120").stdout, said)

    def test_large_parsers_of_every_form_agree_with_one_of_plain_tables(self):
        self.write("own.h", "")
        grammar, text = language(90), random_statements(90, random.Random(1))
        plain = self.build(grammar, "-S", ROOT / "tests/release/0.1.0/parser.m4")
        wanted = self.execute(plain, input=text).stdout
        self.assertGreater(wanted.count("="), 200)
        self.assertGreater(wanted.count("["), 20)
        for options, flags, sign in (
            ((), (), "yybase_start"),
            ((), ("-Os",), "__OPTIMIZE_SIZE__"),
            ((), ("-DYYRHSLOC(body,place)=(body)[place]",), "yypop3"),
            (("-Dparse.backend=direct",), (), "yylook_up"),
        ):
            with self.subTest(sign=sign):
                program = self.build(grammar, *options, flags=[*STRICT_FLAGS, *flags])
                self.assertTrue(sign in self.read("parser.c"))
                self.assertEqual(self.execute(program, input=text).stdout, wanted)

    def test_many_rules_find_their_gotos_in_small_tables(self):
        self.write("own.h", "")
        words = list(itertools.product("abcd", repeat=3))
        rules = "all : %empty | all word '=' word { printf(\"%d=%d \", $2, $4); } ;\n"
        for number, word in enumerate(words):
            rules += f"word : {' '.join(map(repr, word))} {{ $$ = {number}; }} ;\n"
        program = self.build(FRAME.replace("DECLARATIONS", "").replace("RULES", rules))
        self.assertTrue("yypop3" in self.read("parser.c"))
        self.assertFalse("yydefault_goto" in self.read("parser.c"))
        pairs = list(enumerate(reversed(range(len(words)))))
        text = " ".join(str(ord(c)) for i, k in pairs for c in (*words[i], "=", *words[k]))
        wanted = "".join(f"{i}={k} " for i, k in pairs)
        self.assertEqual(self.execute(program, input=text).stdout, wanted)

    def test_each_of_many_actions_is_fenced_off_for_the_compiler(self):
        self.write("grammar.y", language(20))
        self.assertEqual(self.slrc("-o", "-", "grammar.y").stdout.count(": YYFENCE;"), 28)

    def test_a_skeleton_of_0_1_refuses_what_is_too_large_for_direct_code(self):
        self.write("grammar.y", language(200))
        skeleton = ROOT / "tests/release/0.1.0/parser.m4"
        said = self.slrc("-S", skeleton, "-Dparse.backend=direct", "grammar.y", status=1).stderr
        self.assertIn("minutes", said)
