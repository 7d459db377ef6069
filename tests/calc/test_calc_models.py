"""FRAME_SOLVE and its relatives."""
import copy
import math
import subprocess
from pathlib import Path

import openpyxl
import pytest

from support.calc import (FRAME, FRAME_END_FORCES, FRAME_R, MODEL, NO_SOLUTION, NOT_AVAILABLE, TOO_LARGE,
                          Book, add_sheet, assert_printed_by_the_command_line, close, model_of, put, rows_of,
                          running_calc, save)
from support.product import Solved, run

# A simple span of 8 with EI = 1e4.
BEAM = {"Nodes": [{"id": 1, "x": 0, "support": "pinned"}, {"id": 2, "x": 8, "support": "roller"}],
        "Members": [{"id": 1, "start": 1, "end": 2, "E": 1e6, "A": 1, "I": 0.01}],
        "Loads": [{"case": "dead", "member": 1, "qz": 10}, {"case": "live", "member": 1, "Fz": 40, "at": 2}],
        "Combinations": [{"combination": "ULS", "case": "dead", "factor": 1.5},
                         {"combination": "ULS", "case": "live", "factor": 2}]}


@pytest.fixture(scope="module")
def tally(tmp_path_factory):
    path = tmp_path_factory.mktemp("tally") / "factorisations"
    path.touch()
    return path


@pytest.fixture(scope="module")
def calc(tally):
    counter = tally.with_name("counter.so")
    source = Path(__file__).with_name("count_factorisations.c")
    subprocess.run(["cc", "-shared", "-fPIC", "-o", counter, source], check=True)
    with running_calc(environment={"LD_PRELOAD": str(counter), "FACTORISATIONS": str(tally)}) as running:
        yield running


def value(arguments, model=MODEL):
    return f"FRAME_VALUE({model};{arguments})"


def test_the_textbook_frame(book):
    book.load(FRAME)
    assert book.value(f"FRAME_STATUS({MODEL})") == "OK"
    header, a, b, c, d = book.array(f"FRAME_SOLVE({MODEL})")
    assert header == ["case", "node", "u", "w", "φ"] and a == [1, "a", 0, 0, 0] and d[4] == ""
    close([b[2:] + c[2:4]], [FRAME_R], 1e-8)
    for member, forces in FRAME_END_FORCES.items():
        close([[book.value(value(f'"end-forces";"{member}";"{name}";;"{end}"'))] for end in ("start", "end")
               for name in ("X*", "Z*", "M*")], forces, 1e-8)
        close(book.array(f'FRAME_STEP({MODEL};"local end forces";"{member}")'), forces, 1e-8)
    assert book.value(value('"Displacements";"b";"phi";A1;A2')) == b[4]
    assert any("Equilibrium" in str(row) for row in book.array(f'FRAME_SOLVE({MODEL};"Summary")'))


def test_texts_can_be_compared_as_the_manual_says(book):
    book.load(FRAME).cell("A1:E5").ArrayFormula = f"=FRAME_SOLVE({MODEL})"
    assert book.value('SUMPRODUCT((B2:B5&""="b")*C2:C5)') == pytest.approx(FRAME_R[0])
    assert book.value('HAND_CHECK(1;2)="wrong"') == 1
    assert book.value(value('"Displacements";"b";"node"') + '="b"') == 1


def test_steps_are_those_of_the_member_functions(book):
    book.load(FRAME)
    close(book.array(f'FRAME_STEP({MODEL};"displacement";A1;A2)'), FRAME_R, 1e-8)
    close(book.array(f'FRAME_STEP({MODEL};"code numbers";"bc")'), [1, 2, 3, 4, 5, 0])
    close(book.array(f'FRAME_STEP({MODEL};"global stiffness";"ab")'),
          book.array("STIFF_GLOBAL(24e9;0.24;0.0072;4;-90)"))
    solved = f'MMULT(MINVERSE(FRAME_STEP({MODEL};"system stiffness"));FRAME_STEP({MODEL};"load"))'
    close(book.entered(solved, 5, 1), FRAME_R, 1e-8)
    printed = "{6377.76|-15533.6|10890.897|-6377.76|-16466.398|-12765.489}"
    verdicts = book.array(f'HAND_CHECK({printed};FRAME_STEP({MODEL};"local end forces";"ab"))')
    assert verdicts == [["ok"]] * 5 + [["wrong"]]
    assert "stifness" in book.refusal(f'FRAME_STEP({MODEL};"stifness")')
    assert "xy" in book.refusal(f'FRAME_STEP({MODEL};"transformation";"xy")')


