"""The functions of members and elements, against the textbook's tables and closed forms."""
import math
import random
import re
import subprocess

import numpy
import pytest
from scipy.integrate import quad

from support.calc import FRAME_R, close, inline, put
from support.product import BUILD, ROOT

E, G, A, Iy, Iz, J, L = 200.0, 80.0, 3.0, 5.0, 2.0, 1.5, 7.0
TYPES = ["V-V", "V-K", "K-V", "K-K"]
HINGES = {"V-V": [], "V-K": [5], "K-V": [2], "K-K": [2, 5]}
SECTION = f"{E};{G};{A};{Iy};{Iz};{J}"
START, END = numpy.array([1.0, -2, 3]), numpy.array([3.0, 1, 9])  # L apart
ENDS = f"{inline(START)};{inline(END)}"


def rigid_stiffness(EA=E * A, EI=E * Iy, shear=0.0):
    """Table 8.3a; `shear` is Timoshenko's 12 EI / (G As l²)."""
    k = numpy.zeros((6, 6))
    k[numpy.ix_([0, 3], [0, 3])] = EA / L * numpy.array([[1, -1], [-1, 1]])
    near, far = (4 + shear) * L**2, (2 - shear) * L**2
    k[numpy.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = EI / L**3 / (1 + shear) * numpy.array(
        [[12, -6 * L, -12, -6 * L], [-6 * L, near, 6 * L, far], [-12, 6 * L, 12, 6 * L],
         [-6 * L, far, 6 * L, near]])
    return k


def hinged(kind, rigid, k=None):
    """A rigid member's matrix or primary vector with the hinges' rotations condensed out."""
    k, free = rigid_stiffness() if k is None else k, HINGES[kind]
    rigid = numpy.array(rigid, float)
    return rigid - k[:, free] @ numpy.linalg.solve(k[numpy.ix_(free, free)], rigid[free]) if free else rigid


def point_primary(Fx, Fz, a):
    b = L - a
    return numpy.array([-b / L * Fx, -b * b * (3 * L - 2 * b) / L**3 * Fz, a * b * b / L**2 * Fz,
                        -a / L * Fx, -a * a * (3 * L - 2 * a) / L**3 * Fz, -a * a * b / L**2 * Fz])


def transformation(degrees):
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return numpy.kron(numpy.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])


def test_the_reference_is_current():
    printed = subprocess.check_output([BUILD / "describe-functions", "markdown"])
    assert (ROOT / "docs/functions.md").read_bytes() == printed, "build/describe-functions markdown"


def test_the_wizard_describes_every_function_and_argument(calc):
    reference = (ROOT / "docs/functions.md").read_text().replace("\\*", "*")
    descriptions = calc.services.createInstance("com.sun.star.sheet.FunctionDescriptions")
    entries = re.findall(r"### (\w+)\n\n.*\n\n(.*)\n\n.*\n.*\n((?:\|.*\n)+)", reference)
    assert len(entries) == reference.count("###") > 30
    for name, text, table in entries:
        shown = {field.Name: field.Value for field in descriptions.getByName(name)}
        assert shown["Description"] == text
        listed = re.findall(r"`(.*?)` \| (.*) \|", table)
        assert {argument.Description for argument in shown["Arguments"]} == {meaning for _, meaning in listed}
        assert [argument.Name for argument in shown["Arguments"]][:len(listed) - 1] == list(dict(listed))[:-1]


@pytest.mark.parametrize("kind", TYPES)
def test_plane_stiffness(sheet, kind):
    k, T = hinged(kind, rigid_stiffness()), transformation(-53)
    close(sheet.array(f'STIFF_LOCAL({E};{A};{Iy};{L};"{kind}")'), k)
    close(sheet.array(f'STIFF_GLOBAL({E};{A};{Iy};{L};-53;"{kind}")'), T.T @ k @ T)
    alpha = L / (3 * E * Iy)
    close(sheet.array(f'STIFF_FROM_FLEX({L / E / A};{alpha};{alpha};{alpha / 2};{L};"{kind}")'), k)
    with_shear = rigid_stiffness(shear=12 * E * Iy / (90 * L**2))
    close(sheet.array(f'STIFF_LOCAL({E};{A};{Iy};{L};"{kind}";90)'), hinged(kind, with_shear, with_shear))


