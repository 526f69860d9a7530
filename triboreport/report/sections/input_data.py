"""The section that lists every input as typed and as used, with its cell or origin."""

import re
from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inline,
    Inlines,
    Number,
    Paragraph,
    Span,
    TableRow,
)
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.inlines import joined, with_prefix, with_unit
from triboreport.report.sections import wide_tables

_MACHINE_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[-+]?\d+)?", re.IGNORECASE)
_CELL = re.compile(r"(?:(.*)!)?([A-Z]+)(\d+)")
_NOT_INPUTS = ("computed", "row", "blank")


def section(context: ReportContext) -> Iterator[Block]:
    """Yield the heading, the table of single values, and the workbook's tables."""
    yield context.numbering.heading(context.say("input_data"))
    units = context.say(f"units_{context.units}")
    yield Paragraph([context.say("input_lead", units=units)], "lead")
    names = sorted(input_names(context), key=lambda name: _workbook_order(context, name))
    rows: list[TableRow] = []
    by_table: dict[str, list[str]] = {}
    for name in names:
        table = context.record["quantities"][name].get("table")
        if table:
            by_table.setdefault(table, []).append(name)
        else:
            rows += _rows(context, name)
    columns = [
        context.column("quantity", 46),
        context.column("symbol", 9),
        context.column("case", 11 if context.cases.are_numbered else 16),
        context.column("as_typed", 16, numeric=True),
        context.column("as_used", 18, numeric=True),
        context.column("origin", 21),
    ]
    if rows:
        yield context.numbering.table(context.say("input_data"), columns, rows)
    yield from _footnotes(context, names)
    for table, listed in by_table.items():
        yield from _tables(context, table, listed)


def _footnotes(context: ReportContext, names: list[str]) -> Iterator[Block]:
    is_inherited = False
    for name in names:
        is_inherited |= any(entry.value.get("inherited") for _, entry in _given(context, name))
    if is_inherited:
        yield Paragraph([context.say("inherited")], "source")
    for catalogue in context.record.get("catalogues", {}):
        yield Paragraph(catalogue_note(context, catalogue), "note")


def input_names(context: ReportContext) -> list[str]:
    """Return the quantities that this section lists: those given or left at their default."""
    return [name for name in context.record["quantities"] if is_input(context, name)]


def is_input(context: ReportContext, name: str) -> bool:
    """Return whether the quantity is given, or has its default, in any case or at any row."""
    names_rows = context.record["quantities"][name].get("names_rows")
    return not names_rows and next(_given(context, name), None) is not None


def _given(context: ReportContext, name: str) -> Iterator[tuple[PrintedCase, Entry]]:
    """Yield each case with its given values, or else with those of its first such row."""
    for case in context.cases:
        for place in [case, *case.all_rows]:
            entries = [e for e in place.entries(name) if e.value["origin"] not in _NOT_INPUTS]
            if entries and _is_idle_default(place, entries[0]):
                continue
            for entry in entries:
                yield case, entry
            if entries:
                break


def _values_at_rows(place: PrintedCase, name: str) -> list[Entry]:
    return [row.entries(name)[0] for row in place.all_rows if name in row.data["values"]]


def _is_idle_default(place: PrintedCase, entry: Entry) -> bool:
    """Return whether it is a default in place of which each row has a value of its own."""
    if entry.value["origin"] != "default":
        return False
    at_rows = _values_at_rows(place, entry.name)
    return bool(at_rows) and all(each.value["origin"] != "default" for each in at_rows)


def _differs_by_row(case: PrintedCase, entry: Entry) -> bool:
    """Return whether it is a default that some row does not have."""
    others = _values_at_rows(case, entry.name) if entry.value["origin"] == "default" else []
    return any(each.value["value"] != entry.value["value"] for each in others)


def _workbook_order(context: ReportContext, name: str) -> tuple[bool, str, int, str]:
    """Return a sort key: the order of the workbook's cells, and other inputs last."""
    for case in context.cases:
        for entry in case.entries(name):
            found = _CELL.fullmatch(entry.value.get("cell", ""))
            if found:
                is_column = name in case.data["columns"]
                return False, found[1] or "", 0 if is_column else int(found[3]), found[2].rjust(3)
    return True, "", 0, ""


