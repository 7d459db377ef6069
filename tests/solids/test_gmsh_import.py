"""`framesheet import` on meshes that Gmsh writes."""
import random

import meshio
import numpy as np
import pytest

from support.gmsh_meshes import SECOND_ORDER, fill_in, gmsh, imported
from support.meshes import QUADRATIC, SOLID_TYPES, STRESSES, values
from support.product import Solved, run

FORMATS = {"4.1": ["-format", "msh41"], "2.2": ["-format", "msh22"],
           "4.1 binary": ["-format", "msh41", "-bin"], "2.2 binary": ["-format", "msh22", "-bin"]}
RECTANGLE = """
Point(1) = {0, 0, 0, 0.7}; Point(2) = {2, 0, 0, 0.7}; Point(3) = {2, 1, 0, 0.4}; Point(4) = {0, 1, 0, 0.7};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
"""
PLATE = RECTANGLE + """
Physical Surface("steel") = {1}; Physical Point("corner") = {1};
Physical Curve("left") = {-4}; Physical Curve("bottom") = {1}; Physical Curve("right end") = {2};
"""
QUADRILATERALS = "Mesh.RecombineAll = 1; Mesh.RecombinationAlgorithm = 3;"
BLOCK = RECTANGLE + """
made[] = Extrude {0, 0, 1} {Surface{1}; %s};
Physical Volume("steel") = {made[1]}; Physical Curve("edge") = {1};
Physical Surface("left") = {made[5]}; Physical Surface("bottom") = {made[2]}; Physical Surface("back") = {1};
Physical Surface("right end") = {made[3]};
"""
LAYERS = "Layers{2}; Recombine;"
GEOMETRY = {"T3": PLATE, "Q4": PLATE + QUADRILATERALS, "TET4": BLOCK % "",
            "HEX8": BLOCK % LAYERS + QUADRILATERALS}
GEOMETRY.update(T6=GEOMETRY["T3"], Q8=GEOMETRY["Q4"], TET10=GEOMETRY["TET4"], HEX20=GEOMETRY["HEX8"])
MESHIO_NAMES = {"T3": "triangle", "T6": "triangle6", "Q4": "quad", "Q8": "quad8", "TET4": "tetra",
                "TET10": "tetra10", "HEX8": "hexahedron", "HEX20": "hexahedron20"}


def mesh_of(kind, folder, *options):
    return gmsh(folder, GEOMETRY[kind], *(SECOND_ORDER if kind in QUADRATIC else []), *options)


def element_points(sheets):
    points = {str(node["id"]): [node.get(axis, 0) for axis in "xyz"] for node in sheets["Nodes"]}
    return np.array([[points[node] for node in element["nodes"].split()] for element in sheets["Elements"]])


def refusal_of(mesh):
    message = run("import", mesh, status=2).stderr
    assert not mesh.with_suffix(".xlsx").exists()
    return message


@pytest.mark.parametrize("kind", GEOMETRY)
def test_an_imported_mesh_is_held_and_loaded_by_its_groups(kind, tmp_path):
    mesh = mesh_of(kind, tmp_path)
    sheets, messages = imported(mesh)
    assert "warning" not in messages
    assert {element["type"] for element in sheets["Elements"]} == {kind}
    theirs = meshio.read(mesh)
    cells = theirs.get_cells_type(MESHIO_NAMES[kind])
    assert np.abs(element_points(sheets) - theirs.points[cells]).max() < 1e-14

    solid = kind in SOLID_TYPES
    held = {"left": "u", "bottom": "v", **({"back": "w"} if solid else {})}
    solved = Solved(fill_in(mesh.with_suffix(".xlsx"), None if solid else "plane stress",
                            {"steel": {"E": 1000, "nu": 0.25}},
                            [{"node": group, "support": direction} for group, direction in held.items()],
                            [{"element": "right end", "p": 8}]))
    assert np.abs(values(solved.table("nodal stresses"), STRESSES) - [-8, 0, 0, 0, 0, 0]).max() < 1e-10
    assert solved.messages == ""


