"""What each beam gets of a floor: closed forms, a brute-force grid, and equilibrium."""
import numpy as np
import pytest

from support.floors import (RECTANGLE, area_and_centroid, building, floor, random_floor, reactions_by_grid,
                            resultant, ring)
from support.product import Solved

L_SHAPE = [(0, 0), (8, 0), (8, 3), (4, 3), (4, 7), (0, 7)]
U_SHAPE = [(0, 0), (9, 0), (9, 6), (6, 6), (6, 2), (3, 2), (3, 6), (0, 6)]
# Points, beams, and the number of corners.
AWKWARD = {
    "L": (L_SHAPE, ring(6), 6),
    "U": (U_SHAPE, ring(8), 8),
    "a beam across the notch": (U_SHAPE + [(-1, 4), (10, 4)], ring(8) + [(8, 9)], 8),
    "an edge that runs on inside": (L_SHAPE + [(0, 3)], [(0, 1), (1, 2), (2, 6), (3, 4), (4, 5), (5, 0)], 6),
    "a beam that ends inside": (RECTANGLE + [(3, 0), (3, 2)], ring(4) + [(4, 5)], 4),
    "two tips face to face": (RECTANGLE + [(0, 2), (2, 2), (6, 2), (4, 2)], ring(4) + [(4, 5), (6, 7)], 4),
    "an island": (RECTANGLE + [(2, 1), (4, 1), (4, 3), (2, 3)],
                  ring(4) + [(4, 5), (5, 6), (6, 7), (7, 4)], 4),
    "crossed diagonals": (RECTANGLE, ring(4) + [(0, 2), (1, 3)], 4),
    "a cross": ([(2, 0), (4, 0), (4, 2), (6, 2), (6, 4), (4, 4), (4, 6), (2, 6), (2, 4), (0, 4), (0, 2),
                 (2, 2)], ring(12), 12),
}


def reactions(model):
    return [row["Rz"] for row in Solved(model).table("reactions")]


def assert_beams(model, expected):
    """The total on each of those simple spans, and its greatest moment."""
    solved = Solved(model)
    for member, (total, moment) in expected.items():
        rows = solved.rows("internal forces", member=member)
        assert abs(rows[0]["Vz"] - rows[-1]["Vz"]) == pytest.approx(total, abs=1e-11), member
        assert max(abs(row["My"]) for row in rows) == pytest.approx(moment, abs=1e-11), member
    assert solved.messages == ""


def triangle(length, peak):
    return peak * length / 2, peak * length ** 2 / 12


def trapezoid(length, peak, ramp):
    return peak * (length - ramp), peak * (3 * length ** 2 - 4 * ramp ** 2) / 24


def uniform(length, q):
    return q * length, q * length ** 2 / 8


def test_a_rectangle_gives_triangles_and_trapezoids():
    assert_beams(floor(RECTANGLE, pz=-5), {"1_2": trapezoid(6, 10, 2), "3_4": trapezoid(6, 10, 2),
                                           "2_3": triangle(4, 10), "4_1": triangle(4, 10)})


def test_a_square_gives_four_triangles():
    assert_beams(floor([(0, 0), (4, 0), (4, 4), (0, 4)], pz=-5),
                 dict.fromkeys(["1_2", "2_3", "3_4", "4_1"], triangle(4, 10)))


def test_one_way_loads_only_the_beams_across_the_span():
    assert_beams(floor(RECTANGLE, pz=-5, span="x"), {"2_3": uniform(4, 15), "1_2": (0, 0)})
    assert_beams(floor(RECTANGLE, [(0, 1), (2, 3)], pz=-5, span="Y"), {"1_2": uniform(6, 10)})


def test_a_triangle_is_divided_at_its_incentre():
    """The incircle of 3, 4, 5 has a radius of 1, and touches 1 from the right angle. A triangular load on a
    span l with its peak at a gives the start (2l - a) / 6 of the peak, and the end (l + a) / 6."""
    model = floor([(0, 0), (4, 0), (0, 3)], pz=-6)
    assert reactions(model) == pytest.approx([7 + 5, 5 + 7, 4 + 8], rel=1e-12)


def test_secondary_beams_take_their_share():
    points, beams = RECTANGLE + [(2, 0), (2, 4), (4, 0), (4, 4)], ring(4) + [(4, 5), (6, 7)]
    assert_beams(floor(points, beams, range(4), pz=-5, span="x"),
                 {"5_6": uniform(4, 10), "2_3": uniform(4, 5)})
    assert_beams(floor(points, beams, range(4), pz=-5),
                 {"5_6": trapezoid(4, 10, 1), "2_3": trapezoid(4, 5, 1)})


def test_two_beams_on_one_another_share_equally():
    assert_beams(floor(RECTANGLE, ring(4) + [(2, 1)], pz=-5), {"2_3": triangle(4, 5), "3_2": triangle(4, 5)})


