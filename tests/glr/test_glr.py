"""What the manual says of GLR parsers, feature by feature."""

from harness import STRICT_FLAGS, ScratchTest, check_transcript, require

PROLOGUE = r"""
%glr-parser
%code {
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { printf("[%s]", message); }
}
"""

# Each line is an input, and each of its bytes a token whose value and column are its place from 1.
EPILOGUE = r"""
static char line[200000];
static int place;
static int yylex(void) {
    char c = line[place++];
    yylval = place;
#ifdef YYLTYPE_IS_TRIVIAL
    yylloc.first_column = yylloc.last_column = place;
#endif
    return c == '\n' ? 0 : c == '!' ? YYerror : c;
}
int main(void) {
    for (; fgets(line, sizeof line, stdin); place = 0) {
#if YYDEBUG
        yydebug = 1;
#endif
        printf("=%d\n", yyparse());
    }
    return 0;
}
"""

COUNTING = "%code { static int add(int a, int b) { return a + b; } }\n"
SUMS = """
whole : e { printf("%d", $1); } ;
e : e '+' e { $$ = $1 * $3 % 10007; } %merge <add> | 'x' { $$ = 1; } ;
"""

# Two tokens of lookahead tell `p` from `q`.
LATE = """
s : %empty | s t ;
t : p 'x' 'y' { printf("P"); } | q 'x' 'z' { printf("Q"); } | error ';' { printf("E"); } ;
"""


class Parsers(ScratchTest):
    def parser(self, rules, declarations="", flags=()):
        grammar = f"{PROLOGUE}{declarations}\n%%\n{rules}\n%%{EPILOGUE}"
        return self.build(grammar, "-Wnone", flags=["-ansi", *STRICT_FLAGS, *flags])

    def check(self, parser, outputs):
        said = self.execute(parser, input="".join(f"{text}\n" for text in outputs)).stdout
        self.assertEqual(dict(zip(outputs, said.splitlines())), outputs)


