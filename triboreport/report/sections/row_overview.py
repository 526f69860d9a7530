"""The summary's table of rows, such as a shaft's sections and bearings and what governs each."""

from collections import Counter
from collections.abc import Iterator, Sequence

from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Column, Inlines, Paragraph, Span, Table, TableRow
from triboreport.report.entries import PrintedCase, worst_of
from triboreport.report.inlines import NO_BREAK, as_cell, joined

_MAX_TITLED_METHODS = 5
_MAX_ROWS_OF_PART = 4
_GOVERNS = "►"


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yield the table and its key; nothing unless some check is made at rows."""
    cases = context.cases
    places = cases.by_location(row for row in cases.rows() if row.own_checks)
    places.pop((), None)
    if any(row.is_part for row in cases.worst.all_rows):
        yield from _by_part(context, places)
    elif places:
        yield from _by_method(context, places)


def _governing_row(context: ReportContext) -> PrintedCase | None:
    check = context.cases.worst.data["governing"]
    return context.cases.worst.place_of(check) if check else None


def _worst(places: list[PrintedCase], checks: Sequence[str] = ()) -> tuple[PrintedCase, str] | None:
    """Return the place and the check that are closest to failing, of some checks or of all."""
    found = [(row, c) for row in places for c in row.own_checks if c in checks or not checks]
    return max(found, key=lambda pair: pair[0].severity(pair[1]), default=None)


def _by_part(context: ReportContext, places: dict[Location, list[PrintedCase]]) -> Iterator[Table]:
    """Yield the table of what governs each part and each of its rows.

    Of a table with many rows, such as a shaft's sections, those that hold share the part's line.
    """
    cases, governing = context.cases, _governing_row(context)
    counts = Counter((location[:-1], location[-1][0]) for location in places)
    lines: dict[Location, list[PrintedCase]] = {}
    for location, alike in places.items():
        is_one_of_many = counts[location[:-1], location[-1][0]] > _MAX_ROWS_OF_PART
        holds = all(row.data["verdict"] != "fail" for row in alike)
        is_shared = len(location) > 1 and is_one_of_many and holds
        lines.setdefault(location[:-1] if is_shared else location, []).extend(alike)
    rows = []
    for location in sorted(lines, key=lambda each: (each[0], len(each))):
        worst = _worst(lines[location])
        assert worst
        row, check = worst
        cells: list[Inlines] = [
            [cases.location_name(cases.location(row))],
            context.checks.label(check),
            as_cell(cases.variant_name(row)),
            *context.checks.sides_with_unit(row, check),
            context.checks.utilisation(row, check),
            [context.checks.outcome(row, check)],
        ]
        rows.append(TableRow(cells, strong=governing in lines[location]))
    columns = [
        context.column("worst_row", 42),
        context.column("governing_check", 56),
        Column([cases.variant_heading], share=26),
        context.column("value", 18, numeric=True),
        context.column("limit", 18, numeric=True),
        context.column("utilisation", 17, numeric=True),
        context.column("result", 21),
    ]
    if rows:
        yield context.numbering.table(context.say("what_governs"), columns, rows, dense=True)


def _by_method(
    context: ReportContext, places: dict[Location, list[PrintedCase]]
) -> Iterator[Block]:
    """Yield the table of each method's utilisation at each place, and its key."""
    made = {check for alike in places.values() for row in alike for check in row.own_checks}
    methods = [m for m in context.methods if made.intersection(context.checks.of_method(m))]
    by_table: dict[str, list[TableRow]] = {}
    for location in sorted(places, key=lambda location: location[-1][1]):
        by_table.setdefault(location[-1][0], []).append(_line(context, places[location], methods))
    rows = []
    for table in dict.fromkeys(location[-1][0] for location in places):
        rows += [TableRow([context.text(context.record["tables"][table]["label"])])]
        rows += by_table[table]
    key = context.phrase("overview_key", mark=[_GOVERNS])
    headings = [context.method_title(method) for method in methods]
    if len(methods) > _MAX_TITLED_METHODS:
        letters = [chr(ord("A") + index) for index in range(len(methods))]
        meanings: list[Inlines] = []
        for letter, title in zip(letters, headings, strict=True):
            meanings.append([Span([letter], "strong"), f"{NO_BREAK}— {title}"])
        key += [" ", *joined(meanings, "; "), "."]
        headings = letters
    width = 24 if len(methods) <= _MAX_TITLED_METHODS else 13
    columns = [
        context.column("worst_row", 34),
        *[Column([heading], "right", width) for heading in headings],
        Column([context.cases.variant_heading], share=11 if context.cases.are_numbered else 20),
        context.column("verdict", 21),
    ]
    caption = context.say("overview_of_cases" if len(context.cases) > 1 else "overview")
    yield context.numbering.table(caption, columns, rows, dense=True)
    yield Paragraph(key, "source")


def _line(context: ReportContext, alike: list[PrintedCase], methods: list[str]) -> TableRow:
    """Return the line of one row, with each method at its worst case and level."""
    cases, governing = context.cases, _governing_row(context)
    cells: list[Inlines] = [[cases.where(alike[0])]]
    for method in methods:
        checks = context.checks.of_method(method)
        worst = _worst(alike, checks)
        number = context.checks.marked_utilisation(*worst) if worst else []
        if governing in alike and cases.worst.data["governing"] in checks:
            number = [Span([_GOVERNS, NO_BREAK, *number], "strong")]
        cells.append(number)
    row = worst_of(alike)
    tag = ", ".join(filter(None, [_case_tag(context, row), cases.level_name(row)]))
    cells += [as_cell(tag), [context.checks.verdict(row)]]
    return TableRow(cells, strong=governing in alike)


def _case_tag(context: ReportContext, place: PrintedCase) -> str:
    while place.parent:
        place = place.parent
    return context.cases.tag(place) if len(context.cases) > 1 else ""
