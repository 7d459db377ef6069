"""Internal forces and deflections as drawn, against statics and closed forms."""
import numpy as np
import pytest

from support import awkward
from support.figures import Paper, arrows, plot, plot_one
from support.product import TEMPLATES, Solved

AREAS = ("positive", "negative")
DOWN = {"z": 1, "y": -1}
BEAM = {"E": 1e4, "A": 100, "I": 1}


def beam(up, length, loads, supports=("pinned", "roller"), name="ab"):
    return {"Nodes": [{"id": "a", "x": 0, up: 0, "support": supports[0]},
                      {"id": "b", "x": length, up: 0, "support": supports[1]}],
            "Members": awkward.members(name, BEAM), "Loads": loads}


def outline(figure, length, *pens):
    """Along the beam in its own units, and across it in points."""
    points = figure.points(*(pens or AREAS))
    paper = Paper(figure, [(0, 0), (length, 0)], ("member", "undeformed"))
    return paper.model(points)[:, 0], points[:, 1] - paper.origin[1]


@pytest.mark.parametrize("name", ["ab", "ba"])
@pytest.mark.parametrize("up", "zy")
def test_a_sagging_parabola_hangs_below_the_beam(up, name):
    figure = plot_one(beam(up, 4, [{"member": name, "q" + up: 10 * DOWN[up]}], name=name), "M")
    x, below = outline(figure, 4)
    assert len(x) > 10 and below.max() > 20
    assert below == pytest.approx(below.max() * x * (4 - x) / 4, abs=0.02)
    assert figure.values() == [20 if name == "ab" else -20]


@pytest.mark.parametrize("name", ["ab", "ba"])
@pytest.mark.parametrize("up", "zy")
def test_a_column_pushed_to_the_right_has_its_moment_on_the_left(up, name):
    model = {"Nodes": [{"id": "a", "x": 0, up: 0, "support": "fixed"},
                       {"id": "b", "x": 0, up: -3 * DOWN[up]}],
             "Members": awkward.members(name, BEAM), "Loads": [{"node": "b", "Fx": 5}]}
    figure = plot_one(model, "M")
    column, area = figure.points("member"), figure.points(*AREAS)
    peak = area[area[:, 0].argmin()]
    assert area[:, 0].max() == column[0, 0] and peak[0] < column[0, 0] - 20
    assert peak[1] == column[:, 1].max()
    assert np.abs(figure.values()).tolist() == [15]


@pytest.mark.parametrize("up", "zy")
def test_shear_jumps_sharply_under_a_force(up):
    figure = plot_one(beam(up, 8, [{"member": "ab", "F" + up: 40 * DOWN[up], "at": 2}]), "V")
    x, below = outline(figure, 8, "positive")
    height = -below.min()
    assert height > 10 and x == pytest.approx([0, 0, 2, 2], abs=1e-3)
    x, below = outline(figure, 8, "negative")
    assert x == pytest.approx([2, 2, 8, 8], abs=1e-3)
    assert below == pytest.approx([0, height / 3, height / 3, 0], abs=0.02)
    assert figure.values() == [-10, 30]


def test_both_sides_of_a_couple_are_labelled():
    figure = plot_one(beam("z", 8, [{"member": "ab", "M": 24, "at": 2}]), "M")
    x, below = outline(figure, 8)
    assert x[[below.argmax(), below.argmin()]] == pytest.approx([2, 2], abs=1e-3)
    assert below.min() == pytest.approx(-3 * below.max(), abs=0.03)
    assert figure.values() == [-18, 6]


def test_a_peak_between_stations_is_exact():
    figure = plot_one(beam("z", 6, [{"member": "ab", "qz": 0, "qz2": 12}]), "M")
    x, below = outline(figure, 6)
    assert x[below.argmax()] == pytest.approx(6 / 3 ** 0.5, abs=1e-3)
    assert figure.values() == [27.71]


def test_a_moment_over_a_support_is_labelled_once():
    model = {"Nodes": [{"id": name, "x": 4 * i, "support": "pinned"} for i, name in enumerate("abc")],
             "Members": awkward.members("ab bc", BEAM),
             "Loads": [{"member": name, "qz": 10} for name in ("ab", "bc")]}
    assert plot_one(model, "M").values() == [-20, 11.25, 11.25]


