"""Finds the cells that a draft changes in the file that it was read from, and what formulas give.

Paths are the file's, unless a name or a docstring says that they are the draft's.
"""

from contextlib import suppress
from dataclasses import dataclass

from triboreport.common.errors import InputError
from triboreport.formula.units import Conversion
from triboreport.rulebook.book import Rulebook
from triboreport.workbook.editing import catalogue_names, put_cells
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.cells import number_and_unit, position_of, typed_over
from triboreport.workbook.editing.draft import Draft
from triboreport.workbook.editing.draft_reader import OpenedWorkbook
from triboreport.workbook.editing.formulas import UNKNOWN_RESULT, Position, refreshed
from triboreport.workbook.problem_log import default_place
from triboreport.workbook.sheet import MAX_TEXT_LENGTH, Cell, Fault, text_of, visible
from triboreport.workbook.values import ValueReader

_NUMERIC_PARTS = {"values", "cells", "variation", "from", "to", "points"}


@dataclass(frozen=True)
class _UnitChange:
    in_file: Conversion
    in_draft: Conversion

    def to_file(self, text: str) -> str:
        return _converted(text, self.in_draft, self.in_file)

    def to_draft(self, text: str) -> str:
        return _converted(text, self.in_file, self.in_draft)


def _converted(text: str, source: Conversion, target: Conversion) -> str:
    with suppress(InputError):
        number = typed_over("", text)
        if isinstance(number, float):
            return f"{float(target.from_base(source.to_base(number))):.12g}"
    return text


class FileChanges:
    """How a draft differs from its file."""

    def __init__(self, book: Rulebook, opened: OpenedWorkbook, draft: Draft) -> None:
        self._book, self._opened, self._draft = book, opened, draft
        # Where no formula could tell, moving a row is the same as typing other texts.
        to_file = draft.path_in_file if opened.formulas else lambda path: path
        texts = draft.texts()
        self._draft_paths = {to_file(path): path for path in texts}
        self._draft_paths.pop("", None)
        self._before = opened.draft.texts()
        self._after = {path: texts[own] for path, own in self._draft_paths.items()}
        self._formulas = opened.field_formulas()
        for path in list(self._formulas):
            if path in draft.typed_over or path not in self._after:
                del self._formulas[path]
        self._unit_changes: dict[str, _UnitChange] = {}
        self._keep_units_of_formulas()
        self.texts = self._changed_texts()
        """The new text of each changed path."""

    @property
    def formulas(self) -> dict[str, str]:
        """Return, by the draft's path, the formulas that are still in force."""
        return {self._draft_paths[path]: text for path, text in self._formulas.items()}

    @property
    def keeps_shape(self) -> bool:
        """Return whether the cases and rows are still the file's."""
        is_rearranged = self._opened.formulas and self._draft.rearranged()
        return self._opened.draft.shape() == self._draft.shape() and not is_rearranged

    def _keep_units_of_formulas(self) -> None:
        # A formula knows only numbers, so those that it reads or gives stay in the file's unit.
        for unit_path, paths in self._opened.draft.paths_by_unit().items():
            before, after = self._before[unit_path], self._after.get(unit_path)
            if after in (None, before) or not any(map(self._meets_formula, paths)):
                continue
            if catalogue_names.holds_text(self._book, model.quantity_of(unit_path)):
                continue
            quantity = self._book.quantities[model.quantity_of(unit_path)]
            reader = ValueReader(quantity, language=self._draft.settings.get("language") or None)
            with suppress(InputError):  # a unit that is wrong or missing has nothing to convert
                change = _UnitChange(reader.conversion(before), reader.conversion(after or ""))
                self._after[unit_path] = before
                for path in self._after.keys() & paths:
                    self._unit_changes[path] = change
                    self._after[path] = change.to_file(self._after[path])

    def _meets_formula(self, path: str) -> bool:
        if path not in self._opened.cells:
            return False
        cell, formulas = self._position(path), self._opened.formulas.items()
        return path in self._formulas or any(each.reads(cell, at[0]) for at, each in formulas)

    def _position(self, path: str) -> Position:
        return position_of(self._opened.cells[path])

    def _changed_texts(self) -> dict[str, str]:
        ignored = self._draft.idle_units() | self._formulas.keys()
        changed = {}
        for path in self._before | self._after:
            text = self._after.get(path, "")
            is_changed = self._before.get(path, "") != text or path in self._draft.typed_over
            if is_changed and path not in ignored:
                changed[path] = text
        return changed

    def cells(self) -> dict[str, Cell]:
        """Return the new content by address, for the changed texts that have a cell."""
        cells = {}
        for path, text in self.texts.items():
            if path in self._opened.cells:
                with default_place(self._draft_paths.get(path, path)):
                    cell = UNKNOWN_RESULT if path in self._opened.shared else self._cell(path, text)
                cells[self._opened.cells[path]] = cell
        return cells

    def labels(self) -> set[Position]:
        """Return the changed cells that hold no value, such as a title or a source."""
        paths = self.texts.keys() & self._opened.cells.keys()
        return {self._position(path) for path in paths if not _holds_value(path)}

    def _cell(self, path: str, text: str) -> Cell:
        if not _holds_value(path) or catalogue_names.holds_text(
            self._book, model.quantity_of(path)
        ):
            return self._opened.prefixes.get(path, "") + visible(text)[:MAX_TEXT_LENGTH]
        if isinstance(typed_over("", text), float):
            text = f"{text} {self._opened.own_units.get(path, '')}"
        has_unit = bool(number_and_unit(text)[1])
        # A bare number is in the unit beside its field, whatever unit the cell had of its own.
        return typed_over(self._opened.cell(path) if has_unit else "", text)

    def follow_formulas(self) -> None:
        """Bring the sheets up to date where the file itself cannot take the changes."""
        opened, formulas = self._opened, dict(self._opened.formulas)
        changed = put_cells(opened.sheets, self.cells())
        for cell in changed:
            formulas.pop(cell, None)
        tables = {*self._draft.rearranged()}
        for name, table in opened.draft.tables.items():
            if len(table.rows) != len(self._draft.tables.get(name, model.Table()).rows):
                tables.add(name)
        prefixes = tuple(f"tables/{name}/rows/" for name in tables)
        moved = {self._position(path) for path in opened.cells if path.startswith(prefixes)}
        refreshed(formulas, changed, opened.sheets, self.labels(), moved)

    def formula_results(self) -> dict[str, str]:
        """Return by the draft's path what each formula gives in the sheets; empty if unknown."""
        results = {}
        for path in self._formulas:
            cell = self._opened.cell(path)
            text = "" if isinstance(cell, Fault) else text_of(cell)
            if path in self._opened.own_units:
                text = number_and_unit(text)[0]
            if path in self._unit_changes:
                text = self._unit_changes[path].to_draft(text)
            results[self._draft_paths[path]] = text
        return results

    def lost_formulas(self) -> list[str]:
        """Return the draft's paths of the formulas whose results could not be worked out."""
        paths = [path for path in self._formulas if isinstance(self._opened.cell(path), Fault)]
        return [self._draft_paths[path] for path in paths]


def _holds_value(path: str) -> bool:
    return not _NUMERIC_PARTS.isdisjoint(path.split("/")[-2:])
