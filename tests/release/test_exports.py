"""Programs that read 0.1.0's exports can read today's."""

import json

from harness import ScratchTest
from release import RELEASE

# Each saved export is named GRAMMAR.METHOD.FORMAT.
GRAMMARS = {
    "sum": "examples/textbook/sum.grm",
    "assignment": "examples/textbook/assignment.bnf",
    "mixed": "exports/mixed.y",
}
FOR_PEOPLE = {"method", "summary", "text"}


def as_known(new, old):
    """`new` without the members that `old` lacks, and with the old words where they are prose."""
    if isinstance(new, dict) and isinstance(old, dict):
        prose = {name: old[name] for name in FOR_PEOPLE & set(old) if isinstance(new[name], str)}
        return {name: as_known(new[name], old[name]) for name in old if name in new} | prose
    if isinstance(new, list) and isinstance(old, list) and len(new) == len(old):
        return [as_known(*pair) for pair in zip(new, old)]
    return new


class Exports(ScratchTest):
    def exports(self, form):
        saved = sorted(RELEASE.glob(f"exports/*.{form}"))
        self.assertEqual(len(saved), 4)
        for path in saved:
            name, method, _ = path.name.split(".")
            new = self.slrc(f"--lr={method}", f"--show={form}", RELEASE / GRAMMARS[name]).stdout
            yield new, path.read_text(encoding="utf-8")

    def test_prt_is_the_same(self):
        for new, old in self.exports("prt"):
            self.assertEqual(new, old)

    def test_json_has_only_gained_members(self):
        for new, old in self.exports("json"):
            self.assertEqual(as_known(json.loads(new), json.loads(old)), json.loads(old))
