"""What links and beds mean to spans, storeys and the second look."""
import pytest

from support.product import Solved

STEEL = {"E": 2e8, "A": 0.01, "I": 1e-4}


def members(*ends, **more):
    return [{"id": a + b, "start": a, "end": b, **STEEL, **more} for a, b in ends]


def nodes(**places):
    return [dict(zip(("id", "x", "y", "support"), (name, *place))) for name, place in places.items()]


def spans(model):
    return {row["member"]: row["span"] for row in Solved(model).table("Deflections")}


def test_a_diaphragm_does_not_divide_a_beam():
    model = {"Nodes": nodes(a=(0, 0, "fixed"), b=(0, 4), m=(3, 4), c=(6, 4), d=(6, 0, "fixed"), t=(8, 4)),
             "Members": members("ab", "bm", "mc", "cd", "ct"), "Loads": [{"node": "m", "Fy": -1}]}
    tied = {**model, "Links": [{"node": "m c t", "master": "b", "type": "diaphragm"}]}
    assert spans(tied) == spans(model) == {"ab": 4, "bm": 6, "mc": 6, "cd": 4, "ct": 2}


@pytest.mark.parametrize("end, span", [((3, -1, "fixed"), 3), ((3, -1), 6)])
def test_a_link_props_a_beam_if_it_leads_somewhere(end, span):
    model = {"Nodes": nodes(a=(0, 0, "pinned"), m=(3, 0), b=(6, 0, "roller"), e=end),
             "Members": members("am", "mb"), "Loads": [{"member": "am", "qy": -1}],
             "Links": [{"node": "m", "master": "e", "type": "rigid"}]}
    assert spans(model) == {"am": span, "mb": span}


def test_columns_that_only_diaphragms_join_have_storeys():
    model = {"Nodes": nodes(a=(0, 0, "fixed"), h=(0, 1), b=(0, 3), c=(0, 6), d=(5, 0, "fixed"), e=(5, 3),
                            f=(5, 6)),
             "Members": members("ah", "hb", "bc", "de", "ef"), "Loads": [{"node": "c", "Fx": 2}],
             "Diaphragms": [{"node": "e", "master": "b"}, {"node": "f", "master": "c"}]}
    drifts = {row["level"]: row["drift x"] for row in Solved(model).table("Drifts")}
    first = 3**2 * (3 * 6 - 3) / (6 * 2e4)  # each column is a cantilever with a force of 1 at its tip
    assert drifts == pytest.approx({3: first, 6: 6**3 / (3 * 2e4) - first})


def test_a_foundation_beam_is_one_span_and_draws_no_warning():
    model = {"Nodes": nodes(a=(0, 0, "u"), m=(4, 0), b=(10, 0)),
             "Settings": [["force", "kN"], ["length", "m"]],
             "Members": members("am", "mb", foundation=2e4, A=None), "Loads": [{"member": "all", "q": 50}]}
    assert spans(model) == {"am": 10, "mb": 10}
    solved = Solved(model)
    assert solved.row("Displacements", node="m")["v"] == pytest.approx(-50 / 2e4)
    assert solved.messages == ""


def test_a_pile_is_no_storey_and_does_not_hang():
    pile = {"Nodes": nodes(a=(0, 0, "roller"), p=(0, -8)),
            "Members": members("ap", foundation=1e4, density=2.5),
            "Loads": [{"gy": -9.81}, {"node": "a", "Fx": 5}]}
    solved = Solved(pile)
    solved.table("Displacements")
    assert solved.messages == ""
    pile["Nodes"] += nodes(t=(0, 3))
    pile["Members"] += members("at", density=0)
    assert [row["level"] for row in Solved(pile).table("Drifts")] == [3]
