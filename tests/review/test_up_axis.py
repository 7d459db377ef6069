"""The setting `up` renames a plane, or turns space. Either way the numbers and the pictures stay."""
import re
import xml.etree.ElementTree as ET

import numpy as np
import openpyxl
import pytest

from support import small_models
from support.figures import plot
from support.hand_calculation import check, check_rows
from support.product import Solved, refusal, run, write_model
from support.random_frames import sound_frame
from support.steps_sheet import steps_of, texts_of
from support.workbooks import sheet_values

Y_NAMES = ("y v Fy qy qy2 gy py dy dTy kv Ry Y hy Δy cy σy εy τxy γxy xy yx yy ΣFy").split()
Z_NAMES = ("z w Fz qz qz2 gz pz dz dTz kw Rz Z hz Δz cz σz εz τzx γzx zx zx zz ΣFz").split()
SWAPPED = dict(zip(Y_NAMES, Z_NAMES)) | dict(zip(Z_NAMES, Y_NAMES)) | {"zx": "xy"}
PLANES = [("xy", "z"), ("xz", "-y")]


def swapped(value):
    if not isinstance(value, str):
        return value
    return re.sub(r"\w+", lambda word: SWAPPED.get(word[0], word[0]), value)


def with_settings(model, **settings):
    rows = [{"setting": name, "value": value} for name, value in settings.items()]
    return model | {"Settings": model.get("Settings", []) + rows}


def renamed(model, up):
    """The same plane model, with its second axis called by the other letter."""
    sheets = {name: [{swapped(key): swapped(value) for key, value in row.items()} for row in rows]
              for name, rows in model.items()}
    return with_settings(sheets, up=up)


def results(folder, name, model):
    run("solve", write_model(folder / f"{name}.xlsx", model))
    return folder / f"{name}.results.xlsx"


def assert_renamed(rows, original):
    assert rows == [tuple(map(swapped, row)) for row in original]


def rich_frame(seed, axes):
    model = sound_frame(seed, axes)
    lines = [{"id": "R", "path": "m0", "node": "n0", "quantity": "R" + axes[1]},
             {"id": "V", "path": "m0", "member": "m0", "quantity": "V", "at": 1}]
    return with_settings(model | {"Influence": lines}, analysis="modal", modes=2)


@pytest.mark.parametrize("axes, up", PLANES)
@pytest.mark.parametrize("seed", range(3))
def test_a_plane_turned_over_has_the_tables_of_the_other_plane(tmp_path, seed, axes, up):
    model = rich_frame(seed, axes)
    original = sheet_values(results(tmp_path, "original", model))
    turned = sheet_values(results(tmp_path, "turned", renamed(model, up)))
    assert list(turned) == list(original)
    for name in ("Displacements", "Reactions", "End forces", "Internal forces", "Extremes", "Envelope",
                 "Modes", "Mode shapes", "Influence lines"):
        assert_renamed(turned[name], original[name])
    letter = swapped(axes[1])
    assert turned["Local axes"][0][2:] == ("xx", "x" + letter, letter + "x", letter * 2)
    assert turned["Local axes"][1:] == original["Local axes"][1:]
    first = [row[0] for row in original["Summary"]].index("Equilibrium") - len(original["Summary"])
    assert_renamed(turned["Summary"][first:], original["Summary"][first:])


def printed_steps(path):
    """Below the print area lie checksums of the input's text."""
    sheet = steps_of(path)
    last_row = re.findall(r"\d+", str(sheet.print_area))[-1]
    return list(sheet.iter_rows(max_row=int(last_row), values_only=True))


@pytest.mark.parametrize("axes, up", PLANES)
@pytest.mark.parametrize("build", [small_models.random_mesh, small_models.random_frame,
                                   lambda seed, axes: small_models.random_frame(seed, axes, general=True)])
def test_steps_and_the_worksheet_follow(tmp_path, build, axes, up):
    model = build(1, axes)
    original = results(tmp_path, "original", with_settings(model, up={"xy": "y", "xz": "-z"}[axes]))
    turned = results(tmp_path, "turned", renamed(model, up))
    assert_renamed(printed_steps(turned), printed_steps(original))

    def live_cells(path):
        return [[str(value).startswith("=") for value in row] for row in steps_of(path, values=False).values]

    assert live_cells(turned) == live_cells(original)
    for name in ("original", "turned"):
        run("worksheet", tmp_path / f"{name}.xlsx", "-o", tmp_path / f"{name}-blank.xlsx")
    assert_renamed(list(steps_of(tmp_path / "turned-blank.xlsx").values),
                   list(steps_of(tmp_path / "original-blank.xlsx").values))


