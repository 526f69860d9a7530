"""What a reader should know of the inputs: unusual values, and values that nothing used."""

from collections.abc import Iterator

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, unit_texts
from triboreport.engine.calculation import Calculation
from triboreport.record.types import InputWarning

_MAX_LISTED = 12


def _caution(problem: Problem) -> InputWarning:
    return {"place": problem.place, "text": problem.message.texts()}


def _used(calculation: Calculation) -> set[str]:
    return {name for group in calculation.groups for name in group.plan.order}


def warnings(calculation: Calculation) -> list[InputWarning]:
    problems = [*calculation.inputs.warnings, *_unusual(calculation)]
    return [_caution(problem) for problem in problems]


def _unusual(calculation: Calculation) -> Iterator[Problem]:
    used = _used(calculation)
    for name, given in calculation.inputs.given.items():
        quantity = calculation.book.quantities[name]
        if not quantity.usual or name not in used:
            continue
        low, high = quantity.usual
        values = given.values.ravel() / quantity.factor
        slack = 1e-9 * np.abs(values)  # a change of unit must not push a value over the edge
        outside = np.flatnonzero((values + slack < low) | (values - slack > high)).tolist()
        unit = {
            language: f" {text}".rstrip() for language, text in unit_texts(quantity.unit).items()
        }
        facts = {"label": quantity.label, "low": low, "high": high, "unit": unit}
        for at in outside[:_MAX_LISTED]:
            if not (origin := given.origin(at)).inherited:
                value = float(f"{values[at]:.10g}")
                yield Problem(Message("inputs.unusual", value=value, **facts), origin.cell or name)
        if len(outside) > _MAX_LISTED:
            more = len(outside) - _MAX_LISTED
            yield Problem(Message("inputs.more_unusual", count=more, **facts), name)


def unused(calculation: Calculation) -> list[InputWarning]:
    used = _used(calculation)
    cautions = []
    for name, given in calculation.inputs.given.items():
        if name not in used and len(present := np.flatnonzero(~given.absent())):
            label = calculation.book.quantities[name].label
            message = Message("inputs.unused", name=name, label=label)
            cautions.append(_caution(Problem(message, given.origin(int(present[0])).cell or name)))
    return cautions
