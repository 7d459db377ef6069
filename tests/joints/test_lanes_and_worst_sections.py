"""Lane loads and the worst section, against closed forms and a search over the three-moment equation."""
import math

import numpy as np
import pytest
from scipy.optimize import minimize

from support.frames import EI, chain, column, near, pick
from support.product import Solved, refusal, run

SIMPLE = ["pinned", "roller"]


def moving(model, axles=(), **line):
    model = model | {"Influence": [{"id": "line", "path": "1", "quantity": "M", "member": 1} | line]}
    if axles:
        model["Influence"][0]["train"] = "T"
        model["Trains"] = [{"train": "T", "offset": offset, "load": load} for offset, load in axles]
    return model


def worst(model, axles=(), **line):
    """The rows of the least and of the greatest effect."""
    rows = Solved(moving(model, axles, at="max", **line)).table("Moving loads")
    (least,), (greatest,) = ([row for row in rows if name in row["worst"]] for name in ("min", "max"))
    return least, greatest


@pytest.mark.parametrize("axes, up", [("xz", "-z"), ("xy", "+y")])
def test_a_lane_load_covers_the_adverse_side_of_a_shear_line(axes, up):
    def extremes(**line):
        model = moving(chain([0, 10], SIMPLE, axes=axes), quantity="V", at=3, **line)
        row = Solved(model).row("Moving loads")
        assert pick(row, "train lane") + [row["min at"], row["max at"]] == [None, line["lane"], None, None]
        return pick(row, "min max")

    assert extremes(lane=8) == near([-8 * 0.45, 8 * 2.45])
    assert extremes(lane=-8) == near([-8 * 2.45, 8 * 0.45])
    assert extremes(lane=8, direction=up) == near([-8 * 2.45, 8 * 0.45])


def test_a_lane_load_stops_at_a_root_inside_a_span():
    """At 0.9 L of two spans the line changes sign at √(5/9) L; the areas are 11/1800 and -53/720 L²."""
    model = chain([0, 10, 20], SIMPLE + ["roller"], each=[{}, {"start": 3, "end": 2}])
    row = Solved(moving(model, path="1 2", at=9, lane=1)).row("Moving loads")
    assert pick(row, "min max") == near([-5300 / 720, 1100 / 1800])


def test_a_lane_load_adds_to_the_train_and_is_converted():
    model = chain([0, 10], SIMPLE, force="kN", length="m")
    row = Solved(moving(model, [(0, 100)], at=5, **{"lane [N/m]": 8000})).row("Moving loads")
    assert [row["min"], row["max"], row["max at"], row["lane"]] == near([0, 250 + 100, 5, 8])


def test_the_table_has_no_new_columns_without_the_new_input():
    row = Solved(moving(chain([0, 10], SIMPLE), [(0, 1)], at=5)).row("Moving loads")
    assert list(row) == ["line", "at", "train", "min", "min at", "max", "max at"]


@pytest.mark.parametrize("stations", [1, 7])
@pytest.mark.parametrize("axles, lane, at, moment", [
    ([(0, 100), (2, 100)], None, 4.5, 405),
    ([(0, 100), (2, 100)], 10, 4.6, 529),  # 230 a - 25 a²
    ([(0, 100), (7, 100)], None, 5, 250),  # the other axle has left the span
    ([(0, 40), (1.7, 160), (4.3, 90)], None, 5 + 83 / 290, 29 * (5 + 83 / 290) ** 2 - 90 * 2.6),
    ([], 8, 5, 100),
    ([], None, 5, 2.5)])
def test_the_absolute_maximum_moment_of_a_simple_span(axles, lane, at, moment, stations):
    least, greatest = worst(chain([0, 10], SIMPLE, stations=stations), axles, lane=lane)
    assert pick(least, "at min") == [0, 0]
    assert greatest["max"] == near(moment, 1e-12)
    assert greatest["at"] == near(at, 1e-8)


def test_a_unit_load_on_two_spans():
    least, greatest = worst(chain([0, 1, 2], SIMPLE + ["roller"]), path="1 2")
    a = next(root.real for root in np.roots([1, 0, -2.5, 1]) if 0 < root.real < 1)
    assert pick(least, "at min") == near([1, -1 / (6 * math.sqrt(3))])
    assert pick(greatest, "at max") == near([a, a - 1.25 * a**2 + a**4 / 4])
    assert greatest["train"] == "unit load"


