"""What Stresses, Nodal stresses and Summary say of a mesh."""
import math

import numpy as np
import openpyxl
import pytest

from support.meshes import EVERY_KIND, SOLID_TYPES, STRAINS, STRESSES, Mesh, values
from support.product import Solved, run

E, NU, ALPHA = 1000, 0.25, 1e-4


def block(kind):
    return Mesh(kind, [2] * (3 if kind in SOLID_TYPES else 2), jitter=0.2)


def on_rollers(mesh):
    return [(mesh.side(axis, 0), "uvw"[axis]) for axis in range(mesh.dimension)]


def warming(mesh, dT, **more):
    return [{"element": number + 1, "dT": dT, **more} for number in range(len(mesh.elements))]


def summary(model, folder):
    """The filled cells of each row."""
    solved = Solved(model)
    run("solve", solved.path, "-o", folder / "results.xlsx", "--tables", "summary")
    rows = openpyxl.load_workbook(folder / "results.xlsx")["Summary"].values
    return [[cell for cell in row if cell is not None] for row in rows]


def rows_under(heading, rows):
    rest = rows[[heading in row for row in rows].index(True) + 1:] + [[]]
    return rest[:rest.index([])]


@pytest.mark.parametrize("kind, state", EVERY_KIND)
def test_free_expansion_has_strain_but_exactly_no_stress(kind, state):
    mesh = block(kind)
    solved = Solved(mesh.model(state, on_rollers(mesh), warming(mesh, 50), E=E, nu=NU, alpha=ALPHA))
    free = ALPHA * 50
    stress, strain = [0] * 6, [free] * 3 + [0] * 3
    if state == "plane strain":
        stress[2], strain[:3] = -E * free, [(1 + NU) * free, (1 + NU) * free, 0]
    for row in solved.table("stresses"):
        assert [row[name] for name in STRESSES + STRAINS] == pytest.approx(stress + strain, rel=1e-11, abs=0)


@pytest.mark.parametrize("kind, state, share", [
    ("T6", "plane stress", 1 - NU), ("Q4", "plane strain", 1 - 2 * NU), ("Q8", "axisymmetric", 1 - 2 * NU),
    ("TET10", None, 1 - 2 * NU)])
def test_restrained_expansion_gives_a_stress_that_combinations_scale(kind, state, share):
    mesh = block(kind)
    loads = warming(mesh, 50, case="hot")
    model = mesh.model(state, [(mesh.boundary(), "pinned")], loads, E=E, nu=NU, alpha=ALPHA)
    model["Combinations"] = [{"combination": "cold", "case": "hot", "factor": -2}]
    solved = Solved(model)
    for case, dT in ("hot", 50), ("cold", -100):
        rows = solved.rows("nodal stresses", case=case)
        assert len(rows) == len(mesh.points)
        assert values(rows, ["σx", "σy"]) == pytest.approx(-E * ALPHA * dT / share, rel=1e-11)


@pytest.mark.parametrize("kind", ["T3", "Q8", "TET10", "HEX8"])
def test_a_settlement_that_moves_the_body_rigidly_shows_no_round_off(kind):
    counts = [10, 2, 2] if kind in SOLID_TYPES else [10, 2]
    mesh = Mesh(kind, counts, lambda x, *rest: (10 * x, *rest), jitter=0.2)
    loads = [{"node": node, "u": 0.03 * mesh.points[node][1], "v": 0.1} for node in mesh.side(0, 0)]
    state = None if kind in SOLID_TYPES else "plane stress"
    solved = Solved(mesh.model(state, [(mesh.side(0, 0), "pinned")], loads, E=2e11, nu=NU))
    assert not values(solved.table("stresses"), STRESSES + STRAINS + ["mises", "σ1", "σ3"]).any()
    assert not values(solved.table("nodal stresses"), STRESSES + ["spread"]).any()


def test_plane_strain_has_a_third_stress_that_counts_in_von_mises():
    mesh = Mesh("Q4", [1, 1])
    loads = [{**mesh.faces(0, 1)[0], "px": 10}, {**mesh.faces(1, 1)[0], "py": 6}]
    row = Solved(mesh.model("plane strain", on_rollers(mesh), loads, E=E, nu=NU)).row("stresses", element=1)
    assert [row[name] for name in ("σx", "σy", "σz", "εz")] == pytest.approx([10, 6, 4, 0])
    assert [row[name] for name in ("σ1", "σ2", "σ3", "mises")] == pytest.approx([10, 6, 4, math.sqrt(28)])


def cantilever(kind, state="plane stress", counts=(4, 2), axes="xy"):
    mesh = Mesh(kind, counts, lambda x, y: (1 + 4 * x, y))
    loads = [{**face, f"p{axes[1]}": 3, "p": 1} for face in mesh.faces(0, 1)] + [{f"g{axes[1]}": 2}]
    return mesh.model(state, [(mesh.side(0, 0), "pinned")], loads, axes, E=E, nu=NU, density=0.1)


@pytest.mark.parametrize("state", ["plane stress", "plane strain", "axisymmetric"])
def test_an_x_z_model_names_its_stresses_by_the_global_axes(state):
    in_xy, in_xz = Solved(cantilever("T6", state)), Solved(cantilever("T6", state, axes="xz"))
    for table, names in ("stresses", STRESSES), ("stresses", STRAINS), ("nodal stresses", STRESSES):
        exchanged = [names[i] for i in (0, 2, 1, 5, 4, 3)]
        expected = values(in_xy.table(table), names)
        assert values(in_xz.table(table), exchanged) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("kind, order", [("T3", "021"), ("T6", "021543"), ("Q4", "0321"), ("Q8", "03217654")])
