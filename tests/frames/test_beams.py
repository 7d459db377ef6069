"""Loads, hinges and supports on small plane structures with closed forms. EI = 1e4, EA = 1e6, z is down."""
import math

import pytest

from support import verification
from support.frames import BAR, EA, EI, chain, column, combination, near, pick
from support.product import Solved, refusal

SIMPLE, CLAMPED = ["pinned", "roller"], ["fixed", "fixed"]
UNIFORM = [{"member": 1, "qz": 10}]
BOTH_SPANS = UNIFORM + [{"member": 2, "qz": 10}]


def reactions(solved, name, **where):
    return column(solved.rows("Reactions", **where), name)


@pytest.mark.parametrize("release", [{"hinge": "end"}, {"hinge": "V-K"}, {"release_end": "φ"}, {"kφ_end": 0}])
def test_a_release_acts_on_the_load_too(release):
    solved = Solved(chain([0, 6], CLAMPED, UNIFORM, each=[release]))
    assert reactions(solved, "M") == near([45, 0])
    assert reactions(solved, "Rz") == near([-37.5, -22.5])


@pytest.mark.parametrize("inertia", [1e-3, None])
def test_a_member_hinged_at_both_ends_carries_a_span_load(inertia):
    solved = Solved(chain([0, 8], CLAMPED, [{"member": 1, "Fz": 40, "at": 2}],
                          each=[{"hinge": "both", "I": inertia}]))
    assert reactions(solved, "Rz") == near([-30, -10])
    assert pick(solved.row("Extremes", quantity="M"), "max") == near([60])
    sag = solved.rows("Internal forces", position=2)[0]["w*"]
    assert sag == (near(40 * 2**2 * 6**2 / (3 * EI * 8)) if inertia else None)


@pytest.mark.parametrize("left, right", [("end", "none"), ("none", "start"), ("end", "start")])
def test_a_hinge_is_the_same_on_either_side_of_its_node(left, right):
    hinges = [{"hinge": left}, {"hinge": right}]
    solved = Solved(chain([0, 4, 8], ["fixed", None, "fixed"], BOTH_SPANS, each=hinges))
    assert reactions(solved, "Rz") == near([-40, -40])
    assert reactions(solved, "M") == near([80, -80])
    assert solved.row("Displacements", node=2)["w"] == near(0.032)
    assert solved.row("Internal forces", member=1, position=4)["φ*"] == near(-0.032 / 3)
    assert solved.row("Internal forces", member=2, position=0)["φ*"] == near(0.032 / 3)


def triangle(load):
    model = chain([(0, 0), (4, -3), (8, 0)], ["pinned", None, "roller"], [load], bar=BAR | {"hinge": "both"})
    model["Members"].append(model["Members"][0] | {"id": 3, "end": 3})
    return model


def test_a_node_where_every_member_is_hinged_has_no_rotation():
    solved = Solved(triangle({"node": 2, "Fz": 60}))
    assert column(solved.rows("Internal forces", position=0), "N") == near([-50, -50, 40])
    assert column(solved.table("Displacements"), "φ") == [None] * 3
    assert "Loads!B2" in refusal(triangle({"node": 2, "M": 1}))


@pytest.mark.parametrize("hinge, expected", [("end", [-20, -40, -20]), ("none", [-15, -50, -15])])
def test_a_hinge_on_a_support(hinge, expected):
    solved = Solved(chain([0, 4, 8], SIMPLE + ["roller"], BOTH_SPANS, each=[{"hinge": hinge}]))
    assert reactions(solved, "Rz") == near(expected)


def test_a_hinge_at_a_free_tip_changes_no_force():
    solved = Solved(chain([0, 4], ["fixed"], UNIFORM, each=[{"hinge": "end"}]))
    assert pick(solved.row("Reactions"), "Rz M") == near([-40, 80])
    assert solved.row("Displacements", node=2)["w"] == near(0.032)


def test_a_trapezoid_on_part_of_a_span():
    solved = Solved(chain([0, 6], CLAMPED, [{"member": 1, "qz": 2, "qz2": 8, "from": 1, "to": 4}]))
    assert reactions(solved, "Rz") == near([-2939 / 360, -2461 / 360])
    assert reactions(solved, "M") == near([163 / 15, -593 / 60])


