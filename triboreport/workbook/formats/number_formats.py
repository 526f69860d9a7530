"""Works out what an Excel number format shows of a value."""

import datetime
import math
import operator
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from triboreport.common.wording import Message
from triboreport.workbook.sheet import Cell, Fault, Notice, NumberWithUnit, Percent, quoted

Shown = tuple[Cell, list[Notice]]

MAX_ROUNDING = 0.05
"""A number that is shown further than this share from its value is warned of."""
_MAX_CODE_LENGTH = 255
_BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"}
_BUILT_IN |= dict.fromkeys([*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)], "yy")
_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^]]*\]|general|e[-+]|(?<=[?#]/)\d+|.', re.I | re.S)
_DIGITS = re.compile(r"[0#?]|general", re.I)
_DATE_PART = re.compile(r"[dmyhs]|\[[hms]+\]", re.I)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *([-+]?\d+\.?\d*(?:e[-+]?\d+)?)\]", re.I)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DASHES = "-−–—"
_CURRENCY = re.compile(r"[$€£¥₽₴]|\b(?:руб|р|грн|USD|EUR|RUB|UAH)\b\.?")
# A label such as “d = ”, or the sign of a diameter or a radius.
_HARMLESS_PREFIX = re.compile(r"^.*[=:]|[⌀Øø∅R≈~+\s]")
_MORE_DIGITS = re.compile(r"(?!1 ?/)[·⋅∙•×xх*eE^.,]? ?[-+−]?[\d⁰¹²³⁴-⁹⁻]")


def built_in_code(format_id: int) -> str:
    """Return the code of a format that a file names only by its number."""
    return _BUILT_IN.get(format_id, "General")


@dataclass
class _Section:
    """One of a format's parts between semicolons."""

    condition: tuple[str, float] | None = None
    is_date: bool = False
    has_digits: bool = False
    is_percent: bool = False
    decimals: int | None = None
    """None if it does not round to a fixed place."""
    shows_minus: bool = False
    has_brackets: bool = False
    unit: str = ""
    """Or all its text, if it has no digits."""
    mark: str = ""
    """A letter or a label before the number."""
    changes_number: bool = False

    def takes(self, number: float) -> bool:
        if self.condition is None:
            return True
        sign, limit = self.condition
        return bool(_COMPARISONS[sign](number, limit))


def _literal(token: str) -> str:
    """Return the text that a token shows by itself."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] == '"':
        return token.strip('"')
    if token[0] == "\\":
        return token[1:]
    return "" if token[0] in "[_*%" else token


def _parse_section(tokens: list[str]) -> _Section:
    section = _Section(is_date=any(map(_DATE_PART.fullmatch, tokens)), is_percent="%" in tokens)
    for condition in filter(None, map(_CONDITION.fullmatch, tokens)):
        section.condition = condition[1], float(condition[2])
    digits = [index for index, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    if not digits:
        section.unit = _CURRENCY.sub("", "".join(map(_literal, tokens))).strip()
        return section

    start, end = digits[0], digits[-1] + 1
    if tokens[:start][-1:] == ["."]:
        start -= 1
    while end < len(tokens) and re.fullmatch(r"[.,/]|\d+", tokens[end]):
        is_slash_of_unit = tokens[end] == "/" and not "".join(tokens[end + 1 :])[:1].isdigit()
        if is_slash_of_unit:
            break
        end += 1
    section.has_digits = True
    _read_digits(section, tokens[start:end])
    _read_literals(section, tokens[:start], tokens[end:])
    section.changes_number |= tokens.count("%") > 1
    return section


def _read_digits(section: _Section, tokens: list[str]) -> None:
    pattern = ""
    for token in tokens:
        if token[0] not in '"\\_*[':
            pattern += token.strip().lower()
        elif _literal(token).strip(" \xa0\u202f'"):
            section.changes_number = True  # as in 0"."00, which shows 150 as 1.50
    is_scaled = re.search(r",(?:\.|$)", pattern)
    if is_scaled or not re.fullmatch(r"general|[0#?,.]+(?:e[-+][0#]+|/[0-9#?]+)?", pattern):
        section.changes_number = True
    elif re.fullmatch(r"[0#?,.]+", pattern):
        section.decimals = len(pattern.partition(".")[2]) + 2 * section.is_percent


def _read_literals(section: _Section, before: list[str], after: list[str]) -> None:
    shown_before = _CURRENCY.sub("", "".join(map(_literal, before)))
    prefix = _HARMLESS_PREFIX.sub("", shown_before)
    section.mark = shown_before.strip(f"{_DASHES}=:≈~+( \xa0")
    suffix = _CURRENCY.sub("", "".join(map(_literal, after))).strip()
    if "(" in prefix and ")" in suffix:
        section.has_brackets = True
        prefix, suffix = prefix.replace("(", ""), suffix.replace(")", "", 1).strip()
    section.shows_minus = prefix.startswith(tuple(_DASHES)) or suffix in tuple(_DASHES)
    section.unit = suffix if suffix.strip(_DASHES) else ""
    section.changes_number |= bool(prefix.lstrip(_DASHES) or _MORE_DIGITS.match(suffix))


class NumberFormat:
    """A format's code, such as `0.0 "kN";-0.0 "kN"`, ready to be applied to values."""

    def __init__(self, code: str = "", from_1904: bool = False) -> None:
        self.code = code[:_MAX_CODE_LENGTH] or "General"
        self._from_1904 = from_1904
        parts: list[list[str]] = [[]]
        for token in _TOKEN.findall(self.code):
            if token == ";":
                parts.append([])
            else:
                parts[-1].append(token)
        self._text_tokens = ["@"]
        if "@" in parts[-1] or len(parts) > 3:
            self._text_tokens = parts.pop()
        self._sections = list(map(_parse_section, parts))
        usual_conditions = {2: [">="], 3: [">", "<"]}.get(len(parts), [])
        for section, sign in zip(self._sections, usual_conditions, strict=False):
            section.condition = section.condition or (sign, 0)
        self._sections.append(_Section(has_digits=True))
        self._for_positives = self._sections_for_positives()

    def _section_for(self, number: float) -> _Section:
        for section in self._sections:
            if section.takes(number):
                return section
        return self._sections[-1]

    def _sections_for_positives(self) -> list[_Section]:
        """Return the sections that put a minus before a negative number by themselves."""
        samples = [math.ulp(0), math.inf]
        for section in self._sections:
            if section.condition and section.condition[1] > 0:
                samples.append(section.condition[1])
        return list(map(self._section_for, samples))

    @property
    def is_general(self) -> bool:
        """Return whether it shows every number as it is stored."""
        return self.code.lower() in ("general", "@")

    @property
    def alters_text(self) -> bool:
        """Return whether it hides a text, or adds words to it."""
        return "".join(map(_literal, self._text_tokens)).strip() != "@"

    @property
    def alters_numbers(self) -> bool:
        """Return whether it does more to some number than to round it."""
        for section in self._sections:
            if section.changes_number or section.unit or not section.has_digits:
                return True
        return False

    @property
    def as_stored_from(self) -> float:
        """Return the number from which each is shown as it is stored, but for slight rounding."""
        first = self._for_positives[0]
        is_bare = first.has_digits and not (first.is_date or first.is_percent or first.unit)
        is_only = all(section is first for section in self._for_positives)
        if not is_bare or not is_only or first.changes_number or first.shows_minus or first.mark:
            return math.inf
        return math.ulp(0) if first.decimals is None else 0.5 * 0.1**first.decimals / MAX_ROUNDING

    def show_text(self, text: str) -> Shown:
        """Return a text with the words that the format adds to it."""
        if "@" not in self._text_tokens:
            return text, [invisible(text)]
        shown = ""
        for token in self._text_tokens:
            shown += text if token == "@" else _literal(token)
        return shown, []

    def show(self, number: float) -> Shown:
        """Return the cell for a stored number, and what must be said about its look."""
        section = self._section_for(number)
        if section.is_date:
            return self._date(number), []
        if not section.has_digits and not section.unit:
            return number, [invisible(number)]
        is_dash = section.shows_minus or not section.has_digits
        if number == 0 and is_dash and not section.unit.strip(_DASHES + "0"):
            return _with_unit(number, self._for_positives[0]), []  # as in accounting formats
        if section.changes_number or not section.has_digits:
            return number, [self._refusal("cells.format_changes_number", number)]
        if self._shows_minus(number, section) != (number < 0) and number != 0:
            return number, [self._refusal("cells.format_changes_sign", number)]
        return _with_unit(number, section), _rounding_notices(number, section)

    def _shows_minus(self, number: float, section: _Section) -> bool:
        if number >= 0:
            return section.shows_minus
        if any(section is each for each in self._for_positives) or section is self._sections[-1]:
            return not section.shows_minus
        return section.shows_minus or section.has_brackets

    def _refusal(self, key: str, number: float) -> Notice:
        return Notice(Message(key, text=number, code=quoted(self.code)), refuses=True)

    def _date(self, days: float) -> Cell:
        day_zero = datetime.datetime(1899, 12, 30)
        if self._from_1904:
            day_zero = datetime.datetime(1904, 1, 1)
        try:
            return day_zero + datetime.timedelta(days)
        except (OverflowError, ValueError):
            return Fault("error", "#####")


def invisible(cell: Cell) -> Notice:
    """Return the warning for a value that is there but cannot be seen."""
    return Notice(Message("cells.invisible", text=quoted(cell)))


def _with_unit(number: float, section: _Section) -> Cell:
    if section.is_percent:
        return Percent(number)
    if section.unit == "%":
        return Percent(f"{number / 100:.15g}")
    if (section.unit or section.mark) and section.has_digits:
        return NumberWithUnit(number, section.unit, section.mark)
    return number


def _rounding_notices(number: float, section: _Section) -> list[Notice]:
    if section.decimals is None or not abs(number) < 0.5 * 0.1**section.decimals / MAX_ROUNDING:
        return []
    place = Decimal(1).scaleb(-section.decimals)
    rounded = float(Decimal(repr(number)).quantize(place, ROUND_HALF_UP)) + 0.0
    if abs(rounded - number) <= MAX_ROUNDING * abs(number):
        return []
    shown, stored = quoted(_with_unit(rounded, section)), quoted(_with_unit(number, section))
    return [Notice(Message("cells.rounded", shown=shown, text=stored))]
