"""Reads the drawings in an explanation back into trees, and checks them against the grammar."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from export import END, Conflict, Export

DOT, EMPTY, GAP = "•", "ε", "…"
DRAWING = re.compile(r"^  (shift|accept|reduce .*):\n((?:    .*\n)+)", re.M)


@dataclass
class Node:
    label: str
    left: int
    right: int
    children: list[Node] = field(default_factory=list)

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass
class Reading:
    choice: str
    root: Node

    def leaves(self) -> list[str]:
        return [n.label for n in self.root.walk() if not n.children and n.label != EMPTY]

    def before(self) -> list[str]:
        return self.leaves()[: self.leaves().index(DOT)]

    def after(self) -> list[str]:
        return self.leaves()[self.leaves().index(DOT) + 1 :]


def column(line: str, place: int) -> int:
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in line[:place])


def find_nodes(pattern: str, line: str) -> list[Node]:
    found = re.finditer(pattern, line)
    return [Node(m[1], column(line, m.start()), column(line, m.end())) for m in found]


def read_tree(lines: list[str], top: str) -> Node:
    roots = find_nodes(r"""("[^"]*"|' '|\S+)""", lines[0])
    for line in lines[1:]:
        for bracket in find_nodes(r"╰─* (.+?) ─*╯", line):
            inside = [n for n in roots if bracket.left <= n.left and n.right <= bracket.right]
            assert inside, f"{bracket.label} covers nothing"
            bracket.children = inside
            place = roots.index(inside[0])
            roots[place : place + len(inside)] = [bracket]
    return roots[0] if len(roots) == 1 else Node(top, 0, 0, roots)


def read_readings(table: Export, text: str) -> list[Reading]:
    top = table.rules[0][0]
    return [Reading(m[1], read_tree(m[2].splitlines(), top)) for m in DRAWING.finditer(text)]


def derived_by_unit_rules(table: Export, symbol: str) -> set[str]:
    reached: set[str] = set()
    while True:
        heads = reached | {symbol}
        more = {body[0] for head, body in table.rules if head in heads and len(body) == 1}
        if more <= reached:
            return reached
        reached |= more


def check_derivation(table: Export, root: Node) -> None:
    rules = {*table.rules[1:], (table.rules[0][0], (*table.rules[0][1], END))}
    for node in root.walk():
        body = tuple(child.label for child in node.children if child.label != DOT)
        if body == (EMPTY,):
            assert node.label in table.nullable, f"{node.label} cannot vanish"
        elif body == (GAP,):
            [inner] = node.children[0].children
            assert inner.label in derived_by_unit_rules(table, node.label), "a broken chain"
        elif node.children and node.label != GAP:
            assert (node.label, body) in rules, f"no rule {node.label} → {body}"


def rule_text(head: str, body: tuple[str, ...] | list[str]) -> str:
    return f"{head} → {' '.join(body) or EMPTY}"


def check_choice(table: Export, reading: Reading, conflict: Conflict) -> None:
    """The tree must do at the dot what its heading says, and the conflict must offer that."""
    [parent] = [n for n in reading.root.walk() if DOT in (c.label for c in n.children)]
    labels = [child.label for child in parent.children]
    if reading.choice.startswith("reduce"):
        assert labels[-1] == DOT
        assert reading.choice == "reduce " + rule_text(parent.label, labels[:-1])
        assert (parent.label, tuple(labels[:-1])) in [table.rules[r] for r in conflict.rules]
    else:
        assert conflict.has_shift and labels[labels.index(DOT) + 1] == reading.after()[0]
        assert (reading.choice == "accept") == (parent.label == table.rules[0][0])


def paths_to(table: Export, reading: Reading, state: int) -> set[int]:
    """The states in which the reading's phrase may begin, so as to be in `state` at the dot."""
    root = reading.root.label
    starts = [0] if root == table.rules[0][0] else table.reachable
    return {
        start
        for start in starts
        if (root in table.edges[start] or root == table.rules[0][0])
        and table.walk(start, reading.before()) == state
    }


def check_pair(table: Export, pair: list[Reading], state: int, is_ambiguous: bool) -> None:
    short, long = sorted(pair, key=lambda reading: len(reading.before()))
    extra = long.before()[: len(long.before()) - len(short.before())]
    assert extra + short.before() == long.before(), "the texts before the dot differ"
    meetings = {table.walk(start, extra) for start in paths_to(table, long, state)}
    assert meetings & paths_to(table, short, state), "no one stack has both readings"
    assert short.after()[0] == long.after()[0], "the tokens after the dot differ"
    if is_ambiguous:
        assert short.root.label == long.root.label and short.leaves() == long.leaves()


def check_explanation(table: Export, explanation: dict[str, Any]) -> list[str]:
    """Checks every drawing, and returns the causes that the text claims."""
    text = explanation["text"]
    state = int(re.findall(r"^In state (\d+)", text, re.M)[0])
    conflicts = [table.conflicts[place] for place in explanation["conflicts"]]
    conflicts = [conflict for conflict in conflicts if conflict.state == state]
    readings = read_readings(table, text)
    for reading in readings:
        check_derivation(table, reading.root)
        check_choice(table, reading, conflicts[0])
        assert paths_to(table, reading, state), "the example does not reach the state"
    claims = re.findall(r"^The grammar is (ambiguous)|^One token of (lookahead)", text, re.M)
    assert not claims or len(readings) == 2 * len(claims)
    for place, (ambiguous, _) in enumerate(claims):
        pair = readings[2 * place : 2 * place + 2]
        check_pair(table, pair, state, bool(ambiguous))
        assert pair[0].after()[0] in (conflict.token for conflict in conflicts)
    causes = ["".join(claim) for claim in claims]
    return causes or re.findall(r"^(.*) is the cause", text, re.M) or ["unknown"]
