"""Which sheets and ranges are read, and what is said of those that are not."""
import zipfile

import pytest

from support.portal import (assert_refused, assert_same, assert_told, assert_warned, messages_of, portal, put,
                            settings)
from support.product import Solved, refusal, run, write_model

PUSH = [["node", "Fx"], ["c", 4]]


def pushed():
    return put(portal(), "Loads", 4, node="c", Fx=4)


def renamed(**names):
    return {names.get(name, name): rows for name, rows in portal().items()}


@pytest.mark.parametrize("name", ["Nodal loads", "Point Loads", "nodal_forces", "Load", "JointLoads"])
def test_sheets_named_for_a_kind_of_load_add_up(name):
    assert_same({**portal(), name: PUSH}, pushed())


@pytest.mark.parametrize("name", ["Wind", "Loads old", "Wind loads", "Sheet7"])
def test_another_sheet_of_loads_is_read_only_if_it_is_listed(name):
    model = {**portal(), name: PUSH}
    assert_warned(model, name, "looks like a table of Loads")
    assert Solved(model).table("Displacements") == Solved(portal()).table("Displacements")
    assert_same(settings(model, sheets=f"{name.upper()}, Loads"), pushed())


def test_a_listed_sheet_must_exist_and_hold_a_table():
    assert_refused(settings(portal(), sheets="Snow"), "Settings!B2", "no sheet 'Snow'")
    assert_refused(settings({**portal(), "Snow": [["heavy"]]}, sheets="Snow"), "Snow", "no header")


@pytest.mark.parametrize("name, rows", [
    ("Notes on wind", PUSH), ("Hinges", []), ("Prices", [["item", "cost"], ["IPE", 3]]),
    ("Parameters", [["name", "value"], ["span", 6]]), ("Beams", [["mark", "MEd", "MRd"], ["B1", 40, 52]]),
    ("Out", [["case", "node", "u", "w", "φ"], [1, "b", 0.1, 0.2, 0.3]]),
    ("Member forces", [["member", "position", "N", "V", "M"], ["ab", 0, 1, 2, 3]]),
])
def test_a_sheet_that_is_no_input_draws_no_message(name, rows):
    assert_same({**portal(), name: rows}, portal())


def test_settlements_under_the_name_of_a_result_are_not_lost_in_silence():
    assert_warned({**portal(), "Displacements": [["node", "w"], ["a", 0.01]]}, "Displacements",
                  "move its rows")


def test_beams_and_columns_add_up_but_not_to_a_sheet_members():
    header, left, beam, right = portal()["Members"]
    model = {**portal(), "Columns": [header, left, right], "Beams": [header, beam]}
    assert_told(messages_of(model), ("Columns", "not read"), ("Beams", "not read"))
    del model["Members"]
    assert_same(model, portal())


def test_without_nodes_the_sheets_are_listed_with_what_they_look_like():
    model = {**renamed(Nodes="Geometry", Members="Sheet2"), "Cover": [["Hall 3"]]}
    words = refusal(model)
    assert len(words.splitlines()) == 1
    for part in ["no sheet Nodes", "'Geometry' (looks like Nodes)", "'Sheet2' (looks like Members)",
                 "'Loads' (read as Loads)", "'Cover' (looks like no input table)"]:
        assert part in words
    assert_same(settings(model, sheets="Geometry, Sheet2"), portal())


def stacked(*more):
    model = portal()
    return [["Hall 3"], [], ["1. Nodes"], *model["Nodes"], [], ["2. Members"], *model["Members"],
            ["3. Loads"], *model["Loads"], [], *more]


def test_what_follows_the_tables_of_one_sheet_is_named_and_not_read():
    assert_same({"Frame": stacked(["Checked by AB"])}, portal())
    assert_same({"Frame": stacked(["More loads"], *PUSH)}, pushed())
    assert_warned({"Frame": stacked(["More"], *PUSH)}, "Frame!A20", "is read as further loads")
    assert_warned({"Frame": stacked(["Old loads"], *PUSH)}, "Frame!A22", "A22:B22 belong to no input table")
    results = [["Results"], ["node", "sway", "drop"], ["b", 0.004, 0.001]]
    assert_warned({"Frame": stacked(*results)}, "Frame!A22", "no input table")


def test_a_second_copy_of_a_whole_model_is_not_added_to_the_first():
    assert_warned({"New": stacked(), "Old": stacked()}, "Old",
                  "looks like a table of Nodes and Members and Loads")


def test_tables_side_by_side_need_a_gap_or_their_titles():
    nodes, members, loads = portal().values()
    rows = [(nodes[i] + [None])[:4] + (members[i] if i < 4 else [None] * 6) + (loads[i] if i < 3 else [])
            for i in range(5)]
    assert_same({"Sheet1": [["Nodes", None, None, None, "Members", *[None] * 5, "Loads"]] + rows}, portal())


def test_summary_lists_what_was_read_and_what_was_not(tmp_path):
    model = {**put(portal(), "Members", 2, colour="red"), "Wind": PUSH}
    summary = run("solve", write_model(tmp_path / "model.xlsx", model), "--print", "summary").stdout
    for part in ["A1:D5", "A1:F4", "G1:G4", "Wind"]:
        assert part in summary


def test_a_damaged_sheet_stops_the_run_only_if_it_is_input(tmp_path):
    whole = write_model(tmp_path / "whole.xlsx", {**portal(), "Scratch": [[1, 2]]})
    for part, status in [("sheet4", 0), ("sheet3", 2)]:
        with zipfile.ZipFile(whole) as source, zipfile.ZipFile(tmp_path / "cut.xlsx", "w") as cut:
            for name in source.namelist():
                cut.writestr(name, source.read(name)[:-40] if part in name else source.read(name))
        assert "damaged" in run("solve", tmp_path / "cut.xlsx", "--print", "reactions", status=status).stderr


def test_a_folder_of_csv_files_reads_its_further_files_alike(tmp_path):
    for name, rows in {**portal(), "point loads": PUSH, "wind": PUSH}.items():
        lines = [",".join("" if cell is None else str(cell) for cell in row) for row in rows]
        (tmp_path / f"{name.lower()}.csv").write_text("\n".join(lines))
    (tmp_path / "photo.csv").write_bytes(b"\0\1\2" * 9)
    solved = Solved(tmp_path)
    assert solved.table("Reactions") == Solved(pushed()).table("Reactions")
    assert_told(solved.messages, ("wind", "not read"), ("photo", "not read"))
