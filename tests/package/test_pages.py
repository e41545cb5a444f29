"""The README and the manual hang together."""

import re
import unittest

from harness import ROOT, ScratchTest, check_transcript
from projects import links_in, manual_blocks

README = ROOT / "README.md"
PAGES = sorted(ROOT.glob("doc/*.md"))


def anchors_in(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Pages(unittest.TestCase):
    def test_every_link_leads_to_a_file(self):
        links = [link for page in [README, *PAGES] for link in links_in(page)]
        self.assertGreater(len(links), len(PAGES))
        self.assertEqual([link for link in links if not link.exists()], [])

    def test_every_link_to_a_section_finds_its_heading(self):
        links = [
            (page.parent / file if file else page, anchor)
            for page in [README, *PAGES]
            for file, anchor in re.findall(r"\]\(([\w./-]*)#([\w-]+)\)", page.read_text("utf-8"))
        ]
        self.assertGreater(len(links), 5)
        self.assertEqual([link for link in links if link[1] not in anchors_in(link[0])], [])

    def test_no_link_leaves_the_manual_which_is_installed_alone(self):
        links = [link.resolve() for page in PAGES for link in links_in(page)]
        self.assertEqual([link for link in links if ROOT / "doc" not in link.parents], [])

    def test_the_readme_lists_every_page(self):
        self.assertLessEqual(set(PAGES), links_in(README))

    def test_the_readmes_make_rule_is_the_one_that_is_tested(self):
        rule = re.search(r"^```make\n(.*?)^```", README.read_text(encoding="utf-8"), re.M | re.S)[1]
        self.assertIn(rule, manual_blocks("make")[0])


class Readme(ScratchTest):
    def test_it_shows_real_output(self):
        check_transcript(self, README)
