"""One visible sheet: writes its text, and sets the heights of its rows and its printed pages."""

import io
import textwrap
from dataclasses import replace

from PIL import Image
from xlsxwriter.utility import xl_range_abs

from triboreport.common.wording import printable
from triboreport.report.document import Inlines
from triboreport.report.writers.runs import Run, runs
from triboreport.report.writers.xlsx.layout import Layout
from triboreport.report.writers.xlsx.styles import Styles

Area = tuple[int, int, int, int]
"""The first row and column, and the last."""
_A4 = 9
_TALLEST_ROW = 409
_MAX_FOOTER_PART_LENGTH = 60  # Excel takes 255 characters in all, and & counts twice


class Sheet:
    def __init__(self, name: str, styles: Styles, layout: Layout) -> None:
        self.styles, self.layout = styles, layout
        self.widths: list[float] = []
        self.spanned = 1
        """How many columns a title may take without being cut at the edge of a page."""
        self.heights: dict[int, float] = {}
        self.cells = styles.book.add_worksheet(name)
        self.cells.hide_gridlines(2)
        self.cells.set_paper(_A4)
        self.cells.set_landscape()
        self.cells.set_margins(**styles.settings["page"]["margins"])
        self.cells.set_footer(self._footer())

    def _footer(self) -> str:
        record, word = self.layout.record, self.layout.word
        number = printable(record["title"].get("document_number", ""))[:_MAX_FOOTER_PART_LENGTH]
        parts = {
            "L": number.replace("&", "&&"),
            "C": f"{word('fingerprint')} {record['fingerprint']}",
            "R": f"{word('page')} &P {word('of')} &N",
        }
        font = self.styles.settings["page"]["footer_font"]
        return "".join(f"&{side}{font}{text}" for side, text in parts.items())

    def set_columns(self, kinds: list[str], repeated: int) -> None:
        """Set the widths. Columns that go on to further pages follow the first few there too."""
        page = self.styles.settings["page"]
        self.widths = [self.styles.settings["widths"][kind] for kind in kinds]
        breaks, taken = [], 0.0
        for column, width in enumerate(self.widths):
            self.cells.set_column(column, column, width)
            if taken + width > page["widest"]:
                breaks.append(column)
                taken = sum(self.widths[:repeated])
            taken += width
        self.spanned = repeated if breaks else len(kinds)
        if breaks:
            self.cells.set_v_pagebreaks(breaks)
            self.cells.set_print_scale(page["scale_at_widest"])
            self.cells.repeat_columns(0, repeated - 1)
        else:
            self.cells.fit_to_pages(1, 0)

    def freeze_head(self, first_row: int, last_row: int, columns: int) -> None:
        """Keep the head on the screen, and repeat it on each page."""
        self.cells.freeze_panes(last_row + 1, columns)
        self.cells.repeat_rows(first_row, last_row)

    def text(self, row: int, column: int, text: Inlines, style: str, span: int = 1) -> None:
        """Write text: never a formula, a number or a link, whatever it looks like."""
        merged: list[Run] = []
        for run in runs([text] if isinstance(text, str) else text, self.layout.language):
            if merged and (merged[-1].italic, merged[-1].script) == (run.italic, run.script):
                merged[-1] = replace(run, text=merged[-1].text + printable(run.text))
            elif run.text:
                merged.append(replace(run, text=printable(run.text)))
        spelt = "".join(run.text for run in merged)
        if len(merged) == 1 and spelt.startswith("<r>"):  # which XlsxWriter takes for its markup
            merged = [Run(spelt[0]), Run(spelt[1:])]
        cell = self.styles.cell(style, italic=len(merged) == 1 and merged[0].italic)
        if span > 1:
            self.cells.merge_range(row, column, row, column + span - 1, "", cell)
        if len(merged) > 1:
            parts = []
            for run in merged:
                parts += [self.styles.run(style, run), run.text]
            self.cells.write_rich_string(row, column, *parts, cell)
        elif spelt:
            self.cells.write_string(row, column, spelt, cell)
        else:
            self.cells.write_blank(row, column, None, cell)
        self._make_room(row, spelt, style, sum(self.widths[column : column + span]))

    def logo(self, png: bytes, row: int) -> None:
        """Put a logo into the last column from this row down, and keeps titles clear of it."""
        column = len(self.widths) - 1
        self.spanned = min(self.spanned, column)
        image = Image.open(io.BytesIO(png))
        width, height = self.styles.settings["logo"].values()
        scale = min(width / image.width, height / image.height)
        options = {"x_scale": scale, "y_scale": scale, "description": self.layout.word("logo")}
        options["x_offset"] = width - round(scale * image.width)
        self.cells.insert_image(row, column, "logo.png", {"image_data": io.BytesIO(png), **options})

    def across(self, row: int, text: Inlines, style: str) -> None:
        """Write a text across the columns."""
        self.text(row, 0, text, style, self.spanned)

    def _make_room(self, row: int, text: str, style: str, width: float) -> None:
        """Set a row's height, since Excel fits none to merged cells, and many viewers none."""
        properties, settings = self.styles.properties(style), self.styles.settings
        size = properties["font_size"]
        letters = width * settings["letters_per_width"][properties["font_name"]] / size
        letters = int(letters * (0.9 if properties.get("bold") else 1))
        count = sum(len(textwrap.wrap(line, max(letters, 1))) for line in text.split("\n"))
        height = min(_TALLEST_ROW, (count if properties["text_wrap"] else 1) * size * 1.3 + 4)
        self.heights[row] = max(height, self.heights.get(row, 0))
        self.cells.set_row(row, self.heights[row])

    def formula(self, row: int, column: int, formula: str, saved: float | str, style: str) -> None:
        """Write a formula with the value that it has until it is recalculated."""
        self.cells.write_formula(row, column, formula, self.styles.cell(style), saved)

    def name(self, name: str, row: int, column: int, rows: int = 1) -> None:
        """Define a name for a cell, or for so many from it down."""
        cells = xl_range_abs(row, column, row + rows - 1, column)
        self.styles.book.define_name(name, f"='{self.cells.name}'!{cells}")

    def mark(self, area: Area, criteria: str, value: str, mark: str) -> None:
        """Give the cells a mark of the settings while they compare so with the value."""
        rule = {"type": "cell", "criteria": criteria, "value": value}
        self.cells.conditional_format(*area, rule | {"format": self.styles.mark(mark)})
