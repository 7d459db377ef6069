"""The textbook's Tables 8.1 to 8.3, as the end forces of members between clamped nodes."""
import math

import numpy as np
import pytest

from support.frames import BAR, EA, EI, SPACE_BAR, chain, near, pick
from support.product import Solved

TYPES = ["V-V", "V-K", "K-V", "K-K"]
L, a, b = 7.0, 2.5, 4.5
Fx, Fz, M, n, q = 3.0, 11.0, 13.0, 2.0, 5.0
na, nb, qa, qb = 1.5, 4.0, 3.0, 8.0
alpha, h, T0, T1 = 1.2e-5, 0.4, 9.0, 14.0
MT = EI * alpha * T1 / h

LOADS = {
    1: {"Fx": Fx, "Fz": Fz, "at": a}, 2: {"Fx": Fx, "Fz": Fz, "at": L / 2},
    3: {"M": M, "at": a}, 4: {"M": M, "at": L / 2}, 5: {"M": M, "at": L},
    6: {"qx": n, "qz": q}, 7: {"qx": n, "qz": q, "to": a}, 8: {"qx": n, "qz": q, "from": L / 2},
    9: {"qx": na, "qx2": nb, "qz": qa, "qz2": qb}, 10: {"dT": T0, "dTz": T1},
}
AXIAL = {  # X_ab, X_ba
    1: [-b / L * Fx, -a / L * Fx], 2: [-Fx / 2, -Fx / 2], 3: [0, 0], 4: [0, 0], 5: [0, 0],
    6: [-n * L / 2, -n * L / 2], 7: [-(2 * a * L - a**2) / (2 * L) * n, -a**2 / (2 * L) * n],
    8: [-n * L / 8, -3 * n * L / 8], 9: [-(2 * na + nb) * L / 6, -(na + 2 * nb) * L / 6],
    10: [EA * alpha * T0, -EA * alpha * T0],
}
# Z_ab, M_ab, Z_ba, M_ba. In column 5 the couple is a load on the member, so a hinge passes none of it on.
TRANSVERSE = {
    "V-V": {
        1: [-b**2 * (3 * L - 2 * b) / L**3 * Fz, a * b**2 / L**2 * Fz,
            -a**2 * (3 * L - 2 * a) / L**3 * Fz, -a**2 * b / L**2 * Fz],
        2: [-Fz / 2, Fz * L / 8, -Fz / 2, -Fz * L / 8],
        3: [-6 * a * b / L**3 * M, b * (2 * L - 3 * b) / L**2 * M,
            6 * a * b / L**3 * M, a * (2 * L - 3 * a) / L**2 * M],
        4: [-3 * M / (2 * L), M / 4, 3 * M / (2 * L), M / 4],
        5: [0, 0, 0, -M],
        6: [-q * L / 2, q * L**2 / 12, -q * L / 2, -q * L**2 / 12],
        7: [-(2 * a * L**3 - 2 * a**3 * L + a**4) / (2 * L**3) * q,
            (6 * a**2 * L**2 - 8 * a**3 * L + 3 * a**4) / (12 * L**2) * q,
            -(2 * a**3 * L - a**4) / (2 * L**3) * q, -(4 * a**3 * L - 3 * a**4) / (12 * L**2) * q],
        8: [-3 / 32 * q * L, 5 / 192 * q * L**2, -13 / 32 * q * L, -11 / 192 * q * L**2],
        9: [-(7 * qa + 3 * qb) / 20 * L, (3 * qa + 2 * qb) / 60 * L**2,
            -(3 * qa + 7 * qb) / 20 * L, -(2 * qa + 3 * qb) / 60 * L**2],
        10: [0, MT, 0, -MT],
    },
    "V-K": {
        1: [-b * (3 * L**2 - b**2) / (2 * L**3) * Fz, a * b * (L + b) / (2 * L**2) * Fz,
            -a**2 * (3 * L - a) / (2 * L**3) * Fz, 0],
        2: [-11 / 16 * Fz, 3 / 16 * Fz * L, -5 / 16 * Fz, 0],
        3: [-3 * (L**2 - b**2) / (2 * L**3) * M, (L**2 - 3 * b**2) / (2 * L**2) * M,
            3 * (L**2 - b**2) / (2 * L**3) * M, 0],
        4: [-9 * M / (8 * L), M / 8, 9 * M / (8 * L), 0],
        5: [-3 * M / (2 * L), M / 2, 3 * M / (2 * L), 0],
        6: [-5 / 8 * q * L, q * L**2 / 8, -3 / 8 * q * L, 0],
        7: [-(8 * a * L**3 - 4 * a**3 * L + a**4) / (8 * L**3) * q, (2 * a * L - a**2)**2 / (8 * L**2) * q,
            -(4 * a**3 * L - a**4) / (8 * L**3) * q, 0],
        8: [-23 / 128 * q * L, 7 / 128 * q * L**2, -41 / 128 * q * L, 0],
        9: [-(16 * qa + 9 * qb) / 40 * L, (8 * qa + 7 * qb) / 120 * L**2, -(4 * qa + 11 * qb) / 40 * L, 0],
        10: [-1.5 * MT / L, 1.5 * MT, 1.5 * MT / L, 0],
    },
    "K-V": {
        1: [-b**2 * (3 * L - b) / (2 * L**3) * Fz, 0,
            -a * (3 * L**2 - a**2) / (2 * L**3) * Fz, -a * b * (L + a) / (2 * L**2) * Fz],
        2: [-5 / 16 * Fz, 0, -11 / 16 * Fz, -3 / 16 * Fz * L],
        3: [-3 * (L**2 - a**2) / (2 * L**3) * M, 0,
            3 * (L**2 - a**2) / (2 * L**3) * M, (L**2 - 3 * a**2) / (2 * L**2) * M],
        4: [-9 * M / (8 * L), 0, 9 * M / (8 * L), M / 8],
        5: [-3 * M / (2 * L), 0, 3 * M / (2 * L), M / 2],
        6: [-3 / 8 * q * L, 0, -5 / 8 * q * L, -q * L**2 / 8],
        7: [-(8 * a * L**3 - 6 * a**2 * L**2 + a**4) / (8 * L**3) * q, 0,
            -(6 * a**2 * L**2 - a**4) / (8 * L**3) * q, -(2 * a**2 * L**2 - a**4) / (8 * L**2) * q],
        8: [-7 / 128 * q * L, 0, -57 / 128 * q * L, -9 / 128 * q * L**2],
        9: [-(11 * qa + 4 * qb) / 40 * L, 0, -(9 * qa + 16 * qb) / 40 * L, -(7 * qa + 8 * qb) / 120 * L**2],
        10: [1.5 * MT / L, 0, -1.5 * MT / L, -1.5 * MT],
    },
    "K-K": {
        1: [-b / L * Fz, 0, -a / L * Fz, 0],
        2: [-Fz / 2, 0, -Fz / 2, 0],
        3: [-M / L, 0, M / L, 0],
        4: [-M / L, 0, M / L, 0],
        5: [-M / L, 0, M / L, 0],
        6: [-q * L / 2, 0, -q * L / 2, 0],
        7: [-(2 * a * L - a**2) / (2 * L) * q, 0, -a**2 / (2 * L) * q, 0],
        8: [-q * L / 8, 0, -3 * q * L / 8, 0],
        9: [-(2 * qa + qb) / 6 * L, 0, -(qa + 2 * qb) / 6 * L, 0],
        10: [0, 0, 0, 0],
    },
}


