"""A rigid floor and a frame without axial deformation, against hand calculations."""
import math

import numpy as np
import pytest
import scipy.linalg

from support import verification
from support.balance import assert_balanced
from support.frames import EI, column, near, pick, portal, with_settings
from support.product import Solved

HEIGHT, E, G = 3, 3e7, 1.25e7
COLUMNS = [  # x, y, Iy, Iz, J
    (0, 0, 4e-3, 1e-3, 1e-3), (8, 0, 1e-3, 2e-3, 5e-4), (8, 5, 2e-3, 6e-3, 2e-3), (0, 5, 1e-3, 1e-3, 5e-4)]
X, Y, IY, IZ, J = np.array(COLUMNS).T
KX, KY = 3 * E * IY / HEIGHT ** 3, 3 * E * IZ / HEIGHT ** 3  # the floor does not hold their heads upright
CENTRE = KY @ X / KY.sum(), KX @ Y / KX.sum()
TORSION = KX @ (Y - CENTRE[1]) ** 2 + KY @ (X - CENTRE[0]) ** 2 + G * J.sum() / HEIGHT


def floor(master, loads, masses=(None,) * 4):
    """Four cantilever columns under a diaphragm, whose master is a node that no member touches."""
    nodes, members = [{"id": "floor", "x": master[0], "y": master[1], "z": HEIGHT}], []
    for index, ((x, y, Iy, Iz, torsion), mass) in enumerate(zip(COLUMNS, masses)):
        nodes += [{"id": f"foot{index}", "x": x, "y": y, "z": 0, "support": "fixed"},
                  {"id": f"head{index}", "x": x, "y": y, "z": HEIGHT, "mass": mass}]
        members.append({"id": index, "start": f"foot{index}", "end": f"head{index}", "E": E, "G": G, "A": 0.2,
                        "Iy": Iy, "Iz": Iz, "J": torsion})
    links = [{"node": "head0, head1, head2, head3", "master": "floor", "type": "diaphragm"}]
    return {"Nodes": nodes, "Members": members, "Links": links, "Loads": loads}


def test_a_floor_s_centre_of_rigidity():
    through = Solved(floor(CENTRE, [{"node": "floor", "Fx": 100, "Fy": 60}]))
    beside = Solved(floor((4, 2.5), [{"case": F, "node": "floor", F: 100} for F in ("Fx", "Fy", "Mz")]))
    turn = {row["case"]: row["φz"] for row in beside.rows("Displacements", node="floor")}
    moved = through.row("Displacements", node="floor")
    assert abs(moved["φz"]) < 1e-12 * moved["u"]
    assert column(through.table("Reactions"), "Rx") == near(-100 * KX / KX.sum())
    assert_balanced(beside)
    verification.record(
        "A floor's centre of rigidity",
        """A diaphragm of 8 × 5 on four unequal cantilever columns, each of stiffness k = 3 EI / h³. By hand,
        the centre is Σ k x / Σ k, and the torsional stiffness Σ k r² + Σ GJ / h. Ours come from the floor's
        rotations under forces and a torque at its middle.""",
        [("x of the centre", CENTRE[0], 4 - turn["Fy"] / turn["Mz"]),
         ("y of the centre", CENTRE[1], 2.5 + turn["Fx"] / turn["Mz"]),
         ("torsional stiffness", TORSION, 100 / turn["Mz"]),
         ("u under Fx = 100 through the centre", 100 / KX.sum(), moved["u"]),
         ("Rx of the first column, under Fx = 100 at the middle",
          -100 * KX[0] * (1 / KX.sum() + (2.5 - CENTRE[1]) * (Y[0] - CENTRE[1]) / TORSION),
          beside.row("Reactions", case="Fx", node="foot0")["Rx"])], rel=1e-9)


@pytest.mark.parametrize("master", [CENTRE, (-3, 11)])
def test_a_floor_s_coupled_frequencies(master):
    masses = np.array([10, 14, 8, 20])
    along_x = np.array([np.ones(4), np.zeros(4), CENTRE[1] - Y])
    along_y = np.array([np.zeros(4), np.ones(4), X - CENTRE[0]])
    M = along_x * masses @ along_x.T + along_y * masses @ along_y.T
    omega2, shapes = scipy.linalg.eigh(np.diag([KX.sum(), KY.sum(), TORSION]), M)
    model = with_settings(floor(master, [], masses.tolist()), analysis="modal", modes=3)
    modes = Solved({name: rows for name, rows in model.items() if rows}).table("Modes")
    assert column(modes, "frequency") == near(np.sqrt(omega2) / (2 * math.pi), 1e-8)
    assert column(modes, "mass x") == near((M[0] @ shapes) ** 2 / masses.sum(), 1e-7)


def test_a_portal_with_sway_by_slope_deflection():
    """Clockwise is positive: M = 2 EI / l (2 θ near + θ far - 3 ψ), and the beam's -/+ q l² / 12."""
    H, q, height, span = 20, 12, 4, 6
    c, b, fixing = 2 * EI / height, 2 * (2 * EI) / span, q * span ** 2 / 12
    left, right, chord = np.linalg.solve(
        [[2 * c + 2 * b, b, -3 * c], [b, 2 * c + 2 * b, -3 * c], [3 * c, 3 * c, -12 * c]],
        [fixing, -fixing, -H * height])
    foot, knee = c * (left - 3 * chord), c * (2 * left - 3 * chord)
    far_foot, far_knee = c * (right - 3 * chord), c * (2 * right - 3 * chord)
    solved = Solved(portal([{"node": 2, "Fx": H}, {"member": 2, "qz": q}], bar={"EI": EI},
                           each=[{}, {"EI": 2 * EI}], **{"axial deformation": "no"}))
    moved = solved.row("Displacements", node=2)
    assert pick(solved.row("Displacements", node=3), "u w") == near([moved["u"], 0])
    assert_balanced(solved)

    def end(member, name):
        return solved.row("End forces", member=member, end="end")[name]

    verification.record(
        "A portal by slope-deflection",
        """Clamped columns of 4 with EI = 1e4, a beam of 6 with twice that, q = 12 on it and H = 20 at its
        level, with `axial deformation` = `no`. Against the three slope-deflection equations.""",
        [("sway", chord * height, moved["u"]), ("φ of the left knee", -left, moved["φ"]),
         ("M at the left foot", -foot, solved.row("Reactions", node=1)["M"]),
         ("M* at the left knee", -knee, end(1, "M*")),
         ("N of the beam", (far_foot + far_knee) / height, end(2, "X*")),
         ("N of the right column", -q * span / 2 + (knee + far_knee) / span, end(3, "X*"))], rel=1e-9)
