"""Typed combinations: formulas, nesting and sets, and the remarks that may stand under those headings."""
import random

import pytest

from support.combining import approximately, factors_of, posts
from support.portal import assert_refused, assert_told, assert_warned, numbers, settings
from support.product import Solved
from support.small_models import random_frame

CASES = ["G", "Q", "G1", "G2", "D", "E", "E1", "L", "W", "Dead load", "W+x", "Wind-X", "Wind (left)", "LC1",
         1, 2,
         "sníh"]
FORMULAS = {
    "1.35 G + 1.5 Q + 0.9 W": {"G": 1.35, "Q": 1.5, "W": 0.9},
    "1.35G+1.5Q": {"G": 1.35, "Q": 1.5},
    "1.35*G + 1,5 Q + .9 x W": {"G": 1.35, "Q": 1.5, "W": 0.9},
    " = 1.35xG\u00a0− 1.5×Q\n+ 2·W": {"G": 1.35, "Q": -1.5, "W": 2},
    "G + Q": {"G": 1, "Q": 1},
    "-g": {"G": -1},
    "0.9D - 1.0W": {"D": 0.9, "W": -1},
    "0.9 D + -1.0 W": {"D": 0.9, "W": -1},
    "1.35(G1+G2) - 1.5 [Q - 0.6 (W + L)]": {"G1": 1.35, "G2": 1.35, "Q": -1.5, "W": 0.9, "L": 0.9},
    "1.5*0.7*Q + 0.75(0.6W) + (1.5)(0.5) L + (2*3)D": {"Q": 1.05, "W": 0.45, "L": 0.75, "D": 6},
    "G*1.35 + (Q + L) * 1.5 + W/2 + 2/5 D": {"G": 1.35, "Q": 1.5, "L": 1.5, "W": 0.5, "D": 0.4},
    "1.2 dead  load + 1.5W+x-0.5Wind-X": {"Dead load": 1.2, "W+x": 1.5, "Wind-X": -0.5},
    "1.5 Wind (left) + 2 sníh + 3LC1": {"Wind (left)": 1.5, "sníh": 2, "LC1": 3},
    "1.0E1": {"E1": 1},
    "1.2D+1E": {"D": 1.2, "E": 1},
    "1.2D+1.0E+1L": {"D": 1.2, "E": 1, "L": 1},
    "1.35 1 + 1.5 2": {"1": 1.35, "2": 1.5},
    "1*1 + 1.5*2": {"1": 1, "2": 1.5},
    '2 * "1" + “W+x”': {"1": 2, "W+x": 1},
    2: {"2": 1},
}


def by_formula(cases, *rows):
    return posts(cases, Combinations=[["combination", "formula", "set"], *map(list, rows)])


def test_formulas_as_people_type_them():
    found, messages = factors_of(by_formula(CASES, *((f"C{i}", text) for i, text in enumerate(FORMULAS))))
    assert found == approximately({f"C{i}": terms for i, terms in enumerate(FORMULAS.values())})
    assert messages == ""


@pytest.mark.parametrize("formula, words", [
    ("1.35 G + 1.5 Z", "no case 'Z'"), ("1.35 G + 1.5 Snwo", "did you mean 'Snow'"),
    ("1.5 xyz", "no case 'xyz'"),
    ("1.5 Gk-0.5 W", "no case 'Gk'"), ("1.5 3", "no case '3'"), ("G + 1.0F+1G", "no case 'F'"),
    ("1.35 G 1.5 W", "from '1.5 W' on"), ("G * W", "cannot be read"), ("G ++ W", "cannot be read"),
    ("1.3.5 G", "cannot be read"), ("G / 0", "cannot be read"), ("G)", "cannot be read"),
    ("1.35 G +", "ends without a case"), ("G + 1.5", "ends without a case"), (1.52, "ends without a case"),
    ("1.35 (G + W", "bracket open"), ("1,350 G", "type a point"),
    ("G ± W", "each sign a row"), ("G +/- W", "each sign a row"), ("G +-1.5 W", "each sign a row"),
    ("G + 0.5 (W or Snow)", "its 'or'"),
    ("1.5 W+x", "more than one way"), ("2*1", "more than one way"), ("1e-3 G", "more than one way"),
    ("G + " * 1000 + "G", "longer than"), ("(" * 30 + "G" + ")" * 30, "cannot be read"),
])
def test_a_bad_formula_is_refused_by_its_cell(formula, words):
    model = by_formula(["G", "W", "x", "W+x", "Snow", "E", 1, 2], ("A", "G"), ("B", formula))
    assert_refused(model, "Combinations!B3", words)


