"""Whatever is typed either reaches a result or is named as unused."""

import numpy as np
import pytest
from small_rules import book_of, record_of
from worked_example import ROOT

import triboreport
from triboreport.api.calculate import calculation_of
from triboreport.engine.groups import run_plan
from triboreport.engine.input_warnings import unused
from triboreport.formula.numerics import is_empty
from triboreport.rulebook.cells import cell_name
from triboreport.rulebook.methods import carried_by, results_of
from triboreport.studies.evaluator import case_evaluator


def outcome(group):
    """Return every result, check and warning of one case, at all its rows."""
    book, names = group.plan.graph.book, sorted(group.plan.graph.terms.gathered)
    for method in group.plan.methods:
        names += results_of(book, method)
    for check in group.plan.own_checks:
        names += carried_by(book, check)
    found = [group.values[name].tobytes() for name in names if name in group.values]
    notes = [note for note in group.plan.notes if note.rule.warning]
    found += [bool(group.where_applies(note).any()) for note in notes]
    for run in group.row_runs:
        found += [outcome(run.at_row(row)) for row in run.rows]
    return found


def typed_numbers(calculation):
    """Return the cell of each number typed for the first case; of a column, in its first rows."""
    cells = {}
    for name, given in calculation.inputs.given.items():
        is_column = name in calculation.book.table_of
        is_typed = ~is_empty(given.values) if is_column else ~is_empty(given.values[:1])
        for at in np.flatnonzero(is_typed)[:2].tolist():
            if not (calculation.book.quantities[name].is_text or given.origin(at).material):
                cells[cell_name(name, at) if is_column else name] = given.origin(at).cell
    return cells


def changing_results(calculation, names, factor):
    """Return those inputs whose change is refused or changes a result. Each is one more case."""
    evaluator = case_evaluator(calculation.book, calculation.inputs, 0, names)
    given = dict(evaluator.given)
    for case, name in enumerate(names, 1):
        value = given[name].item()
        given[name] = np.full(len(names) + 1, value)
        given[name][case] = value * factor or factor - 1
    group = run_plan(evaluator.plan, given, evaluator.rows)
    refused, before = np.broadcast_to(group.refused, len(names) + 1), outcome(group.of_case(0))
    changing = set()
    for case, name in enumerate(names, 1):
        if refused[case] or outcome(group.of_case(case)) != before:
            changing.add(name)
    return changing


EXAMPLES = []
for path in sorted((ROOT / "inputs").glob("*.xlsx")):
    is_quick = path.stem in ("shaft-bearing", "load-cases")
    EXAMPLES.append(pytest.param(path, id=path.stem, marks=[] if is_quick else pytest.mark.slow))


@pytest.mark.parametrize("path", EXAMPLES)
def test_changing_an_input_changes_a_result_unless_it_is_named_as_unused(path):
    calculation = calculation_of(triboreport.calculate(path))
    named = {each["place"] for each in unused(calculation)}
    cells, changing = typed_numbers(calculation), set()
    # A limit, or the lesser of two values, has an effect only once it has moved far enough.
    for factor in (1.001, 30, 1 / 30):
        if rest := [name for name in cells if name not in changing]:
            changing |= changing_results(calculation, rest, factor)
    assert len(changing) > 3
    assert {name for name in cells if cells[name] in named} == cells.keys() - changing


def places(record):
    return [each["place"] for each in record["unused"]]


def test_a_value_that_only_an_untaken_branch_reads_is_unused():
    book = book_of({"x": "", "a": "", "b": "", "y": ""}, {"y": "if(x > 0, a, b)"})
    assert places(record_of(book, x=1, a=2, b=3)) == ["b"]
    assert places(record_of(book, x=[1, -1], a=2, b=3)) == []


def test_a_value_that_only_multiplies_zero_is_unused():
    book = book_of({"x": "", "a": "", "y": ""}, {"y": "1 + a * x"})
    assert places(record_of(book, x=0, a=2)) == ["a"]
    assert places(record_of(book, x=0, a=0)) == []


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
