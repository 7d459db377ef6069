"""A slack member holds nothing. EI = 1e4 and EA = 1e6."""
import math

from support.frames import BAR, EI, chain, near
from support.product import Solved, refusal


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


def test_a_rod_with_nothing_but_an_area_is_hinged():
    model = chain([0, 5], ["fixed"], [{"node": 2, "Fz": -10}])
    model["Nodes"] = [node | {"z": 0} for node in model["Nodes"]]
    model["Nodes"].append({"id": 3, "x": 5, "z": 2, "support": "fixed"})
    model["Members"].append({"id": "rod", "start": 2, "end": 3, "only": "tension", "E": 1e6, "A": 1e-3})
    assert Solved(model).row("Displacements", node=2)["w"] == near(-10 / (3 * EI / 5**3 + 1e3 / 2))
