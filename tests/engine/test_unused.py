"""Whatever is typed either reaches a result or is named as unused."""

from dataclasses import replace

import numpy as np
import pytest
from small_rules import book_of, record_of
from worked_example import ROOT

import triboreport
from triboreport.api.calculate import calculation_of
from triboreport.common.errors import InputError
from triboreport.engine.calculation import run
from triboreport.engine.input_warnings import unused
from triboreport.formula.numerics import is_empty
from triboreport.rulebook.methods import carried_by, results_of


def outcome(calculation):
    """Every result, check and warning of a calculation, at all rows."""
    found = []
    for group in [each for outer in calculation.groups for each in outer.walk()]:
        book, names = group.plan.graph.book, []
        for method in group.plan.methods:
            names += results_of(book, method)
        for check in group.plan.own_checks:
            names += carried_by(book, check)
        found += [group.values[name].tobytes() for name in names if name in group.values]
        notes = [note for note in group.plan.notes if note.rule.warning]
        found += [group.where_applies(note).tobytes() for note in notes]
    return found


def other_values(quantity, value):
    """Yield values in the place of one: near it first, since a far one may be refused."""
    if quantity.is_text:
        yield from [choice for choice in quantity.choices if choice != value][:4]
    else:
        yield from [value * 1.001, value * 0.999] if value else [1e-3]
        yield from [value * 30, value / 30]


def changes_a_result(calculation, name, at):
    book, inputs, before = calculation.book, calculation.inputs, outcome(calculation)
    given = inputs.given[name]
    for other in other_values(book.quantities[name], given.values.ravel()[at]):
        is_there = np.arange(given.values.size).reshape(given.values.shape) == at
        changed = replace(given, values=np.where(is_there, other, given.values))
        try:
            after = outcome(run(book, replace(inputs, given={**inputs.given, name: changed})))
        except InputError:
            return None
        if after != before:
            return True
    return False


EXAMPLES = []
for path in sorted((ROOT / "inputs").glob("*.xlsx")):
    is_quick = path.stem in ("shaft-bearing", "load-cases")
    EXAMPLES.append(pytest.param(path, id=path.stem, marks=[] if is_quick else pytest.mark.slow))


@pytest.mark.parametrize("path", EXAMPLES)
def test_changing_an_input_changes_a_result_unless_it_is_named_as_unused(path):
    calculation = calculation_of(triboreport.calculate(path))
    named = {each["place"] for each in unused(calculation)}
    wrong, tried = [], 0
    for name, given in calculation.inputs.given.items():
        for at in np.flatnonzero(~is_empty(given.values))[:2].tolist():
            origin = given.origin(at)
            if origin.material or origin.inherited or calculation.book.quantities[name].row_of:
                continue
            tried += 1
            if changes_a_result(calculation, name, at) == (origin.cell in named):
                wrong.append((name, origin.cell))
    assert tried > 5
    assert wrong == []


def places(record):
    return [each["place"] for each in record["unused"]]


def test_a_value_that_only_an_untaken_branch_reads_is_unused():
    book = book_of({"x": "", "a": "", "b": "", "y": ""}, {"y": "if(x > 0, a, b)"})
    assert places(record_of(book, x=1, a=2, b=3)) == ["b"]
    assert places(record_of(book, x=[1, -1], a=2, b=3)) == []


def test_a_value_that_only_stands_beside_a_typed_result_is_unused():
    book = book_of({"x": "", "y": "", "z": ""}, {"y": "2 * x", "z": "y"}, method={"results": ["z"]})
    assert places(record_of(book, x=1, y=5)) == ["x"]


SHAFT = {
    "segment_length": ([200], "mm"),
    "segment_diameter": ([40], "mm"),
    "support_position": ([0, 200], "mm"),
    "support_kind": ["roller", "roller"],
    "support_rating": ([50, 50], "kN"),
    "load_position": ([100], "mm"),
    "load_kind": ["force"],
    "load_force_y": ([2000], "N"),
    "section_position": ([100], "mm"),
    "section_notch": ["smooth"],
    "material": "C45",
    "rotation_speed": "1000 rpm",
}


def test_a_load_spectrum_beside_a_whole_shaft_is_named_as_unused():
    spectrum = {"level_moment": ([900, 400], "N*m"), "level_cycles": [1, 9], "safety_factor": 1.5}
    record = triboreport.calculate(SHAFT | spectrum, ["whole-shaft", "fatigue"]).to_dict()
    assert "level_moment" in str(record["unused"])


def test_a_typed_axial_force_of_a_bearing_counts_and_is_not_called_unchecked(tmp_path):
    factors = {"support_e": [0.2, 0.2], "support_x": [0.4, 0.4], "support_y": [2, 2]}
    typed = {"support_axial_force": ([900, 0], "N"), "service_time": "1000 h"}
    record = triboreport.calculate(SHAFT | factors | typed, ["whole-shaft", "rolling-bearing"])
    first = record.to_dict()["cases"][0]["rows"]["supports"][0]
    assert first["values"]["equivalent_bearing_load"]["shown_base"] == "2200"
    (page,) = triboreport.write(record, tmp_path, "html", length="summary")
    assert "differs from the computed one" in page.read_text("utf-8")
    assert "no check rests on it" not in page.read_text("utf-8")


def test_a_huge_force_never_passes():
    for force in (1e153, 1e155, 1e200, 1e300):
        design = SHAFT | {"load_force_y": ([force], "N"), "safety_factor": 1.5}
        assert triboreport.calculate(design, ["whole-shaft", "fatigue"]).verdict == "fail"
