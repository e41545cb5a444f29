"""The rails of a rule's diagram spell exactly what the rule derives, and the saved file is SVG."""

import itertools
import random
import re

from browser import PageTest
from harness import ROOT
from rails import Railroad

LONGEST = 4
TEXTS = ["".join(t) for n in range(LONGEST + 1) for t in itertools.product("abc", repeat=n)]
TEMPLATES = """%token a b c
%rule pair(X, Y) : X Y ;
%rule %inline either(X, Y) : X | Y ;
%rule leftward(X, Y) : X | leftward(X, Y) Y ;
%rule rightward(X, Y) : X | Y rightward(X, Y) ;
%rule listed(X, Y) : X | X Y listed(X, Y) ;
"""
# Each is the notation, and the regular expression that means the same.
FORMS = [
    ("({0})?", "(?:{0})?"),
    ("({0})*", "(?:{0})*"),
    ("({0} | {1})+", "(?:{0}|{1})+"),
    ("({0} | {1} | %empty)", "(?:{0}|{1}|)"),
    ("{0} {1}", "{0}{1}"),
    ("{0} ({1} {0})*", "{0}(?:{1}{0})*"),
    ("separated(({0}), ({1}))", "{0}(?:{1}{0})*"),
    ("pair(({0}), ({1}))", "{0}{1}"),
    ("either(({0}), ({1}))", "(?:{0}|{1})"),
    ("leftward(({0}), ({1}))", "{0}(?:{1})*"),
    ("rightward(({0}), ({1}))", "(?:{1})*{0}"),
    ("listed(({0}), ({1}))", "{0}(?:{1}{0})*"),
]


def random_body(generator, depth):
    if depth == 0:
        letters = generator.choices("abc", k=generator.choice([1, 1, 2]))
        return " ".join(letters), "".join(letters)
    parts = [random_body(generator, generator.randrange(depth)) for _ in range(2)]
    return tuple(form.format(*part) for form, part in zip(generator.choice(FORMS), zip(*parts)))


class Railroads(PageTest):
    def railroad(self, name):
        head = f"symbols.findIndex(({{name}}) => name === {name!r})"
        return Railroad(self.browser.evaluate(f"standaloneSvg(railroad({head}, Infinity), '')"))

    def assert_spells(self, name, pattern):
        expected = {text for text in TEXTS if re.fullmatch(pattern, text)}
        self.assertEqual(expected, self.railroad(name).sentences(LONGEST))

    def test_random_rules(self):
        generator = random.Random(14)
        bodies = {f"r{number}": random_body(generator, 2) for number in range(40)}
        rules = "".join(f"{name} : {body} ;\n" for name, (body, _) in bodies.items())
        self.open(self.write("g.y", f"{TEMPLATES}%%\n{rules}"))
        for name, (body, pattern) in bodies.items():
            with self.subTest(body):
                self.assert_spells(name, pattern)

    def test_an_inlined_helper_is_drawn_as_written(self):
        self.open(self.write("g.y", "%token a b c\n%%\ns : a? b b { } c | b c ;"))
        self.assertEqual(self.browser.texts(".definitions h2 code"), ["s"])
        self.assertEqual(len(self.browser.texts(".definition .line")), 3)
        self.assertEqual(self.browser.texts(".station"), list("abbcbc"))
        self.assertEqual(len(self.browser.texts(".bypass")), 1)

    def test_only_a_keyword_goes_by_its_alias(self):
        self.open(self.write("g.y", '%token N "number" /[0-9]+/\n%token IF "if"\n%%\ns : IF N ;'))
        self.assertEqual(self.browser.texts(".station"), ['"if"', "N"])

    def test_ebnf_and_left_recursion(self):
        self.open(self.write("g.ebnf", "s = a [b] {c | a b} . t = c | t a c | t b c ."))
        self.assert_spells("s", "ab?(c|ab)*")
        self.assert_spells("t", "c([ab]c)*")
        self.assertEqual(self.railroad("t").labels, ["c", "a", "b"])

    def test_a_long_rule_goes_on_in_further_rows(self):
        self.open(self.write("g.ebnf", f"s = a {'[b] ' * 25} c ."))
        self.assert_spells("s", "ab*c")
        self.assertLess(self.browser.evaluate("document.querySelector('svg').clientWidth"), 1150)

    def test_templates_that_double_or_hold_themselves_keep_a_box(self):
        rules = "%rule two(X) : X X ;\n%rule nest(X) : X | b nest(X) c ;\n%%\n"
        self.open(self.write("g.y", f"%token a b c\n{rules}s : nest(a) {'two(' * 40}a{')' * 40} ;"))
        boxes = self.browser.texts(".station")
        self.assertEqual(boxes[0], "nest(a)")
        self.assertLess(len(boxes), 40)
        self.browser.visit(self.browser.evaluate("document.querySelector('.station').href.baseVal"))
        self.assertEqual(self.browser.texts(".chosen .station"), ["a", "b", "nest(a)", "c"])

    def test_the_saved_file_has_every_rule_and_stands_alone(self):
        words = [f"w{number}" for number in range(20)] + ["<&]]>"]
        self.open(self.write("g.bnf", f"<a name> -> {' | '.join(words)} | bell\a"))
        saved = self.browser.download(self.folder, "button.aside")
        self.assertEqual(saved.name, "a-name.svg")
        text = saved.read_text(encoding="utf-8")
        self.assertEqual(Railroad(text).labels, [*words, "bell\ufffd"])
        self.assertNotRegex(text, r"href|var\(|<script")
        self.browser.open(saved)
        fill = "getComputedStyle(document.querySelector('path')).fill"
        self.assertEqual(self.browser.evaluate(fill), "none")

    def test_hostile_names_stay_text(self):
        self.open(ROOT / "tests/view/hostile.y")
        shown = self.browser.texts(".definitions .card:first-child .station")
        saved = self.browser.download(self.folder, "button.aside")
        self.assertEqual(Railroad(saved.read_text(encoding="utf-8")).labels, shown)
