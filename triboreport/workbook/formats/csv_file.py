"""Reads CSV, with the separators that spreadsheet programs use."""

import csv
import io
import re
from itertools import islice
from pathlib import PurePath
from typing import Any

from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.workbook.formats.encodings import SAMPLE_LENGTH, decoded
from triboreport.workbook.sheet import MAX_COLUMNS, MAX_ROWS, Cell, Sheet, too_many_cells
from triboreport.workbook.words import WORDS

_SEPARATORS = "\t;,"
_MAX_LINE_LENGTH = 2**20
_ROWS_SAMPLED = 200
_NAME_WITH_UNIT = re.compile(r"\s*[^][;,\t]+\[[^][]*\]\s*")
# How a file that is no CSV gives itself away, and what is said of it. The first that fits counts.
_OTHER_FILES = (
    (r"(?is)\A\s*(?:mime-version:|(?=<).{0,2000}?<(?:html|!doctype html|table)[\s>])", "web_page"),
    (r"(?i)\A\s*<(?:meta|head|body|style|div)[\s>]", "web_page"),
    (r"\A\s*<[?!a-zA-Z]", "xml_file"),
)
_SPREADSHEET_XML = re.compile(r"\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?(?:Workbook|document)[\s>]")
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19]")
_MAX_STRAY_CHARACTERS = 3
_DOCUMENT = re.compile(r"\s*(?:%PDF|\{\\rtf)")
# Whole words that the encoding could not hold, as a header of them is saved.
_LOST_LETTERS = re.compile(r"\?{4,40}[,;\t]\?{4,40}[,;\t]\?\?")


def read(file: File) -> Sheet:
    """Return the one sheet of a text file, named after the file. Every cell is a text."""
    text = decoded(file.content).lstrip("\ufeff").rstrip("\x1a")
    _refuse_other_files(text[:SAMPLE_LENGTH])
    hint = re.match(r'"?sep=(.)"?\r?\n', text)  # Excel hides this line
    if hint:
        separator, text = hint[1], text[hint.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fitness(text[:SAMPLE_LENGTH], each))
    for start in range(0, len(text) - _MAX_LINE_LENGTH, _MAX_LINE_LENGTH):
        if not re.search("[\r\n]", text[start : start + _MAX_LINE_LENGTH]):
            raise too_many_cells()

    sheet = Sheet(PurePath(file.name).stem, separator=separator)
    if separator == ",":
        sheet.source_text = text
    rows = _rows(text, separator, strict=True)
    try:
        for row, fields in enumerate(rows):
            if row >= MAX_ROWS or len(fields) > MAX_COLUMNS:
                raise too_many_cells()
            sheet.budget.spend(len(fields))
            if any(fields):
                sheet.rows[row] = list[Cell](fields)
    except csv.Error as error:
        raise input_error("workbook.broken_quotes", f"{file.name}:{rows.line_num}") from error
    return sheet


def _refuse_other_files(sample: str) -> None:
    controls = list(_CONTROL_CHARACTER.finditer(sample))
    has_fields = any(separator in sample for separator in _SEPARATORS)
    is_binary = len(controls) > _MAX_STRAY_CHARACTERS or (controls and not has_fields)
    if is_binary or _DOCUMENT.match(sample):
        raise input_error("workbook.not_a_workbook")
    if controls:
        line = sample.count("\n", 0, controls[0].start()) + 1
        raise input_error("cells.control_character", line=line)
    if _SPREADSHEET_XML.match(sample):
        raise input_error("cells.xml_file")
    for pattern, key in _OTHER_FILES:
        if re.match(pattern, sample):
            raise input_error(f"cells.{key}")
    if _LOST_LETTERS.search(sample):
        raise input_error("workbook.lost_letters")


def _rows(text: str, separator: str, strict: bool) -> Any:
    # Spaces after a closing quote are harmless, but a strict reader stops at them.
    if '" ' in text:
        text = re.sub(rf'" +(?=[{re.escape(separator)}\r\n]|$)', '"', text)
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _fitness(sample: str, separator: str) -> tuple[int, int]:
    """Return how well a separator splits the lines: by the headings that it yields, then by the
    lines.
    """
    headings = lines = 0
    for row in islice(_rows(sample, separator, strict=False), _ROWS_SAMPLED):
        if len(row) < 2:
            continue
        lines += 1
        for cell in row:
            headings += bool(WORDS.column(cell) or _NAME_WITH_UNIT.fullmatch(cell[:200]))
    return headings, lines
