"""What the studies need to know of an input that they vary: its value and its bounds."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from triboreport.inputs.model import Given, Inputs, Origin
from triboreport.rulebook.cells import split_cell_name
from triboreport.rulebook.schema import Quantity


def with_given(inputs: Inputs, given: Mapping[str, Given]) -> Inputs:
    """Return the inputs with these values added or replaced."""
    return replace(inputs, given={**inputs.given, **given})


def given_input(inputs: Inputs, name: str) -> Given | None:
    """Return an input as it was given, if it was. A cell has its value in the table by default."""
    apart, cell = inputs.given.get(name), split_cell_name(name)
    if cell is None or cell[0] not in inputs.given:
        return apart
    column, row = inputs.given[cell[0]], cell[1]
    if apart is None:
        return Given(column.values[row], lambda _: column.origin(row))
    is_absent = np.broadcast_to(apart.absent(), inputs.count)

    def origin(case: int) -> Origin:
        return column.origin(row) if is_absent[case] else apart.origin(case)

    return Given(np.where(is_absent, column.values[row], apart.values), origin, apart.scatter)


def with_cells_apart(inputs: Inputs, names: Iterable[str]) -> Inputs:
    """Return the inputs with each of these that is a table's cell as an input of its own."""
    cells = {}
    for name in names:
        given = given_input(inputs, name)
        if given:
            cells[name] = given
    return with_given(inputs, cells)


def hard_bounds(quantity: Quantity) -> tuple[float, float]:
    """Return the lowest and the highest possible value in base units; infinite for no bound."""
    low, high = -math.inf, math.inf
    for bound in (quantity.above, quantity.at_least):
        if bound is not None:
            low = max(low, quantity.parsed_unit.to_base(bound))
    for bound in (quantity.below, quantity.at_most):
        if bound is not None:
            high = min(high, quantity.parsed_unit.to_base(bound))
    return low, high
