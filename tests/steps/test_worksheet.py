"""`worksheet`, filled in and read back by `check`."""
import random

import openpyxl
import pytest

from support.hand_calculation import check, with_verdict
from support.product import TEMPLATES, run, write_model
from support.small_models import random_frame, random_mesh
from support.steps_sheet import edit, find_table, recalculate, steps_of, tables_of
from support.workbooks import long_beam


class Exercise:
    def __init__(self, folder, model):
        source = write_model(folder / "model.xlsx", model) if isinstance(model, dict) else model
        self.blank, self.solved, self.filled = (folder / f"{name}.xlsx"
                                                for name in ("blank", "solved", "filled"))
        run("worksheet", source, "-o", self.blank)
        run("solve", source, "-o", self.solved, "--tables", "Steps")

    def blanks(self):
        return [cell.coordinate for table in tables_of(steps_of(self.blank))
                for cell in table.cells.values() if cell.value is None]

    def fill(self, change):
        return edit(self.blank, self.filled, lambda book: change(book["Steps"]))

    def fill_from(self, path):
        answers, blanks = steps_of(path), self.blanks()

        def copy(sheet):
            for address in blanks:
                sheet[address] = answers[address].value
        return self.fill(copy)


@pytest.fixture
def frame(tmp_path):
    return Exercise(tmp_path, TEMPLATES / "frame.xlsx")


def test_it_is_the_steps_layout_with_the_data_alone(frame):
    blank, solved = tables_of(steps_of(frame.blank, values=False)), tables_of(steps_of(frame.solved))
    assert [{place: cell.coordinate for place, cell in table.cells.items()} for table in blank] == \
        [{place: cell.coordinate for place, cell in table.cells.items()} for table in solved]
    given = {table.corner for table in blank if any(cell.value is not None for cell in table.cells.values())}
    assert given == {"node", "geometry", "section", "load 1", "load 2"}


def test_a_blank_worksheet_or_a_result_workbook_is_not_a_pass(frame):
    for path in frame.blank, frame.solved:
        assert "nothing to check" in run("check", path, status=2).stderr


def test_filled_in_rightly_it_passes(frame):
    assert len(check(frame.fill_from(frame.solved), status=0)) == len(frame.blanks()) > 400


def partly(sheet, multiplier=1e6):
    K = find_table(sheet, "K")
    for cell, value in zip(K.column("u b (1)"), [1472.4, ".", 64.8, "-1 440", 0]):
        cell.value = value
    sheet.cell(K.column("u b (1)")[-1].row + 1, 2).value = multiplier
    r = find_table(sheet, "unknown").column("r")
    r[0].value, r[1].value = 39.2, 4.492
    sheet.cell(r[-1].row + 1, r[-1].column).value = "10^-6"
    return r[1]


def test_partly_filled_with_multipliers(frame):
    results = check(frame.fill(partly), status=1)
    assert [row["verdict"] for row in results] == 5 * ["ok"] + ["wrong"]
    assert results[-1]["value"] == pytest.approx(4.492e-6) and "swapped" in results[-1]["hint"]


def test_a_forgotten_multiplier_is_hinted_at(frame):
    assert "multiplier" in check(frame.fill(lambda sheet: partly(sheet, None)))[0]["hint"]


def test_the_copy_keeps_the_person_s_own_rows_and_notes(frame, tmp_path):
    def with_notes(sheet):
        sheet.insert_rows(40, 2)
        sheet["B40"] = "mind the signs"
        with_notes.wrong = partly(sheet).coordinate

    said = run("check", frame.fill(with_notes), "-o", tmp_path / "out.xlsx", status=1).stdout
    sheet = steps_of(tmp_path / "out.xlsx")
    assert f"Steps!{with_notes.wrong}: first wrong cell: displacement, row 2" in said
    assert sheet["B40"].value == "mind the signs" and sheet[with_notes.wrong].value == 4.492
    assert "wrong: the exact value is 4.4293" in sheet[with_notes.wrong].comment.text
    assert check(tmp_path / "out.xlsx") == check(frame.filled)


@pytest.mark.parametrize("cell, value, words", [
    ("B31", "about five", "does not read as a number"), ("B31", "=1+1", "recalculate"),
    ("B37", 0, "cannot be 0"),
    ("C37", 1e6, "one multiplier")])
def test_unreadable_cells_are_errors(frame, cell, value, words):
    def fill(sheet):
        sheet["C32"], sheet[cell] = 1, value

    said = run("check", frame.fill(fill), status=2).stderr
    assert f"Steps!{cell}: " in said and words in said


@pytest.mark.parametrize("change", [
    lambda book: book["Nodes"].__setitem__("D5", "fixed") or book["Members"].__setitem__("H4", "K-V"),
    lambda book: book["Steps"].insert_cols(3), lambda book: book["Steps"].delete_rows(33)])
def test_a_worksheet_that_no_longer_fits_the_model_is_refused(frame, change):
    edit(frame.fill(partly), frame.filled, change)
    assert "does not fit the model" in run("check", frame.filled, status=2).stderr


def test_a_filled_worksheet_is_not_overwritten_by_default(tmp_path):
    model = write_model(tmp_path / "m.xlsx", random_frame(0))
    run("worksheet", model)
    (tmp_path / "m.worksheet.xlsx").write_bytes(b"an evening's work")
    assert run("worksheet", model, status=None).returncode != 0
    assert (tmp_path / "m.worksheet.xlsx").read_bytes() == b"an evening's work"


def test_a_large_model_has_no_worksheet(tmp_path):
    model = write_model(tmp_path / "m.xlsx", long_beam(60))
    assert "setting 'steps'" in run("worksheet", model, status=2).stderr


SLIPS = [random_frame(0, "xz", True, 4), random_frame(1, "xy", True, 4), random_frame(2, "xyz", True, 3),
         random_frame(3, "xyz", False, 3), random_mesh(4), random_mesh(5, "xz", "plane strain")]


def test_a_slip_that_the_spreadsheet_carries_through_marks_one_cell(tmp_path):
    """A formula of Steps is typed over, and LibreOffice works the rest."""
    exercises, slipped = [], []
    for seed, model in enumerate(SLIPS):
        (tmp_path / str(seed)).mkdir()
        exercise = Exercise(tmp_path / str(seed), model)
        book, values = openpyxl.load_workbook(exercise.solved), steps_of(exercise.solved)
        formulas = [address for address in exercise.blanks()
                    if book["Steps"][address].data_type == "f" and values[address].value]
        exercise.slip = random.Random(seed).choice(formulas[:len(formulas) // 2])
        book["Steps"][exercise.slip] = 1.3 * values[exercise.slip].value
        book.save(tmp_path / f"{seed}.xlsx")
        exercises.append(exercise)
        slipped.append(tmp_path / f"{seed}.xlsx")
    for exercise, path in zip(exercises, recalculate(slipped, tmp_path)):
        filled = exercise.fill_from(path)
        assert len(with_verdict(check(filled), "wrong")) == 1
        assert f"Steps!{exercise.slip}: first wrong" in run("check", filled, status=1).stdout


def test_the_tutorial_s_slip(frame):
    def fill(sheet):
        sheet["C33"], sheet["B37"], sheet["B51"], sheet["B55"] = 64.8, 1e6, 64.8, 1e6

    assert steps_of(frame.solved, values=False)["C32"].value == "=12*E_ab*I_ab/l_ab^3"
    assert [(row["step"], row["verdict"]) for row in check(frame.fill(fill))] == \
        [("local stiffness", "wrong"), ("global stiffness", "follows")]
