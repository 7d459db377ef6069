"""The three worked examples (N and m), from a workbook to the result workbook as openpyxl reads it.

The references are from the force method, to nine digits.
"""
import math

import openpyxl
import pytest

from support import verification
from support.frames import assert_same_rows, pick
from support.product import TEMPLATES, Solved, run, write_model

BEAM = {
    "Nodes": [["id", "x", "z", "support"],
              ["a", 0, 0, "fixed"], ["b", 6, 0, "roller"], ["c", 12, 0, "fixed"]],
    "Members": [["id", "start", "end", "E", "width", "depth"],
                ["ab", "a", "b", 36e9, 0.4, 0.6], ["bc", "b", "c", 36e9, 0.4, 0.6]],
    "Loads": [{"member": "ab", "at": 3, "Fx": 10000, "Fz": 10000 * math.sqrt(3)},
              {"member": "bc", "qz": 5000, "from": 0, "to": 2}, {"member": "bc", "at": 2, "M": 10000}],
}
FRAME = {
    "Nodes": [["id", "x", "z", "support"], ["a", 0, 0, "fixed"], ["b", 0, -4], ["c", 2, -4],
              ["d", 5, 0, "pinned"]],
    "Members": [["id", "start", "end", "E", "alpha", "width", "depth", "hinge"],
                ["ab", "a", "b", 24e9, 1e-5, 0.4, 0.6, "V-V"], ["bc", "b", "c", 24e9, 1e-5, 0.4, 0.3, "V-K"],
                ["cd", "c", "d", 24e9, 1e-5, 0.4, 0.3, "K-K"]],
    "Loads": [{"node": "b", "M": -4000}, {"node": "c", "Fx": -10000, "Fz": 6000},
              {"member": "ab", "qx": 8000},
              {"member": "bc", "Fz": 4000, "at": 1}, {"member": "bc", "dT": 2, "dTz": 8},
              {"member": "cd", "Fz": 10000, "at": 2.5}],
}
TRUSS = {
    "Nodes": [["id", "x", "z", "support"], [1, 1.5, -2], [2, 0, 0, "pinned"], [3, 3, 0, "roller"]],
    "Members": [{"id": name, "start": name[0], "end": name[1], "E": 210e9, "A": 15e-4, "hinge": "K-K"}
                for name in ["21", "13", "23"]],
    "Loads": [{"node": 1, "Fx": 5000, "Fz": 20000}],
}


class Results:
    def __init__(self, model, folder):
        run("solve", write_model(folder / "model.xlsx", model))
        self.book = openpyxl.load_workbook(folder / "model.results.xlsx", data_only=True)

    def rows(self, sheet, column, name):
        header, *rows = self.book[sheet].iter_rows(values_only=True)
        return [row for row in (dict(zip(header, row)) for row in rows) if str(row[column]) == name]

    def displacements(self, references):
        return [(f"{name} at {node}", reference, self.rows("Displacements", "node", node)[0][name])
                for (name, node), reference in references.items()]

    def end_forces(self, member, references):
        ours = [(f"`{name}` of {member} at {row['node']}", row[name])
                for row in self.rows("End forces", "member", member) for name in ["X*", "Z*", "M*"]]
        return [(label, reference, value) for (label, value), reference in zip(ours, references, strict=True)]

    def reaction(self, node, references):
        ours = pick(self.rows("Reactions", "node", node)[0], "Rx Rz M")
        return [(f"{name} at {node}", reference, value)
                for name, reference, value in zip(["Rx", "Rz", "M"], references, ours)]


def test_beam(tmp_path):
    results = Results(BEAM, tmp_path)
    rows = results.displacements({("u", "b"): 1.73611111e-6, ("φ", "b"): 1.9905295e-5})
    rows += results.end_forces("ab", [-7500, -9520.16278, 14710.1985, -2500, -7800.34529, -9550.74608])
    rows += results.end_forces("bc", [2500, -12156.205, 9550.74608, -2500, 2156.20504, 3386.48415])
    rows += results.reaction("b", [0, -7800.34529 - 12156.205])
    verification.record(
        "The textbook's continuous beam",
        "The model of the template `beam`, in N and m, against the force method.",
        rows, rel=1e-8)


def test_frame(tmp_path):
    results = Results(FRAME, tmp_path)
    rows = results.displacements({("u", "b"): 39.1713117e-6, ("w", "b"): 4.42929983e-6,
                                  ("φ", "b"): -26.7825106e-6,
                                  ("u", "c"): 67.7363421e-6, ("w", "c"): -27.4141049e-6})
    rows += results.end_forces("ab", [6378.19175, -15533.6438, 10890.9587,
                                      -6378.19175, -16466.3562, -12756.3835])
    rows += results.end_forces("bc", [16466.3562, -6378.19175, 8756.3835, -16466.3562, 2378.19175, 0])
    rows += results.end_forces("cd", [6777.26031, -3000, 0, -14777.2603, -3000, 0])
    rows += results.reaction("a", [-15533.6438, -6378.19175, 10890.9587])
    verification.record(
        "The textbook's frame",
        "The model of the template `frame`, in N and m, against the force method.",
        rows, rel=1e-8)
    assert [results.rows("Displacements", "node", node)[0]["φ"] for node in "cd"] == [None, None]


def test_truss(tmp_path):
    results = Results(TRUSS, tmp_path)
    forces = [(f"N in {member}", reference, results.rows("Internal forces", "member", member)[0]["N"])
              for member, reference in [("21", -25000 / 3), ("13", -50000 / 3), ("23", 10000)]]
    rows = results.displacements({("u", "1"): 1.02733686e-4, ("w", "1"): 1.59722222e-4,
                                  ("u", "3"): 9.52380952e-5})
    rows += forces
    verification.record(
        "The textbook's truss",
        "The model of the template `truss`, in N and m, against the method of joints and virtual work.",
        rows, rel=1e-8)


@pytest.mark.parametrize("name, model", [("beam", BEAM), ("frame", FRAME), ("truss", TRUSS)])
def test_the_templates_are_these_examples(name, model):
    template = Solved(TEMPLATES / f"{name}.xlsx")
    assert_same_rows(template.table("End forces"), Solved(model).table("End forces"))
