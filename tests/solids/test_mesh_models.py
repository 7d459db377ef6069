"""Meshes as models: beside members and springs, unsound, and unstable."""
import re

import numpy as np
import pytest

from support.meshes import SOLID_TYPES, STRESSES, Mesh, ids, values
from support.product import Solved, refusal

E, NU = 1000, 0.25
SOLVERS = ["band", "sparse"]


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("kind", ["Q4", "HEX8"])
def test_elements_members_and_springs_share_a_load(kind, solver):
    """A unit block, a bar along each of its edges in x and a spring at each bar's end stretch alike."""
    mesh = Mesh(kind, [1] * (3 if kind in SOLID_TYPES else 2))
    supports = [(mesh.side(axis, 0), "uvw"[axis]) for axis in range(mesh.dimension)]
    near, far = mesh.side(0, 0), mesh.side(0, 1)
    model = mesh.model("plane stress" if kind == "Q4" else None, supports, [{**mesh.faces(0, 1)[0], "px": 9}],
                       E=E, nu=NU)
    model["Members"] = [{"id": a, "start": a, "end": mesh.at(1, *mesh.unit[a][1:]), "E": 500,
                         "A": 1 / len(near), "hinge": "both"} for a in near]
    model["Springs"] = [{"id": node, "start": node, "k": 300 / len(far), "dx": 1} for node in far]
    solved = Solved(model, "--solver", solver)

    u = 9 / (E + 500 + 300)
    assert solved.row("displacements", node=far[0])["u"] == pytest.approx(u)
    assert values(solved.table("nodal stresses"), ["σx"]) == pytest.approx(E * u)
    assert values(solved.table("internal forces"), "N") == pytest.approx(500 * u / len(near))
    assert values(solved.table("spring forces"), ["force"]) == pytest.approx(-300 * u / len(far))
    assert values(solved.table("reactions"), ["Rx"]).sum() == pytest.approx(-(E + 500) * u)


def test_a_beam_rests_on_a_wall_without_passing_a_moment_to_it():
    mesh = Mesh("Q8", [2, 2])
    top = mesh.at(1, 1)
    wall = mesh.model("plane stress", [(mesh.side(1, 0), "pinned")], [{"node": top, "Fy": -12}], E=E, nu=NU)
    expected = values(Solved(wall).table("stresses"), STRESSES)
    wall["Nodes"].append({"id": "far", "x": 5, "y": 1, "support": "roller"})
    wall["Members"] = [{"id": "beam", "start": top, "end": "far", "E": E, "A": 1, "I": 0.1}]
    wall["Loads"] = [{"member": "beam", "qy": -6}]
    solved = Solved(wall)
    assert values(solved.table("stresses"), STRESSES) == pytest.approx(expected)
    assert solved.row("extremes", quantity="M")["max"] == pytest.approx(6 * 4 ** 2 / 8)
    assert solved.row("displacements", node=mesh.at(0, 1))["φ"] is None


def test_triangles_and_quadrilaterals_share_a_mesh():
    mesh = Mesh("Q4", [2, 2], jitter=0.3)
    model = mesh.driven("plane stress", lambda point: (1e-3 * point[1], 0), E=E, nu=NU)
    a, b, c, d = mesh.elements[0]
    model["Elements"][:1] = [{"id": name, "type": "T3", "nodes": nodes, "E": E, "nu": NU}
                             for name, nodes in [("one", f"{a} {b} {c}"), ("two", f"{a} {d} {c}")]]
    stresses = values(Solved(model).table("nodal stresses"), STRESSES)
    assert np.abs(stresses - [0, 0, 0, 0.4, 0, 0]).max() < 1e-13


def test_a_mid_side_node_that_hangs_free_gets_a_warning():
    mesh = Mesh("Q8", [2, 1])
    model = mesh.model("plane stress", [(mesh.side(0, 0), "pinned")], [{"node": 3, "Fx": 1}], E=E, nu=NU)
    model["Elements"][1].update(type="Q4", nodes=ids(mesh.corners[1]))
    solved = Solved(model)
    solved.table("displacements")
    assert "Elements!A3: warning: elements '1' and '2' share an edge but not a mid-side" in solved.messages


