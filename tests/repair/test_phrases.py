"""Without repair, an alias of a nonterminal stands in messages for the tokens that begin it."""

from harness import STRICT_FLAGS, ScratchTest

OPERANDS = " | ".join(f"'{c}'" for c in "abcdefghijklmnopqrstuvwxyzABCDEFG")
GRAMMAR = f"""
%{{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}}
%%
text : %empty | text '=' sum ';' | text '!' type_decl | text '(' sum ')' | text '(' ')' ;
sum  : term | sum '+' term ;
term : '1' | '2' | '-' term ;
type_decl : {OPERANDS} ;
%%
int yylex(void) {{ int c = getchar(); return c == '\\n' ? 0 : c; }}
void yyerror(const char *message) {{ puts(message + sizeof "syntax error, unexpected"); }}
int main(void) {{ for (int i = 0; i < 4; i++) yyparse(); return 0; }}
"""
ALIAS = '%nterm sum "an expression"'


class Phrases(ScratchTest):
    def messages(self, directives):
        parser = self.build(directives + GRAMMAR, flags=STRICT_FLAGS)
        return self.execute(parser, input="=;=1+;(;!;").stdout.splitlines()

    def test_an_alias_names_what_the_tokens_begin(self):
        for style in ("precise", "verbose"):
            self.assertEqual(
                self.messages(f"%define parse.error {style} {ALIAS}"),
                [
                    "';', expecting an expression",
                    "';', expecting an expression",
                    "';', expecting ')' or an expression",
                    "';', expecting a type declaration",
                ],
            )

    def test_a_grammar_with_no_alias_keeps_its_messages(self):
        said = self.messages("%define parse.error precise")
        self.assertEqual(said[0], "';', expecting '1', '2' or '-'")
        self.assertIn("'x', 'y', 'z', 'A'", said[3])
        self.assertNotIn("yyphrase", self.read("parser.c"))