@pytest.mark.parametrize("axes, up", PLANES)
@pytest.mark.parametrize("state", ["plane strain", "axisymmetric"])
def test_stresses_keep_their_columns(state, axes, up):
    model = small_models.random_mesh(2, axes, state)
    for node in model["Nodes"]:
        node["x"] += 1
    original, turned = Solved(model), Solved(renamed(model, up))
    for name in ("Stresses", "Nodal stresses"):
        assert list(turned.table(name)[0]) == list(original.table(name)[0])
        for row, other in zip(turned.table(name), original.table(name), strict=True):
            assert row == pytest.approx({swapped(key): value for key, value in other.items()}, rel=1e-9)


@pytest.mark.parametrize("axes, up", PLANES)
@pytest.mark.parametrize("build", [small_models.random_mesh, rich_frame])
def test_a_plane_turned_over_has_the_same_figures(build, axes, up):
    model = build(0, axes)
    original = {(swapped(figure.title), figure.case): figure for figure in plot(model)}
    turned = {(figure.title, figure.case): figure for figure in plot(renamed(model, up))}
    assert turned.keys() == original.keys()
    for key, figure in turned.items():
        assert sorted(figure.texts()) == sorted(map(swapped, original[key].texts()))
        assert np.array_equal(shape_of(figure), shape_of(original[key]))


def shape_of(figure, *pens):
    """Its points in order, from the corner of their box."""
    points = figure.points(*(pens or figure.paths))
    return np.sort(np.round(points - points.min(axis=0), 2), axis=0)


def arrays_for_paraview(folder, model):
    run("plot", write_model(folder / "mesh.xlsx", model), "--case", 1, "-o", folder / "mesh.vtu")
    return {array.get("Name"): np.array(array.text.split(), float).reshape(-1, int(size))
            for array in ET.parse(folder / "mesh.vtu").iter("DataArray")
            if (size := array.get("NumberOfComponents"))}


def test_paraview_gets_the_coordinates_as_typed(tmp_path):
    model = small_models.random_mesh(0, "xy")
    model["Members"] = [{"id": 1, "start": 4, "end": 6, "E": 2e5, "A": 0.1, "I": 0.01}]
    original, turned = (arrays_for_paraview(tmp_path, each) for each in (model, renamed(model, "z")))
    assert turned["points"][:6].tolist() == [[node["x"], 0, node["y"]] for node in model["Nodes"]]
    for name, order in [("points", [0, 2, 1]), ("displacement", [0, 2, 1]), ("stress", [0, 2, 1, 5, 4, 3])]:
        assert np.array_equal(turned[name], original[name][:, order])


def z_up_cantilever(support="fixed"):
    return {"Nodes": [{"id": "a", "x": 0, "z": 0, "support": support}, {"id": "b", "x": 2, "z": 0}],
            "Members": [{"id": "m", "start": "a", "end": "b", "E": 1e6, "A": 1, "I": 0.01}],
            "Loads": [{"node": "b", "Fz": -10}], "Settings": [{"setting": "up", "value": "z"}]}


def test_the_signs_with_z_up(tmp_path):
    solved = Solved(z_up_cantilever())
    assert solved.row("Reactions", node="a") == pytest.approx({"case": "1", "node": "a", "Rx": 0, "Rz": 10,
                                                              "M": 20})
    assert solved.row("Displacements", node="b")["w"] == pytest.approx(-10 * 8 / 3e4)
    summary = run("solve", solved.path, "--print", "summary").stdout
    for words in ("plane x-z", "x points right and z up", "tension on the -z* side", "ΣFz"):
        assert words in summary
    assert "node b (w, φ)" in refusal(z_up_cantilever("pinned"), 3)
    by_hand = [{"step": "reaction", "of": "a", "row": 2, "value": -10}]
    wrong, = check_rows(tmp_path, z_up_cantilever(), by_hand)
    assert (wrong["verdict"], wrong["exact"]) == ("wrong", pytest.approx(10))