@pytest.mark.parametrize("template", ["frame", "truss", "space-frame", "haunched-beam", "second-order",
                                      "buckling", "modal", "bracing", "influence", "plate"])
def test_every_table_equals_the_command_lines(book, template, tmp_path):
    model = {"Loads": [{"node": None}], **model_of(template)}
    book.load(model)
    main = ["Nodes", "Members" if "Members" in model else "Elements", "Loads"]
    ranges = ";".join(f"${name}.A:Z" for name in main)
    more = "".join(f";${name}.A1:Z200" for name in model if name not in main)
    solved = Solved(model)
    run("solve", solved.path, "-o", tmp_path / "results.xlsx")
    names = openpyxl.load_workbook(tmp_path / "results.xlsx", read_only=True).sheetnames
    tables = [name for name in names if name not in [*model, "Summary", "Steps", "Diagrams"]]
    assert tables
    for table in tables:
        rows = book.array(f'FRAME_SOLVE({ranges};"{table}";{more})')
        assert_printed_by_the_command_line(rows, solved, table)


def test_values_by_case_and_position(book):
    book.load(BEAM)
    more = "$Combinations.A1:C9"
    for arguments, expected in {'"Reactions";1;"Rz";"dead";': -40, '"Reactions";"2";"Rz";"ULS";': -80,
                                '"Internal forces";1;"M";"dead";3.3': 5 * 3.3 * 4.7,
                                '"Internal forces";1;"w*";"dead";4': 5 * 10 * 8**4 / 384e4,
                                '"Internal forces";1;"M";"live";2': 60,
                                '"Internal forces";1;"V";"live";0': 30,
                                '"Internal forces";1;"V";"live";"end"': -10,
                                '"End forces";1;"Z*";"live";8': -10,
                                '"Extremes";1;"max at";"live";"M"': 2,
                                '"Envelope";1;"max";;"V"': 120}.items():
        assert book.value(value(f"{arguments};{more}")) == pytest.approx(expected), arguments
    assert book.value(value(f'"Envelope";1;"max case";;"M";{more}')) == "ULS"
    one_case = book.array(f'FRAME_SOLVE({MODEL};"Reactions";"live")')
    assert [row[0] for row in one_case] == ["case", "live", "live"]


def test_a_value_is_never_guessed(book):
    book.load(BEAM)
    for arguments, words in {'"Reactions";1;"Rz"': "name the case; the model has dead, live",
                             '"Reactions";1;"Rz";"wind"': "no such case",
                             '"Reactions";3;"Rz";"dead"': "no node 3",
                             '"Reactions";A1;"Rz";"dead"': "no node 0",
                             '"Reactions";1;"Rz";"dead";2': "no positions",
                             '"Reaction forces";1;"Rz"': "it has Displacements, Reactions",
                             '"Internal forces";1;"v";"dead";1': 'no column "v"',
                             '"Internal forces";1;"phi";"dead";1': 'no column "phi"',
                             '"Internal forces";1;"M";"dead"': "give one as the position",
                             '"Internal forces";1;"M";"dead";9': "from 0 to 8",
                             '"End forces";1;"M";"dead";3': "start or end",
                             '"Reactions";1;"Rz";"dead";;"Settings"': "argument 9 must be a table"}.items():
        assert words in book.refusal(value(arguments)), arguments
    assert "both 30 and -10" in book.refusal(value('"Internal forces";1;"V";"live";2'), NOT_AVAILABLE)
    assert 'no table "Buckling"' in book.refusal(f'FRAME_SOLVE({MODEL};"Buckling")', NOT_AVAILABLE)


def test_an_undefined_rotation_is_not_zero(book):
    book.load(FRAME)
    assert "does not determine" in book.refusal(value('"Displacements";"d";"φ"'), NOT_AVAILABLE)
    assert "no row for node b" in book.refusal(value('"Reactions";"b";"Rx"'), NOT_AVAILABLE)


