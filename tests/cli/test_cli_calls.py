"""Calls, help, and what is printed from the table of commands."""
import re
import subprocess

import pytest

from support.product import FRAMESHEET, ROOT, TEMPLATES, run

BEAM = TEMPLATES / "beam.xlsx"
COMMANDS = ["solve", "check", "worksheet", "plot", "import", "new"]


def test_version():
    assert re.fullmatch(r"framesheet \d+\.\d+\.\d+\n", run("--version").stdout)


@pytest.mark.parametrize("command", COMMANDS)
def test_help_and_man_page_cover_each_command(command):
    assert f"\n  {command} " in run("--help").stdout
    text = run(command, "--help").stdout
    assert text.startswith(f"Usage: framesheet {command} ") and text == run("help", command).stdout
    assert max(map(len, text.splitlines())) < 80
    man_page = FRAMESHEET.with_name("framesheet.1").read_text().replace("\\-", "-")
    section = man_page.split(f".SS {command} ")[1].split(".SS")[0]
    options = re.findall(r"^  (?:-\w, )?(--\w+)", text, re.MULTILINE)
    assert options and all(option in section for option in options)


@pytest.mark.parametrize("arguments, words", [
    ([], "name a command"),
    (["slove", BEAM], "no command 'slove'"),
    (["beam.xlsx"], "framesheet solve beam.xlsx"),
    (["solve"], "at least one file"),
    (["plot", BEAM, BEAM], "name one file"),
    (["solve", BEAM, "--colour"], "no option --colour"),
    (["solve", BEAM, "-x"], "no option -x"),
    (["solve", BEAM, "-o"], "--output needs a value"),
    (["solve", BEAM, "-o", ""], "--output needs a value"),
    (["solve", BEAM, "--print", "reactions", "--print", "extremes"], "given twice"),
    (["solve", BEAM, "--print", "forces"], "End forces"),
    (["solve", BEAM, "--tables", "reactions,forces"], "no table 'forces'"),
    (["solve", BEAM, "--tables", ","], "no table"),
    (["solve", BEAM, "--tables", "reactions", "--print", "reactions"], "add -o"),
    (["solve", BEAM, "--update", "--print", "reactions"], "not both"),
    (["solve", BEAM, "--solver", "ban"], "band sparse"),
    (["solve", BEAM, "--tolerance", "0.1"], "solve takes no --tolerance"),
    (["check", BEAM, "--tolerance", "nan"], "between 0 and 1"),
    (["check", BEAM, "--tolerance", "5"], "between 0 and 1"),
    (["solve", BEAM, "-j", "0"], "whole number"),
    (["solve", BEAM, "-j", "2.5"], "whole number"),
    (["solve", BEAM, "-o", "out.csv"], "--print"),
    (["solve", BEAM, "--summary", "out.txt", "--print", "reactions"], ".csv or .xlsx"),
    (["solve", BEAM, BEAM, "-o", "out.xlsx"], "names a folder"),
    (["solve", "."], "found no model"),
    (["solve", "absent/model.xlsx"], "absent/model.xlsx: "),
    (["new"], "truss"),
    (["new", "bridge"], "no template 'bridge'"),
    (["new", "beam", "beam.ods"], ".xlsx"),
])
def test_a_bad_call_is_explained_and_writes_nothing(arguments, words, tmp_path):
    done = run(*arguments, status=2, cwd=tmp_path)
    assert words in done.stderr and done.stdout == ""
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("line, offered", [
    ("so", ["solve"]),
    ("solve a.xlsx --t", ["--tables", "--timing"]),
    ("solve a.xlsx --print end", ["end-forces"]),
    ("solve a.xlsx --tables reactions,dis", ["reactions,displacements"]),
    ("solve --solver s", ["sparse"]),
    ("new tru", ["truss"]),
    ("solve mod", []),
])
def test_completion(line, offered):
    script = ('. "$1"; shift; COMP_WORDS=(framesheet "$@"); COMP_CWORD=$#; _framesheet; '
              'echo "${COMPREPLY[@]}"')
    done = subprocess.run(["bash", "-c", script, "-", FRAMESHEET.with_name("framesheet.bash"), *line.split()],
                          capture_output=True, text=True, check=True)
    assert done.stdout.split() == offered


def test_the_command_reference_is_current():
    assert (ROOT / "docs/commands.md").read_text() == FRAMESHEET.with_name("framesheet.md").read_text(), \
        "run: cmake --build build -t command_docs"
