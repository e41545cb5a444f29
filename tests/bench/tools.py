"""The generators under comparison, and the setting in which they are run."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import dialects
from measure import Command, Stopwatch
from outline import Outline


@dataclass(frozen=True)
class Tool:
    name: str
    words: tuple[str, ...]  # with parser.y after them, these write parser.c
    text_of: Callable[[Outline, dialects.Action], str] = dialects.yacc_text
    codes_of: Callable[[Outline], dict[str, int]] = dialects.yacc_codes
    good_statuses: tuple[int, ...] = (0,)

    def command(self, folder: Path, text: bytes, flags: Sequence[str] = ()) -> Command:
        (folder / "parser.y").write_bytes(text)
        return Command([*self.words, *flags, "parser.y"], folder, self.good_statuses)


def all_tools(slrc: Path) -> list[Tool]:
    output = ("-o", "parser.c")
    return [
        Tool("slrc", (str(slrc), *output)),
        Tool("direct", (str(slrc), "-Dparse.backend=direct", *output)),
        Tool("bison", ("bison", *output)),
        Tool("byacc", ("byacc", *output)),
        # Lemon writes the parser in spite of conflicts, but ends with status 1.
        Tool("lemon", ("lemon", "-q"), dialects.lemon_text, dialects.lemon_codes, (0, 1)),
    ]


@dataclass(frozen=True)
class Bench:
    tools: dict[str, Tool]  # always with slrc and bison
    outlines: list[Outline]
    stopwatch: Stopwatch
    compiler: str
    work: Path
    scale: float  # of the inputs that the benchmark makes up

    def fresh_folder(self, *names: str) -> Path:
        folder = self.work.joinpath(*names)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        return folder

    def generation(
        self,
        section: str,
        tool: str,
        outline: Outline,
        flags: Sequence[str] = (),
        action: dialects.Action = dialects.add_to_checksum,
    ) -> Command:
        folder = self.fresh_folder(section, outline.name, tool)
        text = self.tools[tool].text_of(outline, action)
        return self.tools[tool].command(folder, text.encode(), flags)
