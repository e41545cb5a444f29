"""Runs the same texts through the page and through --try."""

from __future__ import annotations

import json
import os
import random
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from browser import PageTest
from harness import ROOT, Result
from tables import trace_actions

# For a longer run, set this in the environment.
TEXT_COUNT = int(os.environ.get("PAGE_TEXTS", 40))
LANGUAGES = ROOT / "tests/view/languages"
VALID_TEXTS = {
    "context.y": [
        "# a title\nLET a<b<é>> = 1..2 >> 3.;",
        "from from; go: let from = (x # 1.5);\r\n#two",
    ],
    "modes.y": ['a "b ${ c "d\\"" { e } } f"\r\n', "[==[ ]] ]==] /* { */ { x [[é]] }\n"],
    "blocks.y": ["if a:\n  if [b,\nc]:\n\t\t# d\n      e\n  f\n(g)", "if a:\r\tb\r\n\n\tc\nd\n"],
    "statements.y": [
        'a = f(1, "s") + 2;\nwhile a == b do\n  { return (a); }\nend\n',
        "{ x = ((1));\n  y = g(); } return;",
    ],
}
SHOWN_ERROR_LIMIT = 100
STRAY_PIECES = ["\n", " ", "\t", "'", "\u200b", "€"]

# A place is its line, and the text before it there.
DESCRIBE = """(text) => {
  const trial = tryText(text, stackBottom(0));
  const texts = (line, selector) => [...line.querySelectorAll(selector)].map((e) => e.textContent);
  const messages = [...html("div", {}, verdictOf(trial)).children].map((line) => ({
    kind: line.firstChild.className.split(" ")[1],
    text: texts(line, ".badge")[0],
    places: [...line.querySelectorAll(".excerpt")].map((place) => texts(place, "span")),
    notes: texts(line, "small"),
    expected: texts(line, ".chip").join(" "),
  }));
  return { actions: trial.steps.map((step) => stepText(trial, step)), messages };
}"""


def damaged_texts(valid: list[str], seed: int) -> Iterator[str]:
    """The valid ones, and then each with up to three pieces dropped, added or replaced. Some
    are cut short."""
    generator = random.Random(seed)
    cut = [re.findall(r"\w+|\r\n|.", text, re.S) for text in valid]
    stock = [piece for pieces in cut for piece in pieces] + STRAY_PIECES
    yield from valid
    for _ in range(TEXT_COUNT):
        pieces = list(generator.choice(cut))
        for _ in range(generator.choice([1, 1, 2, 3])):
            at = generator.randrange(len(pieces))
            dropped, added = generator.choice([(1, 0), (0, 1), (1, 1)])
            pieces[at : at + dropped] = generator.choices(stock, k=added)
        kept = generator.randrange(1, len(pieces) * 5)
        yield "".join(pieces[:kept])


def place_text(line: str, before: str) -> str:
    return f"{line}:{len(before.replace(chr(0x200B), '').expandtabs()) + 1}"


def messages_as_printed(trial: dict[str, Any]) -> Iterator[str]:
    for message in trial["messages"][:SHOWN_ERROR_LIMIT]:
        words = [f"{'error' if message['kind'] == 'bad' else 'warning'}: {message['text']}"]
        words += [f"note: {note}" for note in message["notes"]]
        yield from (f"{place_text(*at)}: {said}" for at, said in zip(message["places"], words))


def placed_messages(stderr: str) -> list[str]:
    """An empty span at the very start is printed with no place."""
    stderr = re.sub(r"^<try>: error", "<try>:1:1: error", stderr, flags=re.M)
    return re.findall(r"^<try>:(\d+:\d+: .*?)(?: \[-Wother\])?$", stderr, re.M)


class TrialTest(PageTest):
    def page_trials(self, grammar: Path, texts: list[str], *options: str) -> list[dict[str, Any]]:
        self.open(grammar, *options)
        return list(self.browser.evaluate(f"{json.dumps(texts)}.map({DESCRIBE})"))

    def assert_same_messages(self, result: Result, trial: dict[str, Any]) -> None:
        self.assertEqual(placed_messages(result.stderr), [*messages_as_printed(trial)])

    def assert_same_trial(self, result: Result, trial: dict[str, Any]) -> None:
        self.assert_same_messages(result, trial)
        self.assertEqual(trace_actions(result.stdout), trial["actions"])
        expected = result.stderr.partition("could have come: ")[2].strip()
        self.assertEqual(expected, trial["messages"][0]["expected"])

    def compare_with_try(self, grammar: Path, texts: list[str], *options: str) -> list[str]:
        """Returns the page's messages for each text, as lines."""
        trials = self.page_trials(grammar, texts, *options)
        for text, trial in zip(texts, trials):
            with self.subTest(text):
                result = self.slrc("-fno-caret", "--try", text, grammar, *options, status=None)
                self.assert_same_trial(result, trial)
        return ["\n".join(message["text"] for message in trial["messages"]) for trial in trials]
