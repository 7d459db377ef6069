"""The oracle's member: y' = A(x) y for y = (u v w φx φy φz, N Vy Vz T My Mz, 1), in local axes."""
import numpy as np

DIRECTIONS = ["u", "v", "w", "φx", "φy", "φz"]
FORCES = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"]
LINE_LOADS = ["qx", "qy", "qz", "qmx", "qmy", "qmz"]
U, V, W, PX, PY, PZ, N, VY, VZ, T, MY, MZ, ONE = range(13)
ROUND_OFF = 1e-12


def gauss_collocation(stages):
    """Points, weights and matrix of the Gauss-Legendre Runge-Kutta method."""
    points, weights = np.polynomial.legendre.leggauss(stages)
    points, powers = (points + 1) / 2, np.arange(1, stages + 1)
    matrix = points[:, None] ** powers / powers @ np.linalg.inv(points[:, None] ** (powers - 1))
    return points, weights / 2, matrix


POINTS, WEIGHTS, MATRIX = gauss_collocation(7)


def vector(row, names):
    return np.array([row.get(name, 0) for name in names], dtype=float)


def axes_from(along, side):
    x = along / np.linalg.norm(along)
    z = np.cross(x, side)
    z /= np.linalg.norm(z)
    return np.array([x, np.cross(z, x), z])


def rectangle_torsion(width, depth):
    """Saint-Venant's series."""
    a, b = np.maximum(width, depth), np.minimum(width, depth)
    n = np.arange(1, 400, 2)
    series = np.sum(np.tanh(np.multiply.outer(np.pi * a / (2 * b), n)) / n ** 5.0, axis=-1)
    return a * b ** 3 * (1 / 3 - 64 / np.pi ** 5 * b / a * series)


