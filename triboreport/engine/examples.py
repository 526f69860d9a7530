"""The worked examples of the rule files, recomputed."""

import math
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation

import numpy as np

from triboreport.engine.compute import compute, judge
from triboreport.numerics import Array
from triboreport.problems import InputError, Problem, refusal
from triboreport.rulebook.book import LoadedFile, Rulebook
from triboreport.rulebook.graph import Graph
from triboreport.rulebook.reading import KeyPath
from triboreport.rulebook.schema import Example, Quantity
from triboreport.units import base_factor, parse_unit
from triboreport.wording import Message

_ABSENT = ("none", "unbounded")


def run_examples(book: Rulebook, file: LoadedFile) -> Iterator[Problem]:
    for number, example in enumerate(file.rules.examples):
        for path, message in _misses(book, example):
            yield Problem(message, file.parsed.place(("examples", number, *path)))


def _misses(book: Rulebook, example: Example) -> Iterator[tuple[KeyPath, Message]]:
    path: KeyPath = ()
    try:
        if not (example.expect or example.checks):
            raise refusal("rules.example_expects_nothing")
        given: dict[str, Array] = {}
        rows: dict[str | None, int] = {None: 1}
        for name, texts in example.given.items():
            path, quantity = ("given", name), book.quantities[name]
            if not texts or rows.setdefault(quantity.table, len(texts)) != len(texts):
                raise refusal("rules.wrong_length")
            given[name] = _given(quantity, texts)
        graph = Graph(book, given)
        for name, texts in example.expect.items():
            path = ("expect", name)
            found = _values(graph, given, [name])[name].ravel().tolist()
            if len(found) != len(texts):
                raise refusal("rules.wrong_length")
            for value, text in zip(found, texts, strict=True):
                if miss := _miss(book.quantities[name], value, text, example.tolerance):
                    yield path, Message("rules.example_miss", name=name, expected=text, got=miss)
        for name, expected in example.checks.items():
            path, check = ("checks", name), book.checks[name]
            if judge(check, _values(graph, given, check.mentions)).holds.item() != expected:
                key = "rules.example_fails" if expected else "rules.example_holds"
                yield path, Message(key, name=name)
    except InputError as error:
        yield path, error.problems[0].message


def _values(graph: Graph, given: dict[str, Array], names: list[str]) -> dict[str, Array]:
    if lacking := graph.lacking(names):
        raise refusal("rules.example_lacks", names=lacking)
    return compute(graph, given, names)


def _given(quantity: Quantity, texts: list[str]) -> Array:
    if quantity.choices:
        if not set(texts) <= set(quantity.choices):
            raise refusal("rules.wants_one_of", known=list(quantity.choices))
        values = np.array(texts)
    else:
        values = np.array([float(n) * factor for n, factor in (_read(quantity, t) for t in texts)])
    return values[:, None] if quantity.table else values


def _read(quantity: Quantity, text: str) -> tuple[Decimal, float]:
    """The number as written, and what takes it to base units."""
    digits, _, unit = text.strip().partition(" ")
    factor = base_factor(parse_unit(unit), parse_unit(quantity.unit))
    try:
        if factor and math.isfinite(Decimal(digits)):
            return Decimal(digits), factor
    except (InvalidOperation, ValueError):
        pass
    raise refusal("rules.example_value", text=text, sample=f"12.5 {quantity.unit}".strip())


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
