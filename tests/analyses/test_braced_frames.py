"""Frames and halls with crossed rods or struts, in second order, buckling and vibration."""
import math
import re

import pytest

from support import braced_frames
from support.frames import BAR, EI, chain, column, near, portal, with_settings
from support.one_way_oracle import BracedFrame
from support.product import Solved, refusal

BREATH, WIND = 1e-5, 0.03
STOREYS = [(braced_frames.storeys, seed) for seed in (1, 2, 3, 4, 8, 13)]
RANDOM = pytest.mark.parametrize("build, seed", STOREYS + [(braced_frames.hall, 1), (braced_frames.hall, 3)])
PIN_BAR = {"E": 1e7, "A": 0.1, "hinge": "both"}
STEEL_ROD = {"E": 2.1e8, "density": 7.85, "shape": "circle", "depth": 0.016, "only": "tension"}


def factors(model):
    return column(Solved(with_settings(model, analysis="buckling")).table("Buckling"), "factor")


def in_second_order(model):
    return with_settings(model, analysis="second order")


def bay(loads, rising=1e-3, falling=1e-3, rod=None):
    """Pin-jointed, 4 wide and 3 high, with all but rigid chords, and rods of those areas."""
    model = portal(loads, "pinned", height=3, span=4, bar=PIN_BAR | {"A": 1e3})
    for name, start, end, area in ("rising", 1, 3, rising), ("falling", 2, 4, falling):
        if area:
            model["Members"].append({"id": name, "start": start, "end": end}
                                    | (rod or PIN_BAR | {"A": area, "only": "tension"}))
    return model


def sway_stiffness(area):
    return 1e7 * area / 5 * 0.8**2


def factor_of(k, weight, wind):
    """The wind's forces in the lee column and the rod add 0.16 times it to the bay's tilting stiffness."""
    return k / (weight / 3 + 0.16 * abs(wind))


def gravity(total, wind=0):
    return [{"node": 2, "Fx": wind, "Fz": total / 2}, {"node": 3, "Fz": total / 2}]


@RANDOM
@pytest.mark.parametrize("wind", [0, BREATH, WIND])
def test_random_structures_reach_a_stable_state_of_the_oracle(build, seed, wind):
    """A real wind leaves one. Otherwise there may be several, and the oracle takes the nearest to ours."""
    model = build(seed, wind)
    solved = Solved(in_second_order(model))
    leaning = None if wind == WIND else set(column(solved.table("Slack members"), "member"))
    expected = BracedFrame(model, 1).solve(True, leaning).translations()
    largest = max(abs(moves).max() for moves in expected.values())
    for row in solved.table("Displacements"):
        ours = [row.get(name, 0) for name in "uvw"]
        assert ours == pytest.approx(list(expected[row["node"]]), abs=1e-5 * largest)


@RANDOM
@pytest.mark.parametrize("wind", [0, WIND])
def test_random_structures_buckle_where_the_oracle_does(build, seed, wind):
    model = build(seed, wind)
    factor, frame = factors(model)[0], BracedFrame(model).solve()
    assert frame.stands(0.999 * factor) and not frame.stands(1.001 * factor)


@RANDOM
def test_a_breath_of_wind_leaves_the_factor(build, seed):
    assert factors(build(seed, BREATH))[0] == near(factors(build(seed, 0))[0], 1e-3)


@pytest.mark.parametrize("build, seed", [(braced_frames.storeys, 8), (braced_frames.hall, 3)])
@pytest.mark.parametrize("analysis, table, name", [("linear", "Displacements", "u"),
                                                   ("second order", "Displacements", "u"),
                                                   ("buckling", "Buckling", "factor"),
                                                   ("modal", "Modes", "frequency")])
def test_the_order_of_the_rows_changes_no_result_and_no_warning(build, seed, analysis, table, name):
    def outcome(model):
        solved = Solved(model)
        values = {row.get("node", row.get("mode")): row[name] for row in solved.table(table)}
        return values, sorted(re.findall("warning: (.*)", solved.messages))

    model = with_settings(build(seed, 0), analysis=analysis)
    values, warnings = outcome(model)
    assert warnings
    for order in range(2):
        other_values, other_warnings = outcome(braced_frames.shuffled(model, order))
        assert other_values == pytest.approx(values, rel=1e-6, abs=1e-10)
        assert other_warnings == warnings


@pytest.mark.parametrize("wind", [0.1, 1e-4, -1e-4])
def test_a_bay_leans_through_its_play_onto_a_rod(wind):
    """Columns that shorten by δ leave each rod slack until the bay has swayed δ h / b."""
    model = bay(gravity(1000, wind))
    for index in 0, 2:
        model["Members"][index]["A"] = 0.1
    play, k, tilt = 500 * 3 / 1e6 * 3 / 4, sway_stiffness(1e-3), 1000 / 3
    sway = Solved(in_second_order(model)).row("Displacements", node=2)["u"]
    assert sway == near(math.copysign((abs(wind) + k * play) / (k - tilt), wind), 2e-3)


