"""framesheet beside its baselines, as a Markdown table. Every pair of answers must agree."""
import os
import re
import shutil
import sys
import time
import zipfile
from pathlib import Path
from typing import Callable, Iterator

import numpy as np
import openpyxl

import calc
import models
from measure import BUILD, ROOT, WORK, Command, brief, in_turn, once, require_agreement, solve, workbook

Row = tuple[str, str, str, str]  # what, ours, baseline, ratio
ANALYSIS = ("ordering", "assembling", "factorising", "solving")


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.1 else f"{seconds * 1000:.3g} ms"


def faster(what: str, ours: float, theirs: float) -> Row:
    return what, duration(ours), duration(theirs), f"{theirs / ours:.1f}× as fast"


def within(what: str, ours: float, theirs: float) -> Row:
    return what, duration(ours), duration(theirs), f"{ours / theirs:.2f}× the time"


def building(n: int) -> Path:
    return workbook(f"building-{n}", lambda: models.building(n))


def displacements(path: Path, *options: object) -> Command:
    return solve(path, "--print", "displacements", *options)


def buildings() -> Iterator[Row]:
    for n in 14, 20:
        script = [sys.executable, ROOT / "bench" / "scipy_frame.py", building(n)]
        ours, theirs = in_turn(displacements(building(n)), script, repeats=5 if n < 20 else 3)
        require_agreement(ours.table(), theirs.table(), 1e-9)
        yield faster(f"building {n} / a scipy script", ours.seconds, theirs.seconds)
    ours, floor = in_turn(displacements(building(20)), [BUILD / "floors", "cholmod", building(20)])
    require_agreement(ours.table(), once(displacements(building(20), "-j", 1)).table(), 1e-10)
    yield within("building 20 / CHOLMOD alone", ours.seconds, float(floor.output))
    yield "building 20, memory", f"{ours.mib:.0f} MiB", "", ""


def block() -> Iterator[Row]:
    model, deck = models.block(54, 8, 8)
    (WORK / "block.inp").write_text(deck)
    calculix = [["env", f"OMP_NUM_THREADS={n}", "ccx", "-i", "block"] for n in (1, os.cpu_count())]
    ours, default, threaded = in_turn(displacements(workbook("block", lambda: model)), *calculix)
    require_agreement(ours.table()[:, :4], np.loadtxt(WORK / "block.dat", skiprows=3), 1e-6)
    yield faster("HEX20 block / CalculiX", ours.seconds, default.seconds)
    yield faster("the same / CalculiX told to use all cores", ours.seconds, threaded.seconds)


def list_cells(result: Path, listing: Path) -> int:
    """In the form that floors.c reads, which takes short texts."""
    count = 0
    cell = re.compile(r'<c r="([A-Z])(\d+)"[^>]*>(?:<v>([^<]+)|<is><t[^>]*>([^<]{1,20}))')
    with zipfile.ZipFile(result) as book, listing.open("w") as out:
        for part in (name for name in book.namelist() if name.startswith("xl/worksheets/sheet")):
            out.write("-1 0 sheet\n")
            for column, row, number, text in cell.findall(book.read(part).decode()):
                out.write(f"{int(row) - 1} {ord(column) - 65} {number or text}\n")
                count += 1
    return count


def writing() -> Iterator[Row]:
    command = solve(building(10), "-o", "written.xlsx")
    once(command)
    cells = list_cells(WORK / "written.xlsx", WORK / "cells.txt")
    ours, floor = in_turn(command, [BUILD / "floors", "xlsx", "cells.txt", "floor.xlsx"])
    seconds = ours.during("total") - ours.during("reading", "checking the model", *ANALYSIS)
    yield within(f"recovering and writing {cells:,} cells / libxlsxwriter alone", seconds,
                 float(floor.output))
    settings: models.Model = {"Settings": [["setting", "value"], ["stations", 100]]}
    longer = once(solve(workbook("stations", lambda: models.building(10) | settings), "-o", "written.xlsx"))
    yield ("memory with 100 stations / with 10", f"{longer.mib:.0f} MiB", f"{ours.mib:.0f} MiB",
           f"{longer.mib / ours.mib:.2f}×")


