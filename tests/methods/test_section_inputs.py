"""What the methods for one section ask for, refuse and warn of, and which value wins."""

import json

import pytest
from pytest import approx

from triboreport import InputError, calculate

LOADS = {"bending_moment": "420 N*m", "torque": "300 N*m", "shaft_diameter": "36 mm"}
TYPED = LOADS | {
    "endurance_limit": "250 MPa",
    "torsional_endurance_limit": "150 MPa",
    "concentration_factor_bending": 1.4,
    "size_factor_bending": 0.87,
    "mean_sensitivity_bending": 0.1,
    "concentration_factor_torsion": 1.3,
    "size_factor_torsion": 0.76,
    "mean_sensitivity_torsion": 0.05,
    "safety_factor": 1.5,
}
STEEL = {
    "steel_group": "carbon",
    "ultimate_strength": "700 MPa",
    "yield_strength": "490 MPa",
    "endurance_limit": "350 MPa",
    "torsional_endurance_limit": "210 MPa",
}
SHOULDER = {
    **LOADS,
    **STEEL,
    "notch": "shoulder",
    "outer_diameter": "42 mm",
    "notch_radius": "1.5 mm",
    "roughness": "6.3 um",
    "safety_factor": 1.5,
}
BEARING = {
    "bearing_kind": "ball",
    "bearing_radial_force": "3000 N",
    "load_rating": "30 kN",
    "required_cycles": 1e8,
}
SPECIMENS = {
    "specimen_stress": ([320, 320, 290, 290, 260, 260], "MPa"),
    "specimen_cycles": [98000, 151000, 305000, 420000, 1050000, 1900000],
    "knee_cycles": 2e6,
}
TRIALS = {
    "hardness": 250,
    "trial_pressure": ([2, 4, 6, 8], "MPa"),
    "trial_distance": ([1.6e11] * 4, "mm"),
    "trial_wear": ([0.0026, 0.0071, 0.0152, 0.0224], "mm"),
}
WEAR = {
    "contact_pressure": "3 MPa",
    "wear_limit": "0.1 mm",
    "sliding_distance": "1.6e9 mm",
    "wear_coefficient_variation": 0.1,
    "pressure_variation": 0.1,
    "distance_variation": 0.1,
    "target_reliability": 0.9,
}


class Run:
    """The one case of a calculation. A change to None takes an input away."""

    def __init__(self, methods, design, **changes):
        given = {name: value for name, value in (design | changes).items() if value is not None}
        self.record = calculate(given, methods).to_dict()
        (self.case,) = self.record["cases"]

    def __getitem__(self, name):
        return self.case["values"][name]["value"]

    def warnings(self, words=""):
        notes = [self.record["notes"][number] for number in self.case["notes"]]
        texts = [note["text"]["en"] for note in notes if note["warning"]]
        return [text for text in texts if words in text]


def asked_for(methods, design, **changes):
    with pytest.raises(InputError) as error:
        Run(methods, design, **changes)
    return {problem.message.parameters["name"] for problem in error.value.problems}


STEADY_TORQUE = {"torque": "14000 N*m", "torque_ratio": 1, "shaft_diameter": "50 mm"}


def test_a_shaft_that_yields_under_a_steady_torque_does_not_pass_in_silence():
    run = Run("shaft", TYPED, **STEADY_TORQUE)
    assert run.case["checks"]["shaft"]["holds"]
    assert run.case["checks"]["yielding"]["lacks"] == ["yield_strength"]
    assert "yielding" in run.case["not_assessed"]
    assert run.warnings("may yield")


@pytest.mark.parametrize("method", ["shaft", "fatigue"])
def test_with_a_yield_strength_it_fails(method):
    run = Run(method, TYPED, **STEADY_TORQUE, yield_strength="900 MPa")
    assert run.case["verdict"] == "fail"
    assert run.case["governing"] == "yielding"
    assert "yielding" not in run.case["not_assessed"]
    assert not run.warnings("may yield")


def test_yielding_without_a_torque_says_so():
    run = Run("fatigue", TYPED, torque=None, yield_strength="355 MPa")
    assert run["safety_against_yield"] == approx(355 / 91.6942, 1e-6)
    assert run.warnings("No torque is given")


def test_typed_factors_need_nothing_new_and_win_over_the_geometry():
    alone = Run("shaft", TYPED)
    assert alone["median_safety_factor"] == approx(1.61105, 1e-5)
    assert alone.warnings() == []
    both = Run("shaft", SHOULDER | TYPED, steel_group="alloy")
    assert both["median_safety_factor"] == alone["median_safety_factor"]


@pytest.mark.parametrize("name", TYPED)
def test_with_typed_factors_a_missing_input_is_asked_for_by_its_name(name):
    assert asked_for("shaft", TYPED, **{name: None}) == {name}


@pytest.mark.parametrize("method", ["shaft", "din743"])
@pytest.mark.parametrize(
    "name",
    ["notch", "outer_diameter", "notch_radius", "roughness", "steel_group", "ultimate_strength"],
)
def test_from_geometry_a_missing_input_is_asked_for_by_its_name(method, name):
    assert asked_for(method, SHOULDER, **{name: None}) == {name}


