"""The charts of the Diagrams sheet, in the file and as LibreOffice prints them."""
import re
import subprocess
import xml.etree.ElementTree as ET
import zipfile

import numpy as np
import openpyxl
import pytest

from support import awkward
from support.figures import SPACES, chart_parts, model_file, plot, read_charts
from support.product import TEMPLATES, run


def solve(model, tmp_path, tables="Diagrams"):
    run("solve", model_file(tmp_path, model), "--tables", tables, "-o", tmp_path / "r.xlsx")
    return tmp_path / "r.xlsx"


def sheet_text(path, name):
    rows = openpyxl.load_workbook(path)[name].iter_rows(max_row=200, values_only=True)
    return " ".join(cell for row in rows for cell in row if isinstance(cell, str))


def gap(points, others):
    return np.linalg.norm(points[:, None] - others, axis=2).min(axis=1).max()


@pytest.mark.parametrize("model", [TEMPLATES / "frame.xlsx", awkward.every_support(), awkward.square_table()])
def test_charts_hold_the_same_geometry_as_the_svg(model, tmp_path):
    charts, figures = read_charts(solve(model, tmp_path)), plot(model)
    assert [chart.title for chart in charts] == [figure.title for figure in figures]
    for chart, figure in zip(charts, figures):
        assert chart.texts() == figure.texts() and set(chart.paths) == set(figure.paths)
        for pen in figure.paths:
            assert max(gap(chart.points(pen), figure.points(pen)),
                       gap(figure.points(pen), chart.points(pen))) < 0.1


@pytest.mark.parametrize("model", [TEMPLATES / "beam.xlsx", awkward.gable(), awkward.bracket()])
def test_each_charts_axes_match_its_size(model, tmp_path):
    path = solve(model, tmp_path)
    anchors = ET.fromstring(zipfile.ZipFile(path).read("xl/drawings/drawing1.xml"))
    for chart, anchor, figure in zip(chart_parts(path), anchors, read_charts(path), strict=True):
        start, end = ({part.tag.split("}")[1]: int(part.text) for part in corner} for corner in anchor[:2])
        assert start["col"] == end["col"] == 0
        size = [(end["colOff"] - start["colOff"]) / 12700,
                (end["rowOff"] - start["rowOff"]) / 12700 + 12 * (end["row"] - start["row"])]
        low, high = (np.array([float(limit.get("val")) / 10
                               for limit in chart.iterfind(f".//c:{name}", SPACES)])
                     for name in ("min", "max"))
        assert high - low == pytest.approx(size, abs=0.01)
        assert [part.get("val") for part in chart.find(".//c:plotArea/c:layout/c:manualLayout", SPACES)] == \
            ["inner", "edge", "edge", "0", "0", "1", "1"]
        points = figure.points(*figure.paths) * [1, -1]
        assert (points > low).all() and (points < high).all()


def test_calc_prints_the_frame_to_scale_on_one_a4_page(tmp_path):
    path = solve(TEMPLATES / "frame.xlsx", tmp_path)
    subprocess.run(["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless",
                    "--convert-to", "pdf", "--outdir", tmp_path, path],
                   check=True, capture_output=True, timeout=300)
    words = subprocess.run(["pdftotext", "-bbox", tmp_path / "r.pdf", "-"], check=True,
                           capture_output=True).stdout
    page, = ET.fromstring(words).iterfind(".//{*}page")
    assert (float(page.get("width")), float(page.get("height"))) == pytest.approx((595, 842), abs=1)

    def printed(text):
        word, = [word for word in page if word.text == text]
        return np.array([float(word.get(axis + "Min")) + float(word.get(axis + "Max")) for axis in "xy"]) / 2

    moments = read_charts(path)[4]
    across, down = ((printed(a) - printed(b))[axis] / (moments.label(a).at - moments.label(b).at)[axis]
                    for axis, (a, b) in enumerate([("7500", "-12756"), ("-10891", "-8756")]))
    assert across == pytest.approx(down, rel=0.01) and across > 0.8


def test_an_id_like_a_formula_stays_text(tmp_path):
    model = awkward.pratt(2)
    model["Nodes"].append({"id": " =1+1", "x": 0, "y": 4})  # without the space openpyxl writes a formula
    model["Nodes"].append({"id": "<b>&", "x": 8, "y": 4})
    path = solve(model, tmp_path)
    assert {"=1+1", "<b>&"} <= {text.strip() for text in read_charts(path)[0].texts()}
    formulas = [formula.text for chart in chart_parts(path) for formula in chart.iterfind(".//c:f", SPACES)]
    assert all(re.fullmatch(r"Diagrams![$:DE\d]+", formula) for formula in formulas)


def test_isolines_stand_where_the_stress_has_their_value(tmp_path):
    model = awkward.grid(4, 2, lambda i, j: {"E": 1e3, "nu": 0, "density": 1}, [{"gx": 10}])
    chart = read_charts(solve(model, tmp_path))[-1]
    edges = np.vstack(chart.lines("outline")[:-1])[:, 0]
    for level in range(1, 10):
        x = np.vstack(chart.lines(f"isoline-{level}")[:-1])[:, 0]
        expected = np.interp(5 + 3 * level, [5, 10, 20, 30, 35], [4, 3, 2, 1, 0])
        assert 4 * (x - edges.min()) / np.ptp(edges) == pytest.approx(expected, abs=2e-3)


def test_a_small_models_charts_are_small(tmp_path):
    assert solve(TEMPLATES / "frame.xlsx", tmp_path).stat().st_size < 40_000


def test_cases_past_the_limit_are_named_in_the_sheet_and_in_summary(tmp_path):
    model = awkward.pratt(2)
    model["Loads"] = [{"case": i, "node": "L1", "Fy": -i} for i in range(1, 41)]
    path = solve(model, tmp_path, "Diagrams,Summary")
    assert len(chart_parts(path)) == 1 + 4 * 25
    for sheet in ("Diagrams", "Summary"):
        assert "the last 15 of the cases" in sheet_text(path, sheet) and "--case" in sheet_text(path, sheet)


def test_a_large_model_gets_directions_instead_of_charts(tmp_path):
    path = solve(awkward.storeys(40, 40), tmp_path)
    assert chart_parts(path) == []
    assert "too large" in sheet_text(path, "Diagrams") and "framesheet plot" in sheet_text(path, "Diagrams")
