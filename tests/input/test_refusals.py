"""Each fault of a model gives one message, which names its cell."""
import pytest

from support.portal import assert_refused, assert_told, assert_warned, bracket, portal, put, settings, strip
from support.product import Solved, refusal, run

PORTAL_FAULTS = [
    ("Nodes", 6, {"id": "b", "x": 1, "z": 1}, "Nodes!A6", "already defined in row 3"),
    ("Nodes", 6, {"x": 1, "z": 1}, "Nodes!A6", "id is empty"),
    ("Nodes", 3, {"z": None}, "Nodes!C3", "z is empty"),
    ("Nodes", 3, {"support": "fixd"}, "Nodes!D3", "not a direction"),
    ("Nodes", 3, {"support": "roller x"}, "Nodes!D3", "not a direction"),
    ("Nodes", 3, {"kw": -1}, "Nodes!E3", "0 or more"),
    ("Nodes", 4, {"x": 0}, "Members!C3", "zero length"),
    ("Members", 3, {"end": "b"}, "Members!C3", "zero length"),
    ("Members", 3, {"end": "e"}, "Members!C3", "no node 'e'"),
    ("Members", 4, {"id": "ab"}, "Members!A4", "already defined"),
    ("Members", 3, {"E": None}, "Members!D3", "E is missing"),
    ("Members", 3, {"A": 0}, "Members!E3", "greater than 0"),
    ("Members", 3, {"I": None}, "Members!F3", "I is missing"),
    ("Members", 3, {"I": 0}, "Members!F3", "greater than 0"),
    ("Members", 3, {"nu": 3}, "Members!G3", "at most 0.5"),
    ("Members", 3, {"As": 0.001}, "Members!A1", "G is needed"),
    ("Members", 3, {"material": "S235"}, "Members!G3", "no table Materials"),
    ("Members", 3, {"hinge": "left"}, "Members!G3", "one of: none, start"),
    ("Members", 3, {"release_start": "u", "release_end": "u"}, "Members!H3", "loose"),
    ("Members", 3, {"hinge": "K–K", "release_start": "w"}, "Members!H3", "loose"),
    ("Members", 3, {"hinge": "end", "kφ_end": 500}, "Members!H3", "both hinged and semi-rigid"),
    ("Members", 3, {"A": None, "width": 0.2, "depth": 0.4, "tw": 0.01}, "Members!A1", "need a shape"),
    ("Members", 3, {"A": None, "shape": "tube", "depth": 0.1, "tw": 8}, "Members!I3",
     "thicker than the radius"),
    ("Members", 3, {"depth2": 0.4, "depth": None}, "Members!H3", "needs a depth"),
    ("Loads", 3, {"member": "cb"}, "Loads!B3", "no member 'cb'"),
    ("Loads", 3, {"node": "b"}, "Loads!B3", "both a node and a member"),
    ("Loads", 3, {"member": None}, "Loads!E3", "names none"),
    ("Loads", 2, {"qz": 1}, "Loads!E2", "qz acts on a member"),
    ("Loads", 2, {"at": 1}, "Loads!F2", "at places a force"),
    ("Loads", 2, {"axes": "local"}, "Loads!F2", "can only be global"),
    ("Loads", 2, {"w": 0.01}, "Loads!F2", "not held in w"),
    ("Loads", 3, {"at": 2}, "Loads!F3", "at places a force"),
    ("Loads", 3, {"Fx": 2}, "Loads!B3", "needs at"),
    ("Loads", 3, {"Fx": 2, "at": 6.001}, "Loads!F3", "off member 'bc'"),
    ("Loads", 3, {"from": -1}, "Loads!F3", "off member"),
    ("Loads", 3, {"from": 4, "to": 2}, "Loads!G3", "greater than from"),
    ("Loads", 3, {"dT": 20}, "Loads!F3", "no alpha"),
    ("Loads", 3, {"gz": 9.81}, "Loads!F3", "no density"),
    ("Loads", 4, {"gz": 9.81}, "Loads!F4", "nothing has one"),
    ("Combinations", 2, {"combination": "C", "case": "snow", "factor": 1}, "Combinations!B2",
     "no case 'snow'"),
    ("Combinations", 2, {"combination": "C", "case": 1, "factor": None}, "Combinations!C2",
     "factor is empty"),
    ("Combinations", 2, {"combination": 1, "case": 1, "factor": 1}, "Combinations!A2", "name of a load case"),
    ("Combinations", 2, {"combination": "C", "case": "C", "factor": 1}, "Combinations!B2",
     "is a combination"),
    ("Combinations", 2, {"combination": "C", "case": 1}, "Combinations!A1", "no column 'factor'"),
    ("Springs", 2, {"id": 1, "start": "b", "k": 5}, "Springs!A2", "needs a direction"),
    ("Springs", 2, {"id": 1, "start": "b", "end": "b", "k": 5}, "Springs!C2", "at one node"),
    ("Springs", 2, {"id": 1, "start": "b", "end": "d"}, "Springs!A2", "no stiffness"),
    ("Supports", 2, {"node": "d", "support": "φ", "angle": 30}, "Supports!A2", "other axes"),
    ("Groups", 2, {"group": "top", "node": "e"}, "Groups!B2", "no node 'e'"),
    ("Groups", 2, {"group": "b", "node": "c"}, "Loads!A2", "both a group and"),
    ("Settings", 2, {"setting": "stations", "value": 10**9}, "Settings!B2", "from 1 to 10000"),
    ("Settings", 2, {"setting": "stations", "value": 2.5}, "Settings!B2", "whole number"),
    ("Settings", 2, {"setting": "anaylsis", "value": "modal"}, "Settings!A2", "did you mean 'analysis'"),
    ("Settings", 2, {"setting": "analysis", "value": "plastic"}, "Settings!B2", "one of: linear"),
    ("Settings", 2, {"setting": "analysis", "value": "modal"}, "Settings!B2", "needs mass"),
    ("Settings", 2, {"setting": "steps", "value": "ab xy"}, "Settings!B2", "no member 'xy'"),
] + [("Influence", 2, {"id": 1, "path": "bc", "quantity": "M", "member": "bc", **change}, place, words)
     for change, place, words in [
         ({"path": "ab cd"}, "Influence!B2", "path breaks"),
         ({"quantity": "Rz"}, "Influence!C2", "one of: N, V, M"),
         ({"node": "a"}, "Influence!C2", "either a node"),
         ({"member": None, "node": "b"}, "Influence!E2", "no support"),
         ({"at": 7}, "Influence!E2", "off member"),
         ({"direction": "-y"}, "Influence!E2", "not a direction"),
         ({"train": "lorry"}, "Influence!E2", "no train 'lorry'")]]

