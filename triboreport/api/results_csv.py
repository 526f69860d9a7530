"""Every case of a calculation as CSV, a block of rows at a time."""

import codecs
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

import numpy as np
import orjson

from triboreport.common.wording import say
from triboreport.engine.calculation import Calculation
from triboreport.engine.frame import VERDICTS, quantity_columns, verdict_codes
from triboreport.formula.numerics import Array

_ROWS_AT_ONCE = 2000
_FORMULA_START = re.compile(r"\s*[=+\-@]|[\t\r]")
_NEEDS_QUOTES = re.compile(r'[",;\r\n\t]')


def results_csv(
    calculation: Calculation, language: str, progress: Callable[[int, int], None] | None = None
) -> Iterator[bytes]:
    """Yield the CSV as a spreadsheet in that language opens it.

    `progress` is told how many rows are done, and how many there are.
    """
    dialect = _Dialect(language)
    inputs, columns = calculation.inputs, _columns(calculation, language)
    yield codecs.BOM_UTF8 + dialect.lines([[_cell(heading)] for heading in ["case", *columns]])
    for start in range(0, inputs.count, _ROWS_AT_ONCE):
        stop = min(start + _ROWS_AT_ONCE, inputs.count)
        names = [_cell(inputs.case_name(index)) for index in range(start, stop)]
        block = [column[start:stop] for column in columns.values()]
        yield dialect.lines([names, *dialect.cells(block)])
        if progress:
            progress(stop, inputs.count)


def _columns(calculation: Calculation, language: str) -> dict[str, Array]:
    """Return numbers, or finished cells, under their headings."""
    columns = {}
    for name, values in quantity_columns(calculation).items():
        quantity = calculation.book.quantities[name]
        if quantity.is_text:
            cells = {choice: _cell(choice) for choice in set(values) if isinstance(choice, str)}
            values = np.array([cells.get(choice, b"") for choice in values], object)
        elif quantity.factor != 1 and name in calculation.inputs.given:
            values = _as_typed(values)
        columns[f"{name} [{quantity.unit}]" if quantity.unit else name] = values
    words = np.array([_cell(say(f"studies.csv_{each}", language)) for each in VERDICTS], object)
    for name in calculation.check_names:
        columns[f"check_{name}"] = words[verdict_codes(calculation, name)]
        columns[f"utilisation_{name}"] = calculation.utilisation(name)
    return columns | {"verdict": words[verdict_codes(calculation)]}


def _as_typed(values: Array) -> Array:
    """To 15 digits, which undoes the noise of going to base units and back."""
    with np.errstate(all="ignore"):
        places = 14 - np.floor(np.log10(np.abs(values)))
        scale = 10.0**places
        is_exact = (places >= 0) & (places <= 22)  # the powers of ten that a float holds
        return np.where(is_exact, np.rint(values * scale) / scale, values)


def _cell(text: str) -> bytes:
    if _FORMULA_START.match(text):
        text = f"'{text}"
    if _NEEDS_QUOTES.search(text):
        text = '"' + text.replace('"', '""') + '"'
    return text.encode(errors="replace")


class _Dialect:
    def __init__(self, language: str) -> None:
        point = say("units.decimal_sign", language).encode()
        self.separator = b";" if point == b"," else b","
        self.signs = bytes.maketrans(b",.", self.separator + point)
        self.unbounded = {
            np.inf: _cell(say("report.absent_unbounded", language)),
            -np.inf: _cell(say("report.absent_unbounded_below", language)),
        }

    def lines(self, columns: Sequence[Sequence[bytes]]) -> bytes:
        return b"\r\n".join([*map(self.separator.join, zip(*columns, strict=True)), b""])

    def cells(self, columns: list[Array]) -> Iterator[list[bytes]]:
        """Yield the columns' cells; neighbouring columns of plain numbers come already joined."""
        for is_plain, run in groupby(
            columns, lambda c: c.dtype != object and not np.isinf(c).any()
        ):
            if is_plain:
                yield self.numbers(list(run))
            else:
                yield from map(self.with_words, run)

    def numbers(self, columns: list[Array]) -> list[bytes]:
        # orjson spells floats in full some ten times as fast as Python does.
        text = orjson.dumps(np.column_stack(columns), option=orjson.OPT_SERIALIZE_NUMPY)
        return text[2:-2].translate(self.signs, b"nul").split(b"]" + self.separator + b"[")

    def with_words(self, column: Array) -> list[bytes]:
        if column.dtype == object:
            return list(column)
        return list(map(self.unbounded.get, column.tolist(), self.numbers([column])))
