"""A sheet as every file format gives it: rows of cells as they are shown.

The modules of `formats` fill it; the rest of `workbook` reads it.
"""

import datetime
import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from typing import Literal

from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import Message

MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_CELLS = 30_000_000
MAX_TEXT_LENGTH = 32_767
MIN_VISIBLE_HEIGHT = 4.0
"""In points. The text of a lower row cannot be read, so the row counts as hidden."""
MIN_VISIBLE_WIDTH = 0.5
"""In digits."""
_MAX_QUOTE_LENGTH = 60

Area = tuple[int, int, int, int]
"""Top, left, bottom and right, all inclusive."""


class Percent(float):
    """A fraction that its cell shows as a percentage."""

    __slots__ = ()


class NumberWithUnit(float):
    """A number whose format shows a unit after it or a mark before it: `0.0 "kN"`, `"R"0`."""

    __slots__ = ("mark", "unit")
    unit: str
    mark: str

    def __new__(cls, number: float, unit: str = "", mark: str = "") -> "NumberWithUnit":
        cell = super().__new__(cls, number)
        cell.unit, cell.mark = unit, mark
        return cell


@dataclass(frozen=True)
class Fault:
    """A cell that holds no value: an error, or a formula that was never worked out."""

    kind: Literal["error", "unsaved"]
    text: str


Cell = str | float | bool | datetime.datetime | Fault
"""The empty text is an empty cell."""


@dataclass(frozen=True, eq=False)
class Notice:
    """What must be said about the look of a cell, if the cell is used."""

    message: Message
    refuses: bool = False
    """False for a warning."""
    once: bool = False
    """It is true of many cells, and is said only of the first."""


def text_of(cell: Cell) -> str:
    """Return a cell as its owner would read it out."""
    if isinstance(cell, str):
        return (cell if cell.isprintable() else visible(cell)).strip()
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, Percent):
        return f"{cell * 100:.15g} %"
    if isinstance(cell, NumberWithUnit):
        return f"{cell:.15g} {cell.unit}".strip()
    if isinstance(cell, datetime.datetime):
        return cell.date().isoformat()
    return cell.text if isinstance(cell, Fault) else f"{cell:.15g}"


def quoted(cell: Cell) -> str:
    """Return enough of a cell to know it by in a message."""
    text = " ".join(text_of(cell).split())
    return text if len(text) <= _MAX_QUOTE_LENGTH else text[:_MAX_QUOTE_LENGTH] + "…"


def visible(text: str) -> str:
    """Return a text without the characters that nobody sees, or that no document can hold."""
    return re.sub(
        r"[\x00-\x08\x0b-\x1f\xad\u200b-\u200f\u2060\ud800-\udfff\ufeff\ufffe\uffff]", "", text
    )


def is_empty(cell: Cell) -> bool:
    """Return whether a cell shows nothing."""
    return isinstance(cell, str) and not (cell and text_of(cell))


