"""Sections and materials by name, against published tables and closed forms."""
import math
import random

import pytest
from pytest import approx

from support.product import Solved, parse_table, refusal, run, write_model
from support.steps_sheet import BANNER, assert_same_numbers, edit, recalculate, steps_of, texts_of

METRIC = [["setting", "value"], ["force", "kN"], ["length", "m"]]
US = [["setting", "value"], ["force", "kip"], ["length", "in"]]
IPE_400 = {"A": 84.46e-4, "Iy": 23130e-8, "Iz": 1318e-8, "J": 51.08e-8}


def cantilever(member, axes="z", settings=METRIC, loads=None, **sheets):
    zeros = dict.fromkeys(axes, 0)
    return {"Settings": settings,
            "Nodes": [{"id": 1, "x": 0, **zeros, "support": "fixed"}, {"id": 2, "x": 4, **zeros}],
            "Members": [{"id": "m", "start": 1, "end": 2, **member}],
            "Loads": loads or [{"node": 2, "F" + axes[-1]: 10}], **sheets}


def properties(member, *arguments, quiet=True, **sheets):
    solved = Solved(cantilever(member, *arguments, **sheets))
    row = solved.row("properties")
    assert not quiet or "warning" not in solved.messages
    return row


def listed(pattern):
    return parse_table(run("sections", pattern).stdout)


# A, Iy, Iz, Wy, Wz and J, in cm or in inches.
PUBLISHED = {
    "IPE 80": (7.64, 80.14, 8.49, 20.03, 3.69, 0.70), "IPE 400": (84.46, 23130, 1318, 1156, 146.4, 51.08),
    "HEA 300": (112.5, 18260, 6310, 1260, 420.6, 85.17), "HEB 200": (78.08, 5696, 2003, 569.6, 200.3, 59.28),
    "HEM 1000": (444.2, 722300, 18460, 14330, 1222, 1701), "UPE 80": (10.1, 107.2, 25.41, 26.8, 7.98, 1.47),
    "UB 457x191x67": (85.5, 29400, 1450, 1300, 153, 37.1),
    "UC 203x203x60": (76.4, 6120, 2060, 584, 201, 47.2), "UC 254x254x73": (93.1, 11400, 3910, 898, 307, 57.6),
    "UC 305x305x283": (360, 78900, 24600, 4320, 1530, 2030),
    "UC 356x368x129": (164, 40200, 14600, 2260, 793, 153),
    "UC 356x406x340": (433, 123000, 46900, 6030, 2330, 2340),
    "L 120x80x8": (15.5, 225.7, 80.76, 27.63, 13.17, None),
    "L 100x100x10": (19.2, 177, 177, 24.6, 24.6, None),
    "SHS 40x40x2.5": (3.68, 8.54, 8.54, 4.27, 4.27, 13.6),
    "RHS 50x30x2.5": (3.68, 11.8, 5.22, 4.73, 3.48, 11.7),
    "CHS 168.3x6.3": (32.1, 1053, 1053, 125, 125, 2107),
    "W14X90": (26.5, 999, 362, 143, 49.9, 4.06), "W44X408": (120, 38700, 1520, 1730, 189, 134),
    "C15X50": (14.7, 404, 11.0, 53.8, 3.77, 2.65), "L8X8X5/8": (9.69, 59.6, 59.6, 10.3, 10.3, 1.30),
    "HSS34X10X1": (76.2, 9600, 1340, 565, 268, 4040), "HSS28.000X1.000": (79.1, 7250, 7250, 518, 518, 14500),
    "Pipe 26 STD": (28.2, 2320, 2320, 178, 178, 4640),
}


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_properties(name):
    [row] = listed(name)
    *figures, J = PUBLISHED[name]
    assert row["name"] == name
    assert [row[key] for key in ("A", "Iy", "Iz", "Wy", "Wz")] == approx(figures, rel=0.01)
    assert J is None or row["J"] == approx(J, rel=0.05)


def test_the_mass_in_a_name_is_that_of_its_dimensions():
    for row in listed("U*x*") + listed("W"):
        named = float(row["name"].lower().split("x")[-1])
        assert row["mass"] == approx(named, rel=0.02, abs=0.6), row["name"]


