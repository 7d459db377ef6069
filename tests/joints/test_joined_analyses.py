"""Links, rigid zones, eccentricities, kept lengths and beds beyond the linear case, on seeded frames."""
import itertools
import random

import pytest

from support import joined_frames, stiff_oracle
from support.frames import assert_matches_oracle, column, combination, near, path_of, with_settings
from support.product import Solved

SPACES = ["xz", "xy", "xyz"]
TOLERANCE = 2e-4


def each_mix(shift):
    """Every mix once, in a space that differs from test to test."""
    return pytest.mark.parametrize("seed, mix, space", [
        (shift, mix, "xyz" if mix in ("diaphragm", "floor") else SPACES[(index + shift) % 3])
        for index, mix in enumerate(joined_frames.MIXES)])


@each_mix(0)
def test_second_order_at_half_the_buckling_load_and_buckling(seed, mix, space):
    model = joined_frames.squeezed_frame(seed, space, mix, 0.5)
    buckling = Solved(with_settings(model, analysis="buckling", modes=2)).rows("Buckling", case="C")
    assert column(buckling, "factor") == near(stiff_oracle.Frame(model, 3).buckling("C").lowest(2), TOLERANCE)
    assert_matches_oracle(Solved(with_settings(model, analysis="second order")),
                          stiff_oracle.Frame(model, 2).solve("C", second_order=True), TOLERANCE)


@each_mix(1)
def test_frequencies(seed, mix, space):
    model = with_settings(joined_frames.sound_frame(seed, space, mix, 4), analysis="modal", modes=3)
    for node in model["Nodes"][2:]:
        node["mass"] = 1.5
    assert column(Solved(model).table("Modes"), "frequency") == near(
        stiff_oracle.Frame(model, 4).frequencies(3), TOLERANCE)


@each_mix(2)
def test_influence_lines_are_unit_loads_solved_one_by_one(seed, mix, space):
    """Every reaction, and every force of every member: near its start, where a rigid zone is, and beyond."""
    model = joined_frames.sound_frame(seed, space, mix, 4)
    del model["Combinations"]
    axis = random.Random(f"{seed} {mix}").choice(space)
    forces = ["N", "V", "M"] if space != "xyz" else ["N", "Vy", "Vz", "T", "My", "Mz"]
    sections = [{"member": member["id"], "at": at} for member in model["Members"] for at in (0.1, 1.7)]
    lines = [section | {"quantity": name} for section in sections for name in forces]
    lines += [{"quantity": name, "node": row["node"]} for row in Solved(model).rows("Reactions", case="A")
              for name in list(row)[2:] if row[name]]
    common = {"path": " ".join(path_of(model)), "direction": "-" + axis}
    influence = [common | {"id": index} | line for index, line in enumerate(lines)]
    ordinates = Solved(model | {"Influence": influence}).table("Influence lines")
    places = sorted({(row["member"], row["position"]) for row in ordinates})
    marks = [section | {"Fx": 1e-30} for section in sections]  # Internal forces has rows at a point load
    moved = Solved(model | {"Loads": [{"case": index} | load for index, (member, at) in enumerate(places)
                                      for load in [{"member": member, "at": at, "F" + axis: -1}, *marks]]})
    found = {}
    for row in moved.table("Reactions") + moved.table("Internal forces"):
        where = row.get("node") or (row["member"], round(row["position"], 9))
        found.setdefault((places[int(row["case"])], where), []).append(row)
    for row in ordinates:
        line = lines[int(row["line"])]
        sides = found[(row["member"], row["position"]), line.get("node") or (line["member"], line["at"])]
        assert min(abs(row["value"] - value) for value in column(sides, line["quantity"])) < 1e-7, (line, row)


@pytest.mark.parametrize("seed, mix, space", [(0, "all", "xz"), (1, "all in a course", "xy"),
                                              (2, "all", "xyz"), (3, "bed", "xz")])
def test_pattern_loading_is_the_envelope_of_every_pattern(seed, mix, space):
    model = joined_frames.sound_frame(seed, space, mix, 4)
    down = "F" + space[-1]
    portions = [{"member": row["id"], "q" + space[-1]: 20, "qx": 5} for row in model["Members"][:3]]
    portions.append({"node": model["Nodes"][-1]["id"], down: -40})
    patterned = model | {"Loads": model["Loads"] + [{"case": "Q"} | load for load in portions],
                         "Cases": [{"case": "Q", "pattern": "yes"}],
                         "Combinations": combination("C", A=1.35, Q=1.5)}
    cases = [f"Q{index}" for index in range(len(portions))]
    typed = model | {
        "Loads": model["Loads"] + [{"case": case} | load for case, load in zip(cases, portions)],
        "Combinations": [row for number, acts in enumerate(itertools.product([0, 1], repeat=len(cases)))
                         for row in combination(f"C{number}", A=1.35,
                                                **dict.fromkeys(itertools.compress(cases, acts), 1.5))]}
    ours, theirs = Solved(patterned), Solved(typed)
    for table in "Envelope", "Reaction envelope", "Force envelope":
        for a, b in zip(ours.table(table), theirs.table(table), strict=True):
            names = [name for name in b if name.endswith(("min", "max"))]
            tolerance = 1e-9 if b.get("quantity", "").endswith("*") else 1e-6
            assert all(a[name] == pytest.approx(b[name], 1e-7, tolerance) for name in names), (a, b)
