"""Words for a change from one value to another."""

import math
from collections.abc import Sequence

from triboreport.common.wording import LANGUAGES, Message, number_text, unit_texts

ABSENT = Message("audit.absent")


def change(old: object, new: object) -> Message:
    """Return "old → new"."""
    return Message("audit.change", old=old, new=new)


def amount(number: float, unit: str, digits: int = 6) -> Message | float:
    """Return a rounded number with its unit."""
    rounded = float(f"{number:.{digits}g}")
    return Message("audit.amount", number=rounded, unit=unit_texts(unit)) if unit else rounded


def number_change(
    old: float, new: float, unit: str = "", origins: Sequence[object] = ()
) -> Message:
    """Return two numbers, with the digits that tell them apart and the change in per cent."""
    digits = 6
    while digits < 12 and old != new and f"{old:.{digits}g}" == f"{new:.{digits}g}":
        digits += 1
    amounts = [amount(old, unit, digits), amount(new, unit, digits)]
    for index, origin in enumerate(origins):
        amounts[index] = Message("audit.with_origin", amount=amounts[index], origin=origin)
    percent = 100 * (new - old) / abs(old) if old else 0.0
    if not (percent and math.isfinite(percent)):
        return change(*amounts)
    size, sign = f"{float(f'{percent:.3g}'):.12g}", "+" if percent > 0 else ""
    signed = {language: sign + number_text(size, language) for language in LANGUAGES}
    return Message("audit.change_by", old=amounts[0], new=amounts[1], percent=signed)
