"""A sheet as every file format gives it: rows of cells, and what is hidden or merged."""

import datetime
import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from typing import Literal

from triboreport.common.errors import InputError, input_error

MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_CELLS = 30_000_000
MAX_TEXT_LENGTH = 32_767
_MAX_QUOTE_LENGTH = 60


class Percent(float):
    """A fraction that its cell shows as a percentage."""

    __slots__ = ()


@dataclass(frozen=True)
class Fault:
    """A cell that holds no value: an error, or a formula that was never worked out."""

    kind: Literal["error", "unsaved"]
    text: str


Cell = str | float | bool | datetime.datetime | Fault
"""The empty text is an empty cell."""


def text_of(cell: Cell) -> str:
    """A cell as its owner would read it out."""
    if isinstance(cell, str):
        return (cell if cell.isprintable() else visible(cell)).strip()
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, Percent):
        return f"{cell * 100:.15g} %"
    if isinstance(cell, datetime.datetime):
        return cell.date().isoformat()
    return cell.text if isinstance(cell, Fault) else f"{cell:.15g}"


def quoted(cell: Cell) -> str:
    """Enough of a cell to know it by in a message."""
    text = " ".join(text_of(cell).split())
    return text if len(text) <= _MAX_QUOTE_LENGTH else text[:_MAX_QUOTE_LENGTH] + "…"


def visible(text: str) -> str:
    """Without the characters that nobody sees, or that no document can hold."""
    return re.sub(
        r"[\x00-\x08\x0b-\x1f\xad\u200b-\u200f\u2060\ud800-\udfff\ufeff\ufffe\uffff]", "", text
    )


def is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and not (cell and text_of(cell))


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def column_number(letters: str) -> int:
    before = column_number(letters[:-1]) + 1 if len(letters) > 1 else 0
    return before * 26 + ord(letters[-1]) - ord("A")


def position(reference: str) -> tuple[int, int]:
    """The row and column of `B2`, counted from 0."""
    match = re.fullmatch(r"([A-Z]{1,3})([1-9][0-9]{0,6})", reference)
    if not match:
        raise ValueError(reference)
    return int(match[2]) - 1, column_number(match[1])


def too_many_cells() -> InputError:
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
    name: str
    budget: Budget = field(default_factory=Budget)
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    """Only those that hold something, so that a far cell costs next to nothing."""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    """Top, left, bottom and right, all inclusive."""
    spans: dict[tuple[int, int], int] = field(default_factory=dict)
    """The last column that a merged cell covers."""
    loses_formulas: bool = False
    """It has formulas, in a format that cannot be written back."""
    separator: str = ""
    """Between the fields, if this is a text file."""

    def put(self, row: int, column: int, cell: Cell) -> None:
        if not (0 <= row < MAX_ROWS and 0 <= column < MAX_COLUMNS):
            raise too_many_cells()
        cells = self.rows.setdefault(row, [])
        if (more := column + 1 - len(cells)) > 0:
            self.budget.spend(more)
            cells += [""] * more
        cells[column] = cell

    def finish(self) -> None:
        """Put the rows in order, and let each row that a merged cell covers show its value."""
        order = sorted(self.rows)
        for top, left, bottom, right in self.merged:
            if is_empty(cell := self.cell(top, left)):
                continue
            for row in order[bisect_left(order, top) : bisect_right(order, bottom)]:
                self.budget.spend(10 + right - left)
                self.put(row, left, cell)
                covered = self.rows[row][left + 1 : right + 1]
                self.rows[row][left + 1 : right + 1] = [""] * len(covered)
                self.spans[row, left] = right
        self.rows = {row: self.rows[row] for row in order}

    def cell(self, row: int, column: int | None) -> Cell:
        cells = self.rows.get(row, ())
        return cells[column] if column is not None and column < len(cells) else ""

    def text(self, row: int, column: int | None) -> str:
        return text_of(self.cell(row, column))

    def filled(self, row: int) -> dict[int, Cell]:
        """A row's cells that are not empty, by column."""
        return {column: cell for column, cell in enumerate(self.rows[row]) if not is_empty(cell)}

    def column(self, rows: list[int], column: int) -> list[Cell]:
        lists = map(self.rows.__getitem__, rows)
        return [cells[column] if column < len(cells) else "" for cells in lists]

    def address(self, row: int, column: int) -> str:
        return f"{self.name}!{column_letters(column)}{row + 1}"

    def is_hidden(self, row: int, column: int) -> bool:
        return self.hidden or row in self.hidden_rows or column in self.hidden_columns
