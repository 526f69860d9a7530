"""Reads inputs that come from no file: a Python mapping, and the texts of `--set`.

`reader.py` calls it.
"""

import numbers
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, Literal

import numpy as np

from triboreport.common.errors import input_error
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Given, Origin
from triboreport.workbook.builder import Cases, InputsBuilder
from triboreport.workbook.numerals import machine_spelling
from triboreport.workbook.series import ReadContext
from triboreport.workbook.sheet import quoted
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.tables import MAX_TABLE_ROWS
from triboreport.workbook.values import Value, ValueReader, in_base_units

_MAX_CONVERTED_SINGLY = 1000


def read_settings(settings: Mapping[str, str], context: ReadContext) -> dict[str, Given]:
    given: dict[str, Given] = {}
    for typed_name, text in settings.items():
        place = f"--set {quoted(typed_name)}"
        if not (name := context.resolve(typed_name.strip(), place)):
            continue
        reader = ValueReader(context.names.book.quantities[name], name, context.language)
        with context.log.at(place, name):
            if table := reader.quantity.table:
                label = context.names.book.tables[table]
                raise input_error("workbook.column_as_row", name=name, table=label)
            if name in given:
                raise input_error("terminal.set_twice", name=name)
            with reader.labelling_errors():
                given[name] = _from_texts([text], "", reader, "set")
    return given


def read_mapping(source: Mapping[str, Any], builder: InputsBuilder) -> None:
    lengths: dict[str | None, tuple[int, str]] = {}
    for key, value in source.items():
        text, unit = builder.names.split(str(key))
        if not (name := builder.resolve(text, quoted(str(key)))):
            continue
        reader = builder.value_reader(name)
        with builder.log.at("", name), reader.labelling_errors():
            given, table = _given(value, unit or "", reader), reader.quantity.table
            count = len(given.values)
            if table or count > 1:
                expected, first = lengths.setdefault(table, (count, name))
                if count != expected:
                    raise input_error(
                        "workbook.lengths", count=count, first=first, expected=expected
                    )
            if name in builder.given:
                raise input_error("workbook.heading_twice", text=quoted(text))
            if table and count > MAX_TABLE_ROWS:
                raise input_error("workbook.table_too_long", limit=MAX_TABLE_ROWS)
            if table:
                given = Given(given.values[:, None], given.origin)
                builder.row_names[table] = [""] * count
            builder.given[name] = given
    builder.cases = Cases(lengths.get(None, (1, ""))[0], None, "")


def _given(value: Any, unit: str, reader: ValueReader) -> Given:
    own_unit = ""
    if hasattr(value, "magnitude") and hasattr(value, "unit_items"):  # of any pint registry
        value, own_unit = value.magnitude, _pint_unit(value)
    elif isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str):
        is_pair = not isinstance(value[0], str) or not re.search(r"[^\W\deE]", value[0])
        value, own_unit = value if is_pair else (value, "")
    if own_unit and unit:
        reader.refuse_two_units(own_unit, own_unit, unit)
    unit = own_unit or unit
    is_list = isinstance(value, list | tuple)
    if hasattr(value, "unit_items") or np.ma.is_masked(value):
        raise input_error("workbook.python_value", text=type(value).__name__)
    if is_list and set(map(type, value)) - {int, float}:
        items = list(value)
    else:
        try:
            array = np.atleast_1d(np.asarray(value))
        except (ValueError, TypeError, OverflowError) as error:
            raise input_error("workbook.python_value", text=type(value).__name__) from error
        if array.ndim != 1 or not array.size:
            raise input_error("workbook.python_value", text=f"{type(value).__name__} {array.shape}")
        if array.dtype.kind in "fiu" and not reader.quantity.choices:
            return _from_numbers(array.astype(float, copy=False), unit, reader)
        items = array.tolist()
    return _from_texts([_as_cell(item) for item in items], unit, reader, "argument")


def _pint_unit(value: Any) -> str:
    """A pint quantity's unit as `N*m`, whatever format its registry prints in."""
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
    cells: list[str | float], unit: str, reader: ValueReader, kind: Literal["set", "argument"]
) -> Given:
    known = {cell: reader.read(cell, unit) for cell in dict.fromkeys(cells)}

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
