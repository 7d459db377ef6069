"""Every way to join the two ends of a plane member, against the oracle."""
import itertools

import pytest

from support import oracle
from support.frames import assert_matches_oracle, chain, given
from support.product import Solved, refusal

BAR = {"E": 3e7, "nu": 0.2, "alpha": 1e-5, "width": 0.3, "depth": 0.4, "depth2": 0.5, "As": 0.02}
LOADS = [{"member": 1, "qx": 2, "qz": 5, "qz2": -1, "qm": 3, "from": 1}, {"member": 1, "dT": 5, "dTz": 9},
         *({"member": 1, "Fx": 3, "Fz": 7, "M": -4, "at": at} for at in (0, 2, 5)),
         {"node": 2, "u": 1e-5, "w": 2e-4, "φ": -1e-4}]
ENDS = ["", "u", "w", "φ", "w φ", "u w φ", "k", "w k"]  # the released directions; k is a semi-rigid joint


def columns(end, words):
    return given({"release_" + end: words.replace("k", "").strip() or None,
                  "kφ_" + end: 2e4 if "k" in words else None})


@pytest.mark.parametrize("start, end", itertools.product(ENDS, ENDS))
def test_a_pair_of_ends_is_solved_or_refused_as_loose(start, end):
    model = chain([(0, 0), (4, -3)], ["fixed", "fixed"], LOADS,
                  bar=BAR | columns("start", start) | columns("end", end))
    try:
        solution = oracle.Frame(model).solve()
    except oracle.Mechanism:
        assert "Members!" in refusal(model)
    else:
        assert_matches_oracle(Solved(model), solution, 1e-9)