@pytest.mark.parametrize("table, names", [
    ([["formula"], ["1.35 G + 1.5 Q"], ["G"]], ["1.35 G + 1.5 Q", "1.0 G"]),
    ([["No.", "Load combination"], [1, "1.35G+1.5Q"], [2, "1.0G"]], ["1.35G+1.5Q", "1.0G"]),
    ([["id", "name", "formula"], [1, "A", "1.35G+1.5Q"], [2, "B", "G"]], "AB"),
    ([["name", "combination"], ["A", "1.35G+1.5Q"], ["B", "G"]], "AB"),
    ([["Hall 3"], [], ["Combo", "Expression", "Limit state"], ["A", "1.35G+1.5Q", "ULS"], ["B", "G", "SLS"]],
     "AB"),
    ([["load case", "definition", "set"], ["A", "1.35G+1.5Q", "a"], ["B", "G", "b"]], "AB"),
    ([["id", "formula"], ["1.35G+1.5Q", "1.35 G + 1.5 Q"], ["G+Q", "G"]], ["1.35G+1.5Q", "G+Q"]),
    ([["combination", "case", "factor", "formula"], ["A", None, None, "1.35 B + 1.5 Q"], ["B", "G", 1]],
     "AB"),
    ([["combination", "formula", "G", "Q"], ["A", None, 1.35, 1.5], ["B", "G"]], "AB"),
    ([["combination", "set", "B", "G", "Q"], ["A", 1, 1.35, None, 1.5], ["B", 2, None, 1]], "AB"),
    ([["case", "A", "B"], ["set", "ULS", "SLS"], ["B", 1.35], ["G", None, 1], ["Q", 1.5]], "AB"),
])
def test_other_headings_and_mixed_layouts(table, names):
    found, messages = factors_of(posts("GQ", Combinations=table))
    assert found == approximately(dict(zip(names, [{"G": 1.35, "Q": 1.5}, {"G": 1}])))
    assert list(found) == list(names) and messages == ""


def test_a_name_that_is_its_own_formula_gives_others_no_second_reading():
    model = by_formula("DLW", ("D+L", "D+L"), ("D+L+W", "D+L+W"), (None, "2D+L"), (None, "2D+L"))
    assert factors_of(model) == ({"D+L": {"D": 1, "L": 1}, "D+L+W": {"D": 1, "L": 1, "W": 1},
                                  "2D+L": {"D": 2, "L": 1}, "(2D+L)": {"D": 2, "L": 1}}, "")


