"""One case, or one row of a case, with the origin of each input. The record is made from these."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from triboreport.common.wording import LANGUAGES, Text, number_text, translate, unit_text
from triboreport.engine.groups import Group
from triboreport.engine.row_runs import RowRun
from triboreport.engine.unit_systems import UnitSystem
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Inputs, Origin
from triboreport.record.digits import shown
from triboreport.record.rows import Path, RowKey
from triboreport.record.types import Value
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import cell_name
from triboreport.rulebook.steps import ROW


def in_row(values: Array, row: int | None) -> Any:
    """Return the number, choice or truth that an array of one case has in a row."""
    return values.item(row or 0) if values.ndim == 2 else values.item(0)


def in_rows(values: Array, count: int) -> list[Any]:
    """Return what an array of one case has in each of so many rows."""
    found: list[Any] = values.ravel().tolist()
    return found * count if len(found) == 1 else found


@dataclass
class CaseView:
    inputs: Inputs
    index: int
    """Of the case among all."""
    group: Group
    """Of this one case, or of this one row."""
    outer: "CaseView | None" = None
    run: RowRun | None = None
    row: int = 0
    """With `run`: the row of the outer case."""
    shared: dict[str, list[Value]] = field(default_factory=dict)
    """What recording has found to be the same in all rows of `run`."""

    @cached_property
    def book(self) -> Rulebook:
        return self.group.plan.graph.book

    def walk(self) -> Iterator["CaseView"]:
        """Yield it, and its rows at any depth."""
        yield self
        for row in self.rows():
            yield from row.walk()

    def rows(self) -> list["CaseView"]:
        """Return the rows at which methods ran, in the order of their tables."""
        views = []
        for run in self.group.row_runs:
            shared: dict[str, list[Value]] = {}
            for row in run.rows:
                views.append(
                    CaseView(self.inputs, self.index, run.at_row(row), self, run, row, shared)
                )
        tables = [run.table for run in self.group.row_runs]
        return sorted(views, key=lambda view: (tables.index(view.table), view.row))

    @property
    def table(self) -> str:
        """Return the table that it is a row of; empty for a case."""
        return self.run.table if self.run else ""

    @property
    def name(self) -> str:
        if self.outer:
            return self.outer.group.values.row_names(self.table)[self.row]
        return self.inputs.case_name(self.index)

    @property
    def path(self) -> Path:
        return (*self.outer.path, RowKey(self.table, self.row)) if self.outer else ()

    def source(self, name: str, row: int | None = None) -> str | None:
        """Return the outer case's column or value that gave an input, if any row supplied it."""
        if not (self.run and self.outer):
            return None
        source, at = self.run.sources.get(name), self.outer_row(name, row)
        if source and (row is None or not in_row(self.outer.group.values.is_blank(source), at)):
            return source
        return name if self.outer.source(name, at) else None

    def outer_row(self, name: str, row: int | None) -> int | None:
        """Return the row in which the outer case has what is this quantity's row here."""
        assert self.run
        source = self.run.sources.get(name, name)
        table = self.book.table_of.get(source)
        if table and name not in self.book.table_of:
            return self.row
        return self.run.kept[table][row] if table in self.run.kept and row is not None else row

    @property
    def is_level(self) -> bool:
        """Return whether it is a row that repeats a whole calculation, with all its rows."""
        return bool(self.run and not self.run.kept and self.group.plan.row_plans)

    def naming(self, names: list[str]) -> list["CaseView"]:
        """Return those rows on its path by which these quantities differ."""
        if not (self.run and self.outer):
            return []
        graph = self.group.plan.graph
        given = [name for name in graph.order(filter(graph.has, names)) if name in graph.given]
        outer = self.outer.naming([self.run.sources.get(name, name) for name in given])
        return [*outer, self] if self.run.kept or self.run.varying.intersection(names) else outer

    def is_typed(self, name: str, row: int | None) -> bool:
        """Return whether a given value has the digits that were typed, and was not computed."""
        source = self.source(name, row)
        if not (self.outer and source):
            return True
        at = self.outer_row(name, row)
        is_given = in_row(self.outer.group.values.is_given(source), at)
        return bool(is_given) and self.outer.is_typed(source, at)

    def origin(self, name: str, row: int | None) -> Origin | None:
        """Return where a given value, or the empty cell for one, stands."""
        if row is not None:
            row = self.group.values.rows.typed_index(self.book.table_of[name], row)
            if cell_name(name, row) in self.group.given:
                name, row = cell_name(name, row), None
        given = self.inputs.given.get(name)
        return given.origin(self.index if row is None else row) if given else None

    def place(self, name: str, row: int | None) -> str:
        """Return the cell of an input, or the best that stands for it; empty if none does."""
        source, table = self.source(name), self.book.table_of.get(name)
        if table and row is None:
            return self._range(name, table)
        origin = None if source and not table else self.origin(name, row if table else None)
        if origin and origin.cell:
            return origin.cell
        if self.outer and source and not table:
            return self.outer.place(source, self.outer_row(name, None))
        if table and row is not None:
            cells = None if origin else self.inputs.row_cells.get(table)
            row = self.group.values.rows.typed_index(table, row)
            return cells[row] if cells else cell_name(name, row)
        return self.inputs.empty_cells.get(name, "")

    def _range(self, name: str, table: str) -> str:
        """Return the cells of a column as a range, and those that are given apart from it."""
        scope = self.group.values
        rows = [scope.rows.typed_index(table, row) for row in range(scope.row_count(table))]
        apart = [at for at, row in enumerate(rows) if cell_name(name, row) in self.group.given]
        cells = [
            cell for row, cell in enumerate(self.inputs.row_cells.get(table, [])) if row in rows
        ]
        if name in self.inputs.given:
            cells = list(filter(None, (self.inputs.given[name].origin(row).cell for row in rows)))
        whole = cells[0] if cells else name
        if len(cells) > 1:
            whole += ":" + cells[-1].rpartition("!")[2]
        return ", ".join([whole, *(self.place(name, row) for row in apart)])

    def filled(self, text: Text, table: str | None, row: int | None) -> Text:
        """Return a rule's text as plain words, with values in the place of its names."""
        texts = {}
        for language in LANGUAGES:

            def spelt(found: re.Match[str], language: str = language) -> str:
                if found[1]:
                    return found[1].replace("{", "").replace("}", "")
                if found[2] == ROW and table:
                    return self.group.values.row_names(table)[row or 0]
                return self._value_text(found[2], row, language)

            texts[language] = re.sub(r"\$([^$]*)\$|\{(\w+)\}", spelt, translate(text, language))
        return texts

    def _value_text(self, name: str, row: int | None, language: str) -> str:
        quantity, value = self.book.quantities[name], in_row(self.group.values[name], row)
        if isinstance(value, str):
            return translate(quantity.choices.get(value, {"en": value}), language)
        if not math.isfinite(value):
            return "—" if math.isnan(value) else "∞"
        unit, conversion = UnitSystem(self.inputs.units).print_unit(quantity)
        number = number_text(shown(float(conversion.from_base(value))), language)
        return f"{number} {unit_text(unit, language)}".rstrip()


def joined_names(views: Iterable[CaseView]) -> str:
    """Return the names of rows that lie within each other, the outermost first."""
    return " / ".join(view.name for view in views)
