"""An independent frame program, which reads the same model (without units) and writes the same tables.

It shares no method with the product: a member is the differential equations of a rod, integrated from end to
end, and a released or semi-rigid end has unknowns of its own. Second order, buckling and vibration add their
terms to the same equations, so that they are exact as well.
"""
import numpy as np
import scipy.linalg
import scipy.optimize

from support.rod import DIRECTIONS, FORCES, VY, VZ, N, Rod, axes_from, vector

SPACES = {"xz": [0, 2, 4], "xy": [0, 1, 5], "xyz": [0, 1, 2, 3, 4, 5]}
SPRINGS = ["k" + direction for direction in DIRECTIONS]
SINGULAR = 1e-12


class Mechanism(Exception):
    pass


def member_length(along):
    """Its last bit depends on the BLAS kernel."""
    return np.linalg.norm(along)


def twice(axes):
    return scipy.linalg.block_diag(axes, axes)


def turning_plane(space, c, s):
    if space == "xz":
        return np.array([[c, 0, s], [0, 1, 0], [-s, 0, c]])
    return np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]])


class Frame:
    """Unknowns: six a node, in its support's axes, then those that belong to one member."""

    def __init__(self, model, pieces=1):
        self.model = model
        self.space = "".join(axis for axis in "xyz" if axis in model["Nodes"][0])
        self.directions = SPACES[self.space]
        self.nodes = {str(row["id"]): self.spelled_out(row) for row in model["Nodes"]}
        self.first = {name: 6 * index for index, name in enumerate(self.nodes)}
        self.rods = {str(row["id"]): self.rod(row) for row in model["Members"]}
        self.pieces = pieces
        self.size = 6 * len(self.nodes) + 6 * (pieces + 1) * len(self.rods)
        self.free = [self.first[name] + d for name, node in self.nodes.items() for d in self.directions
                     if d not in self.held(node)]
        self.cuts, self.springs, self.leaning = {}, [], []
        for index, (name, rod) in enumerate(self.rods.items()):
            self.cuts[name] = self.connect(rod, 6 * len(self.nodes) + 6 * (pieces + 1) * index)
        for name, node in self.nodes.items():
            self.springs += zip(vector(node, SPRINGS), self.own(self.first[name]))
        for row in model.get("Springs", []):
            self.springs += self.spring(row)

    def spelled_out(self, row):
        """A plane's M, φ, I and so on, under their names in space."""
        if self.space == "xyz":
            return row
        normal, across = ("y", "z") if self.space == "xz" else ("z", "y")
        names = {name: name + normal for name in ["M", "φ", "kφ", "I", "qm"]} | {"As": "As" + across}
        words = ["support", "release_start", "release_end"]
        return {names.get(key, key): value.replace("φ", names["φ"]) if key in words else value
                for key, value in row.items()}

    def held(self, node):
        support = node.get("support", "")
        named = {"fixed": range(6), "pinned": range(3), "roller": [1 if self.space == "xy" else 2]}
        return named.get(support) or [DIRECTIONS.index(word) for word in support.split()]

    def place(self, name):
        return vector(self.nodes[str(name)], "xyz")

    def support_axes(self, name):
        node = self.nodes[str(name)]
        if "xx" in node:
            return axes_from(vector(node, ["xx", "xy", "xz"]), vector(node, ["yx", "yy", "yz"]))
        angle = np.radians(node.get("angle", 0))
        return turning_plane(self.space, np.cos(angle), np.sin(angle))

    def rod(self, row):
        along = self.place(row["end"]) - self.place(row["start"])
        length = member_length(along)
        if self.space != "xyz":
            axes = turning_plane(self.space, along[0] / length, (along[1] + along[2]) / length)
        elif "point" in row:
            axes = axes_from(along, self.place(row["point"]) - self.place(row["start"]))
        elif "yx" in row:
            axes = axes_from(along, vector(row, ["yx", "yy", "yz"]))
        else:
            upright = np.hypot(*along[:2]) < 1e-6 * length
            _, y, z = axes_from(along, [0, 1, 0] if upright else np.cross([0, 0, 1], along))
            roll = np.radians(row.get("roll", 0))
            axes = axes_from(along, np.cos(roll) * y + np.sin(roll) * z)
        return Rod(self.spelled_out(row), length, axes, self.space)

    def own(self, first):
        return np.eye(6, self.size, first)

    def moves(self, name):
        """The matrix that turns the unknowns into the node's global displacements."""
        return twice(self.support_axes(name).T) @ self.own(self.first[str(name)])

    def connect(self, rod, first):
        """For each cut between the rod's pieces, the matrix that gives its local displacements."""
        cuts = [self.own(first + 6 * index) for index in range(self.pieces + 1)]
        self.free += [first + 6 * index + d for index in range(1, self.pieces) for d in self.directions]
        for end, index in ("start", 0), ("end", self.pieces):
            node = twice(rod.axes) @ self.moves(rod.row[end])
            joints = rod.joints(end)
            for d in self.directions:
                if d in joints:
                    self.free.append(first + 6 * index + d)
                    self.springs.append((joints[d], cuts[index][d] - node[d]))
                else:
                    cuts[index][d] = node[d]
        return cuts

    def spring(self, row):
        """Stiffness and stretch of the spring, along it and about it."""
        stretch = (self.moves(row["end"]) if "end" in row else 0) - self.moves(row["start"])
        along = vector(row, ["dx", "dy", "dz"])
        along = along if along.any() else self.place(row["end"]) - self.place(row["start"])
        along /= np.linalg.norm(along)
        turn = along @ stretch[3:] if self.space == "xyz" else stretch[self.directions[2]]
        return [(row.get("k", 0), along @ stretch[:3]), (row.get("kφ", 0), turn)]

    def lean(self, row, force):
        """A spring between two nodes carries its force along the line between them, as a bar does."""
        along = self.place(row["end"]) - self.place(row["start"])
        across = scipy.linalg.null_space([along]).T @ (self.moves(row["end"]) - self.moves(row["start"]))[:3]
        return [(force / np.linalg.norm(along), stretch) for stretch in across]

    def loads(self, case):
        """Pairs of a factor and a row of Loads."""
        terms = [(row["factor"], row["case"]) for row in self.model.get("Combinations", [])
                 if row["combination"] == case] or [(1, case)]
        return [(factor, self.spelled_out(row)) for factor, name in terms for row in self.model["Loads"]
                if str(row.get("case", 1)) == str(name)]

    def assemble(self, omega2=0):
        """K, and the forces that hold the loaded members' ends."""
        K, R = np.zeros((self.size, self.size)), np.zeros(self.size)
        for name in self.rods:
            for _, ends, k, primary in self.pieces_of(name, omega2):
                used = np.flatnonzero(ends.any(axis=0))
                K[np.ix_(used, used)] += ends[:, used].T @ k @ ends[:, used]
                R += ends.T @ primary
        stiffness, stretch = map(np.array, zip(*self.springs, *self.leaning))
        K += (stretch.T * stiffness) @ stretch
        for name, node in self.nodes.items():
            translations = self.first[name] + np.arange(3)
            K[translations, translations] -= omega2 * node.get("mass", 0)
        return K, R

    def pieces_of(self, name, omega2=0):
        rod, cuts = self.rods[name], self.cuts[name]
        x = np.linspace(0, rod.length, self.pieces + 1)
        for index in range(self.pieces):
            yield x[index], np.vstack(cuts[index:index + 2]), *rod.stiffness(x[index], x[index + 1], omega2)

    def solve(self, case="1", second_order=False):
        loads, self.leaning = self.loads(case), []
        for name, rod in self.rods.items():
            rod.load([(factor, row) for factor, row in loads
                      if str(row.get("member", name)) == name and "node" not in row])
        solution = Solution(self, case, loads)
        for _ in range(100 if second_order else 0):
            before = solution.r
            solution.prestress(1)
            solution = Solution(self, case, loads)
            if np.allclose(solution.r, before, rtol=0, atol=1e-7 * abs(before).max()):
                break
        return solution

    def buckling(self, case):
        solution = self.solve(case)

        def stiffness(factor):
            solution.prestress(factor)
            return self.assemble()[0][np.ix_(self.free, self.free)]

        return Eigenproblem(stiffness)

    def frequencies(self, count):
        for rod in self.rods.values():
            rod.load([])
        problem = Eigenproblem(lambda omega2: self.assemble(omega2)[0][np.ix_(self.free, self.free)])
        return [np.sqrt(omega2) / (2 * np.pi) for omega2 in problem.lowest(count)]