def test_buckling_vibration_and_influence_values(book):
    book.load({**BEAM, "Loads": [{"node": 2, "Fx": -1}],
               "Members": [{**BEAM["Members"][0], "density": 0.02}]})
    buckling, modal = ('{"setting";"value"|"analysis";"%s"}' % name for name in ("buckling", "modal"))
    second_factor = book.value(value(f'"Buckling";2;"factor";;;{buckling}'))
    assert second_factor == pytest.approx(4e4 * math.pi**2 / 64, 1e-3)
    unloaded = "$Nodes.A:Z;$Members.A:Z;"
    assert book.value(value(f'"Modes";1;"frequency";;;{modal}', unloaded)) == pytest.approx(
        math.pi / 2 / 64 * math.sqrt(1e4 / 0.02), 5e-3)
    slope = book.value(value(f'"Mode shapes";1;"phi";;1;{modal}', unloaded))
    assert abs(slope) == pytest.approx(math.pi / 8, 1e-2)
    line = '{"id";"path";"quantity";"member";"at"|"mid";1;"M";1;4}'
    assert book.value(value(f'"Influence lines";"mid";"value";;1.6;{line}')) == pytest.approx(0.8)


def test_an_edit_changes_the_result_and_many_cells_cost_one_solve(book, tally):
    book.load({**BEAM, "Loads": [{"member": 1, "qz": 7}]})
    cells = book.cell("B1:B500")
    positions = [i / 64 for i in range(500)]
    put(book.scratch, "A1", [[x] for x in positions])
    solves = tally.stat().st_size
    cells.FormulaArray = [["=" + value(f'"Internal forces";1;"M";;A{row}')] for row in range(1, 501)]
    close(cells.DataArray, [3.5 * x * (8 - x) for x in positions])
    assert tally.stat().st_size == solves + 1
    book.cell("Loads.B2").Value = 11
    close(cells.DataArray, [5.5 * x * (8 - x) for x in positions])
    assert tally.stat().st_size == solves + 2
    put(book.sheets["Loads"], "A900", [[1, 2]])
    close(cells.DataArray, [6.5 * x * (8 - x) for x in positions])


def test_the_cache_follows_texts_formulas_and_other_models(book):
    book.load({**BEAM, "Loads": [{"member": 1, "qz": 10}]})
    cell = book.cell("A1")
    cell.Formula = "=" + value('"Reactions";1;"Rz"')
    assert cell.Value == pytest.approx(-40)
    book.cell("Nodes.C2").String = "fixed"
    assert cell.Value == pytest.approx(-50)
    put(book.scratch, "C1", [["member", "qz"], [1, 2]])
    other_model = "$Nodes.A:Z;$Members.A:Z;$Scratch.C1:D2"
    book.cell("Loads.B2").Formula = "=-" + value('"Reactions";2;"Rz"', other_model)
    assert cell.Value == pytest.approx(-30)
    book.cell("D2").Value = 4
    assert cell.Value == pytest.approx(-60)


def test_messages_name_the_real_cell(book):
    inputs = add_sheet(book.document, "My frame")
    members = [{"id": 1, "start": 1, "end": 2, "material": "steel", "A": 1, "I": 1}]
    for corner, table in [("B3", BEAM["Nodes"]), ("G3", members), ("B12", [{"member": 1, "qz": 1}]),
                          ("G12", [{"id": "steel", "E": 200}])]:
        put(inputs, corner, rows_of(table))
    ranges = "$'My frame'.B3:E9;$'My frame'.G3:L9;$'My frame'.B12:E19"
    status = book.cell("A1")
    status.Formula = f"=FRAME_STATUS({ranges};$'My frame'.G12:H19)"
    assert status.String == "OK"
    for address, formula in [("I4", "=9"), ("C13", "=1/0"), ("C5", '="far"'), ("H13", "-5")]:
        cell = inputs.getCellRangeByName(address)
        before, cell.Formula = cell.Formula, formula
        assert status.String.startswith(f"My frame!{address}: ")
        assert book.refusal(f"FRAME_SOLVE({ranges};;;$'My frame'.G12:H19)") == status.String
        cell.Formula = before
    inputs.getCellRangeByName("H13").Value = -5
    inputs.Rows.insertByIndex(15, 1)
    inputs.insertCells(inputs.getCellRangeByName("G11:H11").RangeAddress, 1)
    book.document.calculateAll()
    assert status.String.startswith("My frame!H14: ")
    assert book.value(f'FRAME_STATUS({ranges};{{"id";"E"|"steel";-7}})').startswith("argument 4!B2: ")


