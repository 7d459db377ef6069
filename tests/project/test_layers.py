"""Includes point one way, and the core keeps to itself."""
import re
import subprocess

from support.product import BUILD, ROOT

LAYERS = ["base", "element", "model", "solve", "input", "report", "steps", "diagram", "job", "public"]


def test_each_folder_of_the_core_includes_only_those_below_it():
    for height, layer in enumerate(LAYERS):
        sources = list((ROOT / "src/core" / layer).rglob("*.[ch]"))
        assert sources
        for source in sources:
            included = set(re.findall(r'#include "(\w+)/', source.read_text()))
            assert included <= set(LAYERS[:height + 1]), source


def test_the_core_neither_prints_nor_opens_files_nor_exits():
    archive = BUILD / "src/core/libframesheet_core.a"
    symbols = subprocess.check_output(["nm", "-u", archive], text=True).split()
    assert "calloc" in symbols
    assert not {"printf", "puts", "fprintf", "fputs", "stdout", "stderr", "fopen", "open", "exit", "abort",
                "getenv", "setlocale"} & set(symbols)
