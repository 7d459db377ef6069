"""The XLSX reader on the forms that different programs write."""
import datetime
import random
import re
import zipfile

import openpyxl
import pytest
from openpyxl.utils.datetime import to_excel

from support.packages import (RELATIONSHIP, SHEET, Cells, pack, refused, relations, workbook, worksheet,
                              xlsx_parts)

ONE = '<row r="1"><c r="A1"><v>1</v></c></row>'
UNCOMPUTED = ("uncomputed", 0)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "model.xlsx"


def nodes(path, rows, **parts):
    return Cells(pack(path, xlsx_parts(rows, **parts))).sheets["Nodes"]


def row(*cells):
    return f"<row>{''.join(cells)}</row>"


def shared(count):
    return row(*(f'<c t="s"><v>{index}</v></c>' for index in range(count)))


def test_any_prefix_will_do_and_foreign_elements_are_not_cells(path):
    parts = xlsx_parts(shared(1), strings="<si><t>id</t></si>")
    parts = {name: re.sub("<(/?)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")
             for name, xml in parts.items()}
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("xmlns:r", "xmlns:q").replace("r:id", "q:id")
    parts["xl/sheet.xml"] = parts["xl/sheet.xml"].replace("</x:row>", '<c xmlns="urn:x"><v>9</v></c></x:row>')
    assert Cells(pack(path, parts)).sheets == {"Nodes": {"A1": "id"}}


