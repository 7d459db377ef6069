"""What must not change when a seeded frame is described in another way."""
import copy
import itertools
import math
import random

import numpy as np
import pytest

from support import oracle, random_frames
from support.frames import assert_same_rows, given, rotation
from support.product import Solved
from support.redescribed import (IN_N_AND_MM, reversed_load, reversed_member, turned, with_axes_spelled_out,
                                 without_projected_loads)

SPACES = ["xz", "xy", "xyz"]
seeded = pytest.mark.parametrize("seed", range(100, 104))
in_each_space = pytest.mark.parametrize("space", SPACES)


def assert_same_tables(model, other, *tables):
    ours, theirs = Solved(model), Solved(other)
    for table in tables:
        def order(row):
            return [row.get(name, "") for name in ("case", "node", "member")]

        assert_same_rows(sorted(ours.table(table), key=order), sorted(theirs.table(table), key=order))


@seeded
def test_a_space_frame_at_any_attitude(seed):
    model = without_projected_loads(random_frames.sound_frame(seed, "xyz"))
    assert_same_tables(turned(model, rotation(seed)), model, "Internal forces")


def in_space(plane):
    """An x-z frame as a space frame, with every node held out of the plane."""
    frame = oracle.Frame(plane)
    model = {sheet: [dict(frame.spelled_out(row)) for row in rows] for sheet, rows in plane.items()}
    for row in model["Nodes"]:
        angle = math.radians(row.pop("angle", 0))
        row |= {"y": 0, "xx": math.cos(angle), "xy": 0, "xz": math.sin(angle), "yx": 0, "yy": 1, "yz": 0}
        row["support"] = row.get("support", "") + " v φx φz"
    for row in model["Members"]:
        row |= {"yx": 0, "yy": 1, "yz": 0} | ({"Iz": 1e-3, "J": 1e-3} if "Iy" in row else {})
    return model


@seeded
def test_a_plane_frame_at_any_attitude_in_space(seed):
    frames = (random_frames.sound_frame(f"{seed} {attempt}", "xz") for attempt in itertools.count())
    plane = without_projected_loads(next(model for model in frames if "Springs" not in model))
    names = {"N": "N", "V": "Vz", "M": "My", "u*": "u*", "w*": "w*", "φ*": "φy*", "position": "position"}
    expected = [{names[name]: row[name] for name in names} | {"Vy": 0.0, "T": 0.0, "Mz": 0.0, "v*": 0.0}
                for row in Solved(plane).table("Internal forces")]
    assert_same_rows(Solved(turned(in_space(plane), rotation(seed))).table("Internal forces"), expected)


@seeded
def test_the_x_y_plane_is_the_x_z_plane_with_its_second_axis_reversed(seed):
    def mirrored(row):
        renamed = {"z": "y", "w": "v", "Fz": "Fy", "qz": "qy", "qz2": "qy2", "gz": "gy", "dz": "dy",
                   "dTz": "dTy", "angle": "angle", "w*": "v*"}
        result = {}
        for name, value in row.items():
            if name in renamed:
                result[renamed[name]] = -value
            else:
                words = name in ("support", "release_start", "release_end")
                result["kv" if name == "kw" else name] = value.replace("w", "v") if words else value
        return result

    model = random_frames.sound_frame(seed, "xz")
    upright = Solved({sheet: list(map(mirrored, rows)) for sheet, rows in model.items()})
    solved = Solved(model)
    for table in "Displacements", "Internal forces":
        assert_same_rows(upright.table(table), map(mirrored, solved.table(table)))


@seeded
@in_each_space
def test_the_order_of_rows_and_columns(seed, space):
    model = random_frames.sound_frame(seed, space, 6)
    shuffle = random.Random(seed)

    def mixed(items):
        return shuffle.sample(list(items), len(items))

    shuffled = {sheet: [dict(mixed(row.items())) for row in mixed(rows)]
                for sheet, rows in reversed(model.items())}
    assert_same_tables(shuffled, model, "Displacements", "Reactions", "End forces")


@seeded
@in_each_space
def test_members_drawn_the_other_way(seed, space):
    model = random_frames.sound_frame(seed, space)
    model = with_axes_spelled_out(model) if space == "xyz" else model
    rods = oracle.Frame(model).rods
    loads = [reversed_load(row, rods[row["member"]].length, space) if "member" in row else row
             for row in model["Loads"]]
    members = list(map(reversed_member, model["Members"]))
    assert_same_tables(model | {"Members": members, "Loads": loads}, model, "Displacements", "Reactions")


@seeded
@in_each_space
def test_a_member_cut_in_two(seed, space):
    model = random_frames.sound_frame(seed, space)
    whole = given(model["Members"][0] | dict.fromkeys(["haunch_start", "haunch_end", "depth_start",
                                                       "depth_end", "hinge", "release_start",
                                                       "release_end"]))
    spread = {"qx": 3, "q" + space[-1]: -7, "dT": 9}
    model["Members"][0] = whole
    model["Loads"] = [row for row in model["Loads"] if row.get("member") != "m0"]
    model["Loads"].append({"case": "A", "member": "m0"} | spread)
    a, b = (next(node for node in model["Nodes"] if node["id"] == whole[end]) for end in ("start", "end"))
    tapering = [name for name in ("width", "depth") if name + "2" in whole]
    sizes = {name: 0.7 * whole[name] + 0.3 * whole[name + "2"] for name in tapering}
    cut = copy.deepcopy(model)
    cut["Nodes"].append({"id": "cut"} | {axis: 0.7 * a[axis] + 0.3 * b[axis] for axis in space})
    far_sizes = {name + "2": size for name, size in sizes.items()}
    cut["Members"][0] = given(whole | {"end": "cut", "kφ_end": None} | far_sizes)
    cut["Members"].append(given(whole | {"id": "rest", "start": "cut", "kφ_start": None} | sizes))
    cut["Loads"].append({"case": "A", "member": "rest"} | spread)
    assert_same_tables(cut, model, "Reactions")


@seeded
@in_each_space
def test_a_combination_is_the_sum_of_its_cases(seed, space):
    solved = Solved(random_frames.sound_frame(seed, space))
    for table in "Displacements", "Reactions", "End forces":
        expected = [{name: 1.35 * a[name] - 0.8 * b[name] for name in a if isinstance(a[name], float)}
                    for a, b in zip(solved.rows(table, case="A"), solved.rows(table, case="B"))]
        assert_same_rows(solved.rows(table, case="C"), expected)


def converted(model, with_units):
    columns = {name: (f"{name} [{unit}]" if with_units else name, factor)
               for unit, factor, names in IN_N_AND_MM for name in names.split()}
    return {sheet: [dict((columns[name][0], value * columns[name][1]) if name in columns else (name, value)
                         for name, value in row.items()) for row in rows] for sheet, rows in model.items()}


@seeded
@in_each_space
def test_newtons_and_millimetres(seed, space):
    model = random_frames.sound_frame(seed, space)
    named = converted(model, True)
    named["Settings"] += [{"setting": "force", "value": "kN"}, {"setting": "length", "value": "m"}]
    assert_same_tables(named, model, "Displacements", "Internal forces")
    plain = Solved(converted(model, False))
    expected = [{name: np.float64(value) * (1e6 if name[0] == "M" else 1e3) for name, value in row.items()
                 if isinstance(value, float)} for row in Solved(model).table("Reactions")]
    assert_same_rows(plain.table("Reactions"), expected)
