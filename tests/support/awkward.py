"""Models that are hard to draw well."""
import random

STEEL = {"E": 2e8, "A": 0.005, "I": 8e-5, "alpha": 1e-5, "depth": 0.3, "density": 7.85}
TUBE = {"E": 2e8, "nu": 0.3, "A": 0.005, "Iy": 8e-5, "Iz": 3e-5, "J": 4e-5}


def members(names, properties=STEEL, **special):
    """Each name is the ids of its two nodes."""
    return [{"id": name, "start": name[0], "end": name[1], **properties, **special.get(name, {})}
            for name in names.split()]


def every_support():
    return {
        "Nodes": [{"id": "a", "x": 0, "z": 0, "support": "u φ"}, {"id": "b", "x": 3, "z": 0, "kw": 5000},
                  {"id": "c", "x": 7, "z": 0, "support": "roller", "angle": -30},
                  {"id": "d", "x": 11, "z": 0, "support": "pinned", "kφ": 900},
                  {"id": "e", "x": 15, "z": 0}, {"id": "f", "x": 15, "z": -2, "support": "pinned"},
                  {"id": "g", "x": 19, "z": 0, "support": "fixed"}],
        "Members": members("ab bc cd de eg", bc={"hinge": "start"}, de={"release_end": "w"},
                           eg={"kφ_end": 4000}),
        "Springs": [{"id": "s", "start": "e", "end": "f", "k": 3000}],
        "Loads": [{"member": "ab", "qz": 4}, {"member": "bc", "qz": 2, "qz2": 8, "from": 1, "to": 3.5},
                  {"member": "cd", "M": 12, "at": 1.5}, {"member": "de", "qx": 3}, {"member": "eg", "qm": 2},
                  {"node": "d", "w": 0.004}, {"member": "ab", "Fz": 10, "at": 2}],
    }


def gable():
    """In the x-y plane, with three cases and a combination."""
    return {
        "Nodes": [{"id": "a", "x": 0, "y": 0, "support": "pinned"}, {"id": "b", "x": 0, "y": 5},
                  {"id": "c", "x": 8, "y": 8}, {"id": "d", "x": 16, "y": 5},
                  {"id": "e", "x": 16, "y": 0, "support": "fixed"}],
        "Members": members("ab bc cd ed", bc={"hinge": "end"}),
        "Loads": [{"case": "dead", "gy": -9.81}, {"case": "dead", "node": "c", "Fy": -12},
                  {"case": "snow", "member": "bc", "qy": -5, "axes": "projected"},
                  {"case": "snow", "member": "cd", "qy": -2.5, "axes": "projected"},
                  {"case": "wind", "member": "ab", "qx": 3},
                  {"case": "wind", "member": "ed", "qx": 1, "qx2": 2},
                  {"case": "wind", "member": "bc", "qy": -1.2, "axes": "local"},
                  {"case": "wind", "member": "cd", "qy": 2, "qy2": -1, "axes": "local"}],
        "Combinations": [{"combination": "ULS", "case": case, "factor": factor}
                         for case, factor in [("dead", 1.35), ("snow", 1.5), ("wind", 0.9)]],
    }


def storeys(bays, floors):
    def name(i, j):
        return j * (bays + 1) + i + 1

    pairs = [(name(i, j), name(i, j + 1)) for j in range(floors) for i in range(bays + 1)]
    columns = len(pairs)
    pairs += [(name(i, j + 1), name(i + 1, j + 1)) for j in range(floors) for i in range(bays)]
    return {
        "Nodes": [{"id": name(i, j), "x": 6 * i, "y": 3.5 * j, "support": None if j else "fixed"}
                  for j in range(floors + 1) for i in range(bays + 1)],
        "Members": [{"id": m + 1, "start": a, "end": b, **STEEL} for m, (a, b) in enumerate(pairs)],
        "Loads": [{"member": m + 1, "qy": -18} for m in range(columns, len(pairs))]
        + [{"node": name(0, j + 1), "Fx": 15} for j in range(floors)],
    }


def pratt(panels=6):
    low, high = [f"L{i}" for i in range(panels + 1)], {i: f"U{i}" for i in range(1, panels)}
    pairs = list(zip(low, low[1:])) + [(high[i], high[i + 1]) for i in range(1, panels - 1)]
    pairs += [(low[i], high[i]) for i in high] + [(low[0], high[1]), (high[panels - 1], low[-1])]
    pairs += [(high[i], low[i + 1]) if 2 * i < panels else (low[i], high[i + 1])
              for i in range(1, panels - 1)]
    supports = {0: "pinned", panels: "roller"}
    return {
        "Nodes": [{"id": name, "x": 4 * i, "y": 0, "support": supports.get(i)} for i, name in enumerate(low)]
        + [{"id": name, "x": 4 * i, "y": 4} for i, name in high.items()],
        "Members": [{"id": m + 1, "start": a, "end": b, "E": 2e8, "A": 0.002, "hinge": "both"}
                    for m, (a, b) in enumerate(pairs)],
        "Loads": [{"node": name, "Fy": -40} for name in low[1:-1]],
    }


