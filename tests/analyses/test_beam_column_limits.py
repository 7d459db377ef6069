"""What is too much for one member in second order."""
from support.frames import chain
from support.product import refusal


def test_more_loads_than_a_beam_column_can_follow_are_refused():
    loads = [{"member": 1, "Fz": 1, "at": (i + 1) / 100} for i in range(310)]
    model = chain([0, 5], ["pinned", "roller"], loads, analysis="second order")
    assert "too many loads" in refusal(model)
