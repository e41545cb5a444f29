"""Bison's macro yyoverflow, by which MySQL and MariaDB govern the depth of the stack."""

from harness import ScratchTest, require
from programs import BACK_ENDS, program

# As real ones do, it copies the stacks that it is shown, and tells how large the copies are.
OVERFLOW = r"""%{
#include <string.h>
#define YYINITDEPTH 4
#define YYMAXDEPTH 4
static void *copies[3];
static void *enlarged(int which, const void *old, long bytes) {
    void *copy = memcpy(malloc((size_t)bytes * 2), old, (size_t)bytes);
    free(copies[which]);
    return copies[which] = copy;
}
#define ENLARGE(which, stack, bytes) *(stack) = enlarged(which, *(stack), bytes)
#define DECIDE(message, depth) \
    printf("(%ld)", (long)*(depth)); \
    if (*(depth) < 16) *(depth) *= 2; else { yyerror(message); GIVE_UP; }
#ifdef PLACES
#define yyoverflow(message, states, a, values, b, places, c, depth) \
    { ENLARGE(0, states, a); ENLARGE(1, values, b); ENLARGE(2, places, c); DECIDE(message, depth) }
#else
#define yyoverflow(message, states, a, values, b, depth) \
    { ENLARGE(0, states, a); ENLARGE(1, values, b); DECIDE(message, depth) }
#endif
%}
"""
RULES = """top : nest { printf("%d", $1); } ;
nest : 'x' | '(' nest ')' { $$ = $1 + $2; } ;"""


class Overflow(ScratchTest):
    def outputs(self, parser):
        texts = ("(" * depth + "x" + ")" * depth for depth in (0, 5, 12, 13, 40))
        return [self.execute(parser, input=text).stdout for text in texts]

    def test_the_macro_decides_as_it_does_for_bison(self):
        require("bison")
        for directives, flags, status in (
            ("", ["-DGIVE_UP=return 7"], 7),
            ("%locations", ["-DPLACES", "-DGIVE_UP="], 1),
        ):
            grammar = program(RULES, OVERFLOW + directives)
            self.write("bison.y", grammar)
            self.execute("bison", "bison.y")
            expected = self.outputs(self.compile("bison.tab.c", *flags))
            self.assertEqual(expected[1], "(4)(8)21=0")
            self.assertEqual(expected[-1], f"(4)(8)(16)[memory exhausted]={status}")
            for back_end in BACK_ENDS:
                parser = self.build(grammar, f"-Dparse.backend={back_end}", flags=flags)
                self.assertEqual(self.outputs(parser), expected, (directives, back_end))

    def test_a_parser_that_cannot_call_it_says_so(self):
        for directive in "%define api.push-pull both", "%define parse.repair":
            self.write("grammar.y", program(RULES, OVERFLOW + directive))
            self.slrc("grammar.y")
            said = self.execute("cc", "-E", "parser.c", status=1).stderr
            self.assertIn("cannot call yyoverflow", said)
