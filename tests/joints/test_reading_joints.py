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


def sway(model):
    return Solved(model).row("displacements", node="b")["u"]


TIE = links(("c", "b", "rigid"))
RENAMED = [["Slave node", "Master node", "Link type"], ["c", "b", "rigid body"]]


@pytest.mark.parametrize("sheets", [
    {"Links": RENAMED},
    {"Constraints": TIE},
    {"Constraints": [["Dependent", "Independent", "DOF"], ["c", "b", "Rigid"]]},
    {"Rigid links": [["Primary joint", "Secondary joint"], ["b", "c"]]},
    {"Links": links(("b c", "b", "rigid"), ("c", "b", "rigid"))},
    {"Links": links(("roof", "b", "rigid")), "Groups": [{"group": "roof", "member": "bc"}]},
])
def test_links_under_other_names_are_read(sheets):
    assert messages(portal(**sheets)) == ""
    assert sway(portal(**sheets)) == sway(portal(Links=TIE)) != sway(portal())


@pytest.mark.parametrize("title", ["Links", "Constraints", None])
def test_links_are_found_among_tables_on_one_sheet(title):
    rows = []
    for name, table in portal(Links=TIE).items():
        header = list(table[0])
        rows += [[title if name == "Links" else name], header]
        rows += [[row.get(key) for key in header] for row in table] + [[]]
    assert sway({"Model": rows}) == sway(portal(Links=TIE))


def test_diaphragms_add_to_links():
    model = portal(Links=links(("c", "b", "φ")), Diaphragms=[{"nodes": "c", "master": "b"}])
    assert sway(model) == pytest.approx(sway(portal(Links=links(("c", "b", "u φ")))), rel=1e-12)


def test_a_link_without_a_type_is_refused():
    assert "has no type" in refusal(portal(Links=[{"node": "c", "master": "b"}]))


@pytest.mark.parametrize("rows", [
    [["title", "address"], ["Code", "https://example.org/node/12"]],
    [["beam", "diameter", "spacing"], ["B1", 10, 200]],
])
def test_a_sheet_of_other_links_is_left_alone(rows):
    assert messages(portal(Links=rows)) == ""
    assert sway(portal(Links=rows)) == sway(portal())


def test_links_with_half_a_header_are_warned_of():
    assert "no header of Links" in messages(portal(Links=[["node i", "node j", "type"], ["b", "c", "rigid"]]))


def test_a_long_chain_of_links_is_read(tmp_path):
    """Typed from its far end, which is the worst order. The circle is told only once all are walked."""
    count = 100_000
    tables = {"Nodes": ["id,x,y"] + [f"{n},{n},{n % 2}" for n in range(count)],
              "Members": ["id,start,end,E,A,I", "1,0,1,1,1,1"],
              "Links": ["node,master,type"] + [f"{n},{(n + 1) % count},rigid" for n in range(count)]}
    for name, lines in tables.items():
        (tmp_path / f"{name}.csv").write_text("\n".join(lines))
    assert refusal(tmp_path).count("circle") == 1


def test_a_master_without_members_and_linked_twins_draw_no_warning():
    model = portal(Links=links(("b c", "m", "diaphragm"), ("twin", "c", "v φ"), ("twin", "m", "u")))
    model["Nodes"] += [{"id": "m", "x": 3, "y": 4}, {"id": "twin", "x": 6, "y": 4}]
    assert messages(model) == ""


def test_a_diaphragm_off_its_level_is_warned_of():
    model = portal(Links=links(("c", "b", "diaphragm")))
    model["Nodes"][2]["y"] = 5
    assert "Links!A2: warning: node 'c' is not level" in messages(model)
    assert messages({**model, "Settings": [["silence", "diaphragm"]]}) == ""


def with_columns(model, **columns):
    return {**model, "Members": [{**member, **columns} for member in model["Members"]]}


@pytest.mark.parametrize("columns, words", [
    ({"foundation": "pad"}, "rest on no bed"),
    ({"subgrade modulus": 3e4}, "may be per area"),
    ({"rigid start": 1, "rigid end": 0}, "may mean yes"),
    ({"end offset": 0.3}, "one end or both"),
    ({"Ey": 2e8}, "may be a modulus"),
    ({"eccentricity": 0.1}, "runs through its nodes"),
])
def test_a_doubtful_column_is_not_read(columns, words):
    model = with_columns(portal(), **columns)
    assert words in messages(model)
    assert sway(model) == sway(portal())


def test_a_section_s_centroid_is_no_eccentricity():
    model = with_columns(portal(Sections=[{"id": "L", "ey": 0.03, "ez": 0.02}]), section="L")
    assert "centroid" in messages(model)
    assert sway(model) == sway(portal())


@pytest.mark.parametrize("typed, meant", [
    ({"Start offset": 0.3, "End offset": 0.2}, {"rigid_start": 0.3, "rigid_end": 0.2}),
    ({"Rigid zone i": 0.3, "Rigid length (end)": 0.2}, {"rigid_start": 0.3, "rigid_end": 0.2}),
    ({"rigid_end [mm]": 200}, {"rigid_end": 0.2}),
    ({"Eccentricity y": 0.2}, {"ey": 0.2}),
    ({"Winkler": 500}, {"foundation": 500}),
    ({"Subgrade modulus [kN/m/m]": 500}, {"foundation": 500}),
])
def test_columns_under_other_names_are_read(typed, meant):
    model = portal(Settings=[["force", "kN"], ["length", "m"]])
    assert messages(with_columns(model, **typed)) == ""
    assert sway(with_columns(model, **typed)) == sway(with_columns(model, **meant)) != sway(model)


