"""The points of each figure, from the same steps as the calculation."""

import math
from itertools import pairwise

import numpy as np

from triboreport.engine.figure_inputs import CaseValues, UnavailableError
from triboreport.engine.sketches import views_data
from triboreport.engine.unit_systems import UnitSystem
from triboreport.formula.numerics import Array
from triboreport.formula.tree import Node
from triboreport.formula.units import parse_unit
from triboreport.record import drawings as data
from triboreport.record.digits import shown
from triboreport.rulebook.drawings import PARAMETER, Axis, Curve, Figure, Mark, Panel, Series

_POINT_COUNT = 121
_REFINEMENTS, _FINER_POINTS, _MAX_REFINED_ENDS = 2, 12, 4

_Pair = tuple[float | None, float | None]
"""x and y in the units of the axes; None where a value cannot be plotted."""


def figure_data(
    method: str, figure: Figure, cases: list[tuple[str, CaseValues]], governing: int
) -> data.Figure | None:
    """Return the record of a figure for these named cases, or None if they give too little."""
    _, case = cases[governing]
    panels = [_panel(_in_units(panel, case.units), cases, governing) for panel in figure.panels]
    drawn = [panel for panel in panels if panel["curves"]]
    if not drawn or (figure.layout == "quadrants" and len(drawn) < len(panels)):
        return None
    result: data.Figure = {
        "method": method,
        "caption": figure.caption,
        "layout": figure.layout,
        "case": cases[governing][0] if len(cases) > 1 else None,
        "panels": drawn,
    }
    if figure.sketch:
        views = case.graph.book.sketches[figure.sketch].views
        chosen = [views[name] for name in figure.views or views]
        result["views"] = views_data(chosen, case, drawn[0]["x"]["unit"])
    return result


def _in_units(panel: Panel, units: UnitSystem) -> Panel:
    """Return the panel with the units and ranges of its axes in this system of units."""
    axes = {}
    for key, axis in (("x", panel.x), ("y", panel.y)):
        unit, ends = units.unit_for(axis.unit), axis.range
        if ends and unit != axis.unit:
            old, new = parse_unit(axis.unit), parse_unit(unit)
            low, high = (float(shown(new.from_base(old.to_base(end)))) for end in ends)
            ends = (low, high)
        axes[key] = axis.model_copy(update={"unit": unit, "range": ends})
    return panel.model_copy(update=axes)


def _panel(panel: Panel, cases: list[tuple[str, CaseValues]], governing: int) -> data.Panel:
    result: data.Panel = {
        "x": _axis(panel.x),
        "y": _axis(panel.y),
        "curves": [],
        "marks": [],
        "designs": [],
    }
    if panel.title:
        result["title"] = panel.title
    for index, (name, unchanged) in enumerate(cases):
        try:
            case = unchanged.with_overrides(panel.set)
        except UnavailableError:
            continue
        for curve in panel.curves:
            if curve.per_case or index == governing:
                case_name = name if curve.per_case and len(cases) > 1 else None
                result["curves"] += _family(panel, curve, case, case_name)
        if index == governing:
            result["curves"] += filter(None, [_series(panel, each, case) for each in panel.series])
            result["marks"] += filter(None, [_mark(panel, each, case) for each in panel.marks])
        if panel.design and panel.x.formula and panel.y.formula:
            x = _coordinate(panel.x, panel.x.formula, case)
            y = _coordinate(panel.y, panel.y.formula, case)
            if x is not None and y is not None:
                result["designs"].append({"case": name, "x": x, "y": y})
    return result


def _axis(axis: Axis) -> data.Axis:
    result: data.Axis = {"label": axis.label, "unit": axis.unit, "scale": axis.scale}
    if axis.range:
        result["range"] = list(axis.range)
    return result


def _plotted(axis: Axis, values: Array) -> list[float | None]:
    lowest = 0 if axis.scale == "log" else -1e100
    plotted: list[float | None] = []
    for value in parse_unit(axis.unit).from_base(values).ravel().tolist():
        plotted.append(float(f"{value:.6g}") if lowest < value < 1e100 else None)
    return plotted


def _coordinate(axis: Axis, formula: Node, case: CaseValues) -> float | None:
    try:
        return _plotted(axis, case.value(formula))[0]
    except UnavailableError:
        return None


def _mark(panel: Panel, mark: Mark, case: CaseValues) -> data.Mark | None:
    result: data.Mark = {"stroke": mark.stroke}
    for key, axis, formula in (("x", panel.x, mark.x), ("y", panel.y, mark.y)):
        if formula:
            coordinate = _coordinate(axis, formula, case)
            if coordinate is None:
                return None
            result[key] = coordinate  # type: ignore[literal-required]
    if mark.label:
        result["label"] = mark.label
    return result if mark.x or mark.y else None


def _curve_data(rule: Curve | Series, pairs: list[_Pair]) -> data.Curve:
    result: data.Curve = {
        "x": [x for x, _ in pairs],
        "y": [y for _, y in pairs],
        "settings": [],
        "fill": rule.fill,
    }
    if rule.label:
        result["label"] = rule.label
    if rule.stroke:
        result["stroke"] = rule.stroke
    return result


