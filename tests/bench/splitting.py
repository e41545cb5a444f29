"""The section that times GLR parsers: where nothing splits, and where everything does."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from dialects import Action, yacc_text
from measure import HERE, BenchError, Command, run_checked
from outline import Level, Outline, Token
from parsing import TOKENS_A_RUN, Parser, build_parser, race_parsers
from streams import Inputs
from tables import NO_FIGURE, memory_cell, print_table, ratio_cell, speed_cell, time_cell
from tools import Bench

OPERATOR_COUNTS = (12, 14, 100, 200)
MOST_FOR_BISON = 14  # its time grows fourfold with each further operator
LOWEST = Token("UNRANKED_RULE", 299)


def shifting(outline: Outline) -> Outline:
    """The same parser with no shift/reduce conflict: precedence shifts wherever there was one."""
    ranked = {name for level in outline.levels for name in level.tokens}
    tokens = {token.name for token in outline.tokens}
    rules = []
    for rule in outline.rules:
        last = rule.precedence or next((s for s in reversed(rule.body) if s in tokens), None)
        rules.append(rule if last in ranked else replace(rule, precedence=LOWEST.name))
    rest = [Level("%nonassoc", tuple(sorted(tokens - ranked)))] * bool(tokens - ranked)
    levels = (Level("%nonassoc", (LOWEST.name,)), *outline.levels, *rest)
    return replace(outline, tokens=(*outline.tokens, LOWEST), levels=levels, rules=tuple(rules))


def glr_text(outline: Outline, action: Action) -> str:
    return f"%glr-parser\n%expect 0\n%expect-rr 0\n{yacc_text(outline, action)}"


def time_without_splits(bench: Bench, streams: Mapping[str, Inputs]) -> None:
    tools = {f"{name}-glr": replace(bench.tools[name], text_of=glr_text)
             for name in ("slrc", "bison")}
    bench = replace(bench, tools={"slrc": bench.tools["slrc"], **tools})
    rows = []
    for outline in bench.outlines:
        if not (inputs := streams.get(outline.name)):
            continue
        built = {name: build_parser(bench, name, shifting(outline), inputs) for name in bench.tools}
        parsers = {name: parser for name, parser in built.items() if isinstance(parser, Parser)}
        if len(parsers) < len(built):
            rows.append([outline.name, "has reduce/reduce conflicts", *[NO_FIGURE] * 4])
            continue
        passes = max(1, round(TOKENS_A_RUN * bench.scale / sum(map(len, inputs))))
        race_parsers(parsers, bench.stopwatch.runs, passes)
        plain, ours, theirs = (parser.median for parser in parsers.values())
        times = [f"{time:.2f}" for time in (plain, ours, theirs)]
        rows.append([outline.name, *times, ratio_cell(plain, ours), ratio_cell(theirs, ours)])
    heads = ["grammar", "slrc", "slrc GLR", "Bison GLR", "speed to slrc", "speed to Bison GLR"]
    print_table("GLR where nothing splits, in ns a token", heads, rows)


def time_ambiguous_sums(bench: Bench) -> None:
    folders = {tool: bench.fresh_folder("sums", tool) for tool in ("slrc", "bison")}
    for tool, folder in folders.items():
        run_checked(bench.tools[tool].command(folder, (HERE / "sums.y").read_bytes()).words, folder)
        run_checked([bench.compiler, "-O2", "-o", "sums", "parser.c"], folder)
    rows = []
    for count in sorted({max(2, round(min(bench.scale, 1) * n)) for n in OPERATOR_COUNTS}):
        tools = ["slrc", "bison"] if count <= MOST_FOR_BISON else ["slrc"]
        words = ["./sums", str(count)]
        costs = bench.stopwatch.race({tool: Command(words, folders[tool]) for tool in tools})
        ours, theirs = costs["slrc"], costs.get("bison")
        if any(cost.output != f"{count + 1}\n" and not cost.failure for cost in costs.values()):
            raise BenchError(f"a sum of {count + 1} ones came out wrong")
        peer = [time_cell(theirs), speed_cell(ours, theirs)] if theirs else [NO_FIGURE] * 2
        rows.append([str(count), time_cell(ours), memory_cell(ours), *peer])
    heads = ["operators", "slrc", "memory", "Bison", "speed"]
    print_table("GLR on every reading of a sum", heads, rows)


def time_glr(bench: Bench, streams: Mapping[str, Inputs]) -> None:
    time_without_splits(bench, streams)
    time_ambiguous_sums(bench)
