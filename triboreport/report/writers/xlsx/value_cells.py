"""Writes an entry's cells: inputs with their validation, results with their formulas."""

from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from triboreport.common.wording import Message
from triboreport.report.writers.xlsx import working_sheet
from triboreport.report.writers.xlsx.cells import Cell, NamedCells
from triboreport.report.writers.xlsx.formulas import literal, quoted
from triboreport.report.writers.xlsx.layout import Layout
from triboreport.report.writers.xlsx.sheet import Area, Sheet

_MARKED_WORDS = {
    "good": ("check_pass", "verdict_pass"),
    "bad": ("check_fail", "verdict_fail", "absent_none"),
    "doubtful": (
        "stale",
        "invalid",
        "refused",
        "verdict_stale",
        "verdict_invalid",
        "verdict_refused",
    ),
}
_STYLES = {"typed": "input", "default": "default", "computed": "value"}
_STYLES |= {"constant": "default", "fixed": "frozen"}
_LEAST_POWER, _GREATEST_POWER = -4, 7
"""Beyond these powers of ten a number is shown with its exponent."""


def write(sheet: Sheet, entry: NamedCells, row: int, column: int, style: str = "") -> None:
    """Write its cell, or its cells from this one down, and define its name."""
    layout = sheet.layout
    sheet.name(entry.name, row, column, len(entry.cells))
    for cell in entry.cells:
        at, shown = row + cell.row, layout.shown(cell)
        cell_style = style if style and cell.kind != "fixed" else _STYLES[cell.kind]
        formula = _formula(layout, cell)
        if formula:
            sheet.formula(at, column, formula, shown, cell_style)
        elif isinstance(shown, str):
            sheet.text(at, column, shown, cell_style)
        else:
            sheet.cells.write_number(at, column, shown, sheet.styles.cell(cell_style))
        if cell.is_input and not entry.table and entry.key and cell.formula is None:
            sheet.mark((at, column, at, column), "!=", literal(shown), "changed")
    if entry.key and entry.has_inputs:
        rule = _validation(layout, entry, xl_rowcol_to_cell(row, column)) | {"ignore_blank": False}
        sheet.cells.data_validation(row, column, row + len(entry.cells) - 1, column, rule)


def _formula(layout: Layout, cell: Cell) -> str:
    if cell.follows:  # an emptied cell must not pass for a zero
        first = layout.address(cell.follows)
        return f'IF({first}="","",{first})'
    return "" if cell.formula is None else working_sheet.visible_formula(layout, cell)


def _validation(layout: Layout, entry: NamedCells, address: str) -> dict[str, Any]:
    if entry.is_text:
        choices = f"={layout.choice_lists[entry.key]}"
        return {"validate": "list", "source": choices, "error_message": layout.word("choose")}
    bounds = layout.bounds(next(cell for cell in entry.cells if cell.is_input))
    limits = [Message(f"spreadsheet.{kind}", bound=float(bound)) for kind, bound in bounds.items()]
    message = layout.word("enter_within" if limits else "enter", limits=limits)
    test = working_sheet.within(bounds, address)
    return {"validate": "custom", "value": test, "error_message": message}


def format_results(sheet: Sheet, area: Area) -> None:
    """Colour the words among results, and show each number to so many significant digits."""
    for mark, keys in _MARKED_WORDS.items():
        for key in keys:
            sheet.mark(area, "==", quoted(sheet.layout.word(key)), mark)
    cell, digits = xl_rowcol_to_cell(*area[:2]), sheet.styles.settings["digits"]
    size = f"ABS({cell})"
    patterns = {
        f"OR({size}<1E{_LEAST_POWER},{size}>=1E{_GREATEST_POWER})": f"0.0{'#' * (digits - 2)}E+00"
    }
    # Near 1 the last digits count, as in a probability or a utilisation.
    patterns[f"AND(ABS({cell}-1)<0.001,ABS({cell}-1)>1E-11)"] = "0.0" + "#" * 10
    for power in range(_LEAST_POWER, _GREATEST_POWER):
        # A whole number keeps the general format, which gives it no decimal sign.
        test = f"AND({size}<1E{power + 1},{cell}<>INT({cell}),ABS({cell}-1)>1E-11)"
        patterns[test] = "0.0" + "#" * (digits - power - 2)
    for test, pattern in patterns.items():
        criteria = f"=IF(ISNUMBER({cell}),IF({cell}<>0,{test}))"
        rule = {"type": "formula", "criteria": criteria, "stop_if_true": True}
        sheet.cells.conditional_format(*area, rule | {"format": sheet.styles.digits(pattern)})
