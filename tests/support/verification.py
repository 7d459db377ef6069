"""Keeps docs/verification.md, on which each test that calls `record` owns one section.

A plain run fails if the test's section is out of date. With VERIFICATION=update it is rewritten instead.
"""
import fcntl
import math
import os
import re

from support.product import ROOT

PAGE = ROOT / "docs" / "verification.md"
DIGITS = 7
HOW_TO_UPDATE = "docs/verification.md is out of date: run this test with VERIFICATION=update"
INTRODUCTION = """\
# Verification

Each table sets a value from outside framesheet (a closed form, a hand calculation or another program) beside
the one that `framesheet solve` prints. The tests write this page, and fail if a value leaves its tolerance or
the page falls out of date. To rewrite it after a change:

```text
VERIFICATION=update scripts/test
```

Values are rounded to seven digits. A difference is relative to the reference, and shows as 0 below 1e-7.
Tolerances are relative too. Where the reference is zero, framesheet's value is judged against the largest
reference in its table, and rounded to the same decimals as that.
"""
CHAPTERS = ["frames", "analyses"]  # folders of tests/; any others follow by name
SECTION = re.compile(r"^### .*?^Test: `(.*?)`\n", re.MULTILINE | re.DOTALL)
ROW = re.compile(r"^\| (.*) \| (-?\d\S*) \| (-?\d\S*) \| \S+ \|$", re.MULTILINE)


def record(title, description, rows, rel):
    """Asserts that each row (quantity, reference, ours) agrees to `rel`, and that the page says so.

    A test calls this once. `description` gives the model and the source of the references.
    """
    rows = list(rows)
    largest = max(abs(reference) for _, reference, _ in rows)
    lines = []
    for quantity, reference, ours in rows:
        assert difference_of(reference, ours, largest) <= rel, f"{quantity} is {ours!r}, not {reference!r}"
        lines.append(table_row(quantity, reference, ours, largest))
    test = os.environ["PYTEST_CURRENT_TEST"].rsplit(" ", 1)[0]
    words = " ".join(description.split())
    section = "\n".join([f"### {title}", "", f"{words} Tolerance {short(rel)}.", "",
                         "| quantity | reference | framesheet | difference |", "|---|--:|--:|--:|", *lines,
                         "", f"Test: `{test}`", ""])
    keep(test, section)


def difference_of(reference, ours, largest):
    return abs(ours - reference) / (abs(reference) or largest)


def table_row(quantity, reference, ours, largest):
    """Beside a zero, our value keeps only the decimals of the largest: round-off differs between machines."""
    difference = difference_of(reference, ours, largest)
    if reference == 0:
        ours = round(ours, DIGITS - 1 - math.floor(math.log10(largest)))
    shown = short(difference if difference >= 10.0 ** -DIGITS else 0)
    return f"| {quantity} | {reference:z.{DIGITS}g} | {ours:z.{DIGITS}g} | {shown} |"


def short(number):
    return f"{number:.0e}".replace("e-0", "e-") if number else "0"


def keep(test, section):
    """Compares or rewrites the section, under a lock because tests run side by side."""
    updating = os.environ.get("VERIFICATION") == "update"
    with open(PAGE, "r+" if updating else "r", encoding="utf-8") as page:
        fcntl.flock(page, fcntl.LOCK_EX)
        sections = sections_of(page.read())
        if not says_the_same(sections.get(test, ""), section):
            assert updating, HOW_TO_UPDATE
            sections[test] = section
        if updating:
            page.seek(0)
            page.write(page_of(sections))
            page.truncate()


def says_the_same(old, new):
    """The same words, and the same numbers to their last digit but one, which round-off cannot reach."""
    def numbers(section):
        return [float(cell) for row in ROW.findall(section) for cell in row[1:]]

    return ROW.sub(r"\1", old) == ROW.sub(r"\1", new) and all(
        math.isclose(a, b, rel_tol=10.0 ** (2 - DIGITS)) for a, b in zip(numbers(old), numbers(new)))


def sections_of(text):
    return {match[1]: match[0] for match in SECTION.finditer(text)}


def place_of(test):
    """The test's chapter, file and offset in it; None if there is no longer such a test."""
    path, name = test.split("::", 1)
    source = (ROOT / path).read_text(encoding="utf-8") if (ROOT / path).exists() else ""
    offset = source.find(f"def {name.split('[')[0]}(")
    return None if offset < 0 else (path.split("/")[1], path, offset, test)


def page_of(sections):
    places = sorted(filter(None, map(place_of, sections)))
    parts = [INTRODUCTION]
    for chapter in dict.fromkeys(CHAPTERS + [place[0] for place in places]):
        tests = [place[-1] for place in places if place[0] == chapter]
        if tests:
            parts += [f"## {chapter.capitalize()}\n", *(sections[test] for test in tests)]
    return "\n".join(parts)
