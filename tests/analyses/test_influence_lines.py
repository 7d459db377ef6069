"""Influence lines and moving trains, against closed forms and against loads moved step by step."""
import math

import numpy as np
import pytest

from support import oracle, random_frames, verification
from support.frames import chain, column, near, path_of
from support.product import Solved

SIMPLE = ["pinned", "roller"]


def train(*axles):
    return [{"train": "T", "offset": offset, "load": load} for offset, load in axles]


def span(row):
    return [row[name] for name in ["min", "min at", "max", "max at"]]


@pytest.mark.parametrize("axes, down", [("xz", 1), ("xy", -1)])
def test_a_simple_span(axes, down):
    lines = [{"id": "R", "path": "1", "quantity": "R" + axes[1], "node": 1},
             *({"id": name, "path": "1", "quantity": name, "member": 1, "at": 3} for name in "VM")]
    solved = Solved(chain([0, 8], SIMPLE, axes=axes, stations=4) | {"Influence": lines})
    assert column(solved.rows("Influence lines", line="R"), "value") == near(
        [-down * share for share in (1, 0.75, 0.5, 0.25, 0)])
    shear, moment = (solved.rows("Influence lines", line=name) for name in "VM")
    assert column(shear, "distance") == [0, 2, 3, 3, 4, 6, 8]
    assert column(shear, "value") == near([0, -2 / 8, -3 / 8, 5 / 8, 4 / 8, 2 / 8, 0])
    assert column(moment, "value") == near([min(5 * x, 3 * (8 - x)) / 8 for x in column(moment, "distance")])


def test_two_spans_and_a_pair_of_axles():
    lines = [{"id": "over", "path": "1 2", "quantity": "M", "member": 1, "at": 10, "train": "unit"},
             {"id": "R", "path": "1 2", "quantity": "Rz", "node": 2}]
    continuous = Solved(chain([0, 10, 20], SIMPLE + ["roller"], stations=2) | {
        "Influence": lines, "Trains": [{"train": "unit", "offset": 0, "load": 1}]})
    simple = Solved(chain([0, 10], SIMPLE, stations=20) | {
        "Influence": [{"id": "M", "path": "1", "quantity": "M", "member": 1, "train": "T"}],
        "Trains": train((0, 100), (2, 100))})
    worst = continuous.row("Moving loads", line="over")
    rows = [
        ("two spans, unit load at a midspan: moment over the support", -15 / 16,
         continuous.row("Influence lines", line="over", distance=5)["value"]),
        ("the same: the middle reaction", -11 / 16,
         continuous.row("Influence lines", line="R", distance=5)["value"]),
        ("two spans, moving unit load: least moment over the support", -10 / (6 * math.sqrt(3)),
         worst["min"]),
        ("the same: where the load then stands", 10 / math.sqrt(3), worst["min at"]),
        ("one span, two axles of 100, 2 apart: largest moment", 100 / 20 * 9**2,
         max(column(simple.table("Moving loads"), "max"))),
    ]
    verification.record(
        "Influence lines and moving loads",
        "Spans of 10, against closed forms.",
        rows, rel=1e-9)


def test_a_train_enters_head_first_and_leaves_completely():
    model = chain([0, 10], SIMPLE) | {"Trains": train((0, 10), (4, 50)), "Influence": [
        {"id": "forth", "path": "1", "quantity": "V", "member": 1, "at": 3, "train": "T"}]}
    assert span(Solved(model).row("Moving loads")) == near([-50 * 0.3 + 10 * 0.3, 7, 50 * 0.7 + 10 * 0.3, 7])


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
@pytest.mark.parametrize("seed", range(4))
def test_a_load_moved_step_by_step_over_a_random_frame(seed, space):
    model = random_frames.sound_frame(seed, space)
    path, direction = path_of(model), "-" + space[seed % len(space)]
    forces = ["N", "Vy", "Vz", "T", "My", "Mz"] if space == "xyz" else ["N", "V", "M"]
    reactions = ["R" + axis for axis in space] + (["Mx", "Mz"] if space == "xyz" else ["M"])
    common = {"path": " ".join(path), "direction": direction}
    model["Influence"] = (
        [common | {"id": name + " inside", "quantity": name, "member": path[1], "at": 0.9} for name in forces]
        + [common | {"id": name, "quantity": name, "node": "n0"} for name in reactions])
    solved = Solved(model)
    places = sorted({(row["member"], row["position"]) for row in solved.table("Influence lines")})
    moved = model | {"Loads": [{"case": index, "member": member, "at": at, "F" + direction[1]: -1}
                               for index, (member, at) in enumerate(places)]}
    frame = oracle.Frame(moved)
    for index, (member, at) in enumerate(places):
        solution = frame.solve(index)
        sides = [solution.inside(path[1], 0.9, after) for after in (False, True)]
        for row in solved.rows("Influence lines", member=member, position=at):
            name = row["line"].split()[0]
            expected = column(sides if " " in row["line"] else [next(solution.reactions())], name)
            assert min(abs(row["value"] - value) for value in expected) < 1e-8, row


@pytest.mark.parametrize("quantity", ["V", "M"])
def test_a_train_moved_step_by_step_over_haunched_spans(quantity):
    axles, ends = [(0, 60), (1.3, 120), (4.1, 90)], [0, 6, 15]
    model = chain(ends, ["fixed", "roller", "roller"], bar={"E": 3e7, "width": 0.3, "depth": 0.5},
                  each=[{"haunch_end": 2, "depth_end": 0.9}, {"start": 3, "end": 2, "depth2": 0.9}],
                  stations=3)
    line = {"id": "line", "path": "1 2", "quantity": quantity, "member": 1, "at": 4, "train": "T"}
    worst = Solved(model | {"Influence": [line], "Trains": train(*axles)}).row("Moving loads")
    heads = [worst["min at"], worst["max at"], *np.arange(0.05, 19, 0.1)]
    loads = [{"case": index, "Fz": load} | ({"member": 1, "at": x} if x <= 6 else {"member": 2, "at": 15 - x})
             for index, head in enumerate(heads) for offset, load in axles if 0 <= (x := head - offset) <= 15]
    rows = Solved(model | {"Loads": loads}).rows("Internal forces", member=1, position=4)
    values = column(rows, quantity)
    assert [min(values), max(values)] == near([worst["min"], worst["max"]], 1e-8)
