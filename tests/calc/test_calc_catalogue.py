"""CATALOGUE_VALUE, against published tables."""
import pytest
from pytest import approx

NOT_AVAILABLE = 32767


@pytest.mark.parametrize("arguments, expected", [
    ('"IPE 400";"A"', 8446), ('"ipe400";"Iy";"cm4"', 23130), ('"HE 300 A";"Wel,z";"cm³"', 420.6),
    ('"IPE 400";"mass"', 66.3), ('"W14X90";"mass";"lb/ft"', 90), ('"W14X90";"Ix";"in4"', 999),
    ('"W14X90";"Sy";"in^3"', 49.9), ('"L 120x80x8";"Iv";"cm4"', 46.39), ('"L 120x80x8";"Iz";"cm4"', 80.76),
    ('"S355";"fy"', 355), ('"A992";"E";"ksi"', 29000), ('"C30/37";"nu"', 0.2), ('"GL24h";"density";A1', 420)])
def test_values(sheet, arguments, expected):
    assert sheet.value(f"CATALOGUE_VALUE({arguments})") == approx(expected, rel=0.01)


@pytest.mark.parametrize("arguments, words", [
    ('"IPE 400";"E"', "it has"), ('"C30/37";"fy"', "it has"), ('"IPE 400";"A";"cm4"', "not a unit"),
    ('"W14X90";"Iy"', "I major"), ('"IPE 400";"iy"', "gyration"), ('"IPE 400";"Wpl"', "it has")])
def test_refusals(sheet, arguments, words):
    assert words in sheet.refusal(f"CATALOGUE_VALUE({arguments})")


def test_an_unknown_name_gets_its_nearest(sheet):
    assert "IPE 400" in sheet.refusal('CATALOGUE_VALUE("IPE 410";"A")', NOT_AVAILABLE)
