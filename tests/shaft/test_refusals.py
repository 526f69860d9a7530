"""What a whole shaft refuses and warns of, each by its cell, and the reliability of its parts."""

import csv
import math
from statistics import NormalDist

import pytest
from openpyxl.utils import get_column_letter
from pytest import approx

from triboreport import InputError, calculate

VALUES = {
    "material": "C45",
    "roughness": "6.3 um",
    "rotation_speed": "960 rpm",
    "service_time": "1000 h",
    "safety_factor": 1.5,
    "strength_variation": 0.125,
    "stress_variation": 0.2,
    "target_reliability": 0.9,
}
WEAR = {
    "wear_coefficient": 2e-8,
    "wear_exponent": 1.5,
    "hardness": 200,
    "wear_limit": "0.1 mm",
    "wear_coefficient_variation": 0.3,
    "pressure_variation": 0.2,
    "distance_variation": 0.1,
}
UNITS = {
    **dict.fromkeys(["position", "length", "diameter", "radius", "depth", "bore", "offset"], "mm"),
    **{"torque": "N*m", "power": "kW", "angle": "deg", "rating": "kN"},
}
# By table and row. Every support, load and step has its section, so nothing is warned of.
TABLES = {
    "segment": {
        "Thick": {"length": 100, "diameter": 40},
        "Thin": {"length": 200, "diameter": 30},
    },
    "support": {
        "A": {"position": 20, "kind": "ball", "role": "locating", "rating": 30},
        "B": {"position": 200, "kind": "roller", "role": "floating", "rating": 50},
    },
    "load": {
        "Gear": {"position": 60, "kind": "gear", "torque": 200, "diameter": 180, "angle": 0},
        "Coupling": {"position": 280, "kind": "coupling", "torque": -200},
    },
    "section": {
        "Seat A": {"position": 20, "notch": "press-fit"},
        "Key": {"position": 60, "notch": "keyway"},
        "Step": {"position": 100, "notch": "shoulder", "radius": 2},
        "Seat B": {"position": 200, "notch": "press-fit"},
        "Hub": {"position": 280, "notch": "keyway"},
    },
}


class Workbook:
    """The shaft as a CSV file. `changes` are by table and row; None removes a row or a value."""

    def __init__(self, folder, methods="shaft", values=None, **changes):
        self.path = folder / "shaft.csv"
        self.cells = {}
        lines = [["Methods", f"whole-shaft {methods}"], ["Name", "Value"]]
        for name, value in (VALUES | (values or {})).items():
            if value is not None:
                lines.append([name, value])
                self.cells[name] = f"shaft!B{len(lines)}"
        for table, usual_rows in TABLES.items():
            rows = dict(usual_rows)
            for name, row in changes.get(table, {}).items():
                rows[name] = row and rows.get(name, {}) | row
            self._add_table(lines, table, {name: row for name, row in rows.items() if row})
        with self.path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(lines)

    def _add_table(self, lines, table, rows):
        columns = {}
        for row in rows.values():
            columns |= dict.fromkeys(row)
        head = ["Row"]
        for column in columns:
            unit = "N" if column.startswith("force") else UNITS.get(column.split("_")[-1])
            head.append(f"{table}_{column} [{unit}]" if unit else f"{table}_{column}")
        lines += [[], head]
        for name, row in rows.items():
            lines.append([name, *map(row.get, columns)])
            for number, column in enumerate(columns, 2):
                self.cells[f"{name}.{column}"] = f"shaft!{get_column_letter(number)}{len(lines)}"

    def record(self):
        return calculate(self.path).to_dict()

    def warnings(self):
        """Return the places and English texts of the warnings."""
        return [(each["place"], each["text"]["en"]) for each in self.record()["warnings"]]


def covers(place, cell):
    """Return whether a place, which lists cells or ranges within one column, includes a cell."""
    address = cell.removeprefix("shaft!")
    for part in place.replace("shaft!", "").split(", "):
        first, _, last = part.partition(":")
        rows = range(int(first[1:]), int((last or first)[1:]) + 1)
        if first[0] == address[0] and int(address[1:]) in rows:
            return True
    return False


