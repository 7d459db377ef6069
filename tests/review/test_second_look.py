"""Models that solve but are probably not what was meant get one warning; their honest neighbours get none."""
import random

import pytest

from support.product import TEMPLATES, Solved, run, write_model
from support.workbooks import sheet_values

KN_M, N_MM, KIP_FT = ({"force": force, "length": length} for force, length in
                      [("kN", "m"), ("N", "mm"), ("kip", "ft")])
IPE = {"E [GPa]": 210, "A [cm2]": 53.8, "I [cm4]": 8356}
SPACE_IPE = {"E": 2.1e8, "G": 8e7, "A": 5.38e-3, "Iy": 8.356e-5, "Iz": 6.04e-6, "J": 2e-7}


def frame(points, lines, loads, axes="xz", **settings):
    """A point is (coordinates..., support); a line is (start, end, properties), counting points from 1."""
    model = {"Nodes": [dict(zip(["id", *axes, "support"], (i, *point))) for i, point in enumerate(points, 1)],
             "Members": [{"id": i, "start": a, "end": b, **row} for i, (a, b, row) in enumerate(lines, 1)],
             "Loads": loads,
             "Settings": [{"setting": name, "value": value} for name, value in settings.items()]}
    return {name: rows for name, rows in model.items() if rows}


def portal(columns=IPE, beam=None, loads=({"node": 2, "Fx": 1e-9},), top=-4, axes="xz", **settings):
    span = 1.5 * abs(top)
    return frame([(0, 0, "fixed"), (0, top), (span, top), (span, 0, "fixed")],
                 [(1, 2, columns), (2, 3, beam or columns), (4, 3, columns)], list(loads), axes, **settings)


def warnings_of(model):
    """Those of the second look."""
    solved = Solved(model)
    solved.table("Reactions")
    return [line for line in solved.messages.splitlines() if "set silence" in line]


def assert_one_warning(model, cell, *words):
    warning, = warnings_of(model)
    assert f": {cell}: warning: " in warning
    for word in words:
        assert word in warning
    name = warning.split("set silence to '")[1].split("'")[0]
    silenced = {**model, "Settings": [*model.get("Settings", []), {"setting": "silence", "value": name}]}
    assert warnings_of(silenced) == []


def of_modulus(E, heading="E", **more):
    return {heading: E, "A [cm2]": 53.8, "I [cm4]": 8356, **more}


@pytest.mark.parametrize("E, units, top, reading", [
    (210, KN_M, -4, "in GPa (steel)"), (210000, KN_M, -4, "in MPa (steel)"),
    (2.1e11, KN_M, -4, "in Pa (steel)"),
    (33000, KN_M, -4, "in MPa (concrete)"), (11500, KN_M, -4, "in MPa (timber)"),
    (210, N_MM, -4000, "in GPa (steel)"), (70e9, N_MM, -4000, "in Pa (aluminium)"),
    (29000, KIP_FT, -12, "in ksi (steel)"), (1, KN_M, -4, "check the number")])
def test_a_modulus_in_the_wrong_unit(E, units, top, reading):
    assert_one_warning(portal(of_modulus(E), top=top, **units), "Members!D2", reading, "2 more members")


def test_timber_is_not_taken_for_rubber_by_its_low_shear_modulus():
    assert_one_warning(portal(of_modulus(11500, G=650), **KN_M), "Members!D2", "in MPa (timber)")


def test_a_modulus_is_named_where_it_was_typed():
    model = portal({"material": "C", "A": 0.1, "I": 1e-3}, {"material": "S", "A": 0.1, "I": 1e-3}, **KN_M)
    model["Materials"] = [{"id": "S", "E": 2.1e8}, {"id": "C", "E": 33e9}]
    assert_one_warning(model, "Materials!B3", "in Pa (concrete)")


@pytest.mark.parametrize("columns, beam", [(210e3, 210e6), (210e3, 1e12), (30e3, 3e7), (11e3, 9e3), (5, 2),
                                           (900, 3000)])
def test_rigid_beams_timber_rubber_and_plastics_are_sound(columns, beam):
    assert warnings_of(portal(of_modulus(columns, "E [MPa]"), of_modulus(beam, "E [MPa]"), **KN_M)) == []


