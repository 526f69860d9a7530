"""Gives each case the properties of the material that it names, or hands on several to rank.

A material is a row of the workbook's own table, which is read here, or of a catalogue in the
rules. `reader.py` calls it.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.formula.numerics import Array
from triboreport.inputs.catalogues import catalogue_materials
from triboreport.inputs.model import Given, Material, Origin
from triboreport.workbook.builder import InputsBuilder, NamedMaterials
from triboreport.workbook.layout import Block
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.suggestions import nearest_material
from triboreport.workbook.tables import open_table
from triboreport.workbook.unread_columns import warn_of_unread_columns
from triboreport.workbook.words import name_key

_NO_MATERIAL = -1
_NOT_FOUND = "workbook.no_materials"
_MIN_LACKING_FOR_HINT = 3


def read_materials(block: Block, builder: InputsBuilder) -> None:
    """Add the rows of a table of materials to the builder."""
    table, sheet, log = open_table(block, builder), block.sheet, builder.log
    if table.is_too_long(builder):
        return
    name_column = block.columns("material")[0]
    warn_of_unread_columns(table, [name_column], builder)
    table.warn_of_long_names(name_column, log)
    names = [sheet.text(row, name_column) for row in table.rows]
    properties: dict[str, Given] = {}
    for column in table.columns:
        if column.name in properties:
            log.refuse("heading_twice", column.unit_cell, text=column.name)
        properties[column.name] = table.read(column, builder, names)
    for index, (row, name) in enumerate(zip(table.rows, names, strict=True)):
        place, known = sheet.address(row, name_column), builder.materials.get(name_key(name))
        if not name:
            log.refuse("material_without_name", place)
        elif known:
            log.refuse("material_twice", place, text=quoted(name), cell=known.cell)
        else:
            given = _properties_in_row(properties, index, name)
            source = sheet.remark(row, block.column("source"))
            builder.materials[name_key(name)] = Material(name, given, place, source)


def _properties_in_row(columns: Mapping[str, Given], row: int, material: str) -> dict[str, Given]:
    given = {}
    for name, column in columns.items():
        if not column.absent()[row]:
            origin = replace(column.origin(row), material=material)
            given[name] = Given(column.values[row : row + 1], _always(origin))
    return given


def _always(origin: Origin) -> Callable[[int], Origin]:
    return lambda _: origin


def apply_materials(builder: InputsBuilder) -> list[Material]:
    """Give each case the properties of its material. Return the materials to rank, if any.

    Those are the workbook's own if no case names one, or a catalogue's if all cases name that.
    """
    named = [each for each in builder.named_materials if any(map(text_of, each.cells))]
    if not named:
        return list(builder.materials.values())
    to_rank: list[Material] = []
    for naming in named:
        catalogue = _catalogue_named(naming.cells[0], builder)
        if catalogue and len(set(naming.cells)) == len(named) == 1:
            to_rank = _rows_to_rank(catalogue, builder)
        else:
            _give_properties(naming, builder)
    return to_rank


def material_as_cause(missing: list[Problem], builder: InputsBuilder) -> list[Problem]:
    """Return a problem for the cell of the material, if that is why inputs are missing."""
    properties: set[str] = set()
    for catalogue in builder.names.book.catalogues.values():
        properties.update(catalogue.columns)
    lacking = properties & {each.message.parameters.get("name") for each in missing}
    not_found = [each for each in builder.log.warnings if each.message.key == _NOT_FOUND]
    if lacking and not_found:
        return not_found
    for naming in builder.named_materials:
        cell = naming.origin(0).cell
        if cell and len(lacking) >= _MIN_LACKING_FOR_HINT and not any(map(text_of, naming.cells)):
            return [Problem(Message("workbook.name_a_material"), cell)]
    return []


def _catalogue_named(cell: Cell, builder: InputsBuilder) -> str | None:
    """Return the catalogue that a cell names, unless the workbook has a material of that name."""
    key = name_key(text_of(cell))
    for name, catalogue in builder.names.book.catalogues.items():
        if key in map(name_key, (name, *catalogue.label.values())) and key not in builder.materials:
            return name
    return None


def _rows_to_rank(catalogue: str, builder: InputsBuilder) -> list[Material]:
    """Return a catalogue's rows, without the properties that are typed."""
    materials = []
    for material in catalogue_materials(builder.names.book, catalogue):
        material = builder.materials.get(name_key(material.name), material)
        materials.append(without_properties(material, builder.given))
    return materials


