"""Meshes against closed forms and against the textbook's plate."""
import math

import numpy as np
import pytest

from support import verification
from support.meshes import STRESSES, Mesh, values
from support.product import Solved, run

E, NU = 210000, 0.3


def template(name, folder):
    run("new", name, folder / "model.xlsx")
    return Solved(folder / "model.xlsx")


def lame(r, a=100, b=200, p=100):
    """σr, σθ, and u of an open cylinder."""
    mean = p * a * a / (b * b - a * a)
    radial, hoop = mean * (1 - b * b / r ** 2), mean * (1 + b * b / r ** 2)
    return radial, hoop, r * (hoop - NU * radial) / E


def test_the_thick_cylinder_template_gives_lames_solution(tmp_path):
    solved = template("thick-cylinder", tmp_path)
    rows = []
    for node, r in [(1, 100), (11, 150), (17, 200)]:
        rows += [(f"u at r = {r} [mm]", lame(r)[2], solved.row("displacements", node=node)["u"]),
                 (f"hoop stress at r = {r} [MPa]", lame(r)[1], solved.row("nodal stresses", node=node)["σz"])]
    rows.append(("radial stress at r = 100 [MPa]", -100, solved.row("nodal stresses", node=1)["σx"]))
    verification.record("Lamé's cylinder", """The template `thick-cylinder`: radii 100 and 200 mm, 100 MPa
        inside, open ends, eight axisymmetric Q8. The reference is Lamé's solution.""", rows, rel=1e-2)


@pytest.mark.parametrize("kind, state", [("T6", "plane stress"), ("Q8", "plane strain"), ("TET10", None),
                                         ("HEX20", None)])
def test_pressure_follows_the_curved_bore_of_a_quarter_ring(kind, state):
    def ring(r, turn, z=None):
        plane = (100 * 2 ** r * math.cos(turn * math.pi / 2), 100 * 2 ** r * math.sin(turn * math.pi / 2))
        return plane if z is None else (*plane, 10 * z)

    mesh = Mesh(kind, [6, 12] if state else [6, 12, 1], ring, curved=True)
    supports = [(mesh.side(1, 0), "v"), (mesh.side(1, 1), "u")] + ([] if state else [(mesh.side(2, 0), "w")])
    loads = [{**face, "p": 100} for face in mesh.faces(0, 0)]
    solved = Solved(mesh.model(state, supports, loads, E=E, nu=NU))

    moved = solved.table("displacements")
    r = np.hypot(*mesh.points_of(moved).T[:2])
    radial, hoop, u = lame(r)
    if state == "plane strain":
        u -= r * NU * NU * (radial + hoop) / E
    assert np.hypot(*values(moved, "uv").T) == pytest.approx(u, rel=1e-3)
    resultant = 100 * 100 * (1 if state else 10)
    reactions = values(solved.table("reactions"), ["Rx", "Ry"])
    assert reactions.sum(axis=0) == pytest.approx([-resultant] * 2, rel=1e-11)


def kirsch(r):
    """σx on the y axis, beside a hole of radius 1 in an infinite plate under unit tension along x."""
    return 1 + 1 / (2 * r ** 2) + 3 / (2 * r ** 4)


def test_a_hole_trebles_the_stress():
    def around(r, turn):
        return 100 ** r * math.cos(turn * math.pi / 2), 100 ** r * math.sin(turn * math.pi / 2)

    mesh = Mesh("Q8", [40, 16], lambda r, turn: around(r ** 1.5, turn), curved=False)
    for node, (r, turn) in mesh.unit.items():
        if round(80 * r) % 2 == 0:
            mesh.points[node] = np.array(around(r ** 1.5, turn))
    # Far away the stress is plain tension, which on a circle is a traction of cos θ along x.
    loads = [{**face, "px": math.cos((number + 0.5) / 16 * math.pi / 2)}
             for number, face in enumerate(mesh.faces(0, 1))]
    supports = [(mesh.side(1, 0), "v"), (mesh.side(1, 1), "u")]
    solved = Solved(mesh.model("plane stress", supports, loads, E=E, nu=NU))

    def stress(name, *unit):
        return solved.row("nodal stresses", node=mesh.at(*unit))[name]

    rows = [("σy at (1, 0)", -1, stress("σy", 0, 0))]
    for step in (0, 0.2, 0.4):
        r = 100 ** step ** 1.5
        rows.append((f"σx at (0, {r:.3g})", kirsch(r), stress("σx", step, 1)))
    verification.record("Kirsch's hole", """A hole of radius 1 in a disc of radius 100 under unit tension
        along x; a quarter of it in 640 Q8. The reference is Kirsch's solution for an infinite plate.""",
                        rows, rel=5e-3)


