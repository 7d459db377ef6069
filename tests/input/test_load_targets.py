"""Loads that name a group, or a single element."""
from support.frames import chain, column, near
from support.product import Solved


def test_a_group_of_members_stands_for_their_nodes():
    model = chain([0, 2, 4, 6], ["fixed"], [{"node": "span", "Fz": 1}])
    model["Groups"] = [{"group": "span", "member": 2}, {"group": "span", "member": 3}]
    reaction = Solved(model).row("Reactions")
    assert [reaction["Rz"], reaction["M"]] == near([-3, 12])


def test_gravity_on_one_element_weighs_that_one_alone():
    steel = {"type": "T3", "E": 1e6, "nu": 0.3, "density": 2, "thickness": 0.5}
    model = {"Settings": [{"setting": "type", "value": "plane stress"}],
             "Nodes": [{"id": n, "x": x, "y": y, "support": "" if y else "pinned"}
                       for n, (x, y) in enumerate([(0, 0), (3, 0), (3, 2), (0, 2)])],
             "Elements": [{"id": 1, "nodes": "0 1 2"} | steel, {"id": 2, "nodes": "0 2 3"} | steel],
             "Loads": [{"element": 2, "gy": -10}]}
    assert sum(column(Solved(model).table("Reactions"), "Ry")) == near(3 * 0.5 * 2 * 10)
