"""Seeded random models small enough to work by hand, with every kind of member, support and load."""
import math
import random

HINGES = ["V-V", "K-V", "V-K", "K-K"]
SHAPES = [{"A": 0.02, "I": 3e-4, "Iy": 3e-4, "Iz": 2e-4, "J": 1e-4, "width": 0.2, "depth": 0.4},
          {"width": 0.2, "depth": 0.35}, {"width": 0.3, "depth": 0.3},
          {"shape": "circle", "depth": 0.3}, {"shape": "tube", "depth": 0.3, "tw": 0.02},
          {"shape": "box", "width": 0.2, "depth": 0.3, "tw": 0.01, "tf": 0.015},
          {"shape": "I", "width": 0.2, "depth": 0.4, "tw": 0.01, "tf": 0.02},
          {"shape": "T", "width": 0.3, "depth": 0.4, "tw": 0.02, "tf": 0.03}]
MOVE = dict(zip("xyz", "uvw"))


def amount(rng, size):
    return round(rng.choice([-1, 1]) * rng.uniform(0.2, 1) * size, 5)


def nodes_of(rng, axes, count):
    """A zigzag, whose first two nodes are fixed."""
    nodes = [{"id": "abcdefghijklmnopqrstuvwxyz"[i], "x": round(2 * i + rng.uniform(-0.5, 0.5), 2),
              **{axis: round(3 * (i % (k + 2)) + rng.uniform(-0.5, 0.5), 2)
                 for k, axis in enumerate(axes[1:])}}
             for i in range(count)]
    nodes[0]["support"] = nodes[1]["support"] = "fixed"
    return nodes


def members_of(rng, axes, nodes):
    """Each node is rigidly joined to the one before, and in any way to the one before that."""
    members = []
    for i in range(2, len(nodes)):
        for other, hinge in (nodes[i - 1], "V-V"), (nodes[i - 2], rng.choice(HINGES)):
            start, end = rng.sample([other["id"], nodes[i]["id"]], 2)
            section = {key: value for key, value in rng.choice(SHAPES).items()
                       if key not in (["I"] if len(axes) == 3 else ["Iy", "Iz", "J"])}
            members.append({"id": start + end, "start": start, "end": end, "material": "steel",
                            "hinge": hinge,
                            **section})
    return members


def member_load(rng, axes, member, length):
    moments = ["x", "y", "z"] if len(axes) == 3 and member["hinge"] != "K-K" else [""] * (len(axes) == 2)
    near, far = round(length * rng.uniform(0.05, 0.4), 2), round(length * rng.uniform(0.55, 0.85), 2)
    line = {f"q{axis}": amount(rng, 5) for axis in axes}
    trapezoid = {**line, **{f"q{axis}2": amount(rng, 5) for axis in rng.sample(axes, 2)}}
    turning = {f"qm{axis}": amount(rng, 2) for axis in moments}
    any_axes = {"axes": rng.choice(["global", "local", "projected"])}
    return {"member": member["id"], **rng.choice([
        {"at": near, "axes": rng.choice(["global", "local"]),
         **{f"F{axis}": amount(rng, 20) for axis in axes}},
        {"at": far, "Fx": amount(rng, 20), **{f"M{axis}": amount(rng, 10) for axis in moments}},
        {**line, **any_axes}, {**trapezoid, **any_axes}, {**line, "to": far}, {**line, **turning},
        {**trapezoid, **turning, "from": near, "to": far, "axes": "local"},
        {"dT": amount(rng, 20), **{f"dT{axis}": amount(rng, 10) for axis in axes[1:]}},
        {f"g{axes[-1]}": 9.81}])}


