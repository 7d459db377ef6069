"""P-Δ and P-δ with one member per span. EI = 1e4."""
import math

import pytest

from support import oracle, random_frames, verification
from support.frames import (BAR, EI, SOLVERS, SPACE_BAR, assert_matches_oracle, chain, column, combination,
                            near, pick, with_settings)
from support.product import Solved, refusal

TOLERANCE = 1e-3
SIMPLE = ["pinned", "roller"]


def mast(P, **options):
    return chain([(0, 0), (0, -5)], ["fixed"], [{"node": 2, "Fx": 10, "Fz": P}], analysis="second order",
                 **options)


def strut(P, load, supports=SIMPLE, **options):
    return chain([0, 10], supports, [{"node": 2, "Fx": -P}, {"member": 1} | load], analysis="second order",
                 **options)


def peak(solved, quantity):
    return solved.row("Extremes", quantity=quantity)["max"]


def test_beam_columns():
    k, rows = math.sqrt(400 / EI), []
    senses = [("compression", 400, math.tan, math.cos), ("tension", -400, math.tanh, math.cosh)]
    for name, P, tan, cos in senses:
        cantilever, uniform = Solved(mast(P)), Solved(strut(P, {"qz": 10}))
        point, clamped = Solved(strut(P, {"Fz": 10, "at": 5})), Solved(strut(P, {"qz": 10}, ["fixed", "w φ"]))
        moment = 10 * EI / P * (1 / cos(5 * k) - 1)
        rows += [(f"{name}, {label}", reference, ours) for label, reference, ours in [
            ("cantilever: base moment", 10 * tan(5 * k) / k, cantilever.row("Reactions")["M"]),
            ("cantilever: sway", 10 / P * (tan(5 * k) / k - 5), cantilever.row("Displacements", node=2)["u"]),
            ("pinned, uniform load: moment", moment, peak(uniform, "M")),
            ("pinned, uniform load: deflection", (moment - 125) / P, peak(uniform, "w*")),
            ("pinned, point load: moment", 5 * tan(5 * k) / k, peak(point, "M")),
            ("clamped, uniform load: end moment", 10 * EI / P * (1 - 5 * k / tan(5 * k)),
             clamped.row("Reactions", node=1)["M"])]]
    verification.record(
        "Beam-columns",
        "One member with EI = 1e4 under an axial force of 400 and a side load of 10: a cantilever of 5, or "
        "a span of 10. The references solve the beam-column's differential equation.",
        rows, rel=TOLERANCE)


@pytest.mark.parametrize("share", [0.9, 0.99, 0.999])
def test_close_to_buckling(share):
    P = share * math.pi**2 * EI / 100
    k = math.sqrt(P / EI)
    assert Solved(mast(P)).row("Reactions")["M"] == near(10 * math.tan(5 * k) / k, TOLERANCE)
    assert peak(Solved(strut(P, {"qz": 10})), "M") == near(10 / k**2 * (1 / math.cos(5 * k) - 1), TOLERANCE)
    clamped = Solved(strut(4 * P, {"qz": 10}, ["fixed", "w φ"])).row("Reactions", node=1)
    assert clamped["M"] == near(10 / (2 * k)**2 * (1 - 10 * k / math.tan(10 * k)), TOLERANCE)


@pytest.mark.parametrize("kL", [10, 60])
def test_a_tie_so_taut_that_it_is_nearly_a_string(kL):
    k = kL / 10
    P = k**2 * EI
    pinned, clamped = Solved(strut(-P, {"qz": 10})), Solved(strut(-P, {"qz": 10}, ["fixed", "w φ"]))
    moment = 10 / k**2 * (1 - 1 / math.cosh(5 * k))
    assert peak(pinned, "M") == near(moment, TOLERANCE)
    assert peak(pinned, "w*") == near((125 - moment) / P, TOLERANCE)
    end_moment = 10 / k**2 * (5 * k / math.tanh(5 * k) - 1)
    assert clamped.row("Reactions", node=1)["M"] == near(end_moment, TOLERANCE)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("model", [mast(988), mast(5000), mast(20000), strut(988, {"qz": 0.1}),
                                   strut(988, {"qz": 1}, each=[{"hinge": "both"}]),
                                   strut(3950, {"qx": 1e-9}, ["fixed", "w φ"])])
