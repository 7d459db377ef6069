#!/usr/bin/python3 -B
"""Times the add-in in a real Calc: an edit to a large frame, and many small calls. Build it first."""
import statistics
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "scripts"))
from calc_session import Calc, add_sheet, put, running_calc  # noqa: E402

BAYS, STOREYS = 12, 40  # 1,000 members
CALLS = 10000
MODEL = "$Nodes.A:H;$Members.A:H;$Loads.A:H"


@dataclass
class Figures:
    """Median seconds."""
    edit: float
    add_in_calls: float
    built_in_calls: float


def median_seconds(action: Callable[[int], None], repeats: int, clock: Callable[[], float]) -> float:
    times = []
    for repeat in range(repeats):
        start = clock()
        action(repeat)
        times.append(clock() - start)
    return statistics.median(times)


def put_frame(document: Any) -> int:
    """Returns the number of nodes. The first load is the only horizontal one."""
    def node(column: int, floor: int) -> int:
        return floor * (BAYS + 1) + column + 1

    grid = [(column, floor) for floor in range(STOREYS + 1) for column in range(BAYS + 1)]
    beams = [(node(c - 1, f), node(c, f)) for c, f in grid if c and f]
    columns = [(node(c, f - 1), node(c, f)) for c, f in grid if f]
    put(add_sheet(document, "Nodes"), "A1",
        [["id", "x", "z", "support"],
         *([node(c, f), 6 * c, -3 * f, None if f else "fixed"] for c, f in grid)])
    put(add_sheet(document, "Members"), "A1",
        [["id", "start", "end", "E", "A", "I"],
         *([i, *ends, 210e6, 0.01, 2e-4] for i, ends in enumerate(beams + columns, 1))])
    put(add_sheet(document, "Loads"), "A1",
        [["node", "member", "Fx", "qz"], [node(0, STOREYS), None, 1],
         *([None, i + 1, None, 10] for i in range(len(beams)))])
    return len(grid)


def time_edit(calc: Calc, repeats: int, clock: Callable[[], float]) -> float:
    """From typing a load to reading a new displacement, with the whole Displacements table on a sheet."""
    document = calc.new()
    nodes = put_frame(document)
    results = add_sheet(document, "Results")
    results.getCellRangeByPosition(0, 0, 4, nodes).ArrayFormula = f"=FRAME_SOLVE({MODEL})"
    load, sway = document.Sheets["Loads"].getCellRangeByName("C2"), results.getCellByPosition(2, nodes)
    sways = [sway.getValue()]

    def edit(repeat: int) -> None:
        load.setValue(2 + repeat)
        sways.append(sway.getValue())

    seconds = median_seconds(edit, repeats, clock)
    if not all(before < after for before, after in zip(sways, sways[1:])):
        raise RuntimeError(f"the sway did not follow the load: {sways}")
    document.close(True)
    return seconds


def time_calls(calc: Calc, formula: str, repeats: int, clock: Callable[[], float]) -> tuple[float, float]:
    """The seconds that a hard recalculation of CALLS such formulas takes, and the sum of their values."""
    document = calc.new()
    sheet = document.Sheets[0]
    put(sheet, "A1", [[1 + row, 10, 2, 6] for row in range(CALLS)])
    cells = sheet.getCellRangeByPosition(4, 0, 4, CALLS - 1)
    cells.FormulaArray = [[formula.replace("#", str(row + 1))] for row in range(CALLS)]
    seconds = median_seconds(lambda _: document.calculateAll(), repeats, clock)
    total = sum(value for value, in cells.DataArray)
    document.close(True)
    return seconds, total


def measure(repeats: int = 11, processor_time: bool = False) -> Figures:
    """With `processor_time` the clock is Calc's own, which other work on the machine disturbs less."""
    with running_calc() as calc:
        clock = calc.processor_seconds if processor_time else time.perf_counter
        edit = time_edit(calc, repeats, clock)
        ours, our_total = time_calls(calc, "=FEF_POINT(A#;B#;C#;D#)", repeats, clock)
        theirs, their_total = time_calls(calc, "=-A#*(D#-C#)/D#", repeats, clock)
    if abs(our_total - their_total) > 1e-12 * abs(their_total):
        raise RuntimeError(f"FEF_POINT sums to {our_total}, the built-in formula to {their_total}")
    return Figures(edit, ours, theirs)


def main() -> None:
    figures = measure(processor_time="--processor-time" in sys.argv[1:])
    print(f"an edit to a 1,000-member frame: {1000 * figures.edit:.0f} ms (target: under 100)")
    print(f"{CALLS:,} FEF_POINT calls: {1000 * figures.add_in_calls:.0f} ms, "
          f"{figures.add_in_calls / figures.built_in_calls:.1f} times as long as built-in formulas "
          "(target: at most 15)")


if __name__ == "__main__":
    main()
