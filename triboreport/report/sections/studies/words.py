"""Words and cells that several studies print."""

from collections.abc import Iterable

from triboreport.record.studies import Judged, Printed
from triboreport.report.document import Finding, Inline, Number, Paragraph
from triboreport.report.pen import DASH, Pen, joined


def in_case(pen: Pen, name: str) -> list[Inline]:
    """A sentence that names the case which a study is of, where there are several."""
    is_one = len(pen.cases) == 1 and "batch" not in pen.record
    return [] if is_one else [" ", pen.say("studies.of_case", name=name)]


def named(pen: Pen, names: Iterable[str]) -> list[Inline]:
    return joined([*pen.label_within(name), " ", pen.symbol(name)] for name in names)


def amount(pen: Pen, name: str, number: Printed, ref: str) -> list[Inline]:
    return pen.with_unit([Number(number["shown"], f"{ref}/shown")], pen.unit(name))


def held(pen: Pen, names: list[str]) -> list[Inline]:
    return [" ", *pen.phrase("studies.held", names=named(pen, names))] if names else []


def utilisation(judged: Judged, ref: str) -> Inline:
    shown = judged.get("utilisation_shown")
    return Number(shown, f"{ref}/utilisation_shown") if shown else DASH


def dash_note(pen: Pen, rows: Iterable[Judged]) -> list[Paragraph]:
    has_dash = any(each["utilisation"] is None for each in rows)
    return [Paragraph([pen.say("studies.dash_means")], "source")] if has_dash else []


def outcome(pen: Pen, judged: Judged, ref: str) -> Finding:
    if judged["holds"]:
        return Finding(pen.say("check_pass"), "pass", f"{ref}/holds")
    return Finding(pen.say("check_fail"), "fail", f"{ref}/holds")
