"""Numbers and check results in the form that the record keeps. Several studies call this."""

from collections.abc import Sequence

from triboreport.engine.cases import utilisation_fields
from triboreport.record.digits import rounded, typed_digits
from triboreport.record.studies import CheckSummary, Printed
from triboreport.rulebook.schema import Quantity


def printed(quantity: Quantity, base_value: float, side: str | None = None) -> Printed:
    """Return a value with the digits that it would have as an input, rounded to this side."""
    number = base_value / quantity.print_factor
    return {
        "value": float(f"{base_value / quantity.factor:.15g}") + 0.0,  # never -0.0
        "shown": rounded(number, typed_digits(number), side),
    }


def check_summary(
    checks: Sequence[str], all_hold: bool, utilisations: Sequence[float]
) -> CheckSummary:
    """Return the verdict of these checks, with the governing one and its utilisation."""
    highest = max(utilisations)
    fields = utilisation_fields(highest)
    summary: CheckSummary = {
        "holds": all_hold,
        "governing": checks[utilisations.index(highest)],
        "utilisation": fields["utilisation"],
    }
    if "utilisation_shown" in fields:
        summary["utilisation_shown"] = fields["utilisation_shown"]
    return summary
