"""A calculation as one table: a row for each case."""

from typing import TYPE_CHECKING

import numpy as np

from triboreport.engine.calculation import Calculation
from triboreport.numerics import Array

if TYPE_CHECKING:
    import pandas

_VERDICTS = ["unchecked", "pass", "fail"]


def quantity_columns(calculation: Calculation) -> dict[str, Array]:
    """Each quantity in its own unit; NaN where no value exists. Columns of tables are left out."""
    groups, quantities = calculation.groups, calculation.book.quantities
    columns = {}
    for name in dict.fromkeys(name for group in groups for name in group.plan.order):
        quantity = quantities[name]
        if not quantity.table:
            values = calculation.gather([group.values.get(name) for group in groups])
            columns[name] = values if quantity.choices else values / quantity.factor
    return columns


def to_frame(calculation: Calculation) -> "pandas.DataFrame":
    import pandas

    inputs = calculation.inputs
    columns: dict[str, object] = dict(quantity_columns(calculation))
    assessed = np.zeros(inputs.count, bool)
    for name in calculation.check_names:
        utilisation = calculation.utilisation(name)
        skipped = np.isnan(utilisation)
        assessed |= ~skipped
        columns[f"check_{name}"] = pandas.arrays.BooleanArray(~calculation.fails(name), skipped)
        columns[f"utilisation_{name}"] = utilisation
    verdicts = assessed.astype(np.int8) + calculation.failing
    columns["verdict"] = pandas.Categorical.from_codes(verdicts, pandas.Index(_VERDICTS))
    names = pandas.Index([inputs.case_name(index) for index in range(inputs.count)], name="case")
    return pandas.DataFrame(columns, index=names, copy=False)