def test_axial_bar_and_transformation(sheet):
    assert sheet.array("STIFF_AXIAL(200;3;2)") == [[300, -300], [-300, 300]]
    close(sheet.array("FRAME_TRANSFORM(30)"), transformation(30))
    assert sheet.array("FRAME_TRANSFORM(-90)")[0] == [0, -1, 0, 0, 0, 0]
    close(sheet.array(f'STIFF_LOCAL({E};{A};0;{L};"both")'), hinged("K-K", rigid_stiffness()))


@pytest.mark.parametrize("kind", TYPES)
def test_primary_forces_of_table_8_1(sheet, kind):
    a, b, n, q, M, EI = 2, L - 2, 3, 11, 13, E * Iy
    rigid = {
        f"FEF_POINT(3;11;{a};{L};@)": point_primary(3, 11, a),
        f"FEF_MOMENT({M};{a};{L};@)": numpy.array([0, -6 * a * b / L**3, b * (2 * L - 3 * b) / L**2,
                                                   0, 6 * a * b / L**3, a * (2 * L - 3 * a) / L**2]) * M,
        f"FEF_MOMENT({M};{L};{L};@)": [0, 0, 0, 0, 0, -M],
        f"FEF_UNIFORM({n};{q};{L};@)": numpy.array([-n, -q, q * L / 6, -n, -q, -q * L / 6]) * L / 2,
        f"FEF_UNIFORM({n};{q};{L};@;{L / 2})": [-n * L / 8, -3 * q * L / 32, 5 * q * L**2 / 192,
                                                -3 * n * L / 8, -13 * q * L / 32, -11 * q * L**2 / 192],
        f"FEF_UNIFORM({n};{q};{L};@;;{a})":
            [quad(lambda x: point_primary(n, q, x)[i], 0, a)[0] for i in range(6)],
        f"FEF_TRAPEZOID(2;5;{L};@;;;1;4)": [-6 * L / 6, -29 * L / 20, 16 * L**2 / 60,
                                            -9 * L / 6, -41 * L / 20, -19 * L**2 / 60],
        f"FEF_THERMAL({E};{A};{Iy};0.5;0.01;2;8;{L};@)":
            [E * A * 0.02, 0, EI * 0.16, -E * A * 0.02, 0, -EI * 0.16],
    }
    for formula, vector in rigid.items():
        close(sheet.array(formula.replace("@", f'"{kind}"')), hinged(kind, vector))
    alpha, phi = L / (3 * EI), q * L**3 / (24 * EI)
    terms = [L / E / A, alpha, alpha, alpha / 2,
             n * L**2 / (2 * E * A), phi, phi, n * L, -q * L / 2, -q * L / 2, L]
    close(sheet.array(f'FEF_FROM_FLEX({";".join(map(str, terms))};"{kind}")'),
          hinged(kind, rigid[f"FEF_UNIFORM({n};{q};{L};@)"]))


def test_part_span_trapezoid_and_rounding_at_the_end(sheet):
    close(sheet.array("FEF_TRAPEZOID(2;8;6;;1;4)"), [0, -8.16389, 10.86667, 0, -6.83611, -9.88333], 1e-6)
    close(sheet.array("FEF_POINT(0;10;0.2;0.3-0.1)"), [0, 0, 0, 0, -10, 0])


def test_the_textbook_frame_in_one_formula(sheet):
    gamma = math.degrees(math.atan2(4, 3))
    codes = ["{0;0;0;1;2;3}", "{1|2|3|4|5|0}", "{4;5;0;0;0;0}"]
    k = ["STIFF_GLOBAL(24e9;0.24;0.0072;4;-90)", 'STIFF_GLOBAL(24e9;0.12;0.0009;2;0;"V-K")',
         f'STIFF_GLOBAL(24e9;0.12;0;5;{gamma};"K-K")']
    primary = ["MMULT(TRANSPOSE(FRAME_TRANSFORM(-90));FEF_UNIFORM(0;8000;4))",
               'FEF_POINT(0;4000;1;2;"V-K")+FEF_THERMAL(24e9;0.12;0.0009;0.3;1e-5;2;8;2;"V-K")',
               f'MMULT(TRANSPOSE(FRAME_TRANSFORM({gamma}));FEF_POINT(8000;6000;2.5;5;"K-K"))']
    K, R = (f"FRAME_ASSEMBLE(5;{';'.join(f'{m};{c}' for m, c in zip(parts, codes))})"
            for parts in (k, primary))
    close(sheet.entered(f"MMULT(MINVERSE({K});{{0|0|-4000|-10000|6000}}-{R})", 5, 1), FRAME_R, 1e-8)


