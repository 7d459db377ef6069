"""Layouts that are easy to misread: each is read as it is meant, or gets a message at its cell."""
import pytest

from support.portal import assert_refused, assert_same, assert_warned, messages_of, portal, put
from support.product import Solved, refusal

PUSH = [["node", "Fx"], ["c", 4]]


def on_one_sheet(*more):
    nodes, members, loads = portal().values()
    return {"Frame": [["Nodes"], *nodes, [], ["Members"], *members, [], ["Loads"], *loads, [], *more]}


def reactions_of(model):
    return Solved(model).table("Reactions")


def with_flags(*rows):
    model = portal()
    model["Nodes"] = [row[:3] for row in model["Nodes"]]
    return {**model, "Supports": [["node", "ux", "uz", "ry"], *rows]}


@pytest.mark.parametrize("title", ["Loads (old)", "Reactions by hand", "Equivalent nodal loads", "Check"])
def test_a_table_that_only_has_the_headings_of_loads_is_not_added(title):
    model = on_one_sheet([title], *PUSH)
    assert_warned(model, "Frame!A21", "belong to no input table")
    assert reactions_of(model) == reactions_of(portal())


@pytest.mark.parametrize("name, header", [
    ("Gusts", ["Node", "Wind force [kN]"]), ("Drift", ["Member", "s [kN/m]"]), ("Lasten", ["Knoten", "Fx"]),
    ("Roof", ["Beam", "Intensity"]), ("Elastic supports", ["Node", "k"])])
def test_a_sheet_with_half_a_header_is_named(name, header):
    assert_warned({**portal(), name: [header, ["c", 4]]}, name, "this sheet is not read")


@pytest.mark.parametrize("name, header", [
    ("Sizing", ["Member", "Axial force [kN]", "NRd [kN]"]), ("Prices", ["Item", "Cost", "Mass [kg]"]),
    ("Output", ["Knoten", "Fx", "Fz"])])
def test_a_side_calculation_is_left_alone(name, header):
    assert_same({**portal(), name: [header, ["ab", 4, 5]]}, portal())


def test_cases_typed_as_rows_are_not_added_up():
    model = {**portal(), "Loads": [["node", "Fx"], ["Dead"], ["b", 1], ["Wind"], ["c", 2]]}
    messages = refusal(model)
    assert "Loads!A2: 'Dead' is no node" in messages and "Loads!A4: 'Wind' is no node" in messages


def test_zero_beside_free_may_mean_held():
    assert_refused(with_flags(["a", "fixed", "fixed", 0], ["d", "fixed", "fixed", "free"]), "Supports!B2",
                   "both 0 and a word for free")


def test_x_beside_zero_may_be_an_unknown():
    model = with_flags(["a", 0, 0, 0], ["b", "x", "x", "x"], ["c", "x", "x", "x"], ["d", 0, 0, 0])
    assert_warned(model, "Supports!B1", "1 is taken to mean held")
    assert_same(with_flags(["a", "x", "x", "x"], ["d", "x", "x", 0]), portal())


def test_reversed_flags_of_a_truss_put_its_loads_on_supports():
    model = {"Nodes": [["id", "x", "y", "ux", "uy"], [1, 0, 0, 0, 0], [2, 4, 0, 1, 0], [3, 2, 3, 1, 1]],
             "Members": [["id", "start", "end", "E", "A", "hinge"],
                         *([i, i, i % 3 + 1, 2e8, 1e-3, "both"] for i in (1, 2, 3))],
             "Loads": [["node", "Fy"], [3, -20]]}
    assert_warned(model, "Nodes!D1", "every load then goes straight into a support")


def test_hinge_as_a_support_between_members_is_in_doubt():
    assert_warned(put(portal(), "Nodes", 3, support="hinge"), "Nodes!D3", "read as a pinned support")
    assert_same(put(portal(), "Nodes", 5, support="hinge"), portal())


@pytest.mark.parametrize("remark, contradicts", [
    ("Upward loads are positive", True), ("Moments: clockwise +ve", True), ("Downward is positive", False),
    ("Moments counter-clockwise positive", False), ("Upward loads are negative", False)])
def test_a_remark_on_signs_is_named_if_it_is_not_ours(remark, contradicts):
    model = portal()
    model["Loads"].insert(0, [remark])
    if contradicts:
        assert_warned(model, "Loads!A1", "this remark on signs is not read")
    else:
        assert_same(model, portal())


def test_the_mass_from_a_steel_table_is_no_load():
    model = put(portal(), "Members", 3, **{"w [kg/m]": 42.2})
    assert_warned(model, "Members!G1", "the section's own weight")
    assert reactions_of(model) == reactions_of(portal())


def test_q_on_a_column_alone_may_be_meant_across_it():
    assert_warned(put(portal(), "Loads", 4, member="ab", q=3), "Loads!F4", "along this upright member")
    model = portal()
    for row in 2, 3, 4:
        put(model, "Members", row, q=3)
    assert messages_of(model) == ""


def test_the_name_of_a_rolled_section_is_no_rectangle():
    model = {**portal(), "Sections": [["id", "h", "b"], ["HEA 200", 0.19, 0.2]]}
    model["Members"] = [["id", "start", "end", "E", "section"],
                        *(row[:4] + ["HEA 200"] for row in model["Members"][1:])]
    assert_warned(model, "Sections!B2", "taken as a solid rectangle")


def test_numbered_supports_lie_on_the_nodes_that_they_name():
    model = {
        **with_flags(), "Supports": [["No.", "On nodes", "support"], [1, "a", "fixed"], [2, "d", "pinned"]]
    }
    assert_same(model, portal())


def test_loads_beside_the_nodes_do_not_go_to_the_node_of_their_row():
    model = portal()
    model["Nodes"][0] += [None, "node", "Fx"]
    model["Nodes"][2] += [None, None, "c", 4]
    assert "Nodes!G1: warning: the column 'Fx' is not read (it belongs to a second table" in messages_of(
        model)
    assert reactions_of(model) == reactions_of(portal())


def test_x1_and_x2_bound_a_load():
    assert_same(put(portal(), "Loads", 3, x1=1, x2=4), put(portal(), "Loads", 3, **{"from": 1, "to": 4}))


@pytest.mark.parametrize("sheet, heading, value, words", [
    ("Loads", "length", 2, "it runs to its member's end"), ("Loads", "Factor", 2, "with a factor of 1"),
    ("Loads", "Load", "G", "not sorted into load cases"), ("Loads", "Type", "UDL", "Fx is a single force"),
    ("Members", "F [cm2]", 50, "rename it to A"), ("Members", "t", 0.008, "a solid rectangle"),
    ("Members", "W [cm3]", 557, "lacks this modulus"), ("Nodes", "hinge", "yes", "in Members")])
def test_an_unread_column_says_what_stands_in_its_place(sheet, heading, value, words):
    assert words in messages_of(put(portal(), sheet, 3, **{heading: value}))


def test_a_plane_frame_with_three_coordinates_is_told_so():
    model = portal()
    for row in range(2, 6):
        put(model, "Nodes", row, y=0)
    assert "Nodes!E1: warning: this coordinate is 0 throughout" in refusal(model)