def catalogue_note(context: ReportContext, name: str) -> list[Inline]:
    """Return a catalogue's title, source and caution."""
    catalogue = context.record["catalogues"][name]
    note = context.phrase(
        "from_catalogue",
        label=context.text(catalogue["label"]),
        source=context.sources.cite(catalogue["source"]),
    )
    if catalogue.get("caution"):
        note += [" ", *context.text(catalogue["caution"])]
    return note


def origin(context: ReportContext, entry: Entry) -> list[Inline]:
    """Return the cell that a value was typed in, or else words for where it came from."""
    value = entry.value
    if "cell" in value and value["origin"] == "cell":
        return [Span([value["cell"]], "code")]
    words: list[Inline] = [context.say(f"origin_{value['origin']}")]
    if value.get("uses") and value["origin"] != "computed":
        words += [" (", *joined([context.quantities.symbol(name)] for name in value["uses"]), ")"]
    return words


def _typed(entry: Entry) -> list[Inline]:
    typed = entry.value.get("typed", "")
    if not typed or entry.value["origin"] == "catalogue":
        return []
    number = Number(typed, f"{entry.ref}/typed") if _MACHINE_NUMBER.fullmatch(typed) else typed
    return with_unit([number], entry.value.get("typed_unit", ""))


def _used(context: ReportContext, entry: Entry) -> list[Inline]:
    quantity = context.record["quantities"][entry.name]
    # Degrees, speeds and durations go into the lines as they are shown, with their factors.
    is_keyed_as_shown = quantity["shown_in"] == "deg" or quantity["base_unit"] in ("s", "1/s")
    if is_keyed_as_shown or "shown_base" not in entry.value:
        return context.quantities.amount(entry)
    number = Number(entry.value["shown_base"], f"{entry.ref}/shown_base")
    return with_unit([number], context.quantities.unit(entry.name, base=True))


def _remarks(context: ReportContext, entry: Entry) -> list[str]:
    value, remarks = entry.value, []
    if "material" in value:
        remarks.append(context.say("of_material", name=value["material"]))
    if value.get("hidden"):
        remarks.append(context.say("hidden_row"))
    if "source" in value:
        remarks.append(context.say("users_source", text=value["source"]))
    if "note" in value:
        remarks.append(value["note"])
    return remarks


def _rows(context: ReportContext, name: str) -> Iterator[TableRow]:
    """Yield a row for each cell or other origin that the cases take this input from."""
    by_origin: dict[tuple[object, ...], list[tuple[PrintedCase, Entry]]] = {}
    for case, entry in _given(context, name):
        key = entry.value["origin"], entry.value.get("cell"), entry.value["value"]
        by_origin.setdefault(key, []).append((case, entry))
    separator = " · " if context.is_compact else "\n"
    for index, uses in enumerate(by_origin.values()):
        entry = uses[0][1]
        description = [] if index else context.quantities.label(name)
        remarks = separator.join(_remarks(context, entry))
        if remarks:
            description.append(Span([separator + remarks if description else remarks], "quiet"))
        cells: list[Inlines] = [
            description,
            [context.quantities.symbol(name)],
            _which_cases(context, uses),
            _typed(entry),
            [context.say("differs_by_row")] if _differs_by_row(*uses[0]) else _used(context, entry),
            origin(context, entry),
        ]
        yield TableRow(cells, "" if index else f"q-{name}")


def _which_cases(context: ReportContext, uses: list[tuple[PrintedCase, Entry]]) -> Inlines:
    """Return the cases' tags, with a star for a case whose own cell is empty."""
    is_inherited = any(entry.value.get("inherited") for _, entry in uses)
    star = "*" if is_inherited else ""
    if len(context.cases) == 1:
        return list(star)
    if len(uses) == len(context.cases):
        return [context.say("all_cases") + star]
    tags = []
    for case, entry in uses:
        tag = context.cases.tag(case)
        tags.append(f"{tag}*" if entry.value.get("inherited") else tag)
    return [", ".join(tags)]


