"""Seeded frames that mix every feature, against an independent program."""
import math

import numpy as np
import pytest

from support import oracle, random_frames
from support.frames import SOLVERS, assert_matches_oracle
from support.product import Solved

SPACES = ["xz", "xy", "xyz"]


@pytest.mark.parametrize("space", SPACES)
@pytest.mark.parametrize("seed", range(16))
def test_every_displacement_and_force(seed, space):
    model = random_frames.sound_frame(seed, space, 4 + seed % 3)
    solved = Solved(model, "--solver", SOLVERS[seed % 2])
    for case in "AC":
        assert_matches_oracle(solved, oracle.Frame(model).solve(case), 1e-9)


@pytest.mark.parametrize("space", SPACES)
@pytest.mark.parametrize("seed", range(3))
def test_extremes_are_reached_and_never_passed(seed, space):
    assert_extremes(random_frames.sound_frame(seed, space))


@pytest.mark.parametrize("towards", [0, math.inf], ids=["shorter", "longer"])
def test_the_last_bit_of_a_length_decides_nothing(towards, monkeypatch):
    """This frame has point loads at the ends of its members."""
    monkeypatch.setattr(oracle, "member_length", lambda along: math.nextafter(math.hypot(*along), towards))
    model = random_frames.sound_frame(0, "xyz")
    assert_extremes(model)
    assert_matches_oracle(Solved(model), oracle.Frame(model).solve("C"), 1e-9)


def assert_extremes(model):
    solved, solution = Solved(model), oracle.Frame(model).solve("C")
    for member, rod in solution.frame.rods.items():
        samples = [solution.inside(member, x, after) for x in [*np.linspace(0, rod.length, 20), *rod.breaks]
                   for after in (False, True)]
        for row in solved.rows("Extremes", case="C", member=member):
            quantity = row["quantity"]
            if quantity not in samples[0]:
                continue
            values = [sample[quantity] for sample in samples]
            tolerance = 1e-8 * max(map(abs, values)) + (1e-11 if "*" in quantity else 1e-8)
            assert row["min"] - tolerance <= min(values) and max(values) <= row["max"] + tolerance, row
            for extreme in "min", "max":
                at = row[extreme + " at"]
                sides = [solution.inside(member, at, after)[quantity] for after in (False, True)]
                assert min(abs(side - row[extreme]) for side in sides) <= tolerance, row
