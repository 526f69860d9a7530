"""Numbers and check results in the form that the record keeps."""

import math
from collections.abc import Sequence

from triboreport.engine import describing
from triboreport.engine.calculation import Calculation
from triboreport.engine.outcomes import utilisation_fields
from triboreport.engine.unit_systems import UnitSystem
from triboreport.formula.units import Conversion
from triboreport.record.digits import rounded, typed_digits
from triboreport.record.studies import CheckSummary, Printed
from triboreport.record.types import Quantity as RecordedQuantity
from triboreport.rulebook.cells import split_cell_name
from triboreport.rulebook.schema import Quantity


def print_conversion(quantity: Quantity, units: str) -> Conversion:
    """Return the conversion of the unit that a quantity is printed in, in this system of units."""
    return UnitSystem(units).print_unit(quantity)[1]


def printed(quantity: Quantity, units: str, base_value: float, side: str | None = None) -> Printed:
    """Return a value with the digits that it would have as an input, rounded to this side."""
    number = float(print_conversion(quantity, units).from_base(base_value))
    return {
        "value": float(f"{quantity.parsed_unit.from_base(base_value):.15g}") + 0.0,  # never -0.0
        "shown": rounded(number, typed_digits(number), side),
    }


def describe_input(calculation: Calculation, name: str) -> RecordedQuantity:
    """Return an input's entry in the record's `quantities`. A cell's label names its row."""
    book, inputs = calculation.book, calculation.inputs
    described = describing.quantity(book, name, inputs.units)
    cell = split_cell_name(name)
    if cell:
        column, row = cell
        row_name = inputs.row_names[book.table_of[column]][row]
        if row_name not in ("", str(row + 1)):
            row_name = row_name.replace("$", "\N{FULLWIDTH DOLLAR SIGN}")  # $ would mark a symbol
            labels = book.quantities[column].label
            described["label"] = {key: f"{text} ({row_name})" for key, text in labels.items()}
    return described


def check_summary(
    checks: Sequence[str], all_hold: bool, utilisations: Sequence[float]
) -> CheckSummary:
    """Return the verdict of these checks, with the governing one and its utilisation."""
    assessed = [each for each in utilisations if not math.isnan(each)]
    highest = max(assessed, default=utilisations[0])
    fields = utilisation_fields(highest)
    summary: CheckSummary = {
        "holds": all_hold,
        "governing": checks[utilisations.index(highest)],
        "utilisation": fields["utilisation"],
    }
    if "utilisation_shown" in fields:
        summary["utilisation_shown"] = fields["utilisation_shown"]
    return summary
