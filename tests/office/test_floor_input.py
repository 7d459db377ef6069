"""Floor loads as people type them: what is read, refused or warned of, and what Steps and figures show."""
import pytest

from support.figures import plot_one
from support.floors import RECTANGLE, building, floor, resultant, ring
from support.product import Solved, refusal, run, write_model
from support.steps_sheet import assert_same_numbers, edit, find_tables, recalculate, steps_of
from support.workbooks import cantilever

PANEL = "1 2 3 4"
UNITS = [{"setting": "force", "value": "kN"}, {"setting": "length", "value": "m"}]


def rectangle(*rows, **more):
    return {**floor(RECTANGLE, **more), "Settings": UNITS, "Loads": list(rows)}


def solve(model):
    """The total downward load, and the messages."""
    solved = Solved(model)
    return pytest.approx(sum(row["Rz"] for row in solved.table("reactions")), rel=1e-12), solved.messages


@pytest.mark.parametrize("panel", ["1,2,3,4", "4; 3; 2; 1", "1-2-3-4", " 1 – 2 – 3 – 4 ", "1 2 3 4 1",
                                   "1,  2 2 3\n4,"])
def test_lists_of_corners(panel):
    assert solve(rectangle({"panel": panel, "pz": -5})) == (120, "")


@pytest.mark.parametrize("panel", ["A-1 A-2 top left B-1", "a-1-a-2-top left-b-1", "A-1, A-2, top left, B-1"])
def test_ids_may_hold_dashes_and_spaces(panel):
    model, names = rectangle({"panel": panel, "pz": -5}), {1: "A-1", 2: "A-2", 3: "top left", 4: "B-1"}
    for row in model["Nodes"] + model["Members"]:
        row.update({key: names.get(row[key], row[key]) for key in ("id", "start", "end") if key in row})
    assert solve(model) == (120, "")


@pytest.mark.parametrize("row", [
    {"Corners": PANEL, "Pz [kPa]": -5}, {"Panel nodes": PANEL, "pz [N/m2]": -5000},
    {"panel": PANEL, "q [kN/m2]": 5}, {"panel": PANEL, "q": 5}, {"panel": PANEL, "p": 5},
    {"panel": PANEL, "Area load (N/m²)": 5000}, {"panel": PANEL, "Floor load": 5},
    {"panel": PANEL, "pz": -5, "Fx": 0, "qz": 0, "span": "two-way"},
], ids=lambda row: " ".join(row))
def test_headings(row):
    assert solve(rectangle(row)) == (120, "")


def test_a_row_of_units():
    assert solve(rectangle(["panel", "q"], [None, "[N/m2]"], [PANEL, 5000])) == (120, "")


def test_area_and_line_loads_side_by_side():
    assert solve(rectangle({"panel": PANEL, "q [kN/m2]": 5}, {"member": "1_2", "q [kN/m]": 1})) == (126, "")


def test_names_beside_the_corners():
    total, messages = solve(rectangle({"Panel": "P1", "Corners": PANEL, "pz": -5}))
    assert total == 120 and "'Panel' is not read" in messages


def test_q_is_downward_on_a_slope_and_with_y_up():
    model = rectangle({"panel": PANEL, "q [kPa]": 5}, place=lambda x, y: (x, 0.75 * y, y))
    model["Settings"] = UNITS + [{"setting": "up", "value": "y"}]
    assert resultant(model)[0] == pytest.approx([0, -150, 0])


@pytest.mark.parametrize("name", ["Floor loads", "Area loads", "Panel loads", "Slab loads"])
def test_a_sheet_of_its_own(name):
    assert solve({**rectangle({"node": 1, "Fz": -1}), name: [{"panel": PANEL, "pz": -5}]}) == (121, "")


@pytest.mark.parametrize("name", ["Floor loads", "Line loads"])
def test_a_side_calculation_is_not_read(name):
    assert solve({**rectangle({"node": 1, "Fz": -1}), name: [{"panel": "Bay A-1", "p": 5}]})[0] == 1


def test_line_loads_worked_out_from_floor_loads_do_not_count_twice():
    rows = [{"member": "1_2", "q": 10}]
    assert solve({**rectangle(*rows), "Floor loads": rows})[0] == 60


