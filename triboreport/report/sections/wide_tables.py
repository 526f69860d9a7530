"""Splits a table with a column for each quantity into tables that fit the page."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from triboreport.report.column_widths import PAGE_WIDTH, text_width, word_width
from triboreport.report.context import ReportContext
from triboreport.report.document import Column, Inlines, Table, TableRow, plain_text

_POINTS = 8
_MIN_WIDTH = 8
_MAX_STRETCH = 2.2
"""A table of few columns stays narrow, so that its numbers stand near their rows' names."""
_MAX_LETTERS_OF_A_NAME = 22
_MAX_HEADING_LINES = 3


def split(
    context: ReportContext, caption: Inlines, headings: Sequence[Inlines], rows: Sequence[TableRow]
) -> Iterator[Table]:
    """Yield as few tables as fit. Each row begins with its name, which every table repeats."""
    whole_rows = [row.cells for row in rows if len(row.cells) > 1]
    are_numbered = all(plain_text(cells[0], context.language).isdecimal() for cells in whole_rows)
    headings = [[context.say("number" if are_numbered else "name")], *headings]
    widths = {}
    for index, heading in enumerate(headings):
        cells = [cells[index] for cells in whole_rows]
        if any(cells):
            widths[index] = _width(context, heading, cells)
    name_width = widths.pop(0)
    for number, indexes in enumerate(_parts(widths, PAGE_WIDTH - name_width)):
        columns = [Column(headings[0], "left", name_width)]
        columns += [Column(headings[index], "right", widths[index]) for index in indexes]
        part = []
        for row in rows:
            if len(row.cells) > 1:
                row = TableRow([row.cells[index] for index in (0, *indexes)], strong=row.strong)
            part.append(row)
        title = context.phrase("continued", caption=caption) if number else caption
        width = _MAX_STRETCH * sum(column.share for column in columns) / PAGE_WIDTH
        table = context.numbering.table(title, columns, part, dense=True)
        yield replace(table, width=min(1, width))


def _width(context: ReportContext, heading: Inlines, cells: list[Inlines]) -> float:
    """Return the width in mm that each line of the cells and the heading's words need."""
    title = plain_text(heading, context.language)
    width = max(_MIN_WIDTH, word_width(heading, context.language, _POINTS))
    width = max(width, text_width(title, _POINTS) / _MAX_HEADING_LINES)
    for cell in cells:
        for line in plain_text(cell, context.language).splitlines():
            width = max(width, text_width(line[:_MAX_LETTERS_OF_A_NAME], _POINTS))
    return width


def _parts(widths: dict[int, float], room: float) -> list[list[int]]:
    """Return the columns' indexes in order, in parts of about equal width."""
    parts: list[list[int]] = []
    waiting = list(widths)
    while waiting:
        remaining = sum(widths[index] for index in waiting)
        share = remaining / math.ceil(remaining / room)
        part = [waiting.pop(0)]
        used = widths[part[0]]
        while waiting and used < share and used + widths[waiting[0]] <= room:
            used += widths[waiting[0]]
            part.append(waiting.pop(0))
        parts.append(part)
    return parts
