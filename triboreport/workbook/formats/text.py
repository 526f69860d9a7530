"""CSV, in the encodings and with the separators that spreadsheet programs use."""

import codecs
import csv
import io
import re
from itertools import islice
from pathlib import PurePath
from typing import Any

from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.workbook.sheet import MAX_COLUMNS, MAX_ROWS, Cell, Sheet, too_many_cells
from triboreport.workbook.words import WORDS

_SEPARATORS = "\t;,"
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE = 2**16
_MAX_LINE_LENGTH = 2**20
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]|^\s*(?:%PDF|<[?!a-zA-Z]|\{\\rtf)")
# Whole words that the encoding could not hold, as a header of them is saved.
_LOST_LETTERS = re.compile(r"\?{4,40}[,;\t]\?{4,40}[,;\t]\?\?")


def read(file: File) -> Sheet:
    text = _decoded(file.content).lstrip("\ufeff").rstrip("\x1a")
    if _BINARY.search(text[:_SAMPLE]):
        raise input_error("workbook.not_a_workbook")
    if _LOST_LETTERS.search(text[:_SAMPLE]):
        raise input_error("workbook.lost_letters")
    if hint := re.match(r'"?sep=(.)"?\r?\n', text):  # Excel hides this line
        separator, text = hint[1], text[hint.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fitness(text[:_SAMPLE], each))
    sheet = Sheet(PurePath(file.name).stem, separator=separator)
    starts = range(0, len(text) - _MAX_LINE_LENGTH, _MAX_LINE_LENGTH)
    if any(not re.search("[\r\n]", text[at : at + _MAX_LINE_LENGTH]) for at in starts):
        raise too_many_cells()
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


def _rows(text: str, separator: str, strict: bool) -> Any:
    # Spaces after a closing quote are harmless, but a strict reader stops at them.
    if '" ' in text:
        text = re.sub(rf'" +(?=[{re.escape(separator)}\r\n]|$)', '"', text)
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _decoded(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return content.decode(encoding)
    sample = content[:_SAMPLE]
    if 8 * sample.count(0) > len(sample) and len(content) % 2 == 0:
        is_little = sample[1::2].count(0) > sample[::2].count(0)
        return content.decode("utf-16-le" if is_little else "utf-16-be", "replace")
    text = content.decode(errors="replace")
    # A stray byte does not make UTF-8 a legacy encoding, in which hardly any pair would be valid.
    if 4 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore")):
        return text
    # Cyrillic words are runs of high bytes; Western letters stand singly among Latin ones.
    is_western = re.search(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]|[0-9]\xd7", sample)
    has_letters = re.search(rb"[\xc0-\xff]", sample)
    is_cyrillic = re.search(rb"[\xc0-\xff]{3}", sample) or (has_letters and not is_western)
    return content.decode("cp1251" if is_cyrillic else "cp1252", "replace")


def _fitness(sample: str, separator: str) -> tuple[int, int]:
    """How well a separator parts the lines: by the headings that it frees, then by the lines."""
    rows = [row for row in islice(_rows(sample, separator, strict=False), 200) if len(row) > 1]
    headings = (
        WORDS.column(cell) or re.fullmatch(r"\s*[^][;,\t]+\[[^][]*\]\s*", cell[:200])
        for row in rows
        for cell in row
    )
    return sum(map(bool, headings)), len(rows)
