"""Seeded frames of random_frames with links, rigid zones, eccentricities, kept lengths and beds."""
import itertools
import math
from statistics import fmean

import numpy as np

from support import random_frames, stiff_oracle
from support.frames import with_settings
from support.oracle import Mechanism

AXES = ["angle", "xx", "xy", "xz", "yx", "yy", "yz"]
THINGS = ["rigid", "diaphragm", "equal", "zones", "eccentric", "length", "course", "bed"]
MIXES = {thing: [thing] for thing in THINGS} | {
    "members": ["zones", "eccentric", "bed", "misfit"], "links": ["rigid", "diaphragm", "equal"],
    "floor": ["diaphragm", "course"], "all": [*THINGS[:6], "bed", "misfit"], "all in a course": THINGS}


class Builder(random_frames.Builder):
    """`length` makes some members keep their length, and `course` all of them, by the setting."""

    def __init__(self, seed, space, things):
        super().__init__(f"{seed} {things}", space)
        self.things = things

    def node(self, index, corner):
        node = super().node(index, corner)
        level = "diaphragm" in self.things or "course" in self.things and self.chance(0.5)
        return node | {self.space[-1]: 4 * corner[-1]} if level else node

    def member(self, index, start, end, length):
        row = super().member(index, start, end, length)
        if "zones" in self.things and self.chance(0.7):
            row |= {"rigid_" + end: self.number(0.15, 0.25 * length) for end in self.some(["start", "end"])}
        if "eccentric" in self.things and self.chance(0.6):
            row |= {"e" + axis: self.random.choice([-1, 1]) * self.number(0.1, 0.6)
                    for axis in self.some(self.space[1:])}
        if "bed" in self.things and self.chance(0.6):
            row["foundation"] = float(f"{10 ** self.number(2, 4.7):.3g}")
        kept = "length" in self.things and self.chance(0.6)
        if kept and "A" in row:
            row["A"] = "rigid"
            del row["density"]
        elif kept:
            row["EA"] = "rigid"
        for name in ["release_start", "release_end"] if kept or "course" in self.things else []:
            if "u" in row.get(name, ""):
                del row[name]
        return row

    def member_load(self, member, length):
        if "misfit" in self.things and self.chance(0.15):
            kinds = [("strain", 2e-4), ("misfit", 1e-3)] + [("prestress", 50)] * (
                "rigid" not in member.values() and "u" not in member.get("release_start", "")
                + member.get("release_end", ""))
            name, size = self.random.choice(kinds)
            return {"member": member["id"]} | self.values([name], size)
        row = super().member_load(member, length)
        if "gx" in row and "density" not in member:
            return self.member_load(member, length)
        zones = [end for end in ("start", "end") if "rigid_" + end in member]
        if "at" in row and zones and self.chance(0.6):
            end = self.random.choice(zones)
            depth = member["rigid_" + end] * self.random.choice([1, 0.6])
            row["at"] = depth if end == "start" else length - depth
        return row

    def linked_directions(self, kind):
        floor = ["u"] if self.plane else ["u", "v", "φz"]
        return {"rigid": self.directions, "diaphragm": floor}.get(kind) or self.some(self.directions)[:3]

    def link(self, model, node, master, kind, taken):
        directions = [name for name in self.linked_directions(kind) if name not in taken]
        if not directions or kind != "equal" and directions != self.linked_directions(kind):
            return
        taken += directions
        model["Links"].append({"node": node["id"], "master": master["id"],
                               "type": " ".join(directions) if kind == "equal" else kind})
        held = [name for name in node.pop("support", "").split() if name not in directions]
        if held:
            node["support"] = " ".join(held)
        for name in AXES if held or not any(name[0] == "k" for name in node) else []:
            node.pop(name, None)
        model["Loads"] = [row for row in model["Loads"]
                          if row.get("node") != node["id"] or not set(row) & set(directions)]
        if self.chance(0.3):
            node["k" + self.random.choice(directions)] = self.number(500, 5e4)

    def add_links(self, model):
        """A master comes before its nodes in a shuffled order, so there are chains but no circles."""
        kinds = [kind for kind in ("rigid", "diaphragm", "equal") if kind in self.things]
        first, *others = model["Nodes"]
        order = self.random.sample(others, len(others))
        order.insert(self.random.choice([0, len(order), len(order)]), first)
        model["Links"], up = [], self.space[-1]
        for index, node in enumerate(order):
            taken = []
            for kind in self.some(kinds) if node is not first and self.chance(0.6) else []:
                masters = [other for other in order[:index] if kind != "diaphragm" or other[up] == node[up]]
                if masters:
                    self.link(model, node, self.random.choice(masters), kind, taken)
        if "rigid" in kinds and self.chance(0.5):
            master = self.random.choice(order)
            bracket = {"id": "bracket"} | {axis: master[axis] + self.number(-1, 1) for axis in self.space}
            model["Nodes"].append(bracket)
            model["Loads"].append({"case": "A"} | self.node_load(bracket))
            self.link(model, bracket, master, "rigid", [])
        self.random.shuffle(model["Links"])

    def model(self, node_count):
        model = super().model(node_count)
        if {"rigid", "diaphragm", "equal"} & set(self.things):
            self.add_links(model)
        return with_settings(model, **{"axial deformation": "no"}) if "course" in self.things else model


