"""Small models with links, kept lengths, offsets and beds, for Steps."""
import random

from support.small_models import amount, random_frame, random_mesh

NO_STRETCH = [{"setting": "axial deformation", "value": "no"}]


def chain(nodes, **properties):
    return [{"id": a["id"] + b["id"], "start": a["id"], "end": b["id"], **properties}
            for a, b in zip(nodes, nodes[1:])]


def portal(**properties):
    """6 wide and 4 high, with y up."""
    nodes = [{"id": "a", "x": 0, "y": 0, "support": "fixed"}, {"id": "b", "x": 0, "y": 4},
             {"id": "c", "x": 6, "y": 4}, {"id": "d", "x": 6, "y": 0, "support": "fixed"}]
    return {"Nodes": nodes, "Members": chain(nodes, **(properties or {"EI": 12000})), "Settings": NO_STRETCH,
            "Loads": [{"node": "b", "Fx": 10}, {"member": "bc", "qy": -5}]}


def continuous_beam(last="roller"):
    nodes = [{"id": "a", "x": 0, "support": "fixed"}, {"id": "b", "x": 5, "support": "roller"},
             {"id": "c", "x": 9, "support": last}]
    return {"Nodes": nodes, "Members": chain(nodes, EI=9000),
            "Loads": [{"member": "ab", "qz": 8}, {"member": "bc", "Fz": 20, "at": 1.5},
                      {"node": "b", "w": 0.004}]}


def gable():
    nodes = [{"id": "a", "x": 0, "y": 0, "support": "fixed"}, {"id": "b", "x": 0, "y": 4},
             {"id": "c", "x": 4, "y": 7}, {"id": "d", "x": 8, "y": 4},
             {"id": "e", "x": 8, "y": 0, "support": "pinned"}]
    return {"Nodes": nodes, "Members": chain(nodes, EI=20000, alpha=1e-5), "Settings": NO_STRETCH,
            "Loads": [{"node": "b", "Fx": 10}, {"member": "bc", "qy": -5}, {"member": "cd", "dT": 30},
                      {"node": "e", "u": 0.002, "v": -0.003}]}


def keeping_lengths(seed, axes):
    """Of the two members that reach each node, one keeps its length."""
    model = random_frame(seed, axes, general=seed % 2, node_count=4 if len(axes) == 3 else 5)
    for member in model["Members"][::2]:
        member["EA"] = "rigid"
    return model


def with_offsets(seed, axes, kept=False):
    rng = random.Random(seed)
    model = (keeping_lengths(seed, axes) if kept
             else random_frame(seed, axes, general=seed % 2, node_count=4 if len(axes) == 3 else 5))
    for member in model["Members"]:
        member.update({name: 0.1 + abs(amount(rng, 0.2)) for name in ("rigid_start", "rigid_end")
                       if rng.random() < 0.6})
        member.update({f"e{axis}": amount(rng, 0.3) for axis in axes[1:] if rng.random() < 0.6})
    return model


def linked(seed, axes, kind, kept=False):
    """A chain of two links, from a node with a spring to the support that settles; and one between joints."""
    model = (keeping_lengths if kept else random_frame)(seed, axes)
    nodes, last = model["Nodes"], model["Members"][-1]
    free = [{"id": name, **{axis: 1.5 * i + k - 4 for k, axis in enumerate(axes)}, "ku": 900}
            for i, name in enumerate("pqr")]
    model["Members"] += [{**last, "id": f"to{node['id']}", "start": "c", "end": node["id"], "hinge": "V-V"}
                         for node in free]
    model["Links"] = [{"node": "q", "master": "p", "type": kind}, {"node": "p", "master": "a", "type": kind},
                      {"node": "r", "master": nodes[-1]["id"], "type": kind}]
    nodes += free
    model["Loads"] += [{"case": "live", "node": "q", "Fx": 7}, {"case": "dead", "node": "r", "Fx": -4},
                       {"case": "dead", "node": "a", "u": 0.001}]
    return model


