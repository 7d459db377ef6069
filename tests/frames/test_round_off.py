"""Where round-off bites, a force is right to six digits or to as many as the warning claims."""
import re

import pytest

from support.frames import BAR, chain, column, near
from support.product import Solved


def claimed(solved):
    warned = re.search(r"(\d+) significant digit", solved.messages)
    return 10.0 ** (1 - int(warned[1])) / 2 if warned else 1e-6


@pytest.mark.parametrize("k", [1e12, 1e16, 1e20])
def test_a_stiff_spring_on_an_inclined_support(k):
    solved = Solved(chain([0, 6], ["pinned", {"kw": k, "angle": 30}], [{"member": 1, "qz": 10}]))
    reactions = column(solved.table("Reactions"), "Rz")
    assert reactions == near([-30, -30], claimed(solved))


@pytest.mark.parametrize("length", [1e-2, 1e-3, 1e-4])
def test_a_very_short_member(length):
    solved = Solved(chain([0, 3, 3 + length, 6], ["pinned", None, None, "roller"], [{"node": 2, "Fz": 10}]))
    forces = column(solved.rows("End forces", member=1), "Z*")
    assert forces == near([-5, 5], claimed(solved))


@pytest.mark.parametrize("E", [1e11, 1e14, 1e17])
def test_a_rigid_link_that_is_heated(E):
    solved = Solved(chain([0, 3], ["fixed", {"ku": 100}], [{"member": 1, "dT": 50}],
                          bar=BAR | {"E": E, "alpha": 1e-5}))
    thrust = solved.row("Reactions", node=1)["Rx"]
    assert thrust == near(1.5e-3 / (1 / 100 + 30 / E), claimed(solved))


@pytest.mark.parametrize("E", [1e10, 1e13, 1e16])
def test_a_stiff_beam_that_settles_evenly(E):
    loads = [{"node": 1, "w": 0.05}, {"node": 3, "w": 0.05}, {"node": 2, "Fz": 1}]
    solved = Solved(chain([0, 3, 6], ["fixed", None, "roller"], loads, bar=BAR | {"E": E}))
    moment = solved.row("Reactions", node=1)["M"]
    assert moment == near(18 / 16, claimed(solved))