def test_single_numbers_assemble_as_springs_or_loads(sheet):
    assert sheet.array("FRAME_ASSEMBLE(2;{1;2|3;4};{2;1};10;1)") == [[14, 3], [2, 1]]
    assert sheet.array("FRAME_ASSEMBLE(2;10;1;{1;2;3};{2;0;2})") == [[10], [4]]


def test_thirty_ranges_assemble_inside_an_array_formula(book):
    put(book.scratch, "A1", [[1, -1, 1], [-1, 1, 2]])
    assert book.entered(f"FRAME_ASSEMBLE(2{';A1:B2;C1:C2' * 30})", 2, 2) == [[30, -30], [-30, 30]]


HAUNCH = "30;0.4;0.5;7;2;0.9;3;0.7"


def haunch_integral(function, power):
    """Of function(x) over E A (power 1) or E I (power 3)."""
    def depth(x):
        return numpy.interp(x, [0, 2, 4, 7], [0.9, 0.5, 0.5, 0.7])
    stiffness = 30 * 0.4 / (12 if power == 3 else 1)
    return quad(lambda x: function(x) / (stiffness * depth(x)**power), 0, L, points=[2, 3, 4])[0]


def haunch_terms(N, M, R, Za, Zb):
    return [haunch_integral(N, 1), haunch_integral(lambda x: M(x) * (1 - x / L), 3),
            haunch_integral(lambda x: M(x) * x / L, 3), R, Za, Zb]


def test_haunches(sheet):
    shapes = [lambda x: (1 - x / L)**2, lambda x: (x / L)**2, lambda x: x / L * (1 - x / L)]
    close(sheet.array(f"HAUNCH_FLEX({HAUNCH})"),
          [haunch_integral(lambda x: 1, 1)] + [haunch_integral(shape, 3) for shape in shapes], 1e-9)
    close(sheet.array(f"HAUNCH_TRAPEZOID({HAUNCH};5;5;;;2;2)"),
          haunch_terms(lambda x: 2 * (L - x), lambda x: 2.5 * x * (L - x), 14, -17.5, -17.5), 1e-9)
    close(sheet.array(f"HAUNCH_POINT({HAUNCH};2;7;0;3)"),
          haunch_terms(lambda x: 2 * (x < 3), lambda x: min(4 * x, 3 * (L - x)), 2, -4, -3), 1e-9)
    curvature = 0.01 * 8 * 30 * 0.4  # times 1/(E A) gives alpha dT1 / depth
    close(sheet.array(f"HAUNCH_THERMAL({HAUNCH};0.01;2;8)"),
          [0.14, haunch_integral(lambda x: curvature * (1 - x / L), 1),
           haunch_integral(lambda x: curvature * x / L, 1), 0, 0, 0], 1e-9)


def test_haunch_terms_feed_the_flexibility_form(sheet):
    plain = f"30;0.4;0.5;{L};0;0;0;0"
    terms = [f"INDEX(HAUNCH_FLEX({plain});{i + 1})" for i in range(4)]
    terms += [f"INDEX(HAUNCH_POINT({plain};3;11;0;2);{i + 1})" for i in range(6)]
    close(sheet.array(f"FEF_FROM_FLEX({';'.join(terms)};{L})"), point_primary(3, 11, 2))


def test_section_properties(sheet):
    close(sheet.array('SECTION_PROPS("rectangle";1;2)'), [2, 8 / 12, 2 / 12, 0.4574], 1e-4)
    close(sheet.array('SECTION_PROPS("tube";0;4;1)'), numpy.array([3, 15 / 4, 15 / 4, 15 / 2]) * math.pi)
    close(sheet.array('SECTION_PROPS("I";10;20;1;2)'),
          [56, (10 * 20**3 - 9 * 16**3) / 12, (4 * 10**3 + 16) / 12, (2 * 10 * 8 + 16) / 3])


def space_stiffness(shear_y=0.0, shear_z=0.0):
    k = numpy.zeros((12, 12))
    k[numpy.ix_([0, 2, 4, 6, 8, 10], [0, 2, 4, 6, 8, 10])] = rigid_stiffness(shear=shear_z)
    flip = numpy.diag([1, 1, -1, 1, 1, -1])
    about_z = [3, 1, 5, 9, 7, 11]
    k[numpy.ix_(about_z, about_z)] = flip @ rigid_stiffness(G * J, E * Iz, shear_y) @ flip
    return k


