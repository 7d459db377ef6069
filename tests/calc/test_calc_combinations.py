"""Cases and formulas of combinations, as ranges of FRAME_SOLVE and as sheets for the menu."""
import pytest

from support.calc import MODEL

# A simple span of 8, whose reactions are 40 in G and 20 in Q.
BEAM = {"Nodes": [{"id": 1, "x": 0, "support": "pinned"}, {"id": 2, "x": 8, "support": "roller"}],
        "Members": [{"id": 1, "start": 1, "end": 2, "E": 1e6, "A": 1, "I": 0.01}],
        "Loads": [{"case": "G", "member": 1, "qz": 10}, {"case": "Q", "member": 1, "qz": 5}],
        "Cases": [{"case": "G", "type": "dead"}, {"case": "Q", "type": "live"}],
        "Combinations": [{"name": "Own", "formula": "1,2 G + 1.6 Q", "set": "ULS"}],
        "Settings": [{"setting": "combinations", "value": "EN 1990"}]}
REACTIONS = {"G": 40, "Q": 20, "Own": 80, "1.35 G": 54, "1.35 G + 1.5 Q": 84, "1.0 G": 40,
             "1.0 G + 1.5 Q": 70, "1.00 G": 40, "1.0 G + 1.0 Q": 60}


def reactions_in(table):
    header = next(row for row in table if "node" in row)
    case, node, Rz = (header.index(name) for name in ("case", "node", "Rz"))
    return {row[case]: -row[Rz] for row in table if row[node] == 1}


def test_ranges_are_known_by_their_headers(book):
    book.load(BEAM)
    more = "$Cases.A1:B9;$Combinations.A1:C9;$Settings.A1:B9"
    assert reactions_in(book.array(f'FRAME_SOLVE({MODEL};"Reactions";;{more})')) == pytest.approx(REACTIONS)
    one = book.array(f'FRAME_SOLVE({MODEL};"Reactions";"1.35 G + 1.5 Q";{more})')
    assert reactions_in(one) == pytest.approx({"1.35 G + 1.5 Q": 84})


def test_the_menu_reads_them_too(book):
    book.load(BEAM).press("Solve")
    assert reactions_in(book.contents("Reactions")) == pytest.approx(REACTIONS)
