"""What the analyses say when a model is at the edge of their theory, or of their size."""
import itertools
import math
import re

import numpy as np
import pytest

from support.frames import BAR, EI, chain, column, near, portal
from support.product import Solved, refusal


def girder(direction, digits, loads, far_support="fixed"):
    """2.5 and 6.5 long, hinged on both members where they meet."""
    points = [tuple(np.round(length * np.array(direction), digits)) for length in (0, 2.5, 9)]
    return chain(points, ["fixed", None, far_support], loads, "xyz",
                 each=[{"hinge": "end"}, {"hinge": "start"}])


DIRECTIONS = [(math.cos(plan) * math.cos(slope), math.sin(plan) * math.cos(slope), math.sin(slope))
              for plan, slope in [(0.003, 0), (0.52, 0), (0.79, 0.3), (1.57, 0.1), (2.2, -1.1), (4, 0.7)]]


@pytest.mark.parametrize("digits", [2, 3, 5, 12])
@pytest.mark.parametrize("direction", DIRECTIONS)
def test_a_hinge_on_both_members_passes_torque_however_they_are_rounded(direction, digits):
    for load in ({"member": 2, "axes": "local", "at": 0, "Mx": 9},
                 {"node": 2} | dict(zip(["Mx", "My", "Mz"], 9 * np.array(direction)))):
        solved = Solved(girder(direction, digits, [load]))
        torques = column(solved.rows("Internal forces", member=1), "T")
        assert torques == near([6.5] * len(torques), max(10.0**-digits, 1e-9))


@pytest.mark.parametrize("direction", DIRECTIONS)
def test_a_rounded_gerber_girder_is_no_mechanism(direction):
    loads = [{"member": 2, "axes": "local", "qz": -10}]
    reaction = Solved(girder(direction, 2, loads, "pinned")).row("End forces", member=2, end="end")
    assert reaction["Z*"] == near(32.5, 2e-3)


@pytest.mark.parametrize("degrees, passed, words", [(0, 6.5, None), (1, 6.5, "taken as in line"),
                                                    (4, 0, "no torque passes"), (30, 0, None)])
def test_a_kink_at_a_hinge_on_both_members(degrees, passed, words):
    angle = math.radians(degrees)
    model = chain([0, 2.5, (2.5 + 6.5 * math.cos(angle), 6.5 * math.sin(angle), 0)], ["fixed", None, "fixed"],
                  [{"member": 2, "axes": "local", "at": 0, "Mx": 9}], "xyz",
                  each=[{"hinge": "end"}, {"hinge": "start"}])
    solved = Solved(model)
    assert solved.row("Internal forces", member=1, position=0)["T"] == pytest.approx(passed, abs=1e-6)
    assert words in solved.messages if words else solved.messages == ""
    if degrees == 4:
        model["Nodes"][2]["support"] = "pinned"
        assert words in refusal(model, 3)


@pytest.mark.parametrize("rotation, warned", [(0.08, False), (0.12, True)])
def test_large_rotations_in_second_order(rotation, warned):
    """At a tip, and at the ends of a span whose nodes do not turn."""
    tip = chain([0, 4], ["fixed"], [{"node": 2, "M": rotation * EI / 4}], analysis="second order")
    span = chain([0, 4], ["pinned", "roller"], [{"member": 1, "qz": 24 * rotation * EI / 4**3}],
                 each=[{"hinge": "both"}], analysis="second order")
    for solved in Solved(tip), Solved(span):
        assert solved.table("Displacements")
        assert ("member 1 has a rotation of 0.12 rad" in solved.messages) == warned


@pytest.mark.parametrize("cases", itertools.permutations([("right", 100), ("left", -100)]))
def test_every_compressed_bar_without_inertia_is_named_whichever_case_comes_first(cases):
    model = portal([{"case": case, "node": 2, "Fx": force} for case, force in cases],
                   analysis="buckling", modes=1)
    model["Members"] += [{"id": name, "start": start, "end": end, "E": 1e7, "A": 0.1, "hinge": "both"}
                         for name, start, end in [("up", 1, 3), ("down", 2, 4)]]
    solved = Solved(model)
    assert solved.table("Buckling")
    assert re.findall("members (.*) are in compression", solved.messages) == ["up, down"]


def test_a_mechanism_is_named_alike_in_any_order():
    model = chain([0, 2, 4, 6, 8], ["pinned", None, None, None, "pinned"], [{"node": 3, "Fz": 1}],
                  bar=BAR | {"hinge": "both"})
    backward = {name: rows[::-1] for name, rows in model.items()}
    assert refusal(model, 3).split("mechanism")[1] == refusal(backward, 3).split("mechanism")[1]


def test_more_modes_than_the_members_can_resolve_leave_only_accurate_ones():
    """A bar without I vibrates along itself at f = (2n - 1) c / 4l."""
    bar = {"E": 1e7, "A": 0.1, "density": 10, "hinge": "both"}
    solved = Solved(chain([0, 5], ["pinned", "roller"], bar=bar, analysis="modal", modes=1000))
    frequencies = column(solved.table("Modes"), "frequency")
    assert len(frequencies) > 100 and f"only {len(frequencies)} of the 1000 modes" in solved.messages
    assert frequencies == pytest.approx([50 * (2 * n + 1) for n in range(len(frequencies))], rel=1e-3)


def test_very_many_modes_of_a_large_model_are_refused_with_the_setting_to_change():
    model = chain(range(1500), ["fixed"] + [{"mass": 1, "kw": 100}] * 1499, analysis="modal", modes=1000)
    assert re.search(r"Settings!B2.*`modes` to \d00", refusal(model))


def test_that_refusal_foresees_the_shapes_of_members_that_are_not_yet_divided():
    model = chain(range(0, 55, 5), ["pinned"] * 11, bar=BAR | {"density": 2.5}, analysis="modal", modes=1000)
    assert "`modes` to 400" in refusal(model)


def test_influence_lines_beyond_bearing_are_refused_with_the_setting_to_change():
    line = {"id": "M", "path": "1", "quantity": "M", "member": 1}
    model = chain([0, 4], ["pinned", "roller"], stations=10000)
    assert re.search(r"Influence!A2.*`stations`.*`at`", refusal(model | {"Influence": [line]}))
    ordinates = Solved(model | {"Influence": [line | {"at": 2}]}).table("Influence lines")
    assert max(column(ordinates, "value")) == near(1)

    axles = [{"train": "T", "offset": i / 100, "load": 1} for i in range(1000)]
    model = chain([0, 4], ["pinned", "roller"], stations=1000)
    assert "fewer axles" in refusal(model | {"Influence": [line | {"train": "T"}], "Trains": axles})
