"""Reads inputs that come from no file: a Python mapping, and the texts of `--set`."""

import math
import numbers
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Any, Literal

import numpy as np

from triboreport.common.errors import InputError, input_error
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Given, Origin
from triboreport.workbook.builder import Cases, InputsBuilder, NamedMaterials
from triboreport.workbook.numerals import machine_spelling
from triboreport.workbook.sheet import quoted, text_of
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.tables import MAX_TABLE_ROWS, is_blank
from triboreport.workbook.values import Value, ValueReader, in_base_units

_MAX_CONVERTED_SINGLY = 1000


def read_settings(settings: Mapping[str, str], builder: InputsBuilder) -> dict[str, Given]:
    """Return the values that `--set` gives. A material that it names replaces the workbook's."""
    given: dict[str, Given] = {}
    for typed_name, text in settings.items():
        if kind := builder.names.kind_of(typed_name):
            kept = [each for each in builder.named_materials if each.kind != kind]
            builder.named_materials = [*kept, NamedMaterials([text], lambda _: Origin("set"), kind)]
            continue
        place = f"--set {quoted(typed_name)}"
        name = builder.resolve(typed_name.strip(), place)
        if not name:
            continue
        # The workbook's decimal sign says nothing about what is typed in a terminal.
        reader = ValueReader(builder.names.book.quantities[name], name, builder.language)
        with builder.log.at(place, name):
            if reader.quantity.table:
                label = builder.names.book.tables[reader.quantity.table]
                raise input_error("workbook.column_as_row", name=name, table=label)
            if name in given:
                raise input_error("terminal.set_twice", name=name)
            with reader.labelling_errors():
                given[name] = _from_texts([text], "", reader, "set")
    return given


def read_mapping(source: Mapping[str, Any], builder: InputsBuilder) -> None:
    """Add a mapping's values to the builder.

    Beside quantities, a key may be `material`, a table (for the names of its rows), an input as
    a column (`loads.key_length`, `shafts.material`), or one cell of a table.
    """
    names, book = builder.names, builder.names.book
    lengths = _Lengths()
    # A cell can be found only once its table is read.
    for key in sorted(source, key=lambda key: names.is_cell_without_doubt(str(key))):
        text, value = str(key), source[key]
        table = text.rpartition(".")[0]
        if text in book.tables and text not in book.quantities:
            with builder.log.at(text):
                builder.row_names[text] = _texts(value)
                lengths.check(text, len(builder.row_names[text]), text)
        elif kind := names.kind_of(
            text.removeprefix(f"{table}.") if table in book.tables else text
        ):
            with builder.log.at(text):
                _add_naming(
                    kind, table if table in book.tables else "", _texts(value), lengths, builder
                )
        else:
            _read_item(text, value, lengths, builder)
    builder.cases = Cases(lengths.cases, None, "")


def _add_naming(
    kind: str, table: str, cells: list[str], lengths: "_Lengths", builder: InputsBuilder
) -> None:
    lengths.check(table or None, len(cells), kind)
    naming = NamedMaterials(cells, lambda _: Origin("argument"), kind, table)
    if table:
        builder.row_names.setdefault(table, [""] * len(cells))
    (builder.named_in_rows if table else builder.named_materials).append(naming)


class _Lengths:
    """The number of cases, and of each table's rows, with the key that gave it first."""

    def __init__(self) -> None:
        self._found: dict[str | None, tuple[int, str]] = {}

    @property
    def cases(self) -> int:
        return self._found.get(None, (1, ""))[0]

    def check(self, table: str | None, count: int, name: str) -> None:
        """Raise if `name` has another number of values than the keys before it."""
        if table and count > MAX_TABLE_ROWS:
            raise input_error("workbook.table_too_long", limit=MAX_TABLE_ROWS)
        if table or count > 1:
            expected, first = self._found.setdefault(table, (count, name))
            if count != expected:
                raise input_error("workbook.lengths", count=count, first=first, expected=expected)


def _texts(value: Any) -> list[str]:
    """Return one name, or several, as a list."""
    items = np.atleast_1d(np.asarray(value, object)).tolist()
    if not items or not all(isinstance(item, str | int) for item in items):
        raise input_error("workbook.python_names", text=quoted(repr(value)))
    return [text_of(str(item)) for item in items]


def _read_item(key: str, value: Any, lengths: _Lengths, builder: InputsBuilder) -> None:
    text, unit = builder.names.split(key)
    if builder.names.is_cell_without_doubt(key) and not _is_unit_of(text, unit, builder):
        text, unit = builder.names.split_listed(key)
    name = builder.resolve(text, quoted(key))
    if not name:
        return
    reader = builder.value_reader(name)
    with builder.log.at("", name), reader.labelling_errors():
        given, table = _given(value, unit or "", reader), reader.quantity.table
        lengths.check(table, len(given.values), name)
        if name in builder.given:
            raise input_error("workbook.heading_twice", text=quoted(text))
        if table:
            builder.row_names.setdefault(table, [""] * len(given.values))
            given = Given(given.values[:, None], given.origin)
        if not given.absent().all():
            builder.given[name] = given


