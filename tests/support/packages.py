"""Small XLSX and ODS files written by hand, and the cells that the file readers find in them."""
import json
import zipfile

from .product import FRAMESHEET, run

DUMP_CELLS = FRAMESHEET.with_name("dump_cells")

SHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006/relationships"
OPEN_DOCUMENT = "urn:oasis:names:tc:opendocument:xmlns"


def relations(*targets):
    """Each is (id, kind, target)."""
    items = (f'<Relationship Id="{id}" Type="{RELATIONSHIP}/{kind}" Target="{target}"/>'
             for id, kind, target in targets)
    return f'<Relationships xmlns="{PACKAGE}">{"".join(items)}</Relationships>'


def workbook(sheets, after=""):
    return f'<workbook xmlns="{SHEET}" xmlns:r="{RELATIONSHIP}"><sheets>{sheets}</sheets>{after}</workbook>'


def worksheet(rows, before="", after=""):
    return f'<worksheet xmlns="{SHEET}">{before}<sheetData>{rows}</sheetData>{after}</worksheet>'


def xlsx_parts(rows, strings=None, styles=None, settings="", before="", after=""):
    """A workbook whose one sheet is Nodes."""
    parts = {"_rels/.rels": relations(("r1", "officeDocument", "xl/workbook.xml")),
             "xl/workbook.xml": workbook('<sheet name="Nodes" r:id="r1"/>', settings),
             "xl/sheet.xml": worksheet(rows, before, after)}
    targets = [("r1", "worksheet", "sheet.xml")]
    for kind, root, content in ("sharedStrings", "sst", strings), ("styles", "styleSheet", styles):
        if content is not None:
            parts[f"xl/{kind}.xml"] = f'<{root} xmlns="{SHEET}">{content}</{root}>'
            targets.append((kind, kind, f"{kind}.xml"))
    return {**parts, "xl/_rels/workbook.xml.rels": relations(*targets)}


def ods_parts(rows):
    """A document whose one sheet is Nodes."""
    spaces = " ".join(f'xmlns:{name}="{OPEN_DOCUMENT}:{name}:1.0"' for name in ("office", "table", "text"))
    return {"content.xml": f'<office:document-content {spaces}><office:body><office:spreadsheet>'
                           f'<table:table table:name="Nodes">{rows}</table:table>'
                           '</office:spreadsheet></office:body></office:document-content>'}


def pack(path, parts, compression=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", compression) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


class Cells:
    """`sheets` is {name: {address: value}}; a value other than a number or a text is (kind, value)."""

    def __init__(self, path, *wanted):
        done = run(path, *wanted, program=DUMP_CELLS)
        found = json.loads(done.stdout)
        self.messages = done.stderr
        self.decimal_marks = {sheet["name"]: sheet["decimal_mark"] for sheet in found}
        self.sheets = {sheet["name"]: {address: value if kind in ("number", "text") else (kind, value)
                                       for address, (kind, value) in sheet["cells"].items()}
                       for sheet in found}


def refused(path, **options):
    """What the readers say as they refuse the file."""
    return run(path, **{"program": DUMP_CELLS, "status": 2, **options}).stderr
