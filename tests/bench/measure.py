"""Runs commands in turn and keeps the medians of their time and memory."""

from __future__ import annotations

import os
import signal
import statistics
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
PEAK_UNIT = 1 if sys.platform == "darwin" else 1024  # of ru_maxrss, in bytes
SECONDS_FOR_REPEATS = 10.0  # a command that has had so long is not run again


class BenchError(Exception):
    pass


@dataclass(frozen=True)
class Command:
    words: Sequence[str | Path]
    folder: Path
    good_statuses: tuple[int, ...] = (0,)


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak of the largest process
    output: str
    failure: str | None = None  # why there is no figure


def run_checked(words: Sequence[str | Path], folder: Path) -> str:
    result = subprocess.run(words, cwd=folder, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise BenchError(f"{' '.join(map(str, words))} failed in {folder}:\n{result.stderr}")
    return result.stdout


@dataclass(frozen=True)
class Stopwatch:
    program: Path
    runs: int
    limit: float
    counts_cpu: bool

    @staticmethod
    def build(compiler: str, folder: Path) -> Path:
        source = HERE / "stopwatch.c"
        run_checked([compiler, "-O2", "-o", "stopwatch", source], folder)
        return folder / "stopwatch"

    def once(self, command: Command) -> Cost:
        result, log = command.folder / "cost.txt", command.folder / "output.txt"
        with log.open("w") as output, subprocess.Popen(
            [self.program, result, *command.words],
            cwd=command.folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
        ) as process:
            try:
                status = process.wait(self.limit)
            except subprocess.TimeoutExpired:
                return Cost(self.limit, 0, "", f"over {self.limit:g} s")
            finally:
                if process.returncode is None:
                    os.killpg(process.pid, signal.SIGKILL)
        text = log.read_text(errors="replace")
        if status not in command.good_statuses:
            print(f"{command.folder}: status {status}: {text[:400]}", file=sys.stderr)
            return Cost(0, 0, text, "refused")
        elapsed, cpu, peak = map(float, result.read_text().split())
        return Cost(cpu if self.counts_cpu else elapsed, peak * PEAK_UNIT / 1e6, text)

    def race(self, commands: Mapping[str, Command]) -> dict[str, Cost]:
        """Alternates the commands, so that a change in the machine's load falls on all alike."""
        costs: dict[str, list[Cost]] = {name: [] for name in commands}
        for _ in range(self.runs):
            for name, command in commands.items():
                if deserves_another_run(costs[name]):
                    costs[name].append(self.once(command))
        return {name: median_cost(runs) for name, runs in costs.items()}


def deserves_another_run(runs: list[Cost]) -> bool:
    has_failed = any(run.failure for run in runs)
    return not has_failed and sum(run.seconds for run in runs) < SECONDS_FOR_REPEATS


def median_cost(runs: list[Cost]) -> Cost:
    if runs[-1].failure:
        return runs[-1]
    seconds = statistics.median(run.seconds for run in runs)
    return Cost(seconds, max(run.megabytes for run in runs), runs[-1].output)
