"""Seeded frames that mix every feature of members, supports and loads, in kN and m."""
import itertools
import math
import random
from statistics import fmean

from support import oracle

TRANSLATIONS = {"x": "u", "y": "v", "z": "w"}


class Builder:
    def __init__(self, seed, space):
        self.random = random.Random(f"{seed} {space}")
        self.space, self.plane = space, space != "xyz"
        self.turns = [""] if self.plane else list("xyz")
        self.directions = [TRANSLATIONS[axis] for axis in space] + ["φ" + axis for axis in self.turns]

    def number(self, low, high):
        return float(f"{self.random.uniform(low, high):.4g}")

    def chance(self, share):
        return self.random.random() < share

    def some(self, names):
        return self.random.sample(names, self.random.randint(1, len(names)))

    def values(self, names, size):
        return {name: self.number(-size, size) for name in names}

    def node(self, index, corner):
        node = {"id": f"n{index}"}
        askew = self.chance(0.6)
        node |= {axis: 4 * whole + askew * self.number(-1, 1) for axis, whole in zip(self.space, corner)}
        held = []
        if index == 0 or self.chance(0.5):
            held = self.directions if index == 0 else self.some(self.directions)
            node["support"] = " ".join(held)
        if self.chance(0.3):
            sprung = [name for name in self.some(self.directions) if name not in held]
            node |= {"k" + name: self.number(500, 5e4) for name in sprung}
        if len(node) > 1 + len(self.space) and self.chance(0.4):
            node |= self.values(["angle"], 180) if self.plane else self.values("xx xy xz yx yy yz".split(), 1)
        return node

    def section(self, length):
        kind = self.random.choice(["numbers", "rectangle", "taper", "haunch", "tube"])
        if kind == "numbers":
            inertias = ["I"] if self.plane else ["Iy", "Iz", "J"]
            return {"A": self.number(0.02, 0.1)} | {name: self.number(2e-4, 2e-3) for name in inertias}
        if kind == "tube":
            return {"shape": "tube", "tw": 0.04, "depth": self.number(0.3, 0.5),
                    "depth2": self.number(0.3, 0.5)}
        row = {"width": self.number(0.2, 0.4), "depth": self.number(0.25, 0.45)}
        if kind == "taper":
            row |= {name: self.number(0.2, 0.6) for name in self.some(["width2", "depth2"])}
        for end in self.some(["start", "end"]) if kind == "haunch" else []:
            row["haunch_" + end] = self.number(0.1 * length, 0.45 * length)
            row["depth_" + end] = self.number(0.5, 0.8)
        return row

    def ends(self):
        kind = self.random.choice(["rigid", "rigid", "hinge", "hinge", "release", "joint"])
        end, other = self.random.sample(["start", "end"], 2)
        if kind == "hinge":
            return {"hinge": self.random.choice([end, "both"])}
        if kind == "release":
            return {"release_" + end: " ".join(self.some(self.directions)[:2])}
        if kind == "joint":
            return {"kφ_" + end: self.number(1e3, 1e5)} | self.random.choice(
                [{}, {"hinge": other}, {"kφ_" + other: self.number(1e3, 1e5)}])
        return {}

    def member(self, index, start, end, length):
        row = {"id": f"m{index}", "start": start["id"], "end": end["id"], "E": self.number(2e7, 4e7),
               "alpha": 1e-5, "density": 2.5}
        row |= {"nu": 0.2} if self.chance(0.5) else {"G": self.number(8e6, 1.5e7)}
        row |= self.section(length) | self.ends()
        if self.chance(0.3):
            areas = ["As"] if self.plane else self.some(["Asy", "Asz"])
            row |= {name: self.number(0.005, 0.05) for name in areas}
        if not self.plane:
            row |= self.random.choice([{}, self.values(["roll"], 180), self.values(["yx", "yy", "yz"], 1)])
        return row

    def member_load(self, member, length):
        kind = self.random.choice(["point", "point", "line", "line", "projected", "heat", "weight"])
        row = {"member": member["id"]}
        if kind == "heat":
            gradients = ["dT" + axis for axis in self.space[1:]] if "depth" in member else []
            return row | self.values(self.some(["dT"] + gradients), 20)
        if kind == "weight":
            return row | self.values(["g" + axis for axis in self.space], 10)
        twistless = member.get("hinge") == "both" and not self.plane
        row["axes"] = "projected" if kind == "projected" else self.random.choice(["global", "local"])
        turns = self.turns if not twistless else ["y", "z"] if row["axes"] == "local" else []
        if kind == "point":
            row["at"] = self.random.choice([0, length, length / 2, *[self.number(0.1, length - 0.1)] * 4])
            return row | self.values(self.some(["F" + a for a in self.space] + ["M" + a for a in turns]), 30)
        row |= self.values(self.some(["q" + axis for axis in self.space]), 10)
        if self.chance(0.5):
            row |= self.values([name + "2" for name in row if name.startswith("q")], 10)
        if kind == "line" and self.chance(0.4):
            row |= self.values(["qm" + axis for axis in turns], 10)
        if self.chance(0.6):
            row |= {"from": self.number(0, 0.45 * length), "to": self.number(0.55 * length, 0.99 * length)}
        return row

    def node_load(self, node):
        if "support" in node and self.chance(0.5):
            return {"node": node["id"]} | self.values(self.some(node["support"].split()), 0.002)
        names = ["F" + axis for axis in self.space] + ["M" + axis for axis in self.turns]
        return {"node": node["id"]} | self.values(self.some(names), 30)

    def spring(self, nodes):
        start, end = self.random.sample(nodes, 2)
        row = {"id": "s", "start": start["id"]}
        row |= {name: self.number(500, 5e4) for name in self.some(["k", "kφ"])}
        direction = self.values(["d" + axis for axis in self.space], 1)
        return row | self.random.choice([direction, {"end": end["id"]}])

    def model(self, node_count):
        grid = list(itertools.product(range(3 if self.plane else 2), repeat=len(self.space)))
        corners = self.random.sample(grid, node_count)
        nodes = [self.node(index, corner) for index, corner in enumerate(corners)]
        pairs = {(self.random.randrange(index), index) for index in range(1, node_count)}
        pairs |= set(self.random.sample(list(itertools.combinations(range(node_count), 2)), 2))
        members, loads = [], []
        for index, pair in enumerate(sorted(pairs)):
            start, end = (nodes[index] for index in self.random.sample(pair, 2))
            length = math.dist(*([node[axis] for axis in self.space] for node in (start, end)))
            members.append(self.member(index, start, end, length))
            loads += [self.member_load(members[-1], length) for _ in range(3)]
        loads += [self.node_load(node) for node in nodes if self.chance(0.6)]
        loads += [{"g" + self.space[-1]: 9.81}]
        self.random.shuffle(loads)
        return {"Nodes": nodes, "Members": members, "Springs": [self.spring(nodes)] * self.chance(0.5),
                "Loads": [{"case": "AB"[index % 2]} | row for index, row in enumerate(loads)],
                "Combinations": [{"combination": "C", "case": "A", "factor": 1.35},
                                 {"combination": "C", "case": "B", "factor": -0.8}],
                "Settings": [{"setting": "stations", "value": 4}]}


def any_frame(seed, space, node_count=4):
    """It may be a mechanism."""
    return {name: rows for name, rows in Builder(seed, space).model(node_count).items() if rows}


def sound_frame(seed, space, node_count=4):
    """The first of the seed's frames that the oracle finds far from being a mechanism."""
    for attempt in itertools.count():
        model = any_frame(f"{seed}.{attempt}", space, node_count)
        try:
            solution = oracle.Frame(model).solve("C")
        except oracle.Mechanism:
            continue
        if solution.softest > 1e-5 * solution.stiffest:
            return model


def squeezed_frame(seed, space, share):
    """A sound frame whose nodes are pushed together, with combination C at about that share of buckling."""
    for attempt in itertools.count():
        model = sound_frame(f"{seed} {attempt}", space)
        for axis in space:
            middle = fmean(node[axis] for node in model["Nodes"])
            model["Loads"] += [{"case": "A", "node": node["id"], "F" + axis: 500 * (middle - node[axis])}
                               for node in model["Nodes"]]
        factor = oracle.Frame(model, 2).buckling("C").nearest()
        if 1 < factor < 30:
            for row in model["Combinations"]:
                row["factor"] *= float(f"{share * factor:.2g}")
            return model
