"""Estimates the probability of an event of independent standard normal variables.

A frequent event is counted. A rare one is sampled about its design points, the likeliest point of
each region where it happens, and each sample is weighted back to the true law.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from triboreport.formula.numerics import Array, scipy_special

Event = Callable[[Array], Array]
"""Whether it happens at each of some points, which are the rows of the array."""

_BLOCK = 20_000
_USUAL_BLOCKS = 5
_MAX_BLOCKS = 50
_FREQUENT = 0.05
_WANTED_ACCURACY = 0.05
_STANDARD_ERRORS = 2.4
"""More than the 1.96 of a normal law, because the weights are skewed."""
_MAX_SPREAD = 10
_START_POINTS, _TRIES, _SEARCH_STEPS = 48, 32, 50
_MAX_DESIGN_POINTS = 12
_MAX_DISTANCE = 35
"""In standard deviations; beyond it a float cannot hold the probability."""
_SHARE_PLAIN, _SHARE_WIDE = 0.05, 0.2
"""Of the samples, those that guard against a region which the search has missed."""


class Estimate(NamedTuple):
    value: float
    low: float
    high: float
    samples: int


def probability(
    event: Event, dimensions: int, seed: int, max_samples: int = _MAX_BLOCKS * _BLOCK
) -> Estimate:
    """Return the probability with its bounds at 95 %, and the number of samples."""
    # The legacy generator's stream is frozen, so a report can be made again years later.
    sampler = _Sampler(event, dimensions, np.random.RandomState(seed))
    max_blocks = min(max(max_samples // _BLOCK, 1), _MAX_BLOCKS)
    if event(sampler.normal(_BLOCK // 4)).mean() > _FREQUENT:
        return sampler.count_hits(min(_USUAL_BLOCKS, max_blocks))
    centres = sampler.design_points()
    estimate = sampler.importance_sample(centres, max_blocks) if len(centres) else None
    return estimate or sampler.count_hits(max_blocks)


def counted_together(events: Event, dimensions: int, seed: int) -> list[Estimate]:
    """Return the probability of each of several events, counted on one block of samples.

    `events` gives a row for each event.
    """
    ((points, _),) = _Sampler(events, dimensions, np.random.RandomState(seed)).blocks(1)
    return [_share_of(hits, _BLOCK) for hits in events(points).sum(axis=1).tolist()]


def _share_of(hits: int, total: int) -> Estimate:
    """Return the share of samples that hit, with Clopper and Pearson's bounds."""
    quantile = scipy_special("betaincinv")
    low = quantile(hits, total - hits + 1, 0.025).item() if hits else 0.0
    high = quantile(hits + 1, total - hits, 0.975).item() if hits < total else 1.0
    return Estimate(hits / total, low, high, total)