HELICAL = {"Gear": {"helix_angle": 12}}
GROOVE = {"notch": "groove", "radius": 1}
BALL = {"kind": "ball", "rating": 30}
TAPERED = {"kind": "tapered", "e": 0.4, "y": 1.5}
PAIR = {"A": TAPERED | {"role": "stops-left"}, "B": TAPERED | {"role": "stops-right"}}
WORM = {"kind": "worm", "lead_angle": 10, "friction": 0.05}
REFUSALS = {
    "unbalanced torques": ({"load": {"Coupling": {"torque": -197}}}, "Coupling.torque", "balance"),
    "support off the shaft": ({"support": {"B": {"position": 301}}}, "B.position", "off the shaft"),
    "load off the shaft": ({"load": {"Gear": {"position": -1}}}, "Gear.position", "off the shaft"),
    "section off the shaft": ({"section": {"Hub": {"position": 310}}}, "Hub.position", "off the"),
    "one support": ({"support": {"B": None}}, "A.position", "at least two"),
    "inner supports at one place": (
        {"support": {"C": BALL | {"position": 150}, "D": BALL | {"position": 150}}},
        "D.position",
        "at one place",
    ),
    "bore too wide": ({"segment": {"Thin": {"bore": 30}}}, "Thin.bore", "no wall"),
    "groove into the bore": (
        {"segment": {"Thin": {"bore": 20}}, "section": {"Hub": GROOVE | {"depth": 5}}},
        "Hub.depth",
        "through to the bore",
    ),
    "upright shaft that nothing holds": (
        {"values": {"gravity": "left-end-down"}, "support": {"A": {"role": "floating"}}},
        "A.role",
        "exactly one locating",
    ),
    "locating beside a pair": (
        {"support": PAIR | {"C": BALL | {"position": 150, "role": "locating"}}},
        "C.role",
        "already holds",
    ),
    "half a pair": ({"support": PAIR | {"B": {"role": "floating"}}}, "A.role", "opposed pair"),
    "one role twice": ({"support": PAIR | {"B": PAIR["A"]}}, "B.role", "opposed pair"),
    "tapered without a role": ({"support": {"B": {"kind": "tapered"}}}, "B.role", "one way only"),
    "offset without a role": ({"support": {"B": {"centre_offset": 5}}}, "B.centre_offset", "pair"),
    "pressure centre off the shaft": (
        {"support": {"A": PAIR["B"] | {"centre_offset": 21}, "B": PAIR["A"]}},
        "A.centre_offset",
        "off the shaft",
    ),
    "pressure centres that cross": (
        {"support": {name: row | {"centre_offset": 95} for name, row in PAIR.items()}},
        "B.centre_offset",
        "meets or crosses",
    ),
    "wheel that drives its worm": ({"load": {"Gear": WORM}}, "Gear.torque", "would drive"),
    "worm without a lead": (
        {"load": {"Gear": WORM | {"kind": "worm-wheel", "lead_angle": 0}}},
        "Gear.lead_angle",
        "cannot drive",
    ),
    "supports at one place": ({"support": {"B": {"position": 20}}}, "B.position", "at one place"),
    "no locating support": (
        {"load": HELICAL, "support": {"A": {"role": "floating"}}},
        "A.role",
        "exactly one locating",
    ),
    "two locating supports": (
        {"load": HELICAL, "support": {"B": {"role": "locating"}}},
        "B.role",
        "exactly one locating",
    ),
    "shoulder without a step": (
        {"section": {"Step": {"position": 90}}},
        "Step.position",
        "does not change",
    ),
    "groove too deep": ({"section": {"Hub": GROOVE | {"depth": 15}}}, "Hub.depth", "no diameter"),
    "torque and power": ({"load": {"Gear": {"power": 20}}}, "Gear.power", "Keep one"),
    "two loads that take the balance": (
        {"load": {"Gear": {"torque": None}, "Fan": {"position": 290, "kind": "coupling"}}},
        "Gear.torque",
        "only one part",
    ),
    "gear without a diameter": (
        {"load": {"Gear": {"diameter": None}}},
        "Gear.diameter",
        "load_diameter",
    ),
    "shoulder without a radius": (
        {"section": {"Step": {"radius": None}}},
        "Step.radius",
        "section_radius",
    ),
    "power without a speed": (
        {"load": {"Gear": {"torque": None, "power": 20}}, "values": {"rotation_speed": None}},
        "Gear.power",
        "rotation_speed",
    ),
    "thrust without the bearing's factors": (
        {"methods": "rolling-bearing", "load": HELICAL, "support": {"B": {"e": 0.3}}},
        "A.e",
        "support_e",
    ),
}
ONE_FOR_ALL_ROWS = {
    "bending_moment": "100 N*m",
    "torque": "100 N*m",
    "shaft_diameter": "30 mm",
    "bore_diameter": "10 mm",
    "concentration_factor_bending": 2,
    "size_factor_bending": 0.8,
    "bending_stress": "50 MPa",
    "median_safety_factor": 3,
}
for name, value in ONE_FOR_ALL_ROWS.items():
    REFUSALS[f"one {name}"] = ({"values": {name: value}}, name, name)


