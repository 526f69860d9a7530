"""Rows, look-ups, derived tables and loops in a spreadsheet, against the engine after a change."""

from functools import cache

import pytest
from libreoffice import needs_libreoffice
from live_workbooks import (
    Trial,
    Workbook,
    assert_gives,
    assert_saved_values_are_right,
    recalculate,
)
from small_rules import book_of, record_of, rule_file

from triboreport.report.writers import xlsx
from triboreport.report.writers.xlsx import book as workbook_cells
from triboreport.rulebook.load import build

KINDS = {"light": "Light", "heavy": "Heavy", "idle": "Idle"}
STALE, INVALID = "out of date", "invalid input"


def columns(table, *names):
    return {name: {"table": table} for name in names}


def across_rows(**changes):
    single = {
        "positive": "sum(force where force > 0)",
        "many": "count(force where x > 2)",
        "middle": "mean(x where force > 100 [kN])",
        "all_x": "product(x where x > 50)",
        "far": "largest(x where force < 0)",
        "near": "smallest(x where force < 0)",
        "opening": 'first(x where kind == "heavy")',
        "closing": "last(2 * x where force > 0)",
        "strongest": "row_of_largest(force)",
        "weakest": "row_of_smallest(force where x > 1)",
    }
    by_row = {
        "running": "previous(running, 0) + x",
        "remaining": "next(remaining + x, 1)",
        "moment": "sum(force * (this.x - x) where x < this.x)",
        "width": "first(span where end >= this.x)",
        "end": "previous(end, 0) + span",
        "kind_there": "last(kind where x <= this.end)",
    }
    quantities = dict.fromkeys(single, "") | columns("loads", "x", "running", "remaining", "width")
    quantities |= columns("spans", "span", "end") | {
        "force": {"table": "loads", "unit": "kN"},
        "moment": {"table": "loads", "unit": "N"},
        "kind": {"table": "loads", "choices": KINDS},
        "kind_there": {"table": "spans", "choices": KINDS},
        "positive": "N",
        "strongest": {"row_of": "loads"},
        "weakest": {"row_of": "loads"},
    }
    book = book_of(
        quantities, single | by_row, tables={"loads": "Loads", "spans": "Spans"}, format=2
    )
    usual = {"x": [1, 4, 6], "force": [2e3, -5e3, 7e3], "span": [3, 5]}
    return record_of(book, **usual | {"kind": ["light", "heavy", "heavy"]} | changes)


def looked_up(size, load, kind):
    def table(*by, **keys):
        return {"label": "Table", "symbol": "k", "source": "derived", "by": list(by), **keys}

    def by_size(between, **keys):
        return {"quantity": "size", "keys": [1, 2, 4], "between": between, **keys}

    by_load = {"quantity": "load", "keys": [0, 10], "between": "linear", "outside": "hold"}
    by_kind = {"quantity": "kind", "keys": ["light", "heavy"]}
    lookups = {
        "straight": table(by_size("linear"), values=[1, 0.9, 0.5], unit="kN"),
        "held": table(by_size("log", outside="hold"), values=[1, 8, 9], scale="log"),
        "banded": table(by_size("band"), values=[7, 8]),
        "standard": table(by_size("up"), unit="cm"),
        "lower": table(by_size("down"), values=[3, "-", 5]),
        "chosen": table(by_kind, values=[2, 3]),
        "plane": table(by_size("linear"), by_load, values=[[1, 2], [3, 5], [8, 13]]),
        "mixed": table(by_kind, by_size("band"), values=[[1, 2], [3, 4]]),
        "crossed": table(by_size("linear"), by_kind, values=[[1, 2], [3, 5], [8, 13]]),
    }
    arguments = {
        "chosen": "kind",
        "plane": "size, load",
        "mixed": "kind, size",
        "crossed": "size, kind",
    }
    formulas = {f"of_{name}": f"lookup({name}, {arguments.get(name, 'size')})" for name in lookups}
    quantities = dict.fromkeys(formulas, "") | {"of_straight": "N", "of_standard": "mm"}
    quantities |= {"size": "cm", "load": "", "kind": {"choices": KINDS}}
    return record_of(
        book_of(quantities, formulas, lookups=lookups, format=2), size=size, load=load, kind=kind
    )


