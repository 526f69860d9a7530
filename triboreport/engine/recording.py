"""Converts a calculation to a record."""

import hashlib
from typing import Any

import numpy as np

from triboreport.common.resources import VERSION
from triboreport.engine import describing, input_warnings
from triboreport.engine.calculation import Calculation
from triboreport.engine.cases import CaseRecorder
from triboreport.engine.groups import Group
from triboreport.engine.outcomes import utilisation_fields
from triboreport.engine.pictures import Pictures
from triboreport.engine.used_rules import UsedRules, used_catalogues, used_rules
from triboreport.engine.views import CaseView
from triboreport.inputs.model import Inputs
from triboreport.record import types
from triboreport.record.reading import all_cases
from triboreport.record.rows import walk
from triboreport.rulebook.cells import declared_name

MAX_PRINTED_CASES = 24
"""More cases than this are a batch, of which a report prints the worst."""
MAX_RECORDED_CASES = 250
"""Of a larger batch the record too keeps only the worst case."""
MAX_VALUES_WITH_LINES = 30_000
"""A record of more values is large: only what governs keeps its lines."""


def recorded_cases(calculation: Calculation) -> list[int]:
    """Return the indexes of the cases that the record holds."""
    count = calculation.inputs.count
    return list(range(count)) if count <= MAX_RECORDED_CASES else [calculation.worst_case]


def make_record(calculation: Calculation, options: types.Options) -> types.RecordData:
    """Return the record, but for its fingerprint, which is taken once the studies are in."""
    book, inputs = calculation.book, calculation.inputs
    indexes = recorded_cases(calculation)
    views = [CaseView(inputs, index, calculation.case(index)) for index in indexes]
    worst = indexes.index(calculation.worst_case)
    used, catalogues = used_rules(book, inputs.methods, views), used_catalogues(inputs, views)
    is_large = sum(_count_values(view.group) for view in views) > MAX_VALUES_WITH_LINES
    recorder = CaseRecorder(used.number_of, is_large)
    cases: list[types.Case] = []
    for view in views:
        cases.append(recorder.record(view, view is views[worst] or not is_large))
        if is_large and len(cases) > 1:
            _share_values(cases[-1], cases[-2])
    printed = views if inputs.count <= MAX_PRINTED_CASES else [views[worst]]
    pictures = Pictures(printed, views[worst], worst)
    record: types.RecordData = {
        "format": types.FORMAT,
        "program": {"name": "triboreport", "version": VERSION},
        "fingerprint": "",
        "verdict": calculation.verdict,
        "title": dict(inputs.title),
        "options": options,
        "files": {"workbook": None, "rules": []},
        "cases": cases,
        "worst_case": worst,
        "warnings": input_warnings.warnings(calculation, views),
        "unused": input_warnings.unused(calculation),
        "methods": used.methods(),
        "quantities": used.quantities(views, inputs.units),
        "steps": used.steps(inputs.units),
        "checks": used.checks(),
        "notes": used.notes(),
        "tables": used.tables(inputs),
        "comparisons": {},
        "figures": pictures.figures(),
        "sketches": pictures.sketches(),
        "sources": {},
        "errata": {},
        "presentation": {
            "language": inputs.language or "en",
            "style": inputs.style or "iso",
            "length": "full",
        },
        "contents": {},
        "refusals": used.refusals(),
        "for_each": used.for_each(),
        "lookups": {name: describing.lookup(book, name) for name in used.lookups},
        "catalogues": {name: describing.catalogue(book, name) for name in catalogues},
    }
    for name in book.comparisons:
        if any(name in case["comparisons"] for case in all_cases(record)):
            record["comparisons"][name] = describing.comparison(book, name)
    if inputs.translations:
        record["translations"] = list(inputs.translations)
    if inputs.units == "us":
        record["options"] = {**options, "units": inputs.units}
    if is_large:
        record["is_large"] = True
    modes = {mode for case in cases for mode in case["not_assessed"]}
    record["failure_modes"] = {m: text for m, text in book.failure_modes.items() if m in modes}
    _add_references(record, calculation)
    _add_files(record, used, inputs)
    if inputs.count > MAX_PRINTED_CASES:
        record["batch"] = _batch(calculation)
    if inputs.count > MAX_RECORDED_CASES and not inputs.file:
        record["batch"]["inputs"] = _digest(inputs)
    return record


