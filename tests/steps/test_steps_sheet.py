"""What the Steps sheet shows: the textbook's values and layout, and plain words where it has no formula."""
import re

import openpyxl
import pytest

from support.product import TEMPLATES, Solved, run, write_model
from support.small_models import random_frame, random_mesh
from support.steps_sheet import (BANNER, edit, find_table, find_tables, recalculate, steps_of, tables_of,
                                 texts_of)
from support.workbooks import long_beam

BUILT_IN = {"SQRT", "ABS", "COS", "SIN", "RADIANS", "TANH", "PI", "MIN", "MAX", "IF", "INDEX", "MMULT",
            "MINVERSE",
            "IFERROR", "AND", "SUM", "COUNTA", "ROWS", "COLUMNS"}


def solve(folder, model, name="results"):
    source = write_model(folder / f"{name}.model.xlsx", model) if isinstance(model, dict) else model
    run("solve", source, "-o", folder / f"{name}.xlsx", "--tables", "Summary,Steps")
    return folder / f"{name}.xlsx"


@pytest.fixture(scope="module")
def frame(tmp_path_factory):
    return solve(tmp_path_factory.mktemp("frame"), TEMPLATES / "frame.xlsx")


def test_the_textbook_s_frame(frame):
    sheet = steps_of(frame)
    assert [cell.value / 1e6 for cell in find_table(sheet, "K").cells.values()] == pytest.approx([
        1472.4, 0, 64.8, -1440, 0, 0, 1448.1, -16.2, 0, -8.1, 64.8, -16.2, 205.2, 0, 16.2,
        -1440, 0, 0, 1647.36, 276.48, 0, -8.1, 16.2, 276.48, 376.74])
    loads = find_table(sheet, "bc", section="4.")
    assert loads.values("load 1") == pytest.approx([0, -2750, 1500, 0, -1250, 0])
    assert loads.values("load 2") == pytest.approx([57600, -4320, 8640, -57600, 4320, 0])
    system = find_table(sheet, "unknown")
    assert system.values("S") == [0, 0, -4000, -10000, 6000]
    assert system.values("R̄") == pytest.approx([41600, -7070, -526.66667, -57600, -1930])
    assert system.values("r") == \
        pytest.approx([39.1713117e-6, 4.42929983e-6, -26.7825106e-6, 67.7363421e-6, -27.4141049e-6])
    assert find_table(sheet, "ab", section="6.").values("R*") == \
        pytest.approx([6378.19175, -15533.6438, 10890.9587, -6378.19175, -16466.3562, -12756.3835])


