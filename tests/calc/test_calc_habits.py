"""The menu and the cell functions read people's habits as the command line does."""
import pytest

from support.calc import MODEL, add_sheet, assert_printed_by_the_command_line, put
from support.habits import clean_frame, retyped
from support.product import Solved
from support.workbooks import cantilever


def fill(book, sheets):
    for name, rows in sheets.items():
        width = max(map(len, rows))
        cells = [[int(cell) if isinstance(cell, bool) else cell for cell in row] + [None] * (width - len(row))
                 for row in rows]
        put(book.sheets[name] if name in book.sheets else add_sheet(book.document, name), "A1", cells)


def reaction(book, *more):
    return book.array(f'FRAME_SOLVE({MODEL};"Reactions";{"".join(";" + table for table in more)})')[1][3:]


def show_as_percentage(book, address):
    formats = book.document.NumberFormats
    book.cell(address).NumberFormat = formats.getStandardFormat(128, book.cell(address).CharLocale)


@pytest.mark.parametrize("seed", range(6))
def test_solve_reads_any_mix_of_habits(book, seed):
    fill(book, retyped(seed, "xy"))
    book.press("Solve")
    header, *rows = book.contents("Reactions")
    expected = {(row["case"], row["node"]): row["M"]
                for row in Solved(clean_frame(seed, "xy")).table("Reactions")}
    assert {(f"{row[0]:g}" if row[0] == 1 else row[0], row[1]): row[4]
            for row in rows} == pytest.approx(expected)


def test_solve_names_a_sheet_that_it_does_not_read(book):
    book.load(cantilever(Wind=[{"node": "b", "Fx": 1}])).press("Solve")
    assert any("Wind: this sheet is not read" in str(row[0]) for row in book.contents("Summary"))
    assert_printed_by_the_command_line(book.contents("Reactions"), Solved(cantilever()), "Reactions")


def test_a_percentage_is_a_share_of_the_length(book):
    loads = [{"member": "m", "Fz": 10, "at": 0.5}]
    book.load(cantilever(length=4) | {"Loads": loads, "Point loads": loads})
    assert reaction(book) == pytest.approx([-10, 5])
    show_as_percentage(book, "Loads.C2")
    assert reaction(book) == pytest.approx([-10, 20])
    book.cell("Point loads.B2").Value = 1
    show_as_percentage(book, "Point loads.C2")
    assert reaction(book, "$'Point loads'.A1:C2") == pytest.approx([-11, 22])
    book.press("Solve")
    assert book.contents("Reactions")[1][3:] == pytest.approx((-11, 22))


def test_a_merged_cell_counts_as_it_is_shown(book):
    book.load(cantilever() | {"Loads": [{"node": "b", "Fz": 5}, {"node": "b", "Fz": 2}]})
    assert reaction(book)[0] == pytest.approx(-7)
    book.cell("Loads.B2:B3").merge(True)
    assert reaction(book)[0] == pytest.approx(-10)
    book.press("Solve")
    assert book.contents("Reactions")[1][3] == pytest.approx(-10)
