"""Wires, hangers and chains, which are mechanisms in first order and stand in second. EA = 1e6."""
import numpy as np
import pytest

from support.frames import EA, chain, column, combination, near, pick, with_settings
from support.product import Solved, refusal

LINK = {"E": 1e7, "A": 0.1, "alpha": 1e-5, "hinge": "both"}
ANY_KIND = pytest.mark.parametrize("kind", [{}, {"only": "tension"}], ids=["bars", "cables"])


def wire(load, kind, axes="xz", cooling=-10):
    """10 long in four pieces, at a tension of 100."""
    loads = [{"case": "cold", "member": member, "dT": cooling} for member in range(1, 5)]
    model = chain([0, 2.5, 5, 7.5, 10], ["pinned", None, None, None, "pinned"],
                  loads + [{"case": "push", "node": 2, "Fz": load}], axes, LINK | kind,
                  analysis="second order")
    return model | {"Combinations": combination("C", cold=1, push=1)}


@ANY_KIND
@pytest.mark.parametrize("axes", ["xz", "xyz"])
def test_a_taut_wire(kind, axes):
    solved = Solved(wire(0.1, kind, axes))
    assert solved.row("Displacements", case="C", node=2)["w"] == near(0.1 * 2.5 * 7.5 / (10 * 100))
    assert "case push cannot stand alone" in solved.messages and "combination C" not in solved.messages


@ANY_KIND
def test_a_wire_without_tension_is_a_mechanism(kind):
    for cooling in 0, 10:
        assert "mechanism" in refusal(wire(0.1, kind, cooling=cooling), 3)
    assert "mechanism" in refusal(with_settings(wire(0.1, kind), analysis="linear"), 3)


def test_a_wire_that_its_deflection_would_stretch_is_warned_of():
    """It turns by only 0.03 rad, but that would add 150 to its tension of 100."""
    solved = Solved(wire(4, {}))
    assert solved.table("Displacements") and "member 1 would stretch it" in solved.messages


@ANY_KIND
@pytest.mark.parametrize("push", [0, 0.4])
def test_a_double_pendulum_in_space(kind, push):
    loads = [{"node": 2, "Fz": -30}, {"node": 3, "Fz": -10, "Fx": push, "Fy": push / 2}]
    solved = Solved(chain([(0, 0, 0), (0, 0, -2), (0, 0, -5)], ["pinned"], loads, "xyz", LINK | kind,
                          analysis="second order"))
    swing = push * (2 / 40 + 3 / 10)
    assert pick(solved.row("Displacements", node=3), "u v w") == near([swing, swing / 2, -110 / EA])
    assert solved.messages == ""


def test_a_hanger_that_is_a_spring():
    model = chain([0, 4], ["fixed"], [{"node": 3, "Fz": 20, "Fx": 0.1}], analysis="second order")
    model["Nodes"].append({"id": 3, "x": 0, "z": 2})
    model["Springs"] = [{"id": "s", "start": 1, "end": 3, "k": 1e4}]
    assert Solved(model).row("Displacements", node=3)["u"] == near(0.1 * 2 / 20)


def test_an_upturned_pendulum_falls():
    model = chain([(0, 0), (0, -3)], ["pinned"], [{"node": 2, "Fz": 10}], bar=LINK, analysis="second order")
    assert "mechanism" in refusal(model, 3)


@ANY_KIND
@pytest.mark.parametrize("extra", [0, 0.5])
def test_a_hanging_chain_is_in_equilibrium_where_it_comes_to_rest(kind, extra):
    """Drawn as the funicular of equal loads, for a horizontal pull of 40."""
    points = np.array([(2 * i, i * (6 - i) / 4) for i in range(7)])
    weights = [10 + extra * (node == 3) for node in range(2, 7)]
    loads = [{"node": node, "Fz": weight} for node, weight in zip(range(2, 7), weights)]
    solved = Solved(chain(map(tuple, points), ["pinned"] + [None] * 5 + ["pinned"], loads, bar=LINK | kind,
                          analysis="second order"))
    moved = points + [pick(row, "u w") for row in solved.table("Displacements")]
    chords = np.diff(moved, axis=0)
    tensions = np.array(column(solved.rows("Internal forces", position=0), "N"))
    pulls = chords * (tensions / np.linalg.norm(chords, axis=1))[:, None]
    assert pulls[:, 0] == pytest.approx(40, rel=0.02)
    assert -np.diff(pulls[:, 1]) == pytest.approx(weights, abs=5e-3)


def test_a_settlement_does_not_hide_that_stretch():
    model = wire(4, {})
    model["Loads"].append({"case": "cold", "node": 1, "w": 1e-4})
    solved = Solved(model)
    assert solved.table("Displacements") and "member 1 would stretch it" in solved.messages


@ANY_KIND
@pytest.mark.parametrize("q, warned", [(0.05, False), (0.5, True)])
def test_a_wire_of_one_member_that_its_sag_would_stretch(kind, q, warned):
    """Its ends slope by q l / 2N, which would add EA θ²/6 to N = 100: 1 or 104."""
    solved = Solved(chain([0, 10], ["pinned", "pinned"], [{"member": 1, "dT": -10}, {"member": 1, "qz": q}],
                          "xz", LINK | {"I": 1e-8} | kind, analysis="second order"))
    assert solved.table("Displacements") and ("would stretch it" in solved.messages) == warned
