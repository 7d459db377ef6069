"""The sheet Cases, and the combinations of EN 1990."""
import itertools
import random

import openpyxl
import pytest

from support.combining import approximately, factors_of, generating, posts
from support.frames import combination, portal, with_settings
from support.portal import assert_refused, assert_told, numbers, put, settings
from support.product import Solved, run, write_model
from support.steps_sheet import assert_same_numbers, edit, recalculate, steps_of, texts_of

HALL = [["G", "permanent"], ["S", "variable", 0.5], ["W1", "variable", 0.6, "wind"],
        ["W2", "variable", 0.6, "Wind"]]
VARIABLE_PARTS = ["", " + 1.5 S", " + 1.5 S + 0.9 W1", " + 1.5 S + 0.9 W2", " + 1.5 W1", " + 1.5 W1 + 0.75 S",
                  " + 1.5 W2", " + 1.5 W2 + 0.75 S"]
BY_HAND = [*(permanent + part for permanent in ("1.35 G", "1.0 G") for part in VARIABLE_PARTS),
           "1.00 G", "1.0 G + 1.0 S", "1.0 G + 1.0 S + 0.6 W1", "1.0 G + 1.0 S + 0.6 W2", "1.0 G + 1.0 W1",
           "1.0 G + 1.0 W1 + 0.5 S", "1.0 G + 1.0 W2", "1.0 G + 1.0 W2 + 0.5 S"]


def terms_in(name):
    return {case: float(factor) for factor, case in (term.split(" ") for term in name.split(" + "))}


def summary_of(model, folder):
    run("solve", write_model(folder / "model.xlsx", model), "-o", folder / "results.xlsx")
    return texts_of(openpyxl.load_workbook(folder / "results.xlsx")["Summary"])


def test_a_hall_against_the_list_worked_by_hand(tmp_path):
    found, messages = factors_of(generating(HALL))
    assert list(found) == BY_HAND and messages == ""
    assert found == {name: terms_in(name) for name in BY_HAND}
    assert "16 combinations in the set ULS" in summary_of(generating(HALL), tmp_path)
    assert Solved(tmp_path / "results.xlsx").table("Reactions") == Solved(generating(HALL)).table("Reactions")
    run("plot", tmp_path / "model.xlsx", "--case", BY_HAND[2], "-o", tmp_path / "one.svg")


def every_combination(cases, gammas_G, gamma_Q):
    """From every subset of the variable cases, as a set."""
    variable = [row for row in cases if row[1] == "variable"]
    found = set()
    for gamma_G, size in itertools.product(gammas_G, range(len(variable) + 1)):
        for acting in itertools.combinations(variable, size):
            groups = [row[3] for row in acting if row[3]]
            for leader in acting or [None] if len(set(groups)) == len(groups) else []:
                terms = {row[0]: gamma_G for row in cases if row[1] == "permanent"}
                terms |= {row[0]: gamma_Q * (1 if row is leader else row[2]) for row in acting}
                found.add(tuple(sorted((case, round(factor, 9)) for case, factor in terms.items() if factor)))
    return found - {()}


@pytest.mark.parametrize("seed", range(25))
def test_random_cases_give_every_combination_once(seed):
    rng = random.Random(seed)
    cases = [[f"G{i}", "permanent"] for i in range(rng.randint(0, 2))]
    cases += [[f"Q{i}", "variable", rng.choice([0, 0.6, 0.7, 1, 1]), rng.choice([None, None, "a", "b"])]
              for i in range(rng.randint(0 if cases else 1, 5))]
    rng.shuffle(cases)
    sup, inf, gamma_Q = rng.choice([1, 1.35]), rng.choice([0, 0.9, 1]), rng.choice([1, 1.5])
    found, _ = factors_of(generating(cases, **{"γG": sup, "γG,inf": inf, "gamma_Q": gamma_Q}))
    assert found == approximately({name: terms_in(name) for name in found})
    listed = [tuple(sorted((case, round(factor, 9)) for case, factor in terms.items()))
              for terms in found.values()]
    ultimate = every_combination(cases, [sup, inf], gamma_Q)
    assert sorted(listed[:len(ultimate)]) == sorted(ultimate)
    assert sorted(listed[len(ultimate):]) == sorted(every_combination(cases, [1], 1))


@pytest.mark.parametrize("names", [[1, 2, 3, 4], ["1.35 G", "W", "x", "W+x"], ["G", "Dead load", "E", "E1"]])
def test_names_read_back_as_formulas(names):
    cases = [[names[0], "permanent"], *([name, "variable", 0.6] for name in names[1:])]
    found, _ = factors_of(generating(cases))
    assert len(found) == 3 * (1 + 3 * 4)
    typed = [["id", "formula"], *([f"C{i}", name] for i, name in enumerate(found))]
    assert list(factors_of(posts(names, Combinations=typed))[0].values()) == list(found.values())


