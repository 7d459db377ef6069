"""`check` on a Check sheet: verdicts, slips that are carried through, and hints."""
import copy
import random

import numpy as np
import openpyxl
import pytest

from support.hand_calculation import Calculation, check, check_rows, student_frame, with_verdict
from support.product import TEMPLATES, run, write_model
from support.workbooks import long_beam, sheet_values


def place(row):
    return row["step"], row["of"], row["row"], row["column"]


@pytest.mark.parametrize("name, misprint, hint", [
    ("textbook-check", -12765.489, "digits are swapped"), ("textbook-check-beam", 0.432e9, "power of ten")])
def test_the_textbook_s_misprints_are_found_and_nothing_else(name, misprint, hint):
    results = check(TEMPLATES / f"{name}.xlsx", status=1)
    (wrong,) = [row for row in results if row["verdict"] != "ok"]
    assert (wrong["value"], wrong["verdict"]) == (misprint, "wrong") and hint in wrong["hint"]
    assert len(results) >= 50


def test_the_copy_is_coloured_and_the_terminal_names_the_cell(tmp_path):
    done = run("check", TEMPLATES / "textbook-check.xlsx", "-o", tmp_path / "out.xlsx", status=1)
    assert "Check!E67: first wrong cell: local end forces of ab, row 6" in done.stdout
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    wrong, right = book["Check"]["E67"], book["Check"]["E66"]
    assert wrong.value == -12765.489 and "-12756.38" in wrong.comment.text
    assert right.comment.text.startswith("ok")
    assert wrong.fill.fgColor.rgb != right.fill.fgColor.rgb
    assert [cell.value for cell in book["Check results"][1]] == \
        ["step", "of", "row", "column", "value", "case", "exact", "verdict", "hint"]
    assert check(tmp_path / "out.xlsx") == check(TEMPLATES / "textbook-check.xlsx")


@pytest.mark.parametrize("digits", [3, 4, 17])
@pytest.mark.parametrize("seed", range(3))
def test_a_right_calculation_passes_however_it_is_rounded(tmp_path, seed, digits):
    model = student_frame(seed)
    results = check_rows(tmp_path, model, Calculation(model).rows(digits=digits))
    assert len(with_verdict(results, "ok")) == len(results) > 600


def slip_in(rng, model, step):
    """Where it is, and the function that makes it."""
    exact = Calculation(model).steps
    of = rng.choice([of for name, of in exact if name == step])
    index = tuple(rng.randrange(size) for size in exact[step, of].shape)

    def alter(name, owner, values):
        if (name, owner) == (step, of) and step == "code numbers":
            values[index] = (values[index] + rng.randint(1, 6)) % 7
        elif (name, owner) == (step, of):
            right = values[index] if abs(values[index]) > 1e-9 * abs(values).max() else 0
            values[index] = right * rng.choice([-1, 10, 1.07, 0.5]) or 0.1 * abs(values).max()

    return (step, of, index[0] + 1, index[1] + 1 if len(index) > 1 else None), alter


STEPS = list(dict.fromkeys(step for step, _ in Calculation(student_frame(0)).steps))


@pytest.mark.parametrize("seed", range(6 * len(STEPS)))
def test_one_slip_carried_through_marks_exactly_that_cell(tmp_path, seed):
    """With every step written down, or only some."""
    rng, model, step = random.Random(seed), student_frame(seed), STEPS[seed % len(STEPS)]
    where, alter = slip_in(rng, model, step)
    written = STEPS if seed % 2 else [step, *rng.sample(STEPS, 5)]
    results = check_rows(tmp_path, model, Calculation(model, alter).rows(written))
    assert [place(row) for row in with_verdict(results, "wrong")] == [where]


def test_a_slip_is_followed_when_more_digits_were_carried_than_written(tmp_path):
    def alter(step, of, values):
        if step == "load":
            values[0] = 100

    model = student_frame(1)
    results = check_rows(tmp_path, model, Calculation(model, alter).rows(digits=3))
    assert [place(row) for row in with_verdict(results, "wrong")] == [("load", None, 1, None)]
    assert len(with_verdict(results, "follows")) > 30


@pytest.mark.parametrize("triangle_only", [False, True])
def test_a_slip_repeated_across_the_diagonal_is_one_slip(tmp_path, triangle_only):
    def alter(step, of, values):
        if step == "system stiffness":
            values[0, 4] = values[4, 0] = -values[0, 4]

    model = student_frame(2)
    rows = [row for row in Calculation(model, alter).rows()
            if not triangle_only or row["row"] <= (row["column"] or 9)]
    results = check_rows(tmp_path, model, rows)
    assert [place(row) for row in with_verdict(results, "wrong")] == [("system stiffness", None, 1, 5)]


