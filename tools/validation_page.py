"""docs/validation.md: each published value beside the computed one. Called by make_docs.py."""

import math
from collections.abc import Iterator
from pathlib import Path
from statistics import NormalDist

import numpy as np
from doc_markup import page, section, table
from doc_rules import BOOK, errata_list
from validation_elements import element_sections
from validation_rows import HEAD, miss, row

from triboreport import calculate
from triboreport.common.wording import unit_text
from triboreport.engine.compute import compute
from triboreport.rulebook.graph import Graph

INPUTS = Path(__file__).parents[1] / "inputs"

# Reliability, the two variations, s_p, and δ_s, δ_d and δ_m in % at s = 1.5 and 3.
SAFETY_FACTORS = """
0.95  0.10 0.10 1.266 1.185 2.370 0.945 0.750  10.7 43.7
0.95  0.15 0.30 1.638 0.916 1.832 1.030 0.817  -6.1 33.3
0.99  0.10 0.10 1.400 1.071 2.143 0.978 0.776   4.4 39.8
0.99  0.15 0.30 1.983 0.756 1.513 1.098 0.871 -20.6 24.1
0.999 0.10 0.10 1.577 0.951 1.902 1.017 0.807  -3.4 34.9
0.999 0.15 0.30 2.475 0.606 1.212 1.182 0.938 -39.7 12.0
"""
RATIOS = {
    "safety_factor_ratio": ("`δ_s`", 1),
    "diameter_ratio": ("`δ_d`", 1),
    "mass_saving": ("`δ_m`, %", 100),
}
BEARING = {
    "contact_pressure": 3,
    "wear_limit": 0.1,
    "sliding_distance": 1.6e9,
    "wear_coefficient_variation": 0.3,
    "pressure_variation": 0.4,
    "distance_variation": 0.4,
}
ALUMINIUM = BEARING | {"wear_coefficient": 3.75e-11, "wear_exponent": 1.61, "hardness": 250}
BRONZE = BEARING | {"wear_coefficient": 4.93e-11, "wear_exponent": 1.11, "hardness": 200}
GOST_SHAFT: dict[str, float | str] = {
    "notch": "shoulder",
    "shaft_diameter": 100,
    "outer_diameter": 120,
    "notch_radius": 10,
    "roughness": 0.0063,
    "ultimate_strength": 650,
}
DIN_SHAFT: dict[str, float | str] = {
    "steel_group": "alloy",
    "ultimate_strength": 1000,
    "yield_strength": 800,
    "endurance_limit": 500,
    "torsional_endurance_limit": 300,
    "notch": "shoulder",
    "shaft_diameter": 42,
    "outer_diameter": 50,
    "notch_radius": 5,
    "roughness": 0.005,
    "bending_stress": 50,
    "mean_normal_stress": 500,
    "torsion_amplitude": 30,
    "torsion_mean": 100,
    "peak_bending_stress": 550,
    "peak_axial_stress": 0,
    "overload": "constant-mean",
}


def computed(name: str, **given: float | str) -> float:
    """Return what the rules compute from these inputs. All numbers are in N, mm and s."""
    arrays = {}
    for key, value in given.items():
        arrays[key] = np.array([value if isinstance(value, str) else float(value)])
    return float(compute(Graph(BOOK, given), arrays, [name])[name].item())


def erratum(*names: str) -> str:
    return ", ".join(f"erratum `{name}`" for name in names)


def diameter_ratios() -> Iterator[list[str]]:
    given = {"frictional_stress": math.sqrt(0.5), "frictional_limit": 1, "endurance_limit": 250}
    given |= {"safety_factor": 1.5, "tribofatigue_safety_factor": 1.5}
    for interaction, published in ((1, "1.12"), (1.2, "1.2"), (0.5, "0.93")):
        ratio = computed("diameter_ratio_tribofatigue", interaction=interaction, **given)
        yield row(f"`d_TF/d_F` at Λ = {interaction}", published, ratio)


def risks() -> Iterator[list[str]]:
    for what, probability, published in (("Critical", 0.5, "1"), ("“Golden”", 0.382, "0.618")):
        risk = computed("allowable_risk", allowable_failure_probability=probability)
        yield row(f"{what} risk, at P = {probability}", published, risk)


def variations_at(reliability: float, strength: float, stress: float) -> dict[str, float]:
    variations = {"strength_variation": strength, "stress_variation": stress}
    return {"target_reliability": reliability, **variations}


