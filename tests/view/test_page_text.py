"""With a scanner the page takes real text, and reads it as --try does."""

from page_trials import LANGUAGES, VALID_TEXTS, TrialTest, damaged_texts


class RealText(TrialTest):
    def test_random_texts(self):
        verdicts = []
        for name, valid in VALID_TEXTS.items():
            found = self.compare_with_try(LANGUAGES / name, [*damaged_texts(valid, 13)])
            self.assertEqual(found[: len(valid)], ["accepted"] * len(valid))
            verdicts += found
        for words in ("no token", "still open", "no earlier level", "unexpected '"):
            self.assertIn(words, "\n".join(verdicts))

    def test_rare_faults(self):
        texts = ["if a:\n\tb\n        c", "\ufeffa \u200b", "a '"]
        verdicts = self.compare_with_try(LANGUAGES / "blocks.y", texts)
        self.assertRegex("\n".join(verdicts), r"width of a tab\n.*U\+200B\n.*\"'\"")
        (deep,) = self.page_trials(LANGUAGES / "blocks.y", ["(" * 501])
        self.assertEqual(deep["messages"][0]["text"], "the text nests more than 500 deep")

    def test_typing_lines(self):
        self.open(LANGUAGES / "blocks.y")
        self.browser.visit("#stepper/")
        self.browser.press("Tab", *"if t:", "Enter", *" abc")
        self.assertEqual(self.text("#verdict"), "accepted")
        self.assertEqual(self.browser.texts("#tree .leaf"), ["ε", "t", "\\n", "abc"])
        self.browser.press(*" <b")
        self.assertEqual(self.browser.texts(".excerpt > *"), ["2", " abc ", "<"])

    def test_the_examples_are_texts_that_try_accepts(self):
        for name in VALID_TEXTS:
            self.open(LANGUAGES / name)
            examples = self.browser.evaluate("findExamples(0)")
            self.assertGreater(len(examples), 3, name)
            for text in examples:
                self.slrc("--try", text, LANGUAGES / name)

    def test_an_action_that_could_change_the_outcome_is_named(self):
        grammar = self.write(
            "g.y",
            "%token N /[0-9]+/ { $$ = 1; }\n%token W /[a-z]+/ { yyless(1); }\n%skip / /\n"
            "%%\ns : (N | W)+ ;",
        )
        self.open(grammar)
        self.browser.visit("#stepper/1 2")
        self.assertEqual(self.browser.texts("#verdict .badge"), ["accepted"])
        self.browser.visit("#stepper/1 ab cd")
        warning = self.text("#verdict .fair")
        self.assertRegex(warning, r"runs no C, .* pattern of W \(line 2\) could change the outcome")
        self.assertEqual(self.browser.texts("#verdict mark"), ["ab"])

    def test_each_start_symbol_can_be_chosen(self):
        text = "%start list sum\n%token N /[0-9]+/\n%%\nlist : (sum ';')+ ;\nsum : N | sum '+' N ;"
        self.open(self.write("g.y", text))
        self.browser.visit("#stepper/1+2")
        self.assertEqual(self.text("#verdict .badge"), "unexpected end of input")
        self.browser.evaluate("byId('start').focus()")
        self.browser.press("s")
        self.assertEqual(self.text("#verdict"), "accepted")
        self.assertEqual(self.browser.texts("#tree .station"), ["N", "sum", "'+'", "N", "sum"])
        self.assertNotEqual(self.browser.evaluate("findExamples(1)"), [])
        self.browser.visit("#table")
        columns = self.browser.texts(".grid th[scope=col]")
        self.assertEqual(columns, ["N", "';'", "'+'", "$", "list", "sum", "(sum ';')+"])
        self.browser.visit("#states")
        items = self.browser.texts("code.rule")
        self.assertIn("S' → • sum", items)
        self.assertNotRegex("\n".join(items), r"start|→.*S'")
