"""What `$` and `@` mean in a running parser, and which destructor a symbol gets."""

from harness import CC
from programs import ProgramTest, program


class Actions(ProgramTest):
    def test_references_by_number_and_name(self):
        grammar = r"""%%
        s : '1' '2'[two] pair[p] { $$ = $p + 1; }[more] a.b
            { printf("%d %d %d %d %d", $1, $two, $p, $more, $[a.b]); } ;
        pair[sum] : '3' { $$ = $0 * 100 + $-1 * 10 + $1; } '4'[four] { $sum = $2 * 10 + $four; } ;
        a.b : '5' ;
        """
        self.assertEqual(["1 2 2134 2135 5"], self.outputs(program(grammar), "12345"))

    def test_c_that_only_looks_like_references_and_braces(self):
        grammar = r"""%union { int v[2]; struct { int n; } in; }
        %type <v> t
        %%
        s : t { /* } $9 */ printf("$1 } %c%c %d \
%d", '}', '\'', $1[1], $<in.n>1); // } $9 \
            } still the comment
            if (1) <% %> } ;
        t : 'a' { $$[0] = 3; $$[1] = 1 <<2 %3; } ;
        """
        self.assertEqual(["$1 } }' 4 3"], self.outputs(program(grammar, lexer=""), "a"))

    def test_a_backslash_may_join_lines_within_a_comment_mark(self):
        grammar = r"""%%
        s : 'a' { /\
* } $9 *\
\
/ printf("one "); /\
/ } $9
            if (1) <\
% printf("%d", $1 <\
< 1); } } ;
        """
        self.assertEqual(["one 98"], self.outputs(program(grammar), "a"))

    def test_the_compiler_is_told_the_line_of_a_union_name(self):
        self.write("g.y", "\n\n%union while { int n; }\n%%\ns : 'a' ;")
        self.slrc("g.y")
        said = self.execute(CC, "-fsyntax-only", "parser.c", status=1).stderr
        self.assertRegex(next(line for line in said.splitlines() if "error" in line), "^g.y:3:")

    def test_a_location_reference_turns_locations_on(self):
        grammar = """%%
        s : 'a' t ;
        t : 'b' 'c'[c] { printf("%d %d %d", @0.last_column, @c.last_column, @$.last_column); } ;
        """
        lexer = "static int column; yylloc.last_column = ++column;"
        self.assertEqual(["1 3 3"], self.outputs(program(grammar, lexer), "abc"))

    def test_a_false_predicate_is_a_syntax_error(self):
        grammar = """%%
        s : 'a' digit %?{ $2 > 1 } digit last { printf("%d", $4); }
          | 'b' digit? %?{ $2 != 1 }
          | 'c' (digit %?{ $1 != 1 })[d] { printf("%d", $d); }
          | error { printf("no"); YYABORT; } ;
        last : digit %?{ $1 == 3 } ;
        digit : '1' | '2' | '3' ;
        """
        self.assertEqual(
            ["1", "no", "no", "", "no", "2", "no"],
            self.outputs(program(grammar), "a213", "a113", "a212", "b", "b1", "c2", "c1"),
        )

    def test_a_label_names_the_whole_repetition_on_either_side_of_the_suffix(self):
        grammar = """%%
        s : '1'[one]? '2'*[two] '3'[three]+ { printf("%d%d%d", $one, $two, $three); } ;
        """
        self.assertEqual(["123", "003"], self.outputs(program(grammar), "12233", "3"))

    def test_destructor_by_symbol_then_tag_then_default(self):
        grammar = """%union { int x, y; }
        %token <x> 'a' 'b'
        %token <y> 'c'
        %destructor { printf("own "); } 'a'
        %destructor { printf("x "); } <x>
        %destructor { printf("typed "); } <*>
        %destructor { printf("untyped "); } <>
        %%
        s : 'a' 'b' 'c' 'd' '.' | 'm' { } { $<x>$ = 0; } '.' | 'e' error 'f' '.' ;
        """
        self.assertEqual(
            [
                "syntax error untyped typed x own ",
                "syntax error untyped untyped ",  # only the mid-rule action that has a value
                "syntax error untyped untyped ",  # 'f' and 'e', but neither `error` nor the end
            ],
            self.outputs(program(grammar, lexer=""), "abcd", "m", "ef"),
        )

    def test_parameter_names(self):
        self.build(
            """
            %parse-param { int a, const char *b[2] /* c */ } { int (*f)(int x, int y) // d
            } { __attribute__((unused)) LIST(int) *last }
            %lex-param { a }
            %code requires {
            #define LIST(type) type
            }
            %code {
            static int yylex(int a) { return a; }
            static void yyerror(int a, const char **b, int (*f)(int, int), int *last, const char *m)
            { *last = f(a, b[0][0] == m[0]); }
            }
            %%
            s : 'x' ;
            %%
            static int add(int x, int y) { return x + y; }
            int main(void) {
                const char *b[2] = {"s"};
                int sum = 0;
                yyparse('a', b, add, &sum);
                return sum != 'b';
            }
            """
        )
        self.execute("./program")