@pytest.mark.parametrize("other", [{"panel": "P1"}, {"panel": 3}, {"panel": "north wall panel"}, {"span": 6},
                                   {"span": "x"}, {"corners": 4}, {"panel": "P1", "span [m]": 6}], ids=str)
def test_the_names_may_mean_something_else(other):
    total, messages = solve(rectangle({"node": 1, "Pz": -7, **other}, {"self weight": 0, **other}))
    assert total == 7 and "is not read" in messages
    assert solve({**cantilever(), "Loads": [{"node": "b", "Pz": 7, **other}]})[0] == -7


def with_node(model, node, **change):
    model["Nodes"][node - 1].update(change)
    return model


def with_last_member(model, **change):
    model["Members"][-1].update(change)
    return model


ROW = {"panel": PANEL, "pz": -5}
REFUSALS = [
    ("A2", "at least three corners", rectangle({**ROW, "panel": "1 2 1"})),
    ("A2", "no node '9'", rectangle({**ROW, "panel": "1 2 9 4"})),
    ("A2", "no node 'P1'", rectangle({**ROW, "panel": "P1"})),
    ("A2", "no area", with_node(rectangle({**ROW, "panel": "1 2 3"}), 3, x=9, y=0)),
    ("A2", "crosses itself", rectangle({**ROW, "panel": "1 2 4 3"})),
    ("A2", "up to 0.025 m off their mean plane, where 0.00721", with_node(rectangle(ROW), 3, z=0.1)),
    ("A2", "edge from node '4' to node '1'; add", rectangle(ROW, beams=ring(4)[:3])),
    ("A2", "'1', where its strips end", rectangle({**ROW, "span": "x"}, beams=ring(4)[:3])),
    ("A2", "a part of its edge", floor(RECTANGLE + [(0, 1)], ring(4)[:3] + [(3, 4)], range(4))),
    ("A2", "'4_1' has no I", with_last_member(rectangle(ROW), Iy=None, Iz=None)),
    ("A2", "'4_1' takes tension only", with_last_member(rectangle(ROW), only="tension")),
    ("A2", "have no order", {**rectangle({**ROW, "panel": "first floor"}),
                             "Groups": [{"group": "first floor", "node": 1}]}),
    ("A2", "loads nothing", rectangle({"panel": PANEL}, ROW)),
    ("C2", "z is square to this panel", rectangle({**ROW, "span": "z"})),
    ("C2", "span cannot be '6'", rectangle({**ROW, "span": 6})),
    ("E3", "this row has none", rectangle(ROW, {"node": 1, "Fz": 1, "span": "x"})),
    ("A2", "column panel", rectangle({"pz": -5, "span": "x", "element": None})),
    ("C2", "both a panel and a node", rectangle({**ROW, "node": 1})),
    ("C2", "both a panel and a member", rectangle({**ROW, "member": "1_2"})),
    ("B2", "Fz does not act on a panel", rectangle({"panel": PANEL, "Fz": -5})),
    ("B2", "qz does not act on a panel", rectangle({"panel": PANEL, "qz": -5})),
    ("B2", "a force per length", rectangle({"panel": PANEL, "q [kN/m]": 5})),
    ("C2", "vertical load twice", rectangle({**ROW, "q": 5})),
    ("C2", "no local axes", rectangle({**ROW, "axes": "local"})),
    ("B2", "py = 0.6 p, pz = -0.8 p",
     rectangle({"panel": PANEL, "p": 5}, place=lambda x, y: (x, y, 0.75 * y))),
    ("A2", "load the members with q", {**cantilever(), "Loads": [{"panel": "a b c", "pz": 5}]}),
]


@pytest.mark.parametrize("cell, words, model", REFUSALS, ids=[words for _, words, _ in REFUSALS])
def test_refusals(cell, words, model):
    (error,) = [line for line in refusal(model).splitlines() if "warning" not in line and "Loads!" in line]
    assert f"Loads!{cell}:" in error and words in error


def test_rounding_is_no_warp():
    assert Solved(with_node(rectangle(ROW), 3, z=0.004)).table("reactions")