def test_names_are_free_and_short_enough(tmp_path):
    model = generating([["G" * 150, "permanent"], ["Q" * 150, "variable"]])
    model["Combinations"] = [["id", "formula", "set"], ["ULS 2", "G" * 150, "uls"],
                             [None, "1.35 " + "G" * 150, "ULS"]]
    found, messages = factors_of(model)
    assert [name[:10] for name in found] == ["ULS 2", "1.35 GGGGG", "1.350 GGGG", "ULS 2 (2)", "1.0 GGGGGG",
                                             "ULS 4",
                                             "1.00 GGGGG", "SLS 2"]
    assert messages == "" and "combination 'SLS 2', whose formula" in summary_of(model, tmp_path)


@pytest.mark.parametrize("row, values, place, words", [
    (3, {"action": None}, "Cases!B3", "no action"), (3, {"action": "accidental"}, "Cases!B3",
                                                     "permanent, variable"),
    (3, {"psi0": None}, "Cases!C3", "no psi0"), (3, {"psi0": 1.2}, "Cases!C3", "between 0 and 1"),
    (3, {"psi0": -0.5}, "Cases!C3", "0 or more"), (2, {"exclusive": "wind"}, "Cases!D2", "is permanent"),
    (6, {"case": "s", "action": "variable"}, "Cases!A6", "already described in row 3"),
])
def test_a_fault_in_cases_is_refused_by_cell(row, values, place, words):
    assert_refused(put(generating([list(case) for case in HALL]), "Cases", row, **values), place, words)


def test_generating_needs_every_loaded_case_and_a_sound_rule():
    model = generating(HALL)
    assert_refused({**model, "Cases": model["Cases"][:2] + model["Cases"][3:]}, "Loads!A3",
                   "case 'S' has no action")
    assert_refused(settings(posts("G"), combinations="EN 1990"), "Settings!B2", "no table Cases")
    assert_refused(generating(HALL, gammaQ=-1), "Settings!B3", "greater than 0")
    many = [["G", "permanent"], *([f"Q{i}", "variable", 0.7] for i in range(10))]
    assert_refused(generating(many), "Settings!B2", f"{3 * (1 + 10 * 2**9)} combinations, and at most 10000")
    assert_refused(generating([[f"Q{i}", "variable", 0.7] for i in range(400)]), "Settings!B2", "'exclusive'")


def test_psi0_is_needed_only_to_accompany_and_an_unloaded_case_takes_no_part():
    model = generating([["Wind 1", "variable", None, "w"], ["Wind 2", "variable", None, "w"]])
    model["Cases"] += [["Snow", "variable"], ["Wnid 2", "variable"]]
    found, messages = factors_of(model)
    assert list(found) == ["1.5 Wind 1", "1.5 Wind 2", "1.0 Wind 1", "1.0 Wind 2"]
    assert_told(messages, ("Cases!A4", "no loads"), ("Cases!A5", "did you mean 'Wind 2'"))


def test_cases_under_other_names():
    model = generating(HALL)
    del model["Cases"]
    model["Load cases"] = [["Actions on the hall"], ["ID", "Name", "Type", "ψ₀", "psi1", "Exclusive group",
                                                     "mass"],
                           [1, "G", "Dead", "-", None, "no", 1], [2, "S", "Snow", "0,5", 0.2, "no"],
                           [3, "W1", "wind", 0.6, 0.2, "W"], [4, "W2", "wind", 0.6, 0.2, "W"]]
    found, messages = factors_of(model)
    assert list(found) == BY_HAND
    assert_told(messages, ("Load cases!E2", "not read"))


@pytest.mark.parametrize("sheets", [
    {"Cases": [["The cases were agreed with the client."]]},
    {"Cases": [["case", "description"], ["G", "Own weight"], ["G", "and finishes"], ["T", "Not used"]]},
    {"Cases": [["LC", "load case", "type", "patterns"], [1, "G", "Dead", "none"],
               [2, "Q", "Seismic", "chess"]]},
    {"Cases": [["case", "action", "psi0", "psi2"], ["G", "dead", 7], [None, "gusts"], ["Q", "=A1", "n/a"]]},
    {"Cases": [["case", "type", "=1+1"], ["G", "dead", 1]]},
    {"Cases": [["case", "type", "node", "Fz"], ["G", "dead", "n0", 5]]},
    {"Settings": [["setting", "value"], ["combinations", 12], ["Combinations", "see the report"],
                  ["gamma G", "n/a"]]},
    {"Settings": [["setting", "value"], ["combinations", "EN 1990"]]},
])
def test_a_workbook_with_other_uses_for_these_names_opens(sheets):
    model = posts("GQ", Combinations=[["combination", "G", "Q"], ["A", 1.35, 1.5]], **sheets)
    found, messages = factors_of(model)
    assert found == {"A": {"G": 1.35, "Q": 1.5}} and "warning" in messages


