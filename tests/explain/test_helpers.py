"""Reports speak of helpers, templates and start symbols as their author wrote them."""

from harness import ScratchTest

PAIRS = "%%\ns: " + "('a' | 'b') " * 12 + "'x'\n | " + "('a' | 'b' | 'c') " * 12 + "'y' ;"
COUNTED = "%%\ns: 'c'? 'n' 'n' {{ {} }}\n | 'n' '(' ')' ;"
STARTS = """%start list item
%rule pair(K, V): K ':' V ;
%%
list: pair('k', item) | "const"? 'n' 'n' | 'n' '(' ')' ;
item: 'v' | '?' item | '?' item '!' ;
"""


class Helpers(ScratchTest):
    def run_on(self, grammar, *options):
        self.write("g.y", grammar)
        return self.slrc(*options, "g.y")

    def test_a_helper_beyond_the_bound_is_named_in_the_conflicts_report(self):
        cause = r"\('a' \| 'b'\) on line 2 is the cause: .*\n.*would take too many rules"
        messages = self.run_on(PAIRS, "-v").stderr
        self.assertRegex(messages, r"^g\.y:2:\d+: warning: reduce/reduce conflict")
        self.assertRegex(messages, cause)
        self.assertRegex(self.read("parser.output"), cause)

    def test_a_helper_that_an_action_pins_is_named_with_a_fix_that_works(self):
        messages = self.run_on(COUNTED.format("static int count; count++;")).stderr
        self.assertRegex(messages, r"'c'\? on line 2 is the cause: .*\n.*static variable")
        self.assertIn("fix: move that code into a function", messages)
        self.assertEqual(self.run_on(COUNTED.format("count();")).stderr, "")

    def test_a_helper_is_not_blamed_for_an_ambiguity(self):
        messages = self.run_on("%%\ns: 'c'? 'c'? { static int count; } ;").stderr
        self.assertIn("is ambiguous", messages)
        self.assertNotIn("is the cause", messages)

    def test_the_report_tells_where_a_written_out_rule_comes_from(self):
        self.run_on(STARTS, "-v")
        report = self.read("parser.output")
        self.assertIn("""list → 'n' 'n'  written as list → "const"? 'n' 'n'\n""", report)
        self.assertIn("pair('k', item) → 'k' ':' item\n", report)
        self.assertRegex(report, r"\(start at item\) ⇒ \d")
        self.assertNotIn('"const"?', report.partition("\nTokens\n")[2])

    def test_tables_and_examples_leave_out_what_chooses_the_start(self):
        result = self.run_on(STARTS, "--show=table,sets,ll1")
        self.assertIn("Parsing item begins in state", result.stdout)
        self.assertIn("is ambiguous", self.run_on(STARTS).stderr)
        for text in result.stdout, self.run_on(STARTS).stderr:
            self.assertNotRegex(text, r"\$start|\(start at")

    def test_reports_show_a_rule_of_the_added_symbol_for_each_start(self):
        grammar = "%start s t\n%%\ns: s | 'a' t ;\nt: 'b' ;"
        messages = self.run_on(grammar, "-v", "-g", "--report=all").stderr
        self.assertIn("note: or reduce S' → s •\n", messages)
        self.assertIn("no text is accepted as s", messages)
        report = self.read("parser.output")
        self.assertRegex(report, r"Rules\n  1  s → s\n(.*\n){2}  4  S' → s\n  5  S' → t\n")
        self.assertRegex(report, r"S' +rules 4-5")
        for text in messages, report, self.read("parser.gv"):
            self.assertNotRegex(text, r"\$start|→.*\(start at|S' → (• )?S'")

    def test_a_conflict_of_a_written_out_rule_shows_it_as_written(self):
        grammar = "%rule %inline op: '+' | '-' ;\n%%\ne: e op e | 'n' ;"
        self.assertIn("e → e • '+' e, written as e → e op e\n", self.run_on(grammar).stderr)

    def test_a_lost_sentence_names_its_start_symbol(self):
        grammar = "%start a b\n%%\na: 'a' ;\nb: c 'x' | 'k' 'x' 'y' ;\nc: 'k' ;"
        self.assertIn("'k' • 'x'   (from b)\n", self.run_on(grammar).stderr)

    def test_sentences_begin_at_the_chosen_start(self):
        for start, first_words in ("list", {"k", "const", "n"}), ("item", {"v", "?"}):
            sentences = self.run_on(STARTS, "--sentences=12", f"--start={start}").stdout
            self.assertEqual({line.split()[0] for line in sentences.splitlines()}, first_words)
