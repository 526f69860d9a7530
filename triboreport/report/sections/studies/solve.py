"""Prints the limiting value of an input, and where each check holds."""

from collections.abc import Iterator

from triboreport.record.studies import Interval, SolvedCase
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inline, Inlines, Number, Paragraph, TableRow
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined, with_prefix
from triboreport.report.sections.studies import shared

_REF = "/studies/solve"


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Yield for each printed case where the checks hold, and at which value the report is made."""
    solution = context.record["studies"]["solve"]
    is_batch = "batch" in context.record
    if is_batch:
        unsolved = [Number(str(solution["unsolved"]), f"{_REF}/unsolved")]
        name = shared.in_sentence(context, [solution["quantity"]])
        yield context.phrase("studies.solved_batch", name=name, unsolved=unsolved)
    for case, solved, ref in _solved_cases(context):
        prefix = context.cases.title(case) if is_batch else context.cases.names([case])
        fixed = shared.fixed_dependants_sentence(context, solved["held"])
        yield with_prefix(prefix, [*_answer(context, case, solved, ref), *fixed])


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yield the section: a table of where each check holds, and the answer."""
    name = context.record["studies"]["solve"]["quantity"]
    yield Paragraph(context.phrase("studies.solve_lead", name=shared.in_sentence(context, [name])))
    rows = []
    for case, solved, ref in _solved_cases(context):
        if len(context.cases) > 1:
            rows.append(TableRow([[context.cases.heading(case)]]))
        rows += _rows(context, solved, ref)
    columns = [
        context.column("check", 48),
        context.column("studies.holds_where", 38),
        context.column("remark", 14),
    ]
    yield context.numbering.table(context.say("studies.solve_table"), columns, rows)
    yield from map(Paragraph, summary_sentences(context))


def _solved_cases(context: ReportContext) -> Iterator[tuple[PrintedCase, SolvedCase, str]]:
    for case in context.cases:
        solved = context.record["studies"]["solve"]["cases"][case.index]
        yield case, solved, f"{_REF}/cases/{case.index}"


def _rows(context: ReportContext, solved: SolvedCase, ref: str) -> Iterator[TableRow]:
    limit = solved.get("limit")
    for check, intervals in solved["checks"].items():
        governs = limit and limit["check"] == check and not limit.get("refused")
        remark = [context.say("governs_mark")] if governs else []
        ranges = _ranges(context, intervals, f"{ref}/checks/{check}")
        yield TableRow([context.checks.label(check), ranges, remark])
    ranges = _ranges(context, solved["windows"], f"{ref}/windows")
    yield TableRow([[context.say("studies.all_checks")], ranges, []], strong=True)
    if "given" in solved:
        name = context.record["studies"]["solve"]["quantity"]
        given = shared.amount(context, name, solved["given"], f"{ref}/given")
        equation: Inlines = [context.quantities.symbol(name), " = ", *given]
        yield TableRow([[context.say("studies.as_given")], equation, []])


def _answer(
    context: ReportContext, case: PrintedCase, solved: SolvedCase, ref: str
) -> list[Inline]:
    solution = context.record["studies"]["solve"]
    name = solution["quantity"]
    value: list[Inline] = [context.quantities.symbol(name)]
    amount = shared.amount_in_case(context, case, name)
    if amount:
        value += [" = ", *amount]
    never_hold = []
    for check, intervals in solved["checks"].items():
        if not intervals:
            never_hold.append(context.phrase("quoted", text=context.checks.label(check)))
    parts: dict[str, Inlines] = {
        "label": shared.label_and_symbol(context, name),
        "ranges": _ranges(context, solved["windows"], f"{ref}/windows"),
        "value": value,
        "checks": joined(never_hold),
    }
    if "limit" in solved:
        parts["check"] = context.checks.label(solved["limit"]["check"])
    if "series" in solution:
        parts["rounding"] = [context.say("studies.to_series", series=solution["series"])]
    elif "step" in solution:
        step = shared.amount(context, name, solution["step"], f"{_REF}/step")
        parts["rounding"] = context.phrase("studies.to_step", step=step)
    sentences = [context.phrase(f"studies.{key}", **parts) for key in _wording_keys(solved)]
    return joined(sentences, " ")


def _wording_keys(solved: SolvedCase) -> list[str]:
    """Return the sentences that make up the answer."""
    intervals, outcome = solved["windows"], solved["outcome"]
    if "limit" in solved:
        is_bounded = len(intervals) > 1 or len(intervals[0]) > 1
        where = "holds_in_window" if is_bounded else "holds_for"
        return [where, "made_refused" if solved["limit"].get("refused") else f"made_{outcome}"]
    made = "made_given" if "given" in solved else "made_trial"
    if outcome == "everywhere":
        return ["holds_where_admitted" if any(intervals) else "holds_everywhere", made]
    cause = "conflict" if all(solved["checks"].values()) else "never_holds"
    return ["holds_nowhere", cause, made]


def _ranges(context: ReportContext, intervals: list[Interval], ref: str) -> list[Inline]:
    if not intervals:
        return [context.say("studies.no_value")]
    ranges = [_range(context, each, f"{ref}/{index}") for index, each in enumerate(intervals)]
    return joined(ranges, context.say("studies.or"))


def _range(context: ReportContext, interval: Interval, ref: str) -> list[Inline]:
    name = context.record["studies"]["solve"]["quantity"]
    symbol = context.quantities.symbol(name)
    low: list[Inline] = []
    high: list[Inline] = []
    if "low" in interval:
        low = shared.amount(context, name, interval["low"], f"{ref}/low")
    if "high" in interval:
        high = shared.amount(context, name, interval["high"], f"{ref}/high")
    if low and high:
        return [*low, " ≤ ", symbol, " ≤ ", *high]
    if low:
        return [symbol, " ≥ ", *low]
    if high:
        return [symbol, " ≤ ", *high]
    return [context.say("studies.any_value")]