def rolled_axes(degrees):
    x = (END - START) / L
    y = numpy.cross([0, 0, 1], x) / math.hypot(*x[:2])
    y = math.cos(math.radians(degrees)) * y + math.sin(math.radians(degrees)) * numpy.cross(x, y)
    return numpy.array([x, y, numpy.cross(x, y)])


def test_space_stiffness_and_the_three_orientations(sheet):
    close(sheet.array(f"STIFF_LOCAL_3D({SECTION};{L};;40;90)"),
          space_stiffness(12 * E * Iz / (40 * L**2), 12 * E * Iy / (90 * L**2)))
    close(sheet.array(f"FRAME_ROTATION({ENDS})"), rolled_axes(0))
    R = rolled_axes(30)
    side, T = 2 * R[1] + 5 * R[0], numpy.kron(numpy.eye(4), R)
    for orientation in ["30", f";{inline(side)}", f";;{inline([START + side])}"]:
        close(sheet.array(f"FRAME_ROTATION({ENDS};{orientation})"), R)
        close(sheet.array(f"FRAME_TRANSFORM_3D({ENDS};{orientation})"), T)
        close(sheet.array(f"STIFF_GLOBAL_3D({SECTION};{ENDS};;{orientation})"), T.T @ space_stiffness() @ T)
    x = R[0]
    close(numpy.array(sheet.array(f'STIFF_GLOBAL_3D({E};0;{A};0;0;0;{ENDS};"K-K")'))[:6, :6],
          numpy.kron([[1, 0], [0, 0]], E * A / L * numpy.outer(x, x)))


def test_the_cantilever_and_the_transfer_matrix_give_the_stiffness(sheet):
    B = numpy.array(sheet.array(f"CANTILEVER_B({SECTION};{ENDS};30)"))
    link = numpy.hstack([numpy.eye(6), -numpy.array(sheet.array(f"FRAME_TRANSFER({ENDS})"))])
    T = numpy.kron(numpy.eye(4), rolled_axes(30))
    close(link.T @ numpy.linalg.inv(B) @ link, T.T @ space_stiffness() @ T, 1e-10)
    C = numpy.array(sheet.array(f"CANTILEVER_C({SECTION};{{0;0;0}};{{{L};0;0}})"))
    close(C[numpy.ix_([2, 4], [2, 4])], numpy.array([[L**4 / 8, L**3 / 3], [L**3 / 6, L**2 / 2]]) / (E * Iy))


def test_skew_spring(sheet):
    R = numpy.kron(numpy.eye(2), rolled_axes(30))
    close(sheet.array(f"STIFF_SPRING({{1;2;3;4;5;0}};{inline(3 * R[0, :3])};{inline(R[0, :3] + R[1, :3])})"),
          R.T @ numpy.diag([1, 2, 3, 4, 5, 0]) @ R)


def test_hooke_and_von_mises(sheet):
    compliance = numpy.diag([1.3] * 3 + [2.6] * 3) / E
    compliance[:3, :3] -= 0.3 / E
    solid, plane = numpy.linalg.inv(compliance), numpy.ix_([0, 1, 3], [0, 1, 3])
    for state, matrix in {"solid": solid, "axisymmetric": solid[:4, :4], "plane strain": solid[plane],
                          "Plane stress": numpy.linalg.inv(compliance[plane])}.items():
        close(sheet.array(f'HOOKE({E};0.3;"{state}")'), matrix)
    assert sheet.value("VON_MISES({3;0;2})") == pytest.approx(math.sqrt(21))
    assert sheet.value("VON_MISES({3|3|3|2})") == pytest.approx(math.sqrt(12))
    assert sheet.value("VON_MISES({1;0;0;0;2;2})") == pytest.approx(5)


