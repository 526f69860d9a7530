"""Finds the unit of one row in the table of inputs, and refuses what contradicts it."""

import re
from contextlib import suppress

from triboreport.common.errors import InputError
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.layout import Block
from triboreport.workbook.multipliers import (
    has_multiplier,
    read_multiplier,
    split_multiplier,
    with_multiplier,
)
from triboreport.workbook.series import Series
from triboreport.workbook.sheet import quoted
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.words import WORDS, fold

_UNIT_IN_HEADING = re.compile(r"[^,(\[]+[,(\[] ?([^\]),]{1,30})[\])]?")


def unit_of_row(
    block: Block, row: int, name_column: int, name: str, builder: InputsBuilder
) -> tuple[str, str]:
    """Return a row's unit, led by its multiplier if it has one, and the unit's cell."""
    sheet, log = block.sheet, builder.log
    typed_name, name_cell = sheet.text(row, name_column), sheet.address(row, name_column)
    unit_in_name = builder.names.split_listed(typed_name)[1] or ""
    unit_column = block.column("unit")
    unit = sheet.text(row, unit_column)
    unit_cell = "" if unit_column is None else sheet.address(row, unit_column)
    exponents = {}
    exponent, rest = split_multiplier(unit_in_name)
    if exponent and not rest:
        exponents[name_cell] = exponent
    elif unit_in_name and is_no_unit(unit):
        unit, unit_cell = unit_in_name, name_cell
    elif unit_in_name and fold(unit_in_name) != fold(unit):
        with log.at(name_cell, name):
            builder.value_reader(name).refuse_two_units(typed_name, unit_in_name, unit)
    for column in block.columns("multiplier"):
        with log.at(sheet.address(row, column), name):
            exponent = read_multiplier(sheet.cell(row, column))
            if exponent:
                exponents[sheet.address(row, column)] = exponent
    for place, exponent in exponents.items():
        if split_multiplier(unit)[0]:
            log.refuse("two_multipliers", place, name=name)
        else:
            unit = with_multiplier(exponent, unit)
    return unit, unit_cell


def refuse_other_scales(
    block: Block, row: int, name_column: int, series: Series, builder: InputsBuilder
) -> None:
    """Log what would make a reader of the sheet take a row's number in another unit.

    That is a heading such as “Value, kN” or a cell “kN” beside the value, where the unit is N; or
    a multiplier in the row's description or symbol.
    """
    sheet, reader = block.sheet, builder.value_reader(series.name)
    units = {}
    for column in block.value_columns:
        match = _UNIT_IN_HEADING.fullmatch(sheet.text(block.header, column))
        if match:
            units[block.header, column] = match[1]
        beside = column + 1
        if beside not in block.value_columns and not WORDS.column(block.headings.get(beside)):
            units[row, beside] = sheet.text(row, beside)
    for position, unit in units.items():
        if is_no_unit(split_multiplier(unit)[1]) or reader.quantity.choices:
            continue
        # Most such texts are no unit at all.
        with suppress(InputError):
            if not reader.is_same_unit(unit, series.unit):
                place, text = sheet.address(*position), quoted(sheet.cell(*position))
                builder.log.refuse("other_unit", place, text=text, name=series.name)
    for column in block.named:
        text = sheet.text(row, column)
        if column != name_column and has_multiplier(text) and not split_multiplier(series.unit)[0]:
            builder.log.refuse("stray_multiplier", sheet.address(row, column), text=quoted(text))
