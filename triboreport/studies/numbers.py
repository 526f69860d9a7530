"""What the studies share about an input's numbers: its bounds, and how findings are put down."""

import math
from collections.abc import Sequence
from typing import cast

from triboreport.engine.cases import utilisation_fields
from triboreport.record.digits import rounded, typed_digits
from triboreport.record.studies import Judged, Printed
from triboreport.rulebook.schema import Quantity


def hard_bounds(quantity: Quantity) -> tuple[float, float]:
    """In base units; infinite where there is none."""
    low = (each for each in (quantity.above, quantity.at_least) if each is not None)
    high = (each for each in (quantity.below, quantity.at_most) if each is not None)
    factor = quantity.factor
    return max(low, default=-math.inf) * factor, min(high, default=math.inf) * factor


def printed(quantity: Quantity, base_value: float, side: str | None = None) -> Printed:
    """With the digits that the value would have as an input."""
    number = base_value / quantity.print_factor
    return {
        "value": float(f"{base_value / quantity.factor:.15g}") + 0.0,
        "shown": rounded(number, typed_digits(number), side),
    }


def judged(checks: Sequence[str], holds: bool, utilisations: Sequence[float]) -> Judged:
    highest = max(utilisations)
    governing = checks[utilisations.index(highest)]
    return cast(Judged, {"holds": holds, "governing": governing, **utilisation_fields(highest)})
