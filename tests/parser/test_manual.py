"""The pages on the parser and on skeletons show real output, and the latter lists all there is."""

import re

from harness import ROOT, ScratchTest, check_transcript


class Manual(ScratchTest):
    def test_the_page_on_the_parser(self):
        check_transcript(self, "doc/parser.md")

    def test_the_page_on_skeletons(self):
        check_transcript(self, "doc/skeletons.md")

    def test_every_switch_and_slot_is_listed(self):
        source = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("src/codegen/*.c"))
        known = re.findall(r'\{"([a-z_]+)", write_', source) + re.findall(r'[{ ]"((?:HAS|IS|INCLUDES|MESSAGES)_\w+)"', source)
        rows = re.findall(r"^\| (`.*?`) \|", (ROOT / "doc/skeletons.md").read_text(encoding="utf-8"), re.M)
        self.assertGreater(len(known), 70)
        self.assertEqual(sorted(re.findall(r"\w+", " ".join(rows))), sorted(known))
