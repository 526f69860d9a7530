"""Evaluates the checks of one case over a range of one input, or of two."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress

import numpy as np

from triboreport.common.errors import Problem, input_error
from triboreport.common.wording import Message, Text
from triboreport.engine.calculation import Calculation
from triboreport.formula.evaluate import Values
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Inputs, Sweep
from triboreport.record import drawings
from triboreport.record import studies as recorded
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import split_cell_name
from triboreport.studies.evaluator import (
    CheckEvaluator,
    TrialResults,
    case_evaluator,
    group_evaluators,
)
from triboreport.studies.recording import check_summary, describe_input, print_conversion, printed

_MAX_INPUTS = 2
_MAX_POINTS = 2601
_DEFAULT_POINTS = 11
_PLOTTED_POINTS = {1: 201, 2: 61}
"""Along each axis, by the number of inputs."""
_LOGARITHMIC_RATIO = 1000
"""A range with this ratio of its ends is divided in equal ratios."""
_MAX_PLOTTED_UTILISATION = 3.0


def with_usable_sweeps(book: Rulebook, inputs: Inputs) -> Inputs:
    """Return the inputs with a warning in place of each range that no check depends on.

    Raises `InputError` for a sweep that is too large.
    """
    if not inputs.sweeps:
        return inputs
    names = [each.name for each in inputs.sweeps]
    evaluators = [evaluator for _, evaluator in group_evaluators(book, inputs, names)]
    usable, warnings = [], list(inputs.warnings)
    for sweep in inputs.sweeps:
        if any(sweep.name in evaluator.input_names() for evaluator in evaluators):
            usable.append(sweep)
        else:
            why = evaluators[0].why_no_effect(sweep.name)
            warnings.append(Problem(Message("studies.not_swept", why=why), sweep.name))
    if len(usable) > _MAX_INPUTS or len(set(names)) < len(names):
        raise input_error("studies.many_sweeps", "--sweep", names=names)
    points = math.prod(each.points or _DEFAULT_POINTS for each in usable)
    if points > _MAX_POINTS:
        raise input_error("studies.many_points", points=points, most=_MAX_POINTS)
    return replace(inputs, sweeps=tuple(usable), warnings=tuple(warnings))


def run_sweep(calculation: Calculation, case: int) -> recorded.Sweep | None:
    """Return the record's `studies.sweep`; None if there is no range or no check."""
    sweeper = _Sweeper(calculation, case)
    if not (sweeper.sweeps and sweeper.evaluator.checks):
        return None
    return sweeper.to_record()


def _is_logarithmic(sweep: Sweep) -> bool:
    low, high = sorted([sweep.start, sweep.stop])
    return 0 < _LOGARITHMIC_RATIO * low <= high


def _spaced_values(sweep: Sweep, points: int) -> Array:
    space = np.geomspace if _is_logarithmic(sweep) else np.linspace
    return np.array([float(f"{each:.14g}") for each in space(sweep.start, sweep.stop, points)])


def _curve(x: list[float], y: Array, label: Text) -> drawings.Curve:
    heights: list[float | None] = []
    for height in y.tolist():
        heights.append(float(f"{height:.4g}") if math.isfinite(height) else None)
    return {"x": [*x], "y": heights, "settings": [], "fill": False, "label": label}


def _top_of_plot(utilisations: Array) -> float:
    """Return a height a little above the limit at least, which shows the range's best point."""
    highest = utilisations[np.isfinite(utilisations)].max(initial=0)
    best = min(np.fmax.reduce(utilisations, initial=0).min(), highest)
    return float(f"{max(1.2, min(1.05 * highest, _MAX_PLOTTED_UTILISATION), 1.5 * best):.3g}")