def test_a_number_that_became_a_date_is_refused(book):
    book.load(BEAM)
    cell = book.cell("Nodes.B3")
    cell.Value, cell.NumberFormat = 46143, book.document.NumberFormats.getStandardFormat(2, cell.CharLocale)
    assert "date" in book.refusal(f"FRAME_SOLVE({MODEL})")
    cell.NumberFormat = 0
    warning, = book.value(f"FRAME_STATUS({MODEL})").splitlines()  # it solves, though the span is 46 km
    assert warning.startswith("warning: Members!A2: the displacements exceed a tenth")


def test_a_mechanism_and_a_warning(book):
    model = copy.deepcopy(BEAM)
    model["Nodes"][0]["support"] = "roller"
    book.load(model)
    assert "node" in book.refusal(value('"Reactions";1;"Rz";"dead"'), NO_SOLUTION)
    book.cell("Nodes.C2").String = "pinned"
    put(book.sheets["Members"], "G1", [["colour"], ["red"]])
    assert book.value(f"FRAME_STATUS({MODEL})").startswith("warning: Members!G1: ")
    assert book.value(value('"Reactions";1;"Rz";"dead"')) == pytest.approx(-40)


def test_a_lone_header_is_not_repeated(book):
    book.load({**BEAM, "Members": [{**BEAM["Members"][0], "only": "tension", "hinge": "both"}],
               "Loads": [{"node": 2, "Fx": 1}]})
    rows = book.entered(f'FRAME_SOLVE({MODEL};"Slack members")', 3, 2)
    assert rows == [["case", "member"], ["", ""], [None] * 2]


def test_odd_ranges_neither_crash_nor_hang_calc(book):
    book.load(BEAM)
    book.cell("Loads.AMJ1048576").String = "stray"
    status = book.value("FRAME_STATUS($Nodes.A:AMJ;$Members.1:1048576;$Loads.A:AMJ)")
    assert status.startswith(("OK", "warning"))
    for ranges in ["A1;A1;A1", "A:C;A:C;A:C", ";;", "$Loads.A:Z;$Nodes.A:Z;$Members.A:Z", "AA:AB;AA:AB;AA:AB",
                   "$Nodes.A2:C3;$Members.A:Z;$Loads.A:Z", "{1;2};1;1"]:
        assert book.plain(f"FRAME_SOLVE({ranges})")[0] != 0, ranges


def test_a_table_that_would_stall_calc_is_refused(book):
    book.load({**BEAM, "Loads": [{"case": f"case {i}", "member": 1, "qz": i} for i in range(1, 8)]})
    formula = f'FRAME_SOLVE({MODEL};"Internal forces";;{{"setting";"value"|"stations";10000}})'
    assert "too long" in book.refusal(formula, TOO_LARGE)


@pytest.mark.parametrize("suffix", [".ods", ".xlsx"])
def test_formulas_survive_saving(calc, book, tmp_path, suffix):
    book.load({**BEAM, "Loads": [{"member": 1, "qz": 10}]})
    results = add_sheet(book.document, "Results")
    results.getCellRangeByName("A1:E3").ArrayFormula = f'=FRAME_SOLVE({MODEL};"Reactions";;$Nodes.H1:I2)'
    results.getCellRangeByName("A5").Formula = "=" + value('"Internal forces";1;"M";;4')
    results.getCellRangeByName("A6:A11").ArrayFormula = '=FEF_UNIFORM(0;$Loads.B2;8;"V-K")'
    book.sheets.removeByName("Scratch")
    save(book.document, tmp_path / f"saved{suffix}")
    again = Book(calc, calc.open(tmp_path / f"saved{suffix}"))
    again.cell("Loads.B2").Value = 20
    assert [again.cell(f"Results.{at}").Value for at in ("D2", "A5", "A8")] == pytest.approx([-80, 160, 160])
    if suffix == ".xlsx":
        assert openpyxl.load_workbook(tmp_path / "saved.xlsx")["Results"]["A5"].value.startswith(
            "=ORG.FRAMESHEET.ADDIN.FRAME_VALUE(")
    again.document.close(True)
