"""The solvers on a large frame, and on one beyond their precision."""
from support.frames import SPACE_BAR, chain, column, near
from support.product import Solved, refusal


def test_nested_dissection_gives_the_bands_answer():
    n = 7
    points = [(i, j, k) for k in range(n + 1) for j in range(n + 1) for i in range(n + 1)]
    ids = {point: number for number, point in enumerate(points)}
    pairs = [(ids[other], ids[i, j, k]) for i, j, k in points
             for other in ((i - 1, j, k), (i, j - 1, k), (i, j, k - 1)) if k and other in ids]
    model = {"Nodes": [{"id": ids[i, j, k], "x": 6 * i, "y": 5 * j, "z": 3 * k,
                        "support": "" if k else "fixed"} for i, j, k in points],
             "Members": [{"id": m, "start": a, "end": b} | SPACE_BAR for m, (a, b) in enumerate(pairs)],
             "Loads": [{"node": ids[0, 0, n], "Fx": 10}]}
    band, sparse = (Solved(model, "--solver", solver) for solver in ("band", "sparse"))
    assert column(sparse.table("Displacements"), "u") == near(column(band.table("Displacements"), "u"), 1e-9)
    assert sum(column(sparse.table("Reactions"), "Rx")) == near(-10, 1e-9)


def test_a_sound_structure_with_no_digit_left_is_refused_but_not_called_a_mechanism():
    model = chain([0, 1, 2], ["fixed"], [{"node": 3, "Fz": 1}], each=[{}, {"E": 1e25}])
    message = refusal(model, 3)
    assert "badly conditioned" in message and "mechanism" not in message
