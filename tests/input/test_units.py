"""Units in headings and Settings. The sizes of the US units are those of their definitions."""
import pytest

from support.portal import (assert_refused, assert_same, assert_told, assert_warned, portal, put, rename,
                            settings)
from support.product import Solved, refusal, run

FOOT, INCH, KIP = 0.3048, 0.0254, 4.4482216152605


def in_units(model, units):
    """The model in kN and m, typed in other units: {heading: (unit, its size in kN and m)}."""
    def converted(rows):
        sizes = [units.get(heading, (None, None))[1] for heading in rows[0]]
        header = [f"{heading} {units[heading][0]}" if heading in units else heading for heading in rows[0]]
        return [header] + [[cell if size is None or cell is None else cell / size for cell,
                            size in zip(row, sizes)]
                           for row in rows[1:]]

    return {name: converted(rows) for name, rows in model.items()}


METRIC = {"x": ("[mm]", 1e-3), "z": ("(cm)", 1e-2), "E": ("[GPa]", 1e6), "A": ("[cm²]", 1e-4),
          "I": ("[cm⁴]", 1e-8),
          "Fx": ("[N]", 1e-3), "M": ("[kN·m]", 1), "qz": ("kN/m", 1)}
SHOUTED = {"x": ("[M]", 1), "z": ("[MM]", 1e-3), "E": ("[N/MM^2]", 1e3), "A": ("[MM2]", 1e-6),
           "I": ("[×10⁶ mm⁴]", 1e-6), "Fx": ("[KN]", 1), "M": ("[NMM]", 1e-6), "qz": ("[kN m⁻¹]", 1)}
US = {"x": ("[ft]", FOOT), "z": ("[in]", INCH), "E": ("[ksi]", KIP / INCH**2), "A": ("[in2]", INCH**2),
      "I": ("[in^4]", INCH**4), "Fx": ("[lb]", KIP / 1000), "M": ("[kip-ft]", KIP * FOOT),
      "qz": ("[k/ft]", KIP / FOOT)}


@pytest.mark.parametrize("units", [METRIC, SHOUTED, US])
@pytest.mark.parametrize("table", ["Displacements", "Reactions"])
def test_any_units_give_results_in_kn_and_m(units, table):
    assert_same(in_units(portal(), units), portal(), table)


@pytest.mark.parametrize("label", [None, "-", "[-]", "units"])
def test_a_row_of_units_under_the_header(label):
    model = in_units(portal(), METRIC)
    for rows in model.values():
        names, units = zip(*((heading.split(" ") + [None])[:2] for heading in rows[0]))
        rows[:1] = [list(names), [label, *units[1:]]]
    assert_same(model, portal())


def test_a_heading_merged_down_over_the_row_of_units():
    model = settings(portal(), force="kN", length="m")
    model["Nodes"] = [["id", "x", "z", "support"], ["id", "m", "m", "support"]] + model["Nodes"][1:]
    assert_same(model, portal())


def test_results_are_in_the_units_of_settings():
    solved = Solved(settings(in_units(portal(), METRIC), force="KIPS", length="ft"))
    clean = Solved(portal())
    assert solved.row("Reactions",
                      node="a")["M"] * KIP * FOOT == pytest.approx(clean.row("Reactions", node="a")["M"])
    assert solved.row("Displacements",
                      node="b")["u"] * FOOT == pytest.approx(clean.row("Displacements", node="b")["u"])
    assert "Rx [kip]" in run("solve", solved.path, "--print", "reactions").stdout


def test_settings_alone_label_the_results_and_convert_nothing():
    model = settings(portal(), force="N", length="mm", silence="modulus")
    assert_same(model, portal())
    solved = Solved(model)
    assert "u [mm]" in run("solve", solved.path, "--print", "displacements").stdout


def test_a_column_without_a_unit_is_in_those_of_settings():
    assert_same(settings(in_units(portal(), {"E": METRIC["E"]}), force="kN", length="m"), portal())


