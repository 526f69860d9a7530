"""Gives each case the properties of the material that it names, or hands on several to rank.

A material is a row of the workbook's own table, which is read here, or of a catalogue in the
rules. So is a part of one of the rules' `catalogue_kinds`.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.formula.numerics import Array
from triboreport.inputs.catalogues import catalogue_materials
from triboreport.inputs.model import Given, Material, Origin
from triboreport.rulebook.data_tables import MATERIAL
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
    name_column = next(iter(block.naming))
    own_rows = builder.own_rows.setdefault(block.catalogue, {})
    warn_of_unread_columns(table, [name_column], builder)
    table.warn_of_long_names(name_column, log)
    names = [sheet.text(row, name_column) for row in table.rows]
    properties: dict[str, Given] = {}
    for column in table.columns:
        if column.name in properties:
            log.refuse("heading_twice", column.unit_cell, text=column.name)
        properties[column.name] = table.read(column, builder, names)
    for index, (row, name) in enumerate(zip(table.rows, names, strict=True)):
        place, known = sheet.address(row, name_column), own_rows.get(name_key(name))
        if not name:
            log.refuse("material_without_name", place)
        elif known:
            log.refuse("material_twice", place, text=quoted(name), cell=known.cell)
        else:
            given = _properties_in_row(properties, index, name)
            source = sheet.remark(row, block.column("source"))
            own_rows[name_key(name)] = Material(name, given, place, source)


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
    kinds = [
        each.kind for each in (*named, *builder.named_in_rows) if any(map(text_of, each.cells))
    ]
    to_rank: list[Material] = []
    for kind, rows in builder.own_rows.items():
        if kind == MATERIAL and kind not in kinds:
            to_rank = list(rows.values())
        elif rows and kind not in kinds:
            builder.log.warn("rows_not_named", next(iter(rows.values())).cell or kind, name=kind)
    for naming in named:
        catalogue = _catalogue_named(naming.cells[0], builder) if naming.kind == MATERIAL else None
        if catalogue and len(set(naming.cells)) == kinds.count(MATERIAL) == 1:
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
        cell = naming.origin(0).cell if naming.kind == MATERIAL else None
        if cell and len(lacking) >= _MIN_LACKING_FOR_HINT and not any(map(text_of, naming.cells)):
            return [Problem(Message("workbook.name_a_material"), cell)]
    return []


def _catalogue_named(cell: Cell, builder: InputsBuilder) -> str | None:
    """Return the catalogue that a cell names, unless the workbook has a material of that name."""
    key = name_key(text_of(cell))
    for name, catalogue in builder.names.book.catalogues.items():
        is_named = key in map(name_key, (name, *catalogue.label.values()))
        if (
            is_named
            and catalogue.kind == MATERIAL
            and key not in builder.own_rows.get(MATERIAL, {})
        ):
            return name
    return None


def _rows_to_rank(catalogue: str, builder: InputsBuilder) -> list[Material]:
    """Return a catalogue's rows, without the properties that are typed."""
    materials = []
    for material in catalogue_materials(builder.names.book, catalogue):
        material = builder.own_rows.get(MATERIAL, {}).get(name_key(material.name), material)
        materials.append(without_properties(material, builder.given))
    return materials


def without_properties(material: Material, names: Mapping[str, Given]) -> Material:
    """Return a material that no longer gives these quantities."""
    kept = {name: given for name, given in material.given.items() if name not in names}
    return replace(material, given=kept)


def known_rows(kind: str, builder: InputsBuilder) -> dict[str, Material]:
    """Return all rows of a kind by `name_key`. The workbook's own row wins over a catalogue's."""
    known: dict[str, Material] = {}
    for material in catalogue_materials(builder.names.book, kind=kind):
        known.setdefault(name_key(material.name), material)
    return known | builder.own_rows.get(kind, {})


def _give_properties(naming: NamedMaterials, builder: InputsBuilder) -> None:
    known, own_rows = known_rows(naming.kind, builder), builder.own_rows.get(naming.kind, {})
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
            log_unknown_row(naming, index, bool(own_rows), builder)
    chosen = np.array([positions.get(cell, _NO_MATERIAL) for cell in naming.cells])
    properties: dict[str, None] = {}
    for material in (*own_rows.values(), *materials):
        properties |= dict.fromkeys(material.given)
    for name in properties:
        if builder.names.only_column_for(name):
            continue  # it goes to the rows of a table
        rows = [material.given.get(name) for material in materials]
        if any(rows):
            _fill_gaps(name, _by_case(rows, chosen, naming), chosen, builder)
        address = naming.origin(0).cell
        if address and name not in builder.given:
            builder.empty_cells.setdefault(name, address)


def log_unknown_row(
    naming: NamedMaterials, index: int, is_meant: bool, builder: InputsBuilder
) -> None:
    """Log a name that is no row. Unless it `is_meant` as one, it may be a mere remark."""
    cell, origin, kind = naming.cells[index], naming.origin(index), naming.kind
    log, text, known = builder.log, quoted(cell), known_rows(kind, builder)
    place = origin.cell or (f"--set {kind}" if origin.kind == "set" else kind)
    close = nearest_material(text_of(cell), [material.name for material in known.values()])
    if kind != MATERIAL:
        title = builder.names.book.catalogue_kinds[kind].title
        log.refuse("unknown_part", place, text=text, table=title, name=kind, nearest=close)
    elif _catalogue_named(cell, builder):
        log.refuse("catalogue_among_materials", place, text=text)
    elif is_meant or not origin.cell:
        log.refuse("unknown_material", place, text=text, nearest=close)
    else:
        log.warn("no_materials", place, text=text, nearest=close)
        return
    for material in known.values():
        log.refused.update(material.given)
        columns = [builder.names.column_for(name, naming.table) for name in material.given]
        log.refused.update(filter(None, columns))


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

    differs = ~from_material & ~of_material.absent() & differ(typed.values, of_material.values)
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


def differ(one: Array, other: Array) -> Array:
    """Return where two arrays of numbers, or of choices, differ by more than rounding."""
    return np.asarray(one != other if one.dtype.kind == "U" else ~np.isclose(one, other, 1e-9, 0))
