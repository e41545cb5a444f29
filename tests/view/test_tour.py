"""The commands in the tour and in the page on formats print what those pages show."""

from harness import ScratchTest, check_transcript


class Pages(ScratchTest):
    def test_tour(self):
        check_transcript(self, "doc/tour.md")

    def test_formats(self):
        check_transcript(self, "doc/formats.md")
