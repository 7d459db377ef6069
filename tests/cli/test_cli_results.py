"""One model: the result workbook, --print, and what is said."""
import csv
import io
import math
import os
import random
import re
import zipfile

import openpyxl
import pytest

from support.product import TEMPLATES, parse_table, run, write_model
from support.terminal import run_on_terminal
from support.workbooks import (cantilever, long_beam, mechanism, misspelt, names_in, parts_of, sheet_values,
                               table_of)

FRAME = TEMPLATES / "frame.xlsx"
TABLES = ["Displacements", "Reactions", "End forces", "Internal forces", "Extremes"]


@pytest.fixture(scope="module")
def frame_results(tmp_path_factory):
    path = tmp_path_factory.mktemp("frame") / "out.xlsx"
    run("solve", FRAME, "-o", path)
    return path


def solved(model, folder, *options):
    run("solve", write_model(folder / "model.xlsx", model), *options)
    return folder / "model.results.xlsx"


def test_sheets_and_their_order(frame_results):
    book = openpyxl.load_workbook(frame_results)
    assert book.sheetnames[:5] == ["Settings", "Nodes", "Members", "Loads", "Summary"]
    assert [name for name in book.sheetnames if name in TABLES] == TABLES
    assert book.sheetnames.index("Steps") < book.sheetnames.index("Diagrams")
    assert book.active.title == "Summary"
    assert all(book[name].freeze_panes == "A2" for name in TABLES + ["Nodes"])


def test_the_textbook_frame_is_read_back(frame_results):
    b = table_of(frame_results, "Displacements")[1]
    assert [b["u"], b["w"], b["φ"]] == pytest.approx([39.1713117e-6, 4.42929983e-6, -26.7825106e-6], rel=1e-8)


@pytest.mark.parametrize("name", TABLES)
def test_a_sheet_holds_exactly_the_printed_numbers(name, frame_results):
    printed = parse_table(run("solve", FRAME, "--print", name.lower().replace(" ", "-")).stdout)
    assert [{**row, "case": str(row["case"])} for row in table_of(frame_results, name)] == printed


def test_every_formula_has_its_result_and_round_off_is_hidden(frame_results):
    formulas, values = (openpyxl.load_workbook(frame_results, data_only=only) for only in (False, True))
    stored = [values[sheet.title][cell.coordinate] for sheet in formulas for row in sheet for cell in row
              if cell.data_type == "f"]
    assert len(stored) > 100 and all(cell.value is not None or cell.data_type == "str" for cell in stored)
    numbers = [cell.value for name in TABLES for row in values[name] for cell in row if cell.data_type == "n"]
    assert all(not number or abs(number) > 1e-9 for number in numbers)


def test_a_result_workbook_solves_to_itself(tmp_path):
    """openpyxl would cut numbers to 16 digits, so the model is a folder of CSV files."""
    draw = random.Random(1).random
    nodes = [[i + 1, i + draw(), draw() / 3, "fixed" if i == 0 else None] for i in range(12)]
    files = {"nodes": [["id", "x", "z", "support"], *nodes],
             "members": [["id", "start", "end", "E", "A", "I"],
                         *([i, i, i + 1, 1e7 * (1 + draw()), draw(), draw()] for i in range(1, 12))],
             "loads": [["node", "Fz"], *([i, draw()] for i in range(2, 13))]}
    (tmp_path / "arch").mkdir()
    for name, rows in files.items():
        with open(tmp_path / "arch" / f"{name}.csv", "w", newline="") as file:
            csv.writer(file).writerows(rows)
    run("solve", f"{tmp_path}/arch/")
    first, second = tmp_path / "arch.results.xlsx", tmp_path / "arch.results.results.xlsx"
    run("solve", first)
    assert [row[1:3] for row in sheet_values(first)["nodes"][1:]] == [tuple(row[1:3]) for row in nodes]
    assert sheet_values(first) == sheet_values(second)


def test_input_cells_keep_their_addresses(tmp_path):
    model = cantilever()
    del model["Nodes"]
    model["Joints"] = [["My shed"], [], [None, "id", "x", "z", "support"], [None, "a", 0, 0, "fixed"],
                       [None, "b", "2,5", 0]]
    sheet = openpyxl.load_workbook(solved(model, tmp_path))["Joints"]
    assert (sheet["A1"].value, sheet["C5"].value, sheet.freeze_panes) == ("My shed", 2.5, "A4")


