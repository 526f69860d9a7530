"""Writes text and entries to one sheet, in the look of templates/office/spreadsheet.yaml."""

from itertools import groupby
from typing import Any

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from triboreport.report.document import Inlines, plain_text
from triboreport.report.writers.office import look, printable
from triboreport.report.writers.runs import Run, runs
from triboreport.report.writers.xlsx import edges
from triboreport.report.writers.xlsx.entries import Entry
from triboreport.report.writers.xlsx.formulas import literal, quoted
from triboreport.report.writers.xlsx.layout import Layout
from triboreport.wording import Message

_A4 = 9
_LONGEST_FOOTER_PART = 60  # Excel takes 255 characters in all, and & counts twice
_MARKED_WORDS = {
    "good": ("check_pass", "verdict_pass"),
    "bad": ("check_fail", "verdict_fail", "absent_none"),
    "doubtful": ("stale", "invalid", "verdict_stale", "verdict_invalid"),
}


class Styles:
    def __init__(self, book: Any) -> None:
        self.book, self.look = book, look("spreadsheet")
        self.made: dict[tuple[object, ...], Any] = {}

    def cell(self, name: str, italic: bool = False) -> Any:
        own = self.look["cells"][name] | ({"italic": True} if italic else {})
        return self._once(self.look["font"] | self.look["cell"] | own)

    def run(self, name: str, run: Run) -> Any:
        own = {"italic": run.italic, "font_script": run.script}
        return self._once(self.look["font"] | self.look["cells"][name] | own)

    def mark(self, name: str) -> Any:
        """For a conditional format."""
        return self._once(self.look["marks"][name])

    def _once(self, properties: dict[str, Any]) -> Any:
        key = tuple(properties.items())
        if key not in self.made:
            self.made[key] = self.book.add_format(properties)
        return self.made[key]


