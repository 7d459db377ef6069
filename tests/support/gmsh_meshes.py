"""Meshes made by Gmsh, imported and filled in as a user would."""
import subprocess

import openpyxl

from support.product import run

SECOND_ORDER = ["-order", "2", "-setnumber", "Mesh.SecondOrderIncomplete", "1"]


def gmsh(folder, geometry, *options):
    """The path of the mesh. It has the highest dimension that the geometry has."""
    (folder / "mesh.geo").write_text(geometry + "\n", encoding="utf-8")
    subprocess.run(["gmsh", "-3", "mesh.geo", "-o", "mesh.msh", *options], cwd=folder, check=True,
                   capture_output=True, env={"HOME": str(folder), "PATH": "/usr/bin:/bin"}, timeout=300)
    return folder / "mesh.msh"


def imported(mesh):
    """The workbook as {sheet: [row as a dict of its filled cells, ...]}, and the messages."""
    path = mesh.with_suffix(".xlsx")
    done = run("import", mesh, "-o", path)
    sheets = {}
    for sheet in openpyxl.load_workbook(path):
        header, *rows = sheet.values
        rows = [{name: cell for name, cell in zip(header, row) if cell is not None} for row in rows]
        sheets[sheet.title] = [row for row in rows if row]
    return sheets, done.stderr


def fill_in(path, state, materials, supports, loads):
    """Types under the headings that `import` wrote. `materials` is {id: {column: value}}."""
    book = openpyxl.load_workbook(path)

    def type_in(name, row, cells):
        header = [cell.value for cell in book[name][1]]
        for column, value in cells.items():
            book[name].cell(row, header.index(column) + 1, value)

    def row_of(name, key):
        return [cell.value for cell in book[name]["A"]].index(key) + 1

    if state:
        type_in("Settings", row_of("Settings", "type"), {"value": state})
    for material, cells in materials.items():
        type_in("Materials", row_of("Materials", material), cells)
    for name, rows in ("Supports", supports), ("Loads", loads):
        for row, cells in enumerate(rows, 2):
            type_in(name, row, cells)
    book.save(path)
    return path
