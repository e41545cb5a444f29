#!/usr/bin/env python3
"""Measures slrc beside Bison, byacc and Lemon, and prints Markdown tables.

The tools run in turn and each figure is a median. "speed" is how many times as fast as Bison, and
"size" how many times as large. "direct" is slrc with parse.backend direct.
"""

from __future__ import annotations

import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "grammars"))

import generating
from building import measure_sizes, time_builds
from dialects import portable
from languages import time_languages
from measure import HERE, BenchError, Stopwatch
from outline import OWN_FOLDER, Outline, read_folder
from parsing import time_features, time_parsers
from recognising import time_recognisers
from repairing import measure_repair
from splitting import time_glr
from streams import Inputs, recorded_inputs, sample_inputs
from tools import Bench, Tool, all_tools
from trees import time_trees

SECTIONS = (
    "generate", "files", "parse", "features", "build", "size", "ielr", "canonical", "explain",
    "json", "languages", "trees", "repair", "glr", "scale",
)


def names(text: str) -> list[str]:
    return text.split(",")


def absolute(text: str) -> Path:
    return Path(text).absolute()


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("sections", nargs="*", metavar="SECTION", help=f"of {', '.join(SECTIONS)} (default: all)")
    add("--slrc", type=absolute, default=os.environ.get("SLRC", HERE.parents[1] / "build/slrc"))
    add("--cc", default=os.environ.get("CC", "cc"), help="the C compiler")
    add("--peers", type=names, default="direct,byacc,lemon", help="tools beside slrc and Bison")
    add("--grammars", type=absolute, action="append", default=[], metavar="FOLDER",
        help="further outlines; one replaces the project's of the same name")
    add("--tokens", type=absolute, action="append", default=[], metavar="FOLDER",
        help="NAME.txt.gz for those outlines: token names, one input a line")
    add("--only", type=names, metavar="NAME,…", help="the grammars to use")
    add("--files", type=absolute, nargs="+", default=[], help="whole grammars, with their C")
    add("--json", type=absolute, nargs="+", default=[], metavar="FILE", help="texts to read")
    add("--lua", type=absolute, nargs="+", default=[], metavar="FILE", help="texts of Lua to read")
    add("--copies-of", default="clike", metavar="NAME", help="the grammar that `scale` multiplies")
    add("--runs", type=int, default=11, help="a command stops repeating once it has had 10 s")
    add("--limit", type=float, default=60, metavar="SECONDS", help="for one run of a command")
    add("--scale", type=float, default=1, help="multiplies the size of made-up inputs")
    add("--cpu", action="store_true", help="count CPU time, not the clock, for a busy machine")
    add("--work", type=absolute, metavar="FOLDER", help="keep grammars and programs here")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")
    if arguments.runs < 1:
        parser.error("--runs must be at least 1")
    return arguments


def check_known(kind: str, wanted: list[str], known: list[str]) -> None:
    if unknown := set(wanted) - set(known):
        raise BenchError(f"no {kind} {', '.join(sorted(unknown))}; there are {', '.join(known)}")


def choose_tools(arguments: argparse.Namespace) -> dict[str, Tool]:
    tools = {tool.name: tool for tool in all_tools(arguments.slrc)}
    wanted = ["slrc", "bison", *filter(None, arguments.peers)]
    check_known("tool", wanted, list(tools))
    for name in wanted:
        if not shutil.which(tools[name].words[0]):
            raise BenchError(f"cannot find {tools[name].words[0]}; see --slrc and --peers")
    return {name: tool for name, tool in tools.items() if name in wanted}


def find_streams(
    arguments: argparse.Namespace, chosen: list[str], own: dict[str, Outline]
) -> dict[str, Inputs]:
    return {
        name: sample_inputs(own[name], arguments.scale)
        if name in own
        else recorded_inputs(name, arguments.tokens) or []
        for name in chosen
    }


def run_sections(arguments: argparse.Namespace, work: Path) -> None:
    further = {o.name: o for folder in arguments.grammars for o in read_folder(folder)}
    own = {o.name: o for o in read_folder(OWN_FOLDER) if o.name not in further}
    outlines = {name: portable(outline) for name, outline in (own | further).items()}
    chosen = arguments.only or list(outlines)
    check_known("grammar", [*chosen, arguments.copies_of], list(outlines))

    work.mkdir(parents=True, exist_ok=True)
    program = Stopwatch.build(arguments.cc, work)
    stopwatch = Stopwatch(program, arguments.runs, arguments.limit, arguments.cpu)
    selection = [outlines[name] for name in chosen]
    tools = choose_tools(arguments)
    bench = Bench(tools, selection, stopwatch, arguments.cc, work, arguments.scale)
    sections: dict[str, Callable[[], None]] = {
        "generate": lambda: generating.time_generators(bench),
        "files": lambda: generating.time_whole_files(bench, arguments.files),
        "parse": lambda: time_parsers(bench, find_streams(arguments, chosen, own)),
        "features": lambda: time_features(bench, find_streams(arguments, chosen, own)),
        "build": lambda: time_builds(bench),
        "size": lambda: measure_sizes(bench),
        "ielr": lambda: generating.time_method(bench, "ielr"),
        "canonical": lambda: generating.time_method(bench, "canonical-lr"),
        "explain": lambda: generating.time_explanations(bench),
        "json": lambda: time_recognisers(bench, arguments.json),
        "trees": lambda: time_trees(bench, arguments.json, arguments.lua),
        "languages": lambda: time_languages(bench, arguments.lua),
        "repair": lambda: measure_repair(bench, find_streams(arguments, chosen, own)),
        "glr": lambda: time_glr(bench, find_streams(arguments, chosen, own)),
        "scale": lambda: generating.time_scaling(bench, outlines[arguments.copies_of]),
    }
    for section in arguments.sections or [s for s in SECTIONS if s != "files" or arguments.files]:
        sections[section]()


def main() -> None:
    arguments = read_arguments()
    try:
        with tempfile.TemporaryDirectory(prefix="slrc-bench-") as scratch:
            run_sections(arguments, arguments.work or Path(scratch))
    except (BenchError, OSError, ValueError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