@pytest.mark.parametrize("change", [{"only": "tension"}, {"Iy": None, "Iz": None}])
def test_rods_and_bars_take_nothing(change):
    model = floor(RECTANGLE, ring(4) + [(0, 2)], pz=-5)
    model["Members"][-1].update(change)
    assert_beams(model, {"1_3": (0, 0), "2_3": triangle(4, 10)})


@pytest.mark.parametrize("span", [None, "x", "y"])
def test_a_whole_floor_is_its_bays(span):
    whole, bays = (Solved(building(pz=-5, span=span, each=each)).table("displacements")
                   for each in (False, True))
    assert whole == [pytest.approx(row, rel=1e-9, abs=1e-14) for row in bays]


@pytest.mark.parametrize("axes, area", [(None, 6 * 5), ("projected", 6 * 4)])
def test_snow_on_a_slope_may_be_given_on_plan(axes, area):
    model = floor(RECTANGLE, [(0, 1), (2, 3)], place=lambda x, y: (x, y, 0.75 * y),
                  pz=-2, span="y", axes=axes)
    assert reactions(model) == pytest.approx([2 * area / 4] * 4, rel=1e-12)


def test_wind_on_a_wall_spans_between_its_columns():
    model = floor(RECTANGLE, [(1, 2), (3, 0)], place=lambda x, y: (x, 0, y), py=1.5, span="x")
    assert [row["Ry"] for row in Solved(model).table("reactions")] == pytest.approx([-1.5 * 24 / 4] * 4)


def assert_as_grid(points, beams, corners, span):
    found = reactions(floor(points, beams, corners, pz=-1, span=span))
    expected = reactions_by_grid(points, beams, corners, span and "xy".index(span), cells=300)
    assert found == pytest.approx(expected, abs=1e-3 * sum(expected))
    assert sum(found) == pytest.approx(area_and_centroid([points[c] for c in corners])[0], rel=1e-12)


@pytest.mark.parametrize("span", [None, "x", "y"])
@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_floors_agree_with_a_grid(name, span):
    points, beams, count = AWKWARD[name]
    assert_as_grid(points, beams, range(count), span)


@pytest.mark.parametrize("seed", range(24))
def test_random_floors_agree_with_a_grid(seed):
    assert_as_grid(*random_floor(np.random.default_rng(seed)), [None, None, "x", "y"][seed % 4])


def random_placing(rng, scale):
    turn, shift = np.linalg.qr(rng.normal(size=(3, 3)))[0], rng.uniform(-20, 20, 3)
    return lambda x, y: scale * (turn @ [x, y, 0] + shift)


@pytest.mark.parametrize("seed", range(60))
def test_the_total_and_its_moments_are_kept(seed):
    rng = np.random.default_rng(100 + seed)
    points, beams, corners = random_floor(rng)
    scale, p = rng.choice([1, 1000, 1 / 0.3048]), rng.uniform(-5, 5, 3)
    place = random_placing(rng, scale)
    model = floor(points, beams, np.roll(corners, seed)[::rng.choice([1, -1])], place,
                  span=[None, None, "x", "z"][seed % 4], **dict(zip(["px", "py", "pz"], p)))
    area, centroid = area_and_centroid([points[c] for c in corners])
    total = p * area * scale ** 2
    force, moment = resultant(model)
    assert force == pytest.approx(total, abs=1e-10 * np.linalg.norm(total))
    assert moment == pytest.approx(np.cross(place(*centroid), total),
                                   abs=1e-9 * scale * np.linalg.norm(total))


@pytest.mark.parametrize("name", AWKWARD)
def test_the_shares_do_not_depend_on_where_the_floor_lies(name):
    points, beams, count = AWKWARD[name]
    place = random_placing(np.random.default_rng(count), 1)
    turned = floor(points, [beam[::-1] for beam in beams], range(count)[::-1], place)
    assert reactions(turned) == pytest.approx(reactions(floor(points, beams, range(count))), abs=1e-9)


@pytest.mark.parametrize("digits", [3, 5, 7, 9])
@pytest.mark.parametrize("seed", range(6))
def test_rounded_coordinates_keep_the_total_and_its_moments(seed, digits):
    rng = np.random.default_rng(200 + seed)
    exact, beams, corners = random_floor(rng)
    points, span = np.round(exact, digits), [None, "x"][seed % 2]
    area, (x, y) = area_and_centroid(points[list(corners)])
    model = floor(points, beams, corners, pz=-1, span=span)
    force, moment = resultant(model)
    assert [*force, *moment] == pytest.approx([0, 0, -area, -area * y, area * x, 0], abs=1e-10 * area)
    assert reactions(model) == pytest.approx(reactions(floor(exact, beams, corners, pz=-1, span=span)),
                                             abs=2e-3 * area)