def without_properties(material: Material, names: Mapping[str, Given]) -> Material:
    """Return a material that no longer gives these quantities."""
    kept = {name: given for name, given in material.given.items() if name not in names}
    return replace(material, given=kept)


def _known_materials(builder: InputsBuilder) -> dict[str, Material]:
    """Return all materials by `name_key`. The workbook's own row wins over a catalogue's."""
    known: dict[str, Material] = {}
    for material in catalogue_materials(builder.names.book):
        known.setdefault(name_key(material.name), material)
    return known | builder.materials


def _give_properties(naming: NamedMaterials, builder: InputsBuilder) -> None:
    known = _known_materials(builder)
    materials: list[Material] = []
    positions: dict[Cell, int] = {}
    for index, cell in enumerate(naming.cells):
        if cell in positions or builder.log.is_full:
            continue
        material = known.get(name_key(text_of(cell)))
        positions[cell] = len(materials) if material else _NO_MATERIAL
        if material:
            materials.append(material)
        elif text_of(cell):
            _log_unknown_material(cell, naming.origin(index), known, builder)
    chosen = np.array([positions.get(cell, _NO_MATERIAL) for cell in naming.cells])
    properties: dict[str, None] = {}
    for material in (*builder.materials.values(), *materials):
        properties |= dict.fromkeys(material.given)
    for name in properties:
        rows = [material.given.get(name) for material in materials]
        if any(rows):
            _fill_gaps(name, _by_case(rows, chosen, naming), chosen, builder)
        address = naming.origin(0).cell
        if address and name not in builder.given:
            builder.empty_cells.setdefault(name, address)


def _log_unknown_material(
    cell: Cell, origin: Origin, known: Mapping[str, Material], builder: InputsBuilder
) -> None:
    log, text = builder.log, quoted(cell)
    place = origin.cell or ("--set material" if origin.kind == "set" else "material")
    close = nearest_material(text_of(cell), [material.name for material in known.values()])
    if _catalogue_named(cell, builder):
        log.refuse("catalogue_among_materials", place, text=text)
    elif builder.materials or not origin.cell:
        log.refuse("unknown_material", place, text=text, nearest=close)
    else:
        # With no table of materials, the name may be a mere remark beside typed properties.
        log.warn("no_materials", place, text=text, nearest=close)
        return
    for material in known.values():
        log.refused.update(material.given)


def _by_case(rows: list[Given | None], chosen: Array, naming: NamedMaterials) -> Given:
    """Return one property by case. A case has a gap if its material does not give it."""
    rows = [*rows, None]  # the last is for `_NO_MATERIAL`
    gap = "" if next(filter(None, rows)).values.dtype.kind == "U" else np.nan
    values = []
    for row in rows:
        values.append(row.values[0] if row else gap)

    def origin(index: int) -> Origin:
        row = rows[chosen[index % len(chosen)]]
        return row.origin(0) if row else naming.origin(index)

    return Given(np.array(values)[chosen], origin)


def _fill_gaps(name: str, of_material: Given, chosen: Array, builder: InputsBuilder) -> None:
    """Give a material's property to the cases that have no typed value of it."""
    if name not in builder.given:
        builder.given[name] = of_material
        return
    typed = builder.given[name]
    from_material = typed.absent() & ~of_material.absent()
    if builder.cases and builder.cases.headings:
        # What the first case has typed is not inherited by a case of another material.
        for case in np.flatnonzero((chosen != chosen[0]) & ~of_material.absent()).tolist():
            from_material[case] |= typed.origin(case).inherited

    differs = ~from_material & ~of_material.absent() & _differ(typed.values, of_material.values)
    for case in np.flatnonzero(differs)[:1].tolist():
        here, there = typed.origin(case), of_material.origin(case)
        label = builder.names.book.quantities[name].label
        facts = {"label": label, "material": there.material, "cell": there.cell or there.catalogue}
        builder.log.warn("typed_over_material", here.cell or name, **facts)

    def origin(index: int) -> Origin:
        return (of_material if from_material[index % len(from_material)] else typed).origin(index)

    if from_material.any():
        values = np.where(from_material, of_material.values, typed.values)
        builder.given[name] = Given(values, origin, typed.scatter)


def _differ(one: Array, other: Array) -> Array:
    return np.asarray(one != other if one.dtype.kind == "U" else ~np.isclose(one, other, 1e-9, 0))
