"""The independent program with beds, and with each rigid thing as a stiff one. It constrains nothing.

A rigid link or an eccentricity is a stiff rod, a rigid zone a stiff piece of its member, and a diaphragm or
an equal direction a stiff spring. Their flexibility is a usual one times softness², and that of a member that
keeps its length is its own times softness. Each piece's forces are unknowns beside the displacements
(multiple shooting), so a great stiffness costs no digits. Richardson extrapolation gives softness = 0.
"""
import numpy as np
import scipy.linalg

from support import oracle
from support.oracle import Mechanism, twice
from support.rod import DIRECTIONS, FORCES, ONE, PX, PY, PZ, N, Rod, U, V, W, axes_from, vector

ARM = {"E": 1e7, "A": 0.1, "Iy": 1e-3, "Iz": 1e-3, "J": 1e-3}
STIFFNESS = 1e5  # a usual one: that of a tie, and the unit in which forces are solved for
RICHARDSON = [(1, 1 / 3), (1 / 2, -2), (1 / 4, 8 / 3)]  # shares of the softness, and their weights
NEARLY_RIGID, RIGID = 1e-7, 1e-30
INSIDE = 1e-13  # of the length


class StiffRod(Rod):
    def __init__(self, frame, row, length, axes, is_arm=False):
        self.frame, self.is_arm = frame, is_arm
        self.faces = row.get("rigid_start", 0), length - row.get("rigid_end", 0)
        self.offset = vector(row, ["", "ey", "ez"]) @ axes
        self.keeps_length = "rigid" in (row.get("A"), row.get("EA")) or (
            frame.setting("axial deformation") == "no" and row.get("hinge") != "both")
        area = {"A": 0.1 * length ** frame.guess} if row.get("A") == "rigid" else {}
        super().__init__(row | area, length, axes, frame.space)

    def is_rigid(self, x):
        return self.is_arm or not self.faces[0] <= np.mean(x) <= self.faces[1]

    def section(self, x):
        section = super().section(x)
        areas = [name for name in ("Asy", "Asz") if name in section and self.is_rigid(x)]
        return section | {name: section[name] / self.frame.softness ** 2 for name in areas}

    def within_faces(self, row):
        """A point load at a face is on the part that deforms, as one at a hinged end is on the member."""
        for face, inward in zip(self.faces, (INSIDE, -INSIDE)):
            if 0 < face < self.length and abs(row.get("at", np.inf) - face) < 10 * INSIDE * self.length:
                return row | {"at": face + inward * self.length}
        return row

    def load(self, loads):
        super().load([(factor, self.within_faces(row)) for factor, row in loads])
        divisions = 9 if "foundation" in self.row else 2
        self.breaks = sorted({*self.breaks, *self.faces, *np.linspace(0, self.length, divisions)})
        self.strain = sum(factor * self.free_strain(row) for factor, row in loads)

    def free_strain(self, row):
        misfit, (a, b) = row.get("misfit", 0), self.faces
        if "prestress" in row:
            x = [a, *(x for x in self.breaks if a < x < b), b]
            misfit -= row["prestress"] * sum(self.stretch_per_force(p, q) for p, q in zip(x, x[1:]))
        return row.get("strain", 0) + misfit / (b - a)

    def stretch_per_force(self, a, b):
        points, weights = np.polynomial.legendre.leggauss(10)
        return np.sum(weights * (b - a) / 2 / (self.E * self.section(a + (b - a) * (points + 1) / 2)["A"]))

    def pressure(self, deflection):
        """The ground is below the member, or on the positive side of one that has no underside."""
        across = V if self.space == "xy" else W
        rise = self.axes[across, across] * (-1 if self.space == "xz" else 1)
        return self.row["foundation"] * deflection * (-1 if rise > 0.01 else 1)

    def equations(self, a, b, omega2):
        A = super().equations(a, b, omega2)
        A[:, U, ONE] += self.strain
        across = V if self.space == "xy" else W
        A[:, N + across, across] += self.row.get("foundation", 0)
        if self.is_rigid([a, b]):
            A[:, [U, PX, PY, PZ]] *= self.frame.softness ** 2
        elif self.keeps_length:
            A[:, U, N] *= self.frame.softness
        return A


