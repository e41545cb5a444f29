"""The section that times a one-file JSON recogniser against flex with Bison, on text."""

from __future__ import annotations

import json
import random
from collections.abc import Sequence
from pathlib import Path

from measure import HERE, BenchError, Command, run_checked
from streams import sample_paragraphs
from tables import growth_cells, memory_cell, print_table, speed_cell, time_cell
from tools import Bench

SOURCES = HERE / "json"
TEXT_BYTES = 10_000_000
PEER = "flex, bison"


def build_with_slrc(bench: Bench, tool: str) -> Path:
    folder = bench.fresh_folder("json", tool)
    run_checked([*bench.tools[tool].words, SOURCES / "one-file.y"], folder)
    run_checked([bench.compiler, "-O2", "-o", "recognise", "parser.c"], folder)
    return folder


def build_with_flex(bench: Bench, *flags: str) -> Path:
    folder = bench.fresh_folder("json", "".join(("flex", *flags)))
    run_checked([*bench.tools["bison"].words, "-d", SOURCES / "peer.y"], folder)
    run_checked(["flex", *flags, "-o", "scanner.c", SOURCES / "peer.l"], folder)
    run_checked([bench.compiler, "-O2", "-o", "recognise", "parser.c", "scanner.c"], folder)
    return folder


def sample_text() -> bytes:
    values = [json.loads(paragraph) for paragraph in sample_paragraphs("json")]
    return json.dumps(random.Random(1).choices(values, k=100), indent=2).encode()


def check_refusal(bench: Bench, recognisers: dict[str, Path]) -> None:
    path = bench.work / "json" / "damaged.json"
    path.write_bytes(sample_text()[:-1])
    for name, folder in recognisers.items():
        if bench.stopwatch.once(Command(["./recognise", path], folder, (1,))).failure:
            raise BenchError(f"{name} does not refuse damaged JSON")


def time_recognisers(bench: Bench, paths: Sequence[Path]) -> None:
    recognisers = {t: build_with_slrc(bench, t) for t in ("slrc", "direct") if t in bench.tools}
    recognisers[PEER] = build_with_flex(bench)
    recognisers["flex -Cf, bison"] = build_with_flex(bench, "-Cf")
    check_refusal(bench, recognisers)

    rows = []
    path = bench.work / "json" / "input.json"
    commands = {name: Command(["./recognise", path], place) for name, place in recognisers.items()}
    texts = {source.name: source.read_bytes() for source in paths} or {"sample": sample_text()}
    for title, text in texts.items():
        copies = max(1, round(TEXT_BYTES * bench.scale / len(text)))
        costs = []
        for count in (10 * copies, copies):
            size = path.write_bytes(b"[" + b",".join([text] * count) + b"]")
            costs.append(bench.stopwatch.race(commands))
        large, small = costs
        for name, cost in small.items():
            figures = [time_cell(cost), speed_cell(cost, small[PEER]), memory_cell(cost)]
            growth = growth_cells(cost, large[name])
            rows.append([title, f"{size / 1e6:.1f} MB", name, *figures, *growth])
    heads = ["text", "size", "tools", "time", "speed", "memory"]
    print_table("Recognising JSON", [*heads, "time for 10×", "memory for 10×"], rows)
