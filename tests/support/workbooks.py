"""Small models and ways to look into workbooks, for the tests of the command line."""
import re
import zipfile

import openpyxl


def cantilever(load=10, length=2, member="m", **more):
    """EI = 1e4. The clamp takes `load` and `load * length`; the tip drops load * length ** 3 / 3e4."""
    return {"Nodes": [{"id": "a", "x": 0, "z": 0, "support": "fixed"}, {"id": "b", "x": length, "z": 0}],
            "Members": [{"id": member, "start": "a", "end": "b", "E": 1e6, "A": 1, "I": 0.01}],
            "Loads": [{"node": "b", "Fz": load}], **more}


def long_beam(spans, stations=10):
    return {"Nodes": [{"id": i + 1, "x": 1.1 * i, "support": "pinned"} for i in range(spans + 1)],
            "Members": [{"id": i, "start": i, "end": i + 1, "E": 1e6, "A": 1, "I": 0.01}
                        for i in range(1, spans + 1)],
            "Loads": [{"member": i, "qz": 1 + i % 7} for i in range(1, spans + 1)],
            "Settings": [{"setting": "stations", "value": stations}]}


def mechanism():
    model = cantilever()
    model["Nodes"][0]["support"] = "pinned"
    return model


def misspelt():
    model = cantilever()
    model["Members"][0]["end"] = "nowhere"
    return model


def sheet_values(path):
    """{sheet: [row as a tuple, ...]}, with the stored results of formulas."""
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path, data_only=True)}


def table_of(path, name):
    """Rows as dicts by column name without its unit."""
    header, *rows = sheet_values(path)[name]
    return [{heading.split(" [")[0]: value for heading, value in zip(header, row)} for row in rows]


def parts_of(path):
    """The files in a workbook, but for the one that holds its date."""
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name != "docProps/core.xml"}


def replace_in_parts(path, pattern, new):
    """For what openpyxl will not write."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, re.sub(pattern.encode(), new.encode(), content))


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())
