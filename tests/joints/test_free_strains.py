"""strain, misfit and prestress, against closed forms. EA = 1e6."""
import pytest

from support.figures import plot_one
from support.frames import BAR, EA, assert_same_rows, chain, column, combination, near, portal, with_settings
from support.product import Solved, refusal

L = 5


def held(load, **options):
    return chain([0, L], ["fixed", "fixed"], [{"member": 1} | load], **options)


def tension(model, member=1, **where):
    return Solved(model).rows("Internal forces", member=member, **where)[0]["N"]


@pytest.mark.parametrize("load, N", [
    ({"strain": -3e-4}, 3e-4 * EA),
    ({"misfit": 0.002}, -0.002 * EA / L),
    ({"prestress": 70}, 70),
    ({"strain": -3e-4, "misfit": 0.002, "prestress": 70}, 300 - 400 + 70),
    ({"strain [‰]": -0.3}, 300),
    ({"strain [%]": -0.03}, 300),
    ({"strain [%]": "-0.03%"}, 300),
    ({"strain (µε)": -300}, 300),
    ({"strain [mm/m]": -0.3}, 300),
    ({"strain [-]": "-0.3‰"}, 300),
    ({"misfit [mm]": 2}, -400),
    ({"prestress [MN]": 0.07}, 70),
])
def test_a_bar_between_held_ends(load, N):
    assert tension(held(load, force="kN", length="m")) == near(N)


def test_a_free_end_moves_and_nothing_is_stressed():
    solved = Solved(chain([0, L], ["fixed"], [{"member": 1, "misfit": 0.002, "strain": 1e-4}]))
    assert solved.row("Displacements", node=2)["u"] == near(0.002 + 1e-4 * L)
    assert column(solved.table("Internal forces"), "N") == pytest.approx([0] * 11, abs=1e-9)


def test_prestress_is_shared_with_what_holds_the_member():
    model = chain([0, L], ["fixed", {"support": "roller", "ku": 3e5}], [{"member": 1, "prestress": 100}])
    assert tension(model) == near(100 * 3e5 / (3e5 + EA / L))


@pytest.mark.parametrize("bar", [
    {"E": 1e7, "shape": "rectangle", "width": 0.2, "depth": 0.3, "depth2": 0.9},
    BAR | {"rigid_start": 0.5, "rigid_end": 1},
])
def test_prestress_is_the_tension_of_any_held_member(bar):
    assert tension(held({"prestress": 70}, bar=bar)) == near(70)


def test_rigid_zones_do_not_strain():
    model = chain([0, L], ["fixed"],
                  [{"case": case, "member": 1, case: 1e-3} for case in ("strain", "misfit")],
                  bar=BAR | {"rigid_start": 0.5, "rigid_end": 1})
    assert column(Solved(model).rows("Displacements", node=2), "u") == near([3.5e-3, 1e-3])


@pytest.mark.parametrize("analysis", ["linear", "second order"])
def test_a_strain_acts_as_heat_does(analysis):
    def frame(load):
        loads = [{"case": "T", "member": "all"} | load, {"case": "G", "member": 2, "q": 30}]
        model = portal(loads, bar=BAR | {"alpha": 1e-5}, analysis=analysis)
        return Solved(model | {"Combinations": combination("U", G=1.35, T=-1.5)})

    for table in ("Displacements", "Internal forces", "Reactions"):
        assert_same_rows(frame({"strain": 4e-4}).table(table), frame({"dT": 40}).table(table))


def test_a_patterned_strain_acts_as_patterned_heat_does():
    def envelope(load):
        model = portal([{"case": "T", "member": "all"} | load], bar=BAR | {"alpha": 1e-5})
        model |= {"Cases": [{"case": "T", "pattern": "yes"}], "Combinations": combination("U", T=1.5)}
        return Solved(model)

    for table in ("Force envelope", "Envelope"):
        assert_same_rows(envelope({"strain": 4e-4}).table(table), envelope({"dT": 40}).table(table))


@pytest.mark.parametrize("push, forces", [(60, [80, 20]), (150, [150, 0])])
def test_prestress_keeps_a_rod_taut_until_it_is_used_up(push, forces):
    model = chain([0, L, 2 * L], ["pinned", "roller", "pinned"],
                  [{"member": "1 2", "prestress": 50}, {"node": 2, "Fx": push}],
                  bar={"E": 1e7, "A": 0.1, "hinge": "both", "only": "tension"})
    assert [tension(model, 1), tension(model, 2)] == near(forces)


@pytest.mark.parametrize("model, words", [
    (held({"prestress": 9, "from": 1}), "Loads!C2: prestress acts on the whole member"),
    (held({"strain": 1e-4, "q": 3, "to": 1}), "Loads!D2: strain acts on the whole member"),
    (held({"misfit": 1e-4, "at": 1}), "misfit acts on the whole member"),
    (held({"prestress": 9}, each=[{"release_end": "u"}]), "Loads!B2: member '1' is released in u"),
    (held({"prestress": 9}, each=[{"A": "rigid"}]), "Loads!B2: member '1' keeps its length"),
    (held({"strain": -300}), "'strain [µε]'"),
    (chain([0, L], ["fixed"], [{"node": 2, "misfit": 1}]),
     "misfit acts on a member and this row names a node"),
])
def test_refusals(model, words):
    assert words in refusal(model)


@pytest.mark.parametrize("load, words", [({"strain": -0.3}, "strain [‰]"), ({"misfit": 5}, "misfit [mm]")])
def test_a_forgotten_unit_is_warned_of(load, words):
    solved = Solved(held(load))
    solved.table("Reactions")
    assert words in solved.messages


@pytest.mark.parametrize("up", ["z", "-z"])
def test_figures_label_them_as_typed(up):
    model = with_settings(held({"strain": 0.001, "misfit": 0.002, "prestress": 70}), up=up)
    assert sorted(plot_one(model, "loads").texts("load")) == ["misfit = 0.002", "prestress = 70",
                                                              "strain = 0.001"]
