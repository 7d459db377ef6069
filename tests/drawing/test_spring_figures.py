"""Springs and rotation locks as drawn, on a cantilever with nodes at x = 0, 2 and 4."""
import numpy as np
import pytest

from support.figures import Paper, plot_one
from support.frames import chain


def lines(supports=(), **more):
    """In the model's coordinates, where z is down."""
    figure = plot_one(chain([0, 2, 4], ["fixed", *supports], [{"node": 3, "Fz": 1}]) | more, "model")
    return [Paper(figure, [(0, 0), (4, 0)]).model(line) for line in figure.lines("support")]


def symbols(supports=(), **more):
    """The lines that the bare cantilever lacks."""
    bare = lines()
    return [line for line in lines(supports, **more)
            if not any(line.shape == old.shape and np.allclose(line, old, atol=1e-3) for old in bare)]


def crossings(offsets):
    """How often a line passes from one side of an axis to the other."""
    return np.count_nonzero(np.diff(np.sign(offsets[abs(offsets) > 0.005])))


def test_a_spring_to_the_ground_is_a_zigzag_along_its_direction():
    zigzag, *ground = symbols(Springs=[{"id": 1, "start": 2, "k": 5, "dz": 1}])
    foot_x, foot_z = zigzag[-1]
    assert zigzag[0] == pytest.approx([2, 0], abs=1e-3) and foot_x == pytest.approx(2, abs=1e-3)
    assert foot_z > 0.1 and crossings(zigzag[:, 0] - 2) >= 3
    assert np.vstack(ground)[:, 1].min() == pytest.approx(foot_z, abs=1e-3)


def test_a_spring_between_nodes_is_a_zigzag_from_one_to_the_other():
    zigzag, = symbols(Springs=[{"id": 1, "start": 2, "end": 3, "k": 5}])
    assert zigzag[[0, -1]] == pytest.approx(np.array([[2, 0], [4, 0]]), abs=1e-3)
    assert crossings(zigzag[:, 1]) >= 3


def test_a_rotation_lock_is_a_square_around_its_node():
    square, = symbols([None, "φ"])
    half_sides = abs(square - [4, 0])
    assert len(np.unique(square, axis=0)) == 4 and 0 < half_sides.max() < 0.2
    assert half_sides == pytest.approx(half_sides.max(), abs=1e-3)
