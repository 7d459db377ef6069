"""Every element type, in every state: exact under a uniform stress, and converging at its order."""
import math

import numpy as np
import pytest

from support.meshes import (EVERY_KIND, QUADRATIC, SOLID_TYPES, STRAINS, STRESSES, Mesh, hooke, strain_of,
                            values)
from support.product import Solved

E, NU = 1000, 0.3


def dimension_of(kind):
    return 3 if kind in SOLID_TYPES else 2


def warped(x, y, z=None):
    plane = (1 + 2 * x + 0.3 * y + 0.2 * x * y * y, 1.5 * y + 0.2 * x * x)
    return plane if z is None else (plane[0] + 0.1 * z, plane[1] - 0.2 * x * z, z + 0.3 * x * y)


@pytest.mark.parametrize("kind, state", EVERY_KIND)
def test_a_distorted_patch_has_the_exact_uniform_stress(kind, state):
    dimension = dimension_of(kind)
    curved = kind in QUADRATIC and kind != "TET10"
    mesh = Mesh(kind, [3] * dimension, warped, jitter=0.04 if curved else 0.2, curved=curved)
    gradient = 1e-3 * np.array([[2, 1, -3], [4, -1, 2], [0.5, 3, 1.5]])[:dimension, :dimension]
    shift = 1e-3 * np.array([1, 2, 3])[:dimension]
    if state == "axisymmetric":  # the only linear fields in equilibrium
        gradient, shift = np.diag(np.diag(gradient)), shift * [0, 1]
    strain = strain_of(gradient, gradient[0, 0] if state == "axisymmetric" else 0)
    stress = hooke(strain, state, E, NU)
    if state == "plane stress":
        strain[2] = -NU / E * (stress[0] + stress[1])

    solved = Solved(mesh.driven(state, lambda point: shift + gradient @ point, E=E, nu=NU))

    moved, elements, nodal = (solved.table(name) for name in ("displacements", "stresses", "nodal stresses"))
    assert (len(elements), len(nodal)) == (len(mesh.elements), len(mesh.points))
    exact = shift + mesh.points_of(moved) @ gradient.T
    assert np.abs(values(moved, "uvw"[:dimension]) - exact).max() < 1e-14
    assert np.abs(values(elements + nodal, STRESSES) - stress).max() < 1e-11
    assert np.abs(values(elements, STRAINS) - strain).max() < 1e-14
    assert {row["spread"] for row in nodal} == {0}


@pytest.mark.parametrize("kind, state", EVERY_KIND)
def test_a_traction_pulls_a_distorted_block_evenly(kind, state):
    dimension = dimension_of(kind)
    mesh = Mesh(kind, [2] * dimension, jitter=0.25)
    supports = [(mesh.side(axis, 0), "uvw"[axis]) for axis in range(dimension)]
    thickness = {"thickness": 0.2} if state in ("plane stress", "plane strain") else {}
    loads = [{**face, "py": 5} for face in mesh.faces(1, 1)]
    solved = Solved(mesh.model(state, supports, loads, E=E, nu=NU, **thickness))

    area = math.pi if state == "axisymmetric" else thickness.get("thickness", 1)
    assert sum(row["Ry"] for row in solved.table("reactions")) == pytest.approx(-5 * area, rel=1e-12)
    across = 5 * NU if state == "plane strain" else 0
    for row in solved.table("nodal stresses"):
        assert [row[name] for name in STRESSES] == pytest.approx([0, 5, across, 0, 0, 0], rel=1e-12, abs=0)
        assert [row["σ1"], row["σ2"], row["σ3"]] == pytest.approx([5, across, 0], rel=1e-12, abs=0)


def source_flow(point, power):
    """u = ∇φ and its gradient, for the harmonic φ of a point source at (0, -6, 0): an exact solution."""
    ray = point + np.array([0, 6, 0])[:len(point)]
    distance = np.linalg.norm(ray)
    gradient = (np.eye(len(ray)) - power * np.outer(ray, ray) / distance ** 2) / distance ** power
    return ray / distance ** power, gradient


def errors(kind, state, divisions):
    """Of the displacements and of the stresses at the nodes."""
    dimension = dimension_of(kind)
    power = 2 if state in ("plane stress", "plane strain") else 3
    mesh = Mesh(kind, [divisions] * dimension, warped)
    solved = Solved(mesh.driven(state, lambda point: source_flow(point, power)[0], E=E, nu=NU))

    def stress(point):
        u, gradient = source_flow(point, power)
        return hooke(strain_of(gradient, u[0] / point[0] if state == "axisymmetric" else 0), state, E, NU)

    moved, nodal = solved.table("displacements"), solved.table("nodal stresses")
    exact = [source_flow(point, power)[0] for point in mesh.points_of(moved)]
    return (np.abs(values(moved, "uvw"[:dimension]) - exact).max(),
            np.abs(values(nodal, STRESSES) - [stress(point) for point in mesh.points_of(nodal)]).max())


@pytest.mark.parametrize("kind, state", EVERY_KIND)
def test_errors_fall_at_the_theoretical_order(kind, state):
    degree = 2 if kind in QUADRATIC else 1
    divisions = (3 if degree == 2 else 5) * (1 if kind in SOLID_TYPES else 2)
    coarse, fine = errors(kind, state, divisions), errors(kind, state, 2 * divisions)
    displacement_order, stress_order = np.log2(np.divide(coarse, fine))
    assert displacement_order > degree + 1 - 0.3  # at the nodes it may be higher still
    assert stress_order == pytest.approx(degree, abs=0.15)
