"""Running out of memory is an error, never a crash, a leak or a different result.

Allocations fail one at a time, through faults.c: a seeded sample of those made from distinct chains of
callers, or all of those with FRAMESHEET_ALL_FAULTS=1."""
import os
import random
import re
import resource
import shutil

import pytest

from support.product import BUILD, FRAMESHEET, TEMPLATES, run
from support.workbooks import parts_of

FAULTY = FRAMESHEET.with_name("framesheet_faulty")
CALLS = [
    (40, "solve frame.xlsx"),
    (15, "solve frame.xlsx --solver sparse --print extremes"),
    (20, "solve beam.xlsx truss.xlsx -j 1 --print reactions --summary batch.xlsx"),
    (10, "new blank"),
    (10, "plot frame.xlsx"),
    (15, "check textbook-check.xlsx"),
    (10, "worksheet truss.xlsx"),
    *((5, f"solve {path.stem}.xlsx") for path in sorted((TEMPLATES / "source").glob("*.txt"))
      if path.stem not in ("blank", "frame")),
]


def take_outputs(folder, inputs):
    outputs = {}
    for path in folder.iterdir():
        if path.name not in inputs:
            outputs[path.name] = parts_of(path) if path.suffix == ".xlsx" else path.read_bytes()
            path.unlink()
    return outputs


@pytest.mark.parametrize("sample, call", CALLS)
def test_an_allocation_that_fails(sample, call, tmp_path):
    arguments = call.split()
    inputs = [name for name in arguments if (TEMPLATES / name).is_file()]
    for name in inputs:
        shutil.copy(TEMPLATES / name, tmp_path)

    def attempt(**faults):
        done = run(*arguments, program=FAULTY, cwd=tmp_path, status=None,
                   env={"OPENBLAS_NUM_THREADS": "1", **faults})
        return done, take_outputs(tmp_path, inputs)

    sound, expected = attempt(LIST_ALLOCATIONS="1")
    numbers = re.findall(r"^allocation (\d+)$", sound.stderr, re.MULTILINE)
    assert sound.returncode in (0, 1) and len(numbers) >= sample
    if not os.environ.get("FRAMESHEET_ALL_FAULTS"):
        numbers = random.Random(call).sample(numbers, sample)
    for number in numbers:
        done, outputs = attempt(FAIL_ALLOCATION=number)
        if done.returncode == sound.returncode:
            assert (done.stdout, outputs) == (sound.stdout, expected), number
        else:
            assert done.returncode == 4 and "out of memory" in done.stderr, (number, done.stderr)
            assert set(outputs) <= {"batch.xlsx"}, number


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_limit_on_address_space(jobs, tmp_path):
    """The plain build, because a sanitizer needs terabytes of it."""
    statuses = set()
    for mebibytes in range(100, 700, 40):
        done = run("solve", TEMPLATES / "frame.xlsx", TEMPLATES / "modal.xlsx", "-o", tmp_path, "-j", jobs,
                   status=None, program=BUILD / "framesheet", env={"OPENBLAS_NUM_THREADS": "2"},
                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (mebibytes << 20,) * 2))
        assert ("out of memory" in done.stderr) == (done.returncode == 4)
        statuses.add(done.returncode)
    assert statuses == {0, 4}
