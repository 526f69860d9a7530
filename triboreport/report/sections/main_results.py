"""The summary's tables of each method's headline results and of the required sizes."""

import math
from collections.abc import Iterator

from triboreport.formula.tree import names_in
from triboreport.report.context import ReportContext
from triboreport.report.document import Column, Inlines, Span, Table, TableRow, plain_text
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.sections.comparison import coupled_limit, hardest_limit


def headline(context: ReportContext) -> Table:
    """Returns the headline results that no other table of the summary gives; it may be empty."""
    methods = context.record["methods"]
    listed: set[str] = set()
    for described in methods.values():
        listed.update(described["sizes"])
    for check in context.record["checks"]:
        listed.update(names_in(context.checks.comparison(check)))
    rows: dict[str, TableRow] = {}
    for method in context.methods:
        for name in methods[method].get("headline", []):
            found = _values(context, method, name)
            if found and name not in rows and name not in listed:
                rows[name] = TableRow(_cells(context, name, found))
    return _table(context, "headline", _columns(context), list(rows.values()))


def sizes(context: ReportContext) -> Table:
    """Returns the required sizes with what each holds fixed; it may have no rows."""
    by_name: dict[str, TableRow] = {}
    for method in context.methods:
        for name in context.record["methods"][method]["sizes"]:
            found = _values(context, method, name)
            if found and name not in by_name:
                step = context.record["steps"].get(found[-1][1].value.get("step", ""))
                held = []
                if step and "holding" in step:
                    held.append(Span(context.text(step["holding"]), "quiet"))
                by_name[name] = TableRow([*_cells(context, name, found), held])
    rows = list(by_name.values())
    amounts = [plain_text(row.cells[2], context.language) for row in rows]
    for row in _coupled_limits(context):
        # Beside a lone size, a coupled limit that equals it would say nothing.
        if amounts != [plain_text(row.cells[2], context.language)]:
            rows.append(row)
    return _table(context, "sizes", [*_columns(context), context.column("held_fixed", 60)], rows)


def _table(context: ReportContext, key: str, columns: list[Column], rows: list[TableRow]) -> Table:
    if not rows:
        return Table([], [], [])  # which takes no number
    if not context.cases.rows():  # else each line says where it was found
        key = context.cases.caption_key(key)
    return context.numbering.table(context.say(key), columns, rows)


def _columns(context: ReportContext) -> list[Column]:
    return [
        context.column("quantity", 52),
        context.column("symbol", 9),
        context.column("value", 24 if len(context.cases) > 1 else 16, numeric=True),
        context.column("worst_row", 20),
    ]


def _values(context: ReportContext, method: str, name: str) -> list[tuple[PrintedCase, Entry]]:
    """Returns the values in all cases, or at the method's governing row, in rising order."""
    places = context.places_of(method)
    if places and places[0].parent:
        places = places[:1]
    found = []
    for place in places:
        found += [(place, entry) for entry in place.entries(name) if not entry.is_blank]
    return sorted(found, key=lambda pair: _magnitude(pair[1].value["value"]))


def _cells(
    context: ReportContext, name: str, found: list[tuple[PrintedCase, Entry]]
) -> list[Inlines]:
    quantities = context.quantities
    ends = []
    for place, entry in (found[0], found[-1]):
        ends.append(quantities.by_complement(place, name) or quantities.amount(entry))
    place = found[0][0]
    where = [context.cases.place_name(place)] if place.parent else []
    return [quantities.label(name), [quantities.symbol(name)], _range(context, *ends), where]


def _coupled_limits(context: ReportContext) -> Iterator[TableRow]:
    """Yields a row for each size at which all checks hold with every stress recomputed."""
    for title, comparison in context.record["comparisons"].items():
        name = comparison["coupled"]
        limits = list(filter(None, (hardest_limit(case, title) for case in context.cases)))
        if name and limits:
            limits.sort(key=lambda found: _magnitude(found[0]["value"]))
            ends = [coupled_limit(context, *limits[index], name) for index in (0, -1)]
            cells: list[Inlines] = [
                context.phrase("coupled_size", label=context.quantities.label(name)),
                [context.quantities.symbol(name)],
                _range(context, *ends),
                [],
                [Span([context.say("nothing_held")], "quiet")],
            ]
            yield TableRow(cells, strong=True)


def _range(context: ReportContext, least: Inlines, most: Inlines) -> Inlines:
    """Returns two amounts as a range, with their unit once."""
    if plain_text(least, context.language) == plain_text(most, context.language):
        return most
    if least[1:] == most[1:]:
        least = least[:1]
    return [*least, " … ", *most]


def _magnitude(value: float | str | None) -> float:
    """Returns the value for sorting; infinity for one that is no number."""
    return math.inf if value is None or isinstance(value, str) else value
