"""The section that times the example languages: their generation, and two as recognisers."""

from __future__ import annotations

import json
import random
import re
from collections.abc import Sequence
from pathlib import Path

from measure import HERE, BenchError, Command, run_checked
from recognising import TEXT_BYTES, build_with_slrc
from tables import memory_cell, print_table, ratio_cell, speed_cell, time_cell
from tools import Bench
from trees import repeated_lua

EXAMPLES = HERE.parents[1] / "examples"
LANGUAGES = ("toml", "lua", "python", "sql", "template")
MAIN = "%%\nint main(int count, char **words) { return count == 2 ? yyparse_file(words[1]) : 2; }\n"


def grammar_of(language: str) -> Path:
    return EXAMPLES / language / f"{language}.y"


def recogniser(bench: Bench, language: str, path: Path, repairs: bool = True) -> Command:
    """Builds the example without its tree."""
    repair = f"parse.repair={str(repairs).lower()}"
    folder = bench.fresh_folder("languages", language, repair)
    text = re.sub(r"(?m)^%ast$| -> \w+", "", grammar_of(language).read_text(encoding="utf-8"))
    command = bench.tools["slrc"].command(folder, (text + MAIN).encode(), ["-Wnone", "-F" + repair])
    run_checked(command.words, folder)
    run_checked([bench.compiler, "-O2", "-o", "recognise", "parser.c"], folder)
    (folder / "damaged").write_text("x = [")
    if bench.stopwatch.once(Command(["./recognise", "damaged"], folder, (1,))).failure:
        raise BenchError(f"the recogniser of {language} does not refuse a damaged text")
    return Command(["./recognise", path], folder)


def time_lua(bench: Bench, sources: Sequence[Path]) -> None:
    path = bench.fresh_folder("languages", "lua") / "input.lua"
    texts = [source.read_bytes() for source in sources or sorted(EXAMPLES.glob("lua/*.lua"))]
    size = path.write_bytes(repeated_lua(texts, TEXT_BYTES * bench.scale))
    peer = Command(["luac5.4", "-p", path], path.parent)
    costs = bench.stopwatch.race({"slrc": recogniser(bench, "lua", path), "luac -p": peer})
    rows = [
        [name, time_cell(cost), speed_cell(cost, costs["luac -p"]), memory_cell(cost)]
        for name, cost in costs.items()
    ]
    heads = ["tool", "time", "speed", "memory"]
    print_table(f"Recognising {size / 1e6:.1f} MB of Lua", heads, rows)


def made_up_records() -> list[dict[str, object]]:
    """As a package manager's lock file has them."""
    chance = random.Random(1)
    names = ["".join(chance.choices("aeioulmnrst_", k=chance.randint(4, 14))) for _ in range(100)]
    return [
        {
            "name": name,
            "version": ".".join(str(chance.randrange(30)) for _ in range(3)),
            "checksum": f"{chance.getrandbits(128):032x}",
            "size": chance.randrange(10**6),
            "score": round(chance.random(), 3),
            "optional": chance.random() < 0.5,
            "dependencies": chance.sample(names, chance.randrange(6)),
        }
        for name in names
    ]


def toml_table(record: dict[str, object]) -> str:
    lines = (f"{key} = {json.dumps(value)}\n" for key, value in record.items())
    return "[[package]]\n" + "".join(lines) + "\n"


def time_toml(bench: Bench) -> None:
    folder = bench.fresh_folder("languages", "toml")
    records = made_up_records()
    as_json = json.dumps(records, indent=2).encode()
    as_toml = "".join(map(toml_table, records)).encode()
    copies = max(1, round(TEXT_BYTES * bench.scale / len(as_json)))
    toml, peer = folder / "input.toml", folder / "input.json"
    toml_size = toml.write_bytes(as_toml * copies)
    json_size = peer.write_bytes(b"[" + b",".join([as_json] * copies) + b"]")
    costs = bench.stopwatch.race({
        "TOML": recogniser(bench, "toml", toml, repairs=False),
        "TOML, with repair": recogniser(bench, "toml", toml),
        "JSON": Command(["./recognise", peer], build_with_slrc(bench, "slrc")),
    })
    if failed := [name for name, cost in costs.items() if cost.failure]:
        raise BenchError(f"no figure for {' and '.join(failed)}")
    rows = []
    for name, cost in costs.items():
        size = json_size if name == "JSON" else toml_size
        speed = ratio_cell(size * costs["JSON"].seconds, json_size * cost.seconds)
        rows.append([name, f"{size / 1e6:.1f} MB", time_cell(cost), speed])
    heads = ["notation", "size", "time", "bytes a second, against JSON"]
    print_table("Recognising the same records as TOML and as JSON", heads, rows)


def time_generation(bench: Bench) -> None:
    commands = {
        language: bench.tools["slrc"].command(
            bench.fresh_folder("languages", "generate", language),
            grammar_of(language).read_bytes(),
            ["--main"],
        )
        for language in LANGUAGES
    }
    costs = bench.stopwatch.race(commands)
    rows = [[language, time_cell(cost), memory_cell(cost)] for language, cost in costs.items()]
    print_table("Generating the example languages", ["example", "time", "memory"], rows)


def time_languages(bench: Bench, lua_sources: Sequence[Path]) -> None:
    time_generation(bench)
    time_lua(bench, lua_sources)
    time_toml(bench)
