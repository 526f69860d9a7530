"""Turns a workbook or a Python mapping into the `Inputs` of a calculation."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

from triboreport.common.errors import Problem, input_error
from triboreport.common.files import File, read_file
from triboreport.common.wording import Message
from triboreport.inputs.missing import missing_inputs
from triboreport.inputs.model import Inputs
from triboreport.inputs.rows import with_named_rows
from triboreport.rulebook.book import Rulebook
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.cases import read_cases
from triboreport.workbook.formats import read_sheets
from triboreport.workbook.layout import Block, find_blocks
from triboreport.workbook.mapping import read_mapping, read_settings
from triboreport.workbook.materials import (
    apply_materials,
    material_as_cause,
    read_materials,
    without_properties,
)
from triboreport.workbook.misreadings import (
    drop_column_numbers,
    refuse_split_numbers,
    refuse_stray_multipliers,
)
from triboreport.workbook.named_rows import apply_named_rows
from triboreport.workbook.named_tables import classify
from triboreport.workbook.names import Names, resolve_row
from triboreport.workbook.numerals import infer_decimal_sign, is_numeric
from triboreport.workbook.parameters import is_table_of_inputs, read_parameters
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.row_cases import settle_cases_of_rows
from triboreport.workbook.rule_tables import read_rule_tables
from triboreport.workbook.sheet import quoted
from triboreport.workbook.title_block import TitleBlock
from triboreport.workbook.translations import read_translations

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
    """Return a workbook's name and bytes, unless it is past the limit of size."""
    return read_file(path, MAX_BYTES)


def read_inputs(
    source: File | Mapping[str, Any],
    book: Rulebook,
    methods: Sequence[str],
    settings: Mapping[str, str],
    language: str | None,
    assumed: Collection[str] = (),
) -> Inputs:
    """Return the inputs, or raise one `InputError` with every problem and missing input.

    `methods` and `settings` override the workbook; `language` counts only if it names none. The
    `assumed` quantities are not missed, because the caller will supply them.
    """
    builder, title_block = read_leniently(source, book, methods, language, settings)
    log = builder.log
    case_rows = settle_cases_of_rows(builder)
    overrides = read_settings(settings, builder)
    materials = [without_properties(each, overrides) for each in apply_materials(builder)]
    for name, given in overrides.items():
        replaced = builder.given.get(name)
        builder.given[name] = replace(given, scatter=replaced.scatter if replaced else None)
    apply_named_rows(builder)
    cases = builder.cases
    inputs = Inputs(
        builder.names.methods,
        builder.given,
        cases.count if cases else 1,
        row_names=builder.row_names,
        row_cells=builder.row_cells,
        empty_cells=builder.empty_cells,
        case_rows=case_rows,
        materials=tuple(materials),
        sweeps=tuple(builder.sweeps),
        title=title_block.title,
        translations=tuple(builder.translations),
        language=title_block.language,
        style=title_block.setting("style"),
        units=title_block.setting("units") or "si",
        warnings=log.listed_warnings(),
        file=source if isinstance(source, File) else None,
    )
    if cases and cases.name:
        inputs = replace(inputs, case_name=cases.name)
    with log.at(""):
        inputs = with_named_rows(book, inputs)
    not_missed = set()
    for name in assumed:
        with log.at("--for"):
            not_missed.add(resolve_row(name, builder.row_names, book))
    for material in materials:
        not_missed.update(material.given)
    if not log.is_full:
        missing = missing_inputs(book, inputs, not_missed | log.refused)
        missing = _causes(missing, builder)
        log.problems += [*material_as_cause(missing, builder), *missing]
    log.raise_problems(title_block.language)
    return inputs


def _causes(missing: list[Problem], builder: InputsBuilder) -> list[Problem]:
    """Return the problems that a user can mend: rows for an empty table, and no computed column."""
    book, causes = builder.names.book, []
    for problem in missing:
        name = str(problem.message.parameters.get("name"))
        if name in book.table_of:
            quantity = book.quantities[name]
            if quantity.names_rows or (name in book.steps and not quantity.input):
                continue  # it follows from what else is missing
        for table, (place, inputs) in builder.empty_tables.items():
            is_in_table = name in inputs or book.table_of.get(name) == table
            if is_in_table and table not in builder.row_names:
                problem = Problem(Message("workbook.empty_table", table=book.tables[table]), place)
        causes.append(problem)
    return causes or missing


