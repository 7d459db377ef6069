"""Members, supports and nodes in space. EI = 1e4, EA = 1e6, GJ = 6e3."""
import math
import re

import numpy as np
import pytest

from support import verification
from support.frames import (EA, EI, GJ, SOLVERS, SPACE_BAR, assert_same_rows, chain, column, near, pick,
                            rotation)
from support.product import Solved, refusal

UNEVEN = SPACE_BAR | {"Iy": 4e-3}


def components(names, values):
    return dict(zip(names.split(), map(float, values), strict=True))


def local_axes(solved, member=1):
    row = solved.row("Local axes", member=member)
    return np.reshape(list(row.values())[2:], (3, 3))


@pytest.mark.parametrize("lean", [(0, 0), (1e-12, 0), (-1e-12, 0), (0, 1e-12), (0, -1e-12)])
@pytest.mark.parametrize("up", [1, -1])
def test_a_vertical_member_has_its_y_axis_along_global_y(lean, up):
    model = chain([0, (*lean, 3)], ["fixed"], [{"node": 2, "Fx": 1, "Fy": 1}], "xyz", UNEVEN,
                  each=[{} if up > 0 else {"start": 2, "end": 1}])
    solved = Solved(model)
    assert pick(solved.row("Displacements", node=2), "u v") == near([9 / (4 * EI), 9 / EI])
    assert local_axes(solved) == near(np.array([[0, 0, up], [0, 1, 0], [-up, 0, 0]]), 1e-6)
    assert solved.row("Local axes")["length"] == near(3)


def test_the_three_orientations_agree_with_a_member_along_x():
    x, level = np.array([1, 2, 2]) / 3, np.array([-2, 1, 0]) / math.sqrt(5)
    y = level * math.cos(math.pi / 6) + np.cross(x, level) * math.sin(math.pi / 6)
    axes = np.array([x, y, np.cross(x, y)])
    force, couple = np.array([3, -5, 7]), np.array([2, 11, -4])
    straight = Solved(chain([0, 3], ["fixed"], [components("node Fx Fy Fz Mx My Mz", [2, *force, *couple])],
                            "xyz", UNEVEN))
    load = components("node Fx Fy Fz Mx My Mz", [2, *force @ axes, *couple @ axes])
    side, origin = 2 * y - 5 * x, np.array([4, -1, 2])
    for orientation in {"roll": 30}, components("yx yy yz", side), {"point": "aim"}:
        model = chain([origin, origin + 3 * x], ["fixed"], [load], "xyz", UNEVEN | orientation)
        model["Nodes"] += [{"id": "aim"} | components("x y z", origin + side)] * ("point" in orientation)
        solved = Solved(model)
        assert_same_rows(solved.table("Internal forces"), straight.table("Internal forces"))
        assert local_axes(solved) == near(axes)
        assert solved.messages == ""


@pytest.mark.parametrize("columns", [{"yx": 2, "yy": 0, "yz": 0}, {"point": 2}, {"G": None}, {"J": None},
                                     {"Iz": None}, {"roll": 10, "yx": 0, "yy": 1, "yz": 0}])
def test_a_member_that_is_not_fully_described_is_refused_by_cell(columns):
    model = chain([0, 3, 6], ["fixed"], [{"node": 2, "Fz": 1}], "xyz", each=[columns])
    assert re.search(r"Members![A-Z]2", refusal(model))


def test_bent_cantilever():
    a, b, P, q = 4, 3, 10, 5
    solved = Solved(chain([0, a, (a, b, 0)], ["fixed"], [{"case": "P", "node": 3, "Fz": -P},
                                                         {"case": "q", "member": 2, "qz": -q}], "xyz"))
    tip, root = solved.row("Displacements", case="P", node=3), solved.rows("Internal forces", case="P")[0]
    rows = [
        ("tip load 10: w at the tip", -P * ((a**3 + b**3) / (3 * EI) + a * b**2 / GJ), tip["w"]),
        ("φx at the tip", -P * (b**2 / (2 * EI) + a * b / GJ), tip["φx"]),
        ("φy at the tip", P * a**2 / (2 * EI), tip["φy"]),
        ("T at the root", -P * b, root["T"]),
        ("My at the root", P * a, root["My"]),
        ("q = 5 on the outer arm: w at the tip",
         -q * (b**4 / (8 * EI) + b * a**3 / (3 * EI) + a * b**3 / (2 * GJ)),
         solved.row("Displacements", case="q", node=3)["w"]),
    ]
    verification.record(
        "Bent cantilever",
        "Arms of 4 along x and 3 along y, with EI = 1e4 and GJ = 6e3, loaded downward, against virtual "
        "work.",
        rows, rel=1e-9)


