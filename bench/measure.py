"""Runs whole processes, and reports their time and memory."""
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence

import numpy as np

import models

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
WORK = BUILD / "bench" / "work"
Command = Sequence[object]


@dataclass
class Run:
    seconds: float
    mib: float  # peak resident memory
    output: str
    stages: dict[str, float]  # from --timing

    def table(self) -> np.ndarray:
        """A printed table of numbers, sorted by its second column, without the first."""
        lines = self.output.splitlines()[1:]
        rows = np.array([[float(cell or 0) for cell in line.split(",")[1:]] for line in lines])
        return rows[np.argsort(rows[:, 0], kind="stable")]

    def during(self, *stages: str) -> float:
        return sum(self.stages[stage] for stage in stages)


def once(command: Command) -> Run:
    """GNU time measures the memory, since a child of Python would count Python's own."""
    output, memory = WORK / "output.txt", WORK / "memory.txt"
    with output.open("w") as stream:
        start = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", "-o", str(memory), *map(str, command)], stdout=stream,
                              stderr=subprocess.PIPE, text=True, cwd=WORK)
        seconds = time.perf_counter() - start
    if done.returncode != 0:
        sys.exit(f"{command} failed:\n{done.stderr}")
    timed = (line.split(": ", 1)[1].split(" s  ") for line in done.stderr.splitlines() if " s  " in line)
    stages = {name: float(duration) for duration, name in timed}
    return Run(seconds, int(memory.read_text()) / 1024, output.read_text(), stages)


def in_turn(*commands: Command, repeats: int = 5) -> list[Run]:
    """Each command's run of median length. Taking turns spreads the machine's drift over all of them."""
    rounds = [[once(command) for command in commands] for _ in range(repeats)]
    return [sorted(runs, key=lambda run: run.seconds)[repeats // 2] for runs in zip(*rounds)]


def solve(*arguments: object) -> Command:
    return [BUILD / "framesheet", "solve", "--timing", *arguments]


def brief(*commands: Command, repeats: int = 301) -> list[float]:
    """Median seconds of very short commands, taken in turn and started as directly as Python can."""
    times: list[list[float]] = [[] for _ in commands]
    silence = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    for _ in range(repeats):
        for command, samples in zip(commands, times):
            words, environment = list(map(str, command)), dict(os.environ)
            start = time.perf_counter()
            _, status = os.waitpid(os.posix_spawn(words[0], words, environment, file_actions=silence), 0)
            samples.append(time.perf_counter() - start)
            if status != 0:
                sys.exit(f"{command} failed")
    return [statistics.median(samples) for samples in times]


def workbook(name: str, make: Callable[[], models.Model]) -> Path:
    """Generated when first needed, and again once models.py has changed."""
    path = WORK / f"{name}.xlsx"
    if not path.exists() or path.stat().st_mtime < Path(models.__file__).stat().st_mtime:
        models.write(path.with_suffix(".part"), make()).rename(path)
    return path


def require_agreement(ours: np.ndarray, theirs: np.ndarray, tolerance: float) -> None:
    """Tables whose first column is the node; the rest within `tolerance` of the largest value."""
    error = np.abs(ours - theirs)[:, 1:].max() / np.abs(theirs[:, 1:]).max()
    if not np.array_equal(ours[:, 0], theirs[:, 0]) or not error <= tolerance:
        sys.exit(f"the answers differ by {error:.1e}")
