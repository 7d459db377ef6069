"""Tables as people keep them give the results of clean ones, or a message that names the cause."""
import datetime
import random

import pytest

from support.portal import (assert_refused, assert_same, assert_told, assert_warned, bracket, portal, put,
                            rename,
                            strip)
from support.product import Solved, refusal, run, write_model


def each_sheet(model, change):
    return {name: change(rows) for name, rows in model.items()}


def each_cell(model, change):
    return each_sheet(model, lambda rows: [[cell if cell is None else change(cell) for cell in row]
                                           for row in rows])


def each_header(model, change):
    return each_sheet(model, lambda rows: [list(map(change, rows[0]))] + rows[1:])


def named(model, *names):
    return dict(zip(names, model.values()))


def as_text(cell):
    return cell if isinstance(cell, str) else f"{cell:.12g}".replace(".", ",").replace("-", "−")


DISGUISES = {
    "titles": lambda m: each_sheet(m, lambda rows: [["Hall 3"], ["Node"], ["E", 210, "A", 1], []] + rows),
    "offset": lambda m: each_sheet(m, lambda rows: [[]] * 4 + [[None] * 3 + row for row in rows]),
    "blank rows": lambda m: each_sheet(m, lambda rows: [line for row in rows for line in (row, [], [" "])]),
    "capitals": lambda m: each_header(m, str.upper),
    "small letters": lambda m: each_header(m, str.lower),
    "spaces": lambda m: each_cell(m, lambda cell: f"\u00a0{cell} \u200b" if isinstance(cell, str) else cell),
    "numbers as text": lambda m: each_cell(m, as_text),
    "repeated header": lambda m: each_sheet(m, lambda rows: rows[:2] + rows[:1] + rows[2:]),
    "dashes for nothing": lambda m: each_sheet(m, lambda rows: [["–" if c is None else c for c in r]
                                                                for r in rows]),
    "captions": lambda m: {**m, "Loads": [["node", "member", "forces"]] + m["Loads"]},
    "notes": lambda m: put(put(m, "Nodes", 2, note="see drawing"), "Loads", 5, Comments="checked"),
    "other sheets": lambda m: {**m, "Notes": [["x"]], "Modes": [["id", "x"], [1, 2]],
                               "Check": [["by", "me"]]},
    "zeros": lambda m: put(put(m, "Loads", 2, qz=0, at=0, to=0, w=0, Fy=0), "Loads", 3, Fx=0, M=0, dT=0,
                           gz=0),
    "Joints and Bars": lambda m: named(m, "JOINTS", " bars", "loads"),
    "Czech": lambda m: named(m, "Uzly", "Pruty", "Zatížení"),
    "Czech without accents": lambda m: named(m, "STYCNIKY", "pruty", "zatizeni"),
    "Polish": lambda m: named(m, "WĘZŁY", "Pręty", "Obciążenia"),
    "members called elements": lambda m: rename(named(m, "Nodes", "Elements", "Loads"), "Loads",
                                                member="element"),
    "from and to": lambda m: rename(m, "Members", id="Member", start="From", end="To"),
    "i and j": lambda m: rename(m, "Members", start="i", end="j"),
    "a and b": lambda m: rename(m, "Members", start="a", end="b"),
    "I and J": lambda m: each_header(rename(m, "Members", start="i", end="j"), str.upper),
    "small a and i": lambda m: rename(m, "Members", A="a", I="i"),
    "axes named": lambda m: rename(rename(m, "Members", I="Iy"), "Loads", M="My"),
    "ux and ry": lambda m: put(put(m, "Nodes", 2, support="UX, uz; ry"), "Nodes", 5, support="uw"),
    "phi": lambda m: put(put(m, "Nodes", 2, support="u w phi"), "Nodes", 5, support="x z"),
    "ids in another case": lambda m: put(put(m, "Members", 2, start="A"), "Loads", 3, member="BC"),
    "empty y": lambda m: put(m, "Nodes", 2, y=None),
    "blank twin sheet": lambda m: {"Joints": [["id", "x"]], **m},
}


@pytest.mark.parametrize("disguise", DISGUISES)
def test_an_untidy_form_reads_as_the_clean_one(disguise):
    assert_same(DISGUISES[disguise](portal()), portal())


@pytest.mark.parametrize("seed", range(10))
def test_order_and_position_of_columns_do_not_matter(seed):
    rng = random.Random(seed)

    def shuffled(rows):
        order = list(range(len(rows[0]) + 3))
        rng.shuffle(order)
        return [[]] * rng.randrange(5) + [[row[i] if i < len(row) else None for i in order] for row in rows]

    clean = rng.choice([portal, bracket, strip])
    assert_same(each_sheet(clean(), shuffled), clean())


def test_small_j_is_the_node_and_capital_j_the_torsion_constant():
    assert_same(rename(bracket(), "Members", start="i", end="j"), bracket())


def test_a_number_and_its_text_are_one_id():
    assert_same(put(put(bracket(), "Members", 2, start="1", end=" 2.0"), "Loads", 2, node="2"), bracket())


def test_ids_that_differ_in_case_stay_apart():
    model = put(portal(), "Nodes", 5, id="A")
    assert_same(put(model, "Members", 4, end="A"), portal())


def test_a_case_name_is_one_in_any_letter_case_but_a_symbol_is_not():
    assert_same(put(put(portal(), "Loads", 2, case="Wind"), "Loads", 3, case="wind"), portal())
    assert_warned(put(put(portal(), "Loads", 2, case="G"), "Loads", 3, case="g"), "Loads!F3",
                  "another than 'G'")


