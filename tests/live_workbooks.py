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
from triboreport.record.rows import along, walk, worst_path
from triboreport.report.writers import xlsx

BLANK = "—"


class Workbook:
    def __init__(self, content, formulas=False):
        self.book = openpyxl.load_workbook(io.BytesIO(content), data_only=not formulas)

    def first_defined(self, names):
        for name in names:
            for spelt in (name, f"_{name}"):
                if spelt in self.book.defined_names:
                    return spelt
        raise KeyError(names)

    def cells(self, name):
        ((sheet, address),) = self.book.defined_names[self.first_defined([name])].destinations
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
    """More to type, by defined name, or by name and row."""

    @cached_property
    def saved(self):
        return Workbook(self.content)

    def export(self, content):
        self.content = content
        if not (self.after or self.typed):
            return content
        workbook = Workbook(content, formulas=True)
        if self.after:
            type_inputs(workbook, self.record, self.after)
        for key, value in self.typed.items():
            name, row = key if isinstance(key, tuple) else (key, 0)
            workbook.cells(name)[row].value = value
        output = io.BytesIO()
        workbook.book.save(output)
        return output.getvalue()


def recalculate(trials, folder):
    """Give each trial of the mapping its `recalculated` workbook."""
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


def parts_of(record):
    """Yield each case and each of its rows, with the endings that its defined names may have."""
    for suffix, case in cases_of(record):
        for path, row in walk(case):
            endings = [suffix, ""]
            for table, index in path:
                endings.insert(0, f"_{table}_{index + 1}{endings[0]}")
            if row.get("methods") or not path:
                yield endings, row


def named_values(workbook, record):
    for endings, case in parts_of(record):
        for name in [*case["values"], *case["columns"]]:
            yield (
                workbook.first_defined([name.replace(".", "_") + each for each in endings]),
                name,
                entries(case, name),
            )


def reading(record, name, value):
    language, quantity = record["presentation"]["language"], record["quantities"][name]
    if value["origin"] == "blank":
        return BLANK
    if "absent" in value:
        return say(f"report.absent_{value['absent']}", language)
    if "row_of" in quantity or quantity.get("names_rows"):
        return value["value"]
    if "choices" in quantity:
        return quantity["choices"][value["value"]][language]
    if record["options"].get("units") == "us":
        base = value["value"] * quantity["factor"] + quantity.get("offset", 0)
        return (base - quantity.get("shown_offset", 0)) / quantity["shown_factor"]
    return value["value"]


def type_inputs(workbook, before, after):
    """Type what differs between two records, as a checker would."""
    old = {defined: values for defined, _, values in named_values(workbook, before)}
    for defined, name, values in named_values(workbook, after):
        for cell, was, value in zip(workbook.cells(defined), old[defined], values, strict=False):
            is_input = "step" not in value and value["origin"] != "row"
            is_same = (was["value"], was["origin"]) == (value["value"], value["origin"])
            is_linked = str(cell.value).startswith("=") and "step" not in was
            if is_input and not (is_same or value.get("inherited") or is_linked):
                cell.value = None if value["origin"] == "blank" else reading(after, name, value)


def same(value, noise=0):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-9, abs=noise)


def assert_gives(workbook, record, unless=None):
    """Assert that every value, utilisation, result and verdict is the record's.

    A cell may read `unless` instead, and then there must be no verdict unless a check fails.
    """
    language = record["presentation"]["language"]
    expected = {}
    for defined, name, values in named_values(workbook, record):
        readings = [reading(record, name, value) for value in values]
        readings += [BLANK] * (len(workbook.cells(defined)) - len(readings))  # spare rows
        sizes = [abs(each) for each in readings if not isinstance(each, str)]
        noise = 1e-12 * max(sizes, default=0)  # of terms that cancel in a column
        expected[defined] = [same(each, noise) for each in readings]
    for (suffix, *endings), case in parts_of(record):
        is_row = len(endings) > 1
        for check, outcome in case["checks"].items():
            result, utilisation = f"{check}_result{suffix}", f"{check}_utilisation{suffix}"
            if is_row and result not in workbook.book.defined_names:
                continue  # a check of the table's own columns
            state = {True: "pass", False: "fail", None: "unchecked"}[outcome["holds"]]
            expected[result] = [say(f"report.check_{state}", language)]
            if outcome["utilisation"] is not None:
                expected[utilisation] = [same(outcome["utilisation"])]
            if "row" in outcome:
                rows = along(case, worst_path(case, check))[:0:-1]
                expected[f"{check}_row{suffix}"] = [", ".join(row["name"] for row in rows)]
        if suffix and not is_row:
            expected[f"verdict{suffix}"] = [say(f"report.check_{case['verdict']}", language)]
    expected["verdict"] = [say(f"report.verdict_{record['verdict']}", language)]
    if unless and record["verdict"] != "fail":
        expected["verdict"] = [say("spreadsheet.verdict_stale", language)]
    wrong = {}
    for name, values in expected.items():
        found = [BLANK if cell.value in (None, "") else cell.value for cell in workbook.cells(name)]
        if any(one not in (other, unless) for one, other in zip(found, values, strict=True)):
            wrong[name] = found, values
    assert wrong == {}, list(wrong.items())[:9]


def assert_saved_values_are_right(trial):
    """Compare what a viewer shows with what a spreadsheet computes."""
    saved, found = trial.saved.everything(), trial.recalculated.everything()

    def agree(one, other):
        numbers = all(isinstance(each, int | float) for each in (one, other))
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-15) if numbers else one == other

    hidden = trial.saved.book.worksheets[-1].title  # which has no saved values
    places = [at for at in {*saved, *found} if at[0] != hidden]
    pairs = {at: (saved.get(at), found.get(at)) for at in places}
    assert {at: pair for at, pair in pairs.items() if not agree(*pair)} == {}


def overruled(workbook):
    """Return the names whose own formula gave way to a number of the hidden sheet."""
    rows = workbook.book.worksheets[-1].iter_rows(min_row=3, max_col=2, values_only=True)
    return [name for name, instead in rows if isinstance(instead, int | float)]
