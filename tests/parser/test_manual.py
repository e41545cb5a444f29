"""The pages on the parser and on skeletons show real output, and list only what there is."""

import re

from harness import ROOT, ScratchTest, check_transcript


def text_of(pattern):
    return "".join(path.read_text(encoding="utf-8") for path in ROOT.glob(pattern))


class Manual(ScratchTest):
    def test_the_page_on_the_parser(self):
        check_transcript(self, "doc/parser.md")

    def test_the_page_on_skeletons(self):
        check_transcript(self, "doc/skeletons.md")

    def test_every_switch_and_slot_is_listed_or_serves_a_built_in_part(self):
        source = text_of("src/codegen/*.c")
        known = set(re.findall(r'\{"([a-z_]+)", write_', source))
        known |= set(re.findall(r'(?:\{|blueprint,\s+)"([A-Z]+_[A-Z_]+)",', source))
        rows = re.findall(r"^\| (`.*?`) \|", text_of("doc/skeletons.md"), re.M)
        listed = set(re.findall(r"\w+", " ".join(rows)))
        used = set(re.findall(r"\w+", text_of("skeletons/**/*.m4")))
        self.assertGreater(len(listed), 70)
        self.assertEqual(listed - known, set())
        self.assertEqual({name for name in known - listed - used if name[:2] != "YY"}, set())
