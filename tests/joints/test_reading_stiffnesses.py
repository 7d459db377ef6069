"""EI, EA and GJ in place of their factors, and members without an area."""
import pytest

from support.product import Solved, refusal

UNITS = [["force", "kN"], ["length", "m"]]


def cantilever(member, *loads, **sheets):
    """2 long, with z down."""
    return {"Nodes": [{"id": "a", "x": 0, "support": "fixed"}, {"id": "b", "x": 2}],
            "Members": [{"id": "m", "start": "a", "end": "b", **member}],
            "Loads": list(loads) or [{"node": "b", "Fz": 3}], **sheets}


PULLED = {"node": "b", "Fx": 5, "Fz": 3}


@pytest.mark.parametrize("member, sheets", [
    ({"EI": 800, "EA": 6e4}, {}),
    ({"E": 2e7, "EI": 800, "EA": 6e4}, {}),
    ({"E": 2e7, "EI": 800, "A": 3e-3}, {}),
    ({"I": 4e-5, "EI": 800, "A": 3e-3}, {}),
    ({"A": 3e-3, "EA": 6e4, "EI": 800}, {}),
    ({"Flexural rigidity": 800, "AE": 6e4}, {}),
    ({"EI [kN·m²]": 800, "EA [MN]": 60}, {"Settings": UNITS}),
    ({"EI [Nmm2]": 8e11, "EA [kN]": 6e4, "E [GPa]": 20}, {"Settings": UNITS}),
    ({"section": "s"}, {"Sections": [{"id": "s", "EI kNm2": 800, "EA": 6e4}], "Settings": UNITS}),
])
def test_products_give_the_closed_form(member, sheets):
    solved = Solved(cantilever(member, PULLED, **sheets))
    tip = solved.row("displacements", node="b")
    assert (tip["u"], tip["w"]) == pytest.approx((5 * 2 / 6e4, 3 * 2**3 / (3 * 800)), rel=1e-12)
    assert solved.messages == ""


@pytest.mark.parametrize("torsion", [{"GJ": 300}, {"GJ": 300, "G": 1e7}, {"GJ": 300, "J": 1e-4}])
def test_products_in_space(torsion):
    model = cantilever({"EIy": 800, "EIz": 500, "EA": 6e4, **torsion}, {**PULLED, "Fy": 1, "Mx": 6})
    for node in model["Nodes"]:
        node.update(y=0, z=0)
    solved = Solved(model)
    tip = solved.row("displacements", node="b")
    assert (tip["v"], tip["w"], tip["φx"]) == pytest.approx((8 / 1500, 24 / 2400, 12 / 300), rel=1e-12)
    shown = solved.row("properties")
    assert (shown["EIy"], shown["EIz"], shown["GJ"]) == pytest.approx((800, 500, 300))
    assert (shown["G"] is None) == (shown["J"] is None) == (len(torsion) == 1)


def test_nothing_is_invented_without_e():
    solved = Solved(cantilever({"EA": 6e4, "EI": 800, "fy": 1}, {"node": "b", "Fx": 5}, Settings=UNITS))
    assert solved.row("properties") == {"member": "m", "section": None, "material": None, "E": None,
                                        "A": None, "I": None, "mass": None, "EA": 6e4, "EI": 800}
    assert solved.row("member stresses")["σ max"] is None


@pytest.mark.parametrize("helper, is_warned", [
    ({"EI": 800, "EA": 6e4}, False), ({"EI": 802}, False), ({"EI": 0.8}, True), ({"EA": "see notes"}, True),
    ({"EI [kNm2]": 800}, True), ({"EIz": 5}, True), ({"EI": -1}, True),
])
def test_the_user_s_own_products_change_nothing(helper, is_warned):
    plain = {"E": 2e7, "A": 3e-3, "I": 4e-5}
    solved = Solved(cantilever({**plain, **helper}, PULLED))
    for table in "displacements", "properties":
        assert solved.table(table) == Solved(cantilever(plain, PULLED)).table(table)
    assert ("is not read" in solved.messages) == is_warned