def test_the_plate_with_a_hole_template_is_near_kirschs_factor(tmp_path):
    nodal = template("plate-with-hole", tmp_path).table("nodal stresses")
    assert max(row["σx"] for row in nodal) == pytest.approx(300, rel=0.02)


PLATE_NODES = np.array([(5, 0), (5, 0.5), (5, 1), (0, 0), (0, 0.5), (0, 1), (1.25, 1), (2.5, 1), (3.75, 1),
                        (1.25, 0), (2.5, 0), (3.75, 0)])
PLATE_ELEMENTS = np.array([(4, 10, 5), (10, 11, 7), (5, 7, 6), (5, 10, 7), (11, 8, 7), (12, 1, 2), (12, 2, 9),
                           (9, 8, 12), (2, 3, 9), (11, 12, 8)]) - 1


def plate_by_hand():
    """The displacements and each element's σx, σy and τxy, by the textbook's steps."""
    hooke = 2e11 / (1 - NU ** 2) * np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]])
    B = np.array([[0, 1, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 1, 0, 1, 0]])
    K, F, recoveries = np.zeros((24, 24)), np.zeros((12, 2)), []
    for nodes in PLATE_ELEMENTS:
        S = np.vstack([np.kron(np.eye(2), [1, *point]) for point in PLATE_NODES[nodes]])
        volume = 0.035 * math.sqrt(abs(np.linalg.det(S))) / 2
        strain, code = B @ np.linalg.inv(S), np.ravel([[2 * node, 2 * node + 1] for node in nodes])
        K[np.ix_(code, code)] += strain.T @ hooke @ strain * volume
        F[nodes, 1] -= 7800 * 9.81 * volume / 3
        recoveries.append((hooke @ strain, code))
    for edge in [5, 6], [6, 7], [7, 8], [8, 2]:
        F[edge] += 1.25 * np.array([100, -800]) / 2
    free, r = [i for i in range(24) if i // 2 not in (3, 4, 5)], np.zeros(24)
    r[free] = np.linalg.solve(K[np.ix_(free, free)], F.ravel()[free])
    return r.reshape(12, 2), np.array([matrix @ r[code] for matrix, code in recoveries])


def test_the_textbooks_plate(tmp_path):
    solved = template("plate", tmp_path)
    moved, stresses = plate_by_hand()
    names = ["σx", "σy", "τxy"]
    assert values(solved.table("displacements"), "uv") == pytest.approx(moved, rel=1e-9, abs=0)
    assert values(solved.table("stresses"), names) == pytest.approx(stresses, rel=1e-9)
    for node, row in enumerate(solved.table("nodal stresses")):
        around = stresses[(PLATE_ELEMENTS == node).any(axis=1)]
        assert [row[name] for name in names] == pytest.approx(around.mean(axis=0), rel=1e-9)
        assert row["spread"] == pytest.approx(np.ptp(around, axis=0).max(), rel=1e-9)
    verification.record("The textbook's plate", """The template `plate`: ten T3 under their weight and an
        edge load, in N and m. The reference follows the textbook's steps (S, S⁻¹, B, E, K) in numpy.""", [
        ("u of node 3", moved[2, 0], solved.row("displacements", node=3)["u"]),
        ("v of node 3", moved[2, 1], solved.row("displacements", node=3)["v"]),
        ("σx in element 3", stresses[2, 0], solved.row("stresses", element=3)["σx"]),
        ("sum of Ry", 5 * 0.035 * 7800 * 9.81 + 5 * 800, sum(row["Ry"] for row in solved.table("reactions"))),
    ], rel=1e-9)


def test_a_pressed_sphere_is_right_on_its_axis():
    def shell(r, turn):
        return (1 + r) * math.cos(turn * math.pi / 2), (1 + r) * math.sin(turn * math.pi / 2)

    mesh = Mesh("Q8", [16, 12], shell, curved=True)
    loads = [{**face, "p": 7} for face in mesh.faces(0, 0)]
    solved = Solved(mesh.model("axisymmetric", [(mesh.side(1, 0), "v")], loads, E=E, nu=NU))
    pole = solved.row("nodal stresses", node=mesh.at(0.5, 1))
    radial, hoop = 1 - 8 / 1.5 ** 3, 1 + 4 / 1.5 ** 3
    assert [pole[name] for name in STRESSES] == pytest.approx([hoop, radial, hoop, 0, 0, 0], abs=0.02)
    assert sum(row["Ry"] for row in solved.table("reactions")) == pytest.approx(-7 * math.pi, rel=1e-11)
