"""The steps that find a value by search: optimum, root and repetition."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import (
    ROOT_INTERVALS,
    ROOT_LOGARITHMIC_FROM,
    Array,
    anywhere,
    least_total,
)
from triboreport.formula.scope import Scope
from triboreport.formula.tree import Tree, children
from triboreport.rulebook.steps import Optimum, Repeat

_MAX_SIGN_CHANGES = 8
"""With more, there are taken to be several roots, without telling poles from them."""
_HALVINGS = 60
_MAX_PARTS = 32
_MAX_TRIALS = 120
_ROOT_PRECISION = 4e-15
TABLE_RAN_OUT = -1
"""Stands for the number of roots where none was found, and a look-up ended within the bounds."""

Differences = Callable[[Sequence[Array]], Iterator[Array]]
"""Gives the left side of an equation less the right, for each of several values of the unknown."""
WithUnknown = Callable[[Array], Scope]
"""Gives the scope in which the unknown has these values, and the loop's body follows from it."""


def find_optimum(name: str, optimum: Optimum, scope: Scope) -> Array:
    """Return the column of least total cost within the budget."""
    total, budget = children(optimum.subject_to)

    def per_row(summed: Tree, unknown: Array) -> Array:
        return evaluate(children(summed)[0], scope.with_values({name: unknown}))

    low, high = (np.atleast_2d(evaluate(bound, scope)) for bound in optimum.between)
    with np.errstate(all="ignore"):
        return least_total(
            lambda unknown: per_row(optimum.minimise, unknown),
            lambda unknown: per_row(total, unknown),
            evaluate(budget, scope),
            low,
            high,
        )


@dataclass
class _Bracket:
    """For each element, an interval in which the sign changes; NaN where there is none."""

    low: Array
    high: Array


def find_root(differences: Differences, low: Array, high: Array, batch: int) -> tuple[Array, Array]:
    """Return the root, or NaN unless there is exactly one; and how many were found.

    So many trials as `batch` cost about as much as one.
    """
    with np.errstate(all="ignore"):
        brackets, changes = _scan(differences, low, high)
        count, result = np.zeros(changes.shape), np.full(changes.shape, np.nan)
        for bracket in brackets:
            found = _narrowed(differences, bracket, min(batch + 1, _MAX_PARTS))
            count += ~np.isnan(found)
            result = np.fmax(result, found)
    count = np.where(changes > _MAX_SIGN_CHANGES, changes, count)
    return np.where(count == 1, result, np.nan), count


def find_single_root(differences: Differences, low: Array, high: Array) -> tuple[Array, Array]:
    """Return the root of a smooth equation that has at most one, or NaN; and 1 or 0 for its count.

    Chandrupatla's method: a parabola through the last three trials where that is safe, and else
    a halving. `new` and `other` always enclose the root.
    """
    with np.errstate(all="ignore"):
        new, other, at_new, at_other = np.broadcast_arrays(low, high, *differences([low, high]))
        result = np.where(at_new == 0, new, np.where(at_other == 0, other, np.nan))
        is_open = np.sign(at_new) * np.sign(at_other) < 0
        share = np.full(new.shape, 0.5)
        for _ in range(_MAX_TRIALS):
            if not anywhere(is_open):
                break
            trial = new + share * (other - new)
            (at_trial,) = differences([trial])
            is_same_side = np.sign(at_trial) == np.sign(at_new)
            old, other = np.where(is_same_side, [new, other], [other, new])
            at_old, at_other = np.where(is_same_side, [at_new, at_other], [at_other, at_new])
            new, at_new = trial, at_trial
            best = np.where(abs(at_new) < abs(at_other), new, other)
            least_share = _ROOT_PRECISION * abs(best / (other - new))
            result = np.where(is_open, np.where(np.isnan(at_new), np.nan, best), result)
            is_open = is_open & (least_share < 0.5) & (abs(at_new) > 0)
            share = _parabola_share((new, other, old), (at_new, at_other, at_old))
            share = np.where(is_open, np.clip(share, least_share, 1 - least_share), 0)
    return result, np.isfinite(result) * 1.0


