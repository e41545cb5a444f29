"""What an %ast holds, as its JSON and its outline show."""

import random

from trees import BACK_ENDS, LANGUAGE, TreeTest, node, without_spans

OUTLINE = """\
file
  body:
    let
      name: "x"
      value: call
        callee: variable
          name: "f"
        args:
          number
            digits: "1"
          string
            quoted: "\\"\\n\\""
"""

SHAPES = r"""
%ast
%start table word optional
%token NAME /[a-z]+/ NUMBER "number" /[0-9]+/
%token BEGIN "BEGIN"
%skip / +/
%caseless "NIL"
%rule pair(K, V) : K[key] '=' V[value] ;
%rule %inline sign : '+' -> plus | '-' -> minus | %empty -> unsigned ;
%rule listed(X) : '{' (X? ';')* '}' ;
%%
table    : (NAME* '|')* ;
word     : BEGIN "number" ';' | "NIL" ;
optional : %empty | sign[sign] NUMBER[digits] | listed(pair(NAME, NUMBER))[pairs] -> record ;
"""

OWN_LEXER = r"""
%ast
%code {
#include <stdio.h>
static char spelling[2];
static int offset = -1;
#ifdef TELLS
#define YYTOKEN_TEXT spelling
#define YYTOKEN_OFFSET offset
#endif
}
%token DIGIT
%%
lines : line*[lines] ;
line  : DIGIT[left] ('+' | '-')[op] DIGIT[right] ';' -> sum | error ';' ;
%%
int yylex(void)
{
    int c;
    do
        c = getchar(), offset++;
    while (c == ' ');
    spelling[0] = (char)c;
    return c >= '0' && c <= '9' ? DIGIT : c;
}
void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
"""


def number(digits):
    return node("number", digits=digits)


class Typed(TreeTest):
    def test_fields_and_spans(self):
        for back_end in BACK_ENDS:
            program = self.build("%ast" + LANGUAGE, "--main", back_end)
            texts = ["f(1);", " let a: t = (1) - 2; let b = g(); ", " "]
            call, let, empty = self.trees(program, *texts)
            expected = node("call", callee=node("variable", name="f"), args=[number("1")])
            self.assertEqual(without_spans(call), node("file", body=[expected]))
            typed, plain = let["body"]
            self.assertEqual(list(typed), ["_kind", "_span", "name", "type", "value"])
            self.assertEqual((typed["type"], plain["type"]), ("t", None))
            self.assertEqual(plain["value"]["args"], [])
            spans = [each["_span"] for each in (let, typed, typed["value"], typed["value"]["left"])]
            self.assertEqual(spans, [[1, 33], [1, 20], [12, 19], [13, 14]])
            self.assertEqual(empty, node("file", _span=[0, 0], body=[]))
        self.assertEqual(self.execute(program, input='let x = f(1, "\n");').stdout, OUTLINE)

    def test_any_bytes_and_any_size(self):
        program = self.build("%ast" + LANGUAGE.replace('[^"]*', r'([^"]|\\")*'), "--main")
        chance = random.Random(1)
        letters = "\0\1\x1f\x7f\x80\x9f\\/\t\n é€\u2028😀"
        texts = ["".join(chance.choices(letters, k=9)) + " " for _ in range(30)] + ["x" * 70_000]
        (tree,) = self.trees(program, "".join(f'"{text}";' for text in texts))
        self.assertEqual([each["quoted"][1:-1] for each in tree["body"]], texts)

        (tree,) = self.trees(program, b'\xef\xbb\xbf\r\n"a\r\nb";\r\n7;')
        self.assertEqual([each["_span"] for each in tree["body"]], [[5, 11], [14, 15]])

        counts = [*range(40), 2047, 2048, 2049, 5000]
        calls = "".join(f"f({','.join(map(str, range(n)))});" for n in counts)
        (tree,) = self.trees(program, calls)
        for count, call in zip(counts, tree["body"]):
            self.assertEqual([int(each["digits"]) for each in call["args"]], [*range(count)])

        # A stack of this size is too small for any recursion on 20,000 levels.
        small_stack = ["sh", "-c", 'ulimit -s 256 && exec "$@"', "sh", program]
        deep = "1" + "+1" * 19_999 + ";"
        self.assertIn("[20001] left: number", self.execute(*small_stack, input=deep).stdout)
        self.assertEqual(self.execute(*small_stack, "--json", input=deep).stdout.count("}"), 40_000)

        self.assertEqual(self.trees(program, "1 +", "", status=1)[0], None)

    def test_roots_templates_and_nested_lists(self):
        program = self.build(SHAPES, "--main")

        def trees(start, *texts):
            return without_spans(self.trees(program, *texts, options=[f"--start={start}"]))

        self.assertEqual(trees("table", "a b||c|", ""), [[["a", "b"], [], ["c"]], []])
        self.assertEqual(self.execute(program, input="a b||").stdout, '-\n  "a"\n  "b"\n-\n')
        self.assertEqual(trees("word", "BEGIN 7;", "nIl"), ["7", "nIl"])
        pairs = [node("pair", key="a", value="1"), node("pair", key="b", value="2")]
        self.assertEqual(
            trees("optional", "", "-1", "2", "{; a=1;; b=2;}"),
            [
                None,
                node("optional", sign=node("minus"), digits="1"),
                node("optional", sign=node("unsigned"), digits="2"),
                node("record", pairs=pairs),
            ],
        )

    def test_own_lexer(self):
        program = self.build(OWN_LEXER, "--main", flags=["-DTELLS"])
        lines = [node("sum", _span=[1, 7], left="1", op="-", right="2")]
        self.assertEqual(self.trees(program, " 1 - 2;"), [node("lines", _span=[1, 7], lines=lines)])

        program = self.compile("parser.c")
        lines = [node("sum", _span=[0, 4], left="", op="-", right="")]
        self.assertEqual(self.trees(program, " 1 - 2;"), [node("lines", _span=[0, 4], lines=lines)])

    def test_rules_that_pass_on_are_bypassed(self):
        levels = "".join(f"e{n} : e{n + 1} | e{n}[a] '{n}' e{n + 1}[b] ;\n" for n in range(9))
        self.slrc("--main", "-oparser.c", self.write("g.y", f"%ast\n%%\n{levels}e9 : 'x' -> x ;"))
        reduction = "    if (yycount == 0) {"
        text = self.read("parser.c").replace(reduction, 'puts("r");' + reduction)
        program = self.compile(self.write("counting.c", text))
        self.assertEqual(self.execute(program, input="x").stdout, "r\nx\n")
