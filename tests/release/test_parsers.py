"""The functions and macros of 0.1.0's parsers, from today's skeleton and from that release's."""

from harness import ScratchTest, require
from release import KINDS, OLD_SKELETON

SIMPLE = "syntax error"
UNFINISHED = "syntax error, unexpected ';', expecting digit or '('"
INVALID = "syntax error, unexpected invalid token, expecting digit or '('"


def own_lexer_answers(unfinished, invalid, has_places):
    """What own_lexer.y prints for each text. `~` marks a destructor, and braces a recovery."""

    def at(first, last):
        return f"@{first}-{last}" if has_places else ""

    return {
        "1+2*(3+4);": f"15{at(1, 9)}=0",
        "1+;2;": f"[{unfinished}]~1{{10}}2{at(4, 4)}=0",
        "a": "=0",
        "1;b": f"1{at(1, 1)}=1",
        "c;;": ";=0",
        "e;": "{10}=0",
        "m": "[full]=2",
        "u+1;": f"8{at(1, 3)}=0",
        "f;": "far1=0",
        "1+?;": f"[{invalid}]~1{{10}}=0",
        "!;": "{10}=0",
        "(" * 14 + "5" + ")" * 14 + ";": f"5{at(1, 29)}=0",
        "1+" + "(" * 50: "[full]~1=2",
    }


class BuiltInSkeleton(ScratchTest):
    skeleton = "yacc.c"

    def parser(self, name):
        kind = KINDS[name]
        options = [*kind.options, f"--skeleton={self.skeleton}"]
        return self.build(kind.grammar(), *options, flags=["-Wall", "-Wextra", "-Werror"])

    def check_own_lexer(self, name, unfinished=SIMPLE, invalid=SIMPLE):
        answers = own_lexer_answers(unfinished, invalid, "%locations" in KINDS[name].directives)
        result = self.execute(self.parser(name), *answers)
        self.assertEqual(result.stdout.splitlines(), ["^" + line for line in answers.values()])
        return result.stderr

    def check_with_messages(self, name):
        return self.check_own_lexer(name, UNFINISHED, INVALID)

    def test_plain(self):
        self.check_own_lexer("plain")

    def test_traced(self):
        trace = self.check_with_messages("traced")
        self.assertTrue(trace.startswith('"digit" product\n'), trace[:100])
        self.assertIn("<4>", trace)

    def test_direct_with_a_header(self):
        self.check_own_lexer("direct")
        self.write("user.c", '#include "parser.h"\nYYSTYPE f(void) { return yyparse() + yylval; }')
        self.compile("-Werror", "-c", "user.c")

    def test_direct_with_lac(self):
        self.check_with_messages("direct_lac")

    def test_push(self):
        self.check_own_lexer("push")

    def test_pure_push(self):
        self.check_with_messages("pure_push")

    def test_custom_messages(self):
        expected = "at 3, not digit '('"
        self.check_own_lexer("custom", f"';' {expected}", f"invalid token {expected}")

    def run_with_patterns(self, name):
        require("re2c")
        self.write("file", "let α = 1, 20; # longer than the window\r\nlet b = 300;")
        text = "let a = 13; let b = 1234; $;"
        printed = self.execute(self.parser(name), text, "file", input="let x = 4;").stdout
        errors, rest = printed.split("\n", 1)
        self.assertEqual(
            errors,
            "[text:9: 13 is unlucky][text:21: syntax error, unexpected NAME, expecting NUMBER]"
            "[text:27: syntax error, unexpected character '$']=1",
        )
        return rest

    def test_scanner(self):
        self.assertEqual(self.run_with_patterns("scanner"), "=0\n=0\n338\n")

    def test_tree(self):
        self.assertEqual(
            self.run_with_patterns("tree"),
            'entry 6 1 α 2 1 6\nitem 1:9-1:10\n  NUMBER "1" 1:9-1:10\n=0\n'
            'entry 4 1 x 1 4 3\nitem 1:9-1:10\n  NUMBER "4" 1:9-1:10\n=0\n338\n',
        )

    def test_main_with_a_tree_and_the_users_lexer(self):
        parser = self.parser("main")
        self.assertEqual(
            self.execute(parser, input="(a())").stdout,
            "list\n  '('\n  LETTER \"a\"\n  list\n    '('\n    ')'\n  ')'\n",
        )
        self.assertIn(SIMPLE, self.execute(parser, input="(a", status=1).stdout)


class ReleasedSkeleton(BuiltInSkeleton):
    skeleton = OLD_SKELETON
