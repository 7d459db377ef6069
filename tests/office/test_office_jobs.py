"""Whole jobs: the templates, their result workbooks, and Summary's stresses."""
import csv
import io
import math

import pytest

from support.frames import chain, combination, near, with_settings
from support.product import TEMPLATES, Solved, run, write_model
from support.workbooks import sheet_values

NEW_TABLES = {"Properties", "Reaction envelope", "Force envelope", "Member stresses", "Deflections"}


def governing(solved):
    rows = csv.reader(io.StringIO(run("solve", solved.path, "--print", "summary").stdout))
    return {row[0]: float(row[1]) for row in rows if row and row[0].startswith("largest")}


@pytest.mark.parametrize("template", ["portal", "concrete-beam", "building"])
def test_a_result_workbook_solves_again_to_the_same_numbers(template, tmp_path):
    source, result = TEMPLATES / f"{template}.xlsx", tmp_path / "result.xlsx"
    run("solve", source, "-o", result)
    assert NEW_TABLES <= set(sheet_values(result))
    again = run("solve", result, "--print", "envelope")
    assert (again.stdout, again.stderr) == (run("solve", source, "--print", "envelope").stdout, "")


def test_the_user_s_own_sheet_properties_stays_input(tmp_path):
    model = chain([0, 4], ["fixed"], [{"node": 2, "Fz": 3}], bar={"section": "mine"})
    model["Properties"] = [{"section": "mine", "E": 1e7, "A": 0.1, "I": 1e-3}]
    result = tmp_path / "result.xlsx"
    run("solve", write_model(tmp_path / "model.xlsx", model), "-o", result)
    assert {"Properties", "Properties (framesheet)"} <= set(sheet_values(result))
    again = Solved(result)
    assert (again.row("Displacements", node=2)["w"], again.messages) == (near(3 * 4**3 / 3e4), "")


def test_the_governing_stress_takes_the_worst_pattern():
    """A simple span, whose overhang relieves it and is left unloaded."""
    bar = {"E": 1e7, "width": 0.3, "depth": 0.5, "fy": 2e4}
    loads = [{"case": "Q", "member": 1, "q": 10}, {"case": "Q", "member": 2, "q": 10}]
    model = chain([0, 6, 7], ["pinned", "roller"], loads, bar=bar) | {
        "Cases": [{"case": "Q", "pattern": "yes"}], "Combinations": combination("C", Q=1)}
    values = governing(Solved(model))
    stress = 10 * 6**2 / 8 / (0.3 * 0.5**2 / 6)
    assert abs(values["largest elastic stress"]) == near(stress)
    assert values["largest utilisation"] == near(stress / 2e4)


def test_no_stress_governs_if_a_member_that_bends_has_none():
    model = chain([0, 4, 8], ["pinned", "roller", "roller"], [{"member": "all", "q": 5}], each=[{"W": 0.01}])
    assert "largest elastic stress" not in governing(Solved(model))


def test_a_rod_under_its_own_weight_has_the_stress_of_its_force():
    bar = {"material": "S355", "shape": "circle", "depth": 0.02, "hinge": "both", "only": "tension"}
    loads = [{"node": 2, "Fx": 10 * math.pi}, {"self weight": 1}]
    model = chain([0, 6], ["pinned", "roller"], loads, bar=bar)
    row = Solved(with_settings(model, force="kN", length="m")).row("Member stresses")
    assert [row["σ min"], row["σ max"]] == near([1e5, 1e5])