@pytest.mark.parametrize("seed", range(4))
def test_every_layout_and_nesting_gives_the_same_numbers(seed):
    rng = random.Random(seed)
    model = random_frame(seed)
    cases = sorted({str(row.get("case", 1)) for row in model["Loads"]})
    nested, flat = {}, {case: {case: 1} for case in cases}
    for name in ["C1", "Part 2", "ULS-a", "K"]:
        parts = rng.sample(list(flat), min(len(flat), 3))
        nested[name] = {part: rng.choice([-0.75, 0.25, 1.125, 1.5]) for part in parts}
        flat[name] = {case: sum(factor * flat[part].get(case, 0) for part, factor in nested[name].items())
                      for case in cases}
    order = rng.sample(list(nested), len(nested))

    def layouts(terms):
        columns = list(flat)
        yield [["combination", "case", "factor"], *([name, *term] for name in order
                                                    for term in terms[name].items())]
        yield [["combination", "formula"],
               *([name, " ".join(f"{factor:+} {part}" for part, factor in terms[name].items())]
                 for name in order)]
        yield [["combination", *columns], *([name, *map(terms[name].get, columns)] for name in order)]
        yield [["case", *order], *([part, *(terms[name].get(part) for name in order)] for part in columns)]

    def end_forces(table):
        rows = sorted(Solved({**model, "Combinations": table}).table("End forces"),
                      key=lambda row: row["case"])
        return [value for row in rows for value in row.values() if isinstance(value, float)]

    expected, *others = map(end_forces, [*layouts(flat), *layouts(nested)])
    for found in others:
        assert found == pytest.approx(expected, abs=1e-10 * max(map(abs, expected)))


def test_only_a_direct_repeat_is_warned_of_and_a_part_counts_as_use():
    found, messages = factors_of(by_formula("GQW", ("A", "G + Q"), ("B", "2 A + G"), ("C", "G + 2 G")))
    assert found == {"A": {"G": 1, "Q": 1}, "B": {"G": 3, "Q": 2}, "C": {"G": 3}}
    assert_told(messages, ("Combinations!B4", "case 'G' twice"), ("Loads!A4", "case W is in no combination"))


@pytest.mark.parametrize("table, place, words", [
    ([["id", "formula"], ["A", "G + B"], ["B", "2 C"], ["C", "A - G"]], "B4", "A > B > C > A"),
    ([["id", "formula"], ["A", "G + A"]], "B2", "A > A"),
    ([["id", "case", "factor"], ["X", "A", 1], ["A", "B", 1], ["B", "A", 1]], "B4", "circle A > B > A"),
    ([["id", "G", "A"], ["A", 1, 1]], "C1", "A > A"),
    ([["id", "formula"], ["A", "G"], ["A", "2 G"]], "A3", "already defined in row 2"),
    ([["id", "formula", "case", "factor"], ["A", "G"], ["A", None, "G", 1]], "A3", "already defined"),
    ([["id", "formula"], ["A", "G"], ["B"]], "B3", "formula is empty"),
    ([["id", "formula"], ["G", "2 G"]], "A2", "name of a load case"),
    ([["id", "note"], ["A", "2 G"]], "A1", "no column 'formula'"),
    ([["id", "case", "factor", "set"], ["A", "G", 1, "ULS"], ["A", "Q", 1, "SLS"]], "D3", "in the set 'ULS'"),
])
def test_circles_and_other_faults_are_refused_by_cell(table, place, words):
    assert_refused(posts("GQ", Combinations=table), f"Combinations!{place}", words)


def test_long_and_doubling_chains():
    chain = [(f"C{i}", f"0.5 C{i + 1} + 0.5 C{i + 2}") for i in range(3000)]
    assert factors_of(by_formula("G", *chain, ("C3000", "G"), ("C3001", "G")))[0]["C0"] == {"G": 1}
    growing = [(f"C{i}", f"1000 C{i + 1}") for i in range(20)]
    assert_refused(by_formula("G", *growing, ("C20", "G")), "Combinations!A5", "more than 1e+50")


@pytest.mark.parametrize("table, place", [
    ([["id", "formula", "set"], ["A", "G + P", "ULS"], ["B", "2 G"], ["P", "Q"]], "C3"),
    ([["id", "case", "factor", "set"], ["A", "G", 1], ["A", "Q", 1, "uls"], ["B", "G", 1]], "D4"),
    ([["set", "ULS"], ["case", "A", "B"], ["G", 1, 2], ["Q", 1]], "C2"),
])
def test_a_combination_that_is_left_out_of_the_sets_is_named(table, place):
    assert_warned(posts("GQ", Combinations=table), f"Combinations!{place}", "combination B has no set")


