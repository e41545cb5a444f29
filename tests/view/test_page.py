"""The HTML page in headless Chromium, used as a person would, with the stepper against --try."""

import json
import random
import re
from urllib.parse import quote

from browser import PageTest
from harness import ROOT
from tables import METHODS, bnf, random_rules, read_prt, trace_actions

EXPRESSION = ROOT / "examples/textbook/expression.bnf"
HOSTILE = ROOT / "tests/view/hostile.y"
TABS = ["rules", "sets", "states", "automaton", "table", "conflicts", "stepper"]


class Page(PageTest):
    def compare_with_try(self, sentence, *arguments):
        """Returns the page's verdict. The sentence must be short enough to be shown whole."""
        result = self.slrc("--try", sentence, *arguments, status=None)
        self.browser.visit(f"#stepper/{quote(sentence, safe='')}/1000")
        self.assertEqual(self.browser.texts("#trace td:last-child"), trace_actions(result.stdout))
        verdict = self.text("#verdict .badge")
        if result.status == 0:
            self.assertEqual(verdict, "accepted")
            nodes = re.sub(r"^[│├└─ ]*| → ε$", "", result.stdout.split("\n\n")[1], flags=re.M)
            self.assertCountEqual(self.browser.texts("#tree .station"), nodes.splitlines())
        else:
            self.assertIn(f"error: {verdict}\n", result.stderr)
            expected = " ".join(self.browser.texts("#verdict .chip"))
            self.assertEqual(expected, result.stderr.partition("could have come: ")[2].strip())
        return verdict

    def test_stepper_agrees_with_try(self):
        generator, verdicts = random.Random(5), set()
        for method in METHODS:
            arguments = self.write("g.bnf", bnf(random_rules(generator))), f"--lr={method}"
            self.open(*arguments)
            tokens = read_prt(self.slrc("--show=prt", *arguments).stdout).tokens[:-1]
            for length in range(5):
                sentence = " ".join(generator.choices(tokens, k=length))
                verdicts.add(self.compare_with_try(sentence, *arguments).split()[0])
        self.assertLessEqual({"accepted", "unexpected"}, verdicts)

    def test_stepper_ends_where_the_table_loops(self):
        grammar = self.write(
            "g.y",
            "%start s\n%%\nb : a ;\na : b | 'x' ;\ns : a | 'y' t ;\n"
            "t : e t 'x' | f ;\ne : ;\nf : ;",
        )
        self.open(grammar)
        for sentence in ("x", "y x"):
            self.assertIn("loops", self.compare_with_try(sentence, grammar))

    def test_names_stay_text(self):
        grammar = self.write("<b>&amp;\"{{export}}.y", HOSTILE.read_bytes())
        self.browser.requests.clear()
        self.open(grammar)
        self.assertEqual(self.text("h1"), grammar.name)
        for tab in TABS:
            self.browser.visit(f"#{tab}")
            self.assertEqual(self.browser.texts("img, main script"), [])
            if tab in TABS[:4]:
                self.assertIn('"<!--<script>"', self.text("main"), tab)
        for sentence in (
            '"</script><img src=x onerror=alert(1)>" \' \' <<!--<script>&lt;>',
            r"""'"' '\'' & \ N & {{title}}漢字 & __proto__ $""",
        ):
            self.assertEqual(self.compare_with_try(sentence, grammar), "accepted")
        self.assertEqual(self.compare_with_try("< >", grammar), "unexpected '>'")
        self.assertEqual(self.browser.requests, [(self.folder / "page.html").as_uri()])

    def test_stepping_from_the_keyboard(self):
        self.open(EXPRESSION)
        self.browser.press("7", "Tab", *"id+id", "Enter", *["ArrowRight"] * 6, "ArrowLeft")
        self.assertEqual(self.text("#counter"), "6 / 10")
        self.assertEqual(self.browser.texts("#stack .token, #stack .nonterminal"), ["E", "+"])
        self.assertEqual(self.browser.texts("#input a"), ["id", "$"])
        self.assertEqual(self.browser.texts("#tree .station.grown"), ["id", "F", "T", "E", "+"])
        shift = self.text("#trace [aria-current] td:last-child")
        self.assertEqual(self.text(".grid [aria-current]"), shift.replace("shift ", "s"))
        self.browser.press("End", "1", "7")
        self.assertEqual(self.text(".grid [aria-current]"), "acc")
        self.browser.visit("#stepper/id + idd")
        self.assertEqual(self.text("#verdict"), "idd is not a tokendid you meanid")

    def test_search_and_links_from_the_keyboard(self):
        self.open(EXPRESSION)
        self.browser.press("/", "f", "Enter")
        self.assertEqual(self.text(".chosen h2 code"), "F")
        self.assertEqual(self.browser.texts(".chosen .station"), ["(", "E", ")", "id"])
        self.browser.press("/", "3", "ArrowDown", "Enter")
        self.assertEqual(self.text(".chosen h2 code"), "T")
        self.browser.press("/", *"state 3", "Enter", "Tab", "Enter")
        self.assertEqual(self.text(".box.chosen .title"), "3")
        self.assertEqual(len(self.browser.texts(".box")), 12)

    def test_grid_and_conflicts_are_those_of_the_table(self):
        arguments = ROOT / "examples/textbook/assignment.bnf", "--lr=slr"
        self.open(*arguments)
        export = json.loads(self.slrc("--show=json", *arguments).stdout)
        self.browser.press("6")
        self.assertEqual(self.text("pre"), export["explanations"][0]["text"])
        self.browser.evaluate("document.querySelector('.edge .token').click()")
        self.browser.settle()
        self.assertRegex(self.text(".grid [aria-current]"), r"^s\d+/r5$")
        rows = self.slrc("--show=table", *arguments).stdout.split("\n\n")[0].splitlines()[3:]
        cells = [cell for row in rows for cell in re.findall(r"[^ │!]+", row)[1:]]
        self.assertEqual(list(filter(None, self.browser.texts(".grid td"))), cells)

    def test_a_large_grammar_is_shown_a_part_at_a_time(self):
        text = "".join(f"A{n} -> t{n} A{n + 1} | u{n}\n" for n in range(500)) + "A500 -> end\n"
        self.open(self.write("g.bnf", text))
        for tab in TABS:
            self.browser.visit(f"#{tab}")
            self.assertLess(self.browser.evaluate("document.querySelectorAll('*').length"), 4000)
        self.browser.press("/", *"A499", "Enter")
        self.assertEqual(self.text(".chosen h2 code"), "A499")
        self.browser.visit("#automaton/1")
        self.assertEqual(len(self.browser.texts(".box")), 5)
        self.browser.visit("#table/1499")
        self.browser.press("End", "ArrowUp")
        self.assertEqual(self.browser.texts(".grid th.lit, .grid tr.lit th"), ["A500", "1498"])

    def test_the_page_beside_a_parser_is_the_same(self):
        self.slrc("--html=page.html", EXPRESSION)
        self.assertEqual(self.read("page.html"), self.slrc("--show=html", EXPRESSION).stdout)

    def test_any_address_shows_something(self):
        self.open(EXPRESSION)
        for route in [*TABS, "token", "constructor"]:
            for rest in ("/-1/1e9", "/%/0.5"):
                self.browser.visit(f"#{route}{rest}")
                self.assertNotEqual(self.text("main"), "")

    def test_colours_follow_the_system_until_switched(self):
        def is_dark():
            colour = self.browser.evaluate("getComputedStyle(document.body).backgroundColor")
            return int(re.findall(r"\d+", colour)[0]) < 128

        self.open(EXPRESSION)
        for scheme in ("light", "dark"):
            self.browser.prefer(scheme)
            self.assertEqual(is_dark(), scheme == "dark")
        self.browser.press("t")
        self.assertFalse(is_dark())
