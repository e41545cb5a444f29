"""The sections on what a build waits for and what it gets: the time to an object, and its size."""

from __future__ import annotations

import shlex
import statistics
from collections.abc import Mapping
from dataclasses import replace

from dialects import one_call
from measure import BenchError, Command, run_checked
from tables import NO_FIGURE, print_table, ratio_cell, speed_cell, time_cell
from tools import Bench


def object_size(command: Command) -> int:
    """Of the code and initialised data."""
    code, data = run_checked(["size", "parser.o"], command.folder).splitlines()[1].split()[:2]
    return int(code) + int(data)


def then_compile(bench: Bench, generation: Command) -> Command:
    generate = shlex.join(map(str, generation.words))
    script = f"{generate} && {shlex.quote(bench.compiler)} -O2 -c parser.c"
    return replace(generation, words=["sh", "-c", script])


def mean_cell(ratios: list[float]) -> str:
    return f"{statistics.geometric_mean(ratios):.2f}×" if ratios else NO_FIGURE


def time_builds(bench: Bench) -> None:
    patient = replace(bench.stopwatch, limit=10 * bench.stopwatch.limit)
    rows, speeds = [], []
    for outline in bench.outlines:
        costs = patient.race(
            {
                tool: then_compile(bench, bench.generation("build", tool, outline))
                for tool in ("slrc", "bison")
            }
        )
        ours, theirs = costs.values()
        rows.append([outline.name, time_cell(ours), time_cell(theirs), speed_cell(ours, theirs)])
        if not ours.failure and not theirs.failure:
            speeds.append(theirs.seconds / ours.seconds)
    rows.append(["geometric mean", "", "", mean_cell(speeds)])
    print_table("From grammar to object, at -O2", ["grammar", "slrc", "bison", "speed"], rows)


def size_cells(sizes: Mapping[str, int]) -> list[str]:
    return [f"{size / 1000:.1f} KB, {ratio_cell(size, sizes['bison'])}" for size in sizes.values()]


def measure_sizes(bench: Bench) -> None:
    tools = [tool for tool in bench.tools if tool != "direct"]
    rows, ratios = [], {tool: list[float]() for tool in tools}
    for outline in bench.outlines:
        sizes = {}
        for tool in tools:
            generation = bench.generation("size", tool, outline, action=one_call)
            if failure := bench.stopwatch.once(generation).failure:
                raise BenchError(f"{tool} on {outline.name}: {failure}")
            run_checked([bench.compiler, "-Os", "-c", "parser.c"], generation.folder)
            sizes[tool] = object_size(generation)
        rows.append([outline.name, *size_cells(sizes)])
        for tool, size in sizes.items():
            ratios[tool].append(size / sizes["bison"])
    rows.append(["geometric mean", *map(mean_cell, ratios.values())])
    print_table("The object at -Os, with one call in each action", ["grammar", *tools], rows)