@pytest.mark.parametrize("load", [3.3e-9, 0.0123, 77.7, 45678.9, 6.1e12])
def test_formats_show_five_digits_and_fit_in_any_units(load, tmp_path):
    sheet = openpyxl.load_workbook(solved(cantilever(load), tmp_path, "--tables", "reactions"))["Reactions"]
    cell = sheet["D2"]
    assert cell.value == pytest.approx(-load)
    if "E+" in cell.number_format:
        assert not 0.1 < load < 1e6
        shown = "-123.456E+00"
    else:
        shown = f"{cell.value:,.{len(cell.number_format.partition('.')[2])}f}"
        assert math.isclose(float(shown.replace(",", "")), -load, rel_tol=5e-5)
    widths = [column for column in sheet.column_dimensions.values() if column.min <= 4 <= column.max]
    assert widths[0].width > len(shown)


@pytest.mark.parametrize("tables, sheets", [
    ("reactions", ["Reactions"]),
    ("End forces, SUMMARY", ["Summary", "End forces"]),
    ("input,internal-forces", ["Nodes", "Members", "Loads", "Internal forces"]),
    ("steps", ["Nodes", "Members", "Loads", "Steps"]),
])
def test_tables_limits_the_workbook(tables, sheets, tmp_path):
    assert list(sheet_values(solved(cantilever(), tmp_path, "--tables", tables))) == sheets


def test_print_writes_no_workbook_unless_asked(tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever())
    printed = run("solve", path, "--print", "Reactions").stdout
    assert parse_table(printed) == [{"case": "1", "node": "a", "Rx": 0, "Rz": pytest.approx(-10),
                                     "M": pytest.approx(20)}]
    assert names_in(tmp_path) == ["model.xlsx"]
    assert run("solve", path, "--print", "reactions", "-o", f"{tmp_path}/new/").stdout == printed
    assert names_in(tmp_path / "new") == ["model.results.xlsx"]
    assert "largest moment" in run("solve", path, "--print", "summary").stdout.lower()


@pytest.mark.parametrize("name, printed", [
    ("=1+1", "'=1+1"), ("@SUM(A1)", "'@SUM(A1)"), ("+1+1", "'+1+1"), ("-2+3", "'-2+3"),
    ("-SUM(1)", "'-SUM(1)"), ("<b>", "<b>"), ("a&b", "a&b"), ('a,"b"', 'a,"b"'), ("a;=1", "a;=1"),
    ("-z", "-z"), ("-3", "-3"), ("B-1", "B-1"), ("007", "007"), ("žφ😀", "žφ😀"), ("#N/A?", "#N/A?"),
])
def test_an_id_stays_text(name, printed, tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever(member=name))
    book = openpyxl.load_workbook(path)
    book["Members"]["A2"].data_type = "s"
    book.save(path)
    text = run("solve", path, "--print", "end-forces", "-o", tmp_path / "out.xlsx").stdout
    assert list(csv.reader(io.StringIO(text)))[1][1] == printed
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    for cell in book["Members"]["A2"], book["End forces"]["B2"]:
        assert str(cell.value) == name and cell.data_type != "f"


def test_text_that_looks_like_an_escape_survives(tmp_path):
    results = solved(cantilever(member="_x005F_x0041_"), tmp_path)
    assert parse_table(run("solve", results, "--print", "extremes").stdout)[0]["member"] == "_x0041_"


def test_the_locale_changes_nothing(frame_results, tmp_path):
    run("-i", "de_DE", "-f", "ISO-8859-1", tmp_path / "de_DE", program="localedef")
    german = {"LOCPATH": str(tmp_path), "LC_ALL": "de_DE"}
    assert run("%.1f", 1, program="/usr/bin/printf", env=german).stdout == "1,0"
    done = run("solve", FRAME, "--print", "reactions", "-o", tmp_path / "out.xlsx", env=german)
    assert done.stdout == run("solve", FRAME, "--print", "reactions").stdout
    assert parts_of(tmp_path / "out.xlsx") == parts_of(frame_results)


def test_overflow_never_reaches_a_result(tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever(1e308, length=1e3))
    done = run("solve", path, status=None)
    assert done.returncode in (2, 3) and done.stderr
    assert names_in(tmp_path) == ["model.xlsx"]