def _share_values(case: types.Case, earlier: types.Case) -> None:
    """Let a case hold the earlier one's values where they are equal, which halves the memory."""
    for (_, row), (_, same) in zip(walk(case), walk(earlier), strict=False):
        for key in ("values", "columns", "checks"):
            own: dict[str, Any] = row[key]
            for name, value in same[key].items():
                if own.get(name) == value:
                    own[name] = value


def _count_values(group: Group) -> int:
    """Return how many values one of a group's cases has, with those of its rows."""
    count = sum(len(values) if values.ndim == 2 else 1 for values in group.values.values())
    return count + sum(len(run.rows) * _count_values(run.group) for run in group.row_runs)


def _add_files(record: types.RecordData, used: UsedRules, inputs: Inputs) -> None:
    workbook = inputs.file
    if workbook:
        record["files"]["workbook"] = {"name": workbook.name, "sha256": workbook.sha256}
        record["contents"][workbook.sha256] = workbook.content.hex()
    entries = [
        ("steps", name.partition("#")[0])
        for name in record["steps"]
        if not name.endswith("#default")
    ]
    entries += [("checks", name) for name in record["checks"]]
    for section in ("lookups", "catalogues", "sketches", "comparisons", "sources", "failure_modes"):
        entries += [(section, name) for name in record[section]]
    for plan in used.plans:
        entries += [("quantities", declared_name(name)) for name in plan.order]
    defining = used.book.files_defining(inputs.methods, entries)
    for loaded in used.files(inputs, list(record["catalogues"])):
        file = loaded.file
        entry: types.FileEntry = {
            "name": file.name,
            "sha256": file.sha256,
            "shipped": loaded.shipped,
        }
        entry["used"] = loaded in defining
        record["files"]["rules"].append(entry)
        record["contents"][file.sha256] = file.content.hex()


def _add_references(record: types.RecordData, calculation: Calculation) -> None:
    book = calculation.book
    cited: list[types.Citation] = []
    for step in record["steps"].values():
        for part in (step, *step["special"]):
            cited += part["source"]
    tables = (*record["lookups"].values(), *record["catalogues"].values())
    for sourced in (*record["checks"].values(), *record["notes"], *tables):
        cited += sourced["source"]
    errata = {citation.get("erratum") for citation in cited}
    for method in record["methods"].values():
        errata.update(method["errata"])
    refs = {citation.get("ref") for citation in cited}
    for source_name, source in book.sources.items():
        for name, erratum in book.errata.items():
            if name in errata and erratum.ref == source_name:
                record["errata"][name] = {"ref": erratum.ref, "text": erratum.text}
                refs.add(source_name)
        if source_name in refs:
            record["sources"][source_name] = source.citation


def _digest(inputs: Inputs) -> str:
    digest = hashlib.sha256()
    for name, given in sorted(inputs.given.items()):
        is_number = given.values.dtype.kind == "f"
        content = given.values.tobytes() if is_number else repr(given.values.tolist()).encode()
        digest.update(name.encode() + content)
    return digest.hexdigest()


def _batch(calculation: Calculation) -> types.Batch:
    checks: dict[str, types.BatchCheck] = {}
    for name in calculation.check_names:
        utilisation = calculation.utilisation(name)
        assessed = int((~np.isnan(utilisation)).sum())
        worst = int(np.nanargmax(utilisation)) if assessed else 0
        checks[name] = {
            "assessed": assessed,
            "failed": int(calculation.fails(name).sum()),
            "worst_case": calculation.inputs.case_name(worst) if assessed else None,
            **utilisation_fields(utilisation[worst].item()),
        }
    return {
        "count": calculation.inputs.count,
        "failed": int(calculation.failing.sum()),
        "checks": checks,
    }
