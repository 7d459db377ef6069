"""Structured meshes of every element type, as models for `Solved`."""
import itertools
import random

import numpy as np

PLANE_TYPES = ["T3", "T6", "Q4", "Q8"]
SOLID_TYPES = ["TET4", "TET10", "HEX8", "HEX20"]
QUADRATIC = {"T6", "Q8", "TET10", "HEX20"}
PLANE_STATES = ["plane stress", "plane strain", "axisymmetric"]
EVERY_KIND = [*itertools.product(PLANE_TYPES, PLANE_STATES), *((kind, None) for kind in SOLID_TYPES)]
STRESSES = ["σx", "σy", "σz", "τxy", "τyz", "τzx"]
STRAINS = ["εx", "εy", "εz", "γxy", "γyz", "γzx"]

SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]
CUBE = [(*corner, z) for z in (0, 1) for corner in SQUARE]
# By dimension and number of corners: the edges in VTK's order, and how the shape fills a square or cube.
EDGES = {(2, 3): "01 12 20", (2, 4): "01 12 23 30", (3, 4): "01 12 20 03 13 23",
         (3, 8): "01 12 23 30 45 56 67 74 04 15 26 37"}
FILLINGS = {"T3": "012 023", "Q4": "0123", "TET4": "0126 0236 0376 0746 0456 0516", "HEX8": "01234567"}
FILLINGS.update({"T6": FILLINGS["T3"], "Q8": FILLINGS["Q4"], "TET10": FILLINGS["TET4"],
                 "HEX20": FILLINGS["HEX8"]})


def digits(words):
    return [[int(digit) for digit in word] for word in words.split()]


def ids(nodes):
    return " ".join(map(str, nodes))


def values(rows, names):
    return np.array([[row[name] for name in names] for row in rows])


class Mesh:
    """The unit square or cube, divided `counts` times and then moved by `shape`.

    `jitter` moves the inner corners by up to that share of a cell. Mid-side nodes lie in the middles of their
    edges, or with `curved` follow the shape.
    """

    def __init__(self, kind, counts, shape=lambda *point: point, jitter=0, curved=False):
        self.kind, self.counts, self.dimension = kind, np.array(counts), len(counts)
        self.shape, self.jitter, self.curved = shape, jitter, curved
        self.random = random.Random(1)
        self.ids = {}  # by place, in half cells
        self.unit = {}  # by id: the place in the unit square or cube
        self.points = {}
        self.corners, self.elements = [], []
        box = np.array(SQUARE if self.dimension == 2 else CUBE)
        for cell in itertools.product(*map(range, counts)):
            for corners in digits(FILLINGS[kind]):
                self.add_element(2 * (box[corners] + cell))

    def node(self, place, ends=None):
        if tuple(place) not in self.ids:
            node = self.ids[tuple(place)] = len(self.ids) + 1
            unit = self.unit[node] = place / (2 * self.counts)
            shift = np.array([self.random.uniform(-1, 1) * (0 < t < 1) for t in unit]) / self.counts
            self.points[node] = np.array(self.shape(*(unit + self.jitter * shift)), dtype=float)
            if ends and not self.curved:
                self.points[node] = (self.points[ends[0]] + self.points[ends[1]]) / 2
        return self.ids[tuple(place)]

    def add_element(self, places):
        corners = [self.node(place) for place in places]
        edges = digits(EDGES[self.dimension, len(corners)]) if self.kind in QUADRATIC else []
        middles = [self.node((places[a] + places[b]) // 2, (corners[a], corners[b])) for a, b in edges]
        self.corners.append(corners)
        self.elements.append(corners + middles)

    def side(self, axis, end):
        """The nodes where that unit coordinate is 0 or 1."""
        return [node for node, unit in self.unit.items() if unit[axis] == end]

    def boundary(self):
        return [node for node, unit in self.unit.items() if 0 in unit or 1 in unit]

    def faces(self, axis, end):
        """The `element` and `face` cells for that side."""
        side = set(self.side(axis, end))
        touching = [[node for node in corners if node in side] for corners in self.corners]
        return [{"element": number, "face": ids(face)} for number, face in enumerate(touching, 1)
                if len(face) >= self.dimension]

    def at(self, *unit):
        return self.ids[tuple(round(2 * t * count) for t, count in zip(unit, self.counts))]

    def model(self, state, supports, loads, axes="xyz", **material):
        """`supports` is a list of (nodes, directions)."""
        model = {
            "Nodes": [{"id": node, **dict(zip(axes, point.tolist()))} for node, point in self.points.items()],
            "Elements": [{"id": number, "type": self.kind, "nodes": ids(nodes), **material}
                         for number, nodes in enumerate(self.elements, 1)],
            "Supports": [{"node": node, "support": held} for nodes, held in supports for node in nodes],
            "Loads": loads,
        }
        if state:
            model["Settings"] = [{"setting": "type", "value": state}]
        return model

    def driven(self, state, field, **material):
        """The model whose whole boundary is held at the displacements `field(point)`."""
        loads = [{"node": node, **dict(zip("uvw", map(float, field(self.points[node]))))}
                 for node in self.boundary()]
        return self.model(state, [(self.boundary(), "pinned")], loads, **material)

    def points_of(self, rows):
        return np.array([self.points[int(row["node"])] for row in rows])


def hooke(strain, state, E, nu):
    """The six stresses from the six strains; in plane stress εz is not used."""
    mu, lame = E / (2 * (1 + nu)), E * nu / ((1 + nu) * (1 - 2 * nu))
    normal = np.array(strain[:3], dtype=float)
    if state == "plane stress":
        normal[2] = -nu / (1 - nu) * (normal[0] + normal[1])
    return np.concatenate([lame * normal.sum() + 2 * mu * normal, mu * np.array(strain[3:])])


def strain_of(gradient, hoop=0):
    """The six strains from the gradient of the displacements, in two or three dimensions."""
    g = np.diag([0.0, 0.0, hoop])
    g[:len(gradient), :len(gradient)] = gradient
    return [g[0, 0], g[1, 1], g[2, 2], g[0, 1] + g[1, 0], g[1, 2] + g[2, 1], g[2, 0] + g[0, 2]]
