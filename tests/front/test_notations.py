"""The plain notations, .bnf and .grm."""

import json

from harness import ScratchTest


class Notations(ScratchTest):
    def grammar(self, name, text):
        self.write(name, text)
        result = self.slrc("--show=json", name)
        self.assertEqual("", result.stderr)
        return json.loads(result.stdout)["grammar"]

    def rules(self, name, text):
        """Each rule as its head and body, with the terminals in brackets."""
        grammar = self.grammar(name, text)
        names = [
            f"[{symbol['name']}]" if number < grammar["token_count"] else symbol["name"]
            for number, symbol in enumerate(grammar["symbols"])
        ]
        return [" ".join(names[n] for n in [r["head"], *r["body"]]) for r in grammar["rules"]]

    def test_the_notations_agree(self):
        expected = ["S' E", "E T [+] E", "E T", "T [x]", "T"]
        for name, text in [
            ("g.grm", "#E #T + #E\n#E #T\n\n#T x\n#T"),
            ("g.bnf", "E -> T + E | T\nT -> x | ε"),
            ("G.BNF", "# sums\nE→T + E\n  | T\n// terms\nT ::= x\nT ->"),
            ("g.bnf", "E\u00a0->\u00a0T + E | T\nT -> x | %empty"),
        ]:
            with self.subTest(text):
                self.assertEqual(expected, self.rules(name, text))

    def test_primes_and_an_augmented_grammar(self):
        rules = self.rules("g.bnf", "S' -> S $\nS -> a'")
        self.assertEqual(["S'' S'", "S' S [$]", "S [a']"], rules)

    def test_quotes_and_angle_brackets(self):
        self.assertEqual(
            ["S' <a b>", """<a b> ['|'] ["E"] E [<] [->] [#]""", "E ['|'] [||]"],
            self.rules("g.bnf", """<a b> ::= '|' "E" E < -> #\nE -> "|" ||"""),
        )

    def test_a_terminal_may_be_named_as_a_nonterminal_in_grm(self):
        self.assertEqual(["S' E", "E [E] [#] [|]"], self.rules("g.grm", "#E E # |"))

    def test_a_parser_from_bnf_takes_characters_and_prefixed_names(self):
        self.write("g.bnf", "S -> if ( x ) S | int <= x")
        self.slrc("-d", "g.bnf")
        self.write(
            "main.c",
            """#include "parser.h"
            static const int input[] = {TOK_if, '(', 'x', ')', TOK_int, 260, TOK_x, 0}, *at = input;
            int yylex(void) { return *at++; }
            void yyerror(const char *message) { (void)message; }
            int main(void) { return yyparse(); }
            """,
        )
        self.execute(self.compile("main.c", "parser.c"))
