"""Small frames in kN and m, and comparisons of result tables."""
import numpy as np
import pytest

EI, EA, GJ = 1e4, 1e6, 6e3
BAR = {"E": 1e7, "A": 0.1, "I": 1e-3}
SPACE_BAR = {"E": 1e7, "G": 4e6, "A": 0.1, "Iy": 1e-3, "Iz": 1e-3, "J": 1.5e-3}
SOLVERS = ["band", "sparse"]
MOVES = {"u", "v", "w", "φ", "φx", "φy", "φz"}


def near(expected, rel=1e-9):
    """Zeros are judged against the largest of the values."""
    return pytest.approx(expected, rel=rel, abs=1e-3 * rel * np.max(np.abs(expected)))


def given(row):
    return {name: value for name, value in row.items() if value is not None}


def chain(points, supports, loads=(), axes="xz", bar=None, each=(), **settings):
    """Nodes 1, 2, ... at the points (numbers are x), joined in turn by members 1, 2, ...

    A support is its text or the node's further columns; `each` has further columns for each member.
    """
    points = [(point, 0, 0) if np.isscalar(point) else point for point in points]
    nodes = [{"id": index + 1, **dict(zip(axes, map(float, point)))} for index, point in enumerate(points)]
    for node, support in zip(nodes, supports):
        node |= support if isinstance(support, dict) else given({"support": support})
    bar = bar or (SPACE_BAR if axes == "xyz" else BAR)
    members = [{"id": index, "start": index, "end": index + 1, **bar} for index in range(1, len(points))]
    for index, columns in enumerate(each):
        members[index] = given(members[index] | columns)
    model = {"Nodes": nodes, "Members": members, "Loads": list(loads)}
    return with_settings({name: rows for name, rows in model.items() if rows}, **settings)


def with_settings(model, **settings):
    settings = {row["setting"]: row["value"] for row in model.get("Settings", [])} | settings
    rows = [{"setting": name, "value": value} for name, value in settings.items()]
    return model | {"Settings": rows} if rows else model


def combination(name, **factors):
    return [{"combination": name, "case": case, "factor": factor} for case, factor in factors.items()]


def portal(loads, base="fixed", height=4, span=6, **options):
    """Columns 1 and 3 and beam 2, in x-z."""
    corners = [(0, 0), (0, -height), (span, -height), (span, 0)]
    return chain(corners, [base, None, None, base], loads, **options)


def column(rows, name):
    return [row[name] for row in rows]


def pick(row, names):
    return [row[name] for name in names.split()]


def rotation(seed):
    """A rotation matrix at random."""
    matrix, _ = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))
    return matrix * np.linalg.det(matrix)


def assert_same_rows(actual, expected, rel=1e-9, force=0):
    """Rows agree in the expected columns: numbers against the largest of their kind, or a typical `force`."""
    actual, expected = list(actual), list(expected)
    assert len(actual) == len(expected) > 0

    def kind(name):
        return name if name == "position" else "movement" if name.rstrip("*") in MOVES else "force"

    largest = {"force": force}
    for row in expected:
        for name, value in row.items():
            if isinstance(value, float):
                largest[kind(name)] = max(largest.get(kind(name), 0), abs(value))
    for ours, row in zip(actual, expected):
        for name, value in row.items():
            number = isinstance(value, float) and isinstance(ours[name], float)
            agrees = abs(ours[name] - value) <= rel * largest[kind(name)] if number else ours[name] == value
            assert agrees, f"{name} is {ours[name]}, not {value}, in {ours}"


def as_the_oracle_has_them(rows, solution):
    """Rows of Internal forces. The second of two at one position is after the jump."""
    for before, row in zip([{}] + rows, rows):
        after = (before.get("member"), before.get("position")) == (row["member"], row["position"])
        yield solution.inside(row["member"], row["position"], after)


def assert_matches_oracle(solved, solution, rel):
    """Every number of the case's displacement and force tables."""
    def ours(table):
        return solved.rows(table, case=solution.case)

    assert_same_rows(ours("Displacements"), solution.displacements(), rel)
    assert_same_rows(ours("Reactions"), solution.reactions(), rel)
    assert_same_rows(ours("End forces"), solution.end_forces(), rel)
    if "Springs" in solution.frame.model:
        assert_same_rows(ours("Spring forces"), solution.spring_forces(), rel, abs(solution.unbalanced).max())
    assert_same_rows(ours("Internal forces"), as_the_oracle_has_them(ours("Internal forces"), solution), rel)


def path_of(model):
    """The longest chain of members that a greedy walk finds."""
    def walk(node, used):
        for row in model["Members"]:
            if row["id"] not in used and node in (row["start"], row["end"]):
                return walk(row["end"] if node == row["start"] else row["start"], used + [row["id"]])
        return used

    return max((walk(node["id"], []) for node in model["Nodes"]), key=len)[:3]
