"""Reads figures back from an SVG or from a workbook's charts, in points with y down."""
import re
import tempfile
import xml.etree.ElementTree as ET
import zipfile
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import openpyxl

from support.product import run, write_model

SVG = "{http://www.w3.org/2000/svg}"
SPACES = {"c": "http://schemas.openxmlformats.org/drawingml/2006/chart",
          "a": "http://schemas.openxmlformats.org/drawingml/2006/main"}


@dataclass
class Label:
    pen: str
    text: str
    at: np.ndarray


@dataclass
class Figure:
    title: str
    name: str = None
    case: str = None
    paths: dict = field(default_factory=dict)
    labels: list = field(default_factory=list)

    def lines(self, *pens):
        return [path for pen in pens for path in self.paths.get(pen, [])]

    def points(self, *pens):
        return np.vstack(self.lines(*pens))

    def texts(self, *pens):
        return [label.text for label in self.labels if not pens or label.pen in pens]

    def values(self, *pens):
        return sorted(float(text) for text in self.texts(*(pens or ("positive", "negative"))))

    def label(self, text):
        found, = [label for label in self.labels if label.text == text]
        return found

    def caption(self):
        return " ".join(self.texts("caption"))


def read_svg(path):
    figures = []
    for group in ET.parse(path).getroot().iter(SVG + "g"):
        figure = Figure(group[0].text, group.get("data-figure"), group.get("data-case"))
        for item in group[1:]:
            pen = item.get("class")
            if item.tag == SVG + "text":
                centre = np.array([float(item.get("x")), float(item.get("y")) - 2.8])
                figure.labels.append(Label(pen, item.text, centre))
                continue
            data = item.get("d") or f"M{item.get('cx')},{item.get('cy')}"
            for part in data.split("M")[1:]:
                numbers = [float(number) for number in re.findall(r"-?[\d.]+", part)]
                figure.paths.setdefault(pen, []).append(np.reshape(numbers, (-1, 2)))
        figures.append(figure)
    return figures


def model_file(folder, model):
    return write_model(Path(folder, "model.xlsx"), model) if isinstance(model, dict) else model


def plot(model, *options):
    with tempfile.TemporaryDirectory() as folder:
        run("plot", model_file(folder, model), "-o", Path(folder, "plot.svg"), *options)
        return read_svg(Path(folder, "plot.svg"))


def plot_one(model, name, *options):
    figure, = plot(model, "--figures", name, *options)
    return figure


def chart_parts(path):
    with zipfile.ZipFile(path) as book:
        count = sum(name.startswith("xl/charts/chart") for name in book.namelist())
        return [ET.fromstring(book.read(f"xl/charts/chart{i + 1}.xml")) for i in range(count)]


def series_points(sheet, series):
    """None for an empty row."""
    xs, ys = (sheet[series.find(f"c:{axis}//c:f", SPACES).text.split("!")[1].replace("$", "")]
              for axis in ("xVal", "yVal"))
    if not isinstance(xs, tuple):
        xs, ys = [[xs]], [[ys]]
    return [None if x.value is None else (x.value / 10, -y.value / 10) for (x,), (y,) in zip(xs, ys)]


def read_charts(path):
    sheet = openpyxl.load_workbook(path)["Diagrams"]
    figures = []
    for chart in chart_parts(path):
        figure = Figure(chart.find("c:chart/c:title//a:t", SPACES).text)
        for series in chart.iterfind(".//c:ser", SPACES):
            pen, points = series.find("c:tx/c:v", SPACES).text, series_points(sheet, series)
            if pen == "labels":
                texts = series.findall(".//c:dLbl//a:t", SPACES)
                assert len(texts) == len(points)
                figure.labels = [Label(pen, text.text, np.array(at)) for text, at in zip(texts, points)]
                continue
            gaps = [-1] + [i for i, point in enumerate(points) if point is None] + [len(points)]
            figure.paths[pen] = [np.array(points[a + 1:b]) for a, b in zip(gaps, gaps[1:])]
        figures.append(figure)
    return figures


class Paper:
    """Maps a plane model, given as its nodes' (right, down) coordinates, to a figure and back."""

    def __init__(self, figure, nodes, pens=("member",)):
        nodes, drawn = np.array(nodes, float), figure.points(*pens)
        self.scale = np.ptp(drawn, axis=0).max() / np.ptp(nodes, axis=0).max()
        self.origin = drawn.min(axis=0) - self.scale * nodes.min(axis=0)

    def of(self, point):
        return self.origin + self.scale * np.asarray(point, float)

    def model(self, points):
        return (points - self.origin) / self.scale


def arrows(figure, pen):
    """(tail, tip) of each single-headed arrow: its shaft, then its head drawn from the tip to the tip."""
    return [(path[0], path[1]) for path in figure.lines(pen) if len(path) == 5 and (path[1] == path[4]).all()]