def end_forces(solved, case, names):
    return [value for row in solved.rows("End forces", case=case) for value in pick(row, names)]


@pytest.mark.parametrize("kind", TYPES)
def test_table_8_1_primary_end_forces(kind):
    loads = LOADS | ({5: {"M": M, "at": 0}} if kind == "K-V" else {})
    solved = Solved(chain([(0, 0), (0.6 * L, -0.8 * L)], ["fixed", "fixed"],
                          [{"case": case, "member": 1, **load, **({"axes": "local"} if case < 10 else {})}
                           for case, load in loads.items()],
                          bar=BAR | {"hinge": kind, "alpha": alpha, "depth": h}))
    for case, forces in TRANSVERSE[kind].items():
        expected = [AXIAL[case][0], *forces[:2], AXIAL[case][1], *forces[2:]]
        assert end_forces(solved, case, "X* Z* M*") == near(expected, 1e-11), case


def stiffness(point, directions, names, support=None, **options):
    """Column by column: the end forces under a unit displacement of each direction."""
    loads = [{"case": f"{node}{name}", "node": node, name: 1}
             for node in (1, 2) for name in directions.split()]
    support = {"support": "fixed"} | (support or {})
    solved = Solved(chain([0, point], [support, support], loads, **options))
    return np.transpose([end_forces(solved, load["case"], names) for load in loads])