def test_a_couple_within_a_span_shows_both_sides_of_its_jump():
    solved = Solved(chain([0, 8], SIMPLE, [{"member": 1, "M": 24, "at": 2}]))
    assert reactions(solved, "Rz") == near([-3, 3])
    assert column(solved.rows("Internal forces", position=2), "M") == near([6, -18])
    extremes = solved.row("Extremes", quantity="M")
    assert [extremes[name] for name in ["min", "min at", "max", "max at"]] == near([-18, 2, 6, 2])


def test_an_axial_load_along_a_member():
    solved = Solved(chain([0, 4], CLAMPED, [{"member": 1, "qx": 5}], stations=2))
    assert reactions(solved, "Rx") == near([-10, -10])
    assert column(solved.table("Internal forces"), "N") == near([10, 0, -10])
    assert column(solved.table("Internal forces"), "u*") == near([0, 5 * 4**2 / (8 * EA), 0])


def test_rows_of_loads_add_up():
    solved = Solved(chain([0, 4], SIMPLE, 2 * [{"member": 1, "qz": 5}] + [{"member": 1, "Fz": 20, "at": 2}]))
    before, after = solved.rows("Internal forces", position=2)
    assert pick(before, "V M w*") + pick(after, "V M w*") == near([10, 40, 0.006, -10, 40, 0.006])


def test_a_load_at_the_end_is_not_lost_to_rounding():
    solved = Solved(chain([0.1, 0.3], ["fixed"], [{"member": 1, "Fz": 10, "at": 0.2}]))
    assert pick(solved.row("Reactions"), "Rz M") == near([-10, 2])
    assert solved.row("Displacements", node=2)["w"] == near(10 * 0.2**3 / (3 * EI))
    assert column(solved.table("Internal forces"), "V") == near([10] * 11)
    assert "Loads!C2" in refusal(chain([0.1, 0.3], ["fixed"], [{"member": 1, "Fz": 10, "at": 0.21}]))


def test_a_settlement_stays_in_its_case_and_takes_its_factor():
    loads = [{"case": "A", "member": 1, "qx": 1}, {"case": "B", "node": 2, "w": 0.01}]
    solved = Solved(chain([0, 5], CLAMPED, loads) | {"Combinations": combination("C", A=1, B=1.5)})
    for case, factor in ("A", 0), ("B", 1), ("C", 1.5):
        assert reactions(solved, "M", case=case) == near([24 * factor, 24 * factor])
        assert reactions(solved, "Rz", case=case) == near([-9.6 * factor, 9.6 * factor])
        assert solved.row("Displacements", case=case, node=2)["w"] == near(0.01 * factor)


def test_a_settlement_of_a_free_direction_is_refused():
    assert "Loads!B2" in refusal(chain([0, 5], ["fixed", {"kw": 240}], [{"node": 2, "w": 0.01}]))


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("axes, tip, across", [("xz", (5, 0), "z"), ("xz", (0, -5), "x"),
                                               ("xy", (-5, 0), "y"), ("xyz", (0, 0, 5), "y"),
                                               ("xyz", (0, 5, 0), "z")])
def test_a_ground_spring_resists(axes, tip, across, sense):
    move = {"x": "u", "y": "v", "z": "w"}[across]
    load = {"node": 2, "F" + across: 12 * sense}
    solved = Solved(chain([0, tip], ["fixed", {"k" + move: 240}], [load], axes))
    assert solved.row("Displacements", node=2)[move] == near(0.025 * sense)
    assert reactions(solved, "R" + across) == near([-6 * sense, -6 * sense])


