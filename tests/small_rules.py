"""Rule files written in a test, and their records, without a workbook between."""

import json

import numpy as np
import yaml

from triboreport.api.calculate import make_options
from triboreport.common.files import File
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.inputs.model import Given, Inputs, Origin
from triboreport.rulebook.load import build

ARGUMENT = Origin("argument")


def rule_file(quantities, steps=None, checks=None, method=None, name="trial", **sections):
    """Return a method of all the steps. A bare text is a unit, a formula or a check's condition."""

    def entry(value, key, **usual):
        if isinstance(value, list):
            return [entry(each, key, **usual) for each in value]
        return usual | ({key: value} if isinstance(value, str) else value)

    steps = steps or {}
    rules = {
        "method": {"id": name, "title": name, "purpose": name, "results": list(steps)}
        | (method or {}),
        "quantities": {k: entry(v, "unit", symbol=k, label=k) for k, v in quantities.items()},
        "steps": {k: entry(v, "formula", source="derived") for k, v in steps.items()},
        "checks": {
            k: entry(v, "require", label=k, source="derived") for k, v in (checks or {}).items()
        },
        **sections,
    }
    # Through JSON, lest an object that stands twice be written as an alias.
    return File(f"{name}.yaml", yaml.safe_dump(json.loads(json.dumps(rules))).encode())


def book_of(*parts, **sections):
    return build([rule_file(*parts, **sections)])


def inputs_of(book, methods=None, origin=ARGUMENT, /, **values):
    # Values are in base units. A list is a column, or a value for each case (None for none).
    given, rows, count = {}, {}, 1
    for name, value in values.items():
        quantity = book.quantities[name]
        array = np.atleast_1d(np.array(value, str if quantity.choices else float))
        if quantity.table:
            array, rows[quantity.table] = array[:, None], [""] * len(array)
        count = max(count, array.shape[-1])
        given[name] = Given(array, lambda _: origin)
    return Inputs(book.choose(methods or book.methods), given, count, row_names=rows)


def record_of(book, methods=None, origin=ARGUMENT, /, **values):
    record = make_record(run(book, inputs_of(book, methods, origin, **values)), make_options())
    json.dumps(record, allow_nan=False)
    return record


def warnings_of(record):
    """Return the English texts of the warnings on the inputs and on the first case, as one text."""
    notes = [record["notes"][number] for number in record["cases"][0]["notes"]]
    notes = [note for note in notes if note["warning"]]
    return " ".join(each["text"]["en"] for each in [*record["warnings"], *notes])


def column_of(case, name):
    return [cell["value"] for cell in case["columns"][name]]


def case_of(book, /, **values):
    (case,) = record_of(book, **values)["cases"]
    return case
