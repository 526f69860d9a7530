"""Writes a table's sheet: its typed columns, then those that are computed."""

from triboreport.formula.parse import parse_condition
from triboreport.report.document import Inlines
from triboreport.report.writers.xlsx import value_cells
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.cases import CaseCells
from triboreport.report.writers.xlsx.cells import NamedCells
from triboreport.report.writers.xlsx.layout import TABLE_HEAD_ROWS
from triboreport.report.writers.xlsx.sheet import Sheet

_HEADINGS = ("quantity", "symbol", "unit", "formula", "source")
_ALWAYS_IN_VIEW = 3


def write(sheet: Sheet, captions: Captions, table: str) -> None:
    """Fill the sheet with the columns of this table, in all cases."""
    layout, name_columns = sheet.layout, sheet.layout.name_columns[table]
    columns = {layout.places[entry][2]: (case, entry) for case, entry in layout.columns[table]}
    kinds = ["table_row"] * (len(columns) + len(name_columns))
    for column, (_, entry) in columns.items():
        kinds[column] = "table_input" if entry.is_input else "table_result"
    sheet.set_columns(kinds, 1)
    sheet.across(0, captions.context.text(layout.record["tables"][table]["label"]), "table_title")
    for column, names in name_columns.items():
        for row, heading in enumerate(_HEADINGS, 1):
            sheet.text(row, column, layout.word(heading), "label_head" if row == 1 else "source")
        for row, name in enumerate(names, TABLE_HEAD_ROWS):
            sheet.text(row, column, name, "label")
    for column, (case, entry) in columns.items():
        for row, text in enumerate(_head(captions, case, entry), 1):
            sheet.text(row, column, text, "value_head" if row == 1 else "column_caption")
        value_cells.write(sheet, entry, TABLE_HEAD_ROWS, column)
    first_result = min((at for at in columns if not columns[at][1].has_inputs), default=0)
    if first_result:
        last_row = TABLE_HEAD_ROWS + max(map(len, name_columns.values())) - 1
        value_cells.format_results(sheet, (TABLE_HEAD_ROWS, first_result, last_row, len(kinds) - 1))
    sheet.freeze_head(1, _ALWAYS_IN_VIEW, 1)


def _head(captions: Captions, case: CaseCells, entry: NamedCells) -> list[Inlines]:
    """Return what stands above a column, in the order of `_HEADINGS`."""
    word, context = captions.word, captions.context
    title = f" ({case.title})" if case.suffix and entry.name.endswith(case.suffix) else ""
    if entry.key:
        return [
            [*context.quantities.label(entry.key), title],
            [context.quantities.symbol(entry.key)],
            [captions.unit(entry.key)],
            captions.derivation([entry]),
            captions.source([entry]),
        ]
    for name, check in case.column_checks.items():
        rule = captions.record["checks"][name]
        label = context.text(rule["label"])
        if entry is check.result:
            return [
                [*label, title],
                [],
                [],
                [captions.typeset(parse_condition(rule["require"]))],
                [],
            ]
        if entry is check.utilisation:
            formula = captions.utilisations(name, [case])
            return [[*label, f": {word('utilisation')}", title], [], [], formula, []]
    raise AssertionError("a column is a quantity, or belongs to a check")