@pytest.mark.parametrize("axes, down, lean", [("xz", 1, 1), ("xy", -1, 1), ("xz", 1, -1)])
def test_an_inclined_roller_reacts_across_its_track(axes, down, lean):
    across = axes[1]
    span_load = {"member": 1, "q" + across: 10 * down}
    loads = [span_load, {"case": 2} | span_load, {"case": 2, "node": 2, "Fx": 3, "F" + across: 7 * down}]
    solved = Solved(chain([0, 4], ["pinned", {"support": "roller", "angle": 45 * lean}], loads, axes))
    assert reactions(solved, "R" + across, case=1) == near([-20 * down, -20 * down])
    assert reactions(solved, "Rx", case=1) == near([-20 * down * lean, 20 * down * lean])
    roller = solved.row("Reactions", case=2, node=2)
    assert pick(roller, "Rx R" + across) == near([27 * down * lean, -27 * down])
    u, w = pick(solved.row("Displacements", case=1, node=2), "u " + {"z": "w", "y": "v"}[across])
    assert [u, w] == near([80 / EA * down * lean, 80 / EA * down])


def test_a_factored_load_on_a_support_goes_straight_to_it():
    solved = Solved(chain([0, 4], SIMPLE, [{"case": "A", "node": 2, "Fz": 10}])
                    | {"Combinations": combination("C", A=1.5)})
    assert pick(solved.row("Reactions", case="C", node=2), "Rx Rz M") == [0, -15, 0]
    assert all(pick(row, "X Z M") == [0, 0, 0] for row in solved.table("End forces"))


@pytest.mark.parametrize("run", [4, -4])
def test_weight_and_projected_and_local_loads(run):
    loads = [{"case": "length", "member": 1, "qz": 2},
             {"case": "snow", "member": 1, "qz": 2, "axes": "projected"},
             {"case": "wind", "member": 1, "qx": 2, "axes": "projected"}, {"case": "weight", "gz": 10},
             {"case": "local", "member": 1, "qz": 2, "axes": "local"}]
    solved = Solved(chain([(0, 0), (run, -3)], SIMPLE, loads, bar=BAR | {"density": 2}))
    totals = [[-sum(reactions(solved, name, case=load["case"])) for name in ("Rx", "Rz")] for load in loads]
    assert sum(totals, []) == near([0, 10, 0, 8, 6, 0, 0, 10, 6, 2 * run])


@pytest.mark.parametrize("hinge, moments", [("none", [-4, -4]), ("end", [-6, 0]), ("both", [0, 0])])
def test_a_temperature_gradient_respects_hinges(hinge, moments):
    solved = Solved(chain([0, 6], CLAMPED, [{"member": 1, "dTz": 20}], stations=2,
                          each=[{"hinge": hinge, "alpha": 1e-5, "depth": 0.5}]))
    start, middle, end = solved.table("Internal forces")
    assert [start["M"], end["M"]] == near(moments)
    assert middle["w*"] == pytest.approx((4e-4 + sum(moments) / 2 / EI) * 6**2 / 8, abs=1e-15)


def test_shear_deformation_reaches_span_loads_and_inner_deflections():
    GAs, bar = 1e5, BAR | {"G": 4e6, "As": 0.025}
    tip = Solved(chain([0, 2], ["fixed"], [{"node": 2, "Fz": 10}], bar=bar))
    propped = Solved(chain([0, 2], ["fixed", "roller"], UNIFORM, bar=bar))
    clamped = Solved(chain([0, 2], CLAMPED, UNIFORM, bar=bar))
    prop = (10 * 2**4 / (8 * EI) + 10 * 2**2 / (2 * GAs)) / (2**3 / (3 * EI) + 2 / GAs)
    rows = [
        ("cantilever, tip load 10: tip deflection", 10 * 8 / (3 * EI) + 20 / GAs,
         tip.table("Displacements")[1]["w"]),
        ("the same: deflection halfway", 10 * 5 / (6 * EI) + 10 / GAs,
         tip.row("Internal forces", position=1)["w*"]),
        ("the same: moment at the root", 20, tip.row("Reactions")["M"]),
        ("propped cantilever, q = 10: the prop's reaction", -prop, reactions(propped, "Rz")[1]),
        ("clamped beam, q = 10: deflection at midspan", 10 * 2**4 / (384 * EI) + 10 * 2**2 / (8 * GAs),
         clamped.row("Internal forces", position=1)["w*"]),
    ]
    verification.record(
        "Shear deformation",
        "Beams of length 2 with EI = 1e4 and G As = 1e5, against Timoshenko's beam theory.",
        rows, rel=1e-9)


