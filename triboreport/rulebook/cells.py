"""Names that need no declaration: a cell, `load_torque[2]`, and an input's column, `loads.fit`."""

import re
from typing import Any

from triboreport.rulebook.quantities import Quantity

_CELL_NAME = re.compile(r"([\w.-]+)\[([1-9][0-9]{0,8})\]")


def cell_name(column: str, row: int) -> str:
    """Return the name of a column's cell. `row` counts from 0, and the name from 1."""
    return f"{column}[{row + 1}]"


def split_cell_name(name: str) -> tuple[str, int] | None:
    """Return the column and the row, counted from 0; None if this is no cell's name."""
    found = "[" in name and _CELL_NAME.fullmatch(name)
    return (found[1], int(found[2]) - 1) if found else None


def column_of(name: str) -> str:
    """Return the column of a cell's name, and any other name as it is."""
    return name.partition("[")[0]


def input_column(table: str, name: str) -> str:
    """Return the name of the column that gives a single input a value for each row of a table."""
    return f"{table}.{name}"


def declared_name(name: str) -> str:
    """Return the quantity that a rule file declares for a cell, an input's column or any name."""
    return column_of(name).rpartition(".")[2]


class Quantities(dict[str, Quantity]):
    """The quantities by name. It also gives those of cells and of inputs' columns."""

    def __missing__(self, name: str) -> Quantity:
        cell = split_cell_name(name)
        if cell:
            column, number = self[cell[0]], cell[1] + 1
            label = {language: f"{text} [{number}]" for language, text in column.label.items()}
            symbol = f"{column.symbol}[{number}]"
            return _changed(column, label=label, symbol=symbol, table=None, optional=False)
        table, _, single = name.rpartition(".")
        if not table or self[single].table:
            raise KeyError(name)
        return _changed(self[single], table=table, optional=True, complement=None)


def _changed(quantity: Quantity, **changes: Any) -> Quantity:
    fields = {key: getattr(quantity, key) for key in Quantity.model_fields}
    return Quantity.model_construct(**fields | {"default": None, "needed_when": None} | changes)


class Tables(dict[str, str]):
    """The table of each column. It lists the declared ones, and also knows inputs' columns."""

    def __missing__(self, name: str) -> str:
        if "." not in name or "[" in name:
            raise KeyError(name)
        return name.partition(".")[0]

    def __contains__(self, name: object) -> bool:
        return self.get(str(name)) is not None

    def get(self, name: str, default: Any = None, /) -> Any:
        return self[name] if "." in name and "[" not in name else super().get(name, default)
