"""The most stressed place of a whole shaft is found, whether or not a section is listed there."""

import math

import pytest
from pytest import approx
from small_rules import record_of, warnings_of

# 3 kN in the middle of a span of 200 mm. A neck of 5 mm runs from 90 to 110.
NECKED = {
    "segment_length": [90, 20, 90],
    "segment_diameter": [40, 5, 40],
    "support_position": [0, 200],
    "support_kind": ["ball", "ball"],
    "load_position": [100],
    "load_kind": ["force"],
    "load_force_y": [3000],
    "section_position": [50],
    "section_notch": ["smooth"],
    "shaft_elastic_modulus": 210_000,
    "yield_strength": 400,
}


def found(book, **changes):
    """Return the case and the texts of the warnings; None takes an input away."""
    given = {name: value for name, value in (NECKED | changes).items() if value is not None}
    methods = ["whole-shaft", *(["yielding"] if "section_position" in given else [])]
    record = record_of(book, methods, **given)
    return record["cases"][0], warnings_of(record)


def safety(case):
    return case["values"]["least_safety_against_yield"]["value"]


def modulus(diameter):
    return math.pi * diameter**3 / 32


@pytest.mark.parametrize("sections", [{}, {"section_position": None, "section_notch": None}])
def test_a_neck_that_nobody_listed_fails_and_is_named(book, sections):
    case, warnings = found(book, **sections)
    assert safety(case) == approx(400 * modulus(5) / 150_000)
    assert not case["checks"]["yielding_anywhere"]["holds"]
    assert case["values"]["most_stressed_position"]["value"] == 100
    assert "Fatigue was not checked" in warnings


@pytest.mark.parametrize(("lengths", "place"), [([60, 20, 120], 80), ([120, 20, 60], 120)])
def test_both_sides_of_a_step_count(book, lengths, place):
    case, warnings = found(book, segment_length=lengths, peak_load_factor=2)
    assert safety(case) == approx(400 * modulus(5) / (2 * 1500 * 80))
    assert case["values"]["most_stressed_position"]["value"] == place
    assert "Fatigue was not checked" in warnings


@pytest.mark.parametrize(("position", "warned"), [(95, True), (96, False)])
def test_a_section_within_five_per_cent_ends_the_warning(book, position, warned):
    _, warnings = found(book, section_position=[position])
    assert ("Fatigue was not checked" in warnings) == warned


def test_a_groove_counts_with_the_diameter_at_its_root(book):
    groove = {"section_notch": ["groove"], "section_depth": [10], "section_radius": [1]}
    case, _ = found(book, segment_diameter=[40, 40, 40], **groove)
    assert safety(case) == approx(400 * modulus(20) / (1500 * 50))


def test_the_strength_is_that_of_the_thickest_segment(book):
    case, _ = found(book, steel_group="carbon")
    assert safety(case) == approx(400 * (1 - 0.34 * math.log10(40 / 16)) * modulus(5) / 150_000)


def test_without_a_yield_strength_it_is_not_assessed(book):
    given = {name: value for name, value in NECKED.items() if name != "yield_strength"}
    (case,) = record_of(book, ["whole-shaft"], **given)["cases"]
    assert case["checks"]["yielding_anywhere"]["lacks"] == ["yield_strength"]
