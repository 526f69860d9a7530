"""Writes the sheet with the look-up tables of the rules, one below another."""

from triboreport.common.wording import unit_text
from triboreport.report.document import Inline
from triboreport.report.writers.xlsx import value_cells
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.layout import LOOKUP_HEAD_ROWS
from triboreport.report.writers.xlsx.lookups import LookupCells
from triboreport.report.writers.xlsx.sheet import Sheet

_MIN_COLUMNS = 4


def write(sheet: Sheet, captions: Captions) -> None:
    """Fill the sheet and lock it, since keys out of order would give wrong values."""
    layout = sheet.layout
    columns = max(len(lookup.columns) + 1 for lookup in layout.book.lookups.values())
    sheet.set_columns(["label", *["value"] * max(columns, _MIN_COLUMNS)], 1)
    for name, lookup in layout.book.lookups.items():
        _write_table(sheet, captions, lookup, layout.lookup_rows[name])
    sheet.cells.protect()


def _write_table(sheet: Sheet, captions: Captions, lookup: LookupCells, top: int) -> None:
    layout, context, table = sheet.layout, captions.context, lookup.table
    unit = unit_text(table["unit"], layout.language)
    sheet.across(top, [*context.text(table["label"]), f", {unit}" * bool(unit)], "heading")
    sheet.across(top + 1, context.sources.cite(table["source"]), "remark")
    head, first = top + LOOKUP_HEAD_ROWS - 1, top + LOOKUP_HEAD_ROWS
    down, *across = table["by"]
    sheet.text(head, 0, _argument(captions, lookup, 0), "key")
    if not lookup.row_keys:
        for row, word in enumerate(down["keys"], first):
            sheet.text(row, 0, layout.label(str(word)), "key")
    if across:
        sheet.text(head - 1, 1, _argument(captions, lookup, 1), "remark", sheet.spanned - 1)
    if across and not lookup.column_keys:
        for column, word in enumerate(across[0]["keys"], 1):
            sheet.text(head, column, layout.label(str(word)), "key")
    for entry in filter(None, [lookup.row_keys, *lookup.column_keys, *lookup.columns]):
        _, row, column = layout.places[entry]
        value_cells.write(sheet, entry, row, column, "value" if entry in lookup.columns else "key")


def _argument(captions: Captions, lookup: LookupCells, axis: int) -> list[Inline]:
    """Return its label, its unit, and how a value between two keys is treated."""
    argument = lookup.table["by"][axis]
    quantity = captions.record["quantities"][argument["quantity"]]
    text = captions.context.quantities.label(argument["quantity"])
    if quantity["unit"]:
        text.append(", " + unit_text(quantity["unit"], captions.layout.language))
    if "choices" not in quantity:
        text.append(f" ({captions.word('between_' + argument['between'])})")
    return text