def one_element(kind, state=None, shape=lambda *point: point):
    mesh = Mesh(kind, [1] * (2 if state else 3), shape)
    return mesh.model(state, [(mesh.side(0, 0), "pinned")], [{"node": 2, "Fx": 1}], E=E, nu=NU)


@pytest.mark.parametrize("model, words", [
    (one_element("Q4", "plane stress", lambda x, y: (abs(x - y), y)), "is folded"),
    (one_element("Q4", "plane stress", lambda x, y: (x - 0.55 * x * y, y - 0.55 * x * y)), "is folded"),
    (one_element("T3", "plane strain", lambda x, y: (x + 3 * y, 0.1 * x + 0.3 * y)), "is flat"),
    (one_element("TET10", None, lambda x, y, z: (x + 3 * z, y + 2 * z, 0)), "is flat"),
    (one_element("HEX8", None, lambda x, y, z: (x, y, -z)), "is inside out"),
    (one_element("Q8", "axisymmetric", lambda x, y: (x - 0.1, y)), "negative radius"),
])
def test_an_unsound_element_is_refused_by_cell(model, words):
    assert re.search(rf"model\.xlsx: Elements![A-Z]2: .*{words}", refusal(model))


def loose_meshes():
    """Each with a node and direction that the message must hold."""
    plate, material = Mesh("T6", [6, 3], jitter=0.2), {"E": E, "nu": NU, "density": 1}
    yield "sliding", plate.model("plane stress", [(plate.side(1, 0), "v")], [{"gy": 1}], **material), "u"
    yield "on one pin", plate.model("plane strain", [([1], "pinned")], [{"gx": 1}], **material), "[uv]"
    yield "free ring", plate.model("axisymmetric", [([2], "u")], [{"node": 3, "Fx": 1}], E=E, nu=NU), "v"
    block = Mesh("HEX20", [3, 2, 2], jitter=0.2)
    edge = set(block.side(1, 0)) & set(block.side(2, 0))
    yield "hinged block", block.model(None, [(edge, "pinned")], [{"gx": 1}], E=2e11, nu=NU, density=1), "[vw]"


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("model, direction", [pytest.param(*rest, id=name) for name, *rest in loose_meshes()])
def test_a_loose_mesh_is_a_mechanism(model, direction, solver):
    assert re.search(rf"node.*\b{direction}\b", refusal(model, 3, "--solver", solver))


@pytest.mark.parametrize("solver", SOLVERS)
def test_an_element_that_hangs_by_one_node_is_named(solver):
    mesh = Mesh("Q4", [8, 8], jitter=0.2)
    model = mesh.model("plane stress", [(mesh.side(0, 0), "pinned")], [{"node": 3, "Fx": 1}], E=E, nu=NU)
    model["Nodes"] += [{"id": "flap1", "x": 1.3, "y": 1.1}, {"id": "flap2", "x": 1.1, "y": 1.3}]
    model["Elements"].append({"id": "flap", "type": "T3", "nodes": f"{mesh.at(1, 1)} flap1 flap2",
                              "E": E, "nu": NU})
    message = refusal(model, 3, "--solver", solver)
    assert "flap1" in message and "flap2" in message


def test_both_solvers_agree_on_a_solid():
    mesh = Mesh("TET10", [6, 2, 2], lambda x, y, z: (10 * x, y, z), jitter=0.2)
    model = mesh.model(None, [(mesh.side(0, 0), "pinned")], [{"gz": -1}], E=E, nu=NU, density=1)
    band, sparse = (values(Solved(model, "--solver", solver).table("displacements"), "uvw")
                    for solver in SOLVERS)
    assert np.abs(band - sparse).max() < 1e-9 * np.abs(band).max()
    assert band[:, 2].min() == pytest.approx(-10 ** 4 / (8 * E / 12), rel=0.02)  # q l⁴ / 8EI
