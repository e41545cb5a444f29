"""doc/grammar.md shows real output, and leaves out no directive or variable that works."""

import re

from harness import ROOT, ScratchTest, check_transcript

PAGE = "doc/grammar.md"


class Manual(ScratchTest):
    def test_transcript(self):
        check_transcript(self, PAGE)

    def test_every_directive_and_variable_is_named(self):
        page = (ROOT / PAGE).read_text(encoding="utf-8")
        directives = (ROOT / "src/front/directives.c").read_text(encoding="utf-8")
        variables = (ROOT / "src/front/definitions.c").read_text(encoding="utf-8")
        names = re.findall(r'\{"(%[a-z-]+)",(?!.*REFUSED_(?:LEX|NONDET))', directives)
        names += re.findall(r'\[VARIABLE_\w+\] = \{(?:\.name = )?"([^"]+)"', variables)
        self.assertGreater(len(names), 60)
        self.assertEqual([], [name for name in names if not re.search(f"`{name}[` =]", page)])
