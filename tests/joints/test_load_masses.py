"""Loads as mass, against closed forms and a fine mesh of cubic elements. EI = 1e4, EA = 1e6."""
import math

import numpy as np
import pytest
from scipy.linalg import eigh

from support import floors
from support.frames import (BAR, EA, EI, SPACE_BAR, assert_same_rows, chain, column, near, portal,
                            with_settings)
from support.product import Solved, refusal, run

G, L = 9.81, 20
ACCURACY = 2e-5


def modal(model, modes=3, **shares):
    cases = [{"case": case, "mass": share} for case, share in (shares or {"1": 1}).items()]
    return with_settings(model, analysis="modal", modes=modes, force="kN", length="m") | {"Cases": cases}


def beam(loads, supports=("pinned", "pinned"), **options):
    return chain([0, L], supports, [{"member": 1} | load for load in loads], **options)


def omegas(model):
    return [2 * math.pi * f for f in column(Solved(model).table("Modes"), "frequency")]


def summary(model):
    solved = Solved(model)
    return run("solve", solved.path, "--print", "summary").stdout


def by_fine_mesh(per_length, singles, count, elements=160):
    """Of a beam on two pins, in bending. Masses begin and end at the mesh's nodes."""
    h, size = L / elements, 2 * elements + 2
    K, M = np.zeros((size, size)), np.zeros((size, size))
    t, weights = np.polynomial.legendre.leggauss(5)
    t, weights = (t + 1) / 2, weights * h / 2
    N = np.array([1 - 3 * t**2 + 2 * t**3, h * t * (1 - t)**2, 3 * t**2 - 2 * t**3, h * t**2 * (t - 1)])
    B = np.array([12 * t - 6, h * (6 * t - 4), 6 - 12 * t, h * (6 * t - 2)]) / h**2
    for e in range(elements):
        own = slice(2 * e, 2 * e + 4)
        K[own, own] += EI * (B * weights) @ B.T
        M[own, own] += (N * weights * [per_length(x) for x in (e + t) * h]) @ N.T
    for x, mass in singles.items():
        M[2 * round(x / h), 2 * round(x / h)] += mass
    free = np.ix_(*[[i for i in range(size) if i not in (0, size - 2)]] * 2)
    return list(eigh(M[free], K[free], eigvals_only=True)[::-1][:count]**-0.5)


@pytest.mark.parametrize("density, share", [(0, 1), (2, 0.3), (None, "30%")])
def test_a_uniform_load(density, share):
    mass = 0.1 * (density or 0) + (1 if share == 1 else 0.3) * 12 / G
    model = modal(beam([{"q": 12}], each=[{"density": density}]), **{"1": share})
    assert omegas(model) == near([(n * math.pi / L)**2 * math.sqrt(EI / mass) for n in (1, 2, 3)], ACCURACY)


def test_a_point_load_on_a_beam_without_mass_has_two_modes():
    a, b, m = 6, 14, 50 / G
    model = modal(beam([{"Fz": 50, "at": a}], each=[{"density": 0}]))
    assert omegas(model) == near([math.sqrt(3 * EI * L / (a * b)**2 / m), math.sqrt(EA * L / (a * b) / m)])
    assert "has only 2 of the 3 modes" in summary(model)


@pytest.mark.parametrize("load", [{"node": 2, "Fz": -50}, {"member": 1, "Fz": -50, "at": "100%"}])
def test_a_load_at_a_cantilever_s_tip_is_mass_in_every_translation(load):
    model = modal(chain([0, L], ["fixed"], [load], axes="xyz", bar=SPACE_BAR | {"Iz": 4e-3}))
    assert omegas(model) == near([math.sqrt(k * G / 50) for k in (3 * EI / L**3, 12 * EI / L**3, EA / L)])


