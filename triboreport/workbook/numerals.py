"""Parses numbers typed as text, with the decimal and thousands signs of all three languages."""

import math
import re
from collections.abc import Callable

from triboreport.common.errors import input_error
from triboreport.common.wording import say
from triboreport.workbook.sheet import Cell, quoted, visible

DecimalSign = Callable[[], str]
"""Return `.` or `,` where the rest of the workbook settles it, `?` where even a point is in doubt,
and else the empty text."""

SUPERSCRIPTS = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_FROM_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，－", "0123456789.,-")
_MAX_NUMBER_LENGTH = 200
_POWER = r"10 ?(?:\^|\*\*) ?(?:(?P<{0}>[+-]?[0-9]{{1,4}})|\((?P<{0}_>[+-]?[0-9]{{1,4}})\))"
_NUMBER = re.compile(
    rf"""(?P<sign>[+-]?)\ ?(?:
        {_POWER.format("alone").replace(" ", "[ ]")}
      | (?:
            (?P<grouped>[1-9][0-9]{{0,2}}
                (?: (?:[ '’][0-9]{{3}})+ | (?:,[0-9]{{3}}){{2,}} | (?:\.[0-9]{{3}}){{2,}}(?!\.)
                  | ,[0-9]{{3}}(?=\.[0-9]) | \.[0-9]{{3}}(?=,[0-9]) ))(?![0-9])
          | (?P<whole>[0-9]+) | (?=[.,][0-9])
        )
        (?:(?P<point>[.,](?!\.))(?P<fraction>[0-9]*))?
        (?: [eEеЕ](?P<exponent>[+-]?[0-9]{{1,4}})
          | \ ?[·⋅∙•×xXх*]\ ?{_POWER.format("times").replace(" ", "[ ]")} )?
    )""",
    re.VERBOSE,
)
TOLERANCE_CLASS = r"(?i:js|z[abc]|[a-hjkmnpr-vx-z]|[енкмрх])(?:[5-9]|1[0-8])\b"
"""Such as k6 or H11. Finer grades are left out, because m4 is a unit."""
_UNIT = re.compile(
    rf"| ?(?![eEеЕ]$|° ?[0-9]|{TOLERANCE_CLASS})(?:[^\W\d_]|[%°]|/ ?\D).*"
    r"""| 1 ?/ ?[^\d ].*| ?["″'′]"""
)
_RANGE = re.compile(r" ?(?:-|…|\.{2,}|÷|±|\+/?-|to |до ) ?[+-]?[0-9]")
_STARTS_WITH_NUMBER = re.compile(r"(?![0-9]+[.)] \w)\s*[-+−–⌀Øø∅]?\s*[.,]?[0-9]")
_AMBIGUOUS = r"[1-9][0-9]{0,2}%s[0-9]{3}(?![0-9eE.,])"


def plain_spelling(text: str) -> str:
    """Return a text with plain spaces, minus signs and powers: `10⁻³` is `10^-3`."""
    text = re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(SUPERSCRIPTS), text)
    return " ".join(re.sub("[−–—‑‐]", "-", visible(text).translate(_FROM_FULL_WIDTH)).split())


def is_numeric(cell: Cell) -> bool:
    """Return whether a cell holds a number, or a text that starts with one, unlike `2. Loads`."""
    if isinstance(cell, str):
        return bool(_STARTS_WITH_NUMBER.match(cell))
    return isinstance(cell, float)


def split_number(text: str, decimal_sign: DecimalSign = str) -> tuple[str, str]:
    """Return the number in a spelling that `float` reads, and the unit that follows it."""
    plain = plain_spelling(text).removeprefix("'") if len(text) <= _MAX_NUMBER_LENGTH else ""
    match = _NUMBER.match(plain)
    rest = plain[match.end() :] if match else ""
    if not match or not _UNIT.fullmatch(rest) or _RANGE.match(rest):
        raise input_error(
            "workbook.range" if _RANGE.match(rest) else "workbook.not_a_number", text=quoted(text)
        )
    whole, point, fraction = match["whole"] or "0", match["point"], match["fraction"]
    power = next(filter(None, match.group("exponent", "times", "times_", "alone", "alone_")), "")
    if match["grouped"]:
        if point and point in match["grouped"]:
            raise input_error("workbook.not_a_number", text=quoted(text))
        whole = re.sub("[^0-9]", "", match["grouped"])
    elif match["alone"] or match["alone_"]:
        whole = "1"
    elif point and not power and re.fullmatch(_AMBIGUOUS % "[.,]", whole + point + fraction):
        settled = decimal_sign()
        # A point is the decimal sign unless the workbook says otherwise, and even then only maybe.
        if (point, settled) in ((",", ""), (",", "?"), (".", ","), (".", "?")):
            small = f"{whole}.{fraction}".rstrip("0").rstrip(".")
            raise input_error(
                "workbook.ambiguous_number",
                text=quoted(text),
                small=with_clear_point(small),
                large=whole + fraction,
            )
        if (point, settled) == (",", "."):
            whole, fraction = whole + fraction, ""
    number = match["sign"].lstrip("+") + whole + (f".{fraction}" if fraction else "")
    return number + (f"e{int(power)}" if power else ""), rest.strip()


def machine_spelling(number: float) -> str:
    """Return the 15 digits that Excel keeps; a large number gets a power of ten."""
    if not 1e7 <= abs(number) < math.inf:
        return f"{number:.15g}"
    digits, _, power = f"{number:.14e}".partition("e")
    return f"{digits.rstrip('0').rstrip('.')}e{int(power)}"


def with_clear_point(number: str) -> str:
    """Return 1.125 as 1.1250, whose point cannot be taken for a thousands separator."""
    return re.sub(r"(?<=[1-9]\.\d{3})$|(?<=\d0\.\d{3})$", "0", number)


def infer_decimal_sign(texts: str, separator: str, language: str | None = None) -> str:
    """Return the decimal sign that these values, one to a line, and a CSV's separator agree on."""
    signs = set()
    for sign, other in (".,", ",."):
        point = re.escape(sign)
        clear_number = (
            rf"^[ ]*[-+−]?(?!{_AMBIGUOUS % point})(?:[0-9][0-9 \u00a0\u202f{other}]{{0,30}})?"
            rf"{point}[0-9]+(?![0-9.,])"
        )
        if sign in texts and re.search(clear_number, texts, re.MULTILINE):
            signs.add(sign)
    # Commas part the fields in many locales; semicolons only where the comma is taken.
    if separator == ";" and not signs:
        return ","
    if signs == {".", ","}:
        return "?"
    if separator == ";" and signs == {"."}:
        return "?" if _may_group_thousands(texts) else ""
    if separator == "," and not signs:
        return "."
    if not signs and say("units.decimal_sign", language or "en") == ",":
        return "?"
    return signs.pop() if signs else ""


def _may_group_thousands(texts: str) -> bool:
    """Return whether a number such as 12.000 stands among others that are not padded with zeros."""
    ends_in_zero = r"^[ ]*[-+−]?[1-9][0-9]{0,2}\.[0-9]{2}0(?![0-9eE.,])"
    padded = r"^[ ]*[-+−]?(?:0|[0-9]{4,})\.[0-9]{2}0(?![0-9])"
    if re.search(padded, texts, re.MULTILINE):
        return False
    return bool(re.search(ends_in_zero, texts, re.MULTILINE))