@pytest.mark.parametrize("up", "zy")
def test_the_deflected_shape_is_the_elastic_curve_at_the_stated_magnification(up):
    figure = plot_one(beam(up, 5, [{"node": "b", "F" + up: 12 * DOWN[up]}], ("fixed", None)), "deflection")
    times = float(figure.caption().split("× ")[1].split(";")[0])
    x, below = outline(figure, 5, "shape")
    scale = Paper(figure, [(0, 0), (5, 0)], ["undeformed"]).scale
    assert len(x) > 5 and below.max() > 10
    assert below == pytest.approx(times * scale * 12 * x ** 2 * (15 - x) / 6e4, abs=0.02)
    assert figure.texts("shape") == ["0.05"]


def test_the_largest_deflection_is_found_within_a_member():
    figure = plot_one(beam("z", 6, [{"node": "b", "M": 100}]), "deflection")
    assert figure.values("shape") == pytest.approx([100 * 36 / (9 * 3 ** 0.5 * 1e4)], rel=3e-4)


def test_the_textbook_frame_is_to_scale_with_z_down():
    figures = plot(TEMPLATES / "frame.xlsx")
    assert [figure.name for figure in figures] == ["model", "reactions", "N", "V", "M", "deflection"]
    nodes = [(0, 0), (0, -4), (2, -4), (5, 0)]
    for figure in figures[:5]:
        assert Paper(figure, nodes).model(figure.points("member")) == pytest.approx(np.array(nodes), abs=1e-3)
    assert figures[2].values() == [-16466, -14777, -6777, -6378]
    assert {-12756, -10891, -8756, 7500} <= set(figures[4].values())


@pytest.mark.parametrize("seed", range(12))
def test_random_frames_label_their_extremes_and_put_moments_on_the_tension_side(seed):
    model = awkward.random_frame(seed)
    solved = Solved(model)
    figures = {figure.name: figure for figure in plot(solved.path, "--figures", "N,V,M")}
    for name, figure in figures.items():
        ends = [row[end] for row in solved.rows("extremes", quantity=name) for end in ("min", "max")]
        for extreme in (min(*ends, 0), max(*ends, 0)):
            assert extreme == 0 or pytest.approx(extreme, rel=1e-3) in figure.values()

    up = "z" if "z" in model["Nodes"][0] else "y"
    nodes = {node["id"]: np.array([node["x"], DOWN[up] * node[up]]) for node in model["Nodes"]}
    paper, drawn = Paper(figures["M"], list(nodes.values())), figures["M"].points(*AREAS)
    rows = solved.rows("extremes", quantity="M")
    largest = max(max(-row["min"], row["max"]) for row in rows)
    heights = np.linspace(5, 32, 2701)[:, None, None]
    miss = 0
    for row in rows:
        start, end = (nodes[name] for name in row["member"])
        along = (end - start) / np.linalg.norm(end - start)
        right_hand = np.array([-along[1], along[0]])
        for side in ("min", "max"):
            tips = paper.of(start + row[side + " at"] * along) + heights * row[side] / largest * right_hand
            miss = np.maximum(miss, np.linalg.norm(drawn - tips, axis=2).min(axis=1))
    assert miss.min() < 0.05  # one scale of ordinates fits every extreme


def test_a_truss_has_no_moment_figure_and_says_so():
    figures = {figure.name: figure for figure in plot(TEMPLATES / "truss.xlsx")}
    assert "M" not in figures and "zero everywhere: V, M" in figures["N"].caption()
    assert len(figures["N"].values()) == 3 and len(figures["N"].lines("hinge")) == 3


def space_cantilever(load):
    return {"Nodes": [{"id": "a", "x": 0, "y": 0, "z": 0, "support": "fixed"},
                      {"id": "b", "x": 3, "y": 0, "z": 0}],
            "Members": awkward.members("ab", awkward.TUBE), "Loads": [{"node": "b", **load}]}


def test_space_is_isometric_with_z_up_and_shows_local_axes():
    figure = plot_one(space_cantilever({"Fz": -1}), "model")
    x, y, z = (tip - tail for axis in "xyz" for tail, tip in arrows(figure, "axis-" + axis))
    unit = np.linalg.norm(z)
    assert np.array([x, y, z]) / unit == pytest.approx(
        np.array([[3 ** 0.5 / 2, 0.5], [3 ** 0.5 / 2, -0.5], [0, -1]]), abs=2e-3)
    assert "isometric" in figure.caption()


@pytest.mark.parametrize("load, name, tension_side", [
    ({"Fz": -2}, "My", (0, -1)), ({"Fz": 2}, "My", (0, 1)),
    ({"Fy": -2}, "Mz", (3 ** 0.5 / 2, -0.5)), ({"Fy": 2}, "Mz", (-3 ** 0.5 / 2, 0.5))])
