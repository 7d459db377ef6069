"""Natural frequencies with one member per span. EI = 1e4, EA = 1e6, and a mass of 0.2 per length."""
import math

import numpy as np
import pytest
from scipy.optimize import brentq

from support import oracle, random_frames, verification
from support.frames import BAR, EA, EI, GJ, SOLVERS, SPACE_BAR, chain, column, near, pick, with_settings
from support.product import Solved, refusal

TOLERANCE = 5e-3
L, MASS = 20, 0.2
HEAVY, HEAVY_IN_SPACE = BAR | {"density": 2}, SPACE_BAR | {"density": 2}


def beam(supports, modes, length=L, bar=HEAVY, **options):
    return chain([0, length], supports, bar=bar, analysis="modal", modes=modes, **options)


def frequencies(model, *options):
    return column(Solved(model, *options).table("Modes"), "frequency")


def bending(root, length=L):
    return root**2 * math.sqrt(EI / MASS) / length**2 / (2 * math.pi)


def roots(equation, guesses):
    return [brentq(equation, guess - 0.5, guess + 0.5) for guess in guesses]


CANTILEVER = roots(lambda z: math.cos(z) + 1 / math.cosh(z), [(n - 0.5) * math.pi for n in range(1, 9)])
CLAMPED = roots(lambda z: math.cos(z) - 1 / math.cosh(z), [(n + 0.5) * math.pi for n in (1, 2, 3)])
PROPPED = roots(lambda z: math.tan(z) - math.tanh(z), [(n + 0.25) * math.pi for n in (1, 2, 3)])
PINNED = [n * math.pi for n in (1, 2, 3)]


def test_beams():
    beams = [("cantilever", ["fixed"], CANTILEVER), ("pinned at both ends", ["pinned", "pinned"], PINNED),
             ("fixed and pinned", ["fixed", "pinned"], PROPPED),
             ("fixed at both ends", ["fixed", "fixed"], CLAMPED)]
    rows = [(f"{name}, mode {index + 1}", bending(exact[index]), ours) for name, supports, exact in beams
            for index, ours in enumerate(frequencies(beam(supports, 3)))]
    verification.record(
        "Frequencies of beams",
        "One member of length 20 with EI = 1e4 and a mass of 0.2 per length, in Hz, against the roots of "
        "its frequency equation.",
        rows, rel=TOLERANCE)


def test_axial_and_torsional_vibration():
    axial = frequencies(beam(["fixed"], 3, bar=HEAVY | {"I": 1e3}))
    torsional = frequencies(beam(["fixed"], 3, 1, HEAVY_IN_SPACE | {"J": 1.5e-7}, axes="xyz"))
    kinds = [("axial", math.sqrt(EA / MASS) / L, axial),
             ("torsional", math.sqrt(1e-4 * GJ / 4e-3), torsional)]
    rows = [(f"{name}, mode {index + 1}", (2 * index + 1) * crossings / 4, value)
            for name, crossings, ours in kinds for index, value in enumerate(ours)]
    verification.record(
        "Axial and torsional vibration",
        "A cantilever that is stiff in every other way, in Hz, against (2n - 1) c / 4l. The inertia in "
        "torsion is that of Iy + Iz.",
        rows, rel=TOLERANCE)


@pytest.mark.parametrize("hinge, exact", [("start", PROPPED), ("end", PROPPED), ("both", PINNED)])
def test_hinges_between_clamped_nodes(hinge, exact):
    assert frequencies(beam(["fixed", "fixed"], 3, each=[{"hinge": hinge}])) == near(
        list(map(bending, exact)), TOLERANCE)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("modes", [1, 12, 40])
def test_many_modes_of_one_member_in_space(modes, solver):
    n = np.arange(1, modes + 1)
    exact = [*bending(n * math.pi), *bending(n * math.pi), *n * math.sqrt(EA / MASS) / (2 * L),
             *n * math.sqrt(GJ / 4e-3) / (2 * L)]
    model = beam(["u v w φx", "u v w φx"], modes, bar=HEAVY_IN_SPACE, axes="xyz")
    assert frequencies(model, "--solver", solver) == near(sorted(exact)[:modes], TOLERANCE)


