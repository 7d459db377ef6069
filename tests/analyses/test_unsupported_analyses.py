"""An analysis that the model cannot have is refused, never replaced by a linear one."""
import pytest

from support.frames import BAR, chain, with_settings
from support.product import refusal

PLATE = {
    "Nodes": [["id", "x", "y", "support"], [1, 0, 0, "pinned"], [2, 1, 0, "roller"], [3, 0, 1]],
    "Elements": [{"id": 1, "type": "T3", "nodes": "1 2 3", "E": 1e7, "nu": 0.3, "density": 2}],
    "Loads": [{"node": 3, "Fy": -1}],
}
LINE = [{"id": "R", "path": "1", "quantity": "Rz", "node": 1}]


@pytest.mark.parametrize("analysis", ["second order", "buckling", "modal"])
def test_elements_have_linear_analysis_only(analysis):
    assert "Settings!B2" in refusal(with_settings(PLATE, analysis=analysis, type="plane stress"))


def test_an_unknown_analysis():
    assert "Settings!B2" in refusal(chain([0, 4], ["fixed"], [{"node": 2, "Fz": 1}], analysis="plastic"))


def test_one_way_members_have_no_influence_lines():
    model = chain([0, 4], ["pinned", "pinned"], bar=BAR | {"hinge": "both", "only": "tension"})
    assert "Influence!" in refusal(model | {"Influence": LINE})


def test_second_order_has_no_influence_lines():
    model = chain([0, 4], ["pinned", "roller"], [{"node": 2, "Fx": -1}], analysis="second order")
    assert "Influence!" in refusal(model | {"Influence": LINE})


def test_a_path_must_be_unbroken():
    model = chain([0, 4, 8, 12], ["pinned", None, None, "roller"])
    assert "Influence!B2" in refusal(model | {"Influence": [LINE[0] | {"path": "1 3"}]})
