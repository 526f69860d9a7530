"""A draft: all that a workbook says, as plain texts.

Each text has a path, such as `inputs/shaft_diameter/values/0`, which is its place in the JSON.
"""

from collections.abc import Mapping

from pydantic import BaseModel, ConfigDict

from triboreport.rulebook.cells import cell_name

MATERIAL = "material"
"""The input, or the column of cases, that names a material."""
MATERIALS, CASES, TRANSLATIONS = "@materials", "@cases", "@translations"
"""The tables that are not declared by the rules."""
SETTINGS = ("language", "style", "units")
ROW_REMARKS = ("source", "note")
CASE = "case"
"""The remark by which a table's row belongs to some cases only."""
INPUT_REMARKS = (*ROW_REMARKS, "law", "variation", "from", "to", "points")


class _Model(BaseModel):
    model_config = ConfigDict(extra="forbid")


class _Row(_Model):
    remarks: dict[str, str] = {}
    unconfirmed_source: str = ""
    """The source that it had before a value was changed. It is never written to a workbook."""


class InputRow(_Row):
    values: list[str] = []
    """One for each case; an empty one takes the first."""
    unit: str = ""


class TableRow(_Row):
    name: str = ""
    cells: dict[str, str] = {}

    @property
    def is_blank(self) -> bool:
        return not any(self.cells.values())

    def has_text(self, but: str = "") -> bool:
        """Return whether anything is typed in the row, apart from one column."""
        cells = [text for column, text in self.cells.items() if column != but]
        return any([self.name, *cells, *self.remarks.values()])


class Table(_Model):
    units: dict[str, str] = {}
    """By column, in the order of the columns."""
    rows: list[TableRow] = []


