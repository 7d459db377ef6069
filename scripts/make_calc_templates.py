#!/usr/bin/python3 -B
"""Writes live-frame.ods and hand-calculation.ods into templates/ or a folder named. Needs the add-in."""
import sys
from pathlib import Path
from typing import Any, Callable

import uno

from calc_session import ROOT, Calc, Rows, add_sheet, properties, put, running_calc, save

INK, GREY, BLUE, RED = 0x202020, 0x707070, 0x1F5FA8, 0xC0392B
RIGHT = 3
RULE = uno.createUnoStruct("com.sun.star.table.BorderLine", 0xE8E0C0, 0, 10, 0)
STYLES: dict[str, dict[str, Any]] = {
    "Sheet title": {"CharWeight": 150.0, "CharHeight": 15.0, "CharColor": BLUE},
    "Caption": {"CharWeight": 150.0, "CharColor": BLUE},
    "Remark": {"CharColor": GREY},
    "Column heading": {"CharWeight": 150.0, "CellBackColor": 0xDCE6F1, "HoriJustify": RIGHT},
    "Typed": {"CellBackColor": 0xFFFBE6, "HoriJustify": RIGHT, "BottomBorder": RULE},
    "Calculated": {"CellBackColor": 0xF4F6F8, "HoriJustify": RIGHT},
    "Spare": {"CharColor": 0xF4F6F8},
    "Alarm": {"CharWeight": 150.0, "CharColor": RED},
}


def letter(column: int) -> str:
    return chr(ord("A") + column)


class Page:
    """A sheet, with the few things that the templates do to one."""

    def __init__(self, document: Any, name: str, columns: int, width: int) -> None:
        self.document = document
        first = document.Sheets[0]
        self.sheet = add_sheet(document, name) if first.getCellByPosition(0, 0).String else first
        self.sheet.Name = name
        self.at(f"A1:{letter(columns - 1)}1").Columns.Width = width

    def at(self, address: str) -> Any:
        return self.sheet.getCellRangeByName(address)

    def write(self, corner: str, rows: Rows, style: str) -> None:
        cells = put(self.sheet, corner, rows)
        cells.CellStyle = style
        for y, row in enumerate(rows):
            for x, value in enumerate(row):
                if str(value).startswith("="):
                    cells.getCellByPosition(x, y).Formula = value

    def say(self, address: str, text: str, style: str = "Caption") -> None:
        self.write(address, [[text]], style)

    def array(self, address: str, formula: str, number_format: str = "General") -> None:
        self.at(address).CellStyle = "Calculated"
        self.format(address, number_format)
        self.at(address).ArrayFormula = formula

    def format(self, address: str, code: str) -> None:
        formats, locale = self.document.NumberFormats, uno.createUnoStruct("com.sun.star.lang.Locale")
        key = formats.queryKey(code, locale, False)
        self.at(address).NumberFormat = key if key >= 0 else formats.addNew(code, locale)

    def define(self, name: str, address: str) -> None:
        origin = self.at("A1").CellAddress
        self.document.NamedRanges.addNewByName(name, self.at(address).AbsoluteName, origin, 0)

    def restyle_where(self, address: str, condition: str, style: str) -> None:
        """`condition` is a formula for the range's first cell."""
        cells = self.at(address)
        rules = cells.ConditionalFormat
        rules.addNew(properties(Operator=uno.Enum("com.sun.star.sheet.ConditionOperator", "FORMULA"),
                                Formula1=condition, StyleName=style,
                                SourcePosition=cells.getCellByPosition(0, 0).CellAddress))
        cells.ConditionalFormat = rules

    def hide_spare_rows(self, address: str) -> None:
        self.restyle_where(address, f"ISERROR({address.split(':')[0]})", "Spare")


MODEL = "nodes;members;loads"
STATIONS = 160  # rows of Internal forces that the charts have room for
ASPECT = 1.3  # of a chart


def input_table(page: Page, name: str, column: int, row: int, rows: Rows, room: int) -> None:
    """The caption is in that row; the named range has blank rows to grow into."""
    left, right = letter(column), letter(column + len(rows[0]) - 1)
    page.say(f"{left}{row}", name.capitalize())
    page.at(f"{left}{row + 2}:{right}{row + 1 + room}").CellStyle = "Typed"
    page.write(f"{left}{row + 1}", rows[:1], "Column heading")
    page.write(f"{left}{row + 2}", rows[1:], "Typed")
    page.define(name, f"{left}{row + 1}:{right}{row + 1 + room}")


