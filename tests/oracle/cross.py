#!/usr/bin/env python3
"""Crosses habits of C with kinds of parser and with compilers.

What compiles and links with Bison's parser must do so with slrc's, draw no new warning, and give
the same result.
"""

from __future__ import annotations

import argparse
import configparser
import itertools
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def read_habits() -> dict[str, dict[str, str]]:
    habits = configparser.ConfigParser(comment_prefixes=[";"], interpolation=None)
    habits.read_string(Path(__file__).with_name("habits.ini").read_text())
    return {name: dict(habits[name]) for name in habits.sections()}


HABITS = read_habits()

PROGRAM = r"""%{
~prologue~
static int last_digit, complaints;
static const char *input = "1,2x;,3";
%}
~directives~
~declarations~
%code {
~prototypes~
}
%token ~tag~ DIGIT
%type ~tag~ list
~destructor~
%%
text : list { last_digit = ~number_of~; } ;
list : DIGIT
     | list ',' DIGIT { $$ = $3; { ~action~ } }
     | list error ';' { $$ = $1; yyerrok; }
     ;
%%
~epilogue~
int main(void)
{
#if YYDEBUG
    yydebug = 1;
#endif
    return yyparse() ? 99 : 10 * complaints + last_digit;
}
"""

FUNCTIONS = """
~lexer_head~
{
    int digit = *input - '0';
    ~use_location~
    if (digit < 0 || digit > 9)
        return *input ? *input++ : 0;
    ~set_value~;
    input++;
    return DIGIT;
}
~reporter_head~
{
    ~use_location~
    complaints += *message == 's';
    ~reporter_end~
}
"""
RIGHT_STATUS = 13  # one complaint, and 3 as the last digit

DESTRUCTOR = "%destructor { (void)$$; } DIGIT list\n%printer { (void)$$; (void)yyo; } DIGIT"
DIRECT = "-Dparse.backend=direct"


@dataclass(frozen=True)
class Kind:
    directives: str = ""
    destructor: str = ""
    options: str = ""  # of both generators
    own_options: str = "--bison"


KINDS = {
    "yacc": Kind(options="-y -Wno-yacc", own_options=""),
    "direct": Kind(options="-p calc_", own_options=f"--bison {DIRECT}"),
    "traced": Kind("%debug %locations %define parse.error verbose", DESTRUCTOR),
    "pure": Kind(
        "%define api.pure full %define parse.error detailed %define parse.lac full", DESTRUCTOR
    ),
    "pure and direct": Kind(
        "%define api.pure full %locations %debug %define parse.error verbose",
        DESTRUCTOR,
        "",
        f"--bison {DIRECT}",
    ),
    "push": Kind("%define api.push-pull both %token-table"),
    "pure push": Kind(
        "%define api.pure full %define api.push-pull both %locations %debug", DESTRUCTOR
    ),
    "GLR": Kind("%glr-parser %locations %define parse.error verbose", DESTRUCTOR),
}

GCC_WARNINGS = (
    "-Wall -Wextra -pedantic -Wconversion -Wshadow -Wundef -Wcast-qual -Wcast-align=strict"
    " -Wswitch-default -Wswitch-enum -Wredundant-decls -Wnull-dereference -Wlogical-op -Wformat=2"
    " -Wduplicated-cond -Wduplicated-branches -Wmissing-declarations -Wpointer-arith -Wvla"
)
C_WARNINGS = (
    "-Wstrict-prototypes -Wmissing-prototypes -Wold-style-definition -Wnested-externs -Wc++-compat"
)
CPP_WARNINGS = "-Wold-style-cast -Wzero-as-null-pointer-constant -Wuseless-cast"
# A stack entry may have padding, and a class as the value gives the parser one static object.
CLANG_WARNINGS = (
    "-Weverything -Wno-padded -Wno-global-constructors -Wno-exit-time-destructors"
    " -Wno-unreachable-code"
)
COMPILERS = {
    "gcc 89": f"gcc -ansi {GCC_WARNINGS} {C_WARNINGS}",
    "gcc -O2": f"gcc -O2 {GCC_WARNINGS} -Wwrite-strings -Wjump-misses-init -Wbad-function-cast",
    "clang": f"clang -std=c2x {CLANG_WARNINGS}",
    "g++": f"g++ -x c++ {GCC_WARNINGS} {CPP_WARNINGS}",
    "clang++": f"clang++ -x c++ -std=c++98 {CLANG_WARNINGS}",
    "tcc": "tcc -Wall",
}


@dataclass(frozen=True)
class Crossing:
    habit: str
    kind: str
    compiler: str


def all_crossings() -> Iterator[Crossing]:
    return itertools.starmap(Crossing, itertools.product(HABITS, KINDS, COMPILERS))


