"""Parsers compile without a word, in every dialect. The grammars' own C is valid in them all.

SLRC_STRICT_ROUNDS=10 tries ten times as many mixes of features.
"""

import os
from random import Random

from harness import STRICT_FLAGS, ScratchTest, require
from mixes import CHOICES, draw_mix, grammar_of, options_of
from programs import BACK_ENDS, KINDS_OF_PARSER

AS_C89 = ("-ansi", "-Wstrict-prototypes", "-Wmissing-prototypes", "-Wundef", "-Wswitch-default")
AS_CPP = ("-x", "c++", "-Wold-style-cast", "-Wzero-as-null-pointer-constant")

# Only GCC has warnings that come from its optimiser.
DIALECTS = (
    ("gcc", *AS_C89, "-S"),
    ("gcc", "-std=c2x", "-O2", "-S"),
    ("clang", *AS_C89, "-Wmissing-variable-declarations", "-fsyntax-only"),
    ("clang", "-std=c2x", "-fsyntax-only"),
    ("g++", *AS_CPP, "-fsyntax-only"),
    ("clang++", *AS_CPP, "-fsyntax-only"),
)

WITH_OWN_LEXER = r"""
%union { char *text; }
%token <text> WORD "a word"
%token FAR 30000
%type <text> list item
%destructor { free($$); } <text>
%printer { fputs($$, yyo); } <text>
%%
text : list { free($1); } ;
list : item | list ',' item { free($1); $$ = $3; } | list error ';' { $$ = $1; yyerrok; } ;
item : WORD | '(' list gap ')' { $$ = $2; } | FAR { YYERROR; } ;
gap  : %empty | '_' ;
%%
#ifdef CUSTOM_MESSAGES
static int yyreport_syntax_error(const yypcontext_t *context) { return yypcontext_token(context); }
#endif
"""


class Silence(ScratchTest):
    def setUp(self):
        require("gcc", "g++", "clang", "clang++", "tcc", "re2c")
        super().setUp()

    def check_parser(self, dialects):
        for dialect in dialects:
            self.assertEqual(self.execute(*dialect, *STRICT_FLAGS, "parser.c").stderr, "", dialect)
        self.assertEqual(self.execute("tcc", "-Wall", "-c", "parser.c").stderr, "")

    def check(self, grammar, *options):
        self.write("grammar.y", grammar)
        self.slrc(*options, "grammar.y")
        self.check_parser(DIALECTS)

    def generate_some_mix(self, random, wanted):
        """Some features cannot go together, so this draws until slrc accepts."""
        for _ in range(100):
            mix = draw_mix(random, wanted)
            self.write("grammar.y", grammar_of(mix))
            result = self.slrc(
                "-Wnone", "-o", "parser.c", *options_of(mix), "grammar.y", status=None
            )
            if result.status == 0:
                return mix
        self.fail(f"no mix with {wanted} is accepted:\n{result.stderr}")

    def test_mixes_that_cover_every_feature(self):
        for seed in range(int(os.environ.get("SLRC_STRICT_ROUNDS", 1))):
            random = Random(seed)
            untried = [(name, choice) for name in CHOICES for choice in CHOICES[name]]
            while untried:
                mix = self.generate_some_mix(random, dict(untried[:1]))
                untried = [feature for feature in untried if feature not in mix.items()]
                with self.subTest(" ".join(mix.values())):
                    self.check_parser([DIALECTS[0], DIALECTS[-1], random.choice(DIALECTS[1:-1])])

    def test_a_program_with_several_start_symbols(self):
        self.check("%start a b\n%skip / /\n%%\na : 'a' ; b : 'b' ;", "--main")

    def test_repair_in_a_push_parser_when_optimised(self):
        plain = {name: choices[0] for name, choices in CHOICES.items()}
        wanted = {
            "driver": "%define api.push-pull both",
            "errors": "%define parse.repair true",
            "calls": "%define api.pure full",
            "trace": "%debug",
        }
        self.generate_some_mix(Random(0), {**plain, **wanted})
        self.check_parser([DIALECTS[1]])

    def test_every_kind_of_parser(self):
        for kind in KINDS_OF_PARSER:
            with self.subTest(kind):
                self.check(kind + WITH_OWN_LEXER)

    def test_the_least_grammars(self):
        for back_end in BACK_ENDS:
            for rules in ("s : ;", "s : 'a' ;"):
                with self.subTest(back_end=back_end, rules=rules):
                    self.check(f"%%\n{rules}", f"-Dparse.backend={back_end}")
