"""The manual's commands run, and its links lead somewhere."""
import os
import re
import runpy

import pytest

from support.product import FRAMESHEET, ROOT, Solved, run

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
PORTAL = runpy.run_path(str(ROOT / "scripts/make_tutorial_pictures.py"))


def commands(page):
    """The page's script. A line that ends in `# exits with N` must do just that."""
    script = "".join(re.findall(r"```sh\n(.*?)```", page.read_text(), re.DOTALL))
    return re.sub(r"^(.*)# exits with (\d).*", r'status=0; \1 || status=$?; test $status = \2', script,
                  flags=re.MULTILINE)


def quoted_output(page):
    return "".join(re.findall(r"```sh\n[^`]*```\n\n```text\n([^`]*)```", page.read_text())).splitlines()


def run_commands(page, folder):
    if page == PORTAL["PAGE"]:  # its reader types the workbook
        PORTAL["write_workbook"](folder / "portal.xlsx")
    env = {"PATH": f"{FRAMESHEET.parent}:{os.environ['PATH']}", "HOME": str(folder)}
    return run("-ec", commands(page), program="sh", cwd=folder, env=env)


def prose(page):
    return re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_the_commands_run_and_say_what_the_page_quotes(page, tmp_path):
    done = run_commands(page, tmp_path)
    for quoted in quoted_output(page):
        assert quoted in done.stdout + done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), (path, anchor)


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT)})" not in readme] == []


def test_contributing_names_scripts_and_options_that_exist():
    text = (ROOT / "CONTRIBUTING.md").read_text()
    paths = re.findall(r"(?<![\w/])(?:scripts|tests|bench)/[\w/.-]*\w", text)
    assert paths and [path for path in paths if not (ROOT / path).exists()] == []
    options = re.findall(r'option\((\w+) ".*" (ON|OFF)\)', (ROOT / "CMakeLists.txt").read_text())
    assert options
    for name, default in options:
        assert f"| `{name}` | {default.lower()} |" in text


def pinned_portal(q, P):
    """The rows of Reactions and the beam's Extremes, under q down on the beam and P at its left end. By the
    force method, with the thrust H at the right foot as the redundant."""
    span, h, area, inertia = 8, 4, 84.5e-4, 23130e-8
    H = (q * span**3 * h / 12 + P * h**3 / 3 + P * h**2 * span / 2) / (
        2 * h**3 / 3 + h**2 * span + span * inertia / area)
    left, right = q * span / 2 - P * h / span, q * span / 2 + P * h / span
    peak_at = left / q if q else 0
    return {"A": {"Rx": H - P, "Ry": left}, "D": {"Rx": -H, "Ry": right},
            "beam": {"min": -H * h, "min at": span if P else 0,
                     "max": (P - H) * h + left * peak_at / 2, "max at": peak_at}}


@pytest.mark.parametrize("name", ["Extremes", "Reactions"])
def test_the_first_tutorial_and_the_program_agree_with_the_closed_form(name, tmp_path):
    exact = {"roof": pinned_portal(15, 0), "wind": pinned_portal(0, 10),
             "design": pinned_portal(1.35 * 15, 1.5 * 10)}
    PORTAL["write_workbook"](tmp_path / "portal.xlsx")
    solved = Solved(tmp_path / "portal.xlsx")
    header, *rows = PORTAL["table_under"](name)
    assert {row[0] for row in rows} == set(exact)
    for row in rows:
        printed = {heading.split(" [")[0]: cell for heading, cell in zip(header, row)}
        expected = exact[row[0]][row[1]]
        computed = solved.row(name, **{column: printed[column] for column in printed.keys() - expected})
        for column, value in expected.items():
            assert float(printed[column]) == round(value, 2)
            assert computed[column] == pytest.approx(value, rel=1e-10)


def test_the_first_tutorials_pictures_are_fresh(tmp_path):
    def labels(folder):
        return sorted(re.findall(r">([^<]+)</text>", (folder / "portal.svg").read_text()))

    images, advice = ROOT / "docs/images", "run: scripts/make_tutorial_pictures.py"
    run_commands(PORTAL["PAGE"], tmp_path)
    assert "82.53" in labels(tmp_path) and labels(images) == labels(tmp_path), advice
    assert (images / "portal-sheets.svg").read_text() == PORTAL["draw_sheets"](), advice