@pytest.mark.parametrize(
    ("method", "design", "names"),
    [
        ("din743", LOADS, {"notch", "steel_group", "ultimate_strength", "yield_strength"}),
        ("wear-tests", {"hardness": 250}, {"trial_pressure", "trial_distance", "trial_wear"}),
        (
            "interaction-test",
            {"endurance_limit": "250 MPa", "frictional_limit": "1 MPa"},
            {"tested_endurance_limit", "tested_frictional_stress"},
        ),
    ],
)
def test_a_method_asks_for_its_inputs_and_not_for_what_it_finds(method, design, names):
    assert asked_for(method, design) == names


@pytest.mark.parametrize(
    ("notch", "roughness"), [("smooth", "6.3 um"), ("keyway", None), ("press-fit", None)]
)
def test_a_notch_is_asked_only_for_what_it_needs(notch, roughness):
    changes = {"notch": notch, "roughness": roughness, "outer_diameter": None, "notch_radius": None}
    run = Run(["shaft", "din743"], SHOULDER, **changes)
    assert run["median_safety_factor"] > 0
    assert run["din_fatigue_safety"] > 0
    assert run.warnings() == []


@pytest.mark.parametrize("outer", ["36 mm", "30 mm"])
def test_a_shoulder_without_a_step_is_refused(outer):
    with pytest.raises(InputError, match="must exceed the shaft diameter"):
        Run("shaft", SHOULDER, outer_diameter=outer)


@pytest.mark.parametrize("method", ["shaft", "din743"])
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"outer_diameter": "60 mm", "notch_radius": "0.3 mm"}, "sharper"),
        ({"outer_diameter": "36.5 mm"}, "shallower"),
        ({"notch": "groove", "notch_radius": "0.1 mm"}, "is above 6"),
        ({"endurance_limit": None}, "in bending, {endurance_limit}, is only an estimate"),
        ({"torsional_endurance_limit": None}, "is only an estimate from that in bending"),
        ({"blank_diameter": "30 mm"}, "is thinner than the shaft"),
        ({"yield_strength": "750 MPa"}, "is above the ultimate strength"),
    ],
)
def test_a_value_outside_the_formulas_is_warned_of(method, changes, words):
    assert Run(method, SHOULDER).warnings() == []
    assert len(Run(method, SHOULDER, **changes).warnings(words)) == 1


def test_an_unloaded_section_is_unbounded_in_words_and_holds():
    friction = {"frictional_stress": "0 MPa", "frictional_limit": "1 MPa", "interaction": 1.2}
    design = SHOULDER | friction | {"tribofatigue_safety_factor": 1.3}
    methods = ["fatigue", "shaft", "yielding", "din743", "journal"]
    run = Run(methods, design, bending_moment="0 N*m", torque="0 N*m")
    json.dumps(run.record, allow_nan=False)
    assert all(check["holds"] for check in run.case["checks"].values())
    absent = [value for value in run.case["values"].values() if value.get("absent")]
    assert len(absent) >= 7
    for value in absent:
        assert value["absent"] == "unbounded"
        assert run.record["steps"][value["step"]]["if_unbounded"]


def test_an_axle_in_a_bearing_needs_no_data_on_torsion():
    design = {name: value for name, value in TYPED.items() if "torsion" not in name}
    design |= {"endurance_limit_with_friction": "125 MPa", "tribofatigue_safety_factor": 1.3}
    run = Run("journal", design, torque="0 N*m")
    assert run["safety_factor_with_friction"] == approx(1.69430 / 2, 1e-5)


def test_an_axial_force_on_a_bearing_is_never_ignored():
    assert Run("rolling-bearing", BEARING)["rating_life"] == approx(1e9)
    with pytest.raises(InputError, match="bearing_e, bearing_x and bearing_y"):
        Run("rolling-bearing", BEARING, bearing_axial_force="10 N")


def test_a_purely_axial_force_loads_a_bearing():
    factors = {"bearing_e": 0.24, "bearing_x": 0.56, "bearing_y": 1.5}
    forces = {"bearing_radial_force": "0 N", "bearing_axial_force": "2000 N"}
    assert Run("rolling-bearing", BEARING | factors | forces)["rating_life"] == approx(1e9)


@pytest.mark.parametrize(("force", "warns"), [("15 kN", False), ("15.1 kN", True)])
def test_a_heavy_load_on_a_bearing_is_warned_of(force, warns):
    run = Run("rolling-bearing", BEARING, bearing_radial_force=force)
    assert bool(run.warnings("above half")) == warns


def test_a_service_time_without_a_speed_is_refused():
    with pytest.raises(InputError, match="Add rotation_speed"):
        Run("rolling-bearing", BEARING, required_cycles=None, service_time="100 h")
    changes = {"required_cycles": None, "service_time": "100 h", "rotation_speed": "50 rpm"}
    assert Run("rolling-bearing", BEARING, **changes)["required_cycles"] == approx(3e5)


