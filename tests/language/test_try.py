"""--try on real text, which needs neither re2c nor a compiler."""

from harness import ScratchTest
from lexers import CONFIG

NO_TOOLS = {"CC": "./absent", "RE2C": "./absent"}

ACTIONS = """
%{
#define STOP_IF(test) \\
    if (test) YYABORT
#define LIMIT 9
%}
%token QUIET /q/ { $$ = LIMIT; /* no return */ }
%token OTHER /o/ { return QUIET; }
%token STOP /s/ { STOP_IF(1); }
%%
text : (QUIET | OTHER | STOP)* '.' ;
"""


class Try(ScratchTest):
    def attempt(self, grammar, text, status=0):
        self.write("g.y", grammar)
        self.write("text", text)
        result = self.slrc("--try-file", "text", "g.y", status=status, env=NO_TOOLS)
        self.assertEqual(self.files(), ["g.y", "text"])
        return result

    def test_text_is_scanned_by_the_patterns(self):
        grammar = "%token UNUSED /%/ { not C at all }\n" + CONFIG
        output = self.attempt(grammar, '\ufeffsections = "é;" # note\r;').stdout
        self.assertRegex(output, "(?s)accept.*NAME.*sections.*STRING.*é;")
        self.assertNotIn("note", output)

    def test_a_rejection_points_into_the_text(self):
        cases = {
            "a = 1 2 €;": "1:7: error: unexpected NUMBER",
            "a = €;": "1:5: error: unexpected text that is no token: it begins with '€'",
            "a = ';": '1:5: error: unexpected text that is no token: it begins with "\'"',
            "a =\u00a01;": "1:4: error: unexpected text that is no token: it begins with U+00A0",
        }
        for text, message in cases.items():
            self.assertIn(f"text:{message}", self.attempt(CONFIG, text, status=1).stderr)

    def test_a_grammar_that_spells_the_carriage_return_sees_it(self):
        grammar = '%token WORD /[a-z]+/\n%%\nlines : (WORD "\\r\\n")* ;\n'
        self.attempt(grammar, "a\r\nb\r\n")
        self.assertIn("text:3:2: error:", self.attempt(grammar, "a\r\nb\r\nc\n", status=1).stderr)

    def test_the_table_is_the_context(self):
        grammar = '%contextual ">>"\n%token N /[a-z]/\n%%\ns : t | N ">>" N ;\n'
        grammar += "t : N '<' (t | N) '>' ;\n"
        self.attempt(grammar, "a<b<c>>")
        self.attempt(grammar, "a>>b")

    def test_what_is_left_open_is_pointed_at(self):
        grammar = "%skip /\\(\\*/ %until /\\*\\)/\n%skip /\\s/\n%%\ns : 'a'* ;\n"
        self.assertIn(
            "text:2:2: error: this is still open",
            self.attempt(grammar, "a\na(* a\n", status=1).stderr,
        )

    def test_a_token_of_another_mode_is_named(self):
        grammar = "%token '<' %push tag\n%mode tag { %token '>' %pop }\n%%\ns : '<' '=' '>' ;\n"
        self.assertIn(
            "note: the mode is tag here, and the literal '=' belongs to main",
            self.attempt(grammar, "<=>", status=1).stderr,
        )
        self.assertNotIn("note", self.attempt(grammar, "<?>", status=1).stderr)

    def test_an_action_that_could_change_the_outcome_is_named_once(self):
        self.assertEqual(self.attempt(ACTIONS, "qq.").stderr, "")
        errors = self.attempt(ACTIONS, "qoso.").stderr
        self.assertRegex(
            errors, r"(?s)text:1:2: warning: .*OTHER \(g.y:8\).*text:1:3: warning: .*STOP"
        )
        self.assertEqual(errors.count("warning"), 2)
        self.assertNotIn("warning", self.attempt(ACTIONS, ".qo", status=1).stderr)