def test_loads_on_a_listed_sheet_called_load_cases_are_loads():
    model = settings(posts("GQ"), sheets="Load cases")
    moved = {**model, "Loads": model["Loads"][:2], "Load cases": [["case", "node", "Fz", "type"],
                                                                  ["Q", "n1", 1, "live"]]}
    assert Solved(moved).table("Reactions") == Solved(posts("GQ")).table("Reactions")


def test_actions_without_the_setting_get_a_note(tmp_path):
    model = generating(HALL)
    del model["Settings"]
    assert factors_of(model) == ({}, "")
    assert "add the setting combinations" in summary_of(model, tmp_path)


def hall():
    return portal([{"case": "G", "member": 2, "qz": 20}, {"case": "S", "member": 2, "qz": 8},
                   {"case": "W1", "node": 2, "Fx": 9}, {"case": "W2", "node": 3, "Fx": -7}])


def generated(model):
    return with_settings(model, combinations="EN 1990") | {"Cases": generating(HALL)["Cases"]}


@pytest.mark.parametrize("analysis, table", [("second order", "End forces"), ("buckling", "Buckling"),
                                             ("linear", "End forces")])
def test_generated_combinations_are_ordinary_ones(analysis, table):
    model = with_settings(hall(), analysis=analysis, modes=1)
    model["Members"] += [{"id": f"tie {a}", "start": a, "end": b, "E": 1e7, "A": 1e-3, "only": "tension"}
                         for a, b in [(1, 3), (4, 2)] if analysis == "linear"]
    typed = [row for name in BY_HAND for row in combination(name, **terms_in(name))]
    assert numbers(Solved(generated(model)), table) == numbers(Solved({**model, "Combinations": typed}),
                                                               table)


def test_one_kind_of_warning_is_not_given_of_every_combination():
    model = generated(with_settings(hall(), analysis="buckling", modes=1))
    model["Loads"] = [{"case": row[0], "node": node, "Fz": -10} for row in HALL for node in (2, 3)]
    solved = Solved(model)
    solved.table("Reactions")
    assert len(solved.messages.splitlines()) < 10
    assert f"{len(HALL) + len(BY_HAND)} cases and combinations in all" in solved.messages


def test_steps_holds_their_values_and_its_banner_notices_edits(tmp_path):
    long_formula = "1.35 G" + " " * 200 + "+ 1.5 S"
    small = generated(hall()) | {"Combinations": [["id", "formula", "case", "factor"], ["A", long_formula],
                                                  ["B", "2 P"], ["P", None, "W1", 1.5], ["C", None, "W2",
                                                                                         1.5]]}
    large = hall() | {"Combinations": [["id", "formula"], *[[]] * 420, ["C0", "1.35 G - W1"]]}
    for name, model in {"small": with_settings(small, gammaQ=1.5), "large": large}.items():
        run("solve", write_model(tmp_path / "model.xlsx", model), "-o", tmp_path / f"{name}.xlsx",
            "--tables", "Steps")
    cannot = "cannot follow"
    edits = [("small", "Cases", "A2", "G", ""), ("large", "Combinations", "A1", "id", ""),
             ("small", "Combinations", "B2", long_formula.replace("1.5", "1.6"), cannot),
             ("small", "Combinations", "B3", "3 P", cannot), ("small", "Combinations", "D4", 2, cannot),
             ("small", "Combinations", "D5", 2, "has followed"), ("small", "Cases", "C3", 0.7, cannot),
             ("small", "Settings", "B3", 1.6, cannot), ("large", "Combinations", "B422", "1.25 G - W1",
                                                        cannot)]
    copies = [edit(tmp_path / f"{name}.xlsx", tmp_path / f"edit{i}.xlsx",
                   lambda book: book[sheet].__setitem__(cell, value))
              for i, (name, sheet, cell, value, _) in enumerate(edits)]
    sheets = [steps_of(path) for path in recalculate(copies, tmp_path)]
    assert_same_numbers(sheets[0], steps_of(tmp_path / "small.xlsx"))
    for sheet, (*where, words) in zip(sheets, edits):
        text = texts_of(sheet)
        assert words in text if words else "The input was edited" not in text, where