def test_a_bearing_pad_is_sound():
    model = frame([(0, 0, "fixed"), (0, -0.1), (0, -4)],
                  [(1, 2, of_modulus(200e3)), (2, 3, of_modulus(2.1e8))], [{"node": 3, "Fz": 1}], **KN_M)
    assert warnings_of(model) == []


def test_soil_is_sound_in_a_mesh_but_steel_in_the_wrong_unit_is_not():
    def mesh(E):
        model = frame([(0, 0, "pinned"), (1, 0, "pinned"), (0, 1)], [], [{"node": 3, "Fy": -1}], "xy",
                      type="plane strain", **KN_M)
        return model | {"Elements": [{"id": 1, "type": "T3", "nodes": "1 2 3", "E": E, "nu": 0.3,
                                      "thickness": 1}]}

    assert warnings_of(mesh(30000)) == []
    assert_one_warning(mesh(210000), "Elements!D2", "in MPa (steel)")


def weighed(density, heading="density", gravity=({"gz [m/s2]": 9.81},), top=-4, units=KN_M, **settings):
    return portal(IPE | {heading: density}, loads=gravity, top=top, **units, **settings)


@pytest.mark.parametrize("density, heading, reading", [
    (7850, "density", "in kg/m³ (steel)"), (78.5, "density", "unit weight in kN/m³ (steel)"),
    (25, "density", "unit weight in kN/m³ (concrete)"), (7.85, "density [kg/m3]", "in t/m³ (steel)")])
def test_a_density_in_the_wrong_unit(density, heading, reading):
    assert_one_warning(weighed(density, heading), "Members!G2", reading)


@pytest.mark.parametrize("density, gravity", [(0, 9.81), (0.42, 9.81), (11.3, 9.81), (78.5, 1)])
def test_densities_that_are_sound(density, gravity):
    assert warnings_of(weighed(density, gravity=[{"gz": gravity}])) == []


@pytest.mark.parametrize("gravity, units, top, reading", [
    (9.81, N_MM, -4000, "in m/s²"), (10, N_MM, -4000, "in m/s²"), (9.81, KIP_FT, -12, "in m/s²"),
    (32.2, KN_M, -4, "in ft/s²"), (981, KN_M, -4, "in cm/s²"), (1, KN_M, -4, "in g"),
    (13.24, N_MM, -4000, "times gravity")])
def test_gravity_in_the_wrong_unit(gravity, units, top, reading):
    loads = [{"member": member, "gz": gravity} for member in (1, 2, 3)]
    model = weighed(7850, "density [kg/m3]", loads, top, units)
    assert_one_warning(model, "Loads!B2", reading, "2 more rows")


@pytest.mark.parametrize("loads", [
    [{"gz": 13.24}], [{"gx": 1}], [{"gx": 0.05}], [{"gx": -9.81}], [{"gx": 2.5, "gz": 9.81}], [{"gz": -2}],
    [{"case": "G", "gz": 9.81}, {"case": "E", "gz": -1}]])
def test_factored_gravity_and_earthquakes_are_sound(loads):
    assert warnings_of(weighed(7.85, gravity=loads)) == []


def test_self_weight_as_a_factor_on_a_unit_weight():
    def model(factor, unit_weight=78.5, top=-4):
        return weighed(unit_weight, "unit weight", [{"self weight": factor}], top)

    assert warnings_of(model(1)) == warnings_of(model(1.35)) == warnings_of(model(0.5)) == []
    assert_one_warning(model(9.81), "Loads!A2", "self weight is a factor")
    assert_one_warning(model(-1), "Loads!A2", "a positive factor acts down")
    assert_one_warning(model(1, top=4), "Loads!A2", "hangs", "set up to 'z' in Settings;")
    assert_one_warning(model(1, 7850), "Members!G2", "in kg/m³ (steel)")


def test_a_section_in_millimetres_among_metres():
    model = portal({"E": 3e7, "b": 0.3, "h": 0.5}, {"E": 3e7, "b": 0.3, "h": 600}, **KN_M)
    assert_one_warning(model, "Members!F3", "member 2 is deeper", "600 m against 6 m", "in mm")


def test_properties_in_centimetres_among_metres():
    assert_one_warning(portal({"E": 2.1e8, "A": 53.8, "I": 8356}, **KN_M), "Members!F2", "cm⁴")


