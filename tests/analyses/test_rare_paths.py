"""Models at the edges of what the solver and the reader take. EI = 1e4 and EA = 1e6."""
import math

import pytest

from support.frames import BAR, EI, SPACE_BAR, chain, column, near
from support.product import Solved, refusal, run

SIMPLE = ["pinned", "roller"]


def test_nested_dissection_gives_the_bands_answer():
    n = 7
    points = [(i, j, k) for k in range(n + 1) for j in range(n + 1) for i in range(n + 1)]
    ids = {point: number for number, point in enumerate(points)}
    pairs = [(ids[other], ids[i, j, k]) for i, j, k in points
             for other in ((i - 1, j, k), (i, j - 1, k), (i, j, k - 1)) if k and other in ids]
    model = {"Nodes": [{"id": ids[i, j, k], "x": 6 * i, "y": 5 * j, "z": 3 * k,
                        "support": "" if k else "fixed"} for i, j, k in points],
             "Members": [{"id": m, "start": a, "end": b} | SPACE_BAR for m, (a, b) in enumerate(pairs)],
             "Loads": [{"node": ids[0, 0, n], "Fx": 10}]}
    band, sparse = (Solved(model, "--solver", solver) for solver in ("band", "sparse"))
    assert column(sparse.table("Displacements"), "u") == near(column(band.table("Displacements"), "u"), 1e-9)
    assert sum(column(sparse.table("Reactions"), "Rx")) == near(-10, 1e-9)


def test_a_sound_structure_with_no_digit_left_is_refused_but_not_called_a_mechanism():
    model = chain([0, 1, 2], ["fixed"], [{"node": 3, "Fz": 1}], each=[{}, {"E": 1e25}])
    message = refusal(model, 3)
    assert "badly conditioned" in message and "mechanism" not in message


def test_a_slack_member_does_not_steady_a_column():
    model = chain([0, 5], ["fixed"], [{"node": 2, "Fx": -1, "Fz": 1e-3}], analysis="buckling", modes=1)
    model["Nodes"] = [node | {"z": 0} for node in model["Nodes"]]
    model["Nodes"].append({"id": 3, "x": 5, "z": 2, "support": "pinned"})
    model["Members"].append({"id": "rod", "start": 2, "end": 3, "hinge": "both", "only": "tension"} | BAR)
    assert Solved(model).row("Buckling")["factor"] == near(math.pi**2 * EI / 100, 1e-4)


def test_a_moment_that_only_a_slack_member_held_is_refused():
    model = chain([0, 2, 4], ["pinned", "roller", "pinned"], [{"node": 2, "Fx": 1}, {"node": 3, "M": 1}],
                  each=[{"hinge": "both"}, {"only": "tension"}])
    assert "slack members (2)" in refusal(model, 3)


def test_more_loads_than_a_beam_column_can_follow_are_refused():
    loads = [{"member": 1, "Fz": 1, "at": (i + 1) / 100} for i in range(310)]
    assert "too many loads" in refusal(chain([0, 5], SIMPLE, loads, analysis="second order"))


@pytest.mark.parametrize("axes", [{"xx": 1, "xy": 1}, {"yx": 0, "yy": 1, "yz": 1}])
def test_a_support_needs_only_one_of_its_axes(axes):
    """The reaction has no part along the support's free x axis."""
    model = {"Nodes": [{"id": 1, "x": 0, "y": 0, "z": 0, "support": "fixed"},
                       {"id": 2, "x": 4, "y": 0, "z": 0, "support": "v w φx"} | axes],
             "Members": [{"id": 1, "start": 1, "end": 2} | SPACE_BAR],
             "Loads": [{"node": 2, "Fy": 10}]}
    reaction = Solved(model).row("Reactions", node=2)
    assert reaction["Ry"] < -1 and reaction["Rx"] == near(-reaction["Ry"] * axes.get("xy", 0), 1e-9)


def test_a_group_of_members_stands_for_their_nodes():
    model = chain([0, 2, 4, 6], ["fixed"], [{"node": "span", "Fz": 1}])
    model["Groups"] = [{"group": "span", "member": 2}, {"group": "span", "member": 3}]
    reaction = Solved(model).row("Reactions")
    assert [reaction["Rz"], reaction["M"]] == near([-3, 12])


def test_gravity_on_one_element_weighs_that_one_alone():
    steel = {"type": "T3", "E": 1e6, "nu": 0.3, "density": 2, "thickness": 0.5}
    model = {"Settings": [{"setting": "type", "value": "plane stress"}],
             "Nodes": [{"id": n, "x": x, "y": y, "support": "" if y else "pinned"}
                       for n, (x, y) in enumerate([(0, 0), (3, 0), (3, 2), (0, 2)])],
             "Elements": [{"id": 1, "nodes": "0 1 2"} | steel, {"id": 2, "nodes": "0 2 3"} | steel],
             "Loads": [{"element": 2, "gy": -10}]}
    assert sum(column(Solved(model).table("Reactions"), "Ry")) == near(3 * 0.5 * 2 * 10)


@pytest.mark.parametrize("dimensions, words", [({"shape": "I", "tf": 0.01}, "tw"),
                                               ({"shape": "T", "tw": 0.01}, "tf"),
                                               ({"shape": "box", "tw": 0.2, "tf": 0.01}, "does not fit"),
                                               ({"shape": "tube"}, "tw")])
def test_dimensions_that_make_no_shape_are_refused(dimensions, words):
    section = {"A": None, "I": None, "width": 0.3, "depth": 0.4} | dimensions
    assert words in refusal(chain([0, 2], ["fixed"], [{"node": 2, "Fz": 1}], each=[section]))


def test_springs_and_a_rotation_lock_add_to_the_picture(tmp_path):
    def strokes(model):
        solved = Solved(model)
        run("plot", solved.path, "--figures", "model", "-o", tmp_path / "model.svg")
        return (tmp_path / "model.svg").read_text().count("M")

    model = chain([0, 2, 4], ["fixed"], [{"node": 3, "Fz": 1}])
    counts = [strokes(model)]
    for spring in {"start": 2, "k": 5, "dz": 1}, {"start": 2, "end": 3, "k": 5}:
        model["Springs"] = [*model.get("Springs", []), {"id": len(counts)} | spring]
        counts.append(strokes(model))
    model["Nodes"][2]["support"] = "φ"
    counts.append(strokes(model))
    assert counts == sorted(set(counts))