def result_table(page: Page, table: str, column: int, row: int, formats: list[str], room: int) -> None:
    left, right = letter(column), letter(column + len(formats) - 1)
    page.say(f"{left}{row}", table)
    page.array(f"{left}{row + 1}:{right}{row + 1 + room}", f'=FRAME_SOLVE({MODEL};"{table}")')
    for offset, code in enumerate(formats):
        page.format(f"{letter(column + offset)}{row + 2}:{letter(column + offset)}{row + 1 + room}", code)
    page.at(f"{left}{row + 1}:{right}{row + 1}").CellStyle = "Column heading"
    page.hide_spare_rows(f"{left}{row + 2}:{right}{row + 1 + room}")


def frame_page(document: Any) -> Page:
    page = Page(document, "Frame", 12, 1700)
    page.say("A1", "A live plane frame", "Sheet title")
    page.say("A2", "Edit a yellow cell, or add a row. Newtons and metres; z points down.", "Remark")
    input_table(page, "nodes", 0, 5, [
        ["id", "x", "z", "support"],
        ["a", 0, 0, "fixed"], ["b", 0, -4], ["c", 2, -4], ["d", 5, 0, "pinned"]], 8)
    input_table(page, "members", 5, 5, [
        ["id", "start", "end", "E", "alpha", "width", "depth", "hinge"],
        ["ab", "a", "b", 24e9, 1e-5, 0.4, 0.6, "V-V"],
        ["bc", "b", "c", 24e9, 1e-5, 0.4, 0.3, "V-K"],
        ["cd", "c", "d", 24e9, 1e-5, 0.4, 0.3, "K-K"]], 8)
    page.format("I7:J14", "0.0E+0")
    input_table(page, "loads", 0, 16, [
        ["node", "member", "at", "Fx", "Fz", "M", "qx", "qz", "from", "to", "axes", "dT", "dTz"],
        ["b", None, None, None, None, -4000],
        ["c", None, None, -10000, 6000],
        [None, "ab", None, None, None, None, 8000],
        [None, "bc", 1, None, 4000],
        [None, "bc", *[None] * 9, 2, 8],
        [None, "cd", 2.5, None, 10000]], 9)
    page.say("A3", f"=FRAME_STATUS({MODEL})")
    page.restyle_where("A3", 'A3<>"OK"', "Alarm")
    page.at("M1").Columns.Width = 1700
    return page


def results(page: Page) -> None:
    """Names come first: defining one makes Calc save each earlier array without its spare rows."""
    forces = Page(page.document, "Forces", 9, 2200)
    for name, column in zip(["bars", "positions", "moments", "along", "across"], "BCFGH"):
        forces.define(name, f"{column}3:{column}{STATIONS + 2}")
    formats = ["General"] * 2 + ["0.00"] + ["0"] * 3 + ["0.00E+00"] * 3
    result_table(forces, "Internal forces", 0, 1, formats, STATIONS)
    result_table(page, "Reactions", 0, 28, ["General"] * 2 + ["0"] * 3, 8)
    result_table(page, "Displacements", 8, 28, ["General"] * 2 + ["0.00E+0;-0.00E+0;0"] * 3, 8)


def drawing_row(row: int, station: int, part: int) -> list[Any]:
    """A station takes three rows, so that a line can break at a member's end and between hatches."""
    def end(column: int, coordinate: int) -> str:
        return f"VLOOKUP(VLOOKUP(B{row};members;{column};0);nodes;{coordinate};0)"

    def value(name: str) -> str:
        return f"INDEX({name};A{row})"

    def moved(du: str, dw: str) -> list[str]:
        return [f"=F{row}+({du})*C{row}-({dw})*D{row}", f"=G{row}-({du})*D{row}-({dw})*C{row}"]

    # Calc compares a text from an add-in's array rightly only once it has been joined to another.
    bar = value("bars")
    member = f'=IF(ISTEXT({bar});{bar}&"";{bar})'
    # A chart drops a point that repeats the one before a gap, so each line ends by going a step back.
    goes_on = f'INDEX(bars;{station + 1})&""=INDEX(bars;{station})&""'
    index = [station, f"=IF(IFERROR({goes_on};0);{station};{max(station - 1, 1)})",
             f"=IF({goes_on};{station};NA())"][part]
    dx, dz = f"({end(3, 2)}-{end(2, 2)})", f"({end(3, 3)}-{end(2, 3)})"
    hatch = [[f"=F{row}", f"=G{row}"], [f"=H{row - 1}", f"=I{row - 1}"], ["", ""]][part]
    return [index, member, f"={dx}/E{row}", f"={dz}/E{row}", f"=SQRT({dx}^2+{dz}^2)",
            f"=({end(2, 2)}+{value('positions')}*C{row}-$B$3)/$D$3",
            f"=($C$3-{end(2, 3)}-{value('positions')}*D{row})/$D$3",
            *moved("0", f"{value('moments')}*$E$3"), *hatch,
            *moved(f"{value('along')}*$F$3", f"N({value('across')})*$F$3")]


