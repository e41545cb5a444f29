"""Seeded damage to texts, and the errors that --try finds in them."""

from __future__ import annotations

import random
import re
from collections.abc import Sequence

from harness import ScratchTest

Report = tuple[int, int, str]  # line, column and message


def damaged(words: Sequence[str], others: Sequence[str], seed: int, most: int = 4) -> list[str]:
    """Deletes, inserts or replaces a few words, or sometimes cuts the text short."""
    chance = random.Random(seed)
    result = list(words[: chance.randrange(1, len(words))] if seed % 5 == 0 else words)
    for _ in range(chance.randint(1, most)):
        place = chance.randrange(len(result) + 1)
        result[place:place + chance.randrange(2)] = chance.choices(others, k=chance.randrange(2))
    return result


def tried_reports(test: ScratchTest, grammar: str, text: str) -> list[Report]:
    """With the notes."""
    test.write("text", text)
    said = test.slrc("--try-file=text", grammar, status=None).stderr
    found = re.findall(r"(?m)^text:(\d+):(\d+): (?:error: |(?=note: ))(.*)$", said)
    return [(int(line), int(column), message) for line, column, message in found]
