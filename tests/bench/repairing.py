"""The section that measures error repair: how often a mistake gets one report, and at what cost."""

from __future__ import annotations

import statistics
from array import array
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from measure import HERE, BenchError, Command, run_checked
from outline import Outline
from parsing import TOKENS_A_RUN, Parser, build_parser, race_parsers
from recognising import SOURCES, TEXT_BYTES, sample_text
from streams import Inputs
from tables import NO_FIGURE, memory_cell, print_table, ratio_cell, time_cell
from tools import Bench
from trees import MAIN, repeated_json

TEXT_SIZE = 300
DAMAGED_TEXTS = 4000
FLOOD = 999_000  # tokens; with more brackets the stack would pass YYMAXDEPTH
CLOSERS = {"'('": "')'", "'['": "']'", "'{'": "'}'"}


def pieces(tokens: list[str], enders: tuple[str, ...]) -> Iterator[list[str]]:
    """Cuts after each of the enders that no bracket encloses, unless the phrase goes on."""
    depth = start = 0
    is_body = False  # of a function
    for place, token in enumerate(tokens, 1):
        depth += (token in CLOSERS) - (token in CLOSERS.values())
        if token == "'{'" and depth == 1:
            is_body = place > 1 and tokens[place - 2] == "')'"
        if depth == 0 and token in enders and (token != "'}'" or is_body):
            yield tokens[start:place]
            start = place
    if start < len(tokens):
        yield tokens[start:]


def values_within(value: list[str]) -> Iterator[list[str]]:
    """The largest values of a JSON text that are no longer than a few hundred tokens."""
    if len(value) <= 2 * TEXT_SIZE:
        yield value
        return
    for piece in pieces([*value[1:-1], "','"], ("','",)):
        yield from values_within(piece[2 if value[0] == "'{'" else 0:-1])


def joined(parts: Iterator[list[str]], separator: list[str]) -> Inputs:
    texts: Inputs = [[]]
    for part in parts:
        if len(texts[-1]) >= TEXT_SIZE:
            texts.append([])
        if len(part) <= 3 * TEXT_SIZE:
            texts[-1] += (separator if texts[-1] else []) + part
    return texts


def cut_into_texts(name: str, inputs: Inputs) -> Inputs:
    """Valid texts of a few hundred tokens, where it is known how to make them."""
    if name == "json":
        values = (value for tokens in inputs for value in values_within(tokens))
        return [["'['", *text, "']'"] for text in joined(values, ["','"])]
    if name == "c11":
        return joined((p for tokens in inputs for p in pieces(tokens, ("';'", "'}'"))), [])
    return joined(iter(inputs), ["';'"]) if name == "postgres" else inputs


def with_repair(bench: Bench, tool: str) -> Bench:
    plain = bench.tools[tool]
    repairing = replace(plain, words=(*plain.words, "-Dparse.repair=true"))
    return replace(bench, tools={tool: plain, f"{tool}-repair": repairing})


def race_on_valid_input(bench: Bench, outline: Outline, inputs: Inputs) -> list[Parser]:
    """The parser without repair, and the one with it."""
    parsers = {}
    for tool in bench.tools:
        if isinstance(built := build_parser(bench, tool, outline, inputs), str):
            return []
        parsers[tool] = built
    passes = max(1, round(TOKENS_A_RUN * bench.scale / sum(map(len, inputs))))
    race_parsers(parsers, bench.stopwatch.runs, passes)
    return list(parsers.values())


def scanner_rows(bench: Bench) -> Iterator[list[str]]:
    """With the built-in scanner the log also keeps places and leaves."""
    path = bench.fresh_folder("repair", "text") / "input.json"
    path.write_bytes(repeated_json(sample_text(), TEXT_BYTES * bench.scale))
    for title, name, main in ("json text", "one-file.y", ""), ("json text, %ast", "typed.y", MAIN):
        commands, sizes = {}, []
        for label, tool in with_repair(bench, "slrc").tools.items():
            folder = bench.fresh_folder("repair", name, label)
            (folder / "parser.y").write_text((SOURCES / name).read_text() + main)
            run_checked([*tool.words, "parser.y"], folder)
            run_checked([bench.compiler, "-O2", "-o", "read", "parser.c"], folder)
            commands[label] = Command(["./read", path], folder)
            sizes.append((folder / "read").stat().st_size)
        plain, repairing = bench.stopwatch.race(commands).values()
        if plain.failure or repairing.failure:
            raise BenchError(f"{name} does not read valid JSON")
        yield [title, "slrc", ratio_cell(repairing.seconds, plain.seconds),
               ratio_cell(sizes[1], sizes[0])]


def quality_cells(folder: Path, errors: int, count: int) -> list[str]:
    lines = run_checked(["./damage", "texts", str(errors), str(count)], folder).splitlines()
    runs = [tuple(map(int, line.split())) for line in lines]
    if not runs:
        raise BenchError(f"no damage makes a text invalid in {folder}")
    share = sum(reports == errors for reports, _ in runs) / len(runs)
    costs = [microseconds / 1000 / max(reports, 1) for reports, microseconds in runs]
    return [f"{share:.1%}", f"{statistics.median(costs):.2f} ms", f"{max(costs):.1f} ms"]


def flood_cells(bench: Bench, folder: Path, mode: str | int | None) -> list[str]:
    if mode is None:
        return [NO_FIGURE] * 3
    size = max(100, round(FLOOD * bench.scale))
    cost = bench.stopwatch.once(Command(["./damage", "texts", str(mode), str(size)], folder))
    return [cost.output.split(" ")[0], time_cell(cost), memory_cell(cost)]


def measure_repair(bench: Bench, streams: Mapping[str, Inputs]) -> None:
    valid, quality, floods = [], [], []
    for outline in bench.outlines:
        if not (inputs := streams.get(outline.name)):
            continue
        for tool in [tool for tool in ("direct", "slrc") if tool in bench.tools]:
            if parsers := race_on_valid_input(with_repair(bench, tool), outline, inputs):
                plain, repairing = parsers
                valid.append([outline.name, tool, ratio_cell(repairing.median, plain.median),
                              ratio_cell(repairing.size, plain.size)])
        if not parsers:
            raise BenchError(f"{outline.name}: slrc makes no parser")
        folder = parsers[1].folder
        run_checked([bench.compiler, "-O2", "-o", "damage", HERE / "damage.c", "parser.o"], folder)
        codes = {**bench.tools["slrc"].codes_of(outline), "": 0}
        texts = cut_into_texts(outline.name, inputs)
        tokens = array("i", (codes[name] for names in texts for name in (*names, "")))
        (folder / "texts").write_bytes(tokens.tobytes())
        run_checked(["./replay", "texts", "1"], folder)  # fails unless every text is valid
        count = max(20, round(DAMAGED_TEXTS * bench.scale))
        quality.append([outline.name, *quality_cells(folder, 1, count),
                        quality_cells(folder, 2, count)[0]])
        bracket = codes.get("'('", codes.get("'['"))
        floods.append([outline.name, *flood_cells(bench, folder, "noise"),
                       *flood_cells(bench, folder, bracket)])

    valid += scanner_rows(bench)
    print_table("Repair, on valid input", ["grammar", "tool", "time", "size"], valid)
    heads = ["grammar", "one error, one report", "median", "worst", "two errors, two reports"]
    print_table("Repair, of damaged texts", heads, quality)
    heads = ["grammar", "noise: reports", "time", "memory", "brackets: reports", "time", "memory"]
    print_table("Repair, of a million tokens", heads, floods)
