"""Whatever the input holds, the workbook holds only what its format allows."""
import random
import re
import sys
from xml.etree import ElementTree

import openpyxl
import pytest

from support.product import FRAMESHEET, run, write_model
from support.workbooks import cantilever, parts_of, replace_in_parts

PIECES = ["a", "φ", "😀", "<", "&", '"', "'", "]]>", "_x005F_x0041_", "_x0001_", "_x001F_",
          "_xFFFF_", "_xFFFE_"]


def well_formed_parts(path):
    parts = parts_of(path)
    for xml in parts.values():
        ElementTree.fromstring(xml)
    return parts


def with_note(note, folder):
    model = cantilever()
    model["Nodes"][0]["note"] = note
    return write_model(folder / "model.xlsx", model)


@pytest.mark.parametrize("seed", range(4))
def test_any_id_leaves_every_part_well_formed(seed, tmp_path):
    pieces = random.Random(seed).sample(PIECES, len(PIECES))
    member, case = "m" + "".join(pieces[:7]), "c" + "".join(pieces[7:])
    model = cantilever(member=member, Loads=[{"case": case, "node": "b", "Fz": 10}])
    path = write_model(tmp_path / "model.xlsx", model)
    run("solve", path)
    run("plot", path)
    assert "xl/charts/chart1.xml" in well_formed_parts(tmp_path / "model.results.xlsx")
    ElementTree.parse(tmp_path / "model.svg")
    before, after = (run("solve", file, "--print", "end-forces").stdout
                     for file in (path, tmp_path / "model.results.xlsx"))
    assert after == re.sub("[\ufffe\uffff]", "\ufffd", before)


def with_an_answer(value, folder, member="m"):
    """A sloping cantilever, and a value for its cosine, which is 0.6."""
    answer = {"step": "transformation", "of": member, "row": 1, "column": 1, "value": value}
    model = cantilever(member=member, Check=[answer])
    model["Nodes"][1] |= {"x": 3, "z": 4}
    return write_model(folder / "model.xlsx", model)


def test_a_comment_is_escaped_as_a_cell_is(tmp_path):
    run("check", with_an_answer(0.8, tmp_path, "m<_xFFFF__x005F_x0041_"), status=1)
    comments = well_formed_parts(tmp_path / "model.checked.xlsx")["xl/comments1.xml"].decode()
    assert "swapped in member m&lt;\ufffd_x005F_x0041_<" in comments


@pytest.mark.parametrize("typed, written", [("Err:502", "#VALUE!"), ("#SPILL!", "#VALUE!"), ("#N/A", "#N/A"),
                                            ("#DIV/0!", "#DIV/0!")])
def test_an_error_is_one_that_the_format_has(typed, written, tmp_path):
    path = with_note("#REF!", tmp_path)
    replace_in_parts(path, "#REF!", typed)
    run("solve", path)
    cell = openpyxl.load_workbook(tmp_path / "model.results.xlsx")["Nodes"]["E2"]
    assert (cell.data_type, cell.value) == ("e", written)


@pytest.mark.parametrize("note, fits",
                         [("φ" * 32767, True), ("😀" * 16383 + "a", True), ("😀" * 16384, False)],
                         ids=["narrow", "wide", "too wide"])
def test_the_length_of_a_cell_counts_utf16_units(note, fits, tmp_path):
    done = run("solve", with_note(note, tmp_path), status=0 if fits else 2)
    if fits:
        assert openpyxl.load_workbook(tmp_path / "model.results.xlsx")["Nodes"]["E2"].value == note
    else:
        assert "Nodes!E2: a cell holds at most 32767 characters" in done.stderr


@pytest.mark.parametrize("load", [1e-310, 1.2345678901234567e-300])
def test_no_formula_holds_a_subnormal_number(load, tmp_path):
    model = cantilever(Loads=[{"node": "b", "Fz": 10, "Fx": load}])
    run("solve", write_model(tmp_path / "model.xlsx", model))
    xml = b"".join(parts_of(tmp_path / "model.results.xlsx").values())
    formulas = b" ".join(re.findall(rb"<f>(.*?)</f>", xml))
    numbers = [float(number) for number in re.findall(rb"[\d.]+E-\d+", formulas)]
    assert b"Loads!C2" in formulas and min(numbers, default=1) >= sys.float_info.min


@pytest.mark.parametrize("share, shown", [(0.5, "0%"), (0.125, "0.0#####%")])
def test_a_percentage_stays_one(share, shown, tmp_path):
    path = with_an_answer(share, tmp_path)
    book = openpyxl.load_workbook(path)
    book["Check"]["E2"].number_format = "0.00%"
    book.save(path)
    run("check", path, status=1)
    cell = openpyxl.load_workbook(tmp_path / "model.checked.xlsx")["Check"]["E2"]
    assert (cell.value, cell.number_format) == (share, shown)


def test_each_sheet_states_the_range_of_its_cells(tmp_path):
    """Readers that stream a sheet trust it."""
    run("solve", write_model(tmp_path / "model.xlsx", cantilever()))
    result = tmp_path / "model.results.xlsx"
    books = openpyxl.load_workbook(result, read_only=True), openpyxl.load_workbook(result)
    for streamed, whole in zip(*books):
        assert streamed.calculate_dimension() == whole.calculate_dimension(), whole.title


def test_the_same_model_and_date_give_the_same_bytes(tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever())
    for name, zone in ("a.xlsx", "UTC0"), ("b.xlsx", "JST-9"):
        run("solve", path, "-o", tmp_path / name, env={"SOURCE_DATE_EPOCH": "1700000000", "TZ": zone})
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()


def test_the_program_replaces_no_symbol_of_its_libraries():
    defined = run("--defined-only", "--format=just-symbols", FRAMESHEET, program="nm").stdout.split()
    assert "main" in defined
    assert [name for name in defined if name.startswith(("lxw_", "deflate", "inflate"))] == []


def test_a_long_warning_wraps_within_the_width_of_summary(tmp_path):
    run("solve", write_model(tmp_path / "model.xlsx", cantilever(Loads=[{"node": "b", "Fz": 1e12}])))
    sheet = openpyxl.load_workbook(tmp_path / "model.results.xlsx")["Summary"]
    warning = next(cell for cell in sheet["A"] if "set silence to 'displacements'" in str(cell.value))
    assert warning.alignment.wrap_text and warning.font.bold
    assert f"A{warning.row}:F{warning.row}" in map(str, sheet.merged_cells.ranges)
    assert sheet.row_dimensions[warning.row].height >= 15 * len(warning.value) / 104
