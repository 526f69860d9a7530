"""Recomputes the worked examples of the rule files."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import chain, islice

import numpy as np

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.wording import Message
from triboreport.engine.checks import evaluate_check
from triboreport.engine.groups import Group, run_plan
from triboreport.engine.row_runs import gathered_column
from triboreport.engine.views import in_row
from triboreport.formula.numerics import Array
from triboreport.formula.scope import TableRows
from triboreport.formula.units import Conversion, conversion, parse_unit
from triboreport.rulebook.advice import file_warnings, shared_name_remarks
from triboreport.rulebook.book import LoadedFile, Rulebook
from triboreport.rulebook.data_tables import NO_ENTRY
from triboreport.rulebook.file_checker import MAX_PROBLEMS
from triboreport.rulebook.graph import Graph
from triboreport.rulebook.plan import make_plan
from triboreport.rulebook.reading import KeyPath
from triboreport.rulebook.schema import Example, Quantity

_ABSENT = ("none", "unbounded", NO_ENTRY)
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,30}\.?[0-9]{0,30}|\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,3})?")


@dataclass(frozen=True)
class Review:
    files: list[LoadedFile]
    warnings: list[Problem]
    remarks: list[Problem]
    """Names shared with shipped files, and shipped examples that a company's steps change."""
    errors: list[Problem]
    """Examples that are ill-formed or do not come out."""


def review(book: Rulebook) -> Review:
    """Return what `check` finds in a company's own files, or else in the shipped ones."""
    files = [file for file in book.files if not file.shipped] or book.files
    files = [file for file in files if file.parsed.data]  # translations are part of their file
    warnings: list[Problem] = []
    errors: list[Problem] = []
    for file in files:
        warnings += file_warnings(book, file)
        errors += islice(run_examples(book, file), MAX_PROBLEMS - len(errors))
    remarks = shared_name_remarks(book)
    if any(step.replaces for step in chain(*book.steps.values())):
        for file in book.files:
            differences = list(run_examples(book, file)) if file.shipped else []
            remarks += [_remark(differences)] if differences else []
    return Review(files, warnings, remarks, errors)


def _remark(differences: list[Problem]) -> Problem:
    """Return one for all the examples of a file."""
    names = dict.fromkeys(each.message.parameters.get("name", each.message) for each in differences)
    return Problem(
        Message("rules.shipped_examples_differ", names=list(names)), differences[0].place
    )


def run_examples(book: Rulebook, file: LoadedFile) -> Iterator[Problem]:
    """Yield each value or check of a file's examples that does not come out."""
    for number, example in enumerate(file.rules.examples):
        own = [file.rules.method.id] if file.rules.method and example.methods else []
        for path, message in _example_errors(book, [*own, *example.methods], example):
            yield Problem(message, file.parsed.place(("examples", number, *path)))


def _example_errors(
    book: Rulebook, methods: list[str], example: Example
) -> Iterator[tuple[KeyPath, Message]]:
    path: KeyPath = ()
    try:
        if not (example.expect or example.checks or example.at_rows):
            raise input_error("rules.example_expects_nothing")
        given: dict[str, Array] = {}
        rows: dict[str | None, int] = {None: 1}
        for name, texts in example.given.items():
            path, quantity = ("given", name), book.quantities[name]
            if not texts or rows.setdefault(quantity.table, len(texts)) != len(texts):
                raise input_error("rules.wrong_length")
            given[name] = _given(quantity, texts)
        path = ()
        group = _run(book, methods, example, given)
        graph, values, checks = group.plan.graph, group.values, dict(group.checks)
        found: dict[KeyPath, tuple[Array, Array, list[str]]] = {}
        for name, texts in example.expect.items():
            path = ("expect", name)
            _require(graph, [name])
            found[path] = values[name], values.is_blank(name), texts
        for table, results in example.at_rows.items():
            runs = [run for run in group.row_runs if run.table == table]
            for name, texts in results.items():
                column, has_value = gathered_column(runs, name, (values.row_count(table), 1))
                found["at_rows", table, name] = column, ~has_value, texts
        for path, (numbers, is_blank, texts) in found.items():
            name = str(path[-1])
            if numbers.size != len(texts):
                raise input_error("rules.wrong_length")
            for row, text in enumerate(texts):
                value = NO_ENTRY if in_row(is_blank, row) else in_row(numbers, row)
                if mismatch := _mismatch_text(
                    book.quantities[name], value, text, example.tolerance
                ):
                    yield (
                        path,
                        Message("rules.example_miss", name=name, expected=text, got=mismatch),
                    )
        for name, expected in example.checks.items():
            path = ("checks", name)
            if name not in checks:
                _require(graph, book.checks[name].mentions)
                checks[name] = evaluate_check(graph, book.checks[name], values)
            if checks[name].holds.all() != expected:
                key = "rules.example_fails" if expected else "rules.example_holds"
                yield path, Message(key, name=name)
    except InputError as error:
        yield path, error.problems[0].message


