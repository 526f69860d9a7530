"""The summary's tables of each method's headline results and of the required sizes."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from triboreport.common.wording import placeholders
from triboreport.formula.tree import names_in
from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Column, Inlines, Span, Table, TableRow, plain_text
from triboreport.report.entries import Entry, PrintedCase, worst_of
from triboreport.report.inlines import as_cell
from triboreport.report.sections.calculation import row_tables
from triboreport.report.sections.comparison import coupled_limit, hardest_limit


def headline(context: ReportContext) -> Table:
    """Return the headline results that no other table of the summary gives; it may be empty."""
    methods = context.record["methods"]
    listed: set[str] = set()
    for described in methods.values():
        listed.update(described["sizes"])
    for check in context.record["checks"]:
        case = context.cases.worst_for(check)
        if case.severity(check) >= 0:
            sides = context.checks.printed(case, check), context.checks.comparison(check)
            listed.update(names_in(*sides))
    rows: dict[str, TableRow] = {}
    for method in context.main_methods:
        for name in methods[method].get("headline", []):
            found = _values(_places_for(context, method, name), name)
            if found and name not in rows and name not in listed:
                rows[name] = TableRow(_cells(context, name, found))
    return _table(context, "headline", _columns(context), list(rows.values()))


def headline_columns(context: ReportContext) -> Iterator[Table]:
    """Yield a table for each table that has headline results among its columns."""
    quantities = context.record["quantities"]
    for method in filter(context.places_of, context.methods):
        by_table: dict[str, list[str]] = {}
        place = worst_of(context.places_of(method))
        for name in context.record["methods"][method].get("headline", []):
            if name in place.data["columns"]:
                by_table.setdefault(quantities[name]["table"], []).append(name)
        for table, names in by_table.items():
            caption = context.text(context.record["tables"][table]["label"])
            if where := context.cases.place_name(place):
                caption.append(f" ({where})")
            headings = []
            for name in names:
                symbol = context.quantities.symbol_and_unit(name)
                headings.append([*context.quantities.label(name), " ", *symbol])
            for each in row_tables.of_columns(context, [place], names, caption, headings):
                yield replace(each, width=1)


def sizes(context: ReportContext) -> Table:
    """Return the required sizes with what each holds fixed; it may have no rows.

    Of the methods' answers to one question, only the one that governs is given.
    """
    rows, compared = [], set()
    all_sizes = {name for each in context.record["methods"].values() for name in each["sizes"]}
    for title in context.record["comparisons"]:
        places = [
            place for place in context.cases.with_rows() if title in place.data["comparisons"]
        ]
        names = {r["quantity"] for p in places for r in p.data["comparisons"][title]["rows"]}
        if not names.isdisjoint(all_sizes):
            compared |= names
            rows += [_governing_size(context, title, alike) for alike in _by_part(context, places)]
    for method in context.methods:
        for name in context.record["methods"][method]["sizes"]:
            for places in (
                [] if name in compared else _by_part(context, _places_for(context, method, name))
            ):
                found = _values(places, name)
                if found:
                    held = _held(context, found[-1][1])
                    asker = [context.method_title(method)] if context.record["comparisons"] else []
                    rows.append(TableRow([*_cells(context, name, found), asker, held]))
            compared.add(name)
    columns = [*_columns(context), context.column("asked_by", 36), context.column("held_fixed", 50)]
    return _table(context, "sizes", columns, rows)


def _places_for(context: ReportContext, method: str, name: str) -> list[PrintedCase]:
    """Return the places at which a result speaks for the whole service.

    A life at one level does not: its check is made over all levels instead.
    """
    serves = []
    for check in context.checks.of_method(method):
        names = names_in(context.checks.comparison(check))
        for remedy in context.record["checks"][check]["remedies"]:
            names += placeholders(remedy)
        serves += [check] if name in names else []
    places = []
    for place in context.places_of(method):
        is_made = set(serves) & set(context.checks.made_in([place]))
        if is_made or not (serves and place.variant.is_level):
            places.append(place)
    return places


def _by_part(context: ReportContext, places: Iterable[PrintedCase]) -> list[list[PrintedCase]]:
    by_owner: dict[Location, list[PrintedCase]] = {}
    for place in places:
        location = context.cases.location(place)
        by_owner.setdefault(location if place.is_part else location[:-1], []).append(place)
    return [by_owner[owner] for owner in sorted(by_owner)]


def _held(context: ReportContext, entry: Entry) -> Inlines:
    step = context.record["steps"].get(entry.value.get("step", ""))
    return [Span(context.text(step["holding"]), "quiet")] if step and "holding" in step else []


def _governing_size(context: ReportContext, title: str, places: list[PrintedCase]) -> TableRow:
    """Return the hardest answer to a question, at the row that has the least to spare."""
    comparison, quantities = context.record["comparisons"][title], context.quantities
    sign, actual = -1 if comparison.get("governs") == "smallest" else 1, comparison["coupled"]

    def answer(place: PrintedCase) -> Entry:
        return place.entry(place.data["comparisons"][title]["governing"])

    def hardness(place: PrintedCase) -> float:
        coupled = hardest_limit(place, title)
        value = coupled[0]["value"] if coupled else answer(place).value["value"]
        return sign * value if isinstance(value, int | float) else math.inf

    def need(place: PrintedCase) -> float:
        present = place.find(actual or "")
        if present and isinstance(present.value["value"], float) and present.value["value"] > 0:
            return hardness(place) / present.value["value"]
        return place.severity(place.data["governing"])

    location = context.cases.location(max(places, key=need))
    place = max(context.cases.by_location(places)[location], key=hardness)
    compared, entry = place.data["comparisons"][title], answer(place)
    method = next(row["method"] for row in compared["rows"] if row["quantity"] == entry.name)
    label, symbol = quantities.label(entry.name), quantities.symbol(entry.name)
    amount, held = quantities.amount(entry), _held(context, entry)
    if actual and (coupled := hardest_limit(place, title)):
        limit = coupled_limit(context, *coupled, actual)
        if plain_text(limit, context.language) != plain_text(amount, context.language):
            label = context.phrase("coupled_size", label=quantities.label(actual))
            symbol, amount, method = quantities.symbol(actual), limit, compared["coupled_governing"]
            held = [Span([context.say("nothing_held")], "quiet")]
    where = as_cell(context.cases.place_name(place))
    return TableRow([label, [symbol], amount, where, [context.method_title(method)], held])


def _table(context: ReportContext, key: str, columns: list[Column], rows: list[TableRow]) -> Table:
    if not rows:
        return Table([], [], [])  # which takes no number
    if not context.cases.rows():  # else each line says where it was found
        key = context.cases.caption_key(key)
    return context.numbering.table(context.say(key), columns, rows)


def _columns(context: ReportContext) -> list[Column]:
    return [
        context.column("quantity", 46),
        context.column("symbol", 9),
        context.column("value", 24 if len(context.cases) > 1 else 16, numeric=True),
        context.column("worst_row", 28),
    ]


def _values(places: Sequence[PrintedCase], name: str) -> list[tuple[PrintedCase, Entry]]:
    """Return a single value in all cases, or at the first row that has it, in rising order."""
    found = [(place, place.entry(name)) for place in places if name in place.data["values"]]
    if found and found[0][0].parent:
        found = found[:1]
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


def _range(context: ReportContext, least: Inlines, most: Inlines) -> Inlines:
    """Return two amounts as a range, with their unit once."""
    if plain_text(least, context.language) == plain_text(most, context.language):
        return most
    if least[1:] == most[1:]:
        least = least[:1]
    return [*least, " … ", *most]


def _magnitude(value: float | str | None) -> float:
    """Return the value for sorting; infinity for one that is no number."""
    return math.inf if value is None or isinstance(value, str) else value
