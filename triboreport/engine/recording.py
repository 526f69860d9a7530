"""Converts a calculation to a record. `api/calculate.py` calls `make_record`."""

import hashlib
from dataclasses import dataclass, field

import numpy as np

from triboreport.common.resources import VERSION
from triboreport.engine import describing, input_warnings
from triboreport.engine.calculation import Calculation
from triboreport.engine.cases import CaseRecorder
from triboreport.engine.figure_inputs import CaseValues
from triboreport.engine.figures import figure_data
from triboreport.engine.groups import is_of_kind
from triboreport.engine.outcomes import utilisation_fields
from triboreport.engine.sketches import sketch_data
from triboreport.engine.used_rules import UsedRules, used_catalogues, used_rules
from triboreport.engine.views import CaseView
from triboreport.inputs.model import Inputs
from triboreport.record import types
from triboreport.record.drawings import Figure, Sketch
from triboreport.record.reading import all_cases

MAX_PRINTED_CASES = 24
"""More cases than this are a batch, of which a report prints the worst."""
MAX_RECORDED_CASES = 250
"""Of a larger batch the record too keeps only the worst case."""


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
    recorder = CaseRecorder(used.number_of)
    cases = [recorder.record(view, inputs.methods) for view in views]
    pictures = _Pictures(
        views if inputs.count <= MAX_PRINTED_CASES else [views[worst]], views[worst]
    )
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
    _add_failure_modes(record, calculation)
    _add_references(record, calculation)
    _add_files(record, used, inputs)
    if inputs.count > MAX_PRINTED_CASES:
        record["batch"] = _batch(calculation)
    if inputs.count > MAX_RECORDED_CASES and not inputs.file:
        record["batch"]["inputs"] = _digest(inputs)
    return record


@dataclass
class _Pictures:
    printed: list[CaseView]
    worst: CaseView
    _values: dict[int, CaseValues] = field(default_factory=dict)

    def values(self, view: CaseView) -> CaseValues:
        """What one picture computes or draws for a case then serves the others."""
        if id(view) not in self._values:
            self._values[id(view)] = CaseValues.of(view.group, view.inputs.units)
        return self._values[id(view)]

    def figures(self) -> dict[str, Figure]:
        figures = {}
        for method in self.worst.inputs.methods:
            views = self.printed if method in self.worst.group.plan.methods else self.rows(method)
            cases = [(view.name, self.values(view)) for view in views]
            governing = next((at for at, view in enumerate(views) if view is self.worst), 0)
            for name, figure in self.worst.book.rules_of(method).figures.items() if views else ():
                drawn = figure_data(method, figure, cases, governing)
                if drawn:
                    drawn["case"] = views[0].name if views[0].outer else drawn["case"]
                    figures[f"{method}/{name}"] = drawn
        return figures

    def rows(self, method: str) -> list[CaseView]:
        """The row at which a method governs in the worst case, if it ran at any."""

        def utilisation(view: CaseView) -> float:
            own = view.book.rules_of(method).checks
            results = [each for name, each in view.group.checks.items() if name in own]
            return max((each.utilisation.item() for each in results), default=0)

        rows = [view for view in self.worst.rows if method in view.group.plan.methods]
        return [max(rows, key=utilisation)] if rows else []

    def sketches(self) -> dict[str, Sketch]:
        book, inputs = self.worst.book, self.worst.inputs
        case = self.worst.name if inputs.count > 1 else None
        sketches = {}
        for name in filter(None, (book.methods[method].sketch for method in inputs.methods)):
            sketch = sketch_data(book, name, self.values(self.worst), case)
            if sketch:
                sketches[name] = sketch
        return sketches


def _add_failure_modes(record: types.RecordData, calculation: Calculation) -> None:
    book, scope, modes = calculation.book, calculation.groups[0].values, []
    for method in calculation.inputs.methods:
        modes += book.methods[method].not_assessed
        for for_each in book.rules_of(method).for_each:
            rows = range(
                scope.row_count(for_each.table) if scope.keys() >= {*for_each.kinds} else 0
            )
            if any(is_of_kind(for_each, scope, row) for row in rows):
                modes += for_each.not_assessed
    record["failure_modes"] = {
        mode: text for mode, text in book.failure_modes.items() if mode in modes
    }
    for case in record["cases"]:
        covered = []
        for name, outcome in case["checks"].items():
            covered += [] if outcome["holds"] is None else book.checks[name].covers
        case["not_assessed"] = [mode for mode in record["failure_modes"] if mode not in covered]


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
        entries += [("quantities", name) for name in plan.order]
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