def _tables(context: ReportContext, table: str, names: list[str]) -> Iterator[Block]:
    """Yield a table of the workbook, with each column's unit and range of cells in its heading."""
    headings, columns = [], []
    zeros: list[Inlines] = []
    for name in names:
        by_case = {case: _cells_of(case, table, name) for case in context.cases}
        ranges = {_cell_range(cells) for cells in by_case.values() if cells}
        cell_range = ranges.pop() if len(ranges) == 1 else ""
        values = [entry.value for cells in by_case.values() for entry in cells.values()]
        is_default = all(value["origin"] == "default" for value in values)
        if is_default and not any(value["value"] for value in values):
            label = Span(context.quantities.label_in_sentence(name), anchor=f"q-{name}")
            zeros.append([label, " ", context.quantities.symbol(name)])
            continue
        heading: list[Inline] = [Span(context.quantities.label(name), anchor=f"q-{name}"), " "]
        heading += context.quantities.symbol_and_unit(name)
        if cell_range:
            heading += ["\n", Span([cell_range], "code")]
        headings.append(heading)
        columns.append(_column(context, by_case, bool(cell_range)))
    if materials := _materials(context, table, names):
        headings.insert(0, [context.say("material_of_row")])
        columns.insert(0, materials)
    rows = []
    for row in sorted({row for column in columns for row in column}):
        cells = [column.get(row, []) for column in columns]
        rows.append(TableRow([[context.cases.row_title(table, row)], *cells]))
    caption = context.text(context.record["tables"][table]["label"])
    if rows:
        yield from wide_tables.split(context, caption, headings, rows)
    if zeros:
        yield Paragraph(context.phrase("zero_by_default", names=joined(zeros, "; ")), "source")


def _materials(context: ReportContext, table: str, names: list[str]) -> dict[int, Inlines]:
    """Return the materials and designations from which each row takes values."""
    found: dict[int, dict[str, None]] = {}
    for case in context.cases:
        for name in names:
            for row, entry in _cells_of(case, table, name).items():
                if "material" in entry.value:
                    found.setdefault(row, {})[entry.value["material"]] = None
    return {row: ["; ".join(materials)] for row, materials in found.items()}


def _cells_of(case: PrintedCase, table: str, name: str) -> dict[int, Entry]:
    """Return a column by the rows of the whole table, wherever in the case its parts are read."""
    cells: dict[int, Entry] = {}
    for place in (case, *case.all_rows):
        for row, entry in enumerate(place.entries(name)):
            if entry.value["origin"] not in ("row", "blank"):
                cells.setdefault(place.table_row(table, row), entry)
    return cells


def _column(
    context: ReportContext, by_case: dict[PrintedCase, dict[int, Entry]], in_range: bool
) -> dict[int, Inlines]:
    """Return each row's cell: one value, or a line for each group of cases that has its own."""
    by_row: dict[int, dict[object, list[PrintedCase]]] = {}
    for case, entries in by_case.items():
        for row, entry in entries.items():
            key = entry.value["value"], entry.value.get("cell")
            by_row.setdefault(row, {}).setdefault(key, []).append(case)
    cells: dict[int, Inlines] = {}
    for row, groups in by_row.items():
        lines = []
        for cases in groups.values():
            content = _cell(context, by_case[cases[0]][row], in_range and len(groups) == 1)
            lines.append(with_prefix(context.cases.names(cases), content))
        cells[row] = joined(lines, "\n")
    return cells


def _cell(context: ReportContext, entry: Entry, in_range: bool) -> list[Inline]:
    used, typed = context.quantities.number(entry), _typed(entry)
    details = []
    if typed and not _is_used_as_typed(context, entry):
        details.append(typed)
    if not (in_range and entry.value["origin"] == "cell"):
        details.append(origin(context, entry))
    return [*used, Span(["\n", *joined(details)], "quiet")] if details else used


def _is_used_as_typed(context: ReportContext, entry: Entry) -> bool:
    """Return whether it is a choice, or the typed number and so in the typed unit."""
    typed = entry.value.get("typed", "")
    if "shown" not in entry.value:
        return True  # a choice, which is printed by its label
    is_number = bool(_MACHINE_NUMBER.fullmatch(typed))
    return is_number and float(typed) == float(entry.value["shown"])


def _cell_range(entries: dict[int, Entry]) -> str:
    """Return the range of a column's cells; nothing unless they lie one below another."""
    starts = set()
    for row, entry in entries.items():
        if entry.value["origin"] == "cell":
            found = _CELL.fullmatch(entry.value.get("cell", ""))
            if not found:
                return ""
            starts.add((found[1], found[2], int(found[3]) - row))
    if len(starts) != 1:
        return ""
    sheet, letters, first = starts.pop()
    ends = dict.fromkeys([min(entries), max(entries)])
    cells = ":".join(f"{letters}{first + end}" for end in ends)
    return f"{sheet}!\N{ZERO WIDTH SPACE}{cells}" if sheet else cells