def test_a_result_workbook_is_a_model_and_its_results_are_not_input(tmp_path):
    model = write_model(tmp_path / "model.xlsx", DISGUISES["numbers as text"](DISGUISES["titles"](portal())))
    run("solve", model, "-o", tmp_path / "again.xlsx")
    assert_same(tmp_path / "again.xlsx", portal())


@pytest.mark.parametrize("sheet, row, values, place, words", [
    ("Nodes", 4, {"x": "1,500"}, "Nodes!B4", "ambiguous"),
    ("Nodes", 4, {"x": "6 m"}, "Nodes!B4", "must be a number"),
    ("Nodes", 4, {"x": datetime.date(2024, 5, 1)}, "Nodes!B4", "is a date"),
    ("Nodes", 4, {"x": True}, "Nodes!B4", "TRUE"),
    ("Nodes", 4, {"x": 1e300}, "Nodes!B4", "too large"),
    ("Members", 2, {"id": datetime.date(2024, 1, 2)}, "Members!A2", "into dates"),
    ("Members", 2, {"id": "m" * 300}, "Members!A2", "too long"),
    ("Members", 3, {"E": "#DIV/0!"}, "Members!D3", "#DIV/0!"),
    ("Loads", 3, {"qz": "=3*2.5"}, "Loads!E3", "recalculate"),
    ("Loads", 2, {"Fx": "N", "M": None}, "Loads!C2", "must be a number"),
    ("Loads", 2, {"Fzz": 4}, "Loads!F1", "did you mean 'Fz'"),
    ("Loads", 2, {"fx": 4}, "Loads!F1", "same column as 'Fx' in C1"),
    ("Loads", 2, {"My": 4}, "Loads!F2", "also given in Loads!D2"),
    ("Loads", 2, {"Fy": 4}, "Loads!F2", "Fy has no meaning in a model in the x-z plane"),
    ("Loads", 4, {"node": "c", "Fy": 4}, "Loads!F4", "no meaning"),
    ("Loads", 4, {"node": "c"}, "Loads!A4", "loads nothing"),
    ("Members", 2, {"roll": 90}, "Members!G2", "no meaning"),
    ("Nodes", 5, {"support": "u v"}, "Nodes!D5", "'v' has no meaning"),
])
def test_a_doubtful_cell_is_refused(sheet, row, values, place, words):
    assert_refused(put(portal(), sheet, row, **values), place, words)


def test_a_point_is_in_doubt_beside_decimal_commas():
    assert_same(put(portal(), "Loads", 3, qz="7.500"), portal())
    assert_refused(put(put(portal(), "Loads", 3, qz="7.500"), "Loads", 2, M="-2,5"), "Loads!E3", "ambiguous")


@pytest.mark.parametrize("sheet, old, new", [("Nodes", "support", "suport"), ("Members", "start", "strat"),
                                             ("Loads", "member", "membre"), ("Loads", "qz", "zq")])
def test_a_misspelt_heading_is_the_only_error(sheet, old, new):
    column = "ABCDEF"[portal()[sheet][0].index(old)]
    assert_refused(rename(portal(), sheet, **{old: new}), f"{sheet}!{column}1", f"did you mean '{old}'")


@pytest.mark.parametrize("sheet, row, values, place, words", [
    ("Members", 2, {"L": 4}, "Members!G1", "'L' is not one of Members"),
    ("Members", 2, {"Wy": 4}, "Members!G1", "'Wy'"),
    ("Members", 2, {"weight": 4}, "Members!G1", "'weight'"),
    ("Members", 2, {"Iz": 4}, "Members!G2", "Iz has no meaning"),
    ("Loads", 4, {"case": "snow"}, "Loads!F4", "loads nothing"),
])
def test_what_is_not_read_is_a_warning(sheet, row, values, place, words):
    assert_warned(put(portal(), sheet, row, **values), place, words)


def test_a_line_of_text_under_the_loads_makes_no_case():
    solved = Solved(put(portal(), "Loads", 5, case="checked by hand"))
    assert {row["case"] for row in solved.table("Displacements")} == {"1"}


def test_values_under_no_heading_are_a_warning():
    model = portal()
    model["Loads"][2].append(5)
    assert_warned(model, "Loads!F3", "no heading")


def test_a_row_sorted_above_the_header_is_a_warning():
    model = portal()
    model["Loads"][:2] = model["Loads"][1::-1]
    assert_warned(model, "Loads!A1", "above the header")


def test_a_case_typed_once_for_several_rows_is_a_warning():
    assert_warned(put(portal(), "Loads", 2, case="dead"), "Loads!F3", "not in 'dead'")


def test_a_second_table_under_the_first_is_refused():
    loads = [["node", "Fx"], ["b", 10], [], ["member", "qz", "from", "to"], ["bc", 7.5, 0, 6]]
    assert "Loads!A4: a second header" in refusal({**portal(), "Loads": loads})


def test_a_table_without_its_header_is_refused():
    assert_refused({**portal(), "Loads": portal()["Loads"][1:]}, "Loads!A1", "no header")


def test_two_sheets_for_one_table_are_refused():
    assert_refused({**portal(), "Bars": portal()["Members"]}, "Bars!A1", "second table of Members")


@pytest.mark.parametrize("name", ["Laods", "Load cases", "Loads (2)"])
def test_a_sheet_nearly_called_loads_is_never_passed_over(name):
    assert f"{name}: this sheet is not read" in refusal(named(portal(), "Nodes", "Members", name))
    assert_warned({**portal(), name: [["node", "Fx"], ["c", 1]]}, name, "not read")


def test_a_model_without_loads_solves_with_a_warning():
    solved = Solved({**portal(), "Loads": [["node", "Fx"]]})
    assert solved.row("Displacements", case=1, node="b")["u"] == 0
    assert_told(solved.messages, ("Loads", "no loads"))
