"""The benchmark's models, in kN and m, and a quick way to write them."""
import itertools
import random
import zipfile
from pathlib import Path
from typing import Iterable, Iterator, Sequence, Union

Cell = Union[str, float, None]
Model = dict[str, Iterable[Sequence[Cell]]]

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def write(path: Path, model: Model) -> Path:
    """Writes the cells as a spreadsheet program does, with references and shared strings. openpyxl would
    take minutes over the largest model."""
    strings: dict[str, int] = {}

    def cell(reference: str, value: Cell) -> str:
        if isinstance(value, str):
            return f'<c r="{reference}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'
        return "" if value is None else f'<c r="{reference}"><v>{value}</v></c>'

    def row(number: int, values: Sequence[Cell]) -> str:
        cells = "".join(cell(f"{chr(65 + column)}{number}", value) for column, value in enumerate(values))
        return f'<row r="{number}">{cells}</row>'

    def relations(targets: list[tuple[str, str]]) -> str:
        items = "".join(f'<Relationship Id="r{i}" Type="{RELATIONS}/{kind}" Target="{target}"/>'
                        for i, (kind, target) in enumerate(targets, 1))
        return f'<Relationships xmlns="{PACKAGE}/relationships">{items}</Relationships>'

    parts = [("worksheet", f"sheet{i}.xml") for i in range(1, len(model) + 1)]
    parts.append(("sharedStrings", "sharedStrings.xml"))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for (_, part), rows in zip(parts, model.values()):
            body = "".join(row(number, values) for number, values in enumerate(rows, 1))
            book.writestr(f"xl/{part}",
                          f'<worksheet xmlns="{MAIN}"><sheetData>{body}</sheetData></worksheet>')
        texts = "".join(f"<si><t>{text}</t></si>" for text in strings)
        book.writestr("xl/sharedStrings.xml", f'<sst xmlns="{MAIN}">{texts}</sst>')
        sheets = "".join(f'<sheet name="{name}" sheetId="{i}" r:id="r{i}"/>'
                         for i, name in enumerate(model, 1))
        book.writestr("xl/workbook.xml",
                      f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>{sheets}</sheets></workbook>')
        book.writestr("xl/_rels/workbook.xml.rels", relations(parts))
        book.writestr("_rels/.rels", relations([("officeDocument", "xl/workbook.xml")]))
        types = "".join(f'<Override PartName="/xl/{part}" ContentType="{SPREADSHEET}.{kind}+xml"/>'
                        for kind, part in [("sheet.main", "workbook.xml"), *parts])
        book.writestr("[Content_Types].xml",
                      f'<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" ContentType='
                      f'"application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>')
    return path


def building(n: int, cases: int = 1, shuffled: bool = False) -> Model:
    """n x n bays and n storeys, with a load on every beam and wind on one face. Each further case loads
    every beam of one storey, and has its own wind."""
    points = list(itertools.product(range(n + 1), repeat=3))  # storey, j, i
    ids = {point: number for number, point in enumerate(points, 1)}
    nodes = [[ids[k, j, i], 6 * i, 5 * j, 3.5 * k, None if k else "fixed"] for k, j, i in points]
    members: list[list[Cell]] = []
    beams: list[tuple[int, int]] = []
    for k, j, i in points:
        for other, section in (((k - 1, j, i), "column"), ((k, j - 1, i), "beam"), ((k, j, i - 1), "beam")):
            if k > 0 and other in ids:
                members.append([len(members) + 1, ids[other], ids[k, j, i], section])
                beams += [(len(members), k)] if section == "beam" else []
    if shuffled:
        random.Random(1).shuffle(nodes)
        random.Random(2).shuffle(members)

    def loads() -> Iterator[Sequence[Cell]]:
        yield ["case", "member", "node", "qz", "Fx"]
        for case in range(1, cases + 1):
            yield from ([case, beam, None, -12, None] for beam, k in beams if case == 1 or k == case % n + 1)
            yield from ([case, None, ids[k, j, i], None, 4 + case] for k, j, i in points if k > 0 and i == 0)

    return {"Nodes": [["id", "x", "y", "z", "support"], *nodes],
            "Members": [["id", "start", "end", "section"], *members],
            "Sections": [["id", "E", "G", "A", "Iy", "Iz", "J"],
                         ["column", 3e7, 1.25e7, 0.25, 0.0052, 0.0052, 0.0088],
                         ["beam", 3e7, 1.25e7, 0.18, 0.0054, 0.00135, 0.0037]],
            "Loads": loads()}


def diaphragms(n: int) -> Model:
    """For building(n): each floor follows its first node."""
    floor = (n + 1) ** 2
    links: list[list[Cell]] = [[node, k * floor + 1, "diaphragm"] for k in range(1, n + 1)
                               for node in range(k * floor + 2, (k + 1) * floor + 1)]
    return {"Links": [["node", "master", "type"], *links]}


def plane_frame(bays: int, storeys: int, load: float = 12) -> Model:
    def node(k: int, i: int) -> int:
        return k * (bays + 1) + i + 1

    grid = list(itertools.product(range(storeys + 1), range(bays + 1)))
    columns: list[list[Cell]] = [[node(k - 1, i), node(k, i), "column"] for k, i in grid if k > 0]
    beams: list[list[Cell]] = [[node(k, i - 1), node(k, i), "beam"] for k, i in grid if k > 0 and i > 0]
    return {"Nodes": [["id", "x", "z", "support"],
                      *([node(k, i), 6 * i, -3.5 * k, None if k else "fixed"] for k, i in grid)],
            "Members": [["id", "start", "end", "section"],
                        *([number, *member] for number, member in enumerate(beams + columns, 1))],
            "Sections": [["id", "E", "A", "I"], ["column", 3e7, 0.25, 0.0052], ["beam", 3e7, 0.18, 0.0054]],
            "Loads": [["member", "node", "qz", "Fx"],
                      *([beam, None, load, None] for beam in range(1, len(beams) + 1)),
                      *([None, node(k, 0), None, 5] for k in range(1, storeys + 1))]}


# The 20-node brick in half steps, in the order that VTK and CalculiX share.
BRICK = [(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (0, 0, 2), (2, 0, 2), (2, 2, 2), (0, 2, 2),
         (1, 0, 0), (2, 1, 0), (1, 2, 0), (0, 1, 0), (1, 0, 2), (2, 1, 2), (1, 2, 2), (0, 1, 2),
         (0, 0, 1), (2, 0, 1), (2, 2, 1), (0, 2, 1)]


def block(nx: int, ny: int, nz: int) -> tuple[Model, str]:
    """A cantilever of HEX20 bricks with forces on its free end: as a model, and as input for CalculiX."""
    ids: dict[tuple[int, int, int], int] = {}
    bricks = [[ids.setdefault((2 * i + a, 2 * j + b, 2 * k + c), len(ids) + 1) for a, b, c in BRICK]
              for i, j, k in itertools.product(range(nx), range(ny), range(nz))]
    held = [n for point, n in ids.items() if point[0] == 0]
    tip = [n for point, n in ids.items() if point[0] == 2 * nx]
    model: Model = {
        "Nodes": [["id", "x", "y", "z", "support"],
                  *([n, i / 20, j / 20, k / 20, None if i else "pinned"] for (i, j, k), n in ids.items())],
        "Elements": [["id", "type", "nodes", "E", "nu"],
                     *((e, "HEX20", " ".join(map(str, nodes)), 2.1e8, 0.3)
                       for e, nodes in enumerate(bricks, 1))],
        "Loads": [["node", "Fz"], *([n, -1] for n in tip)]}
    deck = ["*NODE, NSET=NALL", *(f"{n}, {i / 20}, {j / 20}, {k / 20}" for (i, j, k), n in ids.items()),
            "*ELEMENT, TYPE=C3D20, ELSET=EALL",
            *(f"{e}, {str(nodes[:15])[1:-1]},\n{str(nodes[15:])[1:-1]}"
              for e, nodes in enumerate(bricks, 1)),
            "*MATERIAL, NAME=STEEL", "*ELASTIC", "2.1e8, 0.3", "*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL",
            "*BOUNDARY", *(f"{n}, 1, 3" for n in held),
            "*STEP", "*STATIC", "*CLOAD", *(f"{n}, 3, -1." for n in tip),
            "*NODE PRINT, NSET=NALL", "U", "*END STEP", ""]
    return model, "\n".join(deck)
