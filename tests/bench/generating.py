"""The sections that time the generators themselves."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from measure import Cost
from outline import ERROR, Level, Outline, Rule, Token
from tables import NO_FIGURE, growth_cells, memory_cell, print_table, speed_cell, time_cell
from tools import Bench

PAIR = ("slrc", "bison")
PAIR_HEADS = ["slrc", "bison", "speed", "slrc memory", "bison memory"]

# How each tool says that it has found one sentence with two derivations.
AMBIGUITY = {"slrc": r"grammar is ambiguous", "bison": r"(?m)^  Example: "}


def pair_cells(costs: dict[str, Cost]) -> list[str]:
    ours, theirs = costs["slrc"], costs["bison"]
    times = [time_cell(ours), time_cell(theirs), speed_cell(ours, theirs)]
    return [*times, memory_cell(ours), memory_cell(theirs)]


def race_pair(bench: Bench, section: str, outline: Outline, *flags: str) -> dict[str, Cost]:
    return bench.stopwatch.race({t: bench.generation(section, t, outline, flags) for t in PAIR})


def time_generators(bench: Bench) -> None:
    others = [tool for tool in bench.tools if tool not in PAIR]
    rows = []
    for outline in bench.outlines:
        costs = bench.stopwatch.race(
            {tool: bench.generation("generate", tool, outline) for tool in bench.tools}
        )
        rest = [f"{time_cell(costs[tool])}, {memory_cell(costs[tool])}" for tool in others]
        rows.append([outline.name, *pair_cells(costs), *rest])
    print_table("Generating", ["grammar", *PAIR_HEADS, *others], rows)


def time_whole_files(bench: Bench, paths: Sequence[Path]) -> None:
    rows = []
    for index, path in enumerate(paths):
        text = path.read_bytes()
        commands = {
            tool: bench.tools[tool].command(bench.fresh_folder("files", str(index), tool), text)
            for tool in PAIR
        }
        costs = bench.stopwatch.race(commands)
        rows.append([path.name, f"{len(text) / 1000:.0f} KB", *pair_cells(costs)])
    print_table("Generating from files with their own C", ["file", "size", *PAIR_HEADS], rows)


def time_method(bench: Bench, method: str) -> None:
    rows = [
        [outline.name, *pair_cells(race_pair(bench, method, outline, f"-Dlr.type={method}"))]
        for outline in bench.outlines
    ]
    print_table(f"Generating with lr.type {method}", ["grammar", *PAIR_HEADS], rows)


def time_explanations(bench: Bench) -> None:
    rows = []
    for outline in bench.outlines:
        plain = bench.stopwatch.once(bench.generation("explain", "slrc", outline))
        if "/reduce conflict" not in plain.output:
            continue
        costs = race_pair(bench, "explain", outline, "-Wcounterexamples")
        proofs = [
            NO_FIGURE if cost.failure else str(len(re.findall(AMBIGUITY[tool], cost.output)))
            for tool, cost in costs.items()
        ]
        rows.append([outline.name, *pair_cells(costs), *proofs])
    heads = ["grammar", *PAIR_HEADS, "slrc reports of ambiguity", "bison reports of ambiguity"]
    print_table("Explaining every conflict", heads, rows)


def renamed_copies(outline: Outline, count: int, shares_tokens: bool) -> Outline:
    """One grammar whose start symbol chooses among copies, each by a token of its own."""
    tokens: dict[str, None] = {}
    levels: dict[Level, None] = {}
    rules: list[Rule] = []
    for copy in range(count):
        names = {head: f"{head}_{copy}" for head in outline.rules_of}
        for index, token in enumerate(outline.tokens):
            names[token.name] = f"T{index}" if shares_tokens else f"T{index}_{copy}"
            tokens[names[token.name]] = None
        names[ERROR] = ERROR
        tokens[f"COPY_{copy}"] = None
        for level in outline.levels:
            levels[Level(level.kind, tuple(names[token] for token in level.tokens))] = None
        rules.append(Rule(0, "copies", (f"COPY_{copy}", names[outline.start])))
        for rule in outline.rules:
            body = tuple(names[symbol] for symbol in rule.body)
            precedence = rule.precedence and names[rule.precedence]
            rules.append(replace(rule, head=names[rule.head], body=body, precedence=precedence))
    name = f"{outline.name}-{count}-{'shared' if shares_tokens else 'renamed'}"
    return Outline(name, tuple(map(Token, tokens)), tuple(levels), "copies", tuple(rules))


def time_scaling(bench: Bench, outline: Outline) -> None:
    few = max(1, round(20 * bench.scale))
    rows, growth = [], []
    for tokens, shares_tokens in (("shared", True), ("renamed", False)):
        costs = {
            count: race_pair(bench, "scale", renamed_copies(outline, count, shares_tokens))
            for count in (few, 10 * few)
        }
        rows += [[tokens, str(count), *pair_cells(cost)] for count, cost in costs.items()]
        small, large = costs.values()
        growth += [[tokens, tool, *growth_cells(small[tool], large[tool])] for tool in PAIR]
    print_table(f"Copies of {outline.name}", ["tokens", "copies", *PAIR_HEADS], rows)
    print_table("The cost of ten times the grammar", ["tokens", "tool", "time", "memory"], growth)
