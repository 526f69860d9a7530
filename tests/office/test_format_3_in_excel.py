"""Nested rows, linear systems and the other forms of format 3, in a spreadsheet."""

import numpy as np
import pytest
from libreoffice import needs_libreoffice
from live_workbooks import (
    Trial,
    Workbook,
    assert_gives,
    assert_saved_values_are_right,
    recalculate,
)
from small_rules import book_of, inputs_of, record_of, rule_file

from tests.engine import test_nested_rows as platforms
from triboreport.api.calculate import make_options
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.inputs.model import Given, Origin
from triboreport.report.writers import xlsx
from triboreport.rulebook.load import build

STALE, ROWS = "out of date", {"table": "rows"}


def springs(stiffness=(100, 300), **changes):
    """Return a record of rods that share a weight with a spring; only stiff ones take any."""
    equation = "force / stiffness == (weight - sum(force where stiffness > 50)) / 100"
    steps = {
        "force": {"linear": {"equation": equation}},
        "rest": "weight - sum(force where stiffness > 50)",
        "twice": "2 * spare",
    }
    quantities = dict.fromkeys(["weight", "rest", "spare", "twice"], "") | {"stiffness": ROWS}
    quantities["force"] = ROWS | {"needed_when": "stiffness > 50"}
    book = book_of(quantities, steps, {"light": "rest <= 900"}, tables={"rows": "Rows"}, format=3)
    return record_of(book, **{"weight": 1000, "spare": 1} | changes, stiffness=list(stiffness))


def columns(torque=(3, None, 4), size=15, big=1):
    falling = {"quantity": "size", "keys": [40, 20, 10], "between": "linear"}
    table = {"label": "T", "symbol": "k", "source": "derived", "by": [falling], "values": [1, 2, 6]}
    steps = {
        "torque": "-sum(torque where given(torque))",
        "residue": "0.1 * torque + 0.2 * torque - 0.3 * min(torque, 2)",
        "factor": "lookup(falling, size)",
        "peak": "largest(torque where torque > 3.5)",
        "square": "big * big",
    }
    quantities = dict.fromkeys(["size", "big", *steps], "") | {"torque": ROWS, "residue": ROWS}
    checks = {
        "low": "peak <= 9",
        "small": {"require": "factor <= 3", "needed_when": "size < 18"},
        "positive": "residue <= 1",
        "finite": "square <= 1e9",
    }
    more = {"tables": {"rows": "Rows"}, "lookups": {"falling": table}, "noise": 1e-9, "format": 3}
    book = book_of(quantities, steps, checks, **more)
    return record_of(book, torque=list(torque), size=size, big=big)


def always_needed(size):
    quantities = {"size": "", "gap": {"needed_when": "size > 5"}, "total": ""}
    book = book_of(quantities, {"total": "size + gap"}, method={"needs": ["gap"]}, format=3)
    return record_of(book, size=size, gap=2)


def at_heavy_rows(load):
    rod = rule_file({"pull": "", "use": ""}, {"use": "pull / 10"}, {"ok": "use <= 1"}, name="rod")
    for_each = {"table": "rows", "when": "load > 5", "methods": ["rod"], "supply": {"pull": "load"}}
    more = {"tables": {"rows": "Rows"}, "for_each": [for_each], "format": 3}
    steps, checks = {"total": "sum(load)"}, {"light": "total <= 99"}
    frame = rule_file({"load": ROWS, "total": ""}, steps, checks, **more)
    return record_of(build([frame, rod]), load=load)


def meshes(wheel, first="a"):
    """Return a record in which each mesh reads the teeth of the gear that it names."""
    in_meshes = {"table": "meshes"}
    quantities = {"teeth": ROWS, "wheel": in_meshes | {"row_of": "rows"}, "ratio": in_meshes}
    tables = {"rows": "Gears", "meshes": "Meshes"}
    book = book_of(quantities, {"ratio": "wheel.teeth / 10"}, tables=tables, format=3)
    found = inputs_of(book, teeth=[20, 30, 70])
    found.given["wheel"] = Given(np.array(wheel)[:, None], lambda _: Origin("argument"))
    found.row_names.update(rows=[first, "b", "c"], meshes=["", ""])
    return make_record(run(book, found), make_options())


def test_a_name_that_reverses_text_is_isolated_wherever_it_stands():
    name = "a\N{RIGHT-TO-LEFT OVERRIDE}b"
    workbook = Workbook(xlsx.render(meshes([name, "b"], name)), formulas=True)
    assert workbook["wheel"] == ["ab", "b"]
    assert name[1] not in "".join(map(str, workbook.everything().values()))


def test_nested_rows_hold_the_records_values_beside_their_own_names():
    record = platforms.record_of(platforms.inputs())
    workbook = Workbook(xlsx.render(record))
    assert_gives(workbook, record)
    assert "rust" in workbook.book.active["A5"].value
    assert workbook["rod_row"] == "b, South, 2"
    (south,) = workbook.cells("rod_force_platforms_2_levels_2")
    left = [cell.value for cell in south.parent[south.row][: south.column]]
    assert [name for name in left if name in ("a", "b", "c")][-1] == "b"
    assert south.value == pytest.approx(1600)


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    nested, idle = platforms.record_of(platforms.inputs()), springs([10, 20])
    trials = {
        "nested": Trial(nested),
        "nested, a single value": Trial(nested, typed={"weight": 10}),
        "nested, a key": Trial(nested, typed={("rod_platform", 0): "South"}),
        "system": Trial(springs()),
        "system, aside": Trial(springs(), springs(spare=4)),
        "system, reached": Trial(springs(), typed={"weight": 9000}),
        "no equation": Trial(idle, springs([30, 40], weight=500)),
        "no equation, then one": Trial(idle, typed={("stiffness", 0): 60}),
        "always needed": Trial(always_needed(9), always_needed(1)),
        "another row named": Trial(meshes(["a", "b"]), meshes(["c", "a"])),
        "the same rows run": Trial(at_heavy_rows([1, 6]), at_heavy_rows([2, 12])),
        "a first row would run": Trial(at_heavy_rows([1, 2]), typed={("load", 1): 12}),
        "columns": Trial(columns()),
        "columns, changed": Trial(columns(), columns([3, None, -1], size=30, big=1e200)),
    }
    return recalculate(trials, tmp_path_factory.mktemp("format-3"))


@pytest.mark.slow
@needs_libreoffice
class TestRecalculated:
    @pytest.mark.parametrize("name", ["nested", "system", "columns"])
    def test_unchanged_inputs_give_the_record(self, trials, name):
        assert_gives(trials[name].recalculated, trials[name].record)
        assert_saved_values_are_right(trials[name])

    @pytest.mark.parametrize(
        "name",
        [
            "system, aside",
            "no equation",
            "columns, changed",
            "always needed",
            "another row named",
            "the same rows run",
        ],
    )
    def test_changed_inputs_give_what_the_engine_gives(self, trials, name):
        assert_gives(trials[name].recalculated, trials[name].after)

    @pytest.mark.parametrize(
        ("name", "result"),
        [
            ("nested, a single value", "stress_rods_1_platforms_2_levels_3"),
            ("nested, a key", "rod_utilisation"),
            ("system, reached", "rest"),
            ("a first row would run", "light_result"),
            ("no equation, then one", "light_result"),
        ],
    )
    def test_an_edit_that_reaches_a_fixed_value_leaves_no_verdict(self, trials, name, result):
        assert trials[name].recalculated[result] == STALE
        assert trials[name].recalculated["verdict"].startswith("No verdict")
