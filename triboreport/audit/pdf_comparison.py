"""Compares a PDF's pages with those made again from its record. `pdf_pages` calls it.

The pages must have the same text and look the same. A report brings its own fonts, so machines
differ only in rounding, and in the letters that those fonts lack, which a fallback font draws.
"""

import json
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache

import numpy as np
from fontTools.ttLib import TTFont

from triboreport.audit.naming import on_page, problem, quoted
from triboreport.audit.pdf_file import (
    PIXELS_PER_POINT,
    PdfFile,
    open_pdf,
    pixel_region,
    read_attachments,
)
from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.formula.numerics import Array
from triboreport.report.writers.attachments import MANIFEST
from triboreport.report.writers.fonts import FACES
from triboreport.report.writers.manifest import PdfManifest, PdfPage, Run

_MAX_SHADE_DIFFERENCE = 40
"""Of 255."""
_MAX_LINE_SHIFT = 4.0
"""In points: how far the height of a fallback font may move the lines below it."""
_CONTEXT = 12
"""How many letters on either side of a change are quoted with it."""


def changes_from_remade(
    result: Verification, pdf: PdfFile, written: PdfManifest, remade_file: File
) -> list[Problem]:
    """Return the differences. What fallback fonts leave in doubt is added to `result`."""
    expected: PdfManifest = json.loads(dict(read_attachments(remade_file))[MANIFEST])
    fallback_runs: list[Run] = []
    for page in expected["pages"]:
        fallback_runs += filter(_uses_fallback_font, page["runs"])
    if fallback_runs and _line_texts(written) != _line_texts(expected):
        result.obstacle = Message("audit.other_line_breaks", text=quoted(fallback_runs[0][3]))
        return []
    if pdf.page_count != len(expected["pages"]):
        return [
            problem("page_count_unexpected", expected=len(expected["pages"]), found=pdf.page_count)
        ]
    changes: list[Problem] = []
    in_doubt: list[int] = []
    with open_pdf(remade_file) as remade:
        for index, (page, wanted) in enumerate(
            zip(written["pages"], expected["pages"], strict=True)
        ):
            found = list(_page_changes(index, pdf, remade, wanted))
            if (
                found
                and fallback_runs
                and _alike_outside_fallback_lines(index, pdf, remade, page, wanted)
            ):
                in_doubt.append(index + 1)
            else:
                changes += found
    if in_doubt:
        result.leave_unconfirmed("fallback_font", pages=in_doubt, text=quoted(fallback_runs[0][3]))
    return changes


def _page_changes(index: int, pdf: PdfFile, remade: PdfFile, wanted: PdfPage) -> Iterator[Problem]:
    found = "".join(letter.character for letter in pdf.letters(index))
    expected = "".join(letter.character for letter in remade.letters(index))
    if found != expected:
        yield from _text_changes(index + 1, found, expected)
    elif not np.allclose(pdf.size(index), remade.size(index), atol=0.3, rtol=0):
        yield on_page(index + 1, "page_resized")
    else:
        rows = _differing(pdf.pixels(index), remade.pixels(index)).any(axis=1)
        if rows.any():
            depth = rows.argmax() / PIXELS_PER_POINT
            near = _nearest_line(wanted["runs"], wanted["size"][1] - depth)
            millimetres = round(depth / 72 * 25.4)
            yield on_page(index + 1, "looks_different", millimetres=millimetres, near=quoted(near))


def _text_changes(number: int, found: str, expected: str) -> Iterator[Problem]:
    matcher = SequenceMatcher(None, found[: 2 * len(expected) + 200], expected)
    if matcher.quick_ratio() < 0.8:
        yield on_page(number, "page_replaced")
        return
    for group in matcher.get_grouped_opcodes(_CONTEXT):
        printed, recorded = found[group[0][1] : group[-1][2]], expected[group[0][3] : group[-1][4]]
        yield on_page(number, "text_differs", printed=quoted(printed), recorded=quoted(recorded))


def _nearest_line(runs: list[Run], height: float) -> str:
    if not runs:
        return ""
    baseline = min((run[2] for run in runs), key=lambda level: abs(level + 4 - height))
    return " ".join(run[3] for run in runs if run[2] == baseline)


def _differing(one: Array, other: Array) -> Array:
    """Return the pixels whose shade is not met within one pixel in the other picture."""
    rows, columns = min(len(one), len(other)), min(one.shape[1], other.shape[1])
    one, other = one[:rows, :columns], other[:rows, :columns]
    differing = np.zeros((rows, columns), bool)
    if np.array_equal(one, other):
        return differing
    # A thin line or a letter's edge may fall on one row of pixels or be shared by two.
    one, other = _blurred(one), _blurred(other)
    row, column = np.nonzero((one != other).any(axis=2))
    for first, second in ((one, other), (other, one)):
        shades = first[row, column]
        lightest = darkest = second[row, column]
        for down in (-1, 0, 1):
            for across in (-1, 0, 1):
                near = second[
                    (row + down).clip(0, rows - 1), (column + across).clip(0, columns - 1)
                ]
                lightest, darkest = np.maximum(lightest, near), np.minimum(darkest, near)
        excess = np.maximum(shades - lightest, darkest - shades).max(axis=1)
        differing[row, column] |= excess > _MAX_SHADE_DIFFERENCE
    return differing


def _blurred(pixels: Array) -> Array:
    """Return the mean of each two by two pixels."""
    rows = pixels[:-1].astype(np.int16) + pixels[1:]
    return np.pad((rows[:, :-1] + rows[:, 1:]) // 4, ((0, 1), (0, 1), (0, 0)), "edge")


def _alike_outside_fallback_lines(
    index: int, pdf: PdfFile, remade: PdfFile, page: PdfPage, wanted: PdfPage
) -> bool:
    """Return whether the page matches outside the lines that use a fallback font."""
    width, height = wanted["size"]
    found, expected = pdf.pixels(index), remade.pixels(index)
    shifts = {}
    for run, wanted_run in zip(page["runs"], wanted["runs"], strict=True):
        shifts[wanted_run[2]] = wanted_run[2] - run[2]
    if found.shape != expected.shape or max(map(abs, shifts.values()), default=0) > _MAX_LINE_SHIFT:
        return False
    # A row of pixels may have moved like any line of text on the page.
    differing = np.ones(len(expected), bool)
    for shift in {0, *(round(each * PIXELS_PER_POINT) for each in shifts.values())}:
        differing &= _differing(np.roll(found, -shift, axis=0), expected).any(axis=1)
    for run in filter(_uses_fallback_font, wanted["runs"]):
        rows, _ = pixel_region((0, run[2] - 6, width, run[2] + 16), height)
        differing[rows] = False
    return not differing.any()


def _line_texts(manifest: PdfManifest) -> list[list[str]]:
    pages = []
    for page in manifest["pages"]:
        pages.append([run[3] for run in page["runs"]])
    return pages


def _uses_fallback_font(run: Run) -> bool:
    return not _own_characters().issuperset("".join(run[3].split()))


@cache
def _own_characters() -> frozenset[str]:
    """Return the characters of the report's fonts, and those that are never drawn."""
    characters = set("\N{SOFT HYPHEN}\N{ZERO WIDTH SPACE}\N{WORD JOINER}")
    for face in FACES:
        with TTFont(face.path, lazy=True) as font:
            characters.update(map(chr, font.getBestCmap()))
    return frozenset(characters)
