"""The two .ods templates, and the tutorial's formulas."""
import re

import numpy
import pytest

from support.calc import FRAME_END_FORCES, FRAME_R, Book, close, put, used_cells, write_templates
from support.product import ROOT, TEMPLATES


def named(book, name):
    return book.document.NamedRanges[name].ReferredCells


def curve(book, chart, index):
    """The points of a chart's line, from its cells: a chart that is never painted keeps its first data."""
    diagram = book.sheets["Frame"].Charts[chart].EmbeddedObject.FirstDiagram
    sequences = diagram.CoordinateSystems[0].ChartTypes[0].DataSeries[index].DataSequences
    sources = {sequence.Values.Role: sequence.Values.SourceRangeRepresentation for sequence in sequences}
    points = numpy.hstack([numpy.array(book.cell(sources[role].replace("$", "")).DataArray, float)
                           for role in ("values-x", "values-y")])
    return points[numpy.isfinite(points).all(axis=1)]


def test_the_templates_are_current(calc, tmp_path):
    def formulas(path):
        document = calc.open(path)
        found = {sheet.Name: used_cells(sheet).FormulaArray for sheet in document.Sheets}
        document.close(True)
        return found

    write_templates(calc, tmp_path)
    for name in ("live-frame.ods", "hand-calculation.ods"):
        assert formulas(TEMPLATES / name) == formulas(tmp_path / name), "run scripts/make_calc_templates.py"


def test_the_live_frame_and_its_chart_follow_every_edit(calc):
    book = Book(calc, calc.open(TEMPLATES / "live-frame.ods"))
    assert book.cell("Frame.A3").String == "OK"
    close(book.cell("Frame.K31:M31").DataArray, [FRAME_R[:3]], 1e-8)

    def foot_offset():
        """Sideways from the clamped foot, as a share of the column's height."""
        axis, moment = curve(book, 0, 0), curve(book, 0, 1)
        return (moment[0, 0] - axis[0, 0]) / numpy.ptp(axis[:, 1])

    width, height = numpy.ptp(curve(book, 0, 0), axis=0)
    assert width / height == pytest.approx(5 / 4) and foot_offset() < 0  # the wind stretches the left face
    book.cell("Frame.G20").Value = -8000
    assert foot_offset() > 0
    put(book.sheets["Frame"], "A11", [["e", 8, 0, "roller"]])
    put(book.sheets["Frame"], "F10", [["de", "d", "e", 24e9, 1e-5, 0.4, 0.3]])
    width, height = numpy.ptp(curve(book, 0, 0), axis=0)
    assert width / height == pytest.approx(8 / 4)
    book.cell("Frame.H10").String = "f"
    assert book.cell("Frame.A3").String.startswith("Frame!H10: ") and len(curve(book, 0, 1)) == 0


def test_the_hand_calculation_gives_the_textbooks_results(calc):
    book = Book(calc, calc.open(TEMPLATES / "hand-calculation.ods"))
    book.document.calculateAll()
    close(named(book, "r_system").DataArray, FRAME_R, 1e-8)
    for member, forces in FRAME_END_FORCES.items():
        close(named(book, f"end_local_{member}").DataArray, forces, 1e-8)
    verdicts = [verdict for member in FRAME_END_FORCES
                for verdict, in named(book, f"verdict_{member}").DataArray]
    assert verdicts == ["ok"] * 5 + ["wrong"] + ["ok"] * 12
    named(book, "qx_ab").getCellByPosition(0, 0).Value = 9000
    forces = named(book, "end_local_ab").DataArray
    assert forces[1][0] + forces[4][0] == pytest.approx(-4 * 9000)


def as_typed(text):
    try:
        return float(text)
    except ValueError:
        return text


def test_the_tutorial(book):
    """Its tables are either cells to type, under column letters, or rows of: in, type, shows."""
    sheet, checked = book.sheets["Sheet1"], 0
    for table in re.findall(r"(?:^\|.*\n)+", (ROOT / "docs/tutorial-formulas.md").read_text(), re.MULTILINE):
        header, _, *rows = [[cell.strip().strip("`") for cell in line.split("|")[1:-1]]
                            for line in table.splitlines()]
        if header[0] == "":
            put(sheet, header[1] + rows[0][0], [list(map(as_typed, row[1:])) for row in rows])
            continue
        for address, entry, shown in rows:
            cells = sheet.getCellRangeByName(address)
            if ":" in address:
                cells.ArrayFormula = entry
            else:
                cells.Formula = entry
            for where, expected in re.findall(r"([A-Z]+\d+): `(.*?)(?:`|$)", shown):
                cell = sheet.getCellRangeByName(where)
                if isinstance(as_typed(expected), float):
                    assert cell.Error == 0 and cell.Value == pytest.approx(float(expected), rel=1e-4), entry
                else:
                    assert cell.String.startswith(expected.removesuffix("…")), entry
                checked += 1
    assert checked > 15