def read_leniently(
    source: File | Mapping[str, Any],
    book: Rulebook,
    methods: Sequence[str],
    language: str | None,
    set_names: Collection[str] = (),
) -> tuple[InputsBuilder, TitleBlock]:
    """Return all that can be read, with its problems logged. Raise only for a bad file.

    Options give values to the `set_names`.
    """
    log, names = ProblemLog(), Names(book)
    sheets = read_sheets(source) if isinstance(source, File) else []
    blocks: list[Block] = []
    for sheet in sheets:
        blocks += islice(find_blocks(sheet, names), _MAX_TABLES + 1 - len(blocks))
    if len(blocks) > _MAX_TABLES:
        raise input_error("workbook.too_many_tables", blocks[-1].sheet.name, limit=_MAX_TABLES)
    title_block = TitleBlock(log, names)
    translations = [block for block in blocks if block.kind == "translations"]
    blocks = [block for block in blocks if block.kind != "translations"]
    for block in blocks:
        title_block.extract_rows(block)
    builder = InputsBuilder(names, log, title_block.language or language)
    builder.translations = read_translations(translations, log)
    with log.at(""):
        names.methods = book.choose(methods) if methods else title_block.methods()
    if isinstance(source, File):
        builder.blocks = classify(blocks, names, set(filter(None, map(names.kind_of, set_names))))
        _read_blocks(builder.blocks, source, builder)
    else:
        read_mapping(source, builder)
    return builder, title_block


def _read_blocks(blocks: list[Block], file: File, builder: InputsBuilder) -> None:
    names, log = builder.names, builder.log
    tables = _tables_to_read(blocks, names)
    if not tables:
        log.refuse("no_header", file.name)
        log.refused.update(names.book.quantities)
        return
    for block in tables:
        drop_column_numbers(block, log)
    separator = tables[0].sheet.separator
    builder.decimal_sign = cache(
        lambda: infer_decimal_sign("\n".join(_value_texts(tables)), separator, builder.language)
    )
    # A cell such as load_torque[Gear] can be found only once its table is read.
    for block in sorted(blocks, key=lambda block: _names_a_cell(block, names)):
        if block.kind == "named_rows" and block.rows:
            log.warn("rows_of_no_table", block.place)
        if block.kind in ("loose", "named_rows"):
            _warn_of_loose_inputs(block, builder)
        elif block not in tables:
            if block.rows and block.columns("value"):
                log.warn("table_ignored", block.place)
        elif refuse_split_numbers(block, log):
            log.refused.update(names.book.quantities)
        elif not log.is_full:
            refuse_stray_multipliers(block, log)
            _READERS[block.kind](block, builder)


def _tables_to_read(blocks: list[Block], names: Names) -> list[Block]:
    """Return the tables that name quantities; if none does, all, to refuse their names."""
    ours, foreign = [], []
    for block in blocks:
        if block.kind == "parameters" and not is_table_of_inputs(block, names):
            foreign.append(block)
        elif block.kind not in ("loose", "named_rows"):
            ours.append(block)
    return ours or foreign


def _names_a_cell(block: Block, names: Names) -> bool:
    if block.kind == "cases":
        return any(map(names.may_name_row, block.headings.values()))
    if block.kind == "parameters":
        for column in block.named:
            if any(map(names.may_name_row, block.sheet.column(block.rows, column))):
                return True
    return False


def _value_texts(blocks: list[Block]) -> Iterator[str]:
    for block in blocks:
        for column in block.number_columns:
            cells = block.sheet.column(block.rows, column)
            yield "\n".join([cell for cell in cells if isinstance(cell, str)])


def _warn_of_loose_inputs(block: Block, builder: InputsBuilder) -> None:
    sheet = block.sheet
    for row in block.rows[:_LOOSE_ROWS_SEARCHED]:
        for (column, cell), (_, beside) in pairwise(sheet.filled(row).items()):
            if is_numeric(beside) and builder.names.candidates(cell, symbols=False):
                builder.log.warn("row_ignored", sheet.address(row, column), text=quoted(cell))
                break
