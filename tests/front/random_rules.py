"""Random rules in the extended notation, and what doc/grammar.md says that they do.

Token number i of a sentence has the value 1 << i and lies in column i + 1. An action adds up the
values that it sees, so any that is lost, or destroyed twice, shows in a sum.
"""

from __future__ import annotations

import itertools
import random
from collections.abc import Iterator
from dataclasses import dataclass, replace

LONGEST = 5
TOKENS = "ABC"
MARK = 1000  # what a helper's action adds to its value
MIDRULE = "midrule"
LISTS = ("*", "+", "separated")
TEMPLATES = ("template", "inline")


@dataclass(frozen=True)
class Helper:
    kind: str  # "" for a group, "?", or one of LISTS and TEMPLATES
    alternatives: tuple[tuple[str | Helper, ...], ...]
    has_actions: bool
    separator: str


def random_element(chance: random.Random, depth: int) -> str | Helper:
    if depth == 0 or chance.random() < 0.5:
        return chance.choice(TOKENS)
    kind = chance.choice(["", "", "?", "?", "?", *LISTS, *TEMPLATES, "inline"])
    is_list = kind in LISTS
    alternatives = tuple(
        tuple(chance.choice(TOKENS) for _ in range(is_list))  # so that no element is empty
        + tuple(random_element(chance, depth - 1) for _ in range(chance.choice(sizes)))
        for sizes in [[0, 0, 1] if is_list else [1, 1, 2]] * (1 + (kind in ("", *TEMPLATES)))
    )
    has_actions = kind in TEMPLATES or chance.random() < 0.3
    return Helper(kind, alternatives, has_actions, chance.choice(TOKENS))


def random_rule(chance: random.Random) -> list[list[str | Helper]]:
    bodies = [[random_element(chance, 2) for _ in range(chance.randint(1, 3))] for _ in range(2)]
    for body in bodies:
        if len(body) > 1 and chance.random() < 0.3:
            body[-1:-1] = [chance.choice(TOKENS), MIDRULE]
    return bodies


class Writer:
    """Spells rules for slrc, and gathers the templates that they need. Actions refer to every
    other symbol by a label, and values have the type <n>."""

    def __init__(self) -> None:
        self.templates: list[str] = []

    def element(self, element: str | Helper) -> str:
        if isinstance(element, str):
            return element
        if element.kind in TEMPLATES:
            return self.instance(element)
        text = " | ".join(self.alternative(element, body) for body in element.alternatives)
        tag = "<n>" * element.has_actions
        if element.kind == "separated":
            return f"{tag}separated({text}, {element.separator})"
        return f"{tag}({text}){element.kind}"

    def instance(self, helper: Helper) -> str:
        """The template's very first symbol is a parameter."""
        (argument, *rest), *others = helper.alternatives
        text = " | ".join(self.alternative(helper, body) for body in [("X", *rest), *others])
        name = f"t{len(self.templates)}"
        inline = "%inline " * (helper.kind == "inline")
        self.templates.append(f"%rule {inline}{name}(X) <n> : {text} ;\n")
        return f"{name}({self.element(argument)})"

    def labelled(self, index: int, element: str | Helper) -> str:
        return self.element(element) + f"[v{index}]" * (index % 2)

    def alternative(self, helper: Helper, body: tuple[str | Helper, ...]) -> str:
        values = "".join(f" + ${reference(i)}" for i in range(len(body)))
        assign = "+=" if helper.kind in LISTS else "="
        action = f" {{ runs++; $$ {assign} {MARK}{values}; }}" if helper.has_actions else ""
        return " ".join(itertools.starmap(self.labelled, enumerate(body))) + action

    def rule(self, name: str, bodies: list[list[str | Helper]], shows_places: bool = False) -> str:
        def action(count: int, function: str, rest: str) -> str:
            calls = "".join(f"{function}(${reference(i)}); " for i in range(count))
            return f"{{ {calls}show(runs); {rest} $$ = 0; }}"

        def places(count: int) -> str:
            return "".join(f"place(@{name});" for name in ("$", *map(reference, range(count))))

        spelt = (
            " ".join(
                self.labelled(i, "<n>" + action(i, "show", "") if element == MIDRULE else element)
                for i, element in enumerate(body)
            )
            + action(len(body), "consume", places(len(body)) * shows_places)
            for body in bodies
        )
        return f"%nterm <n> {name} ;\n{name} : {' | '.join(spelt)} ;\n"


def reference(index: int) -> str:
    return f"v{index}" if index % 2 else str(index + 1)


@dataclass(frozen=True)
class Reading:
    text: str = ""
    values: tuple[int, ...] = ()
    ends: tuple[int, ...] = (0,)  # how much of the text was read before and after each value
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


def push(reading: Reading, value: int, token: str = "") -> Reading:
    text = reading.text + token
    return replace(
        reading, text=text, values=(*reading.values, value), ends=(*reading.ends, len(text))
    )


def read_element(element: str | Helper, so_far: Reading) -> Iterator[Reading]:
    if element == MIDRULE:
        yield replace(push(so_far, 0), shown=(*so_far.shown, *so_far.values, so_far.runs))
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
            made = replace(
                read,
                values=(*read.values[:base], MARK + sum(seen) if helper.has_actions else seen[-1]),
                ends=(*so_far.ends[:-1], len(read.text)),
                destroyed=read.destroyed + (0 if helper.has_actions else sum(seen[:-1])),
                runs=read.runs + helper.has_actions,
            )
            yield made
            if helper.kind == "separated":
                lost = made.destroyed + (1 << len(made.text))
                made = replace(made, text=made.text + helper.separator, destroyed=lost)
            if helper.kind in LISTS:
                yield from read_more(helper, made)


def places_of(read: Reading) -> list[int]:
    """The first and last column of the whole and of each part, or zeros for what is empty."""
    stretches = [(0, len(read.text)), *zip(read.ends, read.ends[1:])]
    return [n for begin, end in stretches for n in ((begin + 1, end) if end > begin else (0, 0))]


def meanings(bodies: list[list[str | Helper]], shows_places: bool) -> dict[str, str]:
    """What the parser prints for each sentence."""
    return {
        read.text: "".join(
            f"{number} "
            for number in (*read.shown, *read.values, read.runs, *places_of(read) * shows_places)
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
        if element.kind in LISTS:
            return [MIDRULE]
        present = [text for body in element.alternatives for text in choices(body)]
        return present + [""] * (element.kind == "?")

    text = " | ".join(choice for body in bodies for choice in choices(tuple(body)))
    return None if MIDRULE in text else f"s : {text} ;\n"
