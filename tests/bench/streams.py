"""Recorded inputs for a grammar, each a list of token names."""

from __future__ import annotations

import gzip
import random
import re
from collections.abc import Sequence
from pathlib import Path

from outline import OWN_FOLDER, Outline

Inputs = list[list[str]]

LEXEME = r"""(?P<STRING>"(?:\\.|[^"\\])*"|'[^']*')|(?P<NUMBER>\d[\w.]*)|(?P<NAME>\w+)"""
SAMPLE_TOKENS = 200_000


def recorded_inputs(name: str, folders: Sequence[Path]) -> Inputs | None:
    """From NAME.txt.gz, which holds one input a line."""
    for folder in folders:
        if (path := folder / f"{name}.txt.gz").exists():
            with gzip.open(path, "rt") as lines:
                return [line.split() for line in lines]
    return None


def sample_paragraphs(name: str) -> list[str]:
    return (OWN_FOLDER / f"{name}.txt").read_text().split("\n\n")


def sample_inputs(outline: Outline, scale: float) -> Inputs:
    """The paragraphs of the sample beside one of the project's grammars, in a seeded order."""
    paragraphs = [tokenise(outline, text) for text in sample_paragraphs(outline.name)]
    count = SAMPLE_TOKENS * scale * len(paragraphs) / sum(map(len, paragraphs))
    return paragraphs + random.Random(1).choices(paragraphs, k=round(count))


def tokenise(outline: Outline, text: str) -> list[str]:
    spelled = {token.alias[1:-1]: token.name for token in outline.tokens if token.alias}
    pattern = "|".join([LEXEME, *(re.escape(word) for word in spelled), r"\S"])
    return [
        spelled.get(match[0]) or match.lastgroup or f"'{match[0]}'"
        for match in re.finditer(pattern, text)
    ]