@pytest.mark.parametrize("axes", ["xz", "xy"])
def test_the_worst_shear_is_at_the_supports(axes):
    least, greatest = worst(chain([0, 10], SIMPLE, axes=axes), [(0, 100), (2, 50)], quantity="V", lane=4)
    assert pick(least, "at min") + pick(greatest, "at max") == near([10, -140 - 20, 0, 130 + 20])


def test_axles_that_only_just_fit_on_a_cantilever():
    least, _ = worst(chain([0, 4], [None, "fixed"]), [(0, 100), (3.999, 70), (4.002, -500)], quantity="V")
    assert pick(least, "at min") == near([3.999, -170])


def test_the_worst_axial_force_of_a_rafter():
    """On a slope of 3 in 4 between vertical supports, N is -0.6 of a level span's V."""
    model = chain([(0, 0), (8, -6)], SIMPLE)
    least, greatest = worst(model, [(0, 100), (2, 50)], quantity="N", lane=4)
    assert pick(least, "at min") + pick(greatest, "at max") == near([0, -0.6 * 150, 10, 0.6 * 160])


def test_a_member_off_the_path_has_one_worst_section_for_its_axial_force():
    model = chain([(0, 0), (0, -4), (6, -4)], ["pinned", None, "roller"])
    least, greatest = worst(model, [(0, 100), (3, 100)], path="2", quantity="N")
    assert least == greatest
    assert pick(least, "at min max") == near([0, -150, 0])


def test_moving_loads_on_a_long_bed():
    """Hetényi: far from the ends, M is e^-x (cos x - sin x) / 4 at x from a unit load, where β is 1."""
    rail = chain([0, 30, 50, 80], ["u"], each=[{"foundation": 4 * EI}] * 3)
    least, greatest = worst(rail, [(0, 100)], path="1 2 3", member=2, lane=10)
    area = math.sqrt(2) / 4 * math.exp(-math.pi / 4) / (1 - math.exp(-math.pi))  # of either sign
    assert [least["min"], greatest["max"]] == near([-25 * math.exp(-math.pi / 2) - 10 * area, 25 + 10 * area])


def test_the_worst_section_near_the_free_end_of_a_bed():
    """Hetényi: a load on the end gives M = -P e^-x sin x."""
    least, _ = worst(chain([0, 30], ["u"], each=[{"foundation": 4 * EI}]), [(0, 100)])
    assert pick(least, "at min") == near([math.pi / 4, -100 * math.exp(-math.pi / 4) / math.sqrt(2)])


