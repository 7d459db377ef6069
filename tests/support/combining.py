"""A model in which each load case loads a node of its own, so that reactions show a combination's factors."""
import pytest

from support.product import Solved


def posts(cases, **sheets):
    """A row of clamped nodes. Each case pushes one of them with a force of 1."""
    count = max(len(cases), 2)
    return {"Nodes": [["id", "x", "support"], *([f"n{i}", i, "fixed"] for i in range(count))],
            "Members": [["id", "start", "end", "E", "A", "I"],
                        *([i, f"n{i - 1}", f"n{i}", 1e7, 0.1, 1e-3] for i in range(1, count))],
            "Loads": [["case", "node", "Fz"], *([case, f"n{i}", 1] for i,
                                                case in enumerate(cases))], **sheets}


def factors_of(model):
    """{combination: {case: factor}} without the zeros, in the model's order; and the messages."""
    cases = [str(row[0]) for row in model["Loads"][1:]]
    solved, found = Solved(model), {}
    for row in solved.table("Reactions"):
        if row["case"] not in cases:
            terms = found.setdefault(row["case"], {})
            if row["Rz"]:
                terms[cases[int(row["node"][1:])]] = -row["Rz"]
    return found, solved.messages


def approximately(combinations):
    return {name: pytest.approx(terms, rel=1e-11) for name, terms in combinations.items()}


def generating(cases, **settings):
    """`cases` are the rows of Cases."""
    return posts([row[0] for row in cases], Cases=[["case", "action", "psi0", "exclusive"], *cases],
                 Settings=[["setting", "value"], ["combinations", "EN 1990"], *map(list, settings.items())])
