"""The three templates against hand calculations, and the limits on beds and kept lengths."""
import math

import numpy as np
import pytest

from support.product import TEMPLATES, Solved, refusal, run


@pytest.mark.parametrize("name", ["diaphragms", "foundation-beam", "slope-deflection"])
def test_a_template_solves_without_a_warning(name, tmp_path):
    assert "warning" not in run("solve", TEMPLATES / f"{name}.xlsx", "-o", tmp_path / "out.xlsx").stderr


def test_the_portal_is_that_of_the_slope_deflection_equations():
    column, beam, h, fixed_end = 20000 / 4, 40000 / 6, 4, 20 * 6**2 / 12
    K = [[4 * column + 4 * beam, 2 * beam, 6 * column / h],
         [2 * beam, 4 * column + 4 * beam, 6 * column / h],
         [6 * column / h, 6 * column / h, 24 * column / h**2]]
    phi_B, phi_C, sway = np.linalg.solve(K, [-fixed_end, fixed_end, 24])
    solved = Solved(TEMPLATES / "slope-deflection.xlsx")
    B, C = (solved.row("displacements", node=node) for node in "BC")
    assert [B["φ"], C["φ"], B["u"], C["u"]] == pytest.approx([phi_B, phi_C, sway, sway], rel=1e-12)
    assert B["v"] == C["v"] == 0


def test_the_footings_pressure_adds_up_to_its_loads():
    rows = Solved(TEMPLATES / "foundation-beam.xlsx").rows("internal-forces", case="Q")
    p = np.array(list({row["position"]: row["p"] for row in rows}.values()))
    simpson = 0.5 / 3 * (p[0] + 4 * p[1::2].sum() + 2 * p[2:-1:2].sum() + p[-1])
    assert simpson == pytest.approx(600, rel=1e-4)


def test_the_floors_of_the_building_turn_as_rigid_bodies():
    solved = Solved(TEMPLATES / "diaphragms.xlsx")
    middle, corner = (solved.row("displacements", case="WY", node=node) for node in ("floor 2", "C2.2"))
    assert middle["φz"] > 0  # the wall holds the side x = 0 back
    assert [corner["u"], corner["v"]] == pytest.approx(
        [middle["u"] - 4000 * middle["φz"], middle["v"] + 6000 * middle["φz"]], rel=1e-12)


def rail(length, analysis):
    """λ is 1."""
    return {"Settings": [{"setting": "analysis", "value": analysis}],
            "Nodes": [{"id": 1, "x": 0, "support": "pinned"}, {"id": 2, "x": length, "support": "roller"}],
            "Members": [{"id": 1, "start": 1, "end": 2, "E": 1, "A": 1e8, "I": 1, "foundation": 4,
                         "density": 1e-8}],
            "Loads": [{"member": 1, "at": length / 2, "Fz": 1}]}


def test_a_very_long_bed_is_as_exact_as_a_short_one():
    solved = Solved(rail(10000, "linear"))
    assert solved.row("extremes", quantity="M")["max"] == pytest.approx(1 / 4, rel=1e-12)


@pytest.mark.parametrize("length, analysis", [(20000, "linear"), (150, "second order"), (150, "modal")])
def test_a_bed_that_is_too_long_is_refused_by_cell(length, analysis):
    said = refusal(rail(length, analysis))
    assert "Members!A2" in said and "divide" in said


def semicircle(segments):
    return {"Settings": [{"setting": "axial deformation", "value": "no"}],
            "Nodes": [{"id": i, "x": -math.cos(math.pi * i / segments), "y": math.sin(math.pi * i / segments),
                       "support": "pinned" if i in (0, segments) else None} for i in range(segments + 1)],
            "Members": [{"id": i, "start": i, "end": i + 1, "EI": 1e5} for i in range(segments)],
            "Loads": [{"node": segments // 2, "Fy": -1}]}


def test_an_arch_that_keeps_its_length_has_the_textbooks_thrust():
    assert Solved(semicircle(100)).row("reactions", node=0)["Rx"] == pytest.approx(1 / math.pi, rel=2e-4)


def test_an_arch_of_too_many_kept_lengths_is_refused():
    assert "give them areas" in refusal(semicircle(3000))


def rafter(rise_of_middle):
    return {"Settings": [{"setting": "axial deformation", "value": "no"}],
            "Nodes": [{"id": 1, "x": 0, "y": 0, "support": "pinned"}, {"id": 2, "x": 3, "y": rise_of_middle},
                      {"id": 3, "x": 6, "y": 2 / 3, "support": "pinned"}],
            "Members": [{"id": i, "start": i, "end": i + 1, "EI": 1e5} for i in (1, 2)],
            "Loads": [{"node": 2, "Fy": -10}]}


def test_rounded_coordinates_do_not_lock_a_rafter():
    solved = Solved(rafter(0.333))
    assert solved.row("extremes", member=1, quantity="M")["max"] == pytest.approx(10 * 6 / 4, rel=1e-3)
    assert "taken as in line" in solved.messages


def test_a_slight_kink_that_locks_is_warned_of():
    solved = Solved(rafter(0.38))
    assert solved.row("displacements", node=2)["v"] == 0
    assert "flat arch" in solved.messages
