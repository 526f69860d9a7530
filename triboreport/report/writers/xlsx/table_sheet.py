"""A table's sheet: its typed columns, then those that each case computes."""

from triboreport.formula.parse import parse
from triboreport.report.document import Inlines
from triboreport.report.writers.xlsx import value_cells
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.entries import Entry
from triboreport.report.writers.xlsx.layout import TABLE_HEAD_ROWS
from triboreport.report.writers.xlsx.sheet import Sheet

_HEADINGS = ("quantity", "symbol", "unit", "formula", "source")
_ALWAYS_IN_VIEW = 3


def write(sheet: Sheet, captions: Captions, name: str) -> None:
    layout = sheet.layout
    table, columns = layout.record["tables"][name], layout.columns[name]
    kinds = ["table_input" if entry.is_input else "table_result" for entry in columns]
    sheet.set_columns(["table_row", *kinds], 1)
    sheet.across(0, captions.context.text(table["label"]), "title")
    for row, heading in enumerate(_HEADINGS, 1):
        sheet.text(row, 0, layout.word(heading), "label_head" if row == 1 else "source")
    for at, row_name in enumerate(table["rows"]):
        sheet.text(TABLE_HEAD_ROWS + at, 0, row_name or str(at + 1), "label")
    for column, entry in enumerate(columns, 1):
        for row, text in enumerate(_head(captions, entry), 1):
            sheet.text(row, column, text, "value_head" if row == 1 else "column_caption")
        value_cells.write(sheet, entry, TABLE_HEAD_ROWS, column)
        if not entry.is_input:
            last = TABLE_HEAD_ROWS + len(entry.values) - 1
            value_cells.format_results(sheet, (TABLE_HEAD_ROWS, column, last, column))
    sheet.freeze_head(1, _ALWAYS_IN_VIEW, 1)


def _head(captions: Captions, entry: Entry) -> list[Inlines]:
    scope, word = captions.layout.scope_of[entry], captions.word
    case = f" ({scope.case['name']})" if scope.suffix and not entry.is_typed else ""
    if not entry.recorded:
        formula = captions.typeset(parse(entry.key))
        return [[word("terms"), case], [], [word("base_units")], [formula], []]
    return [
        [*captions.context.quantities.label(entry.key), case],
        [captions.context.quantities.symbol(entry.key)],
        [captions.unit(entry.key)],
        captions.derivation([entry]),
        captions.source([entry]),
    ]
