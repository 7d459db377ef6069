"""Folders of CSV files: encodings, separators, quotes and decimal marks."""
import csv
import io
import random

import pytest
from openpyxl.utils import get_column_letter

from support.packages import Cells, refused
from support.product import Solved, refusal


def write(folder, encoding="utf-8", **files):
    for name, text in files.items():
        (folder / f"{name}.csv").write_bytes(text.encode(encoding))
    return folder


def nodes(folder, text):
    return Cells(write(folder, nodes=text)).sheets["nodes"]


@pytest.mark.parametrize("mark", ["", "\ufeff"], ids=["bare", "marked"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode(tmp_path, encoding, mark):
    cells = Cells(write(tmp_path, encoding, nodes=mark + "id,kφ\r\n😀,1\r\n"))
    assert (cells.sheets, cells.messages) == ({"nodes": {"A1": "id", "B1": "kφ", "A2": "😀", "B2": 1}}, "")


@pytest.mark.parametrize("encoding, text", [
    ("Windows-1252", "A [cm²]"), ("Windows-1252", "kg/m³ kN·m 10\u00a0000 –5"), ("Windows-1252", "Träger Ø"),
    ("Windows-1252", "poutre à côté"), ("Windows-1250", "průřez"), ("Windows-1250", "siła"),
    ("Windows-1250", "węzeł obciążenie"), ("ISO-8859-2", "zatížení šířka"), ("Windows-1251", "узел"),
    ("MACINTOSH", "Träger Stütze")])
def test_a_legacy_code_page_is_guessed_aloud(tmp_path, encoding, text):
    cells = Cells(write(tmp_path, encoding, nodes=f"id;x\n{text};1\n"))
    assert cells.sheets["nodes"]["A2"] == text
    assert f"nodes: the file is not in UTF-8 and was read as {encoding}" in cells.messages


def test_one_code_page_serves_the_whole_folder(tmp_path):
    sheets = Cells(write(tmp_path, "Windows-1250", nodes="č", members="č;průřez")).sheets
    assert sheets["nodes"]["A1"] == sheets["members"]["A1"] == "č"


@pytest.mark.parametrize("content", [b"\xef\xbb\xbfid\n\xe4", b"\xff\xfei\0d", b"id,x\n1,2\n3,4\0\n",
                                     b"\xef\xbb\xbf\xf5\x83\x96\x83"])
def test_a_broken_encoding_is_refused(tmp_path, content):
    (tmp_path / "nodes.csv").write_bytes(content)
    assert refused(tmp_path).startswith("nodes: the file is not text")


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"], ids=["LF", "CRLF", "CR"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_random_fields_read_as_python_wrote_them(tmp_path, separator, ending):
    rng = random.Random(3)
    rows = [["id", "x", "z", "note"]]
    rows += [[rng.randint(-99, 99), rng.choice(["", "0,5", "a"]), rng.randint(0, 9),
              "".join(rng.choices('ab ,;|"' + ending, k=rng.randint(0, 5)))] for _ in range(50)]
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=ending).writerows(rows)
    assert nodes(tmp_path, text.getvalue()) == {
        f"{get_column_letter(j)}{i}": value
        for i, row in enumerate(rows, 1) for j, value in enumerate(row, 1) if value != ""}


@pytest.mark.parametrize("text, address, value", [
    ("Hall, bay 2, east\nBy me, today\n\nid;x\n1;0,5\n", "B5", "0,5"),
    ("id,note\n1,a; b; c\n", "B2", "a; b; c"),
    ("sep=:\r\nid:x\r\n1:2", "B2", 2), ('id, x\n1, "a,b" \n', "B2", "a,b"),
    ('id,x\n1,6" pipe\n', "B2", '6" pipe'),
    ("id,x\r\r\n1,2\r\r\n", "B2", 2), ("id\n007\n", "A2", "007"), ("id\n1.10\n", "A2", "1.10"),
    ("id,x\n#REF!,1\n", "A2", ("error", "#REF!"))])
def test_untidy_text(tmp_path, text, address, value):
    assert nodes(tmp_path, text)[address] == value


@pytest.mark.parametrize("text", ['id,x\n1,"2\n3,4\n', 'id,x\n1,"2"3\n'])
def test_a_broken_quote_is_refused_by_cell(tmp_path, text):
    assert refused(write(tmp_path, nodes=text)).startswith("nodes!B2: a quotation mark")


@pytest.mark.parametrize("text, address", [
    ("id,x,z\n1,2,5,0\n", "D2"), ("A title\nid,x,z,support\n1,-2,5,0,\n2,0,0,fixed\n", "E3")])
def test_an_unquoted_decimal_comma_is_refused_by_cell(tmp_path, text, address):
    assert refused(write(tmp_path, nodes=text)).startswith(f"nodes!{address}: this row has more fields")


def test_a_comma_after_every_record_is_padding(tmp_path):
    assert nodes(tmp_path, "id,x,z\n1,2,5,\n2,0,0,\n")["C2"] == 5


def test_only_csv_files_are_sheets_and_only_wanted_ones_are_read(tmp_path):
    for name in "Nodes.CSV", "other.csv", "._nodes.csv", "~$nodes.csv", "notes.txt":
        (tmp_path / name).write_text("1" if name == "Nodes.CSV" else '"')
    assert Cells(tmp_path, "Nodes").sheets == {"Nodes": {"A1": 1}, "other": {}}


def bar(folder, separator, length, force):
    """A bar pulled at its end, whose reaction is the force as it was understood."""
    tables = {"nodes": [["id", "x", "support"], [1, 0, "fixed"], [2, length, ""]],
              "members": [["id", "start", "end", "E", "A", "I"], [1, 1, 2, 1000, 1, 1]],
              "loads": [["node", "Fx"], [2, force]]}
    for name, rows in tables.items():
        with open(folder / f"{name}.csv", "w", newline="") as file:
            csv.writer(file, delimiter=separator).writerows(rows)
    return folder


@pytest.mark.parametrize("separator, length, force, meant", [
    (",", "2", "1.500", 1.5), (",", "2.5", "1,500", 1500), (",", "2,5", "1,500", 1.5), (",", "2", "1,5", 1.5),
    (";", "2", "1,500", 1.5), (";", "2,5", "-1.500", -1500), (";", "2.5", "1.500", 1.5),
    (";", "2", "1.234,5", 1234.5), ("\t", "2,5", "1,500", 1.5), (";", "2", "1,2E-05", 1.2e-5),
    (",", "1.200,5", "1,500", 1.5), (",", "1\u00a0200,500", "1,500", 1.5), (";", "2,5", "−1.500", -1500)])
def test_the_decimal_mark_follows_from_the_folder(tmp_path, separator, length, force, meant):
    reaction = Solved(bar(tmp_path, separator, length, force)).row("reactions", node=1)["Rx"]
    assert reaction == pytest.approx(-meant, rel=1e-12)


@pytest.mark.parametrize("separator, length, force", [
    (",", "2", "1,500"), (",", "2,5", "1.500"), (";", "2", "1.500"), (";", "2.5", "1,500"),
    ("\t", "2", "1,500"), ("\t", "2,5", "1.500")])
def test_a_number_that_stays_ambiguous_is_refused_by_cell(tmp_path, separator, length, force):
    assert "loads!B2: " in refusal(bar(tmp_path, separator, length, force))
