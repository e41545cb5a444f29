"""The counts, and when %expect passes and fails."""

import re
from random import Random

from grammars import random_grammar
from harness import ScratchTest, require

SUM = "e: e '+' e {} | e '*' e {} | 'x' ;"
TWINS = "%%\ns: a | b ;\na: 'k' {} ;\nb: 'k' ;"


def counts(messages):
    return re.findall(r"warning: (\d+ \w+/reduce conflicts?) \[", messages)


class Expect(ScratchTest):
    def messages(self, grammar, *options, status=0):
        self.write("g.y", grammar)
        return self.slrc(*options, "g.y", status=status).stderr

    def test_counts_are_in_bisons_words(self):
        self.assertEqual(counts(self.messages("%%\n" + SUM)), ["4 shift/reduce conflicts"])
        self.assertEqual(counts(self.messages(TWINS)), ["1 reduce/reduce conflict"])

    def test_expected_conflicts_are_silent(self):
        self.assertEqual(self.messages("%expect 4\n%%\n" + SUM, "-Wall", "-Werror"), "")
        self.assertEqual(self.messages("%%\n" + SUM.replace("{}", "%expect 2"), "-Werror"), "")

    def test_expected_conflicts_are_explained_on_request(self):
        messages = self.messages("%expect 4\n%%\n" + SUM, "-Wcex")
        self.assertEqual(messages.count("[-Wcounterexamples]"), 2)
        self.assertEqual(counts(messages), [])

    def test_a_rules_expectation_covers_only_that_rule(self):
        messages = self.messages("%%\n" + SUM.replace("{}", "%expect 2", 1))
        self.assertIn("reduce e → e '*' e:", messages)
        self.assertNotIn("reduce e → e '+' e:", messages)
        self.assertEqual(counts(messages), ["4 shift/reduce conflicts"])

    def test_a_wrong_count_fails_and_is_explained(self):
        for expected in (3, 5):
            messages = self.messages(f"%expect {expected}\n%%\n" + SUM, status=1)
            error = f"error: 4 shift/reduce conflicts, but %expect allows exactly {expected}\n"
            self.assertRegex(messages, r"g\.y:1:\d+: " + error)
            self.assertIn("The grammar is ambiguous", messages)
            self.assertEqual(self.files(), ["g.y"])

    def test_a_wrong_count_on_a_rule_fails_there(self):
        messages = self.messages("%%\n" + SUM.replace("{}", "%expect 1", 1), "-Wnone", status=1)
        self.assertIn("g.y:2:4: error: 2 shift/reduce conflicts in this rule, but", messages)
        self.assertNotIn("warning", messages)

    def test_expect_allows_no_reduce_reduce_conflict(self):
        messages = self.messages("%expect 0\n" + TWINS, status=1)
        self.assertIn("error: 1 reduce/reduce conflict, but %expect allows 0\n", messages)

    def test_expect_rr_counts_reduce_reduce_conflicts(self):
        on_both_rules = TWINS.replace("'k'", "'k' %expect-rr 1")
        for grammar in "%expect-rr 1\n" + TWINS, "%expect 0 %expect-rr 1\n" + TWINS, on_both_rules:
            self.assertNotIn("reduce conflict", self.messages(grammar))
            wrong = self.messages(grammar.replace("-rr 1", "-rr 2"), status=1)
            self.assertRegex(wrong, "error: 1 reduce/reduce .*, but %expect-rr allows exactly 2")
            self.assertIn("The grammar is ambiguous", wrong)
        on_one_rule = TWINS.replace("{}", "%expect-rr 1")
        self.assertEqual(counts(self.messages(on_one_rule)), ["1 reduce/reduce conflict"])

    def test_in_bisons_place_expect_rr_is_said_to_have_no_effect(self):
        for grammar in ("%expect-rr 1\n" + TWINS, TWINS.replace("{}", "%expect-rr 7")):
            self.assertIn("warning: %expect-rr has no effect", self.messages(grammar, "--bison"))

    def test_each_kind_can_be_silenced_or_made_an_error(self):
        self.assertEqual(self.messages("%%\n" + SUM, "-Wno-conflicts-sr"), "")
        self.assertEqual(self.messages(TWINS, "-Wno-conflicts-rr", "-Wno-other"), "")
        self.messages("%%\n" + SUM, "-Werror=conflicts-sr", status=1)
        self.messages("%%\n" + SUM, "-Werror=conflicts-rr", status=0)

    def test_builds_pass_and_fail_as_with_bison(self):
        require("bison")
        random, statuses = Random(5), set()
        for _ in range(40):
            grammar = random_grammar(random, 0.5)
            directive = f"{random.choice(['%expect'] * 3 + ['%expect-rr'])} {random.randint(0, 2)}"
            ends = [match.start() for match in re.finditer(";", grammar)]
            place = random.choice([0, random.choice(ends)])
            self.write("g.y", f"{grammar[:place]}{directive}\n{grammar[place:]}")
            theirs = self.execute("bison", "-fsyntax-only", "g.y", status=None)
            ours = self.slrc("--bison", "g.y", status=None)
            statuses.add(ours.status)
            with self.subTest(self.read("g.y")):
                self.assertEqual(ours.status, theirs.status)
                self.assertEqual(
                    ours.stderr.count("is never reduced"),
                    theirs.stderr.count("useless in parser due to conflicts"),
                )
        self.assertEqual(statuses, {0, 1})
