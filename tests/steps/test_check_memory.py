"""`check` with one allocation failing: an error, or the same verdicts."""
import os
import random
import re

import pytest

from support.hand_calculation import Calculation, student_frame
from support.product import FRAMESHEET, TEMPLATES, run, write_model
from support.steps_sheet import edit


def misnumbered(folder):
    def alter(step, of, values):
        if (step, of) == ("code numbers", "cd"):
            values[0] = 2

    rows = Calculation(student_frame(0), alter).rows(["code numbers", "load"])
    return write_model(folder / "hand.xlsx", {**student_frame(0), "Check": rows})


def worksheet(folder):
    run("worksheet", TEMPLATES / "frame.xlsx", "-o", folder / "blank.xlsx")
    return edit(folder / "blank.xlsx", folder / "hand.xlsx", lambda book: book["Steps"].cell(32, 3, 8.1e6))


@pytest.mark.parametrize("make", [misnumbered, worksheet])
def test_an_allocation_that_fails(tmp_path, make):
    path = make(tmp_path)

    def attempt(**faults):
        return run("check", path, "--print", "check-results", "-o", tmp_path / "out.xlsx", status=None,
                   program=FRAMESHEET.with_name("framesheet_faulty"),
                   env={"OPENBLAS_NUM_THREADS": "1", **faults})

    sound = attempt(LIST_ALLOCATIONS="1")
    numbers = re.findall(r"^allocation (\d+)$", sound.stderr, re.MULTILINE)
    assert sound.returncode == 1
    if not os.environ.get("FRAMESHEET_ALL_FAULTS"):
        numbers = random.Random(0).sample(numbers, 40)
    for number in numbers:
        done = attempt(FAIL_ALLOCATION=number)
        if done.returncode == 4:
            assert "out of memory" in done.stderr, number
        else:
            assert (done.returncode, done.stdout) == (1, sound.stdout), (number, done.stderr)