def parts_of(crossing: Crossing) -> dict[str, str]:
    kind = KINDS[crossing.kind]
    is_pure = "api.pure" in kind.directives
    has_location = is_pure and "%locations" in kind.directives
    return {
        **HABITS[crossing.habit],
        **asdict(kind),
        "functions": FUNCTIONS,
        "value": "(*slot)" if is_pure else "yylval",
        "lex_parameters": "YYSTYPE *slot" + ", YYLTYPE *where" * has_location
        if is_pure
        else "void",
        "error_parameters": "YYLTYPE *where, " * has_location,
        "message_place": str(1 + has_location),
        "use_location": "(void)where;" * has_location,
    }


def filled(text: str, parts: dict[str, str]) -> str:
    return re.sub(r"~(\w+)~", lambda name: filled(parts[name[1]], parts), text)


@dataclass
class Outcome:
    failure: str = ""  # empty if the program was built and gave the right result
    warnings: dict[str, str] = field(default_factory=dict)  # a line of output for each kind


def warnings_in(output: str) -> dict[str, str]:
    """The user's own C is kept apart, so that a warning there cannot excuse one in the parser."""
    found = {}
    for line in re.findall(r"^.*warning: .*$", output, re.M):
        flag = re.search(r"\[(-W.*)\]$", line)
        file = line.partition(":")[0]
        found[f"{flag[1] if flag else line.partition('warning: ')[2]} in {file}"] = line
    return found


@dataclass
class Builder:
    """Builds and runs a crossing's program, with one generator's parser."""

    generator: list[str]
    folder: Path
    is_slrc: bool
    edit_parser: Callable[[str], str] = str
    generated: tuple[str, str] = ("", "")  # the habit and the kind of what the folder holds
    refusal: str = ""

    def run(self, *command: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            command,
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=60,
            env={**os.environ, "LC_ALL": "C"},
        )

    def generate(self, parts: dict[str, str]) -> str:
        self.folder.mkdir(parents=True, exist_ok=True)
        (self.folder / "grammar.y").write_text(filled(PROGRAM, parts))
        (self.folder / "own.h").write_text(filled("~own_file~\n", parts))
        options = f"{parts['options']} {parts['own_options'] * self.is_slrc}".split()
        done = self.run(*self.generator, *options, "-o", "parser.c", "grammar.y")
        if done.returncode != 0:
            return f"the grammar is refused:\n{done.stderr}"
        parser = self.folder / "parser.c"
        parser.write_text(self.edit_parser(parser.read_text()))
        return ""

    def build(self, crossing: Crossing) -> Outcome:
        parts = parts_of(crossing)
        if self.generated != (crossing.habit, crossing.kind):
            self.generated, self.refusal = (crossing.habit, crossing.kind), self.generate(parts)
        if self.refusal:
            return Outcome(self.refusal)
        compiled = self.run(
            *COMPILERS[crossing.compiler].split(), *parts["flags"].split(), "parser.c"
        )
        if compiled.returncode != 0:
            return Outcome(
                "\n".join(re.findall(r"^.*(?:error:|undefined).*$", compiled.stderr, re.M)[:3])
                or "no program"
            )
        status = self.run("./a.out").returncode
        return Outcome(
            "" if status == RIGHT_STATUS else f"exit status {status}", warnings_in(compiled.stderr)
        )


class Comparer:
    def __init__(self, slrc: Path, folder: Path) -> None:
        self.ours = Builder([str(slrc)], folder / "slrc", is_slrc=True)
        self.bisons = Builder(["bison"], folder / "bison", is_slrc=False)

    def faults(self, crossing: Crossing) -> list[str] | None:
        """None if the crossing works with neither, as a class does not in C."""
        ours = self.ours.build(crossing)
        if not ours.failure and not ours.warnings:
            return []
        bisons = self.bisons.build(crossing)
        if bisons.failure:
            return None if ours.failure else []
        if ours.failure:
            return [ours.failure]
        excused = set(bisons.warnings)
        if "-Wimplicit-function-declaration in parser.c" in excused:
            excused.add("-Wdiscarded-qualifiers in parser.c")  # the same call, now checked
        return [line for warning, line in ours.warnings.items() if warning not in excused]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--slrc", type=Path, default=os.environ.get("SLRC", ROOT / "build/slrc"))
    for axis in ("habit", "kind", "compiler"):
        parser.add_argument(
            f"--{axis}", default="", metavar="REGEX", help="only those whose names match"
        )
    arguments = parser.parse_args()
    counts = {"passed": 0, "failed": 0, "work with neither": 0}
    with tempfile.TemporaryDirectory(prefix="slrc-cross-") as scratch:
        comparer = Comparer(arguments.slrc.absolute(), Path(scratch))
        for crossing in all_crossings():
            names = asdict(crossing)
            if all(re.search(getattr(arguments, axis), name) for axis, name in names.items()):
                faults = comparer.faults(crossing)
                counts[
                    "work with neither" if faults is None else "failed" if faults else "passed"
                ] += 1
                for fault in faults or []:
                    print(f"{' / '.join(names.values())}: {fault}", flush=True)
    print(", ".join(f"{count} {what}" for what, count in counts.items()))
    sys.exit(counts["failed"] > 0)


if __name__ == "__main__":
    main()