def column_letters(column: int) -> str:
    """Return `A` for 0 and `AA` for 26."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def column_number(letters: str) -> int:
    """Return 0 for `A` and 26 for `AA`."""
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def position(reference: str) -> tuple[int, int]:
    """Return the row and column of `B2`, counted from 0."""
    match = re.fullmatch(r"([A-Z]{1,3})([1-9][0-9]{0,6})", reference)
    if not match:
        raise ValueError(reference)
    return int(match[2]) - 1, column_number(match[1])


def too_many_cells() -> InputError:
    """Return the error for a file past the limits of rows, columns or cells."""
    return input_error(
        "workbook.too_many_cells",
        rows=float(MAX_ROWS),
        columns=float(MAX_COLUMNS),
        cells=float(MAX_CELLS),
    )


@dataclass
class Budget:
    """The cells that one file may still take, the gaps inside its rows included."""

    left: int = MAX_CELLS

    def spend(self, cells: int) -> None:
        self.left -= cells
        if self.left < 0:
            raise too_many_cells()


@dataclass(eq=False)
class Sheet:
    """The cells of one sheet, with rows and columns counted from 0."""

    name: str
    budget: Budget = field(default_factory=Budget)
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    """Only those that hold something, so that a far cell costs next to nothing."""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    copies: set[tuple[int, int]] = field(default_factory=set)
    """The cells that only show the value of a merged cell above them."""
    sums: dict[tuple[int, int], Area] = field(default_factory=dict)
    """By row and column: the cells that a formula does nothing but sum up."""
    spans: dict[tuple[int, int], int] = field(default_factory=dict)
    """The last column that a merged cell covers."""
    notices: dict[tuple[int, int], list[Notice]] = field(default_factory=dict)
    """By row and column. `cell_checks.check_cells` reports those of the cells that are used."""
    formulas: dict[tuple[int, int], str] = field(default_factory=dict)
    """By row and column, in a format that cannot be written back. The text is empty if unknown."""
    separator: str = ""
    """Between the fields, if this is a text file."""
    source_text: str = ""
    """The whole file, if commas separate its fields."""

    def put(self, row: int, column: int, cell: Cell) -> None:
        """Set a cell, within the limits of size."""
        if not (0 <= row < MAX_ROWS and 0 <= column < MAX_COLUMNS):
            raise too_many_cells()
        cells = self.rows.setdefault(row, [])
        more = column + 1 - len(cells)
        if more > 0:
            self.budget.spend(more)
            cells += [""] * more
        cells[column] = cell

    def add_notice(self, row: int, column: int, notice: Notice) -> None:
        """Note what must be said if this cell is used."""
        self.budget.spend(10)
        self.notices.setdefault((row, column), []).append(notice)

    def finish(self) -> None:
        """Put the rows in order, and let each row that a merged cell covers show its value."""
        order = sorted(self.rows)
        for top, left, bottom, right in self.merged:
            cell = self.cell(top, left)
            if is_empty(cell):
                continue
            for row in order[bisect_left(order, top) : bisect_right(order, bottom)]:
                self.budget.spend(10 + right - left)
                self.put(row, left, cell)
                covered = self.rows[row][left + 1 : right + 1]
                self.rows[row][left + 1 : right + 1] = [""] * len(covered)
                self.spans[row, left] = right
                if row > top:
                    self.copies.add((row, left))
                if (top, left) in self.notices:
                    self.notices[row, left] = self.notices[top, left]
        self.rows = {row: self.rows[row] for row in order}

    def cell(self, row: int, column: int | None) -> Cell:
        """Return a cell; the empty text if there is none, or no column."""
        cells = self.rows.get(row, ())
        return cells[column] if column is not None and column < len(cells) else ""

    def text(self, row: int, column: int | None) -> str:
        """Return the text of a cell."""
        return text_of(self.cell(row, column))

    def remark(self, row: int, column: int | None) -> str:
        """Return the text of a source or a note; the empty text if it is struck through."""
        if column is not None and self.is_refused(row, column):
            return ""
        return self.text(row, column)

    def is_refused(self, row: int, column: int) -> bool:
        """Return whether a cell's look forbids reading it."""
        return any(notice.refuses for notice in self.notices.get((row, column), ()))

    def filled(self, row: int) -> dict[int, Cell]:
        """Return a row's cells that are not empty, by column."""
        return {column: cell for column, cell in enumerate(self.rows[row]) if not is_empty(cell)}

    def column(self, rows: list[int], column: int) -> list[Cell]:
        """Return a column's cells in these rows."""
        lists = map(self.rows.__getitem__, rows)
        return [cells[column] if column < len(cells) else "" for cells in lists]

    def add_sum(self, row: int, column: int, area: Area | None) -> None:
        """Note the area that a cell's formula sums up, if it has one."""
        if area:
            self.budget.spend(10)
            self.sums[row, column] = area

    def sums_its_column(self, row: int, column: int, rows: list[int]) -> bool:
        """Return whether a cell's formula sums up its own column in some of these rows."""
        top, left, bottom, right = self.sums.get((row, column), (0, -1, 0, -1))
        return left == right == column and top <= rows[-1] and bottom >= rows[0]

    def part(self, rows: range, columns: range) -> "Sheet":
        """Return the sheet with only these cells, each at its own address."""
        blank: list[Cell] = [""] * columns.start
        kept = {}
        for row, cells in self.rows.items():
            inside = cells[columns.start : columns.stop]
            if row in rows and not all(map(is_empty, inside)):
                kept[row] = blank + inside
        merged = [area for area in self.merged if area[0] in rows and area[1] in columns]
        return replace(self, rows=kept, merged=merged)

    def without(self, rows: range, columns: range) -> "Sheet":
        """Return the sheet with these cells empty."""
        kept = {}
        for row, cells in self.rows.items():
            if row in rows:
                cells = ["" if index in columns else cell for index, cell in enumerate(cells)]
            if row not in rows or not all(map(is_empty, cells)):
                kept[row] = cells
        return replace(self, rows=kept)

    def position(self, row: int, column: int) -> tuple[int, int]:
        """Return a cell's row and column in the file; the same call leads back from there."""
        return row, column

    def address(self, row: int, column: int) -> str:
        """Return an address such as `Inputs!B4`."""
        row, column = self.position(row, column)
        return f"{self.name}!{column_letters(column)}{row + 1}"

    def is_hidden(self, row: int, column: int) -> bool:
        """Return whether a cell's sheet, row or column is hidden."""
        return self.hidden or row in self.hidden_rows or column in self.hidden_columns
