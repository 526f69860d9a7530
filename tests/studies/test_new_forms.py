"""Studies through roots, repetitions, look-ups and derived tables, and in other units."""

import pytest
from small_rules import book_of
from studied import job, studied
from worked_example import DESIGN

from triboreport.api.calculate import make_options, run_job

POSITIVE = {"above": 0}
NUMBERS = {"x": POSITIVE, "y": "", "limit": ""}
CHECK = {"small": "y <= limit"}
TABLE = {
    "label": "Table",
    "symbol": "k",
    "source": "derived",
    "by": [{"quantity": "x", "keys": [1, 5, 9], "between": "linear"}],
    "values": [1, 2, 6],
}


def solution(record):
    return record["studies"]["solve"]["cases"][0]


@pytest.mark.parametrize(
    ("step", "sections", "greatest", "elasticity"),
    [
        ({"root": {"equation": "y^3 == x", "between": [0, 100]}}, {}, 27, 1 / 3),
        (
            {"repeat": {"start": 1, "formula": "(y + x / y) / 2", "within": 1e-12, "passes": 99}},
            {},
            9,
            1 / 2,
        ),
        ({"formula": "lookup(table, x)"}, {"lookups": {"table": TABLE}}, 6, 0.25 * 2 / 1.25),
    ],
    ids=["root", "repetition", "look-up"],
)
def test_solve_and_sensitivity(step, sections, greatest, elasticity):
    book = book_of(NUMBERS, {"y": step}, CHECK, format=2, **sections)
    given = {"x": 2, "limit": 3}
    (window,) = solution(studied(given, book=book, solve={"name": "x"}))["windows"]
    assert window["high"]["value"] == pytest.approx(greatest)
    found = studied(given, book=book)["studies"]["sensitivity"]["inputs"]
    assert {each["quantity"]: each["value"] for each in found} == pytest.approx(
        {"x": elasticity, "limit": -1}, rel=1e-3
    )


def test_a_trial_value_that_makes_too_many_rows_is_not_admissible():
    steps = {"mark": {"distinct": {"of": [0, "x"], "largest_gap": 1}}, "y": "sum(mark)"}
    quantities = NUMBERS | {"mark": {"table": "marks"}}
    book = book_of(quantities, steps, CHECK, format=2, tables={"marks": "Marks"})
    sweep = studied({"x": 2, "limit": 10}, book=book, sweeps=["x=4:9004:2"])["studies"]["sweep"]
    (within,), (beyond,) = sweep["points"]
    assert (within["utilisation"], beyond.get("refused")) == (1, True)


def test_a_temperature_is_rounded_on_its_own_scale():
    book = book_of({"heat": "degC", "hottest": "degC"}, {}, {"cool": "heat <= hottest"})
    given = {"heat": "20 degC", "hottest": "83 degC"}
    record = studied(given, book=book, solve={"name": "heat", "step": "5 degC"})
    assert solution(record)["limit"]["value"] == pytest.approx(83)
    assert record["studies"]["solve"]["step"]["shown"] == "5"
    assert record["cases"][0]["values"]["heat"]["value"] == pytest.approx(80)


def test_limits_and_ranges_are_printed_in_the_chosen_units(book):
    studies = {"solve": {"name": "d", "series": "R20"}, "sweeps": ["d=1 in:2 in:3"]}
    options = make_options(["fatigue"], units="us") | {"studies": studies}
    record = run_job(DESIGN, book, options).to_dict()
    assert solution(record)["limit"]["shown"] == "1.16136"  # 29.4985 mm
    assert record["cases"][0]["values"]["shaft_diameter"]["shown"] == "1.25"
    sweep = record["studies"]["sweep"]
    assert [each["shown"] for each in sweep["axes"][0]["values"]] == ["1", "1.5", "2"]
    assert (sweep["panel"]["x"]["unit"], sweep["panel"]["x"]["range"]) == ("in", [1, 2])


def test_the_shipped_steels_are_ranked_on_request():
    design = {name: DESIGN[name] for name in ("bending_moment", "shaft_diameter", "safety_factor")}
    record = job(design, ["fatigue"], settings={"material": "steels"}).to_dict()
    rows = record["studies"]["materials"]["rows"]
    assert (len(rows), rows[0]["name"], rows[-1]["name"]) == (13, "34CrNiMo6", "S235")
    assert rows[-1]["judged"]["utilisation"] == pytest.approx(91.6942 * 1.5 / 180, rel=1e-5)
    assert record["studies"]["materials"]["used"] == "34CrNiMo6"
