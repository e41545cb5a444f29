"""Random rules in the extended notation, and what doc/grammar.md says that they do.

Token number i of a sentence has the value 1 << i and lies in column i + 1. An action adds up the
values that it sees, so any that is lost, or destroyed twice, shows in a sum.
"""

from __future__ import annotations

import itertools
import random
from collections.abc import Iterator
from dataclasses import dataclass

LONGEST = 5
TOKENS = "ABC"
MARK = 1000  # what a helper's action adds to its value
MIDRULE = "midrule"


@dataclass(frozen=True)
class Helper:
    kind: str  # "", "?", "*", "+" or "inline"
    alternatives: tuple[tuple[str | Helper, ...], ...]
    has_actions: bool


def random_element(chance: random.Random, depth: int) -> str | Helper:
    if depth == 0 or chance.random() < 0.5:
        return chance.choice(TOKENS)
    kind = chance.choice(["", "", "?", "?", "?", "*", "+", "inline"])
    is_list = kind in ("*", "+")
    alternatives = tuple(
        tuple(chance.choice(TOKENS) for _ in range(is_list))  # so that no element is empty
        + tuple(random_element(chance, depth - 1) for _ in range(chance.choice(sizes)))
        for sizes in [[0, 0, 1] if is_list else [1, 1, 2]] * (1 + (kind in ("", "inline")))
    )
    return Helper(kind, alternatives, kind == "inline" or chance.random() < 0.3)


def random_rule(chance: random.Random) -> list[list[str | Helper]]:
    bodies = [[random_element(chance, 2) for _ in range(chance.randint(1, 3))] for _ in range(2)]
    for body in bodies:
        if len(body) > 1 and chance.random() < 0.3:
            body[-1:-1] = [chance.choice(TOKENS), MIDRULE]
    return bodies


class Writer:
    """Spells rules for slrc, and gathers the inline templates that they need."""

    def __init__(self) -> None:
        self.templates: list[str] = []

    def element(self, element: str | Helper) -> str:
        if isinstance(element, str):
            return element
        text = " | ".join(self.alternative(element, body) for body in element.alternatives)
        if element.kind != "inline":
            return f"({text}){element.kind}"
        self.templates.append(f"%rule %inline t{len(self.templates)} : {text} ;\n")
        return f"t{len(self.templates) - 1}"

    def alternative(self, helper: Helper, body: tuple[str | Helper, ...]) -> str:
        values = "".join(f" + ${i + 1}" for i in range(len(body)))
        assign = "+=" if helper.kind in ("*", "+") else "="
        action = f" {{ runs++; $$ {assign} {MARK}{values}; }}" if helper.has_actions else ""
        return " ".join(map(self.element, body)) + action

    def rule(self, name: str, bodies: list[list[str | Helper]]) -> str:
        def show(count: int, rest: str) -> str:
            return "{ " + "".join(f"show(${i + 1}); " for i in range(count)) + rest + " }"

        spelt = (
            " ".join(
                show(i, "show(runs); $$ = 0;") if element == MIDRULE else self.element(element)
                for i, element in enumerate(body)
            )
            + show(len(body), "show(runs); show(@$.first_column); $$ = 0;")
            for body in bodies
        )
        return f"{name} : {' | '.join(spelt)} ;\n"


@dataclass(frozen=True)
class Reading:
    text: str = ""
    values: tuple[int, ...] = ()
    destroyed: int = 0
    runs: int = 0
    shown: tuple[int, ...] = ()


def read_body(body: tuple[str | Helper, ...], so_far: Reading) -> Iterator[Reading]:
    """Every way to go on from `so_far`, each with one more value for each element."""
    if not body:
        yield so_far
        return
    for reading in read_element(body[0], so_far):
        yield from read_body(body[1:], reading)


def push(reading: Reading, value: int, text: str = "", shown: tuple[int, ...] = ()) -> Reading:
    values = (*reading.values, value)
    return Reading(
        reading.text + text, values, reading.destroyed, reading.runs, reading.shown + shown
    )


def read_element(element: str | Helper, so_far: Reading) -> Iterator[Reading]:
    if element == MIDRULE:
        yield push(so_far, 0, shown=(*so_far.values, so_far.runs))
    elif isinstance(element, str):
        if len(so_far.text) < LONGEST:
            yield push(so_far, 1 << len(so_far.text), element)
    else:
        if element.kind in ("?", "*"):
            yield push(so_far, 0)
        yield from read_more(element, push(so_far, 0))


def read_more(helper: Helper, so_far: Reading) -> Iterator[Reading]:
    """The last value of `so_far` is the helper's own, which one more alternative replaces."""
    base = len(so_far.values) - 1
    for body in helper.alternatives:
        for read in read_body(body, so_far):
            seen = read.values[base:]
            value = MARK + sum(seen) if helper.has_actions else seen[-1]
            lost = 0 if helper.has_actions else sum(seen[:-1])
            runs = read.runs + helper.has_actions
            made = Reading(
                read.text, (*read.values[:base], value), read.destroyed + lost, runs, read.shown
            )
            yield made
            if helper.kind in ("*", "+"):
                yield from read_more(helper, made)


def meanings(bodies: list[list[str | Helper]]) -> dict[str, str]:
    """What the parser prints for each sentence. An empty one lies in column 0."""
    return {
        read.text: "".join(
            f"{number} "
            for number in (*read.shown, *read.values, read.runs, min(len(read.text), 1))
        )
        + f"destroyed {read.destroyed}"
        for body in bodies
        for read in read_body(tuple(body), Reading())
    }


def by_hand(bodies: list[list[str | Helper]]) -> str | None:
    """The same rule with every option and group written out, or None if it has a list or a
    mid-rule action."""

    def choices(body: tuple[str | Helper, ...]) -> list[str]:
        return [" ".join(parts) for parts in itertools.product(*map(spellings, body))]

    def spellings(element: str | Helper) -> list[str]:
        if isinstance(element, str):
            return [element]
        if element.kind in ("*", "+"):
            return [MIDRULE]
        present = [text for body in element.alternatives for text in choices(body)]
        return present + [""] * (element.kind == "?")

    text = " | ".join(choice for body in bodies for choice in choices(tuple(body)))
    return None if MIDRULE in text else f"s : {text} ;\n"