def changed(model, sheet, row, **cells):
    model[sheet][row] = {**model[sheet][row], **cells}
    return model


def loaded(model, *loads):
    return {**model, "Loads": model["Loads"] + list(loads)}


def stretching(model):
    return {name: rows for name, rows in model.items() if name != "Settings"}


def lifting(load):
    model = changed(continuous_beam("roller lift-off"), "Loads", 1, Fz=load)
    return {**model, "Loads": model["Loads"][:2]}


def with_one_way_spring(only):
    return {**portal(), "Springs": [{"id": "s", "start": "a", "end": "c", "k": 800, "only": only}]}


def swaying():
    model = portal()
    model["Loads"] = [{"case": "G", **load} for load in [*model["Loads"], {"node": "c", "Fy": -30}]]
    model["Loads"].append({"case": "I", "sway_x": 0.005})
    return {**model, "Combinations": [{"combination": "U", "case": case, "factor": 1.35} for case in "GI"]}


STRAINS = [{"member": "ab", "strain": 2e-4}, {"member": "bc", "misfit": 0.003}]

# Every number of these has a formula.
IN_FORMULAS = {
    "portal": portal(), "beam": continuous_beam(), "held-beam": continuous_beam("fixed"), "gable": gable(),
    "products": stretching(portal(EI=12000, EA=4e5)),
    "E-and-products": stretching(portal(E=2e8, EI=12000, EA=4e5)),
    "I-and-products": stretching(portal(I=6e-5, EI=12000, EA=4e5)),
    "shape-and-EI": stretching(portal(width=0.2, depth=0.3, EI=12000)),
    "strains": loaded(stretching(portal(EI=12000, EA=4e5, rigid_end=0.3)), *STRAINS,
                      {"member": "cd", "prestress": 40}),
    "kept-strains": loaded(portal(), *STRAINS),
    "redundant": changed(portal(E=2e8, A=0.01, I=6e-5), "Nodes", 2, support="pinned"),
    "shared": loaded(changed(continuous_beam("fixed"), "Members", 0, EA="rigid") | {"Settings": NO_STRETCH},
                     {"node": "b", "Fx": 9}),
    "zones": loaded(portal(EI=12000, rigid_start=0.3, rigid_end="10%"), {"member": "ab", "Fx": 4, "at": 1},
                    {"member": "bc", "qy": -2, "qy2": -3, "from": 1, "to": 4}),
    "no-unknowns": changed(continuous_beam("fixed"), "Nodes", 1, support="fixed"),
    "mesh": {**random_mesh(1), "Links": [{"node": 5, "master": 6, "type": "u"}]},
    "truss": loaded(changed(changed(portal(), "Members", 1, hinge="both", EA="rigid"), "Nodes", 3, ku=50,
                            support="roller"), {"node": "d", "Fx": 2}),
    "resting": lifting(20), "taut": with_one_way_spring("tension"), "sway": swaying(),
    **{f"kept-{axes}-{seed}": keeping_lengths(seed, axes)
       for seed, axes in enumerate(["xz", "xy", "xyz", "xyz"])},
    **{f"{kind}-{axes}": linked(2 * seed, axes, kind, kept=seed % 2) for seed, (axes, kind) in enumerate(
        [("xz", "rigid"), ("xy", "rigid"), ("xyz", "u w"), ("xyz", "diaphragm"), ("xz", "u")])},
}

WITH_VALUES = {
    "bed": changed(portal(), "Members", 1, foundation=3000),
    "lifted": lifting(-20), "slack": with_one_way_spring("compression"),
    "haunch": loaded(portal(E=3e7, alpha=1e-5, width=0.3, depth=0.4, depth2=0.6, rigid_start=0.2),
                     {"member": "bc", "dT": 20}),
    **{f"offsets-{axes}-{seed}": with_offsets(seed, axes, kept=seed > 2)
       for seed, axes in enumerate(["xz", "xy", "xyz", "xz", "xyz"])},
}