def test_second_order_collapses_just_past_the_buckling_factor():
    critical = 3 * sway_stiffness(1e-3)
    assert factors(bay(gravity(1)))[0] == near(critical, 1e-4)
    assert Solved(in_second_order(bay(gravity(0.97 * critical)))).table("Displacements")
    assert "past buckling" in refusal(in_second_order(bay(gravity(1.03 * critical))), 3)


@pytest.mark.parametrize("wind, area", [(0, 4e-4), (1e-4, 4e-4), (-1e-4, 4e-4), (5, 1e-3), (-5, 4e-4)])
def test_the_softer_rod_governs_unless_a_real_wind_holds_the_bay_against_the_other(wind, area):
    factor = factors(bay(gravity(100, wind), falling=4e-4))[0]
    assert factor == near(factor_of(sway_stiffness(area), 100, wind), 1e-4)


@pytest.mark.parametrize("wind, warned", [(0.1, False), (1, True), (-1, False), (5, False)])
def test_a_light_wind_toward_a_far_stiffer_rod_is_warned_of(wind, warned):
    solved = Solved(with_settings(bay(gravity(100, wind), falling=2e-4), analysis="buckling", modes=1))
    area = 1e-3 if wind >= 1 else 2e-4
    assert solved.row("Buckling")["factor"] == near(factor_of(sway_stiffness(area), 100, wind), 1e-3)
    assert ("crossed by a far softer one" in solved.messages) == warned


def test_prestressed_diagonals_in_two_bays_both_count_with_a_warning():
    model = bay(gravity(100) + [{"member": "rising", "dT": -20}], falling=None,
                rod=PIN_BAR | {"A": 1e-3, "alpha": 1e-4, "only": "tension"})
    model["Nodes"] += [{"id": 5, "x": 8, "z": 0, "support": "pinned"}]
    model["Members"] += [{"id": "other", "start": 3, "end": 5} | PIN_BAR | {"A": 1e-3, "only": "tension"}]
    solved = Solved(with_settings(model, analysis="buckling", modes=1))
    assert solved.table("Buckling") and "counts members other, rising on both sides" in solved.messages


def test_opposed_diagonals_in_two_bays_brace_as_a_crossed_pair_does():
    model = bay(gravity(100), falling=None)
    model["Nodes"] += [{"id": 5, "x": 8, "z": 0, "support": "pinned"}]
    model["Members"] += [{"id": "other", "start": 3, "end": 5} | PIN_BAR | {"A": 4e-4, "only": "tension"}]
    assert factors(model)[0] == near(3 * sway_stiffness(4e-4) / 100, 1e-4)
    model["Nodes"][1]["mass"] = 2
    frequency = Solved(with_settings(model, analysis="modal", modes=1)).row("Modes")["frequency"]
    assert 2 * (2 * math.pi * frequency)**2 == near(sway_stiffness(1e-3), 1e-4)


def test_a_single_rod_braces_one_way_only():
    assert "mechanism" in refusal(in_second_order(bay(gravity(100, -1e-3), falling=None)), 3)
    solved = Solved(with_settings(bay(gravity(100, 1e-3), falling=None), analysis="buckling", modes=1))
    assert solved.row("Buckling")["factor"] == near(3 * sway_stiffness(1e-3) / 100, 1e-4)
    assert "rising, which the loads leave barely taut" in solved.messages


def test_a_tie_that_is_just_taut_holds_a_column_on_one_side_only():
    def tied(thrust, sides):
        model = chain([0, 5], ["fixed"], [{"node": 2, "Fx": -thrust}], analysis="second order")
        for side in sides:
            model["Nodes"].append({"id": f"at{side}", "x": 5, "z": side, "support": "pinned"})
            model["Members"].append({"id": f"tie{side}", "start": 2, "end": f"at{side}", "only": "tension"}
                                    | PIN_BAR)
        return model

    euler = math.pi**2 * EI / 100
    assert Solved(tied(0.9 * euler, [2])).row("Displacements", node=2)["w"] == 0
    assert "past buckling" in refusal(tied(1.1 * euler, [2]), 3)
    assert Solved(tied(1.1 * euler, [2, -2])).row("Displacements", node=2)["w"] == 0