def derived(x=(2, 5, 5), gap=4):
    formulas = {
        "station": {"distinct": {"of": ["0", "x", "10"], "within": "1e-6", "largest_gap": "gap"}},
        "ahead": "next(station, 10) - station",
        "area": "previous(area + ahead * station, 0)",
        "passed": "count(x where x <= this.station)",
        "total": "sum(area)",
        "stations": "count(station)",
        "final": "last(area)",
    }
    quantities = dict.fromkeys(["gap", *formulas], "") | columns("points", "x")
    quantities |= columns("grid", "station", "ahead", "area", "passed")
    tables = {"points": "Points", "grid": "Grid"}
    book = book_of(quantities, formulas, {"small": "area <= 40"}, tables=tables, format=2)
    return record_of(book, x=list(x), gap=gap)


def loops(a=2, rate=0.1, weight=(1, 3)):
    formulas = {
        "square": "side * (side - shift)",
        "side": {"root": {"equation": "square == a", "between": ["0", "10"]}},
        "each": {"root": {"equation": "exp(each) == 2 + weight", "between": ["1e-3", "50"]}},
        "share": "level / sum(level)",
        "level": {
            "repeat": {"start": "1", "formula": "weight + rate * level * share", "within": 1e-7}
        },
    }
    quantities = dict.fromkeys(["a", "rate", "side", "square"], "") | {"shift": {"default": "1"}}
    quantities |= columns("rows", "weight", "each", "share", "level")
    book = book_of(quantities, formulas, {"fits": "side <= 3"}, tables={"rows": "Rows"}, format=2)
    return record_of(book, a=a, rate=rate, weight=list(weight))


def with_rows(**changes):
    beam = rule_file(
        {
            "kind": {"table": "parts", "choices": KINDS},
            "pull": {"table": "parts", "unit": "kN"},
            "extra": {"table": "parts", "needed_when": 'kind == "heavy"'},
            "factor": {"table": "parts", "default": "2"},
            "limit": {"table": "parts", "unit": "kN", "optional": True},
            "load": {"table": "parts", "unit": "kN"},
            "safeties": {"table": "parts"},
            "least": "",
        },
        {
            "load": 'pull * factor * if(kind == "heavy", extra, 1)',
            "safeties": {"gather": "safety"},
            "least": "smallest(safeties where given(safeties))",
        },
        {"within_limit": "load <= limit"},
        {"headline": ["least"]},
        "beam",
        format=2,
        tables={"parts": "Parts"},
        refusals=[
            {"when": "pull > 90 [kN]", "text": "{row} pulls with {pull}.", "cells": ["pull"]}
        ],
        for_each=[
            {
                "table": "parts",
                "kinds": {"kind": ["light", "heavy"]},
                "methods": ["rod"],
                "supply": {"force": "load"},
            }
        ],
    )
    quantities = {"force": "N", "strength": "kN", "safety": "", "wanted": {"default": "1.5"}}
    rod = rule_file(
        quantities, {"safety": "strength / force"}, {"strong": "safety >= wanted"}, name="rod"
    )
    usual = {"kind": ["light", "heavy", "idle"], "pull": [1e3, 2e3, 3e3], "strength": 3e4}
    usual |= {"extra": [None, 3, None], "factor": [None, 1, None], "limit": [5e3, None, None]}
    return record_of(build([beam, rod]), **usual | changes)


@cache
def following():
    """Return pairs of records: the second's inputs are typed into the workbook of the first."""
    sizes = [5, 10, 15, 20, 31, 40, 55]
    return {
        "across rows": (
            across_rows(),
            across_rows(x=[7, 2, 9], force=[-1e3, 9e5, 2e3], span=[2, 6]),
        ),
        "no row counts": (across_rows(), across_rows(force=[0, 0, 0], kind=["idle"] * 3)),
        "look-ups": (
            looked_up([12] * 7, 3, "light"),
            looked_up(sizes, [-1, 0, 4, 10, 12, 7, 1], ["idle", *["light", "heavy"] * 3]),
        ),
        "more stations": (derived(), derived([9, 1, 3], 3)),
        "fewer stations": (derived(), derived([10, 0, 1e-7], 20)),
        "loops": (loops(), loops(12.5, 0.2, [2, 0.5])),
        "no root": (loops(), loops(500)),
        "rows": (
            with_rows(),
            with_rows(pull=[2e4, 1e3, 1e3], factor=[0.9, 4, None], limit=[None, 1e3, 9e3]),
        ),
        "a cell by case": (
            with_rows(**{"pull[2]": [2e3, 4e3]}),
            with_rows(**{"pull[2]": [9e3, 1e3]}, pull=[5e3, 2e3, 3e3]),
        ),
    }


