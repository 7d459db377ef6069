"""Small models in which two features meet."""
import pytest

from support import stiff_oracle
from support.frames import EI, assert_matches_oracle, chain, column, near, pick, with_settings
from support.product import Solved, refusal


def without_axial_deformation(model):
    return with_settings(model, **{"axial deformation": "no"})


def test_two_hinged_nodes_that_are_linked_are_one_pin():
    model = chain([0, 4, 8], ["fixed", None, "fixed"], [{"node": 2, "Fz": 10}],
                  each=[{"hinge": "end"}, {"hinge": "start", "start": 4}])
    model["Nodes"].append({"id": 4, "x": 4, "z": 0})
    row = Solved(model | {"Links": [{"node": 4, "master": 2, "type": "rigid"}]}).row("Displacements", node=4)
    assert row["w"] == near(5 * 4 ** 3 / (3 * EI)) and row["φ"] is None


@pytest.mark.parametrize("length, zone, face", [(6, 0.3, 5.7), (5.1, 0.4, 4.7), (4.2, 0.1, 4.1)])
def test_a_moment_at_a_hinged_face_is_on_the_member_whatever_the_last_bit(length, zone, face):
    model = chain([0, length], ["fixed", "fixed"], [{"member": 1, "at": face, "M": 10}],
                  each=[{"hinge": "end", "rigid_end": zone}])
    assert Solved(model).row("Reactions", node=1)["M"] == near(5)


def test_the_rows_at_both_faces_are_those_of_the_part_that_deforms():
    model = chain([0, 6], ["fixed", "fixed"], [{"member": 1, "qz": 10}],
                  each=[{"hinge": "both", "rigid_start": 0.5, "rigid_end": 0.5}])
    solved, slope = Solved(model), 10 * 5 ** 3 / (24 * EI)
    assert [solved.row("Internal forces", position=x)["φ*"] for x in (0.5, 5.5)] == near([-slope, slope])


def test_a_patterned_load_along_a_member_that_keeps_its_length():
    loads = [{"case": "Q", "node": 2, "Fz": 10}, {"case": "Q", "member": 1, "qz": -1}]
    model = chain([(0, 0), (0, -4)], ["fixed"], loads) | {"Cases": [{"case": "Q", "pattern": "yes"}]}
    envelope = Solved(without_axial_deformation(model)).row("Envelope", quantity="N")
    assert pick(envelope, "min max") == near([-10, 4])


def test_heat_is_refused_only_if_a_kept_length_cannot_follow_it():
    def post(head):
        return without_axial_deformation(
            chain([(0, 0, 0), (-0.35, 0.6, 4)], ["fixed", head], [{"member": 1, "dT": 10}], axes="xyz",
                  each=[{"ey": -0.44, "ez": -0.12, "alpha": 1e-5}]))

    assert_matches_oracle(Solved(post("w")), stiff_oracle.Frame(post("w")).limit(), 1e-7)
    assert "infinite force" in refusal(post("fixed"))


def test_a_force_between_two_walls_is_shared_as_ea_over_the_length_that_deforms():
    model = chain([0, 2, 8], ["fixed", None, "fixed"], [{"node": 2, "Fx": 70}],
                  each=[{"A": 0.2}, {"A": 0.3, "rigid_end": 2}])
    assert column(Solved(without_axial_deformation(model)).table("Reactions"), "Rx") == near([-40, -30])


def test_a_pin_that_can_turn_about_a_skew_eccentricity_is_no_mechanism():
    model = chain([(0, 0, 0), (4, 0, 0)], ["fixed", "pinned"], [{"member": 1, "qz": -10}], axes="xyz",
                  each=[{"hinge": "end", "ey": 0.2, "ez": 0.3}])
    assert_matches_oracle(Solved(model), stiff_oracle.Frame(model).limit(), 1e-7)