@dataclass(frozen=True)
class _Sampler:
    event: Event
    dimensions: int
    random: np.random.RandomState

    def normal(self, *shape: int) -> Array:
        return self.random.standard_normal((*shape, self.dimensions))

    def blocks(self, max_blocks: int) -> Iterator[tuple[Array, Array]]:
        """Yield normal points, and a uniform number for each, as Latin hypercubes.

        These scatter no more than independent points do, so the bounds err on the safe side.
        """
        for _ in range(max_blocks):
            strata = np.array([self.random.permutation(_BLOCK) for _ in range(self.dimensions + 1)])
            shares = (strata + self.random.random_sample(strata.shape)) / _BLOCK
            yield scipy_special("ndtri")(shares[1:].clip(1e-16, 1 - 1e-16)).T, shares[0]

    def count_hits(self, blocks: int) -> Estimate:
        hits = sum(int(self.event(points).sum()) for points, _ in self.blocks(blocks))
        return _share_of(hits, blocks * _BLOCK)

    def design_points(self) -> Array:
        """Nearest first; none if the event is not met even in a far wider scatter."""
        spread = np.geomspace(1, _MAX_SPREAD, _BLOCK)[:, None] * self.normal(_BLOCK)
        hits = _nearest_first(spread[self.event(spread)])
        if not len(hits):
            return hits
        # Most start near, and some far out, where a second region may show.
        starts = np.unique(np.geomspace(1, len(hits), _START_POINTS).astype(int)) - 1
        distinct: list[Array] = []
        for point in _nearest_first(self.move_towards_origin(hits[starts])):
            is_new = all(np.linalg.norm(point - other) > 1 for other in distinct)
            if is_new and np.linalg.norm(point) < _MAX_DISTANCE:
                distinct.append(point)
        return np.array(distinct[:_MAX_DESIGN_POINTS])

    def move_towards_origin(self, points: Array) -> Array:
        """Return the points moved towards the origin, within the event.

        The search is random and needs no slope, since a failure may have no finite measure.
        """
        shape, rows = (len(points), _TRIES, 1), np.arange(len(points))
        for _ in range(_SEARCH_STEPS):
            radius = np.linalg.norm(points, axis=1)[:, None, None]
            turn = 10 ** self.random.uniform(-1.7, 0, shape)
            gain = 0.5 * turn * 10 ** self.random.uniform(-2, 0, shape)
            tried = points[:, None] + radius * turn * self.normal(*shape[:2]) / self.dimensions**0.5
            tried *= radius * (1 - gain) / np.linalg.norm(tried, axis=2, keepdims=True)
            gains = gain[..., 0] * self.event(tried.reshape(-1, self.dimensions)).reshape(shape[:2])
            best = gains.argmax(axis=1)
            points = np.where(gains[rows, best, None] > 0, tried[rows, best], points)
        return points

    def importance_sample(self, design_points: Array, max_blocks: int) -> Estimate | None:
        """Sample a mixture of the true law, a wide one, and one about each design point."""
        squares = (design_points**2).sum(axis=1)
        shares = np.exp((squares[0] - squares) / 4)  # flatter than the regions' probabilities
        shares *= (1 - _SHARE_PLAIN - _SHARE_WIDE) / shares.sum()
        shares = np.r_[shares, _SHARE_PLAIN, _SHARE_WIDE]
        centres = np.vstack([design_points, np.zeros((2, self.dimensions))])
        widths = np.r_[np.ones(len(shares) - 1), math.sqrt(1 + squares[0] / self.dimensions)]
        reflections = _reflection_normals(centres)
        log_factors = np.log(shares) - self.dimensions * np.log(widths)
        scale = math.exp(-squares[0] / 2)  # weights are in this unit, lest their squares underflow
        total = total_of_squares = 0.0
        for done, (normal, uniform) in enumerate(self.blocks(max_blocks), 1):
            part = np.searchsorted(np.cumsum(shares[:-1]), uniform)
            reflection = reflections[part]
            reflected = normal - 2 * reflection * (reflection * normal).sum(axis=1, keepdims=True)
            points = centres[part] + widths[part, None] * reflected
            hits = points[self.event(points)]
            sizes = (hits**2).sum(axis=1, keepdims=True)
            distances = sizes - 2 * hits @ centres.T + (centres**2).sum(axis=1)
            with np.errstate(over="ignore"):
                densities = np.exp(
                    log_factors - distances / (2 * widths**2) + (sizes - squares[0]) / 2
                )
                weights = 1 / densities.sum(axis=1)
            total, total_of_squares = total + weights.sum(), total_of_squares + weights @ weights
            samples = done * _BLOCK
            mean = total / samples
            margin = _STANDARD_ERRORS * math.sqrt(
                max(total_of_squares / samples - mean**2, 0) / samples
            )
            if done >= _USUAL_BLOCKS and margin < _WANTED_ACCURACY * mean:
                break
        value, low, high = (float(scale * each) for each in (mean, mean - margin, mean + margin))
        return Estimate(value, max(low, 0), min(high, 1), samples) if value else None


def _reflection_normals(centres: Array) -> Array:
    """Return for each centre the normal of the reflection that points the first axis at it.

    The weights change most in that direction, so it is the one worth stratifying.
    """
    normals = centres.copy()
    normals[:, 0] += np.copysign(np.linalg.norm(centres, axis=1), centres[:, 0])
    return np.asarray(normals / np.linalg.norm(normals, axis=1, keepdims=True).clip(min=1e-300))


def _nearest_first(points: Array) -> Array:
    return points[np.argsort(np.linalg.norm(points, axis=1), kind="stable")]