@pytest.mark.parametrize("member, load, words", [
    ({"EI": 800, "I": 4e-5, "EA": 6e4, "A": 1}, PULLED, "another E"),
    ({"EI": "2EI"}, PULLED, "2 for 2EI"),
    ({"E": 1, "A": 1, "I": "rigid"}, PULLED, "only A and EA can be rigid"),
    ({"EA": 6e4, "I": 4e-5}, PULLED, "E is needed"),
    ({"EA": 6e4}, PULLED, "EI is needed"),
    ({"EI": 800, "width": 0.2, "depth": 0.3, "depth2": 0.4}, PULLED, "taper"),
    ({"EI": 800, "As": 1e-3, "nu": 0.3}, PULLED, "nu says nothing without E"),
    ({"EI": 800}, PULLED, "EA is needed, as a load acts along the beam"),
    ({"E": 2e7, "I": 4e-5}, PULLED, "A is needed, as a load acts along the beam"),
    ({"E": 2e7, "I": 4e-5, "alpha": 1e-5}, {"member": "m", "dT": 10}, "A is needed"),
    ({"E": 2e7, "I": 4e-5}, {"node": "a", "u": 0.01}, "A is needed"),
    ({"E": 2e7, "I": 4e-5, "ez": 0.1}, {"node": "b", "Fz": 1}, "off the line"),
    ({"E": 2e7, "I": 4e-5, "density": 2.5}, {"gz": 10}, "density gives it mass"),
    ({"EI": 800, "EA": 6e4, "density": 2.5}, {"member": "m", "gz": 10}, "A and E are needed"),
])
def test_what_is_lacking_is_asked_for(member, load, words):
    said = refusal(cantilever(member, load))
    assert words in said and "Members!" in said and len(said.splitlines()) == 1, said


def test_a_support_at_an_angle_needs_the_area():
    model = cantilever({"EI": 800})
    model["Nodes"][1].update(support="roller", angle=30)
    assert "at an angle to the beam" in refusal(model)


def test_a_frame_needs_its_axial_stiffness():
    model = cantilever({"EI": 800})
    model["Nodes"] = [{**node, "z": 0} for node in model["Nodes"]] + [{"id": "c", "x": 2, "z": 2}]
    model["Members"].append({"id": "n", "start": "b", "end": "c", "EI": 800})
    assert "set axial deformation to no" in refusal(model)
    tip = Solved({**model, "Settings": [["axial deformation", "no"]]}).row("displacements", node="c")
    assert tip["w"] == pytest.approx(3 * 2**3 / 2400, rel=1e-12)


@pytest.mark.parametrize("member", [{"EI": 840}, {"material": "S355", "I [cm4]": 400}])
def test_a_straight_beam_needs_no_area(member):
    solved = Solved(cantilever(member, Settings=UNITS))
    assert solved.row("displacements", node="b")["w"] == pytest.approx(8 / 840, rel=1e-12)
    assert solved.messages == ""
    assert solved.row("properties")["A"] is None and solved.row("member stresses")["σ max"] is None


def test_relative_stiffnesses_draw_no_warning():
    solved = Solved(cantilever({"EI": 2}))
    assert solved.row("displacements", node="b")["w"] == pytest.approx(4, rel=1e-12)
    assert "warning" not in solved.messages


@pytest.mark.parametrize("word", ["rigid", "inf", "∞"])
def test_a_rigid_member_weighs_what_its_section_does(word):
    model = cantilever({"section": "s", "E": 2e7, "A": word, "density": 2.5}, {"gz": 10},
                       {"node": "b", "Fx": 5}, Sections=[{"id": "s", "A": 0.1, "I": 1e-3}])
    tip = Solved(model).row("displacements", node="b")
    assert tip["u"] == 0 and tip["w"] == pytest.approx(2.5 * 2**4 / (8 * 2e4), rel=1e-12)
