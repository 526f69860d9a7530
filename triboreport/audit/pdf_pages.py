"""Checks the pages of a PDF report. `verify` calls it."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from pydantic import TypeAdapter, ValidationError

from triboreport.audit.naming import on_page, problem, quoted
from triboreport.audit.pdf_annotations import check_annotations
from triboreport.audit.pdf_comparison import changes_from_remade
from triboreport.audit.pdf_file import Letter, PdfFile, open_pdf, pixel_region
from triboreport.audit.printed_values import (
    PrintedValue,
    check_nothing_is_missing,
    check_own_templates,
    check_printed_values,
)
from triboreport.audit.remake import own_templates, remake_pages
from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.report.writers.manifest import PdfManifest, PdfPage, Run

_MANIFEST = TypeAdapter(PdfManifest)
_NEAR = 0.4
"""In points; well under the width of the narrowest letter."""
_MIN_CONTRAST = 48
"""Of 255, between the lightest and the darkest pixel of a letter that can be seen."""


def check_pdf(result: Verification) -> None:
    """Add to `result` what differs between the pages and the record, and what lies on them."""
    report = result.report
    try:
        written = _MANIFEST.validate_json(report.manifest)
    except ValidationError:
        result.fault("no_manifest")
        return
    remade = remake_pages(result)
    if remade == report.file.content and not own_templates(report):
        result.note("pages_remade")
        return
    with open_pdf(report.file) as pdf:
        changes = list(_changes_from_manifest(result, pdf, written))
        if remade and not changes:
            changes = changes_from_remade(result, pdf, written, File(report.name, remade))
        if changes or not remade or own_templates(report):
            values, text = _printed_values(pdf, written)
            check_printed_values(result, values)
            if not result.release.is_current:
                check_nothing_is_missing(result, values, text)
                changes = changes or list(_unlisted_or_hidden_text(pdf, written))
            elif remade and not changes:
                check_own_templates(result, values)
        if not (result.add_faults(changes) or result.obstacle):
            result.note("pages_remade" if remade else "pages_unchanged")
        check_annotations(result, pdf)


def _changes_from_manifest(
    result: Verification, pdf: PdfFile, written: PdfManifest
) -> Iterator[Problem]:
    stated = result.record["fingerprint"]
    if written["fingerprint"] != stated:
        yield problem("other_pages", pages=written["fingerprint"], record=stated)
    if pdf.page_count != len(written["pages"]):
        yield problem("page_count", written=len(written["pages"]), found=pdf.page_count)
    known = set(written["streams"])
    if any(known.isdisjoint(digests) for digests in pdf.stream_digests):
        yield problem("resource_changed")
    for index, page in enumerate(written["pages"][: pdf.page_count]):
        if math.dist(page["size"], pdf.size(index)) > 1 or pdf.reader.pages[index].rotation:
            yield on_page(index + 1, "page_resized")
        # The digest decides. The letters only say what changed, for some scripts do not read back.
        if pdf.drawing_digests[index] != page["drawing"]:
            changes = _changed_runs(index + 1, page, pdf.letters(index))
            yield from changes or [on_page(index + 1, "drawing_changed")]


def _changed_runs(number: int, page: PdfPage, letters: list[Letter]) -> list[Problem]:
    drawn, stray = _read_runs(page["runs"], letters)
    changes = []
    for run, text in zip(page["runs"], drawn, strict=True):
        if "".join(run[3].split()) != text:
            changes.append(
                on_page(number, "text_changed", written=quoted(run[3]), printed=quoted(text))
            )
    if len(changes) > max(len(drawn) / 2, 10):
        return [on_page(number, "page_replaced")]
    if stray:
        changes.append(on_page(number, "text_added", printed=quoted(stray)))
    return changes


def _printed_values(pdf: PdfFile, written: PdfManifest) -> tuple[list[PrintedValue], str]:
    """Return what is really drawn in the place of each item of the record, and all the text."""
    values: dict[int, PrintedValue] = {}
    texts = []
    for index, page in enumerate(written["pages"][: pdf.page_count]):
        place = Message("audit.page", number=index + 1)
        drawn, _ = _read_runs(page["runs"], pdf.letters(index))
        texts += drawn
        previous = None
        for (*_, listed, mark_index), text in zip(page["runs"], drawn, strict=True):
            if mark_index is not None:
                mark = written["marks"][mark_index]
                # An item may run on to the next line or page.
                previous = values.setdefault(
                    mark_index, PrintedValue(mark["ref"], mark["state"], place)
                )
                previous.text += text
            elif previous:
                is_as_listed = "".join(listed.split()) == text
                previous.following = listed if is_as_listed else listed[:1] + text
                previous = None
    return list(values.values()), "".join(texts)


def _unlisted_or_hidden_text(pdf: PdfFile, written: PdfManifest) -> Iterator[Problem]:
    """Yield what the digests would miss if someone had made them again."""
    for index, page in enumerate(written["pages"]):
        letters, pixels = pdf.letters(index), pdf.pixels(index)
        plain = [letter for letter in letters if letter.character.isascii()]
        _, stray = _read_runs(page["runs"], plain)
        if stray:
            yield on_page(index + 1, "text_added", printed=quoted(stray))
        hidden = ""
        for letter in plain:
            patch = pixels[pixel_region(letter.box, page["size"][1])][:, :, 1]
            if letter.character.isalnum() and patch.size and np.ptp(patch) < _MIN_CONTRAST:
                hidden += letter.character
        if hidden:
            yield on_page(index + 1, "text_hidden", printed=quoted(hidden))


def _read_runs(runs: list[Run], letters: list[Letter]) -> tuple[list[str], str]:
    """Return the letters that stand in the place of each run, and those that stand elsewhere."""
    by_line: dict[int, list[int]] = defaultdict(list)
    for index, (_, _, baseline, _, _) in enumerate(runs):
        for level in {round(baseline - _NEAR), round(baseline + _NEAR)}:
            by_line[level].append(index)
    drawn, stray = [""] * len(runs), ""
    for letter in letters:
        candidates = []
        for index in by_line.get(round(letter.baseline), ()):
            left, right, baseline, _, _ = runs[index]
            distance = abs(baseline - letter.baseline)
            if left <= letter.x + _NEAR < right and distance <= _NEAR:
                candidates.append((distance, index))
        if candidates:
            drawn[min(candidates)[1]] += letter.character
        else:
            stray += letter.character
    return drawn, stray
