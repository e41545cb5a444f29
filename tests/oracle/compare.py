"""Builds a case with slrc and with Bison, runs both, and finds the first difference."""

from __future__ import annotations

import difflib
import re
import shutil
import subprocess
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path

from case import Case
from features import describe, for_bison
from outline import Rule
from program import Program, input_text

SECONDS_A_STEP = 300
CONFLICT_KINDS = ("shift/reduce", "reduce/reduce")


@dataclass(frozen=True)
class Behaviour:
    """All that a user can see of a generator and its parser."""

    is_refused: bool = False
    conflicts: tuple[int, ...] = ()
    traces: list[str] = field(default_factory=list)  # one an input
    fault: str = ""  # a crash, or a parser that does not compile
    messages: str = ""


@dataclass(frozen=True)
class Difference:
    kind: str
    detail: str
    input_index: int | None = None


def run(words: Sequence[str], folder: Path, text: str = "") -> tuple[int, str, str]:
    try:
        done = subprocess.run(
            words,
            cwd=folder,
            input=text,
            capture_output=True,
            encoding="latin-1",
            timeout=SECONDS_A_STEP,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return -1, "", f"no end after {SECONDS_A_STEP} s"
    return done.returncode, done.stdout, done.stderr


def count_conflicts(messages: str) -> tuple[int, ...]:
    found = (re.search(rf"warning: .*?(\d+) {kind} conflict", messages) for kind in CONFLICT_KINDS)
    return tuple(int(match[1]) if match else 0 for match in found)


def observe(
    generator: Sequence[str], compiler: Sequence[str], grammar: str, inputs: str, folder: Path
) -> Behaviour:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "grammar.y").write_text(grammar)
    (folder / "inputs").write_text(inputs)
    status, _, messages = run([*generator, "-o", "parser.c", "grammar.y"], folder)
    if status == 1:
        return Behaviour(is_refused=True, messages=messages)
    if status != 0:
        return Behaviour(fault=f"generating ended with {status}\n{messages[-2000:]}")
    status, _, errors = run([*compiler, "-o", "program", "parser.c"], folder)
    if status != 0:
        return Behaviour(fault=f"compiling failed\n{errors[:2000]}")
    status, output, errors = run(["./program"], folder, inputs)
    fault = f"the parser ended with {status}\n{errors[:2000]}" if status != 0 else ""
    return Behaviour(False, count_conflicts(messages), output.split("\n\n"), fault, messages)


def first_difference(case: Case, ours: Behaviour, theirs: Behaviour) -> Difference | None:
    if theirs.fault:
        return Difference("fault of Bison's", theirs.fault)
    if ours.fault:
        return Difference(f"fault: {ours.fault.splitlines()[0]}", ours.fault)
    if ours.is_refused != theirs.is_refused:
        return Difference("refusal", f"slrc: {ours.messages}\nBison: {theirs.messages}")
    # A conflict counts once for each copy of its state, and IELR leaves the copies open.
    measure = bool if case.features["lr.type"] == "ielr" else int
    if list(map(measure, ours.conflicts)) != list(map(measure, theirs.conflicts)):
        return Difference("conflicts", f"slrc {ours.conflicts}, Bison {theirs.conflicts}")
    for index, (our, their) in enumerate(zip_longest(ours.traces, theirs.traces, fillvalue="")):
        if our != their:
            old, new = their.splitlines()[:2000], our.splitlines()[:2000]
            lines = difflib.unified_diff(old, new, "Bison", "slrc", n=8, lineterm="")
            words = " ".join(case.inputs[min(index, len(case.inputs) - 1)])
            return Difference("trace", "\n".join([f"input: {words}", *list(lines)[:40]]), index)
    return None


@dataclass(frozen=True)
class Judge:
    slrc: Path
    compiler: Sequence[str]  # for slrc's parser, with any sanitizer flags
    folder: Path
    sabotage: Callable[[str], str] = str  # of slrc's copy of the grammar, to test the judge

    def observe_slrc(self, case: Case) -> Behaviour:
        grammar = self.sabotage(Program(case, case.features).text())
        generator = [str(self.slrc), "--verify"]
        return observe(generator, self.compiler, grammar, input_text(case), self.folder / "slrc")

    def observe_bison(self, case: Case) -> Behaviour:
        grammar = Program(case, for_bison(case.features, len(case.outline.rules))).text()
        compiler = ["tcc" if shutil.which("tcc") else self.compiler[0], "-w"]
        generator = ["bison", "-Wno-other"]
        return observe(generator, compiler, grammar, input_text(case), self.folder / "bison")

    def compare(self, case: Case) -> Difference | None:
        return first_difference(case, self.observe_slrc(case), self.observe_bison(case))


def account(case: Case, difference: Difference) -> str:
    def action(rule: Rule, place: int) -> str:
        return f"{{{' '.join([f'{rule.label}.{place}', *sorted(case.effects_at(rule, place))])}}}"

    lines = [f"{case.name} differs in {difference.kind}, with: {describe(case.features)}"]
    if len(case.outline.rules) < 40:
        lines.append(f"{case.outline.declarations()}%%\n{case.outline.rules_text(action)}")
    return "\n".join([*lines, difference.detail])
