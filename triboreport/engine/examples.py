"""The worked examples of the rule files, recomputed."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice

import numpy as np

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.wording import Message
from triboreport.engine.compute import compute, evaluate_check
from triboreport.formula.numerics import Array
from triboreport.formula.units import base_factor, parse_unit
from triboreport.rulebook.book import LoadedFile, Rulebook
from triboreport.rulebook.checking import MAX_PROBLEMS, missing_translations
from triboreport.rulebook.graph import Graph
from triboreport.rulebook.reading import KeyPath
from triboreport.rulebook.schema import Example, Quantity

_ABSENT = ("none", "unbounded")
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,30}\.?[0-9]{0,30}|\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,3})?")


@dataclass(frozen=True)
class Review:
    files: list[LoadedFile]
    warnings: list[Problem]
    remarks: list[Problem]
    """The shipped examples that a company's steps change, as is their purpose."""
    misses: list[Problem]


def review(book: Rulebook) -> Review:
    """Of a company's own files, or of the shipped ones where there are none."""
    files = [file for file in book.files if not file.shipped] or book.files
    warnings = [warning for file in files for warning in missing_translations(file)]
    warnings += [
        Problem(Message("rules.no_example", name=method.id), file.parsed.place(["method"]))
        for file in files
        if (method := file.rules.method) and not file.rules.examples
    ]
    replaces = any(step.replaces for steps in book.steps.values() for step in steps)
    changed = (list(run_examples(book, file)) for file in book.files if file.shipped and replaces)
    remarks = [_remark(differences) for differences in changed if differences]
    misses = (miss for file in files for miss in run_examples(book, file))
    return Review(files, warnings, remarks, list(islice(misses, MAX_PROBLEMS)))


def _remark(differences: list[Problem]) -> Problem:
    """One for all the examples of a file."""
    names = dict.fromkeys(each.message.parameters.get("name", each.message) for each in differences)
    return Problem(
        Message("rules.shipped_examples_differ", names=list(names)), differences[0].place
    )


def run_examples(book: Rulebook, file: LoadedFile) -> Iterator[Problem]:
    for number, example in enumerate(file.rules.examples):
        for path, message in _misses(book, example):
            yield Problem(message, file.parsed.place(("examples", number, *path)))


def _misses(book: Rulebook, example: Example) -> Iterator[tuple[KeyPath, Message]]:
    path: KeyPath = ()
    try:
        if not (example.expect or example.checks):
            raise input_error("rules.example_expects_nothing")
        given: dict[str, Array] = {}
        rows: dict[str | None, int] = {None: 1}
        for name, texts in example.given.items():
            path, quantity = ("given", name), book.quantities[name]
            if not texts or rows.setdefault(quantity.table, len(texts)) != len(texts):
                raise input_error("rules.wrong_length")
            given[name] = _given(quantity, texts)
        graph = Graph(book, given)
        wanted = [*example.expect, *(n for c in example.checks for n in book.checks[c].mentions)]
        values = compute(graph, given, filter(graph.has, wanted))
        for name, texts in example.expect.items():
            path = ("expect", name)
            _require(graph, [name])
            found = values[name].ravel().tolist()
            if len(found) != len(texts):
                raise input_error("rules.wrong_length")
            for value, text in zip(found, texts, strict=True):
                if miss := _miss(book.quantities[name], value, text, example.tolerance):
                    yield path, Message("rules.example_miss", name=name, expected=text, got=miss)
        for name, expected in example.checks.items():
            path, check = ("checks", name), book.checks[name]
            _require(graph, check.mentions)
            if evaluate_check(graph, check, values).holds.item() != expected:
                key = "rules.example_fails" if expected else "rules.example_holds"
                yield path, Message(key, name=name)
    except InputError as error:
        yield path, error.problems[0].message


def _require(graph: Graph, names: list[str]) -> None:
    if lacking := graph.lacking(names):
        raise input_error("rules.example_lacks", names=lacking)


def _given(quantity: Quantity, texts: list[str]) -> Array:
    if quantity.choices:
        if not set(texts) <= set(quantity.choices):
            raise input_error("rules.wants_one_of", known=list(quantity.choices))
        values = np.array(texts)
    else:
        values = np.array([float(n) * factor for n, factor in (_read(quantity, t) for t in texts)])
    return values[:, None] if quantity.table else values


def _read(quantity: Quantity, text: str) -> tuple[Decimal, float]:
    """The number as written, and what takes it to base units."""
    digits, _, unit = text.strip().partition(" ")
    factor = base_factor(parse_unit(unit), parse_unit(quantity.unit))
    if factor and _NUMBER.fullmatch(digits) and math.isfinite(float(digits)):
        return Decimal(digits), factor
    raise input_error("rules.example_value", text=text, sample=f"12.5 {quantity.unit}".strip())


def _miss(quantity: Quantity, value: float | str, expected: str, tolerance: float) -> str | None:
    """The value as text, unless it is the expected one."""
    if isinstance(value, str):
        return None if value == expected else value
    if not math.isfinite(value):
        found = "none" if math.isnan(value) else "unbounded"
        return None if found == expected else found
    if expected in _ABSENT:
        return f"{value / quantity.factor:.7g} {quantity.unit}".strip()
    number, factor = _read(quantity, expected)
    half_unit = float(Decimal("0.5001").scaleb(int(number.as_tuple().exponent)))
    if abs(value / factor - float(number)) <= min(half_unit, tolerance * abs(float(number))):
        return None
    return f"{value / factor:.7g} {expected.partition(' ')[2]}".strip()
