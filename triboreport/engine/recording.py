"""A calculation put down as a record."""

from collections.abc import Iterator
from typing import cast

import numpy as np

from triboreport.common.resources import VERSION
from triboreport.engine import cautions, describing
from triboreport.engine.calculation import Calculation, Group
from triboreport.engine.cases import CaseRecorder, utilisation_fields
from triboreport.engine.comparisons import compare
from triboreport.engine.figures import figure_data
from triboreport.formula.evaluate import evaluate
from triboreport.formula.tree import names_in
from triboreport.record import types
from triboreport.record.drawings import Figure
from triboreport.rulebook.graph import Derivation
from triboreport.rulebook.plan import wanted_by
from triboreport.rulebook.schema import Note

MAX_PRINTED_CASES = 24
"""More cases than this are a batch, of which a report prints the worst."""
MAX_RECORDED_CASES = 250
"""Of a larger batch the record too keeps only the worst case."""


def recorded_cases(calculation: Calculation) -> list[int]:
    """Which cases the record's `cases` are."""
    count = calculation.inputs.count
    return list(range(count)) if count <= MAX_RECORDED_CASES else [calculation.worst_case]


def make_record(calculation: Calculation, options: types.Options) -> types.RecordData:
    """All but the fingerprint, which is taken once the studies are in."""
    book, inputs = calculation.book, calculation.inputs
    recorders = [CaseRecorder(calculation, index) for index in recorded_cases(calculation)]
    runs = [recorder.run for recorder in recorders]
    notes = [(method, note) for method in inputs.methods for note in book.rules_of(method).notes]
    cases = [recorder.record() for recorder in recorders]
    for case, run in zip(cases, runs, strict=True):
        case["notes"] = [number for number, (_, note) in enumerate(notes) if _applies(note, run)]
        case["comparisons"] = compare(book, inputs.methods, run.values)
    ways = _ways(runs)
    checks = {
        name: describing.check(book, method, name)
        for method in inputs.methods
        for name in book.rules_of(method).checks
    }
    compared = [name for name in book.comparisons if any(name in c["comparisons"] for c in cases)]
    names = _quantities(calculation, runs)
    material_names = (name for material in inputs.materials for name in material.given)
    rule_files = book.files_for(
        inputs.methods, [*names, *inputs.given, *inputs.empty_cells, *material_names]
    )
    files = [*filter(None, [inputs.file]), *(each.file for each in rule_files)]
    sketches = dict.fromkeys(book.methods[method].sketch for method in inputs.methods)
    tables = dict.fromkeys(book.quantities[name].table for name in names)
    record: types.RecordData = {
        "format": types.FORMAT,
        "program": {"name": "triboreport", "version": VERSION},
        "fingerprint": "",
        "verdict": calculation.verdict,
        "title": dict(inputs.title),
        "options": options,
        "files": {
            "workbook": {"name": file.name, "sha256": file.sha256}
            if (file := inputs.file)
            else None,
            "rules": [
                {"name": each.file.name, "sha256": each.file.sha256, "shipped": each.shipped}
                for each in rule_files
            ],
        },
        "cases": cases,
        "worst_case": recorded_cases(calculation).index(calculation.worst_case),
        "warnings": cautions.warnings(calculation),
        "unused": cautions.unused(calculation),
        "methods": {
            method: describing.method(book, method, _order(calculation, method, runs, ways))
            for method in inputs.methods
        },
        "quantities": {name: describing.quantity(book, name) for name in names},
        "steps": {derivation.id: describing.step(book, derivation) for derivation in ways},
        "checks": checks,
        "notes": [describing.note(method, note) for method, note in notes],
        "tables": {
            table: {"label": book.tables[table], "rows": inputs.row_names[table]}
            for table in tables
            if table and table in inputs.row_names
        },
        "comparisons": {name: describing.comparison(book, name) for name in compared},
        "figures": dict(_figures(calculation)),
        "sketches": {name: describing.sketch(book, name) for name in sketches if name},
        "sources": {},
        "errata": {},
        "presentation": {
            "language": inputs.language or "en",
            "style": inputs.style or "iso",
            "length": "full",
        },
        "contents": {each.sha256: each.content.hex() for each in files},
    }
    _add_references(record, calculation)
    if inputs.count > MAX_PRINTED_CASES:
        record["batch"] = _batch(calculation)
    return record