def turned_about_x(model):
    """(x, y, z) -> (x, z, -y), for all that is given in global axes."""
    def turn(row, y, z):
        old_y, old_z = row.pop(y, None), row.pop(z, None)
        row |= {name: value for name, value in [(y, old_z), (z, old_y and -old_y)] if value is not None}

    sheets = {name: [dict(row) for row in rows] for name, rows in model.items()}
    for node in sheets["Nodes"]:
        turn(node, "y", "z")
        if "xx" in node:
            turn(node, "xy", "xz")
            turn(node, "yy", "yz")
        elif len(node) > 4:  # the support keeps its directions by taking turned axes
            node |= {"xx": 1, "xy": 0, "xz": 0, "yx": 0, "yy": 0, "yz": -1}
    for member in sheets["Members"]:
        turn(member, "yy", "yz")
    for spring in sheets.get("Springs", []):
        turn(spring, "dy", "dz")
    for load in sheets["Loads"]:
        for pattern in ("F{}", "M{}", "q{}", "q{}2", "qm{}", "g{}") if load.get("axes") != "local" else ():
            turn(load, pattern.format("y"), pattern.format("z"))
    return with_settings(sheets, up="y")


def columns_of(solved, table, names):
    return np.array([[np.nan if row[name] is None else row[name] for name in names.split()]
                     for row in solved.table(table)])


@pytest.mark.parametrize("seed", range(4))
def test_space_with_y_up_is_the_turned_model(seed):
    model = sound_frame(seed, "xyz")
    original, turned = Solved(model), Solved(turned_about_x(model))
    local = "N Vy Vz T My Mz u* v* w*"
    for table, names, before, signs in [
            ("Internal forces", local, local, 1),
            ("Reactions", "Rx Ry Rz Mx My Mz", "Rx Rz Ry Mx Mz My", [1, 1, -1] * 2),
            ("Displacements", "u v w", "u w v", [1, 1, -1]),
            ("Local axes", "yx yy yz", "yx yz yy", [1, 1, -1])]:
        expected = columns_of(original, table, before) * signs
        np.testing.assert_allclose(columns_of(turned, table, names), expected, rtol=1e-7,
                                   atol=1e-9 * np.nanmax(abs(expected)))


def shed():
    section = {"E": 2e8, "G": 8e7, "A": 0.01, "Iy": 2e-4, "Iz": 5e-5, "J": 1e-5, "density": 7.85}
    points = [(0, 0, 0, "fixed"), (0, 0, 3, None), (5, 0, 4, None), (5, 3, 3, None), (5, 3, 0, "pinned"),
              (5, 0, 0, "roller")]
    return {"Nodes": [dict(zip(["id", "x", "y", "z", "support"], (i, *point)))
                      for i, point in enumerate(points)],
            "Members": [{"id": f"m{a}{b}", "start": a, "end": b, **section}
                        for a, b in [(0, 1), (1, 2), (2, 3), (3, 4), (5, 2)]],
            "Loads": [{"member": "m12", "qz": -5}, {"node": 2, "Fy": 3}, {"gz": -9.81}]}


def y_up_shed():
    model = turned_about_x(shed())
    model["Nodes"] = [{key: node[key] for key in ("id", "x", "y", "z", "support")} for node in model["Nodes"]]
    return model


@pytest.mark.parametrize("view", [(), ("--view", "-20,15")])
def test_space_with_y_up_has_the_same_figures(view):
    for figure, original in zip(plot(y_up_shed(), *view), plot(shed(), *view), strict=True):
        assert figure.title == original.title
        pens = [pen for pen in original.paths if pen != "guide"]  # the global axes are drawn as they are
        np.testing.assert_allclose(shape_of(figure, *pens), shape_of(original, *pens), atol=0.05)


def test_steps_works_out_the_axes_with_y_up(tmp_path):
    path = results(tmp_path, "shed", y_up_shed())
    assert "with y up" in texts_of(steps_of(path)) and "no formula here" not in texts_of(steps_of(path))
    run("worksheet", tmp_path / "shed.xlsx", "-o", tmp_path / "blank.xlsx")
    book, worked = openpyxl.load_workbook(tmp_path / "blank.xlsx"), steps_of(path)
    for row in worked.iter_rows(min_row=4, max_row=120, min_col=2):
        for cell in row:
            if isinstance(cell.value, (int, float)):
                book["Steps"][cell.coordinate] = cell.value
    book.save(tmp_path / "filled.xlsx")
    verdicts = [row["verdict"] for row in check(tmp_path / "filled.xlsx", status=0)]
    assert len(verdicts) > 100 and set(verdicts) == {"ok"}
