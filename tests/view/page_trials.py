"""Runs the same texts through the page and through --try."""

from __future__ import annotations

import json
import random
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from browser import PageTest
from harness import ROOT
from tables import trace_actions

LANGUAGES = ROOT / "tests/view/languages"
VALID_TEXTS = {
    "context.y": [
        "# a title\nLET a<b<é>> = 1..2 >> 3.;",
        "from from; go: let from = (x # 1.5);\r\n#two",
    ],
    "modes.y": ['a "b ${ c "d\\"" { e } } f"\r\n', "[==[ ]] ]==] /* { */ { x [[é]] }\n"],
    "blocks.y": ["if a:\n  if [b,\nc]:\n\t\t# d\n      e\n  f\n(g)", "if a:\r\tb\r\n\n\tc\nd\n"],
}
STRAY_PIECES = ["\n", " ", "\t", "'", "\u200b", "€"]

# A place is its line, and the text before it there.
DESCRIBE = """(text) => {
  const bottom = stackBottom(0), trial = runTrial(readInput(text, bottom), bottom);
  const lines = [...html("div", {}, verdictOf(trial)).children];
  const texts = (line, selector) => [...line.querySelectorAll(selector)].map((e) => e.textContent);
  return {
    actions: trial.steps.map(({ action }) => actionText(action)),
    messages: lines.map((line) => ({
      text: texts(line, ".badge")[0],
      place: texts(line, ".excerpt > span"),
      expected: texts(line, ".chip").join(" "),
    })),
  };
}"""


def damaged_texts(valid: list[str], seed: int, count: int) -> Iterator[str]:
    """The valid ones, and then each with up to three pieces dropped, added or replaced."""
    generator = random.Random(seed)
    cut = [re.findall(r"\w+|\r\n|.", text, re.S) for text in valid]
    stock = [piece for pieces in cut for piece in pieces] + STRAY_PIECES
    yield from valid
    for _ in range(count):
        pieces = list(generator.choice(cut))
        for _ in range(generator.choice([1, 1, 2, 3])):
            at = generator.randrange(len(pieces))
            dropped, added = generator.choice([(1, 0), (0, 1), (1, 1)])
            pieces[at : at + dropped] = generator.choices(stock, k=added)
        yield "".join(pieces)


def place_of(message: dict[str, Any]) -> str:
    line, before = message["place"]
    return f"{line}:{len(before.replace(chr(0x200B), '').expandtabs()) + 1}"


class TrialTest(PageTest):
    def page_trials(self, grammar: Path, texts: list[str]) -> list[dict[str, Any]]:
        self.open(grammar)
        return list(self.browser.evaluate(f"{json.dumps(texts)}.map({DESCRIBE})"))

    def compare_with_try(self, grammar: Path, texts: list[str]) -> list[str]:
        """Returns the page's first message for each text."""
        trials = self.page_trials(grammar, texts)
        for text, trial in zip(texts, trials):
            with self.subTest(text):
                result = self.slrc("-fno-caret", "--try", text, grammar, status=None)
                self.assertEqual(trace_actions(result.stdout), trial["actions"])
                said = re.findall(r"^<try>:(\d+:\d+): error: (.*)", result.stderr, re.M)
                errors = [m for m in trial["messages"] if m["text"] != "accepted"]
                self.assertEqual(said, [(place_of(error), error["text"]) for error in errors])
                expected = result.stderr.partition("could have come: ")[2].strip()
                self.assertEqual(expected, trial["messages"][0]["expected"])
        return [trial["messages"][0]["text"] for trial in trials]
