"""Sections from their shapes, and members whose section changes along them."""
import math

import numpy as np
import pytest
from scipy.integrate import quad

from support import verification
from support.frames import chain, near, pick
from support.product import Solved

E, G, L = 3e7, 1.2e7, 6


def properties(section):
    """A, Iy, Iz and J, from the tip of a cantilever of unit length."""
    solved = Solved(chain([0, 1], ["fixed"], [{"node": 2, "Fx": 1, "Mx": 1, "My": 1, "Mz": 1}], "xyz",
                          {"E": 1, "G": 1, **section}))
    return [1 / value for value in pick(solved.row("Displacements", node=2), "u φy φz φx")]


T_CENTROID = (20 * 2 * 1 + 28 * 1 * 16) / 68  # below the top
SHAPES = [
    ({"shape": "circle", "depth": 4}, [4 * math.pi, 4 * math.pi, 4 * math.pi, 8 * math.pi]),
    ({"shape": "tube", "depth": 4, "tw": 1}, [3 * math.pi, 3.75 * math.pi, 3.75 * math.pi, 7.5 * math.pi]),
    ({"shape": "box", "width": 20, "depth": 30, "tw": 1, "tf": 2},
     [600 - 18 * 26, (20 * 30**3 - 18 * 26**3) / 12, (30 * 20**3 - 26 * 18**3) / 12,
      4 * (19 * 28)**2 / (2 * 19 / 2 + 2 * 28 / 1)]),
    ({"shape": "I", "width": 20, "depth": 30, "tw": 1, "tf": 2},
     [600 - 19 * 26, (20 * 30**3 - 19 * 26**3) / 12, (4 * 20**3 + 26) / 12, (40 * 2**3 + 26) / 3]),
    ({"shape": "T", "width": 20, "depth": 30, "tw": 1, "tf": 2},
     [68, (19 * 2**3 + 30**3) / 3 - 68 * T_CENTROID**2, (2 * 20**3 + 28) / 12, (20 * 2**3 + 28) / 3]),
]


@pytest.mark.parametrize("section, expected", SHAPES, ids=[section["shape"] for section, _ in SHAPES])
def test_properties_from_a_shape(section, expected):
    assert properties(section) == near(expected)


def test_torsion_constants_of_rectangles():
    coefficients = {1: 0.1406, 1.5: 0.1958, 2: 0.2287, 4: 0.2808, 10: 0.3123}
    rows = [(f"a / b = {ratio}", beta, properties({"width": ratio, "depth": 1})[3] / ratio)
            for ratio, beta in coefficients.items()]
    verification.record(
        "Torsion of rectangles",
        "β in J = β a b³, against the classical four-digit values of Saint-Venant's solution.",
        rows, rel=4e-4)


def test_a_given_property_wins_over_the_shape():
    assert properties({"width": 2, "depth": 3, "Iy": 7, "J": 5}) == near([6, 7, 2, 5])


@pytest.mark.parametrize("axes", ["xz", "xy"])
def test_the_depth_lies_in_the_plane(axes):
    solved = Solved(chain([0, 1], ["fixed"], [{"node": 2, "M": 1}], axes, {"E": 1, "width": 2, "depth": 3}))
    assert solved.row("Displacements", node=2)["φ"] == near(1 / 4.5)


PROFILES = {
    "taper": ({"depth": 0.9, "depth2": 0.3}, [(0, 0.9), (L, 0.3)]),
    "spike": ({"depth": 0.01, "depth2": 1}, [(0, 0.01), (L, 1)]),
    "haunches": ({"depth": 0.4, "haunch_start": 1.5, "depth_start": 0.9, "haunch_end": 2, "depth_end": 0.7},
                 [(0, 0.9), (1.5, 0.4), (4, 0.4), (L, 0.7)]),
}


def clamped(columns):
    loads = [{"case": "q", "member": 1, "qz": 10}, {"case": "heat", "member": 1, "dT": 10, "dTz": 20},
             {"case": "weight", "gz": 10}, {"case": "turn", "node": 1, "φ": 1e-3}]
    return chain([0, L], ["fixed", "fixed"], loads, bar={"E": E, "alpha": 1e-5, "density": 2.5, "width": 0.3}
                 | columns)