def test_space_moments_lie_on_the_tension_side(load, name, tension_side):
    figure = plot_one(space_cantilever(load), name)
    (root, peak, _), = figure.lines(*AREAS)
    assert (peak - root) / np.linalg.norm(peak - root) == pytest.approx(np.array(tension_side), abs=2e-3)
    assert np.abs(figure.values()).tolist() == [6]


def test_space_has_all_six_forces():
    figures = {figure.name: figure for figure in plot(space_cantilever({"Fx": 1, "Fy": 2, "Fz": 3, "Mx": 4}))}
    assert [figures[name].values() for name in ("N", "Vy", "Vz", "T", "My", "Mz")] == \
        [[1], [2], [3], [4], [-9], [6]]


def test_a_square_plan_is_turned_so_that_no_column_hides_another():
    figure = plot_one(awkward.square_table(), "model")
    columns = sorted({a[0] for path in figure.lines("member") for a, b in zip(path, path[1:])
                      if a[0] == b[0]})
    assert len(columns) == 4 and np.diff(columns).min() > 20
    assert "azimuth" in figure.caption()


def test_a_chosen_view_looks_from_there():
    figure = plot_one(awkward.square_table(), "model", "--view", "-90,0")
    assert len(np.unique(figure.points("member"), axis=0)) == 4
    assert figure.label("a").at[0] < figure.label("b").at[0]
    assert figure.label("e").at[1] < figure.label("a").at[1]


def analysed(model, analysis):
    return {**model, "Settings": [{"setting": "analysis", "value": analysis},
                                  {"setting": "modes", "value": 2}]}


def test_buckling_shapes_of_a_pinned_column_are_sines():
    figures = plot(analysed(beam("z", 10, [{"node": "b", "Fx": -100}]), "buckling"), "--figures", "modes")
    assert len(figures) == 2
    for waves, figure in enumerate(figures, 1):
        x, below = outline(figure, 10, "shape")
        sine = np.sin(waves * np.pi * x / 10)
        assert len(x) > 8 * waves and below == pytest.approx(below @ sine / (sine @ sine) * sine, abs=0.1)
        assert np.abs(below).max() > 15
        assert float(figure.title.split()[-1]) == pytest.approx((waves * np.pi) ** 2, rel=2e-3)


def test_vibration_shapes_need_no_loads():
    model = analysed(beam("z", 10, [], ("pinned", "pinned")), "modal")
    model["Members"][0].update(A=1e4, density=1e-4)
    del model["Loads"]
    figures = plot(model)
    assert [figure.name for figure in figures] == ["model", "modes", "modes"]
    assert float(figures[1].title.split()[-2]) == pytest.approx(np.pi / 2, rel=5e-3)


@pytest.mark.parametrize("name", ["ab", "ba"])
@pytest.mark.parametrize("up", "zy")
def test_the_influence_line_of_shear_jumps_by_one(up, name):
    model = beam(up, 8, [{"node": "b", "Fx": 1}], name=name)
    at = 2 if name == "ab" else 6
    model["Influence"] = [{"id": "v", "path": name, "quantity": "V", "member": name, "at": at}]
    figure = plot_one(model, "influence")
    x, below = outline(figure, 8)
    assert x[[below.argmax(), below.argmin()]] == pytest.approx([2, 2], abs=1e-3)
    assert below.min() == pytest.approx(-3 * below.max(), abs=0.03)
    assert figure.values() == [-0.25, 0.75]


@pytest.mark.parametrize("push, slack", [(10, "bd"), (-10, "ac")])
def test_the_slack_rod_is_dashed_and_named(push, slack):
    nodes = {"a": (0, 0), "b": (4, 0), "c": (4, -3), "d": (0, -3)}
    rod = {"only": "tension"}
    model = {"Nodes": [{"id": name, "x": x, "z": z, "support": None if z else "pinned"}
                       for name, (x, z) in nodes.items()],
             "Members": awkward.members("ad bc dc ac bd", {"E": 1e4, "A": 1, "hinge": "both"}, ac=rod,
                                        bd=rod),
             "Loads": [{"node": "d", "Fx": push}]}
    figure = plot_one(model, "N")
    dashed = Paper(figure, list(nodes.values())).model(figure.points("slack"))
    assert dashed == pytest.approx(np.array([nodes[name] for name in slack]), abs=1e-3)
    assert figure.texts().count("slack") == 1 and 12.5 in figure.values()
