"""The section that times the generated parsers on recorded tokens."""

from __future__ import annotations

import hashlib
import shutil
import statistics
from array import array
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from building import object_size
from measure import HERE, BenchError, Command, Cost, run_checked
from outline import Outline
from streams import Inputs
from tables import NO_FIGURE, print_table, ratio_cell, time_cell
from tools import Bench

TOKENS_A_RUN = 3_000_000


@dataclass(frozen=True)
class Feature:
    """What is turned on in every tool's parser."""

    name: str
    generator_flags: tuple[str, ...] = ()
    replay_flags: tuple[str, ...] = ()


PLAIN = Feature("plain")
FEATURES = (
    Feature("locations", ("--locations",), ("-DWITH_LOCATIONS",)),
    Feature("push", ("-Dapi.push-pull=push", "-Dapi.pure=full"), ("-DPUSHES",)),
)


@dataclass
class Parser:
    folder: Path
    compiling: Cost
    size: int
    nanoseconds: list[float] = field(default_factory=list)

    @property
    def median(self) -> float:
        return statistics.median(self.nanoseconds)


def compile_parser(bench: Bench, folder: Path) -> Cost:
    """A large parser takes long to compile, so a kept work folder keeps its objects too."""
    source = (folder / "parser.c").read_bytes()
    kept = bench.work / "objects" / hashlib.sha256(bench.compiler.encode() + source).hexdigest()
    if kept.exists():
        shutil.copy(kept, folder / "parser.o")
        return Cost(0, 0, "", "kept")
    patient = replace(bench.stopwatch, limit=10 * bench.stopwatch.limit)
    cost = patient.once(Command([bench.compiler, "-O2", "-c", "parser.c"], folder))
    if cost.failure:
        raise BenchError(f"compiling {folder / 'parser.c'}: {cost.failure}")
    kept.parent.mkdir(exist_ok=True)
    shutil.copy(folder / "parser.o", kept)
    return cost


def build_parser(
    bench: Bench, tool: str, outline: Outline, inputs: Inputs, feature: Feature = PLAIN
) -> Parser | str:
    """Gives the reason instead where the tool makes no parser."""
    generation = bench.generation(f"parse-{feature.name}", tool, outline, feature.generator_flags)
    folder = generation.folder
    if failure := bench.stopwatch.once(generation).failure:
        return failure
    compiling = compile_parser(bench, folder)
    sources: list[str | Path] = [*feature.replay_flags, HERE / "replay.c", "parser.o"]
    run_checked([bench.compiler, "-O2", "-o", "replay", *sources], folder)

    codes = {**bench.tools[tool].codes_of(outline), "": 0}
    tokens = array("i", (codes[name] for names in inputs for name in (*names, "")))
    (folder / "tokens").write_bytes(tokens.tobytes())
    return Parser(folder, compiling, object_size(generation))


def race_parsers(parsers: Mapping[str, Parser], runs: int, passes: int) -> None:
    for _ in range(runs):
        checksums = {}
        for tool, parser in parsers.items():
            output = run_checked(["./replay", "tokens", str(passes)], parser.folder)
            nanoseconds, checksums[tool] = output.split()
            parser.nanoseconds.append(float(nanoseconds))
        if len(set(checksums.values())) != 1:
            raise BenchError(f"the parsers' checksums differ: {checksums}")


def passes_over(bench: Bench, inputs: Inputs) -> int:
    return max(1, round(TOKENS_A_RUN * bench.scale / sum(map(len, inputs))))


def parser_cells(parser: Parser, bison: Parser) -> list[str]:
    speed = [f"{parser.median:.2f}", ratio_cell(bison.median, parser.median)]
    size = [f"{parser.size / 1000:.1f} KB", ratio_cell(parser.size, bison.size)]
    return [*speed, *size, time_cell(parser.compiling)]


def time_parsers(bench: Bench, streams: Mapping[str, Inputs]) -> None:
    rows = []
    speeds: dict[str, dict[str, float]] = {}
    for outline in bench.outlines:
        if not (inputs := streams.get(outline.name)):
            continue
        built = {tool: build_parser(bench, tool, outline, inputs) for tool in bench.tools}
        parsers = {tool: parser for tool, parser in built.items() if isinstance(parser, Parser)}
        if "bison" not in parsers:
            raise BenchError(f"{outline.name}: no parser from Bison to compare with")
        race_parsers(parsers, bench.stopwatch.runs, passes_over(bench, inputs))
        for tool, parser in built.items():
            if isinstance(parser, str):
                rows.append([outline.name, tool, parser, *[NO_FIGURE] * 4])
                continue
            rows.append([outline.name, tool, *parser_cells(parser, parsers["bison"])])
            speeds.setdefault(tool, {})[outline.name] = parsers["bison"].median / parser.median

    heads = ["grammar", "tool", "ns a token", "speed", "object", "size", "compiling"]
    print_table("Parsing", heads, rows)
    means = [
        [tool, f"{statistics.geometric_mean(by_grammar.values()):.2f}×", ", ".join(by_grammar)]
        for tool, by_grammar in speeds.items()
    ]
    print_table("Parsing, in geometric mean", ["tool", "speed", "over"], means)


def time_feature(bench: Bench, outline: Outline, inputs: Inputs, feature: Feature) -> list[str]:
    parsers = {}
    for tool in ("slrc", "bison"):
        parser = build_parser(bench, tool, outline, inputs, feature)
        if isinstance(parser, str):
            raise BenchError(f"{tool} on {outline.name}, with {feature.name}: {parser}")
        parsers[tool] = parser
    race_parsers(parsers, bench.stopwatch.runs, passes_over(bench, inputs))
    ours, theirs = parsers["slrc"].median, parsers["bison"].median
    return [outline.name, feature.name, f"{ours:.2f}", f"{theirs:.2f}", ratio_cell(theirs, ours)]


def time_features(bench: Bench, streams: Mapping[str, Inputs]) -> None:
    rows = [
        time_feature(bench, outline, streams[outline.name], feature)
        for outline in bench.outlines
        for feature in FEATURES
        if streams.get(outline.name)
    ]
    heads = ["grammar", "in both", "slrc, ns a token", "bison", "speed"]
    print_table("Parsing with a feature on", heads, rows)
