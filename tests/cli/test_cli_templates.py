"""The templates, and the command new."""
import openpyxl
import pytest

from support.product import TEMPLATES, parse_table, run
from support.workbooks import names_in, parts_of, sheet_values

NAMES = sorted(path.stem for path in (TEMPLATES / "source").glob("*.txt"))


def test_each_source_has_its_workbook():
    assert sorted(path.stem for path in TEMPLATES.glob("*.xlsx") if "." not in path.stem) == NAMES


@pytest.mark.parametrize("name", NAMES)
def test_a_template_is_current_and_explains_every_heading(name, tmp_path):
    assert run("new", name, cwd=tmp_path).stdout == f"wrote {name}.xlsx\n"
    made = tmp_path / f"{name}.xlsx"
    assert parts_of(made) == parts_of(TEMPLATES / made.name), "run: scripts/make-templates"
    for sheet in openpyxl.load_workbook(made):
        assert sheet.freeze_panes == "A2"
        assert [cell.value for cell in sheet[1] if not cell.comment] in ([], ["note"])


@pytest.mark.parametrize("name", [name for name in NAMES if name != "blank"])
def test_a_template_solves_without_a_warning(name, tmp_path):
    assert run("solve", TEMPLATES / f"{name}.xlsx", "-o", tmp_path).stderr == ""
    assert "Summary" in sheet_values(tmp_path / f"{name}.results.xlsx")


def test_drop_downs():
    book = openpyxl.load_workbook(TEMPLATES / "blank.xlsx")

    def offered(sheet, cell):
        rules = book[sheet].data_validations.dataValidation
        return next(rule.formula1 for rule in rules if cell in rule.sqref)

    assert "pinned" in offered("Nodes", "D50")
    assert "both" in offered("Members", "F2")
    assert "Materials" in offered("Members", "D2")


def test_a_model_typed_into_the_blank_template(tmp_path):
    run("new", "blank", tmp_path / "shed")
    path = tmp_path / "shed.xlsx"
    assert "Nodes" in run("solve", path, status=2).stderr
    book = openpyxl.load_workbook(path)
    for sheet, row in [("Nodes", [1, 0, 0, "fixed"]), ("Nodes", [2, 2, 0]), ("Materials", ["steel", 200]),
                       ("Sections", ["beam", 50, 5000]), ("Members", [1, 1, 2, "steel", "beam"]),
                       ("Loads", ["dead", 2, None, None, None, 30])]:
        book[sheet].append(row)
    book.save(path)
    done = run("solve", path, "--print", "displacements")
    assert done.stderr == ""
    assert parse_table(done.stdout)[1]["w"] == pytest.approx(1e3 * 30 * 2 ** 3 / (3 * 1e4), rel=1e-12)


def test_new_replaces_nothing(tmp_path):
    (tmp_path / "beam.xlsx").write_text("mine")
    (tmp_path / "truss.xlsx").symlink_to("not yet there")
    for name in "beam", "truss":
        assert "already exists" in run("new", name, cwd=tmp_path, status=2).stderr
    assert (tmp_path / "beam.xlsx").read_text() == "mine"
    assert names_in(tmp_path) == ["beam.xlsx", "truss.xlsx"]