def _series(panel: Panel, series: Series, case: CaseValues) -> data.Curve | None:
    try:
        pairs = _rows_of_series(panel, series, case)
    except UnavailableError:
        return None
    points = [(x, y) for x, y in pairs if x is not None and y is not None]
    if not points:
        return None
    result = _curve_data(series, _as_steps(pairs) if series.draw == "steps" else pairs)
    if series.draw == "points":
        result["points"] = True
    if series.peak:
        x, y = max(points, key=lambda point: abs(point[1]))
        result["peak"] = {"x": x, "y": y, "shown": shown(y)}
    return result


def _rows_of_series(panel: Panel, series: Series, case: CaseValues) -> list[_Pair]:
    """Return its points by row. Two formulas of x or y give two pairs for a row."""
    count = len(case.value(series.x[0]))
    xs = [_plotted(panel.x, np.array(case.rows(x, count))) for x in series.x]
    ys = [_plotted(panel.y, np.array(case.rows(y, count))) for y in series.y]
    is_drawn = case.rows(series.where, count) if series.where else [True] * count
    pairs: list[_Pair] = []
    for row in range(count):
        first, last = (xs[0][row], ys[0][row]), (xs[-1][row], ys[-1][row])
        if is_drawn[row]:
            pairs += [first] if first == last else [first, last]
    return pairs


def _as_steps(pairs: list[_Pair]) -> list[_Pair]:
    steps = pairs[:1]
    for (x, y), (next_x, next_y) in pairwise(pairs):
        if next_x != x and next_y != y:
            steps.append((next_x, y))
        steps.append((next_x, next_y))
    return steps


def _family(
    panel: Panel, curve: Curve, case: CaseValues, case_name: str | None
) -> list[data.Curve]:
    """Return a curve for each of its further settings."""
    members: list[data.Curve] = []
    for overrides in curve.each or [{}]:
        try:
            changed = case.with_overrides(overrides)
            settings = [_setting(changed, name) for name in overrides]
            pairs = _trace(panel, curve, changed)
        except UnavailableError:
            continue
        # The design's own value may be one of the family already.
        is_repeated = any(member["settings"] == settings for member in members)
        if is_repeated or all(None in pair for pair in pairs):
            continue
        members.append(_curve_data(curve, pairs))
        members[-1]["settings"] = settings
        if case_name is not None:
            members[-1]["case"] = case_name
    return members


def _trace(panel: Panel, curve: Curve, case: CaseValues) -> list[_Pair]:
    start, stop = (case.value(end).item() for end in curve.over)
    lowest = 0 if curve.spacing == "log" else -math.inf
    if not (lowest < start < math.inf and lowest < stop < math.inf):
        raise UnavailableError
    spread = np.geomspace if curve.spacing == "log" else np.linspace
    samples = _sample(panel, curve, case, spread(start, stop, _POINT_COUNT))
    # Where values stop existing, a curve is steepest; without more points it would end short.
    for _ in range(_REFINEMENTS):
        finer = []
        for (one, pair), (other, next_pair) in pairwise(samples):
            if (None in pair) != (None in next_pair):
                finer.append(np.linspace(one, other, _FINER_POINTS + 2)[1:-1])
        if not 0 < len(finer) <= _MAX_REFINED_ENDS:
            break
        samples += _sample(panel, curve, case, np.concatenate(finer))
        samples.sort(key=lambda sample: sample[0], reverse=start > stop)
    # One point without a value is enough to break the line.
    pairs = [pair for _, pair in samples]
    kept = []
    for pair, next_pair in pairwise([*pairs, (None, None)]):
        if None not in pair or None not in next_pair:
            kept.append(pair)
    return kept


def _sample(
    panel: Panel, curve: Curve, case: CaseValues, parameters: Array
) -> list[tuple[float, _Pair]]:
    """Return each value of the curve's parameter with its point."""
    local = {PARAMETER: parameters}
    changed = case.with_overrides(curve.set, local)
    coordinates = []
    for axis, own_formula in ((panel.x, curve.x), (panel.y, curve.y)):
        formula = own_formula or axis.formula
        assert formula, "checked when the rules load"
        values = np.broadcast_to(changed.value(formula, local), len(parameters))
        coordinates.append(_plotted(axis, values))
    xs, ys = coordinates
    return list(zip(parameters.tolist(), zip(xs, ys, strict=True), strict=True))


def _setting(case: CaseValues, name: str) -> data.Setting:
    quantity = case.graph.book.quantities[name]
    value = case.given[name].ravel()[0].item()
    if quantity.choices:
        return {"symbol": quantity.symbol, "unit": "", "choice": quantity.choices[value]}
    if not math.isfinite(value):
        raise UnavailableError
    digits, unit = case.printed(name, value)
    return {"symbol": quantity.symbol, "unit": unit, "shown": digits}