def test_two_slips_are_both_found_and_the_earlier_is_named(tmp_path):
    def alter(step, of, values):
        if (step, of) in [("local primary", "cd"), ("displacement", None)]:
            values[1] *= 3

    model = student_frame(3)
    rows = Calculation(model, alter).rows()[::-1]
    path = write_model(tmp_path / "hand.xlsx", {**model, "Check": rows})
    assert [row["step"] for row in with_verdict(check(path), "wrong")] == ["displacement", "local primary"]
    assert "first wrong cell: local primary of cd, row 2" in run("check", path, status=1).stdout


def other_type(model):
    model["Members"][1]["hinge"] = "V-K"


def without_a_load(model):
    del model["Loads"][5]


def without_a_nodal_load(model):
    del model["Loads"][0]


def from_the_other_end(model):
    c, d = model["Nodes"][2:]
    model["Loads"][4]["at"] = np.hypot(d["x"] - c["x"], d["z"] - c["z"]) - 0.9


def sine_for_cosine(step, of, values):
    if (step, of) == ("transformation", "cd"):
        c, s = values[0, :2]
        values[:] = np.kron(np.eye(2), [[s, c, 0], [-c, s, 0], [0, 0, 1]])


def without_a_member(step, of, values):
    if (step, of) == ("global stiffness", "cd"):
        values[:] = 0


@pytest.mark.parametrize("misread, alter, step, hint", [
    (other_type, None, "local stiffness", "wrong member type: this takes member cd as V-K"),
    (other_type, None, "local primary", "wrong member type"),
    (other_type, None, "displacement", "wrong member type"),
    (without_a_load, None, "local primary", "a load is left out: load 2 of member cd"),
    (without_a_load, None, "load", "a load is left out"),
    (without_a_nodal_load, None, "nodal load", "a load is left out: the applied load of node c"),
    (from_the_other_end, None, "global primary", "a and b are swapped"),
    (None, sine_for_cosine, "transformation", "sine and cosine are swapped in member cd"),
    (None, sine_for_cosine, "system stiffness", "sine and cosine are swapped in member cd"),
    (None, without_a_member, "system stiffness", "member cd is left out")])
def test_slips_of_mechanics_are_named_even_from_a_later_step(tmp_path, misread, alter, step, hint):
    model = student_frame(4)
    model["Members"][3]["hinge"] = "V-V"
    as_read = copy.deepcopy(model)
    if misread:
        misread(as_read)
    calculation = Calculation(as_read, alter) if alter else Calculation(as_read)
    wrong = with_verdict(check_rows(tmp_path, model, calculation.rows([step])), "wrong")
    assert wrong and all(hint in row["hint"] for row in wrong)


def tip_loaded(load):
    """Its nodal load is the exact value to be judged; the other entries are 0 and 1000."""
    return {"Nodes": [{"id": 1, "x": 0, "support": "fixed"}, {"id": 2, "x": 2}],
            "Members": [{"id": 1, "start": 1, "end": 2, "E": 1e4, "A": 100, "I": 1}],
            "Loads": [{"node": 2, "Fx": load, "M": 1000}]}


@pytest.mark.parametrize("exact, mine, verdict, hint", [
    (123.456, 123.51, "ok", None), (123.456, 123.52, "wrong", "rounding"), (123.456, 123, "ok", None),
    (123.456, 124, "wrong", "rounding"), (123.456, 120, "wrong", "rounding"), (140.4, 140, "ok", None),
    (100.5, 100, "ok", None), (100.5, 101, "ok", None), (0.0016666, 0.00167, "ok", None),
    (0.0016666, 0.0017, "wrong", "rounding"), (999.6, 1000, "ok", None), (0, 0.4, "ok", None),
    (0, 0.6, "wrong", None),
    (123.456, -123.5, "wrong", "sign"), (123.456, 1.235, "wrong", "power of ten"),
    (123.456, 132.456, "wrong", "swapped"), (123.456, 77, "wrong", None)])
def test_verdict_on_one_value(tmp_path, exact, mine, verdict, hint):
    (row,) = check_rows(tmp_path, tip_loaded(exact), [{"step": "nodal load", "row": 1, "value": mine}])
    assert (row["verdict"], row["exact"]) == (verdict, exact)
    assert hint in row["hint"] if hint else row["hint"] is None


