"""Seeded frames and halls with crossed one-way bracing, in kN and m. `wind` is a share of the gravity."""
import math
import random

STEEL = {"E": 2.1e8, "G": 8.1e7, "density": 7.85}


class Builder:
    def __init__(self, seed, space):
        self.random = random.Random(f"{seed} {space} braced")
        self.space = space
        self.nodes, self.members, self.loads = [], [], []
        self.only = self.random.choice(["tension", "tension", "compression"])
        self.unequal = self.random.random() < 0.4

    def number(self, low, high):
        return float(f"{self.random.uniform(low, high):.3g}")

    def node(self, name, *place, support=None):
        row = {"id": name, **dict(zip(self.space, place))}
        self.nodes.append(row | {"support": support} if support else row)

    def bar(self, name, start, end, inertia=None, **columns):
        row = {"id": name, "start": start, "end": end, "A": self.number(4e-3, 9e-3)} | STEEL
        if inertia and self.space == "xyz":
            row |= {"Iy": inertia, "Iz": inertia / 2, "J": inertia / 50}
        elif inertia:
            row["I"] = inertia
        self.members.append(row | columns)

    def cross(self, name, a, b, c, d):
        """In the panel whose corners are a, b, c and d, in turn."""
        area = self.number(3e-4, 8e-4)
        for suffix, ends in ("a", (a, c)), ("b", (b, d)):
            self.bar(name + suffix, *ends, hinge="both", only=self.only,
                     A=self.number(2e-4, 8e-4) if self.unequal else area)

    def model(self):
        if self.random.random() < 0.5:
            self.loads.append({"g" + self.space[-1]: -9.81})
        return {"Nodes": self.nodes, "Members": self.members, "Loads": self.loads}


def storeys(seed, wind, count=None, bays=None):
    """Pinned beams, on columns that run through or are pinned at each floor. Each storey has a cross."""
    b = Builder(seed, "xy")
    count, bays = count or b.random.randint(1, 4), bays or b.random.randint(1, 3)
    span, height, inertia = b.number(4, 8), b.number(3, 4.5), b.number(3e-5, 2e-4) * count
    pinned, base = b.random.random() < 0.3, b.random.choice(["pinned", "pinned", "fixed"])
    even, side = b.random.choice([0, b.number(50, 200)]), b.random.choice([1, -1])
    for i in range(bays + 1):
        b.node(f"n0_{i}", i * span, 0, support=base)
    for j in range(1, count + 1):
        for i in range(bays + 1):
            b.node(f"n{j}_{i}", i * span, j * height)
            b.bar(f"c{j}_{i}", f"n{j - 1}_{i}", f"n{j}_{i}", inertia, **{"hinge": "both"} if pinned else {},
                  **{"A": 6e-3} if even else {})
            weight = even or b.number(50, 200)
            b.loads.append({"node": f"n{j}_{i}", "Fx": side * wind * weight, "Fy": -weight})
        for i in range(bays):
            b.bar(f"b{j}_{i}", f"n{j}_{i}", f"n{j}_{i + 1}", 2e-4, hinge="both")
        i = b.random.randrange(bays)
        b.cross(f"x{j}", f"n{j - 1}_{i}", f"n{j - 1}_{i + 1}", f"n{j}_{i + 1}", f"n{j}_{i}")
    return b.model()


def hall(seed, wind, bays=None, braced=None):
    """Pitched portals on pins, tied by struts, with crosses in both walls and the roof; turned in plan."""
    b = Builder(seed, "xyz")
    bays = bays or b.random.randint(1, 2)
    span, spacing, height, rise = b.number(10, 16), b.number(5, 7), b.number(4, 6), b.number(1, 2)
    turn, blows = b.random.choice([0, b.number(0, 6)]), b.number(0, 6)
    inertia, snow = b.number(2e-4, 4e-4), b.number(30, 80)
    for i in range(bays + 1):
        for name, y, z in [("A", 0, 0), ("B", 0, height), ("C", span / 2, height + rise), ("D", span, height),
                           ("E", span, 0)]:
            x = i * spacing
            b.node(f"{name}{i}", x * math.cos(turn) - y * math.sin(turn),
                   x * math.sin(turn) + y * math.cos(turn), z, support=None if z else "pinned")
            if z:
                b.loads.append({"node": f"{name}{i}", "Fx": wind * snow * math.cos(blows),
                                "Fy": wind * snow * math.sin(blows), "Fz": -snow})
                if i:
                    b.bar(f"s{name}{i}", f"{name}{i - 1}", f"{name}{i}", 2e-5, hinge="both", A=2e-3)
        for start, end in "AB", "BC", "DC", "ED":
            b.bar(f"{start}{end}{i}", f"{start}{i}", f"{end}{i}", inertia, A=8e-3,
                  yx=math.cos(turn), yy=math.sin(turn), yz=0)
    for i in braced or [b.random.randrange(bays)]:
        for low, high in "AB", "BC", "DC", "ED":
            b.cross(f"x{low}{high}{i}", f"{low}{i}", f"{low}{i + 1}", f"{high}{i + 1}", f"{high}{i}")
    return b.model()


def shuffled(model, seed):
    """The same model with the rows of every sheet in another order."""
    draw = random.Random(seed)
    return {name: draw.sample(rows, len(rows)) for name, rows in model.items()}
