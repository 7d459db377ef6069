"""With a window, Calc gives the whole process the user's locale; headless it does not."""
import subprocess
from pathlib import Path

import pytest

from support.calc import (FRAME, FRAME_R, MODEL, assert_printed_by_the_command_line, close, put, running_calc,
                          virtual_display)
from support.product import Solved


@pytest.fixture(scope="module")
def calc(tmp_path_factory):
    locales = tmp_path_factory.mktemp("locales")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", locales / "de_DE.UTF-8"], check=True)
    german = {"LOCPATH": str(locales), "LC_ALL": "de_DE.UTF-8", "LANG": "de_DE.UTF-8"}
    with virtual_display() as display, running_calc(window=True, environment=german | display) as running:
        assert "de_DE.UTF-8/LC_NUMERIC" in Path(f"/proc/{running.process_id()}/maps").read_text()
        yield running


def test_the_same_numbers_in_german(book):
    model = {**FRAME, "Members": [{**member, "width": "0.4", "id": index + 1.5}
                                  for index, member in enumerate(FRAME["Members"])],
             "Loads": [{**load, "member": {"ab": 1.5, "bc": 2.5, "cd": "3.5"}.get(load.get("member"))}
                       for load in FRAME["Loads"]]}
    book.load(model)
    assert book.cell("Members.A2").String == "1,5"
    close(book.array(f'FRAME_STEP({MODEL};"displacement")'), FRAME_R, 1e-8)
    assert book.value(f'FRAME_VALUE({MODEL};"Internal forces";3.5;"M";;2.5)') == pytest.approx(7500)
    solved = Solved(model)
    assert_printed_by_the_command_line(book.array(f'FRAME_SOLVE({MODEL};"End forces")'), solved, "End forces")
    book.press("Solve")
    assert_printed_by_the_command_line(book.contents("Internal forces"), solved, "Internal forces")


def test_words_and_verdicts_in_german(book):
    assert book.refusal("FEF_POINT(0;1;7;2.5)").endswith("which is 2.5")
    put(book.scratch, "A1", [[1.23], [1.24]])
    assert book.array("HAND_CHECK(A1:A2;{1.2345|1.2345})") == [["ok"], ["wrong"]]
