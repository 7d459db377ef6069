"""Small sound models for tests of the reader to spoil or disguise, and ways to judge the outcome."""
import pytest

from support.product import Solved, refusal


def portal():
    """A plane frame in kN and m, without units."""
    return {
        "Nodes": [["id", "x", "z", "support"], ["a", 0, 0, "fixed"], ["b", 0, -4], ["c", 6, -4],
                  ["d", 6, 0, "pinned"]],
        "Members": [["id", "start", "end", "E", "A", "I"], ["ab", "a", "b", 2.1e8, 0.006, 8e-5],
                    ["bc", "b", "c", 2.1e8, 0.005, 6e-5], ["cd", "c", "d", 2.1e8, 0.006, 8e-5]],
        "Loads": [["node", "member", "Fx", "M", "qz"], ["b", None, 10, -2.5], [None, "bc", None, None, 7.5]],
    }


def bracket():
    """A cantilever in space."""
    return {
        "Nodes": [["id", "x", "y", "z", "support"], [1, 0, 0, 0, "fixed"], [2, 3, 0, 0]],
        "Members": [["id", "start", "end", "E", "G", "A", "Iy", "Iz", "J"],
                    [1, 1, 2, 2e8, 8e7, 0.01, 2e-4, 1e-4, 5e-5]],
        "Loads": [["node", "Fy", "Fz", "Mx"], [2, 3, -5, 1]],
    }


def strip():
    """Two unit squares in plane stress, pulled along x by a stress of 10."""
    return {
        "Settings": [["setting", "value"], ["type", "plane stress"]],
        "Nodes": [["id", "x", "y", "support"], [1, 0, 0, "pinned"], [2, 1, 0], [3, 2, 0], [4, 0, 1, "u"],
                  [5, 1, 1], [6, 2, 1]],
        "Elements": [["id", "type", "nodes", "E", "nu"], [1, "Q4", "1 2 5 4", 1000, 0.25],
                     [2, "Q4", "2 3 6 5", 1000, 0.25]],
        "Loads": [["element", "face", "px"], [2, "3 6", 10]],
    }


def put(model, sheet, row, **values):
    """Sets cells of a row, numbered as in the sheet, by heading. Adds what is not there yet."""
    rows = model.setdefault(sheet, [[]])
    while len(rows) < row:
        rows.append([])
    for heading, value in values.items():
        if heading not in rows[0]:
            rows[0].append(heading)
        column = rows[0].index(heading)
        rows[row - 1] += [None] * (column + 1 - len(rows[row - 1]))
        rows[row - 1][column] = value
    return model


def rename(model, sheet, **headings):
    model[sheet][0] = [headings.get(heading, heading) for heading in model[sheet][0]]
    return model


def settings(model, **values):
    model.setdefault("Settings", [["setting", "value"]]).extend([name, value] for name,
                                                                value in values.items())
    return model


def numbers(solved, table="Displacements"):
    return [value for row in solved.table(table) for value in row.values() if isinstance(value, float)]


def assert_same(model, clean, table="Displacements"):
    """The two give the same numbers, and the first gives no message."""
    solved, expected = Solved(model), numbers(Solved(clean), table)
    size = max(map(abs, expected))
    assert size > 0
    assert numbers(solved, table) == pytest.approx(expected, rel=1e-10, abs=1e-12 * size)
    assert solved.messages == ""


def messages_of(model):
    solved = Solved(model)
    solved.table("Displacements")
    return solved.messages


def assert_told(messages, *expected):
    """There is one message for each (place, words) and no other."""
    lines = messages.splitlines()
    assert len(lines) == len(expected), messages
    for place, words in expected:
        assert any(f": {place}: " in line and words in line for line in lines), messages


def assert_refused(model, place, words):
    assert_told(refusal(model), (place, words))


def assert_warned(model, place, words):
    solved = Solved(model)
    solved.table("Displacements")
    assert_told(solved.messages, (place, words))
    assert "warning" in solved.messages