LONG = ["combination", "case", "factor"]


@pytest.mark.parametrize("table, told", [
    ([[*LONG, "formula"], ["A", "G", 1.35, "1.35G+1.5Q"], ["A", "Q", 1.5, "1.5 Q"]], []),
    ([[*LONG, "formula"], ["A", "G", 1.35, "1.35G+1.6Q"], ["A", "Q", 1.5]], [("D2", "disagrees")]),
    ([[*LONG, "formula"], ["A", "G", 1.35, "eq. 6.10"], ["A", "Q", 1.5, 6.1]], [("D2", "remark")]),
    ([[*LONG, "formula"], ["A", "G", 1.35, "=C2*2"], ["A", "Q", 1.5]], [("D1", "not read")]),
    ([[*LONG, "formula"], ["A", "G", 1.35], ["A", "Q", 1.5], [None, None, None, "G + Q"]],
     [("D4", "remark")]),
    ([[*LONG, "set"], ["A", "G", 1.35, "dead"], ["A", "Q", 1.5, "live"]], [("D1", "not read")]),
    ([[*LONG, "set"], ["A", "G", 1.35, True], ["A", "Q", 1.5]], [("D1", "not read")]),
    ([[*LONG, "set"], [None, None, None, "ULS"], ["A", "G", 1.35], ["A", "Q", 1.5]],
     [("D2", "row of its own")]),
    ([[*LONG, "seat"], ["A", "G", 1.35, "x"], ["A", "Q", 1.5]], [("D1", "not read")]),
    ([["combination", "G", "Q", "formula"], ["A", 1.35, 1.5, "G + Q"], ["B", None, None, "not used"]],
     [("D2", "disagrees"), ("D3", "not read")]),
    ([["combination", "formula", "limit"], ["A", "1.35 G + 1.5 Q", 250]], [("C1", "not read")]),
    ([["case", "A", "formula"], ["G", 1.35, "dead"], ["Q", 1.5]], [("C1", "not read")]),
])
def test_remarks_beside_factors_change_nothing(table, told):
    found, messages = factors_of(posts("GQ", Combinations=table))
    assert found == {"A": {"G": 1.35, "Q": 1.5}}
    assert_told(messages, *((f"Combinations!{place}", words) for place, words in told))


@pytest.mark.parametrize("table", [[["combination", "set", "formula"], ["A", 2, 3]],
                                   [["case", "A"], ["set", 2], ["formula", 3]]])
def test_cases_may_be_called_set_and_formula(table):
    assert factors_of(posts(["set", "formula"], Combinations=table)) == ({"A": {"set": 2, "formula": 3}}, "")


def test_a_list_of_formulas_on_a_sheet_of_another_name():
    table = [["combination", "formula"], ["A", "1.35 Gk + 1.5 Qk"]]
    found, messages = factors_of(posts("GQ", **{"Combination list": table}))
    assert found == {}
    assert_told(messages, ("Combination list!B2", "not read"))
    assert_refused(posts("GQ", **{"Combination list": [*table, ["B", "G"]]}), "Combination list!B2",
                   "no case 'Gk'")


def test_formulas_and_cases_on_the_one_sheet_of_a_model():
    tables = settings(posts("GQ", Combinations=[["formula"], ["G + 2 Q"], [], ["G + Q"], ["3.0 Q"]]),
                      combinations="EN 1990")
    tables["Load cases"] = [["case", "type"], ["G", "dead"], ["Q", "live"]]
    sheet = [row for name, rows in tables.items() for row in [[name], *rows, []]]
    sheet[:0] = [["Workings"], ["name", "formula"], ["M", "q L^2 / 8"], []]
    assert numbers(Solved({"Model": sheet}), "Reactions") == numbers(Solved(tables), "Reactions")
