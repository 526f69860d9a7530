"""Exported workbooks, changed as a checker would change them and recalculated by LibreOffice."""

import io
import math
from dataclasses import dataclass, field
from functools import cached_property

import openpyxl
import pytest
from libreoffice import convert

from triboreport.common.wording import say
from triboreport.record.reading import entries, printed_cases
from triboreport.report.writers import xlsx


class Workbook:
    def __init__(self, content, formulas=False):
        self.book = openpyxl.load_workbook(io.BytesIO(content), data_only=not formulas)

    def cells(self, name):
        names = self.book.defined_names
        ((sheet, address),) = names[name if name in names else f"_{name}"].destinations
        found = self.book[sheet][address]
        return [row[0] for row in found] if isinstance(found, tuple) else [found]

    def __getitem__(self, name):
        values = [cell.value for cell in self.cells(name)]
        return values if len(values) > 1 else values[0]

    def everything(self):
        return {
            (sheet.title, cell.coordinate): cell.value
            for sheet in self.book
            for row in sheet
            for cell in row
            if cell.value not in (None, "")
        }


@dataclass
class Trial:
    record: dict
    after: dict | None = None
    """The record of other inputs, which are typed into the first one's workbook."""
    typed: dict = field(default_factory=dict)
    """More to type, by defined name."""

    @cached_property
    def saved(self):
        return Workbook(self.content)

    def export(self, content):
        self.content = content
        if not (self.after or self.typed):
            return content
        workbook = Workbook(content, formulas=True)
        for name, values in inputs_of(self.after) if self.after else ():
            for cell, value in zip(workbook.cells(name), values, strict=True):
                cell.value = value
        for name, value in self.typed.items():
            workbook.cells(name)[0].value = value
        output = io.BytesIO()
        workbook.book.save(output)
        return output.getvalue()


def recalculate(trials, folder):
    """Gives each trial of the mapping its `recalculated` workbook."""
    records = {id(trial.record): trial.record for trial in trials.values()}
    contents = {key: xlsx.render(record) for key, record in records.items()}
    files = [folder / f"{number}.xlsx" for number in range(len(trials))]
    for file, trial in zip(files, trials.values(), strict=True):
        file.write_bytes(trial.export(contents[id(trial.record)]))
    for file, trial in zip(convert(files, "xlsx", folder / "out"), trials.values(), strict=True):
        trial.recalculated = Workbook(file.read_bytes())
    return trials


def cases_of(record):
    cases = [case for _, case in printed_cases(record)]
    return [(f"_{n}" if len(cases) > 1 else "", case) for n, case in enumerate(cases, 1)]


def named_values(record):
    for suffix, case in cases_of(record):
        for name in [*case["values"], *case["columns"]]:
            values = entries(case, name)
            is_shared = name in case["columns"] and "step" not in values[0]
            yield name + ("" if is_shared else suffix), name, values


def reading(record, name, value):
    language = record["presentation"]["language"]
    if "absent" in value:
        return say(f"report.absent_{value['absent']}", language)
    choices = record["quantities"][name].get("choices")
    return choices[value["value"]][language] if choices else value["value"]


def inputs_of(record):
    for defined, name, values in named_values(record):
        if "step" not in values[0] and not values[0].get("inherited"):
            yield defined, [reading(record, name, value) for value in values]


def same(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-9, abs=0)


def assert_gives(workbook, record):
    """Every value, utilisation, result and verdict is the record's."""
    language = record["presentation"]["language"]
    expected = {}
    for defined, name, values in named_values(record):
        readings = [same(reading(record, name, value)) for value in values]
        expected[defined] = readings if len(readings) > 1 else readings[0]
    for suffix, case in cases_of(record):
        for check, outcome in case["checks"].items():
            state = {True: "pass", False: "fail", None: "unchecked"}[outcome["holds"]]
            expected[f"{check}_result{suffix}"] = say(f"report.check_{state}", language)
            if outcome["utilisation"] is not None:
                expected[f"{check}_utilisation{suffix}"] = same(outcome["utilisation"])
        if suffix:
            expected[f"verdict{suffix}"] = say(f"report.check_{case['verdict']}", language)
    verdict = record["verdict"]
    expected["verdict"] = say(f"report.verdict_{verdict}", language)
    found = {name: workbook[name] for name in expected}
    assert {k: (v, expected[k]) for k, v in found.items() if v != expected[k]} == {}


def assert_saved_values_are_right(trial):
    """A viewer shows them, and LibreOffice keeps those that a change does not reach."""
    saved, found = trial.saved.everything(), trial.recalculated.everything()

    def agree(one, other):
        numbers = all(isinstance(each, int | float) for each in (one, other))
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-15) if numbers else one == other

    # Where the plain formula errs but a number exists, the hidden sheet's column B gives it.
    hidden = trial.saved.book.worksheets[-1].title
    places = [at for at in {*saved, *found} if at in saved or (at[0], at[1][0]) != (hidden, "B")]
    pairs = {at: (saved.get(at), found.get(at)) for at in places}
    assert {at: pair for at, pair in pairs.items() if not agree(*pair)} == {}


def overruled(workbook):
    """The names whose own formula gave way to the hidden sheet."""
    rows = workbook.book.worksheets[-1].iter_rows(min_row=3, max_col=3, values_only=True)
    return [
        name for name, instead, value in rows if instead not in (None, "") and value is not None
    ]
