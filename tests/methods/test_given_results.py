"""A quantity that is given instead of computed must not make the report say something false."""

import pytest
import reliability_designs
from worked_example import DESIGN

from triboreport import calculate
from triboreport.report.compose import compose
from triboreport.report.document import Items, Paragraph, flatten, plain_text

RELIABLE = {"strength_variation": 0.125, "stress_variation": 0.2, "target_reliability": 0.99}


def listed(record):
    """Return the items of the conclusion and of other lists."""
    lists = [block for block in flatten(compose(record).blocks) if isinstance(block, Items)]
    texts = []
    for each in lists:
        texts += [plain_text(item, "en") for item in each.items]
    return " ".join(texts).replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize("method", ["fatigue", "tribofatigue"])
def test_the_required_diameter_follows_a_given_allowable_stress(method):
    record = calculate(DESIGN | {f"allowable_stress_{method}": "80 MPa"}, method).to_dict()
    # ∛(32 · 420 000 / (π · 80)) = 37.675
    assert "It would hold with: a shaft diameter of at least 37.68 mm" in listed(record)
    assert "endurance limit of at least" not in listed(record)


def test_no_remedy_passes_by_the_given_stress():
    record = calculate(DESIGN | {"frictional_stress": "0.9 MPa"}, "friction-pair").to_dict()
    assert record["verdict"] == "fail"
    assert "1080" not in listed(record)


def test_a_given_value_that_no_check_reads_is_warned_of():
    record = calculate(DESIGN | {"friction_force": "2000 N"}, "friction-pair").to_dict()
    paragraphs = [each for each in flatten(compose(record).blocks) if isinstance(each, Paragraph)]
    warnings = [plain_text(each.content, "en") for each in paragraphs if each.role == "warning"]
    warning = " ".join(warnings)
    assert "Friction force: the given value differs from the computed one, and no check" in warning


@pytest.mark.parametrize(
    ("factor", "given", "holds"),
    [(1.6, 0.999, True), (3, 0.999, True), (3, 0.9, False), (1.6, 0.9, False)],
)
def test_a_given_side_decides_a_check_and_its_utilisation(factor, given, holds):
    design = RELIABLE | {"median_safety_factor": factor, "reliability": given}
    (case,) = calculate(design, "probabilistic").to_dict()["cases"]
    assert case["checks"]["reliability"]["holds"] is holds
    assert case["checks"]["reliability"]["utilisation"] == pytest.approx(0.99 / given)


def test_the_utilisation_follows_a_given_result_further_up():
    outcome = reliability_designs.row("wear", wear_reliability_index=3, target_reliability=0.9)
    assert outcome["utilisation_wear"] == pytest.approx(0.9 / 0.9986501)  # Φ(3), from tables


def test_the_report_names_the_measure_that_each_case_used(tmp_path):
    path = tmp_path / "two.csv"
    path.write_text(
        "Case,median_safety_factor,strength_variation,stress_variation,target_reliability,"
        "reliability\nComputed,3,0.125,0.2,0.99,\nGiven,3,0.125,0.2,0.99,0.999\n"
    )
    record = calculate(path, "probabilistic").to_dict()
    outcomes = [case["checks"]["reliability"] for case in record["cases"]]
    assert [each.get("by_ratio") for each in outcomes] == [None, True]
    paragraphs = (b for b in flatten(compose(record).blocks) if isinstance(b, Paragraph))
    assert any("in a case that gives a result" in plain_text(p.content, "en") for p in paragraphs)


def test_a_rough_fallback_is_not_held_against_a_measured_limit():
    limits = {"destruction_limit": "400 MPa", "frictional_destruction_limit": "4 MPa"}
    (case,) = calculate(DESIGN | limits | {"allowable_risk": 0.1}, "risk").to_dict()["cases"]
    assert "computed" not in case["values"]["frictional_destruction_limit"]


@pytest.mark.parametrize(
    "formula", ["exp(-1 / f)", "1 / (1 + 1 / f)", "2^(-1 / f)", "-(1 / (1 / f))"]
)
@pytest.mark.slow
def test_a_line_that_would_divide_by_zero_is_not_printed(tmp_path, formula):
    formula = formula.replace("f", "friction_coefficient")
    (tmp_path / "own.yaml").write_text(
        "method: {id: own, title: Own, purpose: Own, results: [share]}\n"
        "quantities: {share: {symbol: q, label: Share}}\n"
        f"steps: {{share: {{formula: {formula}, source: derived}}}}\n"
    )
    (case,) = calculate({"friction_coefficient": 0}, "own", tmp_path).to_dict()["cases"]
    assert case["values"]["share"]["value"] == 0
    assert "line" not in case["values"]["share"]
