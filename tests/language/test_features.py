"""What the scanner's directives and hooks mean, by known answers from the generated parser and,
where no C is needed, from --try."""

import itertools

from harness import STRICT_FLAGS, ScratchTest, require
from lexers import ARGUMENTS_MAIN, ARGUMENTS_PROLOGUE, BACK_ENDS

C89 = ["-ansi", "-Wswitch-default", *STRICT_FLAGS]
CXX = ["-xc++", "-Wold-style-cast", "-Wzero-as-null-pointer-constant", *STRICT_FLAGS]
back_ends = itertools.cycle(BACK_ENDS)


class Feature(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c", "g++")

    def check(self, grammar, cases, flags=(), tried=True):
        self.write("g.y", ARGUMENTS_PROLOGUE + grammar + ARGUMENTS_MAIN)
        self.assertEqual(self.slrc(next(back_ends), "g.y").stderr, "")
        program = self.compile("parser.c", *C89, *flags)
        lines = self.execute(program, *cases).stdout.splitlines()
        self.assertEqual(dict(zip(cases, lines)), cases)
        self.execute("g++", *CXX, "-fsyntax-only", "parser.c")
        for text, line in cases.items() if tried else ():
            self.slrc(f"--try={text}", "g.y", status=int(line[-1]))


class Patterns(Feature):
    def test_names_properties_lookahead_anchor_and_case(self):
        grammar = r"""
            %pattern DIGITS /[0-9]+(_[0-9]+)*/
            %token TITLE /^#.*/ { SAY("title"); }
            %token HEX /0x[0-9a-f]+/i { SAY("hex"); }
            %token FLOAT /{DIGITS}\.{DIGITS}|{DIGITS}\.(?!\.)/ { SAY("float"); }
            %token INT /{DIGITS}/ { SAY("int"); }
            %token CALL /\p{gc=Lu}+(?=\s*\()/ { SAY("call"); }
            %token NAME /\p{XID_Start}\p{XID_Continue}*/ { SAY(yytext); }
            %caseless "select" "été"
            %skip /\s+/
            %%
            s : (TITLE | HEX | FLOAT | INT | CALL '(' | NAME | ".." | '#' | "from" | key)* ;
            key : "select" { SAY("key"); } | "été" { SAY("key"); } ;
        """
        cases = {
            "1..2 1_0.5 3. 4.": "int int float float float =0",
            "#a\n #b\n#c": "title b title =0",
            "0XaF 0xg": "hex int xg =0",
            "größe 変数2 ΑΒ\n( AB": "größe 変数2 call AB =0",
            "SeLeCt ÉTÉ FROM from": "key key FROM =0",
            "a€": "a [1:2 syntax error, unexpected character '€'] =1",
        }
        self.check(grammar, cases)

    def test_until(self):
        grammar = r"""
            %token LONG /\[(=*)\[/ %until /\]\1\]/ { printf("%d ", yyleng); }
            %token HERE /<<([A-Z]+)\n/ %until /^\1(?!.)/ { printf("%d ", yyleng); }
            %skip /\/\*/ %until /\*\//
            %skip /\s+/
            %%
            s : (LONG | HERE | 'x' { SAY("x"); })* ;
        """
        unclosed = "syntax error, unclosed '{}': the input ends inside it] =1"
        cases = {
            "x /* x */ x /*/ x **/ x": "x x x =0",
            "[==[ ]] ]=] ]===] ]==] x [[]]": "22 x 4 =0",
            "<<AB\n AB\nABC\nAB\nx<<C\nC": "15 x 5 =0",
            "x\n  /* x *": "x [2:3 " + unclosed.format("/*"),
            "[=[\n]]": "[1:1 " + unclosed.format("[=["),
        }
        self.check(grammar, cases, flags=["-DYYWINDOW_SIZE=16"])

    def test_a_long_comment_wins_over_the_line_comment_that_it_begins_as(self):
        grammar = r"""
            %skip /--.*|#.*|\s+/
            %skip /--\[(=*)\[/ %until /\]\1\]/
            %skip /#=/ %push comment
            %mode comment {
                %skip /=#/ %pop
                %skip /.|\n/
            }
            %%
            s : ('x' { SAY("x"); })* ;
        """
        cases = {
            "--[[ x ]] x --[=[ x\n]] ]=] x": "x x =0",
            "--[= x\n-- [[ x\nx --": "x =0",
            "#= x\n=# x # = x": "x =0",
        }
        self.check(grammar, cases)


class Context(Feature):
    def test_listed_tokens(self):
        grammar = r"""
            %contextual ">>" "from"
            %token NAME /[a-z]+/ { SAY(yytext); }
            %skip /\s+/
            %%
            s : "let" type ';' | "get" NAME "from" NAME | NAME ">>" NAME ;
            type : NAME | NAME '<' type '>' ;
        """
        cases = {
            "let a<b<c>>;": "a b c =0",
            "from>>from": "from from =0",
            "get from from from": "from from =0",
            "a > > b": "a [1:3 syntax error, unexpected '>', expecting \">>\"] =1",
        }
        self.check(grammar, cases)

    def test_merged_lookaheads_do_not_show(self):
        grammar = r"""
            %contextual
            %token WORD /[a-z]+/ { SAY("word"); }
            %token KEY /[a-z0-9]+/ { SAY("key"); }
            %skip /\s+/
            %%
            s : '1' item "to" | '2' item WORD | '3' item KEY | '4' "if" WORD? ;
            item : '.' | '.' '.' ;
        """
        cases = {
            "1 . to": "=0",
            "2 . to": "word =0",
            "3.to": "key =0",
            "4 if fy": "word =0",
            "4 iffy": 'word [1:3 syntax error, unexpected WORD, expecting "if"] =1',
            "1 . t2": "key [1:5 syntax error, unexpected KEY, expecting \"to\" or '.'] =1",
        }
        self.check(grammar, cases)


class Modes(Feature):
    def test_interpolation_and_nested_comments(self):
        grammar = r"""
            %token NAME /[a-z]+/ { SAY(yytext); }
            %token '"' %push text
            %token '{' %push main
            %token '}' %pop
            %skip /\s+/
            %skip /\(\*/ %push comment
            %mode text {
                %token TEXT /([^"$\\]|\\.)+/ { printf("<%s> ", yytext); }
                %token "${" %push main
                %token '"' %pop
            }
            %mode comment {
                %skip /\(\*/ %push comment
                %skip /\*\)/ %pop
                %skip /.|\n/
            }
            %%
            s : (NAME | '{' s '}' | '"' (TEXT | "${" s '}')* '"')* ;
        """
        unclosed = "syntax error, unclosed {}: the input ends inside it] =1"
        cases = {
            '"a ${b {"c}"}} d" e': "<a > b <c}> < d> e =0",
            "a (* b (* c *) d *) e": "a e =0",
            'a\n "b': "a <b> [2:2 " + unclosed.format("'\"'"),
            '"${a': "a [1:2 " + unclosed.format("'${'"),
            "(* (* *)\n": "[1:1 " + unclosed.format("'(*'"),
            "(*" * 500 + "*)" * 500: "=0",
            "(*" * 501 + "*)" * 501: "[1:1001 the text nests more than 500 deep] =1",
        }
        self.check(grammar, cases)

    def test_a_mode_with_no_pattern(self):
        grammar = """
            %token '.' %push end
            %mode end { %eof { YYPOP_MODE(); } }
            %%
            s : 'a' '.' ;
        """
        cases = {"a.": "=0", "a.a": "[1:3 syntax error, unexpected character 'a'] =1"}
        self.check(grammar, cases, tried=False)


class Indentation(Feature):
    def test_recovery_from_a_line_with_no_token_spares_the_next(self):
        grammar = """
            %indent INDENT DEDENT NEWLINE
            %%
            s : ('a' NEWLINE { SAY("a"); } | INDENT s DEDENT | error NEWLINE { yyerrok; })* ;
        """
        self.check(grammar, {"?\na\n": "[1:1 syntax error, unexpected character '?'] a =1"})

    def test_pythons_rules(self):
        grammar = r"""
            %indent INDENT DEDENT NEWLINE
            %brackets '(' ')'
            %token NAME /[a-z]+/
            %skip /\s+|#.*|\\\n/
            %%
            block : line* ;
            line : item+ NEWLINE { SAY(";"); }
                 | item+ ':' NEWLINE INDENT { SAY("{"); } line+ DEDENT { SAY("}"); } ;
            item : NAME | '(' NAME? ')' ;
        """
        stairs = "".join(" " * depth + "a:\n" for depth in range(502))
        cases = {
            "a:\n  b:\n    c\nd\n": "{ { ; } } ; =0",
            "a:\r\n  b:\r    c": "{ { ; } } =0",
            "\n  # c\na: # c\n\n      \n b\n# c\n c\n  ": "{ ; ; } =0",
            "a:\n b (\nc\n     ) \\\nd\n\f e": "{ ; ; } =0",
            "a:\n\tb:\n\t c\n\td": "{ { ; } ; } =0",
            "a:\n    b\n  c": "{ ; [3:3 syntax error, this indentation "
            "returns to no earlier level] =1",
            "a:\n\tb\n        c": "{ ; [3:9 syntax error, this indentation "
            "depends on the width of a tab] =1",
            " a": "[1:2 syntax error, unexpected INDENT, expecting end of file, '(' or NAME] =1",
            "a (b\n\n": "[1:3 syntax error, unclosed '(': the input ends inside it] =1",
            "a (b\n" + " " * 40 + "c" * 40: "[2:41 syntax error, unexpected NAME, expecting ')'] "
            "[1:3 note: '(' is still open] =1",
            "a (b\nc\n": "[2:1 syntax error, unexpected NAME, expecting ')'] "
            "[1:3 note: '(' is still open] =1",
        }
        self.check(grammar, cases, flags=["-DYYWINDOW_SIZE=16"])
        errors = self.execute(self.folder / "program", stairs).stdout
        self.assertTrue(errors.endswith("[502:502 the text nests more than 500 deep] =1\n"))


class Hooks(Feature):
    def test_modes_giving_back_queueing_and_the_end(self):
        grammar = r"""
            %token NUMBER /[0-9]+(\.\.)?/ {
                if (yytext[yyleng - 1] == '.')
                    yyless(yyleng - 2);
                printf("%s:%d ", yytext, @$.last_column);
            }
            %token MARK LAST
            %token BANG /!+/ { int i; for (i = 1; i < yyleng; i++) yyqueue(MARK); }
            %skip /\?/ { int i; for (i = 0; i < 40; i++) yyqueue(i % 2 ? MARK : BANG); }
            %skip /<[a-z]/ { YYPUSH_MODE(word); yyless(1); }
            %skip /%/ { YYREPORT_AT(@$, "in mode %d", YYMODE); }
            %eof { SAY("eof"); return LAST; }
            %mode word {
                %token WORD /[a-z]+/ { if (YYMODE == YYMODE_word) SAY(yytext); }
                %skip />/ { YYPOP_MODE(); }
                %eof { SAY("closing"); YYPOP_MODE(); yyqueue(MARK); }
            }
            %%
            s : (NUMBER | ".." | BANG | WORD | MARK { SAY("mark"); })* LAST ;
        """
        cases = {
            "12..3": "12:3 3:6 eof =0",
            "!!!1": "mark mark 1:5 eof =0",
            "!" * 50: "mark " * 49 + "eof =0",
            "<ab>1<c": "ab 1:6 c closing mark eof =0",
            "1?": "1:2 [1:2 too many tokens are queued] =1",
            "%": "[1:1 in mode 0] eof =1",
        }
        self.check(grammar, cases, tried=False)


STARTS = r"""
%define api.value.type union
%start file sum
%token <int> NUMBER /[0-9]+/ { $$ = atoi(yytext); }
%nterm <int> file sum
%skip /\s+/
%%
file : %empty { $$ = 0; } | file sum ';' { $$ = $1 + 1; } ;
sum : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
"""
STARTS_MAIN = r"""%%
int main(void)
{
    yypstate *parser = yypstate_new_sum();
    yyparse_sum_t bad = yyparse_sum_string("1;", 2, "text");
    printf("%d %d ", bad.yystatus, bad.yynerrs);
    printf("%d ", yyparse_sum_string("1+2", 3, "text").yyvalue);
    printf("%d ", yyparse_sum_file("sum").yyvalue);
    printf("%d ", yyparse_start_file().yyvalue);
    printf("%d ", yyparse_string("1;", 2, "text"));
    printf("%d ", yypush_text(parser, "1+", 2) == YYPUSH_MORE);
    printf("%d", yypush_text(parser, "2", 1) == YYPUSH_MORE && yypush_end(parser) == 0);
    yypstate_delete(parser);
    return 0;
}
"""


class Programs(Feature):
    def test_an_entry_for_each_start_symbol(self):
        self.write("sum", "4+5")
        program = self.build(STARTS + STARTS_MAIN, "-Dapi.push-pull=both", flags=C89)
        self.assertEqual(self.execute(program, input="1;2;").stdout, "1 1 3 9 2 0 1 1")

    def test_main_takes_the_start_symbol(self):
        self.write("sum", "4+5")
        program = self.build("%tree" + STARTS, "--main")
        self.assertRegex(self.execute(program, "--start=sum", "sum").stdout, "^sum ")
        self.assertRegex(self.execute(program, input="1;").stdout, "^file ")
        self.assertIn("there are: file sum", self.execute(program, "--start=x", status=2).stderr)

    def test_literals_alone(self):
        program = self.build("%%\ns : \"go\" ('(' s ')')* ;\n", "--main", flags=C89)
        self.execute(program, input="go (go)\n\t(go(go))\n")
        self.assertIn(":1:4: syntax error", self.execute(program, input="go go", status=1).stderr)

    def test_strings_alone_need_no_stdio(self):
        require("nm")
        main = '%%\nint main(void) { return yyparse_string("(a) [[b]] (", 11, "") + 2 * line; }'
        grammar = r"""
            %code top {
            static int line;
            #define YYPRINT_ERROR(name, at, words) (line = (at)->first_column)
            }
            %token TEXT /a/ /\[\[/ %until /\]\]/
            %brackets '(' ')'
            %skip / /
            %%
            s : (TEXT | '(' s ')')* ;
        """
        for text, column in (grammar, 11), (grammar.replace("%until /", "/b"), 12):
            self.write(
                "g.y", text.replace("%brackets '(' ')'", "") + main if column == 12 else text + main
            )
            self.slrc("g.y")
            flags = [*C89, "-DYYNO_STDIO"]
            self.assertNotIn("stdio.h", self.execute("cc", *flags, "-M", "parser.c").stdout)
            self.execute(self.compile(*flags, "parser.c"), status=1 + 2 * column)