BRACKET_FAULTS = [
    ("Members", 2, {"G": None}, "Members!E2", "G is missing"),
    ("Members", 2, {"J": None}, "Members!I2", "J is missing"),
    ("Members", 2, {"yx": 2}, "Members!J2", "along the member"),
    ("Members", 2, {"yy": 0}, "Members!J2", "is zero"),
    ("Members", 2, {"point": 2}, "Members!J2", "on the member's line"),
    ("Members", 2, {"roll": 30, "yz": 1}, "Members!K2", "two ways"),
    ("Members", 2, {"release_start": "φx", "release_end": "rx"}, "Members!K2", "loose"),
    ("Members", 2, {"release_end": "φ"}, "Members!J2", "no meaning in a space model"),
    ("Nodes", 2, {"xx": 1, "yx": 2}, "Nodes!G2", "do not span a plane"),
    ("Nodes", 2, {"angle": 30}, "Nodes!F2", "no meaning"),
    ("Loads", 2, {"M": 2}, "Loads!E2", "no meaning"),
    ("Elements", 2, {"id": 1, "type": "T3", "nodes": "1 2 3"}, "Elements!B2", "plane element"),
]

STRIP_FAULTS = [
    ("Elements", 2, {"nodes": "1 2 4 5"}, "Elements!C2", "element '1' is"),
    ("Elements", 2, {"nodes": "1 2 5"}, "Elements!C2", "4 nodes, not 3"),
    ("Elements", 2, {"nodes": "1 2 5 5"}, "Elements!C2", "listed twice"),
    ("Elements", 2, {"nodes": "1 2 5 9"}, "Elements!C2", "no node '9'"),
    ("Elements", 2, {"n1": 1}, "Elements!F2", "given twice"),
    ("Elements", 3, {"type": "TET4"}, "Elements!B3", "solid"),
    ("Elements", 3, {"nu": None}, "Elements!E3", "nu is missing"),
    ("Elements", 3, {"nu": 0.7}, "Elements!E3", "0.5"),
    ("Elements", 3, {"thickness": 0}, "Elements!F3", "greater than 0"),
    ("Settings", 2, {"value": None}, "Elements!A2", "need the setting 'type'"),
    ("Loads", 2, {"face": "2 6"}, "Loads!B2", "not an edge of element '2'"),
    ("Loads", 2, {"face": "1 4"}, "Loads!B2", "not an edge"),
    ("Loads", 2, {"face": None}, "Loads!B2", "needs a face"),
]


@pytest.mark.parametrize("model, sheet, row, values, place, words",
                         [(portal, *fault) for fault in PORTAL_FAULTS] +
                         [(bracket, *fault) for fault in BRACKET_FAULTS] +
                         [(strip, *fault) for fault in STRIP_FAULTS])
def test_one_fault_gives_one_message(model, sheet, row, values, place, words):
    assert_refused(put(model(), sheet, row, **values), place, words)


def haunched(**values):
    return put(portal(), "Members", 3, A=None, I=None, width=0.2, depth=0.4, **values)


