"""Supports, hinges, sections and loads in the forms that people give them."""
import openpyxl
import pytest

from support.portal import (assert_refused, assert_same, assert_told, assert_warned, bracket, messages_of,
                            portal, put, rename, settings)
from support.product import Solved, refusal, write_model


def with_supports(*rows):
    model = portal()
    model["Nodes"] = [row[:3] for row in model["Nodes"]]
    return {**model, "Supports": list(rows)}


@pytest.mark.parametrize("header, fixed, pinned", [
    (["x", "z", "rot"], ["x", "x", "x"], ["x", "x"]),
    (["Rx", "Rz", "M"], [1, 1, 1], [1, 1, 0]),
    (["Rx", "Ry", "Rz"], [1, 1, 1], [1, 0, 1]),
    (["U1", "U2", "U3", "R1", "R2", "R3"], ["Yes"] * 6, ["Yes", "Yes", "Yes", "No", "No", "No"]),
    (["Fx", "Fz", "My"], ["R", "R", "R"], ["R", "R", "free"]),
    (["fix x", "fix z", "fix θ"], ["✓", "✓", "✓"], ["✓", "✓", "-"]),
])
def test_a_column_for_each_held_direction(header, fixed, pinned):
    assert_same(with_supports(["node", *header], ["a", *fixed], ["d", *pinned], ["b"], ["c"]), portal())


@pytest.mark.parametrize("rows, place, words", [
    ([["node", "u", "w", "φ"], ["a", 0, 0, 0], ["d", 0, 0]], "Supports!B2", "only 0"),
    ([["node", "u", "w", "φ"], ["a", 1, 1, 1], ["d", 1, 0.01]], "Supports!C3", "may be a displacement"),
    ([["node", "ux (1=free)", "uz"], ["a", 0, 0], ["d", 1, 0]], "Supports!B1", "1 means held"),
    ([["node", "ux", "uy", "ry"], ["a", 1, 1, 1], ["d", 1, 1, 0]], "Supports!C1", "no meaning"),
    ([["node", "ux", "uz"], ["a", 1, "F"], ["d", 1, 1]], "Supports!C2", "cannot be 'F'"),
])
def test_flags_that_might_mean_something_else_are_refused(rows, place, words):
    assert_refused(with_supports(*rows), place, words)


def test_ones_that_seem_to_mean_free_are_a_warning():
    model = with_supports(["node", "ux", "uz", "ry"], ["a", 0, 0, 0], ["b", 1, 1, 1], ["c", 1, 1, 1],
                          ["d", 0, 0, 0])
    assert_warned(model, "Supports!B1", "1 is taken to mean held")


def test_displacements_noted_beside_the_nodes_are_no_supports():
    model = put(put(portal(), "Nodes", 2, w=0), "Nodes", 3, w=0.002)
    assert_warned(model, "Nodes!E1", "not read")
    assert Solved(model).table("Reactions") == Solved(portal()).table("Reactions")


def test_a_mechanism_points_to_the_column_of_supports_that_was_not_read():
    errors = [line for line in refusal(rename(portal(), "Nodes", support="Auflager"), 3).splitlines()
              if "warning" not in line]
    assert len(errors) == 1 and "Nodes!D1" in errors[0]


@pytest.mark.parametrize("sheet, heading, value, lacks, advice", [
    ("Nodes", "Wind force", 3, "lacks these loads", "rename it to Fx, Fz or M"),
    ("Nodes", "Held?", "all ways", "lacks these supports", "rename it to support"),
    ("Members", "End connection", "bolted", "lacks these hinges", "rename it to hinge"),
    ("Members", "Snow", 2, "lacks these loads", "qz or q"),
    ("Members", "Iu", 5e4, "lacks this stiffness", "rename it to I"),
    ("Members", "Fy", 355, "needs a column at", "rename it to"),
    ("Loads", "Direction", "X", "along the axis of its own column", "rename it to"),
])
def test_an_unread_column_says_once_what_the_model_lacks(sheet, heading, value, lacks, advice):
    words = messages_of(put(put(portal(), sheet, 2, **{heading: value}), sheet, 3, **{heading: value}))
    assert len(words.splitlines()) == 1 and lacks in words
    assert words.index(advice) < words.index("'note'")


