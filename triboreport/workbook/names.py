"""Finds the quantity that a typed name, label or symbol stands for."""

import re
from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import cached_property
from typing import NamedTuple

from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import cell_name
from triboreport.rulebook.data_tables import MATERIAL
from triboreport.rulebook.methods import reachable
from triboreport.rulebook.releases import earlier_releases
from triboreport.workbook.measures import names_measure_of, other_measure
from triboreport.workbook.multipliers import has_multiplier
from triboreport.workbook.problem_log import default_place
from triboreport.workbook.row_inputs import RowInputs
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.suggestions import near_in_meaning
from triboreport.workbook.words import MAX_NAME_LENGTH, WORDS, fold, name_key, symbol_key

_MAX_ROWS_LISTED = 20
_BRACKETED_UNIT = re.compile(r"(.+?)\s*\[([^][]*)\]\s*", re.DOTALL)
_CELL = re.compile(
    r"(?P<column>[^][]+?)(?P<space>\s*)\[(?P<row>[^][]+)\]"
    r"(?P<unit>\s*\[[^][]*\]|\s*\(.*\)|,[^,]+)?\s*"
)
_OTHER_UNITS = (re.compile(r"(.+?)\s*\((.*)\)\s*"), re.compile(r"(.+),\s*([^,]+)"))

Tables = Collection[str] | None
"""For a heading in a table of the rules: the tables that its other headings belong to."""


class _Glossary(NamedTuple):
    """The quantities of one release, and those of them that the chosen methods could use."""

    known: set[str]
    used: set[str]


