"""Weights, opposed bearings and the reliability of the machine, on shafts worked by hand."""

import math

import pytest
from pytest import approx
from small_rules import column_of, record_of, warnings_of

G = 9806.65
OWN_WEIGHT = 7.85e-9 * G * math.pi * 25**2 * 1000
# A plain shaft of 50 by 1000 mm on its ends, with a force in its middle.
SPAN = {
    "segment_length": [1000],
    "segment_diameter": [50],
    "support_position": [0, 1000],
    "support_kind": ["ball", "ball"],
    "support_role": ["locating", "floating"],
    "load_position": [500],
    "load_kind": ["force"],
    "load_force_z": [10_000],
    "shaft_elastic_modulus": 210_000,
}


def found(book, methods="", **changes):
    """Return the case, and the texts of its warnings."""
    record = record_of(book, ["whole-shaft", *methods.split()], **SPAN | changes)
    return record["cases"][0], warnings_of(record)


def value(case, name):
    return case["values"][name]["value"]


@pytest.mark.parametrize(
    ("share", "warned", "holds"),
    [(0.049, False, True), (0.051, True, True), (0.49, True, True), (0.51, True, False)],
)
def test_weights_that_are_left_out_are_warned_of_and_then_fail(book, share, warned, holds):
    case, warnings = found(book, load_force_z=[OWN_WEIGHT / share], load_mass=[0.45])
    assert ("No weight is counted" in warnings) == warned
    assert case["checks"]["weights"]["holds"] == holds


def test_a_part_with_no_typed_force_counts_among_the_weights_that_are_left_out(book):
    case, _ = found(book, load_force_z=[0], load_mass=[0.45])
    assert value(case, "neglected_weight") == approx(OWN_WEIGHT + 0.45 * G)
    assert case["verdict"] == "fail"


@pytest.mark.parametrize("gravity", ["none", "horizontal"])
def test_a_choice_of_gravity_ends_the_warning_and_the_check(book, gravity):
    case, warnings = found(book, load_force_z=[0], load_mass=[0.45], gravity=gravity)
    assert "No weight is counted" not in warnings
    assert case["checks"].get("weights", {}).get("holds") is None


def test_a_heavy_impeller_fails_once_it_weighs(book):
    fan = {"load_force_z": [0], "load_mass": [0.45], "yield_strength": 130}
    case, _ = found(book, gravity="horizontal", **fan)
    moment = 0.45 * G * 250 + OWN_WEIGHT * 125
    assert value(case, "least_safety_against_yield") == approx(130 * math.pi * 50**3 / 32 / moment)
    assert not case["checks"]["yielding_anywhere"]["holds"]


def test_a_long_shaft_sags_under_its_own_weight(book):
    long = {"segment_length": [3900], "support_position": [0, 3900], "load_position": [1950]}
    case, _ = found(book, gravity="horizontal", load_force_z=[0], **long)
    sag = 5 * OWN_WEIGHT / 1000 * 3900**4 / (384 * 210_000 * math.pi * 50**4 / 64)
    assert column_of(case, "load_deflection") == approx([sag])


@pytest.mark.parametrize(
    ("kind", "cone", "noted"), [("gear", 0.5, True), ("gear", 0, False), ("pulley", None, False)]
)
def test_only_bevel_and_worm_teeth_are_noted_as_not_assessed(book, kind, cone, noted):
    wheel = {"load_diameter": [200], "load_angle": [0], "load_pull_factor": [2], "load_torque": [0]}
    given = SPAN | wheel | {"load_kind": [kind], "load_cone_angle": [cone]}
    record = record_of(book, ["whole-shaft"], **given)
    (row,) = record["cases"][0].get("rows", {}).get("loads", [{"notes": []}])
    assert any("teeth" in record["notes"][n]["text"]["en"] for n in row["notes"]) == noted


PAIR = {
    "support_kind": ["tapered", "tapered"],
    "support_role": ["stops-left", "stops-right"],
    "support_e": [0.4, 0.4],
    "support_y": [1.5, 1.5],
    "load_position": [250],
    "load_force_z": [6000],
}


