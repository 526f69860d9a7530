"""Collects what the tables of one workbook give: values, cases, materials and sweeps."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from triboreport.common.wording import Text
from triboreport.inputs.model import Given, Material, Origin, Sweep
from triboreport.rulebook.data_tables import MATERIAL
from triboreport.workbook.layout import Block
from triboreport.workbook.series import ReadContext
from triboreport.workbook.sheet import Cell

_RELATIVE_TOLERANCE = 1e-9
_MAX_CLASHES_LISTED = 10


@dataclass(frozen=True)
class Cases:
    """The cases that one table lists."""

    count: int
    name: Callable[[int], str] | None
    """None where they are merely numbered."""
    place: str
    headings: Sequence[str] = ()
    """Where the cases are columns."""


@dataclass(frozen=True)
class NamedMaterials:
    """A row or column in which the cases, or a table's rows, name materials or other parts."""

    cells: Sequence[Cell]
    origin: Callable[[int], Origin]
    kind: str = MATERIAL
    table: str = ""
    """Where the cells are a table's rows, and not cases."""


@dataclass(frozen=True)
class CasesOfRows:
    """A table's column of cases."""

    texts: Sequence[str]
    """Empty for a row that belongs to all cases."""
    cells: Sequence[str]


@dataclass
class InputsBuilder(ReadContext):
    """The inputs read so far."""

    given: dict[str, Given] = field(default_factory=dict)
    cases: Cases | None = None
    row_cells: dict[str, list[str]] = field(default_factory=dict)
    """The address of the first cell in each row of each table."""
    empty_cells: dict[str, str] = field(default_factory=dict)
    empty_tables: dict[str, tuple[str, list[str]]] = field(default_factory=dict)
    """For each table that has no rows: its first heading's cell, and the inputs that head it."""
    cases_of_rows: dict[str, CasesOfRows] = field(default_factory=dict)
    own_rows: dict[str, dict[str, Material]] = field(default_factory=dict)
    """The rows of the workbook's own tables of materials and parts, by kind and `name_key`."""
    named_materials: list[NamedMaterials] = field(default_factory=list)
    named_in_rows: list[NamedMaterials] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    """The tables of the workbook, each with its final kind."""
    translations: list[Text] = field(default_factory=list)
    sweeps: list[Sweep] = field(default_factory=list)

    def add_cases(self, cases: Cases) -> bool:
        """Return whether a table's cases match those so far. A single one is shared by all."""
        known = self.cases
        if known is None or known.count == 1 < cases.count:
            self.cases = cases
        elif cases.count > 1 and not (cases.headings and {*cases.headings} == {*known.headings}):
            self.log.refuse("two_sets_of_cases", cases.place, cell=known.place)
            return False
        return True

    def add(self, name: str, given: Given) -> None:
        """Store a quantity's values, or the address of its cell if that is empty."""
        if given.absent().all():
            cell = given.origin(0).cell
            if cell:
                self.empty_cells.setdefault(name, cell)
        elif name in self.given:
            self.given[name] = self._merge(name, self.given[name], given)
        else:
            self.given[name] = given

    def _merge(self, name: str, first: Given, second: Given) -> Given:
        """Join a quantity that is given twice: each fills the other's gaps, and both must agree."""
        one, other = np.broadcast_arrays(first.values, second.values)
        is_text = one.dtype.kind == "U"
        same = one == other if is_text else np.isclose(one, other, _RELATIVE_TOLERANCE, 0)
        from_second = np.broadcast_to(first.absent(), one.shape).copy()
        clashes: set[tuple[str | None, str | None]] = set()
        for index in np.flatnonzero(~same & ~from_second & ~second.absent()).tolist():
            here, there = second.origin(index), first.origin(index)
            if here.inherited != there.inherited:
                from_second[index] = there.inherited
            elif (here.cell, there.cell) not in clashes:
                clashes.add((here.cell, there.cell))
                self.refuse_clash(name, here, there)
            if len(clashes) == _MAX_CLASHES_LISTED:
                break

        def origin(index: int) -> Origin:
            return (second if from_second[index % len(from_second)] else first).origin(index)

        one_law, other_law = first.scatter, second.scatter
        if one_law and other_law and replace(one_law, cell=other_law.cell) != other_law:
            self.log.refuse("scatter_twice", other_law.cell or name, cell=one_law.cell)
        if not from_second.any():
            return replace(first, scatter=one_law or other_law)
        return Given(np.where(from_second, other, one), origin, one_law or other_law)

    def refuse_clash(self, name: str, here: Origin, there: Origin) -> None:
        """Log that two cells give different values of one quantity."""
        self.log.refuse(
            "twice",
            here.cell or name,
            name=name,
            text=f"{here.typed} {here.typed_unit}".strip(),
            first=f"{there.typed} {there.typed_unit}".strip(),
            cell=there.cell or name,
        )