class Draft(_Model):
    name: str = "calculation.xlsx"
    title: dict[str, str] = {}
    settings: dict[str, str] = {}
    methods: list[str] = []
    cases: list[str] = [""]
    """The names of the cases that are columns. A lone case needs none."""
    inputs: dict[str, InputRow] = {}
    tables: dict[str, Table] = {}
    typed_over: list[str] = []
    """The file's paths of the formulas that the user has replaced by values."""
    file_rows: dict[str, list[int | None]] = {}
    """By table, or for `cases`: each row's index in the file, once rows were inserted or moved."""
    file_inputs: dict[str, str] = {}
    """The file's name for each input such as `load_torque[2]` whose row has moved."""
    is_new: bool = False
    """It was begun on the page, which then asks for all that its checks need."""

    def texts(self) -> dict[str, str]:
        """Return every text by its path."""
        texts = {"methods": ", ".join(self.methods)}
        texts |= _under("title", self.title) | _under("settings", self.settings)
        for index, case in enumerate(self.cases):
            texts[f"cases/{index}"] = case
        for name, row in self.inputs.items():
            texts[f"inputs/{name}/unit"] = row.unit
            texts |= _under(f"inputs/{name}/remarks", row.remarks)
            for index, value in enumerate(row.values):
                texts[value_path(name, index)] = value
        for name, table in self.tables.items():
            texts |= _under(f"tables/{name}/units", table.units)
            for index, table_row in enumerate(table.rows):
                path = row_path(name, index)
                texts[f"{path}/name"] = table_row.name
                texts |= _under(f"{path}/cells", table_row.cells)
                texts |= _under(f"{path}/remarks", table_row.remarks)
        return texts

    def drop_spare_rows(self, least: Mapping[str, int], keys: Mapping[str, str]) -> None:
        """Remove the empty rows at the end of each table, down to one or to its `least`.

        A table with a column among the `keys` keeps as many for each name in that column.
        """
        for name, table in self.tables.items():
            key = keys.get(name, "")
            while table.rows and not table.rows[-1].has_text(but=key):
                owners = [row.cells.get(key, "") for row in table.rows]
                if owners.count(owners[-1]) <= least.get(name, 1):
                    break
                table.rows.pop()
            del self.file_rows.get(name, [])[len(table.rows) :]

    def put(self, path: str, text: str) -> None:
        """Set the value of an input in one case, or of a cell."""
        match path.split("/"):
            case ["inputs", name, "values", case]:
                values = self.inputs[name].values
                values += [""] * (int(case) + 1 - len(values))
                values[int(case)] = text
            case ["inputs", name, "remarks", key]:
                self.inputs[name].remarks[key] = text
            case ["tables", name, "rows", row, "cells", column]:
                self.tables[name].rows[int(row)].cells[column] = text

    def path_in_file(self, path: str) -> str:
        """Return the path that a text had when the file was read; the empty text for a new one."""
        parts = path.split("/")
        if parts[0] == "inputs" or parts[2:3] in (["units"], ["rows"]):
            at = 1 if parts[0] == "inputs" else -1
            parts[at] = self.file_inputs.get(parts[at], parts[at])
        match parts:
            case ["tables", table, "rows", *_]:
                rows, at = self.file_rows.get(table), 3
            case ["inputs", _, "values", _] | ["cases", _]:
                rows, at = self.file_rows.get("cases"), -1
            case _:
                rows = None
        if rows is not None:
            index = int(parts[at])
            parts[at] = "" if index >= len(rows) or rows[index] is None else str(rows[index])
        return "/".join(parts) if all(parts) else ""

    def rearranged(self) -> list[str]:
        """Return the tables whose rows no longer stand as in the file."""
        return [name for name, rows in self.file_rows.items() if rows != list(range(len(rows)))]

    def paths_by_unit(self) -> dict[str, list[str]]:
        """Return for the path of each unit those of the numbers that it serves."""
        paths = {}
        for name, row in self.inputs.items():
            ends = [f"inputs/{name}/remarks/{end}" for end in ("from", "to")]
            values = [value_path(name, case) for case in range(len(row.values))]
            paths[f"inputs/{name}/unit"] = values + ends
        for name, table in self.tables.items():
            for column in table.units:
                cells = [cell_path(name, row, column) for row in range(len(table.rows))]
                paths[f"tables/{name}/units/{column}"] = cells
        return paths

    def cell_text(self, table: str, row: int, column: str, case: int) -> tuple[str, str]:
        """Return a cell's text and unit in one case, where an input may take its place."""
        own = self.inputs.get(cell_name(column, row), InputRow())
        text = "".join(own.values[case : case + 1]) or "".join(own.values[:1])
        if text:
            return text, own.unit
        listed = self.tables[table]
        return listed.rows[row].cells.get(column, ""), listed.units.get(column, "")

    def idle_units(self) -> set[str]:
        """Return the paths of the units that stand beside no value."""
        paths = set()
        for name, row in self.inputs.items():
            if not any(row.values) and not any(row.remarks.values()):
                paths.add(f"inputs/{name}/unit")
        for name, table in self.tables.items():
            for column in table.units:
                if not any(each.cells.get(column) for each in table.rows):
                    paths.add(f"tables/{name}/units/{column}")
        return paths

    def shape(self) -> tuple[int, dict[str, int]]:
        """Return the number of cases, and that of the rows of each table that has any."""
        tables = {name: len(table.rows) for name, table in self.tables.items() if table.rows}
        return len(self.cases), tables


def value_path(name: str, case: int) -> str:
    """Return the path of an input's value in one case."""
    return f"inputs/{name}/values/{case}"


def row_path(table: str, row: int) -> str:
    """Return what the paths of one row of a table begin with."""
    return f"tables/{table}/rows/{row}"


def cell_path(table: str, row: int, column: str) -> str:
    """Return the path of a table's cell."""
    return f"{row_path(table, row)}/cells/{column}"


def quantity_of(path: str) -> str:
    """Return the input or column that the path of a value or a unit belongs to."""
    parts = path.split("/")
    return parts[1] if parts[0] == "inputs" else parts[-1]


def _under(path: str, texts: dict[str, str]) -> dict[str, str]:
    return {f"{path}/{key}": text for key, text in texts.items()}
