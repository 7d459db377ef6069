"""The same frame, described in another way."""
import copy

from support import oracle
from support.frames import given

VECTORS = ["x y z", "Fx Fy Fz", "Mx My Mz", "qx qy qz", "qx2 qy2 qz2", "qmx qmy qmz", "gx gy gz", "dx dy dz",
           "xx xy xz", "yx yy yz"]


def with_axes_spelled_out(model):
    """The same frame in space, with every default direction and far value given in full."""
    model, frame = copy.deepcopy(model), oracle.Frame(model)
    for row in model["Nodes"]:
        row |= dict(zip("xx xy xz yx yy yz".split(), frame.support_axes(row["id"])[:2].ravel().tolist()))
    for row in model["Members"]:
        row.pop("roll", None)
        row |= dict(zip(["yx", "yy", "yz"], frame.rods[row["id"]].axes[1].tolist()))
    for row in model["Loads"]:
        row |= {name + "2": row[name] for name in ("qx", "qy", "qz") if name in row and name + "2" not in row}
    return model


def turned(model, matrix):
    model = with_axes_spelled_out(model)
    for row in (row for rows in model.values() for row in rows if row.get("axes") != "local"):
        for names in map(str.split, VECTORS):
            if any(name in row for name in names):
                row |= dict(zip(names, (matrix @ [row.get(name, 0) for name in names]).tolist()))
    return model


def without_projected_loads(model):
    return model | {"Loads": [row for row in model["Loads"] if row.get("axes") != "projected"]}


def reversed_member(row):
    swapped = {name.replace("start", "#").replace("end", "start").replace("#", "end"): value
               for name, value in row.items()}
    for name in "width", "depth":
        if name + "2" in row:
            swapped |= {name: row[name + "2"], name + "2": row[name]}
    return swapped | given({"hinge": {"start": "end", "end": "start", "both": "both"}.get(row.get("hinge"))})


def reversed_load(row, length, space):
    """In space y* is kept, so x* and z* turn round; in a plane both of its axes do."""
    row = dict(row)
    if "at" in row:
        row["at"] = length - row["at"]
    if "from" in row:
        row["from"], row["to"] = length - row["to"], length - row["from"]
    for name in [name for name in row if name + "2" in row]:
        row[name], row[name + "2"] = row[name + "2"], row[name]
    for name in row:
        turns = name.rstrip("2")[-1] in ("xy" if space == "xy" else "xz")
        if turns and (row.get("axes") == "local" or name.startswith("dT")):
            row[name] *= -1
    return row


IN_N_AND_MM = [  # the unit, how many of it make one of kN and m, and its columns
    ("mm", 1e3, "x y z u v w at from to width depth width2 depth2 tw"),
    ("mm", 1e3, "haunch_start haunch_end depth_start depth_end"),
    ("mm2", 1e6, "A As Asy Asz"), ("mm4", 1e12, "I Iy Iz J"), ("MPa", 1e-3, "E G"), ("N", 1e3, "Fx Fy Fz"),
    ("Nmm", 1e6, "M Mx My Mz"), ("Nmm/mm", 1e3, "qm qmx qmy qmz"),
    ("N/mm", 1, "qx qy qz qx2 qy2 qz2 k ku kv kw"),
    ("Nmm/rad", 1e6, "kφ kφx kφy kφz kφ_start kφ_end"),
    ("t/mm3", 1e-9, "density"), ("mm/s2", 1e3, "gx gy gz"),
]
