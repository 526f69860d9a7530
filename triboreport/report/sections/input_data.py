"""Every input as typed and as used, with the place that it came from."""

import re
from collections.abc import Iterator

from triboreport.report.document import (
    Block,
    Column,
    Inline,
    Inlines,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
)
from triboreport.report.pen import Entry, Pen, PrintedCase, joined

_MACHINE_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[-+]?\d+)?", re.IGNORECASE)
_MOST_COLUMNS = 4


def section(pen: Pen) -> Iterator[Block]:
    yield pen.heading(pen.say("input_data"))
    yield Paragraph([pen.say("input_lead")], "lead")
    names = [name for name in pen.record["quantities"] if is_input(pen, name)]
    names.sort(key=lambda name: _place_in_workbook(pen, name))
    tables = {name: pen.record["quantities"][name].get("table") for name in names}
    if rows := [row for name in names if not tables[name] for row in _rows(pen, name)]:
        columns = [
            pen.column("quantity", 42),
            pen.column("symbol", 9),
            pen.column("case", 16),
            pen.column("as_typed", 16, numeric=True),
            pen.column("as_used", 18, numeric=True),
            pen.column("origin", 19),
        ]
        yield pen.table(pen.say("input_data"), columns, rows)
    for table in pen.record["tables"]:
        listed = [name for name in names if tables[name] == table]
        for start in range(0, len(listed), _MOST_COLUMNS):
            yield _table(pen, table, listed[start : start + _MOST_COLUMNS])


def is_input(pen: Pen, name: str) -> bool:
    return any(e.value["origin"] != "computed" for case in pen.cases for e in case.entries(name))


def _place_in_workbook(pen: Pen, name: str) -> tuple[bool, str, int]:
    """Orders inputs as a checker finds them in the workbook, and those from elsewhere last."""
    cells = (entry.value.get("cell", "") for case in pen.cases for entry in case.entries(name))
    found = re.fullmatch(r"(.*)![A-Z]+(\d+)", next(filter(None, cells), ""))
    return (False, found[1], int(found[2])) if found else (True, "", 0)


def row_name(pen: Pen, table: str, row: int) -> str:
    return pen.record["tables"][table]["rows"][row] or pen.say("row", number=row + 1)


def origin(pen: Pen, entry: Entry) -> list[Inline]:
    value = entry.value
    if "cell" in value and value["origin"] == "cell":
        return [Span([value["cell"]], "code")]
    words: list[Inline] = [pen.say(f"origin_{value['origin']}")]
    if sources := value.get("uses"):
        words += [" (", *joined([pen.symbol(name)] for name in sources), ")"]
    return words


def _typed(pen: Pen, entry: Entry) -> list[Inline]:
    typed = entry.value.get("typed", "")
    number = Number(typed, f"{entry.ref}/typed") if _MACHINE_NUMBER.fullmatch(typed) else typed
    return pen.with_unit([number], entry.value.get("typed_unit", "")) if typed else []


def _used(pen: Pen, entry: Entry) -> list[Inline]:
    if "shown_base" not in entry.value:
        return pen.figure(entry)
    number = Number(entry.value["shown_base"], f"{entry.ref}/shown_base")
    return pen.with_unit([number], pen.unit(entry.name, base=True))


def _remarks(pen: Pen, entry: Entry, inheritors: list[str]) -> list[Inline]:
    value = entry.value
    remarks = [
        "material" in value and pen.say("of_material", name=value["material"]),
        value.get("hidden") and pen.say("hidden_row"),
        inheritors and pen.say("inherited", names="; ".join(inheritors)),
        "source" in value and pen.say("users_source", text=value["source"]),
        value.get("note"),
    ]
    text = "\n".join(remark for remark in remarks if isinstance(remark, str))
    return [Span(["\n" + text], "quiet")] if text else []


def _rows(pen: Pen, name: str) -> Iterator[TableRow]:
    def place(case: PrintedCase) -> tuple[object, ...] | None:
        value = case.data["values"].get(name)
        if not value or value["origin"] == "computed":
            return None
        return value["origin"], value.get("cell"), value["value"]

    for at, (names, case) in enumerate(pen.alike(place)):
        entry = case.entry(name)
        inheritors = [
            other.name
            for other in pen.cases
            if place(other) == place(case) and other.entry(name).value.get("inherited")
        ]
        everywhere = len(inheritors) == len(pen.cases) - 1 > 0
        remarks = _remarks(pen, entry, [pen.say("other_cases")] if everywhere else inheritors)
        cells: list[Inlines] = [
            [*([] if at else pen.label(name)), *remarks],
            [pen.symbol(name)],
            [names] if names else [],
            _typed(pen, entry),
            _used(pen, entry),
            origin(pen, entry),
        ]
        yield TableRow(cells, "" if at else f"q-{name}")


def _table(pen: Pen, table: str, names: list[str]) -> Table:
    """A table of the workbook, which all cases share."""
    columns = [next(filter(None, (case.entries(name) for case in pen.cases))) for name in names]
    rows = []
    for row, entries in enumerate(zip(*columns, strict=True)):
        cells: list[list[Inline]] = [[row_name(pen, table, row)]]
        for entry in entries:
            converted = pen.unit(entry.name, base=True) or entry.value.get("typed_unit")
            as_typed = _typed(pen, entry) if converted else []
            details = joined(filter(None, [as_typed, origin(pen, entry)]))
            cells.append([*_used(pen, entry), Span(["\n", *details], "quiet")])
        rows.append(TableRow(cells))
    headings = [
        Column([Span(pen.label(name), anchor=f"q-{name}"), " ", pen.symbol(name)], "right")
        for name in names
    ]
    caption = pen.text(pen.record["tables"][table]["label"])
    return pen.table(caption, [pen.column("row_heading", 1), *headings], rows)
