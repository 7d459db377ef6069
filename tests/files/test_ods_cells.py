"""The ODS reader, on files written by hand and by LibreOffice."""
import datetime
import subprocess

import openpyxl
import pytest

from support.packages import OPEN_DOCUMENT, Cells, ods_parts, pack, refused


@pytest.fixture
def path(tmp_path):
    return tmp_path / "model.ods"


def nodes(path, rows):
    return Cells(pack(path, ods_parts(rows))).sheets["Nodes"]


def row(cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def number(value, repeats=1):
    return (f'<table:table-cell table:number-columns-repeated="{repeats}" office:value-type="float" '
            f'office:value="{value}"><text:p>rounded</text:p></table:table-cell>')


def test_repeated_and_grouped_rows_and_cells(path):
    gap = '<table:table-cell table:number-columns-repeated="2"/><table:covered-table-cell/>'
    rows = (f"<table:table-header-rows>{row(number(1))}</table:table-header-rows>{row(gap, 3)}"
            f"<table:table-row-group><table:table-row-group>{row(gap + number(2.5, 2), 2)}"
            f"</table:table-row-group></table:table-row-group>{row(number(3))}")
    assert nodes(path, rows) == {"A1": 1, "D5": 2.5, "E5": 2.5, "D6": 2.5, "E6": 2.5, "A7": 3}


@pytest.mark.parametrize("attributes, content, value", [
    ("", '<text:p>a<text:s text:c="2"/>I<text:span>y</text:span><text:tab/></text:p><text:p>b</text:p>',
     "a  Iy\t\nb"),
    ("", "<office:annotation><text:p>a comment</text:p></office:annotation><text:p>id</text:p>", "id"),
    ('office:value-type="string" office:string-value="7"', "<text:p>No. 7</text:p>", "7"),
    ('office:value-type="boolean" office:boolean-value="true"', "", ("boolean", 1)),
    ('office:value-type="currency" office:value="-3"', "", -3),
    ('office:value-type="time" office:time-value="PT36H00M00S"', "", ("date", 1.5)),
    ('office:value-type="float"', "<text:p>1.23</text:p>", ("error", "#VALUE!")),
    ('table:formula="of:=1+1"', "", ("uncomputed", 0)),
    ('table:formula="of:=1+1" office:value-type="float"', "", ("uncomputed", 0))])
def test_a_cell_is_read_by_its_type(path, attributes, content, value):
    assert nodes(path, row(f"<table:table-cell {attributes}>{content}</table:table-cell>")) == {"A1": value}


def test_a_protected_document_and_a_text_document_are_named(path):
    manifest = (f'<manifest xmlns="{OPEN_DOCUMENT}:manifest:1.0">'
                '<file-entry><encryption-data/></file-entry></manifest>')
    assert "password" in refused(pack(path, {"META-INF/manifest.xml": manifest, "content.xml": "?"}))
    text = ods_parts("")["content.xml"].replace("office:spreadsheet", "office:text")
    assert "not a spreadsheet" in refused(pack(path, {"content.xml": text}))


@pytest.mark.parametrize("extension", ["ods", "xlsx", "xlsm"])
def test_what_libreoffice_saves(tmp_path, extension):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append([" kφ  x", "a\nb", 0.123456789012, 0.123456789012, None, datetime.date(2024, 1, 2)])
    sheet.append(["=1/0", '=""', "=2*3", '="a"&1', 0.25, "dead"])
    sheet.append([1])
    sheet["C1"].number_format, sheet["E2"].number_format = "0.0", "0%"
    sheet["A3"].comment = openpyxl.comments.Comment("a comment", "")
    sheet.merge_cells("F2:F3")
    book.create_sheet("Hidden").append([5])
    book["Hidden"].sheet_state = "hidden"
    book.save(tmp_path / "typed.xlsx")
    subprocess.run(["soffice", f"-env:UserInstallation=file://{tmp_path}/profile", "--headless",
                    "--convert-to", extension, "--outdir", "saved", "typed.xlsx"],
                   cwd=tmp_path, check=True, timeout=600)
    assert Cells(tmp_path / "saved" / f"typed.{extension}").sheets == {
        "Sheet": {"A1": " kφ  x", "B1": "a\nb", "C1": 0.123456789012, "D1": 0.123456789012,
                  "F1": ("date", 45293), "A2": ("error", "#DIV/0!"), "C2": 6, "D2": "a1", "E2": 0.25,
                  "F2": "dead", "A3": 1, "F3": "dead"},
        "Hidden": {"A1": 5}}


@pytest.mark.parametrize("shown, is_error", [("#N/A", True), ("#WERT!", True), ("###", False),
                                             ("0.00", False)])
def test_an_error_that_excel_stored_as_zero_is_an_error(path, shown, is_error):
    cell = ('<table:table-cell table:formula="of:=A9" office:value-type="float" office:value="0">'
            f"<text:p>{shown}</text:p></table:table-cell>")
    assert (nodes(path, row(cell))["A1"] != 0) == is_error