def _applies(note: Note, run: Group) -> bool:
    if not run.values.keys() >= set(note.mentions):
        return False
    return note.when is None or bool(evaluate(note.when, run.values).item())


def _ways(runs: list[Group]) -> list[Derivation]:
    ways = {
        derivation.id: derivation
        for plan in (run.plan for run in runs)
        for name in plan.order
        if (
            derivation := plan.also_computed.get(name)
            if name in plan.graph.given
            else plan.graph.derivation(name)
        )
    }
    return list(ways.values())


def _quantities(calculation: Calculation, runs: list[Group]) -> list[str]:
    """All that the record has values of, or names as skipped, lacking or coupled."""
    book = calculation.book
    names = [name for run in runs for name in run.plan.order]
    for plan in (run.plan for run in runs):
        lacking = [*plan.skipped_results.values(), *plan.skipped_checks.values()]
        names += [*plan.skipped_results, *(name for each in lacking for name in each)]
    names += names_in(*(book.checks[name].require for name in calculation.check_names))
    asked = (name for m in calculation.inputs.methods for name in book.methods[m].compare)
    names += filter(None, (book.comparisons[name].coupled for name in asked))
    return list(dict.fromkeys(names))


def _order(
    calculation: Calculation, method: str, runs: list[Group], ways: list[Derivation]
) -> list[str]:
    """A method's quantities over all the ways that its cases took, each after what it reads."""
    reads: dict[str, list[str]] = {}
    for derivation in ways:
        reads.setdefault(derivation.name, []).extend(derivation.reads)
    ordered: dict[str, None] = {}

    def visit(name: str) -> None:
        if name not in ordered:
            for read in reads.get(name, ()):
                visit(read)
            ordered[name] = None

    for name in wanted_by(calculation.book, method):
        if any(name in run.values for run in runs):
            visit(name)
    return list(ordered)


def _figures(calculation: Calculation) -> Iterator[tuple[str, Figure]]:
    inputs, worst = calculation.inputs, calculation.worst_case
    printed = list(range(inputs.count)) if inputs.count <= MAX_PRINTED_CASES else [worst]
    cases = [(inputs.case_name(index), calculation.case(index)) for index in printed]
    for method in inputs.methods:
        for name, figure in calculation.book.rules_of(method).figures.items():
            if data := figure_data(method, figure, cases, printed.index(worst)):
                yield f"{method}/{name}", data


def _add_references(record: types.RecordData, calculation: Calculation) -> None:
    book = calculation.book
    steps = list(record["steps"].values())
    specials = [special for step in steps for special in step["special"]]
    sourced = [*steps, *specials, *record["checks"].values(), *record["notes"]]
    cited = [citation for each in sourced for citation in each["source"]]
    errata = {citation.get("erratum") for citation in cited}
    errata.update(name for method in record["methods"].values() for name in method["errata"])
    record["errata"] = {
        name: {"ref": erratum.ref, "text": erratum.text}
        for source in book.sources
        for name, erratum in book.errata.items()
        if name in errata and erratum.ref == source
    }
    refs = {each.get("ref") for each in [*cited, *record["errata"].values()]}
    record["sources"] = {name: s.citation for name, s in book.sources.items() if name in refs}


def _batch(calculation: Calculation) -> types.Batch:
    checks = {}
    for name in calculation.check_names:
        utilisation = calculation.utilisation(name)
        assessed = int((~np.isnan(utilisation)).sum())
        worst = int(np.nanargmax(utilisation)) if assessed else 0
        summary = {
            "assessed": assessed,
            "failed": int(calculation.fails(name).sum()),
            "worst_case": calculation.inputs.case_name(worst) if assessed else None,
        }
        checks[name] = cast(
            types.BatchCheck, summary | utilisation_fields(utilisation[worst].item())
        )
    return {
        "count": calculation.inputs.count,
        "failed": int(calculation.failing.sum()),
        "checks": checks,
    }
