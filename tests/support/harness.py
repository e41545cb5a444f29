"""What the Python tests share: a scratch folder a test, and ways to run slrc and its parsers.

Outside CTest: PYTHONPATH=tests/support python3 tests/support/run_unittest.py FILE
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD_DIR = Path(os.environ.get("SLRC_BUILD_DIR", ROOT / "build"))
SLRC = Path(os.environ.get("SLRC", BUILD_DIR / "slrc")).absolute()
CC = os.environ.get("CC", "cc")
SANITIZER_FLAGS = os.environ.get("SANITIZER_FLAGS", "").split()
STRICT_FLAGS = ["-Wall", "-Wextra", "-pedantic", "-Wconversion", "-Wshadow", "-Werror"]

# A sanitizer's own status, 1, would pass for a rejected grammar or input.
SANITIZER_STATUS = 99
os.environ.setdefault("ASAN_OPTIONS", f"exitcode={SANITIZER_STATUS}")
os.environ.setdefault("UBSAN_OPTIONS", f"exitcode={SANITIZER_STATUS}:print_stacktrace=1")


@dataclass
class Result:
    status: int
    stdout: str
    stderr: str


def require(*programs: str) -> None:
    """Skips the test unless the programs are installed. CI installs them, so there it fails."""
    missing = ", ".join(name for name in programs if not shutil.which(name))
    if missing and os.environ.get("CI"):
        raise AssertionError(f"not installed: {missing}")
    if missing:
        raise unittest.SkipTest(f"not installed: {missing}")


def to_bytes(content: str | bytes) -> bytes:
    return content.encode(errors="surrogateescape") if isinstance(content, str) else content


def to_text(content: bytes) -> str:
    return content.decode(errors="surrogateescape")


class ScratchTest(unittest.TestCase):
    """Each test works in an empty folder, `self.folder`. Relative paths are relative to it."""

    maxDiff = None

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="slrc-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()

    def write(self, name: str | Path, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(to_bytes(content))
        return path

    def read(self, name: str | Path) -> str:
        return to_text((self.folder / name).read_bytes())

    def files(self) -> list[str]:
        """Everything in the folder but folders, hidden files too, sorted."""
        paths = (path for path in self.folder.rglob("*") if not path.is_dir())
        return sorted(str(path.relative_to(self.folder)) for path in paths)

    def execute(
        self,
        *command: str | Path,
        input: str | bytes = b"",
        status: int | None = 0,
        env: Mapping[str, str] | None = None,
        cwd: str | Path = ".",
    ) -> Result:
        """Runs a program, and fails unless it exits with `status`. None allows any status but a
        sanitizer's. `env` adds to the environment."""
        done = subprocess.run(
            command,
            input=to_bytes(input),
            capture_output=True,
            cwd=self.folder / cwd,
            env={**os.environ, **(env or {})},
        )
        result = Result(done.returncode, to_text(done.stdout), to_text(done.stderr))
        if result.status == SANITIZER_STATUS or status not in (None, result.status):
            words = " ".join(map(str, command))
            output = result.stdout[-4000:] + result.stderr[-4000:]
            self.fail(f"`{words}` exited with {result.status}, not {status}:\n{output}")
        return result

    def slrc(
        self,
        *arguments: str | Path,
        input: str | bytes = b"",
        status: int | None = 0,
        env: Mapping[str, str] | None = None,
        cwd: str | Path = ".",
    ) -> Result:
        """Runs slrc, always with --verify."""
        return self.execute(
            SLRC, "--verify", *arguments, input=input, status=status, env=env, cwd=cwd
        )

    def compile(
        self, *arguments: str | Path, output: str = "program", compiler: str = CC
    ) -> Path:
        """Compiles sources and flags into `output`. The build's own compiler gets the sanitizer
        flags, if the build has them."""
        sanitizers = SANITIZER_FLAGS if compiler == CC else []
        self.execute(compiler, *sanitizers, *arguments, "-o", output)
        return self.folder / output

    def build(self, grammar: str, *options: str, flags: Sequence[str] = ()) -> Path:
        """Turns the text of a grammar that has its own `main` into a program."""
        self.write("grammar.y", grammar)
        self.slrc(*options, "-o", "parser.c", "grammar.y")
        return self.compile("parser.c", *flags)


def transcript_steps(page: str) -> Iterator[tuple[str, str]]:
    """Each command in the fenced blocks that begin with `$ `, and the output shown below it."""
    for block in re.findall(r"^```\w*\n(.*?)^```$", page, re.M | re.S):
        if block.startswith("$ "):
            for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, output = re.split(r"(?<!\\)\n", step, maxsplit=1)
                yield command, output


def matches_shown(shown: str, actual: str) -> bool:
    lines = (line.rstrip() for line in shown.rstrip().splitlines())
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() in ("...", "…") else re.escape(line) + "\n" for line in lines
    )
    trimmed = "".join(line.rstrip() + "\n" for line in actual.rstrip().splitlines())
    return re.fullmatch(pattern, trimmed) is not None


def check_transcript(test: ScratchTest, page: str | Path) -> None:
    """Runs a page's `$ command` blocks, such as doc/tour.md's, and compares what they print.

    Each command runs in a shell of its own, with slrc on the PATH, in the test's folder, which
    gets a copy of examples/. Standard error counts as output, and a shown line `...` stands for
    any lines. `$ cat NAME` writes the file as shown, unless it exists and has not been written so.
    """
    shutil.copytree(ROOT / "examples", test.folder / "examples", dirs_exist_ok=True)
    env = {"PATH": f"{SLRC.parent}{os.pathsep}{os.environ['PATH']}", "COLUMNS": "100"}
    steps = list(transcript_steps((ROOT / page).read_text(encoding="utf-8")))
    test.assertTrue(steps, f"{page} shows no command")
    written: set[str] = set()
    for command, shown in steps:
        listing = re.fullmatch(r"cat ([\w./-]+)", command)
        if listing and (listing[1] in written or not (test.folder / listing[1]).exists()):
            written.add(listing[1])
            test.write(listing[1], shown)
            continue
        actual = test.execute("sh", "-c", f"exec 2>&1\n{command}", status=None, env=env).stdout
        if not matches_shown(shown, actual):
            test.assertEqual(shown, actual, f"{page}: $ {command}")
