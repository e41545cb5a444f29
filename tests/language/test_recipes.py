"""Each recipe in doc/languages.md, taken from the page, does what the page says."""

import re
import textwrap

from harness import ROOT, STRICT_FLAGS, ScratchTest, require

PAGE = (ROOT / "doc" / "languages.md").read_text(encoding="utf-8")
NAME = "%token NAME /[a-z]+/\n"
BLANKS = "%skip /\\s+/\n"

# By the start of a heading: the grammar with @ for the recipe, a sentence, and a text that is none.
RECIPES = {
    "`1..2`": ('@%%\ns : NUMBER ".." NUMBER ;', "1..2.", "1...2"),
    "Unicode names": (BLANKS + '@%%\ns : "select" NAME ;', "SeLect größe", "select €"),
    "Block comments": (
        BLANKS + "@%%\ns : LONG HERE ;",
        "/* a */ [=[ ]] ]=] <<E\nEE\nE\n/**/",
        "[=[ ]] <<E\nE\n",
    ),
    "`a<b<c>>`": (
        NAME + BLANKS + """@%%\ns : t "from" NAME ">>" NAME ;\nt : NAME | NAME '<' t '>' ;""",
        "a<b<from>> from from >> a",
        "a from a > > a",
    ),
    "`/` as division": (
        NAME + BLANKS + "@%%\ns : NAME '/' NAME '/' REGEX ;",
        "a / b / /c\\//g",
        "a / b / c",
    ),
    "Line ends": (
        NAME + "@%%\ns : (separated(NAME, '+') '\\n')* ;",
        "a + \n\n b\n\nc\n",
        "a\n+ b\n",
    ),
    "Tokens that look": (BLANKS + "@%%\ns : KEY '=' NUMBER ;", "1979 = 1979", "a = a"),
    "Interpolation": (
        NAME + BLANKS + """@%%\ns : NAME | '{' s '}' | '"' (TEXT | "${" s '}')* '"' ;""",
        '(* (* *) *) "a ${ {"b}"} } (*"',
        "(* (* *) a",
    ),
    "Indentation": (
        NAME + "@\nstatement : ('(' NAME ')' | '[' ']') NEWLINE ;",
        "if a: # c\n\n  (\nb)\n  if \\\nc:\n    d",
        "if a:\n    b\n  c",
    ),
}
HEAD = r"""%code top {
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
}
"""
SUMS = """%token NUMBER /[0-9]+/ { $$ = atoi(yytext); }
@sum : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
"""
EVENT_LOOP = """%%
int main(void)
{
    char piece[3];
    int socket = STDIN_FILENO;
    ssize_t size;
@    return status;
}
"""


def recipe(heading):
    section = PAGE.split(f"\n### {heading}")[1].split("\n#")[0]
    return textwrap.dedent("".join(re.findall(r"(?m)^    .*\n", section)))


class Recipes(ScratchTest):
    def test_those_with_no_c(self):
        for heading, (grammar, sentence, other) in RECIPES.items():
            with self.subTest(heading):
                self.write("g.y", grammar.replace("@", recipe(heading)))
                self.assertEqual(self.slrc(f"--try={sentence}", "g.y").stderr, "")
                self.assertIn("error", self.slrc(f"--try={other}", "g.y", status=1).stderr)

    def test_a_prompt_that_is_fed_in_pieces(self):
        require("re2c")
        grammar = HEAD + SUMS.replace("@", recipe("A prompt"))
        grammar += EVENT_LOOP.replace("@", recipe("Text in pieces"))
        program = self.build(grammar, "-Dapi.push-pull=push")
        result = self.execute(program, input="1 + 200\n30\n+", status=1)
        self.assertEqual(result.stdout, "201\n30\n")
        self.assertIn("socket:3:1: syntax error", result.stderr)

    def test_c_in_actions(self):
        require("re2c")
        rules = """%%\ns : NUMBER BANG BANG BANG NEWLINE { printf("%ld", $1); } ;"""
        grammar = HEAD + "%union { long number; }\n%token NEWLINE\n" + recipe("All else") + rules
        program = self.build(grammar, "--main", flags=STRICT_FLAGS)
        self.assertEqual(self.execute(program, input="12!!!").stdout, "12")