def drawing_page(document: Any) -> Page:
    page = Page(document, "Drawing", 13, 2300)
    page.say("A1", "What the charts show, scaled to fit them", "Remark")
    xs, zs = "INDEX(nodes;0;2)", "INDEX(nodes;0;3)"

    def largest(*names: str) -> str:
        return f"MAX(1E-30;{';'.join(f'AGGREGATE(4;6;{n});-AGGREGATE(5;6;{n})' for n in names)})"

    page.write("B2", [["centre x", "centre z", "size", "M scale", "u, w scale"]], "Column heading")
    page.write("B3", [[f"=(MIN({xs})+MAX({xs}))/2", f"=(MIN({zs})+MAX({zs}))/2",
                       f"=MAX((MAX({xs})-MIN({xs}))/{ASPECT};MAX({zs})-MIN({zs}))/1.4",
                       f"=0.24/{largest('moments')}", f"=0.2/{largest('along', 'across')}"]], "Calculated")
    page.write("A5", [["station", "member", "cos", "sin", "length", "axis x", "axis y", "M x", "M y",
                       "hatch x", "hatch y", "moved x", "moved y"]], "Column heading")
    cells = page.at(f"A6:M{3 * STATIONS + 5}")
    cells.FormulaArray = [list(map(str, drawing_row(6 + i, 1 + i // 3, i % 3))) for i in range(3 * STATIONS)]
    cells.CellStyle = "Calculated"
    page.hide_spare_rows(f"A6:M{3 * STATIONS + 5}")
    return page


def add_series(calc: Calc, chart: Any, columns: str, colour: int, width: int) -> None:
    series = calc.services.createInstance("com.sun.star.chart2.DataSeries")
    data = []
    for role, column in zip(["values-x", "values-y"], columns):
        values = chart.getDataProvider().createDataSequenceByRangeRepresentation(
            f"$Drawing.${column}$6:${column}${3 * STATIONS + 5}")
        values.Role = role
        data.append(calc.services.createInstance("com.sun.star.chart2.data.LabeledDataSequence"))
        data[-1].setValues(values)
    series.setData(tuple(data))
    series.Color, series.LineWidth = colour, width
    chart.FirstDiagram.CoordinateSystems[0].ChartTypes[0].addDataSeries(series)


def add_chart(calc: Calc, page: Page, title: str, corner: str, lines: list[tuple[str, int, int]]) -> None:
    """Both axes are fixed, in the proportions of the plot, so the frame is true to scale."""
    def rectangle(x: float, y: float, width: float, height: float) -> Any:
        return uno.createUnoStruct("com.sun.star.awt.Rectangle", int(x), int(y), int(width), int(height))

    at, height = page.at(corner).Position, 7400
    frame = rectangle(at.X + 300, at.Y + 200, ASPECT * height, height + 700)
    name = title.split()[0]
    page.sheet.Charts.addNewByName(name, frame, (page.at("B7:C10").RangeAddress,), False, False)
    chart = page.sheet.Charts[name].EmbeddedObject
    chart.Diagram = chart.createInstance("com.sun.star.chart.XYDiagram")
    chart.HasLegend, chart.HasMainTitle = False, True
    chart.Title.String, chart.Title.CharHeight = title, 11.0
    chart.FirstDiagram.CoordinateSystems[0].ChartTypes[0].setDataSeries(())
    for line in lines:
        add_series(calc, chart, *line)
    diagram = chart.Diagram
    diagram.SymbolType, diagram.Lines, diagram.MissingValueTreatment = -3, True, 0  # no symbols; leave gaps
    diagram.Wall.FillStyle = uno.Enum("com.sun.star.drawing.FillStyle", "NONE")
    diagram.Wall.LineStyle = uno.Enum("com.sun.star.drawing.LineStyle", "NONE")
    for axis, half in [(diagram.XAxis, ASPECT), (diagram.YAxis, 1.0)]:
        axis.Min, axis.Max = -half, half
    diagram.HasXAxis = diagram.HasYAxis = diagram.HasYAxisGrid = False
    diagram.setDiagramPositionExcludingAxes(rectangle(0, 700, ASPECT * height, height))


def live_frame(calc: Calc, document: Any) -> None:
    page = frame_page(document)
    results(page)
    drawing_page(document)
    add_chart(calc, page, "Bending moment, on the tension side", "N1",
              [("FG", INK, 70), ("HI", RED, 35), ("JK", 0xE6A9A3, 0)])
    add_chart(calc, page, "Deflected shape, magnified", "N19", [("LM", BLUE, 60), ("FG", 0xB0B0B0, 35)])


class Calculation:
    """Named blocks of formulas, side by side and then down the page."""

    def __init__(self, page: Page, row: int) -> None:
        self.page, self.row, self.column, self.height = page, row, 0, 0

    def next_line(self) -> None:
        self.row, self.column, self.height = self.row + self.height, 0, 0

    def section(self, title: str) -> None:
        self.next_line()
        self.page.say(f"A{self.row}", title, "Sheet title")
        self.row += 1

    def place(self, name: str, caption: str, rows: int, columns: int) -> str:
        address = f"{letter(self.column)}{self.row + 1}:{letter(self.column + columns - 1)}{self.row + rows}"
        self.page.say(f"{letter(self.column)}{self.row}", caption)
        self.page.define(name, address)
        self.column += columns + 1
        self.height = max(self.height, rows + 2)
        return address

    def matrix(self, name: str, caption: str, formula: str, size: int = 6,
               code: str = "0.000E+0;-0.000E+0;0") -> None:
        self.page.array(self.place(name, caption, size, size), f"={formula}", code)

    def vector(self, name: str, caption: str, formula: str, size: int = 6,
               code: str = "0.00;-0.00;0") -> None:
        self.page.array(self.place(name, caption, size, 1), f"={formula}", code)

    def typed(self, name: str, caption: str, values: list[Any]) -> None:
        self.page.write(self.place(name, caption, len(values), 1), [[value] for value in values], "Typed")


MICRO = "0.000E+00;-0.000E+00;0"
MEMBERS = {
    "ab": [24e9, "=0.4*0.6", "=0.4*0.6^3/12", 4, -90, "V-V"],
    "bc": [24e9, "=0.4*0.3", "=0.4*0.3^3/12", 2, 0, "V-K"],
    "cd": [24e9, "=0.4*0.3", "=0.4*0.3^3/12", 5, "=DEGREES(ATAN2(3;4))", "K-K"],
}
CODE_NUMBERS = {"ab": [0, 0, 0, 1, 2, 3], "bc": [1, 2, 3, 4, 5, 0], "cd": [4, 5, 0, 0, 0, 0]}
LOADS = {
    "qx_ab": ("qx on ab", 8000), "Fz_bc": ("Fz on bc", 4000), "dT_bc": ("dT on bc", 2),
    "dTz_bc": ("dTz on bc", 8), "Fz_cd": ("Fz on cd", 10000),
}
PRIMARY = {
    "ab": {"qx": "FEF_UNIFORM(0;qx_ab;L_ab;type_ab)"},
    "bc": {"Fz": "FEF_POINT(0;Fz_bc;1;L_bc;type_bc)",
           "heat": "FEF_THERMAL(E_bc;A_bc;I_bc;0.3;1E-5;dT_bc;dTz_bc;L_bc;type_bc)"},
    "cd": {"Fz": "FEF_POINT(Fz_cd*SIN(RADIANS(gamma_cd));Fz_cd*COS(RADIANS(gamma_cd));2.5;L_cd;type_cd)"},
}
BY_HAND = {  # with a slip in the last value of ab, for HAND_CHECK to find
    "ab": [6378, -15534, 10891, -6378, -16466, -12765],
    "bc": [16466, -6378, 8756, -16466, 2378, 0],
    "cd": [6777, -3000, 0, -14777, -3000, 0],
}


def given_data(page: Page) -> None:
    page.say("A1", "A plane frame by the direct stiffness method", "Sheet title")
    page.say("A2", "Nodes a (0, 0) fixed, b (0, -4), c (2, -4), d (5, 0) pinned. "
             "Unknowns 1 to 5: u, w, φ of b; u, w of c. "
             "Newtons and metres; z points down. Edit a yellow cell.", "Remark")
    symbols = ["E", "A", "I", "L", "gamma", "type"]
    page.write("A4", [["member", *symbols]], "Column heading")
    for row, (member, values) in enumerate(MEMBERS.items(), 5):
        page.write(f"A{row}", [[member, *values]], "Typed")
        for column, symbol in enumerate(symbols, 1):
            page.define(f"{symbol}_{member}", f"{letter(column)}{row}")
    page.format("F5:F7", "0.00")
    for column, (name, (heading, value)) in enumerate(LOADS.items(), 8):
        page.write(f"{letter(column)}4", [[heading]], "Column heading")
        page.write(f"{letter(column)}5", [[value]], "Typed")
        page.define(name, f"{letter(column)}5")


def member_steps(work: Calculation, m: str) -> None:
    section = f"E_{m};A_{m};I_{m};L_{m}"
    work.section(f"Member {m}")
    work.matrix(f"k_local_{m}", "k*, local stiffness", f"STIFF_LOCAL({section};type_{m})")
    work.matrix(f"T_{m}", "T, transformation", f"FRAME_TRANSFORM(gamma_{m})", code="General")
    work.typed(f"codes_{m}", "code numbers", CODE_NUMBERS[m])
    work.next_line()
    work.matrix(f"k_{m}", "k, global stiffness", f"STIFF_GLOBAL({section};gamma_{m};type_{m})")
    for load, formula in PRIMARY[m].items():
        work.vector(f"primary_{load}_{m}", f"primary R* of {load}", formula)
    total = "+".join(f"primary_{load}_{m}" for load in PRIMARY[m])
    work.vector(f"primary_{m}", "primary R, global", f"MMULT(TRANSPOSE(T_{m});{total})")


def system_steps(work: Calculation) -> None:
    def assembled(part: str) -> str:
        return f"FRAME_ASSEMBLE(5;{';'.join(f'{part}_{m};codes_{m}' for m in MEMBERS)})"

    work.section("The system")
    work.matrix("K_system", "K, system stiffness", assembled("k"), 5)
    work.column += 1
    work.typed("S_system", "S, nodal load", [0, 0, -4000, -10000, 6000])
    work.vector("primary_system", "primary R", assembled("primary"), 5)
    work.vector("F_system", "F = S − primary R", "S_system-primary_system", 5)
    work.vector("r_system", "r = K⁻¹ F", "MMULT(MINVERSE(K_system);F_system)", 5, MICRO)


def end_force_steps(work: Calculation, m: str) -> None:
    work.section(f"End forces of {m}")
    work.vector(f"r_{m}", "r", f"MMULT(1*(codes_{m}={{1;2;3;4;5}});r_system)", code=MICRO)
    work.vector(f"secondary_{m}", "secondary R = k r", f"MMULT(k_{m};r_{m})")
    work.vector(f"end_{m}", "R, global", f"primary_{m}+secondary_{m}")
    work.column += 1
    work.vector(f"end_local_{m}", "R* = T R", f"MMULT(T_{m};end_{m})")
    work.typed(f"mine_{m}", "R* by hand", BY_HAND[m])
    verdicts = f"{letter(work.column)}{work.row + 1}"
    work.vector(f"verdict_{m}", "verdict", f'HAND_CHECK(mine_{m};end_local_{m})&""')
    work.page.restyle_where(f"{verdicts}:{verdicts[0]}{work.row + 6}", f'{verdicts}="wrong"', "Alarm")


def hand_calculation(_calc: Calc, document: Any) -> None:
    page = Page(document, "Calculation", 16, 2100)
    given_data(page)
    work = Calculation(page, 9)
    for member in MEMBERS:
        member_steps(work, member)
    system_steps(work)
    for member in MEMBERS:
        end_force_steps(work, member)


TEMPLATES: dict[str, Callable[[Calc, Any], None]] = {"live-frame.ods": live_frame,
                                                     "hand-calculation.ods": hand_calculation}


def write_templates(calc: Calc, folder: Path) -> None:
    for name, fill in TEMPLATES.items():
        document = calc.new()
        for style_name, look in STYLES.items():
            style = document.createInstance("com.sun.star.style.CellStyle")
            document.StyleFamilies["CellStyles"].insertByName(style_name, style)
            style.ParentStyle = "Default"
            for key, value in look.items():
                style.setPropertyValue(key, value)
        document.StyleFamilies["PageStyles"]["Default"].ScaleToPagesX = 1
        fill(calc, document)
        document.CurrentController.ShowGrid = False
        document.calculateAll()
        save(document, folder / name)
        document.close(True)


if __name__ == "__main__":
    with running_calc() as session:
        write_templates(session, Path(sys.argv[1]).resolve() if sys.argv[1:] else ROOT / "templates")
