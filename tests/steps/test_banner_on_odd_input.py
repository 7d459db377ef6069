"""Input that a formula cannot quote raises no false banner, and edits to it are still seen."""
import shutil

import pytest

from support.product import run, write_model
from support.steps_sheet import BANNER, recalculate, steps_of
from support.workbooks import cantilever, replace_in_parts


def with_title(text):
    return cantilever(Settings=[{"setting": "title", "value": text}])


def with_axial_load(size):
    return cantilever(Loads=[{"node": "b", "Fz": 10, "Fx": size}])


def many_loads(case):
    return cantilever(Loads=[{"case": case, "node": "b", "Fz": 1 + i / 7} for i in range(450)])


# A model, and an edit to the XML of its cells.
MODELS = {
    "control": (with_title("shed_x0001_b"), (">shed_", ">barn_")),
    "escape": (with_title("shed_x005F_x0041_"), (">shed_", ">barn_")),
    "subnormal": (with_axial_load(1e-310), ("<v>[0-9.]*e-31[01]</v>", "<v>1</v>")),
    "small": (with_axial_load(1.2345678901234567e-300), ("<v>1.23[0-9]*e-300</v>", "<v>1</v>")),
    "long": (many_loads("dead"), (">dead<", ">snow load<")),
}


@pytest.fixture(scope="module")
def banners(tmp_path_factory):
    folder = tmp_path_factory.mktemp("banners")
    paths = []
    for name, (model, change) in MODELS.items():
        same, edited = folder / f"{name} same.xlsx", folder / f"{name} edited.xlsx"
        run("solve", write_model(folder / "model.xlsx", model), "-o", same, "--tables", "steps")
        replace_in_parts(same, "</f><v>[^<]*</v>", "</f>")  # so that Calc must calculate
        replace_in_parts(shutil.copy(same, edited), *change)
        paths += [same, edited]
    return {path.stem: steps_of(path)[BANNER].value for path in recalculate(paths, folder)}


@pytest.mark.parametrize("name", MODELS)
def test_only_an_edit_raises_the_banner(banners, name):
    assert not banners[f"{name} same"]
    assert "out of date" in banners[f"{name} edited"]