@pytest.mark.parametrize("ends", [{"hinge": "both"}, {}], ids=["hinged", "rigid"])
@pytest.mark.parametrize("wind", [0, 0.01, 5])
def test_a_rod_does_not_buckle_under_its_own_weight(ends, wind):
    model = bay(gravity(1000, wind) + [{"gz": 9.81}], rod=STEEL_ROD | ends)
    k = 2.1e8 * math.pi * 0.008**2 / 5 * 0.8**2
    assert factors(model)[0] == near(factor_of(k, 1000, wind), 2e-3)
    solved = Solved(in_second_order(model))
    assert sum(column(solved.table("Reactions"), "Rx")) == pytest.approx(-wind, abs=1e-6)
    for name in ("rising", "falling") if ends else ():
        moments = column(solved.rows("Internal forces", member=name), "M")
        assert abs(moments[-1]) < 1e-4 * max(map(abs, moments))


def test_rigid_rods_between_pins_in_space_do_not_spin():
    def sway(ends):
        model = braced_frames.hall(1, WIND)
        model["Nodes"] += [{"id": "P", "x": -9, "y": -9, "z": 0, "support": "pinned"},
                           {"id": "Q", "x": -9, "y": -9, "z": -3, "ku": 10, "kv": 10}]
        model["Members"].append({"id": "hanger", "start": "P", "end": "Q", "G": 8e7} | STEEL_ROD | ends)
        model["Loads"].append({"node": "Q", "Fz": -5})
        return column(Solved(model).table("Displacements"), "w")

    assert sway({}) == near(sway({"hinge": "both"}))


@pytest.mark.parametrize("falling, left_out", [(1e-3, "falling"), (4e-4, "rising")])
def test_of_a_crossed_pair_one_vibrates(falling, left_out):
    model = with_settings(bay([], falling=falling), analysis="modal", modes=1)
    model["Nodes"][1]["mass"] = 2
    solved = Solved(model)
    assert math.tau * solved.row("Modes")["frequency"] == near(math.sqrt(sway_stiffness(falling) / 2), 1e-4)
    assert f"only one acts; member {left_out} adds only mass" in solved.messages


def test_rods_that_are_preloaded_both_act():
    cold = [{"member": name, "dT": -50} for name in ("rising", "falling")]
    model = bay(cold, rod=PIN_BAR | {"A": 1e-3, "only": "tension", "alpha": 1e-5})
    model["Nodes"][1]["mass"] = 2
    solved = Solved(with_settings(model, analysis="modal", modes=1))
    assert math.tau * solved.row("Modes")["frequency"] == near(math.sqrt(2 * sway_stiffness(1e-3) / 2), 1e-4)
    solved = Solved(with_settings(model | {"Loads": cold + gravity(100)}, analysis="buckling", modes=1))
    assert solved.row("Buckling")["factor"] > 1.9 * factor_of(sway_stiffness(1e-3), 100, 0)
    assert "counts members rising, falling on both sides of a sway" in solved.messages


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("wind", [0, 1e-7])
def test_rods_that_are_joined_where_they_cross_stand(seed, wind):
    """The node in the middle has play of its own, and hardly any force to hold it."""
    model = braced_frames.storeys(seed, wind, 8)
    nodes = {node["id"]: node for node in model["Nodes"]}
    for rod in [member for member in model["Members"] if "only" in member]:
        middle = rod["id"][:-1]
        start, end = nodes[rod["start"]], nodes[rod["end"]]
        nodes[middle] = {"id": middle} | {x: (start[x] + end[x]) / 2 for x in "xy"}
        model["Members"].append(rod | {"id": rod["id"] + "2", "start": middle})
        rod["end"] = middle
    loads = [load for load in model["Loads"] if "node" in load]
    model |= {"Nodes": list(nodes.values()), "Loads": loads}
    solved = Solved(in_second_order(model))
    assert sum(column(solved.table("Reactions"), "Ry")) == near(-sum(column(loads, "Fy")), 1e-8)
    assert factors(model | {"Loads": loads + [{"gy": -9.81}]})[0] > 2


def test_a_row_of_hangers_all_act_in_vibration():
    model = chain(range(0, 21, 4), ["pinned"] + [None] * 4 + ["roller"], bar=BAR | {"density": 2},
                  analysis="modal")
    for node in range(2, 6):
        model["Nodes"].append({"id": f"top{node}", "x": 4 * node - 4, "z": -3, "support": "pinned"})
    hangers = [{"id": f"h{node}", "start": node, "end": f"top{node}"} | PIN_BAR | {"A": 2e-3}
               for node in range(2, 6)]

    def frequencies(only):
        members = model["Members"] + [hanger | only for hanger in hangers]
        return column(Solved(model | {"Members": members}).table("Modes"), "frequency")

    assert frequencies({"only": "tension"}) == near(frequencies({}))
