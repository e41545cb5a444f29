"""Does what the text after `fix:` says, to a grammar that has one alternative on each line."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

PRECEDENCE_LINE = re.compile(r"%(?:left|right|nonassoc|precedence) ")
OPEN_LINE = re.compile(r"^ +(%.*)\n((?: +(?:before|after|as) .*\n)*)", re.M)


@dataclass(frozen=True)
class Option:
    """One way to place an open line, and the brackets that the fix says it gives."""

    line: str
    label: str
    meaning: str


def open_lines(fix: str) -> dict[str, list[Option]]:
    """The lines whose place or associativity is left to the author."""
    return {
        line: [Option(line, *each.strip().rsplit(": ", 1)) for each in options.splitlines()]
        for line, options in OPEN_LINE.findall(fix.partition("your choice\n")[2])
    }


def place_of(lines: list[str], token: str) -> int | None:
    ranked = (at for at, line in enumerate(lines) if PRECEDENCE_LINE.match(line))
    return next((at for at in ranked if token in lines[at].split()), None)


def add_block(lines: list[str], heading: str, block: list[str]) -> None:
    at = 0 if "before the other" in heading else len(lines)
    if neighbour := re.search(r"right after the line of (\S+)", heading):
        place = place_of(lines, neighbour[1])
        assert place is not None, heading
        at = place + 1
    lines[at:at] = block


def add_open_lines(lines: list[str], fix: str, chosen: Option | None) -> None:
    lines += [line for line in open_lines(fix) if not chosen or line != chosen.line]
    if not chosen:
        return
    side, *_, last = chosen.label.split()
    if side == "as":
        lines.append(PRECEDENCE_LINE.sub(last + " ", chosen.line))
        return
    place = place_of(lines, last)
    assert place is not None, fix
    lines.insert(place + (side == "after"), chosen.line)


def add_marks(grammar: str, marks: Mapping[int, str]) -> str:
    return "\n".join(
        re.sub(r" (\{|;$)", rf" {marks[number]} \1", line, count=1) if number in marks else line
        for number, line in enumerate(grammar.split("\n"), 1)
    )


def paste(grammar: str, fix: str, chosen: Option | None = None) -> str:
    """Open lines go last, but for the one of the `chosen` option."""
    marks = re.findall(r"add (%prec \S+) to .* on line (\d+)", fix)
    grammar = add_marks(grammar, {int(line): mark for mark, line in marks})
    declarations, _, rules = grammar.partition("%%")
    lines = declarations.splitlines()
    if "drop the present choice" in fix:
        lines = [line for line in lines if not line.startswith("%define lr.type")]
    if "in place of" in fix:
        lines = [line for line in lines if not line.startswith("%expect")]
    settled = re.split(r".*your choice\n", fix)[0]
    for heading, block in re.findall(r"(.*)\n((?: +%.*\n)+)", settled):
        add_block(lines, heading, [line.strip() for line in block.splitlines()])
    for tokens, neighbour in re.findall(r"add (.*) to the precedence line of (\S+)", fix):
        place = place_of(lines, neighbour)
        assert place is not None, fix
        lines[place] += " " + tokens
    add_open_lines(lines, fix, chosen)
    return "\n".join([*lines, "%%"]) + rules
