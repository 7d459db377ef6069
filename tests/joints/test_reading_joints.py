"""Reading links, rigid ends, beds, lift-off and one-way springs: what is refused, and where."""
import pytest

from support.product import Solved, refusal


def portal(**more):
    """A fixed portal a-b-c-d, with y up."""
    return {"Nodes": [{"id": "a", "x": 0, "y": 0, "support": "fixed"}, {"id": "b", "x": 0, "y": 4},
                      {"id": "c", "x": 6, "y": 4}, {"id": "d", "x": 6, "y": 0, "support": "fixed"}],
            "Members": [{"id": ends, "start": ends[0], "end": ends[1], "E": 2e8, "A": 0.01, "I": 1e-4}
                        for ends in ("ab", "bc", "cd")],
            "Loads": [{"node": "b", "Fx": 10}], **more}


def links(*rows):
    return [dict(zip(("node", "master", "type"), row)) for row in rows]


def messages(model):
    solved = Solved(model)
    solved.table("displacements")
    return solved.messages


@pytest.mark.parametrize("rows, cell, words", [
    ([("a", "b", "u")], "A2", "as its support holds it"),
    ([("b", "b", "rigid")], "B2", "its own master"),
    ([("b", "c", "u"), ("b", "a", "rigid")], "A3", "already follows node 'c' in u, by Links!A2"),
    ([("b", "c", "u"), ("c", "b", "u")], "A3", "circle"),
    ([("b", "c", "stiff")], "C2", "type rigid, diaphragm, or any of u v φ"),
    ([("b", "c", "w")], "C2", "has no meaning"),
    ([("b", "c", "rigid u")], "C2", "must stand alone"),
    ([("b", "c", "none")], "C2", "ties nothing"),
    ([("b", "e", "u")], "B2", "'e'"),
    ([("b", "c", "u"), ("b", None, "v")], "B3", "master is empty"),
])
def test_a_faulty_link_is_refused_at_its_cell(rows, cell, words):
    said = refusal(portal(Links=links(*rows)))
    assert f"Links!{cell}" in said and words in said


@pytest.mark.parametrize("angle, direction, is_refused",
                         [(0, "u", False), (30, "u", True), (90, "u", True), (90, "v", False)])
def test_a_link_minds_the_axes_of_a_support(angle, direction, is_refused):
    model = portal(Links=links(("c", "b", direction)))
    model["Nodes"][2].update(support="roller", angle=angle)
    if is_refused:
        assert "as its support holds it" in refusal(model)
    else:
        assert "Links" not in messages(model)


@pytest.mark.parametrize("change, words", [
    ({"rigid_start": 3, "rigid_end": 3}, "the rigid ends take 6 of member 'bc'"),
    ({"rigid_start": "60%", "rigid_end": "50%"}, "the rigid ends take 6.6"),
    ({"rigid_start": -0.2}, "0 or more"),
    ({"ez": 0.2}, "ez has no meaning"),
    ({"foundation": 100, "only": "compression"}, "cannot go slack"),
    ({"foundation": 100, "hinge": "both", "I": None}, "bends on its foundation"),
    ({"A": "rigid", "only": "tension"}, "cannot keep its length"),
    ({"A": "∞", "release_end": "u"}, "cannot keep its length"),
])
def test_a_faulty_member_is_refused_in_its_row(change, words):
    model = portal()
    model["Members"][1].update(change)
    said = refusal(model)
    assert words in said and len(said.splitlines()) == 1, said


@pytest.mark.parametrize("support, more, words", [
    ("u lift-off", [], "does not hold it up"),
    ("roller lift-off", [{"node": "c", "support": "pinned"}], "holds it down"),
    ("roller lift-off", [{"node": "c", "kv": 100}], "holds it down"),
    ("rollr lift-off", [], "'rollr' is not a direction"),
])
def test_a_support_that_cannot_lift_off_is_refused(support, more, words):
    model = portal(Supports=more)
    model["Nodes"][2]["support"] = support
    said = refusal(model)
    assert "Nodes!D4" in said and words in said


def test_a_one_way_spring_has_no_rotational_stiffness():
    spring = {"id": 1, "start": "b", "dx": 1, "k": 10, "kφ": 5, "only": "tension"}
    assert "Springs!F2" in refusal(portal(Springs=[spring]))


def test_a_compression_spring_above_its_node_is_warned_of():
    spring = {"id": 1, "start": "b", "dy": 1, "k": 10, "only": "compression"}
    assert "only pushes it down" in messages(portal(Springs=[spring]))
    assert "warning" not in messages(portal(Springs=[{**spring, "dy": -1}]))