def safety_factor_table() -> Iterator[list[str]]:
    for line in SAFETY_FACTORS.strip().splitlines():
        reliability, strength, stress, factor, *ranges = line.split()
        given = variations_at(float(reliability), float(strength), float(stress))
        case = f"γ = {reliability}, v = {strength}/{stress}"
        yield row(f"{case}: `s_p`", factor, computed("required_safety_factor", **given))
        for at, median in enumerate((1.5, 3)):
            published = ranges[at::2]
            # The paper works each column out of the one before it, as printed.
            before = [float(each) for each in (factor, *published)]
            chained = [median / before[0], before[1] ** (-1 / 3), 100 * (1 - before[2] ** 2)]
            reasons = []
            for symbol, text, value in zip(("s_p", "δ_s", "δ_d"), published, chained, strict=True):
                reason = f"follows from the paper's rounded `{symbol}`"
                reasons.append(reason if miss(text, value) <= 0.5 else "")
            yield from ratios(case, median, given, published, reasons)


def ratios(
    case: str, median: float, given: dict[str, float], published: list[str], reasons: list[str]
) -> Iterator[list[str]]:
    for name, text, reason in zip(RATIOS, published, reasons, strict=True):
        symbol, scale = RATIOS[name]
        value = scale * computed(name, median_safety_factor=median, **given)
        yield row(f"{case}, s = {median}: {symbol}", text, value, reason)


def safety_factor_text() -> Iterator[list[str]]:
    largest = computed("required_safety_factor", **variations_at(0.99, 0.15, 0.3))
    yield row("Largest `s_p` at γ = 0.99", "2.98", largest, erratum("safety-factor-range"))
    given = variations_at(0.99, 0.125, 0.2)
    yield row("Nomogram: `s_p`", "1.673", computed("required_safety_factor", **given))
    for median in (1.88, 2.25):
        reasons = [erratum("nomogram-example")] * 3
        yield from ratios("Nomogram", median, given, ["1.114", "0.907", "18.6"], reasons)


def bearing_lives() -> Iterator[list[str]]:
    quantile, tenfold = erratum("wear-quantile"), erratum("bronze-life")
    both = erratum("bronze-life", "wear-quantile")
    aluminium, bronze = (computed("median_wear_life", **each) for each in (ALUMINIUM, BRONZE))
    yield row("Aluminium: median life, mm", "3.3e12", aluminium)
    yield row("Bronze: median life, mm", "2.1e12", bronze, tenfold)
    yield row("Ratio of the median lives", "1.57", aluminium / bronze, tenfold)
    yield row("Aluminium: variation of wear", "0.712", computed("wear_variation", **ALUMINIUM))
    yield row("Bronze: variation of wear", "0.66", computed("wear_variation", **BRONZE))
    exact = computed("reliability_quantile", target_reliability=0.9)
    yield row("Quantile for γ = 0.9", "1.2", exact, quantile)
    as_printed = NormalDist().cdf(1.2)
    rounded = "the paper rounds the variation, and cuts the wear 0.687 mm to 0.68"
    for what, lining, reliability, published, reason in (
        ("Aluminium: 90 % life", ALUMINIUM, 0.9, "1.78e12", quantile),
        ("The same with the quantile 1.2", ALUMINIUM, as_printed, "1.78e12", ""),
        ("Aluminium: 10 % life", ALUMINIUM, 0.1, "2.24e13", quantile),
        ("The same with the quantile −1.2", ALUMINIUM, 1 - as_printed, "2.24e13", rounded),
        ("Bronze: 90 % life", BRONZE, 0.9, "1.18e12", both),
        ("Bronze: 10 % life", BRONZE, 0.1, "1.01e13", both),
    ):
        life = computed("gamma_wear_life", target_reliability=reliability, **lining)
        yield row(f"{what}, mm", published, life, reason)


def gost_example() -> Iterator[list[str]]:
    chart = "the standard reads it from a chart; the rules use its formula (25)"
    yield row("`α_σ`", "1.62", computed("form_factor_bending", **GOST_SHAFT), chart)
    given = GOST_SHAFT | {"form_factor_bending": 1.62}
    yield row("`φ`", "0.167", computed("gradient_correction", **given))
    rounded = "the standard rounds its intermediate values"
    yield row("`θ_σ`", "12.35", computed("similarity_criterion_bending", **given), rounded)
    yield row("`ν_σ`", "0.12", computed("similarity_exponent_bending", **given))
    yield row("`K_{Fσ}`", "0.91", computed("roughness_factor_bending", **given))
    reduction = computed("fatigue_reduction_bending", **given)
    yield row("`K_{σD}`", "1.96", reduction)
    yield row("Endurance limit of the shaft, 300/`K_{σD}`, MPa", "153", 300 / reduction)


def din_example() -> Iterator[list[str]]:
    yield row("Safety against fatigue", "2.62", computed("din_fatigue_safety", **DIN_SHAFT))
    yield row("Safety against yielding", "1.40", computed("din_yield_safety", **DIN_SHAFT))


def bearing_factors() -> Iterator[list[str]]:
    for reliability, published in ((0.95, "0.64"), (0.99, "0.25")):
        factor = computed("bearing_reliability_factor", bearing_reliability=reliability)
        yield row(f"`a_1` at a reliability of {reliability}", published, factor)


