"""What a user gave, in base units, with the place that each value came from."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, select_cases
from triboreport.formula.tree import names_in
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.plan import Plan, make_plan

TITLE_FIELDS = (
    *("organisation", "project", "title", "document_number", "revision", "date"),
    *("prepared_by", "checked_by", "approved_by", "task"),
)
LAWS = ("normal", "lognormal", "weibull", "uniform")
_MAX_EMPTY_CELLS_LISTED = 20


@dataclass(frozen=True)
class Origin:
    """Where one value came from, and how it was typed there."""

    kind: Literal["cell", "set", "argument", "solved"] = "cell"
    cell: str | None = None
    typed: str = ""
    """The number as typed, without its unit."""
    typed_unit: str = ""
    source: str = ""
    note: str = ""
    inherited: bool = False
    """The case's own cell is empty, so `cell` is the first case's."""
    hidden: bool = False
    material: str = ""
    """The row of the table of materials that `cell` is in."""
    round: Literal["up", "down"] | None = None
    """The safe side to which a solved value is printed."""


@dataclass(frozen=True)
class Scatter:
    law: str
    """One of `LAWS`, with the given value as its mean."""
    variation: float
    cell: str | None = None


@dataclass(frozen=True)
class Given:
    values: Array
    """One per case, or one for all; NaN, or "" for a choice, where a case does not give it.

    A table's column has the shape (rows, 1).
    """
    origin: Callable[[int], Origin]
    """By case, or by row for a column. Also names the empty cell of a case that gives nothing."""
    scatter: Scatter | None = None

    def absent(self) -> Array:
        return np.asarray(
            self.values == "" if self.values.dtype.kind == "U" else np.isnan(self.values)
        )


@dataclass(frozen=True)
class Material:
    name: str
    given: Mapping[str, Given]
    """Its properties, one value each."""
    cell: str | None = None
    source: str = ""


@dataclass(frozen=True)
class Sweep:
    """A range for one input, in base units."""

    name: str
    start: float
    stop: float
    points: int | None = None


@dataclass(frozen=True)
class Inputs:
    methods: tuple[str, ...]
    given: Mapping[str, Given]
    count: int = 1
    case_name: Callable[[int], str] = lambda index: str(index + 1)
    row_names: Mapping[str, list[str]] = field(default_factory=dict)
    """The names of each table's rows; empty texts where they have none."""
    empty_cells: Mapping[str, str] = field(default_factory=dict)
    """The cell for each quantity that is listed with no value at all."""
    materials: tuple[Material, ...] = ()
    sweeps: tuple[Sweep, ...] = ()
    title: Mapping[str, str] = field(default_factory=dict)
    """Those of `TITLE_FIELDS` that are filled in."""
    language: str | None = None
    style: str | None = None
    warnings: tuple[Problem, ...] = ()
    file: File | None = None

    def groups(self) -> Iterator[tuple[Array | None, frozenset[str]]]:
        """The cases that give the same quantities, and those quantities. None means all cases."""
        gaps = {name: given.absent() for name, given in self.given.items()}
        gaps = {name: gap for name, gap in gaps.items() if gap.any()}
        always = frozenset(self.given) - set(gaps)
        if not gaps:
            yield None, always
            return
        table = np.column_stack([np.broadcast_to(gap, self.count) for gap in gaps.values()])
        packed = np.packbits(table, axis=1)
        patterns = packed.view(f"V{packed.shape[1]}").ravel()
        _, firsts, members = np.unique(patterns, return_index=True, return_inverse=True)
        for group in np.argsort(firsts):
            present = (
                name for name, gap in zip(gaps, table[firsts[group]], strict=True) if not gap
            )
            yield np.flatnonzero(members == group), always.union(present)


def missing_inputs(book: Rulebook, inputs: Inputs, assumed: Collection[str] = ()) -> list[Problem]:
    """A problem for each needed value that is not there, taking the `assumed` ones as given."""
    problems: dict[tuple[str, str], Problem] = {}
    for cases, names in inputs.groups():
        plan = make_plan(book, inputs.methods, names.union(assumed))
        for name in dict.fromkeys([*plan.missing, *_not_spared(plan, inputs, cases, assumed)]):
            quantity = book.quantities[name]
            others = [
                Message("inputs.or_give", names=lacking)
                for lacking in plan.graph.alternatives(name)
            ]
            cells = [inputs.empty_cells.get(name)]
            if cases is not None and name in inputs.given:
                listed = cases[:_MAX_EMPTY_CELLS_LISTED]
                cells = [inputs.given[name].origin(int(case)).cell for case in listed]
            for cell in cells:
                message = Message(
                    "inputs.empty"
                    if cell
                    else "inputs.no_column"
                    if quantity.table
                    else "inputs.no_row",
                    name=name,
                    label=quantity.label,
                    table=book.tables.get(quantity.table or "", ""),
                    others=Message("inputs.others", ways=others) if others else "",
                )
                place = cell or (inputs.file.name if inputs.file else "")
                problems[name, place] = Problem(message, place)
    return list(problems.values())


def _not_spared(
    plan: Plan, inputs: Inputs, cases: Array | None, assumed: Collection[str]
) -> Iterator[str]:
    """The inputs that a shortcut would spare, where its condition does not hold in every case."""
    graph = plan.graph
    for name in plan.order:
        derivation = None if name in graph.given else graph.derivation(name)
        if derivation and derivation.step.shortcut and (condition := derivation.step.exists_if):
            asked = names_in(condition)
            known = [n for n in asked if n in inputs.given and n not in assumed]
            given = {n: select_cases(inputs.given[n].values, cases) for n in known}
            if len(given) < len(asked) or not evaluate(condition, given).all():
                yield from next(iter(graph.alternatives(name)), ())