class Eigenproblem:
    """The values at which stiffness(value) is singular. Pieces must be too short to have one of their own."""

    def __init__(self, stiffness):
        self.stiffness = stiffness
        values, vectors = np.linalg.eigh(stiffness(0))
        sound = values > SINGULAR * values[-1]
        self.basis = vectors[:, sound] / np.sqrt(values[sound])
        step = 1e-2
        self.softening = (1 - self.spectrum(step)) / step

    def spectrum(self, value):
        return np.linalg.eigvalsh(self.basis.T @ self.stiffness(value) @ self.basis)

    def nearest(self):
        """An estimate of the value nearest to zero, of either sign."""
        return 1 / max(self.softening, key=abs)

    def lowest(self, count):
        return [scipy.optimize.newton(lambda value: self.spectrum(value)[index], 1 / softening,
                                      x1=0.99 / softening, rtol=1e-6, tol=1e-12)
                for index, softening in enumerate(self.softening[:count])]


class Solution:
    def __init__(self, frame, case, loads):
        self.frame, self.case = frame, str(case)
        K, R = frame.assemble()
        self.r, self.S = np.zeros(frame.size), np.zeros(frame.size)
        for factor, row in loads:
            if "node" in row:
                self.S += factor * vector(row, FORCES) @ frame.moves(row["node"])
                self.r += factor * vector(row, DIRECTIONS) @ frame.own(frame.first[str(row["node"])])
        values, vectors = np.linalg.eigh(K[np.ix_(frame.free, frame.free)])
        self.stiffest = values.max(initial=1)
        self.softest = values[values > SINGULAR * self.stiffest].min(initial=self.stiffest)
        sound = abs(values) > SINGULAR * self.stiffest
        self.loose = np.zeros((frame.size, np.sum(~sound)))
        self.loose[frame.free] = vectors[:, ~sound]
        F = self.S - R - K @ self.r
        translations = [index for index in range(frame.size) if index % 6 < 3]
        moved = abs(self.loose[translations]).max(initial=0) > 1e-6
        if moved or any(values[sound] < 0) or abs(F @ self.loose).max(initial=0) > 1e-6 * abs(F).max():
            raise Mechanism
        self.r[frame.free] = vectors[:, sound] @ (F[frame.free] @ vectors[:, sound] / values[sound])
        self.unbalanced = K @ self.r + R - self.S
        self.states = {name: [(x, ends @ self.r, k @ ends @ self.r + primary)
                              for x, ends, k, primary in frame.pieces_of(name)] for name in frame.rods}

    def prestress(self, factor):
        for name, rod in self.frame.rods.items():
            rod.prestress = factor, self.states[name][0][2][0]
        springs = zip(self.frame.model.get("Springs", []), self.spring_forces())
        self.frame.leaning = [term for row, forces in springs if "end" in row
                              for term in self.frame.lean(row, factor * forces["force"])]

    def named(self, names, values):
        """The values of the model's own directions; a plane has `φ` and `M` without an axis."""
        def name(d):
            plain = self.frame.space != "xyz" and d >= 3
            return names[d].replace("y", "").replace("z", "") if plain else names[d]

        return {name(d): values[d] for d in self.frame.directions}

    def displacements(self):
        for name in self.frame.nodes:
            moves = self.frame.moves(name)
            undefined = abs(moves @ self.loose).max(axis=1, initial=0) > 1e-6
            yield {"case": self.case, "node": name,
                   **self.named(DIRECTIONS, np.where(undefined, None, moves @ self.r))}

    def reactions(self):
        frame = self.frame
        for name, node in frame.nodes.items():
            springs = vector(node, SPRINGS)
            if frame.held(node) or springs.any():
                own = frame.own(frame.first[name])
                local = own @ self.unbalanced - springs * (own @ self.r)
                reaction = twice(frame.support_axes(name).T) @ local
                yield {"case": self.case, "node": name,
                       **self.named(["Rx", "Ry", "Rz", "Mx", "My", "Mz"], reaction)}

    def end_forces(self):
        names = ["X", "Y", "Z", "Mx", "My", "Mz"]
        for name, rod in self.frame.rods.items():
            for end, R in ("start", self.states[name][0][2][:6]), ("end", self.states[name][-1][2][6:]):
                yield {"case": self.case, "member": name, "end": end, "node": str(rod.row[end]),
                       **self.named([text + "*" for text in names], R),
                       **self.named(names, twice(rod.axes.T) @ R)}

    def spring_forces(self):
        for row in self.frame.model.get("Springs", []):
            force, moment = (k * stretch @ self.r for k, stretch in self.frame.spring(row))
            yield {"case": self.case, "spring": str(row["id"]), "force": force, "moment": moment}

    def inside(self, name, x, after):
        """A row of Internal forces, before or after any point load at x."""
        rod = self.frame.rods[name]
        x = rod.snapped(x, rod.load_points())
        start, r, R = [state for state in self.states[name] if state[0] == 0 or state[0] < x][-1]
        state = rod.transfer(start, x, last_load=x == 0 or after and x < rod.length) @ [*r[:6], *-R[:6], 1]
        if rod.prestress[0]:
            state[[VY, VZ]] -= state[N] * rod.slopes(x, state)  # V acts across the deflected axis
        if self.frame.space == "xyz":
            forces = self.named(["N", "Vy", "Vz", "T", "My", "Mz"], state[6:])
        else:
            forces = self.named(["N", "V", "V", "", "M", "M"], state[6:12] * [1, -1, 1, 1, 1, 1])
        moves = self.named([text + "*" for text in DIRECTIONS], state)
        if rod.row.get("hinge") == "both":
            moves.pop("φx*", None)  # nothing holds it against twisting
        return {"case": self.case, "member": name, "position": x, **forces, **moves}