def whole_shaft(workbook: str, number: int, exact_speed: int) -> Iterator[list[str]]:
    """Set the values that an example of `whole-shaft` expects beside its workbook's results."""
    record = calculate(INPUTS / workbook).to_dict()
    case, example = record["cases"][0], BOOK.rules_of("whole-shaft").examples[number]
    # A workbook may have further rows, for which there is no reference value.
    speed = case["values"]["critical_speed"]["value"]
    excess = f"Rayleigh's quotient is {100 * (speed / exact_speed - 1):.2f} % above the exact value"
    yield row("First critical speed, rpm", str(exact_speed), speed, excess)
    for name, texts in example.expect.items():
        table_name = BOOK.quantities[name].table
        if table_name:
            places = record["tables"][table_name]["rows"]
            for place, text, value in zip(places, texts, case["columns"][name], strict=False):
                yield place_row(place, name, text, value["value"])
    for table_name, expected in example.at_rows.items():
        for name, texts in expected.items():
            for found, text in zip(case["rows"][table_name], texts, strict=False):
                yield place_row(found["name"], name, text, found["values"][name]["value"])


def place_row(place: str, name: str, expected: str, value: float) -> list[str]:
    unit = unit_text(BOOK.quantities[name].unit, "en")
    what = ", ".join(filter(None, [f"{place}: `{name}`", unit]))
    return row(what, expected.split()[0], value)


def validation_page() -> str:
    """Return the page. Raises `ValueError` if a value differs and no reason is known."""
    return page(
        "Validation",
        "The worked results of the [sources](methods.md#sources), beside what the rules compute "
        "from the same inputs. “Agrees” means to the last digit printed. This shows that the rules "
        "follow the sources; it does not test their models against experiment.",
        "The sources print no worked result for `strength`, `fatigue`, `friction-pair`, "
        "`yielding`, `journal`, `rolling`, `life`, `dangerous-volume`, `first-size`, `allocation` "
        "and the three fits, nor for the safety factor of `shaft` and the sizing formulas of "
        "`risk`. The examples in those rule files are illustrative.",
        section(
            "Notch, size and roughness factors (gost-25-504)",
            table(HEAD, gost_example()),
            "Example 1 of the standard's appendix 6: a shoulder from 100 to 120 mm with a radius "
            "of 10 mm, Rz 6.3 µm, `σ_B` 650 MPa. After the first row, `α_σ` is typed as 1.62.",
        ),
        section(
            "A shoulder after DIN 743 (din-743)",
            table(HEAD, din_example()),
            "A published example, known from a secondary source: a shoulder from 42 to 50 mm with "
            "a radius of 5 mm, Rz 5 µm, an alloy steel with `σ_B` 1000 and `σ_S` 800 MPa, bending "
            "of 500 ± 50 MPa and torsion of 100 ± 30 MPa, at a constant mean stress.",
        ),
        section("Rolling bearings (iso-281)", table(HEAD, bearing_factors())),
        *element_sections(),
        section(
            "Tribo-fatigue (pleshkunov-dzhus)",
            table(HEAD, diameter_ratios()),
            "With equal safety factors and `τ_w²/τ_f²` = 0.5.",
        ),
        section("Risk (sosnovskiy-makhutov)", table(HEAD, risks())),
        section(
            "Wear of a crankshaft bearing (dykha)",
            table(HEAD, bearing_lives()),
            "Cast iron on AlPb5Si4Sn1 and on CuPb24Sn3, at 3 MPa and with a wear limit of 0.1 mm.",
        ),
        section(
            "Probabilistic safety factors: the text (chibukhchyan)",
            table(HEAD, safety_factor_text()),
            "The nomogram's example has γ = 0.99 and v = 0.125/0.2, and does not name its s.",
        ),
        section(
            "Probabilistic safety factors: the table (chibukhchyan)",
            table(HEAD, safety_factor_table()),
            "v is the variation of the strength, then that of the stress.",
        ),
        section(
            "The whole shaft (illustrative)",
            table(["Value", "Reference", *HEAD[2:]], whole_shaft("gear-shaft.xlsx", 0, 35980)),
            "No source prints this example. The reference values were worked out apart from the "
            "rules, for the shaft of `inputs/gear-shaft.xlsx`.",
        ),
        section(
            "A hollow shaft on three supports (illustrative)",
            table(["Value", "Reference", *HEAD[2:]], whole_shaft("line-shaft.xlsx", 2, 3273)),
            "Likewise, for `inputs/line-shaft.xlsx`. The tests also hold 200 seeded random shafts "
            "against beam finite elements: on two to five supports, rigid, elastic and shifted, "
            "with bores and weights. Reactions, moments and deflections agree within 10⁻⁶, and "
            "the critical speed within 1 %.",
        ),
        section("Errata", errata_list(BOOK.errata)),
    )
