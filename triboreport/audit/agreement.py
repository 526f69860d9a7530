"""A record held against the one that its inputs give today, by meaning and not by bytes.

Another version of the program may round, word, draw and sample otherwise, but may not give other
inputs, rules, results or verdicts. The same version must give the whole record.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from triboreport.common.errors import InputError
from triboreport.formula.evaluate import evaluate
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import unparse

Path = tuple[str | int, ...]

TOLERANCE = 1e-9
_SEARCH_TOLERANCE = 1e-5
"""For what a search or a difference of near numbers gives."""
_NOT_COMPARED = {"fingerprint", "program", "files", "contents", "presentation", "format"}
_SECTIONS_THAT_MAY_CHANGE = {"warnings", "unused", "figures", "sketches", "studies"}
_SEARCHED = {"coupled", "others", "coupled_governing"}
_KEYS_THAT_MAY_CHANGE = {"typed", "typed_unit", "uses", "failure_probability", *_SEARCHED}
_COMPLETE = {"values", "columns", "checks", "skipped", "title", "steps", "methods"}
"""Mappings in which a name on one side only is never a matter of version."""
_PRINTED = {"sides", "ratio", "columns", "attempt", "shown_base"}
_FORMULAS = {"formula", "require", "utilisation", "when", "exists_if", "minimise", "subject_to"}
_NUMBER = re.compile(r"(?<![\w.])(\d+\.?\d*(?:e[-+]?\d+)?)")
_FEWEST_DIGITS = 3


@dataclass(frozen=True)
class Disagreement:
    path: Path
    claimed: Any
    found: Any
    """Either is None where its record has no such item."""
    is_fault: bool
    """Otherwise a change of version may account for it."""


@dataclass(frozen=True)
class Agreement:
    same_version: bool
    solved: bool = False
    """Whether an input was found by a search, which every result then follows."""
    unknown: frozenset[str] = frozenset()
    """Keys that could not be made again."""

    def disagreements(self, claimed: Any, found: Any, path: Path = ()) -> Iterator[Disagreement]:
        if claimed == found and type(claimed) is type(found):
            return
        if isinstance(claimed, dict) and isinstance(found, dict):
            yield from self._mappings(claimed, found, path)
        elif isinstance(claimed, list) and isinstance(found, list) and len(claimed) == len(found):
            for at, pair in enumerate(zip(claimed, found, strict=True)):
                yield from self.disagreements(*pair, (*path, at))
        elif not self._agree(claimed, found, path):
            yield Disagreement(path, claimed, found, self._is_fixed(path))

    def _mappings(self, claimed: Any, found: Any, path: Path) -> Iterator[Disagreement]:
        if path[-1:] == ("line",):
            yield from self._line(claimed, found, path)
            return
        if path[-1:] == ("failure_probability",):
            yield from self._sampled(claimed, found, path)
            return
        skipped = self._skipped(path)
        keys = [key for key in {**claimed, **found} if key not in skipped]
        printed = [key for key in keys if isinstance(claimed.get(key), str) and _is_printed(key)]
        moved = False
        for key in (key for key in keys if key not in printed):
            if moved and key in ("line", "sides"):
                continue
            for each in self._member(claimed, found, key, path):
                moved |= each.path[len(path) :] in (("value",), ("utilisation",))
                yield each
        # A number that has moved is told once. One that has not must be printed truly.
        has_number = "value" in claimed or "utilisation" in claimed
        for key in () if moved else printed:
            for each in self._member(claimed, found, key, path):
                is_fault = each.is_fault or (has_number and key in found)
                yield Disagreement(each.path, each.claimed, each.found, is_fault)

    def _skipped(self, path: Path) -> frozenset[str] | set[str]:
        if path and path[-1] in _COMPLETE | {"quantities"}:  # its keys are names, not fields
            return set()
        return self.unknown if path else self.unknown | _NOT_COMPARED

    def _member(self, claimed: Any, found: Any, key: str, path: Path) -> Iterator[Disagreement]:
        if key in claimed and key in found:
            yield from self.disagreements(claimed[key], found[key], (*path, key))
        # Without the inputs that nothing used, more quantities are named as lacking.
        elif not (path == ("quantities",) and "lacks" in self.unknown):
            is_complete = bool(path) and path[-1] in _COMPLETE and self._is_fixed(path)
            is_fault = self.same_version or is_complete
            yield Disagreement((*path, key), claimed.get(key), found.get(key), is_fault)

    def _is_fixed(self, path: Path) -> bool:
        may_change = path[0] in _SECTIONS_THAT_MAY_CHANGE or _KEYS_THAT_MAY_CHANGE & set(path)
        return self.same_version or not may_change

    def _agree(self, claimed: Any, found: Any, path: Path) -> bool:
        if {type(claimed), type(found)} in ({float}, {float, int}):
            if path[0] in ("studies", "figures") or _SEARCHED & set(path):
                return math.isclose(claimed, found, rel_tol=_SEARCH_TOLERANCE, abs_tol=1e-12)
            is_loose = self.solved and not self.same_version
            return math.isclose(
                claimed, found, rel_tol=_SEARCH_TOLERANCE if is_loose else TOLERANCE
            )
        if not (isinstance(claimed, str) and isinstance(found, str)):
            return False
        key = next(part for part in reversed(path) if isinstance(part, str))
        if _is_printed(key):
            return self._print_alike(claimed, found)
        return key in _FORMULAS and _plain_formula(claimed) == _plain_formula(found)

    def _print_alike(self, claimed: str, found: str) -> bool:
        """Whether two numbers, or two substitutions, can be roundings of the same values."""
        one, other = (_NUMBER.split(_plain_formula(text)) for text in (claimed, found))
        alike = _nearly_equal if self.same_version else _rounded_alike
        return one[::2] == other[::2] and all(map(alike, one[1::2], other[1::2]))

    def _line(self, claimed: Any, found: Any, path: Path) -> Iterator[Disagreement]:
        for key in ("arithmetic", "result"):
            if not self._print_alike(claimed[key], found[key]):
                yield Disagreement((*path, key), claimed[key], found[key], True)
                return
        # Ours recomputes, but one that is rounded otherwise need not.
        miss = evaluate(parse(claimed["arithmetic"]), {}).item() - float(claimed["result"])
        if not (self.same_version or abs(miss) <= _last_place(claimed["result"]) * 1.001):
            yield Disagreement(path, claimed, found, True)

    def _sampled(self, claimed: Any, found: Any, path: Path) -> Iterator[Disagreement]:
        """Another NumPy may draw other samples, which move a figure by about its bounds."""
        leeway = 2 * (found["high"] - found["low"])
        for key, text in (("value", "shown"), ("low", "low_shown"), ("high", "high_shown")):
            if not math.isclose(claimed[key], found[key], rel_tol=TOLERANCE, abs_tol=leeway):
                yield Disagreement((*path, key), claimed[key], found[key], self.same_version)
            if abs(float(claimed[text]) - claimed[key]) > _last_place(claimed[text], 2) * 1.001:
                yield Disagreement((*path, text), claimed[text], found[text], True)


def _is_printed(key: str) -> bool:
    return key in _PRINTED or key.endswith("shown")


def _plain_formula(text: str) -> str:
    """As this version spells it."""
    for read in (parse, parse_condition):
        with suppress(InputError):
            return unparse(read(text))
    return text


def _last_place(text: str, fewest_digits: int = _FEWEST_DIGITS) -> float:
    """One unit of a printed number's last digit; an exact `2` is not taken for a rounded one."""
    number = Decimal(text)
    place = int((number if "." in text else number.normalize()).as_tuple().exponent)
    return 10.0 ** min(place, number.adjusted() - fewest_digits + 1) if number else 0.0


def _nearly_equal(one: str, other: str) -> bool:
    return math.isclose(float(one), float(other), rel_tol=TOLERANCE)


def _rounded_alike(one: str, other: str) -> bool:
    gap = abs(float(one) - float(other))
    return _nearly_equal(one, other) or gap < 0.999 * (_last_place(one) + _last_place(other))