class Frame(oracle.Frame):
    """A piece is (rod, from, to, and the matrices that give the local displacements of its two ends)."""

    def __init__(self, model, pieces=1, guess=0):
        """`guess` varies the areas that the model does not give."""
        self.model, self.guess, self.softness = model, guess, 1
        self.space = "".join(axis for axis in "xyz" if axis in model["Nodes"][0])
        self.directions = oracle.SPACES[self.space]
        self.nodes = {str(row["id"]): self.spelled_out(row) for row in model["Nodes"]}
        self.first = {name: 6 * index for index, name in enumerate(self.nodes)}
        self.rods = {str(row["id"]): self.rod(row) for row in model["Members"]}
        self.used = 6 * len(self.nodes)
        self.size = self.used + 6 * (pieces + 5) * len(self.rods)
        self.free = [self.first[name] + d for name, node in self.nodes.items() for d in self.directions
                     if d not in self.held(node)]
        self.pieces, self.ties, self.springs, self.leaning = [], [], [], []
        for rod in self.rods.values():
            self.add_member(rod, pieces)
        for row in model.get("Links", []):
            self.add_link(row)
        for name, node in self.nodes.items():
            self.springs += zip(vector(node, oracle.SPRINGS), self.own(self.first[name]))
        for row in model.get("Springs", []):
            self.springs += self.spring(row)
        self.find_loose_rotations()

    def setting(self, name):
        return next((row["value"] for row in self.model.get("Settings", []) if row["setting"] == name), None)

    def rod(self, row):
        plain = super().rod(row)
        return StiffRod(self, plain.row, plain.length, plain.axes)

    def new_point(self, directions=None):
        first, self.used = self.used, self.used + 6
        self.free += [first + d for d in (self.directions if directions is None else directions)]
        return self.own(first)

    def add_arm(self, along, near, far):
        """Between two points, given by their global displacements."""
        length = np.linalg.norm(along)
        if self.space == "xyz":
            axes = axes_from(along, np.eye(3)[np.argmin(abs(along))])
        else:
            axes = oracle.turning_plane(self.space, along[0] / length, (along[1] + along[2]) / length)
        arm = StiffRod(self, ARM, length, axes, is_arm=True)
        self.pieces.append((arm, 0, length, twice(axes) @ near, twice(axes) @ far))

    def end_of_axis(self, rod, end):
        point = self.moves(rod.row[end])
        if rod.offset.any():
            node, point = point, self.new_point()
            self.add_arm(rod.offset, node, point)
        return twice(rod.axes) @ point

    def beyond_joint(self, rod, end, face):
        joints = {d: k for d, k in rod.joints(end).items() if d in self.directions}
        point, own = face.copy(), self.new_point(joints)
        for d, stiffness in joints.items():
            point[d] = own[d]
            self.springs.append((stiffness, own[d] - face[d]))
        return point

    def add_member(self, rod, count):
        start, end = self.end_of_axis(rod, "start"), self.end_of_axis(rod, "end")
        a, b = rod.faces
        near, far = self.new_point() if a > 0 else start, self.new_point() if b < rod.length else end
        x = np.linspace(a, b, count + 1)
        cuts = [self.beyond_joint(rod, "start", near), *(self.new_point() for _ in range(1, count)),
                self.beyond_joint(rod, "end", far)]
        pieces = [(0, a, start, near), *zip(x, x[1:], cuts, cuts[1:]), (b, rod.length, far, end)]
        self.pieces += [(rod, *piece) for piece in pieces if piece[0] < piece[1]]

    def add_link(self, row):
        """A tie is its stretch, and how far its direction's force acts from the master of a diaphragm."""
        node, master = self.moves(row["node"]), self.moves(row["master"])
        along, stretch = self.place(row["node"]) - self.place(row["master"]), node - master
        if row["type"] == "rigid" and along.any():
            self.add_arm(along, master, node)
        elif row["type"] == "diaphragm" and self.space == "xyz":
            self.ties += [(stretch[U] + along[1] * master[PZ], along[0], master[PZ]),
                          (stretch[V] - along[0] * master[PZ], along[1], master[PZ]),
                          (stretch[PZ], 0, master[PZ])]
        else:
            words = self.spelled_out({"support": row["type"]})["support"].split()
            named = {"rigid": self.directions, "diaphragm": [U]}.get(row["type"])
            self.ties += [(stretch[d], 0, master[PZ]) for d in named or map(DIRECTIONS.index, words)]

    def system(self, omega2=0):
        """A and b of A x + b = the nodal loads, where x is the displacements and then the forces."""
        d, count = self.directions, len(self.directions)
        size = self.size + count * len(self.pieces) + len(self.ties)
        A, b = np.zeros((size, size)), np.zeros(size)
        stiffness, stretch = map(np.array, zip(*self.springs, *self.leaning))
        A[:self.size, :self.size] = (stretch.T * stiffness) @ stretch
        for name, node in self.nodes.items():
            translations = self.first[name] + np.arange(3)
            A[translations, translations] -= omega2 * node.get("mass", 0)
        moves = slice(self.size)
        for index, (rod, start, end, near, far) in enumerate(self.pieces):
            forces = slice(self.size + count * index, self.size + count * (index + 1))
            matrix, f = rod.transfer(start, end, end == rod.length, omega2), np.add(N, d)
            used = np.flatnonzero(near[d].any(axis=0) | far[d].any(axis=0))
            A[np.ix_(used, used)] += far[d][:, used].T @ matrix[np.ix_(f, d)] @ near[d][:, used]
            A[moves, forces] = STIFFNESS * (far[d].T @ matrix[np.ix_(f, f)] - near[d].T)
            b[moves] += far[d].T @ matrix[f, ONE]
            A[forces, moves] = STIFFNESS * (far[d] - matrix[np.ix_(d, d)] @ near[d])
            A[forces, forces] = -STIFFNESS ** 2 * matrix[np.ix_(d, f)]
            b[forces] = -STIFFNESS * matrix[d, ONE]
        for index, (stretch, *_) in enumerate(self.ties, size - len(self.ties)):
            A[moves, index] = A[index, moves] = STIFFNESS * stretch
            A[index, index] = -STIFFNESS * self.softness ** 2
        return A, b

    def find_loose_rotations(self):
        """What moves without strain does so at any softness."""
        A, forces = self.system()[0], slice(self.size, None)
        K = A[np.ix_(self.free, self.free)] - A[self.free, forces] @ np.linalg.solve(A[forces, forces],
                                                                                     A[forces, self.free])
        values, vectors = np.linalg.eigh(K)
        sound = values > oracle.SINGULAR * values.max(initial=1)
        self.softest = values[sound].min(initial=np.inf)
        self.loose = np.zeros((self.size, np.sum(~sound)))
        self.loose[self.free] = vectors[:, ~sound]
        if abs(self.loose[np.arange(self.size) % 6 < 3]).max(initial=0) > 1e-6:
            raise Mechanism

    def solver(self, A):
        """The unknowns' places in x, and the factors of their equations, with the loose rotations held."""
        unknown = [*self.free, *range(self.size, len(A))]
        matrix, loose = A[np.ix_(unknown, unknown)], self.loose[self.free]
        matrix[:len(loose), :len(loose)] += STIFFNESS * loose @ loose.T
        return unknown, scipy.linalg.lu_factor(matrix)

    def respond(self, loads, softness):
        """x, and what it leaves out of balance."""
        self.softness = softness
        A, b = self.system()
        x = np.zeros(len(b))
        for factor, row in loads:
            if "node" in row:
                b[:self.size] -= factor * vector(row, FORCES) @ self.moves(row["node"])
                x[:self.size] += factor * vector(row, DIRECTIONS) @ self.own(self.first[str(row["node"])])
        unknown, factors = self.solver(A)
        x[unknown] = 0
        x[unknown] = scipy.linalg.lu_solve(factors, -(A @ x + b)[unknown])
        if abs(x[:self.size] @ self.loose).max(initial=0) > 1e-6 * abs(x).max():
            raise Mechanism
        return np.array([x, A @ x + b])

    def apply(self, case):
        loads, self.leaning = self.loads(case), []
        for rod, *_ in self.pieces:
            rod.load([(factor, row) for factor, row in loads if not rod.is_arm and "node" not in row
                      and str(row.get("member", rod.row["id"])) == str(rod.row["id"])])
        return loads

    def limit(self, case="1", softness=2e-5):
        loads = self.apply(case)
        response = sum(weight * self.respond(loads, share * softness) for share, weight in RICHARDSON)
        self.softness = RIGID
        return Solution(self, case, *response)

    def solve(self, case="1", second_order=False):
        loads = self.apply(case)
        solution = Solution(self, case, *self.respond(loads, NEARLY_RIGID))
        for _ in range(100 if second_order else 0):
            before = solution.r
            solution.prestress(1)
            solution = Solution(self, case, *self.respond(loads, NEARLY_RIGID))
            if np.allclose(solution.r, before, rtol=0, atol=1e-7 * abs(before).max()):
                break
        return solution

    def eigenproblem(self, system):
        """On the stiffness condensed to the softer motions, which is singular where the whole is."""
        def flexibility(value, shapes):
            unknown, factors = self.solver(system(value))
            forces = np.vstack([shapes, np.zeros((len(unknown) - len(shapes), shapes.shape[1]))])
            return forces.T @ scipy.linalg.lu_solve(factors, forces)

        values, vectors = np.linalg.eigh(flexibility(0, np.eye(len(self.free))))
        shapes = vectors[:, values > 1e-6 * values[-1]]
        return oracle.Eigenproblem(lambda value: np.linalg.inv(flexibility(value, shapes)))

    def buckling(self, case):
        solution = self.solve(case)

        def system(factor):
            solution.prestress(factor)
            return self.system()[0]

        return self.eigenproblem(system)

    def frequencies(self, count):
        self.softness, self.leaning = NEARLY_RIGID, []
        for rod, *_ in self.pieces:
            rod.load([])
        problem = self.eigenproblem(lambda value: self.system(100 * value)[0])
        return [np.sqrt(100 * value) / (2 * np.pi) for value in problem.lowest(count)]


