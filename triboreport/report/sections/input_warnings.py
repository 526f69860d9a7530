"""The record's warnings about cells, without those that only repeat another."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator

from triboreport.record.types import InputWarning
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Span
from triboreport.report.inlines import joined

_NUMBER = re.compile(r"[−-]?\d[\d.,\N{NO-BREAK SPACE}]*(?:·10[⁻⁰¹²³⁴-⁹]+)?")
_ROWS_OR_NAME = re.compile(r"^[^.:“]*: |“[^”]*”")
_PATH_SEPARATOR = " / "


def at_its_place(context: ReportContext, warning: InputWarning) -> list[Inline]:
    """Return a warning after the cells that it concerns."""
    place: Inlines = [Span([warning["place"]], "code"), ": "] if warning["place"] else []
    return [*place, context.translate(warning["text"])]


def each_once(context: ReportContext) -> Iterator[Inlines]:
    """Yield every warning. One that holds at several levels is given for the worst of them."""
    for first, *others in _by_cells(context):
        levels = [[_level_of(context, other)] for other in others]
        yield [*at_its_place(context, first), *_likewise(context, levels)]


def one_of_each_kind(context: ReportContext) -> Iterator[Inlines]:
    """Yield the first of the warnings that differ only in names and numbers, with their cells."""

    def kind(warning: InputWarning) -> Hashable:
        if not warning["place"]:
            return warning["text"]["en"]
        return _NUMBER.sub("", _ROWS_OR_NAME.sub("", warning["text"]["en"]))

    for first, *others in _grouped((alike[0] for alike in _by_cells(context)), kind):
        places = dict.fromkeys(other["place"] for other in others)
        cells = [[Span([place], "code")] for place in places]
        yield [*at_its_place(context, first), *_likewise(context, cells)]


def _by_cells(context: ReportContext) -> list[list[InputWarning]]:
    """Return the warnings that differ only by level, that of the governing level first."""
    worst = context.cases.worst
    check = worst.data["governing"]
    governing = context.cases.level_name(worst.place_of(check)) if check else ""

    def at_any_level(warning: InputWarning) -> Hashable:
        level, text = _level_of(context, warning), context.translate(warning["text"])
        return warning["place"], _NUMBER.sub("", text.replace(level, "", 1)) if level else text

    groups = _grouped(context.record["warnings"], at_any_level)
    for group in groups:
        group.sort(key=lambda warning: _level_of(context, warning) != governing)
    return groups


def _level_of(context: ReportContext, warning: InputWarning) -> str:
    """Return the name of the level that a warning begins with; nothing if it names none."""
    path = context.translate(warning["text"]).partition(": ")[0].split(_PATH_SEPARATOR)
    return next((name for name in path[:2] if name in context.cases.level_names), "")


def _grouped(
    warnings: Iterable[InputWarning], key: Callable[[InputWarning], Hashable]
) -> list[list[InputWarning]]:
    groups: dict[Hashable, list[InputWarning]] = {}
    for warning in warnings:
        groups.setdefault(key(warning), []).append(warning)
    return list(groups.values())


def _likewise(context: ReportContext, others: Iterable[Inlines]) -> list[Inline]:
    places = joined((other for other in others if any(other)), "; ")
    return [" ", *context.phrase("likewise", places=places)] if places else []