def _parabola_share(points: Sequence[Array], values: Sequence[Array]) -> Array:
    """Return how far from the first point to the second the next trial lies."""
    (a, b, c), (at_a, at_b, at_c) = points, values
    place, height = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
    is_safe = (height**2 < place) & ((1 - height) ** 2 < 1 - place)
    towards_b = at_a / (at_b - at_a) * at_c / (at_b - at_c)
    towards_c = at_a / (at_c - at_a) * at_b / (at_c - at_b)
    return np.where(is_safe, towards_b + towards_c * (c - a) / (b - a), 0.5)


def count_gaps(differences: Differences, low: Array, high: Array) -> Array:
    """Return at how many of the scanned points an equation has no value."""
    with np.errstate(all="ignore"):
        return np.asarray(sum(map(np.isnan, differences(_scanned_points(low, high)))))


def _scanned_points(low: Array, high: Array) -> list[Array]:
    in_ratios = (low > 0) & (high > ROOT_LOGARITHMIC_FROM * low)
    points = []
    for number in range(ROOT_INTERVALS):
        share = number / ROOT_INTERVALS
        points.append(np.where(in_ratios, low * (high / low) ** share, low + (high - low) * share))
    return [*points, high]


def _scan(differences: Differences, low: Array, high: Array) -> tuple[list[_Bracket], Array]:
    """Return the first changes of sign between the bounds, and how many there are in all."""
    brackets: list[_Bracket] = []
    points = _scanned_points(low, high)
    changes, earlier_point, earlier_sign = np.zeros(1), low, np.array([np.nan])
    for point, sign in zip(points, map(np.sign, differences(points)), strict=True):
        is_change = (sign == 0) | (sign * earlier_sign < 0)
        changes = changes + is_change
        for order in np.unique(changes[is_change & (changes <= _MAX_SIGN_CHANGES)]).astype(int):
            if order > len(brackets):
                brackets.append(_Bracket(np.array([np.nan]), np.array([np.nan])))
            bracket, is_new = brackets[order - 1], is_change & (changes == order)
            bracket.low = np.where(is_new, np.where(sign == 0, point, earlier_point), bracket.low)
            bracket.high = np.where(is_new, point, bracket.high)
        earlier_point, earlier_sign = point, sign
    return brackets, changes


def _narrowed(differences: Differences, bracket: _Bracket, parts: int) -> Array:
    """Return the root in each bracket; NaN where the sign changes at a pole or a jump."""
    low, high = bracket.low, bracket.high
    at_low, at_high = differences([low, high])
    for _ in range(math.ceil(_HALVINGS / math.log2(parts))):
        points = [low + (high - low) * part / parts for part in range(1, parts)]
        is_below = np.ones(1, bool)
        for point, difference in zip(points, differences(points), strict=True):
            was_below, is_below = is_below, is_below & (np.sign(difference) == np.sign(at_low))
            low, high = np.where(is_below, point, low), np.where(was_below & ~is_below, point, high)
    (remainder,) = map(abs, differences([high]))
    is_root = np.isfinite(remainder) & (remainder <= 1e-3 * np.maximum(abs(at_low), abs(at_high)))
    return np.where(is_root, high, np.nan)


def repeat_until_settled(
    repeat: Repeat, scope: Scope, with_unknown: WithUnknown, is_real: Array, by_row: bool
) -> tuple[Array, Array]:
    """Return the settled value, or NaN; and the number of passes, or 0 if it never settled.

    Each case stops by itself, so that it gives the same among many as alone. With `by_row`, a
    row's change is set against its own value, and else against the largest.
    """
    value = evaluate(repeat.start, scope)
    passes, is_running = np.zeros(1), np.ones(1, bool)
    with np.errstate(all="ignore"):
        for number in range(1, repeat.passes + 1):
            following = evaluate(repeat.formula, with_unknown(value))
            sizes = np.where(is_real, abs(following), 0)
            size = _largest(sizes)
            allowed = repeat.within * (sizes if by_row else size)
            excess = _largest(np.where(is_real, abs(following - value), 0) - allowed)
            value = np.where(is_running, following, value)
            has_settled = np.isfinite(size) & (excess <= 0)
            passes = np.where(is_running & has_settled, number, passes)
            is_running = is_running & np.isfinite(size) & ~has_settled
            if not is_running.any():
                break
    return np.where(passes > 0, value, np.nan), passes


def _largest(values: Array) -> Array:
    """Return for each case the largest of a column, or the single value."""
    return np.asarray(np.atleast_2d(values).max(axis=0))