@pytest.mark.parametrize(
    ("thrust", "reactions"), [(0, [1500, -1500]), (-2000, [2500, -500]), (700, [1500, -2200])]
)
def test_opposed_bearings_load_each_other_and_the_shaft_between_them(book, thrust, reactions):
    section = {"section_position": [100], "section_notch": ["smooth"], "yield_strength": 400}
    case, _ = found(book, "yielding", load_force_x=[thrust], **PAIR, **section)
    assert column_of(case, "support_force_x") == approx(reactions)
    assert column_of(case, "section_axial_stress") == approx([reactions[0] / (math.pi * 25**2)])


def test_a_contact_angle_is_enough_for_a_pair(book):
    angles = {"supports.bearing_contact_angle": [math.radians(40), math.atan(0.4 / 1.5)]}
    pair = {name: column for name, column in PAIR.items() if name not in ("support_e", "support_y")}
    case, _ = found(book, **pair | angles | {"support_kind": ["angular", "tapered"]})
    assert column_of(case, "support_induced_force") == approx([1.14 * 4500, 500])


def test_a_plain_bearing_in_a_pair_induces_nothing(book):
    plain = {"support_kind": ["plain", "tapered"], "support_e": [None, 0.4]}
    case, _ = found(book, **PAIR | plain | {"support_y": [None, 1.5]})
    assert column_of(case, "support_force_x") == approx([500, -500])


def test_back_to_back_the_pressure_centres_widen_the_span(book):
    places = {"support_position": [100, 900], "support_centre_offset": [20, 30]}
    case, _ = found(book, **PAIR | places | {"support_role": ["stops-right", "stops-left"]})
    assert column_of(case, "support_reaction_position") == [80, 930]
    assert column_of(case, "support_radial_force") == approx([6000 * 680 / 850, 6000 * 170 / 850])


def survival(hours, rating, force=5000):
    life = (rating / force) ** 3 * 1e6 / 60_000
    return 0.9 ** ((max(0, hours / life - 0.05) / 0.95) ** 1.5)


BEARINGS = {"support_rating": [50e3, 40e3], "rotation_speed": 1000 / 60}


@pytest.mark.parametrize("reliability", [0.9, 0.99])
@pytest.mark.parametrize(("hours", "holds"), [(100, True), (5000, True), (20_000, False)])
def test_the_machines_reliability_is_the_product_over_its_bearings(book, hours, holds, reliability):
    asked = {"service_time": hours * 3600, "required_machine_reliability": 0.9}
    case, _ = found(book, "rolling-bearing", bearing_reliability=reliability, **BEARINGS, **asked)
    survivals = [survival(hours, 50e3), survival(hours, 40e3)]
    whole = math.prod(survivals)
    assert column_of(case, "bearing_survival") == approx(survivals)
    assert value(case, "machine_reliability") == approx(whole)
    assert value(case, "machine_risk") == approx((1 - whole) / whole)
    assert case["checks"]["machine_reliability"]["holds"] == holds


def test_sections_and_bearings_are_ranked_together(book):
    section = {"section_position": [500], "section_notch": ["smooth"], "roughness": 0.0063}
    steel = {"steel_group": "carbon", "ultimate_strength": 700, "endurance_limit": 450}
    scatter = {"strength_variation": 0.125, "stress_variation": 0.2, "target_reliability": 0.9}
    given = BEARINGS | section | steel | scatter | {"service_time": 1000 * 3600}
    case, _ = found(book, "rolling-bearing probabilistic", **given)
    parts = [*column_of(case, "section_reliability"), survival(1000, 50e3), survival(1000, 40e3)]
    assert parts[0] < parts[2] < parts[1]
    assert value(case, "machine_reliability") == approx(math.prod(parts))
    assert column_of(case, "section_failure_rank") == [1]
    assert column_of(case, "bearing_failure_rank") == [3, 2]


def test_without_a_service_time_no_bearing_enters(book):
    case, _ = found(book, "rolling-bearing", **BEARINGS)
    assert column_of(case, "support_life") == approx([1e9 / 60_000, 512e6 / 60_000])
    assert "machine_reliability" not in case["values"]
