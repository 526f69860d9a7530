"""A draft: all that a workbook says, as plain texts. The web page edits one.

`draft_reader.py` makes it from a file, and `forms/draft_writer.py` makes a file from it. Each text
has a path, such as `inputs/shaft_diameter/values/0`, which is its place in the JSON.
"""

from pydantic import BaseModel, ConfigDict

MATERIAL = "material"
"""The input, or the column of cases, that names a material."""
MATERIALS, CASES, TRANSLATIONS = "@materials", "@cases", "@translations"
"""The tables that are not declared by the rules."""
SETTINGS = ("language", "style", "units")
ROW_REMARKS = ("source", "note")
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
    """The paths of the file's formulas that the user has replaced by values."""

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


def _under(path: str, texts: dict[str, str]) -> dict[str, str]:
    return {f"{path}/{key}": text for key, text in texts.items()}
