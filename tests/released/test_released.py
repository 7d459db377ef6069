"""Workbooks that a release could read must give the same answers in every later one.

Never edit or regenerate workbooks/ or answers/. To cover a new kind, add a workbook, and its answers as
`--print` gives them, each table under a line `[Name]`. Later releases may add tables and columns.
"""
import re
from pathlib import Path

import pytest

from support.frames import column
from support.product import parse_table, run

HERE = Path(__file__).parent
REFINED = {"second-order.xlsx", "buckling.xlsx", "modal.xlsx"}  # how finely members are divided may change


def answers_of(workbook):
    text = (HERE / "answers" / f"{workbook.stem}.txt").read_text(encoding="utf-8")
    return re.findall(r"^\[([^\n]*)\]\n(.*?)(?=^\[|\Z)", text, re.MULTILINE | re.DOTALL)


def printed(workbook, table):
    if table == "Check results":
        return run("check", workbook, "--print", table, status=1).stdout
    return run("solve", workbook, "--print", table).stdout


def headings(text):
    return set(text.splitlines()[0].split(","))


@pytest.mark.parametrize("workbook", sorted((HERE / "workbooks").iterdir()), ids=lambda path: path.name)
def test_the_answers_are_those_of_the_release(workbook):
    tolerance = 1e-4 if workbook.name in REFINED else 1e-8
    answers = answers_of(workbook)
    assert answers
    for table, released in answers:
        text = printed(workbook, table)
        assert headings(text) >= headings(released), table
        rows, expected = parse_table(text), parse_table(released)
        for name in expected[0]:
            values = column(expected, name)
            largest = max((abs(value) for value in values if isinstance(value, float)), default=0)
            assert column(rows, name) == pytest.approx(values, abs=tolerance * largest), (table, name)
