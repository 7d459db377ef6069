#!/usr/bin/python3
"""Draws the pictures of docs/tutorial-portal.md from the tables and the plot command on that page."""
import re
import subprocess
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs/tutorial-portal.md"
Table = list[list[str]]

# In pixels. The sheets stand in two rows.
CELL_WIDTH, CELL_HEIGHT, ROW_NUMBER_WIDTH, GAP = 86, 22, 26, 20
ARRANGEMENT = [["Nodes", "Members"], ["Combinations", "Loads"]]
SHEETS = ["Nodes", "Members", "Loads", "Combinations"]


def table_under(heading: str) -> Table:
    section = PAGE.read_text().split(f"\n### {heading}\n")[1].split("\n#")[0]
    rows = [line for line in section.splitlines() if line.startswith("| ")]
    return [[cell.strip() for cell in row.split("|")[1:-1]] for row in rows]


def value_of(cell: str) -> float | str | None:
    return float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell or None


def write_workbook(path: Path) -> None:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name in SHEETS:
        sheet = book.create_sheet(name)
        for row in table_under(name):
            sheet.append([value_of(cell) for cell in row])
    book.save(path)


def box(x: int, y: int, width: int, text: str, fill: str, anchor: str) -> str:
    text_x = {"start": x + 4, "middle": x + width // 2, "end": x + width - 4}[anchor]
    return (f'<rect x="{x}" y="{y}" width="{width}" height="{CELL_HEIGHT}" fill="{fill}" stroke="#bbb"/>'
            f'<text x="{text_x}" y="{y + 15}" text-anchor="{anchor}">{escape(text)}</text>')


def draw_sheet(name: str, left: int, top: int) -> list[str]:
    """As a spreadsheet shows it: column letters, row numbers, numbers to the right, and its tab below."""
    table = table_under(name)
    lefts = [left + ROW_NUMBER_WIDTH + column * CELL_WIDTH for column in range(len(table[0]))]
    parts = [box(left, top, ROW_NUMBER_WIDTH, "", "#eee", "middle")]
    parts += [box(x, top, CELL_WIDTH, letter, "#eee", "middle") for x, letter in zip(lefts, "ABCDEFGH")]
    for number, row in enumerate(table, 1):
        y = top + number * CELL_HEIGHT
        parts.append(box(left, y, ROW_NUMBER_WIDTH, str(number), "#eee", "middle"))
        for x, cell in zip(lefts, row):
            anchor = "end" if isinstance(value_of(cell), float) else "start"
            parts.append(box(x, y, CELL_WIDTH, cell, "white", anchor))
    return parts + [box(lefts[0], top + (len(table) + 1) * CELL_HEIGHT, 100, name, "#d6e6f7", "middle")]


def draw_sheets() -> str:
    left_width, right_width = (
        ROW_NUMBER_WIDTH + CELL_WIDTH * max(len(table_under(name)[0]) for name in column)
        for column in zip(*ARRANGEMENT))
    parts, top = [], GAP
    for left, right in ARRANGEMENT:
        parts += draw_sheet(left, GAP, top) + draw_sheet(right, left_width + 2 * GAP, top)
        top += (max(len(table_under(left)), len(table_under(right))) + 2) * CELL_HEIGHT + GAP
    width = left_width + right_width + 3 * GAP
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{top}" '
                      f'viewBox="0 0 {width} {top}" font-family="Arial, sans-serif" font-size="12">',
                      '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])


def main() -> None:
    images = ROOT / "docs/images"
    (images / "portal-sheets.svg").write_text(draw_sheets())
    plot, = re.findall(r"^framesheet (plot .*)", PAGE.read_text(), re.MULTILINE)
    with tempfile.TemporaryDirectory() as folder:
        write_workbook(Path(folder, "portal.xlsx"))
        subprocess.run([ROOT / "build/framesheet", *plot.split(), "-o", images / "portal.svg"], cwd=folder,
                       check=True)


if __name__ == "__main__":
    main()
