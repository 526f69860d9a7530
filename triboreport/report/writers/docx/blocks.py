"""Turns the blocks of the document model into Word's paragraphs and tables."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from docx.oxml.ns import qn

from triboreport.report import document as model
from triboreport.report import maths
from triboreport.report.drawing.png import to_png
from triboreport.report.inlines import joined
from triboreport.report.writers.docx import line_breaks
from triboreport.report.writers.docx.elements import (
    Element,
    borders,
    cell,
    element,
    field,
    field_end,
    field_start,
    keep_with_next,
    paragraph,
    run,
    table,
    table_row,
)
from triboreport.report.writers.docx.equations import display
from triboreport.report.writers.docx.inlines import InlineWriter

_MAX_KEPT_TOGETHER = 8
"""So many blocks of a group, or rows of a table."""
_POINTS_PER_MILLIMETRE = 72 / 25.4


def _rejoined(lines: Sequence[model.WorkedStep]) -> list[model.WorkedStep]:
    """Return the lines with each continuation joined on, to be broken for Word's own width."""
    whole: list[model.WorkedStep] = []
    for line in lines:
        continues = isinstance(line.box, maths.Row) and line.box.items[:1] == (maths.EQUALS,)
        if whole and continues and not (line.label or whole[-1].remark):
            box = maths.row(whole[-1].box, line.box)
            whole[-1] = replace(whole[-1], box=box, remark=line.remark)
        else:
            whole.append(line)
    return whole


def _centred_row(widths: list[float], contents: list[list[Element]]) -> Element:
    cells = []
    for width, content in zip(widths, contents, strict=True):
        cells.append(cell([width], content, element("w:vAlign", val="center")))
    return table_row(cells)


