"""However a model is typed it gives the same numbers, and no part of it is lost in silence."""
import itertools
import os

import openpyxl
import pytest

from support.habits import clean_frame, retyped
from support.product import Solved, parse_table, run, write_model

SPACES = ["xz", "xy", "xyz"]
SEEDS = range(int(os.environ.get("SEEDS", 20)))


def by_place(rows):
    return {(row["case"], row["member"], row["end"], name): value
            for row in rows for name, value in row.items() if isinstance(value, float)}


def same_forces(rows, expected):
    return by_place(rows) == pytest.approx(by_place(expected), rel=1e-9, abs=1e-8)


@pytest.mark.parametrize("space", SPACES)
@pytest.mark.parametrize("seed", SEEDS)
def test_any_mix_of_habits_gives_the_clean_models_numbers(seed, space, tmp_path):
    expected = Solved(clean_frame(seed, space)).table("End forces")
    path, results = write_model(tmp_path / "model.xlsx", retyped(seed, space)), tmp_path / "results.xlsx"
    done = run("solve", path, "--print", "End forces", "-o", results, "--tables", "input,Displacements")
    assert done.stderr == ""
    assert same_forces(parse_table(done.stdout), expected)
    again = Solved(results)
    assert same_forces(again.table("End forces"), expected) and again.messages == ""


def outcome(book, path):
    book.save(path)
    done = run("solve", path, "--print", "End forces", status=None)
    return parse_table(done.stdout) if done.returncode == 0 else [], done.stderr


@pytest.mark.parametrize("seed", SEEDS[:len(SEEDS) // 4])
def test_a_column_or_table_under_an_unknown_name_changes_nothing_or_is_named(seed, tmp_path):
    path = write_model(tmp_path / "model.xlsx", retyped(seed, SPACES[seed % 3]))
    book = openpyxl.load_workbook(path)
    expected, _ = outcome(book, path)
    for sheet in book:
        name, sheet.title = sheet.title, "Zork"
        rows, messages = outcome(book, path)
        assert same_forces(rows, expected) or "Zork" in messages or f"'{name}'" in messages, (name, messages)
        sheet.title = name
        for cell in headings_of(sheet):
            heading, cell.value = cell.value, "Zork"
            rows, messages = outcome(book, path)
            named = f"{name}!{cell.coordinate}:" in messages or "Zork" in messages
            # Without a column that it needs, a table is named as a whole.
            assert same_forces(rows, expected) or named or names_table(messages, sheet, cell), (
                name, heading, messages)
            cell.value = heading


def names_table(messages, sheet, cell):
    places = [f"{sheet.title}: ", f"'{sheet.title}'"]
    places += [f"{sheet.title}!{near.coordinate}:" for row in sheet[max(cell.row - 2, 1):cell.row + 2]
               for near in row]
    return any(place in messages for place in places)


def headings_of(sheet):
    """The cells of each unbroken run of texts that has one of the manual's headings."""
    runs = [list(cells) for row in sheet.iter_rows()
            for filled, cells in itertools.groupby(row, lambda cell: cell.value is not None) if filled]
    return [cell for cells in runs if len(cells) > 1 and any(cell.value in KNOWN_HEADINGS for cell in cells)
            for cell in cells]


KNOWN_HEADINGS = {"id", "case", "node", "member", "combination", "setting", "A", "E", "hinge", "material",
                  "section", "support", "factor", "Fx", "qx"}
