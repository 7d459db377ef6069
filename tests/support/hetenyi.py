"""A prismatic beam on a Winkler bed in x-z, after Hetényi, Beams on Elastic Foundation (1946).

It is the infinite beam, with a force and a couple just beyond each end that make the end's conditions hold.
A short beam is a small difference of large terms, so the arithmetic has 120 digits.
"""
import decimal
import functools
import itertools
from decimal import Decimal

CONDITIONS = {None: (2, 3), "pinned": (0, 2), "fixed": (0, 1)}  # the derivatives of w that vanish
DIGITS = 120


@functools.lru_cache(maxsize=None)
def decaying(t):
    """exp(-t) cos t and exp(-t) sin t, from the series of exp((i - 1) t)."""
    if t > 60:
        return 0, 0
    term = total = Decimal(1), Decimal(0)
    for n in itertools.count(1):
        term = -(term[0] + term[1]) * t / n, (term[0] - term[1]) * t / n
        total = total[0] + term[0], total[1] + term[1]
        if abs(term[0]) + abs(term[1]) < Decimal("1e-60"):
            return total


def solve(rows):
    """Gauss-Jordan elimination of rows that end in their right-hand side."""
    for i in range(len(rows)):
        rows[i:] = sorted(rows[i:], key=lambda row: -abs(row[i]))
        pivot = [value / rows[i][i] for value in rows[i]]
        rows = [[a - row[i] * b for a, b in zip(row, pivot)] for row in rows]
        rows[i] = pivot
    return [row[-1] for row in rows]


class Beam:
    """Loads are rows of Loads, with Fz or M `at` a point inside, or a uniform qz `from` and `to`."""

    def __init__(self, EI, k, length, supports, loads):
        with decimal.localcontext(prec=DIGITS):
            self.EI, self.k, self.length = Decimal(EI), Decimal(k), Decimal(length)
            self.wave = (self.k / (4 * self.EI)).sqrt().sqrt()
            self.terms = [(Decimal(size), Decimal(at), order) for row in loads for size, at, order in [
                (row.get("Fz", 0), row.get("at", 0), 0), (row.get("M", 0), row.get("at", 0), 1),
                (row.get("qz", 0), row.get("from", 0), -1), (-row.get("qz", 0), row.get("to", length), -1)]
                if size]
            ends = [(at, order) for at in (Decimal(0), self.length) for order in (0, 1)]
            sizes = solve([[self.green(x - at, n + order, x == 0) for at, order in ends]
                           + [-self.derivative(x, n, x == 0)]
                           for x, support in zip((Decimal(0), self.length), supports)
                           for n in CONDITIONS[support]])
            self.terms += [(size, *end) for size, end in zip(sizes, ends)]

    def green(self, distance, order, after):
        """That derivative of the infinite beam's deflection under a unit force; -1 is its integral."""
        side, wave = 1 if distance > 0 or distance == 0 and after else -1, self.wave
        D, B = decaying(wave * abs(distance))
        return [side * (1 - D) / Decimal(2), wave / 2 * (D + B), -side * wave ** 2 * B, -wave ** 3 * (D - B),
                2 * side * wave ** 4 * D, -2 * wave ** 5 * (D + B)][order + 1] / self.k

    def derivative(self, x, n, after):
        return sum(size * self.green(x - at, n + order, after) for size, at, order in self.terms)

    def inside(self, x, after):
        """A row of Internal forces."""
        with decimal.localcontext(prec=DIGITS):
            x = next((at for _, at, _ in self.terms if abs(float(at) - x) < 1e-12 * x), Decimal(x))
            after = x == 0 or after and x < self.length
            w = [self.derivative(x, n, after) for n in range(4)]
            return {"w*": float(w[0]), "φ*": float(-w[1]), "M": float(-self.EI * w[2]),
                    "V": float(-self.EI * w[3]), "p": float(self.k * w[0])}
