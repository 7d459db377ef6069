"""The textbook's calculation of a plane frame with numpy, as a student would do it, slips and all."""
import random

import numpy as np

from support.product import parse_table, run, write_model
from support.small_models import HINGES, amount, nodes_of

HELD = {"fixed": (0, 1, 2), None: ()}


def student_frame(seed):
    rng = random.Random(seed)
    nodes = nodes_of(rng, "xz", 4)
    members = [{"id": ends, "start": ends[0], "end": ends[1], "E": 2e8, "A": 0.004, "I": 4e-4, "hinge": hinge}
               for ends, hinge in [("bc", "V-V"), ("cd", "V-V"), ("ac", rng.choice(HINGES)),
                                   ("db", rng.choice(HINGES))]]
    loads = [{"node": node, "Fx": amount(rng, 30), "Fz": amount(rng, 30), "M": amount(rng, 20)}
             for node in "cd"]
    for member in members:
        loads.append({"member": member["id"], "axes": "local", "at": 0.9, "Fx": amount(rng, 30),
                      "Fz": amount(rng, 30)})
        loads.append({"member": member["id"], "axes": "local", "qz": amount(rng, 9)})
    return {"Nodes": nodes, "Members": members, "Loads": loads}


def clamped_member(member, loads, length):
    """k* and the primary vector of the type V-V."""
    n = member["E"] * member["A"] / length
    e, f, g = (member["E"] * member["I"] / length ** p for p in (3, 2, 1))
    k = np.array([[n, 0, 0, -n, 0, 0],
                  [0, 12 * e, -6 * f, 0, -12 * e, -6 * f],
                  [0, -6 * f, 4 * g, 0, 6 * f, 2 * g],
                  [-n, 0, 0, n, 0, 0],
                  [0, -12 * e, 6 * f, 0, 12 * e, 6 * f],
                  [0, -6 * f, 2 * g, 0, 6 * f, 4 * g]])
    primary = np.zeros(6)
    for load in loads:
        a = load.get("at", 0) / length
        b = 1 - a
        primary -= load.get("Fx", 0) * np.array([b, 0, 0, a, 0, 0])
        primary -= load.get("Fz", 0) * np.array([0, b * b * (1 + 2 * a), -a * b * b * length,
                                                 0, a * a * (1 + 2 * b), a * a * b * length])
        primary -= load.get("qz", 0) * length * np.array([0, 1 / 2, -length / 12, 0, 1 / 2, length / 12])
    return k, primary


def hinged_member(member, loads, length):
    """The hinges' rotations are condensed out."""
    k, primary = clamped_member(member, loads, length)
    scale = abs(k).max()
    for at, letter in (2, member["hinge"][0]), (5, member["hinge"][2]):
        if letter == "K":
            share = k[:, at] / k[at, at]
            k, primary = k - np.outer(share, k[at]), primary - share * primary[at]
    return np.where(abs(k) < 1e-12 * scale, 0, k), primary


class Calculation:
    """`alter(step, of, values)` may change a step in place before it is written down and used."""

    def __init__(self, model, alter=lambda step, of, values: None):
        self.model, self.alter, self.steps = model, alter, {}
        self.nodes = {node["id"]: node for node in model["Nodes"]}
        self.unknowns = [(node["id"], d) for node in model["Nodes"] for d in range(3)
                         if d not in HELD[node.get("support")]]
        self.recover(self.solve([self.work_member(member) for member in model["Members"]]))

    def write(self, step, of, values):
        values = np.array(values, dtype=float)
        self.alter(step, of, values)
        self.steps[step, of] = values
        return values

    def work_member(self, member):
        name, start, end = member["id"], self.nodes[member["start"]], self.nodes[member["end"]]
        codes = self.write("code numbers", name, [
            self.unknowns.index((node["id"], d)) + 1 if (node["id"], d) in self.unknowns else 0
            for node in (start, end) for d in range(3)])
        line = np.array([end["x"] - start["x"], end["z"] - start["z"]])
        c, s = line / np.hypot(*line)
        k, primary = hinged_member(member,
                                   [load for load in self.model["Loads"] if load.get("member") == name],
                                   np.hypot(*line))
        k = self.write("local stiffness", name, k)
        T = self.write("transformation", name, np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]]))
        k = self.write("global stiffness", name, T.T @ k @ T)
        primary = self.write("global primary", name, T.T @ self.write("local primary", name, primary))
        return np.eye(len(self.unknowns) + 1)[codes.astype(int), 1:], T, k, primary

    def solve(self, members):
        K = self.write("system stiffness", None, sum(L.T @ k @ L for L, _, k, _ in members))
        S = self.write("nodal load", None, [
            sum(load.get(("Fx", "Fz", "M")[d], 0) for load in self.model["Loads"] if load.get("node") == node)
            for node, d in self.unknowns])
        primary = self.write("system primary", None, sum(L.T @ R for L, _, _, R in members))
        r = self.write("displacement", None, np.linalg.solve(K, self.write("load", None, S - primary)))
        return [(T, R, k @ L @ r) for L, T, k, R in members]

    def recover(self, members):
        at_node = {name: np.zeros(3) for name in self.nodes}
        for member, (T, primary, secondary) in zip(self.model["Members"], members):
            name = member["id"]
            R = self.write("global end forces", name, primary + self.write("secondary", name, secondary))
            self.write("local end forces", name, T @ R)
            at_node[member["start"]] += R[:3]
            at_node[member["end"]] += R[3:]
        for name, node in self.nodes.items():
            if node.get("support"):
                self.write("reaction", name, at_node[name])

    def rows(self, steps=None, digits=17):
        return [{"step": step, "of": of, "row": index[0] + 1, "column": index[1] + 1 if len(index) > 1
                 else None,
                 "value": float(f"{value:.{digits}g}")}
                for (step, of), values in self.steps.items() if steps is None or step in steps
                for index, value in np.ndenumerate(values)]


def check(path, *options, status=None):
    """The rows of Check results."""
    done = run("check", path, "--print", "check-results", *options, status=status)
    results = parse_table(done.stdout)
    assert done.returncode == any(row["verdict"] != "ok" for row in results)
    return results


def check_rows(folder, model, rows, *options):
    return check(write_model(folder / "hand.xlsx", {**model, "Check": rows}), *options)


def with_verdict(results, verdict):
    return [row for row in results if row["verdict"] == verdict]
