"""Every allocation of the ODS and CSV readers and of expat fails in turn."""
import re

import pytest

from support.packages import ods_parts, pack
from support.product import FRAMESHEET, run

FAULTY = FRAMESHEET.with_name("framesheet_faulty")


def csv_folder(folder):
    (folder / "nodes.csv").write_bytes("id;x\nč;0,5\n".encode("cp1250"))
    (folder / "loads.csv").write_bytes('node,Fz\n"č",1\n'.encode("utf-16"))
    return folder


def ods_file(folder):
    cell = '<table:table-cell table:number-rows-spanned="{}"><text:p>a</text:p></table:table-cell>'
    rows = (f"<table:table-row>{cell.format(2)}</table:table-row>"
            f"<table:table-row><table:covered-table-cell/>{cell.format(1)}</table:table-row>")
    return pack(folder / "model.ods", ods_parts(rows))


@pytest.mark.parametrize("make", [csv_folder, ods_file])
def test_an_allocation_that_fails_is_never_taken_for_a_bad_file(tmp_path, make):
    path = make(tmp_path)

    def attempt(**faults):
        return run("solve", path, "--print", "reactions", program=FAULTY, status=None, env=faults)

    sound = attempt()
    numbers = re.findall(r"^allocation (\d+)$", attempt(LIST_ALLOCATIONS="1").stderr, re.MULTILINE)
    assert len(numbers) > 10
    for number in numbers:
        done = attempt(FAIL_ALLOCATION=number)
        unharmed = (done.returncode, done.stderr) == (sound.returncode, sound.stderr)
        assert unharmed or (done.returncode == 4 and "out of memory" in done.stderr), (number, done.stderr)
