"""Small files that ask for much are refused, or read cheaply, under a cap on memory and processor time."""
import resource
import struct

import pytest

from support.packages import SHEET, ods_parts, pack, refused, workbook, xlsx_parts
from support.product import BUILD, run


def cap():
    resource.setrlimit(resource.RLIMIT_DATA, (400 << 20,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (20,) * 2)


# Sanitizers reserve more memory than any cap allows.
CAPPED = {"program": BUILD / "dump_cells", "preexec_fn": cap, "env": {"OPENBLAS_NUM_THREADS": "1"}}


def ods_block(rows, columns, content=""):
    return (f'<table:table-row table:number-rows-repeated="{rows}">'
            f'<table:table-cell table:number-columns-repeated="{columns}">{content}</table:table-cell>'
            '</table:table-row>')


def with_doctype(doctype):
    parts = xlsx_parts("", strings="")
    return {**parts, "xl/sharedStrings.xml": f'{doctype}<sst xmlns="{SHEET}"><si><t>&e9;</t></si></sst>'}


LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
TEXT = "<text:p>a</text:p>"

EXCESSES = {
    "zip bomb": (lambda: xlsx_parts(" " * (100 << 20)), "unpacks to more than"),
    "entities": (lambda: with_doctype(f"<!DOCTYPE sst [{LAUGHS}]>"), "XML entities"),
    "outside entities": (lambda: with_doctype('<!DOCTYPE sst SYSTEM "none.dtd">'), "XML entities"),
    "nesting": (lambda: xlsx_parts("<a>" * 100000), "nesting"),
    "long tag": (lambda: xlsx_parts(f'<row a="{"a" * (20 << 20)}"/>'), "limit of 16 MiB"),
    "many names": (lambda: xlsx_parts("".join(f"<a{i}/>" for i in range(500000))), "limit of 16 MiB"),
    "long text": (lambda: xlsx_parts(f'<row><c t="str"><v>{"a" * (2 << 20)}</v></c></row>'), "1 MiB of text"),
    "row past the end": (lambda: xlsx_parts('<row><c r="A1048577"><v>1</v></c></row>'), "beyond the limit"),
    "column past the end": (lambda: xlsx_parts('<row><c r="XFE1"><v>1</v></c></row>'), "beyond the limit"),
    "sheets": (lambda: {**xlsx_parts(""), "xl/workbook.xml": workbook('<sheet name="a" r:id="r1"/>' * 10001)},
               "more than 10000 sheets"),
    "filled sheet": (lambda: ods_parts(ods_block(1048576, 16384, TEXT)), "filled cells"),
    "filled rows": (lambda: ods_parts(ods_block(1, 16384, TEXT) * 5000), "filled cells"),
    "spaces": (lambda: ods_parts(ods_block(1, 1, '<text:p><text:s text:c="999999"/></text:p>') * 5000),
               "unpacks to more than"),
}


@pytest.mark.parametrize("name", EXCESSES)
def test_past_a_limit_the_file_is_refused(tmp_path, name):
    parts, words = EXCESSES[name]
    path = pack(tmp_path / "model", parts())
    assert words in refused(path, **CAPPED)
    assert words in refused(path)


def test_a_bomb_that_understates_its_size(tmp_path):
    path = pack(tmp_path / "model", xlsx_parts(" " * (50 << 20)))
    content = bytearray(path.read_bytes())
    struct.pack_into("<I", content, content.rindex(b"xl/sheet.xml") - 22, 1000)  # in the central directory
    path.write_bytes(content)
    assert "damaged" in refused(path, **CAPPED)


@pytest.mark.parametrize("parts", [
    xlsx_parts('<row r="1048576"><c r="XFD1048576" t="str"><v>a</v></c></row>'),
    ods_parts(ods_block(1048575, 16384) + ods_block(1, 1, TEXT).replace(
        "<table:table-cell", '<table:table-cell table:number-columns-repeated="16383"/><table:table-cell')
        + ods_block(2000000000, 2000000000))], ids=["xlsx", "ods"])
def test_empty_space_costs_nothing(tmp_path, parts):
    assert '{\n"XFD1048576": ["text", "a"]}' in run(pack(tmp_path / "model", parts), **CAPPED).stdout


def test_a_long_regular_table_is_within_the_limits(tmp_path):
    """It packs far better than a real table, and is larger than any small file may be."""
    number = '<table:table-cell office:value-type="float" office:value="{}"/>'
    rest = number.format(1) * 20
    rows = (f"<table:table-row>{number.format(i)}{rest}</table:table-row>" for i in range(1, 100001))
    path = pack(tmp_path / "model", ods_parts("".join(rows)))
    assert '"A100000": ["number", 100000]' in run(path, **CAPPED).stdout
