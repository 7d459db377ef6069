"""Beams on a Winkler bed, against Hetényi, Beams on Elastic Foundation (1946)."""
import math
from math import cos, cosh, exp, pi, sin, sinh

import numpy as np
import pytest

from support import hetenyi, verification
from support.balance import equilibrium
from support.frames import BAR, EI, assert_same_rows, chain, column, near, pick
from support.product import Solved

LENGTH = 10
ENDS = [(None, None), ("pinned", "pinned"), ("fixed", "fixed"), ("fixed", None), (None, "pinned")]
LOADS = {"force": {"at": 3.7, "Fz": 100}, "couple": {"at": 6.1, "M": 80},
         "part": {"from": 2, "to": 5.5, "qz": 30}}
SLENDERNESS = [0.01, 0.1, 0.7, 2, 5, 17, 100, 1000]  # λl


def bed_of(wave):
    return 4 * EI * wave ** 4


def on_bed(points, supports, loads, k, bar=BAR, **settings):
    """A free end is held along the beam, which the bed does not do."""
    supports = [supports[0] or "u", *[None] * (len(points) - 2), supports[1]]
    return chain(points, supports, loads, bar=bar | {"foundation": k}, **settings)


def at(solved, position, name, member=1):
    return solved.rows("Internal forces", member=member, position=position)[-1][name]


def test_the_closed_forms():
    P, M, q, wave = 100, 80, 30, 0.5
    k, t = bed_of(wave), wave * LENGTH

    def beam(length, supports, load):
        return Solved(on_bed([0, length], supports, [{"member": 1} | load], k, stations=2))

    free, hinged, fixed = ENDS[:3]
    force, couple = (beam(200, free, {"at": 100} | load) for load in ({"Fz": P}, {"M": M}))
    part, end = beam(200, free, {"from": 98, "to": 102, "qz": q}), beam(200, free, {"at": 0, "Fz": P})
    short = beam(LENGTH, free, {"at": 5, "Fz": P})
    simple, clamped = beam(LENGTH, hinged, {"qz": q}), beam(LENGTH, fixed, {"qz": q})
    verification.record(
        "Beams on an elastic bed",
        """One member with EI = 1e4 on a bed of k = 2500, so that λ = 0.5, under P = 100, M = 80 or q = 30. A
        length of 200 stands for infinity; the finite beams have 10. Against Hetényi's closed forms.""",
        [("infinite, force: w under it", P * wave / (2 * k), at(force, 100, "w*")),
         ("infinite, force: M under it", P / (4 * wave), at(force, 100, "M")),
         ("infinite, couple: φ under it", M * wave ** 3 / k, at(couple, 100, "φ*")),
         ("infinite, q over 4: w at its middle", q / k * (1 - exp(-1) * cos(1)), at(part, 100, "w*")),
         ("semi-infinite, force at the end: w there", 2 * P * wave / k, at(end, 0, "w*")),
         ("the same: least M", -P / wave * exp(-pi / 4) * sin(pi / 4),
          end.row("Extremes", quantity="M")["min"]),
         ("free ends, force at the middle: w there",
          P * wave / (2 * k) * (cosh(t) + cos(t) + 2) / (sinh(t) + sin(t)), at(short, 5, "w*")),
         ("the same: M there", P / (4 * wave) * (cosh(t) - cos(t)) / (sinh(t) + sin(t)), at(short, 5, "M")),
         ("hinged ends, q: w at the middle",
          q / k * (1 - 2 * cosh(t / 2) * cos(t / 2) / (cosh(t) + cos(t))), at(simple, 5, "w*")),
         ("fixed ends, q: M at an end", -q / (2 * wave ** 2) * (sinh(t) - sin(t)) / (sinh(t) + sin(t)),
          at(clamped, 0, "M"))], rel=1e-9)


@pytest.mark.parametrize("supports", ENDS, ids=str)
@pytest.mark.parametrize("slenderness", SLENDERNESS)
def test_a_finite_beam_at_every_station(slenderness, supports):
    k = bed_of(slenderness / LENGTH)
    loads = [{"case": case, "member": 1} | load for case, load in LOADS.items()]
    solved = Solved(on_bed([0, LENGTH], supports, loads, k, stations=20))
    for case, load in LOADS.items():
        beam, rows = hetenyi.Beam(EI, k, LENGTH, supports, [load]), solved.rows("Internal forces", case=case)
        x = column(rows, "position")
        expected = [beam.inside(here, here == before) for before, here in zip([None] + x, x)]
        beside = [beam.inside(min(LENGTH, a + 0.5 * LENGTH / slenderness), True) for a in (2, 3.7, 6.1)]
        for name in expected[0]:
            size = max(abs(row[name]) for row in expected + beside)
            assert column(rows, name) == pytest.approx(column(expected, name), rel=0, abs=1e-6 * size), name
    sums = equilibrium(solved)
    assert column(sums, "reactions") == pytest.approx([-row["loads"] for row in sums], 1e-6, 1e-4)
    assert slenderness < 0.1 or set(column(sums, "verdict")) == {"balanced"}


