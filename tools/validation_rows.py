"""A row of docs/validation.md: a published value, the computed one, and how they compare."""

from decimal import Decimal

from triboreport.common.wording import number_text

HEAD = ["Value", "Published", "Computed", "Finding"]


def decimals(published: str) -> int:
    return -int(Decimal(published).as_tuple().exponent)


def miss(published: str, value: float) -> float:
    """Return the difference in units of the last digit printed."""
    return abs(value - float(published)) * 10.0 ** decimals(published)


def row(what: str, published: str, value: float, reason: str = "") -> list[str]:
    """Return a row, with its finding. A difference without a reason stops the page."""
    missed = miss(published, value)
    if not missed <= 1 and not reason:
        raise ValueError(f"{what}: {value} is not the published {published}")
    finding = "agrees" if missed <= 0.5 else reason or "within one unit of the last digit"
    if "e" in published:
        text = f"{value:.{len(Decimal(published).as_tuple().digits) + 1}e}"
    else:
        text = f"{value:.{decimals(published) + 2}f}"
    return [what, number_text(published, "en"), number_text(text, "en"), finding]