def test_an_angle_has_both_pairs_of_axes():
    [row] = listed("L120x80x8")
    assert [row["Iu"], row["Iv"], row["angle"]] == approx([260, 46.39, 23.65], rel=0.01)
    member = {"section": "L 120x80x8", "material": "S235"}
    assert properties(member, quiet=False)["I"] == approx(225.7e-8, rel=0.01)
    solved = Solved(cantilever(member, "yz"))
    assert [solved.row("properties")[key] for key in ("Iy", "Iz")] == approx([260e-8, 46.39e-8], rel=0.01)
    assert "principal axes" in solved.messages


def test_an_angle_rolled_as_the_warning_says_bends_skew():
    """With its long leg upright, by the textbook's formulas for a section with a product of inertia."""
    Iy, Iz, Iyz = 225.7e-8, 80.76e-8, -78.5e-8
    solved = Solved(cantilever({"section": "L 120x80x8", "material": "S235"}, "yz"))
    solved.table("properties")
    roll = float(solved.messages.split("a roll of ")[1].split()[0])
    tip = Solved(cantilever({"section": "L 120x80x8", "material": "S235", "roll": roll}, "yz"))
    scale = 10 * 4**3 / (3 * 210e6 * (Iy * Iz - Iyz**2))
    moved = tip.row("displacements", node=2)
    assert [moved["w"], moved["v"]] == approx([scale * Iz, -scale * Iyz], rel=0.01)


@pytest.mark.parametrize("name, spellings", {
    "IPE 400": ["ipe400", " IPE-400 ", "400 IPE"], "HEA 300": ["HEA300", "HE 300 A", "he300a", "HE-A 300"],
    "SHS 100x100x5": ["SHS 100x5", "100x100x5 SHS", "shs 100 × 100 × 5,0", "RHS 100x100x5"],
    "UB 457x191x67": ["457x191x67 UB", "UKB457X191X67"], "L 100x100x10": ["L100x10", "100x100x10 EA"],
    "CHS 168.3x6.3": ["CHS168,3×6,3"], "W14X90": ["w 14 x 90"], "HSS6X6X3/8": ["HSS 6x6x0.375", "hss6x6x⅜"],
    "HSS6X6X5/16": ["HSS6x6x.313"], "HSS6.625X0.280": ["HSS 6.625x.28"], "L4X4X1/2": ["L4x4x0.5"],
    "L3-1/2X3-1/2X1/4": ["L3 1/2 x 3 1/2 x 1/4", "L31/2x31/2x1/4", "L3.5x3.5x.25", "L3½x¼"],
    "Pipe 4 STD": ["PIPE4STD"], "Pipe 1-1/2 XS": ["Pipe 1 1/2 xs"], "RHS 210x110x7": ["rhs210*110*7"],
    "S355": ["s355jr", "S 355 J2+N", "S355NL", "S355J2H"], "A572-50": ["ASTM A572 Gr. 50", "A572 Grade 50"],
    "A500 B": ["A500 Gr B"], "C30/37": ["c 30/37"], "GL24h": ["GL 24 H"]}.items())
def test_spellings(name, spellings):
    for spelling in spellings:
        assert [row["name"] for row in listed(spelling)] == [name], spelling


@pytest.mark.parametrize("name, nearest", [
    ("IPE 410", "IPE 400"), ("IPE 400 A", "IPE 400"), ("HE 300 AA", "HEA 300"), ("UPN 200", "UPE 200"),
    ("RHS 100x200x8", "RHS 200x100x8"), ("SHS 4x4x0.25", "SHS"), ("HSS 152x152x6.4", "HSS"),
    ("L 100x100x1/2", "L 100x100"), ("W14X91", "W14X90"), ("HSS6x3/8", "HSS6")])
def test_an_unknown_section_gets_its_nearest_names(name, nearest):
    assert nearest in run("sections", name, status=2).stderr.split("nearest")[1]
    said = refusal(cantilever({"section": name, "material": "S355"}))
    assert "Members!D2" in said and nearest in said.split("nearest")[1]


def test_patterns():
    assert len(listed("IPE")) == 18
    assert [row["name"] for row in listed("HE*300")] == ["HEA 300", "HEB 300", "HEM 300"]
    assert [row["E"] for row in listed("C30/")] == [33000]
    assert "A [in²]" in run("sections", "W8").stdout and "A [cm²]" in run("sections").stdout