def test_a_bearing_without_a_required_life_is_listed_as_not_assessed():
    run = Run("rolling-bearing", BEARING, required_cycles=None)
    assert {"bearing-fatigue", "bearing-static"} <= set(run.case["not_assessed"])


@pytest.mark.parametrize(
    ("design", "limit"),
    [
        ({"ultimate_strength": "700 MPa"}, 336),
        ({"material": "C45"}, 350),
        ({"material": "C45", **SPECIMENS}, 251.901),
        ({"material": "C45", **SPECIMENS, "endurance_limit": "200 MPa"}, 200),
    ],
    ids=["estimate", "material", "fitted", "typed"],
)
def test_a_value_is_typed_else_fitted_else_the_materials_else_estimated(design, limit):
    run = Run("fatigue", LOADS | design, safety_factor=1.5)
    assert run["endurance_limit"] == approx(limit, 1e-5)


@pytest.mark.parametrize(("stress", "warns"), [(0, False), (200, True), (300, False), (330, True)])
def test_a_stress_outside_the_specimens_is_warned_of(stress, warns):
    run = Run("fatigue", SPECIMENS, bending_stress=f"{stress} MPa", safety_factor=1.5)
    assert bool(run.warnings("outside the range tested")) == warns


@pytest.mark.parametrize(("pressure", "warns"), [(1, True), (3, False), (9, True)])
def test_a_pressure_outside_the_trials_is_warned_of(pressure, warns):
    run = Run("wear", WEAR | TRIALS, contact_pressure=f"{pressure} MPa")
    wear = 3.21942e-11 * (pressure / 250) ** 1.57679 * 1.6e9
    assert run["mean_wear"] == approx(wear, 1e-4)
    assert bool(run.warnings("outside the range tested")) == warns


def test_with_a_typed_exponent_the_wear_law_still_passes_through_the_trials():
    middle = (2 * 4 * 6 * 8) ** 0.25
    changes = {"contact_pressure": f"{middle} MPa", "sliding_distance": "1.6e11 mm"}
    run = Run("wear", WEAR | TRIALS | changes, wear_exponent=1)
    assert run["mean_wear"] == approx((0.0026 * 0.0071 * 0.0152 * 0.0224) ** 0.25)
    assert Run("wear", WEAR | TRIALS, wear_coefficient=1e-11).warnings("only as a pair")


@pytest.mark.parametrize(
    ("limit", "friction", "warns"), [(190, 0.5, False), (190, 0.3, False), (190, 0.6, True),
                                     (260, 0.5, False), (260, 0.3, True)]
)  # fmt: skip
def test_friction_outside_the_interaction_test_is_warned_of(limit, friction, warns):
    design = {
        "tested_endurance_limit": f"{limit} MPa",
        "tested_frictional_stress": "0.5 MPa",
        "endurance_limit": "250 MPa",
        "frictional_limit": "1 MPa",
        "frictional_stress": f"{friction} MPa",
        "bending_stress": "50 MPa",
        "tribofatigue_safety_factor": 1.3,
    }
    assert bool(Run("tribofatigue", design).warnings("outside the range tested")) == warns


@pytest.mark.parametrize(
    ("method", "changes", "reason"),
    [
        ("fatigue-tests", {"specimen_outcome": ["broken"] * 2 + ["run-out"] * 4}, "at least three"),
        ("fatigue-tests", {"specimen_outcome": ["run-out"] * 6}, "at least three"),
        ("fatigue-tests", {"specimen_stress": ([290] * 6, "MPa")}, "two levels"),
        ("fatigue-tests", {"specimen_cycles": [1e5, 1e5, 9e4, 9e4, 8e4, 8e4]}, "not positive"),
        ("fatigue-tests", {"specimen_cycles": [123456] * 6}, "not positive"),
        ("wear-tests", {"trial_pressure": ([3] * 4, "MPa")}, "two levels"),
        ("wear-tests", {"trial_wear": ([4, 3, 2, 1], "um")}, "not positive"),
        ("wear-tests", {"trial_wear": ([7] * 4, "um")}, "not positive"),
        (
            "wear-tests",
            {
                "trial_pressure": ([2, 4], "MPa"),
                "trial_distance": ([1, 1], "km"),
                "trial_wear": ([1, 2], "um"),
            },
            "at least three",
        ),
    ],
)
def test_a_line_that_cannot_be_fitted_is_refused_with_the_one_reason(method, changes, reason):
    with pytest.raises(InputError, match=reason) as error:
        Run(method, SPECIMENS if method == "fatigue-tests" else TRIALS, **changes)
    assert len(error.value.problems) == 1


def test_run_outs_are_plotted_and_said_to_be_left_out():
    run = Run("fatigue-tests", SPECIMENS, specimen_outcome=["broken"] * 5 + ["run-out"])
    assert "run-outs are left out" in json.dumps(run.record["notes"])
    assert len(run.case["notes"]) == 1
    assert "1900000" in json.dumps(run.record["figures"]["fatigue-tests/specimens"])
