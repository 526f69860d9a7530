"""Every shipped method, on designs scattered widely about its worked examples."""

import json
import re

import numpy as np
import pytest
from calculator import printed_lines, recomputes
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st
from small_rules import record_of

from triboreport.common.errors import InputError
from triboreport.formula.units import conversion, parse_unit
from triboreport.rulebook.load import build, load_rules
from triboreport.rulebook.plan import make_plan

BOOK = load_rules()


def base_values(name, texts):
    quantity = BOOK.quantities[name]
    if quantity.is_text:
        return np.array([text.removeprefix("-") for text in texts])
    values = []
    for number, _, unit in (text.partition(" ") for text in texts):
        if number == "-":
            values.append(np.nan)
            continue
        typed = conversion(parse_unit(unit), parse_unit(quantity.unit))
        values.append(typed.to_base(float(number)))
    return np.array(values)


def examples_of(rules):
    return [{n: base_values(n, texts) for n, texts in e.given.items()} for e in rules.examples]


# Their tables must fit each other, so tests/drive draws its own.
METHODS = [method for method in BOOK.methods if method not in ("drive", "duty")]
SEEN = {}
for method in METHODS:
    for example in examples_of(BOOK.rules_of(method)):
        SEEN |= example


def completed(method, design):
    """Add what the method needs beyond one example, taken from the others."""
    while missing := make_plan(BOOK, [method], design).missing:
        name, quantity = missing[0], BOOK.quantities[missing[0]]
        values = SEEN.get(name, np.array([np.mean(quantity.usual or 1) * quantity.factor]))
        columns = (v for n, v in design.items() if BOOK.quantities[n].table == quantity.table)
        rows = len(next(columns, values))
        design = design | {name: np.resize(values, rows)}
    return design


@st.composite
def designs(draw, method):
    design = completed(method, draw(st.sampled_from(examples_of(BOOK.rules_of(method)))))
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    spread = draw(st.sampled_from([0.01, 0.3, 1.5]))
    scattered = {}
    for name, values in design.items():
        quantity = BOOK.quantities[name]
        if quantity.choices:
            others = random.choice(list(quantity.choices), len(values))
            scattered[name] = others if random.random() < 0.5 else values
        else:
            moved = values * random.lognormal(0, spread, len(values))
            if name.endswith(("_teeth", "_grade")):
                moved = moved.round()
            scattered[name] = np.where(quantity.within_bounds(moved), moved, values)
    return scattered


# A shaft's tables must fit each other, so test_whole_shaft.py draws its own.
@pytest.mark.slow
@pytest.mark.parametrize("method", [each for each in METHODS if each != "whole-shaft"])
@settings(max_examples=12, suppress_health_check=list(HealthCheck))
@given(data=st.data())
def test_every_printed_line_recomputes(method, data):
    try:
        record = record_of(BOOK, [method], **data.draw(designs(method)))
    except InputError:  # a rule refuses this design, or its choices need further inputs
        assume(False)
    assert [each for each in printed_lines(record) if not recomputes(each[1])] == []
    assert not re.search(r"\b(nan|inf)\b", json.dumps(record["cases"]), re.IGNORECASE)


@pytest.mark.parametrize("method", METHODS)
def test_the_files_of_a_record_load_on_their_own_and_give_it_again(method):
    design = completed(method, examples_of(BOOK.rules_of(method))[0])
    record = record_of(BOOK, [method], **design)
    assert any(printed_lines(record))
    alone = build([each.file for each in BOOK.files_for([method], design)], partial=True)
    assert record_of(alone, [method], **design)["cases"] == record["cases"]
