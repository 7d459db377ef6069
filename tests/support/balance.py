"""The table Equilibrium of Summary."""
from support.product import parse_table, run


def equilibrium(solved):
    text = run("solve", solved.path, "--print", "summary", *solved.options).stdout
    return [row for row in parse_table(text[text.index("case,sum,"):].split("\n\n")[0]) if row["case"]]


def assert_balanced(solved):
    rows = equilibrium(solved)
    assert rows and all(row["verdict"] == "balanced" for row in rows), rows
