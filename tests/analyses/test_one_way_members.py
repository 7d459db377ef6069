"""Members that act in tension or in compression only. EA = 1e6."""
import itertools
import math
import random
import re

import numpy as np
import pytest

from support import oracle, random_frames, verification
from support.frames import (BAR, EA, EI, SOLVERS, assert_same_rows, chain, column, combination, near, pick,
                            portal, with_settings)
from support.product import Solved, parse_table, refusal, run

ROD = {"E": 1e7, "A": 0.1, "hinge": "both"}


def braced_bay(loads, only="tension"):
    model = portal(loads, "pinned", height=3, span=4, bar=ROD)
    model["Members"] += [{"id": "rising", "start": 1, "end": 3, "only": only, **ROD},
                         {"id": "falling", "start": 2, "end": 4, "only": only, **ROD}]
    return model


def axial(solved, member, case="1"):
    return solved.row("Internal forces", case=case, member=member, position=0)["N"]


WINDS = [{"case": "west", "node": 2, "Fx": 12}, {"case": "east", "node": 3, "Fx": -12}]


def test_crossed_rods():
    solved = Solved(braced_bay(WINDS))
    sway = (15**2 * 5 + 12**2 * 4 + 9**2 * 3) / (12 * EA)
    rows = [
        ("from the left: the rising rod", 15, axial(solved, "rising", "west")),
        ("from the left: the falling rod", 0, axial(solved, "falling", "west")),
        ("from the left: sway", sway, solved.row("Displacements", case="west", node=2)["u"]),
        ("from the right: the rising rod", 0, axial(solved, "rising", "east")),
        ("from the right: the falling rod", 15, axial(solved, "falling", "east")),
        ("from the right: sway", -sway, solved.row("Displacements", case="east", node=3)["u"]),
    ]
    verification.record(
        "Crossed rods",
        "A pin-jointed bay 4 wide and 3 high, with EA = 1e6 and diagonals that act in tension only, under "
        "12 from either side, against statics and virtual work.",
        rows, rel=1e-9)
    assert solved.table("Slack members") == [{"case": "west", "member": "falling"},
                                             {"case": "east", "member": "rising"}]


def test_struts_that_act_in_compression_only():
    solved = Solved(braced_bay(WINDS, "compression"))
    assert [axial(solved, name, "west") for name in ("rising", "falling")] == near([0, -15])


def test_a_combination_is_solved_whole():
    solved = Solved(braced_bay(WINDS) | {"Combinations": combination("C", west=1, east=3)})
    assert [axial(solved, name, "C") for name in ("rising", "falling")] == near([0, 30])


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("wind", [12, 0.012, -0.012])
def test_gravity_that_slackens_both_rods_at_first(wind, solver):
    loads = [{"node": 2, "Fx": wind, "Fz": 500}, {"node": 3, "Fz": 500}]
    solved = Solved(braced_bay(loads), "--solver", solver)
    forces = [axial(solved, "rising"), axial(solved, "falling")]
    assert forces == near([max(1.25 * wind, 0), max(-1.25 * wind, 0)])


def test_gravity_alone_leaves_play_but_the_forces_are_determined():
    solved = Solved(braced_bay([{"node": node, "Fz": 500} for node in (2, 3)]))
    assert column(solved.rows("Internal forces", position=0), "N") == near([-500, 0, -500, 0, 0])
    assert "play" in solved.messages


def test_a_case_that_cannot_stand_alone_is_a_warning():
    model = chain([0, 4], ["pinned", "roller"], [{"case": "push", "node": 2, "Fx": -5},
                                                 {"case": "pull", "node": 2, "Fx": 8}],
                  bar=ROD | {"only": "tension"})
    assert "push" in refusal(model, 3)
    solved = Solved(model | {"Combinations": combination("C", push=1, pull=1)})
    assert axial(solved, 1, "C") == near(3)
    assert "push" in solved.messages


def test_heat_and_settlement_decide_too():
    loads = [{"case": "hot", "member": 1, "dT": 10}, {"case": "cold", "member": 1, "dT": -10},
             {"case": "closer", "node": 2, "u": -0.001}, {"case": "apart", "node": 2, "u": 0.001}]
    solved = Solved(chain([0, 4], ["pinned", "pinned"], loads, bar=ROD | {"only": "tension", "alpha": 1e-5}))
    assert [axial(solved, 1, load["case"]) for load in loads] == near([0, 100, 0, 250])
    assert column(solved.table("Slack members"), "case") == ["hot", "closer"]


def test_the_weight_of_a_slack_rod_still_reaches_the_supports():
    model = braced_bay([{"node": 2, "Fx": 100}, {"gz": 10}])
    for row in model["Members"]:
        row["density"] = 1
    solved = Solved(model)
    assert column(solved.table("Slack members"), "member") == ["falling"]
    assert sum(column(solved.table("Reactions"), "Rz")) == near(-20)


