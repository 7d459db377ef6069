"""Steps, the worksheet and `check` with links, kept lengths, offsets, beds and free strains."""
import pytest

from support.hand_calculation import check, with_verdict
from support.jointed_models import IN_FORMULAS, WITH_VALUES, gable, portal
from support.product import run, write_model
from support.steps_sheet import (BANNER, assert_same_numbers, edit, find_table, find_tables, recalculate,
                                 steps_of, tables_of, texts_of)

MODELS = {**IN_FORMULAS, **WITH_VALUES}
LOADS = "Fx Fy Fz qx qy qz dT u v w strain misfit prestress"
# By name: the model, the columns that are scaled, and whether Steps can follow.
EDITS = {
    "portal": ("portal", f"x y EI {LOADS}", True), "beam": ("beam", f"x EI at {LOADS}", True),
    "held-beam": ("held-beam", f"x EI {LOADS}", True), "gable": ("gable", f"EI {LOADS}", True),
    "strains": ("strains", f"x y EI EA rigid_end {LOADS}", True),
    "kept-strains": ("kept-strains", f"x y {LOADS}", True),
    "zones": ("zones", f"x rigid_start {LOADS}", True),
    "I-and-products": ("I-and-products", "I EI EA", True), "shared": ("shared", LOADS, True),
    "links": ("rigid-xy", f"E ku {LOADS}", True),
    "pitch": ("gable", "x", False), "arms": ("rigid-xz", "x", False), "shares": ("shared", "x", False),
    "bed": ("bed", "EI", False),
}


def scaling(columns):
    """Each column by a factor of its own, so that right angles stay."""
    def change(book):
        for sheet in book.worksheets[:book.sheetnames.index("Summary")]:
            for heading, *cells in sheet.iter_cols():
                for cell in cells:
                    if heading.value in columns and cell.value:
                        cell.value *= 1.03 + 0.01 * columns.index(heading.value)
    return change


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("steps")
    paths = []
    for name, model in MODELS.items():
        solved = folder / f"{name}.solved.xlsx"
        run("solve", write_model(folder / f"{name}.model.xlsx", model), "-o", solved,
            "--tables", "Summary,Steps")
        paths.append(edit(solved, folder / f"{name}.same.xlsx"))
    for name, (model, columns, _) in EDITS.items():
        paths.append(edit(folder / f"{model}.solved.xlsx", folder / f"{name}.edited.xlsx",
                          scaling(columns.split())))
        run("solve", paths[-1], "-o", folder / f"{name}.again.xlsx", "--tables", "Steps")
    recalculate(paths, folder)
    return folder


@pytest.mark.parametrize("name", MODELS)
def test_formulas_give_the_solver_s_values(books, name):
    cached = steps_of(books / f"{name}.solved.xlsx")
    calculated = steps_of(books / "recalculated" / f"{name}.same.xlsx")
    assert name == "sway" or "Some entries above" not in texts_of(cached)
    assert name == "sway" or name in WITH_VALUES or "primary forces are" not in texts_of(cached)
    assert_same_numbers(calculated, cached)
    assert not calculated[BANNER].value
    for table in tables_of(cached):
        if "add up to zero" in table.above.get("title", ""):
            assert not any(cell.value for cell in table.cells.values())


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_is_followed_or_the_banner_says_not(books, name):
    calculated = steps_of(books / "recalculated" / f"{name}.edited.xlsx")
    assert ("Steps has followed" if EDITS[name][2] else "cannot follow") in calculated[BANNER].value
    if EDITS[name][2]:
        assert_same_numbers(calculated, steps_of(books / f"{name}.again.xlsx"))


def test_a_sway_portal_has_the_three_slope_deflection_equations(books):
    sheet = steps_of(books / "portal.solved.xlsx")
    assert "(1) u of b = u of c; (2) φ of b; (3) φ of c" in texts_of(sheet)
    EI, h, span, K = 12000, 4, 6, find_table(sheet, "K")
    assert K.values("u b (1)") == pytest.approx([24 * EI / h**3, 6 * EI / h**2, 6 * EI / h**2])
    assert K.values("φ b (2)") == pytest.approx([6 * EI / h**2, 4 * EI / h + 4 * EI / span, 2 * EI / span])
    F = find_table(sheet, "unknown").values("F")
    assert F == pytest.approx([10, -5 * span**2 / 12, 5 * span**2 / 12])
    formulas = steps_of(books / "portal.solved.xlsx", values=False)
    assert find_table(formulas, "k*", part="Member bc").values("u* b") == [0] * 6
    assert find_table(formulas, "k*", part="Member bc").values("φ* b")[2] == "=4*EI_bc/l_bc"