def test_the_tolerance_can_be_set(tmp_path):
    rows = [{"step": "Nodal-Load", "row": 1, "value": "101,55"}]
    verdicts = [check_rows(tmp_path, tip_loaded(100), rows, "--tolerance", t)[0]["verdict"]
                for t in (0.02, 0.01)]
    assert verdicts == ["ok", "wrong"]


def test_displacements_rounded_too_early_as_in_the_textbook_s_truss(tmp_path):
    model = {name: list(map(list, rows)) for name, rows in sheet_values(TEMPLATES / "truss.xlsx").items()}
    rows = [{"step": "displacement", "row": i + 1, "value": r} for i, r in enumerate([103e-6, 160e-6, 95e-6])]
    rows += [{"step": "global end forces", "of": 21, "row": row, "value": value}
             for row, value in [(1, 5004.72), (2, -6672.96), (4, -5004.72), (5, 6672.96)]]
    results = check_rows(tmp_path, model, rows)
    assert [row["verdict"] for row in results] == ["ok", "ok", "wrong"] + 4 * ["follows"]
    assert "rounding too early" in results[2]["hint"]


def test_cases_are_told_apart(tmp_path):
    model = tip_loaded(5)
    model["Loads"] = [{"case": "a", "node": 2, "Fz": 3}, {"case": "b", "node": 2, "Fz": 7}]
    model["Combinations"] = [{"combination": "c", "case": case, "factor": 2} for case in "ab"]
    rows = [{"step": "reaction", "of": 1, "row": 2, "value": -3, "case": case} for case in (None, "b", "c")]
    results = check_rows(tmp_path, model, rows)
    assert [(row["case"], row["exact"]) for row in results] == \
        [("a", pytest.approx(-3)), ("b", pytest.approx(-7)), ("c", pytest.approx(-20))]


def test_a_model_too_large_for_steps_is_still_checked(tmp_path):
    model = long_beam(60)
    member = model["Members"][30]
    stiffness = member["E"] * member["A"] / (model["Nodes"][31]["x"] - model["Nodes"][30]["x"])
    rows = [{"step": "global stiffness", "of": member["id"], "row": 1, "column": 4, "value": sign * stiffness}
            for sign in (-1, 1)]
    assert [row["verdict"] for row in check_rows(tmp_path, model, rows)] == ["ok", "wrong"]


@pytest.mark.parametrize("row, cell, words", [
    (["stiffnes", 1, 1, 1, 5], "A2", "is not a step"), (["secondary", None, 1, None, 5], "B2", "give its id"),
    (["secondary", 9, 1, None, 5], "B2", "no member '9'"), (["load", 1, 1, None, 5], "B2", "whole system"),
    (["load", None, 4, None, 5], "C2", "from 1 to 3"), (["load", None, 1.5, None, 5], "C2", "whole number"),
    (["load", None, None, None, 5], "C2", "from 1 to 3"), (["load", None, 2, 2, 5], "D2", "one column"),
    (["transformation", 1, 1, None, 5], "D2", "from 1 to 6"), (["load", None, 1, None, "five"], "E2", "five"),
    (["load", None, 1, None, 5, "wind"], "F2", "no case or combination 'wind'")])
def test_mistakes_in_a_check_sheet_are_errors_by_cell(tmp_path, row, cell, words):
    rows = [["step", "of", "row", "column", "value", "case"], row, ["load", None, 1, None, 5]]
    path = write_model(tmp_path / "hand.xlsx", {**tip_loaded(5), "Check": rows})
    said = run("check", path, status=2).stderr
    assert f"Check!{cell}: " in said and words in said
    assert not (tmp_path / "hand.checked.xlsx").exists()


@pytest.mark.parametrize("sheets", [{}, {"Check": [["step", "row", "value"]]},
                                    {"Check": [["step", "row", "value"], ["load", 1]]}])
def test_checking_nothing_is_not_a_pass(tmp_path, sheets):
    path = write_model(tmp_path / "hand.xlsx", {**tip_loaded(5), **sheets})
    assert "nothing to check" in run("check", path, status=2).stderr


def test_second_order_results_are_not_judged_as_linear_ones(tmp_path):
    model = {**tip_loaded(-5), "Settings": [["setting", "value"], ["analysis", "second order"]],
             "Check": [{"step": "displacement", "row": 1, "value": 1}]}
    assert "second-order" in run("check", write_model(tmp_path / "hand.xlsx", model), status=2).stderr
