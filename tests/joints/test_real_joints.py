"""Jobs in which two features meet: footings and floors that vibrate, composite beams, and piles in space."""
import math

import pytest

from support.product import Solved, refusal


def settings(**values):
    return [{"setting": name.replace("_", " "), "value": value} for name, value in values.items()]


def footing(start, end):
    return {"Settings": settings(analysis="modal", modes=3),
            "Nodes": [{"id": 1, "x": 0, "support": start}, {"id": 2, "x": 13, "support": end}],
            "Members": [{"id": 1, "start": 1, "end": 2, "E": 3e7, "A": "rigid", "width": 1.2, "depth": 0.8,
                         "density": 2.5, "foundation": 36000}]}


def test_a_free_footing_bounces_with_all_its_mass():
    shares = [mode["mass z"] for mode in Solved(footing("u", None)).table("modes")]
    assert shares == pytest.approx([1, 0, 0], abs=1e-9)


def test_a_bed_leaves_a_simple_beam_its_shares_of_mass():
    shares = [mode["mass z"] for mode in Solved(footing("pinned", "roller")).table("modes")]
    assert shares == pytest.approx([8 / math.pi**2, 0, 8 / (9 * math.pi**2)], abs=1e-5)


@pytest.mark.parametrize("roll", [0, 90])
def test_the_mass_of_a_floor_sways_with_its_diaphragm(roll):
    """Four cantilevers under a rigid floor, on beams that are next to limp in plan."""
    corners = [(0, 0), (8, 0), (8, 8), (0, 8)]
    stiff, limp = ("Iy", "Iz") if roll == 0 else ("Iz", "Iy")
    model = {"Settings": settings(analysis="modal", modes=3, force="kN", length="m"),
             "Nodes": [{"id": f"{level}{i}", "x": x, "y": y, "z": z, "support": support}
                       for level, z, support in (("f", 0, "fixed"), ("h", 4, None))
                       for i, (x, y) in enumerate(corners)],
             "Members": [{"id": f"c{i}", "start": f"f{i}", "end": f"h{i}", "E": 2e8, "G": 8e7, "A": 1,
                          "Iy": 1e-4, "Iz": 1e-4, "J": 1e-12} for i in range(4)]
             + [{"id": f"b{i}", "start": f"h{i}", "end": f"h{(i + 1) % 4}", "E": 2e8, "A": "rigid",
                 stiff: 1e-2, limp: 1e-6, "hinge": "both", "roll": roll} for i in range(4)],
             "Links": [{"node": "h1 h2 h3", "master": "h0", "type": "diaphragm"}],
             "Loads": [{"case": "G", "member": "b0 b1 b2 b3", "qz": -9.81}],
             "Cases": [{"case": "G", "mass": 1}]}
    k, mass = 4 * 3 * 2e4 / 4**3, 32
    sway, turning = k / mass, k * 32 / (mass * 64 / 3)
    assert [mode["frequency"] for mode in Solved(model).table("modes")] == pytest.approx(
        [math.sqrt(omega2) / (2 * math.pi) for omega2 in (sway, sway, turning)], rel=1e-6)


def composite(segments, linked):
    """A slab and a girder: on one row of nodes, or on two with rigid links."""
    xs = [8 * i / segments for i in range(segments + 1)]
    supports = {0: "pinned", segments: "roller"}
    model = {"Nodes": [{"id": f"g{i}", "x": x, "y": 0, "support": supports.get(i)} for i, x in enumerate(xs)],
             "Members": [], "Loads": [{"member": f"slab{i}", "qy": -20} for i in range(segments)]}
    row = "s" if linked else "g"
    for i in range(segments):
        model["Members"] += [
            {"id": f"slab{i}", "start": f"{row}{i}", "end": f"{row}{i + 1}", "E": 3e7, "A": 0.2, "I": 2e-4,
             "ey": 0 if linked else 0.3},
            {"id": f"girder{i}", "start": f"g{i}", "end": f"g{i + 1}", "E": 2e8, "A": 0.008, "I": 2e-4}]
    if linked:
        model["Nodes"] += [{"id": f"s{i}", "x": x, "y": 0.3} for i, x in enumerate(xs)]
        model["Links"] = [{"node": f"s{i}", "master": f"g{i}", "type": "rigid"} for i in range(len(xs))]
    return model


@pytest.mark.parametrize("linked", [False, True])
@pytest.mark.parametrize("segments", [2, 8])
def test_a_composite_beam_is_judged_over_its_whole_span(segments, linked):
    solved = Solved(composite(segments, linked))
    sag = -solved.row("displacements", node=f"g{segments // 2}")["v"]
    middle = solved.row("deflections", member=f"girder{segments // 2}")
    assert (middle["span"], middle["deflection"]) == pytest.approx((8, sag), rel=1e-9)


def pile(**beds):
    """λ is 1 for a bed of 4e4."""
    return {"Nodes": [{"id": "head", "x": 0, "y": 0, "z": 0},
                      {"id": "toe", "x": 0, "y": 0, "z": -40, "support": "fixed"}],
            "Members": [{"id": 1, "start": "toe", "end": "head", "E": 1e7, "G": 4e6, "A": 0.1, "Iy": 1e-3,
                         "Iz": 1e-3, "J": 2e-3, **beds}],
            "Loads": [{"node": "head", "Fx": 100, "Fy": 30}]}


def test_a_pile_in_space_has_soil_both_ways():
    solved = Solved(pile(foundation=4e4, foundation_y=16 * 4e4))
    head = solved.row("displacements", node="head")
    assert (head["u"], head["v"]) == pytest.approx((2 * 100 / 4e4, 2 * 30 * 2 / (16 * 4e4)), rel=1e-9)
    top = solved.row("internal-forces", position=40)
    assert (top["p"], top["py"]) == pytest.approx((-200, 120), rel=1e-9)
    assert solved.row("envelope", quantity="py")["max"] == pytest.approx(120, rel=1e-9)
    assert "warning" not in solved.messages


@pytest.mark.parametrize("beds, warns", [({}, True), ({"foundation_y": 0}, False)])
def test_a_pile_with_soil_one_way_is_warned_of(beds, warns):
    solved = Solved(pile(foundation=4e4, **beds))
    assert "py" not in solved.table("internal-forces")[0]
    assert ("foundation_y" in solved.messages) == warns


def test_a_bar_without_axial_deformation_is_told_that_it_needs_its_stiffness():
    model = {"Settings": settings(axial_deformation="no"),
             "Nodes": [{"id": 1, "x": 0, "y": 0, "support": "fixed"}, {"id": 2, "x": 0, "y": 3},
                       {"id": 3, "x": 4, "y": 3, "support": "pinned"}],
             "Members": [{"id": 1, "start": 1, "end": 2, "EI": 1},
                         {"id": 2, "start": 2, "end": 3, "EI": 1, "hinge": "both"}],
             "Loads": [{"node": 2, "Fx": 1}]}
    assert "hinged at both ends needs it" in refusal(model)
