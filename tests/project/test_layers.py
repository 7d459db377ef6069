"""Includes point one way, and the core keeps to itself."""
import collections
import graphlib
import re
import subprocess

import pytest

from support.product import BUILD, FRAMESHEET, ROOT

SRC = ROOT / "src"
CORE = ["base", "element", "model", "solve", "input", "report", "review", "steps", "diagram", "job", "public"]
FRONT_ENDS = ["cli", "calc-addin"]
# Each list runs upward.
LAYERS = [
    [*(f"core/{folder}" for folder in CORE), "formats", "cli"],
    ["formats", "calc-addin"],
    ["core/input/schema", "core/input/catalogue", "core/input/parse", "core/input/tables"],
    ["core/solve/system", "core/solve/recover", "core/solve/analysis"],
    ["core/steps/values", "core/steps/formula", "core/steps/work", "core/steps/check"],
    ["core/diagram/paper", "core/diagram/canvas", "core/diagram/frame"],
    ["core/diagram/paper", "core/diagram/canvas", "core/diagram/mesh"],
    ["core/element/member", "core/element/hand"],
    ["core/element/solid", "core/element/hand"],
    ["cli/call", "cli/run", "cli/commands", "cli/describe"],
    ["calc-addin/office", "calc-addin/solving", "calc-addin/functions", "calc-addin/menu"],
]


def resolve(name, source):
    own = SRC / source.relative_to(SRC).parts[0]
    return next(folder / name for folder in (own, SRC / "core", SRC) if (folder / name).exists())


def includes():
    """Pairs of a file and a header that it includes, both from src."""
    return [(source.relative_to(SRC), resolve(name, source).relative_to(SRC))
            for source in SRC.rglob("*.[ch]") for name in re.findall(r'#include "(.*)"', source.read_text())]


def test_every_folder_has_its_place():
    def folders_in(parent):
        return {path.name for path in parent.iterdir() if path.is_dir()}

    assert folders_in(SRC) == {"core", "formats", *FRONT_ENDS}
    assert folders_in(SRC / "core") == set(CORE)
    assert all((SRC / folder).is_dir() for layers in LAYERS for folder in layers)


def test_each_folder_includes_only_those_below_it():
    forbidden = [(low, high) for layers in LAYERS for i, low in enumerate(layers) for high in layers[i + 1:]]
    forbidden += [("core", "calc-addin"), ("cli", "calc-addin"), ("calc-addin", "cli")]
    assert [(source, header) for source, header in includes() for low, high in forbidden
            if source.is_relative_to(low) and header.is_relative_to(high)] == []


@pytest.mark.parametrize("unit_of", [lambda path: path.with_suffix(""), lambda path: path.parent],
                         ids=["modules", "folders"])
def test_nothing_includes_in_a_circle(unit_of):
    """A module is a header and the source of the same name. A circle raises CycleError, which names it."""
    needs = collections.defaultdict(set)
    for source, header in includes():
        needs[unit_of(source)] |= {unit_of(header)} - {unit_of(source)}
    assert set(graphlib.TopologicalSorter(needs).static_order()) >= set(needs) != set()


def test_the_core_neither_prints_nor_opens_files_nor_exits():
    """In the plain build, which is the one that Calc loads: it has no asserts."""
    archive = BUILD / "src/core/libframesheet_core.a"
    symbols = subprocess.check_output(["nm", "-u", archive], text=True).split()
    assert "calloc" in symbols
    assert not {"printf", "puts", "fprintf", "fputs", "stdout", "stderr", "fopen", "open", "exit", "abort",
                "__assert_fail", "getenv", "setlocale"} & set(symbols)


def test_the_sanitized_build_keeps_its_asserts():
    symbols = subprocess.check_output(["nm", "-u", FRAMESHEET], text=True)
    if "__asan_" not in symbols:
        pytest.skip("this is the plain build")
    assert "__assert_fail" in symbols
