"""The sections of docs/validation.md on keys, fits, plain bearings and gears."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from doc_markup import section, table
from doc_rules import BOOK
from validation_rows import HEAD, row

from triboreport import calculate
from triboreport.common.wording import unit_text

KEY = {
    "key_pressure_hub": "219.3",
    "key_shear_stress": "54.8246",
    "allowable_key_pressure": "211.5",
}
TEXTBOOK_FIT = {
    "fit_compliance": "2.06",
    "required_fit_pressure": "9.7",
    "allowable_fit_pressure": "42.8",
    "required_interference": "19",
    "allowable_interference": "66",
    "joining_temperature": "136.25",
}
STANDARD_FIT = {
    "fit_compliance": "1.936",
    "greatest_fit_pressure": "43.5",
    "allowable_fit_pressure": "60.6",
}
# A name with * has the pinion's figure and then the wheel's.
GEAR_PAIR = """
working_pressure_angle 21.066
transverse_contact_ratio 1.54909
overlap_ratio 1.08337
mesh_force 127352.381
mesh_speed 2.66420
base_pitch_deviation 8.41790
profile_deviation 9.5
*_helix_deviation 8.0 9.0
single_stiffness 12.371
mesh_stiffness 17.466
mesh_mass 0.06669
resonance_ratio 0.03960
dynamic_factor 1.00292
elastic_misalignment 14.705
manufacturing_misalignment 12.042
mesh_misalignment 31.599
run_in_misalignment 26.860
face_load_factor 1.15610
root_face_load_factor 1.12529
transverse_load_factor 1.0
root_transverse_load_factor 1.0
zone_factor 2.39533
elasticity_factor 189.81
contact_ratio_factor 0.80346
helix_factor 1.01944
*_single_contact_factor 1.0 1.0
nominal_contact_stress 1206.582
*_contact_stress 1299.233 1299.233
lubricant_factor 1.04739
velocity_factor 0.96911
flank_roughness_factor 0.96599
*_pitting_life_factor 0.91005 0.96176
*_pitting_strength 1338.481 1414.526
*_pitting_safety 1.03021 1.08874
*_force_angle 18.887 20.090
*_root_chord 16.046 18.783
*_fillet_radius 4.72850 3.98647
*_bending_arm 8.64849 10.106
load_sharing_factor 0.77671
*_tooth_form_factor 1.26 1.06734
*_stress_correction_factor 1.78839 2.04598
root_helix_factor 0.97469
*_nominal_root_stress 349.8766 338.8344
*_root_stress 394.860 382.399
*_notch_sensitivity_factor 0.99183 0.99862
root_roughness_factor 0.96388
*_root_size_factor 0.97 0.97
*_root_life_factor 0.89 0.92142
*_root_strength 824.173 860.313
*_root_safety 2.08725 2.25
"""
# Length over diameter, ε, S = 1/(2π·So), the friction coefficient over ψ, and the end flow over
# π·n·d·l·s/4.
PLAIN_BEARINGS = """
1     0.2  0.6319  12.8298 0.3196
1     0.6  0.1209   3.2167 0.9368
1     0.9  0.0188   1.0511 1.3864
0.5   0.2  2.0322  41.0417 0.3757
0.5   0.6  0.3192   8.1022 1.126
0.5   0.9  0.0312   1.5919 1.6955
0.125 0.2 29.7252 598.9516 0.3983
0.125 0.6  4.0854 101.0214 1.1951
0.125 0.9  0.2353  10.8169 1.7929
"""
FILM_FIT_MISS = 0.09
"""The share by which the fits may miss that table."""
FILLET_ANGLES = {"pinion_fillet_angle": "0.78668", "wheel_fillet_angle": "0.99209"}
ROUNDED_INPUTS = 1e-5
"""The share by which inputs that are printed to five digits can move a result."""


def example_results(method: str, number: int) -> Any:
    """Return the results of one of a method's examples by name, each in its own unit."""
    given = BOOK.rules_of(method).examples[number].given
    return calculate({name: texts[0] for name, texts in given.items()}, method).to_frame().iloc[0]