class Beam:
    """A continuous beam with an overhang at each end, by the three-moment equation."""

    def __init__(self, ends):
        self.ends, self.supports = np.array(ends), np.array(ends[1:-1])
        self.spans = np.diff(self.supports)
        matrix = np.eye(len(self.supports))
        for i in range(1, len(self.spans)):
            left, right = self.spans[i - 1:i + 1]
            matrix[i, i - 1:i + 2] = left, 2 * (left + right), right
        self.inverse = np.linalg.inv(matrix)

    def line(self, quantity, span, a, x):
        """At `a` in that span, for unit loads at x."""
        terms = np.zeros((len(self.supports), *x.shape))
        for i, length in enumerate(self.spans):
            t = np.clip((x - self.supports[i]) / length, 0, 1)
            terms[i] -= length**2 * t * (1 - t) * (2 - t)
            terms[i + 1] -= length**2 * t * (1 - t) * (1 + t)
        terms[0], terms[-1] = np.minimum(x - self.supports[0], 0), np.minimum(self.supports[-1] - x, 0)
        left, right = np.tensordot(self.inverse[span:span + 2], terms, 1)
        length, b = self.spans[span], x - self.supports[span]
        inside = (b > 0) & (b < length)
        if quantity == "M":
            value = left + (right - left) * a / length + inside * (np.minimum(a, b) - a * b / length)
        else:
            value = (right - left) / length + inside * ((b > a) - b / length)
        return value * ((x >= self.ends[0]) & (x <= self.ends[-1]))

    def lane(self, quantity, span, a, sign):
        """The area of the line's parts that have that sign."""
        cuts, t, area = np.sort([*self.ends, self.supports[span] + a]), np.array([0.1, 0.4, 0.6, 0.9]), 0
        values = sign * self.line(quantity, span, a, cuts[:-1] + np.outer(t, np.diff(cuts)))
        for cubic, length in zip(np.linalg.solve(np.vander(t), values).T, np.diff(cuts)):
            roots = np.sort([0, 1, *np.clip(np.roots(cubic).real, 0, 1)])
            area += length * np.maximum(np.diff(np.polyval(np.polyint(cubic), roots)), 0).sum()
        return area

    def worst(self, quantity, span, axles, lane, sign):
        """The greatest of sign × effect: a grid of sections and heads, whose best humps are then climbed."""
        offsets, loads = np.array(axles).T
        length = self.spans[span]

        def effects(a, heads):
            on_corners = np.add.outer([*self.ends, self.supports[span] + a], offsets).ravel()
            heads = np.concatenate([heads, on_corners - 1e-13, on_corners + 1e-13])
            heads = heads[(heads >= offsets.min()) & (heads <= self.ends[-1] + offsets.max())]
            values = sign * self.line(quantity, span, a, heads[:, None] - offsets) @ loads
            return heads[values.argmax()], values.max()

        def height(a, zooms):
            step = 0.05
            head, value = effects(a, np.arange(0, self.ends[-1] + offsets.max(), step))
            for _ in range(zooms):
                head, value = effects(a, head + step * np.linspace(-1, 1, 101))
                step /= 50
            return value + (lane * self.lane(quantity, span, a, sign) if lane else 0)

        grid = np.linspace(1e-12, length - 1e-12, 120)
        heights = np.array([height(a, 0) for a in grid])
        padded = np.pad(heights, 1, constant_values=-np.inf)
        humps = np.flatnonzero((heights >= padded[:-2]) & (heights >= padded[2:]))
        return max(-minimize(lambda a: -height(a[0], 3), [grid[i]], method="Nelder-Mead",
                             bounds=[grid[[0, -1]]], options={"xatol": 1e-11, "fatol": 1e-10}).fun
                   for i in sorted(humps, key=lambda i: -heights[i])[:4])


def assert_worst_of_a_random_beam(seed, quantity):
    random = np.random.default_rng(seed)
    ends = np.cumsum([0, random.uniform(0.5, 3), *random.uniform(4, 12, 3), random.uniform(0.5, 3)]).round(2)
    count, lane, span = [2, 5, 12][seed % 3], [0, 30][seed % 2], int(random.integers(3))
    offsets = np.cumsum([0, *random.uniform(0.4, 3, count - 1)]).round(3)
    axles = list(zip(offsets.tolist(), random.uniform(60, 100, count).round().tolist()))
    model = chain(ends, [None, "pinned", "roller", "roller", "roller", None])
    least, greatest = worst(model, axles, path="1 2 3 4 5", member=span + 2, quantity=quantity, lane=lane)
    expected = [sign * Beam(ends).worst(quantity, span, axles, lane, sign) for sign in (-1, 1)]
    assert [least["min"], greatest["max"]] == near(expected)


@pytest.mark.parametrize("quantity, seed", [("M", 0), ("M", 1), ("M", 2), ("M", 5), ("V", 2), ("V", 3)])
def test_the_worst_section_of_a_continuous_beam(quantity, seed):
    assert_worst_of_a_random_beam(seed, quantity)


def test_the_lines_and_figures_are_those_of_the_worst_sections(tmp_path):
    model = chain([0, 10], SIMPLE, force="kN", length="m")
    solved = Solved(moving(model, [(0, 100), (2, 100)], at="Worst", lane=10))
    assert sorted(set(column(solved.table("Influence lines"), "at"))) == near([0, 4.6], 1e-8)
    run("plot", solved.path, "-o", tmp_path / "lines.svg")
    drawn = (tmp_path / "lines.svg").read_text()
    assert "under train T and a lane load of 10 kN/m: from 0 to 529" in drawn
    assert "the section with the greatest M of the member" in drawn


def test_what_cannot_be_searched_is_refused():
    beam = chain([0, 10], SIMPLE)
    assert "at must be a number or max, not 'mid'" in refusal(moving(beam, at="mid"))
    assert "this row names a node" in refusal(moving(beam, at="max", quantity="Rz", member=None, node=1))
    crowd = [(math.sqrt(i), 1) for i in range(400)]
    assert "finding the worst sections would take too long" in refusal(moving(beam, crowd, at="max"))