def test_a_triangle_and_a_tetrahedron(sheet):
    B = numpy.array([[-1 / 2, 0, 1 / 2, 0, 0, 0], [0, -1, 0, 0, 0, 1], [-1, -1 / 2, 0, 1 / 2, 1, 0]])
    D = E / 0.91 * numpy.array([[1, 0.3, 0], [0.3, 1, 0], [0, 0, 0.35]])
    triangle, r = '"T3";{0;0|2;0|0;1}', numpy.array([1.0, 2, 4, -1, 3, 5])
    close(sheet.array(f'ELEMENT_STIFFNESS({triangle};{E};0.3;"plane stress";0.1)'), 0.1 * B.T @ D @ B)
    sx, sy, txy = D @ B @ r
    for displacements in (r, r.reshape(3, 2)):
        close(sheet.array(f'ELEMENT_STRESS({triangle};{inline(displacements)};{E};0.3;"plane stress")'),
              [sx, sy, 0, txy, 0, 0])
    corners = numpy.vstack([[0, 0, 0], numpy.eye(3)])
    gradient = numpy.array([[1, 2, 3], [4, 5, 6], [7, 8, 10]])
    close(sheet.array(f'ELEMENT_STRAIN("TET4";{inline(corners)};{inline(corners @ gradient.T)};{E};0.3)'),
          [1, 5, 10, 6, 14, 10])


def test_strain_at_a_node_of_a_quadrilateral(sheet):
    bent = '"Q4";{0;0|1;0|1;1|0;1};{0;0|0;0|1;0|0;0};1;0;"plane strain"'  # u = x y
    close(sheet.array(f"ELEMENT_STRAIN({bent};2)"), [0, 0, 0, 1, 0, 0])
    close(sheet.array(f"ELEMENT_STRAIN({bent})"), [0.5, 0, 0, 0.5, 0, 0])


@pytest.mark.parametrize("count", [6, 15])
def test_strains_from_measured_displacements(sheet, count):
    x, y = numpy.random.default_rng(count).uniform(0, 5, (2, count))
    moved = numpy.column_stack([x * x + 3 * y, 2 * x * y - y])
    close(sheet.array(f"STRAIN_FIT({inline(numpy.column_stack([x, y]))};{inline(moved)};1;2)"),
          [2, 1, 7], 1e-9)


def test_hand_check(book):
    put(book.scratch, "A1", [[1234.9, 1230], [-12765.489, None], ["?", 1e-3]])
    exact = "{1234.56;1234.56|-12756.38;5|1;0}"
    assert book.array(f"HAND_CHECK(A1:B3;{exact})") == [["ok", "ok"], ["wrong", ""], ["wrong", "ok"]]
    assert book.array(f"HAND_CHECK(A1:B3;{exact};0.01)")[1] == ["ok", ""]
    assert book.array("HAND_CHECK({1;-2};{1|2};D1)") == [["ok", "wrong"]]


def test_an_empty_cell_as_an_optional_argument_is_not_given(sheet):
    for with_empty, without in [("STIFF_LOCAL(2;3;4;5;A1;A2)", "STIFF_LOCAL(2;3;4;5)"),
                                ('FEF_TRAPEZOID(1;2;5;"";A1;A2;A3:A3;A4)', "FEF_TRAPEZOID(1;2;5)"),
                                (f"FRAME_ROTATION({ENDS};A1;A2;A3)", f"FRAME_ROTATION({ENDS})")]:
        assert sheet.array(with_empty) == sheet.array(without)