@pytest.mark.parametrize("axes, down, names", [("xz", 1, "Rz Z* w* φ*"), ("xy", -1, "Ry Y* v* φ*")])
def test_signs_of_a_sagging_span(axes, down, names):
    reaction, end_force, deflection, rotation = names.split()
    solved = Solved(chain([0, 4], SIMPLE, [{"member": 1, "q" + axes[1]: 10 * down}], axes, stations=2))
    start, middle, end = solved.table("Internal forces")
    assert reactions(solved, reaction) == near([-20 * down] * 2)
    assert column(solved.table("End forces"), end_force) == near([-20 * down] * 2)
    assert [start["V"], middle["M"], end["V"]] == near([20, 20, -20])
    assert middle[deflection] == near(down * 5 * 10 * 4**4 / (384 * EI))
    assert [start[rotation], end[rotation]] == near([-10 * 4**3 / (24 * EI), 10 * 4**3 / (24 * EI)])


def test_a_distributed_moment_is_carried_by_the_reactions_alone():
    solved = Solved(chain([0, 4], SIMPLE, [{"member": 1, "qm": 5}]))
    assert reactions(solved, "Rz") == near([-5, 5])
    assert column(solved.table("Internal forces"), "M") == [0] * 11


def test_semi_rigid_joints_and_releases():
    k = 5000
    jointed = Solved(chain([0, 6], CLAMPED, UNIFORM, each=[{"kφ_start": k, "kφ_end": k}]))
    guided = Solved(chain([0, 6], CLAMPED, UNIFORM, each=[{"release_end": "w"}]))
    sliding = Solved(chain([0, 6], CLAMPED, [{"member": 1, "qx": 10}], each=[{"release_start": "u"}]))
    moment = 30 / (1 + 2 * EI / (k * 6))
    rows = [
        ("joints of stiffness 5000: end moment", moment, reactions(jointed, "M")[0]),
        ("the same: the member's end rotation", -moment / k,
         jointed.row("Internal forces", position=0)["φ*"]),
        ("shear released at the end: moment at the start", 120, reactions(guided, "M")[0]),
        ("the same: moment at the end", 60, reactions(guided, "M")[1]),
        ("the same: the slip", 10 * 6**4 / (24 * EI), guided.row("Internal forces", position=6)["w*"]),
        ("axial load, released at the start: the slip", 10 * 6**2 / (2 * EA),
         sliding.row("Internal forces", position=0)["u*"]),
    ]
    verification.record(
        "Semi-rigid joints and releases",
        "A span of 6 between clamped nodes, with EI = 1e4, EA = 1e6 and a uniform load of 10, against "
        "closed forms.",
        rows, rel=1e-9)


def test_springs_between_nodes_and_to_the_ground():
    model = chain([0, 3, 5], ["fixed", None, "w φ"], [{"node": 3, "Fx": 12}, {"case": 2, "node": 2, "M": 9}])
    model["Members"].pop()
    model["Springs"] = [{"id": "link", "start": 2, "end": 3, "k": 400, "kφ": 2 * EI / 3},
                        {"id": "ground", "start": 3, "k": 800, "dx": 1, "dz": 1}]
    solved = Solved(model)
    series = 1 / (1 / 400 + 3 / EA)
    u = 12 / (series + 800 / 2)
    assert solved.row("Displacements", case=1, node=3)["u"] == near(u)
    forces = column(solved.rows("Spring forces", case=1), "force")
    assert forces == near([series * u, -800 * u / math.sqrt(2)])
    assert solved.row("Spring forces", case=2, spring="link")["moment"] == near(-6)


def test_a_two_hinged_portal_under_a_beam_load():
    solved = Solved(chain([(0, 0), (0, -4), (6, -4), (6, 0)], ["pinned", None, None, "pinned"],
                          [{"member": 2, "qz": 10}]))
    thrust = (10 * 6**3 / 12 * 4 / EI) / ((2 * 4**3 / 3 + 4**2 * 6) / EI + 6 / EA)
    assert reactions(solved, "Rx") == near([thrust, -thrust])
    assert solved.row("Internal forces", member=2, position=3)["M"] == near(45 - 4 * thrust)