@pytest.mark.parametrize("values, place, words", [
    ({"haunch_start": 1}, "Members!I3", "give depth_start"),
    ({"depth_end": 0.6}, "Members!I3", "give haunch_end"),
    ({"haunch_start": 4, "haunch_end": 3, "depth_start": 0.6, "depth_end": 0.6}, "Members!J3", "shorten"),
    ({"shape": "I", "tw": 0.01, "tf": 0.02, "depth2": 0.03}, "Members!L3", "do not fit"),
])
def test_an_impossible_profile_is_refused(values, place, words):
    assert_refused(haunched(**values), place, words)


def test_a_gradient_needs_a_depth():
    assert_refused(put(put(portal(), "Members", 3, alpha=1e-5), "Loads", 3, dTz=10), "Loads!F3", "no depth")


def test_members_are_refused_in_an_axisymmetric_model():
    model = put(strip(), "Members", 2, id=1, start=3, end=6, E=1, A=1, I=1)
    assert_refused(put(model, "Settings", 2, value="axisymmetric"), "Members!A2", "not a ring")


def test_independent_faults_are_all_listed():
    model = put(put(portal(), "Nodes", 2, x="zero"), "Members", 3, end="e", I=None)
    model = put(put(model, "Loads", 2, w=1), "Loads", 4, member="xy", qz=1)
    assert_told(refusal(model), ("Nodes!B2", "number"), ("Members!C3", "no node"), ("Members!F3", "missing"),
                ("Loads!F2", "not held"), ("Loads!B4", "no member"))


def test_a_fault_of_a_shared_material_or_a_header_is_told_once():
    model = portal()
    model["Members"] = [["id", "start", "end", "material", "A"]] + [row[:3] + ["steel", 1]
                                                                    for row in model["Members"][1:]]
    put(model, "Materials", 2, id="steel", E=None, nu=0.3)
    assert_told(refusal(model), ("Materials!B2", "E is missing"), ("Members!A1", "I is needed"))


@pytest.mark.parametrize("sheet, words", [("Nodes", "no sheet Nodes"), ("Members", "no sheet Members")])
def test_a_missing_sheet_is_named(sheet, words):
    model = portal()
    del model[sheet], model["Loads"]
    assert words in refusal(model)


def test_a_load_at_the_end_is_not_lost_to_rounding():
    solved = Solved({"Nodes": [{"id": 1, "x": 0.1, "support": "fixed"}, {"id": 2, "x": 0.3}],
                     "Members": [{"id": 1, "start": 1, "end": 2, "E": 1, "A": 1, "I": 1}],
                     "Loads": [{"member": 1, "Fz": 3, "at": 0.2}]})
    assert solved.row("Displacements", node=2)["w"] == pytest.approx(0.2**3, rel=1e-12)


def test_an_unloaded_mechanism_is_still_found():
    solved = Solved(put({**portal(), "Loads": []}, "Nodes", 2, support=None))
    assert run("solve", solved.path, "--print", "displacements", status=3).stdout == ""


def test_a_loose_node_is_a_warning_unless_it_orients_a_member():
    model = put(bracket(), "Nodes", 4, id=3, x=0, y=1, z=0)
    assert_warned(model, "Nodes!A4", "not used")
    solved = Solved(put(model, "Members", 2, point=3))
    assert solved.table("Displacements") and solved.messages == ""


def test_two_nodes_at_one_place_are_a_warning_unless_a_spring_joins_them():
    model = put(put(portal(), "Nodes", 6, id="e", x=6, z=-4, support="fixed"), "Members", 4, start="e")
    assert_warned(model, "Nodes!A6", "same place as node 'c'")
    solved = Solved(put(model, "Springs", 2, id=1, start="c", end="e", k=100, dz=1))
    assert solved.table("Displacements") and solved.messages == ""


def weighed(*rows):
    model = put(portal(), "Loads", 4, gz=9.81)
    for row in rows:
        put(model, "Members", row, density=7.85)
    return model


@pytest.mark.parametrize("model, place, words", [
    (weighed(2, 3), "Loads!F4", "member 'cd' has no density"),
    (put(weighed(2, 3, 4), "Nodes", 3, mass=2), "Loads!F4", "not the mass at node 'b'"),
    (settings(put(portal(), "Nodes", 3, mass=2), analysis="modal", modes=1), "Settings!B2", "and 2 more"),
    (put(portal(), "Springs", 2, id=1, start="b", end="d", k=5, dx=1), "Springs!E2", "off the line"),
    (put(haunched(depth2=0.6), "Members", 3, I=1e-3), "Members!F3", "stays the same"),
    (settings(portal(), author="me"), "Settings!A2", "not a setting"),
    (settings(portal(), type="plane stress"), "Settings!B2", "no effect"),
    ({**portal(), "Combinations": [["combination", "case", "factor"], ["C", 1, 1], ["C", 1, 2]]},
     "Combinations!C3", "twice"),
])
def test_a_doubt_is_a_warning(model, place, words):
    assert_warned(model, place, words)