def test_a_column_without_a_unit_needs_settings():
    units = {heading: unit for heading, unit in METRIC.items() if heading not in ("x", "qz")}
    assert_told(refusal(in_units(portal(), units)), ("Nodes!B1", "x has no unit"),
                ("Loads!E1", "force and length"))


@pytest.mark.parametrize("sheet, heading, unit, place, words", [
    ("Members", "I", "[cm2]", "Members!F1", "not a unit of length⁴"),
    ("Members", "E", "[furlong]", "Members!D1", "not a known unit of stress"),
    ("Loads", "Fx", "[mN]", "Loads!C1", "not a known unit of force"),
    ("Loads", "qz", "[kN]", "Loads!E1", "force per length"),
])
def test_a_wrong_unit_is_refused(sheet, heading, unit, place, words):
    model = rename(settings(portal(), force="kN", length="m"), sheet, **{heading: f"{heading} {unit}"})
    assert_refused(model, place, words)


def test_a_wrong_unit_in_settings_is_the_only_error():
    assert_refused(settings(portal(), force="m", length="m"), "Settings!B2", "not a unit of force")


def bar(member, load):
    """A bar 2 m long of 0.01 m², held at both ends."""
    return settings({"Nodes": [{"id": 1, "x": 0, "support": "fixed"}, {"id": 2, "x": 2, "support": "fixed"}],
                     "Members": [{"id": 1, "start": 1, "end": 2, "E": 2e8, "A": 0.01, "I": 1e-4, **member}],
                     "Loads": [{"member": 1, **load}]}, force="kN", length="m")


@pytest.mark.parametrize("density, gravity", [
    ({"density [kg/m³]": 7850}, {"gz [m/s²]": 9.80665}), ({"density": 7.85}, {"gz": 9.80665}),
    ({"density [g/cm3]": 7.85}, {"gz [g]": 1}),
    ({"density [lb/ft3]": 7850 * FOOT**3 / 0.45359237}, {"gz [ft/s2]": 9.80665 / FOOT}),
])
def test_density_is_mass_per_volume(density, gravity):
    assert Solved(bar(density, gravity)).row("Reactions",
                                             node=1)["Rz"] == pytest.approx(-7.85 * 9.80665 * 0.01)


def test_a_weight_is_not_taken_for_a_density():
    weight = Solved(bar({"density [kN/m3]": 78.5}, {"gz": 9.81})).row("Reactions", node=1)["Rz"]
    assert weight == pytest.approx(
        Solved(bar({"density": 78.5 / 9.81}, {"gz": 9.81})).row("Reactions", node=1)["Rz"])


def test_kilograms_without_their_unit_are_a_warning():
    assert_warned(bar({"density": 7850}, {"gz": 9.81}), "Members!G2", "7.85e+06 kg/m³")


@pytest.mark.parametrize("alpha, heat", [
    ({"alpha": 1e-5}, {"dT [°C]": 10}), ({"α [1/K]": 1e-5}, {"ΔT [°F]": 18}),
    ({"alpha [10^-6/°F]": 10 / 1.8}, {"dT [K]": 10}),
])
def test_temperatures(alpha, heat):
    assert Solved(bar(alpha, heat)).row("Reactions", node=1)["Rx"] == pytest.approx(2e8 * 0.01 * 1e-5 * 10)


def test_fahrenheit_is_not_mixed_with_a_bare_temperature():
    assert_refused(bar({"alpha": 1e-5}, {"dT [°F]": 18}), "Members!G1", "°F")


def test_angles_need_no_other_units():
    def inclined(heading, value):
        return put(portal(), "Nodes", 5, support="roller", **{heading: value})

    assert_same(inclined("angle [rad]", 0.5235987755982988), inclined("angle", 30))
    assert_same(put(portal(), "Loads", 4, node="a", **{"phi [mrad]": 2}),
                put(portal(), "Loads", 4, node="a", φ=0.002))