def test_one_cause_gives_one_message():
    loads = [["node", "Magnitude"], ["b", 1], ["c", 2], ["d", 3]]
    assert_refused({**portal(), "Loads": loads}, "Loads!B1", "rename it to")
    model = portal()
    for row in (2, 3, 4):
        put(model, "Members", row, E=None)
    assert_refused(model, "Members!D2", "also in 2 more rows")


@pytest.mark.parametrize("rows", [
    [["member", "end"], ["bc", "start"], ["bc", "end"]],
    [["Member", "i", "j"], ["bc", "x", "x"], ["ab", None, None]],
    [["member", "type"], ["bc", "truss"]],
    [["member", "release_start", "release_end"], ["bc", "φ", True]],
])
def test_hinges_on_a_sheet_of_their_own(rows):
    assert_same({**put(portal(), "Members", 3, I=None), "Releases": rows},
                put(portal(), "Members", 3, hinge="both"), "End forces")


def test_a_hinge_on_an_unknown_member_is_refused():
    assert_refused({**portal(), "Hinges": [["member", "hinge"], ["bc, xy", "end"]]}, "Hinges!A2",
                   "no member 'xy'")


def test_an_unknown_type_of_member_is_a_warning():
    assert_warned(put(put(portal(), "Members", 2, type="column"), "Members", 3, type="tie"), "Members!G3",
                  "as frame")


def tip_drop(axis, **section):
    """Of a cantilever of 2 under a load of 3, times E: 8 / I."""
    solved = Solved({"Nodes": [{"id": 1, "x": 0, axis: 0, "support": "fixed"}, {"id": 2, "x": 2, axis: 0}],
                     "Members": [{"id": 1, "start": 1, "end": 2, "E": 1e9, **section}],
                     "Loads": [{"node": 2, "F" + axis: 3}]})
    return 8e-9 / solved.row("Displacements", node=2)["v" if axis == "y" else "w"], solved.messages


@pytest.mark.parametrize("axis", "yz")
@pytest.mark.parametrize("section, bends_by", [
    ({"A": 1, "Iy": 5, "h": 1, "b": 1}, 5), ({"A": 1, "Iz": 5, "h": 1, "b": 1}, 5), ({"A": 1, "Ix": 5}, 5),
    ({"A": 1, "Ix": 5, "Iy": 2}, 5), ({"A": 1, "Ix": 5, "Iy": 2, "roll": 90}, 2),
    ({"A": 1, "I major": 5, "I minor": 2, "roll": 180}, 5), ({"A": 1, "I33": 5, "I22": 2, "roll": -90}, 2),
    ({"h": 0.6, "b": 0.2, "roll": 90}, 0.6 * 0.2 ** 3 / 12),
])
def test_the_second_moment_that_a_plane_member_bends_by(axis, section, bends_by):
    assert tip_drop(axis, **section) == (pytest.approx(bends_by), "")


def test_bending_about_the_weaker_axis_is_a_warning():
    assert tip_drop("z", A=1, Ix=0.1, Iy=5, Iz=2) == (pytest.approx(5), "")
    bends_by, words = tip_drop("y", A=1, Iy=5, Iz=2)
    assert bends_by == pytest.approx(2) and "Members!G2" in words and "weaker" in words
    model = rename(portal(), "Members", I="Iy")
    for row in (2, 3, 4):
        put(model, "Members", row, Iz=1)
    assert_warned(model, "Members!F2", "weaker")
    assert_same(settings(model, silence="weak axis"), portal())


def test_a_steel_table_without_its_second_moment_is_no_solid_rectangle_in_silence():
    assert "solid rectangle" in tip_drop("z", A=0.008, h=0.4, b=0.18)[1]