@dataclass(frozen=True)
class _Sweeper:
    calculation: Calculation
    case: int

    @property
    def sweeps(self) -> tuple[Sweep, ...]:
        return self.calculation.inputs.sweeps

    @cached_property
    def names(self) -> list[str]:
        return [each.name for each in self.sweeps]

    @cached_property
    def axes(self) -> list[Array]:
        return [_spaced_values(each, each.points or _DEFAULT_POINTS) for each in self.sweeps]

    @cached_property
    def evaluator(self) -> CheckEvaluator:
        """Return an evaluator of the checks that are assessed somewhere in the range."""
        book, inputs = self.calculation.book, self.calculation.inputs
        evaluator = case_evaluator(book, inputs, self.case, self.names)
        is_assessed = evaluator.evaluate(self._grid(self.axes)).is_assessed()
        return evaluator.for_checks(compress(evaluator.checks, is_assessed))

    @property
    def case_name(self) -> str:
        return self.calculation.inputs.case_name(self.case)

    def to_record(self) -> recorded.Sweep:
        axes = self.axes
        points = self._points(self.evaluator.evaluate(self._grid(axes)))
        per_row = len(points) // len(axes[0])
        result: recorded.Sweep = {
            "case": self.case_name,
            "axes": list(map(self._table_axis, self.names, axes)),
            "points": [points[start : start + per_row] for start in range(0, len(points), per_row)],
            "count": len(points),
            "holding": sum(point["holds"] for point in points),
            "held": self.evaluator.fixed_dependants(self.names),
            "panel": self._curves_panel() if len(axes) == 1 else self._region_panel(),
        }
        if len(axes) > 1:
            result["region"] = self._region()
        return result

    def _grid(self, axes: list[Array]) -> Values:
        grids = map(np.ravel, np.meshgrid(*axes, indexing="ij"))
        return dict(zip(self.names, grids, strict=True))

    def _table_axis(self, name: str, values: Array) -> recorded.SweepAxis:
        quantity, units = self.calculation.book.quantities[name], self.calculation.inputs.units
        numbers = [printed(quantity, units, each) for each in values.tolist()]
        return {"quantity": name, "values": numbers}

    def _points(self, results: TrialResults) -> list[recorded.SweepPoint]:
        checks = self.evaluator.checks
        points: list[recorded.SweepPoint] = []
        for index, utilisations in enumerate(results.utilisation.T.tolist()):
            by_check = {}
            for check, utilisation in zip(checks, utilisations, strict=True):
                by_check[check] = utilisation if math.isfinite(utilisation) else None
            summary = check_summary(checks, all(results.holds[:, index]), utilisations)
            point: recorded.SweepPoint = {**summary, "utilisations": by_check}  # type: ignore[typeddict-item]
            if results.refused[:, index].any():
                point["refused"] = True
            points.append(point)
        return points

    def _plotted_grid(self) -> tuple[list[list[float]], Array]:
        """Return each input's fine points in print units, and each check's utilisation there."""
        axes = [_spaced_values(each, _PLOTTED_POINTS[len(self.sweeps)]) for each in self.sweeps]
        coordinates = list(map(self._in_print_unit, self.names, axes))
        return coordinates, self.evaluator.evaluate(self._grid(axes)).utilisation

    def _in_print_unit(self, name: str, values: Array) -> list[float]:
        quantity, units = self.calculation.book.quantities[name], self.calculation.inputs.units
        numbers = print_conversion(quantity, units).from_base(values)
        return [float(f"{each:.12g}") for each in numbers.tolist()]

    def _plot_axis(self, sweep: Sweep) -> drawings.Axis:
        quantity = describe_input(self.calculation, sweep.name)
        symbol = quantity["symbol"]
        return {
            "label": {key: f"{text} ${symbol}$" for key, text in quantity["label"].items()},
            "unit": quantity["shown_in"],
            "scale": "log" if _is_logarithmic(sweep) else "linear",
            "range": sorted(self._in_print_unit(sweep.name, np.array([sweep.start, sweep.stop]))),
        }

    def _design_values(self) -> Values:
        """Return the case's own values of the inputs; none unless all lie within their ranges."""
        values = {**self.calculation.case(self.case).values}
        for name in filter(split_cell_name, self.names):
            values[name] = self.evaluator.given.get(name, np.array([np.nan]))
        for sweep in self.sweeps:
            low, high = sorted([sweep.start, sweep.stop])
            if sweep.name not in values or not low <= values[sweep.name].item() <= high:
                return {}
        return {name: values[name] for name in self.names}

    def _coordinates(self, values: Values) -> list[float]:
        return [self._in_print_unit(name, each)[0] for name, each in values.items()]

    def _curves_panel(self) -> drawings.Panel:
        (x,), utilisations = self._plotted_grid()
        top = _top_of_plot(utilisations)
        # A curve runs off the plot, but breaks where a check has no finite measure.
        drawn = np.where(np.isinf(utilisations), np.nan, utilisations.clip(-10 * top, 10 * top))
        curves = []
        for check, heights in zip(self.evaluator.checks, drawn, strict=True):
            curves.append(_curve(x, heights, self.calculation.book.checks[check].label))
        allowed = _curve([x[0], x[-1]], np.ones(2), Message("studies.holds").texts())
        designs: list[drawings.Design] = []
        design = self._design_values()
        if design:
            y = np.fmax.reduce(self.evaluator.evaluate(design).utilisation).item()
            if 0 <= y <= top:
                designs.append({"case": self.case_name, "x": self._coordinates(design)[0], "y": y})
        label = Message("studies.utilisation").texts()
        return {
            "x": self._plot_axis(self.sweeps[0]),
            "y": {"label": label, "unit": "", "scale": "linear", "range": [0, top]},
            "curves": [*curves, {**allowed, "fill": True, "stroke": "none"}],
            "marks": [{"y": 1, "stroke": "solid"}],
            "designs": designs,
        }

    def _region_panel(self) -> drawings.Panel:
        x, y = map(self._plot_axis, self.sweeps)
        panel: drawings.Panel = {"x": x, "y": y, "curves": [], "marks": [], "designs": []}
        design = self._coordinates(self._design_values())
        if design:
            panel["designs"].append({"case": self.case_name, "x": design[0], "y": design[1]})
        return panel

    def _region(self) -> recorded.Region:
        (x, y), utilisations = self._plotted_grid()
        highest = np.fmax.reduce(utilisations, initial=0).reshape(len(x), len(y))
        highest = highest.clip(max=_MAX_PLOTTED_UTILISATION)
        return {"x": x, "y": y, "utilisation": highest.T.round(4).tolist()}
