"""Links, as a range of FRAME_SOLVE and as a sheet for the menu."""
import pytest

from support.calc import MODEL
from support.workbooks import cantilever


def test_a_link_brings_a_load_to_its_master(book):
    model = cantilever(Links=[{"slave": "c", "master": "b", "type": "rigid"}])
    model["Nodes"].append({"id": "c", "x": 3, "z": 0})
    model["Loads"] = [{"node": "c", "Fz": 10}]
    book.load(model)
    assert book.array(f'FRAME_SOLVE({MODEL};"Reactions";;$Links.A:C)')[1][3:] == pytest.approx([-10, 30])
    book.press("Solve")
    assert book.contents("Reactions")[1][3:] == pytest.approx((-10, 30))
