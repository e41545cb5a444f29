"""What the rest of a program sees of a parser."""

import re

from harness import STRICT_FLAGS, ScratchTest, require
from programs import EPILOGUE, KINDS_OF_PARSER, lists_grammar, program

SILENT_LEXER = """
int yylex(void) { return 0; }
void yyerror(const char *message) { (void)message; }
"""


class Header(ScratchTest):
    def test_it_stands_alone_and_numbers_the_tokens(self):
        declarations = """%code requires { typedef struct { int x; } Point; }
            %union { Point point; } %locations %token <point> AT %token LAST 400 dotted.name"""
        self.write("grammar.y", program("s : AT LAST dotted.name ;", declarations, ""))
        self.slrc("-d", "grammar.y")
        self.assertRegex(self.read("parser.h"), r"\n +LAST = 400,?\n")
        self.assertNotIn("#define LAST", self.read("parser.h"))
        self.write(
            "user.c",
            """#include "parser.h"\n#include "parser.h"
            int use(enum yytokentype a, yytoken_kind_t b) {
                return yylval.point.x + yylloc.last_column + yyparse() + (a == AT) + (b == YYEOF)
                       + YYEMPTY + YYUNDEF + YYerror;
            }""",
        )
        self.compile("-c", "user.c", *STRICT_FLAGS)
        self.slrc("-y", "-d", "grammar.y")
        self.assertIn("\n#define LAST 400\n", self.read("y.tab.h"))

    def test_the_parser_needs_no_header_but_may_include_it(self):
        self.write("grammar.y", program("s : WORD ;", "%token WORD"))
        self.slrc("-d", "grammar.y")
        (self.folder / "parser.h").rename(self.folder / "renamed.h")
        self.compile("parser.c")
        self.compile("-include", "renamed.h", "parser.c")
        self.slrc("-d", '-Dapi.header.include={"renamed.h"}', "grammar.y")
        self.assertNotIn("WORD = ", self.read("parser.c").replace("_WORD", ""))
        self.compile("parser.c")

    def test_with_both_prefixes_the_end_token_keeps_its_yy(self):
        self.write("grammar.y", "%define api.prefix {zz} %define api.token.prefix {T_}\n%%\ns : ;")
        self.slrc("-d", "grammar.y")
        self.assertRegex(
            self.read("parser.h"), r"T_ZZEMPTY = -2,\s+T_YYEOF = 0,\s+T_ZZerror = 256,"
        )

    def test_prefixed_parsers_link_together(self):
        prefixes = ("one", "Two", "THREE")
        for prefix in prefixes:
            declarations = f"%define api.prefix {{{prefix}}} %locations %debug %token {prefix}_WORD"
            self.write(f"{prefix}.y", program(f"s : | {prefix}_WORD ;", declarations, SILENT_LEXER))
            self.slrc("-d", "-o", f"{prefix}.c", f"{prefix}.y")
        self.write("old.y", program("s : 'a' ;", "", SILENT_LEXER))
        self.slrc("-p", "YY", "-o", "old.c", "old.y")
        includes = "".join(f'#include "{prefix}.h"\n' for prefix in prefixes)
        body = "return oneparse() + Twoparse() + THREEparse() + 3 * YYparse();"
        self.write("main.c", f"{includes}int YYparse(void);\nint main(void) {{ {body} }}\n")
        sources = [f"{name}.c" for name in (*prefixes, "old", "main")]
        self.execute(self.compile("-fno-common", *sources), status=3)


