"""Members whose shape changes sharply along them, where a smooth approximation would go wrong."""
import math

import pytest

from support import oracle
from support.frames import BAR, EI, SPACE_BAR, as_the_oracle_has_them, chain, column, near
from support.product import Solved

TOLERANCE = 1e-3
SIMPLE = ["pinned", "roller"]
taut = pytest.mark.parametrize("k", [6, 15, 40])  # k² = N / EI, on a span of 10


def tie(k, load):
    loads = [{"node": 2, "Fx": k**2 * EI}, {"member": 1} | load]
    return Solved(chain([0, 10], SIMPLE, loads, analysis="second order"))


@taut
def test_a_taut_tie_bends_only_near_a_point_load(k):
    assert tie(k, {"Fz": 10, "at": 3}).row("Extremes", quantity="M")["max"] == near(5 / k, TOLERANCE)


@taut
def test_a_taut_tie_has_shear_only_near_the_edges_of_its_load(k):
    solved = tie(k, {"qz": 10, "from": 3, "to": 7})
    assert solved.row("Extremes", quantity="V")["max"] == near(5 / k, TOLERANCE)
    assert solved.row("Extremes", quantity="M")["max"] == near(10 / k**2, TOLERANCE)


@taut
def test_a_taut_tie_under_a_uniform_load(k):
    assert tie(k, {"qz": 10}).row("Extremes", quantity="M")["max"] == near(10 / k**2, TOLERANCE)


@pytest.mark.parametrize("shear", [{}, {"G": 4e6, "As": 0.0025}], ids=["bending", "shear"])
@pytest.mark.parametrize("thrust", [1500, -1e4])
@pytest.mark.parametrize("load", [{"Fz": 1, "at": 1.3}, {"M": 1, "at": 3.3}, {"qz": 1, "from": 2, "to": 2.3}],
                         ids=["force", "couple", "patch"])
def test_a_beam_column_near_a_concentrated_load(load, thrust, shear):
    model = chain([0, 5], SIMPLE, [{"node": 2, "Fx": -thrust}, {"member": 1} | load], each=[shear],
                  analysis="second order", stations=20)
    rows = Solved(model).table("Internal forces")
    expected = list(as_the_oracle_has_them(rows, oracle.Frame(model, 4).solve(second_order=True)))
    for name in "V", "M", "w*", "φ*":
        values = column(expected, name)
        assert column(rows, name) == pytest.approx(values, abs=TOLERANCE * max(map(abs, values))), name


def factors(model):
    return column(Solved(model).table("Buckling"), "factor")


@pytest.mark.parametrize("at", [0.3, 0.05])
def test_a_column_compressed_only_near_its_root(at):
    model = chain([0, 5], ["fixed"], [{"member": 1, "Fx": -1, "at": at}], analysis="buckling")
    assert factors(model) == near([(n * math.pi / (2 * at))**2 * EI for n in range(1, 13, 2)], TOLERANCE)


def test_a_column_that_is_nearly_lifted():
    """N = q (x - a) from the root. The slope is Airy's function, with a zero at the root."""
    model = chain([0, 5], ["fixed"], [{"member": 1, "qx": -2}, {"node": 2, "Fx": 9.8}], analysis="buckling")
    assert factors(model)[0] == near(2.338107**3 * EI / (2 * 0.1**3), TOLERANCE)


@pytest.mark.parametrize("tip", [0.05, 0.01])
def test_a_wedge(tip):
    wedge = {"E": 3e7, "width": 0.3, "depth": 1, "depth2": tip}
    model = chain([0, 10], ["fixed"], [{"node": 2, "Fx": -1}], bar=wedge, analysis="buckling", modes=3)
    assert factors(model)[0] == near(oracle.Frame(model, 30).buckling("1").lowest(1)[0], TOLERANCE)


def test_axles_on_both_ends_of_the_path_at_once():
    model = chain([0, 5], ["fixed"]) | {
        "Influence": [{"id": "R", "path": "1", "quantity": "Rz", "node": 1, "train": "T"}],
        "Trains": [{"train": "T", "offset": offset, "load": 10} for offset in (0, 5)]}
    assert Solved(model).row("Moving loads")["min"] == near(-20)


def test_fewer_modes_than_asked_for_are_owned_up_to():
    solved = Solved(chain([0, 20], ["fixed", {"mass": 1e11}], bar=BAR | {"density": 2}, analysis="modal"))
    assert len(solved.table("Modes")) == 6 or "modes" in solved.messages


def test_a_member_that_is_free_to_spin_does_not_vibrate_as_if_clamped():
    bar = SPACE_BAR | {"density": 2, "release_end": "φx"}
    solved = Solved(chain([0, 4], ["pinned", "pinned"], axes="xyz", bar=bar, analysis="modal", modes=4))
    first = math.pi / 2 * math.sqrt(EI / 0.2) / 4**2
    assert column(solved.table("Modes"), "frequency") == near([first, first, 4 * first, 4 * first], 5e-3)
