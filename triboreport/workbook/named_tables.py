"""Tells what a table is for where its headings alone do not, once the methods are known.

A table headed “Bearing” lists bearings to choose from only if the workbook names one. A table
headed “Shaft” belongs to the rules only if other tables are split by its rows.
"""

from collections.abc import Collection
from dataclasses import replace

from triboreport.rulebook.data_tables import MATERIAL
from triboreport.workbook.layout import Block
from triboreport.workbook.names import Names
from triboreport.workbook.sheet import text_of
from triboreport.workbook.words import WORDS, fold, name_key


def classify(blocks: list[Block], names: Names, named_kinds: Collection[str]) -> list[Block]:
    """Return the blocks with their final kinds. Options name a row of the `named_kinds`."""
    blocks = [_as_table_of_parts(block, blocks, names) for block in blocks]
    blocks = [_as_catalogue(block, blocks, names, named_kinds) for block in blocks]
    blocks = [_without_idle_words(block, names) for block in blocks]
    kinds = {MATERIAL, *(each.kind for each in names.book.catalogues.values())}
    kinds.update(each.catalogue for each in blocks if each.kind == "materials" and each.rows)
    for block in blocks:
        for index, heading in block.headings.items():
            kind = names.kind_of(heading)
            if block.kind == "materials" and kind == block.catalogue:
                block.naming.setdefault(index, kind)
            elif kind in kinds and block.kind in ("cases", "rule_table"):
                block.naming[index] = kind
    return blocks


def _without_idle_words(block: Block, names: Names) -> Block:
    """Return a block in which a new word is a quantity only if the chosen methods read it there."""
    if block.kind not in ("cases", "materials", "rule_table"):
        return block
    tables = block.tables if block.kind == "rule_table" else None
    named = []
    for index in block.named:
        heading = block.headings[index]
        is_read = any(names.may_stand_in(name, tables) for name in names.candidates(heading))
        if is_read or not names.is_new_word(heading):
            named.append(index)
    return replace(block, named=named)


def _first_column(block: Block) -> int:
    unnumbered = [each for each in block.headings if each not in block.columns("number")]
    return next(iter(unnumbered), 0)


def _column_of_names(block: Block) -> int:
    for index, heading in block.headings.items():
        if WORDS.column(heading) == "name" or WORDS.meaning("row_headings", heading):
            return index
    return _first_column(block)


def _keys_in(block: Block, column: int) -> set[str]:
    return {name_key(text_of(cell)) for cell in block.sample(column)} - {""}


def _as_table_of_parts(block: Block, blocks: list[Block], names: Names) -> Block:
    """Return a block as the table that key columns name the rows of, if it is that."""
    if block.kind not in ("cases", "named_rows", "materials") or block.columns("case"):
        return block
    sheet, first = block.sheet, _column_of_names(block)
    if first in block.columns("material"):
        return block
    titles = {fold(sheet.name), fold(sheet.text(block.header - 1, first))}
    for table in dict.fromkeys(names.chosen_keys.values()):
        keys = [key for key, parent in names.chosen_keys.items() if parent == table]
        named: set[str] = set()
        for other in blocks:
            for index, heading in other.headings.items() if other.kind == "rule_table" else ():
                if set(names.keys_headed(heading)) & set(keys):
                    named |= _keys_in(other, index)
        is_titled = titles & set(map(fold, (table, *names.book.tables[table].values())))
        is_headed = set(names.keys_headed(block.headings[first])) & set(keys)
        if is_titled or is_headed or (first not in block.named and named & _keys_in(block, first)):
            return replace(block, kind="rule_table", tables={table})
    return block


def _as_catalogue(
    block: Block, blocks: list[Block], names: Names, named_kinds: Collection[str]
) -> Block:
    """Return a block as the user's own table of some kind of part, if it is that."""
    if block.kind not in ("cases", "rule_table") or block.columns("case"):
        return block
    first = _first_column(block)
    kind = names.kind_of(block.headings[first])
    if kind in (None, MATERIAL) or _has_leading_column(block, names):
        return block
    others = [each for each in blocks if each is not block]
    rows = _keys_in(block, first)
    if kind in named_kinds or any(_names_kind(each, kind, rows, names) for each in others):
        named = [index for index in block.named if index != first]
        return replace(block, kind="materials", catalogue=kind, named=named, naming={})
    return block


def _has_leading_column(block: Block, names: Names) -> bool:
    """Return whether a block has the first column of a table of the rules, such as a position."""
    leading = set()
    for table in block.tables:
        typed = [name for name in names.typed_columns(table) if name not in names.all_keys]
        leading.update(typed[:1])
    return any(leading & set(names.candidates(block.headings[index])) for index in block.named)


def _names_kind(block: Block, kind: str | None, rows: set[str], names: Names) -> bool:
    """Return whether a block has a row or a column that names a part of this kind."""
    if block.kind == "parameters":
        return any(kind in map(names.kind_of, block.sample(index)) for index in block.named)
    if block.kind not in ("cases", "rule_table"):
        return False
    for index, heading in block.headings.items():
        if names.kind_of(heading) != kind:
            continue
        # As a first heading the word may only stand over the rows' own names.
        left = [block.headings[each] for each in block.headings if each < index]
        if any(WORDS.column(each) != "number" for each in left) or rows & _keys_in(block, index):
            return True
    return False
