"""Linear buckling with one member per column. EI = 1e4."""
import math

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import jv

from support import oracle, random_frames, verification
from support.frames import (BAR, EI, SOLVERS, SPACE_BAR, chain, column, combination, near, portal,
                            with_settings)
from support.product import Solved

TOLERANCE = 1e-3
L = 5
EULER = math.pi**2 * EI / L**2
PROPPED = brentq(lambda u: math.tan(u) - u, 4, 4.6)**2 * EI / L**2
SIMPLE = ["pinned", "roller"]


def strut(supports, load={"node": 2, "Fx": -1}, modes=1, **options):
    return chain([0, L], supports, [load], analysis="buckling", modes=modes, **options)


def factors(model, *options, **where):
    return column(Solved(model, *options).rows("Buckling", **where), "factor")


def test_eulers_columns():
    columns = [("fixed and free", ["fixed"], EULER / 4), ("pinned at both ends", SIMPLE, EULER),
               ("fixed and pinned", ["fixed", "roller"], PROPPED),
               ("fixed at both ends", ["fixed", "w φ"], 4 * EULER)]
    rows = [(name, load, factors(strut(supports))[0]) for name, supports, load in columns]
    verification.record(
        "Euler's columns",
        "The critical load of one member of length 5 with EI = 1e4.",
        rows, rel=TOLERANCE)


def test_sway_of_portals():
    loads = [{"node": node, "Fz": 1} for node in (2, 3)]
    restraint = 6 * 4 / 6  # 6 (EI / span) / (EI / height)
    pinned = brentq(lambda u: u * math.tan(u) - restraint, 0.1, 1.57)
    fixed = brentq(lambda u: u / math.tan(u) + restraint, 1.6, 3.14)
    stocky = BAR | {"A": 100}
    rows = [(f"{base} feet", u**2 * EI / 16, factors(portal(loads, base, bar=stocky, analysis="buckling"))[0])
            for base, u in [("pinned", pinned), ("fixed", fixed)]]
    verification.record(
        "Sway of a portal",
        "The critical load on each column of a portal 4 high and 6 wide, with EI = 1e4 and little axial "
        "strain, against the roots of u tan u = 4 and u cot u = -4.",
        rows, rel=TOLERANCE)


def test_columns_that_are_not_plain():
    weight = 9 / 4 * brentq(lambda z: jv(-1 / 3, z), 1, 3)**2 * EI / L**3
    joint = brentq(lambda u: u * math.tan(u) - 4000 * L / EI, 0.1, 1.57)**2 * EI / L**2
    cone = {"E": 1e7, "shape": "circle", "depth": 0.2, "depth2": 0.5}
    rows = [
        ("cantilever under its own weight (Greenhill)", weight,
         factors(strut(["fixed"], {"member": 1, "qx": -1}))[0]),
        ("cantilever loaded at 2 from its root", math.pi**2 * EI / 16,
         factors(strut(["fixed"], {"member": 1, "Fx": -1, "at": 2}))[0]),
        ("cantilever on a joint of stiffness 4000", joint,
         factors(strut(["fixed"], each=[{"kφ_start": 4000}]))[0]),
        ("pinned, with G As = 1e4 (Engesser)", EULER / (1 + EULER / 1e4),
         factors(strut(SIMPLE, each=[{"G": 4e6, "As": 0.0025}]))[0]),
        ("pinned cone, diameter 0.2 to 0.5, E = 1e7", math.pi**3 * 1e7 * 0.2**2 * 0.5**2 / (64 * L**2),
         factors(strut(SIMPLE, bar=cone))[0]),
    ]
    verification.record(
        "Other columns",
        "The critical load of one member of length 5, with EI = 1e4 unless it tapers, against closed forms.",
        rows, rel=TOLERANCE)


@pytest.mark.parametrize("hinge, load", [("start", PROPPED), ("end", PROPPED), ("both", EULER)])
def test_hinges_between_clamped_nodes(hinge, load):
    assert factors(strut(["fixed", "w φ"], each=[{"hinge": hinge}])) == near([load], TOLERANCE)


