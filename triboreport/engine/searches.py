"""The steps that find a value by search: optimum, root and repetition. `compute` calls them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import ROOT_INTERVALS, ROOT_LOGARITHMIC_FROM, Array, least_total
from triboreport.formula.scope import Scope
from triboreport.formula.tree import Tree, children
from triboreport.rulebook.steps import Optimum, Repeat, Root

_MAX_SIGN_CHANGES = 8
"""With more, there are taken to be several roots, without telling poles from them."""
_HALVINGS = 60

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


def find_root(root: Root, scope: Scope, with_unknown: WithUnknown) -> tuple[Array, Array]:
    """Return the root, or NaN unless there is exactly one; and how many were found."""
    left, right = children(root.equation)

    def difference(unknown: Array) -> Array:
        trial = with_unknown(unknown)
        return np.asarray(evaluate(left, trial) - evaluate(right, trial))

    low, high = (evaluate(bound, scope) for bound in root.between)
    with np.errstate(all="ignore"):
        brackets, changes = _scan(difference, low, high)
        count, result = np.zeros(changes.shape), np.full(changes.shape, np.nan)
        for bracket in brackets:
            found = _bisect(difference, bracket)
            count += ~np.isnan(found)
            result = np.fmax(result, found)
    count = np.where(changes > _MAX_SIGN_CHANGES, changes, count)
    return np.where(count == 1, result, np.nan), count


def _scan(
    difference: Callable[[Array], Array], low: Array, high: Array
) -> tuple[list[_Bracket], Array]:
    """The first changes of sign between the bounds, and how many there are in all."""
    in_ratios = (low > 0) & (high > ROOT_LOGARITHMIC_FROM * low)
    brackets: list[_Bracket] = []
    changes, point, sign = np.zeros(1), low, np.array([np.nan])
    for number in range(ROOT_INTERVALS + 1):
        share, earlier_point, earlier_sign = number / ROOT_INTERVALS, point, sign
        point = np.where(in_ratios, low * (high / low) ** share, low + (high - low) * share)
        point = high if number == ROOT_INTERVALS else point
        sign = np.sign(difference(point))
        is_change = (sign == 0) | (sign * earlier_sign < 0)
        changes = changes + is_change
        for order in np.unique(changes[is_change & (changes <= _MAX_SIGN_CHANGES)]).astype(int):
            if order > len(brackets):
                brackets.append(_Bracket(np.array([np.nan]), np.array([np.nan])))
            bracket, is_new = brackets[order - 1], is_change & (changes == order)
            bracket.low = np.where(is_new, np.where(sign == 0, point, earlier_point), bracket.low)
            bracket.high = np.where(is_new, point, bracket.high)
    return brackets, changes


def _bisect(difference: Callable[[Array], Array], bracket: _Bracket) -> Array:
    """The root in each bracket; NaN where the sign changes at a pole or a jump."""
    low, high = bracket.low, bracket.high
    at_low = difference(low)
    at_ends = np.maximum(abs(at_low), abs(difference(high)))
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        is_below = np.sign(difference(middle)) == np.sign(at_low)
        low, high = np.where(is_below, middle, low), np.where(is_below, high, middle)
    remainder = abs(difference(high))
    return np.where(np.isfinite(remainder) & (remainder <= 1e-3 * at_ends), high, np.nan)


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
    """For each case, the largest of a column, or the single value."""
    return np.asarray(np.atleast_2d(values).max(axis=0))
