"""Checks the pages of a PDF report: against its own digests, and against those made again."""

import json
import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from pydantic import TypeAdapter, ValidationError

from triboreport.audit.naming import on_page, problem, quoted
from triboreport.audit.pdf_comparison import have_same_objects
from triboreport.audit.pdf_file import PIXELS_PER_POINT, Letter, PdfFile, open_pdf
from triboreport.audit.remake import confirm_pages, judge_other_pages, remake_pages
from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.files import File
from triboreport.report.writers.attachments import MANIFEST
from triboreport.report.writers.manifest import PdfManifest, PdfPage, Run

_MANIFEST = TypeAdapter(PdfManifest)
_NEAR = 0.4
"""In points; well under the width of the narrowest letter."""
_VISIBLE_DIFFERENCE = 96
"""Of 255. It only tells a fault from pages that are left unconfirmed."""


def check_pages(result: Verification, pdf: PdfFile) -> None:
    """Add to `result` whether the pages are those that the calculation prints."""
    report = result.report
    try:
        written = _MANIFEST.validate_json(report.manifest)
    except ValidationError:
        result.fault("no_manifest")
        return
    result.add_faults(_changes_from_manifest(result, pdf, written))
    content = remake_pages(result)
    if content == report.file.content:
        confirm_pages(result)
    elif content:
        with open_pdf(File(report.name, content)) as remade:
            # Two readers, so that a file cannot show one thing to a check and another to a viewer.
            if all(have_same_objects(reader, remade.reader) for reader in pdf.readings()):
                confirm_pages(result)
                return
            expected: PdfManifest = json.loads(remade.reader.attachments[MANIFEST][0])
            libraries = written.get("libraries", {}), expected["libraries"]
            judge_other_pages(result, *libraries, lambda: _visible_changes(pdf, remade, expected))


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


def _visible_changes(pdf: PdfFile, remade: PdfFile, expected: PdfManifest) -> Iterator[Problem]:
    if pdf.page_count != remade.page_count:
        yield problem("page_count_unexpected", expected=remade.page_count, found=pdf.page_count)
        return
    for index, page in enumerate(expected["pages"]):
        found, wanted = pdf.pixels(index), remade.pixels(index)
        if found.shape != wanted.shape:
            yield on_page(index + 1, "page_resized")
            continue
        differences = np.maximum(found, wanted) - np.minimum(found, wanted)
        rows = (differences > _VISIBLE_DIFFERENCE).any(axis=(1, 2))
        if rows.any():
            depth = rows.argmax() / PIXELS_PER_POINT
            near = quoted(_nearest_line(page["runs"], page["size"][1] - depth))
            millimetres = round(depth / 72 * 25.4)
            changes = _changed_runs(index + 1, page, pdf.letters(index))
            yield from changes
            yield on_page(index + 1, "looks_different", millimetres=millimetres, near=near)


def _nearest_line(runs: list[Run], height: float) -> str:
    baselines = [run[2] for run in runs]
    baseline = min(baselines, key=lambda level: abs(level + 4 - height), default=0)
    return " ".join(run[3] for run in runs if run[2] == baseline)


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


def _read_runs(runs: list[Run], letters: list[Letter]) -> tuple[list[str], str]:
    """Return the letters that stand in the place of each run, and those that stand elsewhere."""
    by_line: dict[int, list[int]] = defaultdict(list)
    for index, (_, _, baseline, *_) in enumerate(runs):
        for level in {round(baseline - _NEAR), round(baseline + _NEAR)}:
            by_line[level].append(index)
    drawn, stray = [""] * len(runs), ""
    for letter in letters:
        candidates = []
        for index in by_line.get(round(letter.baseline), ()):
            left, right, baseline = runs[index][:3]
            distance = abs(baseline - letter.baseline)
            if left <= letter.x + _NEAR < right and distance <= _NEAR:
                candidates.append((distance, index))
        if candidates:
            drawn[min(candidates)[1]] += letter.character
        else:
            stray += letter.character
    return drawn, stray
