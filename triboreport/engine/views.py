"""One case, or one row of a case, with the origin of each input. The record is made from these."""

import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from triboreport.common.wording import LANGUAGES, Text, number_text, translate, unit_text
from triboreport.engine.groups import Group, RowRun
from triboreport.engine.unit_systems import UnitSystem
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Inputs, Origin
from triboreport.record.digits import shown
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

    _origins: dict[tuple[str, int | None], Origin] = field(default_factory=dict)

    @cached_property
    def book(self) -> Rulebook:
        return self.group.plan.graph.book

    @cached_property
    def rows(self) -> list["CaseView"]:
        """The rows at which methods ran, in the order of their tables."""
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
        """The table that it is a row of; empty for a case."""
        return self.run.table if self.run else ""

    @property
    def name(self) -> str:
        if self.outer:
            return self.outer.group.values.row_names(self.table)[self.row]
        return self.inputs.case_name(self.index)

    def source(self, name: str) -> str | None:
        """Return the outer case's column or value that supplied an input, if one did."""
        return self.run.sources.get(name) if self.run else None

    def depends_on_row(self, names: list[str]) -> bool:
        """Return whether any of these quantities follows from what a row supplies."""
        return bool(self.run and self.run.varying.intersection(names))

    def origin(self, name: str, row: int | None) -> Origin | None:
        """Return where a given value, or the empty cell for one, stands."""
        if self.outer:
            return self.outer.origin(name, row)
        if row is not None and cell_name(name, row) in self.group.given:
            name, row = cell_name(name, row), None
        if name in self.inputs.given and (name, row) not in self._origins:
            index = self.index if row is None else row
            self._origins[name, row] = self.inputs.given[name].origin(index)
        return self._origins.get((name, row))

    def place(self, name: str, row: int | None) -> str:
        """Return the cell of an input, or the best that stands for it; empty if none does."""
        source = self.source(name)
        if self.outer and source:
            return self.outer.place(source, self.row)
        table = self.book.table_of.get(name)
        if table and row is None:
            return self._range(name, table)
        origin = self.origin(name, row if table else None)
        if origin and origin.cell:
            return origin.cell
        if table and row is not None:
            cells = None if origin else self.inputs.row_cells.get(table)
            return cells[row] if cells else cell_name(name, row)
        return self.inputs.empty_cells.get(name, "")

    def _range(self, name: str, table: str) -> str:
        """The cells of a column as a range, and those that are given apart from it."""
        rows = range(self.group.values.row_count(table))
        apart = [row for row in rows if cell_name(name, row) in self.group.given]
        cells = self.inputs.row_cells.get(table, [])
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