def test_a_beam_lifts_off_a_bearing():
    model = chain([0, 4, 8, (8, 1)], ["pinned", "roller", None, "pinned"], [{"member": 1, "qz": 10}],
                  each=[{}, {}, {"hinge": "both", "only": "compression"}])
    solved = Solved(model)
    assert column(solved.table("Reactions"), "Rz") == near([-20, -20, 0])
    assert solved.row("Displacements", node=3)["w"] == near(-4 * 10 * 4**3 / (24 * EI))


def test_second_order_with_a_slack_rod():
    model = with_settings(braced_bay([{"node": 2, "Fx": 12, "Fz": 300}, {"node": 3, "Fz": 300}]),
                          analysis="second order")
    without = model | {"Members": model["Members"][:3] + [model["Members"][3] | {"only": None}]}
    assert pick(Solved(model).row("Displacements", node=2), "u w") == near(
        pick(Solved(without).row("Displacements", node=2), "u w"), 1e-6)


def star(seed):
    """A node held by one-way bars of unit length, and every state of them that holds the load."""
    draw = random.Random(seed)
    angles = [draw.uniform(0, 2 * math.pi) for _ in range(6)]
    stiffness = np.array([10 ** draw.uniform(0, 3) for _ in angles])
    senses = np.array([draw.choice([1, -1]) for _ in angles])
    stretch = -np.transpose([np.cos(angles), np.sin(angles)])
    model = {"Nodes": [{"id": "hub", "x": 0, "z": 0}] + [
                 {"id": index, "x": x, "z": z, "support": "pinned"} for index, (x, z) in enumerate(-stretch)],
             "Members": [{"id": index, "start": "hub", "end": index, "E": k, "A": 1, "hinge": "both",
                          "only": "tension" if sense > 0 else "compression"}
                         for index, (k, sense) in enumerate(zip(stiffness, senses))],
             "Loads": [{"node": "hub", "Fx": 1}]}
    answers = []
    for active in map(np.array, itertools.product([False, True], repeat=len(angles))):
        if sum(active) >= 2:
            moved = np.linalg.solve(stretch.T * (stiffness * active) @ stretch, [1, 0])
            if all((senses * (stretch @ moved) > 0) == active):
                answers.append(list(stiffness * active * (stretch @ moved)))
    return model, answers


@pytest.mark.parametrize("seed", range(30))
def test_the_one_state_that_holds_is_found_among_all(seed):
    model, answers = star(seed)
    solved = Solved(model)
    done = run("solve", solved.path, "--print", "End forces", status=0 if answers else 3)
    if answers:
        assert column(parse_table(done.stdout)[1::2], "X*") == near(answers[0], 1e-7)


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
@pytest.mark.parametrize("seed", range(2))
def test_a_random_frame_with_a_rod_between_every_two_nodes(seed, space):
    """It is the linear frame without the slack rods, and only those are strained the wrong way."""
    model, draw = random_frames.sound_frame(seed, space, 5), random.Random(seed)
    senses = {"tension": 1, "compression": -1}
    rods = [ROD | {"id": a["id"] + b["id"], "start": a["id"], "end": b["id"], "A": draw.uniform(0.002, 0.06),
                   "only": draw.choice(list(senses))} for a, b in itertools.combinations(model["Nodes"], 2)]
    model["Loads"] = [row for row in model["Loads"] if "node" in row or "member" in row]
    solved = Solved(model | {"Members": model["Members"] + rods})
    slack = column(solved.rows("Slack members", case="C"), "member")
    taut = [rod for rod in rods if rod["id"] not in slack]
    solution = oracle.Frame(model | {"Members": model["Members"] + taut}).solve("C")
    assert_same_rows(solved.rows("Displacements", case="C"), solution.displacements(), 1e-8)
    for rod in rods:
        moves = column(solved.rows("Internal forces", case="C", member=rod["id"]), "u*")
        strain = senses[rod["only"]] * (moves[-1] - moves[0])
        assert strain >= 0 if rod in taut else strain <= 0


def test_a_member_that_is_compressed_when_taut_and_stretched_when_slack_acts_as_hinged():
    """Its bending stiffness decides which way a skew spring pushes its end."""
    model = chain([0, 4], ["fixed", {"support": "φ", "ku": 100, "kw": 100}],
                  [{"node": 2, "Fx": -1, "Fz": -3}], bar=BAR | {"only": "tension"})
    model["Springs"] = [{"id": "skew", "start": 2, "k": 200, "dx": 1, "dz": 1}]
    solved = Solved(model)
    hinged = np.linalg.solve([[200 + EA / 4, 100], [100, 200]], [-1, -3])
    assert pick(solved.row("Displacements", node=2), "u w") == near(list(hinged))
    assert re.search(r"Members![A-Z]2.*hinged", solved.messages)
