"""The scanner in the generated parser: locations, odd input, reports, actions and entry points."""

import random

from harness import STRICT_FLAGS, ScratchTest, require
from lexers import BACK_ENDS, CONFIG, printed_tokens, printing_grammar


class ScannerTest(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")


class Input(ScannerTest):
    def test_locations_and_line_ends(self):
        grammar = printing_grammar(["[^ \\n<]+", "<[^>]*>"], "[ \\n]+")
        program = self.build(grammar, "--main", flags=["-DYYWINDOW_SIZE=16"])
        generator = random.Random(3)
        text, expected, line, column = "", [], 1, 1
        for _ in range(1500):
            word = "".join(generator.choices("aaaaaaaa\0é€😀\t", k=generator.randint(1, 20)))
            token = generator.choice([word, f"<{word}\n\n{word}>"])
            for piece in token, "".join(generator.choices("   \n", k=generator.randint(1, 9))):
                start = f"{line}:{column}"
                for character in piece:
                    column += 8 - (column - 1) % 8 if character == "\t" else 1
                    line, column = (line + 1, 1) if character == "\n" else (line, column)
                if piece is token:
                    place = f"{start}-{line}:{column}"
                    expected.append((int(token != word), token.encode(), place))
                text += piece
        for saved in (text, text.rstrip(" \n"), "\ufeff" + text.replace("\n", "\r\n")):
            self.assertEqual(printed_tokens(self.execute(program, input=saved).stdout), expected)
            path = self.write("input", saved)
            self.assertEqual(printed_tokens(self.execute(program, path).stdout), expected)

    def test_a_pattern_that_spells_the_carriage_return_sees_it(self):
        program = self.build(printing_grammar(["\\r\\n", "[a\\n]"]), "--main")
        self.assertEqual(
            printed_tokens(self.execute(program, input="\r\na\n").stdout),
            [(0, b"\r\n", "1:1-2:1"), (1, b"a", "2:1-2:2"), (1, b"\n", "2:2-3:1")],
        )


REPORTS = [
    (
        "a = 1;\nb 2;\n\tc = ;\n",
        "<stdin>:2:3: syntax error, unexpected NUMBER, expecting '='\n"
        "    2 | b 2;\n"
        "      |   ^\n"
        "<stdin>:3:13: syntax error, unexpected ';', expecting NUMBER, STRING or '['\n"
        "    3 | \tc = ;\n"
        "      | \t    ^\n",
    ),
    (
        'a = "日本é" "b";',
        "<stdin>:1:11: syntax error, unexpected STRING, expecting ';'\n"
        '    1 | a = "日本é" "b";\n'
        "      |             ^~~\n",
    ),
    (
        "a = 1 # end\r\n\r\n",
        "<stdin>:1:6: syntax error, unexpected end of file, expecting ';'\n"
        "    1 | a = 1 # end\n"
        "      |      ^\n",
    ),
    (
        "a = €€;\nb = \0;\nc = \x1b;",
        "<stdin>:1:5: syntax error, unexpected character '€'\n"
        "    1 | a = €€;\n"
        "      |     ^\n"
        "<stdin>:2:5: syntax error, unexpected character U+0000\n"
        "    2 | b = ?;\n"
        "      |     ^\n"
        "<stdin>:3:5: syntax error, unexpected character U+001B\n"
        "    3 | c = ?;\n"
        "      |     ^\n",
    ),
    (
        b"# caf\xe9\n",
        "<stdin>:1:6: syntax error, unexpected byte 0xE9, which is not UTF-8\n"
        "    1 | # caf?\n"
        "      |      ^\n",
    ),
    (
        b'a = "caf\xe2\x82',
        "<stdin>:1:5: syntax error, token cut short by byte 0xE2, which is not UTF-8\n"
        '    1 | a = "caf??\n'
        "      |     ^~~~~~\n",
    ),
    (
        'a = "open;\nb = 1;\nc = "x',
        "<stdin>:1:5: syntax error, token cut short by end of line\n"
        '    1 | a = "open;\n'
        "      |     ^~~~~~\n"
        "<stdin>:3:5: syntax error, token cut short by end of file\n"
        '    3 | c = "x\n'
        "      |     ^~\n",
    ),
    (
        "a=1;" * 100 + "b b;" + "a=1;" * 100,
        "<stdin>:1:403: syntax error, unexpected NAME, expecting '='\n"
        f"    1 | ...1;{'a=1;' * 24}b b;{'a=1;' * 24}a=...\n"
        f"      | {' ' * 103}^\n",
    ),
]


class Reports(ScannerTest):
    def test_errors_show_their_place(self):
        for back_end in BACK_ENDS:
            program = self.build(CONFIG, "--main", back_end)
            for text, report in REPORTS:
                with self.subTest(back_end=back_end, text=text[:30]):
                    result = self.execute(program, input=text, status=1)
                    self.assertEqual((result.stdout, result.stderr), ("", report))

        # A file is read in pieces until a report needs its line, and a pipe is loaded at once.
        text = "\ufeff" + ("a = 1;\r\n" * 9000 + "b b;\n") * 2 + "a = 1; b b;\n" * 148
        errors = self.execute(program, input=text, status=1).stderr
        self.assertEqual((errors.count("syntax error"), errors.count("^")), (150, 100))
        self.assertIn("expecting '='\n18002 | b b;\n", errors)
        self.write("<stdin>", text)
        self.assertEqual(self.execute(program, "<stdin>", status=1).stderr, errors)

        self.write("good", "a = 1;")
        result = self.execute(program, "absent", ".", "good", "-", input="b = 2;", status=1)
        self.assertEqual(
            result.stderr,
            "absent: cannot read: No such file or directory\n.: cannot read: Is a directory\n",
        )
        self.assertRegex(result.stdout, '(?s)NAME "a".*NAME "b"')


ACTIONS = r"""
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define YYPRINT_ERROR(name, where, message) \
    printf("[%s %d %d %.20s/%d]", name, depth, (where)->first_column, message, (int)strlen(message))
}
%define api.value.type union
%parse-param {int depth} {long *sum}
%token <long> NUMBER /[0-9]+/ { $$ = atol(yytext) * yyleng; }
%token <long> INNER /<[^>]*>/ {
    yyparse_string(yytext + 1, (size_t)yyleng - 2, "inner", depth + 1, &$$);
}
%token <long> BLANK /_/
%token <long> WORD /[a-z]+/ {
    if (strcmp(yytext, "plus") == 0) return '+';
    if (strcmp(yytext, "error") == 0) YYERROR;
    if (strcmp(yytext, "abort") == 0) YYABORT;
    if (strcmp(yytext, "nomem") == 0) YYNOMEM;
    if (strcmp(yytext, "accept") == 0) YYACCEPT;
    YYREPORT_AT(@$, "%-300s", yytext);
}
%skip / +/ { *sum += 1000; }
%%
sum  : separated(term, '+') { printf("(end)"); } ;
term : NUMBER { *sum += $1; } | INNER { *sum += $1; } | BLANK { *sum += $1; } | WORD {}
     | error { printf("(recovered)"); } ;
%%
int main(int count, char **texts)
{
    for (int i = 1; i < count; i++) {
        long sum = 0;
        const char *text = *texts[i] ? texts[i] : NULL;
        int status = yyparse_string(text, strlen(texts[i]), "outer", 0, &sum);
        printf("%d %ld\n", status, sum);
    }
    return 0;
}
"""


class Actions(ScannerTest):
    def test_what_an_action_can_do(self):
        cases = {
            "10+3+_": "(end)0 23",
            "1 plus2": "(end)0 1003",
            "1+<2+3>+4": "(end)(end)0 10",
            "1+<2?>": "[inner 1 2 syntax error, unexpe/38](recovered)(recovered)(end)(end)0 3",
            "1+oops": f"[outer 0 3 {'oops':20}/300](end)1 1",
            "1+error+2": "(recovered)(recovered)(end)1 3",
            "1+abort+2": "1 1",
            "1+accept+2": "0 1",
            "1+nomem+2": "[outer 0 3 memory exhausted/16]2 1",
        }
        for back_end in BACK_ENDS:
            program = self.build(ACTIONS, back_end, flags=STRICT_FLAGS)
            self.assertEqual(self.execute(program, *cases).stdout.splitlines(), [*cases.values()])
        self.assertRegex(self.execute(program, "").stdout, r"^\[outer 0 1 syntax error.*1 0\n")

    def test_the_compiler_blames_the_grammars_line(self):
        self.write("g.y", "%token A /a/ {\n  undeclared = 1;\n}\n%%\ns : A ;\n")
        self.slrc("g.y")
        self.assertIn("g.y:2:", self.execute("cc", "-fsyntax-only", "parser.c", status=1).stderr)


TWO_PARSERS = """
#include "one.h"
#include "two.h"
int main(void)
{
    onenode *first;
    twonode *second;
    if (oneparse_string_tree("a=1;", 4, "first", &first) || twoparse_tree(&second))
        return 1;
    printf("%d %s\\n", first->children[0]->kind == ONESYMBOL_entry, twotree_name(second));
    onetree_free(first);
    twotree_free(second);
    return oneparse_string("b=2;", 4, NULL) + twoparse_file("/dev/null");
}
"""


class Portability(ScannerTest):
    def test_two_prefixed_parsers_in_one_program(self):
        self.write("g.y", CONFIG)
        for name in ("one", "two"):
            prefixes = [f"-Dapi.prefix={{{name}}}", f"-Dapi.token.prefix={{{name}_}}"]
            prefixes.append(f"-Dapi.symbol.prefix={{{name.upper()}SYMBOL_}}")
            self.slrc("-d", *prefixes, "-o", f"{name}.c", "g.y")
        self.slrc("-p", "three", "-o", "three.c", "g.y")
        self.write("main.c", TWO_PARSERS)
        program = self.compile(*STRICT_FLAGS, "main.c", "one.c", "two.c", "three.c")
        self.assertEqual(self.execute(program, input="c=3;").stdout, "1 file\n")
        self.assertNotRegex(self.execute("nm", "-g", program).stdout, " yy")

    def test_strict_compilers_are_silent(self):
        require("gcc", "clang", "g++", "clang++", "tcc")
        compilers = [("gcc", "-std=c99"), ("clang", "-std=c2x")]
        compilers += [("g++", "-xc++"), ("clang++", "-xc++")]
        own_lexer = "%code { int yylex(void); void yyerror(const char *); }\n%tree\n%%\ns : 'a'* ;"
        own_lexer = "%{\n#define YYSTYPE char *\n%}\n" + own_lexer
        grammars = [(CONFIG, "--main"), (ACTIONS, "-t"), ("%skip /a/\n%%\ns : ;", "-l")]
        grammars.append((own_lexer, "--main"))
        for number, (grammar, option) in enumerate(grammars):
            self.write("g.y", grammar)
            self.slrc(option, BACK_ENDS[number % 2], "g.y")
            for compiler in compilers:
                self.execute(*compiler, *STRICT_FLAGS, "-fsyntax-only", "parser.c")
        self.write("g.y", CONFIG)
        self.slrc("--main", "g.y")
        self.execute("gcc", *STRICT_FLAGS, "-O2", "-c", "parser.c")
        program = self.compile("-Wall", "-Werror", "parser.c", compiler="tcc")
        text, report = REPORTS[0]
        self.assertEqual(self.execute(program, input=text, status=1).stderr, report)
