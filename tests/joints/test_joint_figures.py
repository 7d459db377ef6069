"""How links, rigid zones, eccentric axes, beds and supports that lift are drawn."""
import math

import numpy as np
import pytest

from support.figures import Paper, arrows, plot, plot_one, read_charts
from support.frames import BAR, EI, SPACE_BAR, chain, portal
from support.product import run, write_model

HAIR = 0.03  # an SVG has two decimals


def gap(point, points):
    return np.linalg.norm(points - point, axis=1).min()


def assert_drawn_at(figure, pen, paper, places):
    drawn, expected = figure.points(pen), np.array([paper.of(place) for place in places])
    assert max(gap(point, drawn) for point in expected) < HAIR
    assert max(gap(point, expected) for point in drawn) < HAIR


def test_a_hinge_lies_at_the_face_of_a_rigid_zone():
    model = chain([0, 8], ["fixed", "fixed"], [{"member": 1, "qz": 1}],
                  each=[{"rigid_start": 1, "rigid_end": 0.5, "hinge": "start"}])
    figure = plot_one(model, "model")
    paper = Paper(figure, [(0, 0), (8, 0)])
    assert_drawn_at(figure, "rigid", paper, [(0, 0), (1, 0), (7.5, 0), (8, 0)])
    assert_drawn_at(figure, "hinge", paper, [(1, 0)])


def test_the_moments_at_the_faces_are_labelled():
    model = chain([0, 8], ["fixed", "fixed"], [{"member": 1, "qz": 2}],
                  each=[{"rigid_start": 1, "rigid_end": 1}])
    assert plot_one(model, "M").values() == [-13, -13, -6, -6, 3]


def test_loads_and_forces_sit_on_an_eccentric_axis():
    model = chain([0, 8], ["pinned", "roller"], [{"member": 1, "at": 2, "Fz": 10}], each=[{"ez": -0.5}])
    loaded, moments = plot(model, "--figures", "loads,M")
    paper = Paper(loaded, [(0, -0.5), (8, -0.5)])
    assert_drawn_at(loaded, "rigid", paper, [(0, 0), (0, -0.5), (8, 0), (8, -0.5)])
    assert gap(paper.of((0, 0)), loaded.points("support")) < HAIR
    (_, tip), = arrows(loaded, "load")
    assert np.linalg.norm(tip - paper.of((2, -0.5))) < 3
    assert paper.model(moments.points("positive"))[:, 1].min() == pytest.approx(-0.5, abs=0.01)


@pytest.mark.parametrize("name, analysis", [("deflection", "linear"), ("modes", "buckling")])
def test_arms_and_links_stay_attached_as_the_frame_moves(name, analysis):
    model = portal([{"node": 5, "Fx": 5, "Fz": 50}], each=[{}, {"ez": -0.4}], analysis=analysis, modes=1)
    model["Nodes"].append({"id": 5, "x": 1, "z": -3})
    model["Links"] = [{"node": 5, "master": 2, "type": "rigid"}]
    figure = plot_one(model, name)
    left, beam, right = figure.lines("shape")
    (first, second), (link,) = figure.lines("rigid-shape"), figure.lines("rigid-link")
    joined = [left[-1], beam[0], right[0], beam[-1], left[-1]]
    assert np.allclose([*first, *second, link[0]], joined, atol=HAIR)
    assert gap(link[0], figure.points("undeformed")) > 5


def test_links_in_some_directions_name_them():
    model = chain([(0, 0), (0, -4)], ["fixed"], [{"node": 2, "Fx": 1}])
    model["Nodes"] += [{"id": 3, "x": 5, "z": 0, "support": "fixed"}, {"id": 4, "x": 5, "z": -4}]
    model["Members"].append({"id": 2, "start": 3, "end": 4, **BAR})
    figure = plot_one(model | {"Links": [{"node": 4, "master": 2, "type": "u φ"}]}, "model")
    paper = Paper(figure, [(0, 0), (5, -4)])
    assert_drawn_at(figure, "equal-link", paper, [(0, -4), (5, -4)])
    assert_drawn_at(figure, "linked-node", paper, [(5, -4)])
    assert "same u φ" in figure.texts()