def without_imposed_lengths(model):
    imposed = {"u", "v", "w", "φ", "φx", "φy", "φz", "dT", "strain", "misfit", "prestress"}
    return model | {"Loads": [row for row in model["Loads"] if not imposed & set(row)]}


def spins(frame):
    """Whether a member can turn about its axis with its nodes, which framesheet calls a mechanism."""
    return any(not rod.is_arm and rod.row.get("hinge") != "both"
               and abs(near[3] @ frame.loose).max(initial=0) > 1e-6 for rod, _, _, near, _ in frame.pieces)


def has_a_limit(model):
    """Not if kept lengths fight heat or a settlement, or if forces depend on an area that is not given."""
    frame = stiff_oracle.Frame(model)
    if frame.softest < 20 or spins(frame):
        return False
    if abs(frame.solve("C").r[:6 * len(frame.nodes)]).max() < 1e-5:
        return False
    if not any(rod.keeps_length for rod in frame.rods.values()):
        return True
    one, other = frame.limit("C"), stiff_oracle.Frame(model, guess=-1).limit("C", 6e-5)
    return all(np.allclose(a, b, rtol=0, atol=2e-8 * abs(a).max())
               for a, b in [(one.r, other.r), (one.forces, other.forces)])


def sound_frame(seed, space, mix, node_count=5):
    """The first of the seed's frames that is far from being a mechanism, and has finite forces."""
    for attempt in itertools.count():
        model = Builder(f"{seed}.{attempt}", space, MIXES[mix]).model(node_count)
        if model.get("Links") == []:
            continue
        model = {name: rows for name, rows in model.items() if rows}
        try:
            for candidate in model, without_imposed_lengths(model):
                if {row["case"] for row in candidate["Loads"]} == {"A", "B"} and has_a_limit(candidate):
                    return candidate
        except Mechanism:
            continue


def squeezed_frame(seed, space, mix, share):
    """A sound frame whose nodes are pushed together, with combination C at about that share of buckling."""
    for attempt in itertools.count():
        model = sound_frame(f"{seed} {attempt}", space, mix, 4)
        for axis in space:
            middle = fmean(node[axis] for node in model["Nodes"])
            model["Loads"] += [{"case": "A", "node": node["id"], "F" + axis: 500 * (middle - node[axis])}
                               for node in model["Nodes"]]
        factor = stiff_oracle.Frame(model, 2).buckling("C").nearest()
        if 1 < factor < 40 and has_a_limit(model):
            for row in model["Combinations"]:
                row["factor"] *= float(f"{share * factor:.2g}")
            return model


def building(seed, space):
    """Two storeys on a regular grid, without axial deformation. Its braces, its floors and its
    supports leave many axial forces open to statics."""
    dice = Builder(seed, space, ["zones"] * (seed % 2))
    grid = list(itertools.product(*([range(3)] * 2 if dice.plane else [range(2), range(2), range(3)])))
    up = -3 if space == "xz" else 3
    nodes = {corner: {"id": "n" + "".join(map(str, corner))} | {"x": 5 * corner[0], space[1]: 4 * corner[1]}
             | {space[-1]: up * corner[-1]} for corner in grid}
    members, loads = [], []
    for a, b in itertools.combinations(grid, 2):
        steps = sorted(abs(i - j) for i, j in zip(a, b))
        if steps[-1] == 1 and a[-1] + b[-1] and (sum(steps) == 1 or sum(steps) == 2 and dice.chance(0.25)):
            length = math.dist(*([nodes[corner][axis] for axis in space] for corner in (a, b)))
            row = dice.member(len(members), nodes[a], nodes[b], length)
            members.append({name: value for name, value in row.items() if not name.startswith("release")})
            if a[-1] == b[-1] and dice.chance(0.3):
                members[-1]["e" + space[-1]] = 0.3
            loads.append(dice.member_load(members[-1], length))
    for corner, node in nodes.items():
        loads.append(dice.node_load(node))
        node |= {} if corner[-1] else {"support": "fixed"}
    floors = [[node["id"] for corner, node in nodes.items() if corner[-1] == level] for level in (1, 2)]
    links = [{"node": name, "master": floor[1], "type": "diaphragm"} for floor in floors if dice.chance(0.5)
             for name in floor if name != floor[1]]
    model = {"Nodes": list(nodes.values()), "Members": members, "Loads": loads} | (
        {"Links": links} if links else {})
    return with_settings(without_imposed_lengths(model), stations=2, **{"axial deformation": "no"})