def test_a_table_longer_than_a_sheet_continues(tmp_path):
    """Nodes that nothing uses make the shortest rows: 1,024 cases of 1,024 nodes are one row too many."""
    model = cantilever(Loads=[{"case": i, "node": "b", "Fz": i} for i in range(1, 1025)])
    model["Nodes"][:0] = [{"id": i, "x": i, "z": 1} for i in range(1, 1023)]
    results = solved(model, tmp_path, "--tables", "displacements")
    book = openpyxl.load_workbook(results, read_only=True)
    assert book.sheetnames == ["Displacements", "Displacements 2"]
    assert list(book["Displacements 2"].iter_rows(max_col=4, values_only=True)) == [
        ("case", "node", "u", "w"), (1024, "b", 0, pytest.approx(1024 * 8 / 3e4))]
    with zipfile.ZipFile(results) as archive, archive.open("xl/worksheets/sheet1.xml") as part:
        part.seek(-2000, os.SEEK_END)
        assert re.findall(rb'<row r="(\d+)"', part.read())[-1] == b"1048576"


@pytest.mark.parametrize("model, status, words", [(misspelt(), 2, "model.xlsx: Members!C2: "),
                                                  (mechanism(), 3, "model.xlsx: ")])
def test_a_refused_model_leaves_the_earlier_result(model, status, words, tmp_path):
    before = solved(cantilever(), tmp_path).read_bytes()
    write_model(tmp_path / "model.xlsx", model)
    done = run("solve", "model.xlsx", cwd=tmp_path, status=status)
    assert done.stderr.startswith(words) and done.stdout == ""
    assert (tmp_path / "model.results.xlsx").read_bytes() == before


def test_a_warning_names_its_cell(tmp_path):
    model = cantilever()
    model["Nodes"][0]["painter"] = "blue"
    write_model(tmp_path / "model.xlsx", model)
    done = run("solve", "model.xlsx", "--quiet", cwd=tmp_path)
    assert done.stderr.startswith("model.xlsx: Nodes!E1: warning: ") and done.stdout == ""


def test_a_terminal_gets_progress_and_a_few_lines(tmp_path):
    write_model(tmp_path / "model.xlsx", cantilever())
    written, screen = run_on_terminal("solve", "model.xlsx", cwd=tmp_path)
    assert re.search(r"\[#+ *\] +\d+%", written)
    assert screen[0] == "model.xlsx: 2 nodes, 1 member, 3 unknowns, 1 load case"
    assert any(re.match(r"  largest moment +-?20 +member m", line) for line in screen)
    assert screen[-1] == "wrote model.results.xlsx" and len(screen) < 10


def test_solver_and_timing():
    band, sparse = (run("solve", FRAME, "--print", "summary", "--solver", solver, "--timing")
                    for solver in ("band", "sparse"))
    assert band.stdout != sparse.stdout
    stages = {name: float(seconds) for seconds, name in re.findall(r"(\d+\.\d+) s  (.+)", band.stderr)}
    assert "reading" in stages and stages.pop("total") == pytest.approx(sum(stages.values()), abs=2e-3)


def test_a_small_case_is_not_shown_as_zero_beside_a_large_one(tmp_path):
    model = cantilever(Loads=[{"case": "real", "node": "b", "Fz": 5e6},
                              {"case": "unit", "node": "b", "Fz": 0.25}])
    sheet = openpyxl.load_workbook(solved(model, tmp_path, "--tables", "reactions"))["Reactions"]
    assert [sheet[cell].number_format for cell in ("D2", "D3")] == ["#,##0", "#,##0.000000"]


def test_asking_for_steps_that_a_model_lacks_is_a_warning(tmp_path):
    path = write_model(tmp_path / "model.xlsx", long_beam(100))
    assert "no Steps sheet" in run("solve", path, "--tables", "steps").stderr
    assert "Steps" in run("solve", path, "--print", "summary").stdout


@pytest.mark.parametrize("load, decimals", [(1.23456e-6, 5), (12.3456e-6, 4), (123.456e6, 3), (1.47241e9, 5)])
def test_a_number_that_stands_alone_shows_six_digits(load, decimals, tmp_path):
    sheet = openpyxl.load_workbook(solved(cantilever(load), tmp_path, "--tables", "extremes"))["Extremes"]
    assert sheet["D3"].value == pytest.approx(load)
    assert sheet["D3"].number_format.startswith(f"##0.{'0' * decimals}E+00")


def test_printing_a_table_that_does_not_apply_says_so():
    done = run("solve", TEMPLATES / "frame.xlsx", "--print", "buckling")
    assert done.stdout == "case,mode,factor\n" and "Buckling is empty" in done.stderr
