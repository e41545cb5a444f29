"""The section that builds trees from text, beside cJSON, luac -p and the %tree of slrc 0.1.0."""

from __future__ import annotations

import json
import random
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from measure import HERE, BenchError, Command, run_checked
from recognising import SOURCES, TEXT_BYTES, sample_text
from tables import growth_cells, memory_cell, print_table, ratio_cell, speed_cell, time_cell
from tools import Bench

LUA = HERE.parents[1] / "examples" / "lua"
OLD_SKELETON = HERE.parent / "release" / "0.1.0" / "parser.m4"
OLD_TREE = "%tree of 0.1.0"
MAIN = """%%
int main(int count, char **arguments) {
    yynode *root = NULL;
    int status = count == 2 ? yyparse_file_tree(arguments[1], &root) : 2;
    yytree_free(root);
    return status == 0 && !root ? 2 : status;
}
"""


def build(bench: Bench, name: str, grammar: str, *flags: str) -> Path:
    folder = bench.fresh_folder("trees", name)
    (folder / "parser.y").write_text(grammar + MAIN, encoding="utf-8")
    run_checked([*bench.tools["slrc"].words, *flags, "parser.y"], folder)
    run_checked([bench.compiler, "-O2", "-o", "build", "parser.c"], folder)
    return folder / "build"


def build_cjson(bench: Bench) -> Path:
    folder = bench.fresh_folder("trees", "cjson")
    run_checked([bench.compiler, "-O2", "-o", "build", SOURCES / "cjson.c", "-lcjson"], folder)
    return folder / "build"


def numeric_text() -> bytes:
    """Outlines on a map, as GeoJSON has them."""
    chance = random.Random(1)
    rings = [
        [[round(chance.uniform(-180, 180), 8) for _ in "xy"] for _ in range(chance.randint(4, 60))]
        for _ in range(20)
    ]
    return json.dumps({"type": "Polygon", "coordinates": rings}, separators=(",", ":")).encode()


def repeated_json(text: bytes, size: float) -> bytes:
    return b"[" + b",".join([text] * max(1, round(size / len(text)))) + b"]"


def repeated_lua(texts: Sequence[bytes], size: float) -> bytes:
    """Each text is a function of its own, since Lua limits what one function may hold."""
    bodies = (re.sub(rb"^#.*", b"", text) for text in texts)
    chunk = b"".join(b"_ = function(...)\n" + body + b"\nend\n" for body in bodies)
    return chunk * max(1, round(size / len(chunk)))


def race(bench: Bench, title: str, texts: Sequence[bytes], peer: str,
         programs: Mapping[str, Sequence[str | Path]]) -> list[list[str]]:
    """The figures are for the first text. The second is a tenth of it, to show the growth."""
    folder = bench.fresh_folder("trees", "input")
    commands = {name: Command([*words, "text"], folder) for name, words in programs.items()}
    costs = []
    for text in texts:
        (folder / "text").write_bytes(text)
        costs.append(bench.stopwatch.race(commands))
    if refusing := [name for name, cost in costs[0].items() if cost.failure == "refused"]:
        raise BenchError(f"{', '.join(refusing)} refused {title}")
    whole, tenth = costs
    rows = []
    for name, cost in whole.items():
        time = [time_cell(cost), speed_cell(cost, whole[peer])]
        memory = [memory_cell(cost), ratio_cell(cost.megabytes, whole[peer].megabytes)]
        growth = growth_cells(tenth[name], cost)
        rows.append([title, f"{len(texts[0]) / 1e6:.1f} MB", name, *time, *memory, *growth])
    return rows


def time_trees(bench: Bench, json_paths: Sequence[Path], lua_paths: Sequence[Path]) -> None:
    sizes = (TEXT_BYTES * bench.scale, TEXT_BYTES * bench.scale / 10)
    typed = (SOURCES / "typed.y").read_text(encoding="utf-8")
    plain = "%tree\n" + (SOURCES / "one-file.y").read_text(encoding="utf-8").rpartition("%%")[0]
    typed_json = {"%ast": [build(bench, "ast", typed)], "cJSON": [build_cjson(bench)]}
    plain_json = {
        "%tree": [build(bench, "tree", plain)],
        "%tree, full nodes": [build(bench, "full", plain, "-Dtree.compact=false")],
        OLD_TREE: [build(bench, "old", plain, f"--skeleton={OLD_SKELETON}")],
    }
    samples = {path.name: path.read_bytes() for path in json_paths}
    rows = []
    for title, text in (samples or {"numbers": numeric_text(), "records": sample_text()}).items():
        texts = [repeated_json(text, size) for size in sizes]
        rows += race(bench, title, texts, "cJSON", typed_json)
        rows += race(bench, title, texts, OLD_TREE, plain_json)

    sources = [path.read_bytes() for path in lua_paths or sorted(LUA.glob("*.lua"))]
    lua = build(bench, "lua", (LUA / "lua.y").read_text(encoding="utf-8"))
    texts = [repeated_lua(sources, size) for size in sizes]
    rows += race(bench, "Lua", texts, "luac -p", {"%ast": [lua], "luac -p": ["luac5.4", "-p"]})
    heads = ["text", "size", "tree", "time", "speed", "memory", "of the peer's"]
    print_table("Building trees", [*heads, "time for 10×", "memory for 10×"], rows)