@pytest.mark.parametrize("formula, words", [
    ("STIFF_AXIAL(A1;1;1)", "E must be above zero"),
    ('STIFF_AXIAL(1;"12";1)', "A is text"),
    ("STIFF_AXIAL(1;1;{1;2})", "L must be one value"),
    ("STIFF_AXIAL(1e300;1e300;1)", "too large"),
    ("STIFF_AXIAL(1e-300;1;1)", "too small"),
    ("STIFF_LOCAL(1;1;A1;1)", "I must be above zero"),
    ('STIFF_LOCAL(1;1;1;1;"V-X")', "type must be one of none"),
    ("STIFF_LOCAL(1;1;1;1;90)", "type must be a name"),
    ("STIFF_LOCAL(1;1;1;1;;-1)", "GAs must be above zero"),
    ('STIFF_GLOBAL(1;1;1;1;"")', "gamma is empty"),
    ("STIFF_FROM_FLEX(1;1;1;1;1)", "must exceed"),
    ('STIFF_FROM_FLEX(1;0;1;0;1;"V-K")', "alpha_ab must be above zero"),
    ("FEF_POINT(0;1;6;5)", "a must be between 0 and L"),
    ("FEF_UNIFORM(0;1;5;;3;2)", "from must be less than to"),
    ("FEF_UNIFORM(0;1;5;;-1)", "from must be between"),
    ("FEF_THERMAL(1;1;1;A1;1;0;8;5)", "h must be above zero"),
    ("FEF_THERMAL(1;1;1;1;A1;2;8;5)", "alpha must not be zero"),
    ("HAUNCH_FLEX(1;1;1;5;3;2;3;2)", "overlap"),
    ("HAUNCH_FLEX(1;1;1;5;3;A1;0;0)", "both haunch_start and depth_start"),
    ('SECTION_PROPS("box";1;1)', "tw"),
    ('SECTION_PROPS("circle";0;1;0.1)', "no tw"),
    ("FRAME_ASSEMBLE(2;{1;2};{1;3})", "codes1 holds 3"),
    ("FRAME_ASSEMBLE(2;{1;2};{1;1.5})", "whole numbers"),
    ("FRAME_ASSEMBLE(2;{1;2};A1:A2)", "row 1, column 1 of codes1 is empty"),
    ("FRAME_ASSEMBLE(2;{1;2;3};{1;2})", "a number for each of its rows"),
    ("FRAME_ASSEMBLE(2;{1;2};{1;2};{1;2})", "k2 has no code numbers"),
    ("FRAME_ASSEMBLE(2;{1;2};{1;2};{1;2|3;4};{1;2})", "not both"),
    ("FRAME_ASSEMBLE(1e9;1;1)", "n must be a whole number"),
    ("FRAME_ROTATION({1;2;3};{1;2;3})", "same point"),
    ("FRAME_ROTATION({1;2};{1;2;3})", "start must be a row or a column of 3"),
    ("FRAME_ROTATION({0;0;0};{1;2;3};;{2;4;6})", "along the member"),
    ("FRAME_ROTATION({0;0;0};{1;2;3};30;{1;0;0})", "only one of"),
    ("STIFF_LOCAL_3D(1;1;1;1;1;A1;1)", "J must be above zero"),
    ("STIFF_SPRING({1;1;1;1;1;-1};{1;0;0};{0;1;0})", "negative"),
    ('HOOKE(1;0.5;"plane strain")', "nu must be"),
    ("HOOKE(1;0.3;A1)", "state must be a name"),
    ('ELEMENT_STIFFNESS("T3";{0;0|1;0|0;1};1;0.3)', "needs a state"),
    ('ELEMENT_STIFFNESS("Q4";{0;0|1;0|0;1|1;1};1;0.3;"plane stress")', "is folded"),
    ('ELEMENT_STIFFNESS("Q4";{0;0|1;0|0;1};1;0.3;"plane stress")', "4 rows of 2"),
    ("VON_MISES({1;2})", "stresses must be"),
    ("STRAIN_FIT({0;0|1;0|0;1};{0;0|1;0|0;1};0;0)", "six"),
    ("HAND_CHECK({1;2};{1;2;3})", "mine is 1 by 2"),
    ("HAND_CHECK(1;2;5)", "tolerance must be below 1"),
])
def test_bad_arguments_give_an_error_and_words(sheet, formula, words):
    assert words in sheet.refusal(formula)


def test_an_error_spreads_through_other_formulas(sheet):
    for formula in ["SUM(@)", "MAX(@)", "INDEX(@;2;1)", "INDEX(@;2;2)", "INDEX(@;5;1)", "2*@", "MDETERM(@)",
                    "FRAME_ASSEMBLE(2;@;{1;2})", "HAND_CHECK({1;2|3;4};@)"]:
        assert sheet.plain(formula.replace("@", "STIFF_LOCAL(0;1;1;1)"))[0] != 0, formula


def test_random_arguments_never_crash_calc(sheet):
    signatures = re.findall(r"^    (\w+)\((.*)\)$", (ROOT / "docs/functions.md").read_text(), re.MULTILINE)
    pool = ["", "0", "-1", "1e39", "1e-39", "0.3", '"x"', '"K-V"', '"T3"', "A1", "A1:B3", "{1;2;3}",
            "{0|0|1}", "{0;0|1;0|0;1}", "1/0", "{1;2}/0"] + ["1", "2"] * 8
    generator = random.Random(3)
    cells = sheet.scratch.getCellRangeByPosition(4, 0, 3 + len(signatures), 99)
    cells.FormulaArray = [[f"={name}({';'.join(generator.choice(pool) for _ in arguments.split(';'))})"
                           for name, arguments in signatures] for _ in range(100)]
    numbers = [value for row in cells.DataArray for value in row if isinstance(value, float)]
    cells.clearContents(16)
    assert len(numbers) > 50 and all(map(math.isfinite, numbers))
