"""LibreOffice, without the add-in, gets the solver's value from every formula of Steps, also after edits."""
import random

import pytest

from support.habits import retyped
from support.product import TEMPLATES, run, write_model
from support.small_models import random_frame, random_mesh
from support.steps_sheet import BANNER, assert_same_numbers, edit, recalculate, steps_of, texts_of

EDITED_COLUMNS = """x y z E nu alpha density A I Iy Iz J As Asy Asz width depth tw tf thickness
    kφ_start kφ_end roll angle ku k kφ dx at from to factor u v w p px Fx Fy Fz M Mx My Mz
    qx qy qz qx2 qy2 qz2 qm qmx qmy qmz dT dTy dTz gx gy gz""".split()


def numbered(model):
    """Ids such as 1, which must still make names that a spreadsheet takes, and ids that cannot."""
    ids = dict(zip((member["id"] for member in model["Members"]), [1, 2, "a b", "C", "c", "R1C1"]))
    for member in model["Members"]:
        member["id"] = ids[member["id"]]
    for load in model["Loads"]:
        load["member"] = ids.get(load.get("member"))
    return model


def with_units(model):
    units = {"x": "m", "z": "cm", "E": "MPa", "width": "m", "Fx": "N", "qz": "N/m", "w": "mm",
             "density": "t/m3"}
    scale = {"z": 100, "E": 1e-3, "Fx": 1e3, "qz": 1e3, "w": 1e3}
    model = {name: [{f"{key} [{units[key]}]" if key in units else key: value * scale[key] if key in scale
                     else value
                     for key, value in row.items()} for row in rows] for name, rows in model.items()}
    return {**model, "Settings": [["setting", "value"], ["force", "kN"], ["length", "m"]]}


def columns_in_space():
    """A vertical member, which an edit tilts, and a truss bar."""
    section = {"E": 2e8, "G": 8e7, "width": 0.2, "depth": 0.3}
    return {"Nodes": [{"id": 1, "x": 1, "y": 1, "z": 0, "support": "fixed"},
                      {"id": 2, "x": 1, "y": 1, "z": 3},
                      {"id": 3, "x": 4, "y": 2, "z": 0, "support": "pinned"}],
            "Members": [{"id": 1, "start": 1, "end": 2, **section},
                        {"id": 2, "start": 3, "end": 2, "hinge": "both", **section}],
            "Loads": [{"node": 2, "Fx": 5, "Fy": 3}, {"member": 2, "qz": -2}]}


MODELS = {
    **{name: TEMPLATES / f"{name}.xlsx" for name in ("beam", "frame", "truss")},
    **{f"{axes}-{seed}": random_frame(seed, axes, general=seed % 2)
       for axes, seeds in (("xz", range(4)), ("xy", range(4, 8))) for seed in seeds},
    **{f"space-{seed}": random_frame(seed, "xyz", general=seed % 2, node_count=4) for seed in range(8, 11)},
    "numbered": numbered(random_frame(12)), "units": with_units(random_frame(13)),
    "columns": columns_in_space(),
    "stress": random_mesh(1), "strain": random_mesh(2, "xz", "plane strain"),
    "empty-load-cells": {"Nodes": [{"id": 1, "x": 0, "support": "fixed"}, {"id": 2, "x": 3},
                                   {"id": 3, "x": 5}],
                         "Members": [{"id": i, "start": i, "end": i + 1, "E": 1e4, "A": 1, "I": 1}
                                     for i in (1, 2)],
                         "Loads": [{"node": 2, "Fx": 1}, {"node": 3, "Fz": 1}]},
    "one-unknown": {"Nodes": [{"id": 1, "x": 0, "support": "fixed"}, {"id": 2, "x": 4, "support": "pinned"}],
                    "Members": [{"id": 1, "start": 1, "end": 2, "E": 1e4, "A": 100, "I": 1}],
                    "Loads": [{"member": 1, "qz": 10}]},
}


def change_every_number(book):
    """By a few percent, which keeps loads on their members."""
    rng = random.Random(0)
    for sheet in book.worksheets[:book.sheetnames.index("Summary")]:
        for heading, *cells in sheet.iter_cols():
            for cell in cells:
                if heading.value.split(" [")[0] in EDITED_COLUMNS and cell.value:
                    cell.value *= rng.uniform(0.98, 1.02)


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """By model: its results, those recalculated, and both again after the edit."""
    folder = tmp_path_factory.mktemp("steps")
    for name, model in MODELS.items():
        source = write_model(folder / f"{name}.model.xlsx", model) if isinstance(model, dict) else model
        run("solve", source, "-o", folder / f"{name}.solved.xlsx", "--tables", "Summary,Steps")
        edit(folder / f"{name}.solved.xlsx", folder / f"{name}.same.xlsx")
        edit(folder / f"{name}.solved.xlsx", folder / f"{name}.edited.xlsx", change_every_number)
        run("solve", folder / f"{name}.edited.xlsx", "-o", folder / f"{name}.again.xlsx", "--tables", "Steps")
    recalculate([folder / f"{name}.{kind}.xlsx" for name in MODELS for kind in ("same", "edited")], folder)
    return folder


@pytest.mark.parametrize("name", MODELS)
def test_formulas_give_the_cached_values(books, name):
    cached = steps_of(books / f"{name}.solved.xlsx")
    calculated = steps_of(books / "recalculated" / f"{name}.same.xlsx")
    assert "values" not in texts_of(cached)
    assert_same_numbers(calculated, cached)
    assert not calculated[BANNER].value


@pytest.mark.parametrize("name", MODELS)
def test_edited_input_gives_the_solver_s_new_values(books, name):
    calculated = steps_of(books / "recalculated" / f"{name}.edited.xlsx")
    assert_same_numbers(calculated, steps_of(books / f"{name}.again.xlsx"))
    assert "out of date" in calculated[BANNER].value


def test_formulas_follow_a_model_that_was_typed_with_other_habits(tmp_path):
    names = [f"{seed}-{space}" for seed in range(8) for space in ("xz", "xy")]
    for name in names:
        model = write_model(tmp_path / "model.xlsx", retyped(int(name[0]), name[2:]))
        run("solve", model, "-o", tmp_path / f"{name}.solved.xlsx", "--tables", "Steps")
        edit(tmp_path / f"{name}.solved.xlsx", tmp_path / f"{name}.xlsx")
    recalculate([tmp_path / f"{name}.xlsx" for name in names], tmp_path)
    for name in names:
        cached = steps_of(tmp_path / f"{name}.solved.xlsx")
        calculated = steps_of(tmp_path / "recalculated" / f"{name}.xlsx")
        assert "values" not in texts_of(cached), name
        assert_same_numbers(calculated, cached)
        assert not calculated[BANNER].value, name
