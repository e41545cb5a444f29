"""%rule and %rule %inline in running parsers and reports, and --start for --try and --sentences."""

from programs import ProgramTest, program

TYPED_LEXER = """
    if (c >= '0' && c <= '9') { yylval.number = c - '0'; return DIGIT; }
    if (c >= 'a' && c <= 'z') { yylval.letter = (char)c; return LETTER; }
"""

ENTRIES = """
%token NUMBER /[0-9]+/
%skip / +/
%start program expression
%left '+' '-'
%rule %inline sign : '+' | '-' ;
%rule enclosed(L, X, R) : L X R ;
%%
program : enclosed('{', expression, '}')+ ;
expression : NUMBER | expression sign expression ;
"""


class Templates(ProgramTest):
    def test_types_come_from_the_definition_an_argument_or_the_use(self):
        grammar = """%union { int number; char letter; }
        %token <number> DIGIT
        %token <letter> LETTER
        %rule count(X) <number> : %empty { $$ = 0; } | count(X) X { $$ = $1 + 1; } ;
        %rule second(X, Y) <Y> : X ':' Y { $$ = $Y; } ;
        %%
        s : count(LETTER) ';' second(LETTER, DIGIT)[a] second(DIGIT, LETTER)[b]
            twice(DIGIT) <number> count(second(DIGIT, DIGIT | '!' DIGIT))[pairs]
            { printf("%d %d %c %d %d", $1, $a, $b, $twice, $pairs); } ;
        %rule twice(X) : '*' X { $$ = 2 * $2; } ;
        """
        self.assertEqual(
            ["3 1 z 8 2"], self.outputs(program(grammar, TYPED_LEXER), "abc;k:12:z*41:23:!4")
        )

    def test_each_instance_has_its_own_mid_rule_actions_and_static_variables(self):
        grammar = """%rule counted(X) : X { static int n; $$ = ++n; } '.' { printf("%d", $2); } ;
        %%
        s : (counted('a') | counted('b'))* ;
        """
        self.assertEqual(["11232"], self.outputs(program(grammar), "a.b.a.a.b."))

    def test_templates_may_use_each_other_in_a_circle(self):
        grammar = """%rule even(X, Y) : %empty { $$ = 0; } | X odd(Y, X) { $$ = $2 + 1; } ;
        %rule odd(X, Y) : X even(Y, X) { $$ = $2 + 1; } ;
        %%
        s : even('a', 'b') { printf("%d", $1); } ;
        """
        self.assertEqual(["4", "syntax error "], self.outputs(program(grammar), "abab", "aba"))

    def test_prec_takes_a_parameter(self):
        grammar = """%expect 0
        %precedence LOOSE
        %left '+'
        %precedence TIGHT
        %rule prefix(OP, LEVEL) : OP e %prec LEVEL { $$ = -$2; } ;
        %%
        s : e { printf("%d", $1); } ;
        e : '1' | e '+' e { $$ = $1 + $3; } | prefix('-', TIGHT) | prefix('~', LOOSE) ;
        """
        self.assertEqual(["0", "-2"], self.outputs(program(grammar), "-1+1", "~1+1"))

    def test_an_instance_that_does_harm_is_inlined_like_a_group(self):
        grammar = """%expect 0
        %left '+'
        %left '*'
        %rule maybe(X) : %empty { $$ = 0; } | X ;
        %rule list(X) : separated(X, ',') ;
        %rule either(X, Y) : X | Y ;
        %%
        s : maybe('1') 'n' 'n' { printf("%d", $1); } | 'n' '('
          | '(' list('2') ')' | '(' list('2') ',' '.' { printf("%d", $2); }
          | '=' e { printf("%d", $2); } ;
        e : '3' | e either('+', '*') e { $$ = $2 == '+' - '0' ? $1 + $3 : $1 * $3; } ;
        """
        self.assertEqual(
            ["0", "1", "2", "12"], self.outputs(program(grammar), "nn", "1nn", "(2,2,.", "=3*3+3")
        )

    def test_a_template_stays_if_it_is_recursive_reads_below_or_has_no_parameters(self):
        for template, use in (
            ("t(X) : %empty | X t(X)", "t('c')"),
            ("t(X) : %empty { $$ = $0; } | X", "t('c')"),
            ("t : %empty | 'c'", "t"),
        ):
            self.write("g.y", f"%rule {template} ;\n%%\ns : {use} 'n' 'n' | 'n' '(' ;")
            self.assertIn("1 shift/reduce conflict", self.slrc("g.y").stderr, template)

    def test_a_destructor_for_the_name_serves_every_instance(self):
        grammar = """%rule boxed(X) : '[' X ']' { $$ = $X; } ;
        %destructor { printf("freed %d ", $$); } boxed
        %%
        s : boxed('1') boxed('2') '.' { (void)$1; (void)$2; } ;
        """
        self.assertEqual(
            ["syntax error freed 2 freed 1 "], self.outputs(program(grammar), "[1][2]!")
        )

    def test_reports_show_instances_as_they_were_written(self):
        self.write("g.y", "%rule many(X) : X | many(X) many(X) ;\n%%\ns : many('a' | 'b') ;")
        self.assertIn("many('a' | 'b')", self.slrc("-v", "g.y").stderr)
        self.assertIn("s → many('a' | 'b')", self.read("parser.output"))

    def test_start_chooses_the_entry_for_try(self):
        self.write("g.y", ENTRIES)
        for flags, good, bad in (([], "{1}{2-3}", "1"), (["--start=expression"], "1 + 2", "{1}")):
            self.assertNotIn("$start", self.slrc(*flags, f"--try={good}", "g.y").stdout)
            self.slrc(*flags, f"--try={bad}", "g.y", status=1)

    def test_start_chooses_the_entry_for_sentences(self):
        self.write("g.y", ENTRIES)
        for start, shape in (("program", r"({ [^{}]+ } ?)+"), ("expression", "[^{}$]+")):
            lines = self.slrc(f"--start={start}", "--sentences=5", "g.y").stdout.splitlines()
            self.assertEqual(5, len(lines))
            for line in lines:
                self.assertRegex(line, f"^{shape}$")
