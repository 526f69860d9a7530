"""Studies of one cell of a table, with a method that runs at each row."""

import math
from statistics import NormalDist

import pytest
from small_rules import rule_file
from studied import job, said, studied

from triboreport import InputError
from triboreport.rulebook.load import build
from triboreport.studies import evaluator

LINKS = {"table": "links", "above": 0}
CHAIN = rule_file(
    {
        "link_width": {"unit": "mm", **LINKS},
        "link_force": {"unit": "N", **LINKS},
        "link_limit": {"unit": "N", "optional": True, **LINKS},
        "total_width": "mm",
        "room": {"unit": "mm", "above": 0},
    },
    {"total_width": "sum(link_width)"},
    {"link_force": {"require": "link_force <= link_limit", "optional": True}},
    name="chain",
    format=2,
    tables={"links": "Links"},
    refusals=[{"when": "total_width > room", "text": "No room.", "cells": ["link_width"]}],
    for_each=[
        {
            "table": "links",
            "methods": ["bar"],
            "supply": {"bar_width": "link_width", "bar_force": "link_force"},
        }
    ],
)
BAR = rule_file(
    {"bar_width": "mm", "bar_force": "N", "bar_stress": "MPa", "bar_limit": "MPa"},
    {"bar_stress": "bar_force / bar_width^2"},
    {"bar": "bar_stress <= bar_limit"},
    name="bar",
)
# The stresses are 40, 90 and 10 MPa.
WORKBOOK = """Name,Value,Unit,Law,Variation
bar_limit,100,MPa
room,60,mm
{more}

Link,link_width [mm],link_force [N]
Top,10,4000
Middle,10,9000
Bottom,20,4000"""


@pytest.fixture(scope="module")
def chain():
    return build([CHAIN, BAR])


def study(book, more="", **studies):
    return studied(WORKBOOK.format(more=more), book=book, **studies)


def cell(record, column, row):
    return record["cases"][0]["columns"][column][row]


@pytest.mark.parametrize("name", ["link_width[2]", "link_width[Middle]", "link_width [middle]"])
def test_one_cell_is_solved_for_by_its_number_or_its_name(chain, name):
    record = study(chain, solve={"name": name})
    assert cell(record, "link_width", 1)["value"] == pytest.approx(math.sqrt(90))
    assert [cell(record, "link_width", row)["origin"] for row in range(3)] == [
        "cell", "solved", "cell"
    ]  # fmt: skip
    (solved,) = record["studies"]["solve"]["cases"]
    assert (solved["given"]["value"], list(solved["checks"])) == (10, ["bar"])
    assert "link_width (Middle)" in said(record)
    assert "= 9.48684 mm, which is set by the check “bar”" in said(record)


def test_a_refusal_ends_the_window_but_is_not_taken_for_the_limit(chain):
    record = study(chain, "link_width[2],29,mm", solve={"name": "link_width[2]", "step": "1 mm"})
    (window,) = record["studies"]["solve"]["cases"][0]["windows"]
    assert (window["high"]["value"], window["high"]["refused"]) == (pytest.approx(30), True)
    assert "refused" not in window["low"]
    assert cell(record, "link_width", 1)["value"] == 10


def test_a_given_value_that_is_refused_is_solved_away(chain):
    record = study(chain, "link_width[2],50,mm", solve={"name": "link_width[2]"})
    assert cell(record, "link_width", 1)["value"] == pytest.approx(math.sqrt(90))


def test_an_empty_cell_can_be_solved_for(chain):
    record = study(chain, solve={"name": "link_limit[Top]"})
    assert cell(record, "link_limit", 0)["value"] == pytest.approx(4000)


def test_a_failure_at_another_row_cannot_be_solved(chain):
    record = study(chain, "link_force[1],20000,N", solve={"name": "link_width[2]"})
    assert record["studies"]["solve"]["unsolved"] == 1
    assert (cell(record, "link_width", 1)["value"], record["verdict"]) == (10, "fail")


@pytest.mark.parametrize("max_numbers", [evaluator._MAX_NUMBERS, 500])
def test_a_sweep_takes_the_worst_row_and_marks_what_is_refused(chain, monkeypatch, max_numbers):
    monkeypatch.setattr(evaluator, "_MAX_NUMBERS", max_numbers)  # one block, or many
    sweep = study(chain, sweeps=["link_width[Middle]=5 mm:35 mm:4"])["studies"]["sweep"]
    points = [point for (point,) in sweep["points"]]
    assert [point["utilisation"] for point in points] == pytest.approx([3.6, 0.4, 0.4, None])
    assert [point.get("refused") for point in points] == [None, None, None, True]
    assert list(points[0]["utilisations"]) == ["bar"]
    assert sweep["panel"]["designs"] == [{"case": "Value", "x": 10, "y": pytest.approx(0.9)}]


def test_sensitivity_names_the_cells_of_the_governing_row(chain):
    found = study(chain)["studies"]["sensitivity"]["inputs"]
    elasticities = {each["quantity"]: each["value"] for each in found}
    assert elasticities == {"link_width[2]": -2, "link_force[2]": 1, "bar_limit": -1}


def test_one_cell_scatters(chain):
    record = study(chain, "link_force[Middle],9000,N,normal,0.05")
    found = record["cases"][0]["checks"]["bar"]["failure_probability"]
    assert found["low"] < 1 - NormalDist(9000, 450).cdf(10_000) < found["high"] < 0.02


def test_a_sample_that_is_refused_counts_as_a_failure(chain):
    record = study(chain, "link_width[Bottom],36,mm,normal,0.1")
    found = record["cases"][0]["checks"]["bar"]["failure_probability"]
    assert found["low"] < 1 - NormalDist(36, 3.6).cdf(40) < found["high"] < 0.15
    assert record["studies"]["scatter"]["refused"]["cases"] == [pytest.approx(133, abs=35)]
    assert "samples as an impossible design" in said(record)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("link_width", r"one of its cells .* link_width\[1\]"),
        ("link_width[4]", "Middle"),
        ("bar_width", "row of the table “Links” has its own"),
    ],
)
def test_what_is_not_one_number_is_refused(chain, name, words):
    for studies in ({"solve": {"name": name}}, {"sweeps": [f"{name}=1 mm:2 mm"]}):
        with pytest.raises(InputError, match=words):
            job(WORKBOOK.format(more=""), book=chain, **studies)