class Solution(oracle.Solution):
    def __init__(self, frame, case, x, unbalanced):
        self.frame, self.case, self.loose = frame, str(case), frame.loose
        self.r, self.forces = x[:frame.size], STIFFNESS * x[frame.size:]
        self.unbalanced = unbalanced[:frame.size]
        count, self.of_rod = len(frame.directions), {}
        for index, (rod, start, end, near, far) in enumerate(frame.pieces):
            forces = np.zeros(6)
            forces[frame.directions] = self.forces[count * index:count * (index + 1)]
            state = rod.transfer(start, end, end == rod.length) @ [*near @ self.r, *forces, 1]
            moves = np.vstack([near, far]) @ self.r
            self.of_rod.setdefault(rod, []).append((start, moves, np.concatenate([-forces, state[N:ONE]])))
        self.states = {name: self.of_rod[rod] for name, rod in frame.rods.items()}

    def end_forces(self):
        """The global ones are about the node."""
        for row in super().end_forces():
            rod, names = self.frame.rods[row["member"]], ["X", "Y", "Z", "Mx", "My", "Mz"]
            moments = self.named(names, [0, 0, 0, *np.cross(rod.offset, vector(row, names[:3]))])
            yield row | {name: row[name] + moment for name, moment in moments.items()}

    def inside(self, name, x, after):
        """At a face it is on the side that deforms, unless a point load there gives each side a row."""
        rod = self.frame.rods[name]
        for face, inward in zip(rod.faces, (1, -1)):
            if 0 < face < rod.length and abs(x - face) < 10 * INSIDE * rod.length:
                loaded = rod.snapped(face, rod.load_points()) != face
                x = face + 1e-10 * rod.length * ((1 if after else -1) if loaded else inward)
        row = super().inside(name, x, after)
        if "foundation" in rod.row:
            row["p"] = rod.pressure(row["v*" if rod.space == "xy" else "w*"])
        return row

    def prestress(self, factor):
        super().prestress(factor)
        for rod, states in self.of_rod.items():
            rod.prestress = factor, states[0][2][0]
        ties = zip(self.frame.ties, self.forces[len(self.forces) - len(self.frame.ties):])
        self.frame.leaning += [(factor * force * lever, turn) for (_, lever, turn), force in ties]
