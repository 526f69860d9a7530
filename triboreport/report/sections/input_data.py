"""Every input as typed and as used, with the place that it came from."""

import re
from collections.abc import Iterator

from triboreport.report.context import ReportContext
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
from triboreport.report.inlines import joined, with_unit

_MACHINE_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[-+]?\d+)?", re.IGNORECASE)
_MAX_COLUMNS = 4


def section(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("input_data"))
    yield Paragraph([context.say("input_lead")], "lead")
    names = [name for name in context.record["quantities"] if is_input(context, name)]
    names.sort(key=lambda name: _place_in_workbook(context, name))
    tables = {name: context.record["quantities"][name].get("table") for name in names}
    if rows := [row for name in names if not tables[name] for row in _rows(context, name)]:
        columns = [
            context.column("quantity", 42),
            context.column("symbol", 9),
            context.column("case", 11 if context.cases.are_numbered else 16),
            context.column("as_typed", 16, numeric=True),
            context.column("as_used", 18, numeric=True),
            context.column("origin", 19),
        ]
        yield context.numbering.table(context.say("input_data"), columns, rows)
    if any(
        value.get("inherited") for case in context.cases for value in case.data["values"].values()
    ):
        yield Paragraph([context.say("inherited")], "source")
    for table in context.record["tables"]:
        listed = [name for name in names if tables[name] == table]
        for start in range(0, len(listed), _MAX_COLUMNS):
            yield _table(context, table, listed[start : start + _MAX_COLUMNS])


def is_input(context: ReportContext, name: str) -> bool:
    return any(
        e.value["origin"] != "computed" for case in context.cases for e in case.entries(name)
    )


def _place_in_workbook(context: ReportContext, name: str) -> tuple[bool, str, int]:
    """Orders inputs as a checker finds them in the workbook, and those from elsewhere last."""
    cells = (entry.value.get("cell", "") for case in context.cases for entry in case.entries(name))
    found = re.fullmatch(r"(.*)![A-Z]+(\d+)", next(filter(None, cells), ""))
    return (False, found[1], int(found[2])) if found else (True, "", 0)


def row_name(context: ReportContext, table: str, row: int) -> str:
    return context.record["tables"][table]["rows"][row] or context.say("row", number=row + 1)


def origin(context: ReportContext, entry: Entry) -> list[Inline]:
    value = entry.value
    if "cell" in value and value["origin"] == "cell":
        return [Span([value["cell"]], "code")]
    words: list[Inline] = [context.say(f"origin_{value['origin']}")]
    if sources := value.get("uses"):
        words += [" (", *joined([context.quantities.symbol(name)] for name in sources), ")"]
    return words


def _typed(context: ReportContext, entry: Entry) -> list[Inline]:
    typed = entry.value.get("typed", "")
    number = Number(typed, f"{entry.ref}/typed") if _MACHINE_NUMBER.fullmatch(typed) else typed
    return with_unit([number], entry.value.get("typed_unit", "")) if typed else []


def _used(context: ReportContext, entry: Entry) -> list[Inline]:
    if "shown_base" not in entry.value:
        return context.quantities.number(entry)
    number = Number(entry.value["shown_base"], f"{entry.ref}/shown_base")
    return with_unit([number], context.quantities.unit(entry.name, base=True))


def _remarks(context: ReportContext, entry: Entry) -> list[Inline]:
    value = entry.value
    remarks = [
        "material" in value and context.say("of_material", name=value["material"]),
        value.get("hidden") and context.say("hidden_row"),
        "source" in value and context.say("users_source", text=value["source"]),
        value.get("note"),
    ]
    text = "\n".join(remark for remark in remarks if isinstance(remark, str))
    return [Span([text], "quiet")] if text else []


def _rows(context: ReportContext, name: str) -> Iterator[TableRow]:
    """One for each place that the cases take this input from."""
    places: dict[tuple[object, ...], list[PrintedCase]] = {}
    for case in context.cases:
        if (value := case.data["values"].get(name)) and value["origin"] != "computed":
            places.setdefault((value["origin"], value.get("cell"), value["value"]), []).append(case)
    for at, cases in enumerate(places.values()):
        entry = cases[0].entry(name)
        cells: list[Inlines] = [
            joined(
                filter(
                    None, [[] if at else context.quantities.label(name), _remarks(context, entry)]
                ),
                "\n",
            ),
            [context.quantities.symbol(name)],
            _which_cases(context, name, cases),
            _typed(context, entry),
            _used(context, entry),
            origin(context, entry),
        ]
        yield TableRow(cells, "" if at else f"q-{name}")


def _which_cases(context: ReportContext, name: str, cases: list[PrintedCase]) -> Inlines:
    """A star marks a case whose own cell is empty."""
    stars = ["*" * case.entry(name).value.get("inherited", False) for case in cases]
    if len(context.cases) == 1:
        return stars if any(stars) else []
    if len(cases) == len(context.cases):
        return [context.say("all_cases") + max(stars)]
    return [
        ", ".join(context.cases.tag(case) + star for case, star in zip(cases, stars, strict=True))
    ]


def _table(context: ReportContext, table: str, names: list[str]) -> Table:
    """A table of the workbook, which all cases share."""
    columns = [next(filter(None, (case.entries(name) for case in context.cases))) for name in names]
    rows = []
    for row, entries in enumerate(zip(*columns, strict=True)):
        cells: list[list[Inline]] = [[row_name(context, table, row)]]
        for entry in entries:
            converted = context.quantities.unit(entry.name, base=True) or entry.value.get(
                "typed_unit"
            )
            as_typed = _typed(context, entry) if converted else []
            details = joined(filter(None, [as_typed, origin(context, entry)]))
            cells.append([*_used(context, entry), Span(["\n", *details], "quiet")])
        rows.append(TableRow(cells))
    headings = [
        Column(
            [
                Span(context.quantities.label(name), anchor=f"q-{name}"),
                " ",
                context.quantities.symbol(name),
            ],
            "right",
        )
        for name in names
    ]
    caption = context.text(context.record["tables"][table]["label"])
    return context.numbering.table(caption, [context.column("row_heading", 1), *headings], rows)
