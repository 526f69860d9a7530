"""From a workbook or a mapping to the inputs of a calculation."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

from triboreport.common.errors import input_error
from triboreport.common.files import File, read_file
from triboreport.inputs.model import Inputs, missing_inputs
from triboreport.rulebook.book import Rulebook
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.formats import read_sheets
from triboreport.workbook.layout import Block, find_blocks, is_numeric
from triboreport.workbook.mapping import read_mapping, read_settings
from triboreport.workbook.materials import read_materials, settle_materials
from triboreport.workbook.names import Names
from triboreport.workbook.numerals import settled_sign
from triboreport.workbook.parameters import lists_inputs, read_parameters
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import read_cases, read_rule_tables
from triboreport.workbook.title_block import TitleBlock

MAX_BYTES = 2**28
_MAX_TABLES = 500
_LOOSE_ROWS_SEARCHED = 2000
_READERS = {
    "parameters": read_parameters,
    "cases": read_cases,
    "materials": read_materials,
    "rule_table": read_rule_tables,
}


def open_workbook(path: Path) -> File:
    return read_file(path, MAX_BYTES)


def read_inputs(
    source: File | Mapping[str, Any],
    book: Rulebook,
    methods: Sequence[str],
    settings: Mapping[str, str],
    language: str | None,
    assumed: Collection[str] = (),
) -> Inputs:
    """Raises one `InputError` with every problem, the missing inputs included.

    `methods` and `settings` override the workbook; `language` counts only if it names none. The
    `assumed` quantities are not missed, because the caller will supply them.
    """
    gathering, front = gather(source, book, methods, language)
    findings, style = gathering.findings, front.setting("style")
    materials = settle_materials(gathering)
    overrides = read_settings(settings, gathering)
    for name, given in overrides.items():
        replaced = gathering.given.get(name)
        gathering.given[name] = replace(given, scatter=replaced.scatter if replaced else None)
    cases = gathering.cases
    inputs = Inputs(
        gathering.names.methods,
        gathering.given,
        cases.count if cases else 1,
        row_names=gathering.row_names,
        empty_cells=gathering.empty_cells,
        materials=tuple(
            replace(each, given={n: g for n, g in each.given.items() if n not in overrides})
            for each in materials
        ),
        sweeps=tuple(gathering.sweeps),
        title=front.title,
        language=front.language,
        style=style,
        warnings=findings.listed_warnings(),
        file=source if isinstance(source, File) else None,
    )
    if cases and cases.name:
        inputs = replace(inputs, case_name=cases.name)
    if not findings.is_full:
        supplied = (name for material in materials for name in material.given)
        findings.problems += missing_inputs(book, inputs, {*assumed, *findings.refused, *supplied})
    findings.raise_problems(front.language)
    return inputs


def gather(
    source: File | Mapping[str, Any], book: Rulebook, methods: Sequence[str], language: str | None
) -> tuple[InputsBuilder, TitleBlock]:
    """Reads all that can be read. Raises only for a file that cannot be opened."""
    findings, names = ProblemLog(), Names(book)
    sheets = read_sheets(source) if isinstance(source, File) else []
    blocks = list(
        islice((each for sheet in sheets for each in find_blocks(sheet, names)), _MAX_TABLES + 1)
    )
    if len(blocks) > _MAX_TABLES:
        raise input_error("workbook.too_many_tables", blocks[-1].sheet.name, limit=_MAX_TABLES)
    front = TitleBlock(findings)
    for block in blocks:
        front.take_rows(block)
    gathering = InputsBuilder(names, findings, front.language or language)
    with findings.at(""):
        names.methods = book.choose(methods) if methods else front.methods(book)
    if isinstance(source, File):
        _read_blocks(blocks, source, gathering)
    else:
        read_mapping(source, gathering)
    return gathering, front


def _read_blocks(blocks: list[Block], file: File, gathering: InputsBuilder) -> None:
    names, findings = gathering.names, gathering.findings
    tables = [block for block in blocks if block.kind != "loose"]
    ours = [each for each in tables if each.kind != "parameters" or lists_inputs(each, names)]
    tables = ours or tables
    if not tables:
        findings.refuse("no_header", file.name)
        findings.refused.update(names.book.quantities)
        return
    separator = tables[0].sheet.separator
    gathering.decimal_sign = cache(
        lambda: settled_sign("\n".join(_value_texts(tables)), separator, gathering.language)
    )
    for block in blocks:
        if block.kind == "loose":
            _warn_of_loose_inputs(block, gathering)
        elif block not in tables:
            if block.rows and block.columns("value"):
                findings.warn("table_ignored", block.place)
        elif _is_split_at_decimal_commas(block, findings):
            findings.refused.update(names.book.quantities)
        elif not findings.is_full:
            _READERS[block.kind](block, gathering)


def _value_texts(blocks: list[Block]) -> Iterator[str]:
    for block in blocks:
        beside = [*block.columns("variation"), *block.columns("from"), *block.columns("to")]
        for column in block.value_columns + beside if block.kind == "parameters" else block.named:
            cells = block.sheet.column(block.rows, column)
            yield "\n".join([cell for cell in cells if isinstance(cell, str)])


def _warn_of_loose_inputs(block: Block, gathering: InputsBuilder) -> None:
    sheet = block.sheet
    for row in block.rows[:_LOOSE_ROWS_SEARCHED]:
        for (column, cell), (_, beside) in pairwise(sheet.filled(row).items()):
            if is_numeric(beside) and gathering.names.candidates(cell, symbols=False):
                gathering.findings.warn(
                    "row_ignored", sheet.address(row, column), text=quoted(cell)
                )
                break


def _is_split_at_decimal_commas(block: Block, findings: ProblemLog) -> bool:
    """In a file parted by commas, 1,5 without quotes is two fields, and shifts all that follow."""
    sheet, before = block.sheet, len(findings.problems)
    width = len(sheet.rows[block.header])
    longer = (
        [row for row in block.rows if len(sheet.rows[row]) > width]
        if sheet.separator == ","
        else []
    )
    for row in longer:
        fields = ",".join(map(str, sheet.rows[row]))
        is_padded = len(longer) == len(block.rows) > 1 and not any(sheet.rows[row][width:])
        if not is_padded and re.search(r"(?:^|,)-?\d+,\d", fields) and not findings.is_full:
            findings.refuse("too_many_fields", sheet.address(row, width))
    return len(findings.problems) > before
