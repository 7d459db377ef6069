"""Supports that lift off and one-way springs in the independent program: it tries every state."""
import copy
import itertools
import random

from support import joined_frames, stiff_oracle
from support.one_way_oracle import SENSES
from support.oracle import Mechanism
from support.rod import DIRECTIONS

NOTHING = 1e-30  # a spring that keeps a lifted node among the reactions


def upward(model):
    """The direction of a support that may lift, and its sign."""
    node = model["Nodes"][0]
    return ("w", 1 if "y" in node else -1) if "z" in node else ("v", 1)


def contacts(model):
    return ([row["id"] for row in model["Nodes"] if "lift-off" in row.get("support", "")]
            + [row["id"] for row in model.get("Springs", []) if "only" in row])


def in_state(model, opened):
    """The same model with ordinary supports and springs, less those that have let go. A settlement of one of
    those stays among the loads, and moves nothing."""
    model, (up, _) = copy.deepcopy(model), upward(model)
    for node in model["Nodes"]:
        if "lift-off" in node.get("support", ""):
            gone = ["lift-off"] + [up] * (node["id"] in opened)
            node["support"] = " ".join(word for word in node["support"].split() if word not in gone)
        if node["id"] in opened:
            node["k" + up] = NOTHING
    for row in model.get("Springs", []):
        row.pop("only", None)
        if row["id"] in opened:
            row["k"] = 0
    return model


def fits(model, opened, solution):
    """What bears pushes, and what has let go is clear of its seat."""
    frame, (up, sign) = solution.frame, upward(model)
    loads = frame.loads(solution.case)
    for node in (row for row in model["Nodes"] if row["id"] in contacts(model)):
        index = frame.first[str(node["id"])] + DIRECTIONS.index(up)
        if node["id"] in opened:
            seat = sum(factor * row.get(up, 0) for factor, row in loads if row.get("node") == node["id"])
            margin = solution.r[index] - seat
        else:
            margin = -solution.r[index] if "k" + up in node else solution.unbalanced[index]
        if sign * margin < 0:
            return False
    return all((SENSES[row["only"]] * frame.spring(row)[0][1] @ solution.r < 0) == (row["id"] in opened)
               for row in model.get("Springs", []) if "only" in row)


def states(model, case, second_order=False):
    """Each set of open contacts that fits, with its solution."""
    names = contacts(model)
    for count in range(len(names) + 1):
        for opened in itertools.combinations(names, count):
            try:
                frame = stiff_oracle.Frame(in_state(model, opened), 1 + second_order)
                solution = frame.solve(case, True) if second_order else frame.limit(case)
            except Mechanism:
                continue
            if fits(model, opened, solution):
                yield opened, solution


def with_contacts(model, seed, springs=True):
    """Up to three supports of a seeded frame lift off, and it gains a one-way spring."""
    model, chance, (up, _) = copy.deepcopy(model), random.Random(seed), upward(model)
    linked = {row["node"] for row in model.get("Links", [])}
    space = [axis for axis in "xyz" if axis in model["Nodes"][0]]
    for node in chance.sample(model["Nodes"], 3):
        held = [word for word in node.get("support", "").split() if word != up]
        for name in [*joined_frames.AXES, "k" + up]:
            node.pop(name, None)
        if node["id"] in linked and up not in node.get("support", "") or chance.random() < 0.4:
            node["k" + up] = chance.randint(2, 50) * 1e3
            model["Loads"] = [row for row in model["Loads"] if row.get("node") != node["id"] or up not in row]
        else:
            held.append(up)
            model["Loads"].append({"case": "B", "node": node["id"], up: chance.randint(-9, 9) * 1e-4})
        node["support"] = " ".join([*held, "lift-off"])
        if node["id"] not in linked and chance.random() < 0.4:
            tilt = [chance.randint(-5, 5) / 10 for _ in range(3)]
            node |= {"angle": 70 * tilt[0]} if len(space) == 2 else dict(
                zip(joined_frames.AXES[1:], [1, tilt[0], tilt[1], 0, 1, tilt[2]]))
    if springs:
        start, end = chance.sample(model["Nodes"], 2)
        to = chance.choice([{"end": end["id"]}, {"d" + axis: chance.uniform(-1, 1) for axis in space}])
        model["Springs"] = model.get("Springs", []) + [
            {"id": "one way", "start": start["id"], "k": 2e4, "only": chance.choice(list(SENSES))} | to]
    return model
