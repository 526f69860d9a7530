"""The first page: the verdict, the checks, the required sizes, and what to be wary of."""

import math
from collections.abc import Iterator

from triboreport.record.types import Batch
from triboreport.report.document import (
    Block,
    Inline,
    Inlines,
    Items,
    Maths,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
    plain_text,
)
from triboreport.report.pen import DASH, Pen
from triboreport.report.sections import findings, studies
from triboreport.report.sections.comparison import coupled, hardest_limit

_MOST_SUMMARY_ITEMS = 8


def section(pen: Pen) -> Iterator[Block]:
    yield pen.heading(pen.say("summary"))
    yield Paragraph(findings.verdict(pen), "verdict")
    for finding in studies.findings(pen):
        yield Paragraph(finding)
    if batch := pen.record.get("batch"):
        yield _batch(pen, batch)
    if len(pen.cases) > 1:
        yield cases(pen)
    if pen.record["checks"]:
        yield checks(pen)
    if sizes := _sizes(pen):
        yield sizes
    for key, source in (("warnings", findings.warnings), ("left_out", findings.not_assessed)):
        if items := list(source(pen)):
            if not pen.is_full and (more := len(items[_MOST_SUMMARY_ITEMS:])):
                items[_MOST_SUMMARY_ITEMS:] = [[pen.say("more_in_full", count=more)]]
            yield Paragraph([Span([pen.say(key)], "strong")], "lead")
            yield Items(items)


def checks(pen: Pen) -> Table:
    """Each check in the case where it is closest to failing."""
    rows = []
    for check in pen.record["checks"]:
        case = findings.worst_for(pen, check)
        unit = findings.check_unit(pen, check)
        value, limit = (
            pen.with_unit(side, unit * isinstance(side[0], Number))
            for side in findings.sides(pen, case, check)
        )
        cells: list[Inlines] = [
            [Span(pen.check_label(check), link=pen.link(f"check-{check}"))],
            [pen.case_tag(case)] if len(pen.cases) > 1 else [],
            [Maths(pen.typesetter.box(findings.comparison_of(pen, check), flat=True))],
            value,
            limit,
            pen.utilisation(case, check),
            [pen.outcome(case, check)],
        ]
        rows.append(TableRow(cells, strong=case is pen.worst and check == case.data["governing"]))
    columns = [
        pen.column("check", 31),
        pen.column("case", 10 if pen.numbers_cases else 15),
        pen.column("condition", 14),
        pen.column("value", 14, numeric=True),
        pen.column("limit", 14, numeric=True),
        pen.column("utilisation", 12, numeric=True),
        pen.column("result", 17),
    ]
    key = "checks_worst_case" if "batch" in pen.record else "checks"
    return pen.table(pen.say("checks_of_cases" if len(pen.cases) > 1 else key), columns, rows)


def cases(pen: Pen) -> Table:
    rows = []
    for case in pen.cases:
        check = case.data["governing"]
        cells: list[Inlines] = [
            [pen.case_tag(case)] if pen.numbers_cases else [],
            [case.name],
            pen.check_label(check) if check else [],
            pen.utilisation(case, check) if check else [],
            [pen.verdict(case)],
        ]
        rows.append(TableRow(cells, strong=bool(check) and case is pen.worst))
    columns = [
        pen.column("number", 5, numeric=True),
        pen.column("case", 34),
        pen.column("governing_check", 40),
        pen.column("utilisation", 12, numeric=True),
        pen.column("verdict", 14),
    ]
    return pen.table(pen.say("cases"), columns, rows)


def _batch(pen: Pen, batch: Batch) -> Table:
    rows = []
    for check, summary in batch["checks"].items():
        ref, highest = f"/batch/checks/{check}", summary.get("utilisation_shown")
        cells: list[list[Inline]] = [
            pen.check_label(check),
            [Number(str(summary["assessed"]), f"{ref}/assessed")],
            [Number(str(summary["failed"]), f"{ref}/failed")],
            [Number(highest, f"{ref}/utilisation_shown") if highest else DASH],
            [summary["worst_case"] or DASH],
        ]
        rows.append(TableRow(cells))
    columns = [
        pen.column("check", 36),
        pen.column("cases_assessed", 14, numeric=True),
        pen.column("cases_failed", 14, numeric=True),
        pen.column("highest_utilisation", 16, numeric=True),
        pen.column("worst_case", 20),
    ]
    return pen.table(pen.say("batch_checks"), columns, rows)


def _sizes(pen: Pen) -> Table | None:
    rows = []
    for name in dict.fromkeys(n for each in pen.record["methods"].values() for n in each["sizes"]):
        entries = [entry for case in pen.cases for entry in case.entries(name)]
        if not entries:
            continue
        entries.sort(key=lambda entry: _magnitude(entry.value["value"]))
        most = entries[-1]
        amount = _range(pen, pen.amount(entries[0]), pen.amount(most))
        holding = (
            pen.record["steps"][most.value["step"]].get("holding") if "step" in most.value else None
        )
        cells: list[Inlines] = [
            pen.label(name),
            [pen.symbol(name)],
            amount,
            pen.text(holding) if holding else [],
        ]
        rows.append(TableRow(cells))
    sizes = [plain_text(row.cells[2], pen.language) for row in rows]
    # Beside a lone size, a coupled limit that equals it would say nothing.
    rows += (
        row for row in _coupled_limits(pen) if sizes != [plain_text(row.cells[2], pen.language)]
    )
    columns = [
        pen.column("quantity", 36),
        pen.column("symbol", 9),
        pen.column("value", 22 if len(pen.cases) > 1 else 14, numeric=True),
        pen.column("held_fixed", 48),
    ]
    key = "sizes_worst_case" if "batch" in pen.record else "sizes"
    caption = pen.say("sizes_of_cases" if len(pen.cases) > 1 else key)
    return pen.table(caption, columns, rows) if rows else None


def _coupled_limits(pen: Pen) -> Iterator[TableRow]:
    """A part made to a size that holds other stresses fixed may fail; at this one it does not."""
    for title, comparison in pen.record["comparisons"].items():
        limits = list(filter(None, (hardest_limit(case, title) for case in pen.cases)))
        if (name := comparison["coupled"]) and limits:
            limits.sort(key=lambda found: _magnitude(found[0]["value"]))
            ends = [coupled(pen, *limits[at], name) for at in (0, -1)]
            label = pen.phrase("coupled_size", label=pen.label(name))
            held = [pen.say("nothing_held")]
            yield TableRow([label, [pen.symbol(name)], _range(pen, *ends), held], strong=True)


def _range(pen: Pen, least: Inlines, most: Inlines) -> Inlines:
    """Two amounts as one, with their unit once."""
    if plain_text(least, pen.language) == plain_text(most, pen.language):
        return most
    return [*(least[:1] if least[1:] == most[1:] else least), " … ", *most]


def _magnitude(value: float | str | None) -> float:
    """A size that does not exist, or has no bound, lies beyond every number."""
    return math.inf if value is None else float(value)
