"""Supports, loads, ids and labels as drawn; and the plot command itself."""
import itertools
import subprocess
import xml.etree.ElementTree as ET

import numpy as np
import pytest

from support import awkward
from support.figures import Paper, arrows, plot, plot_one, read_svg
from support.product import ROOT, TEMPLATES, run, write_model

SPAN = [(0, 0), (4, 0)]


def span(loads, up="z", start="pinned", **end):
    return {"Nodes": [{"id": "a", "x": 0, up: 0, "support": start},
                      {"id": "b", "x": 4, up: 0, "support": "roller", **end}],
            "Members": awkward.members("ab"), "Loads": loads}


def direction(arrow):
    tail, tip = arrow
    return (tip - tail) / np.linalg.norm(tip - tail)


@pytest.mark.parametrize("up, down", [("z", 1), ("y", -1)])
def test_a_force_points_along_its_axis_at_its_place(up, down):
    figure = plot_one(span([{"member": "ab", "F" + up: 7, "at": 1}], up), "loads")
    arrow, = arrows(figure, "load")
    assert direction(arrow) == pytest.approx([0, down])
    assert Paper(figure, SPAN).model(arrow[1]) == pytest.approx([1, 0], abs=0.04)
    assert figure.texts("load") == ["7"]


@pytest.mark.parametrize("moment", [5, -5])
@pytest.mark.parametrize("up", "zy")
def test_a_positive_moment_turns_anticlockwise(up, moment):
    figure = plot_one(span([{"member": "ab", "M": moment, "at": 2}], up), "loads")
    (tail, tip), = arrows(figure, "load")
    radius = tail - Paper(figure, SPAN).of((2, 0))
    assert np.sign(np.cross(tip - tail, radius)) == np.sign(moment)  # y is down


def test_distributed_loads_cover_their_stretch_to_one_scale():
    loads = [{"member": "ab", "qz": 8, "to": 1}, {"member": "ab", "qz": 4, "qz2": 8, "from": 2}]
    figure = plot_one(span(loads), "loads")
    paper, drawn = Paper(figure, SPAN), arrows(figure, "load")
    x = np.array([paper.model(tip)[0] for _, tip in drawn])
    lengths = np.array([tip[1] - tail[1] for tail, tip in drawn])
    assert (x.min(), x.max()) == pytest.approx((0, 4), abs=1e-3) and not ((x > 1.001) & (x < 1.999)).any()
    assert lengths == pytest.approx(lengths[0] / 8 * np.where(x < 1.5, 8, 2 * x), abs=0.02)
    assert figure.values("load") == [4, 8, 8]


def test_a_combination_shows_its_loads_factored_and_added():
    model = span([{"case": "G", "member": "ab", "qz": 10}, {"case": "Q", "member": "ab", "qz": 4},
                  {"case": "G", "node": "b", "Fx": 2}, {"case": "Q", "node": "b", "Fx": -6}])
    model["Combinations"] = [{"combination": "U", "case": "G", "factor": 1.35},
                             {"combination": "U", "case": "Q", "factor": 1.5}]
    assert [figure.case for figure in plot(model, "--figures", "M")] == ["G", "Q", "U"]
    figure = plot_one(model, "loads", "--case", "U")
    assert figure.values("load") == [6.3, 19.5] and "combination U" in figure.title
    assert [-1, 0] in [direction(arrow).tolist() for arrow in arrows(figure, "load")]


def test_local_and_projected_loads_on_a_rafter():
    def drawn(axes):
        model = span([{"member": "ab", "qz": 2, "axes": axes}], z=-3)
        found = arrows(plot_one(model, "loads"), "load")
        return np.array([direction(arrow) for arrow in found]), np.ptp([tip[1] for _, tip in found])

    assert np.allclose(drawn("local")[0], [0.6, 0.8], atol=2e-3)
    assert np.allclose(drawn("global")[0], [0, 1]) and drawn("global")[1] > 50
    assert np.allclose(drawn("projected")[0], [0, 1]) and drawn("projected")[1] == 0


def test_loads_without_arrows_are_given_in_words():
    figure = plot_one(span([{"member": "ab", "dT": 20, "dTz": -5}, {"node": "b", "w": 0.01}, {"gz": 9.81}]),
                      "loads")
    assert {"dT = 20, dTz = -5", "w = 0.01", "self weight: gz = 9.81"} <= set(figure.texts())