def test_clockwise_elements_give_the_same_stresses(kind, order):
    model = cantilever(kind)
    expected = values(Solved(model).table("nodal stresses"), STRESSES)
    for element in model["Elements"][1::3]:
        element["nodes"] = " ".join(element["nodes"].split()[int(place)] for place in order)
    assert values(Solved(model).table("nodal stresses"), STRESSES) == pytest.approx(expected, abs=1e-9)


def test_principal_stresses_are_the_eigenvalues():
    mesh = block("HEX8")
    loads = [{"node": mesh.at(1, 1, 1), "Fx": 1, "Fy": -2, "Fz": 3}]
    solved = Solved(mesh.model(None, [(mesh.side(0, 0), "pinned")], loads, E=E, nu=NU))
    for row in solved.table("stresses") + solved.table("nodal stresses"):
        x, y, z, xy, yz, zx = (row[name] for name in STRESSES)
        principal = np.linalg.eigvalsh([[x, xy, zx], [xy, y, yz], [zx, yz, z]])[::-1]
        assert [row["σ1"], row["σ2"], row["σ3"]] == pytest.approx(principal, rel=1e-10)
        assert row["mises"] == pytest.approx(np.linalg.norm(principal - np.roll(principal, 1)) / math.sqrt(2))


def two_layers():
    """Stiff under soft, stretched alike by 0.001."""
    mesh = Mesh("Q4", [2, 2])
    supports = [(mesh.side(0, 0) + mesh.side(0, 1), "u"), (mesh.side(1, 0), "v")]
    model = mesh.model("plane stress", supports, [{"node": node, "u": 0.001} for node in mesh.side(0, 1)])
    model["Materials"] = [{"id": "stiff", "E": 2e11, "nu": 0}, {"id": "soft", "E": 1e3, "nu": 0}]
    for element in model["Elements"]:
        element["material"] = "stiff" if element["id"] % 2 else "soft"
    return mesh, model


def test_stresses_are_not_averaged_across_materials(tmp_path):
    mesh, model = two_layers()
    solved = Solved(model)
    rows = solved.rows("nodal stresses", node=mesh.at(0.5, 0.5))
    assert [(row["material"], row["element"], row["spread"]) for row in rows] == [
        ("stiff", "1", 0), ("soft", "2", 0)]
    assert [row["σx"] for row in rows] == pytest.approx([2e8, 1])
    assert len(solved.table("nodal stresses")) == 9 + 3
    assert rows_under("error [%]", summary(model, tmp_path)) == [[1, 0, 0]]


def test_stresses_are_not_averaged_across_a_step_in_thickness():
    mesh = Mesh("Q4", [2, 1])
    model = mesh.model("plane stress", on_rollers(mesh), [{**mesh.faces(0, 1)[0], "px": 6}], E=E, nu=0)
    model["Elements"][0]["thickness"] = 3
    rows = Solved(model).rows("nodal stresses", node=mesh.at(0.5, 1))
    assert [row["σx"] for row in rows] == pytest.approx([2, 6])


def test_the_estimated_error_is_close_to_the_true_one(tmp_path):
    """A bar under its weight: each of n linear elements misses the linear stress by 1 / 2n of its norm."""
    for n in 10, 20:
        mesh = Mesh("Q4", [n, 1])
        model = mesh.model("plane stress", on_rollers(mesh), [{"gx": 1}], E=E, nu=0, density=1)
        [[_, error, _, spread, _]] = rows_under("error [%]", summary(model, tmp_path))
        assert error == pytest.approx(100 / (2 * n), rel=0.01)
        assert spread == pytest.approx(1 / n)


def test_summary_gives_the_largest_von_mises_stress_and_the_bandwidths(tmp_path):
    model = cantilever("Q8")
    worst = max(Solved(model).table("nodal stresses"), key=lambda row: row["mises"])
    rows = summary(model, tmp_path)
    [row] = [row for row in rows if row and "von mises" in str(row[0]).lower()]
    assert pytest.approx(worst["mises"]) in row and f"node {worst['node']}" in row
    assert any("bandwidth" in str(cell).lower() for row in rows for cell in row)


def test_summary_lists_the_slender_elements_worst_first(tmp_path):
    mesh = Mesh("Q4", [4, 1], lambda x, y: (np.interp(x, [0, 0.25, 0.5, 0.75, 1], [0, 1, 1.03, 2, 2.01]), y))
    model = mesh.model("plane stress", on_rollers(mesh), [{"node": mesh.at(1, 1), "Fx": 1}], E=E, nu=NU)
    assert rows_under("ratio", summary(model, tmp_path)) == [
        [4, pytest.approx(0.01 / 2.02 ** 2)], [2, pytest.approx(0.03 / 2.06 ** 2)]]


def test_a_long_list_of_slender_elements_is_cut_and_counted(tmp_path):
    rows = summary(cantilever("T3", counts=(1, 15)), tmp_path)
    assert len(rows_under("ratio", rows)) == 20
    assert any("(below 0.01): 30." in str(row) for row in rows)
