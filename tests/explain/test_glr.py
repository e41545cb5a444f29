"""The offer of %glr-parser, and the reports for a grammar that has it."""

import re
from random import Random

from grammars import random_grammar
from harness import ScratchTest, require

TWO_TOKENS = "%%\ns: a 'x' 'y' | b 'x' 'z' ;\na: 'k' ;\nb: 'k' ;"
UNBOUNDED = "%%\ns: a '!' | b '?' ;\na: 'n' | a '<' a '>' ;\nb: 'n' | b '<' b '>' ;"
MERGED = "%%\ns: '(' p '!' | '(' q '?' | '{' q '!' | '{' p '?' ;\np: 'w' ;\nq: 'w' ;"
TWINS = "%glr-parser\n%%\ns: a {}\n | b {} ;\na: 'k' ;\nb: 'k' ;"
ELSE = "\ns: '@' s | '@' s ':' s ;"


class Glr(ScratchTest):
    def messages(self, grammar, *options, name="g.y"):
        self.write(name, grammar)
        return self.slrc(*options, name).stderr

    def offers(self, grammar, *options, name="g.y"):
        return set(re.findall("%glr-parser|ielr", self.messages(grammar, *options, name=name)))

    def test_each_is_offered_only_for_what_it_mends(self):
        self.assertEqual(self.offers(TWO_TOKENS), {"%glr-parser"})
        self.assertEqual(self.offers(UNBOUNDED), {"%glr-parser"})
        self.assertEqual(self.offers(MERGED), {"ielr"})
        self.assertEqual(self.offers("%%\ns: 'x' ;" + ELSE), set())

    def test_it_is_not_offered_where_it_would_be_refused(self):
        for definition in "api.push-pull push", "parse.backend direct":
            self.assertEqual(self.offers(f"%define {definition}\n{TWO_TOKENS}"), set())
        self.assertEqual(self.offers("S -> A x y | B x z\nA -> k\nB -> k", name="g.bnf"), set())

    def test_an_ambiguity_between_the_later_choices_is_seen(self):
        grammar = "%%\ns: a '!' | b '!' | 'k' '!' '!' ;\na: 'k' ;\nb: 'k' ;"
        self.assertIn("is ambiguous", self.messages(grammar))
        self.assertEqual(self.offers(grammar), set())

    def test_beside_an_ambiguity_the_offer_needs_a_finished_search_and_has_no_counts(self):
        messages = self.messages(TWO_TOKENS + ELSE)
        self.assertIn("%glr-parser\n  Settle any ambiguous conflict too", messages)
        self.assertEqual(self.offers(UNBOUNDED + ELSE), set())

    def test_a_glr_parser_follows_each_reading(self):
        messages = self.messages("%glr-parser\n" + TWO_TOKENS, "-v")
        self.assertIn("the parser will follow each reading.\n", messages)
        self.assertIn("say so with %expect 0 and %expect-rr 1\n", messages)
        self.assertNotRegex(messages + self.read("parser.output"), "never|fix:")
        self.assertEqual(self.messages("%glr-parser %expect 0 %expect-rr 1\n" + TWO_TOKENS), "")

    def test_the_fate_of_two_trees_is_told(self):
        for marks, fate in [
            (("", ""), "will reject such text"),
            (("%dprec 1", ""), "will reject such text"),
            (("%dprec 1", "%dprec 1"), "will reject such text"),
            (("%merge <f>", "%merge <g>"), "will reject such text"),
            (("%dprec 1", "%dprec 2"), "%dprec keeps the tree of s → b on line 4."),
            (("%dprec 2", "%dprec 1"), "%dprec keeps the tree of s → a on line 3."),
            (("%merge <f>", "%merge <f>"), "%merge hands both trees to f."),
        ]:
            messages = self.messages(TWINS.format(*marks))
            self.assertIn(fate, messages)
            fix = "both of\n      s → a on line 3\n      s → b on line 4\n"
            self.assertEqual(fix in messages, "reject" in fate, messages)

    def test_operators_still_get_precedence(self):
        messages = self.messages("%glr-parser\n%%\ne: e '+' e | 'x' ;")
        self.assertIn("fix: declare precedence, loosest first\n      %left '+'\n", messages)

    def test_builds_pass_and_fail_as_with_bison(self):
        require("bison")
        random, statuses = Random(6), set()
        for _ in range(40):
            grammar = random_grammar(random, 0.5)
            directive = f"{random.choice(['%expect', '%expect-rr'])} {random.randint(0, 2)}"
            place = random.choice([0, random.choice(list(re.finditer(";", grammar))).start()])
            self.write("g.y", f"%glr-parser\n{grammar[:place]}{directive}\n{grammar[place:]}")
            theirs = self.execute("bison", "-fsyntax-only", "g.y", status=None)
            ours = self.slrc("--bison", "g.y", status=None)
            statuses.add(ours.status)
            with self.subTest(self.read("g.y")):
                self.assertEqual(ours.status, theirs.status)
        self.assertEqual(statuses, {0, 1})
