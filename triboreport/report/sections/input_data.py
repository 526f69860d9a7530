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
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.pen import Pen, joined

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
            pen.column("case", 11 if pen.numbers_cases else 16),
            pen.column("as_typed", 16, numeric=True),
            pen.column("as_used", 18, numeric=True),
            pen.column("origin", 19),
        ]
        yield pen.table(pen.say("input_data"), columns, rows)
    if any(value.get("inherited") for case in pen.cases for value in case.data["values"].values()):
        yield Paragraph([pen.say("inherited")], "source")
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


def _remarks(pen: Pen, entry: Entry) -> list[Inline]:
    value = entry.value
    remarks = [
        "material" in value and pen.say("of_material", name=value["material"]),
        value.get("hidden") and pen.say("hidden_row"),
        "source" in value and pen.say("users_source", text=value["source"]),
        value.get("note"),
    ]
    text = "\n".join(remark for remark in remarks if isinstance(remark, str))
    return [Span([text], "quiet")] if text else []


def _rows(pen: Pen, name: str) -> Iterator[TableRow]:
    """One for each place that the cases take this input from."""
    places: dict[tuple[object, ...], list[PrintedCase]] = {}
    for case in pen.cases:
        if (value := case.data["values"].get(name)) and value["origin"] != "computed":
            places.setdefault((value["origin"], value.get("cell"), value["value"]), []).append(case)
    for at, cases in enumerate(places.values()):
        entry = cases[0].entry(name)
        cells: list[Inlines] = [
            joined(filter(None, [[] if at else pen.label(name), _remarks(pen, entry)]), "\n"),
            [pen.symbol(name)],
            _which_cases(pen, name, cases),
            _typed(pen, entry),
            _used(pen, entry),
            origin(pen, entry),
        ]
        yield TableRow(cells, "" if at else f"q-{name}")


def _which_cases(pen: Pen, name: str, cases: list[PrintedCase]) -> Inlines:
    """A star marks a case whose own cell is empty."""
    stars = ["*" * case.entry(name).value.get("inherited", False) for case in cases]
    if len(pen.cases) == 1:
        return stars if any(stars) else []
    if len(cases) == len(pen.cases):
        return [pen.say("all_cases") + max(stars)]
    return [", ".join(pen.case_tag(case) + star for case, star in zip(cases, stars, strict=True))]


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