def test_pieces_stubs_and_stiff_beams_are_sound():
    deep = {"E": 3e7, "b": 0.4, "h": 0.9}
    points = [(0, 0, "fixed"), *[(0, -0.2 * i) for i in range(1, 21)], (0.3, -4)]
    lines = [(i, i + 1, deep) if i % 3 else (i + 1, i, deep) for i in range(1, 22)]
    assert warnings_of(frame(points, lines, [{"node": 22, "Fz": 10}], **KN_M)) == []
    assert warnings_of(portal(IPE, IPE | {"I [cm4]": 5e9}, **KN_M)) == []


@pytest.mark.parametrize("seed", range(12))
def test_displacements_are_large_from_a_tenth_of_the_structure(seed):
    """Each beam's largest deflection, for l = EI = 1, is from the handbook."""
    supports, ends, load, deflection = [
        (("pinned", "roller"), {"hinge": "both"}, {"qz": 1}, 5 / 384),
        (("fixed", "fixed"), {}, {"qz": 1}, 1 / 384),
        (("pinned", "roller"), {}, {"Fz": 1, "at": 0.5}, 1 / 48), (("fixed", None), {}, {"qz": 1}, 1 / 8),
        (("fixed", "fixed"), {"release_end": "w"}, {"qz": 1}, 1 / 24),
        (("fixed", "fixed"), {"hinge": "start", "release_end": "w"}, {"qz": 1}, 5 / 24)][seed % 6]
    rng = random.Random(seed)
    share = rng.uniform(0.101, 0.11) if seed < 6 else rng.uniform(0.09, 0.099)
    model = frame([(0, 0, supports[0]), (1, 0, supports[1])], [(1, 2, {"E": 1, "A": 1e3, "I": 1, **ends})],
                  [{"case": "G", "member": 1, **load}])
    model["Combinations"] = [{"combination": "C", "case": "G", "factor": share / deflection}]
    if share < 0.1:
        assert warnings_of(model) == []
    else:
        warning, = warnings_of(model)
        assert "tenth" in warning and f"moves {share:.4g} in combination C" in warning


def test_the_size_of_a_buckling_load_is_free():
    model = frame([(0, 0, "fixed"), (0, -1)], [(1, 2, {"E": 1, "A": 1, "I": 1})], [{"node": 2, "Fz": 1}],
                  analysis="buckling")
    assert warnings_of(model) == []


HEAVY = {"E": 2e8, "A": 0.01, "I": 1e-4, "density": 7.85}
ROD = HEAVY | {"hinge": "both"}


def test_a_structure_typed_upside_down():
    assert_one_warning(portal(HEAVY, loads=[{"gz": 9.81}], top=4), "Loads!A2", "hangs", "set up to 'z'")
    assert_one_warning(portal(HEAVY, loads=[{"gy": -9.81}], axes="xy"), "Loads!A2", "hangs", "set up to '-y'")
    assert_one_warning(portal(HEAVY, loads=[{"gz": -9.81}], up="z"), "Loads!A2", "hangs", "set up to '-z'")
    assert warnings_of(portal(HEAVY, loads=[{"gz": 9.81}], top=4, up="-z")) == []
    roof = frame([(0, 0, "pinned"), (4, 2), (8, 0, "roller")], [(1, 2, ROD), (2, 3, ROD), (1, 3, ROD)],
                 [{"gz": 9.81}])
    assert_one_warning(roof, "Loads!A2", "hangs")
    mast = frame([(0, 0, "fixed"), (0, 4)], [(1, 2, HEAVY)], [{"gz": 9.81}, {"node": 2, "Fx": 1}])
    assert_one_warning(mast, "Loads!A2", "hangs", "z points down")


def test_weight_that_acts_upward():
    assert_one_warning(portal(HEAVY, loads=[{"gz": -9.81}], top=4), "Loads!A2", "upward", "set up to 'z'")
    assert_one_warning(portal(HEAVY, loads=[{"gz": 9.81}], top=4, up="z"), "Loads!A2", "upward", "points up")
    assert_one_warning(portal(HEAVY, loads=[{"gy": 9.81}], top=4, axes="xy"), "Loads!A2", "y points up")


