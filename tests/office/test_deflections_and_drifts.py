"""Deflections and Drifts, against closed forms."""
import math

import pytest

from support.frames import BAR, EI, SPACE_BAR, chain, column, near, pick, portal, with_settings
from support.product import Solved

Q = [{"member": "all", "q": 10}]


def worst(solved, **where):
    return max(solved.rows("Deflections", **where), key=lambda row: row["deflection"])


@pytest.mark.parametrize("axes", ["xz", "xy"])
@pytest.mark.parametrize("points", [[0, 8], [0, 4, 8], [0, 1, 2.5, 7, 8]])
def test_a_simple_beam_is_one_span_however_it_is_divided(points, axes):
    supports = ["pinned"] + [None] * (len(points) - 2) + ["roller"]
    row = worst(Solved(chain(points, supports, Q, axes)))
    sag = 5 * 10 * 8**4 / (384 * EI)
    assert pick(row, "span deflection ratio") == near([8, sag, 8 / sag])
    assert points[int(row["member"]) - 1] + row["at"] == near(4, 1e-7)


def test_a_settlement_moves_the_chord_and_is_no_deflection():
    solved = Solved(chain([0, 8], ["pinned", "roller"], [{"node": 2, "w": 0.1}]))
    assert pick(solved.row("Deflections"), "deflection at ratio") == [0, None, None]


def test_a_propped_cantilever_peaks_where_the_slope_is_zero():
    row = Solved(chain([0, 6], ["roller", "fixed"], Q)).row("Deflections")
    x = (1 + math.sqrt(33)) / 16
    assert pick(row, "at deflection") == near([6 * x, 10 * 6**4 / (48 * EI) * (x - 3 * x**3 + 2 * x**4)])


@pytest.mark.parametrize("points", [[0, 6, 8], [0, 6, 6.5, 8], [8, 7, 6, 0]])
def test_an_overhang_is_measured_from_the_tangent_at_its_root(points):
    supports = [{0: "pinned", 6: "roller"}.get(x) for x in points]
    row = worst(Solved(chain(points, supports, Q)), span=2)
    assert row["deflection"] == near(10 * 2**4 / (8 * EI))


def test_each_leg_of_a_bent_cantilever_has_its_own_root():
    solved = Solved(chain([(0, 0), (0, -4), (3, -4)], ["fixed"], [{"node": 3, "Fz": 5}]))
    expected = [15 * 4**2 / (2 * EI), 5 * 3**3 / (3 * EI)]
    assert column(solved.table("Deflections"), "deflection") == near(expected)


def test_a_cambered_beam_is_one_span():
    model = chain([(0, 0), (5, -0.05), (10, 0)], ["pinned", None, "roller"], Q)
    assert pick(worst(Solved(model)), "span deflection") == near([10, 5 * 10 * 10**4 / (384 * EI)], 1e-3)


def test_a_hinge_ends_a_span_and_what_carries_it_is_a_cantilever():
    model = chain([0, 1, 3, 9], ["fixed", None, None, "roller"], [{"member": 3, "q": 10}],
                  each=[{}, {}, {"hinge": "start"}])
    rows = Solved(model).table("Deflections")[1:]
    assert column(rows, "span") == [3, 6]
    assert column(rows, "deflection") == near([30 * 3**3 / (3 * EI), 5 * 10 * 6**4 / (384 * EI)])


def test_a_drop_in_span_between_two_overhangs():
    model = chain([0, 6, 8, 12, 14, 20], ["pinned", "roller", None, None, "roller", "roller"],
                  [{"member": 3, "q": 10}], each=[{}, {}, {"hinge": "both"}])
    tip = 20 * 2**3 / (3 * EI)
    assert column(Solved(model).table("Deflections")[1:4], "deflection") == near(
        [tip, 5 * 10 * 4**4 / (384 * EI), tip])


def test_a_transfer_beam_spans_past_the_column_that_it_carries():
    model = chain([(0, 0), (5, 0), (10, 0)], ["pinned", None, "roller"], [{"node": "top", "Fz": 12}])
    model["Nodes"] += [{"id": "top", "x": 5, "z": -3}, {"id": "wall", "x": 0, "z": -3, "support": "pinned"}]
    model["Members"] += [{"id": name, "start": "top", "end": end, "hinge": "both", **BAR}
                         for name, end in [("post", 2), ("strut", "wall")]]
    assert pick(worst(Solved(model)), "span deflection") == near([10, 12 * 10**3 / (48 * EI)])


def test_in_space_it_is_the_length_of_both_components():
    model = chain([0, 8], ["u v w φx", "v w"], [{"member": 1, "qy": 3, "qz": -4}], "xyz")
    assert Solved(model).row("Deflections")["deflection"] == near(5 * 5 * 8**4 / (384 * EI))


def test_a_member_without_I_and_a_rod_have_none():
    each = [{"hinge": "both", "I": None}, {"hinge": "both", "only": "tension"}]
    solved = Solved(chain([0, 4, 8], ["pinned"] * 3, Q, each=each))
    assert column(solved.table("Deflections"), "deflection") == [None, None]


def floor(hinge):
    """Two girders of 6 between supports carry a joist of 4 at their middles."""
    places = {"a": (0, 0), "b": (3, 0), "c": (6, 0), "d": (0, 4), "e": (3, 4), "f": (6, 4)}
    nodes = [{"id": name, "x": x, "y": y, "z": 0, "support": "u v w φx" if x != 3 else None}
             for name, (x, y) in places.items()]
    members = [{"id": name, "start": name[0], "end": name[1], **SPACE_BAR}
               for name in "ab bc de ef be".split()]
    members[-1]["hinge"] = hinge
    return {"Nodes": nodes, "Members": members, "Loads": [{"member": "be", "q": 10}]}