@pytest.mark.parametrize("slenderness", [0.5, 6, 80, 1000])
def test_extremes_are_reached_and_never_passed(slenderness):
    k, loads = bed_of(slenderness / LENGTH), list(LOADS.values())
    solved = Solved(on_bed([0, LENGTH], ENDS[3], [{"member": 1} | load for load in loads], k))
    beam = hetenyi.Beam(EI, k, LENGTH, ENDS[3], loads)
    nearby = np.add.outer([0, 2, 3.7, 5.5, 6.1], np.linspace(-3, 3, 13) * LENGTH / slenderness)
    samples = [beam.inside(x, after) for x in {*np.clip(nearby, 0, LENGTH).flat} for after in (False, True)]
    for name in "V", "M", "w*", "p":
        row, values = solved.row("Extremes", quantity=name), column(samples, name)
        tolerance = 1e-6 * max(map(abs, values))
        assert row["min"] - tolerance <= min(values) and max(values) <= row["max"] + tolerance, row
        for extreme in "min", "max":
            sides = [beam.inside(row[extreme + " at"], after)[name] for after in (False, True)]
            assert min(abs(side - row[extreme]) for side in sides) <= tolerance, row


@pytest.mark.parametrize("shear", [{}, {"As": 0.02, "nu": 0.2}], ids=["bending", "shear"])
@pytest.mark.parametrize("slenderness", [0.1, 3, 40, 300])
def test_a_member_cut_in_three(slenderness, shear):
    def solved(points, loads):
        loads += [{"member": "all", "qz": 5, "dTz": 10}]
        bar = BAR | shear | {"alpha": 1e-5, "width": 0.3, "depth": 0.4}
        return Solved(on_bed(points, ENDS[4], loads, bed_of(slenderness / LENGTH), bar))

    whole = solved([0, LENGTH], [{"member": 1, "at": 3, "Fz": 100}, {"member": 1, "at": 3.5, "M": 80},
                                 {"member": 1, "from": 3.5, "qz": 10, "qz2": 40}])
    cut = solved([0, 3, 3.5, LENGTH], [{"node": 2, "Fz": 100}, {"node": 3, "M": 80},
                                       {"member": 3, "qz": 10, "qz2": 40}])
    places = [(1, 0), (2, 3), (3, 3.5)]
    assert_same_rows([cut.row("Internal forces", member=member, position=0) for member, _ in places],
                     [{name: at(whole, x, name) for name in ["V", "M", "w*", "φ*"]} for _, x in places], 1e-6)
    assert_same_rows(cut.table("Reactions")[-1:], [whole.table("Reactions")[-1] | {"node": "4"}], 1e-6)


def test_a_free_beam_sinks_evenly_or_tilts_without_bending():
    solved = Solved(on_bed([0, LENGTH], ENDS[0], [{"member": 1, "qz": 10, "qz2": 40}], 2500))
    for row in solved.table("Internal forces"):
        assert row["w*"] == near((10 + 3 * row["position"]) / 2500)
        assert pick(row, "V M") == pytest.approx([0, 0], abs=1e-7)


def hinged_strut(k, loads, **settings):
    return on_bed([0, LENGTH], ["pinned", "roller"], loads, k, BAR | {"density": 2.5}, **settings)


@pytest.mark.parametrize("slenderness", [0.5, 4, 12, 40])
def test_buckling_and_frequencies_of_a_hinged_beam(slenderness):
    """Each mode is a sine. The lowest buckling mode has about √2 λl / π half waves."""
    k, waves = bed_of(slenderness / LENGTH), np.arange(1, 99) * pi / LENGTH
    buckling = Solved(hinged_strut(k, [{"node": 2, "Fx": -1}], analysis="buckling", modes=3))
    loads = sorted(EI * waves ** 2 + k / waves ** 2)
    assert column(buckling.table("Buckling"), "factor") == near(loads[:3], 1e-4)
    modal = Solved(hinged_strut(k, [], analysis="modal", modes=3))
    along = (waves - waves[0] / 2) * math.sqrt(BAR["E"] / 2.5)
    omega = sorted([*np.sqrt((EI * waves ** 4 + k) / 0.25), *along])[:3]
    assert column(modal.table("Modes"), "frequency") == near(np.divide(omega, 2 * pi), 3e-4)


@pytest.mark.parametrize("share", [0.8, 0.3, -2])
def test_an_infinite_beam_under_a_force_and_an_axial_force(share):
    """The share is of the buckling load 2 √(k EI). The ends are hinged, as free ones buckle at half of it."""
    P, wave = 100, 0.5
    k = bed_of(wave)
    loads = [{"member": 1, "at": 50, "Fz": P}, {"node": 2, "Fx": -share * 2 * math.sqrt(k * EI)}]
    solved = Solved(on_bed([0, 100], ["pinned", "roller"], loads, k, analysis="second order"))
    decay = wave * math.sqrt(1 - share)
    assert at(solved, 50, "w*") == near(P * wave ** 2 / (2 * k * decay), 1e-4)
    assert at(solved, 50, "M") == near(P / (4 * decay), 1e-4)