def test_shear_deformation_lowers_the_frequencies():
    exact = [bending(root) / math.sqrt(1 + (root / L)**2 * EI / 1e3) for root in np.arange(1, 7) * math.pi]
    model = beam(["pinned", "pinned"], 6, each=[{"G": 4e6, "As": 2.5e-4}])
    assert frequencies(model) == near(exact, TOLERANCE)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("copies, modes", [(3, 8), (9, 20), (70, 12)])
def test_no_repeated_mode_is_missed(copies, modes, solver):
    """Round cantilevers side by side, three of them longer than the rest: each frequency comes many times."""
    lengths = [L] * 3 + [0.6 * L] * (copies - 3)
    model = {"Nodes": [], "Members": []}
    for index, length in enumerate(lengths):
        model["Nodes"] += [{"id": f"a{index}", "x": index, "y": 0, "z": 0, "support": "fixed"},
                           {"id": f"b{index}", "x": index, "y": 0, "z": length}]
        model["Members"].append({"id": index, "start": f"a{index}", "end": f"b{index}", **HEAVY_IN_SPACE})
    exact = sorted(2 * [bending(root, length) for root in CANTILEVER for length in lengths])
    assert frequencies(with_settings(model, analysis="modal", modes=modes), "--solver", solver) == near(
        exact[:modes], TOLERANCE)


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_long_chain_of_masses(solver):
    count = 900
    model = chain(range(count + 1), ["fixed"] + [{"support": "w φ", "mass": 3}] * count, analysis="modal")
    exact = np.sqrt(EA / 3) / math.pi * np.sin((2 * np.arange(1, 7) - 1) * math.pi / (4 * count + 2))
    assert frequencies(model, "--solver", solver) == near(list(exact), 1e-7)


def test_a_lone_mass_has_only_as_many_modes_as_directions():
    solved = Solved(beam(["fixed", {"mass": 3}], 6, bar=BAR))
    sway, bounce = solved.table("Modes")
    exact = [math.sqrt(k / 3) / (2 * math.pi) for k in (3 * EI / L**3, EA / L)]
    assert [sway["frequency"], bounce["frequency"]] == near(exact)
    assert [sway["period"], bounce["period"]] == near([1 / value for value in exact])
    assert pick(solved.row("Mode shapes", mode=1, node=2), "u w φ") == near([0, 1, -1.5 / L])


def test_participating_mass():
    def share(z):
        return (2 * (math.sinh(z) - math.sin(z)) / (math.cosh(z) + math.cos(z)) / z)**2

    modes = Solved(beam(["fixed"], 3)).table("Modes")
    rows = [(f"mode {row['mode']:g}", share(z), row["mass z"]) for z, row in zip(CANTILEVER, modes)]
    rows += [("the three together", sum(map(share, CANTILEVER[:3])), modes[-1]["sum z"])]
    verification.record(
        "Participating mass",
        "The share of a cantilever's mass that takes part in each mode of bending, against the integrals of "
        "the exact shapes.",
        rows, rel=TOLERANCE)


@pytest.mark.parametrize("force, length", [("kN", "m"), ("N", "mm"), ("kip", "ft")])
def test_frequencies_are_in_hertz_whatever_the_units(force, length):
    model = {"Nodes": [["id", "x [m]", "support", "mass [kg]"], [1, 0, "fixed"], [2, L, None, 4000]],
             "Members": [["id", "start", "end", "E [GPa]", "A [cm2]", "I [cm4]", "density [kg/m3]"],
                         [1, 1, 2, 10, 1000, 1e5, 2000]]}
    root = brentq(lambda z: 1 + math.cos(z) * math.cosh(z)
                  + z * (math.cos(z) * math.sinh(z) - math.sin(z) * math.cosh(z)), 1, 1.5)
    model = with_settings(model, analysis="modal", modes=1, force=force, length=length)
    assert frequencies(model) == near([bending(root)], TOLERANCE)


def test_a_model_without_mass_or_support_is_refused():
    assert "mass" in refusal(beam(["fixed"], 3, bar=BAR))
    assert refusal(beam(["roller", "roller"], 3), 3)


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
@pytest.mark.parametrize("seed", range(3))
def test_a_random_frame(seed, space):
    model = with_settings(random_frames.sound_frame(seed, space), analysis="modal", modes=5)
    model["Nodes"][2]["mass"] = 1.5
    assert frequencies(model) == near(oracle.Frame(model, 5).frequencies(5), TOLERANCE)
