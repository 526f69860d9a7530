"""Reads the table of materials, and gives each case the properties of the material that it names.

`reader.py` calls it.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from triboreport.inputs.model import Given, Material, Origin
from triboreport.rulebook.book import nearest
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.layout import Block
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.tables import open_table
from triboreport.workbook.words import TO_LATIN


def _key(name: str) -> str:
    """Punctuation tells one grade from another, so only case and spacing are forgiven."""
    return "".join(name.upper().split()).translate(TO_LATIN)


def _fixed(origin: Origin) -> Callable[[int], Origin]:
    return lambda _: origin


def read_materials(block: Block, builder: InputsBuilder) -> None:
    table, sheet = open_table(block, builder), block.sheet
    if table.is_too_long(builder):
        return
    name_column = block.columns("material")[0]
    names = [sheet.text(row, name_column) for row in table.rows]
    properties: dict[str, Given] = {}
    for column in table.columns:
        if column.name in properties:
            builder.log.refuse("heading_twice", column.unit_cell, text=column.name)
        properties[column.name] = table.read(column, builder, names)
    for index, (row, name) in enumerate(zip(table.rows, names, strict=True)):
        place = sheet.address(row, name_column)
        given = {
            each: Given(
                column.values[index : index + 1],
                _fixed(replace(column.origin(index), material=name)),
            )
            for each, column in properties.items()
            if not column.absent()[index]
        }
        if not name:
            builder.log.refuse("material_without_name", place)
        elif known := builder.materials.get(_key(name)):
            builder.log.refuse("material_twice", place, text=quoted(name), cell=known.cell)
        else:
            source = sheet.remark(row, block.column("source"))
            builder.materials[_key(name)] = Material(name, given, place, source)


def apply_materials(builder: InputsBuilder) -> tuple[Material, ...]:
    """Gives each case the material that it names. Where none does, returns all to choose from."""
    named = [each for each in builder.named_materials if any(map(text_of, each[0]))]
    for cells, origin in named:
        if builder.materials:
            _give_properties(cells, origin, builder)
        else:
            builder.log.warn("no_materials", origin(0).cell or "")
    return () if named else tuple(builder.materials.values())


def _give_properties(
    cells: Sequence[Cell], origin: Callable[[int], Origin], builder: InputsBuilder
) -> None:
    materials = list(builder.materials.values())
    positions = {key: position for position, key in enumerate(builder.materials)}
    names = dict.fromkeys(name for material in materials for name in material.given)
    found: dict[Cell, int] = {}
    for index, cell in enumerate(cells):
        if cell not in found and not builder.log.is_full:
            text = text_of(cell)
            found[cell] = positions.get(_key(text), -1)
            if text and found[cell] < 0:
                close = nearest(text, (material.name for material in materials))
                place = origin(index).cell or ""
                builder.log.refuse("unknown_material", place, text=quoted(text), nearest=close)
                builder.log.refused.update(names)
    chosen = np.array([found.get(cell, -1) for cell in cells])
    for name in names:
        builder.add(name, _property(name, materials, chosen, origin))


def _property(
    name: str, materials: list[Material], chosen: np.ndarray, naming: Callable[[int], Origin]
) -> Given:
    """By case. One that names no material, or one without this property, has a gap."""
    rows = [*(material.given.get(name) for material in materials), None]
    gap = "" if next(filter(None, rows)).values.dtype.kind == "U" else np.nan
    values = np.array([row.values[0] if row else gap for row in rows])

    def origin(index: int) -> Origin:
        row = rows[chosen[index % len(chosen)]]
        return row.origin(0) if row else naming(index)

    return Given(values[chosen], origin)
