"""A grammar and its table as `--show=json` gives them, with symbols by name."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from harness import ScratchTest

END = "$"


@dataclass(frozen=True)
class Conflict:
    state: int
    token: str
    has_shift: bool
    rules: tuple[int, ...]


class Export:
    def __init__(self, data: dict[str, Any]) -> None:
        self.data = data
        symbols = data["grammar"]["symbols"]
        self.names: list[str] = [symbol.get("alias") or symbol["name"] for symbol in symbols]
        self.rules = [
            (self.names[rule["head"]], tuple(self.names[symbol] for symbol in rule["body"]))
            for rule in data["grammar"]["rules"]
        ]
        self.nullable = {self.names[sets["symbol"]] for sets in data["sets"] if sets["nullable"]}
        self.conflicts = [
            Conflict(cell["state"], self.names[cell["token"]], cell["shift"], tuple(cell["rules"]))
            for cell in data["conflicts"]
        ]
        self.reachable = [id for id, state in enumerate(data["states"]) if state["reachable"]]
        self.edges = [self._edges(row["shift"] + row["goto"]) for row in data["table"]]
        self.explanations: list[dict[str, Any]] = data["explanations"]

    def _edges(self, targets: Iterable[int]) -> dict[str, int]:
        return {self.names[self.data["states"][target]["symbol"]]: target for target in targets}

    def walk(self, state: int, symbols: Iterable[str]) -> int | None:
        """Follows only the shifts that precedence has left."""
        for symbol in symbols:
            if symbol not in self.edges[state]:
                return None
            state = self.edges[state][symbol]
        return state

    def cell(self, conflict: Conflict) -> tuple[object, ...]:
        """What a conflict is known by in the table of another method."""
        kernel = self.data["states"][conflict.state]["kernel"]
        return conflict.token, *((item["rule"], item["dot"]) for item in kernel)

    def reduction(self, state: int, token: str) -> int | None:
        for reduction in self.data["table"][state]["reduce"]:
            if token in (self.names[id] for id in self.data["token_sets"][reduction["on"]]):
                return int(reduction["rule"])
        return None

    def phrases(self, form: Sequence[str]) -> set[tuple[int, int]] | None:
        """Where each phrase of its tree begins and ends, or None if the table rejects it."""
        stack, begins, place = [0], [0], 0
        found: set[tuple[int, int]] = set()
        for _ in range(100 * (len(form) + 1)):  # a cyclic grammar's table may reduce for ever
            state, token = stack[-1], form[place] if place < len(form) else END
            if token == END and self.data["table"][state]["accept"]:
                return found
            if token in self.edges[state]:
                stack.append(self.edges[state][token])
                place += 1
                begins.append(place)
                continue
            rule = self.reduction(state, token)
            if rule is None:
                return None
            head, body = self.rules[rule]
            del stack[len(stack) - len(body) :], begins[len(begins) - len(body) :]
            found.add((begins[-1], place))
            stack.append(self.edges[stack[-1]][head])
            begins.append(place)
        return None

    def accepts(self, sentence: Sequence[str]) -> bool:
        return self.phrases(sentence) is not None


def export(test: ScratchTest, grammar: str, *options: str, name: str = "g.y") -> Export:
    test.write(name, grammar)
    return Export(json.loads(test.slrc("--show=json", *options, name).stdout))
