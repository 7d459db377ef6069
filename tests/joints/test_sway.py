"""sway_x, sway_y and sway_z, against statics and against the same forces typed by hand."""
import datetime
import math

import openpyxl
import pytest

from support import floors
from support.figures import plot_one
from support.frames import (BAR, EI, SPACE_BAR, assert_same_rows, chain, column, near, pick, portal,
                            with_settings)
from support.product import Solved, refusal, run, write_model

SHARE = 1 / 200
SWAY = {"case": "S", "sway_x": SHARE}


def formulas(**named):
    return {"Combinations": [{"combination": name, "formula": text} for name, text in named.items()]}


def total(solved, case, name="Rx"):
    return sum(row[name] or 0 for row in solved.rows("Reactions", case=case))


def messages(model):
    solved = Solved(model)
    solved.table("Reactions")
    return solved.messages


def gable(loads, **settings):
    """The rafters slope 3 in 4."""
    corners = [(0, 0), (0, -4), (4, -7), (8, -4), (8, 0)]
    return chain(corners, ["fixed", None, None, None, "pinned"], loads, bar=BAR | {"density": 2.5},
                 force="kN",
                 length="m", **settings)


def every_kind(s):
    """Loads of G and Q, and the horizontal forces that a share s of them gives."""
    pairs = [("G", {"node": 2, "Fz": 300, "Fx": 4, "M": 3}, {"node": 2, "Fx": 300 * s}),
             ("G", {"self weight": 1}, {"gx": 9.81 * s}),
             ("G", {"member": 2, "q": 8, "q2": 3, "from": 1},
              {"member": 2, "qx": 8 * s, "qx2": 3 * s, "from": 1}),
             ("Q", {"member": 3, "qz": 10, "axes": "projected"}, {"member": 3, "qx": 8 * s}),
             ("Q", {"member": 2, "qz": -5, "axes": "local"}, {"member": 2, "qx": -4 * s}),
             ("Q", {"member": 3, "Fz": 50, "at": 2}, {"member": 3, "Fx": 50 * s, "at": 2}),
             ("Q", {"member": 4, "gz": 20}, {"member": 4, "gx": 20 * s})]
    return ([{"case": case} | load for case, load, _ in pairs],
            [{"case": "H" + case} | load for case, _, load in pairs])


@pytest.mark.parametrize("analysis", ["linear", "second order", "buckling"])
def test_every_kind_of_load_sways_as_if_typed(analysis):
    loads, by_hand = every_kind(SHARE)
    ours = Solved(gable([SWAY] + loads, analysis=analysis) | formulas(
        A="1.35 G + 1.5 Q + S", B="G - 2 S", C="G + Q", D="B + 1.5 Q"))
    typed = Solved(gable(loads + by_hand, analysis=analysis) | formulas(
        A="1.35 (G + HG) + 1.5 (Q + HQ)", B="G - 2 HG", C="G + Q", D="G + 1.5 Q - 2 HG - 3 HQ"))
    for table in ["Displacements", "Internal forces", "Reactions"] + ["Buckling"] * (analysis == "buckling"):
        for case in "ABCDGQ":
            assert_same_rows(ours.rows(table, case=case), typed.rows(table, case=case), rel=1e-8)
    assert_same_rows(ours.table("Envelope"), typed.table("Envelope"), rel=1e-8)
    assert "warning" not in ours.messages


@pytest.mark.parametrize("typed, heading", [(0.005, "sway_x"), ("0.5%", "sway_x"), ("1/200", "sway_x"),
                                            ("1 / 200", "Sway X"), (5, "sway_x [‰]"),
                                            ("1/200", "sway_x [%]")])
def test_a_leaning_column_in_second_order(typed, heading):
    P, h = 600, 4
    model = chain([(0, 0), (0, -h)], ["fixed"], [{"node": 2, "Fz": P}, {heading: typed}],
                  analysis="second order")
    k = math.sqrt(P / EI)
    assert abs(Solved(model).row("Reactions", node=1)["M"]) == near(SHARE * P * math.tan(k * h) / k, rel=1e-5)