def printed_matrix(kind, c, s):
    """Table 8.2, which is Table 8.3 when c = 1 and s = 0."""
    shear, at_a, at_b, aa, ab, bb = EI / L * np.array(
        {"V-V": [12, 6, 6, 4, 2, 4], "V-K": [3, 3, 0, 3, 0, 0],
         "K-V": [3, 0, 3, 0, 0, 3], "K-K": [0, 0, 0, 0, 0, 0]}[kind]
    ) / [L**2, L, L, 1, 1, 1]
    uu, uw, ww = EA / L * c**2 + shear * s**2, (EA / L - shear) * c * s, EA / L * s**2 + shear * c**2
    return np.array([[uu, uw, at_a * s, -uu, -uw, at_b * s],
                     [uw, ww, -at_a * c, -uw, -ww, -at_b * c],
                     [at_a * s, -at_a * c, aa, -at_a * s, at_a * c, ab],
                     [-uu, -uw, -at_a * s, uu, uw, -at_b * s],
                     [-uw, -ww, at_a * c, uw, ww, at_b * c],
                     [at_b * s, -at_b * c, ab, -at_b * s, at_b * c, bb]])


@pytest.mark.parametrize("kind", TYPES)
@pytest.mark.parametrize("gamma", [35, 250])
def test_tables_8_2_and_8_3_stiffness(kind, gamma):
    c, s = math.cos(math.radians(gamma)), math.sin(math.radians(gamma))
    bar = BAR | {"hinge": kind}
    assert stiffness((L * c, L * s), "u w φ", "X Z M", bar=bar) == near(printed_matrix(kind, c, s), 1e-11)
    local = stiffness((L * c, L * s), "u w φ", "X* Z* M*", {"angle": gamma}, bar=bar)
    assert local == near(printed_matrix(kind, 1, 0), 1e-11)


def test_space_member_stiffness():
    expected = np.zeros((12, 12))
    expected[np.ix_([0, 6], [0, 6])] = EA / L * np.array([[1, -1], [-1, 1]])
    expected[np.ix_([3, 9], [3, 9])] = SPACE_BAR["G"] * SPACE_BAR["J"] / L * np.array([[1, -1], [-1, 1]])
    for rows, rigidity, d in ([1, 5, 7, 11], 3 * EI, L), ([2, 4, 8, 10], EI, -L):
        expected[np.ix_(rows, rows)] = rigidity / L**3 * np.array(
            [[12, 6 * d, -12, 6 * d], [6 * d, 4 * L**2, -6 * d, 2 * L**2],
             [-12, -6 * d, 12, -6 * d], [6 * d, 2 * L**2, -6 * d, 4 * L**2]])
    ours = stiffness(L, "u v w φx φy φz", "X Y Z Mx My Mz", axes="xyz", bar=SPACE_BAR | {"Iz": 3e-3})
    assert ours == near(expected, 1e-11)