@pytest.mark.parametrize("axes, extra, roll, expected", [
    ("z", [], None, "Iy"), ("y", [], None, "Iy"), ("z", [["up", "z"]], None, "Iy"),
    ("y", [["up", "-y"]], None, "Iy"), ("z", [], 90, "Iz"), ("y", [], 90, "Iz")])
def test_a_plane_member_bends_about_its_major_axis_unless_rolled(axes, extra, roll, expected):
    row = properties({"section": "IPE 400", "material": "S355", "roll": roll}, axes, METRIC + extra)
    assert [row["E"], row["A"], row["I"]] == approx([210e6, IPE_400["A"], IPE_400[expected]], rel=1e-3)
    assert row["mass"] == approx(4 * 66.3, rel=1e-3)
    assert (row["section"], row["material"]) == ("IPE 400", "S355")


def test_space_and_us_units():
    row = properties({"section": "W14X90", "material": "A992"}, "yz", US, quiet=False)
    assert [row[key] for key in ("E", "G", "A", "Iy", "Iz", "J", "mass")] == \
        approx([29000, 11200, 26.5, 999, 362, 4.06, 90 / 3], rel=0.01)


def test_self_weight_and_a_gradient_need_nothing_typed():
    loads = [{"case": "G", "self weight": 1}, {"case": "T", "member": "m", "dTz": 20}]
    solved = Solved(cantilever({"section": "IPE 400", "material": "S355"}, loads=loads))
    assert solved.row("reactions", case="G")["Rz"] == approx(-4 * 66.3 * 9.81e-3, rel=1e-3)
    assert abs(solved.row("displacements", case="T", node=2)["w"]) == approx(12e-6 * 20 / 0.4 * 8)
    assert "warning" not in solved.messages


def test_a_temperature_without_a_unit_is_doubted_in_a_us_model():
    solved = Solved(cantilever({"section": "W8X10", "material": "A36"}, "z", US, [{"member": "m", "dT": 50}]))
    solved.table("reactions")
    assert "°F" in solved.messages


@pytest.mark.parametrize("name, sheets", [
    ("IPE 400", {"Sections": [{"id": "IPE 400"}]}), ("ipe400", {"Sections": [{"id": "IPE 400"}]}),
    ("IPE 400", {"Sections": [{"id": "other", "A": 1, "I": 1}]}),
    *(("rafter", {"Sections": [{"id": "rafter", heading: "IPE400"}]})
      for heading in ("catalogue", "section", "profile", "shape", "size")),
    ("rafter", {"Sections": [{"name": "rafter", "section": "IPE400"}]})])
def test_rows_that_stand_for_a_name(name, sheets):
    assert properties({"section": name, "material": "S355"}, **sheets)["I"] == approx(IPE_400["Iy"], rel=1e-3)


def test_overrides():
    row = properties({"section": "IPE 400"}, Sections=[{"id": "IPE 400", "material": "S355", "A": 0.01}])
    assert [row["E"], row["A"], row["I"]] == approx([210e6, 0.01, IPE_400["Iy"]], rel=1e-3)
    row = properties({"section": "IPE 400", "material": "S355", "I": 1e-4},
                     Materials=[{"id": "S355", "density [kg/m3]": 8000}])
    assert [row["E"], row["I"], row["mass"]] == approx([210e6, 1e-4, 8000 * 4 * IPE_400["A"]], rel=1e-3)
    row = properties({"profile name": "IPE 400", "grade": "S235"})
    assert row["mass"] == approx(4 * 66.3, rel=1e-3)
    row = properties({"section": "IPE 400", "material": "S235", "E": 2e8})
    assert [row["E"], row["mass"]] == approx([2e8, 4 * 66.3], rel=1e-3)
    row = properties({"section": "IPE 400", "material": "beams"},
                     Materials=[{"id": "beams", "grade": "C30/37"}])
    assert row["E"] == approx(33e6)


@pytest.mark.parametrize("name", ["IPE 400", "IPE400"])
def test_the_workbook_s_own_definition_wins_whole(name):
    row = properties({"section": name, "material": "S355"},
                     Sections=[{"id": "IPE 400", "A": 0.01, "I": 2e-4}],
                     Materials=[{"id": "S355", "E": 2e8}])
    assert [row["E"], row["A"], row["I"], row["mass"]] == [2e8, 0.01, 2e-4, None]


