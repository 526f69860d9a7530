"""Writes the whole calculation as a workbook of live formulas.

`book.py` turns the record into cells, `layout.py` gives each its place, and the modules named
`*_sheet.py` write them.
"""

import io

import xlsxwriter

from triboreport.common.files import UNDATED
from triboreport.common.wording import printable
from triboreport.record.types import RecordData
from triboreport.report.context import ReportContext
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.office import read_settings
from triboreport.report.writers.xlsx import lookup_sheet, notes_sheet, table_sheet
from triboreport.report.writers.xlsx.calculation_sheet import MainSheet, RowsSheet
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.layout import Layout
from triboreport.report.writers.xlsx.sheet import Sheet
from triboreport.report.writers.xlsx.styles import Styles
from triboreport.report.writers.xlsx.working_sheet import WorkingSheet


def render(record: RecordData, appearance: Appearance | None = None) -> bytes:
    """Return the content of the .xlsx file."""
    appearance = appearance or Appearance()
    settings = read_settings("spreadsheet", appearance.templates)
    context = ReportContext(record)
    layout = Layout(context.record)
    captions = Captions(layout, context)
    output = io.BytesIO()
    options = {"in_memory": True, "default_format_properties": settings["font"]}
    book = xlsxwriter.Workbook(output, options)
    book.set_properties({"title": printable(captions.title), "created": UNDATED})
    styles = Styles(book, settings)

    def new_sheet(name: str) -> Sheet:
        return Sheet(name, styles, layout)

    MainSheet(new_sheet(layout.main_sheet), captions, layout.cases).write(appearance.logo)
    for table, name in layout.table_sheets.items():
        table_sheet.write(new_sheet(name), captions, table)
    for table, name in layout.row_sheets.items():
        RowsSheet(new_sheet(name), captions, layout.rows[table]).write()
    if layout.book.lookups:
        lookup_sheet.write(new_sheet(layout.lookup_sheet), captions)
    notes_sheet.write(new_sheet(layout.notes_sheet), captions)
    WorkingSheet(book, layout).write()
    book.close()
    return output.getvalue()