@pytest.mark.parametrize("names", [{"Iy": "I major", "Iz": "I minor"}, {"Iy": "Ix", "Iz": "Iy"}, {"J": "Ix"}])
def test_second_moments_in_space(names):
    assert_same(rename(bracket(), "Members", **names), bracket())


def test_a_members_own_second_moment_wins_over_its_sections():
    model = put(portal(), "Members", 3, section="s")
    assert_same({**model, "Sections": [["id", "Ix", "Iy"], ["s", 1, 0.5]]}, portal())


def test_a_section_may_name_its_material():
    model = put(portal(), "Members", 3, section="s", E=None)
    model |= {"Sections": [["id", "material"], ["s", "S235"]], "Materials": [["id", "E"], ["S235", 2.1e8]]}
    assert_same(model, portal())


@pytest.mark.parametrize("force, length, size", [("kN", "m", 1), ("kN", "mm", 1e3), ("kN", "ft", 1 / 0.3048)])
def test_self_weight_is_the_unit_weight_times_the_volume(force, length, size):
    model = {"Nodes": [["id", "x [m]", "support"], [1, 0, "fixed"], [2, 4]],
             "Members": [["id", "start", "end", "E [GPa]", "b [m]", "h [m]", "unit weight [kN/m3]"],
                         [1, 1, 2, 30, 0.2, 0.5, 25]],
             "Loads": [["self weight"], [1.1]]}
    reaction = Solved(settings(model, force=force, length=length)).row("Reactions", node=1)
    assert (reaction["Rz"], reaction["M"]) == pytest.approx((-11, 22 * size))


def test_self_weight_needs_units():
    model = put(put(portal(), "Members", 2, density=7.85), "Loads", 4, **{"self weight": "yes"})
    assert_refused(model, "Loads!F4", "needs units")


def test_q_is_downward_and_says_so_when_that_seems_forgotten():
    assert_same(rename(portal(), "Loads", qz="udl"), portal())
    assert_warned(put(rename(portal(), "Loads", qz="q"), "Loads", 3, q=-7.5), "Loads!E3", "act upward")
    assert_warned(put(portal(), "Loads", 3, q=5), "Loads!F3", "gives qz")
    assert_refused(put(rename(portal(), "Loads", qz="q"), "Loads", 3, axes="local"), "Loads!F3",
                   "cannot be local")


def test_all_and_lists():
    each = {**portal(), "Loads": [["member", "qx"], ["ab", 1], ["bc", 1], ["cd", 1]]}
    assert_same({**portal(), "Loads": [["member", "qx"], ["All", 1]]}, each)
    assert_same({**portal(), "Loads": [["member", "qx"], ["posts; bc", 1]],
                 "Groups": [["group", "member"], ["posts", "ab"], ["posts", "cd"]]}, each)
    assert_warned({**portal(), "Loads": [["member", "qx"], ["ab bc ab", 1]]}, "Loads!A2", "listed twice")


def test_an_id_wins_over_a_list_and_over_all():
    for name in ["all", "ab cd", "ab, cd"]:
        assert_same(put(put(portal(), "Members", 3, id=name), "Loads", 3, member=name), portal())


def test_a_cell_shown_as_a_percentage_is_a_share_also_in_the_result_workbook(tmp_path):
    path = write_model(tmp_path / "model.xlsx", put(portal(), "Loads", 3, **{"from": 0.25, "to": "50 %"}))
    book = openpyxl.load_workbook(path)
    book["Loads"]["F3"].number_format = "0.0%"
    book.save(path)
    expected = put(portal(), "Loads", 3, **{"from": 1.5, "to": 3})
    assert_same(path, expected)
    Solved(path, "-o", tmp_path / "results.xlsx").table("Reactions")
    assert_same(tmp_path / "results.xlsx", expected)
    assert_same(put(portal(), "Loads", 3, **{"from [%]": 25, "to [%]": 50}), expected)
    assert_refused(put(portal(), "Loads", 3, to="120%"), "Loads!F3", "0% to 100%")