CHANGES = [
    *("across rows", "no row counts", "look-ups", "more stations", "fewer stations"),
    *("loops", "no root", "rows", "a cell by case"),
]


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    trials = {name: Trial(*records) for name, records in following().items()}
    for name in ("across rows", "more stations", "loops", "rows"):
        trials[name, "as saved"] = Trial(following()[name][0])
    trials["look-ups", "as saved"] = Trial(following()["look-ups"][1])
    rows, grid, searched = with_rows(), derived(), loops()
    trials |= {
        "too many stations": Trial(grid, typed={"gap": 0.5}),
        "slow to settle": Trial(searched, typed={"rate": 0.9}),
        "two roots": Trial(searched, typed={"a": -2, "shift": 5}),
        "other methods": Trial(rows, typed={("kind", 2): "Light"}),
        "a needed cell is empty": Trial(rows, typed={("kind", 0): "Heavy"}),
        "refused": Trial(rows, typed={("pull", 2): 95}),
        "one default for all rows": Trial(rows, typed={"wanted": 20}),
    }
    return recalculate(trials, tmp_path_factory.mktemp("tables"))


@pytest.mark.parametrize(
    "name", ["across rows", "look-ups", "more stations", "rows", "a cell by case"]
)
@pytest.mark.slow
def test_the_saved_values_are_the_records(name):
    record = following()[name][1]
    assert_gives(Workbook(xlsx.render(record)), record)


def test_a_step_too_large_to_unroll_is_a_fixed_value(monkeypatch):
    monkeypatch.setattr(workbook_cells, "MAX_LIVE_CELLS", 100)
    record = following()["loops"][0]
    workbook = Workbook(xlsx.render(record))
    assert_gives(workbook, record)
    assert "A fixed value" in workbook.book.active[workbook.cells("side")[0].row][4].value


@pytest.mark.slow
@needs_libreoffice
class TestRecalculated:
    @pytest.mark.parametrize("name", ["across rows", "look-ups", "more stations", "loops", "rows"])
    def test_unchanged_inputs_give_the_record(self, trials, name):
        trial = trials[name, "as saved"]
        assert_gives(trial.recalculated, trial.record)
        assert_saved_values_are_right(trial)

    @pytest.mark.parametrize("name", CHANGES)
    def test_changed_inputs_give_what_the_engine_gives(self, trials, name):
        assert_gives(trials[name].recalculated, trials[name].after)

    @pytest.mark.parametrize(
        ("name", "result", "word"),
        [
            ("too many stations", "total", STALE),
            ("two roots", "side", STALE),
            ("other methods", "least", STALE),
            ("a needed cell is empty", "least", INVALID),
            ("refused", "least", INVALID),
        ],
    )
    def test_what_cannot_be_followed_gives_no_number(self, trials, name, result, word):
        workbook = trials[name].recalculated
        assert workbook[result] == word
        assert workbook["verdict"].startswith("No verdict")

    def test_a_repetition_that_needs_more_passes_is_out_of_date(self, trials):
        assert trials["slow to settle"].recalculated["level"] == [STALE, STALE]

    def test_a_refusal_is_named(self, trials):
        workbook = trials["refused"].recalculated
        assert workbook["refusal_1"] == "refused"
        assert "the rules refuse" in workbook["verdict"]

    def test_one_default_serves_all_rows(self, trials):
        workbook = trials["one default for all rows"].recalculated
        assert workbook["strong_result_parts_1"] == workbook["strong_result_parts_2"] == "fails"
