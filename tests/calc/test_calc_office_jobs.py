"""The three office jobs from the menu and from formulas, against the command line."""
import pytest

from support.calc import MODEL, assert_printed_by_the_command_line, model_of
from support.product import Solved

TABLES = ["Envelope", "Reaction envelope", "Force envelope", "Deflections", "Member stresses", "Properties"]
MORE = "$Cases.A1:E9;$Settings.A1:B9"


@pytest.mark.parametrize("template", ["portal", "concrete-beam", "building"])
def test_solving_twice_gives_the_command_line_s_tables(book, template):
    model = model_of(template)
    book.load(model).press("Solve")
    book.press("Solve")
    for table in TABLES:
        assert_printed_by_the_command_line(book.contents(table), Solved(model), table)
    assert "None." in [row[0] for row in book.contents("Summary")]


def test_a_formula_takes_a_set_as_its_case(book):
    model = model_of("portal")
    book.load(model)
    solved = Solved(model)
    drift = solved.table("Drifts")[-1]
    for arguments, expected in [
        ('"Envelope";"R1";"min";"SLS";"M"',
         solved.row("Envelope", member="R1", quantity="M", set="SLS")["min"]),
        ('"Reaction envelope";"A";"max";"uls";"Rz"',
         solved.row("Reaction envelope", node="A", quantity="Rz", set="ULS")["max"]),
        ('"Force envelope";"C1";"M min";"ULS";3',
         solved.row("Force envelope", member="C1", position=3, set="ULS")["M min"]),
        (f'"Drifts";6;"drift x";"{drift["case"]}";', drift["drift x"]),
        ('"Deflections";"R1";"ratio";"S";', solved.row("Deflections", case="S", member="R1")["ratio"]),
    ]:
        assert book.value(f"FRAME_VALUE({MODEL};{arguments};{MORE})") == pytest.approx(expected, rel=1e-9)
    assert "such as ULS" in book.refusal(f'FRAME_VALUE({MODEL};"Envelope";"R1";"min";;"M";{MORE})')
    rows = book.array(f'FRAME_SOLVE({MODEL};"Drifts";"SLS";{MORE})')
    assert len(rows) == 1 + 8
