"""Excel's own checks of what is typed into a form: drop-down lists and bounds."""

from collections.abc import Sequence
from typing import Any

from triboreport.common.wording import say, translate
from triboreport.forms.captions import offered_units
from triboreport.formula.evaluate import BOUND_SIGNS
from triboreport.formula.units import parse_unit
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.values import bounds_of

Validation = dict[str, Any]
"""The options of XlsxWriter's `data_validation`; empty for none."""

_MAX_LENGTH = 255  # of a list or a message, in Excel


def drop_down(*lists: Sequence[str], strict: bool = True) -> Validation:
    """Return a drop-down of the first of these lists that Excel can hold."""
    for items in lists:
        has_separator = set("".join(items)) & set(',"')
        if items and len(",".join(items)) <= _MAX_LENGTH and not has_separator:
            return {"validate": "list", "source": list(items), "show_error": strict}
    return {}


def with_hint(validation: Validation, hint: str) -> Validation:
    """Return a check that also shows a hint while its cell is selected."""
    if len(hint) > _MAX_LENGTH:
        hint = hint[: _MAX_LENGTH - 1] + "…"
    return {"validate": "any", **validation, "input_message": hint}


def unit_drop_down(quantity: Quantity, language: str) -> Validation:
    """Return a drop-down of the usual units of a quantity, which allows others too."""
    return drop_down(offered_units(quantity, language), strict=False)


def value_validation(quantity: Quantity, cell: str, language: str, in_own_unit: str) -> Validation:
    """Return a drop-down of a quantity's choices, or a check of its bounds.

    `in_own_unit` is a formula that holds while the unit is the one that the bounds are in.
    """
    if quantity.row_of:
        return {}
    if quantity.choices:
        labels = [translate(label, language) for label in quantity.choices.values()]
        return drop_down(labels, list(quantity.choices))
    key = "form.within_bounds" if quantity.bounds else "form.any_number"
    validation = {"error_message": say(key, language, bounds=bounds_of(quantity))[:_MAX_LENGTH]}
    has_offset = parse_unit(quantity.unit).offset != 0
    tests = []
    for side, bound in quantity.bounds.items():
        test = f"{cell}{BOUND_SIGNS[side]}{bound!r}"
        # Only a bound of zero is the same in every unit, and not that of a temperature.
        if quantity.unit and (bound or has_offset):
            test = f"OR({test},NOT({in_own_unit}))"
        elif len(quantity.bounds) == 1:
            limit = {"validate": "decimal", "criteria": BOUND_SIGNS[side], "value": bound}
            return validation | limit
        tests.append(test)
    formula = ",".join([f"ISNUMBER({cell})", *tests])
    return validation | {"validate": "custom", "value": f"=AND({formula})"}
