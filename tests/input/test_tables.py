"""Tables that refer to each other say the same as values typed in place."""
import random

import pytest

from support.portal import assert_refused, assert_same, assert_warned, bracket, portal, put, strip
from support.product import Solved


def test_a_members_own_value_wins_over_its_material_and_section():
    model = portal()
    model["Members"] = [["id", "start", "end", "material", "section", "A", "I"], ["ab", "a", "b", "steel", 1],
                        ["bc", "b", "c", "Steel", "1", 0.005, 6e-5], ["cd", "c", "d", "steel", 1]]
    model["Materials"] = [["material", "E"], ["timber", 1e7], ["steel", 2.1e8]]
    model["Sections"] = [["id", "A", "I"], [1, 0.006, 8e-5]]
    assert_same(model, portal())


def test_a_members_own_nu_wins_over_its_materials_g():
    model = put(bracket(), "Members", 2, G=None, nu=0.25, material="m")
    assert_same(put(model, "Materials", 2, id="m", G=1), bracket())


def test_a_material_and_a_section_may_not_disagree():
    model = put(bracket(), "Members", 2, E=None, material="m", section="s")
    put(put(model, "Materials", 2, id="m", E=1), "Sections", 2, id="s", E=2)
    assert_refused(model, "Materials!B2", "also given in Sections!B2")


def test_a_catalogues_g_is_not_taken_for_the_shear_modulus():
    model = put(bracket(), "Members", 2, G=None, material="m", section="s")
    put(put(model, "Materials", 2, id="m", nu=0.3), "Sections", 2, id="s", G=42.2)
    assert_refused(model, "Sections!B2", "shear modulus")


@pytest.mark.parametrize("axis, down", [("z", 1), ("y", -1)])
def test_depth_lies_in_the_plane(axis, down):
    solved = Solved({"Nodes": [{"id": 1, "x": 0, axis: 0, "support": "fixed"}, {"id": 2, "x": 2, axis: 0}],
                     "Members": [{"id": 1, "start": 1, "end": 2, "E": 1e7, "b": 0.1, "h": 0.3}],
                     "Loads": [{"node": 2, f"F{axis}": 5 * down}]})
    sag = solved.row("Displacements", node=2)["w" if axis == "z" else "v"] * down
    assert sag == pytest.approx(5 * 2**3 / (3 * 1e7 * 0.1 * 0.3**3 / 12), rel=1e-12)


def test_a_joint_without_stiffness_is_a_hinge():
    assert_same(put(portal(), "Members", 3, kphi_end=0), put(portal(), "Members", 3, hinge="V-K"))


def test_a_members_type_is_its_hinge_unless_it_is_a_label():
    assert_same(put(portal(), "Members", 3, Type="v-k"), put(portal(), "Members", 3, hinge="end"))
    assert_warned(put(portal(), "Members", 3, type="B12"), "Members!G1", "not read")


def test_rows_of_supports_add_up():
    model = put(put(portal(), "Nodes", 2, support="u"), "Nodes", 5, support=None)
    model["Supports"] = [["node", "support", "ku"], ["a", "w φ"], ["d", "pinned"], ["c", None, 300],
                         ["c", None, 200]]
    assert_same(model, put(portal(), "Nodes", 4, ku=500))


def test_element_nodes_in_columns():
    model = strip()
    model["Elements"] = [["id", "type", "n1", "n2", "n3", "n4", "n5", "E", "G"],
                         [1, "q4", 1, 2, 5, 4, 0, 1000, 400],
                         [2, "Q4", 2, 3, 6, 5, None, 1000, 400]]
    assert_same(model, strip())


def grouped_strip():
    model = put(strip(), "Nodes", 5, support=None)
    model["Groups"] = [["group", "element", "face"], ["left", 1, "1 4"], ["right", 2, "3 6"], ["all", 1],
                       ["all", 2],
                       ["right", 2, "6 3"]]
    model["Supports"] = [["node", "support"], ["left", "u"]]
    return model


@pytest.mark.parametrize("load", [{"element": "right", "px": 10}, {"element": "Right", "p": -10},
                                  {"node": "right", "Fx": 5}])
def test_a_group_is_loaded_once_in_each_of_its_parts(load):
    solved = Solved({**grouped_strip(), "Loads": [load]})
    assert solved.row("Displacements", node=6)["u"] == pytest.approx(2 * 10 / 1000, rel=1e-12)


def test_a_group_of_elements_stands_for_each_of_its_nodes_once():
    solved = Solved({**grouped_strip(), "Loads": [{"node": "all", "Fx": 1}]})
    assert sum(row["Rx"] for row in solved.table("Reactions")) == pytest.approx(-6)


@pytest.mark.parametrize("load, words", [({"element": "right", "dT": 1}, "holds faces"),
                                         ({"member": "all", "qx": 1}, "holds no member")])
def test_a_group_must_hold_what_the_load_acts_on(load, words):
    assert_refused({**grouped_strip(), "Loads": [load]}, "Loads!B2" if "dT" in load else "Loads!A2", words)


def test_a_group_of_members():
    model = put(portal(), "Loads", 3, member="roof")
    model["Groups"] = [["group", "member"], ["roof", "bc"], ["roof", "ab"]]
    assert_same(model, put(portal(), "Loads", 4, member="ab", qz=7.5))


@pytest.mark.parametrize("seed", range(5))
def test_rows_of_cases_and_combinations_may_be_mixed(seed):
    rng = random.Random(seed)
    loads = [{"case": rng.choice("PQRS"), "node": rng.choice("bc"), "Fx": rng.randint(1, 99)}
             for _ in range(40)]
    totals = {case: sum(load["Fx"] for load in loads if load["case"] == case) for case in "PQRS"}
    terms = [{"combination": name, "case": case, "factor": rng.random()} for name in "XYZ" for case in "PQS"]
    rng.shuffle(terms)
    for name in "XYZ":
        totals[name] = sum(term["factor"] * totals[term["case"]]
                           for term in terms if term["combination"] == name)
    solved = Solved({**portal(), "Loads": loads, "Combinations": terms})
    for case, total in totals.items():
        assert sum(row["Rx"] for row in solved.rows("Reactions", case=case)) == pytest.approx(-total)