def test_grillages():
    L, P = 4, 10
    corner = Solved(chain([0, L, (L, L, 0)], ["fixed", None, "fixed"], [{"node": 2, "Fz": -P}], "xyz"))
    torque = P * L / 4 * GJ / (EI + GJ)
    model = chain([-4, 0, 4], ["pinned", None, "pinned"], [{"node": 2, "Fz": -P}], "xyz")
    model["Nodes"] += [{"id": name, "x": 0, "y": y, "z": 0, "support": "roller"}
                       for name, y in [(4, -3), (5, 3)]]
    model["Members"] += [{"id": name, "start": 2, "end": name, **SPACE_BAR} for name in (4, 5)]
    crossed = Solved(model)
    long, short = 48 * EI / 8**3, 48 * EI / 6**3
    rows = [
        ("two clamped arms of 4 at a right angle: w", -(P / 2 * L**3 / 3 - torque * L**2 / 2) / EI,
         corner.row("Displacements", node=2)["w"]),
        ("the same: torque", torque, corner.table("Internal forces")[0]["T"]),
        ("simple spans of 8 and 6, crossed: w", -P / (long + short),
         crossed.row("Displacements", node=2)["w"]),
        ("the same: a reaction of the short span", P / 2 * short / (long + short),
         crossed.row("Reactions", node=4)["Rz"]),
    ]
    verification.record(
        "Grillages",
        "A load of 10 on the joint, with EI = 1e4 and GJ = 6e3, against the force method.",
        rows, rel=1e-9)


def test_a_tripod_needs_no_inertia_and_has_no_rotations():
    feet, top = np.array([[3, 0, 0], [-1, 2, 0], [-1, -3, 1]]), np.array([0, 0, 4])
    load = [5, 2, -30]
    model = {"Nodes": [components("id x y z", [index, *foot]) | {"support": "pinned"}
                       for index, foot in enumerate(feet)] + [{"id": "top"} | components("x y z", top)],
             "Members": [{"id": index, "start": index, "end": "top", "E": 1e7, "A": 0.1, "hinge": "both"}
                         for index in range(3)],
             "Loads": [{"node": "top"} | components("Fx Fy Fz", load)]}
    lengths = np.linalg.norm(top - feet, axis=1)
    directions = (top - feet) / lengths[:, None]
    N = np.linalg.solve(directions.T, load)
    solved = Solved(model)
    moved = solved.row("Displacements", node="top")
    assert column(solved.rows("Internal forces", position=0), "N") == near(list(N))
    assert pick(moved, "u v w") == near(list(np.linalg.solve(directions, N * lengths / EA)))
    assert pick(moved, "φx φy φz") == [None] * 3


def test_distributed_moments_and_both_gradients_on_a_cantilever():
    loads = [{"case": "m", "member": 1, "qmx": 2, "qmy": 3, "qmz": 5},
             {"case": "T", "member": 1, "dT": 10, "dTy": 20, "dTz": 30}]
    bar = UNEVEN | {"alpha": 1e-5, "width": 0.2, "depth": 0.5}
    solved = Solved(chain([0, 3], ["fixed"], loads, "xyz", bar))
    assert pick(solved.row("Displacements", case="m", node=2), "u v w φx φy φz") == near(
        [0, 5 * 9 / EI, -3 * 9 / (4 * EI), 2 * 4.5 / GJ, 3 * 4.5 / (4 * EI), 5 * 4.5 / EI])
    assert pick(solved.row("Displacements", case="T", node=2), "u v w φx φy φz") == near(
        [3e-4, -1e-3 * 4.5, -6e-4 * 4.5, 0, 6e-4 * 3, -1e-3 * 3])


