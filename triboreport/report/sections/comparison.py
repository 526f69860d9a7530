"""The methods side by side, and the cases side by side."""

from collections.abc import Iterator, Sequence

from triboreport.record.types import ComparisonRow, Coupled
from triboreport.report.document import (
    Block,
    Column,
    Inline,
    Inlines,
    Number,
    Paragraph,
    Table,
    TableRow,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.pen import DASH, Pen
from triboreport.report.sections import input_data

_CASES_ACROSS = 4


def section(pen: Pen) -> Iterator[Block]:
    has_methods = len(pen.record["methods"]) > 1 or any(
        _is_worth_a_table(case, name) for case in pen.cases for name in case.data["comparisons"]
    )
    if has_methods or len(pen.cases) > 1:
        yield pen.heading(pen.say("comparison"))
    if has_methods:
        yield from _methods(pen)
    if len(pen.cases) > 1:
        for start in range(0, len(pen.cases), _CASES_ACROSS):
            yield _cases(pen, pen.cases[start : start + _CASES_ACROSS])
        if pen.worst.data["governing"]:
            yield Paragraph([pen.say("case_governs", name=pen.worst.name)])


def _is_worth_a_table(case: PrintedCase, name: str) -> bool:
    compared = case.data["comparisons"].get(name)
    return compared is not None and len(compared["rows"]) + len(compared.get("others", ())) > 1


def _methods(pen: Pen) -> Iterator[Block]:
    cases = pen.cases if len(pen.cases) <= _CASES_ACROSS else [pen.worst]
    if len(cases) < len(pen.cases):
        yield Paragraph([pen.say("compared_for", name=pen.worst.name)], "lead")
    if len(pen.record["methods"]) > 1 and (governing := pen.worst.data["governing"]):
        yield _verdicts(pen, cases)
        title = pen.method_title(pen.record["checks"][governing]["method"])
        yield Paragraph([pen.say("method_governs", title=title)])
    for name, comparison in pen.record["comparisons"].items():
        if having := [case for case in cases if _is_worth_a_table(case, name)]:
            yield _answers(pen, name, having)
            rows = (row for case in having for row in case.data["comparisons"][name]["rows"])
            if comparison["coupled"] and any("coupled" in row for row in rows):
                symbol = pen.symbol(comparison["coupled"])
                yield Paragraph(pen.phrase("coupled_note", symbol=[symbol]), "source")
            compared = pen.worst.data["comparisons"].get(name)
            if compared and "coupled_governing" in compared:
                title = pen.method_title(compared["coupled_governing"])
                yield Paragraph([pen.say("coupled_governs", title=title)])


def _case_heading(pen: Pen, case: PrintedCase) -> list[TableRow]:
    return [TableRow([[pen.case_heading(case)]])] if len(pen.cases) > 1 else []


def _verdicts(pen: Pen, cases: Sequence[PrintedCase]) -> Table:
    rows = []
    for case in cases:
        rows += _case_heading(pen, case)
        for method in pen.record["methods"]:
            checks = [n for n, check in pen.record["checks"].items() if check["method"] == method]
            if check := max(checks, key=case.severity, default=None):
                cells: list[Inlines] = [
                    [pen.method_title(method)],
                    pen.check_label(check),
                    pen.utilisation(case, check),
                    [pen.outcome(case, check)],
                ]
                rows.append(TableRow(cells, strong=check == case.data["governing"]))
    columns = [
        pen.column("method", 35),
        pen.column("governing_check", 38),
        pen.column("utilisation", 13, numeric=True),
        pen.column("result", 15),
    ]
    return pen.table(pen.say("verdicts"), columns, rows)


def _answers(pen: Pen, name: str, cases: Sequence[PrintedCase]) -> Table:
    comparison = pen.record["comparisons"][name]
    rows = []
    for case in cases:
        rows += _case_heading(pen, case)
        compared = case.data["comparisons"][name]
        for at, row in enumerate(compared["rows"]):
            governs = row["quantity"] == compared["governing"]
            ref = f"{case.ref}/comparisons/{name}/rows/{at}"
            has_twin = sum(each["method"] == row["method"] for each in compared["rows"]) > 1
            cells: list[Inlines] = [
                pen.label(row["quantity"]) if has_twin else [pen.method_title(row["method"])],
                [pen.symbol(row["quantity"])],
                pen.amount(case.entry(row["quantity"])),
                *_ratios(row, ref, len(comparison["columns"]), bool(compared["baseline"])),
                coupled(pen, row.get("coupled"), f"{ref}/coupled", comparison["coupled"]),
                [pen.say("governs_mark")] if governs else [],
            ]
            rows.append(TableRow(cells, strong=governs))
        for method, limit in compared.get("others", {}).items():
            ref = f"{case.ref}/comparisons/{name}/others/{method}"
            blanks: list[Inlines] = [[]] * (3 + len(comparison["columns"]))
            found = coupled(pen, limit, ref, comparison["coupled"])
            rows.append(TableRow([[pen.method_title(method)], *blanks, found, []]))
    columns = [
        pen.column("method", 34),
        pen.column("symbol", 10),
        pen.column("value", 16, numeric=True),
        pen.column("against_traditional", 15, numeric=True),
        *(Column(pen.text(label), "right", 13) for label in comparison["columns"]),
        pen.column("coupled", 15, numeric=True),
        pen.column("remark", 14),
    ]
    return pen.table(pen.text(comparison["title"]), columns, rows)


def _ratios(row: ComparisonRow, ref: str, count: int, has_baseline: bool) -> list[Inlines]:
    if "ratio" not in row:
        return [[DASH] if has_baseline else []] * (count + 1)
    columns = enumerate(row["columns"])
    further = [[Number(text, f"{ref}/columns/{at}") if text else DASH] for at, text in columns]
    return [[Number(row["ratio"], f"{ref}/ratio")], *further]


def hardest_limit(case: PrintedCase, title: str) -> tuple[Coupled, str] | None:
    """The coupled limit that governs a comparison, with its JSON pointer."""
    if not (compared := case.data["comparisons"].get(title)):
        return None
    ref = f"{case.ref}/comparisons/{title}"
    limits = {m: (each, f"{ref}/others/{m}") for m, each in compared.get("others", {}).items()}
    for at, row in enumerate(compared["rows"]):
        if "coupled" in row:
            limits[row["method"]] = row["coupled"], f"{ref}/rows/{at}/coupled"
    return limits.get(compared.get("coupled_governing", ""))


def coupled(pen: Pen, limit: Coupled | None, ref: str, name: str | None) -> list[Inline]:
    if not (name and limit):
        return []
    if shown := limit.get("shown"):
        return pen.with_unit([Number(shown, f"{ref}/shown")], pen.unit(name))
    return [pen.say("absent_none")]


def _cases(pen: Pen, cases: Sequence[PrintedCase]) -> Table:
    def row_of(name: str) -> TableRow:
        values = (pen.figure(c.entry(name)) if name in c.data["values"] else [DASH] for c in cases)
        return TableRow([pen.label(name), pen.titled(name), *values])

    def varies(name: str) -> bool:
        found = {
            c.entry(name).value["value"] if name in c.data["values"] else () for c in pen.cases
        }
        return len(found) > 1

    present = [n for n in pen.record["quantities"] if any(n in c.data["values"] for c in pen.cases)]
    inputs = [name for name in present if input_data.is_input(pen, name) and varies(name)]
    wanted = {name for method in pen.record["methods"].values() for name in method["results"]}
    results = [name for name in present if name in wanted and name not in inputs and varies(name)]
    rows = []
    for key, names in (("inputs_that_differ", inputs), ("results_that_differ", results)):
        if names:
            rows += [TableRow([[pen.say(key)]]), *map(row_of, names)]
    if pen.record["checks"]:
        rows.append(TableRow([[pen.say("utilisation")]]))
    for check in pen.record["checks"]:
        outcomes = ([*pen.utilisation(c, check), "\n", pen.outcome(c, check)] for c in cases)
        rows.append(TableRow([pen.check_label(check), [], *outcomes]))
    verdicts = ([pen.verdict(case)] for case in cases)
    rows.append(TableRow([[pen.say("verdict")], [], *verdicts], strong=True))
    columns = [
        pen.column("quantity", 34),
        pen.column("symbol", 14),
        *(Column([pen.case_heading(case)], "right", 16) for case in cases),
    ]
    key = "cases_side_by_side" if cases[0] is pen.cases[0] else "cases_continued"
    return pen.table(pen.say(key), columns, rows)
