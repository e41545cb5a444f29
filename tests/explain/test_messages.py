"""What the explanations say, and where."""

import re

from export import export
from harness import ScratchTest, check_transcript

POINTERS = "%%\ns: l '=' r | r ;\nl: '*' r | 'x' ;\nr: l ;"


class Messages(ScratchTest):
    def messages(self, grammar, *options):
        self.write("g.y", grammar)
        return self.slrc(*options, "g.y").stderr

    def test_the_manual_shows_real_output(self):
        check_transcript(self, "doc/conflicts.md")

    def test_a_clean_grammar_is_silent(self):
        self.assertEqual(self.messages(POINTERS, "-Wall", "-Wcex"), "")

    def test_conflicts_that_share_their_rules_are_told_once(self):
        messages = self.messages("%%\ne: '~' e | e '!' | e '?' | 'x' ;")
        self.assertEqual(
            re.findall(r"^g\.y:2:(.*)", messages, re.M),
            [
                "4: warning: shift/reduce conflicts on '!' and '?' at the end of e"
                " [-Wconflicts-sr]",
                "14: note: or shift in e → e • '!'",
                "22: note: or shift in e → e • '?'",
            ],
        )

    def test_many_tokens_are_listed_below_the_heading(self):
        endings = " | ".join(f"t '{letter}'" for letter in "abcdefg")
        messages = self.messages(f"%%\ns: {endings} ;\nt: p | q ;\np: 'x' ;\nq: 'x' ;", "-Wcex")
        self.assertIn("conflicts on 'a', 'b', 'c' and 4 more at the end of p and q", messages)
        self.assertIn("The tokens are 'a' 'b' 'c' 'd' 'e' 'f' 'g'\n", messages)
        self.assertIn("Two trees were found for 7 of these 7 conflicts.\n", messages)

    def test_a_log_gets_three_groups_and_the_rest_on_request(self):
        grammar = "%%\ne: 'x'" + "".join(f" | e '{sign}' e" for sign in "+-*/%") + ";"
        messages = self.messages(grammar, "-v")
        self.assertEqual(messages.count("is ambiguous"), 3)
        self.assertIn("note: -Wcounterexamples explains 10 more conflicts\n", messages)
        self.assertEqual(messages.count("%left '+' '-'\n"), 1)
        self.assertEqual(messages.count("lines given for e → e '+' e settle this too"), 2)
        self.assertEqual(self.read("parser.output").count("is ambiguous"), 5)
        everything = self.messages(grammar, "-Wcounterexamples")
        self.assertEqual(everything.count("is ambiguous"), 5)
        self.assertNotIn("more conflicts", everything)

    def test_unbounded_lookahead_is_not_called_ambiguous(self):
        messages = self.messages(
            "%%\ns: a '!' | b '?' ;\na: 'n' | a '<' a '>' ;\nb: 'n' | b '<' b '>' ;"
        )
        self.assertIn("lookahead is not enough: both readings go on with '<'", messages)
        self.assertRegex(messages, r"(?s)'n' • '<' a '>' '!'\n.*'n' • '<' b '>' '\?'\n")
        self.assertNotIn("is ambiguous", messages)
        self.assertIn("%glr-parser\n      %expect-rr 1\n", messages)

    def test_slr_is_blamed_with_what_truly_follows(self):
        messages = self.messages("%define lr.type slr\n" + POINTERS)
        self.assertIn("SLR(1) is the cause", messages)
        self.assertRegex(messages, r"reduce r → l:\n +l +• +\$\n")
        self.assertIn("drop the present choice and declare\n      %define lr.type lalr\n", messages)

    def test_a_group_is_split_by_cause(self):
        grammar = """%%
            s: '<' p '!' | '<' q '?' | '>' q '!' | '>' p '?' | '<' p '.' | '<' q '.' ;
            p: 'x' ;
            q: 'x' ;"""
        own, merged = export(self, grammar).explanations
        self.assertIn("conflict on '.' at", own["summary"])
        self.assertIn("is ambiguous", own["text"])
        self.assertIn("conflicts on '!' and '?' at", merged["summary"])
        self.assertIn("LALR merging is the cause", merged["text"])

    def test_every_choice_of_a_mixed_conflict_is_drawn(self):
        messages = self.messages("%%\ns: p '!' | q '!' '!' | 'x' '!' ;\np: 'x' ;\nq: 'x' ;")
        self.assertIn("shift/reduce and reduce/reduce conflict on '!'", messages)
        self.assertEqual(
            re.findall(r"^    (\w.*):$", messages, re.M),
            ["shift", "reduce p → 'x'", "shift", "reduce q → 'x'"],
        )

    def test_accepting_is_a_choice_too(self):
        messages = self.messages("%%\ns: 'x' | s ;")
        self.assertIn("note: or accept s\n", messages)
        self.assertIn("the parser will accept.\n", messages)

    def test_a_midrule_action_is_named(self):
        messages = self.messages("%%\ns: 'a' 'b' 'c'\n | 'a' { f(); } 'b' 'd' ;")
        self.assertIn("g.y:3:8: warning: shift/reduce conflict on 'b'", messages)
        self.assertIn("$@1 is the mid-rule action on line 3.", messages)
        self.assertEqual(self.messages("%%\ns: 'a' 'b' 'c'\n | 'a' 'b' { f(); } 'd' ;"), "")

    def test_aliases_and_repetition_keep_their_spelling(self):
        messages = self.messages('%token WORD "%s word"\n%%\ns: WORD* WORD? ;')
        self.assertRegex(messages, r'"%s word" +• +\$')
        self.assertRegex(messages, r"╰─* WORD\? ─*╯")