def test_a_skew_elastic_support_has_the_full_turned_matrix():
    axes, stiffness = rotation(5), np.array([100, 2000, 700, 300, 900, 5000])
    support = (components("ku kv kw kφx kφy kφz", stiffness) | components("xx xy xz", 3 * axes[0])
               | components("yx yy yz", axes[1] + axes[0]))
    load = np.array([1, 2, 3, 4, 5, 6])
    solved = Solved(chain([0, 3], [support], [components("node Fx Fy Fz Mx My Mz", [1, *load])], "xyz"))
    expected = (load.reshape(2, 3) @ axes.T / stiffness.reshape(2, 3)) @ axes
    assert pick(solved.row("Displacements", node=1), "u v w φx φy φz") == near(list(expected.ravel()))
    assert pick(solved.row("Reactions"), "Rx Ry Rz Mx My Mz") == near(list(-load))


def test_a_skew_support_holds_and_settles_along_its_own_axis():
    normal = np.array([2, -1, 2]) / 3
    support = {"support": "u"} | components("xx xy xz yx yy yz", [*normal, 0, 0, 1])
    solved = Solved(chain([0, 3], ["fixed", support], [{"node": 2, "u": 0.01}], "xyz"))
    flexibility = np.array([3 / EA, 9 / EI, 9 / EI])
    reaction = 0.01 / (normal**2 @ flexibility) * normal
    assert pick(solved.row("Reactions", node=2), "Rx Ry Rz") == near(list(reaction))
    assert pick(solved.row("Displacements", node=2), "u v w") == near(list(reaction * flexibility))


def hinged_tips(directions, load):
    """Cantilevers of length 3 that meet in node 0, where each is hinged and resists only its own twist."""
    return {"Nodes": [components("id x y z", [0, 0, 0, 0])] + [
                components("id x y z", [index + 1, *-3 * along]) | {"support": "fixed"}
                for index, along in enumerate(directions)],
            "Members": [{"id": index + 1, "start": index + 1, "end": 0, "hinge": "end", **SPACE_BAR}
                        for index in range(len(directions))],
            "Loads": [{"node": 0} | components("Mx My Mz", load)]}


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("axes", [np.eye(3), rotation(1)], ids=["square", "askew"])
def test_a_node_may_resist_only_some_rotations(axes, count, solver):
    directions = np.array([[1, 0, 0], [0.6, 0.8, 0]])[:count] @ axes
    torques = np.array([5, -2])[:count]
    solved = Solved(hinged_tips(directions, torques @ directions), "--solver", solver)
    assert column(solved.rows("Internal forces", position=3), "T") == near(list(torques))
    assert column(solved.rows("Internal forces", position=3), "φx*") == near(list(torques * 3 / GJ))
    defined = [abs(axes[count:, axis]).max() == 0 for axis in range(3)]
    assert [value is not None for value in pick(solved.row("Displacements", node=0), "φx φy φz")] == defined
    assert "Loads!" in refusal(hinged_tips(directions, directions[0] + 1e-3 * axes[2]))


def test_a_torque_on_a_member_without_torsion_is_refused():
    for load in {"qmx": 1}, {"Mx": 1, "at": 1}:
        assert "Loads!" in refusal(chain([0, 3], ["fixed", "fixed"], [{"member": 1} | load], "xyz",
                                         each=[{"hinge": "both"}]))


def test_a_semi_rigid_joint_acts_about_y_alone():
    bar = SPACE_BAR | {"kφ_start": 2000}
    solved = Solved(chain([0, 3], ["fixed"], [{"node": 2, "Fy": 1, "Fz": 1}], "xyz", bar))
    assert pick(solved.row("Displacements", node=2), "v w") == near([9 / EI, 9 / EI + 9 / 2000])