def test_reactions_point_the_way_they_act():
    figure = plot_one(span([{"member": "ab", "M": 8, "at": 1}]), "reactions")
    assert [direction(arrow).tolist() for arrow in arrows(figure, "reaction")] == [[0, -1], [0, 1]]
    assert figure.values("reaction") == [2, 2]


@pytest.mark.parametrize("up, down", [("z", 1), ("y", -1)])
def test_an_inclined_roller_stands_on_its_track(up, down):
    figure = plot_one(span([{"member": "ab", "q" + up: 1}], up, angle=30), "loads")
    node = Paper(figure, SPAN).of((4, 0))
    triangle, = [path for path in figure.lines("support") if len(path) == 4 and np.allclose(path[0], node)]
    track = (np.cos(np.pi / 6), down * np.sin(np.pi / 6))
    assert np.cross(direction(triangle[1:3]), track) == pytest.approx(0, abs=2e-3)


def test_every_id_stands_nearest_to_its_own_node():
    model = awkward.pratt()
    figure = plot_one(model, "model")
    nodes = {node["id"]: (node["x"], -node["y"]) for node in model["Nodes"]}
    paper = Paper(figure, list(nodes.values()))
    for name in nodes:
        assert name == min(nodes,
                           key=lambda other: np.linalg.norm(paper.of(nodes[other]) - figure.label(name).at))
    assert {f"({member['id']})" for member in model["Members"]} <= set(figure.texts())
    assert len(figure.lines("hinge")) == len(nodes)


def test_hinges_releases_and_springs_are_shown_where_they_are():
    figure = plot_one(awkward.every_support(), "model")
    paper = Paper(figure, [(0, 0), (19, 0)])
    hinge, = paper.model(figure.points("hinge"))
    assert 3 < hinge[0] < 3.3 and hinge[1] == 0  # on bc, clear of ab
    assert {"free w*", "kw = 5000", "kφ = 900", "kφ = 4000", "(s)"} <= set(figure.texts())
    zigzags = [paper.model(path) for path in figure.lines("support") if len(path) == 10]
    assert any(np.allclose(path[[0, -1]], [(15, 0), (15, -2)], atol=1e-3) for path in zigzags)


def test_a_haunch_is_drawn_to_scale():
    model = span([{"member": "ab", "qz": 1}])
    model["Members"] = awkward.members("ab", {"E": 3e7, "width": 0.2, "depth": 0.3, "haunch_end": 1,
                                              "depth_end": 0.7})
    figure = plot_one(model, "model")
    corners = Paper(figure, SPAN).model(figure.lines("guide")[0])
    assert corners[:6] == pytest.approx(
        np.array([(0, 0.15), (3, 0.15), (4, 0.35), (4, -0.35), (3, -0.15), (0, -0.15)]), abs=1e-3)


def printed_boxes(svg):
    """Of each word, as a real renderer sets it."""
    pdf = svg.with_suffix(".pdf")
    subprocess.run(["rsvg-convert", "-f", "pdf", "-o", pdf, svg], check=True)
    page = ET.fromstring(subprocess.run(["pdftotext", "-bbox", pdf, "-"], check=True,
                                        capture_output=True).stdout)
    words = [[float(word.get(side)) for side in ("xMin", "yMin", "xMax", "yMax")]
             for word in page.iterfind(".//{*}word")]
    return np.array(words), float(page.find(".//{*}page").get("width"))


@pytest.mark.parametrize("model", [
    awkward.every_support(), awkward.gable(), awkward.storeys(3, 4), awkward.pratt(), awkward.square_table(),
    awkward.wall_with_a_tie(), awkward.random_frame(1)])
def test_no_two_labels_overlap(model, tmp_path):
    run("plot", write_model(tmp_path / "m.xlsx", model))
    boxes, width = printed_boxes(tmp_path / "m.svg")
    assert len(boxes) > 30 and boxes[:, 0].min() > 0 and boxes[:, 2].max() < width
    for a, b in itertools.combinations(boxes, 2):
        overlap = np.minimum(a[2:], b[2:]) - np.maximum(a[:2], b[:2])
        assert overlap[0] < 0.5 or overlap[1] < 2, (a, b)  # a word's box is 2 points taller than its ink


