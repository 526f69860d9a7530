"""The limiting value of an input, and where each check holds."""

from collections.abc import Iterator

from triboreport.record.studies import Interval, SolvedCase
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inline, Inlines, Number, Paragraph, TableRow
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined, with_prefix
from triboreport.report.sections.studies import words


def _solved(context: ReportContext) -> Iterator[tuple[PrintedCase, SolvedCase, str]]:
    for case in context.cases:
        at = case.index
        yield case, context.record["studies"]["solve"]["cases"][at], f"/studies/solve/cases/{at}"


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    solution = context.record["studies"]["solve"]
    if "batch" in context.record:
        unsolved = [Number(str(solution["unsolved"]), "/studies/solve/unsolved")]
        name = words.named(context, [solution["quantity"]])
        yield context.phrase("studies.solved_batch", name=name, unsolved=unsolved)
    for case, solved, ref in _solved(context):
        names = (
            context.cases.title(case) if "batch" in context.record else context.cases.names([case])
        )
        yield with_prefix(
            names, [*_finding(context, case, solved, ref), *words.held(context, solved["held"])]
        )


def _finding(
    context: ReportContext, case: PrintedCase, solved: SolvedCase, ref: str
) -> list[Inline]:
    solution = context.record["studies"]["solve"]
    name, outcome = solution["quantity"], solved["outcome"]
    parts: dict[str, Inlines] = {
        "label": [*context.quantities.label(name), " ", context.quantities.symbol(name)],
        "ranges": _ranges(context, solved["windows"], f"{ref}/windows"),
        "value": [
            context.quantities.symbol(name),
            " = ",
            *context.quantities.amount(case.entry(name)),
        ]
        if name in case.data["values"]
        else [context.quantities.symbol(name)],
    }
    if "limit" in solved:
        parts["check"] = context.checks.label(solved["limit"]["check"])
        is_window = len(solved["windows"]) > 1 or len(solved["windows"][0]) > 1
        keys = ["holds_in_window" if is_window else "holds_for", f"made_{outcome}"]
        if "series" in solution:
            parts["rounding"] = [context.say("studies.to_series", series=solution["series"])]
        elif "step" in solution:
            step = words.amount(context, name, solution["step"], "/studies/solve/step")
            parts["rounding"] = context.phrase("studies.to_step", step=step)
    else:
        never = [check for check, windows in solved["checks"].items() if not windows]
        parts["checks"] = joined(
            context.phrase("quoted", text=context.checks.label(c)) for c in never
        )
        cause = [] if outcome == "everywhere" else ["never_holds" if never else "conflict"]
        keys = [f"holds_{outcome}", *cause, "made_given" if "given" in solved else "made_trial"]
    return joined((context.phrase(f"studies.{key}", **parts) for key in keys), " ")


def _ranges(context: ReportContext, windows: list[Interval], ref: str) -> list[Inline]:
    if not windows:
        return [context.say("studies.no_value")]
    ranges = (_range(context, window, f"{ref}/{at}") for at, window in enumerate(windows))
    return joined(ranges, context.say("studies.or"))


def _range(context: ReportContext, window: Interval, ref: str) -> list[Inline]:
    name = context.record["studies"]["solve"]["quantity"]
    symbol = context.quantities.symbol(name)
    low = words.amount(context, name, window["low"], f"{ref}/low") if "low" in window else []
    high = words.amount(context, name, window["high"], f"{ref}/high") if "high" in window else []
    if low and high:
        return [*low, " ≤ ", symbol, " ≤ ", *high]
    if low or high:
        return [symbol, " ≥ " if low else " ≤ ", *low, *high]
    return [context.say("studies.any_value")]


def blocks(context: ReportContext) -> Iterator[Block]:
    name = context.record["studies"]["solve"]["quantity"]
    yield Paragraph(context.phrase("studies.solve_lead", name=words.named(context, [name])))
    rows = []
    for case, solved, ref in _solved(context):
        if len(context.cases) > 1:
            rows.append(TableRow([[context.cases.heading(case)]]))
        for check, windows in solved["checks"].items():
            governs = "limit" in solved and solved["limit"]["check"] == check
            cells: list[Inlines] = [
                context.checks.label(check),
                _ranges(context, windows, f"{ref}/checks/{check}"),
                [context.say("governs_mark")] if governs else [],
            ]
            rows.append(TableRow(cells))
        together = _ranges(context, solved["windows"], f"{ref}/windows")
        rows.append(TableRow([[context.say("studies.all_checks")], together, []], strong=True))
        if "given" in solved:
            given = words.amount(context, name, solved["given"], f"{ref}/given")
            cells = [
                [context.say("studies.as_given")],
                [context.quantities.symbol(name), " = ", *given],
                [],
            ]
            rows.append(TableRow(cells))
    columns = [
        context.column("check", 48),
        context.column("studies.holds_where", 38),
        context.column("remark", 14),
    ]
    yield context.numbering.table(context.say("studies.solve_table"), columns, rows)
    yield from map(Paragraph, summary_sentences(context))
