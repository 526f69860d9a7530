"""Compares a report's record with the one that its inputs give today.

It allows only for another machine's arithmetic.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from triboreport.common.errors import InputError
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.unparse import unparse

Path = tuple[str | int, ...]

TOLERANCE = 1e-9
SEARCH_TOLERANCE = 1e-5
"""For what a search or a difference of near numbers gives."""
_SEARCHED = {"studies", "figures", "sketches", "coupled", "others"}
_PRINTED = {"sides", "ratio", "columns", "attempt", "shown_base", "arithmetic", "result"}
_FORMULAS = {"formula", "require", "utilisation", "when", "exists_if", "minimise", "subject_to"}
_MAPPINGS_OF_NAMES = {"values", "columns", "checks", "title", "steps", "methods", "quantities"}
_NUMBER = re.compile(r"(?<![\w.])(\d+\.?\d*(?:e[-+]?\d+)?)")
_MISSING = object()


@dataclass(frozen=True)
class Mismatch:
    path: Path
    claimed: Any
    found: Any
    """Either is None where its record has no such item."""


@dataclass(frozen=True)
class RecordComparison:
    ignored: frozenset[str] = frozenset()
    """Keys, at any depth, that could not be made again."""

    def mismatches(self, claimed: Any, found: Any, path: Path = ()) -> Iterator[Mismatch]:
        """Yield each item in which two records, or two parts of records, differ."""
        if isinstance(claimed, dict) and isinstance(found, dict):
            if claimed == found:
                return
            is_sampled = path[-1:] == ("failure_probability",) and "samples" in found
            if is_sampled and claimed.keys() == found.keys():
                yield from _sampled_mismatches(claimed, found, path)
            else:
                yield from self._mapping_mismatches(claimed, found, path)
        elif isinstance(claimed, list) and isinstance(found, list) and len(claimed) == len(found):
            for index, pair in enumerate(zip(claimed, found, strict=True)):
                yield from self.mismatches(*pair, (*path, index))
        elif not _agree(claimed, found, path):
            yield Mismatch(path, _or_none(claimed), _or_none(found))

    def _mapping_mismatches(self, claimed: Any, found: Any, path: Path) -> Iterator[Mismatch]:
        has_names = bool(path) and path[-1] in _MAPPINGS_OF_NAMES
        mismatches: dict[str, list[Mismatch]] = {}
        for key in {**claimed, **found}:
            if has_names or key not in self.ignored:
                pair = claimed.get(key, _MISSING), found.get(key, _MISSING)
                mismatches[key] = list(self.mismatches(*pair, (*path, key)))
        # A number that has changed is named once, not again for each way that it is printed.
        has_changed = not has_names and (mismatches.get("value") or mismatches.get("utilisation"))
        for key, within in mismatches.items():
            if not (has_changed and (_is_printed(key) or key in ("line", "shown_line"))):
                yield from within


def _or_none(item: Any) -> Any:
    return None if item is _MISSING else item


def _agree(claimed: Any, found: Any, path: Path) -> bool:
    if claimed == found and type(claimed) is type(found):
        return True
    if {type(claimed), type(found)} in ({float}, {float, int}):
        if _SEARCHED.isdisjoint(path):
            return math.isclose(claimed, found, rel_tol=TOLERANCE)
        return math.isclose(claimed, found, rel_tol=SEARCH_TOLERANCE, abs_tol=1e-12)
    if not (isinstance(claimed, str) and isinstance(found, str)):
        return False
    key = next(part for part in reversed(path) if isinstance(part, str))
    if _is_printed(key):
        return _print_alike(claimed, found)
    return key in _FORMULAS and _respelt(claimed) == _respelt(found)


def _sampled_mismatches(claimed: Any, found: Any, path: Path) -> Iterator[Mismatch]:
    """Another machine may draw other samples, so a probability need only lie within the bounds."""
    for key, printed_key in (("value", "shown"), ("low", "low_shown"), ("high", "high_shown")):
        shift = found[key] - found["value"]
        low, high = found["low"] + shift, found["high"] + shift
        if not low * (1 - TOLERANCE) <= claimed[key] <= high * (1 + TOLERANCE):
            yield Mismatch((*path, key), claimed[key], found[key])
        elif not _is_rounding_of(claimed[printed_key], claimed[key]):
            yield Mismatch((*path, printed_key), claimed[printed_key], found[printed_key])
    has_same_samples = all(claimed[key] == found[key] for key in ("value", "low", "high"))
    for key in claimed if has_same_samples else ():
        if claimed[key] != found[key]:
            yield Mismatch((*path, key), claimed[key], found[key])


def _is_rounding_of(text: str, number: float) -> bool:
    """Return whether the text is the number to at least three digits, rounded either way."""
    last_place = 10.0 ** (Decimal(text).adjusted() - 2) if number else 0.0
    return abs(float(text) - number) <= last_place * 1.001


def _is_printed(key: str) -> bool:
    return key in _PRINTED or key.endswith("shown")


def _print_alike(claimed: str, found: str) -> bool:
    """Return whether two numbers or substitutions differ only in digits that are rounding noise."""
    one, other = _NUMBER.split(_respelt(claimed)), _NUMBER.split(_respelt(found))
    if one[::2] != other[::2]:
        return False
    for first, second in zip(one[1::2], other[1::2], strict=True):
        if not math.isclose(float(first), float(second), rel_tol=TOLERANCE):
            return False
    return True


def _respelt(formula: str) -> str:
    """Return a formula with the spaces and brackets that this release writes."""
    for read in (parse, parse_condition):
        with suppress(InputError):
            return unparse(read(formula))
    return formula