class BlockWriter:
    def __init__(self, text: InlineWriter, settings: dict[str, Any], page: dict[str, Any]) -> None:
        self.text, self.settings, self.page = text, settings, page
        self.width: float = page["text_width"]

    def blocks(self, blocks: Sequence[model.Block]) -> list[Element]:
        """Return the paragraphs and tables of these blocks, in order."""
        made: list[Element] = []
        for kind, alike in groupby(blocks, type):
            if kind is model.CompactStep:
                made += [self.steps(alike), paragraph("gap")]
                continue
            for block in alike:
                made += self.block(block)
        return made

    def block(self, block: model.Block) -> Iterator[Element]:
        text = self.text
        match block:
            case model.Heading(level, number, words, anchor, starts_page):
                content = text.bookmark(anchor, run(f"{number} {words}".strip()))
                heading = paragraph(f"heading {level}", *content)
                if starts_page:
                    heading.pPr.pageBreakBefore_val = True
                yield heading
            case model.Paragraph(words, role):
                yield paragraph("body text" if role == "body" else role, *text.inlines(words))
            case model.Items():
                yield from self.items(block)
            case model.Equation():
                yield from self.equation(block)
            case model.Where(word, symbols):
                for at, (symbol, meaning) in enumerate(symbols):
                    line = ["" if at else word, "\t", model.Maths(symbol), " — ", *meaning]
                    yield paragraph("where", *text.inlines(line))
            case model.WorkedStep():
                yield from self.worked(block)
            case model.Table():
                yield from self.table(block)
            case model.Picture(caption, drawing):
                scale = self.settings["figure_scale"]
                size = min(drawing.width * scale, self.width), drawing.height * scale
                described = model.plain_text(caption, text.language)
                yield paragraph("figure", text.picture(to_png(drawing), *size, described))
                yield paragraph("caption", *self.caption(caption, "Figure"), align="center")
            case model.Contents():
                yield from self.contents(block)
            case model.BlockGroup():
                yield from self.group(block)

    def group(self, group: model.BlockGroup) -> list[Element]:
        made = self.blocks(group.blocks)
        if made:
            next(made[0].iter(qn("w:p"))).extend(self.text.bookmark(group.anchor))
        if len(list(model.flatten(group.blocks))) <= _MAX_KEPT_TOGETHER:
            keep_with_next(*made[:-1])
        return made

    def items(self, items: model.Items) -> Iterator[Element]:
        for at, item in enumerate(items.items):
            label = [items.labels[at], "\t"] if items.labels else []
            content = self.text.inlines([*label, *item])
            anchor = items.anchors[at] if items.anchors else ""
            style = "list" if items.labels else "list bullet"
            yield paragraph(style, *self.text.bookmark(anchor, *content))

    def lines(self, box: maths.Box, style: str, align: str, room: float = 0) -> list[Element]:
        room = room or self.width - 2 * self.settings["equation_margin"]
        ems = room * _POINTS_PER_MILLIMETRE / self.settings["equation_size"]
        return [paragraph(style, display(line, align)) for line in line_breaks.lines(box, ems)]

    def equation(self, equation: model.Equation) -> Iterator[Element]:
        """Yield an equation in a table: in one paragraph with its number, Word sets it small."""
        margin = self.settings["equation_margin"]
        widths = [margin, self.width - 2 * margin, margin]
        contents = [
            [paragraph("equation")],
            self.lines(equation.box, "equation", "center"),
            [paragraph("equation", run(equation.number), align="right")],
        ]
        yield table(widths, [_centred_row(widths, contents)], {}, 0)

    def worked(
        self, worked: model.WorkedStep, style: str = "worked", room: float = 0
    ) -> Iterator[Element]:
        label = [model.Span([f"{worked.label}: "], "quiet")] if worked.label else []
        if worked.remark and not maths.is_tall(worked.box):
            line = [*label, model.Maths(worked.box), " ", *worked.remark]
            yield paragraph(style, *self.text.inlines(line))
            return
        made = [paragraph(style, *self.text.inlines(label))] if label else []
        made += self.lines(worked.box, style, "left", room)
        if worked.remark:
            made.append(paragraph(style, *self.text.inlines(worked.remark)))
        if not room:  # a table's row is kept whole anyway
            keep_with_next(*made[:-1][:_MAX_KEPT_TOGETHER])
        yield from made

    def steps(self, steps: Iterable[model.Block]) -> Element:
        """Return compact steps that follow each other as one table, with a row for each."""
        shares = self.settings["step_columns"].values()
        widths = [self.width * share / sum(shares) for share in shares]
        padding = self.settings["cell_padding"] / 2
        rows = []
        for step in steps:
            assert isinstance(step, model.CompactStep)
            description = self.text.bookmark(step.anchor, *self.text.inlines(step.description))
            formulas: list[Element] = []
            for line in _rejoined(step.lines):
                formulas += self.worked(line, "step formula", widths[1] - 2 * padding)
            source = joined(filter(None, [[step.number] if step.number else [], step.source]), "\n")
            contents = [
                [paragraph("step text", *description)],
                formulas or [paragraph("gap")],
                [paragraph("step source", *self.text.inlines(source))],
            ]
            rows.append(_centred_row(widths, contents))
        return table(widths, rows, self.settings["step_lines"], padding)

    def caption(self, caption: model.Inlines, sequence: str) -> list[Element]:
        # Its number is a field, so that it counts on when pasted into a larger document.
        lead, *rest = caption
        found = isinstance(lead, str) and re.fullmatch(r"(\D*)(\d+)(\D*)", lead)
        if not found:
            return self.text.inlines(caption)
        if found[1].endswith("."):  # in the annex, which counts by itself
            sequence = f"Annex{sequence}"
        number = field(rf"SEQ {sequence} \* ARABIC", found[2])
        return [run(found[1]), *number, *self.text.inlines([found[3], *rest])]

    def table(self, block: model.Table) -> Iterator[Element]:
        total = sum(column.share for column in block.columns)
        widths = [self.width * block.width * column.share / total for column in block.columns]
        kind = "dense" if block.dense else "table"
        heads = []
        for width, column in zip(widths, block.columns, strict=True):
            head = paragraph(f"{kind} head", *self.text.inlines(column.heading), align=column.align)
            rule = borders("w:tcBorders", bottom=self.page["table_lines"]["top"])
            heads.append(cell([width], [head], rule, element("w:vAlign", val="bottom")))
        rows = [self.row(row, block.columns, widths, f"{kind} text") for row in block.rows]
        if len(rows) <= _MAX_KEPT_TOGETHER:
            keep_with_next(*rows[:-1])
        else:  # no row stands alone on a page
            keep_with_next(rows[0], rows[-2])
        caption = paragraph("caption", *self.caption(block.caption, "Table"))
        keep_with_next(caption)
        yield caption
        head_row = table_row(heads, element("w:tblHeader"))
        padding = self.settings["cell_padding"] / (2 if block.dense else 1)
        yield table(widths, [head_row, *rows], self.page["table_lines"], padding)
        yield paragraph("gap")

    def row(
        self, row: model.TableRow, columns: Sequence[model.Column], widths: list[float], style: str
    ) -> Element:
        if len(row.cells) == 1:
            across = paragraph(style, *self.text.inlines(row.cells[0], "strong"))
            keep_with_next(across)
            return table_row([cell(widths, [across])])
        cells = []
        for content, column, width in zip(row.cells, columns, widths, strict=True):
            words = self.text.bookmark(row.anchor, *self.text.inlines(content))
            shade = element("w:shd", val="clear", fill=self.settings["marked_row"])
            line = paragraph(style, *words, align=column.align)
            middle = element("w:vAlign", val="center")
            cells.append(cell([width], [line], shade if row.strong else None, middle))
        return table_row(cells)

    def contents(self, contents: model.Contents) -> Iterator[Element]:
        """Yield a field with its entries. `pagination.py` fills in their pages."""
        yield paragraph("toc heading", run(contents.title))
        for heading in contents.headings:
            page = field(rf"PAGEREF {self.text.bookmark_name(heading.anchor)} \h")
            entry = self.text.link(heading.anchor, run(f"{heading.number} {heading.text}\t"), *page)
            if heading is contents.headings[0]:
                entry = [*field_start(r'TOC \o "1-2" \h \z'), *entry]
            if heading is contents.headings[-1]:
                entry.append(field_end())
            yield paragraph(f"toc {heading.level}", *entry)
