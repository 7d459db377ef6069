"""Member stresses against closed forms and against the internal forces at many stations."""
import math
import random

import pytest
from pytest import approx
from scipy.optimize import minimize_scalar

from support.product import Solved

UNITS = [["setting", "value"], ["force", "kN"], ["length", "m"]]
L = 4


def cantilever(member, axes="z", load=None, settings=UNITS, **sheets):
    """The load points down unless it is given."""
    zeros = dict.fromkeys(axes, 0)
    return {"Settings": settings,
            "Nodes": [{"id": 1, "x": 0, **zeros, "support": "fixed"}, {"id": 2, "x": L, **zeros}],
            "Members": [{"id": "m", "start": 1, "end": 2, **member}],
            "Loads": [load or {"member": "m", "q": 2}], **sheets}


def stresses(*arguments, warning=None, **options):
    solved = Solved(cantilever(*arguments, **options))
    row = solved.row("member stresses")
    assert warning in solved.messages if warning else "warning" not in solved.messages
    return row


def test_a_peak_between_stations():
    """A simple beam under a triangular load, and pulled."""
    model = cantilever({"E": 2e8, "width": 0.2, "depth": 0.3, "fy": 3e5},
                       load={"member": "m", "qz": 0, "qz2": 9})
    model["Nodes"][0]["support"], model["Nodes"][1]["support"] = "pinned", "roller"
    model["Loads"].append({"node": 2, "Fx": 30})
    bending = 9 * L**2 / (9 * math.sqrt(3)) / 0.003
    row = Solved(model).row("member stresses")
    assert [row[key] for key in ("σ min", "min at", "σ max", "max at", "utilisation")] == \
        approx([500 - bending, L / math.sqrt(3), 500 + bending, L / math.sqrt(3), (500 + bending) / 3e5],
               rel=1e-12)


@pytest.mark.parametrize("axes, up", [("z", None), ("z", "z"), ("y", None), ("y", "-y"), ("yz", None),
                                      ("yz", "y")])
@pytest.mark.parametrize("ends, roll", [((1, 2), 0), ((2, 1), 0), ((1, 2), 180)])
def test_a_tee_has_its_flange_on_top(axes, up, ends, roll):
    top = (0.3 * 0.05 * 0.025 + 0.04 * 0.35 * 0.225) / (0.3 * 0.05 + 0.04 * 0.35)
    inertia = (0.3 * top**3 - 0.26 * (top - 0.05)**3 + 0.04 * (0.4 - top)**3) / 3
    tee = {"E": 2e8, "nu": 0.3, "shape": "T", "width": 0.3, "depth": 0.4, "tw": 0.04, "tf": 0.05}
    row = stresses({**tee, "start": ends[0], "end": ends[1], "roll": roll}, axes,
                   settings=UNITS + [["up", up]] * bool(up))
    top = 0.4 - top if roll else top
    assert [row["σ max"], row["σ min"]] == approx([16 * top / inertia, -16 * (0.4 - top) / inertia],
                                                  rel=1e-12)


def test_a_channel_on_its_side():
    """UPE 80 has Iz = 25.41 cm⁴, and its centroid lies 18.2 mm from the back of its web."""
    for axes in ("z", "y", "yz"):
        row = stresses({"section": "UPE 80", "material": "S235", "roll": 90}, axes,
                       {"member": "m", "q": 0.01})
        assert [row["σ max"], row["σ min"]] == approx([0.08 * 0.0318 / 25.41e-8, -0.08 * 0.0182 / 25.41e-8],
                                                      rel=0.005)


def test_biaxial_bending():
    load = {"node": 2, "Fx": -8, "Fy": 3, "Fz": 4}
    row = stresses({"E": 2e8, "nu": 0.3, "shape": "circle", "depth": 0.2}, "yz", load)
    assert row["σ min"] == approx(-8 / (math.pi * 0.01) - 5 * L / (math.pi * 0.2**3 / 32), rel=1e-12)
    assert row["min at"] == 0
    row = stresses({"E": 2e8, "nu": 0.3, "width": 0.2, "depth": 0.3}, "yz", load)
    assert row["σ max"] == approx(-8 / 0.06 + 4 * L / 0.003 + 3 * L / 0.002, rel=1e-12)


