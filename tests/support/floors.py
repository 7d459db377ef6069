"""Floors of beams that are held at every node, and tributary areas by brute force."""
import numpy as np

from support.product import Solved

BEAM = {"E": 2e8, "G": 8e7, "A": 0.01, "Iy": 1e-4, "Iz": 1e-4, "J": 1e-5}
RECTANGLE = [(0, 0), (6, 0), (6, 4), (0, 4)]


def ring(count):
    return [(i, (i + 1) % count) for i in range(count)]


def floor(points, beams=None, corners=None, place=lambda x, y: (x, y, 0), **load):
    """Node i is called i + 1, and the beam from node i to node j is called "i+1_j+1". The beams are hinged,
    and the nodes that they use are held, so each beam's end forces are those of a simple span."""
    corners = range(len(points)) if corners is None else corners
    beams = ring(len(corners)) if beams is None else beams
    return {"Nodes": [{"id": i + 1, **dict(zip("xyz", map(float, place(*point)))), "support": "fixed"}
                      for i, point in enumerate(points)],
            "Members": [{"id": f"{i + 1}_{j + 1}", "start": i + 1, "end": j + 1, "hinge": "both", **BEAM}
                        for i, j in beams],
            "Loads": [{"panel": " ".join(str(i + 1) for i in corners), **(load or {"pz": -1})}]}


def building(bays=(3, 2), storeys=3, **load):
    """Bays of 6 by 5 m, with one panel for each floor, or with `each` one for each bay."""
    each = load.pop("each", False)
    nx, ny = bays
    grid = [(i, j, k) for k in range(storeys + 1) for j in range(ny + 1) for i in range(nx + 1)]
    name = {at: n + 1 for n, at in enumerate(grid)}
    pairs = [((i, j, k), other) for i, j, k in grid if k
             for other in [(i, j, k - 1), (i + 1, j, k), (i, j + 1, k)] if other in name]
    areas = [(i, j, i + 1, j + 1) for i in range(nx) for j in range(ny)] if each else [(0, 0, nx, ny)]
    return {"Settings": [{"setting": "force", "value": "kN"}, {"setting": "length", "value": "m"}],
            "Nodes": [{"id": n, "x": 6 * i, "y": 5 * j, "z": 3.5 * k, "support": None if k else "fixed"}
                      for (i, j, k), n in name.items()],
            "Members": [{"id": m + 1, "start": name[a], "end": name[b], **BEAM, "density": 7.85}
                        for m, (a, b) in enumerate(pairs)],
            "Loads": [{"panel": " ".join(str(name[i, j, k]) for i, j in [(a, b), (c, b), (c, d), (a, d)]),
                       **load} for k in range(1, storeys + 1) for a, b, c, d in areas]}


def resultant(model):
    """The force of the loads and its moment about the origin, from the reactions."""
    nodes = {str(node["id"]): [node[axis] for axis in "xyz"] for node in model["Nodes"]}
    force, moment = np.zeros(3), np.zeros(3)
    for row in Solved(model).table("reactions"):
        reaction = np.array([row["R" + axis] or 0 for axis in "xyz"])
        force -= reaction
        moment -= np.cross(nodes[row["node"]], reaction) + [row["M" + axis] or 0 for axis in "xyz"]
    return force, moment


def area_and_centroid(points):
    a = np.array(points, float)
    b = np.roll(a, -1, axis=0)
    twice = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
    return abs(twice.sum()) / 2, (a + b).T @ twice / (3 * twice.sum())


def contains(polygon, points):
    inside = np.zeros(len(points), bool)
    for a, b in zip(polygon, np.roll(polygon, -1, axis=0)):
        if a[1] != b[1]:
            crossing = a[0] + (points[:, 1] - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
            inside ^= ((a[1] > points[:, 1]) != (b[1] > points[:, 1])) & (crossing > points[:, 0])
    return inside


def reactions_by_grid(points, beams, corners, span=None, cells=500):
    """At each node, under a unit pressure. Each small cell goes to its nearest beam, or by the lever rule to
    the beams on either side along the axis `span`; and from there by the lever rule to that beam's nodes."""
    points = np.array(points, float)
    polygon = points[list(corners)]
    low, size = polygon.min(axis=0), np.ptp(polygon, axis=0)
    steps = np.arange(cells ** 2)  # a lattice on the golden ratio, which no edge lines up with
    grid = low + size * np.c_[(steps + 0.5) / cells ** 2, steps * (5 ** 0.5 - 1) / 2 % 1]
    grid = grid[contains(polygon, grid)]
    along, away = [], []
    for i, j in beams:
        line, offset = points[j] - points[i], grid - points[i]
        if span is None:
            t = np.clip(offset @ line / (line @ line), 0, 1)
            away.append(np.linalg.norm(offset - np.outer(t, line), axis=1))
        else:
            t = offset[:, 1 - span] / (line[1 - span] or 1e-30)
            away.append(np.where((t >= 0) & (t <= 1), t * line[span] - offset[:, span], np.nan))
        along.append(t)
    along, away, reactions = np.array(along), np.array(away), np.zeros(len(points))
    sides = [away] if span is None else [np.where(sign * away > 0, sign * away, np.inf) for sign in (1, -1)]
    for side in sides:
        nearest = side.argmin(axis=0)
        t = along[nearest, np.arange(len(grid))]
        np.add.at(reactions, np.array(beams)[nearest, 0], 1 - t)
        np.add.at(reactions, np.array(beams)[nearest, 1], t)
    return reactions * size.prod() / cells ** 2 / len(sides)


def random_floor(rng):
    """A polygon, mostly concave, with edges in pieces and beams that cross it, end in it or run past it."""
    count = int(rng.integers(3, 10))
    angles = (np.arange(count) + rng.uniform(0, 0.45, count)) * 2 * np.pi / count
    radii = rng.uniform(rng.choice([2, 5.9]), 6, count)
    points = list(np.c_[radii * np.cos(angles), radii * np.sin(angles)])
    beams = []
    for i, j in ring(count):
        if rng.random() < 0.3:
            points.append(points[i] + rng.uniform(0.1, 0.9) * (points[j] - points[i]))
            beams += [(len(points) - 1, i), (len(points) - 1, j)]
        elif rng.random() < 0.2:
            points.append(points[j] + rng.uniform(0.1, 0.5) * (points[j] - points[i]))
            beams.append((i, len(points) - 1))
        else:
            beams.append((i, j))
    for _ in range(rng.integers(0, 5)):
        start = int(rng.integers(len(points)))
        if rng.random() < 0.4:
            points.append(rng.uniform(-6, 6, 2))
            start = len(points) - 1
        points.append(rng.uniform(-5, 5, 2))
        beams.append((start, len(points) - 1))
    return points, beams, range(count)
