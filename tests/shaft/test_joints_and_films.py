"""Keys, fits and oil films at the rows of a whole shaft."""

import pytest
from machine_elements import Found
from pytest import approx

from triboreport import InputError, calculate

FIT = "interference-fit"
GEAR_SHAFT = {
    "segment_length": ([40, 55, 30, 70, 40, 65], "mm"),
    "segment_diameter": ([35, 42, 50, 42, 35, 30], "mm"),
    "supports": ["A", "B"],
    "support_position": ([20, 215], "mm"),
    "support_kind": ["ball", "roller"],
    "support_role": ["locating", "floating"],
    "loads": ["Gear", "Pulley"],
    "load_position": ([70, 270], "mm"),
    "load_kind": ["gear", "pulley"],
    "load_torque": ([220, -220], "N*m"),
    "load_diameter": ([180, 200], "mm"),
    "load_angle": ([0, 120], "deg"),
    "load_helix_angle": ([12, None], "deg"),
    "load_pull_factor": [None, 2.5],
    "material": "C45",
    "rotation_speed": "960 rpm",
}
JOINTS = {
    "load_joint": [FIT, "key"],
    "peak_load_factor": 2,
    "hub_yield_strength": "430 MPa",
    "key_yield_strength": "430 MPa",
    "key_length": "50 mm",
    "fit": "H7/u6",
    "fit_friction": 0.14,
    "roughness": "6.3 µm",
    "hub_diameter": "75 mm",
    "hub_length": "50 mm",
}


def record(methods=("key", FIT), **changes):
    given = {k: v for k, v in (GEAR_SHAFT | JOINTS | changes).items() if v is not None}
    return calculate(given, ["whole-shaft", *methods]).to_dict()


def rows(found, table="loads"):
    return {row["name"]: row for row in found["cases"][0]["rows"][table]}


def value(row, name):
    return row["values"][name]["value"]


def warnings(found, words):
    return [each["text"]["en"] for each in found["warnings"] if words in each["text"]["en"]]


def test_each_joint_is_checked_with_its_own_torque_and_diameter():
    found = record()
    gear, pulley = rows(found)["Gear"], rows(found)["Pulley"]
    assert value(gear, "fit_force") == approx(20978.1, abs=0.05)
    assert value(gear, "safety_against_slip") == approx(3.01907, abs=5e-6)
    assert value(gear, "safety_against_seat_yield") == approx(3.38744, abs=5e-6)
    assert value(pulley, "safety_against_crushing") == approx(1.46304, abs=5e-6)
    assert value(pulley, "required_key_length") == approx(34.6568, abs=5e-5)
    assert "hub-joint" not in found["cases"][0]["not_assessed"]
    assert warnings(found, "reaches past") == []


@pytest.mark.parametrize(
    ("joints", "places"),
    [([FIT, "key"], ["Gear"]), ([None, "key"], ["Gear"]), (["integral", "key"], [])],
)
def test_only_a_joint_that_no_method_checked_is_not_assessed(joints, places):
    found = rows(record(["key"], load_joint=joints))
    listed = [name for name, row in found.items() if "hub-joint" in row.get("not_assessed", ())]
    assert listed == places


def test_a_row_may_have_a_key_of_its_own_size():
    sizes = {"key_width": 10, "key_height": 8, "keyway_depth": 4}
    columns = {f"loads.{name}": ([None, size], "mm") for name, size in sizes.items()}
    found = rows(record(["key"], load_joint=["key", "key"], **columns))
    assert [value(row, "key_width") for row in found.values()] == [12, 10]


@pytest.mark.parametrize(
    "name", ["shaft_diameter", "key_width", "keyway_depth", "torque", "hub_axial_force"]
)
def test_one_value_for_all_joints_is_refused(name):
    unit = {"torque": "N*m", "hub_axial_force": "N"}.get(name, "mm")
    with pytest.raises(InputError, match=name):
        record(**{name: f"5 {unit}"})


@pytest.mark.parametrize("joints", [["key", "integral"], None])
def test_a_chosen_method_that_no_row_names_is_refused(joints):
    with pytest.raises(InputError, match="load_joint = interference-fit"):
        record([FIT], load_joint=joints)


@pytest.mark.parametrize(
    ("changes", "places"),
    [({"hub_length": "52 mm"}, ["Gear"]), ({"key_length": "62 mm"}, ["Pulley"])],
)
@pytest.mark.slow
def test_a_hub_or_key_past_a_step_or_an_end_is_warned_of(changes, places):
    found = warnings(record(**changes), "reaches past")
    assert [place for place in ("Gear", "Pulley") if place in " ".join(found)] == places


def test_the_film_of_a_plain_support_is_that_of_the_same_bearing_alone():
    film = {"diametral_clearance": "0.05 mm", "film_viscosity": "60 mPa*s"}
    plain = {"support_kind": ["ball", "plain"], "support_length": ([None, 30], "mm")}
    at_support = rows(record(["oil-film"], **film, **plain), "supports")["B"]
    sizes = {"shaft_diameter": "35 mm", "bearing_length": "30 mm", "rotation_speed": "960 rpm"}
    alone = Found("oil-film", normal_force="7597.50305 N", **sizes, **film)
    assert value(at_support, "least_film_thickness") == approx(alone["least_film_thickness"])


def test_the_forces_of_a_lone_bearings_duty_are_refused_on_a_whole_shaft():
    levels = {"duty_share": [1, 1], "duty_radial_force": ([None, 500], "N")}
    with pytest.raises(InputError, match="for a lone bearing"):
        record(["key"], **levels)


def test_a_bearing_that_lacks_its_factors_is_refused_by_its_cell():
    pair = {"support_kind": ["tapered", "tapered"], "support_role": ["stops-left", "stops-right"]}
    with pytest.raises(InputError, match=r"support_e\[2\].*needs its factors"):
        record([], load_joint=None, **pair, support_e=[0.4, None], support_y=[1.5, None])