def test_a_beam_just_off_the_plane_is_named():
    model = floor(RECTANGLE + [(3, 0), (3, 4)], ring(4) + [(4, 5)], range(4))
    total, messages = solve(with_node(model, 6, z=0.03))
    assert total == 24 and "member '5_6' lies just off" in messages


WEIGHT = {"case": "G", "self weight": 1}
FLOOR, WALL = "5 6 8 7", "1 2 6 5"


@pytest.mark.parametrize("rows, warns", [
    ([WEIGHT, {"case": "Q", "panel": FLOOR, "pz": 5}], True),
    ([{"panel": FLOOR, "q": -5}], True),
    ([WEIGHT, {"case": "Q", "panel": FLOOR, "pz": 5}, {"case": "wind", "panel": FLOOR, "pz": -1}], True),
    ([WEIGHT, {"case": "Q", "panel": FLOOR, "pz": -5}], False),
    ([WEIGHT, {"case": "Q", "panel": FLOOR, "pz": -5}, {"case": "3", "panel": FLOOR, "pz": 1}], False),
    ([WEIGHT, {"case": "Wind uplift", "panel": FLOOR, "pz": 1}], False),
    ([WEIGHT, {"case": "W2", "panel": FLOOR, "pz": 1}], False),
    ([WEIGHT, {"case": "Q", "panel": WALL, "py": -9, "pz": 1, "span": "x"}], False),
])
def test_floor_loads_that_all_act_upward(rows, warns):
    messages = solve({**building((1, 1), 1), "Loads": rows})[1]
    assert "acts upward" in messages if warns else messages == ""


def test_a_small_floor_shows_what_its_beams_get():
    texts = [label.text for label in plot_one(building((1, 1), 1, pz=-4), "loads").labels]
    assert texts.count("10") == 4 and "pz = -4" in texts
    assert "on panels: pz = -4; in all Fz = -120" in texts


def test_a_building_shows_only_its_panels():
    model = building(pz=-4, span="y", case="Q", each=True)
    model["Loads"] += [{**row, "case": "G", "pz": -2} for row in model["Loads"]]
    model["Combinations"] = [{"combination": "ULS", "case": case, "factor": 1.5} for case in "GQ"]
    figure = plot_one(model, "loads", "--case", "ULS")
    assert len(figure.lines("panel")) == 18
    assert len(figure.lines("load")) == 2 * 18  # an arrow and the sign of the span
    assert "on panels: pz = -9; in all Fz = -4860" in [label.text for label in figure.labels]


def test_steps_gives_the_tributary_widths(tmp_path):
    run("solve", write_model(tmp_path / "m.xlsx", rectangle({**ROW, "span": "x"})), "-o", tmp_path / "r.xlsx")
    tables = find_tables(steps_of(tmp_path / "r.xlsx"), "load 1")
    assert [table.cells[member, "width"].value for table, member in zip(tables, ["2_3", "4_1"])] == [3, 3]


def test_steps_follows_the_pressure_but_not_the_geometry(tmp_path):
    def solved(name, q):
        points = [(0, 0), (8, 0), (8, 3), (4, 3), (4, 7), (0, 7)]
        model = floor(points, place=lambda x, y: (x, y, y / 2), **{"q [kPa]": q}, py=1, axes="projected")
        for member in model["Members"][::2]:
            member["hinge"] = None
        run("solve", write_model(tmp_path / "m.xlsx", {**model, "Settings": UNITS}), "-o", tmp_path / name)
        return tmp_path / name

    def changed(name, sheet, cell, value):
        edit(before, tmp_path / name, lambda book: book[sheet].__setitem__(cell, value))
        return tmp_path / name

    before, after = solved("before.xlsx", 5), solved("after.xlsx", 8)
    pressure, moved = map(steps_of, recalculate(
        [changed("pressure.xlsx", "Loads", "B2", 8), changed("moved.xlsx", "Nodes", "B3", 9)], tmp_path))
    assert_same_numbers(pressure, steps_of(after))
    assert "Steps has followed" in " ".join(str(row[0].value) for row in pressure["A1:A4"])
    assert "cannot follow" in " ".join(str(row[0].value) for row in moved["A1:A4"])
