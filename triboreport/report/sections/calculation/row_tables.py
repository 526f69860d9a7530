"""Tables of every row's values, which follow the formulas that are worked for some rows."""

from collections.abc import Iterator, Sequence

from triboreport.formula.tree import names_in
from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines, Table, TableRow, plain_text
from triboreport.report.entries import Entry, PrintedCase, worst_of
from triboreport.report.sections import wide_tables
from triboreport.report.sections.calculation.shares import Share


def of_columns(
    context: ReportContext,
    places: Sequence[PrintedCase],
    names: Sequence[str],
    caption: Inlines = (),
    headings: Sequence[Inlines] = (),
) -> Iterator[Table]:
    """Yield the values of some columns of one table, once for each place at which they differ."""
    table = context.record["quantities"][names[0]]["table"]

    def values(place: PrintedCase) -> str:
        return repr([[entry.value["value"] for entry in place.entries(name)] for name in names])

    groups = context.cases.grouped(values, places, context.cases.location(places[0]))
    rows = []
    for title, place in groups:
        if len(groups) > 1:
            rows.append(TableRow([[title]]))
        for row in range(max(len(place.entries(name)) for name in names)):
            cells = [number(context, place, name, row) for name in names]
            if any(cells):
                title = context.cases.row_title(table, place.table_row(table, row))
                rows.append(TableRow([[title], *cells]))
    caption = caption or context.text(context.record["tables"][table]["label"])
    headings = headings or [context.quantities.symbol_and_unit(name) for name in names]
    if rows:
        yield from wide_tables.split(context, caption, headings, rows)


def terms_across_rows(context: ReportContext, place: PrintedCase, name: str) -> Iterator[Table]:
    """Yield the terms of a column that is gathered across rows, such as a sum over levels."""
    entries = place.entries(name)
    steps = [context.record["steps"].get(entry.value.get("step", "")) for entry in entries]
    step = next((step for step in steps if step and "across" in step), None)
    if not step:
        return
    quantities, table = context.quantities, context.record["quantities"][name]["table"]
    terms = [dict(place.gathered(name, step["gather"], row)) for row in range(len(entries))]
    sources = list(dict.fromkeys(source for of_row in terms for source in of_row))
    pairs = zip(entries, terms, strict=True)
    if all(term.value["value"] == own.value["value"] for own, of in pairs for term in of.values()):
        return  # the same at every level
    rows = []
    for row, entry in enumerate(entries):
        cells = [quantities.number(terms[row][s]) if s in terms[row] else [] for s in sources]
        if not entry.is_blank:
            title = context.cases.row_title(table, place.table_row(table, row))
            rows.append(TableRow([[title], *cells, quantities.number(entry)]))
    names = [context.cases.level_name(each) or context.cases.where(each) for each in sources]
    caption = context.phrase(
        f"across_{step['across']}",
        label=quantities.label(name),
        term=quantities.symbol_and_unit(step["gather"]),
    )
    headings: list[Inlines] = [*([each] for each in names), quantities.symbol_and_unit(name)]
    yield from wide_tables.split(context, caption, headings, rows)


def columns_of_method(context: ReportContext, share: Share, names: Sequence[str]) -> list[str]:
    """Return a method's results, and what its rows supply, that differ between the rows."""
    described, places = context.record["methods"][share.method], share.places
    wanted = {*described["results"], *described["sizes"], *described.get("headline", [])}
    for check in share.checks:
        wanted.update(names_in(context.checks.comparison(check)))
    chosen = []
    for name in names:
        origins = {entry.value["origin"] for place in places for entry in place.entries(name)}
        if name in context.printing.hidden_names or not (name in wanted or "row" in origins):
            continue
        if len({plain_text(number(context, row, name), context.language) for row in places}) > 1:
            chosen.append(name)
    return chosen


def of_method(
    context: ReportContext, share: Share, names: Sequence[str], within: Location
) -> Iterator[Table]:
    """Yield these values and a method's utilisations at each row, in its worst case and level."""
    cases, places = context.cases, share.places
    checks = [check for check in share.checks if any(check in place.own_checks for place in places)]
    governing = worst_of(places, checks)
    rows = []
    for alike in cases.by_location(places).values():
        row = worst_of(alike, checks)
        variant = cases.variant_name(row) if len(alike) > 1 else ""
        cells: list[Inlines] = [[cases.where(row, within)], [variant] if variant else []]
        cells += [number(context, row, name) for name in names]
        for check in checks:
            at = worst_of(alike, [check])
            cell = context.checks.marked_utilisation(at, check) if check in at.own_checks else []
            cells.append(
                [*cell, f" ({cases.variant_name(at)})"] if at is not row and cell else cell
            )
        rows.append(TableRow(cells, strong=row is governing))
    headings: list[Inlines] = [[cases.variant_heading]]
    headings += [context.quantities.symbol_and_unit(name) for name in names]
    for check in checks:
        symbol = context.quantities.symbol(names_in(context.checks.comparison(check))[0])
        by_symbol = context.phrase("utilisation_by", symbol=[symbol])
        is_one_of_several = len(share.checks) > 1
        headings.append(by_symbol if is_one_of_several else [context.say("utilisation")])
    caption = context.phrase("values_by_row", title=[context.method_title(share.method)])
    yield from wide_tables.split(context, caption, headings, rows)


def number(
    context: ReportContext, place: PrintedCase, name: str, row: int | None = None
) -> Inlines:
    """Return a value for a table's cell; nothing if the place has none."""
    entry = place.find(name, row)
    if entry is None or _is_result_of_whole(place, entry):
        return []
    step = context.record["steps"].get(entry.value.get("step", ""))
    if step and "gather" in step and "across" not in step:
        # The row knows the complement of a probability that was gathered from it.
        for source, gathered in place.gathered(name, step["gather"], row):
            if gathered.name in source.data["values"]:
                return number(context, source, gathered.name)
    return context.quantities.by_complement(place, name, row) or context.quantities.number(entry)


def _is_result_of_whole(place: PrintedCase, entry: Entry) -> bool:
    """Return whether a row that has no such result found that of what it belongs to."""
    is_inherited = entry.name not in place.data["values"] and "/columns/" not in entry.ref
    return is_inherited and (entry.value["origin"] == "computed" or "computed" in entry.value)
