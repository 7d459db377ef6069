"""Mechanisms, poor conditioning and broken topology, on both factorisations and at any scale."""
import math
import re

import pytest

from support import oracle, random_frames
from support.frames import BAR, EI, SOLVERS, SPACE_BAR, chain, column, near, portal
from support.product import Solved, refusal, run

UNITS = [(1, 1), (1e3, 1e3), (1e-6, 1e3), (1e9, 1e-3)]  # of force and length, per kN and m
on_both_solvers = pytest.mark.parametrize("solver", SOLVERS)


def bar_in(force, length):
    return {"E": 1e7 * force / length**2, "A": 0.1 * length**2, "I": 1e-3 * length**4}


def mechanism(model, solver):
    return refusal(model, 3, "--solver", solver).split(".xlsx")[-1]


def names(message, node, direction):
    return re.search(rf"(?<![\w!]){node}\b.*(?<!\w){direction}(?!\w)", message)


@on_both_solvers
@pytest.mark.parametrize("force, length", UNITS)
@pytest.mark.parametrize("degrees, load", [(0, {"Fz": 1}), (0, {"Fx": 1}), (0, None), (31.7, {"Fz": 1})])
def test_three_hinges_in_a_line_are_a_mechanism(degrees, load, force, length, solver):
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    model = chain([(x * length * c, x * length * s) for x in (0, 3.3, 7.1)], ["pinned", None, "roller"],
                  [{"node": 2} | load] if load else [], bar=bar_in(force, length), each=[{"hinge": "end"}])
    assert names(mechanism(model, solver), 2, "w")


@on_both_solvers
def test_other_mechanisms_are_named(solver):
    load = [{"node": 2, "Fx": 1}]
    assert names(mechanism(portal(load, "pinned", each=[{}, {"hinge": "both"}]), solver), 2, "u")
    assert names(mechanism(chain([0, 4, 8], ["roller"] * 3, load), solver), 2, "u")
    assert names(mechanism(chain([0, 4], ["pinned", "pinned"], load, "xyz"), solver), 2, "φx")
    flat_truss = chain([0, (1, 2, 2), (5, 1, 0)], ["pinned", None, "pinned"], load, "xyz",
                       bar=SPACE_BAR | {"hinge": "both"})
    assert names(mechanism(flat_truss, solver), 2, "v")


@on_both_solvers
def test_one_loose_joint_in_a_long_beam_is_found(solver):
    count = 300
    supports = ["fixed"] + [None if index == 211 else "roller" for index in range(1, count)]
    each = [{"hinge": "both"} if index in (210, 211) else {} for index in range(count - 1)]
    assert names(mechanism(chain(range(count), supports, [{"node": 5, "M": 1}], each=each), solver), 212, "w")


@on_both_solvers
@pytest.mark.parametrize("stiffer", [1e3, 1e6, 1e9])
def test_a_stiff_link_does_not_hide_a_mechanism(stiffer, solver):
    model = chain([(0, 0), (0.7, -4), (6.1, -4.6), (6.3, 0)], ["pinned", None, None, "pinned"],
                  [{"node": 2, "Fz": 1}], each=[{}, {"hinge": "both", "A": 0.1 * stiffer}])
    assert names(mechanism(model, solver), 2, "u")


def rigid_portal_sway(load, height, span):
    """Without axial strain, with one EI throughout."""
    ratio = height / span
    return load * height**3 / (12 * EI) * (3 * ratio + 2) / (6 * ratio + 1)


@on_both_solvers
@pytest.mark.parametrize("force, length", UNITS)
def test_a_sound_portal_solves_quietly_in_any_units(force, length, solver):
    bar = bar_in(force, length)
    solved = Solved(portal([{"node": 2, "Fx": force}], height=4 * length, span=6 * length,
                           bar=bar | {"A": 1e3 * bar["A"]}), "--solver", solver)
    assert solved.row("Displacements", node=2)["u"] == near(length * rigid_portal_sway(1, 4, 6), 1e-4)
    assert solved.messages == ""


@on_both_solvers
@pytest.mark.parametrize("force, length", UNITS)
@pytest.mark.parametrize("stiffer", [1e6, 1e9])
def test_lost_digits_are_owned_up_to(stiffer, force, length, solver):
    bar = bar_in(force, length)
    solved = Solved(portal([{"node": 2, "Fx": force}], height=4 * length, span=6 * length,
                           bar=bar | {"A": stiffer * bar["A"]}), "--solver", solver)
    sway = solved.row("Displacements", node=2)["u"]
    warned = re.search(r"(\d+) (significant )?digit", solved.messages)
    assert warned or stiffer < 1e9
    assert sway == near(length * rigid_portal_sway(1, 4, 6), 10.0 ** -int(warned[1] if warned else 6))