@pytest.mark.parametrize("hinge", ["both", "none"])
def test_a_girder_spans_past_the_joist_that_it_carries(hinge):
    solved = Solved(floor(hinge))
    assert column(solved.table("Deflections"), "span") == [6, 6, 6, 6, 4]
    assert solved.row("Deflections", member="ab")["deflection"] == near(20 * 6**3 / (48 * EI))


def test_a_joist_that_runs_over_a_girder_has_a_span_on_either_side():
    model = floor("none")
    model["Nodes"] += [{"id": name, "x": x, "y": 8, "z": 0, "support": "fixed" if x != 3 else None}
                       for name, x in zip("ghi", (0, 3, 6))]
    model["Members"] += [{"id": name, "start": name[0], "end": name[1], **SPACE_BAR}
                         for name in ("gh", "hi", "eh")]
    assert column(Solved(model).table("Deflections"), "span") == [6, 6, 6, 6, 4, 6, 6, 4]


def test_of_two_beams_that_cross_the_stiffer_spans_past_the_other():
    places = {"o": (0, 0), "a": (-3, 0), "b": (3, 0), "c": (0, -3), "d": (0, 3)}
    nodes = [{"id": name, "x": x, "y": y, "z": 0, "support": "pinned" if name != "o" else None}
             for name, (x, y) in places.items()]
    members = [{"id": name, "start": name, "end": "o", **SPACE_BAR, "Iy": 1e-3 if name in "ab" else 1e-5}
               for name in "abcd"]
    solved = Solved({"Nodes": nodes, "Members": members, "Loads": Q})
    assert column(solved.table("Deflections"), "span") == [6, 6, 3, 3]


def test_a_cantilever_that_carries_an_edge_beam_is_one_still():
    model = chain([(0, 0, 0), (2, 0, 0), (2, 4, 0), (0, 4, 0)], ["fixed", None, None, "fixed"],
                  [{"member": 2, "q": 10}], "xyz", each=[{}, {"hinge": "both"}])
    tip = 20 * 2**3 / (3 * EI)
    assert column(Solved(model).table("Deflections"), "deflection") == near(
        [tip, 5 * 10 * 4**4 / (384 * EI), tip])


def shear_building(axes, up):
    """Two storeys of 4 and 3, whose columns are held against turning; the lower ones have a node halfway."""
    heights = [0, 2, 4, 7]
    nodes = [{"id": f"{side}{height}", "x": 6 * (side == "b"), axes[1]: up * height,
              "support": {0: "fixed", 2: None}.get(height, "φ")} for side in "ab" for height in heights]
    pairs = [(f"{side}{low}", f"{side}{high}") for side in "ab" for low, high in zip(heights, heights[1:])]
    members = [{"id": a + b, "start": a, "end": b, **BAR} for a, b in pairs + [("a4", "b4"), ("a7", "b7")]]
    loads = [{"node": "a4 b4", "Fx": -10}, {"node": "a7 b7", "Fx": -5}]
    return {"Nodes": nodes, "Members": [row | {"A": 1e6} for row in members], "Loads": loads}


@pytest.mark.parametrize("axes, up", [("xz", -1), ("xy", 1)])
def test_each_storey_drifts_by_its_shear(axes, up):
    drifts = [15 * 4**3 / (12 * EI), 5 * 3**3 / (12 * EI)]
    rows = Solved(shear_building(axes, up)).table("Drifts")
    assert column(rows, "level") == [4, 7]
    assert column(rows, "drift x") == near(drifts, 1e-6)
    assert column(rows, "ratio") == near([4 / drifts[0], 3 / drifts[1]], 1e-6)


@pytest.mark.parametrize("up, other", [("z", "y"), ("y", "z")])
def test_in_space_the_larger_of_two_drifts_gives_the_ratio(up, other):
    top = [3 * (axis == up) for axis in "xyz"]
    model = chain([(0, 0, 0), top], ["fixed"], [{"node": 2, "Fx": 1, "F" + other: 2}], "xyz")
    row = Solved(with_settings(model, up=up)).row("Drifts")
    sway = 3**3 / (3 * EI)
    assert [row["level"], row["drift x"], row["drift " + other], row["ratio"]] == near(
        [3, sway, 2 * sway, 3 / (2 * sway)])


def test_a_stick_has_a_level_at_every_node():
    rows = Solved(chain([(0, 0), (0, -3), (0, -6)], ["fixed"], [{"node": 3, "Fx": 1}])).table("Drifts")
    middle, top = 3**2 * (3 * 6 - 3) / (6 * EI), 6**3 / (3 * EI)
    assert column(rows, "level") == [3, 6]
    assert column(rows, "ratio") == near([3 / middle, 3 / (top - middle)])


def test_a_knee_brace_and_a_parapet_make_no_storey():
    points = [(0, 0), (0, -4), (0, -6), (2, -6), (8, -6), (8, 0)]
    model = chain(points, ["pinned", None, None, None, None, "pinned"], [{"node": 3, "Fx": 5}])
    model["Nodes"].append({"id": 7, "x": 0, "z": -7})
    model["Members"] += [{"id": "knee", "start": 2, "end": 4, **BAR},
                         {"id": "post", "start": 3, "end": 7, **BAR}]
    solved = Solved(model)
    sway = max(solved.row("Displacements", node=node)["u"] for node in (3, 5))
    assert pick(solved.row("Drifts"), "level ratio") == near([6, 6 / sway])


def test_the_largest_drift_of_a_storey_counts():
    solved = Solved(portal([{"node": 2, "Fx": 10}]))
    assert solved.row("Drifts")["drift x"] == near(max(column(solved.table("Displacements"), "u")))