def test_the_sway_may_have_a_table_of_its_own():
    model = portal([{"case": "G", "member": 2, "q": 10}]) | {"Nodal loads": [SWAY]} | formulas(A="G + S")
    assert total(Solved(model), "A") == near(-60 * SHARE)


def test_a_case_s_own_sway_is_not_counted_twice():
    loads = [{"case": "G", "node": 2, "Fz": 100}, {"case": "G", "sway_x": SHARE},
             {"case": "Q", "node": 3, "Fz": 40}]
    solved = Solved(portal(loads) | formulas(A="G + 1.5 Q", B="2 G + Q"))
    assert [-total(solved, case) for case in "GQAB"] == near([0.5, 0, 160 * SHARE, 240 * 2 * SHARE])
    summary = run("solve", solved.path, "--print", "summary").stdout
    assert "combination 'B' takes the sway of case 'G' 2 times" in summary


def test_the_sway_chooses_which_rod_acts():
    model = portal([{"case": "G", "member": 2, "q": 100}, SWAY], "pinned", 3, 4, each=[{}, {"hinge": "both"}])
    model["Members"] += [{"id": name, "start": a, "end": b, "E": 1e7, "A": 1e-3, "hinge": "both",
                          "only": "tension"}
                         for name, a, b in [("up", 1, 3), ("down", 4, 2)]]
    solved = Solved(model | formulas(R="G + S", L="G - S"))
    forces = [solved.rows("Internal forces", case=case, member=rod)[0]["N"] for case in "RL"
              for rod in ("up", "down")]
    assert forces == near([2.5, 0, 0, 2.5])


@pytest.mark.parametrize("up, other, down", [("z", "y", "Fz"), ("y", "z", "Fy")])
def test_both_horizontal_axes_in_space(up, other, down):
    top = (0, 0, 3) if up == "z" else (0, 3, 0)
    loads = [{"node": 2, down: -200}, {"sway_x": 0.01, f"sway_{other}": -0.005}]
    model = chain([(0, 0, 0), top], ["fixed"], loads, axes="xyz", bar=SPACE_BAR, up=up)
    assert pick(Solved(model).row("Reactions", node=1), f"Rx R{other}") == near([-2, 1])
    model["Loads"] = [loads[0], {f"sway_{up}": 0.01}]
    assert f"{up} is the vertical in this model; use sway_x or sway_{other}" in refusal(model)


@pytest.mark.parametrize("axes, up, sign", [("xy", "y", -1), ("xz", "z", -1), ("xy", "-y", 1)])
def test_the_sway_is_along_x_whichever_way_is_up(axes, up, sign):
    model = chain([(0, 0), (0, -3 * sign)], ["fixed"],
                  [{"node": 2, "F" + axes[1]: 200 * sign}, {"sway_x": SHARE}],
                  axes=axes, up=up)
    assert Solved(model).row("Reactions", node=1)["Rx"] == near(-1)


def test_floors_sway():
    model = floors.building(pz=-5)
    model["Loads"] = [{"case": "S", "sway_y": SHARE}] + [load | {"case": "G"} for load in model["Loads"]]
    model |= formulas(A="1.35 G + S")
    solved = Solved(model)
    assert total(solved, "A", "Ry") == near(-SHARE * total(solved, "A", "Rz"))
    assert "sway_y = 1/200" in " ".join(plot_one(model, "loads", "--case", "A").texts())


def test_elements_sway():
    nodes = [{"id": i + 1, "x": x, "y": y} for i, (x, y) in enumerate([(0, 0), (4, 0), (4, 2), (0, 5)])]
    model = {"Nodes": [nodes[0] | {"support": "pinned"}, nodes[1] | {"support": "roller"}] + nodes[2:],
             "Elements": [{"id": 1, "type": "Q4", "nodes": "1 2 3 4", "E": 1e7, "nu": 0.2, "thickness": 0.5,
                           "density": 2}],
             "Loads": [{"case": "G", "gy": -10}, {"case": "G", "element": 1, "face": "3 4", "p": 6, "py": -2},
                       SWAY]}
    solved = Solved(with_settings(model, type="plane stress") | formulas(A="G + S"))
    assert total(solved, "A") - total(solved, "G") == near(-SHARE * (140 + 12 + 5))
    assert "cannot sway" in refusal(with_settings(model, type="axisymmetric"))


