"""The settings displacement, moment and stress."""
import csv
import io

import pytest

from support.frames import EI, chain, combination, near, pick, with_settings
from support.product import Solved, refusal, run, write_model


def cantilever(**settings):
    model = chain([0, 4], ["fixed"], [{"node": 2, "Fz": 6}])
    model["Members"] = [{"id": 1, "start": 1, "end": 2, "E [kPa]": 1e7, "A": 0.1, "I": 1e-3}]
    return with_settings(model, force="kN", length="m", **settings)


def printed(path, table):
    return list(csv.reader(io.StringIO(run("solve", path, "--print", table).stdout)))


def test_each_table_says_and_uses_the_units():
    solved = Solved(cantilever(displacement="mm", moment="N·m"))
    sag = 1e3 * 6 * 4**3 / (3 * EI)
    assert printed(solved.path, "displacements")[0] == ["case", "node", "u [mm]", "w [mm]", "φ [rad]"]
    assert solved.row("Displacements", node=2)["w"] == near(sag)
    assert solved.row("Reactions")["M"] == near(24000)
    assert solved.row("End forces", end="start")["M*"] == near(24000)
    assert pick(solved.row("Internal forces", position=2), "V M") == near([6, -12000])
    assert solved.row("Force envelope", position=2)["M min"] == near(-12000)
    assert pick(solved.row("Deflections"), "span deflection ratio") == near([4, sag, 4000 / sag])
    assert pick(solved.row("Reaction envelope", quantity="M"), "max unit") == [near(24000), "N·m"]
    for table in ["Extremes", "Envelope"]:
        assert pick(solved.row(table, quantity="M"), "min unit") == [near(-24000), "N·m"]
        assert pick(solved.row(table, quantity="w*"), "max unit") == [near(sag), "mm"]
        assert solved.row(table, quantity="V")["unit"] == "kN"
    summary = {row[0]: row[1:] for row in printed(solved.path, "summary") if row}
    value, unit = summary["largest displacement"][:2]
    assert (float(value), unit) == (near(sag), "mm")
    assert summary["units"][0] == "kN, m; displacements in mm; moments in N·m"


def test_the_figures_use_them(tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever(displacement="mm", moment="N·m"))
    run("plot", path)
    picture = path.with_suffix(".svg").read_text(encoding="utf-8")
    for words in ["12.8 mm", "Bending moment M [N·m]", ">-24000<", "Reactions [kN, N·m]", ">24000<"]:
        assert words in picture


def test_stresses_of_elements_follow():
    corners = [(1, 0, 0, "u v"), (2, 1, 0, "v"), (3, 1, 1, None), (4, 0, 1, "u")]
    model = {"Nodes": [{"id": n, "x": x, "y": y, "support": held} for n, x, y, held in corners],
             "Elements": [{"id": 1, "type": "Q4", "nodes": "1 2 3 4", "E [GPa]": 200, "nu": 0.3, "t": 0.01}],
             "Loads": [{"node": "2 3", "Fx": 250}]}
    solved = Solved(with_settings(model, force="kN", length="m", type="plane stress", stress="N/mm2"))
    assert printed(solved.path, "stresses")[0][2] == "σx [N/mm2]"
    assert solved.row("Stresses")["σx"] == near(50)


def test_influence_lines_and_trains_follow_the_moment():
    model = cantilever(moment="N·m") | {
        "Influence": [{"id": "M", "path": 1, "quantity": "M", "member": 1, "at": 0, "train": "T"}],
        "Trains": [{"train": "T", "offset": 0, "load": 2}]}
    solved = Solved(model)
    assert solved.row("Influence lines", position=4)["value"] == near(-4000)
    assert solved.row("Moving loads")["min"] == near(-8000)


@pytest.mark.parametrize("setting, unit", [("displacement", "kN"), ("moment", "kN"), ("stress", "furlong")])
def test_a_unit_of_another_kind_is_refused(setting, unit):
    assert f"Settings!B4: '{unit}' is not a unit of" in refusal(cantilever(**{setting: unit}))


@pytest.mark.parametrize("settings", [{"stress": 235}, {"displacement": "L/250"}])
def test_a_remark_under_such_a_name_changes_nothing(settings):
    solved = Solved(cantilever(**settings))
    assert solved.row("Displacements", node=2)["w"] == near(6 * 4**3 / (3 * EI))
    assert "is not read" in solved.messages


def test_a_model_without_units_is_not_converted():
    solved = Solved(chain([0, 4], ["fixed"], [{"node": 2, "Fz": 6}], displacement="mm"))
    assert solved.row("Displacements", node=2)["w"] == near(6 * 4**3 / (3 * EI))
    assert "Settings!B2: warning: the model has no units" in solved.messages


def test_a_column_without_a_unit_does_not_follow_in_silence():
    model = cantilever(displacement="mm") | {"Loads": [{"node": 1, "w": 0.01}]}
    solved = Solved(model)
    assert solved.row("Displacements", node=1)["w"] == near(10)
    assert "Loads!B1: warning: w has no unit and is read in m" in solved.messages


@pytest.mark.parametrize("force, settings, is_noted", [("kip", {}, True), ("kN", {}, False),
                                                       ("kip", {"force": "kip", "length": "ft"}, False)])
def test_a_model_in_us_units_is_told_how_to_get_results_in_them(force, settings, is_noted):
    model = {"Nodes": [{"id": 1, "x [ft]": 0, "support": "fixed"}, {"id": 2, "x [ft]": 10}],
             "Members": [{"id": 1, "start": 1, "end": 2, "E [ksi]": 29000, "A [in2]": 10, "I [in4]": 200}],
             "Loads": [{"node": 2, f"Fz [{force}]": 1}]}
    solved = Solved(with_settings(model, **settings))
    assert ("typed in US units" in run("solve", solved.path, "--print", "summary").stdout) == is_noted
    assert ("typed in US units" in run("solve", solved.path).stdout) == is_noted


def test_each_set_has_its_own_envelopes_and_governing_values():
    rows = [row | {"set": name[:3]} for name, factor in [("ULS1", 1.5), ("SLS1", 1), ("ULS2", -0.5)]
            for row in combination(name, **{"1": factor})]
    solved = Solved(cantilever() | {"Combinations": rows})
    assert pick(solved.row("Reaction envelope", quantity="M", set="ULS"), "min max") == near([-12, 36])
    assert pick(solved.row("Envelope", quantity="M", set="SLS"), "min max") == near([-24, 0])
    assert solved.row("Force envelope", position=0, set="ULS")["M max"] == near(12)
    summary = [row for row in printed(solved.path, "summary") if row]
    titles = [row[0] for row in summary if row[0].startswith("Governing")]
    assert titles == ["Governing values of ULS", "Governing values of SLS"]
    assert [row[3] for row in summary if row[0] == "largest displacement"] == ["ULS1", "SLS1"]