@pytest.mark.parametrize("kind", ["T6", "HEX20"])
def test_every_format_gives_the_same_workbook(kind, tmp_path):
    def contents(options):
        sheets, _ = imported(mesh_of(kind, tmp_path, *options))
        return element_points(sheets).round(12).tolist(), sheets["Mesh"], len(sheets["Groups"])

    first, *others = map(contents, [*FORMATS.values(), ["-save_parametric"], ["-save_all"]])
    assert all(other == first for other in others)


@pytest.mark.parametrize("options", FORMATS.values(), ids=FORMATS)
def test_an_element_in_two_groups_is_imported_once(options, tmp_path):
    geometry = RECTANGLE + """
        more[] = Extrude {1, 0, 0} {Curve{2};};
        Physical Surface("all") = {1, more[1]}; Physical Surface("insert") = {more[1]};"""
    sheets, messages = imported(gmsh(tmp_path, geometry, *options))
    corners = element_points(sheets)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    assert np.abs(normals).sum() / 2 == pytest.approx(3)
    assert [element["material"] for element in sheets["Elements"]] == [
        "insert" if x > 2 else "all" for x in corners[:, :, 0].mean(axis=1)]
    assert [material["id"] for material in sheets["Materials"]] == ["all", "insert"]
    assert sheets["Mesh"][0]["elements"] == len(corners)
    assert '"all" and "insert" share elements' in messages


def test_points_and_the_curves_of_a_solid_become_groups_of_nodes(tmp_path):
    sheets, _ = imported(mesh_of("TET10", tmp_path))
    on_edge = [node["id"] for node in sheets["Nodes"] if node["y"] == node["z"] == 0]
    assert sorted(row["node"] for row in sheets["Groups"] if row["group"] == "edge") == on_edge
    sheets, _ = imported(mesh_of("T3", tmp_path))
    assert [row for row in sheets["Groups"] if row["group"] == "corner"] == [{"group": "corner", "node": 1}]


def test_no_group_is_named_like_a_node(tmp_path):
    geometry = RECTANGLE + """
        Physical Surface(7) = {1}; Physical Curve("2") = {4}; Physical Curve("=1+1") = {1};
        Physical Curve("podpora č. 1") = {2}; Physical Curve("broken", 20) = {3};"""
    mesh = gmsh(tmp_path, geometry)
    mesh.write_bytes(mesh.read_bytes().replace(b"broken", b"brok\xe9n"))
    sheets, _ = imported(mesh)
    assert [row["group"] for row in sheets["Mesh"]] == [
        "curve 2", "=1+1", "podpora č. 1", "curve 20", "surface 7"]


def test_a_mesh_without_groups_loses_only_its_construction_points(tmp_path):
    sheets, messages = imported(gmsh(tmp_path, RECTANGLE + "Point(9) = {5, 5, 0};"))
    assert max(node["x"] for node in sheets["Nodes"]) == 2
    assert (sheets["Materials"], sheets["Groups"]) == ([{"id": "body"}], [])
    assert "warning" not in messages


def test_a_mesh_in_the_x_z_plane_keeps_its_axes(tmp_path):
    sheets, _ = imported(gmsh(tmp_path, PLATE + "Rotate {{1, 0, 0}, {0, 0, 0}, Pi / 2} {Surface{1};}"))
    assert sheets["Nodes"][2] == {"id": 3, "x": 2, "z": 1}


@pytest.mark.parametrize("geometry, options, words", [
    (PLATE + 'Point(9) = {1, 0.5, 0}; Physical Point("load") = {9};', [], '"load" is not joined to the body'),
    (RECTANGLE + "Point(9) = {5, 1, 0}; Line(9) = {3, 9};", [], "no part of the body"),
    (PLATE, ["-format", "msh22", "-save_all"], "Mesh.SaveAll = 0"),
    (PLATE + "Extrude {0, 0, 1} {Surface{1};}", [], "the geometry has a volume"),
    (PLATE + 'more[] = Extrude {1, 0, 0} {Curve{2};}; Physical Surface("more") = {more[1]};', [],
     '"right end" runs between elements'),
])
def test_what_is_probably_not_meant_gets_a_warning(geometry, options, words, tmp_path):
    assert words in imported(gmsh(tmp_path, geometry, *options))[1]


