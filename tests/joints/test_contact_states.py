"""Supports that lift off and one-way springs, against statics and against a trial of every state."""
import itertools

import pytest

from support import contact_oracle, joined_frames, stiff_oracle, verification
from support.balance import assert_balanced
from support.frames import EI, assert_matches_oracle, chain, column, near, portal, with_settings
from support.oracle import Mechanism
from support.product import Solved, refusal

LIFTS = "roller lift-off"


def reactions(solved, name="Rz"):
    return column(solved.table("Reactions"), name)


def test_beams_that_lift():
    two_spans = Solved(chain([0, 6, 12], ["pinned", "roller", LIFTS], [{"member": 1, "qz": 10}]))
    rocking = Solved(chain([0, 4, 8, 12], ["pinned lift-off", LIFTS, LIFTS],
                           [{"member": 1, "qz": 10}, {"node": 4, "Fz": 50}]))
    verification.record(
        "Supports that lift off",
        """Two spans of 6 with q = 10 on the first, and EI = 1e4: the far end lifts, and leaves a simple span.
        Then supports at 0, 4 and 8, with q = 10 on the first span and 50 on an overhang of 4: the middle
        support lifts, and the beam rests on the outer two. By statics.""",
        [("two spans: the middle reaction", -30, reactions(two_spans)[1]),
         ("two spans: the far reaction", 0, reactions(two_spans)[2]),
         ("two spans: w of the far end", -10 * 6 ** 4 / (24 * EI),
          two_spans.row("Displacements", node=3)["w"]),
         ("overhang: the first reaction", -5, reactions(rocking)[0]),
         ("overhang: the middle reaction", 0, reactions(rocking)[1]),
         ("overhang: the last reaction", -85, reactions(rocking)[2])], rel=1e-9)


def test_a_beam_rocks_onto_a_support_that_it_did_not_touch():
    """The third seat lies 10 mm low, and the load is beyond the second."""
    loads = [{"member": 2, "at": 1, "Fz": 12}, {"node": 3, "w": 0.01}]
    solved = Solved(chain([0, 4, 8], ["pinned lift-off", LIFTS, LIFTS], loads))
    assert reactions(solved) == near([0, -9, -3])
    assert solved.row("Displacements", node=1)["w"] == near(-0.01 - 4 * 12 * 3 * 7 / (6 * 4 * EI))


@pytest.mark.parametrize("settlement, share", [(0.004, 1 - 0.004 / 0.016), (0.02, 0)])
def test_a_seat_that_settles_away_from_the_beam(settlement, share):
    """Without the middle support the beam sags by P l³ / 48 EI = 0.016."""
    solved = Solved(chain([0, 4, 8], ["pinned", LIFTS, "roller"], [{"node": 2, "Fz": 15, "w": settlement}]))
    assert reactions(solved) == near([-7.5 * (1 - share), -15 * share, -7.5 * (1 - share)])


def test_a_seat_settles_away_from_a_post_that_keeps_its_length():
    loads = [{"node": 2, "Fz": 15, "w": 0.01}]
    model = chain([(0, 0), (0, 3)], ["fixed", LIFTS], loads, each=[{"A": "rigid"}])
    assert reactions(Solved(model)) == near([-15, 0])


def test_a_seat_cannot_rise_into_a_post_that_keeps_its_length():
    model = chain([(0, 0), (0, 3)], ["fixed", LIFTS], [{"node": 2, "w": -0.01}], each=[{"A": "rigid"}])
    assert "infinite force" in refusal(model)


@pytest.mark.parametrize("analysis", ["linear", "second order", "buckling"])
def test_a_frame_overturns_once_the_wind_outweighs_it(analysis):
    def frame(wind):
        model = portal([{"member": 2, "qz": 10}, {"node": 2, "Fx": wind}], "pinned", analysis=analysis)
        model["Nodes"][0]["support"] = LIFTS
        return model

    windward = reactions(Solved(frame(36)))[0]
    assert -6 < windward < 0 if analysis == "second order" else windward == near(-6)
    refusal(frame(46), 3)


def is_sound(solution):
    """Far from a mechanism, and with no settlement that fights a kept length."""
    return solution.frame.softest > 20 and abs(solution.forces).max() < 1e5


def frame_with_one_state(frames, seed, springs=True):
    """The first of the frames in which something lets go, in one way only."""
    for attempt in itertools.count():
        model = contact_oracle.with_contacts(frames(f"{seed}/{attempt}"), f"{seed}/{attempt}", springs)
        try:
            found = [list(contact_oracle.states(model, case)) for case in "ABC"]
            if all(len(states) == 1 and is_sound(states[0][1]) for states in found) and found[2][0][0]:
                return model, [states[0] for states in found]
        except Mechanism:
            continue


@pytest.mark.parametrize("seed, space, mix", [(0, "xy", "zones"), (1, "xyz", "links"), (2, "xz", "members")])
def test_a_random_frame(seed, mix, space):
    model, states = frame_with_one_state(lambda seed: joined_frames.sound_frame(seed, space, mix, 4), seed)
    solved = Solved(model)
    for _, solution in states:
        assert_matches_oracle(solved, solution, 1e-7)
    assert_balanced(solved)


def squeezed_with_contacts(seed, space, mix, springs):
    """At a third of the load that buckles it in the state that combination C leaves."""
    for attempt in itertools.count():
        model, states = frame_with_one_state(lambda seed: joined_frames.squeezed_frame(seed, space, mix, 0.2),
                                             f"{seed} {attempt}", springs)
        opened = states[2][0]
        plain = contact_oracle.in_state(model, opened)
        if 2.5 < stiff_oracle.Frame(plain, 2).buckling("C").nearest() < 30:
            return model, opened


@pytest.mark.parametrize("seed, space, mix", [(0, "xz", "rigid"), (1, "xy", "eccentric")])
def test_a_random_frame_in_second_order(seed, space, mix):
    model, _ = squeezed_with_contacts(seed, space, mix, True)
    (_, solution), = contact_oracle.states(model, "C", second_order=True)
    assert_matches_oracle(Solved(with_settings(model, analysis="second order")), solution, 1e-3)


@pytest.mark.parametrize("seed, space, mix", [(2, "xz", "zones"), (3, "xy", "rigid")])
def test_a_random_frame_buckles_as_the_case_leaves_it_and_vibrates_with_all_bearing(seed, space, mix):
    model, opened = squeezed_with_contacts(seed, space, mix, False)
    buckling = Solved(with_settings(model, analysis="buckling", modes=1)).rows("Buckling", case="C")
    lifted, bearing = (stiff_oracle.Frame(contact_oracle.in_state(model, state), 4) for state in (opened, []))
    assert column(buckling, "factor") == near(lifted.buckling("C").lowest(1), 1e-3)
    modes = Solved(with_settings(model, analysis="modal", modes=2)).table("Modes")
    assert column(modes, "frequency") == near(bearing.frequencies(2), 1e-3)
