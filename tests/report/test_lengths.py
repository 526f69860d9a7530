"""The compact length against the full one, and the list of a batch's cases."""

import re

import numpy as np
import pytest
from printed import Page
from worked_example import DESIGN, EXAMPLE, WITHOUT_DRIVE

from triboreport import calculate
from triboreport.api.write import ReportRenderer


def page(record, **options):
    return Page(ReportRenderer(record, **options).render("html"))


def batch(count, highest):
    moments = np.linspace(100, highest, count)
    return page(calculate(DESIGN | {"bending_moment": (moments, "N*m")}, "fatigue")).text


def test_a_compact_step_is_one_line_with_its_source_and_number():
    text = page(calculate(EXAMPLE)).text
    # 4580.44 mm³ · 250 MPa / 1.5
    line = "[M] = W · [σ] = 4580 · 166.66 = 763 400 N·mm = 763.4 N·m"
    assert re.search(
        rf"Allowable bending moment in plain fatigue {re.escape(line)} \[\d\] eq. 3 \(\d+\)", text
    )
    assert "— allowable bending moment" not in text


@pytest.mark.parametrize(
    ("style", "asked", "length"),
    [("iso", None, "compact"), ("gost", None, "full"), ("gost", "compact", "compact")],
)
def test_the_style_chooses_the_length_unless_it_is_given(style, asked, length):
    renderer = ReportRenderer(calculate(DESIGN, "fatigue"), style=style, length=asked)
    assert renderer.presentation["length"] == length


@pytest.mark.slow
@pytest.mark.parametrize("path", WITHOUT_DRIVE, ids=lambda path: path.stem)
def test_a_compact_report_prints_every_number_and_source_of_the_full_one(path):
    record = calculate(path)
    full, compact = page(record, length="full"), page(record, length="compact")
    assert set(compact.attributes("data-ref")) == set(full.attributes("data-ref"))
    cited = {link for link in full.attributes("href") if not link.startswith("#q-")}
    assert cited <= set(compact.attributes("href"))


def test_a_batch_lists_each_case_with_its_verdict_and_governing_check():
    text = batch(100, 1090)
    # 100, 760 and 770 N·m against the allowable 763.4
    assert "1 Fatigue strength of the shaft 0.131 passes" in text
    assert "67 Fatigue strength of the shaft 0.9955 passes" in text
    assert "68 Fatigue strength of the shaft 1.0086 fails" in text


def test_a_batch_too_large_to_list_says_where_its_cases_are():
    assert "250 Fatigue strength of the shaft 0.917 passes" in batch(250, 700)
    assert "more cases than a report lists" in batch(251, 700)
