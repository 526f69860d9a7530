"""The checks over a range of one input, or of two, in the worst case."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from triboreport.common.errors import Problem, input_error
from triboreport.common.wording import Message, Text
from triboreport.engine.calculation import Calculation
from triboreport.engine.compute import CheckResult
from triboreport.formula.evaluate import Values
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Inputs, Sweep
from triboreport.record import drawings
from triboreport.record import studies as data
from triboreport.rulebook.book import Rulebook
from triboreport.studies.numbers import judged, printed
from triboreport.studies.trial import Trial, case_trial, group_trials

_MAX_INPUTS = 2
_MAX_POINTS = 2601
_USUAL_POINTS = 11
_PLOTTED_POINTS = {1: 201, 2: 61}
_LOGARITHMIC = 1000
"""A range with this ratio of its ends is divided in equal ratios."""
_HIGHEST_PLOTTED = 3.0


def usable_sweeps(book: Rulebook, inputs: Inputs) -> Inputs:
    """Refuses a sweep that is too large, and drops with a warning one that no check would feel."""
    if not inputs.sweeps:
        return inputs
    names = [each.name for each in inputs.sweeps]
    trials = [trial for _, trial in group_trials(book, inputs, names)]
    felt = tuple(each for each in inputs.sweeps if any(each.name in t.inputs() for t in trials))
    points = math.prod(each.points or _USUAL_POINTS for each in felt)
    if len(felt) > _MAX_INPUTS or len(set(names)) < len(names):
        raise input_error("studies.many_sweeps", "--sweep", names=names)
    if points > _MAX_POINTS:
        raise input_error("studies.many_points", points=points, most=_MAX_POINTS)
    warnings = [
        Problem(Message("studies.not_swept", why=trials[0].no_effect(each.name)), each.name)
        for each in inputs.sweeps
        if each not in felt
    ]
    return replace(inputs, sweeps=felt, warnings=(*inputs.warnings, *warnings))


def swept(calculation: Calculation) -> data.Sweep | None:
    sweeper = _Sweeper(calculation, calculation.inputs.sweeps)
    return sweeper.findings() if sweeper.sweeps and sweeper.trial.checks else None


def _is_logarithmic(sweep: Sweep) -> bool:
    low, high = sorted([sweep.start, sweep.stop])
    return 0 < _LOGARITHMIC * low <= high


def _spaced(sweep: Sweep, points: int) -> Array:
    space = np.geomspace if _is_logarithmic(sweep) else np.linspace
    return np.array([float(f"{each:.14g}") for each in space(sweep.start, sweep.stop, points)])


def _curve(x: list[float], y: Array, label: Text) -> drawings.Curve:
    heights = [float(f"{each:.4g}") if math.isfinite(each) else None for each in y.tolist()]
    return {"x": [*x], "y": heights, "settings": [], "fill": False, "label": label}


def _top_of_plot(utilisations: Array) -> float:
    """A little above the limit at least, and high enough to show the best point of the range."""
    highest = utilisations[np.isfinite(utilisations)].max(initial=0)
    best = min(utilisations.max(axis=0).min(), highest)
    return float(f"{max(1.2, min(1.05 * highest, _HIGHEST_PLOTTED), 1.5 * best):.3g}")


@dataclass(frozen=True)
class _Sweeper:
    calculation: Calculation
    sweeps: Sequence[Sweep]

    @cached_property
    def names(self) -> list[str]:
        return [each.name for each in self.sweeps]

    @cached_property
    def trial(self) -> Trial:
        calculation = self.calculation
        return case_trial(calculation.book, calculation.inputs, calculation.worst_case, self.names)

    def findings(self) -> data.Sweep:
        quantities = self.calculation.book.quantities
        axes = [_spaced(each, each.points or _USUAL_POINTS) for each in self.sweeps]
        grid = self._judge(axes)
        holds, utilisations = map(all, grid.holds.T), grid.utilisation.T.tolist()
        points = [self._point(*each) for each in zip(holds, utilisations, strict=True)]
        across = len(points) // len(axes[0])
        found: data.Sweep = {
            "case": self._case_name(),
            "axes": [
                {"quantity": name, "values": [printed(quantities[name], v) for v in axis.tolist()]}
                for name, axis in zip(self.names, axes, strict=True)
            ],
            "points": [points[at : at + across] for at in range(0, len(points), across)],
            "count": len(points),
            "holding": sum(point["holds"] for point in points),
            "held": self.trial.held(self.names),
            "panel": self._curves() if len(axes) == 1 else self._plane(),
        }
        if len(axes) > 1:
            found["region"] = self._region()
        return found

    def _case_name(self) -> str:
        return self.calculation.inputs.case_name(self.calculation.worst_case)

    def _judge(self, axes: list[Array]) -> CheckResult:
        grids = (each.ravel() for each in np.meshgrid(*axes, indexing="ij"))
        return self.trial.evaluate_check(dict(zip(self.names, grids, strict=True)))

    def _point(self, holds: bool, utilisations: list[float]) -> data.SweepPoint:
        checks = self.trial.checks
        finite = (each if math.isfinite(each) else None for each in utilisations)
        by_check = dict(zip(checks, finite, strict=True))
        return {**judged(checks, holds, utilisations), "utilisations": by_check}

    def _plotted(self) -> tuple[list[list[float]], Array]:
        """Each input's fine points in print units, and each check's utilisation over them."""
        axes = [_spaced(each, _PLOTTED_POINTS[len(self.sweeps)]) for each in self.sweeps]
        places = [self._in_print_unit(*each) for each in zip(self.names, axes, strict=True)]
        return places, self._judge(axes).utilisation

    def _in_print_unit(self, name: str, values: Array) -> list[float]:
        factor = self.calculation.book.quantities[name].print_factor
        return [float(f"{each:.12g}") for each in (values / factor).tolist()]

    def _axis(self, sweep: Sweep) -> drawings.Axis:
        quantity = self.calculation.book.quantities[sweep.name]
        return {
            "label": {key: f"{text} ${quantity.symbol}$" for key, text in quantity.label.items()},
            "unit": quantity.print_unit,
            "scale": "log" if _is_logarithmic(sweep) else "linear",
            "range": sorted(self._in_print_unit(sweep.name, np.array([sweep.start, sweep.stop]))),
        }

    def _own_values(self) -> Values:
        """The case's own values of the inputs; none unless all lie within their ranges."""
        values = self.calculation.case(self.calculation.worst_case).values
        for sweep in self.sweeps:
            low, high = sorted([sweep.start, sweep.stop])
            if sweep.name not in values or not low <= values[sweep.name].item() <= high:
                return {}
        return {name: values[name] for name in self.names}

    def _place(self, values: Values) -> list[float]:
        return [self._in_print_unit(name, each)[0] for name, each in values.items()]

    def _curves(self) -> drawings.Panel:
        checks = self.calculation.book.checks
        (places,), utilisations = self._plotted()
        top = _top_of_plot(utilisations)
        # A curve runs off the plot, but breaks where a check has no finite measure.
        drawn = np.where(np.isinf(utilisations), np.nan, utilisations.clip(-10 * top, 10 * top))
        allowed = _curve([places[0], places[-1]], np.ones(2), Message("studies.holds").texts())
        curves = [
            _curve(places, row, checks[check].label)
            for check, row in zip(self.trial.checks, drawn, strict=True)
        ]
        designs: list[drawings.Design] = []
        if own := self._own_values():
            y = self.trial.evaluate_check(own).utilisation.max().item()
            if 0 <= y <= top:
                designs.append({"case": self._case_name(), "x": self._place(own)[0], "y": y})
        label = Message("studies.utilisation").texts()
        return {
            "x": self._axis(self.sweeps[0]),
            "y": {"label": label, "unit": "", "scale": "linear", "range": [0, top]},
            "curves": [*curves, {**allowed, "fill": True, "stroke": "none"}],
            "marks": [{"y": 1, "stroke": "solid"}],
            "designs": designs,
        }

    def _plane(self) -> drawings.Panel:
        x, y = map(self._axis, self.sweeps)
        panel: drawings.Panel = {"x": x, "y": y, "curves": [], "marks": [], "designs": []}
        if design := self._place(self._own_values()):
            panel["designs"].append({"case": self._case_name(), "x": design[0], "y": design[1]})
        return panel

    def _region(self) -> data.Region:
        (x, y), utilisations = self._plotted()
        highest = utilisations.max(axis=0).clip(0, _HIGHEST_PLOTTED).reshape(len(x), len(y))
        return {"x": x, "y": y, "utilisation": highest.T.round(4).tolist()}