class UsersDefinitions(ScratchTest):
    def output(self, grammar, text, *options):
        return self.execute(self.build(grammar, *options), input=text).stdout

    def test_own_types_and_location_rule(self):
        declarations = """%{
            #define YYSTYPE double
            typedef long YYLTYPE;
            #define YYLTYPE_IS_DECLARED
            #define YYLLOC_DEFAULT(head, body, n) ((head) = YYRHSLOC(body, n) + 100)
            %}
            %initial-action { @$ = 7; }"""
        rules = "s : unit { printf(\"%g %ld %ld\", $1 / 2, @0, @$); } ; unit : 'a' ;"
        self.assertEqual(self.output(program(rules, declarations), "a"), "0.5 7 207=0")

    def test_yyparse_made_static_or_renamed(self):
        for line, symbol in (
            ("static int yyparse(void);", "t yyparse"),
            ("#define yyparse other", "T other"),
        ):
            parser = self.build(program("s : ;", f"%{{\n{line}\n%}}"))
            self.assertIn(symbol, self.execute("nm", parser).stdout)

    def test_tags_as_types(self):
        declarations = (
            "%define api.value.type union %token <int> WORD 97 %nterm <const char *> name"
        )
        rules = """s : WORD <double>{ $$ = 0.5; } name
                   { printf("%d %g %s %d", $1, $2, $3, $<int>1); } ;
            name : { $$ = "x"; } ;"""
        epilogue = EPILOGUE.replace("yylval =", "yylval.WORD =")
        self.assertEqual(self.output(program(rules, declarations, epilogue), "a"), "1 0.5 x 1=0")

    def test_the_union_directive_can_be_asked_for(self):
        declarations = "%define api.value.type union-directive %union { int n; } %type <n> s t"
        rules = 's : t { printf("%d", $1); } ; t : { $$ = 5; } ;'
        self.assertEqual(
            self.output(program(rules, declarations, EPILOGUE.replace("yylval", "yylval.n")), ""),
            "5=0",
        )

    def test_names_of_tokens(self):
        declarations = r'%token-table %token WORD "a \"word\""'
        rules = r"""s : WORD '\x41' | { printf("%s %s %s", yytname[YYTRANSLATE(WORD)],
            yytname[YYTRANSLATE('A')], yysymbol_name(YYSYMBOL_s)); } ;"""
        self.assertEqual(self.output(program(rules, declarations), ""), r""""a \"word\"" 'A' s=0""")

    def test_own_yytnamerr_and_translation(self):
        declarations = """%define parse.error verbose %code {
            #define YY_(text) "<" text ">"
            #define yytnamerr(out, name) ((out) ? yystpcpy(out, "X") - (out) : 1)
            }"""
        message = "[<syntax error, unexpected X, expecting X>]=1"
        self.assertEqual(self.output(program("s : 'a' ;", declarations), "b"), message)

    def test_a_class_as_the_value_in_a_growing_stack(self):
        require("g++")
        declarations = "%code requires {\n#include <string>\n} %define api.value.type {std::string}"
        rules = """s : list { printf("%d", (int)$1.size()); } ;
            list : 'a' { $$ = "a"; } | 'a' list { $$ = $2 + "a"; } ;"""
        self.write(
            "grammar.y",
            program(rules, declarations, EPILOGUE.replace("++place", "std::string(++place, 'x')")),
        )
        self.slrc("grammar.y")
        parser = self.compile("-x", "c++", "parser.c", compiler="g++")
        self.assertEqual(self.execute(parser, input="a" * 1000).stdout, "1000=0")

    def test_actions_can_add_to_the_trace(self):
        rules = 's : { YYDPRINTF((stdout, "a")); TRACE_ON; YYDPRINTF((stdout, "b%d", 1)); } ;'
        for flags, output in (["-DYYDEBUG", "-DTRACE_ON=yydebug = 1"], "b1=0"), (
            ["-DTRACE_ON="],
            "=0",
        ):
            self.assertEqual(self.execute(self.build(program(rules), flags=flags)).stdout, output)

    def test_flex_may_have_made_macros_of_its_names(self):
        names = "yytext yyleng yycolumn yylineno yyin yyout yyextra yyless yymore yywrap yyscanner"
        macros = [f"-D{name}=(scanner->{name})" for name in names.split()]
        for kind in KINDS_OF_PARSER:
            with self.subTest(kind):
                self.build(lists_grammar(kind), flags=["-c", *macros])


class LineMarks(ScratchTest):
    GRAMMAR = """%{
        enum { PROLOGUE = __LINE__ };
        #define CONTINUED \\
%}
        %union { char member[__LINE__]; }
        %%
        s : 'a'
            { int action = __LINE__; } ;
        %%
        enum { EPILOGUE = __LINE__ };"""

    def test_marks_lead_into_the_grammar_and_back(self):
        self.write("grammar.y", self.GRAMMAR)
        self.slrc("-d", "grammar.y")
        expanded = "".join(self.execute("cc", "-E", "-P", "parser.c").stdout.split())
        for fact in ("PROLOGUE=2", "member[5]", "action=8", "EPILOGUE=10"):
            self.assertIn(fact, expanded)
        for name in ("parser.c", "parser.h"):
            lines = enumerate(self.read(name).split("\n"), 2)
            marks = [
                (int(m[1]), n)
                for n, line in lines
                if (m := re.fullmatch(rf'#line (\d+) "{name}"', line))
            ]
            self.assertTrue(marks)
            self.assertEqual([said for said, _ in marks], [true for _, true in marks])

    def test_no_marks_on_request(self):
        self.write("grammar.y", self.GRAMMAR)
        self.slrc("-l", "-d", "grammar.y")
        self.assertNotIn("#line", self.read("parser.c") + self.read("parser.h"))
