"""The independent program's one-way members, hinged at both ends. It searches nothing, but tries every state.

All members act, and each one-way member has a gap s >= 0 in series with it. With the displacements condensed
out, the energy is s Q s / 2 + c s. A state is stable if its open gaps are positive, its closed ones are
pressed shut, and Q is positive definite over the open ones. The structure has buckled once some s >= 0 makes
s Q s negative, which Kaplan's test decides from the eigenvectors of Q's principal submatrices.
"""
import itertools

import numpy as np
import scipy.linalg

from support import oracle
from support.rod import FORCES, vector

SENSES = {"tension": 1, "compression": -1}
TRACE = 1 / 500


class Collapse(Exception):
    pass


def subsets(count):
    """For each size, an array whose rows are the subsets of that size."""
    return [np.array(list(itertools.combinations(range(count), size))) for size in range(1, count + 1)]


def submatrices(Q, rows):
    return Q[rows[:, :, None], rows[:, None, :]]


def is_copositive(Q):
    for rows in subsets(len(Q)):
        values, vectors = np.linalg.eigh(submatrices(Q, rows))
        one_sign = (vectors > 0).all(axis=1) | (vectors < 0).all(axis=1)
        if (one_sign & (values < -1e-10)).any():
            return False
    return True


def stable_gaps(Q, c):
    """Every stable s, the least energy first."""
    noise = 1e-9 * abs(c).max()
    found = [np.zeros(len(c))] if (c >= -noise).all() else []
    for rows in subsets(len(c)):
        rows = rows[np.linalg.eigvalsh(submatrices(Q, rows))[:, 0] > 1e-10]
        s = np.zeros((len(rows), len(c)))
        np.put_along_axis(s, rows, np.linalg.solve(submatrices(Q, rows), -c[rows][..., None])[..., 0], 1)
        found += list(s[(s >= -noise).all(axis=1) & (s @ Q + c >= -noise).all(axis=1)])
    return sorted(found, key=lambda s: c @ s)


class BracedFrame:
    """A model with one case, which has no settlements or heat. Gaps are scaled by the root of EA/l."""

    def __init__(self, model, pieces=2):
        self.frame = frame = oracle.Frame(model, pieces)
        self.names = [name for name, rod in frame.rods.items() if rod.row.get("only")]
        loads = frame.loads("1")
        for name, rod in frame.rods.items():
            rod.load([(1, row) for _, row in loads
                      if str(row.get("member", name)) == name and "node" not in row])
        self.S = sum(vector(row, FORCES) @ frame.moves(row["node"]) for _, row in loads if "node" in row)
        self.stretch = {name: rod.axes[0] @ (frame.moves(rod.row["end"]) - frame.moves(rod.row["start"]))[:3]
                        for name, rod in frame.rods.items()}
        self.k = {name: rod.E * rod.row["A"] / rod.length for name, rod in frame.rods.items()}
        K, _ = frame.assemble()
        values, vectors = np.linalg.eigh(K[np.ix_(frame.free, frame.free)])
        sound = values > oracle.SINGULAR * values[-1]  # leaves out the rotations of pins
        self.basis = np.zeros((frame.size, sound.sum()))
        self.basis[frame.free] = vectors[:, sound] / np.sqrt(values[sound])
        self.B = np.array([self.sense(name) * np.sqrt(self.k[name]) * self.stretch[name]
                           for name in self.names])
        self.r, self.slack, self.N = np.zeros(frame.size), set(), {}

    def sense(self, name):
        return SENSES[self.frame.rods[name].row["only"]]

    def condense(self, factor):
        """With the axial forces in hand times the factor: Q, and the displacements under loads and gaps."""
        for name, rod in self.frame.rods.items():
            weight = rod.length * rod.line_load(np.array([rod.length / 2]))[0, 0]
            rod.prestress = factor, -self.N.get(name, 0) - weight / 2
        K, R = self.frame.assemble()
        try:
            cholesky = scipy.linalg.cho_factor(self.basis.T @ K @ self.basis)
        except np.linalg.LinAlgError:
            raise Collapse
        forces = np.vstack([self.S - R, -self.B]).T
        moves = self.basis @ scipy.linalg.cho_solve(cholesky, self.basis.T @ forces)
        return np.eye(len(self.B)) + self.B @ moves[:, 1:], moves[:, 0], moves[:, 1:]

    def settle(self, factor, leaning):
        Q, loaded, per_gap = self.condense(factor)
        states = stable_gaps(Q, self.B @ loaded)
        if not states:
            raise Collapse

        def slack(s):
            return {name for name, gap in zip(self.names, s) if gap > 0}

        s = states[0] if leaning is None else min(states, key=lambda s: len(slack(s) ^ leaning))
        self.r, self.slack = loaded + per_gap @ s, slack(s)
        self.N = {name: 0 if name in self.slack else self.k[name] * stretch @ self.r
                  for name, stretch in self.stretch.items()}

    def solve(self, second_order=False, leaning=None):
        """Of several stable states it takes the lowest, or the one nearest to the slack members `leaning`.
        N is each member's axial force at its middle."""
        self.settle(0, leaning)
        for _ in range(50 if second_order else 0):
            before = self.r
            self.settle(1, leaning)
            if np.allclose(self.r, before, rtol=0, atol=1e-7 * abs(before).max()):
                break
        return self

    def translations(self):
        return {name: self.frame.moves(name)[:3] @ self.r for name in self.frame.nodes}

    def is_firm(self, name):
        def ends(name):
            return {self.frame.rods[name].row[end] for end in ("start", "end")}

        compression = max(0, *(-N for other, N in self.N.items() if ends(other) & ends(name)))
        return abs(self.N[name]) > TRACE * compression

    def stands(self, factor):
        """In linear buckling, after a first-order solve. The ids of a crossed pair end in a and b."""
        def crossing(name):
            return name[:-1] + {"a": "b", "b": "a"}[name[-1]]

        firm = np.array([self.is_firm(name) for name in self.names])
        gone = np.array([name in self.slack and self.is_firm(crossing(name)) for name in self.names])
        loose = ~firm & ~gone & ~np.array([self.is_firm(crossing(name)) for name in self.names])
        try:
            Q = self.condense(factor)[0]
        except Collapse:
            return False
        without = Q[np.ix_(gone, gone)]
        if gone.any() and np.linalg.eigvalsh(without)[0] <= 0:
            return False
        coupling = Q[np.ix_(gone, loose)]
        return is_copositive(Q[np.ix_(loose, loose)] - coupling.T @ np.linalg.solve(without, coupling))
