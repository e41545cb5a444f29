"""Plain files that are made to be deep or large are refused at their place."""

from harness import ScratchTest


class Limits(ScratchTest):
    def refusal(self, text):
        self.write("g.ebnf", text)
        return self.slrc("-fno-caret", "-fsyntax-only", "g.ebnf", status=1).stderr

    def test_brackets_and_suffixes_nest_to_a_limit(self):
        for text in ("[" * 100000, '"x"' + "?" * 100000):
            refusal = self.refusal(f"a ::= {{ B }} {text}")
            self.assertRegex(refusal, r"^g.ebnf:1:\d+: .* 200 deep\n$")

    def test_classes_of_characters_make_a_bounded_number_of_rules(self):
        classes = " | ".join(f"[^#x{256 + 2 * number:X}]" for number in range(1000))
        self.assertIn("need more than 100000 rules", self.refusal(f"a ::= {classes}"))
