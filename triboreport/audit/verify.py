"""Whether a report follows from the inputs and rules that it carries, and its pages from that."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from triboreport.audit.agreement import Agreement, Disagreement
from triboreport.audit.diff import compare
from triboreport.audit.marks import item_name, quoted, state_words
from triboreport.audit.opening import Report, open_report, reading
from triboreport.audit.recompute import embedded_rules, holds_every_case, recompute, unknowable_keys
from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.resources import VERSION
from triboreport.common.wording import Message
from triboreport.record.reading import fingerprint
from triboreport.record.types import RecordData
from triboreport.report.writers.attachments import source_files
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import build, load_rules, shipped_files

_MAX_LISTED = 25


@dataclass
class Verification:
    report: Report
    faults: list[Problem] = field(default_factory=list)
    """Each alteration that was found."""
    notes: list[Problem] = field(default_factory=list)
    """What was checked, and what an auditor should know besides."""

    @property
    def record(self) -> RecordData:
        return self.report.record

    @property
    def verified(self) -> bool:
        return not self.faults

    @property
    def conclusion(self) -> Message:
        if self.faults:
            return Message("audit.not_verified")
        return Message("audit.verified", fingerprint=self.record["fingerprint"])

    def note(self, key: str, place: str = "", /, **parameters: object) -> None:
        self.notes.append(Problem(Message(f"audit.{key}", **parameters), place))

    def fault(self, key: str, place: str = "", /, **parameters: object) -> None:
        self.faults.append(Problem(Message(f"audit.{key}", **parameters), place))


def verify_report(file: File, workbook: File | None = None) -> Verification:
    """With `workbook`, also whether the report is of that one.

    Raises `InputError` for a file that is no report, or is too new or too damaged to check.
    """
    report = open_report(file)
    result = Verification(report, list(report.faults), list(report.notes))
    with reading(file.name):
        is_whole = _check_hashes(result)
        book = _check_calculation(result) if is_whole else None
        _check_pages(result)
        _check_rules(result, book)
        if workbook:
            _check_workbook(result, book, workbook)
    if result.verified:
        result.note("its_verdict", verdict=state_words("verdict", report.record["verdict"]))
    return result


def _listed(problems: Iterable[Problem]) -> list[Problem]:
    every = list(problems)
    more = len(every) - _MAX_LISTED
    return [*every[:_MAX_LISTED], Problem(Message("audit.more", count=more))] if more > 1 else every


def _check_hashes(result: Verification) -> bool:
    """Whether all the files are there, altered or not."""
    record, files = result.record, result.report.files
    stored = source_files(record)
    for key, each in stored.items():
        if key not in files:
            result.fault("file_missing", each["name"])
        elif files[key].sha256 != each["sha256"]:
            result.fault("file_altered", each["name"])
    if not result.faults:
        result.note("hashes_agree", count=len(stored))
    if (found := fingerprint(record)) != record["fingerprint"]:
        result.fault("record_altered", stated=record["fingerprint"], found=found)
    return len(files) == len(stored)


def _check_calculation(result: Verification) -> Rulebook | None:
    """The embedded rules, if the calculation could be made with them."""
    record = result.record
    try:
        book = embedded_rules(result.report)
        again = recompute(result.report, book).to_dict()
    except InputError as error:
        result.faults += _listed(_reasons("audit.cannot_recompute", error))
        return None
    made = record["program"]["version"]
    if made != VERSION:
        result.note("other_version", made=made, now=VERSION)
    solved = "solve" in record["options"].get("studies", {})
    agreement = Agreement(made == VERSION, solved, unknowable_keys(record))
    found = sorted(agreement.disagreements(record, again), key=lambda each: _rank(each, again))
    faults = [_told(each, record) for each in found if each.is_fault]
    result.faults += _listed(faults)
    if not faults:
        result.note("recomputed" if record["files"]["workbook"] else "recomputed_from_values")
    if not (record["files"]["workbook"] or holds_every_case(record)):
        result.note("only_worst_recomputed", count=record["batch"]["count"])
    # What only this version records was never claimed.
    open_points = [each for each in found if not each.is_fault and each.claimed is not None]
    if places := list(dict.fromkeys(item_name(record, each.path[:5]) for each in open_points)):
        result.note(
            "not_confirmed", places=places[:_MAX_LISTED] + ["…"] * bool(places[_MAX_LISTED:])
        )
    return book


def _reasons(key: str, error: InputError) -> Iterator[Problem]:
    return (Problem(Message(key, reason=each.message), each.place) for each in error.problems)


def _rank(disagreement: Disagreement, again: Any) -> int:
    """Causes before their effects: rules, inputs, verdicts, and then the rest."""
    path = disagreement.path
    if path[0] in ("steps", "checks", "quantities"):
        return 0
    with suppress(LookupError, TypeError):
        item = again
        for part in path[:-1]:
            item = item[part]
        if item["origin"] != "computed":
            return 1
    return 2 if path[-1] in ("holds", "verdict") else 3 if path[0] == "cases" else 4


def _told(disagreement: Disagreement, record: RecordData) -> Problem:
    def spelt(item: Any) -> object:
        if disagreement.path[-1] == "holds":
            return Message("audit.quoted", text=state_words("check", item))
        return item if isinstance(item, float) else quoted("" if item is None else str(item))

    claimed, found = disagreement.claimed, disagreement.found
    if disagreement.path[-1] == "line" and claimed and found:
        message = Message("audit.line_wrong", **{k: claimed[k] for k in ("arithmetic", "result")})
    else:
        message = Message("audit.disagrees", claimed=spelt(claimed), found=spelt(found))
    return Problem(message, item_name(record, disagreement.path))


def _check_pages(result: Verification) -> None:
    if result.report.check_pages:
        pages = result.report.check_pages()
        result.faults += _listed(pages.faults)
        if not pages.faults:
            result.note("pages_agree", count=pages.count)
        result.notes += pages.notes


def _check_rules(result: Verification, embedded: Rulebook | None) -> None:
    """By their contents, whatever the record says of them."""
    report, shipped = result.report, shipped_files()
    known = {file.sha256 for file in shipped}
    others, own = (
        [f for f in report.rules(flag) if f.sha256 not in known] for flag in (True, False)
    )
    for key, files in (("rules_not_shipped", others), ("rules_own", own)):
        if files:
            result.note(key, names=[file.name for file in files])
    if not embedded:
        return
    if not (others or own):
        result.note("rules_shipped")
        return
    try:
        book, which = load_rules(), "today_shipped"
        if own and not _suffice(book, result.record):
            book, which = build(shipped, own), "today_with_own"
        today = recompute(report, book).to_dict()
    except InputError as error:
        result.notes.append(next(_reasons("audit.today_unknown", error)))
        return
    changes = _changes(result.record, today)
    result.note("today_other" if changes else "today_same", rules=Message(f"audit.{which}"))
    result.notes += _listed(changes)


def _suffice(book: Rulebook, record: RecordData) -> bool:
    """Whether these rules know every method and given quantity of a record."""
    values = (each for case in record["cases"] for each in case["values"].items())
    given = {name for name, value in values if "step" not in value}
    return book.methods.keys() >= record["methods"].keys() and book.quantities.keys() >= given


def _changes(record: RecordData, other: RecordData) -> list[Problem]:
    return compare(record, other).within("flipped", "cases", "inputs", "results", "title")


def _check_workbook(result: Verification, book: Rulebook | None, workbook: File) -> None:
    stored = result.record["files"]["workbook"]
    if stored and stored["sha256"] == workbook.sha256:
        result.note("workbook_same", workbook.name)
        return
    try:
        changes = book and _changes(
            result.record, recompute(result.report, book, workbook).to_dict()
        )
    except InputError as error:
        changes = list(error.problems)
    if changes == [] and holds_every_case(result.record):
        result.note("workbook_alike", workbook.name)
    else:
        result.fault("workbook_differs", workbook.name)
        result.faults += _listed(changes or [])
