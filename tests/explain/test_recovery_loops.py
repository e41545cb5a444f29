"""The warning for `error` rules that loop is held against parsers that run."""

import re

from harness import ScratchTest

STATEMENTS = "%%\nlist: %empty | list statement ;\nstatement: 'a' ';' ;\n"

# Rules to add to the statements, and a text on which they loop.
LOOPING = [
    ("statement: error { yyerrok; } ;", "a;?a;"),
    ("list: list error { yyerrok; } ;", "?"),
    ("statement: error { yyerrok; yyclearin; } ;\nlist: list '(' list ')' ;", "(a;"),
    ("statement: bad { yyerrok; } ;\nbad: error ;", "?"),
    ("statement: error end { yyerrok; } ;\nend: %empty | ';' ;", "?"),
    ("statement: error { if (yynerrs) { yyerrok; } } ;", "?"),
    ("statement: error { GO_ON(); } ;", "?"),
    ("statement: error { YYERROR; } ;", "?"),
]
SOUND = [
    "statement: error ';' { yyerrok; } ;",
    "statement: error ;",
    "statement: error { yyerrok; yyclearin; } ;",
    "statement: error { yyerrok; YYABORT; } ;",
    "statement: error { /* yyerrok; */ puts(\"yyerrok\"); } ;",
    "statement: '(' error ')' ';' { yyerrok; } | 'b' { YYERROR; } ;",
    "statement: '(' error { yyerrok; } ;",
]

PROLOGUE = """%{
#include <setjmp.h>
#include <stdio.h>
#define GO_ON() do { yyerrok; } while (0)
int yylex(void);
void yyerror(const char *message);
static void count_reduction(void);
#define YYLLOC_DEFAULT(location, places, count) ((location) = (places)[0], count_reduction())
%}
%locations
"""

# Prints each argument on which the parser reduces a thousand times.
EPILOGUE = r"""
%%
static const char *input;
static int reductions;
static jmp_buf stuck;
static void count_reduction(void) { if (++reductions == 1000) longjmp(stuck, 1); }
int yylex(void) { return *input ? *input++ : 0; }
void yyerror(const char *message) { (void)message; }
int main(int count, char **words) {
    for (volatile int i = 1; i < count; i++) {
        input = words[i];
        reductions = 0;
        if (setjmp(stuck))
            fprintf(stderr, "%s\n", words[i]);
        else
            yyparse();
    }
    return 0;
}
"""

TEXTS = ["?", ";", "a", "a?", "a;?a;", "(", "(?", "(a;", "(?);", "b?", "??;a;"]


class RecoveryLoops(ScratchTest):
    def messages(self, rules, *options, declarations="", status=0):
        self.write("g.y", declarations + PROLOGUE + STATEMENTS + rules + EPILOGUE)
        return self.slrc("-Wno-conflicts-sr", *options, "g.y", status=status).stderr

    def stuck_texts(self):
        return self.execute(self.compile("parser.c"), *TEXTS).stderr.split()

    def test_rules_that_loop_get_one_warning(self):
        for rules, text in LOOPING:
            with self.subTest(rules):
                self.assertEqual(self.messages(rules).count("[-Wrecovery-loop]"), 1)
                self.assertIn(text, self.stuck_texts())

    def test_sound_rules_get_none(self):
        for rules in SOUND:
            with self.subTest(rules):
                self.assertEqual(self.messages(rules), "")
                self.assertEqual(self.stuck_texts(), [])

    def test_the_fixes_end_the_warning(self):
        for rules, _ in LOOPING:
            word = re.search(r"fix: remove (\w+)", self.messages(rules))[1]
            self.assertEqual(self.messages(re.sub(rf"({word}|GO_ON\(\));", "", rules)), "")

    def test_it_stands_at_the_error_token_with_a_note_at_the_cause(self):
        messages = self.messages(LOOPING[0][0])
        self.assertRegex(messages, r"g\.y:14:12: warning: this error rule can loop for ever")
        self.assertRegex(messages, r"g\.y:14:20: note: yyerrok ends recovery")

    def test_it_fails_no_build_that_bison_passes(self):
        rules = LOOPING[0][0]
        self.messages(rules, "-Werror", status=1)
        for mode in "-y", "--bison":
            self.assertIn("warning: this error rule", self.messages(rules, mode, "-Werror"))
        self.assertEqual(self.messages(rules, "-Wno-recovery-loop"), "")