@pytest.mark.parametrize("loads, per_length, singles, density", [
    ([{"q": 9, "from": 5, "to": 8}], lambda x: 9 * (5 < x < 8), {}, 0),
    ([{"q": 0, "q2": 20}], lambda x: x, {}, 0),
    ([{"q": 2, "q2": 12, "from": 2, "to": 12}, {"q": 30, "from": 11, "to": 13}, {"Fz": 80, "at": 7}],
     lambda x: x * (2 < x < 12) + 30 * (11 < x < 13), {7: 80}, 2),
    ([{"Fz": 80, "at": 7}, {"Fz": 20, "at": 7.5}, {"Fz": -30, "at": 7}, {"Fz": -9, "at": 3}], lambda x: 0,
     {7: 50, 7.5: 20}, 2),
    ([{"q": 10}, {"q": -4, "to": 5}, {"q": -15, "from": 16}], lambda x: 6 if x < 5 else 10 * (x < 16), {}, 0),
    ([{"q": -5, "q2": 15}], lambda x: max(x - 5, 0), {}, 0),
    ([{"q": 1 + i % 3, "from": i, "to": i + 1} for i in range(20)], lambda x: 1 + int(x) % 3, {}, 0),
])
@pytest.mark.parametrize("modes", [1, 3])
def test_uneven_loads(loads, per_length, singles, density, modes):
    model = modal(beam(loads, each=[{"density": density / 100, "A": 10}]), modes)
    expected = by_fine_mesh(lambda x: 0.1 * density + per_length(x) / G,
                            {x: force / G for x, force in singles.items()}, modes)
    assert omegas(model) == pytest.approx(expected, rel=ACCURACY)


@pytest.mark.parametrize("columns", [{}, {"rigid_start": 0.5, "rigid_end": 1}, {"hinge": "both"}])
def test_a_load_acts_as_a_density_does(columns):
    """The shares too. The self weight adds nothing."""
    loads = [{"case": "G", "self weight": 1.1}, {"case": "G", "member": "all", "q": 0.1 * G},
             {"case": "Q", "member": "all", "q": 0.4 * G}, {"case": "W", "member": 2, "q": 99}]
    ours = modal(portal(loads, bar=BAR | {"density": 2}, each=[{}, columns]), 4, G=1, Q=0.5)
    same = modal(portal(loads, bar=BAR | {"density": 5}, each=[{}, columns]), 4, G=0)
    assert_same_rows(Solved(ours).table("Modes"), Solved(same).table("Modes"), rel=1e-6)
    assert "the self weight in case 'G' adds no mass" in summary(ours)


def test_mass_on_a_rigid_zone_and_on_a_bar_that_stays_straight():
    k = 500
    for columns in ({"rigid_end": 19.99}, {"hinge": "both", "I": None}):
        loads = [{"Fz": 50, "at": 12}, {"q": 6, "from": 5, "to": 10}]
        model = modal(beam(loads, ["pinned", {"kw": k}], each=[columns]), 1)
        inertia = (50 * 12**2 + 6 * (10**3 - 5**3) / 3) / G
        assert omegas(model) == near([math.sqrt(k * L**2 / inertia)], 1e-6)


def test_a_mass_on_an_end_that_slides():
    model = modal(beam([{"Fz": 50, "at": L}], ["fixed", "fixed"], each=[{"release_end": "u w"}]), 2)
    assert omegas(model) == near([math.sqrt(k * G / 50) for k in (12 * EI / L**3, EA / L)], ACCURACY)


def test_the_shares_are_of_the_whole_mass():
    """A quarter of it stands on a support."""
    loads = [{"Fz": 60, "at": 8}, {"Fz": 20, "at": 0}]
    modes = Solved(modal(beam(loads), 2)).table("Modes")
    assert column(modes, "mass z") + column(modes, "mass x") == near([0.75, 0, 0, 0.75])


def test_floor_loads_count_whole():
    model = modal(floors.building(pz=-5), 2)
    solved = Solved(model)
    weight = sum(column(solved.table("Reactions"), "Rz"))
    assert f"add a mass that weighs {weight:g} kN" in summary(model)
    assert len(solved.table("Modes")) == 2


def test_a_sway_adds_no_mass():
    loads = [{"case": "G", "member": 2, "q": 10}, {"case": "S", "sway_x": 0.005}]
    swaying = portal(loads) | {"Combinations": [{"formula": "G + S"}]}
    assert omegas(modal(swaying, G=1)) == near(omegas(modal(portal(loads[:1]), G=1)))


def test_what_is_refused_or_warned_of():
    without_units = with_settings(beam([{"q": 1}]), analysis="modal") | {"Cases": [{"case": 1, "mass": 1}]}
    assert "Cases!B2: loads become mass through g, which needs units" in refusal(without_units)
    assert "has no downward forces" in refusal(modal(beam([{"q": -1}])))
    assert "Cases!B2: mass must be 0 or more" in refusal(modal(beam([{"q": 1}]), **{"1": -1}))
    assert "takes them 30 times" in summary(modal(beam([{"q": 1}]), **{"1": 30}))
    twice = chain([0, L], ["fixed", {"mass": 5}], [{"node": 2, "Fz": 49}])
    assert "node '2' has a mass in Nodes" in summary(modal(twice, 1))