def _run(book: Rulebook, methods: list[str], example: Example, given: dict[str, Array]) -> Group:
    """Return the methods if it names any, and else only what the example expects."""
    plan = make_plan(book, book.choose(methods) if methods else (), given)
    wanted = [*plan.order, *example.expect]
    for name in example.checks:
        wanted += book.checks[name].mentions
    row_names = {}
    for name, values in given.items():
        if book.quantities[name].names_rows:
            row_names[book.table_of[name]] = values.ravel().tolist()
    plan = replace(plan, order=plan.graph.order(filter(plan.graph.has, wanted)))
    group, lacking = run_plan(plan, given, TableRows(row_names)), []
    for each in group.walk():
        lacking += [name for name, mask in each.values.missing.items() if mask.any()]
        lacking += each.plan.missing
    if lacking:
        raise input_error("rules.example_lacks", names=list(dict.fromkeys(lacking)))
    return group


def _require(graph: Graph, names: list[str]) -> None:
    if lacking := graph.lacking(names):
        raise input_error("rules.example_lacks", names=lacking)


def _given(quantity: Quantity, texts: list[str]) -> Array:
    values: list[float | str] = []
    for text in texts:
        if text == NO_ENTRY and quantity.table:
            values.append("" if quantity.is_text else math.nan)
        elif not quantity.is_text:
            number, unit = _read(quantity, text)
            values.append(unit.to_base(float(number)))
        elif quantity.row_of or text in quantity.choices:
            values.append(text)
        else:
            raise input_error("rules.wants_one_of", known=list(quantity.choices))
    return np.array(values)[:, None] if quantity.table else np.array(values)


def _read(quantity: Quantity, text: str) -> tuple[Decimal, Conversion]:
    """Return the number as written, and what takes it to base units."""
    digits, _, unit = text.strip().partition(" ")
    found = conversion(parse_unit(unit), quantity.parsed_unit)
    if found and _NUMBER.fullmatch(digits) and math.isfinite(float(digits)):
        return Decimal(digits), found
    raise input_error("rules.example_value", text=text, sample=f"12.5 {quantity.unit}".strip())


def _mismatch_text(
    quantity: Quantity, value: float | str, expected: str, tolerance: float
) -> str | None:
    """Return the value as text, unless it is the expected one."""
    if isinstance(value, str):
        return None if value == expected else value or "none"
    if not math.isfinite(value):
        found = "none" if math.isnan(value) else "unbounded"
        return None if found == expected else found
    if expected in _ABSENT:
        return f"{quantity.parsed_unit.from_base(value):.7g} {quantity.unit}".strip()
    number, unit = _read(quantity, expected)
    half_unit = float(Decimal("0.5001").scaleb(int(number.as_tuple().exponent)))
    if abs(unit.from_base(value) - float(number)) <= min(half_unit, tolerance * abs(float(number))):
        return None
    return f"{unit.from_base(value):.7g} {expected.partition(' ')[2]}".strip()