@pytest.mark.parametrize("to, is_the_end", [(10.112, True), (10.1119, True), (10.113, False), (10.12, False)])
def test_a_length_rounded_past_the_end_is_the_end(to, is_the_end):
    model = put(portal(), "Nodes", 4, x=10, z=-5.5)  # bc is 10.11187 long
    rounded = put(put(portal(), "Nodes", 4, x=10, z=-5.5), "Loads", 3, to=to)
    if is_the_end:
        assert_same(rounded, model)
    else:
        assert_refused(rounded, "Loads!F3", "off member")


def test_rows_numbered_in_advance_are_skipped_unless_something_refers_to_them():
    model = put(put(portal(), "Nodes", 6, id="e"), "Members", 5, id="de")
    model["Loads"] += [["a"], ["c"]]
    assert_same(model, portal())
    assert_refused(put(model, "Members", 4, end="e"), "Nodes!A6", "holds only its id")


def test_factors_with_a_column_for_each_combination():
    rows = {**portal(), "Combinations": [["combination", "case", "factor"], ["A", 1, 1.5], ["B", 1, -1]]}
    assert_same({**portal(), "Combinations": [["case", "A", "B"], [1, 1.5, -1]]}, rows)
    assert_refused({**portal(), "Combinations": [["combination", 1, "Snow"], ["A", 1, 1], ["B", 1, 2]]},
                   "Combinations!C1", "no case 'Snow'")


def titled(sheet, *rows):
    model = settings(portal(), force="kN", length="m")
    return {**model, sheet: [*rows, *model[sheet]]}


@pytest.mark.parametrize("sheet, rows, place, words", [
    ("Nodes", [["All dimensions in mm"], []], "Nodes!A1", "'mm'"),
    ("Members", [["Units: N, m"]], "Members!A1", "'N'"),
    ("Loads", [["Loads (kips)"], ["Hall 3"]], "Loads!A1", "'kips'"),
    ("Loads", [["Load case 2: wind"]], "Loads!A1", "not read as a load case"),
    ("Loads", [[None, None, "W", None, "G"]], "Loads!C1", "'W', 'G'"),
])
def test_units_and_cases_in_a_title_are_a_warning(sheet, rows, place, words):
    assert_warned(titled(sheet, *rows), place, words)


@pytest.mark.parametrize("title", [["Units: kN, m"], ["Span 6000 mm, in a hall"], ["Load", "Name", "Member"],
                                   ["Node", "x"], [None, None, "Nodal loads", None, "Member loads"]])
def test_a_title_is_not_the_header(title):
    for sheet in ("Nodes", "Loads"):
        assert_same(titled(sheet, title, []), portal())


def test_a_header_of_two_rows():
    nodes = [["Node", "Coordinates", None, "Support"], [None, "x", "z"], *portal()["Nodes"][1:]]
    assert_same({**portal(), "Nodes": nodes}, portal())


def test_units_over_a_few_columns_of_a_model_without_units():
    model = {**portal(), "Nodes": [[None, "m", "m"], *portal()["Nodes"]]}
    assert_warned(model, "Nodes!B2", "one consistent system")
    assert Solved(model).table("Reactions") == Solved(portal()).table("Reactions")
    model["Nodes"][0][2] = "mm"
    assert "has no unit" in refusal(model)


def test_the_upward_axis_must_be_one_of_the_models():
    assert_told(refusal(settings(portal(), up="y")), ("Settings!B2", "z or -z"))


def test_a_straight_beam_loaded_along_y_has_y_up():
    solved = Solved({"Settings": [["force", "kN"], ["length", "m"]],
                     "Nodes": [["id", "x", "support"], [1, 0, "pin"], [2, 5, "roller"]],
                     "Members": [["id", "start", "end", "E", "A", "I"], [1, 1, 2, 2e8, 0.01, 1e-4]],
                     "Point loads": [["member", "Fy", "a"], [1, -10, 2]],
                     "Line loads": [["member", "w1", "w2"], [1, 0, 6]]})
    assert solved.row("Reactions", node=1)["Ry"] == pytest.approx(6 + 5) and solved.messages == ""
