"""A grammar's outline: its tokens, precedence and rules, without any C.

An outline is a yacc file in which `{}` marks the place of an action. The comparison with Bison
and the benchmark each fill those places with C of their own.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

OWN_FOLDER = Path(__file__).resolve().parent
MIDRULE = "{}"
ERROR = "error"

WORD = re.compile(r"""/\*.*?\*/|'(?:\\.|[^'\\])'|"(?:\\.|[^"\\])*"|%%|%?[\w.-]+|\{\}|\S""", re.S)
LEVEL_KINDS = ("%left", "%right", "%nonassoc", "%precedence")


@dataclass(frozen=True)
class Token:
    name: str  # an identifier, or a character with its quotes
    number: int | None = None
    alias: str | None = None  # with its quotes

    @property
    def is_character(self) -> bool:
        return self.name.startswith("'")

    def declaration(self) -> str:
        parts = ("%token", self.name, self.number, self.alias)
        return " ".join(str(part) for part in parts if part is not None)


@dataclass(frozen=True)
class Level:
    kind: str
    tokens: tuple[str, ...]


@dataclass(frozen=True)
class Rule:
    label: int  # names the rule in traces and checksums, and survives the removal of others
    head: str
    body: tuple[str, ...]  # MIDRULE stands for an action among the symbols
    has_action: bool = False
    precedence: str | None = None


@dataclass(frozen=True)
class Outline:
    name: str
    tokens: tuple[Token, ...]
    levels: tuple[Level, ...]
    start: str
    rules: tuple[Rule, ...]

    @cached_property
    def rules_of(self) -> dict[str, list[Rule]]:
        grouped: dict[str, list[Rule]] = {}
        for rule in self.rules:
            grouped.setdefault(rule.head, []).append(rule)
        return grouped

    def declarations(self) -> str:
        lines = [token.declaration() for token in self.tokens]
        lines += [" ".join((level.kind, *level.tokens)) for level in self.levels]
        return "\n".join([*lines, f"%start {self.start}\n"])

    def rules_text(self, action_at: Callable[[Rule, int], str]) -> str:
        """The rules section. `action_at` gives the C that follows so many symbols of a rule."""
        lines = []
        for rule in self.rules:
            words = [action_at(rule, i) if s == MIDRULE else s for i, s in enumerate(rule.body)]
            if rule.precedence:
                words += ["%prec", rule.precedence]
            if rule.has_action:
                words.append(action_at(rule, len(rule.body)))
            lines.append(" ".join([f"{rule.head}:", *words, ";\n"]))
        return "".join(lines)

    def symbols_without_value(self, sets_value: Callable[[Rule], bool], *others: str) -> set[str]:
        """Those that may get garbage from `others`, or from an empty rule that sets no value."""
        unset = set(others)
        passive = [rule for rule in self.rules if not sets_value(rule)]
        while found := {r.head for r in passive if not r.body or r.body[0] in unset} - unset:
            unset |= found
        return unset


def read_outline(path: Path) -> Outline:
    words = [word for word in WORD.findall(path.read_text()) if not word.startswith("/*")]
    if words.count("%%") != 1:
        raise ValueError(f"{path}: an outline has exactly one %%")
    divide = words.index("%%")
    tokens: dict[str, Token] = {}
    levels: list[Level] = []
    start = words[divide + 1]
    for directive, *operands in split_before(words[:divide], lambda word: word.startswith("%")):
        if directive == "%token":
            tokens.update((token.name, token) for token in read_tokens(operands))
        elif directive in LEVEL_KINDS:
            levels.append(Level(directive, tuple(operands)))
        elif directive == "%start":
            start = operands[0]
        else:
            raise ValueError(f"{path}: an outline cannot hold {directive}")

    names = {token.alias: token.name for token in tokens.values() if token.alias}
    levels = [Level(level.kind, tuple(names.get(t, t) for t in level.tokens)) for level in levels]
    rules = tuple(read_rules([names.get(word, word) for word in words[divide + 1 :]]))
    implied = [name for level in levels for name in level.tokens]
    implied += [symbol for rule in rules for symbol in rule.body if symbol.startswith("'")]
    for name in implied:
        tokens.setdefault(name, Token(name))

    known = {*tokens, *(rule.head for rule in rules), MIDRULE, ERROR}
    if unknown := {symbol for rule in rules for symbol in rule.body} - known:
        raise ValueError(f"{path}: neither a symbol nor {{}}: {' '.join(sorted(unknown))}")
    return Outline(path.stem, tuple(tokens.values()), tuple(levels), start, rules)


def read_folder(folder: Path) -> list[Outline]:
    outlines = [read_outline(path) for path in sorted(folder.glob("*.y"))]
    if not outlines:
        raise ValueError(f"{folder}: no .y file here")
    return outlines


def split_before(words: list[str], begins: Callable[[str], bool]) -> list[list[str]]:
    groups: list[list[str]] = []
    for word in words:
        if begins(word) or not groups:
            groups.append([])
        groups[-1].append(word)
    return groups


def read_tokens(words: list[str]) -> Iterator[Token]:
    for name, *rest in split_before(words, lambda word: word[0] not in '"0123456789'):
        number = next((int(word) for word in rest if word.isdigit()), None)
        yield Token(name, number, next((word for word in rest if word[0] == '"'), None))


def read_rules(words: list[str]) -> Iterator[Rule]:
    head = ""
    label = 0
    body: list[str] = []
    for word in words:
        if word == ":":
            head = body.pop()
        elif word in ("|", ";"):
            label += 1
            yield make_rule(label, head, body)
            body = []
        elif word != "%empty":
            body.append(word)


def make_rule(label: int, head: str, body: list[str]) -> Rule:
    precedence = None
    if "%prec" in body:
        place = body.index("%prec")
        precedence = body[place + 1]
        body = body[:place] + body[place + 2 :]
    has_action = body[-1:] == [MIDRULE]
    return Rule(label, head, tuple(body[:-1] if has_action else body), has_action, precedence)