def rows(published: Mapping[str, str], results: Any) -> Iterator[list[str]]:
    for name, text in published.items():
        unit = unit_text(BOOK.quantities[name].unit, "en")
        what = ", ".join(filter(None, [f"`{name}`", unit]))
        is_close = math.isclose(results[name], float(text), rel_tol=ROUNDED_INPUTS)
        yield row(what, text, results[name], "within 0.001 %" if is_close else "")


def gear_rows() -> Iterator[list[str]]:
    published = {}
    for line in GEAR_PAIR.strip().splitlines():
        name, *figures = line.split()
        for gear, figure in zip(("pinion", "wheel"), figures, strict=False):
            published[name.replace("*", gear)] = figure
    results = example_results("gear-pair", 0)
    yield from rows(published, results)
    for name, text in FILLET_ANGLES.items():
        yield row(f"`{name}`, rad", text, math.radians(results[name]))


def film_rows() -> Iterator[list[str]]:
    diameter, clearance, speed, viscosity = 100, 0.1, 10, 2e-8  # in N, mm and s
    for line in PLAIN_BEARINGS.strip().splitlines():
        ratio, eccentricity, number, friction, flow = line.split()
        length = float(ratio) * diameter
        pressure = viscosity * speed * (diameter / clearance) ** 2 / float(number)
        given = {
            "normal_force": (pressure * diameter * length, "N"),
            "shaft_diameter": (diameter, "mm"),
            "bearing_length": (length, "mm"),
            "diametral_clearance": (clearance, "mm"),
            "rotation_speed": (speed, "1/s"),
            "film_viscosity": (viscosity, "MPa*s"),
        }
        results = calculate(given, "oil-film").to_frame().iloc[0]
        unit_flow = math.pi * speed * diameter * length * clearance / 4 * 60e-6  # in l/min
        for what, text, value in (
            ("film, 1 − ε", f"{1 - float(eccentricity):.3f}", 1 - results["eccentricity_ratio"]),
            ("friction", friction, results["film_friction_coefficient"] * diameter / clearance),
            ("end flow", flow, results["oil_flow"] / unit_flow),
        ):
            miss = value / float(text) - 1
            reason = f"the fit is {abs(100 * miss):.2f} % {'above' if miss > 0 else 'below'}"
            is_near = abs(miss) <= FILM_FIT_MISS
            yield row(
                f"l/d = {ratio}, S = {number}: {what}", text, value, reason if is_near else ""
            )


def element_sections() -> list[str]:
    """Return the sections. Raises `ValueError` if a value differs and no reason is known."""
    return [
        section(
            "The oil film (khonsari)",
            table(HEAD, film_rows()),
            "The rules use fits, and the book's table, known from a secondary source, is a "
            "numerical solution. S is 1/(2π·So). The friction coefficient is divided by ψ, and "
            "the end flow by π·n·d·l·s/4.",
        ),
        section(
            "A parallel key (din-6892)",
            table(["Value", "Reference", *HEAD[2:]], rows(KEY, example_results("key", 0))),
            "No book's example was found. The reference is a test of the open program mekanika: "
            "a key of 50 mm on a shaft of 40 mm, under 500 N·m.",
        ),
        section(
            "An interference fit (roloff-matek)",
            table(HEAD, rows(TEXTBOOK_FIT, example_results("interference-fit", 0))),
            "Example 12.2, known from a secondary source: a hub of grey iron, 190 mm across and "
            "115 mm long, on a seat of 80 mm with H6/r6, under 1200 N·m.",
        ),
        section(
            "An interference fit (din-7190)",
            table(HEAD, rows(STANDARD_FIT, example_results("interference-fit", 1))),
            "Examples A.3 and A.4, known from a secondary source: an aluminium hub of 125 mm on "
            "a seat of 50 mm with a bore of 10 mm, and an interference of 65 µm.",
        ),
        section(
            "A gear pair (iso-6336)",
            table(HEAD, gear_rows()),
            "Example 1 of ISO/TR 6336-30:2022, known from a secondary source: case-hardened "
            "helical gears of 17 and 103 teeth, module 8 mm, under 9000 N·m at 360 rpm. Its "
            "shifts and tip diameters are printed rounded. No published figure tests the rules "
            "for carbon or induction-hardened steel, the running-in of soft teeth, a line load "
            "below 100 N/mm, `K_{Hβ}` above 2, an overlap ratio between 0 and 1, fewer than "
            "3·10⁶ cycles, or an idler.",
        ),
    ]