@on_both_solvers
def test_a_cantilever_of_a_thousand_pieces_is_not_a_mechanism(solver):
    solved = Solved(chain([index / 100 for index in range(1001)], ["fixed"], [{"node": 1001, "Fz": 3}]),
                    "--solver", solver)
    tip = solved.row("Displacements", node=1001)["w"]
    warned = re.search(r"(\d+) (significant )?digit", solved.messages)
    assert tip == near(3 * 10**3 / (3 * EI), 10.0 ** -int(warned[1] if warned else 6))


@on_both_solvers
def test_a_soft_spring_is_enough_to_hold_a_structure(solver):
    solved = Solved(chain([0, 4], [{"support": "roller", "ku": 1e-3}, "roller"], [{"node": 2, "Fx": 1}]),
                    "--solver", solver)
    assert solved.row("Displacements", node=1)["u"] == near(1e3, 1e-6)


@pytest.mark.parametrize("axes, start, end", [("xz", "u", "u"), ("xz", "w", "w"), ("xz", "w φ", "φ"),
                                              ("xyz", "φx", "φx"), ("xyz", "φz", "v φz")])
def test_releases_that_leave_a_member_loose_are_refused_by_cell(axes, start, end):
    model = chain([0, 4], ["fixed", "fixed"], [{"node": 2, "Fx": 1}], axes,
                  each=[{"release_start": start, "release_end": end}])
    assert re.search(r"Members![A-Z]2", refusal(model))


@pytest.mark.parametrize("space", ["xz", "xyz"])
@pytest.mark.parametrize("seed", range(20))
def test_the_verdict_on_a_random_frame_is_the_oracles(seed, space):
    model = random_frames.any_frame(seed, space, 6)
    model["Loads"] = [{"node": "n1", "Fx": 1}]
    del model["Combinations"]
    try:
        oracle.Frame(model).solve()
        status = 0
    except oracle.Mechanism:
        status = 3
    solved = Solved(model)
    for solver in SOLVERS:
        run("solve", solved.path, "--print", "reactions", "--solver", solver, status=status)


def cantilever():
    return chain([0, 4], ["fixed"], [{"node": 2, "Fz": 1}])


@pytest.mark.parametrize("sheet, row, cell", [
    ("Members", {"id": 2, "start": 2, "end": 2, **BAR}, r"Members![A-C]3"),
    ("Members", {"id": 1, "start": 1, "end": 2, **BAR}, r"Members!A3"),
    ("Members", {"id": 2, "start": 2, "end": 9, **BAR}, r"Members!C3"),
    ("Nodes", {"id": 2, "x": 9, "z": 0}, r"Nodes!A4"),
    ("Loads", {"node": 9, "Fz": 1}, r"Loads!A3"),
])
def test_broken_topology_is_refused_by_cell(sheet, row, cell):
    model = cantilever()
    model[sheet].append(row)
    assert re.search(cell, refusal(model))


def test_a_member_between_two_nodes_at_one_place_is_refused():
    assert re.search(r"Members![A-C]3", refusal(chain([0, 4, 4], ["fixed"], [{"node": 2, "Fz": 1}])))


def test_a_loose_node_is_a_warning_until_it_is_loaded():
    model = cantilever()
    model["Nodes"].append({"id": 3, "x": 9, "z": 0})
    solved = Solved(model)
    assert solved.row("Displacements", node=2)["w"] == near(4**3 / (3 * EI))
    assert "Nodes!A4" in solved.messages
    model["Loads"].append({"node": 3, "Fz": 1})
    loaded = Solved(model)
    assert run("solve", loaded.path, "--print", "reactions", status=None).returncode in (2, 3)


def test_two_nodes_at_one_place_are_a_warning_and_stay_apart():
    model = chain([0, 4, 4, 8], ["fixed", None, None, "fixed"], [{"node": 2, "Fz": 1}])
    del model["Members"][1]
    solved = Solved(model)
    assert column(solved.table("Displacements"), "w") == near([0, 4**3 / (3 * EI), 0, 0])
    assert re.search(r"Nodes![A-C]4", solved.messages)