def generated(*more):
    loads = [{"case": "G", "member": 2, "q": 10}, {"case": "Q", "member": 2, "q": 5}, SWAY,
             {"case": "T", "sway_x": -SHARE}]
    cases = [{"case": "G", "action": "permanent"}, {"case": "Q", "action": "variable", "psi0": 0.7}, *more]
    return portal(loads, combinations="EN 1990") | {"Cases": cases}


def test_en_1990_takes_each_sway_in_turn_and_unfactored():
    solved = Solved(generated())
    names = [f"{G} G{Q} + 1.0 {S}" for S in "ST" for G in ("1.35", "1.0") for Q in ("", " + 1.5 Q")]
    assert [total(solved, name) / total(solved, name, "Rz")
            for name in names] == near([SHARE] * 4 + [-SHARE] * 4)
    assert set(column(solved.table("Reactions"), "case")) == {
        *names, "1.0 G", "1.0 G + 1.0 Q", "G", "Q"}
    assert "warning" not in solved.messages


def test_a_sway_with_an_action_is_warned_of():
    assert "Cases!B4: warning: case 'S' has an action" in messages(generated({"case": "S",
                                                                              "action": "permanent"}))


def test_a_patterned_case_sways_on_the_safe_side():
    def envelope(loads, formula):
        model = chain([(0, 0), (0, -4), (6, -4), (12, -4), (12, 0)], ["fixed", None, None, None, "fixed"],
                      loads)
        return Solved(model | {"Cases": [{"case": "Q", "pattern": "yes"}]} | formulas(A=formula))

    load = {"case": "Q", "member": "2 3", "q": 20}
    ours = envelope([load, SWAY], "1.5 Q + S").table("Reaction envelope")
    exact = envelope([load | {"qx": 20 * SHARE}], "1.5 Q").table("Reaction envelope")
    for a, b in zip(ours, exact, strict=True):
        slack = 1.5 * 20 * 12 * SHARE * 4
        assert -1e-9 <= a["max"] - b["max"] <= slack and -1e-9 <= b["min"] - a["min"] <= slack


@pytest.mark.parametrize("row, words", [
    ({"sway_x": 200}, "for a lean of 1 in 200 type =1/200"),
    ({"sway_x": datetime.date(2000, 1, 1)}, "turns entries such as 1/200 into dates"),
    ({"sway_x": SHARE, "member": 2}, "sway_x acts on the whole structure"),
    ({"sway_y": SHARE}, "sway_y has no meaning in a model in the x-z plane"),
])
def test_refusals(row, words):
    assert words in refusal(portal([{"member": 2, "q": 10}, row]))


def test_a_sway_that_does_nothing_or_much_is_warned_of():
    gravity = {"case": "G", "member": 2, "q": 10}
    assert "Loads!D3: warning: this sway has no effect" in messages(portal([gravity, SWAY]))
    assert "this sway has no effect" in messages(portal([gravity, SWAY]) | formulas(A="G", B="S"))
    assert "makes 50% of every downward load" in messages(portal([gravity, {"case": "G", "sway_x": 0.5}]))


def test_steps_ends_in_the_solver_s_reactions(tmp_path):
    loads = every_kind(SHARE)[0] + [SWAY, {"case": "G", "member": 2, "prestress": 30, "misfit": 0.001}]
    path = write_model(tmp_path / "model.xlsx", gable(loads) | formulas(A="1.35 G + 1.5 Q + S"))
    run("solve", path, "-o", tmp_path / "out.xlsx")
    steps = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True)["Steps"]
    numbers = [cell for row in steps.values for cell in row if isinstance(cell, float)]
    assert near(Solved(path).row("Reactions", case="A", node=1)["Rx"]) in numbers