def test_a_dense_frame_labels_only_its_extremes():
    figure = plot_one(awkward.storeys(60, 70), "M")
    assert len(figure.values()) == 2 and len(figure.lines("positive", "negative")) > 8000


def test_a_finely_divided_beam_is_labelled_as_one():
    model = {"Nodes": [{"id": i, "x": i / 4, "support": None if i % 40 else "pinned"} for i in range(41)],
             "Members": [{"id": i, "start": i, "end": i + 1, **awkward.STEEL} for i in range(40)],
             "Loads": [{"node": 8, "Fz": 10}, {"node": 20, "Fz": -10}, {"node": 36, "Fz": 20}]}
    figure = plot_one(model, "M")
    assert figure.values() == [-5, 10, 15]  # the left reaction is 5
    assert figure.points("positive")[:, 1].max() - figure.points("member")[0, 1] > 25


def test_a_far_node_that_nothing_uses_changes_nothing():
    model = span([{"member": "ab", "qz": 1}])
    before = plot_one(model, "model")
    model["Nodes"].insert(0, {"id": "far", "x": 1e4, "z": -1e4})
    after = plot_one(model, "model")
    assert after.texts() == before.texts() and (after.points("member") == before.points("member")).all()


def test_a_dense_frames_loads_are_given_in_words():
    assert plot_one(awkward.storeys(60, 70), "loads").caption() == "at nodes: Fx = 15 on members: qy = -18"


def test_users_text_stays_text(tmp_path):
    names = ["<b>&\"x\"", "&amp;"]
    model = span([{"case": case, "member": "ab", "qz": 1} for case in ("]]><!--'", "line\nbreak")])
    for node, name, end in zip(model["Nodes"], names, ["start", "end"]):
        node["id"] = model["Members"][0][end] = name
    model["Settings"] = [{"setting": "title", "value": "<script>x</script>"}]
    run("plot", write_model(tmp_path / "m.xlsx", model))
    figures = read_svg(tmp_path / "m.svg")
    assert set(names) <= set(figures[0].texts()) and figures[1].case == "]]><!--'"
    assert "<script" not in (tmp_path / "m.svg").read_text() and figures[-1].title.endswith("line break")


def test_cases_past_the_limit_are_reported_and_can_be_chosen(tmp_path):
    path = write_model(tmp_path / "m.xlsx", span([{"case": i, "member": "ab", "qz": i}
                                                  for i in range(1, 131)]))
    assert "the last 10 of the cases" in run("plot", path).stderr
    assert "the last 10 of the cases" in (tmp_path / "m.svg").read_text()
    assert plot_one(path, "M", "--case", "130").values() == [260]


@pytest.mark.parametrize("options, words", [
    (["-o", "m.png"], ".svg or .vtu"), (["--figures", "M,Q"], "no figure 'Q'; choose from: model, loads"),
    (["--figures", ","], "choose from"), (["--case", "wind"], "wind"), (["--view", "30"], "azimuth"),
    (["--view", "nan,0"], "azimuth"), (["--figures", "M", "-o", "m.vtu"], "are for SVG")])
def test_a_bad_call_says_why_and_writes_nothing(options, words, tmp_path):
    write_model(tmp_path / "m.xlsx", span([{"member": "ab", "qz": 1}]))
    assert words in run("plot", "m.xlsx", *options, status=2, cwd=tmp_path).stderr
    assert [path.name for path in tmp_path.iterdir()] == ["m.xlsx"]


def test_the_picture_in_the_manual_is_current(tmp_path):
    run("plot", TEMPLATES / "frame.xlsx", "-o", tmp_path / "frame.svg")
    kept, fresh = (read_svg(folder / "frame.svg") for folder in (ROOT / "docs/images", tmp_path))
    advice = "run: framesheet plot templates/frame.xlsx -o docs/images/frame.svg"
    for old, new in zip(kept, fresh, strict=True):
        assert (old.title, sorted(old.texts())) == (new.title, sorted(new.texts())), advice
        assert old.points(*old.paths) == pytest.approx(new.points(*new.paths), abs=0.02), advice
