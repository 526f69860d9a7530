"""A calculation as one table: a row for each case."""

from typing import TYPE_CHECKING

import numpy as np

from triboreport.engine.calculation import Calculation
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Inputs

if TYPE_CHECKING:
    import pandas

VERDICTS = ("unchecked", "pass", "fail")


def quantity_columns(calculation: Calculation) -> dict[str, Array]:
    """Each quantity in its own unit; NaN where no value exists. Columns of tables are left out."""
    groups, quantities = calculation.groups, calculation.book.quantities
    columns = {}
    for name in dict.fromkeys(name for group in groups for name in group.plan.order):
        quantity = quantities[name]
        if not quantity.table:
            columns[name] = calculation.gather([group.values.get(name) for group in groups])
            if quantity.factor != 1:
                columns[name] /= quantity.factor
    return columns


def verdict_codes(calculation: Calculation, check: str | None = None) -> Array:
    """For each case an index into `VERDICTS`: of one check, or of all together."""
    names = [check] if check else calculation.check_names
    assessed = [np.array([any(name in g.checks for name in names)]) for g in calculation.groups]
    fails = calculation.fails(check) if check else calculation.failing
    return np.add(calculation.gather(assessed, False), fails, dtype=np.int8)


def to_frame(calculation: Calculation) -> "pandas.DataFrame":
    import pandas

    inputs = calculation.inputs
    columns: dict[str, object] = dict(quantity_columns(calculation))
    for name in calculation.check_names:
        codes = verdict_codes(calculation, name)
        holds, skipped = (codes == VERDICTS.index(verdict) for verdict in ("pass", "unchecked"))
        columns[f"check_{name}"] = pandas.arrays.BooleanArray(holds, skipped)
        columns[f"utilisation_{name}"] = calculation.utilisation(name)
    verdicts = pandas.Index(VERDICTS)
    columns["verdict"] = pandas.Categorical.from_codes(verdict_codes(calculation), verdicts)
    if inputs.case_name is Inputs.case_name:  # merely numbered
        index: pandas.Index = pandas.RangeIndex(1, inputs.count + 1, name="case")
    else:
        index = pandas.Index(list(map(inputs.case_name, range(inputs.count))), name="case")
    return pandas.DataFrame(columns, index=index, copy=False)
