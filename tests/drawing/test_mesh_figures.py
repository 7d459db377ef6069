"""Contours, hidden faces and the .vtu file."""
import meshio
import numpy as np
import pytest

from support import awkward
from support.figures import Paper, arrows, plot, plot_one
from support.product import TEMPLATES, Solved, run

BANDS = [f"band-{i}" for i in range(10)]


def area(polygon):
    return abs(np.cross(polygon, np.roll(polygon, 1, axis=0)).sum()) / 2


def without_legend(figure, pen):
    """The legend's swatch is drawn last."""
    return figure.lines(pen)[:-1]


def strip(up, element, loads):
    """Two squares high and four long, held at its left; with nu = 0 its stress is a bar's."""
    return awkward.grid(4, 2, element, loads, up)


def hanging_strip(up):
    return strip(up, lambda i, j: {"E": 1e3, "nu": 0, "density": 1}, [{"gx": 10}])


@pytest.mark.parametrize("up", "yz")
def test_bands_tile_the_mesh_and_follow_the_stress(up):
    figure = plot_one(hanging_strip(up), "sx")
    figure.paths["edges"] = figure.lines("outline")[:-1]
    paper = Paper(figure, [(0, 0), (4, 2)], ["edges"])
    # The squares carry 35, 25, 15 and 5, so the nodes average 35, 30, 20, 10 and 5.
    assert figure.values("outline") == [5 + 3 * i for i in range(11)]
    limits = np.interp([5 + 3 * i for i in range(11)], [5, 10, 20, 30, 35], [4, 3, 2, 1, 0])
    for band, right, left in zip(BANDS, limits, limits[1:]):
        pieces = [paper.model(piece) for piece in without_legend(figure, band)]
        x = np.vstack(pieces)[:, 0]
        assert (x.min(), x.max()) == pytest.approx((left, right), abs=1e-3)
        assert sum(map(area, pieces)) == pytest.approx(2 * (right - left), abs=2e-3)
    assert {"max 35", "min 5"} <= set(figure.texts())


def two_materials():
    """Stretched alike, so that the stiffer half has three times the stress."""
    return awkward.grid(4, 2, lambda i, j: {"E": 3e3 if j else 1e3, "nu": 0},
                        [{"node": 5 * j + 5, "u": 0.04} for j in range(3)], held=lambda i, j: i in (0, 4))


def test_contours_jump_between_materials():
    figure = plot_one(two_materials(), "σx")
    assert [len(without_legend(figure, band)) for band in BANDS] == [4] + [0] * 8 + [4]
    assert figure.points("band-9")[:16, 1].max() == figure.points("band-0")[:16, 1].min()  # y is up
    assert {"max 30", "min 10"} <= set(figure.texts())


def test_a_uniform_stress_has_no_contours_of_round_off():
    model = strip("y", lambda i, j: {"E": 1e3, "nu": 0}, [{"element": 4, "face": "5 10", "p": -7},
                                                          {"element": 8, "face": "10 15", "p": -7}])
    figures = {figure.name: figure for figure in plot(model)}
    assert not figures["mises"].lines(*BANDS) and figures["mises"].caption() == "7 everywhere"
    pulls = arrows(figures["model"], "load")
    right = figures["model"].points("outline")[:, 0].max()
    assert pulls and all(tail[0] == right and tip[0] > right and tail[1] == tip[1] for tail, tip in pulls)


def test_the_deformed_mesh_is_magnified_as_stated():
    figure = plot_one(two_materials(), "deflection")
    times = float(figure.caption().split("× ")[1].split(";")[0])
    paper = Paper(figure, [(0, 0), (4, 2)], ["undeformed"])
    corner = paper.model(figure.points("positive")).max(axis=0)
    assert corner == pytest.approx([4 + times * 0.04, 2], abs=1e-3)


def test_a_block_shows_three_faces_and_nine_edges():
    cells = [(x, y, z) for x in range(3) for y in range(3) for z in range(3)]
    figure = plot_one(awkward.bricks(cells, [{"gz": -1}]), "model")
    assert len(figure.lines("body")) == 27
    side = np.ptp(figure.points("outline")[:, 1]) / 2
    length = sum(np.linalg.norm(np.diff(path, axis=0), axis=1).sum() for path in figure.lines("outline"))
    assert length == pytest.approx(9 * side, rel=1e-3)


