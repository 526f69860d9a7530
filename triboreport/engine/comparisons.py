"""Sets the methods' answers to one question side by side. `cases` records them."""

import math
from collections.abc import Sequence

import numpy as np

from triboreport.formula.evaluate import evaluate
from triboreport.formula.scope import Scope
from triboreport.record.digits import shown
from triboreport.record.types import Compared, ComparisonRow
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.schema import Comparison


def compare(book: Rulebook, methods: Sequence[str], values: Scope) -> dict[str, Compared]:
    """Return each comparison that has two rows, or one to set beside its coupled limit."""
    tables = {}
    for name, comparison in book.comparisons.items():
        rows: dict[str, str] = {}
        for method in methods:
            for quantity in book.methods[method].compare.get(name, ()):
                if quantity in values and not values.is_blank(quantity).item():
                    rows.setdefault(quantity, method)
        if len(rows) > 1 or (rows and comparison.coupled):
            tables[name] = _table(comparison, rows, {q: values[q].item() for q in rows})
    return tables


def _table(comparison: Comparison, methods: dict[str, str], values: dict[str, float]) -> Compared:
    baseline = next((name for name in comparison.baseline if name in values), None)
    rows: list[ComparisonRow] = []
    for quantity, method in methods.items():
        row: ComparisonRow = {"method": method, "quantity": quantity}
        base = values[baseline] if baseline else math.nan
        if base and math.isfinite(base) and math.isfinite(ratio := values[quantity] / base):
            row["ratio"], row["columns"] = shown(ratio), []
            for column in comparison.columns:
                number = evaluate(column.formula, {"ratio": np.array([ratio])}).item()
                row["columns"].append(shown(number) if math.isfinite(number) else None)
        rows.append(row)

    def severity(quantity: str) -> float:
        value = values[quantity] if comparison.governs == "largest" else -values[quantity]
        return math.inf if math.isnan(value) else value  # no admissible value is the hardest demand

    return {"rows": rows, "baseline": baseline, "governing": max(values, key=severity)}
