"""The page of reference values holds nothing that the tests did not write."""
import os

import pytest

from support import verification


@pytest.mark.skipif(os.environ.get("VERIFICATION") == "update", reason="the page is being rewritten")
def test_every_section_belongs_to_a_test():
    text = verification.PAGE.read_text(encoding="utf-8")
    assert text == verification.page_of(verification.sections_of(text)), verification.HOW_TO_UPDATE


def test_round_off_does_not_change_a_section_but_a_new_value_does():
    def section(ours, quantity="w"):
        return f"### Beam\n\n| {quantity} | 0.1234567 | {ours} | 0 |\n\nTest: `tests/a/b.py::c`\n"

    assert verification.says_the_same(section(0.1234567), section(0.1234568))
    assert not verification.says_the_same(section(0.1234567), section(0.12346))
    assert not verification.says_the_same(section(0.1234567), section(0.1234567, "u"))
    assert not verification.says_the_same("", section(0.1234567))


@pytest.mark.parametrize("reference, ours, cells", [
    (1.00000049, 1.00000051, "1 | 1.000001 | 0"), (2, 2.002, "2 | 2.002 | 1e-3"),
    (0, -3e-13, "0 | 0 | 0"), (0, 0.01234567, "0 | 0.01235 | 6e-4")])
def test_a_row_shows_our_own_value_without_its_round_off(reference, ours, cells):
    assert verification.table_row("w", reference, ours, largest=20) == f"| w | {cells} |"
