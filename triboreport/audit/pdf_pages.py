"""What is drawn on a PDF's pages held against its manifest, and the manifest against the record."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from pydantic import TypeAdapter, ValidationError

from triboreport.audit.marks import PageCheck, Printed, at, quoted
from triboreport.audit.pdf_file import Annotation, Letter, Page, read_pages
from triboreport.common.errors import Problem
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.record.types import RecordData
from triboreport.report.writers.manifest import PdfManifest, PdfPage, Run

_MANIFEST = TypeAdapter(PdfManifest)
_NEAR = 0.4
"""In points; well under the width of the narrowest letter."""


def check(file: File, listed: bytes, record: RecordData) -> PageCheck:
    result = PageCheck()
    try:
        written = _MANIFEST.validate_json(listed)
    except ValidationError:
        return PageCheck([Problem(Message("audit.no_manifest"))])
    result.match(written["fingerprint"], record)
    pages, streams = read_pages(file)
    if len(pages) != len(written["pages"]):
        counts = {"written": len(written["pages"]), "found": len(pages)}
        result.faults.append(Problem(Message("audit.page_count", **counts)))
    known = set(written["streams"])
    if any(known.isdisjoint(digests) for digests in streams):
        result.faults.append(Problem(Message("audit.resource_changed")))

    printed: dict[int, Printed] = {}
    whole_pages: list[Problem] = []
    details: list[Problem] = []
    for number, (page, was) in enumerate(zip(pages, written["pages"], strict=False), 1):
        place = Message("audit.page", number=number)
        drawn, stray = _read_runs(was["runs"], page.letters)
        # What is really drawn in the place of each item, which may run on to the next page.
        for (*_, text, index), found in zip(was["runs"], drawn, strict=True):
            if index is not None:
                mark = written["marks"][index]
                item = printed.get(index) or Printed(mark["ref"], mark["state"], "", place)
                state = item.state if _reads_alike(text, found) else None
                printed[index] = replace(item, text=item.text + found, state=state)
        for change in _changes(was, page, drawn, stray):
            (details if change.parameters else whole_pages).append(at(place, change))
        for each in page.annotations:
            if each.is_signature and not any(_hides(each, run) for run in was["runs"]):
                result.notes.append(at(place, Message("audit.signature")))
            else:
                whole_pages.append(at(place, Message("audit.annotation")))
    result.faults += whole_pages
    result.hold(printed.values(), record)
    result.faults += details
    return result


def _reads_alike(one: str, other: str) -> bool:
    return "".join(one.split()) == "".join(other.split())


def _read_runs(runs: list[Run], letters: list[Letter]) -> tuple[list[str], str]:
    """The letters that stand in the place of each run, and those that stand elsewhere."""
    lines: dict[int, list[int]] = defaultdict(list)
    for index, (_, _, baseline, _, _) in enumerate(runs):
        for level in {round(baseline - _NEAR), round(baseline + _NEAR)}:
            lines[level].append(index)
    drawn, stray = [""] * len(runs), ""
    for x, y, character in letters:
        near = (
            (abs(runs[index][2] - y), index)
            for index in lines.get(round(y), ())
            if runs[index][0] <= x + _NEAR < runs[index][1] and abs(runs[index][2] - y) <= _NEAR
        )
        if found := min(near, default=None):
            drawn[found[1]] += character
        else:
            stray += character
    return drawn, stray.strip()


def _changes(was: PdfPage, page: Page, drawn: list[str], stray: str) -> Iterator[Message]:
    if not all(math.isclose(a, b, abs_tol=1) for a, b in zip(was["size"], page.size, strict=True)):
        yield Message("audit.page_resized")
    # The digest decides. The letters only say what changed, for some scripts do not read back.
    if page.drawing == was["drawing"]:
        return
    runs = zip(was["runs"], drawn, strict=True)
    changed = [(run[3], text) for run, text in runs if not _reads_alike(run[3], text)]
    if len(changed) > max(len(drawn) / 2, 10):
        yield Message("audit.page_replaced")
        return
    for written, text in changed:
        yield Message("audit.text_changed", written=quoted(written), printed=quoted(text))
    if stray:
        yield Message("audit.text_added", printed=quoted(stray))
    if not (changed or stray):
        yield Message("audit.drawing_changed")


def _hides(annotation: Annotation, run: Run) -> bool:
    """Whether it lies over a number or a verdict."""
    left, bottom, right, top = annotation.box
    return run[4] is not None and left < run[1] and run[0] < right and bottom - 6 < run[2] < top