def test_a_taper_is_most_stressed_where_it_is_twice_as_deep_as_its_tip():
    row = stresses({"E": 2e8, "width": 0.2, "depth": 0.7, "depth2": 0.2}, load={"node": 2, "Fz": 10})
    assert row["σ max"] == approx(6 * 10 * 1.6 / (0.2 * 0.4**2), rel=1e-12)
    assert row["max at"] == approx(L - 1.6, abs=1e-6)


def test_a_haunched_rolled_beam():
    """Under a force at the tip the haunch's toe governs, where the section is the plain one."""
    member = {"section": "IPE 400", "material": "S355", "haunch_start": 1.5, "depth_start": 0.8}
    solved = Solved(cantilever(member, load={"node": 2, "Fz": 10}))
    row = solved.row("member stresses")
    assert [row["σ max"], row["max at"]] == approx([25 / 1156e-6, 1.5], rel=1e-3)
    assert solved.row("properties")["mass"] == approx(7850 * (84.464e-4 * L + 0.0086 * 0.4 * 1.5 / 2),
                                                      rel=1e-4)
    assert solved.row("properties")["I"] == approx(23130e-8, rel=1e-3) and "warning" not in solved.messages


@pytest.mark.parametrize("seed", range(6))
def test_tapered_round_members_in_space(seed):
    rng = random.Random(seed)
    d1, d2, N, F, q = rng.uniform(0.3, 0.6), rng.uniform(0.1, 0.2), *(rng.uniform(-9, 9) for _ in range(3))
    model = cantilever({"E": 2e8, "nu": 0.3, "shape": "circle", "depth": d1, "depth2": d2}, "yz",
                       {"node": 2, "Fx": N, "Fy": F})
    model["Loads"].append({"member": "m", "qz": q})

    def stress(x):
        d = d1 + (d2 - d1) * x / L
        return N / (math.pi * d**2 / 4) + math.hypot(F * (L - x), q * (L - x)**2 / 2) / (math.pi * d**3 / 32)

    near = max((L * i / 400 for i in range(401)), key=stress)
    peak = minimize_scalar(lambda x: -stress(x), bounds=(max(near - 0.01, 0), min(near + 0.01, L)),
                           method="bounded", options={"xatol": 1e-10})
    assert Solved(model).row("member stresses")["σ max"] == approx(max(-peak.fun, stress(near)), rel=1e-10)


def test_second_order():
    k = math.sqrt(2000 / (2e8 * 4.5e-4))
    row = stresses({"E": 2e8, "width": 0.2, "depth": 0.3}, load={"node": 2, "Fx": -2000, "Fz": 5},
                   settings=UNITS + [["analysis", "second order"]])
    assert row["σ min"] == approx(-2000 / 0.06 - 5 * math.tan(k * L) / k / 0.003, rel=1e-6)


@pytest.mark.parametrize("more", [{}, {"depth": 0.3}, {"width": 0.2, "depth": 0.3}])
def test_without_a_modulus_only_an_unbent_member_has_stresses(more):
    member = {"E": 2e8, "A": 0.01, "I": 1e-4, **more}
    assert set(list(stresses(member).values())[2:]) == {None}
    row = stresses(member, load={"node": 2, "Fx": 5})
    assert [row["σ min"], row["σ max"], row["utilisation"]] == [approx(500), approx(500), None]


BIG, SMALL = 1e-3, 2e-4


