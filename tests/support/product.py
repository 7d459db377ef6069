"""Runs the command line as a user would. A model is {sheet: [row as a dict, ...]}."""
import csv
import io
import os
import subprocess
import tempfile
from pathlib import Path

import openpyxl

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"  # the plain build: the add-in, and tests that sanitizers would disturb
FRAMESHEET = Path(os.environ.get("FRAMESHEET", BUILD / "framesheet"))
TEMPLATES = ROOT / "templates"
SANITIZER_STATUS = 99


def run(*arguments, status=0, program=FRAMESHEET, env=None, **options):
    """The finished process. `status` is the exit status it must have; None allows any but a crash."""
    exit_code = f"exitcode={SANITIZER_STATUS}"
    env = {**os.environ, "ASAN_OPTIONS": exit_code, "UBSAN_OPTIONS": exit_code, **(env or {})}
    done = subprocess.run([program, *map(str, arguments)], capture_output=True, encoding="utf-8", env=env,
                          timeout=600, **options)
    assert done.returncode in (range(5) if status is None else [status]), (done.returncode, done.stderr)
    return done


def write_model(path, model):
    """Rows are dicts, whose keys become the header, or lists, which are written as they are."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in model.items():
        sheet = book.create_sheet(name)
        if rows and isinstance(rows[0], dict):
            header = list(dict.fromkeys(key for row in rows for key in row))
            rows = [header] + [[row.get(key) for key in header] for row in rows]
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


LABELS = {"case", "node", "member", "element", "spring", "end", "quantity", "min case", "max case", "line",
          "train", "of", "step", "material", "section", "set", "unit"}


def parse_table(text):
    """Rows as dicts by column name without its unit. Labels stay text; an empty cell is None."""
    def value(name, cell):
        try:
            return None if cell == "" else cell if name in LABELS else float(cell)
        except ValueError:
            return cell

    header, *rows = csv.reader(io.StringIO(text))
    names = [heading.split(" [")[0] for heading in header]
    return [{name: value(name, cell) for name, cell in zip(names, row)} for row in rows]


class Solved:
    """A model, or the path of one, whose tables are printed when first asked for."""

    def __init__(self, model, *options):
        self.folder = tempfile.TemporaryDirectory()
        self.path = model
        if isinstance(model, dict):
            self.path = write_model(Path(self.folder.name, "model.xlsx"), model)
        self.options = options
        self.tables = {}
        self.messages = ""

    def table(self, name):
        if name not in self.tables:
            done = run("solve", self.path, "--print", name, *self.options)
            self.tables[name], self.messages = parse_table(done.stdout), done.stderr
        return self.tables[name]

    def rows(self, name, **where):
        def same(cell, wanted):
            if isinstance(cell, float):
                return abs(cell - wanted) <= 1e-12 * abs(wanted)
            return cell == str(wanted)

        return [row for row in self.table(name) if all(same(row[key], where[key]) for key in where)]

    def row(self, name, **where):
        found = self.rows(name, **where)
        assert len(found) == 1, (name, where, found)
        return found[0]


def refusal(model, status=2, *options):
    """What the command says as it refuses the model."""
    solved = Solved(model)
    done = run("solve", solved.path, "--print", "displacements", *options, status=status)
    assert done.stdout == ""
    return done.stderr