@pytest.mark.parametrize("solver", SOLVERS)
def test_twenty_modes_of_one_member(solver):
    assert factors(strut(SIMPLE, modes=20), "--solver", solver) == near(
        [n**2 * EULER for n in range(1, 21)], TOLERANCE)


def test_a_round_column_buckles_twice_at_each_load():
    model = strut(["u v w φx", "v w"], modes=4, axes="xyz", bar=SPACE_BAR)
    assert factors(model) == near([EULER, EULER, 4 * EULER, 4 * EULER], TOLERANCE)


def test_each_case_and_combination_has_its_own_factors_and_tension_has_none():
    model = strut(SIMPLE) | {"Loads": [{"case": "push", "node": 2, "Fx": -100},
                                       {"case": "pull", "node": 2, "Fx": 30},
                                       {"case": "bend", "member": 1, "qz": 5}],
                             "Combinations": combination("both", push=2, pull=1)}
    rows = [row for row in Solved(model).table("Buckling") if row["factor"] is not None]
    assert column(rows, "case") == ["push", "both"]
    assert column(rows, "factor") == near([EULER / 100, EULER / 170], TOLERANCE)


@pytest.mark.parametrize("load", [1e-9, 1e9])
def test_the_size_of_the_load_only_scales_the_factor(load):
    model = strut(SIMPLE, {"node": 2, "Fx": -load}, 2)
    assert factors(model) == near([EULER / load, 4 * EULER / load], TOLERANCE)


@pytest.mark.parametrize("copies", [1, 60])
def test_a_much_larger_tension_elsewhere_hides_no_mode(copies):
    model = {"Nodes": [], "Members": [], "Loads": []}
    for index, force in enumerate([1e4] * copies + [-1] * 3):
        model["Nodes"] += [{"id": f"a{index}", "x": 0, "z": index, "support": "pinned"},
                           {"id": f"b{index}", "x": L, "z": index, "support": "roller"}]
        model["Members"].append({"id": index, "start": f"a{index}", "end": f"b{index}", **BAR})
        model["Loads"].append({"node": f"b{index}", "Fx": force})
    model = with_settings(model, analysis="buckling", modes=4)
    assert factors(model) == near([EULER] * 3 + [4 * EULER], TOLERANCE)


def test_a_bar_without_inertia_topples_against_a_spring():
    model = strut(["pinned", {"kw": 30}], modes=3, each=[{"hinge": "both", "I": None}])
    assert factors(model) == near([30 * L])


def test_the_shape_of_a_cantilever():
    solved = Solved(chain([0, 2, L], ["fixed"], [{"node": 3, "Fx": -1}], analysis="buckling", modes=1))
    angles = np.array([0, 2, L]) * math.pi / (2 * L)
    assert column(solved.table("Mode shapes"), "w") == near(list(1 - np.cos(angles)), TOLERANCE)
    rotations = -math.pi / (2 * L) * np.sin(angles)
    assert column(solved.table("Mode shapes"), "φ") == near(list(rotations), TOLERANCE)


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
@pytest.mark.parametrize("seed", range(3))
def test_a_random_frame(seed, space):
    model = with_settings(random_frames.squeezed_frame(seed, space, 0.5), analysis="buckling", modes=2)
    assert factors(model, case="C") == near(oracle.Frame(model, 4).buckling("C").lowest(2), TOLERANCE)


def test_a_hinged_tie_steadies_a_strut_by_its_pull_alone_however_thin_it_is():
    """A strut of L and a hanger of 2 L share the load 2 : 1, and sway against a spring at their joint."""
    hinged = {"E": BAR["E"], "A": BAR["A"], "hinge": "both"}
    model = {"Settings": [{"setting": "analysis", "value": "buckling"}, {"setting": "modes", "value": 1}],
             "Nodes": [{"id": 1, "x": 0, "support": "pinned"}, {"id": 2, "x": L, "kw": 100},
                       {"id": 3, "x": 3 * L, "support": "pinned"}],
             "Members": [{"id": 1, "start": 1, "end": 2, "I": 1} | hinged,
                         {"id": 2, "start": 2, "end": 3, "I": 1e-20} | hinged],
             "Loads": [{"node": 2, "Fx": -1}]}
    assert factors(model) == near([100 / (2 / 3 / L - 1 / 3 / (2 * L))], 1e-9)
