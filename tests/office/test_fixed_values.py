"""What has no live formula keeps the report's value, until something that it rests on is edited."""

from unittest.mock import patch

import pytest
from libreoffice import convert, needs_libreoffice
from live_workbooks import Trial, Workbook, assert_gives, recalculate
from small_rules import book_of, record_of

import triboreport
from triboreport.common.resources import EXAMPLES
from triboreport.report.writers import xlsx
from triboreport.report.writers.xlsx import book as workbook_cells

STALE = "out of date"


def beam(**changes):
    """Return a record in which the total is 3 times the sum of the loads."""
    steps = {"share": "load * factor", "total": "sum(share)", "twice": "2 * spare"}
    quantities = dict.fromkeys(["total", "twice", "spare", "limit"], "")
    quantities |= {
        "factor": {"default": "3"},
        "load": {"table": "loads"},
        "share": {"table": "loads"},
    }
    book = book_of(quantities, steps, {"light": "total <= limit"}, tables={"loads": "Loads"})
    return record_of(book, **{"load": [1, 2, 4], "spare": 5, "limit": 30} | changes)


def with_unknown_key(part, name):
    """Return the record as a later release might write it, with a key that changes a rule."""
    record = beam()
    key = next(key for key, rule in record[part].items() if rule.get("quantity", key) == name)
    record[part][key] = record[part][key] | {"later": "x"}
    return record


def export(record, **bounds):
    with patch.multiple(workbook_cells, **bounds):
        return xlsx.render(record)


def is_fixed(workbook, name):
    return workbook.cells(name)[0].fill.fgColor.rgb == "FFE7E7E7"


@pytest.mark.parametrize("example", ["all-methods", "gear-shaft"])
@pytest.mark.slow
def test_an_example_without_a_search_or_a_third_bearing_is_wholly_live(example):
    record = triboreport.calculate(EXAMPLES / f"{example}.xlsx").to_dict()
    cells = workbook_cells.WorkbookCells(record).store.cells
    assert {cell.entry.name for cell in cells if cell.kind == "fixed"} == set()


def test_the_worst_case_is_the_last_to_be_fixed():
    record = beam(limit=[30, 22, 40])
    workbook = Workbook(export(record, MAX_LIVE_CELLS=18))
    assert_gives(workbook, record)
    assert [is_fixed(workbook, f"total_{case}") for case in (1, 2, 3)] == [True, False, True]
    assert "Grey cells hold fixed values" in workbook.book.active["A3"].value


def test_cases_beyond_the_bound_keep_their_inputs_single_results_and_checks():
    workbook = Workbook(export(beam(limit=[30, 20, 40]), MAX_VALUES=30))
    assert workbook["share_2"] == [3, 6, 12]
    assert "share_1" not in workbook.book.defined_names
    assert [workbook["total_1"], workbook["light_utilisation_1"]] == [21, 0.7]
    assert workbook["verdict"] == "At least one check fails."
    assert workbook.book.active["A1"].value.endswith("are left out: 2")


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    step, check = with_unknown_key("steps", "share"), with_unknown_key("checks", "light")
    cases = beam(limit=[30, 22, 40])
    trials = {
        "step, aside": Trial(step, beam(spare=7, limit=20)),
        "step, an input": Trial(step, typed={("load", 2): 5}),
        "step, a default": Trial(step, typed={"factor": 4}),
        "check, aside": Trial(check, beam(spare=7)),
        "check, a side": Trial(check, typed={"limit": 20}),
        "cases, the live one": Trial(cases, beam(limit=[30, 20, 40])),
        "cases, a fixed one": Trial(cases, typed={"limit_3": 41}),
        "cases, a shared column": Trial(cases, typed={("load", 0): 1.1}),
        "cases, a result": Trial(cases, typed={("share_3", 1): 60}),
    }
    with patch.object(workbook_cells, "MAX_LIVE_CELLS", 18):
        return recalculate(trials, tmp_path_factory.mktemp("fixed"))


@pytest.mark.slow
@needs_libreoffice
class TestRecalculated:
    @pytest.mark.parametrize("name", ["step, aside", "check, aside", "cases, the live one"])
    def test_an_edit_that_reaches_no_fixed_value_is_followed(self, trials, name):
        assert_gives(trials[name].recalculated, trials[name].after)

    @pytest.mark.parametrize(
        ("name", "outdated", "kept"),
        [
            ("step, an input", "total", {"twice": 10}),
            ("step, a default", "total", {"twice": 10}),
            ("check, a side", "light_utilisation", {"total": 21}),
            ("cases, a fixed one", "total_3", {"total_1": 21, "total_2": 21}),
            ("cases, a shared column", "total_1", {"total_2": pytest.approx(21.3)}),
            ("cases, a result", "verdict_3", {"verdict_1": "holds"}),
        ],
    )
    def test_an_edit_that_reaches_one_voids_it_and_the_verdict(self, trials, name, outdated, kept):
        workbook = trials[name].recalculated
        assert workbook[outdated] == STALE
        assert {each: workbook[each] for each in kept} == kept
        assert workbook["verdict"].startswith("No verdict")

    def test_the_hidden_sheet_is_computed_by_a_program_that_trusts_saved_values(self, tmp_path):
        (tmp_path / "beam.xlsx").write_bytes(xlsx.render(beam()))
        (file,) = convert([tmp_path / "beam.xlsx"], "xlsx", tmp_path / "out", recalculate=False)
        rows = Workbook(file.read_bytes()).book["Working"].iter_rows(values_only=True)
        assert next(row[2] for row in rows if row[0] == "total") == 21
