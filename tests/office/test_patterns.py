"""Pattern loading, against every pattern typed out as a combination of its own."""
import csv
import io
import itertools
import random

import pytest

from support.frames import chain, combination, near, pick, portal, with_settings
from support.product import Solved, refusal, run
from support.random_frames import sound_frame

PATTERNED = [{"case": "Q", "pattern": "yes"}]


def continuous_beam(spans, g=10, q=20, length=6):
    loads = [{"case": "G", "member": "all", "q": g}]
    loads += [{"case": "Q", "member": index + 1, "q": q} for index in range(spans)]
    model = chain([length * index for index in range(spans + 1)], ["pinned"] + ["roller"] * spans, loads)
    return model | {"Cases": PATTERNED, "Combinations": combination("ULS", G=1.35, Q=1.5)}


def target_of(load):
    return f"{load['case']} " + (f"m{load['member']}" if "member" in load else f"n{load['node']}")


def typed_out(model):
    """Each portion is a case, and each combination is there once for every choice of portions."""
    patterned = {row["case"] for row in model["Cases"]}
    loads = [load | {"case": target_of(load)} if load["case"] in patterned else load
             for load in model["Loads"]]
    portions = sorted({(load["case"], target_of(load)) for load in model["Loads"]
                       if load["case"] in patterned})
    rows = []
    for name, terms in itertools.groupby(model["Combinations"], lambda row: row["combination"]):
        terms = list(terms)
        factors = {row["case"]: row["factor"] for row in terms}
        for number, acts in enumerate(itertools.product([0, 1], repeat=len(portions))):
            plain = {case: factor for case, factor in factors.items() if case not in patterned}
            chosen = {portion: factors[case] for (case, portion), on in zip(portions, acts)
                      if on and case in factors}
            rows += [terms[0] | row for row in combination(f"{name}#{number}", **plain, **chosen)]
    return {name: table for name, table in model.items() if name != "Cases"} | {
        "Loads": loads, "Combinations": rows}


def assert_same_bounds(ours, theirs):
    assert len(ours) == len(theirs) > 0
    names = [name for name in theirs[0] if name.endswith(("min", "max"))]
    largest = {}
    for row in theirs:
        kind = row.get("quantity", "").endswith("*")
        largest[kind] = max([largest.get(kind, 0)] + [abs(row[name] or 0) for name in names])
    for a, b in zip(ours, theirs):
        tolerance = 1e-9 * largest[b.get("quantity", "").endswith("*")]
        assert pick(a, "set") == pick(b, "set") if "set" in b else "set" not in a
        assert [a[name] for name in names] == pytest.approx([b[name] for name in names], abs=tolerance), b


def governing(solved):
    rows = csv.reader(io.StringIO(run("solve", solved.path, "--print", "summary").stdout))
    return [row for row in rows if row and row[0].startswith(("largest", "lowest"))]


def patterned_frame(seed, space):
    """Two patterned cases, one of them under a negative factor too, in two sets."""
    model = sound_frame(seed, space)
    chance = random.Random(seed)
    placed = [load for load in model["Loads"] if "member" in load or "node" in load]
    for case, count in [("Q", 4), ("S", 2)]:
        for load in chance.sample(placed, count):
            load["case"] = case
    factors = {"C1": dict(A=1.35, B=1, Q=1.5, S=0.7), "C2": dict(A=1, Q=-0.8), "C3": dict(B=1, S=1.5),
               "C4": dict(A=1, B=1)}
    present = {load["case"] for load in model["Loads"]}
    rows = [row | {"set": "ULS" if name in ("C1", "C2") else "SLS"} for name, terms in factors.items()
            for row in combination(name, **terms) if row["case"] in present]
    return model | {"Combinations": rows, "Cases": [{"case": case, "pattern": "yes"} for case in "QS"]}


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
@pytest.mark.parametrize("seed", [0, 1, 2, 59])
def test_the_envelopes_are_those_of_all_patterns(seed, space):
    model = patterned_frame(seed, space)
    ours, theirs = Solved(model), Solved(typed_out(model))
    for table in ["Envelope", "Reaction envelope", "Force envelope"]:
        assert_same_bounds(ours.table(table), theirs.table(table))
    for a, b in zip(governing(ours), governing(theirs), strict=True):
        assert abs(float(a[1])) == near(abs(float(b[1]))), a


def test_four_spans_have_the_peaks_of_sixteen_patterns_in_the_same_places():
    model = continuous_beam(4)
    ours, theirs = Solved(model), Solved(typed_out(model))
    for member in "1234":
        a, b = (solved.row("Envelope", member=member, quantity="M") for solved in (ours, theirs))
        assert pick(a, "min max") == near(pick(b, "min max"))
        assert (a["min at"], a["max at"]) == near((b["min at"], b["max at"]))
    assert [abs(float(row[1])) for row in governing(ours)] == near(
        [abs(float(row[1])) for row in governing(theirs)])


def test_two_spans_have_the_closed_forms():
    g, q, length = 13.5, 30, 6
    solved = Solved(continuous_beam(2))
    end = 3 / 8 * g * length + 7 / 16 * q * length
    moment = solved.row("Envelope", member=1, quantity="M")
    assert pick(moment, "min max") == near([-(g + q) * length**2 / 8, end**2 / (2 * (g + q))])
    assert moment["max at"] == near(end / (g + q))
    reaction = solved.row("Reaction envelope", node=1, quantity="Rz")
    assert pick(reaction, "min max") == near([-end, -3 / 8 * g * length + q * length / 16])
    assert solved.row("Reactions", case="ULS", node=1)["Rz"] == near(-3 / 8 * (g + q) * length)
    where = {row[0]: row[4] for row in governing(solved)}
    assert where["largest displacement"].endswith("; Q on 1")


def test_many_spans_approach_the_endless_beam():
    """2²⁰⁰ patterns. Alternate spans give q l²/12 in the span; the worst at a support is (1 + √3)/24."""
    model = continuous_beam(200, g=0, q=1, length=1) | {"Combinations": combination("C", Q=1)}
    assert pick(Solved(model).row("Envelope", member=100, quantity="M"), "min max") == near(
        [-(1 + 3**0.5) / 24, 1 / 12])


def test_without_combinations_the_case_may_also_be_absent():
    model = chain([0, 5], ["pinned", "roller"], [{"case": "Q", "member": 1, "q": 8}]) | {"Cases": PATTERNED}
    row = Solved(model).row("Force envelope", member=1, position=2.5)
    assert (row["M min"], row["M max"]) == near((0, 25))


def test_the_weight_of_everything_is_patterned_member_by_member():
    model = continuous_beam(2)
    for member in model["Members"]:
        member["density"] = 20
    weighed = model | {"Loads": [model["Loads"][0], {"case": "Q", "gz": 10}]}
    assert_same_bounds(Solved(weighed).table("Envelope"), Solved(model).table("Envelope"))


@pytest.mark.parametrize("analysis, each", [("second order", []), ("buckling", []),
                                            ("linear", [{"only": "compression"}])])
def test_an_analysis_whose_cases_do_not_add_up_is_refused_at_the_cell(analysis, each):
    model = portal([{"case": "Q", "member": 2, "q": 5}], each=each) | {"Cases": PATTERNED}
    said = refusal(with_settings(model, analysis=analysis))
    assert "Cases!B2: pattern loading needs a linear analysis" in said


def test_a_model_too_large_to_pattern_is_refused_at_once():
    assert "Cases!B2: the patterned cases load 5000 members" in refusal(continuous_beam(5000))
