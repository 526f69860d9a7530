"""Every method that runs at the rows of a whole shaft, where some or all loads are zero."""

import json

import pytest
import reliability_designs
from shaft_design import BOOK, DESIGN

from triboreport import calculate

FOR_EACH = BOOK.rules_of("whole-shaft").for_each
SHAFT = {
    "material": "C45",
    "gravity": "none",
    "roughness": "3.2 um",
    "rotation_speed": "600 rpm",
    "service_time": "100 h",
    "segment_length": ([100, 100], "mm"),
    "segment_diameter": ([36, 40], "mm"),
    "support_position": ([0, 200], "mm"),
    "support_kind": ["plain", "ball"],
    "support_length": ([40, None], "mm"),
    "support_rating": ([None, 30], "kN"),
    "section_position": ([0, 50, 100], "mm"),
    "section_notch": ["smooth", "keyway", "shoulder"],
    "section_radius": ([None, None, 2], "mm"),
    "load_position": ([50, 200], "mm"),
    "load_kind": ["coupling", "coupling"],
}
# What the rows supply, or what follows from that or from the material.
NOT_TYPED = {"contact_pressure", "sliding_distance", "endurance_limit", "required_cycles"}


def typed_constants():
    """Return the inputs of the methods' own examples that a whole shaft still needs."""
    numbers = dict(DESIGN)
    for method in ("risk", "probabilistic", "wear"):
        numbers |= reliability_designs.example(method)
    left_out = set(NOT_TYPED)
    for for_each in FOR_EACH:
        left_out.update(for_each.supply, for_each.forbid)
    constants = {}
    for name, number in numbers.items():
        if name not in left_out:
            constants[name] = f"{number!r} {BOOK.quantities[name].unit}".strip()
    return constants


@pytest.mark.parametrize(
    ("torque", "forces"),
    [
        pytest.param(0, [0, 0], id="no load"),
        pytest.param(50, [0, 0], id="torque alone", marks=pytest.mark.slow),
        pytest.param(0, [0, 2000], id="a force on one support", marks=pytest.mark.slow),
        pytest.param(0, [2000, 0], id="bending alone", marks=pytest.mark.slow),
    ],
)
def test_what_is_not_loaded_is_unbounded_in_words_and_holds(torque, forces):
    loads = {"load_torque": ([torque, -torque], "N*m"), "load_force_y": (forces, "N")}
    methods = ["whole-shaft"]
    for for_each in FOR_EACH:
        methods += for_each.methods
    record = calculate(typed_constants() | SHAFT | loads, methods).to_dict()
    json.dumps(record, allow_nan=False)
    (case,) = record["cases"]
    assert case["verdict"] == "pass"

    unbounded = set()
    for row in [*case["rows"]["sections"], *case["rows"]["supports"]]:
        assert row["verdict"] == "pass"
        for name, value in row["values"].items():
            if "absent" in value:
                assert value["absent"] == "unbounded", name
                cause = row["values"][value["cause"]]
                assert record["steps"][cause["step"]]["if_unbounded"], name
                unbounded.add(name)
    assert {"median_safety_factor", "din_fatigue_safety", "cycles_tribofatigue"} <= unbounded