@pytest.mark.parametrize(("changes", "cell", "words"), REFUSALS.values(), ids=REFUSALS)
def test_bad_input_is_refused_by_its_cell(tmp_path, changes, cell, words):
    workbook = Workbook(tmp_path, **changes)
    with pytest.raises(InputError) as error:
        workbook.record()
    places = [each.place for each in error.value.problems if words in each.message.text("en")]
    assert any(covers(place, workbook.cells[cell]) for place in places), str(error.value)


@pytest.mark.parametrize("supports", [{}, {"C": BALL | {"position": 150}}])
def test_the_elastic_modulus_is_asked_for(tmp_path, supports):
    workbook = Workbook(tmp_path, "", {"material": None}, support=supports)
    with pytest.raises(InputError) as error:
        workbook.record()
    (problem,) = error.value.problems
    assert "shaft_elastic_modulus" in problem.message.text("en")


def test_a_shaft_with_every_section_has_no_warning(tmp_path):
    assert [text for _, text in Workbook(tmp_path).warnings() if "is checked" in text] == []


PLAIN = {"kind": "plain", "rating": None, "length": 30}
WARNINGS = {
    "support": ({"section": {"Seat B": None}}, "B.position", "at the support “B”"),
    "load": ({"section": {"Key": None}}, "Gear.position", "at the load “Gear”"),
    "step": ({"section": {"Step": None}}, "Thick.diameter", "at the step at 100"),
    "step with another notch": (
        {"section": {"Step": {"notch": "smooth", "radius": None}}},
        "Thick.diameter",
        "at the step at 100",
    ),
    "torque without a hub": (
        {"section": {"Hub": {"notch": "smooth"}}},
        "Coupling.position",
        "no keyway or press fit",
    ),
    "shared position": (
        {"section": {"Fit": {"position": 60.0000001, "notch": "press-fit"}}},
        "Fit.position",
        "“Fit” shares its position",
    ),
    "thrust on a plain bearing": ({"load": HELICAL, "support": {"A": PLAIN}}, "A.role", "thrust"),
    "sharp fillet": ({"section": {"Step": {"radius": 0.1}}}, "Step.radius", "sharper"),
    "step in the bore": ({"segment": {"Thick": {"bore": 10}}}, "Thick.bore", "steps at 100"),
    "axial force at a wheel": ({"load": {"Gear": {"force_x": 100}}}, "Gear.force_x", "its couple"),
    "no offset": (
        {"support": PAIR | {"A": PAIR["A"] | {"centre_offset": 0}}},
        "B.centre_offset",
        "no offset",
    ),
    "no balance to take": (
        {"load": {"Gear": {"torque": None}, "Coupling": {"torque": 0}}},
        "Gear.torque",
        "no balance",
    ),
}