class Readings(Parsers):
    def test_dprec_chooses_only_where_both_fit(self):
        rules = """
        s : type '*' 'n' ';' %dprec 2 { printf("declaration"); }
          | e ';' %dprec 1 { printf("expression"); } ;
        type : 'n' ;
        e : 'n' | e '*' 'n' { printf("*"); } ;"""
        outputs = {"n*n;": "declaration=0", "n*n*n;": "**expression=0", "n*;": "[syntax error]=1"}
        self.check(self.parser(rules), outputs)

    def test_each_reading_is_merged_once_in_polynomial_time(self):
        catalan = [1]
        for n in range(120):
            catalan.append(catalan[-1] * (4 * n + 2) // (n + 2))
        merge = "%code { static int add(int a, int b) { return (a + b) % 10007; } }"
        outputs = {"x+" * n + "x": f"{catalan[n] % 10007}=0" for n in (0, 2, 4, 120)}
        self.check(self.parser(SUMS, merge), outputs)

    def test_merges_get_their_readings_in_the_order_that_bison_gives(self):
        rules = """
        whole : s { printf("%d", $1); } ;
        s : a ';' { $$ = 1; } %merge <join> | b ';' { $$ = 2; } %merge <join>
          | c { $$ = 3; } %merge <join> | d { $$ = 4; } %merge <join> | e ;
        a : 'a' ; b : 'a' ; c : 'c' ; d : 'c' ;
        e : e '+' e { $$ = $1 > $3 ? 5 : $1 < $3 ? 6 : 1; } %merge <join> | 'x' { $$ = 0; } ;"""
        parser = self.parser(rules, "%code { static int join(int a, int b) { return 10*a + b; } }")
        self.check(parser, {"a;": "21=0", "c": "34=0", "x+x+x": "56=0"})

    def test_typed_merges_and_a_pure_parser(self):
        for values, declared in (
            ("%union { long n; }", "<n>"),
            ("%define api.value.type union", "<long>"),
        ):
            member = "n" if "%union" in values else "s"
            program = self.build(
                f"""%glr-parser %define api.pure %locations %expect-rr 2 {values}
                %code {{
                #include <stdio.h>
                static int yylex(YYSTYPE *value, YYLTYPE *place) {{
                    (void)value;
                    place->last_column = (place->first_column += 1);
                    return "..abc"[place->first_column];
                }}
                static void yyerror(YYLTYPE *place, const char *message) {{
                    printf("%d-%d: %s", place->first_column, place->last_column, message);
                }}
                static long add(YYSTYPE a, YYSTYPE b) {{ return a.{member} + b.{member}; }}
                }}
                %type {declared} s
                %%
                whole : s {{ printf("%ld ", $1); }} t ;
                s : 'a' {{ $$ = 40; }} %merge <add> | 'a' {{ $$ = 2; }} %merge <add> ;
                t : 'b' 'c' | 'b' 'c' ;
                %%
                int main(void) {{ return yyparse(); }}""",
                flags=STRICT_FLAGS,
            )
            self.assertEqual(self.execute(program, status=1).stdout, "42 3-4: syntax is ambiguous")

    def test_hidden_left_recursion_and_cycles(self):
        rules = """
        whole : 'h' h | 'c' c | 'd' d ;
        h : nothing h 'b' | 'x' | none h 'c' ;
        nothing : %empty { printf("n"); } ;
        none : %empty { printf("o"); } ;
        c : c %merge <add> | 'x' %merge <add> ;
        d : d %dprec 1 { printf("again"); } | 'x' %dprec 2 { printf("x"); } ;"""
        outputs = {"hxbcb": "non=0", "hb": "[syntax error]=1", "cx": "[syntax is ambiguous]=1"}
        outputs |= {"dx": "x=0", "dxx": "[syntax error]=1"}
        self.check(self.parser(rules, COUNTING), outputs)

    def test_a_long_split_needs_no_deep_recursion(self):
        rules = """
        s : p list 'y' | q list 'z' { printf("%d", $2); } ;
        p : %empty ; q : %empty ;
        list : 'x' { $$ = 1; } | list 'x' { $$ = $1 + 1; } ;"""
        self.check(self.parser(rules), {"x" * 150000 + "z": "150000=0"})


class DeferredActions(Parsers):
    def test_they_see_the_token_that_was_ahead(self):
        rules = LATE + """
        p : 'a' { printf("%c%d@%d ", yychar, yylval, yylloc.first_column); } ;
        q : 'a' r ;
        r : %empty { printf("%d %d ", $0, @$.first_column); } ;"""
        self.check(self.parser(rules), {"axyaxz": "x2@2 P4 4 Q=0"})

    def test_errors_and_the_ways_to_end_a_parse(self):
        rules = LATE + """
        p : 'a' | 'e' { YYERROR; } | 'b' { YYABORT; } | 'm' { YYNOMEM; }
          | 'k' { YYBACKUP('a', 0); } ;
        q : 'a' | 'e' | 'b' { YYACCEPT; } | 'm' | 'k' ;"""
        outputs = {
            "axx;axy": "[syntax error, unexpected 'x', expecting 'z']x2 x3 EP=0",
            "ax!;axz": "x2 EQ=0",
            "exy;axz": "y3 x2 EQ=0",
            "bxy": "y3 x2 =1",
            "bxz": "x2 =0",
            "mxy": "[memory exhausted]y3 x2 =2",
            "kxy;": "[syntax error: cannot back up]y3 x2 E=0",
        }
        declarations = """%define parse.error verbose
        %destructor { printf("x%d ", $$); } 'x'
        %destructor { printf("y%d ", $$); } 'y'"""
        self.check(self.parser(rules, declarations), outputs)

    def test_recovery_keeps_the_token_after_yyerror_and_skips_the_lexers_error(self):
        rules = """
        s : 'a' once 'x' | 'a' 'z' | 'g' rest ';' ;
        once : error { static int tries; printf("t"); if (tries++ == 0) YYERROR; } ;
        rest : error { printf("none"); } | error 'x' { printf("x"); } ;"""
        outputs = {"ax": "[syntax error]tt=0", "g!x;": "x=0", "g!!;": "none=0"}
        self.check(self.parser(rules), outputs)

    def test_a_value_that_an_action_has_had_is_not_destroyed(self):
        rules = """
        s : same late ';' %merge <add> | used 'b' ';' { $$ = $1 + $2 + $3; } %merge <add> ;
        same : 'a' ;
        used : 'a' { $$ = 10 * $1; } ;
        late : 'b' { YYABORT; } ;"""
        declarations = COUNTING + '%destructor { printf("%d ", $$); } <>'
        self.check(self.parser(rules, declarations), {"ab;": "15 =1"})

    def test_precise_messages_name_what_any_stack_expects(self):
        parser = self.parser(LATE + "p : 'a' ; q : 'a' ;", "%define parse.error precise")
        outputs = {
            "axx;axy": "[syntax error, unexpected 'x', expecting 'y' or 'z']EP=0",
            "ay;": "[syntax error, unexpected 'y', expecting 'x']E=0",
        }
        self.check(parser, outputs)

    def test_the_trace_tells_of_splits_and_shows_both_readings(self):
        parser = self.parser("e : e '+' e | 'x' ;", "%debug")
        result = self.execute(parser, input="x+x+x\n")
        self.assertEqual(result.stdout, "[syntax is ambiguous]=1\n")
        self.assertRegex(result.stderr, "(?s)\nsplit\n.*shift 'x'.*\njoin\n")
        self.assertIn("this e is either e(e '+' e) '+' e or e '+' e(e '+' e)\n", result.stderr)

    def test_a_predicate_runs_once_and_for_each_stack(self):
        rules = """
        s : 'a' t | 'a' 'a' t | 'f' %?{ $1 == 2 } | u 'y' 'u' | v 'y' 'v' ;
        t : 'a' rest %?{ printf("?%d", $1) && $1 == 3 } 'y' { printf(" from %d", $1); } ;
        rest : 'b' | 'a' 'b' ;
        u : 'u' %?{ 0 } ;
        v : 'u' %?{ yychar == 'y' } ;"""
        said = self.execute(self.parser(rules), input="aaaby\nf\nuyv\nuyu\n").stdout
        self.assertRegex(said, r"^(\?2\?3|\?3\?2) from 3=0\n=1\n=0\n\[syntax error\]=1\n$")


class Limits(Parsers):
    def test_memory_ends_at_the_limit(self):
        declarations = COUNTING + '%destructor { printf("+"); } \'+\''
        parser = self.parser(SUMS, declarations, ["-DYYMAXSPLIT=100000"])
        lines = self.execute(parser, input="x+" * 100 + "x\nx+x+x\n").stdout.splitlines()
        self.assertRegex(lines[0], r"^\[memory exhausted\]\+{15,30}=2$")
        self.assertEqual(lines[1], "2=0")

    def test_the_skeleton_may_be_named_on_the_command_line(self):
        self.write("g.y", "%%\ns : 'a' %dprec 1 | 'a' %dprec 2 ;")
        shown = self.slrc("--skeleton=glr.c", "--try", "a", "g.y").stdout
        self.assertIn("reading 2 of 2, which loses by %dprec", shown)

    def test_other_parsers_have_no_trace_of_glr(self):
        self.write("g.y", "%define parse.error precise %locations %%\ns : 'a' | error ;")
        text = self.slrc("-o", "-", "g.y").stdout
        self.assertIn("yyparse", text)
        self.assertNotRegex(text, "(?i)glr|fork|split")

    def test_every_part_compiles_in_silence(self):
        require("gcc", "clang++")
        rules = """%%
        s : 'a' { $$ = $0; } %merge <add> | 'a' %?{ $1 } 'b' %dprec 1
          | s s %merge <add> | error ;"""
        everything = f"""%locations %debug %param {{int *unused}} {COUNTING}
            %destructor {{ (void)$$; }} <>"""
        c = "gcc", "-ansi", "-O2", "-Wswitch-default"
        cxx = "clang++", "-xc++", "-Wold-style-cast", "-Wzero-as-null-pointer-constant", "-Wcomma"
        for grammar in (
            "%%\ns : ;",
            f"{everything} %define api.pure {rules}",
            f"{everything} %define parse.error precise %define api.prefix {{my}} {rules}",
        ):
            self.write("g.y", f"%glr-parser {grammar}")
            self.slrc("-Wnone", "g.y")
            for dialect in (c, cxx):
                said = self.execute(*dialect, *STRICT_FLAGS, "-fsyntax-only", "parser.c").stderr
                self.assertEqual(said, "")


class Manual(ScratchTest):
    def test_its_commands_print_what_it_shows(self):
        require("re2c")
        check_transcript(self, "doc/glr.md")