@pytest.mark.parametrize("where", ["Members", "Sections"])
@pytest.mark.parametrize("axes, roll, typed, W", [
    ("z", None, {"I": 1e-4, "W": BIG}, BIG), ("y", None, {"I": 1e-4, "Wz [cm3]": 1000}, BIG),
    ("z", None, {"Iy": 1e-4, "Iz": 1e-5, "Wy": BIG, "Wz": SMALL}, BIG),
    ("z", 90, {"Iy": 1e-4, "Iz": 1e-5, "Wel,y": BIG, "Wel,z": SMALL}, SMALL),
    ("y", None, {"Iy": 1e-5, "Iz": 1e-4, "Wy": SMALL, "Wz": BIG}, BIG),
    ("y", None, {"I major": 1e-4, "I minor": 1e-5, "Wy": BIG, "Wz": SMALL}, BIG),
    ("z", None, {"Ix": 1e-4, "Iy": 1e-5, "Wx": BIG, "Wy": SMALL}, BIG),
    ("y", 90, {"Ix": 1e-4, "Iy": 1e-5, "Zx": 1.1 * BIG, "Sx": BIG, "Sy": SMALL}, SMALL),
    ("yz", None, {"Ix": 1e-4, "Iy": 1e-5, "J": 1e-6, "nu": 0.3, "Sx [in3]": BIG / 0.0254**3}, BIG),
    ("yz", 90, {"I major": 1e-4, "I minor": 1e-5, "J": 1e-6, "nu": 0.3, "W major": BIG, "W minor": SMALL},
     SMALL),
    ("z", None, {"Iy": 1e-4, "Iz": 1e-5, "Wz": SMALL}, None), ("z", None, {"I": 1e-4, "Wpl,y": BIG}, None),
    ("z", None, {"Ix": 1e-4, "Zx": 0.9 * BIG, "Sx": BIG}, None), ("z", None, {"Iy": 1e-4, "Sy": BIG}, None)])
def test_moduli_follow_the_second_moments(where, axes, roll, typed, W):
    section = {"E": 2e8, "A": 0.01, **typed}
    model = cantilever({"roll": roll, **(section if where == "Members" else {"section": "s"})}, axes)
    if where == "Sections":
        model["Sections"] = [{"id": "s", **section}]
    solved = Solved(model)
    assert solved.row("member stresses")["σ max"] == (approx(16 / W) if W else None)
    assert ("warning" in solved.messages) == (W is None or "Zx" in typed)


def test_headings_of_members_that_are_also_loads():
    member = {"E": 2e8, "A": 0.01, "I": 1e-4, "W [cm3]": 1000}
    for strength in ({"fy": 2e5}, {"Fy [MPa]": 200}, {"yield strength": 2e5}):
        assert stresses({**member, **strength})["utilisation"] == approx(0.08)
    assert stresses({**member, "Fy": 2e5}, warning="not read")["utilisation"] is None
    assert stresses({**member, "fy": 355}, warning="unit")["utilisation"] > 1
    for load, warning in [({"Fy": -4, "at": L}, None), ({"fy": -4, "at": L}, "force"), ({"wy": -2}, None),
                          ({"Wy [kN/m]": -2}, None), ({"w [kN/m]": 2}, None)]:
        assert stresses({**member, **load}, "y", warning=warning)["σ max"] == approx(32000)
    stresses({"E": 2e8, "A": 0.01, "I": 1e-4, "W": 12}, warning="if it is a load")


@pytest.mark.parametrize("column", [{"fy [MPa]": 355, "W [cm3]": 5}, {"W": -3}, {"Wy": "n/a"},
                                    {"catalogue": "p. 4"}])
def test_a_workbook_that_used_the_names_otherwise_still_opens(column):
    model = cantilever({"section": "s"}, settings=[],
                       Sections=[{"id": "s", "E": 100, "A": 1, "I": 2, **column}])
    solved = Solved(model)
    assert solved.row("displacements", node=2)["w"] == approx(2 * L**4 / (8 * 200))
    assert "warning" in solved.messages


@pytest.mark.parametrize("section, material, fy", [
    ("HEM 400", "S355", 355), ("UC 356x406x340", "S355", 335), ("W14X730", "S355", 295),
    ("HSS6X6X3/8", "A500 B", 46 * 6.894757), ("HSS6.625X0.280", "A500 B", 42 * 6.894757),
    ("IPE 400", "GL24h", None)])
def test_the_strength_falls_with_the_thickness(section, material, fy):
    row = stresses({"section": section, "material": material})
    assert row["utilisation"] == (approx(row["σ max"] / (1000 * fy)) if fy else None)
