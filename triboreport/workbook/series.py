"""The cells that give one quantity, one for each case or row, to an array of base values."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from triboreport.common.errors import InputError
from triboreport.common.wording import Message
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Given, Origin
from triboreport.workbook.names import Names
from triboreport.workbook.numerals import DecimalSign
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import Cell, is_empty
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.values import ValueReader

_MAX_BAD_CELLS = 20
_MAX_READ_SINGLY = 1000


@dataclass
class Series:
    name: str
    cells: Sequence[Cell]
    origin: Callable[[int], Origin]
    """Of each cell, without what is typed there."""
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
class Reading:
    """What every step of reading one source shares."""

    names: Names
    findings: ProblemLog
    language: str | None = None
    decimal_sign: DecimalSign = str
    series: list[Series] = field(default_factory=list)
    """All that have been read."""

    def value_reader(self, name: str) -> ValueReader:
        return ValueReader(self.names.book.quantities[name], name, self.language, self.decimal_sign)

    def resolve(self, text: str, place: str, in_table: bool = False) -> str | None:
        """The quantity that a text names, or None after noting why there is none."""
        with self.findings.at(place):
            return self.names.resolve(text, in_table)
        self.findings.refused.update(self.names.meant_by(text))
        return None


def read_series(series: Series, reading: Reading) -> Given:
    """A cell that is refused is noted, and counts as not given."""
    reading.series.append(series)
    reader = reading.value_reader(series.name)
    is_choice = bool(reader.quantity.choices)
    values = np.full(len(series.cells), "" if is_choice else np.nan, object if is_choice else float)
    if not _unit_is_refused(series, reader, reading.findings):
        odd = range(len(values)) if is_choice else _read_plain_cells(series, reader, values)
        _read_singly(series, odd, reader, values, reading.findings)

    if series.may_be_hidden:
        _warn_if_hidden(series, reading.findings)

    def origin(index: int) -> Origin:
        index %= len(series.cells)
        with suppress(InputError):
            _, typed, typed_unit = reader.read(series.cells[index], series.unit)
            return replace(series.origin(index), typed=typed, typed_unit=typed_unit)
        return series.origin(index)

    return Given(values.astype(str) if is_choice else values, origin)


def _warn_if_hidden(series: Series, findings: ProblemLog) -> None:
    filled = (index for index, cell in enumerate(series.cells) if not is_empty(cell))
    if hidden := next((each for each in map(series.origin, filled) if each.hidden), None):
        findings.warn("hidden", hidden.cell or "", name=series.name)


def _unit_is_refused(series: Series, reader: ValueReader, findings: ProblemLog) -> bool:
    """A bad unit is told once, however many cells it serves."""
    cells = series.cells
    first = next((index for index, cell in enumerate(cells) if not is_empty(cell)), None)
    if first is None or reader.quantity.choices:
        return False
    if is_no_unit(series.unit) and type(cells[first]) is not float:
        return False  # the cells may carry units of their own
    remark = Message("workbook.unit_cell", cell=series.unit_cell) if series.unit_cell else ""
    place = series.origin(first).cell or series.name
    with findings.at(place, series.name), reader.naming_the_quantity(remark):
        reader.factor(series.unit)
        return False
    return True


def _read_plain_cells(series: Series, reader: ValueReader, values: Array) -> Sequence[int]:
    """Fills in the bare numbers of a long series at once, and gives the cells that are left."""
    cells = series.cells
    if len(cells) <= _MAX_READ_SINGLY:
        return range(len(cells))
    try:
        factor = reader.factor(series.unit)
    except InputError:
        return range(len(cells))
    kinds = set(map(type, cells))
    numbers = cells if kinds == {float} else _as_numbers(cells, kinds == {str}, reader)
    with np.errstate(over="ignore"):
        values[:] = np.asarray(numbers, float) * factor + 0.0
    odd = np.flatnonzero(~reader.quantity.within_bounds(values))
    values[odd] = np.nan
    return list(odd.tolist())


def _as_numbers(cells: Sequence[Cell], all_text: bool, reader: ValueReader) -> Sequence[object]:
    """NaN for each cell that needs a closer look."""
    if all_text:
        lines = "\n".join(map(str, cells))
        sign = "," if reader.decimal_sign() == "," else "."
        if re.fullmatch(rf"[-+0-9eE\n{sign}]*", lines) and lines.count("\n") == len(cells) - 1:
            with suppress(ValueError):
                return [float(line or "nan") for line in lines.replace(",", ".").split("\n")]
    return [cell if type(cell) is float else np.nan for cell in cells]


def _read_singly(
    series: Series, indexes: Sequence[int], reader: ValueReader, values: Array, findings: ProblemLog
) -> None:
    bad = 0
    for index in indexes:
        if is_empty(cell := series.cells[index]):
            continue
        try:
            values[index] = reader.read(cell, series.unit).base
        except InputError as error:
            origin = series.origin(index)
            if origin.inherited:
                continue
            place = origin.cell or series.name
            with findings.at(place, series.name), reader.naming_the_quantity():
                raise error
            if (bad := bad + 1) == _MAX_BAD_CELLS:
                findings.refuse("more_in_series", place, name=series.name)
                return
