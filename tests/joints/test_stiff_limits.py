"""Each rigid thing as the limit of a stiff one in the independent program, on seeded frames."""
import pytest

from support import joined_frames, oracle, random_frames, stiff_oracle
from support.balance import assert_balanced
from support.frames import SOLVERS, assert_matches_oracle, assert_same_rows
from support.product import Solved

in_each_space = pytest.mark.parametrize("space", ["xz", "xy", "xyz"])


@in_each_space
def test_the_two_independent_programs_agree_on_a_plain_frame(space):
    model = random_frames.sound_frame(1, space)
    ours, theirs = stiff_oracle.Frame(model).limit("C"), oracle.Frame(model).solve("C")
    for table in "displacements", "reactions", "end_forces":
        assert_same_rows(getattr(ours, table)(), getattr(theirs, table)())


@in_each_space
@pytest.mark.parametrize("seed, mix", enumerate(joined_frames.MIXES))
def test_every_displacement_and_force(seed, mix, space):
    model = joined_frames.sound_frame(seed, space, mix, 4 + seed % 3)
    solved = Solved(model, "--solver", SOLVERS[seed % 2])
    assert_matches_oracle(solved, stiff_oracle.Frame(model).limit("C"), 1e-7)
    assert_balanced(solved)


@in_each_space
@pytest.mark.parametrize("seed", range(2))
def test_a_braced_building_shares_the_axial_forces_that_statics_leaves_open(seed, space):
    model = joined_frames.building(seed, space)
    solved = Solved(model, "--solver", SOLVERS[seed % 2])
    assert_matches_oracle(solved, stiff_oracle.Frame(model).limit(), 1e-6)
    assert_balanced(solved)
