"""The tables that condense the results: Extremes, Envelope and Summary."""
import math

import openpyxl
import pytest

from support import random_frames, verification
from support.frames import EI, chain, column, combination, near
from support.product import Solved, run, write_model

SIMPLE = ["pinned", "roller"]


def span(row):
    return [row[name] for name in ["min", "min at", "max", "max at"]]


def triangular(stations):
    return Solved(chain([0, 6], SIMPLE, [{"member": 1, "qz": 0, "qz2": 12}], stations=stations))


def test_extremes_lie_at_roots():
    solved = triangular(1)
    moment, sag = (solved.row("Extremes", quantity=name) for name in ("M", "w*"))
    t = math.sqrt(1 - math.sqrt(8 / 15))
    rows = [
        ("largest moment", 12 * 6**2 / (9 * math.sqrt(3)), moment["max"]),
        ("its position", 6 / math.sqrt(3), moment["max at"]),
        ("largest deflection", 12 * 6**4 / (360 * EI) * (7 * t - 10 * t**3 + 3 * t**5), sag["max"]),
        ("its position", 6 * t, sag["max at"]),
    ]
    verification.record(
        "Extremes between stations",
        "A simple span of 6 under a load that rises from 0 to 12, with EI = 1e4 and no station inside the "
        "span, against closed forms.",
        rows, rel=1e-9)


def test_extremes_do_not_depend_on_the_stations():
    coarse, fine = triangular(2), triangular(37)
    assert coarse.table("Extremes") == fine.table("Extremes")
    assert column(fine.table("Internal forces"), "position") == near([6 * index / 37 for index in range(38)])


def test_of_equal_extremes_the_first_is_reported():
    solved = Solved(chain([0, 9], SIMPLE, [{"member": 1, "Fz": 10, "at": at} for at in (3, 6)]))
    assert span(solved.row("Extremes", quantity="M")) == near([0, 0, 30, 3])
    assert span(solved.row("Extremes", quantity="V")) == near([-10, 6, 10, 0])
    assert span(solved.row("Extremes", quantity="N")) == [0, 0, 0, 0]
    clamped = Solved(chain([0.1, 6.8], ["fixed", "fixed"], [{"member": 1, "qz": 10}]))
    assert span(clamped.row("Extremes", quantity="M")) == near([-10 * 6.7**2 / 12, 0, 10 * 6.7**2 / 24, 3.35])


def test_the_largest_sagging_moment_is_the_maximum_in_the_x_y_plane_too():
    solved = Solved(chain([0, 8], SIMPLE, [{"member": 1, "Fy": -40, "at": 2}], "xy"))
    assert span(solved.row("Extremes", quantity="M")) == near([0, 0, 60, 2])
    assert span(solved.row("Extremes", quantity="V")) == near([-10, 2, 30, 0])


def two_spans():
    loads = [{"case": "left", "member": 1, "qz": 16}, {"case": "right", "member": 2, "qz": 16},
             {"case": "unused", "member": 1, "qz": 1000}]
    return chain([0, 4, 8], SIMPLE + ["roller"], loads) | {
        "Combinations": combination("one", left=1) + combination("both", left=1, right=1)}


def test_the_envelope_is_over_the_combinations_alone():
    row = Solved(two_spans()).row("Envelope", member=1, quantity="M")
    assert span(row) == near([-32, 4, 24.5, 1.75])
    assert [row["min case"], row["max case"]] == ["both", "one"]


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
def test_the_envelope_holds_the_extremes_of_extremes(space):
    model = random_frames.sound_frame(7, space)
    model["Combinations"] += combination("D", A=-1, B=0.3) + combination("E", B=1.1)
    solved = Solved(model)
    assert len(solved.table("Envelope")) == len(solved.rows("Extremes", case="C"))
    for row in solved.table("Envelope"):
        rows = {case: solved.row("Extremes", case=case, member=row["member"], quantity=row["quantity"])
                for case in "CDE"}
        for name, best in ("min", min), ("max", max):
            if row[name] is not None:
                assert row[name] == near(best(column(rows.values(), name)))
                governing = rows[row[name + " case"]]
                assert [row[name], row[name + " at"]] == near([governing[name], governing[name + " at"]])


def summary(model, folder):
    run("solve", write_model(folder / "model.xlsx", model), "--tables", "Summary")
    sheet = openpyxl.load_workbook(folder / "model.results.xlsx", data_only=True)["Summary"]
    return [[cell for cell in row if cell is not None] for row in sheet.iter_rows(values_only=True)]


def test_the_summary_gives_size_signs_governing_values_and_warnings(tmp_path):
    model = two_spans()
    model["Nodes"].append({"id": "stray", "x": 1, "z": 1})
    rows = summary(model, tmp_path)
    labelled = {row[0]: row[1:] for row in rows if row}
    assert [labelled[name][0] for name in ["nodes", "members", "unknowns", "combinations"]] == [4, 2, 5, 2]
    assert [labelled["largest " + name][0] for name in ["moment", "reaction"]] == near([-32, 80])
    assert abs(labelled["largest shear"][0]) == near(40)
    assert "both" in labelled["largest moment"]
    text = " ".join(map(str, labelled))
    assert "z down" in text and "sagging" in text and "stray" in text


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
@pytest.mark.parametrize("seed", range(3))
def test_the_summary_balances_loads_against_reactions(seed, space, tmp_path):
    model = random_frames.sound_frame(seed, space)
    sums = [row for row in summary(model, tmp_path) if len(row) > 4 and str(row[1]).startswith("Σ")]
    assert len(sums) == 3 * (6 if space == "xyz" else 3)
    assert [row[2] for row in sums] == near([-row[3] for row in sums])
    assert {row[-1] for row in sums} == {"balanced"}


def test_the_summary_adds_up_the_loads_as_given(tmp_path):
    loads = [{"member": 1, "qz": 0, "qz2": 12}, {"node": 2, "Fx": 5}]
    sums = {row[1]: row[2:4] for row in summary(chain([0, 6], SIMPLE, loads), tmp_path) if len(row) > 4}
    assert sums["ΣFx"] + sums["ΣFz"] == near([5, -5, 36, -36])
