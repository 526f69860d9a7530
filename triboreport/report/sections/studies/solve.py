"""The limiting value of an input, and where each check holds."""

from collections.abc import Iterator

from triboreport.record.studies import SolvedCase, Window
from triboreport.report.document import Block, Inline, Inlines, Number, Paragraph, TableRow
from triboreport.report.entries import PrintedCase
from triboreport.report.pen import Pen, joined
from triboreport.report.sections.studies import words


def _solved(pen: Pen) -> Iterator[tuple[PrintedCase, SolvedCase, str]]:
    for case in pen.cases:
        at = case.index
        yield case, pen.record["studies"]["solve"]["cases"][at], f"/studies/solve/cases/{at}"


def findings(pen: Pen) -> Iterator[Inlines]:
    solution = pen.record["studies"]["solve"]
    if "batch" in pen.record:
        unsolved = [Number(str(solution["unsolved"]), "/studies/solve/unsolved")]
        name = words.named(pen, [solution["quantity"]])
        yield pen.phrase("studies.solved_batch", name=name, unsolved=unsolved)
    for case, solved, ref in _solved(pen):
        names = pen.case_title(case) if "batch" in pen.record else pen.case_names([case])
        yield pen.for_cases(
            names, [*_finding(pen, case, solved, ref), *words.held(pen, solved["held"])]
        )


def _finding(pen: Pen, case: PrintedCase, solved: SolvedCase, ref: str) -> list[Inline]:
    solution = pen.record["studies"]["solve"]
    name, outcome = solution["quantity"], solved["outcome"]
    parts: dict[str, Inlines] = {
        "label": [*pen.label(name), " ", pen.symbol(name)],
        "ranges": _ranges(pen, solved["windows"], f"{ref}/windows"),
        "value": [pen.symbol(name), " = ", *pen.amount(case.entry(name))]
        if name in case.data["values"]
        else [pen.symbol(name)],
    }
    if "limit" in solved:
        parts["check"] = pen.check_label(solved["limit"]["check"])
        is_window = len(solved["windows"]) > 1 or len(solved["windows"][0]) > 1
        keys = ["holds_in_window" if is_window else "holds_for", f"made_{outcome}"]
        if "series" in solution:
            parts["rounding"] = [pen.say("studies.to_series", series=solution["series"])]
        elif "step" in solution:
            step = words.amount(pen, name, solution["step"], "/studies/solve/step")
            parts["rounding"] = pen.phrase("studies.to_step", step=step)
    else:
        never = [check for check, windows in solved["checks"].items() if not windows]
        parts["checks"] = joined(pen.phrase("quoted", text=pen.check_label(c)) for c in never)
        cause = [] if outcome == "everywhere" else ["never_holds" if never else "conflict"]
        keys = [f"holds_{outcome}", *cause, "made_given" if "given" in solved else "made_trial"]
    return joined((pen.phrase(f"studies.{key}", **parts) for key in keys), " ")


def _ranges(pen: Pen, windows: list[Window], ref: str) -> list[Inline]:
    if not windows:
        return [pen.say("studies.no_value")]
    ranges = (_range(pen, window, f"{ref}/{at}") for at, window in enumerate(windows))
    return joined(ranges, pen.say("studies.or"))


def _range(pen: Pen, window: Window, ref: str) -> list[Inline]:
    name = pen.record["studies"]["solve"]["quantity"]
    symbol = pen.symbol(name)
    low = words.amount(pen, name, window["low"], f"{ref}/low") if "low" in window else []
    high = words.amount(pen, name, window["high"], f"{ref}/high") if "high" in window else []
    if low and high:
        return [*low, " ≤ ", symbol, " ≤ ", *high]
    if low or high:
        return [symbol, " ≥ " if low else " ≤ ", *low, *high]
    return [pen.say("studies.any_value")]


def part(pen: Pen) -> Iterator[Block]:
    name = pen.record["studies"]["solve"]["quantity"]
    yield Paragraph(pen.phrase("studies.solve_lead", name=words.named(pen, [name])))
    rows = []
    for case, solved, ref in _solved(pen):
        if len(pen.cases) > 1:
            rows.append(TableRow([[pen.case_heading(case)]]))
        for check, windows in solved["checks"].items():
            governs = "limit" in solved and solved["limit"]["check"] == check
            cells: list[Inlines] = [
                pen.check_label(check),
                _ranges(pen, windows, f"{ref}/checks/{check}"),
                [pen.say("governs_mark")] if governs else [],
            ]
            rows.append(TableRow(cells))
        together = _ranges(pen, solved["windows"], f"{ref}/windows")
        rows.append(TableRow([[pen.say("studies.all_checks")], together, []], strong=True))
        if "given" in solved:
            given = words.amount(pen, name, solved["given"], f"{ref}/given")
            cells = [[pen.say("studies.as_given")], [pen.symbol(name), " = ", *given], []]
            rows.append(TableRow(cells))
    columns = [
        pen.column("check", 48),
        pen.column("studies.holds_where", 38),
        pen.column("remark", 14),
    ]
    yield pen.table(pen.say("studies.solve_table"), columns, rows)
    yield from map(Paragraph, findings(pen))
