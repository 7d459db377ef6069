"""Axes and shapes of which only a part is typed."""
import pytest

from support.frames import SPACE_BAR, chain, near
from support.product import Solved, refusal


@pytest.mark.parametrize("axes", [{"xx": 1, "xy": 1}, {"yx": 0, "yy": 1, "yz": 1}])
def test_a_support_needs_only_one_of_its_axes(axes):
    """The reaction has no part along the support's free x axis."""
    model = {"Nodes": [{"id": 1, "x": 0, "y": 0, "z": 0, "support": "fixed"},
                       {"id": 2, "x": 4, "y": 0, "z": 0, "support": "v w φx"} | axes],
             "Members": [{"id": 1, "start": 1, "end": 2} | SPACE_BAR],
             "Loads": [{"node": 2, "Fy": 10}]}
    reaction = Solved(model).row("Reactions", node=2)
    assert reaction["Ry"] < -1 and reaction["Rx"] == near(-reaction["Ry"] * axes.get("xy", 0), 1e-9)


@pytest.mark.parametrize("dimensions, words", [({"shape": "I", "tf": 0.01}, "tw"),
                                               ({"shape": "T", "tw": 0.01}, "tf"),
                                               ({"shape": "box", "tw": 0.2, "tf": 0.01}, "does not fit"),
                                               ({"shape": "tube"}, "tw")])
def test_dimensions_that_make_no_shape_are_refused(dimensions, words):
    section = {"A": None, "I": None, "width": 0.3, "depth": 0.4} | dimensions
    assert words in refusal(chain([0, 2], ["fixed"], [{"node": 2, "Fz": 1}], each=[section]))