def loads_of(rng, axes, nodes, members):
    at = {node["id"]: [node[axis] for axis in axes] for node in nodes}
    loads = [{"case": "dead", f"g{axes[-1]}": 9.81, "gx": 1},
             {"case": "live", "node": nodes[-1]["id"], **{f"F{axis}": amount(rng, 20) for axis in axes},
              "Mz" if len(axes) == 3 else "M": amount(rng, 10)},
             {"case": "live", "node": "a", MOVE[axes[-1]]: 0.002, "Fx": 3}]
    for member in members * 2:
        length = math.dist(at[member["start"]], at[member["end"]])
        loads.append({"case": rng.choice(["dead", "live"]), **member_load(rng, axes, member, length)})
    return loads


def generalise(rng, axes, model):
    """Adds what the textbook's tables do not have, but what still has a closed form."""
    nodes, members, in_space = model["Nodes"], model["Members"], len(axes) == 3
    for member in members:
        if rng.random() < 0.4:
            member.update({"Asy": 0.004, "Asz": 0.003} if in_space else {"As": 0.003})
        if rng.random() < 0.4 and member["hinge"][0] == "V":
            member["kφ_start"] = 2e4
        if rng.random() < 0.4 and member["hinge"][2] == "V":
            member["kφ_end"] = 3e4
        if in_space:
            member.update(rng.choice([{}, {"roll": amount(rng, 90)}, {"yx": 0.2, "yy": 1, "yz": -3},
                                      {"point": "far"}]))
    nodes[-1].update({"support": MOVE[axes[-1]], "ku": 5e3})
    nodes[-1].update({"xx": 2, "xy": 1, "xz": 1, "yx": 0, "yy": 1, "yz": 0} if in_space
                     else {"angle": amount(rng, 60)})
    model["Loads"].append({"case": "dead", "node": nodes[-1]["id"], MOVE[axes[-1]]: -0.001})
    model["Springs"] = [{"id": "tie", "start": "a", "end": nodes[-1]["id"], "k": 4e3, "kφ": 500},
                        {"id": "prop", "start": "c", "k": 2e3, "dx": 1, f"d{axes[-1]}": 2}]
    if in_space:
        nodes.append({"id": "far", "x": -7, "y": 30, "z": -20})


def random_frame(seed, axes="xz", general=False, node_count=5):
    rng = random.Random(seed)
    nodes = nodes_of(rng, axes, node_count)
    members = members_of(rng, axes, nodes)
    model = {"Nodes": nodes, "Members": members, "Loads": loads_of(rng, axes, nodes, members),
             "Materials": [{"id": "steel", "E": 2e8, "nu": 0.3, "alpha": 1.2e-5, "density": 7.85}],
             "Combinations": [{"combination": "ULS", "case": "dead", "factor": 1.35},
                              {"combination": "ULS", "case": "live", "factor": 1.5}]}
    if general:
        generalise(rng, axes, model)
    return model


def random_mesh(seed, axes="xy", state="plane stress"):
    """Four T3 elements, some of them clockwise."""
    rng = random.Random(seed)
    nodes = [{"id": i + 1, "x": round(i // 2 + rng.uniform(-0.2, 0.2), 2),
              axes[1]: round(i % 2 + rng.uniform(-0.2, 0.2), 2), "support": "pinned" if i < 2 else None}
             for i in range(6)]
    elements = [{"id": i + 1, "type": "T3", "nodes": f"{i + 1} {i + 2} {i + 3}", "E": 2e5, "nu": 0.25,
                 "alpha": 1e-5, "density": 2.5, "thickness": 0.2} for i in range(4)]
    loads = [{"case": 1, f"g{axes[1]}": -10}, {"case": 1, "node": 6, "Fx": amount(rng, 5)},
             {"case": 1, "element": 4, "face": "5 6", "p": amount(rng, 9), "px": amount(rng, 9)},
             {"case": 2, "element": 1, "face": "1 3", "p": amount(rng, 9)},
             {"case": 2, "element": 2, "dT": amount(rng, 40)}, {"case": 2, "node": 1, "u": 1e-4}]
    return {"Nodes": nodes, "Elements": elements, "Loads": loads,
            "Settings": [{"setting": "type", "value": state}],
            "Combinations": [{"combination": "both", "case": case, "factor": 1.2} for case in (1, 2)]}
