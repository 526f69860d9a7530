"""Gives a calculation as one table with a row for each case: for pandas, the CSV and `diff`."""

from typing import TYPE_CHECKING

import numpy as np

from triboreport.engine.calculation import Calculation
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Inputs

if TYPE_CHECKING:
    import pandas

VERDICTS = ("unchecked", "pass", "fail")


def quantity_columns(calculation: Calculation) -> dict[str, Array]:
    """Return each single quantity over all cases, in its declared `unit`; NaN for no value."""
    groups, names = calculation.groups, []
    for group in groups:
        names += group.plan.order
        names += group.plan.inputs
    columns = {}
    for name in dict.fromkeys(names):
        quantity = calculation.book.quantities[name]
        if not quantity.table:
            parts = [group.values.get(name, group.given.get(name)) for group in groups]
            columns[name] = calculation.gather(parts)
            if quantity.parsed_unit.offset:
                columns[name] = quantity.parsed_unit.from_base(columns[name])
            elif quantity.factor != 1:
                columns[name] /= quantity.factor
    return columns


def verdict_codes(calculation: Calculation, check: str | None = None) -> Array:
    """Return for each case an index into `VERDICTS`: of one check, or of all together."""
    parts = []
    for group in calculation.groups:
        is_assessed = np.zeros(1, bool)
        for name, result in group.checks.items():
            if check in (None, name) and not is_assessed.all():
                is_assessed = is_assessed | ~np.isnan(result.utilisation)
        parts.append(is_assessed)
    fails = calculation.fails(check) if check else calculation.failing
    return np.add(calculation.gather(parts, False), fails, dtype=np.int8)


def to_frame(calculation: Calculation) -> "pandas.DataFrame":
    """Return each case's single quantities and checks. The columns of tables are left out."""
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