def test_a_near_solid_hides_the_edges_of_a_far_one():
    near, far = [(0, 0, 0)], [(0, 3, 0), (0, 3, 1), (1, 3, 0), (1, 3, 1)]
    figure = plot_one(awkward.bricks(near + far, [{"gz": -1}]), "model", "--view", "-80,10")
    faces = figure.lines("body")
    front = max(faces[-3:], key=area)  # the nearest are painted last
    low, high = np.sort(front, axis=0)[[1, 2]] + [[1], [-1]]

    def enters(path):
        points = np.vstack([np.linspace(a, b, 50) for a, b in zip(path, path[1:])])
        return ((points > low) & (points < high)).all(axis=1).any()

    assert any(map(enters, faces[:-3]))
    assert not any(map(enters, figure.lines("outline", "mesh")))


def test_a_mixed_model_has_forces_and_stresses():
    solved = Solved(awkward.wall_with_a_tie())
    figures = {figure.name: figure for figure in plot(solved.path)}
    assert figures["N"].values() == pytest.approx([solved.row("extremes", quantity="N")["max"]], rel=1e-3)
    assert max(figures["mises"].values("outline")) == \
        pytest.approx(max(row["mises"] for row in solved.table("nodal stresses")), rel=1e-3)
    assert figures["N"].lines("body") and figures["mises"].lines("member")


def test_a_ring_shows_lames_hoop_stress():
    figure, = [figure for figure in plot(TEMPLATES / "thick-cylinder.xlsx")
               if figure.title.startswith("Hoop")]
    legend = figure.values("outline")  # p = 100 in a ring of radii 1 : 2
    assert (legend[0], legend[-1]) == pytest.approx((200 / 3, 500 / 3), rel=3e-3)


def vtu(solved, tmp_path, *options):
    run("plot", solved.path, "-o", tmp_path / "m.vtu", *options)
    return meshio.read(tmp_path / "m.vtu")


@pytest.mark.parametrize("model, cell, moves", [
    (TEMPLATES / "plate.xlsx", "triangle", "uv"), (TEMPLATES / "thick-cylinder.xlsx", "quad8", "uv"),
    (awkward.bracket(), "hexahedron", "uvw")])
def test_meshio_reads_a_mesh_with_the_tables_values(model, cell, moves, tmp_path):
    solved = Solved(model)
    mesh = vtu(solved, tmp_path)
    assert [block.type for block in mesh.cells] == [cell]
    assert len(mesh.cells[0].data) == len(solved.table("stresses"))
    assert mesh.point_data["displacement"][:, :len(moves)] == pytest.approx(
        np.array([[row[name] for name in moves] for row in solved.table("displacements")]), abs=1e-12)
    columns = ["σx", "σy", "σz", "τxy", "τyz", "τzx", "mises", "σ1", "σ2", "σ3"]
    assert np.column_stack([mesh.point_data[name] for name in ("stress", "mises", "principal")]).tolist() == \
        [[row[name] for name in columns] for row in solved.table("nodal stresses")]


def test_the_vtu_keeps_materials_apart(tmp_path):
    mesh = vtu(Solved(two_materials()), tmp_path)
    assert len(mesh.points) == 15 + 5
    for cell in mesh.cells[0].data:
        stiff = mesh.points[cell, 1].max() == 2
        assert mesh.point_data["stress"][cell, 0] == pytest.approx(30 if stiff else 10)
    assert mesh.point_data["displacement"][:, 0] == pytest.approx(0.01 * mesh.points[:, 0])


def test_a_frame_in_the_vtu_bends_between_its_nodes(tmp_path):
    solved = Solved({"Nodes": [{"id": "a", "x": 0, "z": 0, "support": "fixed"}, {"id": "b", "x": 0, "z": -5}],
                     "Members": awkward.members("ab", {"E": 1e4, "A": 1, "I": 1}),
                     "Loads": [{"case": "<&>", "node": "b", "Fx": 12}, {"case": "2", "node": "b", "Fx": 24}]})
    mesh = vtu(solved, tmp_path)
    lines, = mesh.cells
    assert lines.type == "line" and len(lines.data) == 10
    stations = np.unique(lines.data)
    s = -mesh.points[stations, 2]
    assert mesh.point_data["displacement (<&>)"][stations, 0] == pytest.approx(12 * s ** 2 * (15 - s) / 6e4)
    assert vtu(solved, tmp_path, "--case", "2").point_data["M"][stations] == pytest.approx(-24 * (5 - s))


def test_the_vtu_holds_mode_shapes(tmp_path):
    mesh = vtu(Solved(TEMPLATES / "modal.xlsx"), tmp_path)
    assert np.abs(mesh.point_data["mode 1"]).max() == pytest.approx(1, abs=0.01)
