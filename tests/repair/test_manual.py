"""The page on errors shows real output."""

from harness import ScratchTest, check_transcript


class Manual(ScratchTest):
    def test_the_page_on_errors(self):
        check_transcript(self, "doc/errors.md")
