"""The points of each declared figure, from the same steps as the calculation."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from triboreport.engine.calculation import Group
from triboreport.engine.compute import compute
from triboreport.formula.evaluate import Values, evaluate
from triboreport.formula.numerics import Array
from triboreport.formula.tree import Node, names_in
from triboreport.formula.units import parse_unit
from triboreport.record import drawings as data
from triboreport.record.digits import shown
from triboreport.rulebook.drawings import PARAMETER, Axis, Curve, Figure, Panel, Settings
from triboreport.rulebook.graph import Graph, derivations_of

_POINTS = 121
_REFINEMENTS, _FINER, _MAX_ENDS = 2, 12, 4

_Point = tuple[float, float | None, float | None]
"""The parameter, x and y."""
_NOWHERE = (0.0, None, None)


class _UnavailableError(Exception):
    """This case lacks what a curve or a mark needs, so that it is left out."""


@dataclass(frozen=True)
class _State:
    """One case, perhaps with some quantities set to other values."""

    graph: Graph
    given: Values

    def value(self, formula: Node, local: Values) -> Array:
        names = [name for name in names_in(formula) if name not in local]
        if not self.graph.has(*names):
            raise _UnavailableError
        return evaluate(formula, {**compute(self.graph, self.given, names), **local})

    def having(self, settings: Settings, local: Values) -> "_State":
        """A given value that follows from a changed one is let go, or its curve would be flat."""
        if not settings:
            return self
        book = self.graph.book
        changed = {name: self.value(formula, local) for name, formula in settings.items()}
        trial = Graph(book, {*self.given, *changed})

        def follows(name: str) -> bool:
            derivation = trial.derivation(name) if derivations_of(book, name) else None
            return bool(derivation and changed.keys() & set(trial.order(derivation.reads)))

        given = {name: each for name, each in self.given.items() if not follows(name)} | changed
        return _State(Graph(book, given), given)


def figure_data(
    method: str, figure: Figure, cases: list[tuple[str, Group]], governing: int
) -> data.Figure | None:
    """None where the cases give too little to draw it."""
    states = [
        (name, _State(Graph(run.plan.graph.book, run.given), run.given)) for name, run in cases
    ]
    panels = [_panel(panel, states, governing) for panel in figure.panels]
    drawn = [panel for panel in panels if panel["curves"]]
    if not drawn or (figure.layout == "quadrants" and drawn != panels):
        return None
    return {
        "method": method,
        "caption": figure.caption,
        "layout": figure.layout,
        "case": cases[governing][0] if len(cases) > 1 else None,
        "panels": drawn,
    }


def _panel(panel: Panel, states: list[tuple[str, _State]], governing: int) -> data.Panel:
    result: data.Panel = {
        "x": _axis(panel.x),
        "y": _axis(panel.y),
        "curves": [],
        "marks": [],
        "designs": [],
    }
    if panel.title:
        result["title"] = panel.title
    for index, (name, own) in enumerate(states):
        try:
            state = own.having(panel.set, {})
        except _UnavailableError:
            continue
        for curve in panel.curves:
            if curve.per_case or index == governing:
                case = name if curve.per_case and len(states) > 1 else None
                result["curves"] += _curves(panel, curve, state, case)
        for mark in panel.marks if index == governing else ():
            if point := _point(panel, state, {"x": mark.x, "y": mark.y}):
                label = {"label": mark.label} if mark.label else {}
                result["marks"].append({"stroke": mark.stroke, **point, **label})  # type: ignore[typeddict-item]
        formulas = {"x": panel.x.formula, "y": panel.y.formula}
        if panel.design and (point := _point(panel, state, formulas)):
            result["designs"].append({"case": name, "x": point["x"], "y": point["y"]})
    return result


def _axis(axis: Axis) -> data.Axis:
    result: data.Axis = {"label": axis.label, "unit": axis.unit, "scale": axis.scale}
    if axis.range:
        result["range"] = list(axis.range)
    return result


def _plotted(axis: Axis, values: Array) -> list[float | None]:
    lowest = 0 if axis.scale == "log" else -math.inf
    scaled = (values / parse_unit(axis.unit).factor).tolist()
    return [float(f"{each:.6g}") if lowest < each < 1e100 else None for each in scaled]


def _point(panel: Panel, state: _State, formulas: Mapping[str, Node | None]) -> dict[str, float]:
    point = {}
    for key, formula in formulas.items():
        try:
            if formula:
                (coordinate,) = _plotted(getattr(panel, key), state.value(formula, {}))
                if coordinate is None:
                    return {}
                point[key] = coordinate
        except _UnavailableError:
            return {}
    return point


def _curves(panel: Panel, curve: Curve, state: _State, case: str | None) -> Iterator[data.Curve]:
    families: list[list[data.Setting]] = []
    for settings in curve.each or [{}]:
        try:
            member = state.having(settings, {})
            labels = [_setting(member, name) for name in settings]
            x, y = _trace(panel, curve, member)
        except _UnavailableError:
            continue
        # The design's own value may be one of the family already.
        if labels in families or not any(None not in point for point in zip(x, y, strict=True)):
            continue
        families.append(labels)
        result: data.Curve = {"x": x, "y": y, "settings": labels, "fill": curve.fill}
        if curve.label:
            result["label"] = curve.label
        if curve.stroke:
            result["stroke"] = curve.stroke
        if case is not None:
            result["case"] = case
        yield result


def _trace(panel: Panel, curve: Curve, state: _State) -> list[list[float | None]]:
    start, stop = (state.value(end, {}).item() for end in curve.over)
    lowest = 0 if curve.spacing == "log" else -math.inf
    if not (lowest < start < math.inf and lowest < stop < math.inf):
        raise _UnavailableError
    spread = np.geomspace if curve.spacing == "log" else np.linspace
    steps = spread(start, stop, _POINTS)
    points = _points(panel, curve, state, steps)
    # Where values stop existing, a curve is steepest; without more points it would end short.
    for _ in range(_REFINEMENTS):
        ends = [pair for pair in pairwise(points) if (None in pair[0][1:]) != (None in pair[1][1:])]
        if not 0 < len(ends) <= _MAX_ENDS:
            break
        between = [np.linspace(one[0], other[0], _FINER + 2)[1:-1] for one, other in ends]
        points += _points(panel, curve, state, np.concatenate(between))
        points.sort(key=lambda point: point[0], reverse=start > stop)
    # One point without a value is enough to break the line.
    kept = [
        point
        for point, following in zip(points, [*points[1:], _NOWHERE], strict=True)
        if None not in point[1:] or None not in following[1:]
    ]
    return [[point[1] for point in kept], [point[2] for point in kept]]


def _points(panel: Panel, curve: Curve, state: _State, steps: Array) -> list[_Point]:
    local = {PARAMETER: steps}
    running = state.having(curve.set, local)
    coordinates = []
    for axis, formula in (
        (panel.x, curve.x or panel.x.formula),
        (panel.y, curve.y or panel.y.formula),
    ):
        assert formula
        values = np.broadcast_to(running.value(formula, local), len(steps))
        coordinates.append(_plotted(axis, values))
    return list(zip(steps.tolist(), *coordinates, strict=True))


def _setting(state: _State, name: str) -> data.Setting:
    quantity = state.graph.book.quantities[name]
    value = state.given[name].ravel()[0].item()
    unit = quantity.print_unit
    if quantity.choices:
        return {"symbol": quantity.symbol, "unit": "", "choice": quantity.choices[value]}
    if not math.isfinite(value):
        raise _UnavailableError
    return {"symbol": quantity.symbol, "unit": unit, "shown": shown(value / quantity.print_factor)}