class Names(RowInputs):
    """An index of the rulebook's quantities by name, alias, label and symbol."""

    def __init__(self, book: Rulebook) -> None:
        super().__init__(book)
        self.row_names: dict[str, list[str]] = {}
        """The names of the rows of each table read so far."""
        self._glossaries_by_methods: dict[tuple[str, ...], list[_Glossary]] = {}

    @cached_property
    def _spellings(self) -> dict[str, tuple[str, list[str]]]:
        """Return, by folded text, how it is properly written, and the quantities that it names."""
        found = {fold(name): (name, [name]) for name in self.book.quantities}
        for name, quantity in self.book.quantities.items():
            for text in (
                () if name in self.all_keys else (*quantity.aliases, *quantity.label.values())
            ):
                _, named = found.setdefault(fold(text), (text, []))
                if name not in named:
                    named.append(name)
        return found

    @cached_property
    def _symbols(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name, quantity in self.book.quantities.items():
            found.setdefault(symbol_key(quantity.symbol), []).append(name)
        return found

    @cached_property
    def _symbols_in_any_case(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for key, names in self._symbols.items():
            found.setdefault(key.lower(), []).extend(names)
        return found

    @cached_property
    def _all(self) -> set[str]:
        return set(self.book.quantities)

    @cached_property
    def _own(self) -> set[str]:
        """Return the quantities of the user's rule files."""
        return {name for name in self._all if not self.book.defined_in["quantities", name].shipped}

    def _by_word(self, text: str, among: Container[str] | None = None) -> list[str]:
        """Return the quantity of this name, or else those with this label or alias."""
        if among is None and self._is_input_as_column(text):
            return [text]
        among = self._all if among is None else among
        if text in among:
            return [text]
        _, named = self._spellings.get(fold(text), ("", []))
        found = [name for name in named if name in among]
        return [name for name in found if fold(name) == fold(text)] or found

    def _by_symbol(self, text: str, among: Container[str] | None = None) -> list[str]:
        among = self._all if among is None else among
        key = symbol_key(text)
        found = [name for name in self._symbols.get(key, []) if name in among]
        if found or len(key) < 3:
            return found
        return [name for name in self._symbols_in_any_case.get(key.lower(), []) if name in among]

    def _match_cell(self, cell: Cell) -> re.Match[str] | None:
        """Return the parts of `column[row] [unit]`, if its first word can name a column."""
        match = _CELL.fullmatch(text_of(cell)[-MAX_NAME_LENGTH:]) if isinstance(cell, str) else None
        if not match or self._columns_named(match["column"]):
            return match
        rows = [name_key(row) for rows in self.row_names.values() for row in rows]
        is_row = match["unit"] or (not match["space"] and name_key(match["row"]) in rows)
        return match if is_row and match["column"] in self.book.quantities else None

    def _columns_named(self, text: str) -> list[str]:
        found = self._by_word(text) or self._by_symbol(text)
        return [name for name in found if self.book.quantities[name].table]

    def _is_input_as_column(self, text: str) -> bool:
        table, _, name = text.partition(".")
        return (
            table in self.book.tables and text in self.inputs_of_rows(table).values() and bool(name)
        )

    def may_name_row(self, cell: Cell) -> bool:
        """Return whether a text could name one cell of a table, were all tables read."""
        match = _CELL.fullmatch(text_of(cell)[-MAX_NAME_LENGTH:])
        return self.may_be_cell(cell) or bool(match and not match["space"])

    def may_be_cell(self, cell: Cell) -> bool:
        """Return whether a text may name one cell of a table, as `load_torque[Gear]` does."""
        return bool(self._match_cell(cell))

    def is_cell_without_doubt(self, cell: Cell) -> bool:
        """Return whether the brackets in a text hold a row and not a unit, by how it is typed."""
        match = self._match_cell(cell)
        return bool(match and (match["unit"] or not match["space"]))

    def split_listed(self, cell: Cell) -> tuple[str, str | None]:
        """Return what `split` does, for a list of inputs: there `column[…]` names a row."""
        match = self._match_cell(cell)
        if not match or match["unit"]:
            return self.split(cell)
        found = self._by_word(match["column"]) or self._by_symbol(match["column"])
        is_column = all(self.book.quantities[name].table for name in found)
        is_column |= not self._columns_named(match["column"])  # an input, with the name of a row
        return (match[0], None) if is_column else self.split(cell)

    def split(self, cell: Cell) -> tuple[str, str | None]:
        """Return the name and the unit of `name [unit]`, `name (unit)` or `name, unit`.

        A label may be followed by its own symbol in the same manner.
        """
        text = text_of(cell)[-MAX_NAME_LENGTH:] if isinstance(cell, str) else ""
        if self._by_word(text) or self._by_symbol(text):
            return text, None
        match = self._match_cell(text)
        if match and match["unit"]:
            unit = match["unit"].strip()
            bare_unit = unit[1:] if unit.startswith(",") else unit[1:-1]
            return text[: match.start("unit")], bare_unit.strip()
        match = _BRACKETED_UNIT.fullmatch(text)
        if match:
            # A form puts a line of explanation above a column's name.
            last_line = match[1].rpartition("\n")[2].lower()
            is_name = last_line in self.book.quantities and not self._by_word(match[1])
            return last_line if is_name else match[1], match[2]
        for pattern in _OTHER_UNITS:
            match = pattern.fullmatch(text)
            if match and (self._by_word(match[1]) or self._by_symbol(match[1])):
                is_symbol = set(self._by_word(match[1])) & set(self._by_symbol(match[2]))
                return match[1], None if is_symbol else match[2]
        return text, None

    def candidates(self, cell: Cell, symbols: bool = True) -> list[str]:
        """Return all that a cell could name. Without `symbols`, a symbol needs a unit."""
        text, unit = self.split(cell)
        match = self._match_cell(text)
        if match and not (self._by_word(text) or self._by_symbol(text)):
            columns = self._columns_named(match["column"])
            return [cell_name(name, 0) for name in columns] or [match["column"]]
        return self._by_word(text) or (self._by_symbol(text) if symbols or unit is not None else [])

    def is_column(self, candidates: list[str]) -> bool:
        """Return whether a heading with these candidates surely heads a table of the rules."""
        for release in earlier_releases():
            known = [name for name in candidates if name in self._own or name in release.quantities]
            if known:
                candidates = known
                break
        return all(self.book.quantities[name].table for name in candidates)

    def is_new_word(self, cell: Cell) -> bool:
        """Return whether a heading is a plain word, with no unit, that no earlier release knew.

        In a stored workbook such a word, like “Pinion” or “Fit”, may mean anything.
        """
        text, unit = self.split(cell)
        return unit is None and "_" not in text and not self._by_word(text, self._known_earlier)

    @cached_property
    def _known_earlier(self) -> set[str]:
        return self._own.union(*(release.quantities for release in earlier_releases()))

    def may_stand_in(self, name: str, tables: Tables) -> bool:
        """Return whether the chosen methods could read a quantity in these tables, or in none."""
        table = self.book.table_of.get(name)
        if tables is None:
            return not table and name in self._glossaries()[-1].used
        return table in tables or any(name in self.inputs_of_rows(each, True) for each in tables)

    def _glossaries(self) -> list[_Glossary]:
        """Return what each earlier release knew, then the user's own rules, then today's rules."""
        if self.methods not in self._glossaries_by_methods:
            methods = self.methods or tuple(self.book.methods)
            used = set(reachable(self.book, methods))
            own = [each for each in methods if not self.book.defined_in["methods", each].shipped]
            used_by_own = set(reachable(self.book, own))
            found = []
            for release in earlier_releases():
                known = self._own | self._all.intersection(release.quantities)
                used_then = used_by_own | self._own
                for method in methods:
                    used_then.update(release.methods.get(method, ()))
                found.append(_Glossary(known, used_then & used))
            found += [_Glossary(self._own, used), _Glossary(self._all, used)]
            self._glossaries_by_methods[self.methods] = found
        return self._glossaries_by_methods[self.methods]

    def _best(self, text: str, glossary: _Glossary, tables: Tables) -> list[str]:
        """Return the quantities that a text fits best; a word goes before a symbol."""
        by_word = self._by_word(text, glossary.known)
        if len(by_word) == 1:
            return by_word
        found = by_word or self._by_symbol(text, glossary.known)
        used = [name for name in found if name in glossary.used]
        quantities = self.book.quantities
        fitting = [name for name in used if bool(quantities[name].table) == (tables is not None)]
        same_table = [name for name in fitting if quantities[name].table in (tables or ())]
        return same_table or fitting or used

    def resolve(self, text: str, tables: Tables = None) -> tuple[str, list[str]]:
        """Return the quantity that a text names, and the others that it could name today.

        A text keeps the meaning that it had in the earliest release, so that a workbook does not
        turn ambiguous when a method gains a quantity. Raises `InputError` if it names no one.
        A table's cell keeps its row as typed, for `resolve_row`.
        """
        if self._is_input_as_column(text):
            return text, []
        match = _CELL.fullmatch(text[-MAX_NAME_LENGTH:])
        is_cell = match and (self._match_cell(text) or self._by_word(match["column"]))
        if match and is_cell and not (self._by_word(text) or self._by_symbol(text)):
            column, others = self.resolve(match["column"], ())
            return f"{column}[{match['row'].strip()}]", others
        if self._spellings.get(fold(text)) == (text, [text]) and not self._by_symbol(text):
            return text, []
        *earlier, today = self._glossaries()
        if text in today.used:
            return text, []
        best = self._best(text, today, tables)
        for glossary in earlier:
            found = self._best(text, glossary, tables)
            # A label that no chosen method uses is read too, and later listed as unused.
            if len(found) == 1 and (found[0] in today.used or not best):
                return found[0], [name for name in best if name != found[0] and name in today.used]
        if len(best) == 1:
            return best[0], []
        by_word = self._by_word(text)
        if best or by_word:
            raise input_error("workbook.ambiguous_name", text=quoted(text), names=best or by_word)
        raise self._unknown(text)

    def _unknown(self, text: str) -> InputError:
        """Return the error for a text that names no quantity of the chosen methods."""
        if has_multiplier(text):
            return input_error("workbook.stray_multiplier", text=quoted(text))
        inputs = [name for name in self.book.quantities if self.is_input(name)]
        close = self.similar_names(text, 0.75)
        meant = self._by_word(close[0]) if close else inputs
        errors = [other_measure(text, self.book.quantities[name]) for name in meant]
        is_needed = any(names_measure_of(text, self.book.quantities[name]) for name in meant)
        if any(errors) and not is_needed and (close or len(text) > 1):
            return next(filter(None, errors))
        if self._by_symbol(text):
            return input_error(
                "workbook.foreign_symbol", text=quoted(text), names=self._by_symbol(text)
            )
        close = self.similar_names(text, 0.85) or near_in_meaning(text, self.book, inputs) or close
        suggestion = Message("rules.nearest", names=close) if close else ""
        return input_error("workbook.unknown_name", text=quoted(text), nearest=suggestion)

    def may_stand_for(self, cell: Cell, name: str) -> bool:
        """Return whether a cell holds this quantity's name, label or symbol."""
        text, _ = self.split(cell)
        return bool(self._by_word(text, {name}) or self._by_symbol(text, {name}))

    def column_spelt(self, text: str, table: str) -> str | None:
        """Return the column of a table that has this text for a label or an alias."""
        _, named = self._spellings.get(fold(text), ("", []))
        return next((name for name in named if self.book.table_of.get(name) == table), None)

    def kind_of(self, cell: Cell | None) -> str | None:
        """Return the kind of catalogue that a heading or an input's name stands for."""
        if not isinstance(cell, str) or cell in self.book.quantities:
            return None
        word = re.sub(r" ?\[-?\]$", "", text_of(cell).rpartition("\n")[2])
        if WORDS.column(word) == MATERIAL:
            return MATERIAL
        for name, kind in self.book.catalogue_kinds.items():
            if fold(word) in map(fold, (name, *kind.label.values())):
                return name
        return None

    def is_input(self, name: str) -> bool:
        """Return whether the chosen methods could use a quantity, and people usually type it."""
        is_typed = self.book.quantities[name].input or name not in self.book.steps
        return is_typed and name in self._glossaries()[-1].used

    def similar_names(self, text: str, likeness: float = 0.8) -> list[str]:
        """Return the names and labels that a text could be a typo of, the nearest first."""
        keys = get_close_matches(fold(text)[:100], self._spellings, 3, likeness)
        return [self._spellings[key][0] for key in keys]

    def probable_quantities(self, text: str) -> list[str]:
        """Return the quantities that a refused name may stand for."""
        return self.candidates(text) or self.candidates(next(iter(self.similar_names(text)), ""))


def resolve_row(
    name: str, row_names: Mapping[str, Sequence[str]], book: Rulebook, place: str = ""
) -> str:
    """Return `load_torque[2]` for `load_torque[Gear]`, and a name with no row as it is.

    A row goes by its name, or else by its number.
    """
    column, _, typed = name.removesuffix("]").partition("[")
    if not typed:
        return name
    if not book.quantities[column].table:
        column = _column_with_row(column, typed, row_names, book, place)
    quantity = book.quantities[column]
    assert quantity.table
    if quantity.is_text:
        raise input_error("workbook.cell_of_choices", place, name=column)
    rows, table = row_names.get(quantity.table, []), book.tables[quantity.table]
    if not rows:
        raise input_error("workbook.cell_without_table", place, name=column, table=table)
    found = [index for index, row in enumerate(rows) if name_key(row) == name_key(typed)]
    if not found and re.fullmatch("[0-9]{1,4}", typed) and 0 < int(typed) <= len(rows):
        found = [int(typed) - 1]
    if len(found) == 1:
        return cell_name(column, found[0])
    if found:
        numbers = [str(index + 1) for index in found]
        raise input_error("workbook.row_twice", place, text=quoted(typed), numbers=numbers)
    known = [quoted(row) or str(number) for number, row in enumerate(rows[:_MAX_ROWS_LISTED], 1)]
    if len(rows) > _MAX_ROWS_LISTED:
        known.append("…")
    raise input_error("workbook.unknown_row", place, text=quoted(typed), table=table, known=known)


def _column_with_row(
    name: str, row: str, row_names: Mapping[str, Sequence[str]], book: Rulebook, place: str
) -> str:
    """Return the column that gives a single input at the rows of the table that has this row."""
    row_inputs = RowInputs(book)
    columns = {table: row_inputs.column_for(name, table) for table in row_names}
    possible = [column for column in columns.values() if column]
    fitting = []
    for table, column in columns.items():
        if column and name_key(row) in map(name_key, row_names[table]):
            fitting.append(column)
    found = fitting or possible
    if not found:
        raise input_error("workbook.no_rows_to_name", place, name=name)
    if len(found) > 1:
        cells = [f"{column}[{quoted(row)}]" for column in found]
        raise input_error(
            "workbook.ambiguous_name", place, text=f"{name}[{quoted(row)}]", names=cells
        )
    return found[0]


def resolve_name(text: str, book: Rulebook, methods: Iterable[str], place: str = "") -> str:
    """Return the quantity that a typed name, label or symbol stands for among these methods."""
    names = Names(book)
    names.methods = tuple(methods)
    with default_place(place):
        return names.resolve(text.strip())[0]