def by_quadrature(corners):
    """By the force method: the moment on a clamped member's start in each case, and its thrust when hot."""
    def integral(function, end=L):
        return quad(function, 0, end, points=[x for x, _ in corners if x < end], epsabs=0, epsrel=1e-12)[0]

    def depth(x):
        return np.interp(x, *zip(*corners))

    def rigidity(x):
        return E * 0.3 * depth(x)**3 / 12

    def weight_moment(x):
        def behind(end):
            return integral(lambda s: 7.5 * depth(s) * (end - s), end)

        return behind(L) * x / L - behind(x)

    units = [lambda x: x / L - 1, lambda x: x / L]
    flexibility = [[integral(lambda x: a(x) * b(x) / rigidity(x)) for a in units] for b in units]
    curvatures = {"q": lambda x: 5 * x * (L - x) / rigidity(x), "heat": lambda x: 2e-4 / depth(x),
                  "weight": lambda x: weight_moment(x) / rigidity(x)}
    gaps = {case: [-integral(lambda x: unit(x) * curvature(x)) for unit in units]
            for case, curvature in curvatures.items()} | {"turn": [1e-3, 0]}
    moments = {case: np.linalg.solve(flexibility, gap)[0] for case, gap in gaps.items()}
    return moments, 1e-4 * L / integral(lambda x: 1 / (E * 0.3 * depth(x)))


def test_tapers_and_haunches_against_quadrature():
    words = {"q": "q = 10", "heat": "dTz = 20", "weight": "own weight", "turn": "the start turned by 0.001"}
    rows = []
    for name, (columns, corners) in PROFILES.items():
        solved = Solved(clamped(columns))
        moments, thrust = by_quadrature(corners)
        rows += [(f"{name}, {words[case]}: M", moment, solved.row("Reactions", case=case, node=1)["M"])
                 for case, moment in moments.items()]
        rows += [(f"{name}, dT = 10: Rx", thrust, solved.row("Reactions", case="heat", node=1)["Rx"])]
    verification.record(
        "Tapers and haunches",
        "Reactions at the start of a clamped span of 6, 0.3 wide, against the force method with adaptive "
        "quadrature. The depth runs from 0.9 to 0.3 (taper), from 0.01 to 1 (spike), or is 0.4 with "
        "haunches to 0.9 and 0.7.",
        rows, rel=1e-9)


def test_a_taper_is_the_limit_of_prismatic_pieces():
    bar = {"E": E, "G": G, "alpha": 1e-5, "density": 2.5, "Asz": 0.02}

    def tip(sections):
        count = len(sections)
        load = {"qx": 900, "qy": 2, "qmx": 3, "dTy": 5, "dTz": -9}
        loads = [{"member": index + 1} | load for index in range(count)] + [{"gz": -10}]
        solved = Solved(chain(np.linspace(0, L, count + 1), ["fixed"], loads, "xyz", bar, sections))
        return np.array(pick(solved.row("Displacements", node=count + 1), "u v w φx φy φz"))

    def stepped(count):
        middles = (np.arange(count) + 0.5) / count
        return tip([{"width": 0.4 - 0.2 * t, "depth": 0.9 - 0.4 * t} for t in middles])

    tapered = tip([{"width": 0.4, "width2": 0.2, "depth": 0.9, "depth2": 0.5}])
    coarsest, coarse, fine = stepped(16), stepped(32), stepped(64)
    assert (coarse - tapered) / (fine - tapered) == near(np.full(6, 4), 0.01)
    assert (64 * fine - 20 * coarse + coarsest) / 45 == near(tapered, 1e-7)  # Romberg's extrapolation


@pytest.mark.parametrize("shape", ["I", "T", "box"])
def test_a_tapered_shape_keeps_the_thickness_of_its_plates(shape):
    def section(x):
        width, depth = 0.3 - 0.02 * x, 0.9 - 0.1 * x
        flanges, webs = {"I": (2, 1), "T": (1, 1), "box": (2, 2)}[shape]
        web = depth - flanges * 0.02
        area = flanges * width * 0.02 + webs * web * 0.01
        first = width * 0.02 * (depth - 0.02) / 2 - web * 0.01 * 0.01 if shape == "T" else 0
        second = (flanges * width * 0.02 * (0.02**2 / 12 + (depth - 0.02)**2 / 4)
                  + webs * web * 0.01 * (web**2 / 12 + (0.01**2 if shape == "T" else 0)))
        return area, second - first**2 / area

    bar = {"E": E, "density": 8, "shape": shape, "tw": 0.01, "tf": 0.02,
           "width": 0.3, "width2": 0.18, "depth": 0.9, "depth2": 0.3}
    loads = [{"case": "tip", "node": 2, "Fx": 1, "Fz": 1}, {"case": "weight", "gz": 1}]
    solved = Solved(chain([0, L], ["fixed"], loads, bar=bar))
    u, w = pick(solved.row("Displacements", case="tip", node=2), "u w")
    assert u == near(quad(lambda x: 1 / section(x)[0], 0, L)[0] / E)
    assert w == near(quad(lambda x: (L - x)**2 / section(x)[1], 0, L)[0] / E)
    assert solved.row("Reactions", case="weight")["M"] == near(quad(lambda x: 8 * x * section(x)[0], 0, L)[0])
