"""The record's warnings about cells, without those that only repeat another."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple

from triboreport.record.types import InputWarning
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Span
from triboreport.report.inlines import joined

_NUMBER = re.compile(r"[−-]?\d[\d.,\N{NO-BREAK SPACE}]*(?:·10[⁻⁰¹²³⁴-⁹]+)?")
_ROWS_OR_NAME = re.compile(r"^[^.:“]*: |“[^”]*”")
_PATH_SEPARATOR = " / "


def at_its_place(context: ReportContext, warning: InputWarning) -> list[Inline]:
    """Return a warning after the cells that it concerns."""
    return [*_cells(warning), context.translate(warning["text"])]


def cells_last(warning: Inlines) -> Inlines:
    """Return a warning with the cells that it begins with moved to its end."""
    match warning:
        case [Span(look="code") as cells, ": ", words, *rest]:
            return [words, " (", cells, ")", *rest]
    return warning


def each_once(context: ReportContext) -> Iterator[Inlines]:
    """Yield every warning. One that holds at several levels is given for the worst of them."""
    for first, *others in _by_cells(context):
        levels = [[level] for other in others for level in _Parted.of(context, other).levels]
        yield [*_in_words(context, first), *_likewise(context, levels)]


def one_of_each_kind(context: ReportContext) -> Iterator[Inlines]:
    """Yield the first of the warnings that differ only in names and numbers, with their cells."""

    def kind(warning: InputWarning) -> Hashable:
        if not warning["place"]:
            return warning["text"]["en"]
        return _NUMBER.sub("", _ROWS_OR_NAME.sub("", warning["text"]["en"]))

    for first, *others in _grouped((alike[0] for alike in _by_cells(context)), kind):
        places = dict.fromkeys(other["place"] for other in others)
        cells = [[Span([place], "code")] for place in places]
        yield [*_in_words(context, first), *_likewise(context, cells)]


class _Parted(NamedTuple):
    """A warning's text, parted from the paths of rows that it begins with."""

    levels: list[str]
    rows: list[str]
    sentence: str

    @classmethod
    def of(cls, context: ReportContext, warning: InputWarning) -> "_Parted":
        text = context.translate(warning["text"])
        start, _, sentence = text.partition(": ")
        if not sentence or ". " in start:
            return cls([], [], text)
        levels, rows = [], []
        for path in (each.split(_PATH_SEPARATOR) for each in start.split(", ")):
            level = next((name for name in path[:2] if name in context.cases.level_names), None)
            if level is None and len(path) == 1:
                return cls([], [], text)
            if level is not None:
                path.remove(level)
                levels.append(level)
            rows += [", ".join(path)] if path else []
        return cls(list(dict.fromkeys(levels)), list(dict.fromkeys(rows)), sentence)


def _cells(warning: InputWarning) -> Inlines:
    return [Span([warning["place"]], "code"), ": "] if warning["place"] else []


def _in_words(context: ReportContext, warning: InputWarning) -> Inlines:
    levels, rows, sentence = _Parted.of(context, warning)
    where = ", ".join(levels)
    if rows:
        where = "; ".join(rows) + (f" ({where})" if levels else "")
    return [*_cells(warning), f"{where}: {sentence}" if where else sentence]


def _by_cells(context: ReportContext) -> list[list[InputWarning]]:
    """Return the warnings that differ only by level, that of the governing level first."""
    worst = context.cases.worst
    check = worst.data["governing"]
    governing = context.cases.level_name(worst.place_of(check)) if check else ""

    def at_any_level(warning: InputWarning) -> Hashable:
        levels, rows, sentence = _Parted.of(context, warning)
        return warning["place"], *rows, _NUMBER.sub("", sentence) if levels else sentence

    groups = _grouped(context.record["warnings"], at_any_level)
    for group in groups:
        group.sort(key=lambda warning: governing not in _Parted.of(context, warning).levels)
    return groups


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