def test_a_load_past_buckling_is_refused(model, solver):
    assert "buckl" in refusal(model, 3, "--solver", solver)


def test_the_effect_reaches_every_table():
    solved = Solved(mast(400))
    k = math.sqrt(400 / EI)
    moments = [-10 * math.sin(k * (5 - x)) / (k * math.cos(5 * k))
               for x in column(solved.table("Internal forces"), "position")]
    assert column(solved.table("Internal forces"), "M") == near(moments, TOLERANCE)
    assert pick(solved.row("End forces", end="start"), "X Z M") == near([-10, -400, -moments[0]], TOLERANCE)
    assert solved.row("Extremes", quantity="M")["min"] == near(moments[0], TOLERANCE)


def test_a_combination_is_solved_whole():
    model = mast(0) | {"Loads": [{"case": "G", "node": 2, "Fz": 200}, {"case": "W", "node": 2, "Fx": 10}],
                       "Combinations": combination("C", G=2, W=1)}
    assert column(Solved(model).table("Reactions"), "M") == near([0, 50, 77.870386], TOLERANCE)


def test_a_case_that_cannot_stand_alone_is_a_warning():
    model = mast(0) | {"Loads": [{"case": "heavy", "node": 2, "Fz": 2000, "Fx": 50}],
                       "Combinations": combination("C", heavy=0.2)}
    solved = Solved(model)
    assert solved.row("Reactions", case="C")["M"] == near(77.870386, TOLERANCE)
    assert all(row["M"] is None for row in solved.rows("Reactions", case="heavy"))
    assert "heavy" in solved.messages
    assert "buckl" in refusal(model | {"Combinations": combination("C", heavy=0.5)}, 3)


def test_a_pin_ended_column_without_inertia_leans_on_its_neighbour():
    model = chain([(0, 0), (0, -5), (4, -5), (4, 0)], ["fixed", None, None, "pinned"],
                  [{"node": 2, "Fx": 10}, {"node": 3, "Fz": 600}], analysis="second order",
                  each=[{}, {"hinge": "both", "I": None, "A": 100}, {"hinge": "both", "I": None}])
    assert Solved(model).row("Displacements", node=2)["u"] == near(10 / (3 * EI / 125 - 600 / 5), TOLERANCE)


def test_each_plane_of_a_space_member_is_magnified_by_its_own_stiffness():
    solved = Solved(chain([0, 5], ["fixed"], [{"node": 2, "Fx": -400, "Fy": 10, "Fz": 10}], "xyz",
                          SPACE_BAR | {"Iy": 4e-3}, analysis="second order"))
    assert pick(solved.row("Reactions"), "My Mz") == near([100 * math.tan(0.5), -50 * math.tan(1)], TOLERANCE)


def test_heat_between_fixed_points_compresses_a_beam():
    solved = Solved(chain([0, 10], ["pinned", "pinned"], [{"member": 1, "qz": 10, "dT": 40}],
                          bar=BAR | {"alpha": 1e-5}, analysis="second order"))
    assert peak(solved, "M") == near(250 * (1 / math.cos(1) - 1), TOLERANCE)


@pytest.mark.parametrize("space", ["xz", "xy", "xyz"])
@pytest.mark.parametrize("seed", range(2, 5))
def test_a_random_frame_at_half_its_buckling_load(seed, space):
    model = with_settings(random_frames.squeezed_frame(seed, space, 0.5), analysis="second order")
    assert_matches_oracle(Solved(model), oracle.Frame(model, 2).solve("C", second_order=True), TOLERANCE)
