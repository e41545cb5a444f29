#!/usr/bin/env python3
"""Compares slrc with Bison on as many seeds as you like, and shrinks what differs.

A seed decides the grammar, the features of its parser, what its actions do, and the inputs.
"""

from __future__ import annotations

import argparse
import os
import shlex
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "grammars"))

from case import draw_case
from compare import Judge, account
from features import CHOICES, describe
from outline import Outline, read_folder, read_outline
from shrink import shrink

ROOT = Path(__file__).resolve().parents[2]


def seed_range(text: str) -> range:
    first, _, last = text.partition("-")
    return range(int(first), int(last or first) + 1)


def feature(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    if value not in CHOICES.get(name, ()):
        raise argparse.ArgumentTypeError(f"the features and their values are {CHOICES}")
    return name, value


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("grammars", nargs="*", type=Path, help="outlines or folders of them (default: random ones)")
    add("--seeds", type=seed_range, default="0-999", metavar="FIRST-LAST")
    add("--slrc", type=Path, default=os.environ.get("SLRC", ROOT / "build/slrc"))
    add("--cc", default=os.environ.get("CC", "cc"), help="compiler and flags; tcc is the quickest")
    add("--with", dest="fixed", type=feature, action="append", default=[], metavar="FEATURE=VALUE")
    add("--shrink", type=int, default=1, metavar="N", help="how many differences to shrink")
    add("--work", type=Path, metavar="FOLDER", help="keep the programs of those here")
    return parser.parse_args()


def read_outlines(paths: list[Path]) -> list[Outline]:
    groups = (read_folder(path) if path.is_dir() else [read_outline(path)] for path in paths)
    return [outline for group in groups for outline in group]


def compare_all(arguments: argparse.Namespace, scratch: Path) -> int:
    def judge_in(folder: Path) -> Judge:
        return Judge(arguments.slrc.absolute(), shlex.split(arguments.cc), folder)

    outlines: list[Outline | None] = [*read_outlines(arguments.grammars)] or [None]
    failed = total = inputs = 0
    for seed in arguments.seeds:
        for outline in outlines:
            case = draw_case(seed, outline, dict(arguments.fixed))
            total += 1
            inputs += len(case.inputs)
            if not (difference := judge_in(scratch).compare(case)):
                continue
            failed += 1
            print(f"{case.name}: {difference.kind}: {describe(case.features)}", flush=True)
            if failed <= arguments.shrink:
                case, difference = shrink(judge_in(scratch), case, difference)
                print(account(case, difference), end="\n\n", flush=True)
                if arguments.work:
                    judge_in(arguments.work / case.name).compare(case)
    print(f"{inputs} inputs\n{total - failed} passed, {failed} failed")
    return failed


def main() -> None:
    arguments = read_arguments()
    try:
        with tempfile.TemporaryDirectory(prefix="slrc-oracle-") as scratch:
            sys.exit(1 if compare_all(arguments, Path(scratch)) else 0)
    except (OSError, ValueError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
