"""Solids against CalculiX on the same mesh, to the seven digits that it prints."""
import re
import subprocess

import numpy as np
import pytest

from support import verification
from support.gmsh_meshes import SECOND_ORDER, gmsh, imported
from support.meshes import SOLID_TYPES, Mesh, values
from support.product import Solved

MATERIAL = {"E": 210000, "nu": 0.3, "alpha": 1.2e-5, "density": 0.002}
NAMES = {"TET4": "C3D4", "TET10": "C3D10", "HEX8": "C3D8", "HEX20": "C3D20"}
TETRAHEDRON_FACES = ["123", "142", "243", "341"]
BRICK_FACES = ["1234", "5876", "1562", "2673", "3784", "4851"]


def face_number(element, face):
    nodes = element["nodes"].split()
    faces = TETRAHEDRON_FACES if element["type"].startswith("TET") else BRICK_FACES
    return [{nodes[int(corner) - 1] for corner in corners} for corners in faces].index(set(face.split())) + 1


def load_cards(load, elements):
    if "p" in load:
        face = face_number(elements[load["element"]], load["face"])
        return f"*DLOAD\n{load['element']}, P{face}, {load['p']}"
    if "gz" in load:
        return f"*DLOAD\nBODY, GRAV, {load['gz']}, 0, 0, 1"
    if "dT" in load:
        return f"*TEMPERATURE\nALL, {load['dT']}"
    if "w" in load:
        return f"*BOUNDARY\n{load['node']}, 3, 3, {load['w']}"
    return f"*CLOAD\n{load['node']}, 2, {load['Fy']}"


def element_card(element):
    entries = [str(element["id"]), *element["nodes"].split()]
    return ",\n".join(", ".join(entries[first:first + 16]) for first in range(0, len(entries), 16))


def calculix(model, folder):
    """The displacements by node. Every support is taken as pinned, and every dT as the whole body's."""
    elements = {element["id"]: element for element in model["Elements"]}
    (folder / "job.inp").write_text("\n".join([
        "*NODE, NSET=ALL", *("{id}, {x:.13g}, {y:.13g}, {z:.13g}".format(**node) for node in model["Nodes"]),
        f"*ELEMENT, TYPE={NAMES[model['Elements'][0]['type']]}, ELSET=BODY",
        *map(element_card, elements.values()),
        "*MATERIAL, NAME=M\n*ELASTIC\n{E}, {nu}\n*EXPANSION\n{alpha}\n*DENSITY\n{density}".format(**MATERIAL),
        "*SOLID SECTION, ELSET=BODY, MATERIAL=M\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 0",
        "*STEP\n*STATIC\n*BOUNDARY", *(f"{support['node']}, 1, 3" for support in model["Supports"]),
        *dict.fromkeys(load_cards(load, elements) for load in model["Loads"]),
        "*NODE PRINT, NSET=ALL\nU\n*END STEP\n"]))
    subprocess.run(["ccx", "job"], cwd=folder, check=True, capture_output=True, timeout=300)
    lines = re.findall(r"^ *(\d+) +(\S+) +(\S+) +(\S+)$", (folder / "job.dat").read_text(), re.MULTILINE)
    return {node: [float(value) for value in moved] for node, *moved in lines}


def compare(model, folder):
    """Asserts every printed digit at every node. Returns theirs and ours at the node that moves most."""
    reference, rows = calculix(model, folder), Solved(model).table("displacements")
    theirs, ours = np.array([reference[row["node"]] for row in rows]), values(rows, "uvw")
    last_digit = 1e-6 * 10 ** np.floor(np.log10(np.abs(theirs) + 1e-300))
    assert np.all(np.abs(ours - theirs) <= 0.5 * last_digit + 1e-10 * np.abs(theirs).max())
    farthest = np.argmax(np.linalg.norm(theirs, axis=1))
    return theirs[farthest], ours[farthest]


def bracket(kind):
    """Distorted, but for a flat top, and under every kind of load."""
    def tapered(x, y, z):
        return 50 * x, (10 - 4 * x) * y, 5 * x + (12 - 5 * x) * z

    mesh = Mesh(kind, [5, 2, 2], tapered, jitter=0.2)
    loads = [{"gz": -9.81}, {"node": mesh.at(1, 1, 1), "Fy": 40}, {"node": mesh.at(0, 0, 0), "w": 0.001},
             *({**face, "p": 2} for face in mesh.faces(2, 1))]
    if kind != "HEX20":  # CalculiX warms a C3D20 only to 1e-7: free expansion leaves it that much stress
        loads += [{"element": number + 1, "dT": 30} for number in range(len(mesh.elements))]
    return mesh.model(None, [(mesh.side(0, 0), "pinned")], loads, **MATERIAL)


def test_a_distorted_bracket_moves_as_in_calculix(tmp_path):
    rows = []
    for kind in SOLID_TYPES:
        rows += zip((f"{kind}: {name}" for name in "uvw"), *compare(bracket(kind), tmp_path))
    verification.record("Solids against CalculiX", """A tapered cantilever on a distorted mesh under weight,
        pressure, a force, a settlement and (but for HEX20) heat, at the node that moves most. The reference
        is CalculiX on the same mesh; the test compares every node to its last printed digit.""",
                        rows, rel=1e-6)


LUG = """SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 40, 20, 6};
Cylinder(2) = {28, 10, -1, 0, 0, 8, 5};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Physical Volume("steel") = {3};
Physical Surface("hole") = Surface In BoundingBox {22, 4, -1, 34, 16, 7};
Mesh.MeshSizeMax = 5;
"""


@pytest.mark.parametrize("options", [[], SECOND_ORDER], ids=["TET4", "TET10"])
def test_a_gmsh_mesh_with_a_curved_hole_moves_as_in_calculix(options, tmp_path):
    sheets, _ = imported(gmsh(tmp_path, LUG, *options))
    nodes = sheets["Nodes"]
    tip = max(nodes, key=lambda node: node["x"])["id"]
    pressure = [{"element": row["element"], "face": row["face"], "p": 500}
                for row in sheets["Groups"] if row["group"] == "hole"]
    assert len(pressure) > 20
    compare({"Nodes": nodes, "Elements": sheets["Elements"], "Materials": [{"id": "steel", **MATERIAL}],
             "Supports": [{"node": node["id"], "support": "pinned"} for node in nodes if node["x"] < 1e-9],
             "Loads": [{"gz": -9.81}, {"node": tip, "Fy": 10}, *pressure]}, tmp_path)
