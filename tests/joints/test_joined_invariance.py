"""What must not change when a seeded frame with links, offsets and beds is described in another way."""
import itertools
import random

import numpy as np
import pytest

from support import joined_frames, oracle
from support import redescribed as plain
from support.frames import assert_same_rows, rotation
from support.product import Solved

seeded = pytest.mark.parametrize("seed", [100])
in_each_space = pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
MILLIMETRES = {"rigid_start": 1e3, "rigid_end": 1e3, "ey": 1e3, "ez": 1e3, "misfit": 1e3, "foundation": 1e-3,
               "prestress": 1e3}


def assert_same_tables(model, other, *tables):
    ours, theirs = Solved(model), Solved(other)
    for table in tables:
        def order(row):
            return [row.get(name, "") for name in ("case", "node", "member")]

        expected = [{name: value for name, value in row.items() if name != "p"}  # its sign follows gravity
                    for row in theirs.table(table)]
        assert_same_rows(sorted(ours.table(table), key=order), sorted(expected, key=order), 1e-7)


@seeded
@pytest.mark.parametrize("mix", ["rigid", "members", "course"])
def test_a_space_frame_at_any_attitude(seed, mix):
    model = plain.without_projected_loads(joined_frames.sound_frame(seed, "xyz", mix))
    assert_same_tables(plain.turned(model, rotation(seed)), model, "Internal forces")


@seeded
@pytest.mark.parametrize("mix", ["diaphragm", "floor"])
def test_a_diaphragm_turned_about_the_vertical(seed, mix):
    model = plain.without_projected_loads(joined_frames.sound_frame(seed, "xyz", mix))
    turned = plain.turned(model, oracle.turning_plane("xy", np.cos(seed), np.sin(seed)))
    assert_same_tables(turned, model, "Internal forces")


@seeded
@in_each_space
def test_the_order_of_rows(seed, space):
    model, chance = joined_frames.sound_frame(seed, space, "all in a course", 6), random.Random(seed)
    shuffled = {sheet: chance.sample(rows, len(rows)) for sheet, rows in reversed(model.items())}
    assert_same_tables(shuffled, model, "Displacements", "Reactions", "End forces")


@seeded
@in_each_space
def test_members_drawn_the_other_way(seed, space):
    model = joined_frames.sound_frame(seed, space, "all")
    model = plain.with_axes_spelled_out(model) if space == "xyz" else model
    rods, turning = oracle.Frame(model).rods, "ey" if space == "xy" else "ez"
    loads = [plain.reversed_load(row, rods[row["member"]].length, space) if "member" in row else row
             for row in model["Loads"]]
    members = [plain.reversed_member(row) | {turning: -row.get(turning, 0)} for row in model["Members"]]
    assert_same_tables(model | {"Members": members, "Loads": loads}, model, "Displacements", "Reactions")


@seeded
@in_each_space
@pytest.mark.parametrize("mix", ["all", "all in a course"])
def test_newtons_and_millimetres(seed, space, mix):
    model = joined_frames.sound_frame(seed, space, mix)
    factors = MILLIMETRES | {name: factor for _, factor, names in plain.IN_N_AND_MM for name in names.split()}
    small = {sheet: [{name: value * factors[name] if name in factors and value != "rigid" else value
                      for name, value in row.items()} for row in rows] for sheet, rows in model.items()}
    for table in "Reactions", "End forces":
        scaled = [{name: value / (1e6 if name[0] == "M" else 1e3) if isinstance(value, float) else value
                   for name, value in row.items()} for row in Solved(small).table(table)]
        assert_same_rows(scaled, Solved(model).table(table), 1e-7)


def with_another_master(model):
    """The first link that can be is turned round: its master is neither supported nor linked itself."""
    linked = [row["node"] for row in model["Links"]]
    taken = linked + [row["id"] for row in model["Nodes"] if "support" in row]
    for link in model["Links"]:
        if link["master"] not in taken and linked.count(link["node"]) == 1:
            turned = link | {"node": link["master"], "master": link["node"]}
            return model | {"Links": [turned if row is link else row for row in model["Links"]]}
    return None


@seeded
@in_each_space
@pytest.mark.parametrize("mix", ["rigid", "floor", "equal"])
def test_another_master(seed, space, mix):
    frames = (joined_frames.sound_frame(f"{seed} {attempt}", space, mix) for attempt in itertools.count())
    model = next(filter(with_another_master, frames))
    assert_same_tables(with_another_master(model), model, "Displacements", "Reactions", "End forces")
