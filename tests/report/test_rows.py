"""Tables, methods that run at rows, look-ups, roots and repetitions, as a report prints them."""

import csv
import re

import pytest
from printed import Page

from triboreport import calculate
from triboreport.api.write import ReportRenderer
from triboreport.report.compose import compose
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.markup import Pages

RACK = """
format: 2
method:
  id: rack
  title: Rack of ties
  purpose: Shares a load.
  results: [tie_force, tie_station, rack_root, rack_settled, rack_factor]
  optional: [rack_margin]
  headline: [rack_root]
  not_assessed: [tie_rupture, tie_rusting]
failure_modes: {tie_rupture: rupture of a tie, tie_rusting: rusting}
tables: {ties: Ties, tie_stations: Stations}
quantities:
  rack_load: {symbol: P, label: Load on the rack, unit: N}
  rack_size: {symbol: h, label: Height, unit: mm}
  tie_share: {symbol: w, label: Share, table: ties}
  tie_area: {symbol: A_i, label: Area of the tie, unit: mm^2, table: ties}
  tie_kind: {symbol: k, label: Kind, table: ties, choices: {plain: plain, drilled: drilled}}
  tie_hole:
    {symbol: H_i, label: Hole, unit: mm^2, table: ties, needed_when: tie_kind == "drilled"}
  tie_force: {symbol: F_i, label: Force in the tie, unit: N, table: ties}
  tie_margin: {symbol: m_i, label: Margin of the tie, table: ties}
  tie_station: {symbol: x, label: Station, table: tie_stations}
  rack_margin: {symbol: m_0, label: Least margin}
  rack_root: {symbol: r, label: Root of the rack}
  rack_settled: {symbol: q, label: Settled value}
  rack_factor: {symbol: c, label: Factor of height}
lookups:
  rack_factors:
    label: Factors by height
    symbol: f
    source: derived
    by: [{quantity: rack_size, keys: [10, 20, 40], between: linear}]
    values: [1, 0.92, 0.85]
steps:
  tie_force: {formula: rack_load * tie_share, source: derived}
  tie_station: {distinct: {of: [0, tie_share]}, source: derived}
  tie_margin: {gather: pull_margin, source: derived}
  rack_margin: {formula: smallest(tie_margin), source: derived}
  rack_root: {root: {equation: rack_root^2 == 2, between: [0, 5]}, source: derived}
  rack_settled: {repeat: {start: 0, formula: rack_settled / 10 + 9}, source: derived}
  rack_factor: {formula: "lookup(rack_factors, rack_size)", source: derived}
for_each:
  - table: ties
    methods: [pull]
    supply: {pull_force: tie_force, pull_area: tie_area, pull_hole: tie_hole}
"""
PULL = """
format: 2
method: {id: pull, title: Tension, purpose: Checks a tie., results: [pull_margin, pull_least_area]}
quantities:
  pull_force: {symbol: F, label: Tensile force, unit: N}
  pull_area: {symbol: A, label: Gross area, unit: mm^2}
  pull_hole: {symbol: H, label: Lost area, unit: mm^2, optional: true}
  pull_limit: {symbol: R, label: Allowable tension, unit: MPa}
  pull_stress: {symbol: S, label: Tensile stress, unit: MPa}
  pull_margin: {symbol: m, label: Margin in tension}
  pull_least_area: {symbol: A_0, label: Least area, unit: mm^2}
steps:
  pull_stress:
    formula: pull_force / pull_area
    source: derived
    special:
      - {when: given(pull_hole), formula: pull_force / (pull_area - pull_hole), text: With a hole}
  pull_margin: {formula: pull_limit / pull_stress, source: derived}
  pull_least_area: {formula: pull_force / pull_limit, source: derived}
checks:
  pull:
    label: Strength of the tie
    require: pull_stress <= pull_limit
    source: derived
    covers: [tie_rupture]
    remedies: ["a net area of {pull_least_area}"]
"""
TIES = [
    ("Tie", "tie_share", "tie_area [mm^2]", "tie_kind", "tie_hole [mm^2]"),
    ("Left", 0.2, 50, "drilled", 10),
    ("Middle", 0.5, 40, "plain", ""),
    ("Right", 0.3, 40, "plain", ""),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rack")
    (folder / "rack.yaml").write_text(RACK)
    (folder / "pull.yaml").write_text(PULL)
    return folder


def report(folder, loads, more=(), length="compact"):
    """Return the page for a rack with these loads in N, by the name of their case."""
    rows = [
        ("Name", "Unit", *loads),
        ("rack_load", "N", *loads.values()),
        ("rack_size", "mm", *[30] * len(loads)),
        ("pull_limit", "MPa", *[100] * len(loads)),
        *more,
        (),
        *TIES,
    ]
    with (folder / "rack.csv").open("w", newline="") as file:
        csv.writer(file).writerows(rows)
    renderer = ReportRenderer(
        calculate(folder / "rack.csv", ["rack", "pull"], folder), length=length
    )
    body = Pages(compose(renderer.data), Appearance()).body
    return Page(body.encode()), renderer.data


@pytest.fixture(scope="module")
def text(folder):
    return report(folder, {"Value": 10_000})[0].text


@pytest.mark.slow
def test_the_verdict_names_the_governing_row(text):
    # 10 000 N · 0.5 / 40 mm² = 125 MPa against 100
    assert "“Strength of the tie” at “Middle”, with a utilisation of 1.25." in text


def test_the_overview_gives_each_row_and_marks_the_governing_one(text):
    assert "Ties Left 0.5 passes Middle ► fails 1.25 fails Right 0.75 passes" in text


def test_a_way_of_failing_that_no_check_covers_follows_the_verdict(text):
    assert "utilisation of 1.25. Not assessed: rusting." in text


def test_headline_results_stand_in_the_summary(text):
    assert "Main results Quantity Symbol Value Root of the rack r 1.414" in text


def test_a_column_is_stated_once_and_worked_row_by_row(text):
    assert "Left Fi = P · w = 10 000 · 0.2 = 2000 N derived (1)" in text
    assert "Middle Fi = 10 000 · 0.5 = 5000 N as (1)" in text
    assert text.count("= P · w") == 1
    assert "Right Fi = 10 000 · 0.3 = 3000 N as (1)" in text


def test_a_formula_that_only_another_row_takes_is_worked_for_that_row(text):
    assert "Worked for Middle, which governs." in text
    differing = text.partition("What differs for “Left”")[2]
    assert "Tensile stress. With a hole S = F/(A − H) = 2000/(50 − 10) = 50 MPa" in differing


def test_a_failed_row_has_its_own_remedy(text):
    assert "Middle. “Strength of the tie” fails" in text
    assert "It would hold with: a net area of 50 mm²." in text


def test_a_look_up_gives_its_neighbouring_entries(text):
    assert (
        "= 0.885 From the table “Factors by height” (derived): 20 mm → 0.92; 40 mm → 0.85." in text
    )


def test_a_root_gives_both_sides(text):
    assert "This is solved for r between 0 and 5." in text
    assert re.search(r"r = 1.414 1.414\d*2 = 2 \(both sides of the equation at this value\)", text)


def test_a_repetition_gives_its_last_pass(text):
    assert re.search(r"\+ 9 = 10(\.0+)? \(pass \d+, the last\)", text)


def test_a_derived_table_is_stated_and_listed(text):
    assert "x takes the distinct values of 0, w, in ascending order." in text
    assert "No. x 1 0 2 0.2 3 0.3 4 0.5" in text


def test_an_unneeded_cell_stays_empty(text):
    assert "Left 0.2 50 drilled 10 Middle 0.5 40 plain Right" in text


def test_a_cell_that_differs_between_cases_gives_each_value_with_its_own_cell(folder):
    text = report(folder, {"Run": 4000, "Start": 9000}, [("tie_area[Middle]", "mm^2", 41, 45)])[
        0
    ].text
    assert "Run. 41 rack!C5 Start. 45 rack!D5" in text


@pytest.mark.slow
def test_several_cases_name_the_governing_case_and_row(folder):
    text = report(folder, {"Run": 4000, "Start": 9000})[0].text
    assert "“Strength of the tie” at “Middle” in case “Start”, with a utilisation of 1.13" in text
    assert "Start: Middle. “Strength of the tie” fails" in text


@pytest.mark.parametrize("length", ["compact", "full", "summary"])
@pytest.mark.slow
def test_every_link_leads_somewhere_and_every_number_is_in_the_record(folder, length):
    page, record = report(folder, {"Run": 4000, "Start": 9000}, length=length)
    anchors = page.attributes("id")
    assert len(anchors) == len(set(anchors))
    assert set(page.attributes("href")) <= {f"#{anchor}" for anchor in anchors}
    for ref in page.attributes("data-ref"):
        item = record
        for key in ref.split("/")[1:]:
            item = item[int(key) if isinstance(item, list) else key]
        assert not isinstance(item, dict | list), ref