def test_a_continuous_beam_has_only_its_rotations(books):
    K = find_table(steps_of(books / "beam.solved.xlsx"), "K")
    assert [cell.value for cell in K.cells.values()] == pytest.approx([16200, 4500, 4500, 9000])


def test_a_gable_s_factors_keep_its_rafters_as_long_as_they_are(books):
    sheet = steps_of(books / "gable.solved.xlsx")
    factors = find_table(sheet, "factors").cells
    for unknown in {column for _, column in factors}:
        moves = {row[:3]: cell.value for (row, column), cell in factors.items() if column == unknown}
        moves[unknown[:3]] = 1
        u_b, u_c, v_c, u_d = (moves.get(name, 0) for name in ("u b", "u c", "v c", "u d"))
        assert [4 * (u_c - u_b) + 3 * v_c, 4 * (u_d - u_c) + 3 * v_c] == pytest.approx([0, 0])


@pytest.mark.parametrize("name", ["lifted", "slack"])
def test_a_case_that_lets_go_stops_before_its_displacements(books, name):
    sheet = steps_of(books / f"{name}.solved.xlsx")
    assert "lifts off or a one-way spring is slack" in texts_of(sheet)
    assert not find_tables(sheet, "unknown")


@pytest.mark.parametrize("name", ["portal", "gable", "rigid-xy", "offsets-xz-3", "bed"])
def test_a_worksheet_passes_and_one_slip_is_one_wrong_cell(books, tmp_path, name):
    run("worksheet", books / f"{name}.model.xlsx", "-o", tmp_path / "blank.xlsx")
    answers = steps_of(books / "recalculated" / f"{name}.same.xlsx")

    def fill(book, slip=1):
        for table in tables_of(book["Steps"]):
            for cell in table.cells.values():
                cell.value = answers[cell.coordinate].value if cell.value is None else cell.value
        next(iter(find_tables(book["Steps"], "K")[0].cells.values())).value *= slip
    check(edit(tmp_path / "blank.xlsx", tmp_path / "right.xlsx", fill), status=0)
    wrong = edit(tmp_path / "blank.xlsx", tmp_path / "wrong.xlsx", lambda book: fill(book, -1))
    rows = check(wrong, status=1)
    assert [row["step"] for row in with_verdict(rows, "wrong")] == ["system stiffness"]


def test_a_wrong_code_number_is_worked_forward(tmp_path):
    """Column cd is not given the sway, so K holds only column ab's part of it."""
    values = [{"step": "code numbers", "of": "cd", "row": 1, "value": 0},
              {"step": "system stiffness", "row": 1, "column": 1, "value": 12 * 12000 / 4**3}]
    rows = check(write_model(tmp_path / "model.xlsx", {**portal(), "Check": values}), status=1)
    assert [row["verdict"] for row in rows] == ["wrong", "follows"]


def test_chosen_members_of_a_large_model_take_their_tension_as_a_value(tmp_path):
    model = gable()
    model["Nodes"] += [{"id": i, "x": 8 + i, "y": 0, "support": "roller"} for i in range(1, 41)]
    model["Members"] += [{"id": i, "start": i - 1 or "e", "end": i, "EI": 900} for i in range(1, 41)]
    model["Settings"] = [*model["Settings"], {"setting": "steps", "value": "bc cd"}]
    run("solve", write_model(tmp_path / "model.xlsx", model), "-o", tmp_path / "solved.xlsx",
        "--tables", "Steps")
    (calculated,) = recalculate([edit(tmp_path / "solved.xlsx", tmp_path / "same.xlsx")], tmp_path)
    assert_same_numbers(steps_of(calculated), steps_of(tmp_path / "solved.xlsx"))