def square_table():
    """On a square plan, where an isometric view puts the far leg behind the near one."""
    corners = [(0, 0), (4, 0), (4, 4), (0, 4)]
    return {
        "Nodes": [{"id": name, "x": x, "y": y, "z": z, "support": None if z else "fixed"}
                  for names, z in [("abcd", 0), ("efgh", 4)] for name, (x, y) in zip(names, corners)],
        "Members": members("ae bf cg dh ef fg gh he", TUBE),
        "Loads": [{"member": "ef", "qz": -10}, {"member": "fg", "Fz": -20, "at": 1}, {"node": "h", "Fx": 8},
                  {"node": "g", "Mz": 5}, {"member": "gh", "qmx": 2}],
    }


def random_frame(seed):
    """A chain of members from a clamp to a pin, with loads of any size."""
    rng = random.Random(seed)
    up, size, x, y = rng.choice("yz"), 10 ** rng.uniform(-2, 3), 0, 0
    nodes = []
    for name in "abcde"[:rng.randint(2, 5)]:
        nodes.append({"id": name, "x": x * size, up: y * size})
        x, y = x + rng.uniform(1, 4), y + rng.uniform(-4, 4)
    nodes[0]["support"], nodes[-1]["support"] = "fixed", "pinned"
    names = [(a["id"] + b["id"])[::rng.choice([1, -1])] for a, b in zip(nodes, nodes[1:])]
    loads = [{"member": name, **rng.choice([
        {"q" + up: rng.uniform(-9, 9), f"q{up}2": rng.uniform(-9, 9)},
        {"F" + up: rng.uniform(-9, 9) * size, "at": rng.uniform(0.1, 0.9) * size},
        {"M": rng.uniform(-9, 9) * size ** 2, "at": rng.uniform(0.1, 0.9) * size}])} for name in names * 2]
    section = {"E": 2e8, "A": 0.005 * size ** 2, "I": 8e-5 * size ** 4}
    return {"Nodes": nodes, "Members": members(" ".join(names), section), "Loads": loads}


def grid(columns, rows, element, loads, up="y", settings="plane stress", held=lambda i, j: i == 0):
    """Unit squares; `element(i, j)` gives each one's material."""
    def name(i, j):
        return j * (columns + 1) + i + 1

    return {
        "Settings": [{"setting": "type", "value": settings}],
        "Nodes": [{"id": name(i, j), "x": i, up: j, "support": "pinned" if held(i, j) else None}
                  for j in range(rows + 1) for i in range(columns + 1)],
        "Elements": [{"id": j * columns + i + 1, "type": "Q4", **element(i, j),
                      "nodes": f"{name(i, j)} {name(i + 1, j)} {name(i + 1, j + 1)} {name(i, j + 1)}"}
                     for j in range(rows) for i in range(columns)],
        "Loads": loads,
    }


def bricks(cells, loads):
    """Unit cubes at those (x, y, z), held where z is 0. A node's id is "x_y_z"."""
    steps = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
    corners = [[(x + i, y + j, z + k) for i, j, k in steps] for x, y, z in cells]
    return {
        "Nodes": [{"id": "%d_%d_%d" % at, **dict(zip("xyz", at)), "support": None if at[2] else "pinned"}
                  for at in sorted({at for cell in corners for at in cell})],
        "Elements": [{"id": e + 1, "type": "HEX8", "E": 1e4, "nu": 0.2, "density": 1,
                      "nodes": " ".join("%d_%d_%d" % at for at in cell)} for e, cell in enumerate(corners)],
        "Loads": loads,
    }


def bracket():
    """An overhang that hides part of its own column."""
    cells = [(x, y, z) for x in range(8) for y in range(3) for z in range(9) if x < 3 or z > 6]
    return bricks(cells, [{"gz": -10}, {"node": "8_0_9", "Fz": -30}])


def wall_with_a_tie():
    model = grid(8, 4, lambda i, j: {"E": 3e4 if j else 9e4, "nu": 0.2},
                 [{"element": 24 + i, "face": f"{36 + i} {37 + i}", "p": 5} for i in range(1, 9)])
    model["Nodes"].append({"id": "t", "x": 12, "y": 7, "support": "pinned"})
    model["Members"] = [{"id": "tie", "start": 45, "end": "t", "E": 2e5, "A": 0.1, "hinge": "both"}]
    return model
