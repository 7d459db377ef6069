"""The baseline: a space frame from XLSX to displacements as CSV, as a careful engineer would script it with
openpyxl, vectorised numpy and SuperLU in symmetric mode. It reads just the columns that models.py writes."""
import sys
from typing import Any

import numpy as np
import openpyxl
import scipy.sparse
import scipy.sparse.linalg


def read(path: str) -> dict[str, list[dict[Any, Any]]]:
    tables = {}
    for sheet in openpyxl.load_workbook(path, read_only=True):
        header, *rows = sheet.iter_rows(values_only=True)
        tables[sheet.title] = [dict(zip(header, row)) for row in rows]
    return tables


def local_stiffness(length: np.ndarray, section: dict[str, np.ndarray]) -> np.ndarray:
    k = np.zeros((len(length), 12, 12))
    for d, stiffness in ((0, section["E"] * section["A"]), (3, section["G"] * section["J"])):
        k[:, [[d], [d + 6]], [d, d + 6]] = (stiffness / length)[:, None, None] * np.array([[1, -1], [-1, 1]])
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    for entries, sign, inertia in (([1, 5, 7, 11], 1, section["Iz"]), ([2, 4, 8, 10], -1, section["Iy"])):
        lever = np.stack([np.ones_like(length), sign * length] * 2, axis=1)
        block = pattern * lever[:, :, None] * lever[:, None, :]
        factor = section["E"] * inertia / length**3
        k[:, np.array(entries)[:, None], entries] = factor[:, None, None] * block
    return k


def local_axes(along: np.ndarray) -> np.ndarray:
    side = np.cross([0, 0, 1], along)
    side[np.linalg.norm(side, axis=1) < 1e-6] = [0, 1, 0]
    side /= np.linalg.norm(side, axis=1)[:, None]
    return np.stack([along, side, np.cross(along, side)], axis=1)


def main(path: str) -> None:
    tables = read(path)
    nodes, members = tables["Nodes"], tables["Members"]
    node_index = {node["id"]: i for i, node in enumerate(nodes)}
    member_index = {member["id"]: i for i, member in enumerate(members)}
    sections = {section["id"]: section for section in tables["Sections"]}
    section = {name: np.array([sections[member["section"]][name] for member in members])
               for name in ("E", "G", "A", "Iy", "Iz", "J")}
    x = np.array([[node["x"], node["y"], node["z"]] for node in nodes], dtype=float)
    ends = np.array([[node_index[member["start"]], node_index[member["end"]]] for member in members])
    span = x[ends[:, 1]] - x[ends[:, 0]]
    length = np.linalg.norm(span, axis=1)
    along = span / length[:, None]

    T = np.zeros((len(members), 12, 12))
    axes = local_axes(along)
    for at in range(0, 12, 3):
        T[:, at:at + 3, at:at + 3] = axes
    k = T.transpose(0, 2, 1) @ local_stiffness(length, section) @ T
    codes = (6 * ends[:, :, None] + np.arange(6)).reshape(-1, 12)
    size = 6 * len(nodes)
    rows, columns = np.repeat(codes, 12, axis=1).ravel(), np.tile(codes, 12).ravel()
    K = scipy.sparse.coo_matrix((k.ravel(), (rows, columns)), (size, size)).tocsc()

    F, q = np.zeros(size), np.zeros((len(members), 3))
    for load in tables["Loads"]:
        if load.get("member"):
            q[member_index[load["member"]], 2] += load["qz"]
        else:
            F[6 * node_index[load["node"]]] += load["Fx"]
    force, moment = q * length[:, None] / 2, np.cross(along, q) * length[:, None]**2 / 12
    np.add.at(F, codes, np.hstack([force, moment, force, -moment]))

    free = np.flatnonzero(np.repeat([not node.get("support") for node in nodes], 6))
    factor = scipy.sparse.linalg.splu(K[free][:, free], permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0,
                                      options={"SymmetricMode": True})
    r = np.zeros(size)
    r[free] = factor.solve(F[free])
    print("case,node,u,v,w,φx,φy,φz")
    for node, row in zip(nodes, r.reshape(-1, 6).tolist()):
        print(1, node["id"], *row, sep=",")


if __name__ == "__main__":
    main(sys.argv[1])