def test_strict_namespaces(path):
    parts = {name: xml.replace(SHEET, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                      .replace(RELATIONSHIP, "http://purl.oclc.org/ooxml/officeDocument/relationships")
             for name, xml in xlsx_parts(shared(1), strings="<si><t>id</t></si>").items()}
    assert Cells(pack(path, parts)).sheets == {"Nodes": {"A1": "id"}}


def test_parts_are_found_by_relationships_and_only_grids_are_sheets(path):
    parts = {
        "_rels/.rels": relations(("a", "officeDocument", "book.xml")),
        "_rels/book.xml.rels": relations(("a", "worksheet", "sheet2.xml"), ("b", "worksheet", "sheet1.xml"),
                                         ("c", "chartsheet", "chart.xml")),
        "book.xml": workbook('<sheet name="Chart" r:id="c"/><sheet name="Nodes" r:id="a"/>'
                             '<sheet name="Module" r:id=""/><sheet name="Loads" state="hidden" r:id="b"/>'),
        "sheet1.xml": worksheet(row("<c><v>1</v></c>")), "sheet2.xml": worksheet(row("<c><v>2</v></c>"))}
    assert list(Cells(pack(path, parts)).sheets.items()) == [("Nodes", {"A1": 2}), ("Loads", {"A1": 1})]


@pytest.mark.parametrize("target, entry", [
    ("/xl/a/s.xml", "xl/a/s.xml"), ("../a/./s.xml", "a/s.xml"), ("a/s.xml", "xl\\a\\s.xml"),
    ("A\\Sheet.XML", "XL/a/sheet.xml"), ("../../../s.xml", "s.xml"), ("my%20sheet.xml", "xl/my sheet.xml")])
def test_targets_are_normalised_inside_the_archive(path, target, entry):
    parts = xlsx_parts(ONE)
    parts[entry] = parts.pop("xl/sheet.xml")
    parts["xl/_rels/workbook.xml.rels"] = relations(("r1", "worksheet", target))
    assert Cells(pack(path, parts)).sheets == {"Nodes": {"A1": 1}}


def test_a_missing_position_follows_the_previous_one(path):
    rows = ('<row><c><v>1</v></c><c s="1"/><c><v>2</v></c></row><row/>'
            '<row r="7"><c r="AA7"><v>3</v></c><c><v>4</v></c></row><row><c><v>0</v></c></row>')
    assert nodes(path, rows) == {"A1": 1, "C1": 2, "AA7": 3, "AB7": 4, "A8": 0}


def test_cells_out_of_order_are_sorted(path):
    assert list(nodes(path, '<row r="2"><c r="B2"><v>1</v></c><c r="A2"><v>1</v></c></row>' + ONE)) == [
        "A1", "A2", "B2"]


@pytest.mark.parametrize("dimension", ["A1", "A1:XFD1048576"])
def test_the_dimension_is_not_trusted(path, dimension):
    rows = '<row r="3"><c r="C3"><v>5</v></c></row>'
    assert nodes(path, rows, before=f'<dimension ref="{dimension}"/>') == {"C3": 5}


def test_styles_and_strings_may_be_named_but_absent(path):
    parts = xlsx_parts(ONE, strings="", styles="")
    del parts["xl/styles.xml"], parts["xl/sharedStrings.xml"]
    assert Cells(pack(path, parts)).sheets == {"Nodes": {"A1": 1}}


@pytest.mark.parametrize("markup, text", [
    ("<t><![CDATA[a<b]]></t>", "a<b"),
    ("<r><t>I</t></r>\n <r><rPr><b/></rPr><t>y</t></r>", "Iy"),
    ("<t>k</t><r><t>φ</t></r>", "kφ"),
    ('<t>節点</t><rPh sb="0" eb="2"><t>セッテン</t></rPh>', "節点"),
    ("<t>a_x000D_&amp;amp;&#966;</t>", "a\r&amp;φ"),
    ("<t>_x005F_x0041_ _x41_ k_x</t>", "_x0041_ _x41_ k_x"),
    ("<t>_xD83D__xDE00__x03C6__xD83D__x0000_</t>", "😀φ\ufffd\ufffd"),
    ('<t xml:space="preserve"> a </t>', " a ")])
def test_inline_and_shared_text(path, markup, text):
    rows = row('<c t="s"><v>0</v></c>', f'<c t="inlineStr"><v>9</v><is>{markup}</is></c>',
               f'<c t="inlineStr"><is>{markup}</is><v>9</v></c>')
    assert nodes(path, rows, strings=f"<si>{markup}</si>") == {"A1": text, "B1": text, "C1": text}


def test_empty_strings_keep_their_index(path):
    strings = "<si><t>a</t></si><si/><si><t/></si><si><t>d</t></si>"
    assert nodes(path, shared(4) + row('<c t="s"><v/></c>'), strings=strings) == {"A1": "a", "D1": "d"}


@pytest.mark.parametrize("cell, value", [
    ("<c><f>1+1</f></c>", UNCOMPUTED), ("<c><f>1+1</f><v/></c>", UNCOMPUTED),
    ('<c t="str"><f>B1</f></c>', UNCOMPUTED), ('<c t="str"><f>""</f><v/></c>', None),
    ('<c><f t="shared" si="0"/><v>2</v></c>', 2), ('<c t="str"><f>"12"</f><v>12</v></c>', "12"),
    ('<c t="b"><v>1</v></c>', ("boolean", 1)),
    ('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', ("error", "#DIV/0!")),
    ('<c t="d"><v>2021-01-01T12:00:00Z</v></c>', ("date", 44197.5)),
    ('<c t="d"><v>06:00:00</v></c>', ("date", 0.25)),
    ('<c t="n"><v> 1.2E-05\n</v></c>', 1.2e-5), ("<c><v>1,5</v></c>", "1,5"), ("<c><v>NAN</v></c>", "NAN"),
    ("<c><v>1e999</v></c>", "1e999"), ("<c><v>0x10</v></c>", "0x10"), ("<c><v>-</v></c>", "-")])
def test_a_cell_is_read_by_its_type(path, cell, value):
    assert nodes(path, row(cell)).get("A1") == value


@pytest.mark.parametrize("values, settings, warning", [
    ((0, 0), '<calcPr fullCalcOnLoad="1"/>', "Nodes!A1: every formula on this sheet is stored with"),
    ((0, 3), '<calcPr fullCalcOnLoad="1"/>', ""), ((0, 0), "", ""),
    ((1, 3), '<calcPr calcMode="manual"/>', ""),
    ((1, 3), '<calcPr calcMode="manual" calcOnSave="0"/>', "Nodes!A1: the workbook is calculated manually")])
def test_doubtful_cached_values_are_warned_of(path, values, settings, warning):
    rows = row(*(f"<c><f>Z9</f><v>{value}</v></c>" for value in values))
    messages = Cells(pack(path, xlsx_parts(rows, settings=settings))).messages
    assert messages.startswith(warning) and bool(messages) == bool(warning)


@pytest.mark.parametrize("code, is_date", [
    ("d-mmm", True), ("[$-405]d\\.m\\.", True), ("[h]:mm", True), ("mm:ss.0", True), ("yyyy;@", True),
    ("0.00E+00", False), ("0.0 mm", False), ("&quot;dm &quot;0", False), ("[Red]0;[Blue]-0", False),
    ("General\\ \\m", False), ("\\d0", False), ("_(* #,##0_)", False), ("0%", False)])
def test_dates_are_known_by_their_format(path, code, is_date):
    styles = (f'<numFmts><numFmt numFmtId="164" formatCode="{code}"/></numFmts>'
              '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>'
              '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="16"/></cellXfs>')
    rows = row(*(f'<c s="{style}"><v>45000</v></c>' for style in range(4)))
    date = ("date", 45000)
    assert list(nodes(path, rows, styles=styles).values()) == [45000, date if is_date else 45000, date, 45000]


def test_dates_from_1904(path):
    cells = nodes(path, row("<c><v>1</v></c>"), styles='<cellXfs><xf numFmtId="14"/></cellXfs>',
                  settings='<workbookPr date1904="true"/>')
    assert cells == {"A1": ("date", to_excel(datetime.date(1904, 1, 2)))}


def test_a_cell_merged_downward_counts_in_each_of_its_filled_rows(path):
    rows = "".join(map(row, ["<c><v>7</v></c><c><v>1</v></c>", "<c/><c><v>2</v></c>", "",
                             "<c/><c><v>3</v></c>"]))
    merges = '<mergeCells><mergeCell ref="A1:A3"/><mergeCell ref="B4:C4"/></mergeCells>'
    assert nodes(path, rows, after=merges) == {"A1": 7, "B1": 1, "A2": 7, "B2": 2, "B4": 3}


def test_numbers_are_rounded_correctly(path):
    rng = random.Random(1)
    texts = [f"{rng.uniform(-1, 1) * 10 ** rng.randint(-9, 16):.{rng.randint(0, 17)}{rng.choice('fffe')}}"
             for _ in range(5000)]
    cells = nodes(path, "".join(row(f"<c><v>{text}</v></c>") for text in texts))
    assert list(cells.values()) == [float(text) for text in texts]


@pytest.mark.parametrize("name", ["model.xlsx", "model.xlsm", "model.ods"])
def test_a_random_workbook_reads_as_openpyxl_reads_it_whatever_its_name(tmp_path, path, name):
    rng = random.Random(2)
    book = openpyxl.Workbook()
    for sheet in book.active, book.create_sheet("Uzly & <síly>"):
        for _ in range(300):
            text = "".join(rng.choices('aφ <&"\n', k=4))
            value = rng.choice([rng.gauss(0, 1e6), rng.randint(-9, 9), text])
            sheet.cell(rng.randint(1, 99), rng.randint(1, 999), value)
    book.save(path)
    expected = {sheet.title: {cell.coordinate: cell.value for cell in sheet._cells.values()}
                for sheet in openpyxl.load_workbook(path)}
    assert Cells(path.rename(tmp_path / name)).sheets == expected


def test_a_sheet_that_is_not_wanted_is_not_even_unpacked(path):
    assert Cells(pack(path, xlsx_parts("<broken")), "Loads").sheets == {"Nodes": {}}


COMPOUND_FILE = bytes.fromhex("D0CF11E0A1B11AE1").ljust(1024, b"\0")


@pytest.mark.parametrize("content, words", [
    (COMPOUND_FILE + "Workbook".encode("utf-16-le"), "old binary workbook (.xls)"),
    (COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "protected by a password"),
    (b"", "empty"), (b"<html>", "XML or HTML"), (b"id,x\n1,0\n", "the folder that holds nodes.csv")],
    ids=["xls", "password", "empty", "html", "csv"])
def test_another_kind_of_file_is_named(path, content, words):
    path.write_bytes(content)
    assert words in refused(path)


@pytest.mark.parametrize("parts, words", [
    ({"a.txt": ""}, "a ZIP archive, but not a workbook"),
    ({"_rels/.rels": relations(("a", "officeDocument", "xl/workbook.bin"))}, ".xlsb"),
    ({**xlsx_parts(ONE), "xl/workbook.xml": "<document/>"}, "not a workbook"),
    ({**xlsx_parts(ONE), "xl/_rels/workbook.xml.rels": relations()}, "Nodes: the file is damaged"),
    ({**xlsx_parts(ONE), "xl/_rels/workbook.xml.rels": relations(("r1", "worksheet", "s"))},
     "its part xl/s"),
    ({**xlsx_parts(ONE), "xl/sheet.xml": worksheet(ONE)[:-30]}, "damaged (xl/sheet.xml, line 1"),
    (xlsx_parts(ONE + ONE), "Nodes!A1: the file is damaged"),
    (xlsx_parts(shared(2), strings="<si/>"), "damaged"),
    (xlsx_parts(row('<c r="7"/>')), "no valid address"), (xlsx_parts('<row r="0"/>'), "no valid number"),
    (xlsx_parts(row('<c t="z"/>')), "unknown type")])
def test_a_damaged_package_is_refused(path, parts, words):
    assert words in refused(pack(path, parts))


def test_a_file_cut_short_or_with_a_changed_digit_is_refused(path):
    whole = pack(path, xlsx_parts(ONE), zipfile.ZIP_STORED).read_bytes()
    path.write_bytes(whole[:len(whole) // 2])
    assert "cut short" in refused(path)
    path.write_bytes(whole.replace(b"<v>1<", b"<v>2<"))
    assert "damaged" in refused(path)


def test_what_is_no_file_is_refused(path):
    assert "No such file" in refused(path)
    assert "a pipe or a device" in refused("/dev/null")


def test_a_value_hidden_under_a_merged_cell_does_not_count(path):
    rows = "".join(row("".join(f"<c><v>{3 * r + c}</v></c>" for c in range(3))) for r in range(3))
    merges = '<mergeCells><mergeCell ref="A1:B2"/><mergeCell ref="B3:C3"/></mergeCells>'
    assert nodes(path, rows, after=merges) == {"A1": 0, "C1": 2, "A2": 0, "C2": 5, "A3": 6, "B3": 7}
