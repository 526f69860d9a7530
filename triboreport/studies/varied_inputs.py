"""What the studies need to know of an input that they vary: its value and its bounds."""

import math
from collections.abc import Mapping
from dataclasses import replace

from triboreport.inputs.model import Given, Inputs
from triboreport.rulebook.schema import Quantity


def with_given(inputs: Inputs, given: Mapping[str, Given]) -> Inputs:
    """Return the inputs with these values added or replaced."""
    return replace(inputs, given={**inputs.given, **given})


def hard_bounds(quantity: Quantity) -> tuple[float, float]:
    """Return the lowest and the highest possible value in base units; infinite for no bound."""
    low, high = -math.inf, math.inf
    for bound in (quantity.above, quantity.at_least):
        if bound is not None:
            low = max(low, bound * quantity.factor)
    for bound in (quantity.below, quantity.at_most):
        if bound is not None:
            high = min(high, bound * quantity.factor)
    return low, high
