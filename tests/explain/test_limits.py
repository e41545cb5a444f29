"""Huge and hopeless grammars end in a report of bounded size."""

from export import export
from harness import ScratchTest


class Limits(ScratchTest):
    def messages(self, rules, *options):
        self.write("g.y", "%%\n" + rules)
        return self.slrc(*options, "g.y").stderr

    def test_thousands_of_conflicts_make_a_short_log(self):
        rules = "e: 'x'" + "".join(f'\n | e "o{i}" e' for i in range(60)) + ";"
        messages = self.messages(rules)
        self.assertIn("3600 shift/reduce conflicts", messages)
        self.assertIn("-Wcounterexamples explains 3420 more conflicts", messages)
        self.assertLess(messages.count("\n"), 200)

    def test_hopeless_searches_share_one_budget(self):
        rules = "s: " + " | ".join(f"\"k{i}\" t{i}" for i in range(300)) + ";\n"
        for i in range(300):
            rules += f"t{i}: a{i} '!' | b{i} '?' ;\n"
            rules += "".join(f"{x}{i}: 'w' | {x}{i} '<' {x}{i} '>' ;\n" for x in "ab")
        messages = self.messages(rules, "-Wcex")
        self.assertEqual(messages.count("No ambiguity was found."), 300)
        self.assertEqual(messages, self.messages(rules, "-Wcex"))

    def test_a_chain_too_long_to_draw(self):
        chain = "".join(f"n{i}: n{i + 1} ;\n" for i in range(20000))
        messages = self.messages(f"s: n0 ;\n{chain}n20000: 'x' | n0 ;", "-Wall", "-Wcex")
        self.assertIn("n0 derives itself", messages)
        self.assertIn("1 reduce/reduce conflict", messages)
        self.assertLess(len(messages), 3000)

    def test_a_very_long_rule(self):
        body = "'x' " * 5000
        messages = self.messages(f"s: a | b ;\na: {body};\nb: {body};")
        self.assertIn("this input has two trees", messages)

    def test_many_rules_in_one_conflict(self):
        heads = [f"n{i}" for i in range(500)]
        grammar = f"%%\ns: {' | '.join(heads)} ;\n" + "".join(f"{h}: 'x' ;\n" for h in heads)
        [explanation] = export(self, grammar).explanations
        self.assertIn("479 more rules take part.", explanation["text"])
        self.assertLess(len(explanation["text"]), 3000)
