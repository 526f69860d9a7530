"""Converts the cells of one quantity, one for each case or table row, to an array."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from triboreport.common.errors import InputError
from triboreport.common.wording import Message
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Given, Origin
from triboreport.workbook.multipliers import split_multiplier
from triboreport.workbook.names import Names, Tables, resolve_row
from triboreport.workbook.numerals import DecimalSign
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import Cell, is_empty, quoted
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.values import ValueReader

_MAX_BAD_CELLS = 20
_MAX_READ_SINGLY = 1000


@dataclass
class Series:
    """The cells that give one quantity, with their unit and their addresses."""

    name: str
    cells: Sequence[Cell]
    origin: Callable[[int], Origin]
    """The place of each cell; `read_series` adds what is typed there."""
    unit: str = ""
    unit_cell: str = ""
    may_be_hidden: bool = True
    own_cells: Sequence[str] = ()
    """Where the cases are columns: each one's cell, also if it inherits the value of another."""
    first_case: int = 0
    """The one that the others inherit from."""
    row_names: Sequence[str] = ()
    """Where the cells are a table's rows, and not cases."""


@dataclass
class ReadContext:
    """What all readers of one workbook share."""

    names: Names
    log: ProblemLog
    language: str | None = None
    decimal_sign: DecimalSign = str
    series: list[Series] = field(default_factory=list)
    """Every series read so far, for the web page's editor."""

    @property
    def row_names(self) -> dict[str, list[str]]:
        """Return the names of the rows of each table read so far."""
        return self.names.row_names

    def value_reader(self, name: str) -> ValueReader:
        """Return a reader for one quantity's cells."""
        return ValueReader(self.names.book.quantities[name], name, self.language, self.decimal_sign)

    def resolve(self, text: str, place: str, tables: Tables = None) -> str | None:
        """Return the quantity or table cell that a text names; else log why, and return None."""
        with self.log.at(place):
            name, others = self.names.resolve(text, tables)
            if others:
                self.log.warn("earlier_meaning", place, text=quoted(text), name=name, names=others)
            return resolve_row(name, self.row_names, self.names.book)
        self.log.refused.update(self.names.probable_quantities(text))
        return None


def read_series(series: Series, context: ReadContext) -> Given:
    """Return the values in base units. A bad cell is logged, and counts as not given."""
    context.series.append(series)
    reader = context.value_reader(series.name)
    is_choice = reader.quantity.is_text
    values = np.full(len(series.cells), "" if is_choice else np.nan, object if is_choice else float)
    if not _unit_is_refused(series, reader, context.log):
        remaining = range(len(values)) if is_choice else _read_plain_cells(series, reader, values)
        _read_singly(series, remaining, reader, values, context.log)

    if series.may_be_hidden:
        _warn_if_hidden(series, context.log)

    def origin(index: int) -> Origin:
        index %= len(series.cells)
        with suppress(InputError):
            _, typed, typed_unit = reader.read(series.cells[index], series.unit)
            return replace(series.origin(index), typed=typed, typed_unit=typed_unit)
        return series.origin(index)

    return Given(values.astype(str) if is_choice else values, origin)


def _warn_if_hidden(series: Series, log: ProblemLog) -> None:
    for index, cell in enumerate(series.cells):
        if not is_empty(cell) and series.origin(index).hidden:
            log.warn("hidden", series.origin(index).cell or "", name=series.name)
            return


def _unit_is_refused(series: Series, reader: ValueReader, log: ProblemLog) -> bool:
    """Log a bad unit once, however many cells it serves."""
    cells = series.cells
    first = next((index for index, cell in enumerate(cells) if not is_empty(cell)), None)
    if first is None or reader.quantity.is_text:
        return False
    if is_no_unit(split_multiplier(series.unit)[1]) and type(cells[first]) is not float:
        return False  # the cells may carry units of their own
    remark = Message("workbook.unit_cell", cell=series.unit_cell) if series.unit_cell else ""
    place = series.origin(first).cell or series.name
    with log.at(place, series.name), reader.labelling_errors(remark):
        reader.conversion(series.unit)
        return False
    return True


def _read_plain_cells(series: Series, reader: ValueReader, values: Array) -> Sequence[int]:
    """Fill in the bare numbers of a long series at once. Return the indexes that are left."""
    cells = series.cells
    if len(cells) <= _MAX_READ_SINGLY:
        return range(len(cells))
    try:
        conversion = reader.conversion(series.unit)
    except InputError:
        return range(len(cells))
    kinds = set(map(type, cells))
    numbers = cells if kinds == {float} else _as_numbers(cells, kinds == {str}, reader)
    with np.errstate(over="ignore"):
        values[:] = conversion.to_base(np.asarray(numbers, float))
    remaining = np.flatnonzero(~reader.quantity.within_bounds(values))
    values[remaining] = np.nan
    return list(remaining.tolist())


def _as_numbers(cells: Sequence[Cell], all_text: bool, reader: ValueReader) -> Sequence[object]:
    """Return the cells as floats, with NaN for each that is not a bare number."""
    if all_text:
        lines = "\n".join(map(str, cells))
        sign = "," if reader.decimal_sign() == "," else "."
        is_bare = re.fullmatch(rf"[-+0-9eE\n{sign}]*", lines)
        is_in_doubt = reader.decimal_sign() == "?" and re.search(r"\.[0-9]{3}$", lines, re.M)
        if is_bare and not is_in_doubt and lines.count("\n") == len(cells) - 1:
            with suppress(ValueError):
                return [float(line or "nan") for line in lines.replace(",", ".").split("\n")]
    return list(map(_bare_number, cells))


def _bare_number(cell: Cell) -> float:
    return cell if type(cell) is float else np.nan


def _read_singly(
    series: Series, indexes: Sequence[int], reader: ValueReader, values: Array, log: ProblemLog
) -> None:
    bad = 0
    for index in indexes:
        cell = series.cells[index]
        if is_empty(cell):
            continue
        try:
            values[index] = reader.read(cell, series.unit).base
        except InputError as error:
            origin = series.origin(index)
            if origin.inherited:
                continue
            place = origin.cell or series.name
            with log.at(place, series.name), reader.labelling_errors():
                raise error
            bad += 1
            if bad == _MAX_BAD_CELLS:
                log.refuse("more_in_series", place, name=series.name)
                return
