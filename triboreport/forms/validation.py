"""Excel's own checks of what is typed into a form: lists to choose from, and bounds."""

from collections.abc import Sequence
from typing import Any

from triboreport.common.wording import say, translate
from triboreport.forms.captions import unit_shown
from triboreport.formula.evaluate import BOUND_SIGNS
from triboreport.formula.units import base_factor, parse_unit
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.values import bounds_of
from triboreport.workbook.words import WORDS

Rule = dict[str, Any]
"""The options of XlsxWriter's `data_validation`."""

_LONGEST = 255  # of a list or a message, in Excel


def listed(*options: Sequence[str], strict: bool = True) -> Rule:
    """A drop-down list of the first of these that Excel can hold."""
    for items in options:
        if len(",".join(items)) <= _LONGEST and not set("".join(items)) & set(',"'):
            return {"validate": "list", "source": list(items), "show_error": strict}
    return {}


def unit_list(quantity: Quantity, language: str) -> Rule:
    wanted = parse_unit(quantity.unit)
    offered = WORDS.sections["offered"] if quantity.unit else ()
    fitting = [each for each in offered if base_factor(parse_unit(each), wanted) is not None]
    texts = (unit_shown(each, language) for each in (quantity.unit, *fitting))
    return listed(list(dict.fromkeys([*quantity.unit_words[:1], *texts])), strict=False)


def value_rule(quantity: Quantity, cell: str, language: str, in_own_unit: str) -> Rule:
    """`in_own_unit` is a formula that holds while the unit is the one that the bounds are in."""
    if quantity.choices:
        labels = [translate(label, language) for label in quantity.choices.values()]
        return listed(labels, list(quantity.choices))
    bounds = [(BOUND_SIGNS[side], bound) for side, bound in quantity.bounds.items()]
    key = "form.within_bounds" if bounds else "form.any_number"
    rule = {"error_message": say(key, language, bounds=bounds_of(quantity))[:_LONGEST]}
    # Only a bound of zero is the same in every unit.
    tests = [
        f"OR({cell}{operator}{bound!r},NOT({in_own_unit}))"
        if bound and quantity.unit
        else f"{cell}{operator}{bound!r}"
        for operator, bound in bounds
    ]
    if len(bounds) == 1 and not tests[0].startswith("OR"):
        return rule | {"validate": "decimal", "criteria": bounds[0][0], "value": bounds[0][1]}
    formula = ",".join([f"ISNUMBER({cell})", *tests])
    return rule | {"validate": "custom", "value": f"=AND({formula})"}
