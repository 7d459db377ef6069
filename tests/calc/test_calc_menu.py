"""The framesheet menu."""
import pytest

from support.calc import (FRAME, FRAME_R, Book, add_sheet, assert_printed_by_the_command_line, close,
                          model_of, put, save)
from support.product import Solved, run


def everything(book):
    return {name: book.contents(name) for name in book.sheets.ElementNames}


def has_notice(book):
    return book.document.CurrentController.hasInfobar("framesheet")


def sway(book):
    return book.contents("Displacements")[2][2]


@pytest.mark.parametrize("template", ["frame", "buckling", "modal", "influence", "plate"])
def test_solve_writes_the_command_lines_tables(book, template):
    model = model_of(template)
    before = set(book.load(model).sheets.ElementNames)
    book.press("Solve")
    tables = set(book.sheets.ElementNames) - before - {"Summary"}
    assert book.document.CurrentController.ActiveSheet.Name == "Summary" and not has_notice(book)
    assert tables >= {{"buckling": "Buckling", "modal": "Modes", "influence": "Influence lines",
                       "plate": "Stresses"}.get(template, "End forces")}
    solved = Solved(model)
    for table in tables:
        assert_printed_by_the_command_line(book.contents(table), solved, table)


def test_each_solve_is_one_undo_step(book):
    undo = book.load(FRAME).document.UndoManager
    unsolved = everything(book)
    undo.clear()
    book.press("Solve")
    assert sway(book) == pytest.approx(FRAME_R[0])
    book.cell("Loads.C3").Value = 5000
    edited = everything(book)
    book.press("Solve")
    resolved = everything(book)
    assert resolved.keys() == edited.keys() and sway(book) > 2 * FRAME_R[0]
    assert undo.AllUndoActionTitles[::2] == ("Solve", "Solve")
    undo.undo()
    assert everything(book) == edited
    undo.undo()
    undo.undo()
    assert everything(book) == unsolved
    for _ in range(3):
        undo.redo()
    book.press("Solve")
    assert everything(book) == resolved


def test_the_users_sheets_and_columns_are_kept(book):
    book.load(FRAME)
    put(add_sheet(book.document, "reactions"), "A1", [["mine"]])
    book.press("Solve")
    book.sheets.copyByName("Displacements", "Displacements 2", 0)
    book.cell("Displacements.G3").Formula = "=1000*C3"
    book.cell("Loads.C3").Value = 5000
    book.press("Solve")
    assert book.contents("reactions") == (("mine",),)
    assert book.contents("Reactions (framesheet)")[0] == ("case", "node", "Rx", "Rz", "M")
    assert book.contents("Displacements 2")[2][2] == pytest.approx(FRAME_R[0])
    assert book.cell("Displacements.G3").Value == pytest.approx(1000 * sway(book))


def test_no_old_result_outlives_its_model(book):
    book.load({**FRAME, "Settings": [{"setting": "analysis", "value": "buckling"},
                                     {"setting": "stations", "value": 9}]})
    book.press("Solve")
    rows = len(book.contents("Internal forces"))
    put(book.sheets["Settings"], "B2", [["linear"], [2]])
    book.press("Solve")
    assert len(book.contents("Internal forces")) < rows / 2
    assert book.contents("Buckling") == (("The model no longer has this table.",),)
    book.cell("Members.B2").String = "q"
    book.press("Solve")
    assert book.contents("Summary")[2][0].startswith("Members!B2: ")
    assert book.contents("Displacements") == (("No results: see Summary.",),)
    book.cell("Members.B2").String = "a"
    book.press("Solve")
    assert sway(book) == pytest.approx(FRAME_R[0])


def test_a_protected_sheet_leaves_everything_as_it_was(book):
    book.load(FRAME).press("Solve")
    book.cell("Loads.C3").Value = 5000
    for protected in ("Reactions", "Summary"):
        book.sheets[protected].protect("")
        before = everything(book)
        book.press("Solve")
        assert everything(book) == before and has_notice(book)


def test_ids_stay_text(book):
    book.load({"Nodes": [{"id": "=1+1", "x": 0, "support": "fixed"}, {"id": "1/2", "x": 1}],
               "Members": [{"id": "<b>", "start": "=1+1", "end": "1/2", "E": 1, "A": 1, "I": 1}],
               "Loads": [{"node": "1/2", "Fz": 3}]}).press("Solve")
    assert [row[1] for row in book.contents("Displacements")] == ["node", "=1+1", "1/2"]


@pytest.mark.parametrize("name", ["saved.ods", "saved.xlsx", "command line.xlsx"])
def test_a_saved_workbook_is_refreshed_in_place(calc, book, tmp_path, name):
    if name.startswith("saved"):
        book.load(FRAME).press("Solve")
        book.sheets.removeByName("Scratch")
        save(book.document, tmp_path / name)
    else:
        solved = Solved(FRAME)
        run("solve", solved.path, "-o", tmp_path / name)
    again = Book(calc, calc.open(tmp_path / name))
    names = again.sheets.ElementNames
    again.cell("Loads.C3").Value = 5000
    again.press("Solve")
    assert again.sheets.ElementNames == names and sway(again) > 2 * FRAME_R[0]
    again.document.close(True)


def test_a_new_model_is_filled_in_and_solved(calc, book):
    other = calc.new()
    book.press("Solve")
    assert has_notice(book) and book.sheets.Count == 2
    book.press("New model")
    assert not has_notice(book) and other.Sheets.Count == 1
    assert book.cell("Members.G1").Validation.InputMessage
    assert "V-K" in book.cell("Members.G2").Validation.Formula1
    put(book.sheets["Nodes"], "A2", [[1, 0, 0, "fixed"], [2, 3, 0]])
    put(book.sheets["Members"], "A2", [[1, 1, 2, 1e6, 1, 0.01]])
    put(book.sheets["Loads"], "B2", [[2, None, None, 10]])
    typed = everything(book)
    book.press("New model")
    assert everything(book) == typed and has_notice(book)
    book.press("Solve")
    close([book.contents("Displacements")[2][2:]], [[0, 0.009, -0.0045]])
    other.close(True)


def test_a_new_model_is_one_undo_step(book):
    names = book.sheets.ElementNames
    book.press("New model")
    book.document.UndoManager.undo()
    assert book.sheets.ElementNames == names