class Rod:
    def __init__(self, row, length, axes, space):
        self.row, self.length, self.axes, self.space = row, length, axes, space
        self.E = row["E"]
        self.G = row.get("G", self.E / (2 + 2 * row.get("nu", 0)))
        self.load([])

    def joints(self, end):
        """The stiffness of each direction in which the end is not rigidly joined."""
        freed = self.row.get("release_" + end, "").split()
        if self.row.get("hinge") in (end, "both"):
            freed += ["φy", "φz"]
        if self.row.get("hinge") == "both" and end == "end":
            freed += ["φx"]
        joints = {DIRECTIONS.index(word): 0 for word in freed}
        if "kφ_" + end in self.row:
            joints[PZ if self.space == "xy" else PY] = self.row["kφ_" + end]
        return joints

    def section(self, x):
        row, length = self.row, self.length
        if "depth" not in row:
            return {"Iy": 1, "Iz": 1, "J": 1} | row

        def size(name, x):
            return row[name] + (row.get(name + "2", row[name]) - row[name]) * x / length

        corners = {x: size("depth", x) for x in
                   [0, row.get("haunch_start", 0), length - row.get("haunch_end", 0), length]}
        corners |= {x: row[name] for x, name in [(0, "depth_start"), (length, "depth_end")] if name in row}
        h = np.interp(x, *zip(*sorted(corners.items())))
        if row.get("shape") in ("circle", "tube"):
            inner = h - 2 * row["tw"] if "tw" in row else 0
            J = np.pi / 32 * (h ** 4 - inner ** 4)
            A = np.pi / 4 * (h ** 2 - inner ** 2)
            return {"A": A, "Iy": J / 2, "Iz": J / 2, "J": J, "hy": h, "hz": h} | row
        hy, hz = (h, size("width", x)) if self.space == "xy" else (size("width", x), h)
        J = rectangle_torsion(hy, hz) if self.space == "xyz" else 1
        A = hy * hz
        return {"A": A, "Iy": A * hz ** 2 / 12, "Iz": A * hy ** 2 / 12, "J": J, "hy": hy, "hz": hz} | row

    def snapped(self, x, places=()):
        """x, or the end or place that it misses only by round-off: each program has its own length."""
        return next((at for at in [0, self.length, *places] if abs(at - x) < ROUND_OFF * self.length), x)

    def local(self, values, axes):
        force, moment = values[:3], values[3:]
        if axes == "projected":
            x, y, z = self.axes[0]  # the sines; as √(1 - cos²) they would keep only half their digits
            force = force * np.hypot([y, z, x], [z, x, y])
        return values if axes == "local" else np.concatenate([self.axes @ force, self.axes @ moment])

    def load(self, loads):
        self.points, self.lines, self.heat, self.gravity = [], [], np.zeros(3), np.zeros(3)
        self.prestress = 0, 0  # a factor on the axial force, and X* at the start
        for factor, row in loads:
            axes = row.get("axes", "global")
            self.heat += factor * vector(row, ["dT", "dTy", "dTz"])
            self.gravity += factor * self.axes @ vector(row, ["gx", "gy", "gz"])
            if "at" in row:
                at = self.snapped(min(row["at"], self.length), self.load_points())
                self.points.append((at, factor * self.local(vector(row, FORCES), axes)))
            near = vector(row, LINE_LOADS)
            far = np.array([row.get(name + "2", value) for name, value in zip(LINE_LOADS, near)])
            if near.any() or far.any():
                self.lines.append((self.snapped(row.get("from", 0)), self.snapped(row.get("to", self.length)),
                                   factor * self.local(near, axes), factor * self.local(far, axes)))
        haunches = [self.row.get("haunch_start", 0), self.length - self.row.get("haunch_end", 0)]
        varies = any(name in self.row for name in ["width2", "depth2", "depth_start", "depth_end"])
        corners = sorted({0, *haunches, self.length})
        steps = [np.linspace(a, b, 4 if varies else 2) for a, b in zip(corners, corners[1:])]
        self.breaks = sorted({*np.concatenate(steps), *self.load_points(),
                              *(x for line in self.lines for x in line[:2])})

    def load_points(self):
        return [at for at, _ in self.points]

    def line_load(self, x):
        """At each of the points x, which lie between two breaks."""
        q = np.zeros((len(x), 6))
        q[:, :3] = np.outer(self.row.get("density", 0) * self.section(x)["A"], self.gravity)
        for start, end, near, far in self.lines:
            if start < x.mean() < end:
                q += near + np.outer((x - start) / (end - start), far - near)
        return q

    def axial_force(self, a, b):
        """At the collocation points between two breaks."""
        factor, X = self.prestress
        if not factor:
            return 0
        before = [x for x in self.breaks if x < a] + [a]
        X += sum(load[0] for at, load in self.points if at <= a)
        for p, q in zip(before, before[1:]):
            X += (q - p) * WEIGHTS @ self.line_load(p + (q - p) * POINTS)[:, 0]
        return -factor * (X + (b - a) * MATRIX @ self.line_load(a + (b - a) * POINTS)[:, 0])

    def equations(self, a, b, omega2):
        x = a + (b - a) * POINTS
        section, axial = self.section(x), self.axial_force(a, b)
        alpha, inertia = self.row.get("alpha", 0), omega2 * self.row.get("density", 0)
        A = np.zeros((len(x), 13, 13))
        A[:, U, N] = 1 / (self.E * section["A"])
        A[:, U, ONE] = alpha * self.heat[0]
        A[:, PX, T] = 1 / (self.G * section["J"])
        A[:, N:ONE, ONE] = -self.line_load(x)
        for d in U, V, W:
            A[:, N + d, d] = -inertia * section["A"]
        if self.row.get("hinge") != "both":  # or else nothing sets it spinning
            A[:, T, PX] = -inertia * (section["Iy"] + section["Iz"])
        for axis, other, w, phi, sign in ("z", "y", W, PY, -1), ("y", "z", V, PZ, 1):
            # Engesser: the shear strain follows the force across the deflected axis.
            shear = 1 / (self.G * section.get("As" + axis, np.inf))
            A[:, w, phi] = sign / (1 + axial * shear)
            A[:, w, N + w] = shear / (1 + axial * shear)
            A[:, phi, N + phi] = 1 / (self.E * section["I" + other])
            A[:, phi, ONE] = -sign * alpha * self.heat[w] / section.get("h" + axis, np.inf)
            A[:, N + phi, N + w] = -sign
            A[:, N + phi] += sign * np.reshape(axial, (-1, 1)) * A[:, w]
        return A

    def slopes(self, x, state):
        """dv/dx and dw/dx."""
        shear = 1 / (self.G * np.array([self.section(x).get(name, np.inf) for name in ("Asy", "Asz")]))
        return ([state[PZ], -state[PY]] + shear * state[[VY, VZ]]) / (1 + state[N] * shear)

    def step(self, a, b, omega2):
        A = (b - a) * self.equations(a, b, omega2)
        size = 13 * len(POINTS)
        stages = np.eye(size) - np.einsum("ij,ipq->ipjq", MATRIX, A).reshape(size, size)
        slopes = np.linalg.solve(stages, A.reshape(size, 13)).reshape(-1, 13, 13)
        return np.eye(13) + np.tensordot(WEIGHTS, slopes, 1)

    def jump(self, x):
        matrix = np.eye(13)
        matrix[N:ONE, ONE] = -sum(load for at, load in self.points if at == x)
        return matrix

    def transfer(self, start, end, last_load, omega2=0):
        """y(end) from y(start), over any point load at `start`, and over one at `end` if `last_load`."""
        x = sorted({start, end, *(x for x in self.breaks if start < x < end)})
        matrix = np.eye(13)
        for a, b in zip(x, x[1:]):
            matrix = self.step(a, b, omega2) @ self.jump(a) @ matrix
        return self.jump(end) @ matrix if last_load else matrix

    def stiffness(self, start, end, omega2):
        """k and the primary forces of the piece between two points."""
        matrix = self.transfer(start, end, end == self.length, omega2)
        wanted = np.hstack([-matrix[:N, :N], np.eye(6), -matrix[:N, ONE:]])
        near = np.linalg.solve(matrix[:N, N:ONE], wanted)
        far = matrix[N:ONE] @ np.vstack([np.eye(6, 13), near, np.eye(1, 13, ONE)])
        forces = np.vstack([-near, far])
        return forces[:, :12], forces[:, 12]
