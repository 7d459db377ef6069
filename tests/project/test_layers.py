"""Includes point one way, and the core keeps to itself."""
import graphlib
import re
import subprocess

import pytest

from support.product import BUILD, FRAMESHEET, ROOT

LAYERS = ["base", "element", "model", "solve", "input", "report", "review", "steps", "diagram", "job",
          "public"]


def folders_included_by(source):
    return set(re.findall(r'#include "(\w+)/', source.read_text()))


def test_each_folder_of_the_core_includes_only_those_below_it():
    for height, layer in enumerate(LAYERS):
        sources = list((ROOT / "src/core" / layer).rglob("*.[ch]"))
        assert sources
        for source in sources:
            assert folders_included_by(source) <= set(LAYERS[:height + 1]), source


def test_each_folder_of_the_command_line_includes_only_those_below_it():
    layers = ["call", "run", "commands", "describe"]
    for height, layer in enumerate(layers):
        for source in (ROOT / "src/cli" / layer).glob("*.[ch]"):
            assert not folders_included_by(source) & set(layers[height + 1:]), source


def test_the_formats_include_neither_front_end():
    for source in (ROOT / "src/formats").rglob("*.[ch]"):
        assert folders_included_by(source) <= {"formats", *LAYERS}, source


@pytest.mark.parametrize("folder, included_from", [("src/cli", "src/cli"), ("src/formats/xlsx", "src")])
def test_no_modules_include_one_another(folder, included_from):
    """A module is a header and the source of the same name."""
    needs = {}
    for source in (ROOT / folder).rglob("*.[ch]"):
        module = source.relative_to(ROOT / included_from).with_suffix("").as_posix()
        needs.setdefault(module, set()).update(re.findall(r'#include "(.*)\.h"', source.read_text()))
        needs[module].discard(module)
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
