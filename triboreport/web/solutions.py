"""Finds the value of an input that would make a failed check hold."""

from triboreport.api.calculate import calculation_of, make_options, run_job
from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.common.wording import Message, number_text, unit_text
from triboreport.engine.recording import recorded_cases
from triboreport.engine.unit_systems import UnitSystem
from triboreport.record.studies import Interval, Limit, SolvedCase
from triboreport.rulebook.book import Rulebook
from triboreport.web import nodes
from triboreport.web.nodes import Json
from triboreport.web.requests import DraftRequest
from triboreport.workbook.values import ValueReader

_RANGE_WORDS: dict[tuple[str, ...], str] = {
    (): "web.at_any_value",
    ("low",): "web.from_low",
    ("high",): "web.up_to_high",
    ("low", "high"): "web.from_low_to_high",
}


def solution(book: Rulebook, file: File, asked: DraftRequest, language: str) -> Json:
    """Return in words where the checks of a case hold, and the limit in the field's own unit.

    If no value satisfies all checks, it is the limit of the one that was asked about.
    """
    options = make_options()
    options["studies"] = {"solve": {"name": asked.name}}
    record = run_job(file, book, options)
    calculation, solved = calculation_of(record), record.to_dict()["studies"]["solve"]
    book, inputs, recorded = calculation.book, calculation.inputs, recorded_cases(calculation)
    index = min(calculation.worst_case if asked.case is None else asked.case, inputs.count - 1)
    if index not in recorded:
        raise input_error("web.only_worst_is_solved", name=inputs.case_name(recorded[0]))
    case, quantity = solved["cases"][recorded.index(index)], book.quantities[solved["quantity"]]
    unit, printed = UnitSystem(inputs.units).print_unit(quantity)

    intervals = case["windows"] or case["checks"].get(asked.check, [])
    limit = _nearest_limit(intervals, case)
    ranges = [_range(each, unit, language) for each in intervals]
    sentences = [Message("web.all_hold", ranges=ranges)]
    if not case["windows"]:
        key = "web.only_this_holds" if intervals else "web.nothing_helps"
        sentences = [Message(key, ranges=ranges)]
    elif limit and not limit.get("refused"):
        sentences.append(Message("web.limit_set_by", check=book.checks[limit["check"]].label))
    if case["held"]:
        labels = [book.quantities[name].label for name in case["held"]]
        sentences.append(Message("web.stay_as_typed", names=labels))
    if inputs.count > 1:
        sentences.append(Message("web.solved_for_case", name=inputs.case_name(index)))

    value = None
    if limit:
        # As it is printed, which is on the safe side of the exact limit.
        to_field = ValueReader(quantity, language=inputs.language).conversion(asked.unit)
        value = f"{float(to_field.from_base(printed.to_base(float(limit['shown'])))):.12g}"
    return {
        "sentences": [nodes.worded(each.texts(), language) for each in sentences],
        "value": value,
    }


def _nearest_limit(intervals: list[Interval], case: SolvedCase) -> Limit | None:
    ends: list[Limit] = []
    for interval in intervals:
        ends += filter(None, (interval.get("low"), interval.get("high")))
    present = case["given"]["value"] if "given" in case else 0
    return min(ends, key=lambda end: abs(end["value"] - present), default=None)


def _range(interval: Interval, unit: str, language: str) -> Message:
    ends = {}
    for side, end in (("low", interval.get("low")), ("high", interval.get("high"))):
        if end:
            amount = f"{number_text(end['shown'], language)} {unit_text(unit, language)}"
            ends[side] = amount.strip()
    return Message(_RANGE_WORDS[tuple(ends)], **ends)
