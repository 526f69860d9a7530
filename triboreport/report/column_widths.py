"""Estimates how wide a table's columns must be."""

import re
from collections.abc import Sequence
from dataclasses import replace

from triboreport.report.document import Column, Inlines, TableRow, plain_text

PAGE_WIDTH = 175
"""In millimetres, like every width here."""
_PADDING = 2.3
_LETTER_PER_POINT = 0.184
_NARROW = re.compile(r"[\s.,·⁻⁰¹²³⁴-⁹]")
_BREAKS = re.compile("[ \n\N{SOFT HYPHEN}\N{ZERO WIDTH SPACE}]")
_MAX_LETTERS_OF_A_WORD = 18


def text_width(text: str, points: float) -> float:
    """Return the width of a cell that holds the text on one line, in type of this size."""
    letters = len(text.replace("_", "")) - len(_NARROW.findall(text)) / 2
    return _PADDING + letters * points * _LETTER_PER_POINT


def word_width(content: Inlines, language: str, points: float) -> float:
    """Return the least width of a cell in which no usual word or number is broken."""
    words = _BREAKS.split(plain_text(content, language))
    return max(text_width(word[:_MAX_LETTERS_OF_A_WORD], points) for word in words)


def widened(
    columns: Sequence[Column], rows: Sequence[TableRow], language: str, points: float
) -> list[Column]:
    """Return the columns, each wide enough for its longest word at the cost of those with room."""
    total = sum(column.share for column in columns)
    widths, least_widths = [], []
    for index, column in enumerate(columns):
        cells = [column.heading, *(row.cells[index] for row in rows if len(row.cells) > 1)]
        least_widths.append(max(word_width(cell, language, points) for cell in cells))
        widths.append(PAGE_WIDTH * column.share / total)
    spare = [max(0, width - least) for width, least in zip(widths, least_widths, strict=True)]
    room = max(0, PAGE_WIDTH - sum(least_widths)) / (sum(spare) or 1)
    fitted = []
    for column, least, extra in zip(columns, least_widths, spare, strict=True):
        fitted.append(replace(column, share=least + extra * room))
    return fitted