def test_a_modulus_of_subgrade_reaction_is_refused_unless_springs_use_it():
    model = with_columns(portal(Settings=[["force", "kN"], ["length", "m"]]), **{"foundation [kN/m3]": 3e4})
    assert "multiply it by the width" in refusal(model)
    model["Nodes"][1]["kv"] = 100
    assert "rest on no bed" in messages(model)


def propped(support, Fz, **more):
    """A cantilever with z down, loaded over the prop at its tip."""
    return {"Nodes": [{"id": "a", "x": 0, "support": support, **more},
                      {"id": "b", "x": 4, "support": "fixed"}],
            "Members": [{"id": 1, "start": "a", "end": "b", "EI": 1e4}], "Loads": [{"node": "a", "Fz": Fz}]}


@pytest.mark.parametrize("support", [
    "roller lift-off", "pinned liftoff", "w lift off", "Lift-Off", "uplift", "roller (compression only)",
    "no tension, roller", "roller with lift-off"])
def test_each_spelling_of_lift_off_lets_the_node_rise(support):
    assert Solved(propped(support, -3)).row("displacements", node="a")["w"] == pytest.approx(-3 * 4**3 / 3e4)
    assert Solved(propped(support, 3)).row("displacements", node="a")["w"] == 0


def test_lift_off_alone_goes_with_a_spring_or_another_row():
    k = 3e4 / 4**3
    assert Solved(propped("lift-off", 3, kw=k)).row("displacements", node="a")["w"] == pytest.approx(1.5 / k)
    assert Solved(propped("lift-off", -3, kw=k)).row("displacements", node="a")["w"] == pytest.approx(-3 / k)
    model = {**propped("roller", -3), "Supports": [{"node": "a", "support": "lift-off"}]}
    assert Solved(model).row("displacements", node="a")["w"] == pytest.approx(-3 / k)


@pytest.mark.parametrize("Fz, share", [(3, 0.5), (-3, 1)])
def test_a_compression_spring_that_points_down_is_soil(Fz, share):
    k = 3e4 / 4**3
    model = {**propped(None, Fz),
             "Springs": [{"id": 1, "start": "a", "dz": 1, "k": k, "only": "compression"}]}
    assert Solved(model).row("displacements", node="a")["w"] == pytest.approx(share * Fz / k)


@pytest.mark.parametrize("axis, up", [("y", "y"), ("y", "-y"), ("z", "z"), ("z", "-z")])
def test_columns_keep_their_meaning_whichever_way_is_up(axis, up):
    """A pull at the node bends an eccentric cantilever toward its nodes; a bed alone carries a line load."""
    move = {"y": "v", "z": "w"}[axis]
    model = {"Nodes": [{"id": "a", "x": 0, axis: 0, "support": "fixed"}, {"id": "b", "x": 2, axis: 0}],
             "Members": [{"id": 1, "start": "a", "end": "b", "EI": 800, "EA": 6e4, f"e{axis}": 0.1}],
             "Loads": [{"node": "b", "Fx": 5}], "Settings": [["up", up]]}
    assert Solved(model).row("displacements", node="b")[move] == pytest.approx(5 * 0.1 * 2**2 / (2 * 800))
    model["Members"][0].update({f"e{axis}": None, "foundation": 400})
    model["Nodes"][0]["support"] = "u"
    model["Nodes"][1]["support"] = "lift-off"
    model["Loads"] = [{"member": 1, "q": -2}]
    rise = Solved(model).row("displacements", node="b")[move]
    assert rise == pytest.approx(-2 / 400 if up[0] == "-" else 2 / 400)


@pytest.mark.parametrize("up, level", [("z", "y"), ("y", "z")])
def test_a_diaphragm_in_space_is_level(up, level):
    """Two cantilevers share a force at the master between them, and only one of them takes the weight."""
    def node(name, x, height, **more):
        return {"id": name, "x": x, level: 0, up: height, **more}

    section = {"EA": 6e4, "EIy": 800, "EIz": 800, "GJ": 300}
    model = {"Nodes": [node("a", 0, 0, support="fixed"), node("b", 0, 2), node("c", 4, 0, support="fixed"),
                       node("d", 4, 2), node("m", 2, 2)],
             "Members": [{"id": a, "start": a, "end": b, **section} for a, b in ("ab", "cd")],
             "Links": links(("b d", "m", "diaphragm")), "Settings": [["up", up]],
             "Loads": [{"node": "m", f"F{level}": 6}, {"node": "b", f"F{up}": -3}]}
    solved, move = Solved(model), {"y": "v", "z": "w"}
    top = solved.row("displacements", node="d")
    assert (top[move[level]], top[move[up]]) == pytest.approx((3 * 2**3 / 2400, 0))
    assert solved.messages == ""
