"""The commands in doc/notations.md print what that page shows."""

from harness import ScratchTest, check_transcript


class Manual(ScratchTest):
    def test_transcript(self):
        check_transcript(self, "doc/notations.md")