def test_formulas_read_as_the_textbook_s_and_use_built_in_functions_only(frame):
    sheet = steps_of(frame, values=False)
    assert find_table(sheet, "k*", part="Member ab").cells["w* a", "w* a"].value == "=12*E_ab*I_ab/l_ab^3"
    assert find_table(sheet, "section", part="Member ab").values("b") == ["=Members!F2"]
    formulas = [cell.value for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    assert {name for formula in formulas for name in re.findall(r"([A-Z_.a-z]+)\(", formula)} <= BUILT_IN


def test_entries_that_belong_to_unknowns_are_shaded(frame):
    k = find_table(steps_of(frame), "k", part="Member bc")
    assert {place for place, cell in k.cells.items() if cell.fill.fill_type is None} == \
        {place for place in k.cells if "φ c (0)" in place}


def test_it_is_set_up_for_a4_and_no_page_breaks_in_a_table(tmp_path):
    sheet = steps_of(solve(tmp_path, random_frame(1, node_count=9)))
    assert int(sheet.page_setup.paperSize) == 9 and sheet.page_setup.orientation == "portrait"
    breaks = [page.id for page in sheet.row_breaks.brk]
    assert max(b - a for a, b in zip([0] + breaks, breaks)) <= 60
    for table in tables_of(sheet):
        rows = [cell.row for cell in table.cells.values()]
        assert not any(min(rows) - 1 <= at < max(rows) for at in breaks)
        assert max(cell.column for cell in table.cells.values()) <= 9


def test_truss_bars_are_four_by_four(tmp_path):
    k = find_table(steps_of(solve(tmp_path, TEMPLATES / "truss.xlsx")), "k", part="Member 21")
    assert len(k.cells) == 16
    assert k.values("u 1 (1)") == pytest.approx([-45.36e6, 60.48e6, 45.36e6, -60.48e6])


@pytest.mark.parametrize("axes", ["xz", "xy", "xyz"])
def test_steps_and_the_result_tables_are_one_calculation(tmp_path, axes):
    model = random_frame(3, axes, general=True, node_count=4)
    sheet, tables = steps_of(solve(tmp_path, model)), Solved(model)
    for table in find_tables(sheet, "node", section="combination ULS", title="Reactions"):
        for (node, name), cell in table.cells.items():
            assert cell.value == pytest.approx(tables.row("reactions", case="ULS", node=node)[name])
    for member in model["Members"]:
        table = find_table(sheet, member["id"], section="6. End forces, case live")
        for (label, column), cell in table.cells.items():
            _, force, node, _ = label.split()
            if column == "R*":
                row = tables.row("end-forces", case="live", member=member["id"], node=node)
                assert cell.value == pytest.approx(row[force + "*"])
    balances = find_tables(sheet, "member", section="7.") + find_tables(sheet, "node", title="add up to zero")
    assert len(balances) == 6 and all(cell.value == 0 for table in balances for cell in table.cells.values())


def test_the_textbook_s_triangle(tmp_path):
    model = {"Nodes": [{"id": 11, "x": 2.5, "y": 0, "support": "pinned"},
                       {"id": 8, "x": 2.5, "y": 1, "support": "u"},
                       {"id": 7, "x": 1.25, "y": 1.5}],
             "Elements": [{"id": 5, "type": "T3", "nodes": "11 8 7", "E": 1000, "nu": 0.3}],
             "Loads": [{"node": 7, "Fy": 1}], "Settings": [["setting", "value"], ["type", "plane stress"]]}
    inverse = find_table(steps_of(solve(tmp_path, model)), "S⁻¹")
    assert [cell.value for cell in inverse.cells.values()][:18] == \
        pytest.approx([2, 0, -3, 0, 2, 0, -0.4, 0, 1.2, 0, -0.8, 0, -1, 0, 1, 0, 0, 0])


def test_stresses_are_those_of_the_result_table(tmp_path):
    model = random_mesh(3, state="plane strain")
    row = Solved(model).row("stresses", case="both", element=2)
    table = find_table(steps_of(solve(tmp_path, model)), "2", section="combination", title="stress")
    assert table.values("σ") == pytest.approx([row["σx"], row["σy"], row["τxy"]])


def propped(**member):
    return {"Nodes": [{"id": "a", "x": 0, "z": 0, "support": "fixed"},
                      {"id": "b", "x": 6, "z": 0, "support": "roller"},
                      {"id": "c", "x": 9, "z": 0}],
            "Members": [{"id": "ab", "start": "a", "end": "b", "E": 3e7, "density": 2.5, "width": 0.3,
                         "depth": 0.5,
                         "hinge": None, **member},
                        {"id": "bc", "start": "b", "end": "c", "E": 3e7, "width": 0.3, "depth": 0.5}],
            "Loads": [{"member": "ab", "qz": 10, "note": "roof"},
                      {"member": "bc", "at": 2.5, "Fz": 5, "Fx": None},
                      {"member": "ab", "gz": 10}]}


@pytest.mark.parametrize("member", [{"depth2": 0.9}, {"haunch_start": 1, "depth_start": 0.8},
                                    {"release_end": "w"}])
def test_a_member_without_a_closed_form_has_values_and_says_so(tmp_path, member):
    path = solve(tmp_path, propped(**member))
    sheet = steps_of(path, values=False)
    assert "no closed form" in texts_of(sheet)
    assert all(cell.data_type == "n" for cell in find_table(sheet, "ab", section="4.").column("load 1"))
    assert find_table(sheet, "bc", section="4.").column("load 1")[1].data_type == "f"
    assert all(cell.value == 0 for cell in find_table(steps_of(path), "member", section="7.").cells.values())


def large_beam():
    model = long_beam(450)
    model["Settings"] = [["setting", "value"],
                         ["steps", f"{model['Members'][7]['id']} {model['Members'][2]['id']}"]]
    return model


def test_a_large_model_says_how_to_ask_for_members(tmp_path):
    book = openpyxl.load_workbook(solve(tmp_path, long_beam(60)))
    assert "Steps" not in book.sheetnames and "setting 'steps'" in texts_of(book["Summary"])


def test_chosen_members_of_a_large_model(tmp_path):
    model = large_beam()
    sheet, name = steps_of(solve(tmp_path, model)), str(model["Members"][7]["id"])
    assert len(find_tables(sheet, "k*")) == 2 and not find_tables(sheet, "K")
    assert find_table(sheet, name, section="6.").values("R*")[2] == \
        pytest.approx(Solved(model).row("end-forces", member=name, end="start")["M*"])


@pytest.mark.parametrize("template, words",
                         [("second-order", "second-order analysis iterates"), ("bracing", "slack")])
def test_a_case_that_is_not_linear_stops_before_the_displacements(tmp_path, template, words):
    sheet = steps_of(solve(tmp_path, TEMPLATES / f"{template}.xlsx"))
    assert words in texts_of(sheet) and find_tables(sheet, "k*")
    assert not find_tables(sheet, "unknown")


def strutted():
    model = propped()
    model["Nodes"].append({"id": "d", "x": 9, "z": 3, "support": "pinned"})
    model["Members"].append({"id": "cd", "start": "c", "end": "d", "E": 3e7, "A": 1e-5, "hinge": "both",
                             "only": "compression"})
    return model


def put(sheet, cell, value):
    return lambda book: book[sheet].__setitem__(cell, value)


FOLLOWS, CANNOT = "Steps has followed; the other result sheets are out of date", "Steps cannot follow"
EDITS = {
    "load": ("plain", put("Loads", "B2", 11), FOLLOWS),
    "cleared load": ("plain", put("Loads", "B2", None), FOLLOWS),
    "new component": ("plain", put("Loads", "F3", 2), FOLLOWS),
    "coordinate": ("plain", put("Nodes", "B4", 10), FOLLOWS),
    "section": ("plain", put("Members", "G2", 0.6), FOLLOWS),
    "note": ("plain", put("Loads", "C2", "snow"), None),
    "support": ("plain", put("Nodes", "D3", "pinned"), CANNOT),
    "new support": ("plain", put("Nodes", "D4", "w"), CANNOT),
    "hinge": ("plain", put("Members", "H2", "start"), CANNOT),
    "new row": ("plain", put("Loads", "A6", "bc"), CANNOT),
    "new column": ("plain", put("Members", "K1", "As"), CANNOT),
    "unit": ("plain", put("Nodes", "B1", "x [mm]"), CANNOT),
    "cleared position": ("plain", put("Loads", "D3", None), CANNOT),
    "load off its member": ("plain", put("Nodes", "B4", 8), CANNOT),
    "taper's length": ("tapered", put("Nodes", "B2", -1), CANNOT),
    "taper's load": ("tapered", put("Loads", "B2", 9), CANNOT),
    "beside a taper": ("tapered", put("Loads", "E3", 6), FOLLOWS),
    "one-way member": ("strut", put("Loads", "B2", 11), CANNOT),
    "large": ("large", lambda book: None, None),
    "large, moved": ("large", put("Nodes", "B300", 0.123), CANNOT),
}


@pytest.fixture(scope="module")
def banners(tmp_path_factory):
    folder = tmp_path_factory.mktemp("banners")
    solved = {name: solve(folder, model, name)
              for name, model in [("plain", propped()), ("tapered", propped(depth2=0.9)),
                                  ("large", large_beam()),
                                  ("strut", strutted())]}
    edited = [edit(solved[model], folder / f"{i}.xlsx", change)
              for i, (model, change, _) in enumerate(EDITS.values())]
    return {name: steps_of(path)[BANNER].value for name, path in zip(EDITS, recalculate(edited, folder))}


@pytest.mark.parametrize("name", EDITS)
def test_the_banner_says_whether_an_edit_was_followed(banners, name):
    words = EDITS[name][2]
    assert words in banners[name] if words else not banners[name]