def floor_on_columns(across, deep):
    plan = [(i, j) for i in range(across) for j in range(deep)]
    return {"Nodes": [{"id": f"{level}{i}_{j}", "x": 6 * i, "y": 5 * j, "z": z, "support": support}
                      for i, j in plan for level, z, support in [("foot", 0, "fixed"), ("top", 4, None)]]
            + [{"id": "M", "x": 2, "y": 3, "z": 4}],
            "Members": [{"id": f"c{i}_{j}", "start": f"foot{i}_{j}", "end": f"top{i}_{j}", **SPACE_BAR}
                        for i, j in plan],
            "Links": [{"node": f"top{i}_{j}", "master": "M", "type": "diaphragm"} for i, j in plan],
            "Loads": [{"node": "M", "Fx": 10}]}


@pytest.mark.parametrize("view", ["-60,25", "0,90", "0,0"])
@pytest.mark.parametrize("name", ["model", "deflection"])
def test_a_diaphragm_is_one_outline_around_its_nodes(name, view):
    figure = plot_one(floor_on_columns(8, 6), name, "--view", view)
    outline, = figure.lines("link-outline")
    assert len(figure.lines("link")) == 3  # the master's ring and cross
    assert len(outline) < 25
    sides = np.diff(outline, axis=0)
    sides /= np.linalg.norm(sides, axis=1)[:, None]
    pens = ["member", "outline"] if name == "model" else ["shape", "positive"]
    tops = np.array([path[-1] for path in figure.lines(*pens)])
    room = np.cross(sides, tops[:, None] - outline[:-1]).min(axis=0)
    assert 2 < room.min() and room.max() < 7


def test_members_that_keep_their_length():
    loads = [{"node": 2, "Fx": 1}]
    every = plot_one(portal(loads, **{"axial deformation": "no"}), "model")
    one = plot_one(portal(loads, each=[{}, {"A": "rigid"}]), "model")
    assert "no axial deformation" in every.caption() and "EA = ∞" not in every.texts()
    assert "no axial deformation" not in one.caption() and one.texts().count("EA = ∞") == 1


@pytest.mark.parametrize("axes, down, ends", [("xz", 1, [0, 40]), ("xz", 1, [40, 0]), ("xy", -1, [0, 40])])
def test_the_pressure_under_a_long_beam(axes, down, ends):
    """Hetényi: P β / 2 under the load, and e^-π of that as a pull further off."""
    model = chain(ends, ["u"], [{"member": 1, "at": 20, "F" + axes[1]: 100 * down}], axes=axes,
                  each=[{"foundation": 4 * EI}], force="kN", length="m")
    figures = {figure.name: figure for figure in plot(model)}
    pressure, beam = figures["pressure"], figures["pressure"].points("member")[0, 1]
    assert pressure.title == "Foundation pressure [kN/m]"
    assert pressure.values("positive") == [50]
    assert pressure.values("negative") == pytest.approx([-50 * math.exp(-math.pi)] * 2, rel=1e-3)
    assert pressure.points("positive")[:, 1].min() >= beam >= pressure.points("negative")[:, 1].max()
    assert figures["model"].points("bed")[:, 1].min() >= beam
    assert "k = 40000 kN/m²" in figures["model"].caption()


def test_a_lifted_support_and_a_slack_spring_are_pale():
    model = chain([0, 6, 12, 15], ["pinned", "roller", "roller lift-off"],
                  [{"case": "lifts", "member": 1, "qz": 10}, {"case": "rests", "node": 4, "Fz": 10}])
    model["Springs"] = [{"id": "pad", "start": 4, "k": 500, "dz": 1, "only": "compression"}]
    assert {"lift-off", "compression only"} <= set(plot_one(model, "model").texts())
    for figure in plot(model, "--figures", "reactions,M,deflection"):
        lifts = figure.case == "lifts"
        assert ("lifted" in figure.texts(), "slack" in figure.texts()) == (lifts, lifts)
        assert bool(figure.lines("let-go")) == lifts


def test_the_diagrams_sheet_has_them_too(tmp_path):
    model = chain([0, 8], ["u"], [{"node": 3, "Fz": 10}], each=[{"foundation": 5000, "rigid_start": 1}])
    model["Nodes"].append({"id": 3, "x": 1, "z": -1})
    model["Links"] = [{"node": 3, "master": 1, "type": "rigid"}]
    run("solve", write_model(tmp_path / "model.xlsx", model), "-o", tmp_path / "results.xlsx")
    charts = read_charts(tmp_path / "results.xlsx")
    assert {"bed", "rigid", "rigid-link"} <= set(charts[0].paths)
    assert "Foundation pressure" in [chart.title for chart in charts]