@pytest.mark.parametrize(("changes", "cell", "words"), WARNINGS.values(), ids=WARNINGS)
@pytest.mark.slow
def test_what_is_left_unchecked_is_warned_of_by_its_cell(tmp_path, changes, cell, words):
    workbook = Workbook(tmp_path, **changes)
    (place,) = [place for place, text in workbook.warnings() if words in text]
    assert covers(place, workbook.cells[cell])


def test_without_a_method_at_sections_none_is_missed(tmp_path):
    workbook = Workbook(tmp_path, "rolling-bearing", section={"Key": None, "Step": None})
    assert [text for _, text in workbook.warnings() if "is checked" in text] == []


@pytest.mark.parametrize(
    ("supports", "modes"),
    [
        ({}, {"bearing-fatigue"}),
        ({"A": PLAIN}, {"bearing-fatigue", "wear"}),
        ({"A": PLAIN, "B": PLAIN}, {"wear"}),
    ],
)
def test_only_the_kinds_of_bearing_that_are_there_are_named_as_not_assessed(
    tmp_path, supports, modes
):
    (case,) = Workbook(tmp_path, support=supports).record()["cases"]
    assert {"bearing-fatigue", "wear"}.intersection(case["not_assessed"]) == modes


def test_torques_that_nearly_balance_give_the_larger_and_none_outside(tmp_path):
    (case,) = Workbook(tmp_path, load={"Coupling": {"torque": -201.5}}).record()["cases"]
    torques = [row["values"]["torque"]["value"] for row in case["rows"]["sections"]]
    assert torques == approx([0, 201.5, 201.5, 201.5, 201.5])


def strength_reliability(safety):
    return NormalDist().cdf((safety - 1) / math.hypot(0.125 * safety, 0.2))


def wear_reliability(force, diameter):
    distance = math.pi * diameter * 960 * 60 * 1000
    wear = 2e-8 * (force / (diameter * 30) / 200) ** 1.5 * distance
    return NormalDist().cdf((0.1 / wear - 1) / math.sqrt(0.3**2 + 1.5 * 0.2**2 + 0.1**2))


@pytest.mark.parametrize("methods", ["probabilistic", "wear", "probabilistic wear", "shaft"])
@pytest.mark.slow
def test_the_systems_reliability_is_the_product_over_loaded_sections_and_plain_bearings(
    tmp_path, methods
):
    heavy = {"Gear": {"torque": 480, "diameter": 360}, "Coupling": {"torque": -480}}
    supports = {"A": PLAIN, "B": PLAIN}
    record = Workbook(tmp_path, methods, WEAR, load=heavy, support=supports).record()
    (case,) = record["cases"]
    factors = []
    if "probabilistic" in methods:
        unloaded, *loaded = (row["values"] for row in case["rows"]["sections"])
        assert unloaded["median_safety_factor"]["absent"] == "unbounded"
        factors += [strength_reliability(row["median_safety_factor"]["value"]) for row in loaded]
    if "wear" in methods:
        force = 2 * 480e3 / 360 / math.cos(math.radians(20))
        factors += [wear_reliability(force * 140 / 180, 40), wear_reliability(force * 40 / 180, 30)]
    listed = []
    for name in ("section_failure_rank", "journal_failure_rank"):
        listed += [cell for cell in case["columns"].get(name, ()) if cell["value"]]
    assert len(listed) == len(factors)
    if factors:
        assert 0.1 < math.prod(factors) < 0.9999
        assert case["values"]["shaft_system_count"]["value"] == len(factors)
        assert case["values"]["shaft_system_reliability"]["value"] == approx(math.prod(factors))
    else:
        assert "shaft_system_reliability" not in case["values"]
