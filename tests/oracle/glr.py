"""The comparison with Bison, for GLR parsers. As a program it takes more seeds than CI does.

Bison's manual leaves open which stack goes on after a syntax error, and in what order the actions
of merged readings run. So parsers must agree in every line on an input that has neither, and
otherwise up to the first error, or in their result. A grammar with no conflict has no such freedom.
"""

from __future__ import annotations

import argparse
import os
import re
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

sys.path.append(str(Path(__file__).resolve().parents[1] / "grammars"))

from case import EFFECTS, Case, draw_case
from compare import Behaviour, Difference, account, count_conflicts, observe, run
from features import Features
from outline import Rule
from program import Program, input_text

LONGEST_INPUT = 12  # beyond which Bison's parser may take minutes
HARMLESS_WHEN_DEFERRED = frozenset({"keep", "peek", "move"})
LOOPS_AFTER = 200  # actions, after which the frame aborts
ERROR = re.compile(r"(\nreport: |\nlex 256\n)")  # the latter is one that the lexer has reported
MERGER = """%code {
static int merged(YYSTYPE a, YYSTYPE b) {
    say("\\nmerge");
    return (NUMBER_IN(a) + NUMBER_IN(b)) % 9973;
}
}"""


def draw_features(seed: int) -> Features:
    random = Random(seed)
    return {
        "parse.backend": "table",
        "parse.lac": "",
        "api.push-pull": "",
        "api.pure": random.choice(["", "true"]),
        "lr.type": random.choice(["", "", "", "canonical-lr"]),
        "depth": "1000",
        "locations": random.choice(["", "default"]),
    }


def with_effects(case: Case, allowed: frozenset[str]) -> Case:
    return replace(case, effects={key: chosen & allowed for key, chosen in case.effects.items()})


def draw_glr_case(seed: int) -> Case:
    case = draw_case(seed, fixed=draw_features(seed))
    inputs = tuple(words for words in case.inputs if len(words) <= LONGEST_INPUT)
    return with_effects(replace(case, inputs=inputs), frozenset(EFFECTS) - {"backup"})


class GlrProgram(Program):
    """Its rules have nothing to choose among readings, or %dprec, or that and %merge."""

    def __init__(self, case: Case) -> None:
        super().__init__(case, {**case.features, "parse.backend": ""})
        random = Random(case.name)
        self.style = random.choice(["plain", "dprec", "dprec", "merge"])
        labels = [rule.label for rule in case.outline.rules]
        self.dprecs = dict(zip(labels, random.sample(labels, len(labels))))

    def action(self, rule: Rule, place: int) -> str:
        marks = f" %dprec {self.dprecs[rule.label]}" if self.style != "plain" else ""
        if self.style == "merge" and rule.head not in self.unset:
            marks += " %merge <merged>"
        return super().action(rule, place) + (marks if place == len(rule.body) else "")

    def declarations(self) -> str:
        merger = MERGER if self.style == "merge" else ""
        return f"%glr-parser\n{super().declarations()}\n{merger}"

    def text(self) -> str:
        """A pure GLR parser gives yyerror the location, as another does under `api.pure full`."""
        return super().text().replace("#define IS_FULLY_PURE 0", "#define IS_FULLY_PURE IS_PURE")


def verdict_on(ours: str, theirs: str, has_dprecs: bool, warnings: str) -> str:
    """How far two traces of one input agree: "exactly", "differently", or the freedom used."""
    if ours == theirs:
        return "exactly"
    loops = "endless" in theirs or theirs.count("\nrule") >= LOOPS_AFTER
    if loops or "memory exhausted" in theirs or not theirs:
        return "not at all, as Bison gives up"
    if "is ambiguous" in theirs and "is ambiguous" not in ours and has_dprecs:
        return "not at all, as Bison compares two readings that a third beats"
    if "derives itself" in warnings and "is ambiguous" in ours:
        return "not at all, as Bison overlooks a cycle"

    def course(trace: str) -> list[str]:
        """What is read until the first report, and how it ends."""
        before, *after = ERROR.split(trace)
        return re.findall(r"^(?:lex|result) -?\d+", before, re.M) + after[:1]

    if course(ours) != course(theirs):
        return "differently"
    if ERROR.search(theirs):
        return "up to the first error"
    return "but for the order of merges" if "\nmerge" in theirs else "differently"


@dataclass(frozen=True)
class GlrJudge:
    slrc: Path
    compiler: list[str]
    folder: Path

    def observe_both(self, case: Case) -> tuple[Behaviour, Behaviour]:
        grammar, inputs = GlrProgram(case).text(), input_text(case)
        ours = [str(self.slrc), "--verify"], self.compiler
        quickest = "tcc" if shutil.which("tcc") else self.compiler[0]
        theirs = ["bison", "-Wno-other"], [quickest, "-w"]
        return (
            observe(*ours, grammar, inputs, self.folder / "slrc"),
            observe(*theirs, grammar, inputs, self.folder / "bison"),
        )

    def verdicts(self, case: Case) -> Iterator[tuple[str, str]]:
        """For each input, or else for the whole case, a verdict and what it rests on."""
        self.folder.mkdir(parents=True, exist_ok=True)
        (self.folder / "bare.y").write_text(GlrProgram(case).text())
        warnings = run([str(self.slrc), "-fsyntax-only", "-Wcycle", "bare.y"], self.folder)[2]
        may_split = any(count_conflicts(warnings)) or "derives itself" in warnings
        if may_split:
            case = with_effects(case, HARMLESS_WHEN_DEFERRED)
        ours, theirs = self.observe_both(case)
        if ours.fault or (ours.is_refused, ours.conflicts) != (theirs.is_refused, theirs.conflicts):
            if ours.fault or not theirs.fault:
                yield "differently", f"{ours.fault}{ours.messages}\nBison: {theirs.messages}"
            return
        for words, our, their in zip(case.inputs, ours.traces, theirs.traces):
            verdict = verdict_on(our, their, GlrProgram(case).style != "plain", warnings)
            if verdict == "up to the first error" and not may_split:
                verdict = "differently"
            yield verdict, f"{' '.join(words)}\nslrc: {our}\nBison: {their}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first", type=int)
    parser.add_argument("last", type=int)
    parser.add_argument("--show", default="differently", help="the verdict to give examples of")
    arguments = parser.parse_args()
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory(prefix="slrc-oracle-") as scratch:
        slrc = Path(os.environ.get("SLRC", Path(__file__).parents[2] / "build/slrc"))
        judge = GlrJudge(slrc, [os.environ.get("CC", "cc"), "-w"], Path(scratch))
        for seed in range(arguments.first, arguments.last + 1):
            case = draw_glr_case(seed)
            verdicts = list(judge.verdicts(case))
            counts.update(verdict for verdict, _ in verdicts)
            if shown := [detail for verdict, detail in verdicts if verdict == arguments.show]:
                kind = f"{len(shown)} inputs under {GlrProgram(case).style}"
                print(account(case, Difference(kind, min(shown, key=len))), end="\n\n", flush=True)
    print("\n".join(f"{count} agree {verdict}" for verdict, count in counts.most_common()))
    sys.exit(1 if counts["differently"] else 0)


if __name__ == "__main__":
    main()
