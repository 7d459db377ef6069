"""Whole jobs: the templates, their result workbooks, and Summary's stresses."""
import csv
import io
import math

import pytest

from support.frames import chain, combination, near, with_settings
from support.product import TEMPLATES, Solved, refusal, run, write_model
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


def test_summary_names_a_member_that_bends_and_has_no_stress():
    model = chain([0, 4, 8], ["pinned", "roller", "roller"], [{"member": "all", "q": 5}], each=[{"W": 0.01}])
    solved = Solved(model)
    assert "; not known in 2" in run("solve", solved.path, "--print", "summary").stdout


@pytest.mark.parametrize("rod", [
    {"shape": "circle", "depth": 0.02, "only": "tension"}, {"A": math.pi * 1e-4}])
def test_a_rod_under_its_own_weight_has_the_stress_of_its_force(rod):
    bar = {"material": "S355", "hinge": "both"} | rod
    loads = [{"node": 2, "Fx": 10 * math.pi}, {"self weight": 1}]
    model = chain([0, 6], ["pinned", "roller"], loads, bar=bar)
    row = Solved(with_settings(model, force="kN", length="m")).row("Member stresses")
    assert [row["σ min"], row["σ max"]] == near([1e5, 1e5])


def two_winds():
    return chain([0, 4], ["fixed"], [{"case": case, "node": 2, "Fz": 1} for case in ("G", "W1", "W2")])


def test_a_row_of_cases_is_no_header_of_loads():
    rows = [{"case": "G", "action": "permanent"}]
    rows += [{"case": case, "action": "variable", "psi0": 0.6, "exclusive": "W"} for case in ("W1", "W2")]
    solved = Solved(with_settings(two_winds() | {"Cases": rows}, combinations="EN 1990"))
    assert solved.row("Reaction envelope", quantity="Rz", set="ULS")["min"] == near(-2.85)


@pytest.mark.parametrize("row, words", [
    ({"G": 1.35, "W1": "1.5*0.7"}, "Combinations!C2: "), ({"formula": "1.35 G + 1.5 X + W1"}, "no case 'X'"),
    ({"formula": "1.35G + 1.5X"}, "no case 'X'")])
def test_a_faulty_term_is_refused(row, words):
    assert words in refusal(two_winds() | {"Combinations": [{"combination": "C"} | row]})


def steel_cantilever(**bar):
    model = chain([0, 4], ["fixed"], [{"node": 2, "Fz": 1}], bar={"material": "S355"} | bar)
    return with_settings(model, force="kN", length="m")


def test_a_british_name_may_have_its_series_in_the_middle():
    assert Solved(steel_cantilever(section="203x203 UC 46")).row("Properties")["A"] == near(58.7e-4, 0.01)


@pytest.mark.parametrize("bar, name", [
    ({"section": "IPE400A"}, "IPE 400"), ({"material": "C25"}, "C25/30"), ({"material": "S690"}, "S460")])
def test_an_unknown_name_gets_its_nearest(bar, name):
    assert name in refusal(steel_cantilever(**{"section": "IPE 200"} | bar)).split("nearest names are")[1]


def test_a_modulus_in_the_wrong_unit_is_warned_of():
    solved = Solved(steel_cantilever(**{"A [cm2]": 53.8, "I [cm4]": 8356, "W [cm3]": 557000}))
    solved.table("Member stresses")
    assert "do not suit A and I" in solved.messages


def braced_bay(span=None, **brace):
    corners = {"a": (0, 0), "b": (6, 0), "c": (6, 4), "d": (0, 4)}
    steel = {"section": "IPE 300", "material": "S355"}
    members = [{"id": name, "start": name[0], "end": name[1], **steel} for name in ("ab", "bc", "cd", "da")]
    model = {"Nodes": [{"id": n, "x": x, "y": y, "z": 0, "support": "fixed"}
                       for n, (x, y) in corners.items()],
             "Members": members + [{"id": "ac", "start": "a", "end": "c", **steel, **brace}],
             "Loads": [{"panel": "a b c d", "pz": -2, "span": span}]}
    return Solved(with_settings(model, force="kN", length="m"))


def test_a_brace_takes_floor_load_with_a_warning_unless_it_is_a_truss_bar():
    hinged, bar = braced_bay(hinge="both"), braced_bay("one-way y", type="truss")
    assert hinged.row("Extremes", member="ac", quantity="Vz")["max"] > 1
    assert "Members!A6: warning: this member looks like a brace" in hinged.messages
    assert (bar.row("Extremes", member="ab", quantity="Vz")["max"], bar.messages) == (near(2 * 2 * 3), "")