@pytest.mark.parametrize("points, lines, load", [
    ([(0, 0, "fixed"), (0, 4)], [(1, 2, HEAVY)], {"node": 2, "Fz": 10}),
    ([(0, 0, "pinned"), (2, 3), (4, 0, "pinned")], [(1, 2, ROD), (2, 3, ROD)], {"node": 2, "Fz": 10}),
    ([(0, 0, "fixed"), (3, 0), (3, 1)], [(1, 2, HEAVY), (2, 3, HEAVY)], {"node": 3, "Fz": 10}),
    ([(0, 0, "fixed"), (3, 1)], [(1, 2, HEAVY)], {"node": 2, "Fz": 10}),
    ([(0, 0, "pinned"), (3, 2), (0, 2, "pinned")], [(1, 2, ROD), (3, 2, HEAVY)], {"node": 2, "Fz": 10}),
    ([(0, 0, "pinned"), (4, 1), (8, 0, "roller")], [(1, 2, ROD), (2, 3, ROD), (1, 3, HEAVY)],
     {"member": 3, "qz": 1}),
], ids=["hanger", "two rods", "cantilever with a drop", "sloping cantilever", "tied canopy", "underslung"])
def test_what_is_meant_to_hang(points, lines, load):
    assert warnings_of(frame(points, lines, [{"gz": 9.81}, load])) == []


def space_portal(top, loads, **settings):
    member = SPACE_IPE | {"density": 7.85}
    far = (6 + top[0], *top[1:])
    return frame([(0, 0, 0, "fixed"), top, far, (6, 0, 0, "fixed")],
                 [(1, 2, member), (2, 3, member), (4, 3, member)], loads, "xyz", **settings)


def test_habits_of_y_up_in_space():
    assert_one_warning(space_portal((0, 4, 0), [{"gy": -9.81}]), "Loads!A2", "set up to 'y'")
    assert_one_warning(space_portal((0, 4, 0), [{"member": 2, "qy": -5}]), "Loads!B2", "set up to 'y'")
    assert_one_warning(space_portal((0, 0, 4), [{"gz": -9.81}], up="y"), "Loads!A2", "set up to 'z'")
    assert warnings_of(space_portal((0, 4, 0), [{"gy": -9.81}, {"member": 2, "qy": -5}], up="y")) == []
    assert warnings_of(space_portal((0, 0, 4), [{"gy": -9.81}])) == []  # a push sideways
    assert warnings_of(space_portal((0, 4, 0), [{"gz": -9.81}, {"member": 2, "qz": -1}])) == []  # a canopy


def test_cases_in_no_combination():
    model = portal(loads=[{"case": case, "node": 2, "Fx": 1} for case in ("G", "Q", "Q", "W")], **KN_M)
    assert warnings_of(model) == []
    model["Combinations"] = [{"combination": "ULS", "case": "G", "factor": 1.35}]
    assert_one_warning(model, "Loads!A3", "cases Q, W are in no combination")


def column(top, loads=(), up="z", **member):
    return frame([(0, 0, 0, "fixed"), top], [(1, 2, SPACE_IPE | member)], [{"node": 2, "Fx": 1}, *loads],
                 "xyz", up=up)


def test_a_lean_that_turns_a_section():
    assert_one_warning(column((0, 0.02, 4)), "Members!A2", "nearly vertical (1 in 200 off)", "90°", "0, 1, 0")
    assert_one_warning(column((0, 4, 0.02), up="y"), "Members!A2", "90°", "0, 0, -1")
    assert_one_warning(column((-0.02, 0, 4), [{"member": 1, "qy": 1, "axes": "local"}], Iz=8.356e-5),
                       "Members!A2", "180°")


@pytest.mark.parametrize("top, up, vector", [((0, 0.02, 4), "z", (0, 1, 0)), ((0, 4, 0.02), "y", (0, 0, -1))])
def test_the_advice_gives_a_leaning_column_the_sway_of_a_plumb_one(top, up, vector):
    solved = Solved(column(top, up=up, **dict(zip(["yx", "yy", "yz"], vector))))
    assert solved.row("Displacements", node=2)["u"] == pytest.approx(4**3 / (3 * 2.1e8 * 8.356e-5), rel=1e-3)
    assert solved.messages == ""


@pytest.mark.parametrize("top, member", [
    ((0, 0, 4), {}), ((0.02, 0, 4), {}), ((-0.02, 0, 4), {}), ((0, 1, 4), {}), ((0, 0.02, 4), {"roll": 90}),
    ((0, 0.02, 4), {"Iz": 8.356e-5})])
def test_leans_that_do_not_matter(top, member):
    assert warnings_of(column(top, **member)) == []