def _is_unit_of(text: str, unit: str | None, builder: InputsBuilder) -> bool:
    """Return whether the brackets of `level_moment[N*m]` hold a unit, and not a row."""
    if not unit or unit.isdigit():
        return False
    for name in builder.names.candidates(text):
        rows = builder.row_names.get(builder.names.book.quantities[name].table or "", [])
        with suppress(InputError):
            builder.value_reader(name).conversion(unit)
            return unit not in rows
    return False


def _given(value: Any, unit: str, reader: ValueReader) -> Given:
    own_unit = ""
    if hasattr(value, "magnitude") and hasattr(value, "unit_items"):  # of any pint registry
        value, own_unit = value.magnitude, _pint_unit(value)
    elif _is_value_and_unit(value):
        value, own_unit = value
    if own_unit and unit:
        reader.refuse_two_units(own_unit, own_unit, unit)
    unit = own_unit or unit
    if hasattr(value, "unit_items") or np.ma.is_masked(value):
        raise input_error("workbook.python_value", text=type(value).__name__)
    is_column = bool(reader.quantity.table)
    if isinstance(value, list | tuple) and set(map(type, value)) - {int, float}:
        items = list(value)
    else:
        array = _flat_array(value)
        is_numbers = array.dtype.kind in "fiu" and not reader.quantity.is_text
        if is_numbers and not (is_column and np.isnan(array).any()):
            return _from_numbers(array.astype(float, copy=False), unit, reader)
        items = array.tolist()
    cells = []
    for item in items:
        cells.append(None if is_column and _is_empty(item) else _as_cell(item))
    return _from_texts(cells, unit, reader, "argument")


def _is_value_and_unit(value: Any) -> bool:
    """Return whether a value is a pair such as `(420, "N*m")`, and not two texts."""
    if not (isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str)):
        return False
    if isinstance(value[0], str):
        return bool(value[0]) and not re.search(r"[^\W\deE]", value[0])
    return value[0] is not None


def _flat_array(value: Any) -> Array:
    try:
        array = np.atleast_1d(np.asarray(value))
    except (ValueError, TypeError, OverflowError) as error:
        raise input_error("workbook.python_value", text=type(value).__name__) from error
    if array.ndim != 1 or not array.size:
        raise input_error("workbook.python_value", text=f"{type(value).__name__} {array.shape}")
    return array


def _is_empty(item: Any) -> bool:
    """Return whether an item of a table's column stands for an empty cell."""
    if isinstance(item, str):
        return is_blank(item)
    return item is None or (isinstance(item, float) and math.isnan(item))


def _pint_unit(value: Any) -> str:
    """Return a pint quantity's unit as `N*m`, whatever format its registry prints in."""
    spelt: dict[int, list[str]] = {1: [], -1: []}
    for name, power in value.unit_items():
        symbol = value._REGISTRY.get_symbol(name)
        symbol = symbol if re.fullmatch("[A-Za-z%]+", symbol) else name
        spelt[1 if power > 0 else -1].append(
            symbol + (f"^{abs(power):g}" if abs(power) != 1 else "")
        )
    return "/".join(["*".join(spelt[1]) or "1", *spelt[-1]])


def _as_cell(item: Any) -> str | float:
    if isinstance(item, str):
        return item
    if hasattr(item, "unit_items") and np.ndim(item.magnitude) == 0:
        return f"{float(item.magnitude)!r} {_pint_unit(item)}".removesuffix(" 1")
    if isinstance(item, bool) or not isinstance(item, numbers.Real | Decimal):
        raise input_error("workbook.python_value", text=quoted(repr(item)))
    try:
        return float(item)
    except (OverflowError, ValueError) as error:
        raise input_error("workbook.not_finite") from error


def _from_texts(
    cells: Sequence[str | float | None],
    unit: str,
    reader: ValueReader,
    kind: Literal["set", "argument"],
) -> Given:
    """Return the values of texts and numbers, one by one. None is an empty cell."""
    empty = Value("" if reader.quantity.is_text else math.nan, "", "")
    known = {}
    for cell in dict.fromkeys(cells):
        known[cell] = empty if cell is None else reader.read(cell, unit)

    def origin(index: int) -> Origin:
        value = known[cells[index % len(cells)]]
        return Origin(kind, typed=value.typed, typed_unit=value.typed_unit)

    return Given(np.array([known[cell].base for cell in cells]), origin)


def _from_numbers(typed: Array, unit: str, reader: ValueReader) -> Given:
    conversion = reader.conversion(unit)
    factor = conversion.factor
    if len(typed) <= _MAX_CONVERTED_SINGLY:
        values = np.array([in_base_units(number, factor) for number in typed.tolist()])
    else:
        with np.errstate(over="ignore"):
            values = typed * factor  # a copy, as the caller may refill the array before the report
    if conversion.offset:
        values += conversion.offset
    if not reader.quantity.within_bounds(np.array([values.min(), values.max()])).all():
        index = int(np.argmin(reader.quantity.within_bounds(values)))
        cause = reader.out_of_bounds(Value(values[index], f"{typed[index]:.15g}", unit))
        if len(typed) == 1:
            raise cause
        raise input_error("workbook.at_index", index=index, cause=cause.problems[0].message)

    def origin(index: int) -> Origin:
        number = machine_spelling(conversion.from_base(values[index % len(values)]))
        return Origin("argument", typed=number, typed_unit="" if is_no_unit(unit) else unit)

    return Given(values, origin)
