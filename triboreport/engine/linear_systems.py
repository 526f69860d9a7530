"""Solves one linear equation for each row of a table."""

import numpy as np

from triboreport.engine.searches import Differences
from triboreport.formula.numerics import AGREEMENT, Array

MAX_UNKNOWNS = 200
_PROBE = 1024.0
"""The value that each unknown takes in turn, to find its coefficients."""
_MAX_CONDITION = 1e12
_CORRECTIONS = 4


def solve_linear(differences: Differences, known: Array, is_unknown: Array) -> Array:
    """Return the column at which both sides agree in each unknown row; NaN unless just one does.

    `known` holds the other rows. The coefficients follow from how the sides change with each
    unknown, and the solution is corrected until it settles, as only a linear system's does.
    """
    start = np.where(is_unknown, 0.0, known)
    rows = np.flatnonzero(is_unknown.any(axis=1))
    if not len(rows):
        return start
    trials = [start]
    for row in rows:
        trials.append(start + _PROBE * (is_unknown & (np.arange(len(start)) == row)[:, None]))
    with np.errstate(all="ignore"):
        residual, *probed = np.broadcast_arrays(*differences(trials), start)[:-1]
        is_open = np.broadcast_to(is_unknown, residual.shape)[rows].T
        coefficients = np.stack([(each - residual)[rows].T / _PROBE for each in probed], axis=-1)
        is_coupled = is_open[:, :, None] & is_open[:, None, :]
        inverse = _inverse(np.where(is_coupled, coefficients, np.eye(len(rows))))
        solution = np.broadcast_to(start, residual.shape).copy()
        for _ in range(_CORRECTIONS):
            change = np.einsum("cij,cj->ci", inverse, np.where(is_open, -residual[rows].T, 0))
            solution[rows] += np.where(is_open, change, 0).T
            size = np.where(is_open, abs(solution[rows].T), 0).max(axis=1)
            has_settled = abs(change).max(axis=1) <= AGREEMENT * size + 1e-15 * _PROBE
            if has_settled.all():
                break
            residual = np.broadcast_to(next(differences([solution])), solution.shape)
    return np.where(is_unknown & ~has_settled, np.nan, solution)


def _inverse(matrices: Array) -> Array:
    """Return the inverse of each case's matrix; NaN where it is singular."""
    scale = abs(matrices).max(axis=2, keepdims=True)
    scaled = matrices / scale
    is_sound = np.isfinite(scaled).all(axis=(1, 2))
    identity = np.eye(matrices.shape[1])
    scaled[~is_sound] = identity
    is_sound &= np.linalg.cond(scaled) < _MAX_CONDITION
    scaled[~is_sound] = identity
    inverse = np.linalg.inv(scaled) / scale.transpose(0, 2, 1)
    return np.where(is_sound[:, None, None], inverse, np.nan)
