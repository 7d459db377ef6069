"""Reads the Steps sheet by its labels, and has LibreOffice recalculate it without the add-in."""
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

import openpyxl

BANNER = "A2"


@dataclass
class Table:
    """`above` holds the last heading of each kind above it; `cells` is by (row label, column label)."""
    above: dict
    corner: str
    cells: dict = field(default_factory=dict)

    def column(self, label):
        return [cell for (_, column), cell in self.cells.items() if column == label]

    def values(self, label):
        return [cell.value for cell in self.column(label)]


def steps_of(path, values=True):
    return openpyxl.load_workbook(path, data_only=values)["Steps"]


def tables_of(sheet):
    tables, above, headings = [], {}, None
    for first, *rest in sheet.iter_rows(min_row=4):
        if str(first.value).startswith(("For the banner", "K in one piece")):
            break
        if first.value in (None, "multiplier"):
            headings = None
        elif headings:
            tables[-1].cells.update({(first.value, label): cell for label, cell in zip(headings, rest)})
        elif rest[0].value is not None:
            headings = [cell.value for cell in rest if cell.value is not None]
            tables.append(Table(dict(above), first.value))
        else:
            kind = "section" if first.value[0].isdigit() else "part" if first.font.b else "title"
            above[kind] = first.value
    return tables


def find_tables(sheet, corner, **above):
    return [table for table in tables_of(sheet) if table.corner == corner
            and all(words in table.above.get(kind, "") for kind, words in above.items())]


def find_table(sheet, corner, **above):
    (table,) = find_tables(sheet, corner, **above)
    return table


def texts_of(sheet):
    return " ".join(str(row[0].value) for row in sheet.iter_rows(max_col=1) if row[0].value)


def edit(source, target, change=lambda book: None):
    """Saving through openpyxl drops every cached value, so whatever opens the copy must calculate."""
    book = openpyxl.load_workbook(source)
    change(book)
    book.save(target)
    return target


def recalculate(paths, folder):
    """The recalculated copies, in one run of LibreOffice on a profile of its own."""
    out = Path(folder, "recalculated")
    subprocess.run(["soffice", f"-env:UserInstallation={Path(folder, 'profile').as_uri()}", "--headless",
                    "--convert-to", "xlsx", "--outdir", out, *paths], check=True, capture_output=True,
                   timeout=600)
    return [out / path.name for path in paths]


def assert_same_numbers(sheet, expected, tolerance=1e-8):
    """Each against the largest in its column; in a column of zeros, against the largest force so far."""
    largest = 0
    for table in tables_of(expected):
        if "End forces" in table.above.get("title", ""):
            largest = max(largest, *(abs(cell.value) for cell in table.cells.values()))
        whole = max(abs(cell.value) for cell in table.cells.values()) or largest
        for (_, label), cell in table.cells.items():
            size = max(map(abs, table.values(label))) or whole
            value = sheet[cell.coordinate].value
            assert isinstance(value, (int, float)) and abs(value - cell.value) <= tolerance * size, \
                (cell.coordinate, value, cell.value, table.above)
