"""What a parser does with its input and its actions, on both back ends."""

import re

from harness import STRICT_FLAGS, ScratchTest
from programs import BACK_ENDS, EPILOGUE, program


class Driver(ScratchTest):
    def check(self, grammar, outputs, *options, flags=()):
        for back_end in BACK_ENDS:
            parser = self.build(grammar, f"-Dparse.backend={back_end}", *options, flags=flags)
            for text, output in outputs.items():
                with self.subTest(back_end=back_end, text=text[:40]):
                    self.assertEqual(self.execute(parser, input=text).stdout, output)

    def test_values_reach_their_actions(self):
        rules = r"""
            s : 'a' { $$ = 10 * $1; } chain below { printf("%d %d %d", $2, $3, $4); } ;
            chain : link ; link : same { $$ = $1; } ; same : 'b' | 'b' 'c' ;
            below : 'd' { $$ = 100 * $-1 + $0; } | %empty ;"""
        self.check(program(rules), {"abd": "10 2 1002=0", "abc": "10 2 0=0"})

    def test_recovery_waits_for_three_tokens(self):
        rules = r"""
            s : | s 'a' ';' { printf("a"); }
              | s error ';' { printf("e%d", YYRECOVERING()); }
              | s error '!' { yyerrok; printf("k%d", yynerrs); } ;"""
        self.check(
            program(rules),
            {
                "xx;x;a;x;": "[syntax error]e1e1a[syntax error]e1=0",
                "x!x!": "[syntax error]k1[syntax error]k2=0",
                "ax": "[syntax error]=1",
            },
        )

    def test_actions_steer_the_parser(self):
        rules = r"""
            s : | s item | s error { printf("recovered"); } ;
            item : 'a' { YYACCEPT; } | 'b' { YYABORT; } | 'e' { YYERROR; } | 'm' { YYNOMEM; }
                 | 'r' { return 7; } | 'u' { YYBACKUP('p', 42); } | 'p' { printf("p%d", $1); }
                 | 'c' { yyclearin; } | 'c' 'c' | 'y' { yychar = 'p'; } | 'y' 'z' ;"""
        self.check(
            program(rules, "%expect 1"),
            {
                "ax": "=0",
                "b": "=1",
                "e": "recovered=0",
                "m": "[memory exhausted]=2",
                "r": "=7",
                "u": "p42=0",
                "cbp": "p3=0",
                "yb": "p2=0",
            },
        )

    def test_break_and_goto_in_actions(self):
        rules = r"""
            s : one two { printf(" %d %d", $1, $2); } ;
            one : 'a' 'a' 'a' { $$ = 5; goto shared; } | 'b' { $$ = 6; break; } ;
            two : 'c' { $$ = 7; shared: $$++; } ;"""
        self.check(program(rules), {"aaac": " 6 8=0", "bc": " 6 8=0"})

    def test_any_int_from_the_lexer(self):
        epilogue = EPILOGUE.replace("int c = getchar();", 'int c; if (scanf("%d", &c) != 1) c = 0;')
        epilogue = epilogue.replace("c == EOF ? 0 : c", "c")
        rules = 's : | s FAR { printf("far"); } | s \'a\' YYUNDEF { printf("odd"); } ;'
        self.check(
            program(rules, "%token FAR 2000000000", epilogue),
            {
                "2000000000 -2147483648": "far=0",
                "-2 97": "=0",
                "2147483647": "[syntax error]=1",
                "97 99999 97 5 97 257": "oddoddodd=0",
                "97 256": "=1",
            },
        )

    def test_depth_limits(self):
        grammar = program("s : | 'a' s ;")
        exhausted = "[memory exhausted]=2"
        self.check(grammar, {"a" * 999_990: "=0", "a" * 1_000_000: exhausted})
        self.check(grammar, {"a" * 9_990: "=0", "a" * 10_000: exhausted}, "-y")
        self.check(
            grammar,
            {"a" * 40: "=0", "a" * 50: exhausted},
            flags=["-DYYINITDEPTH=1", "-DYYMAXDEPTH=50"],
        )

    def test_a_shallow_parse_allocates_nothing(self):
        grammar = program("s : | 'a' s ;")
        flags = ["-DYYMALLOC(size)=NULL"]
        self.check(grammar, {"a" * 190: "=0", "a" * 200: "[memory exhausted]=2"}, flags=flags)

    def test_memory_macros_may_name_a_parameter(self):
        declarations = """%parse-param {int *held} %code {
            #define YYMALLOC(size) (++*held, malloc(size))
            #define YYFREE(block) (--*held, printf("%d", *held), free(block))
            }"""
        epilogue = EPILOGUE.replace("yyparse()", "yyparse(&(int){0})").replace(
            "yyerror(", "yyerror(int *held, "
        )
        grammar = program("s : | 'a' s ;", declarations, epilogue).replace(
            "void yyerror(const char *message);", ""
        )
        self.check(grammar, {"a" * 500: "10=0"})

    def test_a_message_outlives_the_call_of_yyerror(self):
        epilogue = EPILOGUE.replace('printf("[%s]", message);', "kept = message;")
        declarations = "%define parse.error detailed %code { static const char *kept; }"
        grammar = program("s : 'a' | error { printf(\"%s\", kept); } ;", declarations, epilogue)
        self.check(grammar, {"": "syntax error, unexpected end of file, expecting 'a'=0"})

    def test_precise_messages_list_every_token(self):
        rules = "s : option 'z' ; option : | 'a' | 'b' | 'c' | 'd' | 'e' ;"
        expected = "'z', 'a', 'b', 'c', 'd' or 'e'"
        grammar = program(rules, "%define parse.error precise")
        self.check(
            grammar, {"?": f"[syntax error, unexpected invalid token, expecting {expected}]=1"}
        )

    def test_lac_rejects_an_unknown_token_among_endless_empty_rules(self):
        rules = "s : none | { } s 'a' ; none : %empty ;"
        self.check(program(rules, "%define parse.lac full"), {"?": "[syntax error]=1", "": "=0"})

    def test_a_pushed_location_waits_until_its_token_is_read(self):
        epilogue = r"""
            void report(YYLTYPE *where) { printf("%d", where->first_line); }
            int main(void) {
                YYLTYPE where = {7, 1, 7, 2};
                yypstate *parser = yypstate_new();
                printf("=%d", yypush_parse(parser, 'a', NULL, &where));
                yypstate_delete(parser);
                return 0;
            }"""
        declarations = """
            %define api.pure full %define api.push-pull push %locations
            %code { void report(YYLTYPE *); \n#define yyerror(where, words) report(where)\n }"""
        rules = """s : { printf("%d ", @$.last_line); YYNOMEM; } 'a' ;"""
        parser = self.build(program(rules, declarations, epilogue))
        self.assertEqual(self.execute(parser).stdout, "7 1=2")

    def test_a_trace_shows_every_reduction(self):
        epilogue = EPILOGUE.replace('printf("=%d"', 'yydebug = 1; printf("=%d"')
        printer = "%printer { fprintf(yyo, \"#%d\", $$); } 'a'"
        grammar = program("s : unit ; unit : 'a' ;", printer, epilogue)
        for back_end in BACK_ENDS:
            parser = self.build(grammar, "-t", f"-Dparse.backend={back_end}")
            trace = re.sub(
                r", in state \d+| \(line \d+\)", "", self.execute(parser, input="a").stderr
            )
            self.assertEqual(
                trace.splitlines()[:10],
                ["start", "read 'a' #1", "shift 'a' #1", "reduce by rule 2: 'a'", "make unit"]
                + ["reduce by rule 1: unit", "make s", 'read "end of file"']
                + ['shift "end of file"', "accept"],
            )

    def test_the_direct_back_end_says_what_it_cannot_serve(self):
        self.write("grammar.y", "%define api.push-pull push\n%%\ns : ;")
        said = self.slrc("-Dparse.backend=direct", "grammar.y", status=1).stderr
        self.assertIn("push", said)
        self.assertEqual(self.files(), ["grammar.y"])

    def test_a_direct_parser_that_has_nothing_to_check_ahead_compiles_silently(self):
        grammar = program("s : 'a' 'b' ;", "%define parse.lac full %define parse.backend direct")
        self.assertEqual(
            self.execute(self.build(grammar, flags=STRICT_FLAGS), input="ab").stdout, "=0"
        )