def batch() -> Iterator[Row]:
    count, folder = 200, WORK / "batch"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for i in range(count):
        models.write(folder / f"frame-{i}.xlsx", models.plane_frame(1 + i % 2, 1 + i // 2 % 2, load=10 + i))
    one, two = in_turn(*(solve(folder, "-o", folder / f"j{j}", "-j", j) for j in (1, 2)))
    start = time.perf_counter()
    for result in (folder / "j1").iterdir():
        book = openpyxl.load_workbook(result)
        if not {"Steps", "Diagrams"} <= set(book.sheetnames):
            sys.exit(f"{result} lacks Steps or Diagrams")
        book.save(WORK / "saved.xlsx")
    yield faster("a small workbook with Steps and Diagrams / openpyxl loading and saving it",
                 one.seconds / count, (time.perf_counter() - start) / count)
    yield faster(f"{count} of them on two cores / on one", two.seconds, one.seconds)


def startup() -> Iterator[Row]:
    small = [BUILD / "framesheet", "solve", ROOT / "templates" / "frame.xlsx", "--print", "displacements"]
    ours, empty = brief(small, [BUILD / "empty"])
    yield within("the textbook frame to `--print` / an empty C program", ours, empty)


def cases() -> Iterator[Row]:
    hundred = workbook("cases", lambda: models.building(20, cases=100))
    disordered = workbook("shuffled", lambda: models.building(20, shuffled=True))
    one, many, shuffled = in_turn(displacements(building(20)), solve(hundred, "--print", "local-axes"),
                                  displacements(disordered))
    require_agreement(shuffled.table(), one.table(), 1e-9)
    yield within("building 20, analysis of 100 cases / of one", many.during(*ANALYSIS),
                 one.during(*ANALYSIS))
    yield within("building 20 shuffled / in order", shuffled.seconds, one.seconds)


def patterns() -> Iterator[Row]:
    def envelope(bays: int, pattern: str) -> Command:
        rows: models.Model = {"Cases": [["case", "pattern"], [1, pattern]]}
        path = workbook(f"pattern-{bays}-{pattern}", lambda: models.plane_frame(bays, 20) | rows)
        return solve(path, "--print", "envelope")

    plain, small, large = in_turn(envelope(20, "no"), envelope(20, "yes"), envelope(40, "yes"))
    yield within("envelope of 400 patterned beams / fully loaded", small.seconds, plain.seconds)
    yield within("envelope of 800 patterned beams / of 400", large.seconds, small.seconds)


def diaphragms() -> Iterator[Row]:
    for n in 8, 20:
        path = workbook(f"diaphragms-{n}", lambda: models.building(n) | models.diaphragms(n))
        tied, plain = in_turn(displacements(path), displacements(building(n)))
        yield within(f"building {n} with diaphragms / without", tied.seconds, plain.seconds)


def growth() -> Iterator[Row]:
    frames = [workbook(f"plane-{n}", lambda: models.plane_frame(n, n)) for n in (182, 577)]
    small, large = in_turn(*(solve(frame, "--print", "end-forces") for frame in frames), repeats=3)
    for what, stages in (("reading", ("reading", "checking the model")), ("assembly", ("assembling",)),
                         ("reporting", ("printing",))):
        yield within(f"{what}, a million unknowns / a tenth of that", large.during(*stages),
                     small.during(*stages))
    run = once(solve(frames[1], "--print", "reactions"))
    if not np.allclose(run.table()[:, 1:3].sum(axis=0), [-5 * 577, -12 * 6 * 577**2], rtol=1e-7):
        sys.exit("the reactions of the large plane frame do not balance its loads")
    yield "a plane frame of 1,000,518 unknowns", f"{duration(run.seconds)}, {run.mib:.0f} MiB", "", ""


def addin() -> Iterator[Row]:
    figures = calc.measure()
    yield "Calc: an edit to a 1,000-member frame", duration(figures.edit), "", ""
    yield within(f"Calc: {calc.CALLS:,} FEF_POINT calls / as many built-in formulas", figures.add_in_calls,
                 figures.built_in_calls)


BENCHMARKS: list[Callable[[], Iterator[Row]]] = [
    buildings, block, writing, batch, startup, cases, patterns, diaphragms, growth, addin]


def main(names: list[str]) -> None:
    known = {benchmark.__name__: benchmark for benchmark in BENCHMARKS}
    if not set(names) <= set(known):
        sys.exit(f"choose from: {' '.join(known)}")
    WORK.mkdir(parents=True, exist_ok=True)
    print("| ours / baseline | ours | baseline | ratio |\n|---|---|---|---|")
    for name in names or known:
        for row in known[name]():
            print("|", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
