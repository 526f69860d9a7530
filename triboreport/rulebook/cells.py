"""Names for one cell of a table, such as `load_torque[2]`, which can be an input of its own."""

import re

from triboreport.rulebook.quantities import Quantity

_CELL_NAME = re.compile(r"(\w+)\[([1-9][0-9]{0,8})\]")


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


class Quantities(dict[str, Quantity]):
    """The quantities by name. A cell's name gives its column's quantity, as a single value."""

    def __missing__(self, name: str) -> Quantity:
        cell = split_cell_name(name)
        if cell is None:
            raise KeyError(name)
        column, number = self[cell[0]], cell[1] + 1
        fields = {key: getattr(column, key) for key in Quantity.model_fields}
        fields["label"] = {
            language: f"{text} [{number}]" for language, text in column.label.items()
        }
        fields["symbol"] = f"{column.symbol}[{number}]"
        fields |= {"table": None, "default": None, "needed_when": None, "optional": False}
        return Quantity.model_construct(**fields)