@pytest.mark.parametrize("geometry, options, words", [
    (GEOMETRY["Q4"], ["-order", "2"], "Mesh.SecondOrderIncomplete = 1"),
    (GEOMETRY["HEX8"], ["-order", "2", "-format", "msh22", "-bin"], "Mesh.SecondOrderIncomplete = 1"),
    (BLOCK % LAYERS, [], "prisms"),
    (BLOCK % "" + "Recombine Surface{1};", [], "pyramids"),
    (PLATE, ["-order", "3"], "Mesh.ElementOrder"),
    (PLATE, ["-format", "msh40"], "-format msh41"),
    (PLATE, ["-format", "msh1"], "-format msh41"),
    (PLATE, ["-part", "2"], "partitioned"),
    (PLATE, ["-format", "msh22", "-save_parametric"], "Mesh.SaveParametric = 0"),
    (RECTANGLE + 'Physical Curve("left") = {4};', [], "Physical Surface"),
    (PLATE + "Rotate {{1, 0, 0}, {0, 0, 0}, 0.3} {Surface{1};}", [], "no shells"),
])
def test_a_mesh_that_cannot_be_used_is_refused_with_the_remedy(geometry, options, words, tmp_path):
    assert words in refusal_of(gmsh(tmp_path, geometry, *options))


TRIANGLE = ("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n30 0 0 0\n10 1 0 0\n20 0 1 0\n$EndNodes\n"
            "$Elements\n1\n5 2 0 30 10 20\n$EndElements\n")


def test_windows_line_ends_loose_numbering_and_other_sections_are_read(tmp_path):
    text = "\ufeff" + TRIANGLE.replace("$Nodes", "$Comments\n$Nodes 1 2\n$EndComments\n$Nodes", 1)
    (tmp_path / "mesh.msh").write_bytes(text.replace("\n", "\r\n").encode())
    sheets, _ = imported(tmp_path / "mesh.msh")
    assert element_points(sheets).tolist() == [[[0, 0, 0], [1, 0, 0], [0, 1, 0]]]


@pytest.mark.parametrize("old, new, words", [
    (TRIANGLE, "", "not a Gmsh mesh"),
    ("10 1 0 0", "10 1,5 0 0", "line 7: expected a coordinate"),
    ("10 1 0 0", "10 nan 0 0", "line 7: expected a coordinate"),
    ("20 0 1 0", "10 0 1 0", "node 10 stands twice"),
    ("10 20\n", "10 21\n", "unknown node 21"),
    ("$Nodes\n3", "$Nodes\n2000000000", "line 9"),
    ("$Nodes\n3", "$Nodes\n2", "line 8"),
    ("20\n$EndElements\n", "2", "cut short"),
])
def test_a_damaged_file_is_refused(old, new, words, tmp_path):
    (tmp_path / "mesh.msh").write_text(TRIANGLE.replace(old, new))
    assert words in refusal_of(tmp_path / "mesh.msh")


@pytest.mark.parametrize("options", FORMATS.values(), ids=FORMATS)
def test_a_file_cut_anywhere_is_refused(options, tmp_path):
    mesh = mesh_of("T3", tmp_path, *options)
    whole = mesh.read_bytes()
    for length in random.Random(1).sample(range(len(whole) - 2), 12):
        mesh.write_bytes(whole[:length])
        assert "mesh.msh" in refusal_of(mesh)


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    assert "No such file" in refusal_of(tmp_path / "absent.msh")
    (tmp_path / "folder.msh").mkdir()
    assert "folder" in refusal_of(tmp_path / "folder.msh")


def test_importing_again_does_not_destroy_the_filled_in_workbook(tmp_path):
    mesh, workbook = tmp_path / "mesh.msh", tmp_path / "mesh.xlsx"
    mesh.write_text(TRIANGLE)
    run("import", mesh)
    filled = fill_in(workbook, "plane stress", {"body": {"E": 1, "nu": 0}}, [], []).read_bytes()
    assert "exists" in run("import", mesh, status=None).stderr
    assert workbook.read_bytes() == filled
