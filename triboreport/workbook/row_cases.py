"""Reads the column “Case” of a table of the rules, which says what cases each row belongs to."""

import re

import numpy as np

from triboreport.formula.numerics import Array
from triboreport.rulebook.book import nearest
from triboreport.workbook.builder import Cases, CasesOfRows, InputsBuilder
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import Table, is_blank
from triboreport.workbook.words import WORDS, name_key

_DITTO = re.compile(r"""[-–— ]*(?:["“”«»〃]|//|'')[-–— ]*""")


def read_cases_of_rows(name: str, table: Table, column: int, builder: InputsBuilder) -> None:
    """Add the case that each row of a table names to the builder."""
    sheet = table.block.sheet
    check_cells(sheet, table.rows, [column], builder.log)
    texts: list[str] = []
    for row in table.rows:
        text = "" if is_blank(sheet.cell(row, column)) else sheet.text(row, column)
        if texts and _DITTO.fullmatch(text):
            text = texts[-1]
        texts.append("" if WORDS.meaning("every_case", text) else text)
    if any(texts):
        cells = [sheet.address(row, column) for row in table.rows]
        builder.cases_of_rows[name] = CasesOfRows(texts, cells)


def settle_cases_of_rows(builder: InputsBuilder) -> dict[str, Array]:
    """Return by table which rows each case has, as rows by cases.

    Where the inputs list no cases, those that the rows name become the builder's cases.
    """
    if not builder.cases_of_rows:
        return {}
    cases = builder.cases
    if cases is None or cases.count == 1:
        cases = builder.cases = _cases_named_by_rows(builder)
    names = [cases.name(index) if cases.name else str(index + 1) for index in range(cases.count)]
    keys = np.array(list(map(name_key, names)))
    by_table = {}
    for table, listed in builder.cases_of_rows.items():
        has_row = np.ones((len(listed.texts), cases.count), bool)
        for row, (text, cell) in enumerate(zip(listed.texts, listed.cells, strict=True)):
            if not text:
                continue
            named = [name_key(text)] if name_key(text) in keys else _parts(text)
            if np.isin(named, keys).all():
                has_row[row] = np.isin(keys, named)
            else:
                facts = {"cell": cases.place, "nearest": nearest(text, names[:1000])}
                builder.log.refuse("unknown_case", cell, text=quoted(text), **facts)
        for case in np.flatnonzero(~has_row.any(axis=0))[:1].tolist():
            title = builder.names.book.tables[table]
            builder.log.refuse(
                "case_without_rows", listed.cells[0], text=quoted(names[case]), table=title
            )
        if has_row.any(axis=0).all():
            by_table[table] = has_row
    return by_table


def _parts(text: str) -> list[str]:
    """Return the keys of the cases in a list such as `Forward, Reverse`."""
    return [name_key(part) for part in re.split("[,;+/&]", text)]


def _cases_named_by_rows(builder: InputsBuilder) -> Cases:
    texts: dict[str, str] = {}
    for listed in builder.cases_of_rows.values():
        for text in filter(None, listed.texts):
            texts.setdefault(name_key(text), text)
    names = []
    for text in texts.values():
        parts = _parts(text)
        if len(parts) == 1 or not all(part in texts for part in parts):
            names.append(text)
    place = next(iter(builder.cases_of_rows.values())).cells[0]
    return Cases(len(names), names.__getitem__, place)