def test_a_warning_stands_in_summary_and_in_the_status_of_a_batch(tmp_path):
    write_model(tmp_path / "slip.xlsx", portal(of_modulus(210), **KN_M))
    write_model(tmp_path / "sound.xlsx", portal(**KN_M))
    lines = run("solve", tmp_path / "slip.xlsx", tmp_path / "sound.xlsx").stdout.splitlines()
    assert [line.split()[1] for line in lines[1:3]] == ["warnings", "ok"] and "Members!D2" in lines[1]
    texts = [row[0] for row in sheet_values(tmp_path / "slip.results.xlsx")["Summary"]]
    assert texts[texts.index("Warnings") + 1].startswith("Members!D2: this E is 0.21 MPa")


def test_summary_lists_what_was_read_and_what_was_not(tmp_path):
    model = portal(**KN_M)
    run("solve", write_model(tmp_path / "model.xlsx", model | {"Loads old": model["Loads"]}))
    rows = [row[:3] for row in sheet_values(tmp_path / "model.results.xlsx")["Summary"]]
    first = rows.index(("sheet", "range", "read as")) + 1
    assert rows[first:first + 4] == [("Settings", "A1:B3", "Settings"), ("Nodes", "A1:D5", "Nodes"),
                                     ("Members", "A1:F4", "Members"), ("Loads", "A1:B2", "Loads")]
    assert rows[first + 4][::2] == ("Loads old", "not read")


def test_no_template_draws_a_warning():
    models = [path for path in TEMPLATES.glob("*.xlsx") if path.stem != "blank"]
    assert run("solve", *models, "--print", "summary").stderr == ""


def test_a_frame_typed_upside_down_hangs_under_q():
    loads = [{"member": 2, "q": 5}]
    assert_one_warning(portal(loads=loads, top=4, **KN_M), "Loads!B2", "hangs from all its supports",
                       "set up to 'z'")
    assert warnings_of(portal(loads=loads, **KN_M)) == []


def test_columns_along_y_suggest_that_y_is_up_whatever_the_loads():
    plan = [(0, 0), (4, 0), (4, 5), (0, 5)]
    points = [(x, 0, z, "fixed") for x, z in plan] + [(x, 3, z) for x, z in plan]
    lines = [(i, i + 4, SPACE_IPE) for i in range(1, 5)] + [(i + 4, i % 4 + 5, SPACE_IPE)
                                                            for i in range(1, 5)]
    loads = [{"node": 5, "Fx": 1}]
    assert_one_warning(frame(points, lines, loads, "xyz"), "Nodes!A2", "set up to 'y'")
    assert warnings_of(frame(points, lines, loads, "xyz", up="y")) == []


@pytest.mark.parametrize("alpha, warns", [(12, True), (12e-6, False), (1, False)])
def test_an_alpha_without_its_power_of_ten(alpha, warns):
    model = frame([(0, 0, "fixed"), (5, 0, "fixed")], [(1, 2, {**IPE, "alpha": alpha})],
                  [{"member": 1, "dT": 0.001}], **KN_M)
    if warns:
        assert_one_warning(model, "Members!G2", "no material expands by 12")
    else:
        assert warnings_of(model) == []


def test_a_leaning_column_that_is_rolled_as_the_plumb_ones_are():
    rolled = {**SPACE_IPE, "roll": 90}
    model = frame([(0, 0, 0, "fixed"), (0, 0, 4), (5, 0, 0, "fixed"), (5, 0.02, 4)],
                  [(1, 2, rolled), (3, 4, rolled)], [{"node": "2, 4", "Fx": 1}], "xyz")
    assert_one_warning(model, "Members!A3", "nearly vertical", "-1, 0, 0")
    model["Members"][1] |= {"roll": None, "yx": -1, "yy": 0, "yz": 0}
    sways = [Solved(model).row("Displacements", node=node)["u"] for node in (2, 4)]
    assert sways == pytest.approx([4**3 / (3 * 2.1e8 * 6.04e-6)] * 2, rel=1e-3)


def test_the_sag_of_a_thin_rod_is_no_displacement_of_the_structure():
    rod = {"E [GPa]": 210, "shape": "circle", "depth [mm]": 12, "density [kg/m3]": 7850, "hinge": "both",
           "only": "tension"}
    model = portal(loads=[{"node": 2, "Fx": 5}, {"member": 4, "self weight": 1}], **KN_M)
    model["Members"].append({"id": 4, "start": 1, "end": 3, **rod})
    assert warnings_of(model) == []
