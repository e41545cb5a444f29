"""Reads slrc's .prt tables and runs them plainly, to check the views against."""

from __future__ import annotations

import random
from dataclasses import dataclass, field

METHODS = ["auto", "lr0", "slr", "lalr", "ielr", "canonical-lr"]
# Far more than one token causes in a small grammar, unless it loops.
REDUCTION_LIMIT = 500

Rule = tuple[str, list[str]]


@dataclass
class Table:
    tokens: list[str]
    nonterminals: list[str]
    rows: list[dict[str, str]]


def read_prt(text: str) -> Table:
    sizes, kinds, names, *lines = (line.split(" ") for line in text.splitlines())
    token_count = int(kinds[0])
    assert [int(size) for size in sizes] == [len(lines), len(names)], sizes
    assert token_count + int(kinds[1]) == len(names), kinds
    rows = []
    for state, (number, *cells) in enumerate(lines):
        assert number == f"{state}:" and len(cells) == len(names), (number, cells)
        rows.append({name: cell for name, cell in zip(names, cells) if cell != "-"})
    return Table(names[:token_count], names[token_count:], rows)


def winner(cell: str) -> str:
    actions = cell.split("/")
    return actions[0] if actions[-1].startswith("R") else actions[-1]


@dataclass
class Run:
    """A parse in progress. `rules` are as written, so rule 1 is the first."""

    table: Table
    rules: list[Rule]
    stack: list[int] = field(default_factory=lambda: [0])
    actions: list[str] = field(default_factory=list)

    def feed(self, token: str) -> str:
        """Returns "shift", "accept", "error" or "loop"."""
        for _ in range(REDUCTION_LIMIT):
            action = winner(self.table.rows[self.stack[-1]].get(token, "-"))
            if action in ("-", "Accept"):
                self.actions.append("error" if action == "-" else "accept")
                return self.actions[-1]
            if action.startswith("S"):
                self.stack.append(int(action[1:]))
                self.actions.append(f"shift {action[1:]}")
                return "shift"
            head, body = self.rules[int(action[1:]) - 1]
            del self.stack[len(self.stack) - len(body) :]
            self.stack.append(int(self.table.rows[self.stack[-1]][head][1:]))
            self.actions.append(f"reduce {head} → {' '.join(body) or 'ε'}")
        return "loop"

    def expected(self) -> set[str]:
        def can_come(token: str) -> bool:
            return Run(self.table, self.rules, self.stack[:]).feed(token) in ("shift", "accept")

        return set(filter(can_come, self.table.tokens))


def random_rules(generator: random.Random) -> list[Rule]:
    """Every nonterminal is productive and reachable. Conflicts and cycles are common."""
    heads, tokens = list("SABC"[: generator.randint(1, 4)]), list("abc")
    rules = []
    for place, head in enumerate(heads):
        bodies = [generator.choices(tokens, k=generator.randint(0, 2)) + heads[place + 1 :][:1]]
        for _ in range(generator.randint(1, 2)):
            bodies.append(generator.choices(heads + tokens * 2, k=generator.randint(0, 3)))
        generator.shuffle(bodies)
        rules += [(head, body) for i, body in enumerate(bodies) if body not in bodies[:i]]
    return rules


def bnf(rules: list[Rule]) -> str:
    return "".join(f"{head} -> {' '.join(body)}\n" for head, body in rules)


def trace_actions(output: str) -> list[str]:
    """The last column of what --try prints."""
    return [line.split("  ")[-1] for line in output.split("\n\n")[0].splitlines()[1:]]