class Sheet:
    def __init__(self, name: str, styles: Styles, layout: Layout) -> None:
        self.book, self.styles, self.layout = styles.book, styles, layout
        self.cells = self.book.add_worksheet(name)
        self.first_page: list[float] = []
        """The widths of the columns that print on it."""
        self.cells.hide_gridlines(2)
        self.cells.set_paper(_A4)
        self.cells.set_landscape()
        self.cells.set_margins(**styles.look["page"]["margins"])
        self.cells.set_footer(self._footer())

    def set_columns(self, widths: list[float], repeated: int) -> None:
        """Too many for a page go on to further ones, each of which repeats the first few."""
        for column, width in enumerate(widths):
            self.cells.set_column(column, column, width)
        page = self.styles.look["page"]
        if sum(widths) <= page["widest"]:
            self.first_page = widths
            self.cells.fit_to_pages(1, 0)
            return
        breaks, taken = [], 0.0
        for column, width in enumerate(widths):
            if taken + width > page["widest"]:
                breaks.append(column)
                taken = sum(widths[:repeated])
            taken += width
        self.first_page = widths[: breaks[0]]
        self.cells.set_v_pagebreaks(breaks)
        self.cells.set_print_scale(page["scale_at_widest"])
        self.cells.repeat_columns(0, repeated - 1)

    def hold_in_view(self, first_row: int, last_row: int, columns: int) -> None:
        """The head stays on the screen, and is repeated on each page."""
        self.cells.freeze_panes(last_row + 1, columns)
        self.cells.repeat_rows(first_row, last_row)

    def _footer(self) -> str:
        record, word = self.layout.record, self.layout.word
        number = printable(record["title"].get("document_number", ""))[:_LONGEST_FOOTER_PART]
        parts = {
            "L": number.replace("&", "&&"),
            "C": f"{word('fingerprint')} {record['fingerprint']}",
            "R": f"{word('page')} &P {word('of')} &N",
        }
        font = self.styles.look["page"]["footer_font"]
        return "".join(f"&{side}{font}{text}" for side, text in parts.items())

    def text(self, row: int, column: int, text: Inlines, style: str) -> None:
        """Never a formula, a number or a link, whatever the text looks like."""
        pieces = runs([text] if isinstance(text, str) else text, self.layout.language)
        alike = groupby((run for run in pieces if run.text), lambda run: (run.italic, run.script))
        merged = [Run(printable("".join(r.text for r in group)), *kind) for kind, group in alike]
        cell = self.styles.cell(style)
        if not merged:
            self.cells.write_blank(row, column, None, cell)
        elif len(merged) > 1:
            parts = [part for run in merged for part in (self.styles.run(style, run), run.text)]
            self.cells.write_rich_string(row, column, *parts, cell)
        elif merged[0].text.startswith("<r>"):  # which XlsxWriter would take for its own markup
            font = self.styles.run(style, merged[0])
            self.cells.write_rich_string(row, column, font, "<", font, merged[0].text[1:], cell)
        else:
            cell = self.styles.cell(style, merged[0].italic)
            self.cells.write_string(row, column, merged[0].text, cell)

    def across(self, row: int, text: Inlines, style: str) -> None:
        """A text as wide as the first printed page. Excel fits no height to merged cells."""
        width = sum(self.first_page)
        self.cells.merge_range(row, 0, row, len(self.first_page) - 1, "", self.styles.cell(style))
        self.text(row, 0, text, style)
        look = self.styles.look
        usual = look["font"]["font_size"]
        size = look["cells"][style].get("font_size", usual)
        spelt = plain_text(text, self.layout.language)
        count = sum(1 + int(len(line) * size / usual * 1.05 / width) for line in spelt.split("\n"))
        self.cells.set_row(row, min(409, count * size * 1.3 + 5))

    def formula(self, row: int, column: int, formula: str, saved: float | str, style: str) -> None:
        self.cells.write_formula(row, column, formula, self.styles.cell(style), saved)

    def name(self, name: str, row: int, column: int, rows: int = 1) -> None:
        cells = xl_range_abs(row, column, row + rows - 1, column)
        self.book.define_name(name, f"='{self.cells.name}'!{cells}")

    def entry(self, entry: Entry, row: int, column: int) -> None:
        """Its cell, or its cells from this one down."""
        self.name(entry.name, row, column, len(entry.values))
        style = "input" if entry.is_input else "frozen" if entry.is_frozen else "value"
        if entry.is_input:
            last = row + len(entry.values) - 1
            self.cells.data_validation(
                row, column, last, column, self._validation(entry, row, column)
            )
            style = style if entry.is_typed else "default"
        for at in range(len(entry.values)):
            shown = self.layout.shown(entry, at)
            if formula := self._formula(entry, at):
                self.formula(row + at, column, formula, shown, style)
            elif isinstance(shown, str):
                self.text(row + at, column, shown, style)
            else:
                self.cells.write_number(row + at, column, shown, self.styles.cell(style))
        if entry.is_input and not entry.table and not entry.definition:
            rule = {"type": "cell", "criteria": "!=", "value": literal(shown)}
            self.mark((row, column, row, column), "changed", rule)

    def _formula(self, entry: Entry, row: int) -> str:
        if entry.follows:  # an emptied cell must not pass for a zero
            return f'IF({entry.follows.name}="","",{entry.follows.name})'
        if entry.definition:
            usual = self.layout.formula(entry, row, entry.table)
        elif entry.is_frozen:
            usual = literal(self.layout.shown(entry, row))
        else:
            return ""
        return edges.guarded(self.layout, entry, row, usual)

    def _validation(self, entry: Entry, row: int, column: int) -> dict[str, Any]:
        quantity = self.layout.record["quantities"][entry.key]
        if entry.is_choice:
            rule = {"validate": "list", "source": f"={self.layout.choice_lists[entry.key]}"}
            return rule | {"error_message": self.layout.word("choose"), "ignore_blank": False}
        bounds = quantity.get("bounds", {})
        limits = [Message(f"spreadsheet.{kind}", bound=float(b)) for kind, b in bounds.items()]
        return {
            "validate": "custom",
            "value": edges.within(bounds, xl_rowcol_to_cell(row, column)),
            "error_message": self.layout.word("enter_within" if limits else "enter", limits=limits),
            "ignore_blank": False,
        }

    def mark(self, cells: tuple[int, int, int, int], mark: str, rule: dict[str, Any]) -> None:
        self.cells.conditional_format(*cells, rule | {"format": self.styles.mark(mark)})

    def mark_words(self, cells: tuple[int, int, int, int]) -> None:
        """Colours the findings, and the words that stand for a number."""
        for mark, keys in _MARKED_WORDS.items():
            for key in keys:
                word = quoted(self.layout.word(key))
                self.mark(cells, mark, {"type": "cell", "criteria": "==", "value": word})
