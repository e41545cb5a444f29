"""Where the user's C meets the parser's: headers, the trace, places, and builds that edit it."""

import re

from harness import ScratchTest
from programs import BACK_ENDS, EPILOGUE, program

BARE = """int yylex(void) { return 0; }
void yyerror(const char *message) { (void)message; }
int main(void) { return yyparse(); }
"""


class Headers(ScratchTest):
    def status(self, declarations, action, *options):
        grammar = f"{declarations}\n%%\ns : {{ {action} }} ;\n%%\n{BARE}"
        parser = self.build(grammar, *options, flags=["-Werror=implicit-function-declaration"])
        return self.execute(parser, status=None).status

    def test_a_grammar_may_count_on_stdlib(self):
        for options in ([], ["-y"]):
            self.assertEqual(self.status("", 'exit((int)strtod("7.5", NULL));', *options), 7)
        self.assertEqual(self.status("%{\nvoid exit(int);\n%}", 'exit(atoi("8"));'), 8)

    def test_or_use_its_names_for_other_things(self):
        for options in ([], ["-y"]):
            self.assertEqual(
                self.status("%token abs 3 RAND_MAX 4", "return abs + RAND_MAX;", *options), 7
            )
            self.assertEqual(
                self.status("%{\nstatic const char div = 5;\n%}", "return div;", *options), 5
            )


class Trace(ScratchTest):
    def trace(self, declarations):
        epilogue = EPILOGUE.replace('printf("=%d"', 'yydebug = 1;\nprintf("=%d"')
        grammar = program(
            "s : 'a' ;",
            f"%debug %printer {{ fprintf(yyo, \"%d\", 76 + $$); }} 'a' {declarations}",
            epilogue,
        )
        return self.execute(self.build(grammar), input="a").stderr

    def test_hooks_surround_a_printer(self):
        trace = self.trace(
            '%code pre-printer { fputs("{", yyo); } %code post-printer { fputs("}", yyoutput); }'
        )
        self.assertIn("\nread 'a' {77}\n", trace)

    def test_the_value_stands_apart_from_the_place(self):
        self.assertIn("\nread 'a' at 1.1 77\n", self.trace("%locations"))


class Places(ScratchTest):
    def test_a_fault_in_a_declaration_is_shown_in_the_grammar(self):
        for declaration in (
            "%union for { int n; }",
            "%union { int for; }",
            "%define api.value.union.name for %union { int n; }",
            "%define api.value.type {for}",
            "%locations %define api.location.type {for}",
            "%initial-action { for }",
            "%destructor { for } 'a'",
        ):
            with self.subTest(declaration):
                self.write("grammar.y", f"\n\n{declaration}\n%%\ns : 'a' ;\n%%\n{BARE}")
                self.slrc("grammar.y")
                said = self.execute("cc", "-fsyntax-only", "-w", "parser.c", status=1).stderr
                self.assertEqual(re.search(r"(\S+:\d+):\d+: error", said)[1], "grammar.y:3")


class EditedBySed(ScratchTest):
    """Some builds edit Bison's output. These are the lines that they are known to look for."""

    def test_the_head_of_yyparse_begins_a_line(self):
        self.write("grammar.y", program("s : 'a' ;", "%define api.prefix {zend}"))
        self.slrc("--bison", "-d", "grammar.y")
        for name in ("grammar.tab.c", "grammar.tab.h"):
            self.assertRegex(self.read(name), r"(?m)^int zendparse\(")

    def test_yyval_can_be_made_global(self):
        for back_end in BACK_ENDS:
            rules = "s : t { printf(\"%d\", $1); } ; t : 'a' { set(); } ;"
            self.write(
                "grammar.y", program(rules, "%code { int yyval; void set(void) { yyval = 42; } }")
            )
            self.slrc("-y", f"-Dparse.backend={back_end}", "grammar.y")
            self.assertIn("Bison", self.read("y.tab.c").split("\n")[0])
            self.write("edited.c", re.sub(r"(?m)^\s*YYSTYPE yyval;", "", self.read("y.tab.c")))
            self.assertEqual(self.execute(self.compile("edited.c"), input="a").stdout, "42=0")
