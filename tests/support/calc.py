"""Formulas and models in a real Calc. A model is {sheet: [row as a dict, ...]}, as in product.py."""
import csv
import io
import re
import sys
import xml.etree.ElementTree as ElementTree
import zipfile

import numpy
import openpyxl

from support.product import ROOT, TEMPLATES, run

sys.path.insert(0, str(ROOT / "scripts"))
from calc_session import PACKAGE, add_sheet, put, running_calc, save, virtual_display  # noqa: E402, F401
from make_calc_templates import write_templates  # noqa: E402, F401

BAD_ARGUMENT, NO_SOLUTION, TOO_LARGE, NOT_AVAILABLE = 502, 503, 538, 32767
MODEL = "$Nodes.A:Z;$Members.A:Z;$Loads.A:Z"

# The textbook's frame, in N and m.
FRAME = {
    "Nodes": [{"id": "a", "x": 0, "z": 0, "support": "fixed"}, {"id": "b", "x": 0, "z": -4},
              {"id": "c", "x": 2, "z": -4}, {"id": "d", "x": 5, "z": 0, "support": "pinned"}],
    "Members": [{"id": name, "start": name[0], "end": name[1], "E": 24e9, "alpha": 1e-5, "width": 0.4,
                 "depth": depth, "hinge": hinge}
                for name, depth, hinge in [("ab", 0.6, "V-V"), ("bc", 0.3, "V-K"), ("cd", 0.3, "K-K")]],
    "Loads": [{"node": "b", "M": -4000}, {"node": "c", "Fx": -10000, "Fz": 6000},
              {"member": "ab", "qx": 8000}, {"member": "bc", "Fz": 4000, "at": 1},
              {"member": "bc", "dT": 2, "dTz": 8}, {"member": "cd", "Fz": 10000, "at": 2.5}],
}
FRAME_R = [39.1713117e-6, 4.42929983e-6, -26.7825106e-6, 67.7363421e-6, -27.4141049e-6]
FRAME_END_FORCES = {"ab": [6378.19175, -15533.6438, 10890.9587, -6378.19175, -16466.3562, -12756.3835],
                    "bc": [16466.3562, -6378.19175, 8756.3835, -16466.3562, 2378.19175, 0],
                    "cd": [6777.26031, -3000, 0, -14777.2603, -3000, 0]}


def rows_of(table):
    header = list(dict.fromkeys(key for row in table for key in row))
    return [header] + [[row.get(key) for key in header] for row in table]


def inline(values):
    """A list as an inline column, a list of lists as an inline matrix."""
    rows = [row if isinstance(row, (list, tuple, numpy.ndarray)) else [row] for row in values]
    return "{" + "|".join(";".join(f'"{v}"' if isinstance(v, str) else repr(float(v)) for v in row)
                          for row in rows) + "}"


def close(found, expected, tolerance=1e-12):
    """Equal in shape and, within the tolerance of the largest entry, in value."""
    found, expected = numpy.array(found, float), numpy.array(expected, float)
    if expected.ndim == 1:
        expected = expected[:, None]
    numpy.testing.assert_allclose(found, expected, rtol=0, atol=tolerance * abs(expected).max())
    assert found.shape == expected.shape


def menu_url(title):
    """What the menu entry of that title dispatches, from the packed extension."""
    name = "{http://openoffice.org/2001/registry}name"
    with zipfile.ZipFile(PACKAGE) as package:
        nodes = ElementTree.fromstring(package.read("Addons.xcu")).iter("node")
    entries = [{prop.get(name): prop.findtext("value") for prop in node.findall("prop")} for node in nodes]
    return next(entry["URL"] for entry in entries if entry.get("Title") == title)


def used_cells(sheet):
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(True)
    return cursor


class Book:
    """An open document with a scratch sheet for formulas."""

    def __init__(self, calc, document):
        self.calc, self.document = calc, document
        self.sheets = document.Sheets
        self.scratch = add_sheet(document, "Scratch")

    def load(self, model):
        for name, table in model.items():
            put(add_sheet(self.document, name), "A1", rows_of(table))
        return self

    def cell(self, address):
        sheet, _, name = address.rpartition(".")
        return (self.sheets[sheet] if sheet else self.scratch).getCellRangeByName(name)

    def contents(self, name):
        return used_cells(self.sheets[name]).DataArray

    def press(self, title):
        self.calc.dispatch(self.document, menu_url(title))

    def plain(self, formula):
        cell = self.cell("AA1")
        cell.Formula = "=" + formula
        try:
            return cell.Error, cell.DataArray[0][0]
        finally:
            cell.Formula = ""

    def value(self, formula):
        error, value = self.plain(formula)
        assert error == 0, (formula, error, self.plain(f"INDEX({formula};1;2)"))
        return value

    def array(self, formula):
        """The whole result, with None for an error."""
        self.value(formula)
        rows, columns = (int(self.value(f"{size}({formula})")) for size in ("ROWS", "COLUMNS"))
        return self.entered(formula, rows, columns)

    def entered(self, formula, rows, columns):
        cells = self.scratch.getCellRangeByPosition(26, 0, 25 + columns, rows - 1)
        cells.ArrayFormula = "=" + formula
        try:
            return [list(row) for row in cells.DataArray]
        finally:
            cells.ArrayFormula = ""

    def refusal(self, formula, error=BAD_ARGUMENT):
        """The words beside the error value."""
        found = self.plain(formula)
        assert found[0] == error, (formula, found)
        first, second = self.entered(formula, 2, 2)
        assert first[0] is None and second == [None, None] and re.search("[a-z]", first[1])
        return first[1]


def model_of(template):
    """The input tables of a shipped workbook."""
    model = {}
    for sheet in openpyxl.load_workbook(TEMPLATES / f"{template}.xlsx", data_only=True):
        header, *rows = sheet.values
        rows = [dict(zip(header, row)) for row in rows if any(cell is not None for cell in row)]
        if rows:
            model[sheet.title] = rows
    return model


def assert_printed_by_the_command_line(rows, solved, table):
    """`rows` is a header and the rows under it, as Calc has them."""
    printed = list(csv.reader(io.StringIO(run("solve", solved.path, "--print", table).stdout)))
    assert list(rows[0]) == printed[0]
    rows = [row for row in rows[1:] if any(cell != "" for cell in row)]
    assert len(rows) == len(printed) - 1
    for ours, theirs in zip(zip(*rows), zip(*printed[1:])):
        size = max((abs(cell) for cell in ours if isinstance(cell, float)), default=0)
        for cell, text in zip(ours, theirs):
            assert abs(cell - float(text)) <= 1e-9 * size if isinstance(cell, float) else cell == text, table
