"""The cells of an entry: inputs with their validation, results with their formulas."""

from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from triboreport.common.wording import Message
from triboreport.report.writers.xlsx import working_sheet
from triboreport.report.writers.xlsx.entries import Entry
from triboreport.report.writers.xlsx.formulas import literal, quoted
from triboreport.report.writers.xlsx.layout import Layout
from triboreport.report.writers.xlsx.sheet import Area, Sheet

_MARKED_WORDS = {
    "good": ("check_pass", "verdict_pass"),
    "bad": ("check_fail", "verdict_fail", "absent_none"),
    "doubtful": ("stale", "invalid", "verdict_stale", "verdict_invalid"),
}
_LEAST_POWER, _GREATEST_POWER = -4, 7
"""Beyond these powers of ten a number is shown with its exponent."""


def write(sheet: Sheet, entry: Entry, row: int, column: int) -> None:
    """Its cell, or its cells from this one down."""
    layout, last = sheet.layout, row + len(entry.values) - 1
    sheet.name(entry.name, row, column, len(entry.values))
    style = "frozen" if entry.is_frozen else "value"
    if entry.is_input:
        style = "input" if entry.is_typed else "default"
        rule = _validation(layout, entry, xl_rowcol_to_cell(row, column)) | {"ignore_blank": False}
        sheet.cells.data_validation(row, column, last, column, rule)
    for at in range(len(entry.values)):
        shown = layout.shown(entry, at)
        if formula := _formula(layout, entry, at):
            sheet.formula(row + at, column, formula, shown, style)
        elif isinstance(shown, str):
            sheet.text(row + at, column, shown, style)
        else:
            sheet.cells.write_number(row + at, column, shown, sheet.styles.cell(style))
    if entry.is_input and not entry.table and not entry.definition:
        sheet.mark((row, column, row, column), "!=", literal(shown), "changed")


def _formula(layout: Layout, entry: Entry, row: int) -> str:
    if entry.follows:  # an emptied cell must not pass for a zero
        return f'IF({entry.follows.name}="","",{entry.follows.name})'
    if entry.definition:
        return working_sheet.guarded(layout, entry, row, layout.formula(entry, row, entry.table))
    if entry.is_frozen:
        return working_sheet.guarded(layout, entry, row, literal(layout.shown(entry, row)))
    return ""


def _validation(layout: Layout, entry: Entry, cell: str) -> dict[str, Any]:
    if entry.is_choice:
        choices = f"={layout.choice_lists[entry.key]}"
        return {"validate": "list", "source": choices, "error_message": layout.word("choose")}
    bounds = layout.record["quantities"][entry.key].get("bounds", {})
    limits = [Message(f"spreadsheet.{kind}", bound=float(bound)) for kind, bound in bounds.items()]
    message = layout.word("enter_within" if limits else "enter", limits=limits)
    return {
        "validate": "custom",
        "value": working_sheet.within(bounds, cell),
        "error_message": message,
    }


def format_results(sheet: Sheet, area: Area) -> None:
    """Colours the words among results, and shows each number to so many significant digits."""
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
