"""Directives and names that grammars written for Bison use, each in a running parser."""

from harness import SLRC, ScratchTest, require
from programs import EPILOGUE, program


def main_with(body):
    return (
        "\nint yylex(void) { return 0; }\nvoid yyerror(const char *message) { puts(message); }\n"
        f"int main(void) {{ {body} return 0; }}\n"
    )


class Directives(ScratchTest):
    generator = (SLRC, "--verify")

    def output(self, grammar, text=""):
        self.write("grammar.y", grammar)
        self.execute(*self.generator, "-d", "-o", "parser.c", "grammar.y")
        return self.execute(self.compile("parser.c"), input=text).stdout

    def test_raw_tokens_are_their_symbols(self):
        declarations = "%define api.token.raw %define api.symbol.prefix {S_} %token A B"
        epilogue = EPILOGUE.replace("0 : c", "0 : c - '0'")
        grammar = program('s : B A { printf("%d %d", A, S_B); } ;', declarations, epilogue)
        self.assertEqual(self.output(grammar, "43"), "3 4=0")

    def test_unions_add_up_and_can_be_named(self):
        body = 'union U u; u.b = 2; yylval = u; printf("%d %d", yylval.b, (int)sizeof u.a);'
        for declarations in (
            "%union U { char a; } %union { int b; }",
            "%define api.value.union.name U %union { char a; int b; }",
        ):
            with self.subTest(declarations):
                self.assertEqual(
                    self.output(program("s : ;", declarations, main_with(body))), "2 1"
                )

    def test_each_block_of_code_sees_what_comes_before_it(self):
        declarations = """
            %code { static int last(void) { return PROVIDED + (int)sizeof after; } }
            %code provides { enum { PROVIDED = sizeof(YYSTYPE) * 10 }; }
            %union { Three three; }
            %{ static YYSTYPE after; %}
            %code requires { typedef char Three[TOP]; }
            %code top { enum { TOP = 3 }; }"""
        self.assertEqual(
            self.output(program("s : ;", declarations, main_with('printf("%d", last());'))), "33"
        )

    def test_a_location_type_and_the_names_of_the_heads_value_and_place(self):
        declarations = """%locations %define api.location.type {long}
            %code {\n#define YYLLOC_DEFAULT(head, body, n) ((head) = 10 * (n))\n}"""
        rules = """s : t { printf("%d %ld", $1, @1); } ; t : 'a' 'b' { yyval = 7; yyloc += 1; } ;"""
        self.assertEqual(self.output(program(rules, declarations), "ab"), "7 21=0")

    def test_only_marked_aliases_are_translated(self):
        declarations = """%define parse.error detailed %token A _("one") B "two"
            %code {\n#define _(words) (words[0] == 'o' || words[0] == 't' ? "eins" : words)\n}"""
        output = self.output(program("s : A | B ;", declarations))
        self.assertEqual(output, "[syntax error, unexpected end of file, expecting eins or two]=1")

    def test_conditionals_in_actions_see_yybison(self):
        rules = """s : {\n#if YYBISON\n printf("yes");\n#else\n printf("none");\n#endif\n} ;"""
        self.assertEqual(self.output(program(rules)), "yes=0")

    def test_a_lexer_that_returns_yyerrcode_has_the_error_reported(self):
        for code, output in ("YYERRCODE", "[syntax error]=1"), ("YYerror", "=1"):
            grammar = program("s : 'a' ;", "", EPILOGUE.replace("0 : c", f"0 : {code}"))
            self.assertEqual(self.output(grammar, "a"), output)

    def test_the_trace_goes_through_yyfprintf_and_printers(self):
        declarations = """%debug %initial-action { yydebug = 1; }
            %code top {\n#define YYFPRINTF(stream, ...) printf(__VA_ARGS__)\n}
            %printer { printf("<%d>", $$); } 'a'"""
        self.assertRegex(self.output(program("s : 'a' ;", declarations), "a"), "'a'.*<1>")

    def test_no_lines(self):
        rules = "s : { puts(__FILE__); } ;"
        self.assertEqual(self.output(program(rules)), "grammar.y\n=0")
        self.assertEqual(self.output(program(rules, "%no-lines")), "parser.c\n=0")

    def test_a_push_parser_lists_what_may_come_next(self):
        declarations = (
            "%define api.push-pull push %define api.pure full %define parse.error detailed"
        )
        body = """yysymbol_kind_t next[4];
            yypstate *state = yypstate_new();
            yypush_parse(state, 'a', NULL);
            for (int i = 0, count = yypstate_expected_tokens(state, next, 4); i < count; i++)
                printf("%s", yysymbol_name(next[i]));
            yypstate_delete(state);"""
        self.assertEqual(
            self.output(program("s : 'a' 'b' | 'a' 'c' ;", declarations, main_with(body))), "'b''c'"
        )


class DirectivesUnderBison(Directives):
    """Shows that the outputs expected above are Bison's."""

    generator = ("bison",)

    def setUp(self):
        require("bison")
        super().setUp()