def test_a_name_without_units_is_refused_once():
    model = cantilever({"section": "IPE 400", "material": "S355"}, settings=[])
    model["Members"].append({"id": "n", "start": 1, "end": 2, "section": "HEA 200", "material": "S235"})
    said = refusal(model)
    assert said.count("units") == 1 and "Members!D2" in said


def test_softwood_that_may_be_concrete():
    solved = Solved(cantilever({"width": 0.3, "depth": 0.5, "material": "C30"}))
    assert solved.row("properties")["E"] == approx(12e6) and "C30/37" in solved.messages
    assert properties({"width": 0.3, "depth": 0.5, "material": "C30 timber"})["mass"] == approx(460 * 0.6)


def test_materials_serve_elements():
    def stretched(material):
        return {"Settings": METRIC + [["type", "plane stress"]],
                "Nodes": [{"id": 1, "x": 0, "y": 0, "support": "u v"},
                          {"id": 2, "x": 1, "y": 0, "support": "v"},
                          {"id": 3, "x": 1, "y": 1}, {"id": 4, "x": 0, "y": 1, "support": "u"}],
                "Elements": [{"id": 1, "type": "Q4", "nodes": "1 2 3 4", "material": material}],
                "Loads": [{"node": 2, "Fx": 50}, {"node": 3, "Fx": 50}]}

    corner = Solved(stretched("C30/37")).row("displacements", node=3)
    assert [corner["u"], corner["v"]] == approx([100 / 33e6, -0.2 * 100 / 33e6])
    assert "not isotropic" in refusal(stretched("GL24h"))


def test_root_radii_add_their_spandrels():
    rng = random.Random(1)
    for shape, count in [("I", 4), ("T", 2), ("box", 0)] * 2:
        b, h, t, r = rng.uniform(0.2, 0.3), rng.uniform(0.3, 0.5), rng.uniform(0.01, 0.02), rng.uniform(0.01,
                                                                                                        0.03)
        member = {"E": 2e8, "shape": shape, "width": b, "depth": h, "tw": t, "tf": t}
        plain, rounded = properties(member), properties({**member, "r": r})
        spandrels = count * r**2 if count else 4 * (r**2 - (r + t)**2)
        assert rounded["A"] - plain["A"] == approx((1 - math.pi / 4) * spandrels, rel=1e-9)
    typed = {"shape": "I", "b [mm]": 180, "h [mm]": 400, "tw [mm]": 8.6, "tf [mm]": 13.5, "r [mm]": 21}
    row = properties({"material": "S235", **typed}, "yz")
    assert {key: row[key] for key in IPE_400} == approx(IPE_400, rel=0.015)


@pytest.mark.parametrize("column", [{"r": 0.166}, {"r": 0.04}, {"r": "see drawing"}])
def test_an_r_that_is_no_root_radius_is_warned_of(column):
    member = {"E": 2e8, "shape": "I", "width": 0.18, "depth": 0.4, "tw": 0.0086, "tf": 0.0135}
    solved = Solved(cantilever({**member, **column}))
    assert solved.row("properties") == properties(member) and "not read" in solved.messages


def test_steps_holds_values_and_its_banner_sees_a_new_name(tmp_path):
    def rename(book):
        book["Members"]["D2"] = "IPE 450"

    model = cantilever({"section": "IPE 400", "material": "S355"}, "yz", loads=[{"self weight": 1}])
    solved = tmp_path / "solved.xlsx"
    run("solve", write_model(tmp_path / "model.xlsx", model), "-o", solved)
    assert "catalogue" in texts_of(steps_of(solved))
    assert Solved(solved).table("member stresses") == Solved(model).table("member stresses")
    same, renamed = recalculate([edit(solved, tmp_path / "same.xlsx"),
                                 edit(solved, tmp_path / "new.xlsx", rename)],
                                tmp_path)
    assert_same_numbers(steps_of(same), steps_of(solved))
    assert not steps_of(same)[BANNER].value and "cannot follow" in steps_of(renamed)[BANNER].value
