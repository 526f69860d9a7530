"""What the tables of one workbook give, put together."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from triboreport.inputs.model import Given, Material, Origin, Sweep
from triboreport.workbook.series import Reading
from triboreport.workbook.sheet import Cell

_AGREEMENT = 1e-9
_MAX_CLASHES_LISTED = 10


@dataclass(frozen=True)
class Cases:
    count: int
    name: Callable[[int], str] | None
    """None where they are merely numbered."""
    place: str
    headings: Sequence[str] = ()
    """Where the cases are columns."""


@dataclass
class InputsBuilder(Reading):
    given: dict[str, Given] = field(default_factory=dict)
    cases: Cases | None = None
    row_names: dict[str, list[str]] = field(default_factory=dict)
    empty_cells: dict[str, str] = field(default_factory=dict)
    materials: dict[str, Material] = field(default_factory=dict)
    named_materials: list[tuple[Sequence[Cell], Callable[[int], Origin]]] = field(
        default_factory=list
    )
    """Each row or column in which the cases name their material."""
    sweeps: list[Sweep] = field(default_factory=list)

    def join_cases(self, cases: Cases) -> bool:
        """Whether a table's cases go with those so far. A single one is shared by all."""
        known = self.cases
        if known is None or known.count == 1 < cases.count:
            self.cases = cases
        elif cases.count > 1 and not (cases.headings and {*cases.headings} == {*known.headings}):
            self.findings.refuse("two_sets_of_cases", cases.place, cell=known.place)
            return False
        return True

    def add(self, name: str, given: Given) -> None:
        if given.absent().all():
            if cell := given.origin(0).cell:
                self.empty_cells.setdefault(name, cell)
        else:
            self.given[name] = (
                self.merged(name, self.given[name], given) if name in self.given else given
            )

    def merged(self, name: str, first: Given, second: Given) -> Given:
        """A quantity that is given twice: the one fills the other's gaps, and both must agree."""
        one, other = np.broadcast_arrays(first.values, second.values)
        is_text = one.dtype.kind == "U"
        same = one == other if is_text else np.isclose(one, other, _AGREEMENT, 0)
        from_second = np.broadcast_to(first.absent(), one.shape).copy()
        clashes: dict[tuple[str | None, str | None], None] = {}
        for index in np.flatnonzero(~same & ~from_second & ~second.absent()).tolist():
            here, there = second.origin(index), first.origin(index)
            if here.inherited or there.inherited:
                from_second[index] = not here.inherited
                if here.inherited != there.inherited:
                    continue
            if (here.cell, there.cell) not in clashes:
                clashes[here.cell, there.cell] = None
                self.findings.refuse(
                    "twice",
                    here.cell or name,
                    name=name,
                    text=f"{here.typed} {here.typed_unit}".strip(),
                    first=f"{there.typed} {there.typed_unit}".strip(),
                    cell=there.cell or name,
                )
            if len(clashes) == _MAX_CLASHES_LISTED:
                break

        def origin(index: int) -> Origin:
            return (second if from_second[index % len(from_second)] else first).origin(index)

        laws = [each for each in (first.scatter, second.scatter) if each]
        if len({(each.law, each.variation) for each in laws}) > 1:
            self.findings.refuse("scatter_twice", laws[1].cell or name, cell=laws[0].cell)
        scatter = next(iter(laws), None)
        if not from_second.any():
            return replace(first, scatter=scatter)
        return Given(np.where(from_second, other, one), origin, scatter)
